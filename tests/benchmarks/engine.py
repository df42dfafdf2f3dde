"""The engine against itself, from Python: scaling, odd bounds, the two paths and memory."""

import argparse
from functools import partial

import numpy as np
from timing import Floats, in_new_process, mn_bounds, ms, row, table, warm_time

import noncross


def crossing_time(lower: Floats | None, upper: Floats | None, budget: float = 1.0) -> float:
    return warm_time(partial(noncross.ncprob, lower, upper, crossing=True), budget)


def compare(work: str, ours: float, other: float, target: str) -> None:
    row(work, ms(ours), ms(other), f"{ours / other:.3g}", target)


def uneven_band(n: int) -> tuple[Floats, Floats]:
    """As `mn_bounds`, whose quantiles would take SciPy minutes at ten million points."""
    return noncross.band(n, 0.05, "mn", "greater").lower, noncross.band(n, 0.04, "mn", "less").upper


def scaling() -> None:
    table("Work", "Time", "Against", "Ratio", "Target")
    times = [crossing_time(*uneven_band(10**power), budget=power - 4) for power in (5, 6, 7)]
    compare("`ncprob` two-sided, n = 1e6 against 1e5", times[1], times[0], "13")
    compare("`ncprob` two-sided, n = 1e7 against 1e6", times[2], times[1], "13")
    for name, s in (("mn", None), ("bj", None), ("phi", 0.5)):
        band = noncross.band(10**6, 0.05, name, "greater", s=s)
        whole = warm_time(
            partial(noncross.pvalue, band.threshold, 10**6, name, "greater", s=s), 0.6
        )
        work = f"`pvalue` for `{name}`, n = 1e6, against its `ncprob`"
        compare(work, whole, crossing_time(band.lower, None, 0.4), "2")
    far, near = (
        warm_time(partial(noncross.pvalue, value, 10**5, "mn"))
        for value in noncross.threshold([1e-100, 0.05], 10**5, "mn")
    )
    compare("p-value of 1e-100 against 0.05, n = 1e5", far, near, "10")
    search = warm_time(partial(noncross.threshold, 0.05, 10**5, "mn"))
    compare("`threshold` against one p-value, n = 1e5", search, near, "6")


def odd_bounds(n: int = 10**5) -> None:
    table("Bounds, n = 1e5", "Probability of staying", "Time", "Against `mn` bounds")
    lower, upper = mn_bounds(n)
    base = crossing_time(lower, upper)
    i = np.arange(n)
    u = (i + 0.5) / n
    rng = np.random.default_rng(1)
    first, second = np.sort(rng.random((2, n)))
    cases = {
        "staircase, steps of 10": (lower[i // 10 * 10], upper[i // 10 * 10 + 9]),
        "staircase, steps of 100": (lower[i // 100 * 100], upper[i // 100 * 100 + 99]),
        "band of 60 points": (u - 30 / n, u + 30 / n),
        "band of 20 points": (u - 10 / n, u + 10 / n),
        "band far from the mean": (u**1.1 - 0.005, u**1.1 + 0.005),
        "one side, far beyond the mean": (u**0.9 - 0.001, None),
        "random monotone": (first - 0.004, second + 0.004),
    }
    for name, bounds in cases.items():
        seconds = warm_time(partial(noncross.ncprob, *bounds), 0.3)
        row(name, f"{noncross.ncprob(*bounds):.2g}", ms(seconds), f"{seconds / base:.2g}")


def paths(homes: list[str]) -> None:
    table("JVM", "Vector", "Plain", "Ratio")
    code = (
        "import engine; bounds = engine.mn_bounds(10**5); info = noncross.engine_info(); "
        "print(info.jvm, info.convolution, engine.crossing_time(*bounds, budget=3), sep=';')"
    )
    for home in [noncross.engine_info().java_home, *homes]:
        jvm, path, vector = in_new_process(code, JAVA_HOME=home).split(";")
        plain = float(in_new_process(code, "-Dnoncross.vector=false", JAVA_HOME=home).split(";")[2])
        fast = float(vector) if path == "vector" else np.nan
        row(jvm, ms(fast), ms(plain), f"{plain / fast:.2g}")


def footprint() -> None:
    cold = warm_time(partial(in_new_process, "noncross.pvalue(5e-4, 1000, 'mn')"), 1)
    print(f"\nA new Python process, with one p-value at n = 1000: {cold:.2f} s")
    megabytes = 224
    code = "import numpy; noncross.ncprob(numpy.linspace(-0.0004, 0.9996, 10**7))"
    in_new_process(code, f"-Xmx{megabytes}m")
    print(f"1e7 bounds ran in a heap of {megabytes} MB: {megabytes * 2**20 / 1e7:.0f} bytes each")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--java-home", action="append", default=[])
    arguments = parser.parse_args()
    crossing_time(*mn_bounds(10**4), budget=3)
    scaling()
    odd_bounds()
    paths(arguments.java_home)
    footprint()


if __name__ == "__main__":
    main()
