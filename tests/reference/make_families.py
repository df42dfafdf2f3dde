"""Writes families.json: both tails of the named distributions, from 1e-300 to the median.

Run it from this folder. SciPy only proposes the points; every tail comes from mpmath.
"""

import json
import math
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import mpmath as m
from mpmath import mp, mpf
from scipy import stats

mp.dps = 40
TAILS = [1e-299, 1e-210, 1e-40, 1e-7, 0.01, 0.4]
MEMBERS: dict[str, list[dict[str, float]]] = {
    "norm": [{"loc": 10, "scale": 1.5}],
    "lognorm": [{"s": 2, "scale": 3}, {"s": 1e-6, "scale": 1e200}],
    "expon": [{"scale": 1e-3}],
    "uniform": [{"loc": 0, "scale": 3}],
    "gamma": [{"a": a, "scale": 0.25} for a in (1e-8, 0.05, 2.5, 19, 150, 1e4, 1e7)],
    "chi2": [{"df": 3}],
    "t": [{"df": df} for df in (0.1, 1, 4.5, 300, 1e7)],
    "beta": [
        {"a": a, "b": b}
        for a, b in [(1e-8, 3), (0.05, 0.3), (2, 5), (0.5, 1e6), (30, 0.7), (400, 1e7), (1e6, 2e6)]
    ],
    "weibull_min": [{"c": c, "scale": 3} for c in (0.05, 1.7, 1e6)],
    "gumbel_r": [{"loc": -2, "scale": 3}],
    "logistic": [{"loc": 1, "scale": 0.1}],
    "pareto": [{"b": 2.5, "scale": 3}, {"b": 1e5, "scale": 1e-200}],
    "poisson": [{"mu": mu} for mu in (1e-5, 3.1, 800, 1e6, 1e10)],
    "binom": [{"n": n, "p": p} for n, p in [(10, 0.3), (2000, 0.5), (1e9, 1e-8), (1e10, 0.7)]],
    "nbinom": [{"n": n, "p": p} for n, p in [(0.05, 1e-4), (2.5, 0.3), (1e7, 0.9999), (700, 0.2)]],
    "geom": [{"p": 0.2}, {"p": 1e-12}],
}
Tails = tuple[mpf, mpf]


def integrate(log_density: Callable[[mpf], mpf], mode: mpf, spread: mpf, t: mpf) -> Tails:
    """Both tails at t of a log-concave density, by quadrature away from its mode."""
    side = 1 if t > mode else -1
    top = log_density(t)
    step = min(spread, 1 / (abs(m.diff(log_density, t)) + mpf(10) ** -30), 1)
    edges = [mpf(0), step]
    while log_density(t + side * edges[-1]) > top - 70:
        edges.append(2 * edges[-1])
    area = m.quad(lambda u: m.exp(log_density(t + side * u) - top), edges, method="gauss-legendre")
    tail = area * m.exp(top)
    return (1 - tail, tail) if side > 0 else (tail, 1 - tail)


def gamma(a: mpf, x: mpf) -> Tails:
    if a < 200:
        return m.gammainc(a, 0, x, regularized=True), m.gammainc(a, x, regularized=True)
    constant = m.loggamma(a)
    return integrate(lambda t: a * t - m.exp(t) - constant, m.log(a), a**-0.5, m.log(x))


def beta(a: mpf, b: mpf, odds: mpf) -> Tails:
    constant = m.loggamma(a) + m.loggamma(b) - m.loggamma(a + b)
    return integrate(
        lambda t: a * t - (a + b) * m.log1p(m.exp(t)) - constant,
        m.log(a / b),
        m.sqrt(1 / a + 1 / b),
        m.log(odds),
    )


def hazard(h: mpf) -> Tails:
    return -m.expm1(-h), m.exp(-h)


def student(df: mpf, t: mpf) -> Tails:
    tail = beta(mpf(0.5), df / 2, t * t / df)[1] / 2
    return (tail, 1 - tail) if t < 0 else (1 - tail, tail)


FORMULAS = {
    "norm": lambda z: (m.ncdf(z), m.ncdf(-z)),
    "lognorm": lambda z, s: (m.ncdf(m.log(z) / s), m.ncdf(-m.log(z) / s)),
    "expon": hazard,
    "uniform": lambda z: (z, 1 - z),
    "gamma": lambda z, a: gamma(a, z),
    "chi2": lambda z, df: gamma(df / 2, z / 2),
    "t": lambda z, df: student(df, z),
    "beta": lambda z, a, b: beta(a, b, z / (1 - z)),
    "weibull_min": lambda z, c: hazard(z**c),
    "gumbel_r": lambda z: hazard(m.exp(-z))[::-1],
    "logistic": lambda z: (1 / (1 + m.exp(-z)), 1 / (1 + m.exp(z))),
    "pareto": lambda z, b: hazard(b * m.log(z)),
    "poisson": lambda k, mu: gamma(k + 1, mu)[::-1],
    "binom": lambda k, n, p: beta(n - k, k + 1, (1 - p) / p),
    "nbinom": lambda k, n, p: beta(n, k + 1, p / (1 - p)),
    "geom": lambda k, p: hazard(-k * m.log1p(-p)),
}


def count_at(dist: Any, tail: float, upper: bool) -> float:
    """Where a discrete tail passes a value, by bisection: SciPy's isf stops at 1e-16."""
    low, high = -1, 2**53
    while high - low > 1:
        middle = (low + high) // 2
        past = dist.sf(float(middle)) < tail if upper else dist.cdf(float(middle)) > tail
        low, high = (low, middle) if past else (middle, high)
    return float(high)


def points(name: str, parameters: dict[str, float]) -> list[float]:
    dist = getattr(stats, name)(**parameters)
    low, high = dist.support()
    if hasattr(dist, "pmf"):
        found = {count_at(dist, tail, upper) for tail in TAILS for upper in (False, True)}
        return sorted(x for x in found if x < high)
    found = {float(f"{x:.14g}") for x in [*dist.ppf(TAILS), *dist.isf(TAILS)]}
    found |= {-1e200, -1e-9} if name == "t" else set()
    return sorted(x for x in found if low < x < high and abs(x) > 1e-305)


def row(name: str, parameters: dict[str, float]) -> dict[str, object]:
    shapes = {key: mpf(value) for key, value in parameters.items()}
    loc, scale = shapes.pop("loc", 0), shapes.pop("scale", 1)
    xs, folded = [], []
    for x in points(name, parameters):
        p, q = FORMULAS[name]((mpf(x) - loc) / scale, **shapes)
        if min(p, q) > 1e-300:
            xs.append(x)
            folded.append(math.copysign(float(min(p, q)), q - p))
    return {"family": name, "parameters": parameters, "x": xs, "folded": folded}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    rows = [json.dumps(row(name, each)) for name, members in MEMBERS.items() for each in members]
    Path("families.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")
