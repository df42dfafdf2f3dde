"""Reads ``by``: the labels that split data into sets, or the columns that hold them."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _convert, _data
from ._call import Call

# The name and the values of each column of a frame.
Columns = list[tuple[Any, Any]]


def is_frame(x: Any) -> bool:
    """Whether this is a data frame of any library, or an array of records."""
    return hasattr(x, "columns") or bool(getattr(getattr(x, "dtype", None), "names", None))


def columns(frame: Any) -> Columns:
    """The columns of a frame, each with its own type."""
    if hasattr(frame, "iloc"):
        return list(frame.items())
    if isinstance(frame, np.ndarray):
        return [(label, frame[label]) for label in frame.dtype.names or ()]
    return [(label, frame[label]) for label in getattr(frame, "column_names", frame.columns)]


def are_names(by: Any) -> bool:
    """Whether ``by`` may be the name of a column, or a list of such names."""
    names = by if isinstance(by, list | tuple) else [by]
    return len(names) > 0 and all(isinstance(each, str) for each in names)


def taken_from(name: str, by: Any, frame: Columns) -> tuple[Columns, Columns]:
    """The vectors of labels that ``by`` holds or names, and the columns that are left to test."""
    if isinstance(by, str) and not frame:
        raise TypeError(
            f'by must be a vector of labels, such as frame["{by}"], unless {name} is the frame'
        )
    if isinstance(by, str) or (len(frame) > 1 and are_names(by)):
        keys, known = [by] if isinstance(by, str) else list(by), dict(frame)
        absent = [key for key in keys if key not in known]
        if not absent:
            rest = [(key, values) for key, values in frame if key not in keys]
            if not rest:
                raise ValueError(f"{name} must have a column to test, beside those of by")
            return [(key, known[key]) for key in keys], rest
        if isinstance(by, str) or len(keys) != len(frame[0][1]):
            listed = ", ".join(map(repr, known))
            raise ValueError(f"by names {absent[0]!r}, but the columns of {name} are {listed}")
    if hasattr(by, "columns"):
        return columns(by), frame
    is_several = isinstance(by, list) and by and all(getattr(v, "shape", ()) for v in by)
    return [(_data.name_of(vector), vector) for vector in (by if is_several else [by])], frame


def read(
    by: Columns, name: str, values: Any, omit: bool
) -> tuple[list[Any], NDArray[np.intp], tuple[str, ...] | None]:
    """The labels that occur, the index of each value's label, and the names of the vectors.

    The index is -1 where a label is missing. Categories keep their order, and other labels come as
    they first appear. Several vectors give tuples, in which the last varies fastest.
    """
    if not by:
        raise ValueError("by must have at least one column")
    levels, codes = zip(*(_coded(vector, name, values) for _, vector in by), strict=True)
    known = np.min(codes, axis=0) >= 0
    if not omit and not known.all():
        missing = np.flatnonzero(~known)
        call = Call("refuse_missing").text("argument", "by")
        call.number("first", missing[0]).number("count", missing.size).run()
    if len(by) == 1:
        return levels[0], codes[0], None if by[0][0] is None else (str(by[0][0]),)
    combined = np.zeros(known.sum(), np.intp)
    for level, code in zip(levels, codes, strict=True):
        combined = combined * len(level) + code[known]
        _, first, combined = np.unique(combined, return_index=True, return_inverse=True)
    group = np.full(len(known), -1)
    group[known] = combined
    labels = [
        tuple(level[code[row]] for level, code in zip(levels, codes, strict=True))
        for row in np.flatnonzero(known)[first]
    ]
    names = (f"group{k + 1}" if key is None else str(key) for k, (key, _) in enumerate(by))
    return labels, group, tuple(names)


def _coded(by: Any, name: str, values: Any) -> tuple[list[Any], NDArray[np.intp]]:
    if not hasattr(by, "__len__") or getattr(by, "ndim", 1) > 2:
        raise TypeError(f"by must be a vector with a label for each value of {name}")
    if hasattr(by, "iloc") and hasattr(values, "iloc") and not by.index.equals(values.index):
        by = _aligned(by, name, values.index)
    labels, group = _categories(by) if _convert.is_categorical(by) else _as_they_appear(by)
    if len(group) != len(values):
        raise ValueError(
            f"by must have a label for each value of {name}: {len(values)}, not {len(group)}"
        )
    return labels, group


def _aligned(by: Any, name: str, index: Any) -> Any:
    """The labels of the rows with this index, as pandas' ``groupby`` finds them."""
    if not by.index.is_unique:
        raise ValueError(
            f"by is aligned with {name} on the index, so its own must not repeat an entry; "
            f"take {name} and by from the same rows of one frame"
        )
    rows = by.index.get_indexer(index)
    if (rows < 0).any():
        raise ValueError(
            f"by is aligned with {name} on the index, but lacks the entry {index[rows < 0][0]!r}; "
            f"take {name} and by from the same rows of one frame"
        )
    return by.iloc[rows]


def _categories(by: Any) -> tuple[list[Any], NDArray[np.intp]]:
    codes, categories = _convert.category_codes(by), list(by.dtype.categories)
    used = np.flatnonzero(np.bincount(codes + 1)[1:])
    place = np.full(len(categories) + 1, -1)
    place[used] = np.arange(len(used))
    return [categories[k] for k in used], place[codes]


def _as_they_appear(by: Any) -> tuple[list[Any], NDArray[np.intp]]:
    if hasattr(by, "factorize"):
        group, distinct = by.factorize()
        return list(distinct), group
    if not isinstance(by, list | tuple):
        by = by if _convert.is_masked(by) else np.asarray(by)
        if by.size != len(by):
            raise ValueError("by must be a vector; give several as a frame, or a list of vectors")
        # As objects, NumPy's times may be bare integers.
        by = list(by.ravel()) if by.dtype.kind in "Mm" else by.ravel().tolist()
    try:
        place = dict.fromkeys(by, -1)
    except TypeError:
        raise TypeError("by must hold labels, such as names or numbers") from None
    labels = [label for label in place if not _convert.is_missing(label)]
    place.update(zip(labels, range(len(labels)), strict=True))
    return labels, np.fromiter(map(place.__getitem__, by), np.intp, len(by))
