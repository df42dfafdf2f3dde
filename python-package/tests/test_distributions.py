"""SciPy's distributions, and SciPy as a peer."""

import itertools
import math
import statistics

import numpy as np
import pytest
from scipy import special, stats

import noncross

SIDES = ["two-sided", "greater", "less"]


@pytest.mark.parametrize("alternative", SIDES)
@pytest.mark.parametrize("n", [1, 7, 60, 140])
def test_ks_agrees_with_scipy_where_that_is_exact(n, alternative):
    x = np.random.default_rng(n).normal(0.9, 2, size=n)
    ours = noncross.gof_test(x, "norm", args=(1, 2), alternative=alternative)
    theirs = stats.kstest(x, stats.norm(1, 2).cdf, alternative=alternative, method="exact")
    assert tuple(ours) == pytest.approx(tuple(theirs), rel=1e-10)
    assert ours.location == theirs.statistic_location or n == 1


def test_every_way_to_give_a_distribution_agrees():
    x = [-0.4, 0.3, 2.2]
    expected = noncross.gof_test(stats.norm.cdf(x, 1, 2)).pvalue
    for dist, args in [
        (stats.norm, (1, 2)),
        (stats.norm.cdf, (1, 2)),
        (stats.norm(1, 2), ()),
        (stats.Normal(mu=1, sigma=2), ()),
        (statistics.NormalDist(1, 2), ()),
        (lambda t, mean: (1 + math.erf((t - mean) / math.sqrt(8))) / 2, (1,)),
    ]:
        assert noncross.gof_test(x, dist, args=args).pvalue == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("statistic", ["ks", "hc", "bj", "mn"])
@pytest.mark.parametrize("x", [[12.0], [-0.3, 0.1, 0.8, 12.0]])
def test_both_tails_keep_their_digits(x, statistic):
    up, down = (
        noncross.gof_test(sign * np.array(x), "norm", statistic=statistic, alternative="two-sided")
        for sign in (1, -1)
    )
    assert up.pvalue > 0
    assert tuple(up) == pytest.approx(tuple(down), rel=1e-11, abs=0)
    assert up.location == -down.location


@pytest.mark.parametrize("dist", [stats.norm.pdf, stats.norm.sf, np.sin, lambda x: 0.5])
def test_what_is_no_cdf_is_refused(dist):
    with pytest.raises(ValueError, match="dist is not a cdf"):
        noncross.gof_test([-2, -1], dist)


@pytest.mark.parametrize("alternative", SIDES)
@pytest.mark.parametrize(
    "dist", [stats.poisson(1.3), stats.geom(0.6, loc=-1), stats.Binomial(n=4, p=0.3)]
)
def test_discrete_nulls_agree_with_enumeration(dist, alternative):
    support = np.arange(40)
    samples = np.array(list(itertools.product(support, repeat=3)))
    gaps = (samples[:, :, None] <= support).mean(axis=1) - dist.cdf(support)
    gaps = {"greater": gaps, "less": -gaps, "two-sided": abs(gaps)}[alternative]
    distances = np.maximum(gaps.max(axis=1), 0)
    chances = dist.pmf(support)[samples].prod(axis=1)
    for x in ([0, 0, 0], [0, 1, 3], [2, 2, 4], [1, 1, 2]):
        result = noncross.gof_test(x, dist, alternative=alternative)
        observed = distances[np.ravel_multi_index(x, (40,) * 3)]
        assert result.statistic == pytest.approx(observed, abs=1e-14)
        assert result.pvalue == pytest.approx(chances[distances >= observed - 1e-13].sum(), 1e-10)


def test_mn_bounds_are_beta_quantiles():
    n = 50_000
    band = noncross.band(n, dist="expon")
    i = np.arange(1, n + 1)
    levels = special.betainc(i, n + 1 - i, stats.expon.cdf(band.lower))
    np.testing.assert_allclose(levels, band.threshold, rtol=1e-10)
    levels = special.betainc(n + 1 - i, i, stats.expon.sf(band.upper))
    np.testing.assert_allclose(levels, band.threshold, rtol=1e-10)


def test_power_against_a_sparse_mixture_matches_simulation():
    def mixture(x):
        return 0.97 * stats.norm.cdf(x) + 0.03 * stats.norm.cdf(x - 2.5)

    n, runs = 150, 4000
    options = {"statistic": "mn", "alternative": "less"}
    power = noncross.gof_power(n, mixture, "norm", **options)
    rng = np.random.default_rng(2)
    x = np.sort(rng.normal(size=(runs, n)) + 2.5 * (rng.random((runs, n)) < 0.03))
    rejected = (x > noncross.band(n, dist="norm", **options).upper).any(axis=1).mean()
    assert rejected == pytest.approx(power, abs=4 * 0.5 / math.sqrt(runs))


def test_an_ecdf_band_covers_the_cdf_at_its_level():
    rng = np.random.default_rng(3)
    covered = 0
    for _ in range(1500):
        band = noncross.ecdf_band(rng.random(12), 0.3)
        starts, ends = np.r_[0, band.x], np.r_[band.x, 1]
        above_lower = np.r_[0, band.lower] <= starts
        covered += (above_lower & (ends <= np.r_[band.upper_start, band.upper])).all()
    assert covered / 1500 == pytest.approx(0.7, abs=4 * math.sqrt(0.21 / 1500))


def test_parameters_may_be_named():
    x = [20, 31, 60]
    named = noncross.gof_test(x, "norm", args={"loc": 35, "scale": 14})
    assert named == noncross.gof_test(x, stats.norm(35, 14))
    counts = noncross.gof_test(x, "poisson", args={"mu": 30, "loc": 2})
    assert counts == noncross.gof_test(x, stats.poisson(30, 2))


def test_a_formula_need_hold_only_on_its_support():
    x = [1.2, 1.5, 4]
    expected = stats.kstest(x, lambda q: 1 - 1 / q**2)
    assert tuple(noncross.gof_test(x, lambda q: 1 - 1 / q**2)) == pytest.approx(tuple(expected))


@pytest.mark.parametrize(
    ("dist", "args", "text"),
    [
        ("pois", (3,), 'did you mean "poisson"'),
        ("Normal", (), 'did you mean "norm"'),
        ("pnorm", (), 'did you mean "norm"'),
        ("gamma", (), "takes the parameters a, loc, scale"),
        (stats.norm(), (1, 2), "has its parameters already"),
        (stats.norm.ppf, (), "not a quantile function"),
        (stats.norm([0, 1]), (), "a single distribution"),
        ([0.2, 0.4], (), "two_sample_test"),
    ],
)
def test_a_wrong_distribution_says_what_to_give(dist, args, text):
    with pytest.raises((TypeError, ValueError), match=text):
        noncross.gof_test([0.1, 0.5], dist, args=args)


def test_a_quantile_function_is_not_believed_against_the_cdf():
    class Careless:
        cdf = staticmethod(stats.norm.cdf)
        ppf = staticmethod(stats.logistic.ppf)

    right = noncross.band(30, dist="norm")
    np.testing.assert_allclose(noncross.band(30, dist=Careless).lower, right.lower, rtol=1e-9)
    powers = [noncross.gof_power(30, stats.norm(0.4), dist) for dist in (Careless, "norm")]
    assert powers[0] == pytest.approx(powers[1], rel=1e-10)


@pytest.mark.parametrize("far", [-40, 40])
def test_a_tail_that_underflows_gives_an_upper_bound(far):
    with pytest.warns(UserWarning, match="upper bound"):
        result = noncross.gof_test([far], "norm", statistic="mn")
    assert math.log(2) + stats.norm.logcdf(-40) < result.log_pvalue < -700
    assert noncross.gof_test([-1], "expon", statistic="mn").log_pvalue == -math.inf
