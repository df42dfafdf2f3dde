"""Hands SciPy's distributions, and plain cdfs, to the engine."""

import sys
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from . import _convert, _discrete
from ._call import Call
from ._convert import Floats, Function

Arguments = Sequence[Any] | Mapping[str, Any]

# The engine's name for each method, and its names in SciPy's two interfaces.
_METHODS = {"cdf": ("cdf",), "sf": ("sf", "ccdf"), "ppf": ("ppf", "icdf"), "isf": ("isf", "iccdf")}

# The engine's names for the families that it fits.
_FITTED = {"normal": "norm", "lognorm": "lnorm", "lognormal": "lnorm"}
_FITTED |= {"expon": "exp", "exponential": "exp"}

# Other names for SciPy's families, where neither begins with the other.
_ALIASES = {"gaussian": "norm", "lnorm": "lognorm", "chisq": "chi2", "student": "t"}


def add_distribution(
    call: Call, name: str, dist: Any, args: Arguments, atoms: Any = None, fit: bool = False
) -> Call:
    """Add a distribution to a call: its functions and its support, or for a fit its family."""
    keywords = dict(args) if isinstance(args, Mapping) else {}
    values = () if isinstance(args, Mapping) else tuple(args) if np.iterable(args) else (args,)
    if isinstance(atoms, str):
        call.text(f"{name}.atoms", atoms)
    elif atoms is not None:
        call.array(f"{name}.atoms", _convert.vector("atoms", atoms))
    if dist is None:
        if values or keywords:
            raise ValueError(f"parameters were given, but no {name}")
        return call
    source: Any = dist if fit and isinstance(dist, str) else _source(name, dist)
    if fit:
        return _add_family(call, source, bool(values or keywords))
    if _discrete.is_ecdf(source):
        return _discrete.add_ecdf(call, name, source)
    if not hasattr(source, "cdf"):
        cdf = _convert.elementwise(_bound(source, values, keywords))
        return call.function(f"{name}.cdf", cdf)
    if _discrete.is_discrete(source):
        return _discrete.add(call, name, source, values, keywords)
    return _add_continuous(call, name, source, values, keywords)


def _source(name: str, dist: Any) -> Any:
    """The object that has the distribution's methods, or else the bare cdf."""
    if isinstance(dist, str):
        return _named(name, dist)
    owner = getattr(dist, "__self__", None)
    method = getattr(dist, "__name__", None)
    if owner is not None and (method == "cdf" or _discrete.is_ecdf(owner)):
        return owner
    if hasattr(owner, "cdf") and method in (*_METHODS["ppf"], *_METHODS["isf"]):
        raise ValueError(f"{name} must be a cdf, not a quantile function: give .cdf for .{method}")
    if not hasattr(dist, "cdf") and not callable(dist) and not _discrete.is_ecdf(dist):
        advice = "; for a second sample, use two_sample_test" if np.iterable(dist) else ""
        raise TypeError(f"{name} must be a name, a distribution or a function{advice}")
    return dist


def _named(name: str, family: str) -> Any:
    from scipy import stats

    def is_family(key: str) -> bool:
        return isinstance(getattr(stats, key, None), stats.rv_continuous | stats.rv_discrete)

    if is_family(family):
        return getattr(stats, family)
    plain = family.lower().removeprefix("p") if is_family(family[1:]) else family.lower()
    known = sorted(filter(is_family, dir(stats)), key=len)
    meant = [key for key in known if key in (plain, _ALIASES.get(plain))]
    meant += [key for key in reversed(known) if len(key) > 2 and plain.startswith(key)]
    meant += [key for key in known if len(plain) > 2 and key.startswith(plain)]
    advice = f'; did you mean "{meant[0]}"?' if meant else ""
    raise ValueError(f'{name} "{family}" is not a known distribution{advice}')


def _add_family(call: Call, source: Any, has_parameters: bool) -> Call:
    family = _discrete.family_of(source)
    if family is not source:
        has_parameters |= bool(source.args or source.kwds)
    key = family if isinstance(family, str) else getattr(family, "name", None)
    if key is None and hasattr(family, "ccdf"):
        key = (family if isinstance(family, type) else type(family)).__name__
        has_parameters |= key == "Normal" and not isinstance(family, type)
        key = key.removeprefix("Standard")
    if isinstance(key, str):
        call.text("dist.family", _FITTED.get(key.lower(), key))
    return call.flags(**{"dist.parameters": has_parameters})


def _add_continuous(
    call: Call, name: str, source: Any, values: tuple[Any, ...], keywords: dict[str, Any]
) -> Call:
    family = _discrete.family_of(source)
    stats = sys.modules.get("scipy.stats")
    is_classic = stats is not None and isinstance(family, stats.rv_continuous)
    is_scipy = is_classic or _discrete.is_kind(source, "ContinuousDistribution")
    ends = _discrete.support(name, source, values, keywords) if is_scipy else None
    for key, names in _METHODS.items():
        method = next((getattr(source, n) for n in names if hasattr(source, n)), None)
        if method is not None:
            bound = _bound(method, values, keywords)
            call.function(f"{name}.{key}", bound if is_scipy else _convert.elementwise(bound))
        if key == "sf" and ends and stats and is_classic and _solves_each(family, stats):
            call.function(f"{name}.ppf", lambda p: _ends_alone(p, ends))
            break
    return call.flags(**{f"{name}.continuous": is_scipy})


def _solves_each(family: Any, stats: Any) -> bool:
    """Whether SciPy would search for each quantile alone; the engine does all at once."""
    return type(family)._ppf is stats.rv_continuous._ppf


def _ends_alone(p: Floats, ends: tuple[float, float]) -> Floats:
    return np.select([p == 0, p == 1], ends, np.nan)


def _bound(method: Function, values: tuple[Any, ...], keywords: dict[str, Any]) -> Function:
    return lambda x: method(x, *values, **keywords)
