"""Ranks of data that are no doubles, but have an order: the engine needs no more of them."""

from collections.abc import Callable, Sequence
from datetime import timedelta
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _convert
from ._convert import Floats

_TIMES = ("dates", "durations")
_ZONED = "dates with a time zone"
_CATEGORIES = "ordered categories"
_ORDERED = ("numbers", "logical", _CATEGORIES, _ZONED, *_TIMES)
_EXACT_INTEGERS = 2**53

# NumPy's units of time in its smallest, the attosecond.
_ATTOSECONDS = {
    **{unit: 1000**k for k, unit in enumerate(("as", "fs", "ps", "ns", "us", "ms", "s"))},
    **{unit: s * 10**18 for unit, s in (("m", 60), ("h", 3600), ("D", 86400), ("W", 604800))},
}


class _Part(NamedTuple):
    name: str
    kind: str
    keys: NDArray[Any]
    given: Any


def is_time(name: str, values: Any) -> bool:
    """Whether these are dates or durations."""
    return _read(name, values).kind in (*_TIMES, _ZONED)


def lacks_order(name: str, values: Any) -> bool:
    """Whether these are text, or categories that were given no order."""
    return _read(name, values).kind in ("text", "unordered categories")


def scale_of(name: str, values: Any) -> tuple[Any, ...] | None:
    """What samples must share to be ranked together; None if all the values are missing."""
    part = _read(name, values)
    if _missing(part).all():
        return None
    categories = tuple(values.dtype.categories) if part.kind == _CATEGORIES else ()
    return part.kind, categories, *_units([part])


def pooled(samples: Sequence[tuple[str, Any]]) -> tuple[list[Floats], Callable[[Any], Any] | None]:
    """Named samples as doubles in the same order, and the way back: None for plain numbers.

    Dates, durations, truth values, ordered categories and integers too long for a double become
    their ranks among all the samples.
    """
    parts = [_read(name, values) for name, values in samples]
    odd = next((part for part in parts if part.kind != "numbers"), None)
    if odd is None:
        _check_units(parts)
        doubles = [_convert.array(*sample) for sample in samples]
        if not any(map(_loses_digits, parts, doubles)):
            return doubles, None
        parts = _exact(parts)
    first = odd or parts[0]
    missing = [_missing(part) for part in parts]
    present = [part for part, absent in zip(parts, missing, strict=True) if not absent.all()]
    for part in (first, *present):
        _check_alike(first, part)
    keys = [part.keys[~absent] for part, absent in zip(parts, missing, strict=True)]
    levels, ranks = _ranked(keys)
    pieces = np.split(ranks, np.cumsum([len(found) for found in keys])[:-1])
    arrays = [np.full(absent.shape, np.nan) for absent in missing]
    for array, absent, piece in zip(arrays, missing, pieces, strict=True):
        array[~absent] = piece
    return arrays, lambda found: _values_at(found, levels, first)


def lossless(name: str, values: Any) -> NDArray[Any]:
    """The values as an array, of objects where NumPy's common type would change some of them."""
    if isinstance(values, list | tuple) and _mixes_units(values):
        return np.array(values, object)
    found = _convert.unconverted(name, values)
    is_numpy_or_pandas = hasattr(getattr(values, "dtype", None), "kind")
    if is_numpy_or_pandas or found.dtype.kind != "f" or not has_long_integers(found):
        return found
    # Integers become doubles beside a float in a list, or beside a null in polars and Arrow.
    readers = (getattr(values, method, None) for method in ("to_list", "to_pylist", "rows"))
    objects = np.array(next(filter(callable, readers), lambda: values)(), object)
    return objects if any(isinstance(x, int | np.integer) for x in objects.flat) else found


def _mixes_units(values: Sequence[Any]) -> bool:
    if not values or not isinstance(values[0], np.datetime64 | np.timedelta64):
        return False
    return len({getattr(x, "dtype", None) for x in values}) > 1


def has_long_integers(doubles: Floats) -> bool:
    """Whether any of these may be an integer that was rounded to fit a double."""
    return bool((np.isfinite(doubles) & (abs(doubles) >= _EXACT_INTEGERS)).any())


def _read(name: str, values: Any) -> _Part:
    dtype = getattr(values, "dtype", None)
    if _convert.is_categorical(values):
        kind = _CATEGORIES if getattr(dtype, "ordered", True) else "unordered categories"
        return _Part(name, kind, _convert.category_codes(values), values)
    if getattr(dtype, "tz", None) is not None:
        return _Part(name, _ZONED, np.asarray(values, f"M8[{values.dtype.unit}]"), values)
    keys = lossless(name, values)
    kind = _convert.kind_of(keys)
    if kind == "dates" and keys.dtype.kind == "O":
        kind = _ZONED if any(getattr(x, "tzinfo", None) for x in keys.flat) else kind
    return _Part(name, kind, keys, values)


def _loses_digits(part: _Part, doubles: Floats) -> bool:
    kind = getattr(getattr(part.given, "dtype", None), "kind", part.keys.dtype.kind)
    return kind != "f" and has_long_integers(doubles)


def _exact(parts: list[_Part]) -> list[_Part]:
    """NumPy joins numbers of several types as doubles, but Python compares them exactly."""
    if {part.keys.dtype.kind for part in parts} in ({"i"}, {"u"}):
        return parts
    to_python = np.frompyfunc(lambda x: x.item() if isinstance(x, np.generic) else x, 1, 1)
    sources = (part.keys if part.keys.dtype == object else part.given for part in parts)
    return [
        part._replace(keys=to_python(np.asarray(source, object)))
        for part, source in zip(parts, sources, strict=True)
    ]


def _units(parts: list[_Part]) -> set[str]:
    """Those of astropy's and Pint's quantities, which NumPy would drop."""
    return {
        str(getattr(part.given, key))
        for part in parts
        for key in ("unit", "units")
        if hasattr(type(part.given), key) and part.kind == "numbers"
    }


def _check_units(parts: list[_Part]) -> None:
    if len(units := _units(parts)) > 1:
        raise ValueError(f"x and y must be in one unit, not {' and '.join(sorted(units))}")


def _check_alike(first: _Part, part: _Part) -> None:
    if part.kind == "unordered categories":
        owner = f"{part.name}.cat" if hasattr(part.given, "cat") else part.name
        raise TypeError(
            f"{part.name} must be numeric, not a factor; "
            f"if its categories are in order, say so with {owner}.as_ordered()"
        )
    if part.kind not in _ORDERED:
        raise _convert.not_numeric(part.name, part.kind)
    both = f"{first.name} and {part.name}"
    if part.kind != first.kind:
        raise TypeError(f"{both} must be of one kind, not {first.kind} and {part.kind}")
    if part.kind == _CATEGORIES and list(part.given.dtype.categories) != list(
        first.given.dtype.categories
    ):
        raise ValueError(f"{both} must have the same categories, in the same order")


def _missing(part: _Part) -> NDArray[np.bool_]:
    keys = part.keys
    if _convert.is_categorical(part.given):
        return keys < 0
    if keys.dtype.kind == "O":
        absent = np.array([_convert.is_missing(x) for x in keys.flat], bool).reshape(keys.shape)
    else:
        absent = keys != keys
    return absent | part.given.mask if _convert.is_masked(part.given) else absent


def _ranked(keys: list[NDArray[Any]]) -> tuple[NDArray[Any], NDArray[np.intp]]:
    """The distinct keys in order, and the place of each key among them."""
    keys = [found for found in keys if found.size] or keys[:1]
    if any(map(_has_numpy_times, keys)):
        keys = [piece for found in keys for piece in _as_numpy_times(found)]
        if not _fit_one_unit(keys):
            exact = np.array([tick for found in keys for tick in _attoseconds(found)], object)
            _, first, ranks = np.unique(exact, return_index=True, return_inverse=True)
            return np.array([x for found in keys for x in found], object)[first], ranks
    return np.unique(np.concatenate(keys), return_inverse=True)


def _has_numpy_times(keys: NDArray[Any]) -> bool:
    if keys.dtype.kind == "O":
        return any(isinstance(x, np.datetime64 | np.timedelta64) for x in keys)
    return keys.dtype.kind in "Mm"


def _as_numpy_times(keys: NDArray[Any]) -> list[NDArray[Any]]:
    """The times in their order, as arrays that each have one unit."""
    if keys.dtype.kind != "O":
        return [keys]
    return [np.array(list(run)) for _, run in groupby(map(_numpy_time, keys), lambda x: x.dtype)]


def _numpy_time(x: Any) -> Any:
    """A date or duration with all its digits; in UTC, if it has a time zone."""
    if isinstance(x, np.generic):
        return x
    if hasattr(x, "to_numpy"):
        return x.to_numpy()
    if isinstance(x, timedelta):
        # Microseconds overflow after 292,000 years, and so for timedelta.max.
        microseconds = x // timedelta(microseconds=1)
        if abs(microseconds) >= 2**63:
            raise ValueError(f"the duration {x} is too long to compare with NumPy's")
        return np.timedelta64(microseconds, "us")
    zoned = getattr(x, "tzinfo", None) is not None
    return np.datetime64(x.replace(tzinfo=None) - x.utcoffset() if zoned else x)


def _fit_one_unit(times: list[NDArray[Any]]) -> bool:
    """NumPy joins times in the finest of their units, and may overflow there in silence."""
    try:
        common = np.result_type(*{found.dtype for found in times})
        return all(
            found.dtype == common or (found.astype(common).astype(found.dtype) == found).all()
            for found in times
        )
    except OverflowError:
        return False


def _attoseconds(times: NDArray[Any]) -> list[int]:
    if np.datetime_data(times.dtype)[0] in ("Y", "M"):
        times = times.astype("M8[D]", casting="same_kind")
    unit, multiple = np.datetime_data(times.dtype)
    return [tick * multiple * _ATTOSECONDS[unit] for tick in times.astype(np.int64).tolist()]


def _values_at(ranks: Any, levels: NDArray[Any], like: _Part) -> Any:
    """The values nearest to the ranks, in their shape; NaT or None for NaN."""
    flat = np.ravel(ranks)
    known = ~np.isnan(flat)
    values = levels[np.rint(flat[known]).clip(0, len(levels) - 1).astype(np.intp)]
    dtype: Any = getattr(like.given, "dtype", None)
    if like.kind == _CATEGORIES:
        values = np.asarray(dtype.categories, object)[values]
    elif getattr(dtype, "tz", None) is not None:
        from pandas import DatetimeIndex, Timestamp

        if values.dtype == object:
            values = np.array([Timestamp(x, tz="UTC").tz_convert(dtype.tz) for x in values], object)
        else:
            values = np.asarray(DatetimeIndex(values, tz="UTC").tz_convert(dtype.tz), object)
    if not known.all():
        filled = np.full(len(flat), None, values.dtype if values.dtype.kind in "Mm" else object)
        filled[known] = values
        values = filled
    return values.reshape(np.shape(ranks))[()]
