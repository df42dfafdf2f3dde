"""Reads many sets of data: rows, columns, entries, or the groups of a vector."""

from collections.abc import Iterator, Mapping, Sequence, ValuesView
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _convert, _data, _groups, _ranks
from ._call import Call
from ._convert import Floats

_NUMBERS = "fiu"


class Sets(NamedTuple):
    """Sets whose values, once ``parts`` are joined, lie in runs of ``sizes`` or have a ``group``.

    ``labels`` is None for sets known by position alone, and a group is -1 for a value in no set.
    """

    parts: list[tuple[str, Any]]
    labels: list[Any] | None
    sizes: Sequence[int] | NDArray[np.intp] | None
    group: NDArray[np.intp] | None = None

    def total(self) -> int:
        """The number of sets."""
        return len(self.labels or () if self.sizes is None else self.sizes)

    def add_to(self, call: Call, name: str, converted: Sequence[Floats]) -> Call:
        """Add the sets to a call, given their parts as doubles."""
        values = converted[0] if len(converted) == 1 else np.concatenate([[], *converted])
        if self.labels:
            call.texts(f"{name}.names", map(str, self.labels))
        if self.group is None:
            return call.array(name, values).array(f"{name}.sizes", np.asarray(self.sizes, float))
        kept = slice(None) if self.group.min(initial=0) >= 0 else self.group >= 0
        call.array(name, values[kept]).array(f"{name}.group", self.group[kept].astype(float))
        return call.number(f"{name}.count", self.total())


def read(name: str, x: Any, by: Any, omit: bool) -> Sets | None:
    """The sets in x, or None if it is a plain vector."""
    if isinstance(by, str):
        raise TypeError(
            f'by must be a vector of labels, such as frame["{by}"], and {name} a column'
        )
    if by is not None:
        values = _data.single(name, x)
        labels, group = _groups.read(by, name, values, omit)
        return Sets([(name, values)], labels, None, group)
    if isinstance(x, Mapping) or hasattr(x, "ngroups"):
        entries = x if isinstance(x, Mapping) else dict(iter(x))
        return _entries(name, list(entries.values()), list(entries))
    if hasattr(x, "columns") or getattr(getattr(x, "dtype", None), "names", None):
        return _columns(name, x)
    if isinstance(x, Iterator | ValuesView):
        return _entries(name, list(x), None)
    if isinstance(x, list | tuple) or (getattr(x, "dtype", None) == "O" and x.ndim == 1):
        entries_in_order = list(x)
        if entries_in_order and not any(map(np.ndim, entries_in_order[:100])):
            return None
        return _entries(name, entries_in_order, list(x.index) if hasattr(x, "iloc") else None)
    return _rows(name, x, None) if np.ndim(x) > 1 else None


def one(name: str, x: Any) -> Sets:
    """A plain vector as the only set."""
    values = _data.single(name, x)
    return Sets([(name, values)], None, [len(values)])


def paired_names(x: Sets, y: Sets) -> list[Any] | None:
    """The labels of y, each spelt as in x if it is there too: 1 and 1.0 are one label."""
    spelling = {label: label for label in x.labels or ()}
    return y.labels and [spelling.get(label, label) for label in y.labels]


def _rows(name: str, x: Any, labels: list[Any] | None) -> Sets:
    matrix = x if _convert.is_masked(x) else _convert.unconverted(name, x)
    if matrix.ndim == 0:
        raise _convert.not_numeric(name, type(x).__name__)
    if matrix.ndim > 2:
        raise ValueError(f"{name} must have at most two dimensions, not {matrix.ndim}")
    count, size = matrix.shape
    return Sets([(name, np.ravel(matrix))], labels, np.full(count, size))


def _columns(name: str, frame: Any) -> Sets:
    if not hasattr(frame, "iloc"):
        is_records = isinstance(frame, np.ndarray)
        labels = frame.dtype.names if is_records else getattr(frame, "column_names", frame.columns)
        return _entries(name, [frame[label] for label in labels], list(labels))
    # A column of pandas costs more than a small test does.
    if all(isinstance(kind, np.dtype) and kind.kind in _NUMBERS for kind in set(frame.dtypes)):
        matrix = frame.to_numpy()
        if matrix.dtype.kind != "f" or not _ranks.has_long_integers(matrix):
            return _rows(name, matrix.T, list(frame.columns))
    return _entries(name, [column for _, column in frame.items()], list(frame.columns))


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
