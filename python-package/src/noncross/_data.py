"""Reads samples: numbers as they are, and dates and the like by their ranks."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from . import _convert, _ranks, _reply
from ._convert import Floats

# Turns ranks back into the user's values.
Restore = Callable[[Any], Any]

_MANY = ", or test each row with gof_tests or two_sample_tests"


def single(name: str, values: Any) -> Any:
    """One sample as a vector, with the type of its entries kept."""
    if isinstance(values, str):
        raise TypeError(f"{name} must be numeric, not text; give the data themselves, not a name")
    values = _convert.column(values)
    if _looks_counted(values):
        _reply.warn(
            f"{name} looks like the result of value_counts(), and its frequencies are taken as "
            f"the data; for the values that it counts, give {name}.index.repeat({name})"
        )
    if getattr(values, "ndim", None) == 1:
        return values
    found = values if _convert.is_masked(values) else _ranks.lossless(name, values)
    return _convert.flattened(name, found, _MANY)


def ordered(**samples: Any) -> tuple[list[Floats], Restore | None]:
    """Samples of which only the order matters, on one scale; see :func:`_ranks.pooled`."""
    return _ranks.pooled([(name, single(name, values)) for name, values in samples.items()])


def for_null(
    parts: Sequence[tuple[str, Any]], dist: Any, atoms: Any
) -> tuple[list[Floats], Any, Restore | None]:
    """Data and their null on one scale. Only the user's own cdf can take dates or durations."""
    cdf = getattr(dist, "cdf", dist)
    is_own = callable(cdf) and not type(getattr(cdf, "__self__", dist)).__module__.startswith(
        "scipy"
    )
    if not is_own or atoms is not None or not any(_ranks.is_time(*part) for part in parts):
        return [_convert.array(*part) for part in parts], dist, None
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


def _looks_counted(values: Any) -> bool:
    name = getattr(values, "name", None)
    if not isinstance(name, str) or name != "count" or not hasattr(values, "iloc"):
        return False
    return len(values) > 2 and values.index.name is not None and values.is_monotonic_decreasing
