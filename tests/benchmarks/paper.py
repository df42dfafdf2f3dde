"""The comparison in Moscovich (2023), section 6, with the default engine added.

The work is the p-value of one-sided mn at its 5% threshold. A method stops before the size
that its cost predicts would take longer than --limit seconds.
"""

import argparse
from functools import partial
from pathlib import Path
from types import ModuleType

import numpy as np
from matplotlib.figure import Figure
from timing import Floats, load_crossprob, ms, row, table, warm_time

import noncross

SIZES = [5000, 10_000, 25_000, 50_000, 100_000]
LARGE_SIZES = [250_000, 500_000, 1_000_000]
METHODS = ["binomial", "ks2001", "mn2017", "mns2016", "m2023"]
PEER = "crossprob ecdf1-new"
PICTURE = Path(__file__).parents[2] / "docs" / "images" / "methods.png"

# For each method and size: the seconds, and the relative difference from the default engine.
Results = dict[str, dict[int, tuple[float, float]]]


def measure(method: str, lower: Floats) -> tuple[float, float]:
    found: list[float] = []
    seconds = warm_time(lambda: found.append(noncross.ncprob(lower, method=method)))
    return seconds, abs((1 - found[0]) / noncross.ncprob(lower, crossing=True) - 1)


def run(crossprob: ModuleType | None, limit: float) -> Results:
    results: Results = {name: {} for name in [*METHODS, *([PEER] if crossprob else []), "auto"]}
    table("n", *results)
    for n in SIZES + LARGE_SIZES:
        lower = noncross.band(n, 0.05, "mn", "greater").lower
        for name, done in results.items():
            power = 3 if name in ("binomial", "ks2001") else 2
            too_slow = any(t * (n / m) ** power > limit for m, (t, _) in list(done.items())[-1:])
            if name == "auto" or not (too_slow or n in LARGE_SIZES):
                if crossprob and name == PEER:
                    done[n] = warm_time(partial(crossprob.ecdf1_new_b, lower.tolist())), np.nan
                else:
                    done[n] = measure(name, lower)
        row(str(n), *(ms(done[n][0]) if n in done else "" for done in results.values()))
    row(
        "largest difference",
        *(f"{max(d for _, d in results[name].values()):.0e}" for name in METHODS),
    )
    return results


def draw(results: Results) -> None:
    figure = Figure(figsize=(10, 4), layout="constrained")
    times, differences = figure.subplots(1, 2)
    for k, (name, done) in enumerate(results.items()):
        seconds, difference = zip(*done.values(), strict=True)
        style = {"label": name, "color": "black" if name == "auto" else f"C{k}"}
        times.loglog(list(done), seconds, "o--" if name == PEER else "o-", **style)
        if name in METHODS:
            differences.loglog(list(done), difference, "o-", **style)
    times.set(xlabel="n", ylabel="Seconds", title="Running time")
    differences.set(xlabel="n", title="Relative difference of the p-value from auto")
    times.legend(fontsize="small", loc="upper right")
    figure.savefig(PICTURE, dpi=90, metadata={"Software": None})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--crossprob", type=load_crossprob)
    parser.add_argument("--limit", type=float, default=100)
    arguments = parser.parse_args()
    warm_time(lambda: noncross.band(10_000), 4)
    draw(run(arguments.crossprob, arguments.limit))


if __name__ == "__main__":
    main()
