"""Frequency tables of 1,000 values, against a two-sided `ncprob` at n = 1e7."""

from functools import partial

import numpy as np
from engine import crossing_time, uneven_band
from scipy import stats
from timing import in_new_process, ms, row, table, warm_time

import noncross

VALUES = np.arange(1000.0)
NULL = stats.randint(0, len(VALUES))
HEAP = "-Xmx256m"


def times(total: int, statistic: str) -> tuple[float, float]:
    """The times of a test of one sample and of two, each with this total."""
    x, y = np.random.default_rng(1).multinomial(total, NULL.pmf(VALUES), 2)
    one = partial(noncross.gof_test, VALUES, NULL, counts=x, statistic=statistic)
    two = partial(noncross.two_sample_test, VALUES, VALUES, counts=(x, y), statistic=statistic)
    return warm_time(one, 1), warm_time(two, 1)


def print_times() -> None:
    """A line for each statistic: the two times at 1e7, then those at 1e9."""
    for statistic in ("ks", "mn"):
        print(statistic, *times(10**7, statistic), *times(10**9, statistic))


def main() -> None:
    """Print the table. The tests run in a process with a small heap."""
    engine = crossing_time(*uneven_band(10**7), budget=3)
    table(f"Counts of 1e9, {HEAP}", "Time", "In `ncprob` calls (2)", "In tests of 1e7 (15)")
    for line in in_new_process("import counts; counts.print_times()", HEAP).splitlines():
        statistic, *figures = line.split()
        fewer, more = np.reshape(list(map(float, figures)), (2, 2))
        for work, small, large in zip(("one sample", "two samples"), fewer, more, strict=True):
            ratios = f"{large / engine:.2g}", f"{large / small:.2g}"
            row(f"`{statistic}`, {work}", ms(large), *ratios)


if __name__ == "__main__":
    main()
