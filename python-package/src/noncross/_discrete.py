"""Tells the engine the support of SciPy's discrete distributions, and both tails on it.

SciPy takes 1 - cdf where a family has no formula for its upper tail, which loses that tail, and
sums from the start for each point where it has none for its cdf, which a heavy tail makes endless.
Here each tail gets digits of its own.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from . import _scipy
from ._call import Call
from ._convert import Floats, Function
from ._scipy import Parameters

Tails = tuple[Function, Function | None]

# The probabilities are listed out to these distances, until they underflow or the support ends.
_REACHES = (1 << 8, 1 << 11, 1 << 14, 1 << 18)

# SciPy's own sum is left to run up to this point.
_MAX_SUMMED = 1 << 24


def add_ecdf(call: Call, name: str, source: Any) -> Call:
    """Add an empirical distribution function."""
    steps = getattr(source, "cdf", source)
    call.array(f"{name}.points", np.asarray(steps.quantiles, float))
    return call.function(f"{name}.cdf", steps.evaluate)


def add(call: Call, name: str, source: Any, given: Parameters) -> Call:
    """Add a discrete distribution."""
    if not hasattr(source, "support"):
        # Another library's: the engine finds out how it behaves between whole numbers.
        call.function(f"{name}.cdf", given.bound(source.cdf))
        return call.flags(**{f"{name}.counts": True})
    first, last = _scipy.support(name, source, given)
    family = _scipy.family_of(source)
    values, keywords = given if family is source else (source.args, source.kwds)
    count = getattr(family, "numargs", 0)
    keywords = dict(keywords)
    loc = float(np.ravel(keywords.pop("loc", values[count] if len(values) > count else 0))[0])
    cdf: Function | None
    if hasattr(family, "xk"):
        points = np.asarray(family.xk, float) + loc
        cdf, sf = _listed(points, np.asarray(family.pk, float))
        call.array(f"{name}.points", points)
    else:
        ends = np.rint(first - loc), np.rint(last - loc)
        shapes = Parameters(values[:count], keywords)
        cdf, sf = (_on_lattice(f, loc) for f in _tails(family, shapes, ends))
        call.array(f"{name}.lattice", np.array([loc, first, last], float))
    return call.function(f"{name}.cdf", cdf).function(f"{name}.sf", sf)


def _on_lattice(f: Function | None, loc: float) -> Function | None:
    return None if f is None else lambda x: f(np.rint(x - loc))


def _listed(points: Floats, masses: Floats) -> Tails:
    """From ascending atoms and their probabilities."""
    masses = masses.astype(np.longdouble) / masses.sum(dtype=np.longdouble)
    below = np.concatenate([[0], np.cumsum(masses)]).astype(float)
    above = np.concatenate([np.cumsum(masses[::-1])[::-1], [0]]).astype(float)
    return (
        lambda x: below[np.searchsorted(points, x, "right")],
        lambda x: above[np.searchsorted(points, x, "right")],
    )


def _tails(family: Any, shapes: Parameters, ends: tuple[float, float]) -> Tails:
    """Functions of whole numbers, for a family of either of SciPy's interfaces."""

    def bound(method: str) -> Function:
        return shapes.bound(getattr(family, method))

    is_classic = hasattr(family, "sf")
    cdf, sf = bound("cdf"), bound("sf" if is_classic else "ccdf")
    if is_classic:
        has_cdf, has_sf = _scipy.defines(family, "_cdf"), _scipy.defines(family, "_sf")
    else:
        has_cdf, has_sf = _has_formula(family.cdf, ends), _has_formula(family.ccdf, ends)
    if (has_cdf and has_sf) or np.isnan(ends[0]):
        return cdf, sf
    if is_classic and (rest := _heavy_tail(family.name, *shapes.values, **shapes.keywords)):
        head, _ = _table(bound("pmf"), ends, _REACHES[:1])
        return _summed(head, lambda k: 1 - rest(k)), rest
    wide = has_cdf and _REACHES[-2] < ends[1] - ends[0] < np.inf
    table, complete = _table(bound("pmf"), ends, () if wide else _REACHES)
    if complete:
        return _listed(*table)
    if has_cdf or np.isinf(ends[0]):
        return cdf, None
    if is_classic and not has_sf:
        return _summed(table, lambda k: cdf(_within_reach(k, ends[0]))), None
    return _summed(table, lambda k: 1 - sf(k)), sf if has_sf else _summed_back(table, sf)


def _has_formula(method: Function, ends: tuple[float, float]) -> bool:
    """SciPy's new interface refuses ``method="formula"`` where it has none."""
    try:
        method(np.clip(0.0, *ends), method="formula")
    except NotImplementedError:
        return False
    return True


def _heavy_tail(name: str, *values: Any, **keywords: Any) -> Function | None:
    """The survival function of those of SciPy's families that have such a tail and no formula."""
    from scipy import special

    def zipf(a: float) -> Function:
        return lambda k: special.zeta(a, np.maximum(k, 0) + 1) / special.zeta(a)

    def betanbinom(n: int, a: float, b: float) -> Function:
        # Fewer than n successes in k + n trials. Each term follows from the one before.
        def sf(k: Floats) -> Floats:
            trials = np.maximum(k, -1) + n
            log_term = special.betaln(a, b + trials) - special.betaln(a, b)
            total = np.exp(log_term)
            for j in range(1, int(n)):
                log_term += np.log((trials - j + 1) / (b + trials - j) * (a + j - 1) / j)
                total += np.exp(log_term)
            return np.asarray(total)

        return sf

    makers: dict[str, Callable[..., Function]] = {"zipf": zipf, "betanbinom": betanbinom}
    return makers[name](*values, **keywords) if name in makers else None


def _table(
    pmf: Function, ends: tuple[float, float], reaches: tuple[int, ...]
) -> tuple[tuple[Floats, Floats], bool]:
    """Whole numbers and their probabilities, and whether those are all that a double can hold."""
    start = ends[0] if np.isfinite(ends[0]) else min(0, ends[1])
    points = masses = np.empty(0)
    for reach in reaches:
        points = np.arange(max(ends[0], start - reach), min(ends[1], start + reach) + 1)
        with np.errstate(all="ignore"):
            masses = np.asarray(pmf(points), float)
        ended = all(points[k] == ends[k] or masses[k] < 1e-310 for k in (0, -1))
        if ended and abs(masses.sum() - 1) < 1e-6:
            return (points, masses), True
    return (points, masses), False


def _summed(table: tuple[Floats, Floats], far: Function) -> Function:
    """The cdf from the first atoms' probabilities, and from another function beyond them."""
    points, masses = table
    return _joined(points, np.concatenate([[0], np.cumsum(masses, dtype=np.longdouble)]), far)


def _summed_back(table: tuple[Floats, Floats], far: Function) -> Function:
    """The survival function likewise."""
    points, masses = table
    rest = np.concatenate([masses, far(points[-1:])])
    return _joined(points, np.cumsum(rest[::-1], dtype=np.longdouble)[::-1], far)


def _joined(points: Floats, sums: Any, far: Function) -> Function:
    def evaluate(k: Floats) -> Floats:
        values = np.asarray(sums[np.searchsorted(points, k, "right")], float)
        if (beyond := k > points[-1]).any():
            values[beyond] = far(k[beyond])
        return values

    return evaluate


def _within_reach(k: Floats, first: float) -> Floats:
    if k.max() - first > _MAX_SUMMED:
        raise ValueError(
            f"the distribution would have to be summed up to {k.max():.3g}: define its _sf"
        )
    return k
