"""Follows the advice of the errors and warnings: it must lead to a call that works and is right.

A case has the slip, words of its message, the call that follows them, and the right answer from a
peer or a closed form. The advice on Java and its heap is followed in test_process.py and
test_finding_java.py.
"""

import collections
import math
import re
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import patsy
import polars as pl
import pytest
from matplotlib.figure import Figure
from scipy import stats
from statsmodels.distributions import ECDF

import noncross
from noncross import gof_test, gof_tests, pvalue, two_sample_test, two_sample_tests
from noncross import warnings as kinds

RNG = np.random.default_rng(1)
X, Y = RNG.normal(size=20), RNG.normal(0.5, size=15)
P = stats.norm.cdf(X)
MATRIX = X.reshape(10, 2)
FRAME = pd.DataFrame({"a": X, "g": ["u", "v"] * 10, "h": ["w"] * 20})
DAYS = np.array([3, 40, 11, 75])
DATES = np.datetime64("2020-01-01") + DAYS.astype("m8[D]")
VISITS = pd.Series([1, 1, 1, 2, 2, 5], name="visits")
COUNTED = VISITS.value_counts()
ORDERED = pd.CategoricalDtype(ordered=True)
COIN = stats.bernoulli(0.5)


def ks(x, dist="norm", args=()):
    return stats.kstest(x, dist, args, method="exact").pvalue


def ks2(x, y):
    return stats.ks_2samp(x, y, method="exact").pvalue


ONE, TWO, COLUMNS, GROUPS = ks(X), ks2(X, Y), list(map(ks, MATRIX.T)), [ks(X[::2]), ks(X[1::2])]

# Nine heads in ten throws, or a result as far from even.
HEADS, NINE_OF_TEN = [0] + [1] * 9, 22 / 1024

# One half of a sample against the other, where no value is tied: 2 of the 20 ways to split them.
APART = 0.1


def coin_cdf(q):
    return COIN.cdf(q)


def lilliefors(x, family=stats.norm):
    """SciPy's simulated p-value, give or take four standard errors of both simulations."""
    p = stats.goodness_of_fit(family, x, statistic="ks", n_mc_samples=1999, rng=1).pvalue
    return pytest.approx(p, abs=4 * math.sqrt(p * (1 - p) * (1 / 1999 + 1 / 999)))


def plot(*args, draw=noncross.qq_plot, **options):
    """The heights of the points inside the band."""
    inside = draw(*args, ax=Figure().subplots(), **options).collections[1]
    return np.asarray(inside.get_offsets())[:, 1]


def pp(*args, **options):
    return plot(*args, draw=noncross.pp_plot, **options)


def falling(i, n, p):
    return i / n - p


def infinite_at_n(i, n, p):
    return (i / n - p + 1) / (n - i)


class Harmonic(stats.rv_discrete):
    def _pmf(self, k):
        return 1 / (k * (k + 1.0))


class HarmonicWithTail(Harmonic):
    def _sf(self, k):
        return 1 / (k + 1.0)


def message_of(slip):
    with pytest.raises((TypeError, ValueError)) as caught:
        slip()
    return str(caught.value)


def check(remedy, right):
    with warnings.catch_warnings():
        warnings.simplefilter("error", noncross.NoncrossWarning)
        found = remedy()
    found, right = getattr(found, "pvalue", found), right() if callable(right) else right
    is_exact = isinstance(right, float | int | list | np.ndarray)
    assert found == (pytest.approx(right, rel=1e-8, nan_ok=True) if is_exact else right)


@pytest.mark.parametrize(
    ("x", "numbers"),
    [
        (DATES, DAYS),
        (DATES.tolist(), DAYS),
        (pd.Series(DATES), DAYS),
        (pd.Series(DATES).dt.tz_localize("UTC"), DAYS),
        (pl.Series(DATES), DAYS),
        (DAYS.astype("m8[s]"), DAYS),
        (DAYS.astype("m8[s]").tolist(), DAYS),
        (pl.Series(DAYS.astype("m8[s]").astype("m8[ms]")), DAYS),
        (np.array([True, False]), [1, 0]),
        (pd.Series(DAYS, dtype="category"), DAYS),
        (pl.Series(["3", "40"], dtype=pl.Enum(["3", "40"])), [3, 40]),
        (set(DAYS), DAYS),
        (np.rec.fromarrays([DAYS], names="name"), DAYS),
        (DAYS.reshape(2, 2), DAYS),
        (pl.DataFrame({"a": DAYS}).lazy(), DAYS),
    ],
)
def test_the_conversion_in_a_message_can_be_typed_as_it_stands(x, numbers):
    def test(x):
        return gof_test(x, "norm", args=(20, 30))

    code = re.split("such as |with |give ", message_of(lambda: test(x)))[1].split(", or ")[0]
    names = {"x": x, "np": np, "start": np.datetime64("2020-01-01")}
    check(lambda: test(eval(code, names)), ks(numbers, "norm", (20, 30)))


@pytest.mark.parametrize("family", [stats.norm, stats.poisson])
def test_the_advice_for_a_regression_gives_uniform_values(family):
    means = RNG.uniform(0.2, 9, 5000)
    x = family.rvs(means, random_state=1)
    for args in ((means,), means):
        message = message_of(lambda args=args: gof_test(x, family.name, args=args))
        code = re.search("test (.*) with no dist", message)[1]
        assert gof_test(eval(code, {"x": x, "dist": family(means), "np": np})).pvalue > 1e-6
    assert gof_test(eval(code, {"x": x, "dist": family(means + 0.5), "np": np})).pvalue < 1e-6


# fmt: off
ERRORS = [
    # Data
    (lambda: gof_test([*X, np.nan], "norm"), 'nan_policy="omit"',
     lambda: gof_test([*X, np.nan], "norm", nan_policy="omit"), ONE),
    (lambda: gof_test(MATRIX.T, "norm"), "test each row with gof_tests",
     lambda: gof_tests(MATRIX.T, "norm"), COLUMNS),
    (lambda: gof_test(collections.Counter(HEADS), COIN), "list(x), with list(x.values()) as counts",
     lambda: gof_test(list(x := collections.Counter(HEADS)), COIN, counts=list(x.values())),
     NINE_OF_TEN),
    (lambda: gof_test(pl.Series("v", HEADS).value_counts(), COIN), 'column "count" as counts',
     lambda: gof_test((x := pl.Series("v", HEADS).value_counts())["v"], COIN, counts=x["count"]),
     NINE_OF_TEN),
    (lambda: gof_test([0, 1, 2], COIN, counts=[1, 9, None]), "give 0 for a value",
     lambda: gof_test([0, 1, 2], COIN, counts=[1, 9, 0]), NINE_OF_TEN),
    (lambda: gof_test(pd.Series([1, 0]), COIN, counts=pd.Series(HEADS).value_counts()),
     "value_counts() as its index and itself",
     lambda: gof_test((x := pd.Series(HEADS).value_counts()).index, COIN, counts=x), NINE_OF_TEN),
    (lambda: two_sample_test([1], [2], counts=[3, 3]), "counts=(of_x, of_y)",
     lambda: two_sample_test([1], [2], counts=([3], [3])), APART),
    (lambda: two_sample_test(*[pd.Categorical([1, 2])] * 2), "x.as_ordered()",
     lambda: two_sample_test(*[pd.Categorical([1, 2]).as_ordered()] * 2), 1),
    (lambda: two_sample_test(*[pd.Series([1, 2], dtype="category")] * 2), "x.cat.as_ordered()",
     lambda: two_sample_test(*[pd.Series([1, 2], dtype="category").cat.as_ordered()] * 2), 1),
    (lambda: two_sample_test(DATES, DATES, resolution=1), 'x.dt.round("D")',
     lambda: two_sample_test(pd.Series(DATES + np.timedelta64(5, "h")).dt.round("D"), DATES), 1),
    # Sets
    (lambda: gof_tests(X, "norm"), "split it with by; for one set use gof_test",
     lambda: gof_tests(X, "norm", by=FRAME.g), GROUPS),
    (lambda: gof_tests(FRAME.a, "norm", by="g"), 'such as frame["g"]',
     lambda: gof_tests(FRAME.a, "norm", by=FRAME["g"]), GROUPS),
    (lambda: gof_tests(FRAME, "norm", by=FRAME.g), "leave them out, or name them in by",
     lambda: gof_tests(FRAME, "norm", by=["g", "h"]), GROUPS),
    (lambda: two_sample_tests(FRAME, FRAME), "make them ordered categories",
     lambda: two_sample_tests(*[FRAME.astype({"g": ORDERED, "h": ORDERED})] * 2), [1, 1, 1]),
    (lambda: gof_tests(FRAME[["a", "g"]].groupby("g"), "norm"), "the frame itself, and its groups",
     lambda: gof_tests(FRAME[["a", "g"]], "norm", by="g"), GROUPS),
    (lambda: gof_tests(X, "norm", by=FRAME[["g", "h"]].to_numpy()), "several as a frame",
     lambda: gof_tests(X, "norm", by=FRAME[["g", "h"]]), GROUPS),
    (lambda: gof_tests(FRAME.a, "norm", by=FRAME.g[1:]), "from the same rows of one frame",
     lambda: gof_tests(FRAME[1:].a, "norm", by=FRAME[1:].g), [ks(X[1::2]), ks(X[2::2])]),
    (lambda: two_sample_tests(FRAME, by="g"), "the rows of one as x",
     lambda: two_sample_tests(FRAME[FRAME.g == "u"][["a"]], FRAME[FRAME.g == "v"][["a"]]),
     [ks2(X[::2], X[1::2])]),
    # Arguments of other tools
    (lambda: gof_test(X, "norm", method="ks"), 'statistic="ks"',
     lambda: gof_test(X, "norm", statistic="ks"), ONE),
    (lambda: gof_test(X, "norm", method="exact"), "leave it out", lambda: gof_test(X, "norm"), ONE),
    (lambda: gof_tests(MATRIX, "norm", axis=0), "columns give x.T",
     lambda: gof_tests(MATRIX.T, "norm"), COLUMNS),
    (lambda: gof_test(MATRIX, "norm", axis=0), "gof_tests tests each row of a matrix, or with x.T",
     lambda: gof_tests(MATRIX.T, "norm"), COLUMNS),
    (lambda: gof_tests(pd.DataFrame(MATRIX.T), "norm", axis=1), "rows give np.asarray(x)",
     lambda: gof_tests(np.asarray(pd.DataFrame(MATRIX.T)), "norm"), COLUMNS),
    (lambda: gof_test(X, "norm", by=FRAME.g), "use gof_tests with by",
     lambda: gof_tests(X, "norm", by=FRAME.g), GROUPS),
    (lambda: gof_test(X + 3, "norm", loc=3), "args={'loc': ...}",
     lambda: gof_test(X + 3, "norm", args={"loc": 3}), ONE),
    (lambda: gof_test(X + 3, "norm", (3, 1)), "such as args=",
     lambda: gof_test(X + 3, "norm", args=(3, 1)), ONE),
    (lambda: gof_test([0, 1], COIN, weights=[1, 9]), "give them as counts",
     lambda: gof_test([0, 1], COIN, counts=[1, 9]), NINE_OF_TEN),
    (lambda: gof_tests([[0, 1]], COIN, counts=[[1, 9]]), "np.repeat",
     lambda: gof_tests([np.repeat([0, 1], [1, 9])], COIN), [NINE_OF_TEN]),
    (lambda: noncross.band(1, level=0.9), "give alpha, which is 1 minus",
     lambda: noncross.band(1, alpha=1 - 0.9).upper, [0.95]),
    # Distributions
    (lambda: gof_test(X, "gaussian"), 'did you mean "norm"', lambda: gof_test(X, "norm"), ONE),
    (lambda: gof_test(P, "weibull", args=2), 'did you mean "weibull_min"',
     lambda: gof_test(P, "weibull_min", args=2), ks(1 - np.exp(-(P**2)), "uniform")),
    (lambda: gof_test(DATES, np.isfinite, resolution=1), "with resolution, x must be numeric",
     lambda: gof_test(DAYS, "uniform", args=(0.5, 80), resolution=1),
     lambda: gof_test(DAYS, stats.randint(1, 81)).pvalue),
    (lambda: gof_test(X, stats.norm.ppf), "give .cdf", lambda: gof_test(X, stats.norm.cdf), ONE),
    (lambda: gof_test(X, stats.Normal), "give Normal(...)",
     lambda: gof_test(X, stats.Normal()), ONE),
    (lambda: gof_test(X, stats.norm(), args=(0, 1)), "leave args out",
     lambda: gof_test(X, stats.norm()), ONE),
    (lambda: gof_test(X, "t"), "df, loc, scale, which go in args",
     lambda: gof_test(X, "t", args=(3,)), ks(X, "t", (3,))),
    (lambda: noncross.gof_power(5, "t", "t", args=(3,)), "which go in truth_args",
     lambda: noncross.gof_power(5, "t", "t", args=(3,), truth_args=(3,)), 0.05),
    (lambda: gof_test(X, Y), "use two_sample_test", lambda: two_sample_test(X, Y), TWO),
    (lambda: two_sample_test(X, "norm"), "use gof_test", lambda: gof_test(X, "norm"), ONE),
    (lambda: pvalue(0.4, 10, dist=coin_cdf), 'give its atoms, or atoms="integers"',
     lambda: [pvalue(0.4, 10, dist=coin_cdf, atoms=atoms) for atoms in ([0, 1], "integers")],
     [NINE_OF_TEN] * 2),
    (lambda: noncross.gof_power(1, lambda q: np.clip(q, 0, 1), COIN, atoms="integers"),
     "list the atoms if it is continuous",
     lambda: noncross.gof_power(1, lambda q: np.clip(q, 0, 1), COIN, atoms=[0, 1]), 0),
    (lambda: gof_test([1e12], Harmonic(a=1)), "define its _sf",
     lambda: gof_test([1e12], HarmonicWithTail(a=1), statistic="mn", alternative="less"), 1e-12),
    (lambda: gof_test(P, "uniform", correlation=0.5), "leave dist out",
     lambda: gof_test([0.25], correlation=0.5), 0.5),
    (lambda: gof_test(-np.log10(P), "uniform", neglog10=True), "leave dist out",
     lambda: gof_test(-np.log10(P), neglog10=True), ONE),
    # Fits
    (lambda: gof_test(X, "norm", args=(0, 1), fit=True), "leave them out",
     lambda: gof_test(X, "norm", fit=True, runs=999), lambda: lilliefors(X)),
    (lambda: gof_test(X, lambda q, m, s: stats.norm.cdf(q, m, s), fit=True), "give fit a function",
     lambda: gof_test(X, lambda q, m, s: stats.norm.cdf(q, m, s), runs=999,
                      fit=lambda x: (x.mean(), x.std(ddof=1))), lambda: lilliefors(X)),
    (lambda: gof_test(X, stats.norm(0, 1), fit=stats.norm.fit), "its family without any",
     lambda: gof_test(X, stats.norm, fit=stats.norm.fit, runs=9).estimates["loc"], X.mean()),
    (lambda: gof_test(X, "laplace", args=(0,), fit=True), 'args={"loc": 0}',
     lambda: gof_test(X, "laplace", args={"loc": 0}, fit=True, runs=9).estimates["scale"],
     abs(X).mean()),
    (lambda: gof_test(HEADS, "binom", fit=True), "n must be given",
     lambda: gof_test(HEADS, "binom", args={"n": 3}, fit=True, runs=9).estimates["p"], 0.3),
    (lambda: gof_test([-1.7e308, 1.7e308, 1.6e308], "norm", fit=True), "rescale it",
     lambda: gof_test([-1.7, 1.7, 1.6], "norm", fit=True, runs=999),
     lambda: lilliefors([-1.7, 1.7, 1.6])),
    (lambda: gof_test(X, fit=True), "must name a family",
     lambda: gof_test(X, "norm", fit=True, runs=9).estimates["mean"], X.mean()),
    # Statistics
    (lambda: pvalue(0.9, 2, falling), "custom_statistic(term)",
     lambda: pvalue(0.9, 2, noncross.custom_statistic(falling)), 0.01),
    (lambda: pvalue(0.9, 2, weight=0.5), "see custom_statistic",
     lambda: pvalue(0.9, 2, noncross.custom_statistic(falling)), 0.01),
    (lambda: pvalue(1.4, 2, noncross.custom_statistic(infinite_at_n)), "out with k1 = 1",
     lambda: pvalue(1.4, 2, noncross.custom_statistic(infinite_at_n), k1=1), 1 - 0.9**2),
    (lambda: gof_test([0.25], statistic=["ks", "mn"]), "use omnibus",
     lambda: gof_test([0.25], statistic=noncross.omnibus(["ks", "mn"])), 0.5),
    (lambda: pvalue(0.2, 1, noncross.omnibus([noncross.omnibus(["ks"]), "mn"])), "list its members",
     lambda: pvalue(0.2, 1, noncross.omnibus(["ks", "mn"])), 0.2),
    (lambda: noncross.ncprob([0.1], [0.7], method="m2023"), "give lower or upper, not both",
     lambda: noncross.ncprob([0.1], method="m2023"), 0.9),
    (lambda: noncross.ncprob([1e-20], crossing=True, method="mn2017"), 'use method "auto"',
     lambda: noncross.ncprob([1e-20], crossing=True, method="auto"), 1e-20),
    (lambda: two_sample_test(np.arange(10**5) // 2, np.arange(10**5) + 700.0, statistic="kuiper"),
     'Round the data to fewer values, or use "ks"',
     lambda: two_sample_test([0.1, 0.2, 0.3], [1.1, 1.2, 1.3], statistic="kuiper", resolution=1),
     APART),
    # Plots
    (lambda: plot(X, Y), "qq_plot(x, y=y)", lambda: plot(X, y=X), np.sort(X)),
    (lambda: pp(X, y=X), "use qq_plot", lambda: plot(X, y=X), np.sort(X)),
    (lambda: plot(P, s=9), "markersize", lambda: plot(P, markersize=3), np.sort(P)),
    (lambda: plot(X, "norm", log10=True), "leave dist out, or use pp_plot",
     lambda: pp(X, "norm", log10=True), -np.log10(np.sort(P))),
    (lambda: pp([0], COIN, total=2), "use qq_plot", lambda: plot([0], COIN, total=2), [0]),
    (lambda: plot(P, hue=FRAME.g), "each group in turn",
     lambda: plot(P[::2], label="u"), np.sort(P[::2])),
]

TICKS = np.round(1e6 * X)
THROWS = RNG.integers(1, 7, 40)
SPREAD = np.repeat([0.1, 0.2], 10)
WARNINGS = [
    (kinds.TiesWarning, lambda: gof_test(-np.log10(np.repeat(P, 3)), neglog10=True),
     "leave out duplicates", lambda: gof_test(-np.log10(P), neglog10=True), ONE),
    (kinds.TiesWarning, lambda: gof_test(THROWS, "uniform", args=(0.5, 6)), "resolution=1",
     lambda: gof_test(THROWS, "uniform", args=(0.5, 6), resolution=1),
     lambda: gof_test(THROWS, stats.randint(1, 7)).pvalue),
    (kinds.JumpsWarning, lambda: gof_test(HEADS, coin_cdf), 'atoms="integers"',
     lambda: gof_test(HEADS, coin_cdf, atoms="integers"), NINE_OF_TEN),
    (kinds.JumpsWarning, lambda: noncross.band(10, 0.03, "ks", dist=coin_cdf), "give its atoms",
     lambda: noncross.band(10, 0.03, "ks", dist=coin_cdf, atoms=[0, 1]).level, NINE_OF_TEN),
    (kinds.AtomsWarning, lambda: gof_test(X, "norm", atoms=[0.5]), "does not jump",
     lambda: gof_test(X, "norm"), ONE),
    (kinds.OwnEstimatesWarning, lambda: gof_test(X, "norm", args=stats.norm.fit(X)), "fit=True",
     lambda: gof_test(X, "norm", fit=True, runs=999), lambda: lilliefors(X)),
    (kinds.OwnEstimatesWarning, lambda: gof_test(TICKS, "uniform", args=stats.uniform.fit(TICKS)),
     "leave them out and give", lambda: gof_test(TICKS, "uniform", fit=stats.uniform.fit, runs=999),
     lambda: lilliefors(TICKS, stats.uniform)),
    (kinds.OutsideSupportWarning, lambda: gof_test(360 * P - 180, "uniform", args=(0, 360)),
     "the parameters of dist", lambda: gof_test(360 * P - 180, "uniform", args=(-180, 360)), ONE),
    (kinds.OutsideSupportWarning, lambda: noncross.gof_power(9, "norm"), "give the null as dist",
     lambda: noncross.gof_power(9, "norm", "norm"), 0.05),
    (kinds.TiesWarning, lambda: gof_test(THROWS, "uniform", args=(0.5, 6), resolution=0.1),
     "resolution=1", lambda: gof_test(THROWS, "uniform", args=(0.5, 6), resolution=1),
     lambda: gof_test(THROWS, stats.randint(1, 7)).pvalue),
    (kinds.ImpossibleWarning, lambda: gof_test(np.add(HEADS, 1), COIN), "probability zero",
     lambda: gof_test(HEADS, COIN), NINE_OF_TEN),
    (kinds.FewHitsWarning, lambda: gof_test([1e-30], total=1e4), 'statistic="mn"',
     lambda: 1e-26 <= gof_test([1e-30], total=1e4, statistic="mn").pvalue <= 2e-22, True),
    (kinds.NearTiesWarning, lambda: two_sample_test(SPREAD, SPREAD.astype("f4")), "resolution=",
     lambda: two_sample_test(SPREAD, SPREAD.astype("f4"), resolution=suggested_resolution()), 1),
    (kinds.PairedByPositionWarning, lambda: two_sample_tests({"a": X, "b": Y}, {"c": Y, "d": X}),
     "y as a list", lambda: two_sample_tests({"a": X, "b": Y}, [Y, X]), [TWO, TWO]),
    (kinds.OffTheCdfWarning, lambda: gof_test([12], lambda q: stats.norm.cdf(q), statistic="mn"),
     "too small for its functions",
     lambda: gof_test([12], stats.norm(), statistic="mn"), 2 * stats.norm.sf(12)),
    (kinds.DefaultParametersWarning, lambda: plot(X + 50, "norm"), "fit=True",
     lambda: plot(X + 50, "norm", fit=True, runs=999, alpha=0.01), np.sort(X + 50)),
    (kinds.FrequenciesWarning, lambda: gof_test(COUNTED, "poisson", args=2),
     "x.index, with x as its counts",
     lambda: gof_test(COUNTED.index, "poisson", args=2, counts=COUNTED),
     lambda: gof_test(VISITS, "poisson", args=2).pvalue),
    (kinds.FrequenciesWarning, lambda: gof_tests({"a": COUNTED}, "poisson", args=2),
     "x['a'].index.repeat(x['a'])",
     lambda: gof_tests({"a": COUNTED.index.repeat(COUNTED)}, "poisson", args=2),
     lambda: [gof_test(VISITS, "poisson", args=2).pvalue]),
    (kinds.EcdfAsNullWarning, lambda: gof_test(X, ECDF(Y)), "two_sample_test(x, y)",
     lambda: two_sample_test(X, Y), TWO),
    (kinds.ReadByRowsWarning, lambda: gof_tests(patsy.DesignMatrix(MATRIX), "norm"),
     "np.asarray(x).T", lambda: gof_tests(np.asarray(patsy.DesignMatrix(MATRIX)).T, "norm"),
     COLUMNS),
]
# fmt: on


def suggested_resolution():
    with pytest.warns(kinds.NearTiesWarning) as caught:
        two_sample_test(SPREAD, SPREAD.astype("f4"))
    return float(str(caught[0].message).rpartition("=")[2])


@pytest.mark.parametrize(("slip", "words", "remedy", "right"), ERRORS, ids=[e[1] for e in ERRORS])
def test_the_advice_of_an_error(slip, words, remedy, right):
    assert words in message_of(slip)
    check(remedy, right)


@pytest.mark.parametrize(
    ("kind", "slip", "words", "remedy", "right"), WARNINGS, ids=[w[2] for w in WARNINGS]
)
def test_the_advice_of_a_warning(kind, slip, words, remedy, right):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        slip()
        (own,) = (each for each in caught if each.category is kind)
        assert words in str(own.message)
        assert own.filename == __file__
        warnings.simplefilter("ignore", kind)
        caught.clear()
        slip()
        assert kind not in [each.category for each in caught]
    check(remedy, right)


@pytest.mark.filterwarnings("error::noncross.NoncrossWarning")
def test_sound_use_that_looks_like_a_slip_gets_no_warning():
    gof_test(X, ECDF(RNG.normal(size=100 * len(X))))
    noncross.gof_power(5, ECDF(Y), "norm")
    gof_test(pd.Series([3, 2, 1], name="count"), "poisson", args=2)
    gof_test(COUNTED, "poisson", args=2, counts=[1, 1, 1])
    gof_tests(MATRIX, "norm")


def test_every_kind_of_the_engine_has_a_class():
    java = Path(__file__).parents[2] / "java/src/main/java/org/noncross/inference/Warning.java"
    listed = re.findall(r'(?m)^    ([A-Z_]+)\(\s*(?:"([a-z_]+)",)?', java.read_text())
    names = {(key or name).title().replace("_", "") + "Warning" for name, key in listed}
    assert len(names) > 10
    assert names <= set(kinds.__all__)
    assert all(issubclass(getattr(kinds, name), UserWarning) for name in kinds.__all__)
