"""How often a test with fitted parameters rejects a true null at 5%.

The whole table takes about eight minutes of one core. Name families to measure only those, as in
`levels.py gamma beta`; `--help` lists the options for a closer look at one case. The exit status
is 1 if a level that should be exact is more than three standard errors above 5%.
"""

import argparse
import math
import sys
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from scipy import stats
from timing import Floats, row, table

import noncross

ALPHA = 0.05

# The families whose law, for exact data, depends on n alone.
EXACT = ("norm", "lognorm", "expon", "weibull_min", "gumbel_r", "logistic", "pareto")

# SciPy's parameters for each family, each with the resolutions to try; None is no rounding.
CASES: dict[str, list[tuple[tuple[float, ...], tuple[float | None, ...]]]] = {
    "norm": [((0, 1), (None, 0.2)), ((170.3, 7), (None, 5, 10))],
    "lognorm": [((0.2,), (None, 0.1)), ((1.5,), (None, 0.5, 2))],
    "expon": [((0, 1), (None, 0.2)), ((0, 300), (None, 200, 600))],
    "weibull_min": [((0.7,), (None, 0.5)), ((5,), (None, 0.05, 0.25))],
    "gumbel_r": [((0, 1), (None, 0.3)), ((40.3, 8), (None, 5, 15))],
    "logistic": [((0, 1), (None, 0.4)), ((3.3, 0.5), (None, 0.5, 1))],
    "pareto": [((1.5,), (None, 0.5)), ((5,), (None, 0.05, 0.2))],
    "gamma": [((0.1,), (None,)), ((0.5,), (0.3,)), ((2,), (None, 0.5)), ((50,), (None, 10))],
    "beta": [((0.5, 0.5), (None, 0.1)), ((2, 5), (None, 0.1)), ((40, 10), (None, 0.05))],
    "poisson": [((0.3,), (None,)), ((3,), (None,)), ((100,), (None, 5))],
    "geom": [((0.8,), (None,)), ((0.3,), (None,)), ((0.05,), (None, 5))],
    "nbinom": [((0.5, 0.3), (None,)), ((20, 0.9), (None,)), ((3, 0.2), (None, 5))],
    "binom": [((3, 0.1), (None,)), ((10, 0.5), (None,)), ((200, 0.9), (None, 5))],
}


class Case(NamedTuple):
    """A true null, and how its samples are recorded."""

    family: str
    parameters: tuple[float, ...]
    resolution: float | None
    n: int

    @property
    def is_exact(self) -> bool:
        return self.family in EXACT and self.resolution is None

    def draw(self, sets: int, seed: int) -> Floats:
        truth = getattr(stats, self.family)(*self.parameters)
        x = truth.rvs(size=(sets, self.n), random_state=seed).astype(float)
        h = self.resolution
        return x if h is None else h * np.ceil(x / h - 0.5)

    def options(self, statistic: str) -> dict[str, Any]:
        known = self.parameters[:1] if self.family == "binom" else ()
        return {"args": known, "statistic": statistic, "fit": True, "resolution": self.resolution}


class Level(NamedTuple):
    """The share of samples that were rejected, refused as unfit, and warned of as liberal."""

    rate: float
    error: float
    refused: float = 0
    warned: float = 0


def shared_level(case: Case, statistic: str, seed: int) -> Level:
    """All samples share one simulation, whose own error counts too."""
    sets = 4000 if case.n >= 1000 else 20_000
    result = noncross.gof_tests(
        list(case.draw(sets, seed)),
        case.family,
        runs=sets - 1,
        seed=seed,
        **case.options(statistic),
    )
    rate = float(np.mean(np.asarray(result.pvalue) <= ALPHA))
    return Level(rate, math.sqrt(2 * ALPHA * (1 - ALPHA) / sets))


def bootstrap_level(case: Case, statistic: str, seed: int, sets: int, runs: int) -> Level:
    """Each sample has a seed of its own. One that cannot be fitted is not rejected."""
    rejected = refused = 0
    sets = sets // 2 if case.n >= 1000 else sets
    options = case.options(statistic)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for k, x in enumerate(case.draw(sets, seed)):
            try:
                test = noncross.gof_test(x, case.family, runs=runs, seed=seed * sets + k, **options)
                rejected += test.pvalue <= ALPHA
            except ValueError as error:
                if " to fit the " not in str(error):
                    raise
                refused += 1
    warned = sum("liberal" in each.category.__name__.lower() for each in caught)
    return Level(
        rejected / sets, math.sqrt(ALPHA * (1 - ALPHA) / sets), refused / sets, warned / sets
    )


def cases(families: list[str], sizes: list[int]) -> Iterator[Case]:
    for family in families:
        for parameters, resolutions in CASES[family]:
            yield from (Case(family, parameters, h, n) for h in resolutions for n in sizes)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("families", nargs="*", default=list(CASES), help="by SciPy's names")
    parser.add_argument("--n", type=int, nargs="+", default=[10, 50, 1000])
    parser.add_argument("--statistics", nargs="+", default=["ks", "mn"])
    parser.add_argument(
        "--sets", type=int, default=1000, help="for each bootstrap level; half from n = 1,000"
    )
    parser.add_argument("--runs", type=int, default=39, help="runs for each bootstrap")
    parser.add_argument("--seed", type=int, default=0)
    asked = parser.parse_args()

    noncross.set_threads(1)
    failed = False
    columns = [f"`{name}`" for name in asked.statistics]
    table("Family", "Resolution", "n", "Law", *columns, "Standard error", "Refused", "Warned")
    for case in cases(asked.families, asked.n):
        # The seed follows the case, so that a part of the table has the figures of the whole.
        seed = 1000 * asked.seed + list(cases([case.family], [case.n])).index(case) + case.n
        seed += 100_000 * list(CASES).index(case.family)
        levels = [
            shared_level(case, name, seed)
            if case.is_exact
            else bootstrap_level(case, name, seed, asked.sets, asked.runs)
            for name in asked.statistics
        ]
        failed |= case.is_exact and any(each.rate > ALPHA + 3 * each.error for each in levels)
        row(
            f"{case.family}({', '.join(map(str, case.parameters))})",
            str(case.resolution or ""),
            str(case.n),
            "exact" if case.is_exact else "bootstrap",
            *(f"{each.rate:.1%}" for each in levels),
            f"{levels[0].error:.2%}",
            f"{levels[0].refused:.0%}",
            f"{max(each.warned for each in levels):.0%}",
        )
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
