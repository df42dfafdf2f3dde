"""Writes edge_cases.json: the oracle's p-values for seeded, awkward calls.

Run it from this folder. It needs only mpmath, and takes a few minutes.
"""

import json
import random
from functools import partial
from pathlib import Path
from typing import Any

import oracle
from mpmath import mp, mpf

LARGE = 10**6
VALUES = {
    "ks": [-0.2, 0.0, 0.05, 0.31, 0.62, 0.97, 0.999999],
    "hc": [-40.0, -1.3, 0.0, 0.4, 2.2, 17.0, 3e9],
    "hc-plus": [-2.0, 0.0, 0.3, 1.1, 2.9, 7.5, 11.0],
    "bj": [1e-9, 0.2, 3.0, 30.0, 400.0],
    "mn": [1e-280, 1e-20, 0.02, 0.45, 0.7, 0.999],
    "phi": [-3.0, -0.4, 0.0, 1e-6, 0.9, 2.7, 6.0, 25.0],
    "renyi": [0.03, 0.37, 0.93, 1.0, 2.3, 1e6],
}
ORDERS = [-6, -1, -1e-7, 0, 1e-3, 0.25, 0.5, 0.9999999, 1, 1.0000001, 2, 3.5, 12]


def draw(rng: random.Random, statistic: str) -> dict[str, Any]:
    """One call, with a random size, side and range of indices."""
    n = rng.choice([1, 2, 3, 4, 7, 12, 19])
    sides = ["greater"] if statistic == "hc-plus" else ["greater", "less", "two-sided"]
    call: dict[str, Any] = {
        "value": rng.choice(VALUES[statistic]),
        "n": n,
        "statistic": statistic,
        "alternative": rng.choice(sides),
    }
    if rng.random() < 0.6:
        call["k0"], call["k1"] = sorted((rng.randint(1, n), rng.randint(1, n)))
    if statistic == "phi":
        call["s"] = rng.choice(ORDERS)
    if statistic == "renyi":
        call["tmin"] = rng.choice([0, 0.07, 0.33, 0.81])
    return call


def one_index(statistic: str, value: float, i: int, s: float | None = None) -> dict[str, Any]:
    """A single term at large n, whose p-value is a binomial tail at the oracle's root."""
    p = oracle.root(partial(oracle.term, statistic, s, LARGE, i), mpf(value))
    term = mp.binomial(LARGE, i) * p**i * (1 - p) ** (LARGE - i)
    tail = mpf(0)
    for k in range(i, LARGE + 1):
        tail += term
        term *= p / (1 - p) * (LARGE - k) / (k + 1)
        if term < tail * mpf(10) ** -30:
            break
    call = {"value": value, "n": LARGE, "statistic": statistic, "alternative": "greater"}
    return {**call, "k0": i, "k1": i, **({} if s is None else {"s": s}), "pvalue": float(tail)}


def large_rows() -> list[dict[str, Any]]:
    """Far tails and cancelling divergences at n = 1e6."""
    rows = []
    for i in (900, 400_001, LARGE - 3000):
        rows += [one_index("bj", value, i) for value in (0.01, 5.0, 660.0)]
        rows += [one_index("hc", value, i) for value in (-1.0, 36.0)]
        rows += [one_index("phi", value, i, s) for value in (0.1, 25.0) for s in ORDERS[1:-1]]
    for d in (0.011, 0.0185):
        p = float(oracle.smirnov(LARGE, d))
        call = {"value": d, "n": LARGE, "statistic": "ks"}
        # Crossing both sides is rarer than the square of p.
        rows += [{**call, "alternative": "less", "pvalue": p}]
        rows += [{**call, "alternative": "two-sided", "pvalue": 2 * p}]
    return rows


def main() -> None:
    rng = random.Random(1)
    names = [*VALUES, "phi", "phi", "hc-plus"]
    calls = [draw(rng, name) for name in names for _ in range(40)]
    rows = [json.dumps({**call, "pvalue": float(oracle.pvalue(**call))}) for call in calls]
    rows += [json.dumps(row) for row in large_rows()]
    Path("edge_cases.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")


if __name__ == "__main__":
    main()
