"""Large and small problems against crossprob's Python module; without it, our times alone."""

import argparse
import os
import time
from collections.abc import Callable
from functools import partial
from types import ModuleType

import numpy as np
from timing import in_new_process, load_crossprob, mn_bounds, ms, row, slow_peer, table, warm_time

import noncross

LARGE = 10**5
REPEATS = 200
ROWS = 20_000


def first_call() -> float:
    """The time of a process's first problem. Java is started by a call that computes nothing."""
    lower = mn_bounds(LARGE)[0]
    noncross.set_threads(os.cpu_count() or 1)
    start = time.perf_counter()
    noncross.ncprob(lower, crossing=True)
    return time.perf_counter() - start


def large(crossprob: ModuleType | None) -> None:
    table("Work", "First call", "Warm", "crossprob", "Ratio, first", "Ratio, warm", "Target")
    lower = mn_bounds(LARGE)[0]
    first = float(in_new_process("import peers; print(peers.first_call())"))
    warm = warm_time(partial(noncross.ncprob, lower, crossing=True), 4)
    theirs = np.nan
    if crossprob:
        theirs = slow_peer("crossprob", partial(crossprob.ecdf1_new_b, lower.tolist()))
    ratios = f"{theirs / first:.0f}x", f"{theirs / warm:.0f}x"
    row("`ncprob` one-sided, n = 100,000", ms(first), ms(warm), ms(theirs), *ratios, "warm 9000x")


def each(call: Callable[[], object], budget: float) -> float:
    """The time of a call that is too short to be timed alone."""
    return warm_time(lambda: [call() for _ in range(REPEATS)], budget) / REPEATS


def fastest(crossprob: ModuleType | None, n: int) -> float:
    """The faster of crossprob's two-sided methods, on lists, which it reads faster than arrays."""
    if not crossprob:
        return np.nan
    lower, upper = (bounds.tolist() for bounds in mn_bounds(n))
    return min(each(partial(crossprob.ecdf2, lower, upper, fft), 0.2) for fft in (False, True))


def small(crossprob: ModuleType | None) -> None:
    table("Two-sided `ncprob`", "noncross", "crossprob", "Ratio", "Target")
    for n, targets in ((10, ("", "2x")), (30, ("1x", "")), (100, ("", "5x"))):
        bounds = mn_bounds(n)
        rows = [np.tile(side, (ROWS, 1)) for side in bounds]
        times = {
            "one call": each(partial(noncross.ncprob, *bounds), 1),
            f"each of {ROWS:,} rows": warm_time(partial(noncross.ncprob, *rows), 1) / ROWS,
        }
        theirs = fastest(crossprob, n)
        for (work, ours), target in zip(times.items(), targets, strict=True):
            micros = (f"{1e6 * seconds:.3g} µs" for seconds in (ours, theirs))
            row(f"n = {n}, {work}", *micros, f"{theirs / ours:.3g}x", target)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--crossprob", type=load_crossprob, metavar="FOLDER")
    crossprob = parser.parse_args().crossprob
    large(crossprob)
    small(crossprob)


if __name__ == "__main__":
    main()
