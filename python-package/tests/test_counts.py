"""Frequency tables and rounded data, in Python's own containers."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure
from scipy import stats

import noncross

pytestmark = pytest.mark.filterwarnings("error::noncross.NoncrossWarning")

X = np.random.default_rng(1).poisson(3, 60)
Y = np.random.default_rng(2).poisson(4, 45)


def tables(x):
    counted = pd.Series(x, name="visits").value_counts()
    frame = pl.Series("visits", x).value_counts()
    return [
        np.unique(x, return_counts=True),
        (range(x.max() + 3), np.bincount(x, minlength=x.max() + 3)),
        (counted.index, counted),
        (counted.reset_index()["visits"], counted.reset_index()[["count"]]),
        (frame["visits"], frame["count"]),
    ]


@pytest.mark.parametrize("k", range(5))
def test_a_table_gives_the_results_of_its_data(k):
    (x, of_x), (y, of_y) = tables(X)[k], tables(Y)[k]
    null = stats.poisson(3)
    assert noncross.gof_test(x, null, counts=of_x) == noncross.gof_test(X, null)
    for statistic in ("ks", "mn", "kuiper"):
        raw = noncross.two_sample_test(X, Y, statistic=statistic)
        assert noncross.two_sample_test(x, y, counts=(of_x, of_y), statistic=statistic) == raw
        assert noncross.two_sample_test(X, y, counts=[None, of_y], statistic=statistic) == raw
    band = noncross.ecdf_band(x, counts=of_x)
    pd.testing.assert_frame_equal(band.to_frame(), noncross.ecdf_band(X).to_frame())


def test_dates_and_categories_may_be_counted():
    grades = pd.Series(pd.Categorical(X.clip(0, 4), range(6), ordered=True))
    for x in (grades, pd.Series(np.datetime64("2024-01-01") + X.astype("m8[D]"))):
        first, second = x[:30].value_counts(), x[30:].value_counts()
        found = noncross.two_sample_test(first.index, second.index, counts=(first, second))
        assert found == noncross.two_sample_test(x[:30], x[30:])


def test_two_billion_coins_follow_the_binomial():
    n, heads = 2_000_000_000, 1_000_070_000
    found = noncross.gof_test([0, 1], "binom", args=(1, 0.5), counts=[n - heads, heads])
    assert found.n == n
    assert found.pvalue == pytest.approx(2 * stats.binom.sf(heads - 1, n, 0.5), rel=1e-9)


def test_a_style_follows_the_counted_values():
    ax = noncross.qq_plot(
        [2, 5, 1], stats.poisson(2), counts=[2, 0, 1], c=["r", "g", "b"], ax=Figure().subplots()
    )
    points = ax.collections[1]
    colours = [{1: "b", 2: "r"}[height] for _, height in points.get_offsets()]
    assert set(colours) == {"b", "r"}
    np.testing.assert_array_equal(points.get_facecolor(), to_rgba_array(colours))


@pytest.mark.parametrize("dist", [stats.norm(3, 2), stats.laplace(3, 1)])
def test_a_resolution_makes_the_null_that_of_the_intervals(dist):
    grid = np.arange(-120, 121) / 2
    masses = np.where(grid < 3, np.diff(dist.cdf([grid - 0.25, grid + 0.25]), axis=0)[0], 0)
    masses += np.where(grid >= 3, dist.sf(grid - 0.25) - dist.sf(grid + 0.25), 0)
    listed = stats.rv_discrete(values=(grid, masses))

    def results(dist, **options):
        band = noncross.band(20, dist=dist, **options)
        return np.hstack(
            [
                tuple(noncross.gof_test(X / 2 + 1, dist, **options)),
                noncross.gof_tests([X / 2, Y], dist, **options).pvalue,
                noncross.pvalue(0.21, 20, dist=dist, **options),
                noncross.threshold(0.05, 20, dist=dist, **options),
                band.lower,
                band.upper,
            ]
        )

    np.testing.assert_allclose(results(dist, resolution=0.5), results(listed), rtol=1e-9)
    size = noncross.gof_power(20, dist, dist, resolution=0.5)
    assert size == pytest.approx(noncross.gof_power(20, listed, listed), rel=1e-9)


def test_two_samples_are_rounded_before_they_are_compared():
    expected = noncross.two_sample_test(X, Y)
    assert tuple(noncross.two_sample_test(X + 0.3, Y - 0.2, resolution=1)) == tuple(expected)
    assert noncross.two_sample_tests([X + 0.3], [Y], resolution=1).pvalue == [expected.pvalue]


def test_kuiper_of_two_samples_counts_permutations():
    def kuiper(x, y):
        return sum(stats.ks_2samp(x, y, side, "asymp").statistic for side in ("less", "greater"))

    x, y = [1, 1, 2, 6, 7], [2, 3, 4, 4]
    expected = stats.permutation_test((x, y), kuiper, alternative="greater", vectorized=False)
    found = noncross.two_sample_test(x, y, statistic="kuiper")
    assert tuple(found) == pytest.approx((expected.statistic, expected.pvalue), rel=1e-12)
