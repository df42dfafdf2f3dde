"""Ranks of data that are no doubles, but have an order: the engine needs no more of them."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _convert
from ._convert import Floats

_TIMES = ("dates", "durations")
_ZONED = "dates with a time zone"
_CATEGORIES = "ordered categories"
_EXACT_INTEGERS = 2**53


class _Part(NamedTuple):
    name: str
    kind: str
    keys: NDArray[Any]
    given: Any


def is_time(name: str, values: Any) -> bool:
    """Whether these are dates or durations."""
    return _read(name, values).kind in (*_TIMES, _ZONED)


def pooled(samples: Sequence[tuple[str, Any]]) -> tuple[list[Floats], Callable[[Any], Any] | None]:
    """Named samples as doubles in the same order, and the way back: None for plain numbers.

    Dates, durations, ordered categories and integers too long for a double become their ranks among
    all the samples.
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
    levels, ranks = np.unique(_joined(keys), return_inverse=True)
    pieces = np.split(ranks, np.cumsum([len(found) for found in keys])[:-1])
    arrays = [np.full(absent.shape, np.nan) for absent in missing]
    for array, absent, piece in zip(arrays, missing, pieces, strict=True):
        array[~absent] = piece
    return arrays, lambda found: _values_at(found, levels, first)


def _read(name: str, values: Any) -> _Part:
    dtype = getattr(values, "dtype", None)
    if _convert.is_categorical(values):
        kind = _CATEGORIES if values.dtype.ordered else "unordered categories"
        return _Part(name, kind, np.asarray(getattr(values, "array", values).codes), values)
    if getattr(dtype, "tz", None) is not None:
        return _Part(name, _ZONED, np.asarray(values, f"M8[{values.dtype.unit}]"), values)
    keys = _convert.unconverted(name, values)
    kind = _convert.kind_of(keys)
    if kind == "dates" and keys.dtype.kind == "O":
        kind = _ZONED if any(getattr(x, "tzinfo", None) for x in keys.flat) else kind
    return _Part(name, kind, keys, values)


def _loses_digits(part: _Part, doubles: Floats) -> bool:
    kind = getattr(getattr(part.given, "dtype", None), "kind", part.keys.dtype.kind)
    return kind != "f" and bool((np.isfinite(doubles) & (abs(doubles) >= _EXACT_INTEGERS)).any())


def _exact(parts: list[_Part]) -> list[_Part]:
    """NumPy joins numbers of several types as doubles, but Python compares them exactly."""
    if {part.keys.dtype.kind for part in parts} in ({"i"}, {"u"}):
        return parts
    return [part._replace(keys=np.asarray(part.given, object)) for part in parts]


def _check_units(parts: list[_Part]) -> None:
    """NumPy would drop the units of astropy's and Pint's quantities."""
    units = {
        str(getattr(part.given, key))
        for part in parts
        for key in ("unit", "units")
        if hasattr(type(part.given), key)
    }
    if len(units) > 1:
        raise ValueError(f"x and y must be in one unit, not {' and '.join(sorted(units))}")


def _check_alike(first: _Part, part: _Part) -> None:
    if part.kind == "unordered categories":
        raise TypeError(
            f"{part.name} must be numeric, not a factor; "
            f"if its categories are in order, say so with {part.name}.cat.as_ordered()"
        )
    if part.kind not in ("numbers", _CATEGORIES, _ZONED, *_TIMES):
        raise _convert.not_numeric(part.name, part.kind)
    both = f"{first.name} and {part.name}"
    if part.kind != first.kind:
        raise TypeError(f"{both} must be of one kind, not {first.kind} and {part.kind}")
    if part.kind == _CATEGORIES and part.given.dtype != first.given.dtype:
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


def _joined(keys: list[NDArray[Any]]) -> NDArray[Any]:
    keys = [found for found in keys if found.size] or keys[:1]
    # Beside objects, NumPy would turn its own times into integers.
    native = next((found.dtype.kind for found in keys if found.dtype.kind in "Mm"), None)
    if native:
        keys = [
            found if found.dtype.kind == native else np.array(list(map(_naive, found)), native)
            for found in keys
        ]
    return np.concatenate(keys)


def _naive(x: Any) -> Any:
    """A moment in UTC, if it has a time zone."""
    return x if getattr(x, "tzinfo", None) is None else x.replace(tzinfo=None) - x.utcoffset()


def _values_at(ranks: Any, levels: NDArray[Any], like: _Part) -> Any:
    """The values nearest to the ranks, in their shape; NaT or None for NaN."""
    flat = np.ravel(ranks)
    known = ~np.isnan(flat)
    values = levels[np.rint(flat[known]).clip(0, len(levels) - 1).astype(np.intp)]
    dtype: Any = getattr(like.given, "dtype", None)
    if like.kind == _CATEGORIES:
        values = np.asarray(dtype.categories, object)[values]
    elif getattr(dtype, "tz", None) is not None:
        from pandas import DatetimeIndex

        values = np.asarray(DatetimeIndex(values, tz="UTC").tz_convert(dtype.tz), object)
    if not known.all():
        filled = np.full(len(flat), None, values.dtype if values.dtype.kind in "Mm" else object)
        filled[known] = values
        values = filled
    return values.reshape(np.shape(ranks))[()]
