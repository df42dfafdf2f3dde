"""The result of many tests. It is plain data, and can be pickled."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._convert import Floats
from ._results import frame, pvalue_text

if TYPE_CHECKING:
    from pandas import DataFrame

_COLUMNS = ("statistic", "pvalue", "log_pvalue", "location", "n", "n2", "member", "runs")
_EDGE_ROWS = 5


@dataclass(frozen=True, eq=False, repr=False)
class ResultTable:
    """The result of :func:`gof_tests` or :func:`two_sample_tests`: a row for each set.

    ``names`` holds the labels of the sets, or their positions. Each column is an array of a field
    of :class:`GofResult`, read as ``table.pvalue`` or ``table["pvalue"]``.
    """

    names: list[Any]
    statistic: Floats
    pvalue: Floats
    log_pvalue: Floats
    location: NDArray[Any]
    n: NDArray[np.int64]
    statistic_name: str
    alternative: str
    n2: NDArray[np.int64] | None = None
    member: NDArray[np.object_] | None = None
    runs: NDArray[np.int64] | None = None

    def keys(self) -> list[str]:
        """The names of the columns."""
        return [name for name in _COLUMNS if getattr(self, name) is not None]

    def to_frame(self) -> DataFrame:
        """The columns as a pandas data frame, indexed by ``names``."""
        return frame(self, self.keys(), self.names)

    def __getitem__(self, column: str) -> Any:
        if column not in self.keys():
            raise KeyError(f"{column!r} is not one of the columns {', '.join(self.keys())}")
        return getattr(self, column)

    def __iter__(self) -> Iterator[str]:
        return iter(self.keys())

    def __len__(self) -> int:
        return len(self.names)

    def __repr__(self) -> str:
        count = len(self)
        shown = [*range(count)[:_EDGE_ROWS], *range(count)[_EDGE_ROWS:][-_EDGE_ROWS:]]
        rows = [["", *self.keys()], *(self._cells(row) for row in shown)]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = ["  ".join(map(str.rjust, cells, widths)) for cells in rows]
        if count > len(shown):
            lines.insert(1 + _EDGE_ROWS, "...")
        title = f"{count} test{'s' * (count != 1)}: {self.statistic_name}, {self.alternative}"
        return "\n".join([title if self.runs is None else f"{title}, simulated", *lines])

    def _cells(self, row: int) -> list[str]:
        values = {name: self[name][row] for name in self.keys()}
        cells = {name: f"{x:.6g}" if isinstance(x, float) else str(x) for name, x in values.items()}
        cells["pvalue"] = pvalue_text(values["pvalue"], values["log_pvalue"], ".4g")
        return [str(self.names[row]), *cells.values()]
