"""Fitted parameters against SciPy; omnibus tests and correlation against single p-values."""

from functools import partial

import numpy as np
from scipy import stats
from timing import best, ms, row, table

import noncross

MEMBERS = ("ks", "hc", "mn")


def fitted() -> None:
    table("Fitted parameters, 9,999 runs", "noncross", "`goodness_of_fit`", "Ratio", "Target")
    x = np.random.default_rng(0).normal(size=1000)
    ours = best(partial(noncross.gof_test, x, "norm", fit=True))
    theirs = best(partial(stats.goodness_of_fit, stats.norm, x, statistic="ks", rng=0))
    row("`ks`, normal, n = 1,000", ms(ours), ms(theirs), f"{theirs / ours:.3g}x", "5x")


def single(n: int, statistic: str, alternative: str) -> float:
    """The time of a p-value of 0.05 for independent inputs."""
    value = noncross.threshold(0.05, n, statistic, alternative)
    return best(partial(noncross.pvalue, value, n, statistic, alternative), 0.2)


def omnibus() -> None:
    table("Omnibus of `ks`, `hc` and `mn`", "Time", "One `mn` p-value", "Ratio", "Target")
    for n in (100_000, 1000):
        for side in ("two-sided", "greater"):
            members = noncross.omnibus([{"statistic": s, "alternative": side} for s in MEMBERS])
            x = np.random.default_rng(0).random(n)
            work = partial(noncross.gof_test, x, statistic=members)
            work()
            ours = best(work, 1.5)
            one = single(n, "mn", side)
            row(f"`gof_test`, {side}, n = {n:,}", ms(ours), ms(one), f"{ours / one:.3g}", "20")


def correlated() -> None:
    table("Correlation: the dearest of nine", "Time", "Independent", "Ratio", "Target")
    for n in (100_000, 1000):
        for statistic, side in (("hc", "greater"), ("bj", "two-sided")):
            times = []
            for correlation in (1e-6, 0.1, 0.99):
                for p in (0.05, 1e-8, 1e-100):
                    null = (n, statistic, side)
                    value = noncross.threshold(p, *null, correlation=correlation)
                    work = partial(noncross.pvalue, value, *null, correlation=correlation)
                    times.append(best(work, 0.1))
            ours, one = max(times), single(n, statistic, side)
            row(f"`{statistic}`, {side}, n = {n:,}", ms(ours), ms(one), f"{ours / one:.3g}", "150")


if __name__ == "__main__":
    fitted()
    omnibus()
    correlated()
