"""What the plots put on their Axes."""

import numpy as np
import pytest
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
