"""The results that are more than a number. They are plain data, and can be pickled."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _draw
from ._convert import Floats

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame


class Bounds(NamedTuple):
    """Bounds on the order statistics, ready for ``ncprob(*bounds)``."""

    lower: Floats
    upper: Floats


@dataclass(frozen=True)
class GofResult:
    """The result of :func:`gof_test`. Like SciPy's, it unpacks as ``statistic, pvalue``.

    ``location`` is the observation whose term is the statistic, and ``n`` the number used.
    """

    statistic: float
    pvalue: float
    location: float
    n: int
    statistic_name: str
    alternative: str

    def __iter__(self) -> Iterator[float]:
        return iter((self.statistic, self.pvalue))

    def __len__(self) -> int:
        return 2

    def __getitem__(self, index: int | slice) -> Any:
        return (self.statistic, self.pvalue)[index]


@dataclass(frozen=True, eq=False)
class Band:
    """The result of :func:`band`: ``lower[i] <= X_(i+1) <= upper[i]`` for all i at once."""

    lower: Floats = field(repr=False)
    upper: Floats = field(repr=False)
    threshold: float
    n: int
    alpha: float
    statistic: str
    alternative: str

    def to_frame(self) -> DataFrame:
        """The columns ``lower`` and ``upper``, as a pandas data frame."""
        return _frame(self, "lower", "upper")

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the band against the index, on the given or the current Axes."""
        return _draw.band(ax, self.lower, self.upper)


@dataclass(frozen=True, eq=False)
class EcdfBand:
    """The result of :func:`ecdf_band`: ``lower[k] <= F(t) <= upper[k]`` from ``x[k]`` to the next.

    ``x`` holds the distinct data in order. Before the first, F is between 0 and ``upper_start``.
    """

    x: Floats = field(repr=False)
    ecdf: Floats = field(repr=False)
    lower: Floats = field(repr=False)
    upper: Floats = field(repr=False)
    upper_start: float = field(repr=False)
    threshold: float
    n: int
    alpha: float
    statistic: str
    alternative: str

    def to_frame(self) -> DataFrame:
        """The columns ``x``, ``ecdf``, ``lower`` and ``upper``, as a pandas data frame."""
        return _frame(self, "x", "ecdf", "lower", "upper")

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the eCDF in its band, on the given or the current Axes."""
        return _draw.ecdf(ax, self.x, self.ecdf, self.lower, self.upper, self.upper_start)


def _frame(result: Any, *columns: str) -> DataFrame:
    try:
        import pandas as pd
    except ImportError:
        raise ImportError("data frames need pandas: pip install pandas") from None
    return pd.DataFrame({name: getattr(result, name) for name in columns})
