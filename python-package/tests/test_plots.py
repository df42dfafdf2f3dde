"""What the plots put on their Axes."""

import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_rgba_array
from matplotlib.dates import date2num
from matplotlib.figure import Figure
from scipy import stats

import noncross


def drawn(plot, *args, **options):
    ax = Figure().subplots()
    assert plot(*args, ax=ax, **options) is ax
    _, inside, outside = ax.collections
    return np.asarray(inside.get_offsets()), np.asarray(outside.get_offsets())


@pytest.mark.parametrize("plot", [noncross.qq_plot, noncross.pp_plot])
def test_a_point_stands_out_exactly_when_the_test_rejects(plot):
    verdicts = set()
    for seed in range(12):
        x = np.random.default_rng(seed).normal(0.25, size=60)
        inside, outside = drawn(plot, x, "norm")
        rejects = noncross.gof_test(x, "norm", statistic="mn").pvalue <= 0.05
        assert (len(outside) > 0) == rejects
        assert len(inside) + len(outside) == 60
        verdicts.add(rejects)
    assert verdicts == {True, False}


def test_the_scales():
    p, expected = np.array([0.1, 0.5, 0.8]), np.array([0.25, 0.5, 0.75])
    inside, _ = drawn(noncross.qq_plot, p, log10=True)
    np.testing.assert_allclose(inside.T, -np.log10([expected, p]))
    inside, _ = drawn(noncross.qq_plot, p, "norm", detrend=True)
    np.testing.assert_allclose(inside[:, 1], p - stats.norm.ppf(expected))


def test_many_points_are_thinned_but_the_extremes_stay():
    p = np.r_[0, 1e-30, np.random.default_rng(1).random(100_000)]
    inside, outside = drawn(noncross.qq_plot, p, log10=True)
    assert len(inside) < 10_000
    assert outside[0, 1] > outside[1, 1] == pytest.approx(30)


def test_bands_draw_within_finite_limits():
    for band in (noncross.band(9, statistic="hc", dist="norm"), noncross.ecdf_band([1, 2, np.inf])):
        ax = band.plot(Figure().subplots())
        assert np.isfinite(ax.collections[0].get_paths()[0].vertices).all()


def test_the_data_set_the_limits_and_a_second_plot_widens_them():
    x = np.random.default_rng(1).standard_cauchy(200)
    ax = noncross.qq_plot(x, "cauchy", ax=Figure().subplots())
    margin = 0.05 * np.ptp(x)
    np.testing.assert_allclose(ax.get_ylim(), [x.min() - margin, x.max() + margin])
    noncross.qq_plot(x / 100 + 1000, "cauchy", args=(1000, 0.01), ax=ax)
    assert ax.get_ylim()[0] < x.min() < 1000 < ax.get_ylim()[1]
    assert ax.get_xlabel() == "Expected quantile"
    bands, points = ax.collections[::3], ax.collections[1::3]
    assert max(band.zorder for band in bands) < min(part.zorder for part in points)


def test_an_infinite_height_is_marked_inside_the_frame():
    ax = noncross.qq_plot([0, 0.2, 0.5], log10=True, ax=Figure().subplots())
    note, _ = ax.texts
    assert note.get_text() == "off the scale"
    assert -np.log10(noncross.band(3).lower[0]) < note.xy[1] < ax.get_ylim()[1]


@pytest.mark.parametrize("dist", ["norm", stats.norm, stats.norm(), stats.norm.cdf])
def test_the_axis_names_the_null_and_a_forgotten_fit_is_pointed_out(dist):
    with pytest.warns(UserWarning, match="fit=True"):
        ax = noncross.qq_plot(np.arange(30, 40), dist, ax=Figure().subplots())
    assert ax.get_xlabel() == "Expected quantile: normal with mean 0 and sd 1"


@pytest.mark.filterwarnings("error")
def test_given_parameters_are_named_and_raise_no_warning():
    ax = noncross.pp_plot(np.arange(30, 40), stats.chi(2, scale=5), ax=Figure().subplots())
    assert ax.get_xlabel() == "Expected p: chi(2, scale=5)"


def test_a_plot_says_its_statistic_and_level_and_names_its_data():
    x, y = pd.Series([0.1, 0.5, 0.7], name="before"), pd.DataFrame({"after": [0.2, 0.3]})
    axes = Figure().subplots(4)
    noncross.qq_plot(x, alpha=0.1, statistic="ks", ax=axes[0])
    noncross.qq_plot(x, y=y, alpha=0.1, statistic="ks", detrend=True, ax=axes[1])
    noncross.ecdf_band(x, 0.1, "ks").plot(axes[2])
    noncross.band(5, 0.1, "ks").plot(axes[3])
    for ax in axes:
        assert ax.texts[0].get_text() == "90% simultaneous band:\nKolmogorov-Smirnov (ks)"
    assert axes[0].get_ylabel() == "Observed p: before"
    assert axes[1].get_ylabel() == "Quantile of y minus that of x:\nafter - before"
    assert (axes[1].get_xlabel(), axes[2].get_xlabel()) == ("Quantile of x: before", "x: before")


def test_groups_on_one_axes_take_the_next_colour_each():
    ax, steps = Figure().subplots(2)
    for k in range(3):
        noncross.qq_plot([0.1, 0.5, 0.7], label=k, ax=ax)
        noncross.ecdf_band([1, k]).plot(steps)
    expected = to_rgba_array(["C0", "C1", "C2"])
    np.testing.assert_array_equal([c.get_facecolor()[0] for c in ax.collections[1::3]], expected)
    np.testing.assert_array_equal(to_rgba_array([c.get_color() for c in steps.lines]), expected)
    for bands in (ax.collections[::3], steps.collections[::2]):
        np.testing.assert_array_equal([c.get_facecolor()[0, :3] for c in bands], expected[:, :3])
    assert len(ax.texts) == 1


@pytest.mark.parametrize("detrend", [False, True])
def test_of_two_samples_the_line_is_marked_where_it_leaves_the_band(detrend):
    x, y = np.random.default_rng(1).normal([[0], [1]], size=(2, 80))
    ax = noncross.qq_plot(x, y=y, detrend=detrend, ax=Figure().subplots())
    band, points, marks = ax.collections
    at = marks.get_offsets()
    assert len(points.get_offsets()) == 80 > len(at) > 0
    np.testing.assert_array_equal(at[:, 1], 0 if detrend else at[:, 0])
    assert not band.get_paths()[0].contains_points(at).any()
    assert ax.get_ylim()[0] < at[:, 1].min()


def test_styles_reach_the_points_and_the_band():
    ax = Figure().subplots()
    noncross.qq_plot([0.9, 0.1, 0.5], ax=ax, c=["r", "g", "b"], ms=5, fill="pink", label="mine")
    band, inside, _ = ax.collections
    np.testing.assert_array_equal(inside.get_facecolor(), to_rgba_array(["g", "b", "r"]))
    np.testing.assert_array_equal(band.get_facecolor(), to_rgba_array("pink"))
    assert inside.get_sizes() == [25]
    assert ax.get_legend_handles_labels()[1] == ["simultaneous band", "mine"]
    ax = noncross.band(5).plot(Figure().subplots(), color="red", alpha=0.5)
    np.testing.assert_array_equal(ax.collections[0].get_facecolor(), [[1, 0, 0, 0.5]])
    ax = noncross.ecdf_band([1, 2]).plot(Figure().subplots(), color="red", lw=3)
    assert (ax.lines[0].get_color(), ax.lines[0].get_linewidth()) == ("red", 3)


def test_a_wrong_keyword_names_the_public_function():
    with pytest.raises(TypeError, match="colour is not an argument of qq_plot; did you mean color"):
        noncross.qq_plot([0.5], colour="red")
    with pytest.raises(TypeError, match="of pp_plot; did you mean statistic"):
        noncross.pp_plot([0.5], stat="ks")
    with pytest.raises(ValueError, match="markersize"):
        noncross.qq_plot([0.5], s=10)


def test_one_column_and_dates_are_ordinary_input():
    p = np.array([0.1, 0.5, 0.8])
    for column in (p[:, None], pd.DataFrame({"p": p})):
        np.testing.assert_array_equal(drawn(noncross.qq_plot, column)[0][:, 1], p)
    start, day = np.datetime64("2020-01-01"), np.timedelta64(1, "D")
    dates = start + np.array([5, 20, 32]) * day

    def cdf(q):
        return np.clip((q - start) / (40 * day), 0, 1)

    inside, _ = drawn(noncross.qq_plot, dates, cdf)
    np.testing.assert_allclose(inside - date2num(start), [[10, 5], [20, 20], [30, 32]])
    np.testing.assert_allclose(drawn(noncross.pp_plot, dates, cdf)[0][:, 1], [0.125, 0.5, 0.8])
    shift, _ = drawn(noncross.qq_plot, dates, y=dates + 3 * day, detrend=True)
    np.testing.assert_allclose(shift.T, [date2num(dates), [3, 3, 3]])
    ax = noncross.ecdf_band(dates).plot(Figure().subplots())
    np.testing.assert_allclose(ax.dataLim.intervalx, date2num(dates[[0, -1]]))


def test_a_band_never_stretches_limits_that_are_computed_again():
    dates = pd.Series(pd.date_range("2021-03-01", periods=30, tz="Europe/Paris"))
    span = date2num(dates.to_numpy(object)[[0, -1]])
    ax = noncross.qq_plot(dates, y=dates, ax=Figure().subplots())
    np.testing.assert_allclose(ax.dataLim.intervaly, span, rtol=1e-12)
    ax.relim()
    np.testing.assert_allclose(ax.dataLim.intervaly, span, rtol=1e-12)
    ax = noncross.ecdf_band([1, 2, np.inf]).plot(Figure().subplots())
    ax.relim()
    assert list(ax.dataLim.intervalx) == [1, 2]


def test_even_ranks_lie_on_the_line_of_the_rank_plot():
    ranks = np.repeat(np.arange(10), 100)
    inside, outside = drawn(noncross.pp_plot, ranks, stats.randint(0, 10), detrend=True)
    np.testing.assert_allclose(inside.T, [np.arange(1, 11) / 10, np.zeros(10)], atol=1e-15)
    assert len(outside) == len(drawn(noncross.qq_plot, ranks, stats.randint(0, 10))[1]) == 0


def test_top_hits_are_drawn_in_their_places_at_any_size():
    p = (np.arange(1000) + 0.5) / 1e5
    inside, outside = drawn(noncross.qq_plot, p, total=1e5)
    np.testing.assert_allclose(inside.T, [np.arange(1, 1001) / 100_001, p])
    _, outside = drawn(noncross.qq_plot, [2, 1000, 1], total=100, neglog10=True)
    np.testing.assert_allclose(outside, [[np.log10(101), 1000]])


def test_a_fitted_null_is_named_with_its_estimates():
    ax = noncross.qq_plot([1, 2, 4, 5, 8], "norm", fit=True, runs=999, ax=Figure().subplots())
    assert ax.get_xlabel() == "Expected quantile: fitted normal with mean 4 and sd 2.739"


@pytest.mark.parametrize(
    ("plot", "options", "named"),
    [
        (noncross.pp_plot, {"y": [1, 2]}, "y"),
        (noncross.qq_plot, {"y": [1, 2], "dist": "norm"}, "dist"),
        (noncross.qq_plot, {"y": [1, 2], "log10": True}, "log10"),
        (noncross.qq_plot, {"y": [1, 2], "total": 9}, "total"),
        (noncross.qq_plot, {"y": [1, 2], "neglog10": True}, "neglog10"),
        (noncross.qq_plot, {"y": [1, 2], "fit": True}, "fit"),
        (noncross.qq_plot, {"weight": 0.5}, "weight"),
        (noncross.qq_plot, {"statistic": "kuiper"}, "kuiper"),
        (noncross.pp_plot, {"dist": stats.poisson(1), "log10": True}, "log10"),
        (noncross.pp_plot, {"dist": stats.poisson(1), "total": 9}, "total"),
    ],
)
def test_what_is_not_built_is_refused_by_name(plot, options, named):
    with pytest.raises(ValueError, match=rf"\b{named}\b"):
        plot([0, 1], ax=Figure().subplots(), **options)
