"""Fitted parameters against SciPy; omnibus tests and correlation against single p-values."""

import itertools
from functools import partial

import numpy as np
from scipy import stats
from timing import Floats, ms, row, table, warm_time

import noncross

MEMBERS = ("ks", "hc", "mn")


SEEDS = itertools.count(1)


def fit_afresh(x: Floats, family: str) -> None:
    """With a new seed, so that no simulation is found in the cache."""
    noncross.gof_test(x, family, fit=True, seed=next(SEEDS))


def fitted() -> None:
    table("Fitted `ks`, 9,999 runs", "noncross", "`goodness_of_fit`", "Ratio", "Target")
    # SciPy's time is proportional to its runs, so where it is slow it makes only a share of them.
    for truth, n, known, share, target in (
        (stats.norm(), 1000, {}, 1, "5x"),
        (stats.norm(), 10_000, {}, 9, "30x"),
        (stats.gamma(2), 200, {"loc": 0}, 1, "15x"),
        (stats.weibull_min(1.5), 200, {"loc": 0}, 99, "100x"),
    ):
        x = truth.rvs(n, random_state=0)
        work = partial(fit_afresh, x, truth.dist.name)
        warm_time(work, 2.5)  # The JIT needs a few calls.
        ours = warm_time(work, 1.5)
        peer = partial(stats.goodness_of_fit, truth.dist, x, known_params=known, statistic="ks")
        theirs = share * warm_time(partial(peer, n_mc_samples=9999 // share, rng=0), 1)
        row(f"{truth.dist.name}, n = {n:,}", ms(ours), ms(theirs), f"{theirs / ours:.3g}x", target)


def fitted_large() -> None:
    table("Fitted normal", "Time", "Over n / 10 (target 5)", "Again", "Plain", "Ratio (target 2)")
    before = None
    for n in (10_000, 100_000, 1_000_000):
        x, other = np.random.default_rng(0).normal(size=(2, n))
        # The second timing fills the cache.
        first = min(
            warm_time(partial(fit_afresh, x, "norm"), 1.5 if n < 1_000_000 else 0),
            warm_time(partial(noncross.gof_test, x, "norm", fit=True), 0),
        )
        again = warm_time(partial(noncross.gof_test, other, "norm", fit=True), 0.7)
        plain = warm_time(partial(noncross.gof_test, other, "norm"), 0.7)
        growth = "" if before is None else f"{first / before:.2g}"
        row(f"n = {n:,}", ms(first), growth, ms(again), ms(plain), f"{again / plain:.2g}")
        before = first


def fitted_cells() -> None:
    table("Fitted normal, 41 cells", "`ks`", "`mn`")
    values = np.arange(-20.0, 21.0)
    shares = np.diff(stats.norm.cdf(np.arange(-20.5, 21), scale=4))
    for n in (1000, 1_000_000, 2_000_000_000):
        counts = np.random.default_rng(0).multinomial(n, shares / shares.sum())
        test = partial(noncross.gof_test, values, "norm", fit=True, resolution=1, counts=counts)
        row(f"n = {n:,}", *(ms(warm_time(partial(test, statistic=s), 1)) for s in ("ks", "mn")))


def single(n: int, statistic: str, alternative: str) -> float:
    """The time of a p-value of 0.05 for independent inputs."""
    value = noncross.threshold(0.05, n, statistic, alternative)
    return warm_time(partial(noncross.pvalue, value, n, statistic, alternative), 0.2)


def omnibus() -> None:
    table("Omnibus of `ks`, `hc` and `mn`", "Time", "One `mn` p-value", "Ratio", "Target")
    for n in (100_000, 1000):
        for side in ("two-sided", "greater"):
            members = noncross.omnibus([{"statistic": s, "alternative": side} for s in MEMBERS])
            x = np.random.default_rng(0).random(n)
            work = partial(noncross.gof_test, x, statistic=members)
            work()
            ours = warm_time(work, 1.5)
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
                    times.append(warm_time(work, 0.1))
            ours, one = max(times), single(n, statistic, side)
            row(f"`{statistic}`, {side}, n = {n:,}", ms(ours), ms(one), f"{ours / one:.3g}", "150")


if __name__ == "__main__":
    fitted()
    fitted_large()
    fitted_cells()
    omnibus()
    correlated()
