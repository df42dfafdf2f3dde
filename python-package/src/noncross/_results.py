"""The results that are more than a number. They are plain data, and can be pickled."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _convert, _draw
from ._call import Call
from ._convert import Floats

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame

# Below this, only the logarithm of a p-value is sure to be right.
_FLOOR = 1e-300

_Result = TypeVar("_Result")


class Bounds(NamedTuple):
    """Bounds on the order statistics, ready for ``ncprob(*bounds)``."""

    lower: Floats
    upper: Floats


class Quantiles(NamedTuple):
    """The result of :meth:`EcdfBand.quantile`: each quantile, and the ends of its interval."""

    estimate: Any
    lower: Any
    upper: Any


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
    ``estimates``, and its p-value is ``simulated`` in ``runs`` runs, with a ``standard_error``;
    ``bootstrap`` says that the simulated law depends on the estimates, so that the level is not
    exact. ``statistic_title`` and ``null`` describe the test in words, and ``resolution`` is the
    one that was given.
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
    statistic_title: str | None = field(default=None, compare=False)
    null: str | None = field(default=None, compare=False)
    resolution: float | None = None
    bootstrap: bool | None = field(default=None, compare=False)

    @property
    def simulated(self) -> bool:
        """Whether the p-value comes from simulation, as it does with ``fit`` alone."""
        return self.runs is not None

    def __post_init__(self) -> None:
        if math.isnan(self.log_pvalue) and self.pvalue >= _FLOOR:
            vars(self)["log_pvalue"] = math.log(self.pvalue)

    def __repr__(self) -> str:
        values = {"statistic": f"{self.statistic:.6g}"}
        values["pvalue"] = pvalue_text(self.pvalue, self.log_pvalue, ".6g")
        for name in ("n", "n2", "location", "member"):
            if getattr(self, name) is not None:
                values[name] = cell_text(getattr(self, name))
        lines = [*heading(self, "test"), _listed(values)]
        if self.estimates:
            lines.append(f"estimates: {_listed(_estimates_text(self.estimates))}")
        if self.standard_error is not None:
            lines.append(f"{simulation(self, self.runs)}, standard error {self.standard_error:.2g}")
        return "\n".join(lines)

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
        return _draw.band(ax, self.lower, self.upper, _caption(self), style)


@dataclass(frozen=True, eq=False)
class EcdfBand:
    """The result of :func:`ecdf_band`: ``lower[k] <= F(t) <= upper[k]`` from ``x[k]`` to the next.

    ``x`` holds the distinct data in order. Before the first, F is between 0 and ``upper_start``.
    ``name`` is that of the data, if they had one.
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
    name: str | None = field(default=None, repr=False)

    def quantile(self, p: ArrayLike) -> Quantiles:
        """The sample's quantiles, each with the interval that the band gives it.

        The intervals hold for all ``p`` at once. An end that the data cannot bound is infinite, or
        missing for dates and durations.

        Examples
        --------
        >>> ecdf_band(np.arange(1.0, 101), statistic="ks").quantile(0.5)
        Quantiles(estimate=50.0, lower=37.0, upper=64.0)
        """
        levels = _convert.array("p", p)
        call = Call("ecdf_quantiles").array("p", levels.ravel())
        call.array("ecdf", self.ecdf).array("lower", self.lower).array("upper", self.upper)
        rows = call.number("upper_start", self.upper_start).run()
        x = _with_ends(self.x)
        places = (rows[key].astype(np.intp) + 1 for key in Quantiles._fields)
        found = [x[place].reshape(levels.shape) for place in places]
        return Quantiles(*(v.item() if v.dtype == float and not v.ndim else v[()] for v in found))

    def to_frame(self) -> DataFrame:
        """The columns ``x``, ``ecdf``, ``lower`` and ``upper``, as a pandas data frame."""
        return frame(self, ["x", "ecdf", "lower", "upper"])

    def plot(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draw the eCDF in its band, as :meth:`Band.plot` draws."""
        return _draw.ecdf(ax, self, _caption(self), style)


def built(kind: type[_Result], results: dict[str, Any]) -> _Result:
    """A result from those entries of the engine's reply that are its fields."""
    _convert_counts(results)
    return kind(**{key: results[key] for key in results.keys() & kind.__annotations__.keys()})


_GOF_DEFAULTS = {each.name: each.default for each in fields(GofResult)}


def gof_result(results: dict[str, Any]) -> GofResult:
    """A test's result from the engine's reply."""
    if "estimates" in results:
        estimates = results["estimates"].tolist()
        results["estimates"] = dict(zip(results.pop("parameters"), estimates, strict=True))
    _convert_counts(results)
    # The constructor of a frozen class would take a tenth of a small test's time.
    result = object.__new__(GofResult)
    result.__setstate__(_GOF_DEFAULTS | results)
    return result


def _convert_counts(results: dict[str, Any]) -> None:
    for key in ("n", "n2", "runs"):
        if (count := results.get(key)) is not None:
            results[key] = int(count) if type(count) is float else count.astype(np.int64)
    if "bootstrap" in results:
        results["bootstrap"] = bool(results["bootstrap"])


def heading(result: Any, noun: str) -> list[str]:
    """The lines that say what a test or a table of them has tested."""
    name, null = result.statistic_name, result.null
    title = result.statistic_title or _title(name)
    first = f"{title} {noun}" + (f" ({name})" if name not in title.split() else "")
    if result.n2 is not None:
        first, null = f"two-sample {first}", "x and y have the same distribution"
        null += f", rounded to {result.resolution:g}" if result.resolution else ""
    lines = [f"{first[0].upper()}{first[1:]}, {result.alternative}"]
    return [*lines, f"null: {null}"] if null else lines


def simulation(result: Any, runs: int | None) -> str:
    """The line that says how a p-value was simulated."""
    kind = " of a parametric bootstrap" if result.bootstrap else ""
    return f"p-value simulated in {runs} runs{kind}"


def cell_text(value: Any) -> str:
    """A number to six digits; anything else as it prints."""
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def _estimates_text(estimates: dict[str, float]) -> dict[str, str]:
    """A location that is mere rounding error, such as the mean of residuals, shows as 0."""
    noise = 1e-10 * next((estimates[key] for key in ("sd", "scale") if key in estimates), 0)
    return {
        name: "0" if name in ("mean", "loc") and abs(value) < noise else cell_text(value)
        for name, value in estimates.items()
    }


def _listed(values: dict[str, str]) -> str:
    return ", ".join(f"{name}={text}" for name, text in values.items())


def _title(statistic: str) -> str:
    return str(Call("title").text("statistic", statistic).run()["title"])


def _caption(band: Band | EcdfBand) -> str:
    call = Call("title").text("statistic", band.statistic).number("alpha", band.alpha)
    return str(call.run()["caption"])


def _with_ends(x: NDArray[Any]) -> NDArray[Any]:
    """Sorted data between what stands for -inf and inf."""
    if _convert.kind_of(x) == "numbers":
        ends = np.array([-np.inf, np.inf], float if x.dtype.kind == "f" else object)
    else:
        ends = np.full(2, None, x.dtype if x.dtype.kind in "Mm" else object)
    return np.concatenate([ends[:1], x, ends[1:]])


def pvalue_text(pvalue: float, log_pvalue: float, layout: str = "") -> str:
    """A p-value as it is, such as 3.1e-1429."""
    if pvalue < _FLOOR and math.isnan(log_pvalue):
        return f"<{_FLOOR}"
    if pvalue >= _FLOOR or not math.isfinite(log_pvalue):
        return format(pvalue, layout)
    call = Call("pvalue_texts").number("log", log_pvalue).number("digits", 4)
    return str(call.run()["texts"][0])


def pandas() -> Any:
    """The module, which is optional."""
    try:
        import pandas as pd
    except ImportError:
        raise ImportError("data frames need pandas: pip install pandas") from None
    return pd


def frame(result: Any, columns: Sequence[str], index: Any = None) -> DataFrame:
    """Fields of a result as a pandas data frame."""
    return pandas().DataFrame({name: getattr(result, name) for name in columns}, index)
