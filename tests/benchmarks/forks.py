"""Calls in a forked worker, against the same calls in its parent. The two take turns."""

import multiprocessing
import statistics
import time

import numpy as np
from timing import mn_bounds, ms, row, table

import noncross

WARM_UP_SECONDS = 3
MEASURE_SECONDS = 1

BOUNDS = mn_bounds(10**5)
DATA = np.random.default_rng(1).normal(size=10**6)
CALLS = {
    "`ncprob`, n = 1e5": lambda: noncross.ncprob(*BOUNDS),
    "`gof_test`, normal null, n = 1e6": lambda: noncross.gof_test(DATA, "norm"),
    "`gof_test`, normal null, n = 100": lambda: noncross.gof_test(DATA[:100], "norm"),
}


def seconds(name: str) -> float:
    """The time of one call in this process."""
    begin = time.perf_counter()
    CALLS[name]()
    return time.perf_counter() - begin


def main() -> None:
    """Print the median times."""
    noncross.engine_info()
    table("Python", "Parent", "Forked worker", "Ratio")
    with multiprocessing.get_context("fork").Pool(1) as pool:
        for name in CALLS:
            for budget in (WARM_UP_SECONDS, MEASURE_SECONDS):
                end, pairs = time.perf_counter() + budget, []
                while time.perf_counter() < end:
                    pairs.append((seconds(name), pool.apply(seconds, (name,))))
            parent, worker = map(statistics.median, zip(*pairs, strict=True))
            row(name, ms(parent), ms(worker), f"{worker / parent:.2f}")


if __name__ == "__main__":
    main()
