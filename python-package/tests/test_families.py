"""The families that the engine knows by name, against SciPy's own functions."""

import subprocess
import sys

import numpy as np
import pytest
from scipy import stats

import noncross
from noncross import _call

pytestmark = pytest.mark.filterwarnings("error::noncross.NoncrossWarning")

SHAPES = {
    **dict.fromkeys(("norm", "expon", "uniform", "gumbel_r", "logistic"), ()),
    **{"lognorm": (0.7,), "gamma": (2.5,), "chi2": (3,), "t": (4.5,), "beta": (0.6, 3)},
    **{"weibull_min": (1.7,), "pareto": (2.2,)},
    **{"poisson": (6.5,), "binom": (30, 0.2), "nbinom": (2.5, 0.3), "geom": (0.15,)},
}


@pytest.fixture
def callbacks(monkeypatch):
    """The names of the functions that were handed to the engine."""
    names, add = [], _call.Call.function
    monkeypatch.setattr(
        _call.Call, "function", lambda call, name, f: names.append(name) or add(call, name, f)
    )
    return names


def subclass(family):
    """The same family, which the engine cannot recognise."""
    return type("Copy", (type(family),), {})(a=family.a, b=family.b, name=family.name)


def spellings(name):
    """Each as dist and args, with the parameters in order that it stands for."""
    family, shapes = getattr(stats, name), SHAPES[name]
    placing = {"loc": -3} if isinstance(family, stats.rv_discrete) else {"loc": -3, "scale": 0.25}
    named = dict(zip((family.shapes or "").replace(",", " ").split(), shapes, strict=True))
    whole = (*shapes, *placing.values())
    yield name, shapes, shapes
    yield name, list(whole), whole
    yield name, dict(reversed((named | placing).items())), whole
    yield family, np.array(whole), whole
    yield family.cdf, (*shapes, np.int8(2)), (*shapes, 2)
    yield family(*shapes, **placing), (), whole
    yield family(**named).cdf, (), shapes


@pytest.mark.parametrize("name", SHAPES)
def test_every_spelling_gives_what_scipys_functions_give(name, callbacks):
    copy = subclass(getattr(stats, name))
    for dist, args, whole in spellings(name):
        reference = copy(*whole)
        x = np.r_[reference.rvs(12, random_state=2), reference.isf(1e-4)]

        def results(dist, args, x=x):
            band = noncross.band(9, 1e-3, dist=dist, args=args)
            tests = [noncross.gof_test(x, dist, args=args, statistic=s) for s in ("ks", "mn")]
            return np.hstack([band.lower, band.upper, *map(tuple, tests)])

        found = results(dist, args)
        assert callbacks == []
        np.testing.assert_allclose(found, results(reference, ()), rtol=1e-9)
        assert "dist.cdf" in callbacks
        callbacks.clear()


@pytest.mark.parametrize(
    ("dist", "by_name"),
    [
        (stats.Normal(), True),
        (stats.Normal(mu=1, sigma=0.5), True),
        (stats.Uniform(a=-1, b=3.5), True),
        (stats.Binomial(n=5, p=0.4), True),
        (stats.Uniform(a=-1e-20, b=3), False),
        (2 * stats.Normal() + 1, False),
        (stats.truncate(stats.Normal(), -1, 4), False),
        (stats.make_distribution(stats.norm)(), False),
    ],
)
def test_the_new_interface_goes_by_name_where_that_is_exact(dist, by_name, callbacks):
    found = noncross.gof_test([2.0], dist, statistic="mn", alternative="greater")
    assert found.pvalue == pytest.approx(dist.cdf(2.0), rel=1e-12)
    assert (callbacks == []) == by_name


def test_a_changed_family_is_still_called():
    class Shifted(type(stats.norm)):
        def _cdf(self, x):
            return stats.norm.cdf(x - 1)

        def _sf(self, x):
            return stats.norm.sf(x - 1)

    class Normal(stats.Normal):
        def cdf(self, x):
            return stats.norm.cdf(x - 1)

    def norm(x):
        return stats.norm.cdf(x - 1)

    for dist in (Shifted(name="norm"), Shifted(name="norm")(), Normal(mu=0, sigma=1), norm):
        found = noncross.gof_test([-1.0], dist, statistic="mn", alternative="greater")
        assert found.pvalue == pytest.approx(stats.norm.cdf(-2), rel=1e-12)


@pytest.mark.parametrize("truth", [stats.norm(0.5), stats.laplace(0.5), stats.gamma(1e9, -1e9)])
@pytest.mark.parametrize("dist", [stats.logistic(), stats.cauchy()])
def test_the_truth_and_the_null_each_go_their_own_way(truth, dist):
    # One point is rejected where it is in either tail of the null.
    expected = truth.cdf(dist.ppf(0.1)) + truth.sf(dist.isf(0.1))
    assert noncross.gof_power(1, truth, dist, alpha=0.2) == pytest.approx(expected, rel=1e-8)


def test_the_engine_is_asked_only_once_for_a_family_that_it_lacks(monkeypatch):
    noncross.gof_test([1], "cauchy")
    noncross.gof_test([1], "gamma", args=(1e-9,))
    asked, attempt = [], _call.Call.attempt
    monkeypatch.setattr(_call.Call, "attempt", lambda *given: asked.append(1) or attempt(*given))
    noncross.gof_test([1], "cauchy")
    assert not asked
    noncross.gof_test([1], "gamma", args=(2,))
    assert asked


def test_scipy_is_imported_only_for_a_family_that_the_engine_lacks():
    code = """if True:
        import sys, noncross
        noncross.gof_test([0.1, 2, 3, 5], "gamma", args=(2,))
        noncross.gof_test([0.1, 2, 3, 5], "norm", fit=True, runs=9)
        noncross.band(5, dist="poisson", args={"mu": 2})
        assert not any(name.startswith("scipy") for name in sys.modules)
        assert abs(noncross.gof_test([1], "cauchy").statistic - 0.75) < 1e-15
    """
    subprocess.run([sys.executable, "-c", code], check=True)
