"""Q-Q and P-P plots with a simultaneous band."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Literal

from numpy.typing import ArrayLike

from . import _convert, _draw
from ._distribution import add_distribution
from ._options import omits
from ._statistic import CustomStatistic, StatisticOptions

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def qq_plot(x: ArrayLike, dist: Any = None, *, ax: Axes | None = None, **options: Any) -> Axes:
    """Plot sorted data against the null's quantiles, in a simultaneous band.

    Points outside the band are red triangles; there is one exactly when :func:`gof_test` with the
    same statistic rejects. Points that would overlap completely are drawn once.

    Parameters
    ----------
    x, dist, args, nan_policy
        As in :func:`gof_test`, for a continuous null.
    alpha, statistic, alternative, k0, k1, s, tmin
        As in :func:`band`.
    log10
        Show probabilities as ``-log10(p)``.
    detrend
        Subtract the expected value, which lays the band flat.
    ax
        The matplotlib Axes to draw on and return; by default the current one.

    Examples
    --------
    >>> p = np.random.default_rng(1).random(1000) ** 1.1
    >>> ax = qq_plot(p, log10=True)
    """
    return _plot(ax, x, dist, False, **options)


def pp_plot(x: ArrayLike, dist: Any = None, *, ax: Axes | None = None, **options: Any) -> Axes:
    """As :func:`qq_plot`, with the null's cdf at the data in place of the data.

    Examples
    --------
    >>> x = np.random.default_rng(1).standard_t(5, size=500)
    >>> ax = pp_plot(x, "norm", detrend=True)
    """
    return _plot(ax, x, dist, True, **options)


def _plot(
    ax: Axes | None,
    x: ArrayLike,
    dist: Any,
    pp: bool,
    /,
    *,
    args: Sequence[Any] = (),
    alpha: float = 0.05,
    statistic: str | CustomStatistic = "mn",
    alternative: str | None = None,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    log10: bool = False,
    detrend: bool = False,
    nan_policy: Literal["raise", "omit"] = "raise",
) -> Axes:
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("plot_points")
    call.number("alpha", alpha).flags(pp=pp, log10=log10, detrend=detrend, omit=omits(nan_policy))
    results = add_distribution(call, "dist", dist, args).array("x", _convert.vector("x", x)).run()
    names = ("expected", "observed", "lower", "upper", "outside", "limits")
    return _draw.points(ax, [results[name] for name in names], detrend, results["scale"])
