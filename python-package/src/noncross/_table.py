"""The result of many tests. It is plain data, and can be pickled."""

from __future__ import annotations

import html
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from . import _results
from ._convert import Floats

if TYPE_CHECKING:
    from pandas import DataFrame

_COLUMNS = ("statistic", "pvalue", "log_pvalue", "location", "n", "n2", "member", "runs")
_EDGE_ROWS = 5


# A dict, since pandas and polars take nothing else as a table of columns.
@dataclass(frozen=True, eq=False, repr=False)
class ResultTable(dict[str, Any]):
    """The result of :func:`gof_tests` or :func:`two_sample_tests`: a row for each set.

    ``names`` holds the labels of the sets, or their positions. Each column is an array of a field
    of :class:`GofResult`, read as ``table.pvalue`` or ``table["pvalue"]``. After them come the
    labels, as the column ``"set"`` or under the names in ``by``, so that ``pd.DataFrame(table)``
    and ``pl.DataFrame(table)`` give the whole table. Its length is the number of sets.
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
    statistic_title: str | None = None
    null: str | None = None
    resolution: float | None = None
    bootstrap: bool | None = None
    by: tuple[str, ...] | None = None

    def __post_init__(self) -> None:
        columns = {name: getattr(self, name) for name in self._fields()}
        for name, labels in self._labels():
            while name in columns:
                name = f"set_{name}"
            columns[name] = labels
        dict.update(self, columns)

    def keys(self) -> list[str]:  # type: ignore[override]
        """The names of the columns."""
        return list(self)

    def to_frame(self) -> DataFrame:
        """The columns as a pandas data frame, indexed by ``names``."""
        if self.by and self.by[1:]:
            index = _results.pandas().MultiIndex.from_tuples(self.names, names=self.by)
            return _results.frame(self, self._fields(), index)
        frame = _results.frame(self, self._fields(), self.names)
        return frame.rename_axis(self.by[0]) if self.by else frame

    def __missing__(self, column: str) -> NoReturn:
        raise KeyError(f"{column!r} is not one of the columns {', '.join(self)}")

    def __len__(self) -> int:
        return len(self.names)

    def _refuse_change(self, *_: Any, **__: Any) -> NoReturn:
        raise TypeError("a table cannot be changed: change its to_frame()")

    __setitem__ = __delitem__ = __ior__ = _refuse_change
    clear = pop = popitem = setdefault = update = _refuse_change
    __eq__, __ne__, __hash__ = object.__eq__, object.__ne__, object.__hash__  # type: ignore[assignment]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), tuple(getattr(self, name) for name in ResultTable.__annotations__)

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.__post_init__()

    def __repr__(self) -> str:
        rows = self._rows()
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = ["  ".join(map(str.rjust, cells, widths)) for cells in rows]
        return "\n".join([*self._heading(), *lines])

    def _repr_html_(self) -> str:
        def row(cells: list[str], tag: str) -> str:
            return "<tr>" + "".join(f"<{tag}>{html.escape(x)}</{tag}>" for x in cells) + "</tr>"

        head, *rows = self._rows()
        caption = "<br>".join(map(html.escape, self._heading()))
        body = "".join(row(cells, "td") for cells in rows)
        table = f"<table><thead>{row(head, 'th')}</thead><tbody>{body}</tbody></table>"
        return f"<p>{caption}</p>{table}"

    def _fields(self) -> list[str]:
        return [name for name in _COLUMNS if getattr(self, name) is not None]

    def _labels(self) -> list[tuple[str, list[Any]]]:
        if self.by and self.by[1:]:
            return [(name, [label[k] for label in self.names]) for k, name in enumerate(self.by)]
        return [(self.by[0] if self.by else "set", self.names)]

    def _heading(self) -> list[str]:
        lines = _results.heading(self, "test" if len(self) == 1 else "tests")
        lines[0] += f", of {len(self)} set{'s' * (len(self) != 1)}"
        if self.runs is not None and len(self):
            lines.append(f"each {_results.simulation(self, self.runs[0])}")
        return lines

    def _rows(self) -> list[list[str]]:
        """The cells that are shown: the header, and the first and last rows."""
        count, labels = len(self), self._labels()
        fields = [name for name in self._fields() if name != "runs"]
        rows = [[*(name for name, _ in labels), *fields]]
        for row in [*range(count)[:_EDGE_ROWS], *range(count)[_EDGE_ROWS:][-_EDGE_ROWS:]]:
            cells = {name: _results.cell_text(self[name][row]) for name in fields}
            cells["pvalue"] = _results.pvalue_text(self.pvalue[row], self.log_pvalue[row], ".4g")
            rows.append([*(str(column[row]) for _, column in labels), *cells.values()])
        if count > 2 * _EDGE_ROWS:
            rows.insert(1 + _EDGE_ROWS, ["..."] * len(rows[0]))
        return rows
