"""Writes tails.json: logarithms of p-values far below 1e-300, and the laws of ks and kuiper.

Run it from this folder. It needs only mpmath, and takes about five minutes if gmpy2 is installed.
"""

import json
import math
import random
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import accumulate
from pathlib import Path
from typing import Any

import derived
import oracle
from discrete import discrete
from mpmath import mp, mpf

Row = dict[str, Any]
SIDES = ["greater", "less", "two-sided"]

# Statistic, value, n and options. Those with a largest value need a large n to get this far.
CALLS: list[tuple[str, float, int, Row]] = [
    ("ks", 0.95, 300, {"k1": 295}),
    ("ks", 0.8, 500, {"k0": 420, "k1": 470}),
    ("hc", 1e160, 12, {}),
    ("hc", 1e300, 30, {"k0": 3}),
    ("hc", 3e4, 150, {"k0": 70}),
    ("hc-plus", 220.0, 240, {}),
    ("hc-plus", 200.0, 260, {"k1": 250}),
    ("bj", 700.0, 1, {}),
    ("bj", 705.0, 200, {}),
    ("bj", 1500.0, 60, {"k0": 2, "k1": 45}),
    ("bj", 9000.0, 9, {}),
    ("mn", 1e-305, 80, {}),
    ("mn", 5e-324, 25, {"k1": 12}),
    ("phi", 60.0, 40, {"s": 1}),
    ("phi", 70.0, 40, {"s": 1.0000001}),
    ("phi", 300.0, 30, {"s": 1.001}),
    ("phi", 1e100, 20, {"s": 1.5}),
    ("phi", 1e250, 20, {"s": 2}),
    ("phi", 1e300, 20, {"s": 2.5, "k0": 2}),
    ("phi", 50.0, 40, {"s": 0.999}),
    ("phi", 45.0, 300, {"s": 0.5}),
    ("phi", 48.0, 300, {"s": 0}),
    ("phi", 150.0, 300, {"s": -1}),
    ("renyi", 1e305, 10, {}),
    ("renyi", 1e200, 30, {"k0": 4}),
    ("renyi", 90.0, 250, {"tmin": 0.01}),
]


def steck(lower: Sequence[mpf], upper: Sequence[mpf], length: int = 1) -> mpf:
    """P(staying) on [0, length] by the determinant of Steck (1971). It cancels up to n digits."""
    n = len(lower)
    lower, upper = list(accumulate(lower, max)), list(accumulate(upper[::-1], min))[::-1]
    factorials = list(accumulate(range(1, n + 1), lambda a, b: a * b, initial=mpf(1)))
    entry = cache(lambda gap, m: -((-gap) ** m) / factorials[m])
    minors = [mpf(1)]
    for i, low in enumerate(lower):
        terms = ((entry(upper[j] - low, i - j + 1), j) for j in range(i + 1) if upper[j] > low)
        minors.append(mp.fdot((term, minors[j]) for term, j in terms))
    return minors[n] * factorials[n] / mpf(length) ** n


def logarithm(crossing: Callable[[], mpf], n: int) -> float:
    """Raise the precision until both the probability and its complement have digits to spare."""
    digits = 400
    while digits < 20_000:
        with mp.workdps(digits + n):
            p = crossing()
            if min(p, 1 - p) > mpf(10) ** (40 - digits):
                return float(mp.log(p))
        digits *= 2
    raise ValueError("the probability is 0 or 1")


def pvalue(value: float, n: int, statistic: str, alternative: str, **options: Any) -> mpf:
    """As oracle.pvalue, at quadratic cost where the event is a plain band."""
    if statistic == "hc-plus":
        return oracle.pvalue(value, n, statistic, alternative, **options)
    lower, upper = [mpf(0)] * n, [mpf(1)] * n
    for i, a, b in oracle.rejection(value, n, statistic, alternative, **options):
        lower[i - 1], upper[i - 1] = (b, upper[i - 1]) if a == 0 else (lower[i - 1], a)
    return 1 - steck(lower, upper)


def distance(value: float, n: int, statistic: str, alternative: str) -> mpf:
    """On [0, n], where the bounds are exact and the determinant's entries repeat."""
    k = n * mpf(value)
    if statistic == "kuiper":
        if n <= 40:
            return derived.kuiper(value, n)
        upper = [min(j + k, mpf(n)) for j in range(n - 1)]
        return 1 - n * steck([mpf(j) for j in range(1, n)], upper, n)
    upper = [mpf(n) if alternative == "greater" else min(j + k, mpf(n)) for j in range(n)]
    return 1 - steck([max(j + 1 - k, mpf(0)) for j in range(n)], upper, n)


def distances(rng: random.Random) -> Iterator[Row]:
    """Both tails and the centre, at sizes on each side of every change of method."""
    for statistic, side in (("ks", "greater"), ("ks", "two-sided"), ("kuiper", "two-sided")):
        for n in (2, 3, 7, 24, 40, 77, 150, 560):
            values = [z * rng.uniform(0.9, 1.1) / n**0.5 for z in (0.4, 0.8, 1.4, 1.9, 2.4, 6)]
            values += [k / n for k in (1.001, 2, 15.01) if n < 500 or k > 2]
            values += [0.499, 0.5, 1 - 1.5 / n, 1 - 1e-9] if n < 100 else [0.72] * (n > 500)
            for value in values:
                if 1 / n < value < 1:
                    call = {"value": value, "n": n, "statistic": statistic, "alternative": side}
                    yield {**call, "logp": logarithm(partial(distance, **call), n)}
    for n, value in ((250, 0.97), (5000, 0.3), (30_000, 0.985), (10**5, 0.07), (10**6, 0.2225)):
        call = {"value": value, "n": n, "statistic": "ks", "alternative": "less"}
        yield {**call, "logp": float(mp.log(oracle.smirnov(n, value)))}


def calls() -> Iterator[Row]:
    for statistic, value, n, options in CALLS:
        for side in ["greater"] if statistic in ("hc-plus", "renyi") else SIDES[1:]:
            # The side "less" looks at the mirror image of the range.
            first, last = options.get("k0", 1), options.get("k1", n)
            mirrored = {"k0": n + 1 - last, "k1": n + 1 - first} if side == "less" else {}
            call = {"value": value, "n": n, "statistic": statistic, "alternative": side}
            call |= options | mirrored
            yield {**call, "logp": logarithm(partial(pvalue, **call), n)}


def samples(rng: random.Random) -> Iterator[Row]:
    """P-values so small that mn underflows, and ks rounds to 1."""
    for statistic in ("ks", "hc", "bj", "mn", "mn", "mn", "phi", "renyi"):
        options: Row = {"s": 0.9999} if statistic == "phi" else {}
        options |= {"k0": 4} if statistic in ("hc", "renyi") else {}
        n = rng.randint(8, 14)
        tiny = n if statistic == "ks" else rng.randint(5, n)
        x = sorted(rng.random() * 10.0 ** -(rng.randint(130, 300) * (i < tiny)) for i in range(n))
        indices = range(options.get("k0", 1), n + 1)
        if statistic == "renyi":
            value = max(mpf(i) / n / x[i - 1] - 1 for i in indices)
        else:
            term = partial(oracle.term, statistic, options.get("s"), n)
            value = abs(max(term(i, mpf(x[i - 1])) for i in indices))
        for side in ("greater",) if statistic == "renyi" else ("greater", "two-sided"):
            call = {"statistic": statistic, "alternative": side, **options}
            if statistic == "ks":
                logp = n * math.log(x[-1]) + math.log(2) * (side == "two-sided")
            else:
                logp = logarithm(partial(pvalue, value, n, **call), n)
            yield {"x": x, **call, "logp": logp}


def counts() -> Iterator[Row]:
    """Discrete nulls. The weights add up to powers of two, so that their cdfs are doubles."""
    tables = [
        ([150, 110, 70, 40, 15, 11, 2, 1, 1], [1, 1, 1, 2, 3, 52, 2, 1, 1]),
        ([0, 1, 2, 5, 112], [2**19, 2**18, 2**17, 2**17 - 3, 3]),
    ]
    for (seen, weights), side in zip(tables, SIDES[:2], strict=True):
        for statistic in ("ks", "hc", "bj", "mn", "phi"):
            for alternative in (side, "two-sided"):
                call: Row = {"counts": seen, "weights": weights, "statistic": statistic}
                call |= {"alternative": alternative} | ({"s": 0.5} if statistic == "phi" else {})
                yield {**call, "logp": logarithm(partial(discrete, **call), sum(seen))}


def stepped(n: int, steps: list[tuple[int, float]], both: bool) -> mpf:
    lower = [mpf(dict(steps).get(i, 0)) for i in range(1, n + 1)]
    return 1 - steck(lower, [mpf(1 - float(b)) if both else mpf(1) for b in lower[::-1]])


def steps(rng: random.Random) -> Iterator[Row]:
    """Lower bounds at a few indices, crossed about equally often, alone or with their mirror."""
    for n, depth, both in (
        (40, 6000, False),
        (300, 760, True),
        (700, 900, True),
        (700, 2500, False),
    ):
        term = partial(oracle.term, "bj", None, n)
        indices = sorted(rng.sample(range(n // 4, n + 1), 6))
        indices += [indices[-2] - j for j in (1, 2, 4)]
        bounds = [(i, float(oracle.root(partial(term, i), depth + rng.random()))) for i in indices]
        logp = logarithm(partial(stepped, n, bounds, both), n)
        yield {"n": n, "steps": bounds, "both": both, "logp": logp}


def main() -> None:
    parts = [calls(), counts(), *(part(random.Random(1)) for part in (samples, steps, distances))]
    rows = [json.dumps(row) for part in parts for row in part]
    Path("tails.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")


if __name__ == "__main__":
    main()
