"""Q-Q and P-P plots with a simultaneous band."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from . import _convert, _data, _draw, _style
from ._axis import Levels
from ._call import Call
from ._convert import Floats
from ._distribution import add_distribution, has_default_parameters
from ._options import RUNS, add_data_options, add_fit
from ._statistic import UNSET, StatisticOptions

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def qq_plot(x: ArrayLike, dist: Any = None, *, ax: Axes | None = None, **options: Any) -> Axes:
    """Plot sorted data against the null's quantiles, or a second sample, in a simultaneous band.

    Points outside the band are red triangles; there is one exactly when :func:`gof_test` with the
    same statistic rejects. The data set the limits of the axes. An infinite value is ringed and
    marked "off the scale". Of many points, those that would overlap are drawn once.

    The lower right corner names the statistic and the level: the default is ``"mn"``, while that
    of the tests is ``"ks"``. Several plots on one Axes take the next colour each.

    Parameters
    ----------
    x, dist, args, atoms, fit, runs, seed, total, neglog10, nan_policy, resolution, counts
        As in :func:`gof_test`. With ``total``, only the given points are drawn.
    y
        A second sample in place of ``dist``, whose quantiles are drawn against those of ``x``. The
        band inverts :func:`two_sample_test` and lies around the points. The samples differ where
        the line y = x leaves it, and there the line has red marks.
    alpha, statistic, alternative, k0, k1, s, tmin
        As in :func:`band`: ``alpha`` is the level, and the statistic is ``"mn"`` by default.
    weight
        As in :func:`two_sample_test`.
    log10
        Show probabilities as ``-log10(p)``; the default with ``neglog10``.
    detrend
        Subtract the expected value, which lays the band flat. With ``y`` this is the shift
        function.
    ax
        The matplotlib Axes to draw on and return; by default the current one.
    color, marker, markersize, edgecolor, facecolor, label, zorder, cmap, rasterized
        The style of the points, as in matplotlib. A colour or size may have an entry for each
        datum. One ``color`` tints the band too, and takes the place of red.
    fill, linestyle, linewidth
        The colour of the band, and the style of the reference line.

    Examples
    --------
    >>> rng = np.random.default_rng(1)
    >>> ax = qq_plot(rng.normal(10, 2, 200), "norm", fit=True)
    >>> ax = qq_plot(rng.random(1000) ** 1.1, log10=True, color="C1")
    >>> ax = qq_plot(rng.normal(size=80), y=rng.normal(1, size=60), detrend=True)
    """
    return _plot("qq_plot", ax, x, dist, options)


def pp_plot(x: ArrayLike, dist: Any = None, *, ax: Axes | None = None, **options: Any) -> Axes:
    """As :func:`qq_plot`, with the null's cdf at the data in place of the data.

    For a null with atoms it draws the eCDF at the atoms against the null's cdf. With ``detrend``
    that is the rank plot of simulation-based calibration.

    Examples
    --------
    >>> rng = np.random.default_rng(1)
    >>> ax = pp_plot(rng.standard_t(5, size=500), "norm", detrend=True)
    >>> ax = pp_plot(rng.integers(100, size=500), "randint", args=(0, 100), detrend=True)
    """
    return _plot("pp_plot", ax, x, dist, options)


@dataclass
class _Options:
    """The keywords of a plot that are no style."""

    y: Any = None
    args: Any = ()
    atoms: Any = None
    fit: Any = False
    runs: int = RUNS
    seed: int = 0
    alpha: float | None = None
    statistic: Any = UNSET
    alternative: str | None = None
    k0: int = 1
    k1: int | None = None
    s: float | None = None
    tmin: float = 0
    weight: Any = 0
    total: int | None = None
    neglog10: bool = False
    log10: bool | None = None
    detrend: bool = False
    nan_policy: str = "raise"
    resolution: float | None = None
    counts: Any = None


def _plot(function: str, ax: Axes | None, x: Any, dist: Any, keywords: dict[str, Any]) -> Axes:
    names = [field.name for field in fields(_Options)]
    given = _Options(**{name: keywords.pop(name) for name in names if name in keywords})
    style = _style.checked(function, keywords, _style.POINT_KEYWORDS, ["x", "dist", "ax", *names])
    if given.s is not None and given.statistic in (UNSET, "mn"):
        raise ValueError('s is only for the statistic "phi"; the size of the points is markersize')
    if np.iterable(dist) and not isinstance(dist, str):
        raise TypeError(
            "dist must be a name, a distribution or a function; "
            "give a second sample by name, as in qq_plot(x, y=y)"
        )
    pp = function == "pp_plot"
    call = _call(given, pp).flags(standard=has_default_parameters(dist, given.args))
    samples, counts, null, levels = _read(call, x, dist, given, pp)
    for name, values in zip("xy", samples, strict=False):
        call.array(name, values)
    plot = add_distribution(call, "dist", null, given.args, given.atoms, given.fit).run()
    plot["two_samples"] = given.y is not None
    ax = _draw.axes(ax)
    _draw.label(ax, *_labels(plot, x, given))
    if levels is not None:
        levels.mark(ax.xaxis)
        levels.mark(ax.yaxis, given.detrend)
    _draw.points(ax, plot, style, -samples[0] if given.neglog10 else samples[0], counts)
    return ax


def _call(given: _Options, pp: bool) -> Call:
    statistic = StatisticOptions(*(getattr(given, name) for name in StatisticOptions._fields))
    call = statistic.call("plot_points").option("alpha", given.alpha)
    if given.log10 is not None:
        call.number("log10", float(_convert.flag("log10", given.log10)))
    add_data_options(call, given.nan_policy, given.total, given.neglog10)
    return add_fit(call, given.fit, given.runs, given.seed).flags(pp=pp, detrend=given.detrend)


def _read(
    call: Call, x: Any, dist: Any, given: _Options, pp: bool
) -> tuple[list[Floats], Floats | None, Any, Levels | None]:
    """The samples, the counts of x and the null, on the scale of the axes.

    The last result holds the data's levels if they are no numbers.
    """
    if given.y is None:
        sample = _data.single("x", x, given.counts)
        call.option("resolution", given.resolution)
        counts = _data.add_counts(call, "x", sample, given.counts)
        samples, null, restore = _data.for_null(
            [("x", sample)], dist, given.atoms, given.fit, given.resolution
        )
    else:
        null, (samples, restore) = dist, _data.two(call, x, given.y, given.counts, given.resolution)
        counts = _convert.optional("counts", given.counts and given.counts[0])
    if restore is None or pp:
        return samples, counts, null, None
    levels = Levels.of(samples, restore)
    if given.y is None:
        null = levels.on_positions(getattr(dist, "cdf", dist))
    return [levels.placed(ranks) for ranks in samples], counts, null, levels


def _labels(plot: Mapping[str, Any], x: Any, given: _Options) -> tuple[str, str]:
    """Each says what its axis measures, and after a colon of which data or null."""

    def label(measure: str, subject: str | None) -> str:
        return f"{measure}: {subject}" if subject else measure

    name = _data.name_of(x)
    if given.y is None:
        observed = f"Observed {'minus expected ' * given.detrend}{plot['scale']}"
        return label(f"Expected {plot['scale']}", plot.get("null")), label(observed, name)
    other = _data.name_of(given.y)
    if given.detrend and name != other:
        other = f"{other or 'y'} - {name or 'x'}"
    up = "Quantile of y" + " minus that of x" * given.detrend
    return label("Quantile of x", name), label(up, other)
