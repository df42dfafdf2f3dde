"""Hands SciPy's distributions, and plain cdfs, to the engine."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from . import _convert
from ._call import Call
from ._convert import Function

# The engine's name for each method, and its names in SciPy's two interfaces.
_METHODS = {"cdf": ("cdf",), "sf": ("sf", "ccdf"), "ppf": ("ppf", "icdf"), "isf": ("isf", "iccdf")}


def add_distribution(
    call: Call, name: str, dist: Any, args: Sequence[Any], atoms: Any = None
) -> Call:
    """Add a distribution's functions to a call."""
    args = tuple(args) if np.iterable(args) else (args,)
    if atoms is not None:
        call.array(f"{name}.atoms", _convert.vector("atoms", atoms))
    if dist is None:
        if args:
            raise ValueError(f"parameters were given, but no {name}")
        return call
    source = _source(name, dist)
    if not hasattr(source, "cdf"):
        return call.function(f"{name}.cdf", _bind(source, args, floor=False))
    classes = {kind.__name__ for kind in type(getattr(source, "dist", source)).__mro__}
    # The cdfs of SciPy's newer discrete distributions rise between the integers too.
    floor = "DiscreteDistribution" in classes
    for key, names in _METHODS.items():
        method = next((getattr(source, n) for n in names if hasattr(source, n)), None)
        if method is not None:
            call.function(f"{name}.{key}", _bind(method, args, floor and key in ("cdf", "sf")))
    discrete = floor or (hasattr(source, "pmf") and not hasattr(source, "pdf"))
    return call.flags(**{f"{name}.discrete": discrete})


def _source(name: str, dist: Any) -> Any:
    """The object that has the distribution's methods, or else the bare cdf."""
    if isinstance(dist, str):
        from scipy import stats

        found = getattr(stats, dist, None)
        if not isinstance(found, stats.rv_continuous | stats.rv_discrete):
            raise ValueError(f'{name} "{dist}" is not a known distribution')
        return found
    if getattr(dist, "__name__", None) == "cdf" and hasattr(dist, "__self__"):
        return dist.__self__
    if not hasattr(dist, "cdf") and not callable(dist):
        raise TypeError(f"{name} must be a name, a distribution or a function")
    return dist


def _bind(method: Function, args: tuple[Any, ...], floor: bool) -> Function:
    return _convert.elementwise(lambda x: method(np.floor(x) if floor else x, *args))
