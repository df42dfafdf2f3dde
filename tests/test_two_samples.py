"""Two-sample p-values against the oracle, and against SciPy and R where those are exact."""

import math
import subprocess

import numpy as np
import pytest
from reference.two_sample import kuiper, two_sample
from scipy import stats

import noncross

SIDES = ["two-sided", "greater", "less"]


@pytest.mark.parametrize("alternative", SIDES)
@pytest.mark.parametrize(
    ("statistic", "weight"), [("ks", 0), ("ks", 0.5), ("ks", 1), ("hc", 0), ("mn", 0)]
)
def test_agrees_with_the_oracle(statistic, weight, alternative):
    rng = np.random.default_rng(11)
    for _ in range(25):
        n, m = rng.choice([1, 2, 5, 12, 24, 31], 2)
        grid = rng.choice([0.3, 2, 1e9])
        x = np.round(grid * rng.normal(size=n))
        y = np.round(grid * rng.normal(rng.choice([-3, -0.5, 0, 0.5, 3]), size=m))
        x, y = (np.where(values > 3 * grid, np.inf, values) for values in (x, y))
        expected = two_sample(x.tolist(), y.tolist(), statistic, alternative, weight)
        result = noncross.two_sample_test(
            x, y, statistic=statistic, alternative=alternative, weight=weight
        )
        assert result.pvalue == pytest.approx(float(expected), rel=1e-12, abs=0)


@pytest.mark.parametrize("grid", [0.7, 3, 1e9])
def test_kuiper_agrees_with_the_oracle(grid):
    rng = np.random.default_rng(12)
    for _ in range(20):
        n, m = rng.choice([1, 2, 5, 8, 12, 17], 2)
        x = np.round(grid * rng.normal(size=n))
        y = np.round(grid * rng.normal(rng.choice([0, 2]), rng.choice([0.2, 1, 5]), size=m))
        expected = kuiper(x.tolist(), y.tolist())
        result = noncross.two_sample_test(x, y, statistic="kuiper")
        assert result.pvalue == pytest.approx(float(expected), rel=1e-12, abs=0)


def test_the_logarithm_agrees_with_the_oracle_below_the_range_of_a_double():
    x, y = [value // 40 for value in range(600)], [value // 40 for value in range(590, 1220)]
    expected = two_sample(x, y)
    log_p = math.log(expected.numerator) - math.log(expected.denominator)
    assert log_p < -750
    assert noncross.two_sample_test(x, y).log_pvalue == pytest.approx(log_p, rel=1e-12)


@pytest.mark.parametrize(
    ("n", "m", "alternative"),
    [(60, 45, side) for side in SIDES] + [(3000, 3000, "less"), (2000, 3001, "two-sided")],
)
def test_agrees_with_scipy_without_ties(n, m, alternative):
    rng = np.random.default_rng(n)
    x, y = rng.normal(size=n), rng.normal(0, 1.3, size=m)
    expected = stats.ks_2samp(x, y, alternative, method="exact")
    result = noncross.two_sample_test(x, y, alternative=alternative)
    assert result.statistic == pytest.approx(expected.statistic, rel=1e-12)
    assert result.pvalue == pytest.approx(expected.pvalue, rel=1e-10, abs=0)
    assert result.location == expected.statistic_location


IN_R = """
pairs <- list(
  split(ToothGrowth$len, ToothGrowth$supp), split(sleep$extra, sleep$group),
  split(mtcars$qsec, mtcars$am), split(warpbreaks$breaks, warpbreaks$wool)
)
for (pair in pairs) for (side in c("two.sided", "greater", "less")) {
  ours <- noncross::two_sample_test(pair[[1]], pair[[2]], alternative = side)
  # With ties and unequal sizes, R 4.2 is exact for "less" only as "greater" of the swapped pair.
  if (side == "less") pair <- rev(pair)
  theirs <- ks.test(pair[[1]], pair[[2]], alternative = sub("less", "greater", side), exact = TRUE)
  cat(sprintf("%.17g ", c(ours$p.value, theirs$p.value)))
}
"""


def test_agrees_with_r_on_tied_data():
    output = subprocess.run(["Rscript", "-e", IN_R], check=True, stdout=subprocess.PIPE)
    ours, theirs = np.array(output.stdout.split(), float).reshape(12, 2).T
    assert ours == pytest.approx(theirs, rel=1e-10)
