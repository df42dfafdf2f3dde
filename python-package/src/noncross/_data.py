"""Reads samples: numbers as they are, and dates and the like by their ranks."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from . import _convert, _ranks, _reply
from ._call import Call
from ._convert import Floats

# Turns ranks back into the user's values.
Restore = Callable[[Any], Any]

_MANY = ", or test each row with gof_tests or two_sample_tests"
_COUNTED = '; for a frequency table give its values, with its column "count" as counts'
_ECDF = (
    "dist is the eCDF of a sample, but is taken as a known distribution, so the p-value is too "
    "small: to compare two samples, use two_sample_test(x, y) or qq_plot(x, y=y)"
)


def single(name: str, values: Any, counts: Any = None) -> Any:
    """One sample as a vector, with the type of its entries kept. It may have ``counts``."""
    if isinstance(values, str):
        raise TypeError(f"{name} must be numeric, not text; give the data themselves, not a name")
    if type(values).__name__ == "LazyFrame":
        raise _convert.not_numeric(name, "LazyFrame")
    values = _convert.column(values)
    if counts is None and _looks_counted(values):
        # Only the sets of a batch have an index in their names, and they take no counts.
        remedy = f"{name}.index.repeat({name})"
        if name.isidentifier():
            remedy = f"{name}.index, with {name} as its counts"
        _reply.warn(
            "frequencies",
            f"{name} looks like the result of value_counts(), and its frequencies are taken as "
            f"the data; for the values that it counts, give {remedy}",
        )
    if getattr(values, "ndim", None) == 1 or _convert.is_categorical(values):
        return values
    found = values if _convert.is_masked(values) else _ranks.lossless(name, values)
    is_counted = found.ndim == 2 and "count" in list(getattr(values, "columns", ()))
    return _convert.flattened(name, found, _COUNTED if is_counted else _MANY)


def name_of(values: Any) -> str | None:
    """The name of a column of data, if it has one."""
    name = getattr(_convert.column(values), "name", None)
    return name if isinstance(name, str) and name else None


def add_counts(call: Call, name: str, values: Any, counts: Any) -> Floats | None:
    """Add how often each value of a sample occurs, if that is given, and return it."""
    if counts is None:
        return None
    values, counts = _convert.column(values), _convert.column(counts)
    if (
        hasattr(values, "iloc")
        and hasattr(counts, "iloc")
        and not counts.index.equals(values.index)
    ):
        raise ValueError(
            f"counts and {name} must have the same index: take them from the same rows of one "
            "frame, or give value_counts() as its index and itself"
        )
    found = _convert.vector("counts", counts)
    call.array(f"{name}.counts", found)
    return found


def two(
    call: Call, x: Any, y: Any, counts: Any, resolution: Any
) -> tuple[list[Floats], Restore | None]:
    """Two samples on one scale, as :func:`_ranks.pooled` gives them. The call gets the rest."""
    counts = (None, None) if counts is None else counts
    is_pair = isinstance(counts, list | tuple) and len(counts) == 2
    if not is_pair or not all(each is None or hasattr(each, "__len__") for each in counts):
        raise TypeError(
            "counts must be a pair for two samples, counts=(of_x, of_y); either may be None"
        )
    parts = [("x", single("x", x, counts[0])), ("y", single("y", y, counts[1]))]
    for (name, values), each in zip(parts, counts, strict=True):
        add_counts(call, name, values, each)
    samples, restore = _ranks.pooled(parts)
    add_resolution(call, resolution, restore)
    return samples, restore


def add_resolution(call: Call, resolution: Any, restore: Restore | None) -> Call:
    """Add the resolution of data, which ranks would lose."""
    if resolution is not None and restore is not None:
        raise TypeError(
            "resolution is for numbers below 2^53: round other data yourself, as with "
            'x.dt.round("D") for dates, and leave it out'
        )
    return call.option("resolution", resolution)


def for_null(
    parts: Sequence[tuple[str, Any]], dist: Any, atoms: Any, fit: Any, resolution: Any
) -> tuple[list[Floats], Any, Restore | None]:
    """Data and their null on one scale.

    Only the user's own cdf can take dates or durations, and only if no option needs numbers.
    """
    cdf = getattr(dist, "cdf", dist)
    owner = getattr(cdf, "__self__", dist)
    is_own = callable(cdf) and not type(owner).__module__.startswith("scipy")
    if is_own and _is_small_ecdf(dist, parts):
        _reply.warn("ecdf_as_null", _ECDF)
    if not is_own or not any(_ranks.is_time(*part) for part in parts):
        return [_convert.array(*part) for part in parts], dist, None
    for option, value in (("atoms", atoms), ("fit", fit or None), ("resolution", resolution)):
        if value is not None:
            try:
                return [_convert.array(*part) for part in parts], dist, None
            except TypeError as error:
                raise TypeError(f"with {option}, {error}") from None
    ranks, restore = _ranks.pooled(parts)

    def at_ranks(q: Any, *args: Any, **keywords: Any) -> Any:
        # There is no date at infinity, and the engine takes NaN for an unknown limit.
        if restore is None or not np.isfinite(q).all():
            return q * np.nan
        return cdf(restore(q), *args, **keywords)

    return ranks, at_ranks, restore


def restored(results: dict[str, Any], key: str, restore: Restore | None) -> dict[str, Any]:
    """Results with one of them turned back into the user's values."""
    return results if restore is None else {**results, key: restore(results[key])}


def _is_small_ecdf(dist: Any, parts: Sequence[tuple[str, Any]]) -> bool:
    """Whether this is an eCDF of statsmodels whose own error matters beside that of the data.

    With 100 times as many values, it adds a hundredth to the variance of their distance.
    """
    if type(dist).__name__ != "ECDF" or not hasattr(dist, "n"):
        return False
    return bool(dist.n < 100 * max((np.size(values) for _, values in parts), default=0))


def _looks_counted(values: Any) -> bool:
    name = getattr(values, "name", None)
    if not isinstance(name, str) or name != "count" or not hasattr(values, "iloc"):
        return False
    return len(values) > 2 and values.index.name is not None and values.is_monotonic_decreasing
