"""The results that are more than a number. They are plain data, and can be pickled."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _draw
from ._call import Call
from ._convert import Floats

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame

# Below this, only the logarithm of a p-value is sure to be right.
_FLOOR = 1e-300


class Bounds(NamedTuple):
    """Bounds on the order statistics, ready for ``ncprob(*bounds)``."""

    lower: Floats
    upper: Floats


class _Growing:
    """A result that has gained fields: an older pickle gets their defaults."""

    def __post_init__(self) -> None:
        """Derive the fields that were left out."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.__post_init__()


@dataclass(frozen=True, repr=False)
class GofResult(_Growing):
    """The result of a test. Like SciPy's, it unpacks as ``statistic, pvalue``.

    ``log_pvalue`` is the natural logarithm of the p-value, right also where that is too small for
    a float. ``location`` is the observation whose term is the statistic, and ``n`` the number used.
    The others are None unless they apply: ``n2`` is the size of a second sample, and ``member``
    names the member of an omnibus that gave the statistic. With ``fit`` the result has the
    ``estimates``, and its p-value is ``simulated`` in ``runs`` runs, with a ``standard_error``.
    """

    statistic: float
    pvalue: float
    location: Any
    n: int
    statistic_name: str
    alternative: str
    log_pvalue: float = field(default=math.nan, compare=False)
    n2: int | None = None
    member: str | None = None
    estimates: dict[str, float] | None = field(default=None, hash=False)
    runs: int | None = None
    standard_error: float | None = None

    @property
    def simulated(self) -> bool:
        """Whether the p-value comes from simulation, as it does with ``fit`` alone."""
        return self.runs is not None

    def __post_init__(self) -> None:
        if math.isnan(self.log_pvalue) and self.pvalue >= _FLOOR:
            vars(self)["log_pvalue"] = math.log(self.pvalue)

    def __repr__(self) -> str:
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        texts = {name: repr(value) for name, value in values.items() if value is not None}
        texts["pvalue"] = pvalue_text(self.pvalue, self.log_pvalue)
        if self.simulated:
            texts["simulated"] = "True"
        return f"GofResult({', '.join(f'{name}={text}' for name, text in texts.items())})"

    def __iter__(self) -> Iterator[float]:
        return iter((self.statistic, self.pvalue))

    # With a length too, NumPy and pandas would take results apart when they collect them.
    def __getitem__(self, index: int | slice) -> Any:
        return (self.statistic, self.pvalue)[index]


@dataclass(frozen=True, eq=False, repr=False)
class Band(_Growing):
    """The result of :func:`band`: ``lower[i] <= X_(i+1) <= upper[i]`` for all i at once.

    ``level`` is the probability of leaving it: ``alpha``, or less if the null has atoms.
    """

    lower: Floats
    upper: Floats
    threshold: float
    n: int
    alpha: float
    statistic: str
    alternative: str
    level: float = math.nan

    def __post_init__(self) -> None:
        # These statistics may have atoms, so that alpha does not tell the level.
        if math.isnan(self.level) and self.statistic not in ("renyi", "custom"):
            vars(self)["level"] = self.alpha

    def __repr__(self) -> str:
        level = (
            ""
            if math.isclose(self.level, self.alpha, rel_tol=1e-7)
            else f"level={self.level:.6g}, "
        )
        return (
            f"Band(threshold={self.threshold!r}, n={self.n}, alpha={self.alpha!r}, {level}"
            f"statistic={self.statistic!r}, alternative={self.alternative!r})"
        )

    def to_frame(self) -> DataFrame:
        """The columns ``lower`` and ``upper``, as a pandas data frame."""
        return frame(self, ["lower", "upper"])

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the band against the index, on the given or the current Axes.

        ``style`` holds matplotlib's ``color``, ``alpha``, ``label`` and the like, and ``fill`` for
        the band.
        """
        return _draw.band(ax, self.lower, self.upper, **style)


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
        return frame(self, ["x", "ecdf", "lower", "upper"])

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the eCDF in its band, as :meth:`Band.plot` draws."""
        return _draw.ecdf(ax, self.x, self.ecdf, self.lower, self.upper, self.upper_start, **style)


def gof_result(results: dict[str, Any]) -> GofResult:
    """A result from the engine's reply."""
    for key in results.keys() & {"n", "n2", "runs"}:
        results[key] = int(results[key])
    if "estimates" in results:
        estimates = results["estimates"].tolist()
        results["estimates"] = dict(zip(results.pop("parameters"), estimates, strict=True))
    return GofResult(**results)


def pvalue_text(pvalue: float, log_pvalue: float, layout: str = "") -> str:
    """A p-value as it is, such as 3.1e-1429."""
    if pvalue < _FLOOR and math.isnan(log_pvalue):
        return f"<{_FLOOR}"
    if pvalue >= _FLOOR or not math.isfinite(log_pvalue):
        return format(pvalue, layout)
    call = Call("pvalue_texts").number("log", log_pvalue).number("digits", 4)
    return str(call.run()["texts"][0])


def frame(result: Any, columns: Sequence[str], index: list[Any] | None = None) -> DataFrame:
    """Fields of a result as a pandas data frame."""
    try:
        import pandas as pd
    except ImportError:
        raise ImportError("data frames need pandas: pip install pandas") from None
    return pd.DataFrame({name: getattr(result, name) for name in columns}, index)
