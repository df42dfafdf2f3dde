"""Reads the labels that split a vector into sets."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _convert
from ._call import Call


def read(by: Any, name: str, values: Any, omit: bool) -> tuple[list[Any], NDArray[np.intp]]:
    """The labels that occur, and for each value the index of its label: -1 if that is missing.

    Categories keep their order, and other labels come as they first appear.
    """
    by = _convert.column(by)
    if not hasattr(by, "__len__") or getattr(by, "ndim", 1) > 2:
        raise TypeError(f"by must be a vector with a label for each value of {name}")
    if hasattr(by, "iloc") and hasattr(values, "iloc") and not by.index.equals(values.index):
        raise ValueError(
            f"by and {name} must have the same index; to pair them by position, give by.to_numpy()"
        )
    labels, group = _categories(by) if _convert.is_categorical(by) else _as_they_appear(by)
    if len(group) != len(values):
        raise ValueError(
            f"by must have a label for each value of {name}: {len(values)}, not {len(group)}"
        )
    missing = np.flatnonzero(group < 0)
    if missing.size and not omit:
        call = Call("refuse_missing").text("argument", "by")
        call.number("first", missing[0]).number("count", missing.size).run()
    return labels, group


def _categories(by: Any) -> tuple[list[Any], NDArray[np.intp]]:
    used = getattr(by, "array", by).remove_unused_categories()
    return list(used.categories), used.codes.astype(np.intp)


def _as_they_appear(by: Any) -> tuple[list[Any], NDArray[np.intp]]:
    if hasattr(by, "factorize"):
        group, distinct = by.factorize()
        return list(distinct), group
    if not isinstance(by, list | tuple):
        by = by if _convert.is_masked(by) else np.asarray(by)
        if by.size != len(by):
            raise ValueError("by must be a vector; join the labels of several columns into one")
        # As objects, NumPy's times may be bare integers.
        by = list(by.ravel()) if by.dtype.kind in "Mm" else by.ravel().tolist()
    try:
        place = dict.fromkeys(by, -1)
    except TypeError:
        raise TypeError("by must hold labels, such as names or numbers") from None
    labels = [label for label in place if not _convert.is_missing(label)]
    place.update(zip(labels, range(len(labels)), strict=True))
    return labels, np.fromiter(map(place.__getitem__, by), np.intp, len(by))
