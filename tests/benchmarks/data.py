"""Tests on data against SciPy's kstest, and the cost of power."""

from functools import partial
from typing import Any

import numpy as np
from scipy import stats
from timing import best, ms, row, table

import noncross

N = 1_000_000


def compare(work: str, ours: float, theirs: float, target: str) -> None:
    row(work, ms(ours), ms(theirs), f"{theirs / ours:.3g}x", target)


def against_kstest(work: str, x: Any, dist: Any, target: str) -> float:
    ours = best(partial(noncross.gof_test, x, dist))
    compare(work, ours, best(partial(stats.kstest, x, dist.cdf), 1), target)
    return ours


def main() -> None:
    rng = np.random.default_rng(1)
    table("Work", "noncross", "SciPy's kstest", "Ratio", "Target")
    continuous = against_kstest("1e6 normal points", rng.normal(size=N), stats.norm(), "1x")
    against_kstest("1e6 Poisson counts", rng.poisson(3.1, N), stats.poisson(3.1), "1x")
    sets = rng.normal(size=(20_000, 30))
    compare(
        "20,000 sets of 30",
        best(partial(noncross.gof_tests, sets, "norm")),
        best(partial(stats.kstest, sets, "norm", axis=1), 1),
        "50x",
    )

    table("Null, n = 1e6", "Time", "In tests of a normal null")
    for a in (3, 2, 1.5):
        time = best(partial(noncross.gof_test, rng.zipf(a, N), stats.zipf(a)))
        row(f"Zipf({a})", ms(time), f"{time / continuous:.2f}")

    table("Work, n = 1e6", "Time", "One p-value", "In p-values", "Target")
    pvalue = best(partial(noncross.pvalue, noncross.threshold(0.05, N, "mn"), N, "mn"), 3)
    power = best(partial(noncross.gof_power, N, stats.norm(0.003), "norm", statistic="mn"), 4)
    row("gof_power, mn", ms(power), ms(pvalue), f"{power / pvalue:.1f}", "8")


if __name__ == "__main__":
    main()
