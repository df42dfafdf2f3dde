"""Logarithms below 1e-300, and the formulas for `ks` and `kuiper`, from Python."""

import math
from functools import partial
from typing import Any

import numpy as np
from scipy import special
from timing import ms, row, table, warm_time

import noncross

N = 10**6

# Options, and the values whose ln p are about -1e3, -1e4 and -1e5, or as far as a double goes.
FAR_OUT: list[tuple[str, dict[str, Any], list[float]]] = [
    ("ks", {}, [0.0224, 0.071, 0.222]),
    ("ks", {"k1": N // 2}, [0.0224, 0.071, 0.222]),
    ("kuiper", {}, [0.0225, 0.071, 0.222]),
    ("bj", {}, [1e3, 1e4, 1e5]),
    ("bj", {"alternative": "greater"}, [1e3, 1e4, 1e5]),
    ("hc", {}, [1e217, 1e308]),
    ("hc-plus", {}, [225, 1600, 12_000]),
    ("phi", {"s": 0.5}, [63, 200, 630]),
    ("renyi", {"tmin": 0.1}, [0.14, 0.45, 1.6]),
]


def logarithms() -> None:
    table("Logarithm, n = 1e6 (target: 5)", "p = 0.05", "ln p: cost in those")
    for name, options, values in FAR_OUT:
        log_p = partial(noncross.pvalue, n=N, statistic=name, log=True, **options)
        central = warm_time(partial(log_p, noncross.threshold(0.05, N, name, **options)), 0.5)
        costs = [
            f"{log_p(v):.0f}: {warm_time(partial(log_p, v), 0.2) / central:.2g}" for v in values
        ]
        row(f"`{name}` {options or ''}", ms(central), "; ".join(costs))
    # Only data can take mn beyond a double.
    scores = np.sort(np.random.default_rng(1).standard_normal(N))
    null, *shifted = (
        partial(noncross.gof_test, special.ndtr(scores - shift), statistic="mn")
        for shift in (0, 0.056, 0.18, 0.56)
    )
    central = warm_time(null, 0.5)
    costs = [f"{test().log_pvalue:.0f}: {warm_time(test, 0.2) / central:.2g}" for test in shifted]
    row("`gof_test` with `mn`", ms(central), "; ".join(costs))


def distances() -> None:
    table("Work", "noncross", "Against", "Ratio", "Target")
    ours = warm_time(partial(noncross.pvalue, 0.0012, N, "ks", "greater"), 0.3)
    theirs = warm_time(partial(special.smirnov, N, 0.0012), 0.3)
    work = "one-sided `ks` p-value, n = 1e6, against `scipy.special.smirnov`"
    row(work, ms(ours), ms(theirs), f"{theirs / ours:.0f}x", "200x")
    for n in (30, 100, 1000, N):
        # Batches, so that the cost of a call from Python does not hide that of a small problem.
        count = max(1, 30_000 // n)
        values = [z / math.sqrt(n) for z in (0.6, 1.2, 1.9, 2.6)]
        ours = max(
            warm_time(partial(noncross.pvalue, [v] * count, n, "kuiper"), 0.05) for v in values
        )
        lower = np.tile(np.arange(1, n + 1) / n - values[1], (count, 1))
        engine = partial(noncross.ncprob, lower, lower + 2 * values[1] - 1 / n, crossing=True)
        theirs = warm_time(engine, 0.3)
        work = f"slowest `kuiper` p-value, n = {n:,}, against a two-sided `ncprob`"
        row(work, ms(ours / count), ms(theirs / count), f"{ours / theirs:.2g}", "at most 3")


def batches() -> None:
    table("`gof_tests`", "Null sets", "Median ln p: cost in those")
    for name in ("ks", "mn"):
        for count, n in ((5000, 30), (200, 1000)):
            x = np.random.default_rng(1).random((count, n))
            null, *far = (
                partial(noncross.gof_tests, x * scale, statistic=name)
                for scale in (1, 0.7, 0.3, 1e-3, 1e-30)
            )
            central = warm_time(null, 0.6)
            costs = [
                f"{np.median(f().log_pvalue):.0f}: {warm_time(f, 0.2) / central:.2g}" for f in far
            ]
            row(f"{count:,} sets of {n:,}, `{name}`", ms(central), "; ".join(costs))


if __name__ == "__main__":
    warm_time(partial(noncross.pvalue, [6, 1e4], 10**5, "bj", log=True), 3)
    logarithms()
    distances()
    batches()
