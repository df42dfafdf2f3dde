"""Tests on data against SciPy's, which are asymptotic, and the cost of power."""

import statistics
import subprocess
import sys
from functools import partial
from typing import Any

import numpy as np
from scipy import stats
from timing import ms, row, slow_peer, table, warm_time

import noncross

N = 1_000_000
SCRIPT = "import numpy; {}(numpy.random.default_rng(1).normal(size=30), 'norm')"


def compare(work: str, ours: float, theirs: float, target: str) -> None:
    row(work, ms(ours), ms(theirs), f"{theirs / ours:.3g}x", target)


def against_kstest(work: str, x: Any, dist: Any, target: str, statistic: str = "ks") -> float:
    ours = warm_time(partial(noncross.gof_test, x, dist, statistic=statistic), 1.5)
    compare(
        work, ours, warm_time(partial(stats.kstest, x, getattr(dist, "cdf", dist)), 0.5), target
    )
    return ours


def scripts(*tests: str) -> list[float]:
    """The median times of whole processes that each make one test. They take turns."""
    commands = [[sys.executable, "-c", SCRIPT.format(test)] for test in tests]
    rounds = [
        [warm_time(partial(subprocess.check_call, each), 0) for each in commands] for _ in range(5)
    ]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def main() -> None:
    rng = np.random.default_rng(1)
    x = rng.normal(size=N)
    table("Work", "noncross", "SciPy", "Ratio", "Target")
    ours, theirs = scripts(
        "import noncross; noncross.gof_test", "from scipy import stats; stats.kstest"
    )
    compare("A whole script, n = 30", ours, theirs, "1.8x")
    # Java starts, and takes some seconds to compile the path of a small call.
    warm_time(partial(noncross.gof_test, x[:30], "norm"), 6)
    against_kstest("A normal null, n = 30", x[:30], "norm", "15x")
    against_kstest("A normal null, n = 1,000", x[:1000], "norm", "4x")
    continuous = against_kstest("A normal null, n = 1e6", x, "norm", "4x")
    # The vector loops take over.
    warm_time(partial(noncross.gof_test, x, "norm", statistic="mn"), 6)
    against_kstest("The same with `mn`", x, "norm", "1.2x", "mn")
    against_kstest("A Poisson null, n = 1e6", rng.poisson(3.1, N), stats.poisson(3.1), "1x")
    for size in (N, N + 1):
        y = rng.normal(0.002, size=size)
        compare(
            f"Two samples of {N:,} and {size:,}",
            warm_time(partial(noncross.two_sample_test, x, y), 2.5),
            warm_time(partial(stats.ks_2samp, x, y, method="asymp"), 0.7),
            "2.5x",
        )
    sets = rng.normal(size=(20_000, 30))
    compare(
        "20,000 sets of 30",
        warm_time(partial(noncross.gof_tests, sets, "norm")),
        slow_peer("kstest of sets", partial(stats.kstest, sets, "norm", axis=1)),
        "50x",
    )

    table("Null, n = 1e6", "Time", "In tests of a normal null")
    for a in (3, 2, 1.5):
        time = warm_time(partial(noncross.gof_test, rng.zipf(a, N), stats.zipf(a)), 0.6)
        row(f"Zipf({a})", ms(time), f"{time / continuous:.2f}")

    table("Work, n = 1e6", "Time", "One p-value", "In p-values", "Target")
    pvalue = warm_time(partial(noncross.pvalue, noncross.threshold(0.05, N, "mn"), N, "mn"), 1)
    power = warm_time(partial(noncross.gof_power, N, stats.norm(0.003), "norm", statistic="mn"), 2)
    row("gof_power, mn", ms(power), ms(pvalue), f"{power / pvalue:.1f}", "8")


if __name__ == "__main__":
    main()
