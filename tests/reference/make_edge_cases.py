"""Writes edge_cases.json: the oracle's p-values for seeded, awkward calls.

Run it from this folder. It needs only mpmath, and takes a few minutes.
"""

import json
import random
from pathlib import Path
from typing import Any

import oracle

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


def main() -> None:
    rng = random.Random(1)
    names = [*VALUES, "phi", "phi", "hc-plus"]
    calls = [draw(rng, name) for name in names for _ in range(40)]
    rows = [json.dumps({**call, "pvalue": float(oracle.pvalue(**call))}) for call in calls]
    Path("edge_cases.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")


if __name__ == "__main__":
    main()
