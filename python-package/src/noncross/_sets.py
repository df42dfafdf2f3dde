"""Reads many sets of data: rows, columns, entries, or the groups that labels mark."""

from collections.abc import Iterator, Mapping, Sequence, ValuesView
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _convert, _data, _groups, _ranks, _reply
from ._call import Call
from ._convert import Floats

_NUMBERS = "fiu"


class Sets(NamedTuple):
    """Sets whose values, once ``parts`` are joined, lie in runs of ``sizes`` or have a ``group``.

    Each part holds the same number of sets. ``labels`` is None for sets known by position alone,
    and a group is -1 for a value in no set. ``by`` says what the labels are, if that is known: with
    several names, each label is a tuple.
    """

    parts: list[tuple[str, Any]]
    labels: list[Any] | None
    sizes: Sequence[int] | NDArray[np.intp] | None
    group: NDArray[np.intp] | None = None
    by: tuple[str, ...] | None = None

    def total(self) -> int:
        """The number of sets."""
        return len(self.labels or () if self.sizes is None else self.sizes)

    def part_of(self, index: int) -> int:
        """The part that holds a set."""
        return index * len(self.parts) // self.total()

    def add_to(self, call: Call, name: str, converted: Sequence[Floats]) -> Call:
        """Add the sets to a call, given their parts as doubles."""
        values = converted[0] if len(converted) == 1 else np.concatenate([[], *converted])
        if self.labels:
            call.texts(f"{name}.names", map(text_of, self.labels))
        if self.group is None:
            return call.array(name, values).array(f"{name}.sizes", np.asarray(self.sizes, float))
        kept = slice(None) if self.group.min(initial=0) >= 0 else self.group >= 0
        call.array(name, values[kept]).array(f"{name}.group", self.group[kept].astype(float))
        return call.number(f"{name}.count", self.total())


def read(name: str, x: Any, by: Any, omit: bool) -> Sets | None:
    """The sets in x, or None if it is a plain vector."""
    if type(x).__name__ == "LazyFrame":
        raise _convert.not_numeric(name, "LazyFrame")
    if by is not None:
        return _grouped(name, x, by, omit)
    if type(x).__name__ == "GroupBy" or (hasattr(x, "ngroups") and _has_columns(x)):
        raise TypeError(f"{name} is a grouped frame: give the frame itself, and its groups as by")
    if isinstance(x, Mapping) or hasattr(x, "ngroups"):
        entries = x if isinstance(x, Mapping) else dict(iter(x))
        return _entries(name, list(entries.values()), list(entries))
    if _groups.is_frame(x):
        return _columns(name, x)
    if isinstance(x, Iterator | ValuesView):
        return _entries(name, list(x), None)
    is_objects = getattr(getattr(x, "dtype", None), "char", None) == "O" and x.ndim == 1
    if isinstance(x, list | tuple) or is_objects:
        entries_in_order = list(x)
        if entries_in_order and not any(map(np.ndim, entries_in_order[:100])):
            return None
        return _entries(name, entries_in_order, list(x.index) if hasattr(x, "iloc") else None)
    if np.ndim(x) < 2:
        return None
    if _names_only_its_columns(x):
        _reply.warn(
            "read_by_rows",
            f"{name} is a matrix that names only its columns, but each of its rows is tested; "
            f"to test the columns give np.asarray({name}).T",
        )
    return _rows(name, x, None)


def text_of(label: Any) -> str:
    """A label as the engine gets it, to pair sets and to name them in messages."""
    return ", ".join(map(str, label)) if isinstance(label, tuple) else str(label)


def one(name: str, x: Any) -> Sets:
    """A plain vector as the only set."""
    values = _data.single(name, x)
    return Sets([(name, values)], None, [len(values)])


def paired_names(x: Sets, y: Sets) -> list[Any] | None:
    """The labels of y, each spelt as in x if it is there too: 1 and 1.0 are one label."""
    spelling = {label: label for label in x.labels or ()}
    return y.labels and [spelling.get(label, label) for label in y.labels]


def refuse_unordered(*all_sets: Sets) -> None:
    """Name at once all the columns that have no order."""
    parts = [part for sets in all_sets if len(sets.parts) > 1 for part in sets.parts]
    if names := [part[0] for part in parts if _ranks.lacks_order(*part)]:
        them = "them" if names[1:] else "it"
        raise TypeError(
            f"{', '.join(names)} must be numeric, not text or a factor: leave {them} out, or name "
            f"{them} in by" + f", or make {them} ordered categories" * (len(all_sets) > 1)
        )


def _grouped(name: str, x: Any, by: Any, omit: bool) -> Sets:
    """The groups of a vector, or those of each column of a frame in turn."""
    columns = _groups.columns(x) if _groups.is_frame(x) else []
    by, columns = _groups.taken_from(name, by, columns)
    if len(columns) > 1:
        named = [(f"{name}[{key!r}]", values) for key, values in columns]
    else:
        named = [(name, columns[0][1] if columns else x)]
    parts = [(part, _data.single(part, values)) for part, values in named]
    labels, group, meaning = _groups.read(by, name, parts[0][1], omit)
    if len(parts) == 1:
        return Sets(parts, labels, None, group, meaning)
    groups = [np.where(group < 0, -1, group + k * len(labels)) for k in range(len(parts))]
    keys = labels if meaning and meaning[1:] else [(label,) for label in labels]
    labels = [(column, *key) for column, _ in columns for key in keys]
    return Sets(parts, labels, None, np.concatenate(groups), ("column", *(meaning or ["group"])))


def _has_columns(grouped: Any) -> bool:
    """Whether the groups of pandas' ``groupby`` have several columns."""
    _, first = next(iter(grouped), (None, ()))
    return np.ndim(first) > 1 and min(np.shape(first)) > 1


def _names_only_its_columns(x: Any) -> bool:
    """Whether this is a design matrix of patsy, or such an array of xarray."""
    if hasattr(x, "coords") and hasattr(x, "dims"):
        return [dim in x.coords for dim in x.dims] == [False, True]
    return hasattr(x, "design_info")


def _rows(name: str, x: Any, labels: list[Any] | None) -> Sets:
    matrix = x if _convert.is_masked(x) else _convert.unconverted(name, x)
    if matrix.ndim == 0:
        raise _convert.not_numeric(name, type(x).__name__)
    if matrix.ndim > 2:
        raise ValueError(f"{name} must have at most two dimensions, not {matrix.ndim}")
    count, size = matrix.shape
    return Sets([(name, np.ravel(matrix))], labels, np.full(count, size))


def _columns(name: str, frame: Any) -> Sets:
    # A column of pandas costs more than a small test does.
    if hasattr(frame, "iloc") and all(
        isinstance(kind, np.dtype) and kind.kind in _NUMBERS for kind in set(frame.dtypes)
    ):
        matrix = frame.to_numpy()
        if matrix.dtype.kind != "f" or not _ranks.has_long_integers(matrix):
            return _rows(name, matrix.T, list(frame.columns))
    columns = _groups.columns(frame)
    return _entries(name, [values for _, values in columns], [label for label, _ in columns])


def _entries(name: str, entries: list[Any], labels: list[Any] | None) -> Sets:
    joined = _joined_numbers(entries)
    if joined is not None:
        return Sets([(name, joined)], labels, list(map(len, entries)))
    names = [f"{name}[{key!r}]" for key in labels or range(len(entries))]
    parts = [(part, _data.single(part, entry)) for part, entry in zip(names, entries, strict=True)]
    return Sets(parts, labels, [len(values) for _, values in parts])


def _joined_numbers(entries: list[Any]) -> NDArray[Any] | None:
    """Plain vectors of numbers end to end, with no work in Python for each; else None."""
    if not set(map(type, entries)) <= {list, tuple, np.ndarray}:
        return None
    try:
        joined = np.concatenate(entries)
    except (TypeError, ValueError):
        return None
    if joined.dtype.kind == "f" and _ranks.has_long_integers(joined):
        return None
    return joined if joined.ndim == 1 and joined.dtype.kind in _NUMBERS else None
