"""Fitted nulls: the engine's estimators, SciPy's, and the user's."""

import math
import statistics
import warnings

import numpy as np
import pytest
from matplotlib.figure import Figure
from scipy import stats

import noncross

X = stats.gamma(3).rvs(30, random_state=1)
COUNTS = stats.nbinom(3, 0.4).rvs(60, random_state=1)


@pytest.mark.parametrize(
    ("name", "x", "fixed"),
    [
        ("gamma", X, {"floc": 0}),
        ("weibull_min", X, {"floc": 0}),
        ("pareto", X, {"floc": 0}),
        ("beta", X / 20, {"floc": 0, "fscale": 1}),
        ("gumbel_r", X, {}),
        ("logistic", X, {}),
    ],
)
def test_estimates_are_scipys_and_serve_as_args(name, x, fixed):
    family = getattr(stats, name)
    found = noncross.gof_test(x, name, fit=True, runs=99)
    reference = family(*family.fit(x, **fixed))
    np.testing.assert_allclose(family.cdf(x, **found.estimates), reference.cdf(x), atol=1e-4)
    distance = stats.kstest(x, family(**found.estimates).cdf).statistic
    assert found.statistic == pytest.approx(distance, rel=1e-9)
    assert found.bootstrap == (name in ("gamma", "beta"))
    for dist in (family, family.cdf):
        assert noncross.gof_test(x, dist, fit=True, runs=99) == found


@pytest.mark.parametrize(
    ("name", "x", "args"),
    [
        ("poisson", COUNTS, ()),
        ("geom", COUNTS + 1, ()),
        ("nbinom", COUNTS, ()),
        ("binom", COUNTS, {"n": 40}),
        ("binom", COUNTS, (40,)),
    ],
)
def test_a_fitted_count_has_the_mean_of_the_data(name, x, args):
    found = noncross.gof_test(x, name, args=args, fit=True, runs=99)
    known = {"n": 40} if args else {}
    assert getattr(stats, name).mean(**known | found.estimates) == pytest.approx(x.mean())
    assert "parametric bootstrap" in repr(found)


@pytest.mark.parametrize("dist", ["normal", "Norm", stats.norm(), stats.Normal, stats.Normal()])
def test_the_normal_family_has_other_names(dist):
    expected = noncross.gof_test(X, "norm", fit=True, runs=99)
    assert noncross.gof_test(X, dist, fit=True, runs=99) == expected


def moments(x):
    return x.mean(), x.std(ddof=1)


def normal_cdf(q, centre, spread):
    return (1 + math.erf((q - centre) / spread / math.sqrt(2))) / 2


@pytest.mark.parametrize(
    ("dist", "fit", "names"),
    [
        ("norm", moments, ["loc", "scale"]),
        (stats.norm.cdf, lambda x: {"scale": x.std(ddof=1), "loc": x.mean()}, ["loc", "scale"]),
        (stats.Normal, lambda x: {"mu": x.mean(), "sigma": x.std(ddof=1)}, ["mu", "sigma"]),
        (statistics.NormalDist, moments, ["mu", "sigma"]),
        (normal_cdf, moments, ["centre", "spread"]),
    ],
)
def test_a_users_estimator_gives_lilliefors_test(dist, fit, names):
    built_in = noncross.gof_test(X, "norm", fit=True)
    found = noncross.gof_test(X, dist, fit=fit, runs=199)
    assert found.estimates == pytest.approx(dict(zip(names, moments(X), strict=True)))
    assert found.statistic == pytest.approx(built_in.statistic, rel=1e-9)
    assert found.pvalue == pytest.approx(built_in.pvalue, abs=4 * found.standard_error + 0.01)


def test_a_users_estimator_serves_counts_many_sets_and_plots():
    found = noncross.gof_test(COUNTS, "poisson", fit=np.mean, runs=99)
    built_in = noncross.gof_test(COUNTS, "poisson", fit=True, runs=99)
    assert found.estimates == pytest.approx({"mu": COUNTS.mean()})
    assert found.statistic == pytest.approx(built_in.statistic, rel=1e-9)
    table = noncross.gof_tests([COUNTS, COUNTS[:9]], "poisson", fit=np.mean, runs=99)
    assert table.pvalue[0] == found.pvalue
    ax = noncross.qq_plot(X, "laplace", fit=stats.laplace.fit, runs=199, ax=Figure().subplots())
    expected = stats.laplace(*stats.laplace.fit(X)).ppf(np.arange(1, 31) / 31)
    np.testing.assert_allclose(ax.lines[0].get_xdata(), expected)
    assert "fitted laplace" in ax.get_xlabel()


@pytest.mark.parametrize(("name", "known"), [("laplace", {}), ("rayleigh", {"loc": 0})])
def test_any_other_family_uses_scipys_fit(name, known):
    family = getattr(stats, name)
    found = noncross.gof_test(X, name, args=known, fit=True, runs=299)
    peer = stats.goodness_of_fit(
        family, X, known_params=known, statistic="ks", n_mc_samples=999, rng=1
    )
    assert found.estimates == pytest.approx(peer.fit_result.params._asdict())
    assert found.statistic == pytest.approx(peer.statistic, rel=1e-9)
    assert found.pvalue == pytest.approx(peer.pvalue, abs=5 * found.standard_error + 0.01)


@pytest.mark.parametrize(
    ("fit", "message"),
    [
        (lambda x: None, "must return the parameters"),
        (lambda x: (), "must return the parameters"),
        (lambda x: (x, 1), "must return the parameters"),
        (lambda x: (1, 2, 3), "the parameters loc, scale, not 3 values"),
        (lambda x: {"mean": 1}, "the parameters loc, scale, not mean"),
        (lambda x: ("0", "1"), "must be numeric"),
        (lambda x: (np.nan, 1), "fit"),
        (lambda x: (0, -1), "dist|fit"),
        (lambda x: 1 / 0, "division by zero"),
        ("mle", "fit must be true or false"),
    ],
)
def test_an_estimator_that_fails_on_the_data_is_an_error(fit, message):
    with pytest.raises((TypeError, ValueError, ZeroDivisionError), match=message):
        noncross.gof_test(X, "norm", fit=fit, runs=9)


def test_the_result_of_scipys_general_fit_is_understood():
    def fit(x):
        return stats.fit(stats.poisson, x, {"mu": (0.1, 20)})

    found = noncross.gof_test(COUNTS, "poisson", fit=fit, runs=1)
    assert found.estimates == pytest.approx({"mu": COUNTS.mean(), "loc": 0}, rel=1e-4)


def test_runs_that_fail_count_as_extreme():
    def only_once(x):
        return moments(x) if np.isin(x, X).all() else 1 / 0

    def at_times(x):
        return only_once(x) if x.mean() > X.mean() + 0.3 else moments(x)

    with pytest.warns(noncross.warnings.FailedRunsWarning):
        found = noncross.gof_test(X, "norm", fit=at_times, runs=199)
    assert found.pvalue > noncross.gof_test(X, "norm", fit=moments, runs=199).pvalue


@pytest.mark.parametrize(
    ("family", "shapes"), [("laplace", ()), ("cauchy", ()), ("genextreme", (-0.1,))]
)
def test_estimates_are_noticed_in_families_that_only_scipy_knows(family, shapes):
    rng = np.random.default_rng(1)
    dist = getattr(stats, family)
    x = dist.rvs(*shapes, 10, 3, 100, random_state=rng)
    with pytest.warns(noncross.warnings.OwnEstimatesWarning, match="fit=True"):
        noncross.gof_test(x, family, args=dist.fit(x))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for x in dist.rvs(*shapes, 10, 3, (100, 20), random_state=rng):
            noncross.gof_test(x, family, args=(*shapes, 10, 3))
