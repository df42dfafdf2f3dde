"""Discrete and mixed nulls, as SciPy and its users give them."""

import warnings

import numpy as np
import pytest
from scipy import stats
from scipy.stats._distr_params import distdiscrete

import noncross

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

FAMILIES = [(name, args) for name, args in distdiscrete if isinstance(name, str)]
OPTIONS = [{"statistic": "ks"}, {"statistic": "mn"}, {"statistic": "hc", "alternative": "less"}]


def listed(dist, loc=0.0):
    """The same null as atoms and probabilities. What a heavy tail has left goes to the last."""
    first, last = dist.support()
    k = np.arange(max(first, -400), min(last, 40_000) + 1)
    masses = dist.pmf(k)
    masses[-1] += max(0, 1 - masses.sum()) if masses[-1] > 1e-200 and last > k[-1] else 0
    return stats.rv_discrete(values=(k + loc, masses))


def assert_same(x, dist, reference, options=OPTIONS, plain=None, **more):
    plain = x if plain is None else plain
    for option in options:
        ours = noncross.gof_test(x, dist, **option, **more)
        assert tuple(ours) == pytest.approx(
            tuple(noncross.gof_test(plain, reference, **option)), rel=1e-9, abs=1e-14
        ), option


def test_the_list_of_families_is_whole():
    exported = {name for name in dir(stats) if isinstance(getattr(stats, name), stats.rv_discrete)}
    assert exported == {name for name, _ in FAMILIES}


@pytest.mark.parametrize(("name", "args"), FAMILIES)
def test_every_family_equals_its_list_of_atoms(name, args):
    family = getattr(stats, name)
    x = family(*args).rvs(25, random_state=1)
    assert_same(x, name, listed(family(*args)), args=args)
    assert_same(x + 0.3, family(*args, loc=0.3), listed(family(*args), 0.3))
    assert_same(x - 7, family.cdf, listed(family(*args), -7), args=(*args, -7))


@pytest.mark.parametrize(("name", "args"), FAMILIES)
def test_every_family_of_the_new_interface_equals_the_classic_one(name, args):
    family = getattr(stats, name)
    try:
        kind = stats.make_distribution(family)
    except NotImplementedError:
        pytest.skip("SciPy does not convert this family")
    dist = kind(**dict(zip(family.shapes.split(", "), args, strict=True)))
    assert_same(family(*args).rvs(25, random_state=2), dist, family(*args))


@pytest.mark.parametrize(
    ("dist", "far"),
    [
        (stats.dlaplace(0.8), 300),
        (stats.betabinom(200, 1, 60), 199),
        (stats.boltzmann(1.4, 190), 150),
        (stats.logser(0.6), 400),
        (stats.skellam(3, 2), 60),
        (stats.betanbinom(5, 9.3, 1), 3000),
        (stats.zipf(6.6), 3000),
    ],
)
def test_families_without_a_formula_keep_their_upper_tail(dist, far):
    expected = dist.pmf(np.arange(far, min(dist.support()[1], 60 * far) + 1)).sum()
    found = noncross.gof_test([far], dist, statistic="mn", alternative="less").pvalue
    assert found == pytest.approx(expected, rel=1e-9, abs=0)


def test_cdfs_that_are_not_flat_between_their_atoms():
    result = noncross.gof_test([1] * 20 + [2] * 5 + [3] * 2 + [4, 6, 12], stats.yulesimon(2))
    assert tuple(result) == pytest.approx((0.0205128, 0.999243), rel=1e-5)
    hypergeom = stats.hypergeom(20, 7, 12)
    for dist, atoms in [(hypergeom, None), (lambda k: hypergeom.cdf(k), "integers")]:
        found = noncross.gof_test([3, 4, 6], dist, atoms=atoms)
        assert found.pvalue == pytest.approx(0.878070970237, rel=1e-11)


@pytest.mark.parametrize("rounding", [np.floor, np.ceil, np.rint])
@pytest.mark.parametrize("atoms", ["integers", range(60)])
def test_a_cdf_may_round_its_argument_either_way(rounding, atoms):
    x = [0, 1, 1, 2, 4, 4, 9]
    assert_same(x, lambda q: stats.poisson.cdf(rounding(q), 3), stats.poisson(3), atoms=atoms)


@pytest.mark.parametrize("scale", [1e-12, 1, 1e12])
def test_no_result_changes_with_the_scale_or_with_rounding_noise(scale):
    k = stats.binom(12, 0.3).rvs(40, random_state=3)
    noisy = k * scale * (1 + 4e-16 * np.resize([1, -1, 0], k.size))
    atoms = np.arange(13) * scale
    masses = stats.binom.pmf(np.arange(13), 12, 0.3)
    assert_same(noisy, stats.rv_discrete(values=(atoms, masses)), stats.binom(12, 0.3), plain=k)

    def steps(q):
        return stats.binom.cdf(np.searchsorted(atoms, q, "right") - 1, 12, 0.3)

    assert_same(noisy, steps, stats.binom(12, 0.3), plain=k, atoms=atoms)
    assert_same(k / 100 * 100, stats.binom(12, 0.3), listed(stats.binom(12, 0.3)))

    def censored(unit):
        return lambda q: np.where(q < 0, 0, np.where(q < 2 * unit, stats.norm.cdf(q / unit), 1))

    x = np.array([0, 0, 0.1, 0.7, 1.2, 2, 2])
    for option in OPTIONS:
        scaled = noncross.gof_test(x * scale, censored(scale), atoms=[0, 2 * scale], **option)
        plain = noncross.gof_test(x, censored(1), atoms=[0, 2], **option)
        assert tuple(scaled) == pytest.approx(tuple(plain), rel=1e-12)


def test_an_ecdf_is_a_discrete_null():
    ecdf = stats.ecdf([0, 1, 1, 1, 2, 2, 2, 3])
    for dist in (ecdf, ecdf.cdf, ecdf.cdf.evaluate):
        assert_same([0, 0, 1, 3, 3], dist, stats.binom(3, 0.5))
    with pytest.raises(ValueError, match="dist is not a cdf"):
        noncross.gof_test([1], ecdf.sf)


def test_a_heavy_tail_without_a_formula_is_summed_or_refused():
    class Harmonic(stats.rv_discrete):
        def _pmf(self, k):
            return 1 / (k * (k + 1.0))

    assert_same([1, 2, 2, 2, 2, 5, 40], Harmonic(a=1), stats.yulesimon(1), OPTIONS[:1])
    with pytest.raises(ValueError, match="define its _sf"):
        noncross.gof_test([1, 1e12], Harmonic(a=1))


@pytest.mark.parametrize(
    ("x", "dist", "atoms", "text"),
    [
        ([0, 1, 100, 3, 2.5], stats.binom(3, 0.5), None, r"x\[2\] is 100, .*\(2 such values"),
        ([3.5e-9, 3.6e-9], stats.ecdf(np.arange(1, 5) * 1e-9), None, "probability zero"),
        ([0, 1, 2, 5], lambda q: stats.poisson.cdf(q, 2), None, "jumps at the data.*atoms"),
        ([0.5, 0.5], "norm", None, "ties.*atoms"),
        ([0.1, 0.5], "norm", [0.5], "does not jump"),
        ([0.1, 0.5], "norm", "integers", "does not jump"),
        ([1, 2], lambda q: 1 - 0.5 ** np.maximum(q, 0), "integers", "read at them alone"),
        ([0.1, 40], lambda q: stats.norm.cdf(q), None, "exactly 0 or 1"),
    ],
)
def test_doubts_are_warnings(x, dist, atoms, text):
    with pytest.warns(UserWarning, match=text):
        noncross.gof_test(x, dist, atoms=atoms, statistic="mn")


def test_ties_on_a_point_that_is_no_atom_still_warn():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        noncross.gof_test([0.5, 0.5], "norm", atoms=[0.5])
    assert any("has ties" in str(warning.message) for warning in caught)


def test_a_null_that_is_no_distribution_shows_where():
    with pytest.raises(ValueError, match="decreases near 3"):
        noncross.gof_test(
            [3, 4], lambda q: np.where(q == 3, 0.1, stats.poisson.cdf(q, 2)), atoms="integers"
        )
    with pytest.raises(ValueError, match="mu must be 0 or more"):
        noncross.gof_test([3, 4], stats.poisson(-1))
    with pytest.raises(ValueError, match="check its parameters"):
        noncross.gof_test([3, 4], stats.planck(-1))


def test_jumps_that_were_not_listed_are_noticed_without_data():
    def counts(q):
        return stats.poisson.cdf(q, 4)

    with pytest.warns(UserWarning, match="dist jumps.*atoms"):
        noncross.band(20, dist=counts)
    for call, name in [
        (lambda: noncross.pvalue(0.3, 20, dist=counts), "dist"),
        (lambda: noncross.threshold(0.05, 20, dist=counts), "dist"),
        (lambda: noncross.gof_power(20, "norm", counts), "dist"),
        (lambda: noncross.gof_power(20, counts, stats.poisson(3)), "truth"),
    ]:
        with pytest.raises(ValueError, match=f"{name} jumps.*atoms"):
            call()
    power = noncross.gof_power(20, counts, stats.norm(4, 2))
    assert power == pytest.approx(noncross.gof_power(20, stats.poisson(4), stats.norm(4, 2)))
