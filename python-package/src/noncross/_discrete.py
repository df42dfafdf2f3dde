"""Tells the engine the support of SciPy's discrete distributions, and reads them on it alone."""

from typing import Any

import numpy as np

from . import _tails
from ._call import Call
from ._convert import Function


def is_kind(source: Any, name: str) -> bool:
    """Whether an object is of a class with this name; SciPy does not export them all."""
    return any(kind.__name__ == name for kind in type(source).__mro__)


def family_of(source: Any) -> Any:
    """The family of a frozen distribution; anything else as it is."""
    return source.dist if hasattr(source, "kwds") and hasattr(source, "dist") else source


def is_ecdf(source: Any) -> bool:
    """Whether this is what ``scipy.stats.ecdf`` returns, or a part of that."""
    return type(source).__name__ in ("ECDFResult", "EmpiricalDistributionFunction")


def is_discrete(source: Any) -> bool:
    """Whether an object with a cdf is a discrete distribution."""
    is_classic = hasattr(source, "pmf") and not hasattr(source, "pdf")
    return is_classic or is_kind(source, "DiscreteDistribution")


def support(
    name: str, source: Any, values: tuple[Any, ...], keywords: dict[str, Any]
) -> tuple[float, float]:
    """The ends of a SciPy distribution's support, which also shows that its parameters fit."""
    try:
        first, last = source.support(*values, **keywords)
    except TypeError as error:
        family = family_of(source)
        if family is not source or not hasattr(family, "shapes"):
            raise TypeError(f"{name} has its parameters already: leave args out") from error
        names = [family.shapes, "loc", None if is_discrete(family) else "scale"]
        listed = ", ".join(filter(None, names))
        raise TypeError(f'{name} "{family.name}" takes the parameters {listed}') from error
    if np.size(first) != 1:
        raise ValueError(f"{name} must be a single distribution, but its parameters are arrays")
    return np.ravel(first)[0].item(), np.ravel(last)[0].item()


def add_ecdf(call: Call, name: str, source: Any) -> Call:
    """Add an empirical distribution function."""
    steps = getattr(source, "cdf", source)
    call.array(f"{name}.points", np.asarray(steps.quantiles, float))
    return call.function(f"{name}.cdf", steps.evaluate)


def add(
    call: Call, name: str, source: Any, values: tuple[Any, ...], keywords: dict[str, Any]
) -> Call:
    """Add a discrete distribution."""
    if not hasattr(source, "support"):
        # Another library's: the engine finds out how it behaves between whole numbers.
        call.function(f"{name}.cdf", lambda x: source.cdf(x, *values, **keywords))
        return call.flags(**{f"{name}.counts": True})
    first, last = support(name, source, values, keywords)
    family = family_of(source)
    if family is not source:
        values, keywords = source.args, source.kwds
    count = getattr(family, "numargs", 0)
    keywords = dict(keywords)
    loc = float(np.ravel(keywords.pop("loc", values[count] if len(values) > count else 0))[0])
    cdf: Function | None
    if hasattr(family, "xk"):
        points = np.asarray(family.xk, float) + loc
        cdf, sf = _tails.listed(points, np.asarray(family.pk, float))
        call.array(f"{name}.points", points)
    else:
        ends = np.rint(first - loc), np.rint(last - loc)
        cdf, sf = (
            _on_lattice(f, loc) for f in _tails.of_family(family, values[:count], keywords, ends)
        )
        call.array(f"{name}.lattice", np.array([loc, first, last], float))
    return call.function(f"{name}.cdf", cdf).function(f"{name}.sf", sf)


def _on_lattice(f: Function | None, loc: float) -> Function | None:
    return None if f is None else lambda x: f(np.rint(x - loc))
