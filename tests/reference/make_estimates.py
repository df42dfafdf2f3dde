"""Writes estimates.json: maximum-likelihood estimates of awkward samples, exact and rounded.

Run it from this folder. Each estimate is a root of the likelihood's derivatives, which mpmath takes
numerically from the textbook density or cdf. SciPy only draws the data.
"""

import json
from pathlib import Path

import mpmath as m
import numpy as np
from mpmath import mp, mpf
from scipy import stats

mp.dps = 60
LOG_DENSITY = {
    "gamma": lambda x, a, s: (a - 1) * m.log(x) - x / s - a * m.log(s) - m.loggamma(a),
    "weibull_min": lambda x, c, s: m.log(c / x) + c * m.log(x / s) - (x / s) ** c,
    "gumbel_r": lambda x, u, s: -(x - u) / s - m.exp(-(x - u) / s) - m.log(s),
    "logistic": lambda x, u, s: -2 * m.log(m.cosh((x - u) / s / 2)) - m.log(s),
    "beta": lambda x, a, b: (a - 1) * m.log(x) + (b - 1) * m.log1p(-x) - m.log(m.beta(a, b)),
    "nbinom": lambda k, n, p: (
        m.loggamma(k + n) - m.loggamma(n) + n * m.log(p) + k * m.log1p(-p) - m.loggamma(k + 1)
    ),
    "poisson": lambda k, mu: k * m.log(mu) - mu - m.loggamma(k + 1),
    "geom": lambda k, p: m.log(p) + (k - 1) * m.log1p(-p) if k > 0 else -m.inf,
}
CDF = {
    "norm": lambda x, u, s: m.ncdf((x - u) / s),
    "lognorm": lambda x, s, e: m.ncdf(m.log(x / e) / s) if x > 0 else 0,
    "expon": lambda x, s: -m.expm1(-max(x, 0) / s),
    "gamma": lambda x, a, s: m.gammainc(a, 0, max(x, 0) / s, regularized=True),
    "weibull_min": lambda x, c, s: -m.expm1(-((max(x, 0) / s) ** c)),
    "gumbel_r": lambda x, u, s: m.exp(-m.exp(-(x - u) / s)),
    "logistic": lambda x, u, s: 1 / (1 + m.exp(-(x - u) / s)),
    "beta": lambda x, a, b: m.betainc(a, b, 0, min(max(x, 0), 1), regularized=True),
}
# Family, parameters, n and resolution.
CASES: list[tuple[str, dict[str, float], int, float]] = [
    ("gamma", {"a": 0.05, "scale": 1e200}, 12, 0),
    ("gamma", {"a": 1e4, "scale": 1e-200}, 12, 0),
    ("gamma", {"a": 2, "scale": 1}, 3, 0),
    ("gamma", {"a": 1e18, "scale": 1e-9}, 12, 0),
    ("weibull_min", {"c": 0.05, "scale": 1e-200}, 12, 0),
    ("weibull_min", {"c": 1e4, "scale": 1e200}, 12, 0),
    ("weibull_min", {"c": 1e9, "scale": 1e9}, 3, 0),
    ("gumbel_r", {"loc": 1e9, "scale": 1}, 12, 0),
    ("gumbel_r", {"loc": 1e200, "scale": 1e200}, 3, 0),
    ("logistic", {"loc": 1e9, "scale": 1}, 3, 0),
    ("logistic", {"loc": 1e-200, "scale": 1e-200}, 12, 0),
    ("beta", {"a": 0.05, "b": 0.5}, 12, 0),
    ("beta", {"a": 1e4, "b": 3e4}, 12, 0),
    ("beta", {"a": 2, "b": 1e12}, 3, 0),
    ("nbinom", {"n": 0.05, "p": 1e-6}, 20, 0),
    ("nbinom", {"n": 1e4, "p": 1e-5}, 12, 0),
    ("nbinom", {"n": 50, "p": 0.95}, 100_000, 0),
    ("norm", {"loc": 1e9, "scale": 1.5}, 500, 1),
    ("norm", {"loc": 3, "scale": 1}, 12, 2**-30),
    ("lognorm", {"s": 1, "scale": 1}, 50, 1),
    ("expon", {"scale": 1e-200}, 50, 1e-200),
    ("gamma", {"a": 0.05, "scale": 10}, 100, 1),
    ("gamma", {"a": 300, "scale": 1}, 50, 16),
    ("weibull_min", {"c": 1e4, "scale": 1e4}, 50, 1),
    ("weibull_min", {"c": 0.3, "scale": 1}, 30, 1),
    ("gumbel_r", {"loc": 1e200, "scale": 1e200}, 50, 2e200),
    ("logistic", {"loc": 3, "scale": 0.3}, 100_000, 1),
    ("beta", {"a": 0.3, "b": 0.2}, 100, 0.25),
    ("beta", {"a": 20, "b": 50}, 50, 0.0625),
    ("poisson", {"mu": 4}, 100, 5),
    ("geom", {"p": 0.2}, 50, 4),
    ("nbinom", {"n": 2, "p": 0.2}, 100, 5),
]


def log_probability(name: str, x: mpf, h: mpf, values: list[mpf]) -> mpf:
    if h == 0:
        return LOG_DENSITY[name](x, *values)
    if name in CDF:
        return m.log(CDF[name](x + h / 2, *values) - CDF[name](x - h / 2, *values))
    counts = range(max(0, int(m.floor(x - h / 2)) + 1), int(m.floor(x + h / 2)) + 1)
    return m.log(sum(m.exp(LOG_DENSITY[name](k, *values)) for k in counts))


def row(name: str, truth: dict[str, float], n: int, h: float) -> dict[str, object]:
    drawn = getattr(stats, name)(**truth).rvs(n, random_state=np.random.default_rng(2))
    x, counts = np.unique(np.ceil(drawn / h - 0.5) * h if h else drawn, return_counts=True)
    data = [(mpf(float(value)), int(count)) for value, count in zip(x, counts, strict=True)]

    def parameters(v: m.matrix) -> list[mpf]:
        """Coordinates around the truth in which the likelihood is roughly round."""
        first, *others = (mpf(value) for value in truth.values())
        if "loc" in truth:
            return [first + v[0] * others[0], others[0] * m.exp(v[1])]
        size = first * m.exp(v[0])
        if not others:
            return [size]
        narrow = m.exp(v[1] / (first if name == "weibull_min" else m.sqrt(max(first, 1))))
        if name == "nbinom":
            return [size, size / (size + first * (1 / others[0] - 1) * narrow)]
        return [size, others[0] * narrow * m.exp({"gamma": -1, "beta": 1}.get(name, 0) * v[0])]

    def height(v: m.matrix) -> mpf:
        values = parameters(v)
        return sum(count * log_probability(name, at, mpf(h), values) for at, count in data)

    v, delta = m.zeros(len(truth), 1), mpf(10) ** -12
    axes = [m.eye(len(truth))[:, i] * delta for i in range(len(truth))]
    for _ in range(100):
        here = height(v)
        up = [height(v + e) for e in axes]
        gradient = m.matrix([(up[i] - height(v - e)) / 2 for i, e in enumerate(axes)])
        pairs = list(zip(axes, up, strict=True))
        hessian = m.matrix([[height(v + e + f) - a - b + here for e, a in pairs] for f, b in pairs])
        step = -m.lu_solve(hessian, gradient) * delta
        if m.norm(step) < 1e-18:
            estimates = dict(zip(truth, map(float, parameters(v)), strict=True))
            table = {"x": x.tolist(), "counts": counts.tolist()}
            return {"family": name, "resolution": h, "estimates": estimates, **table}
        step = step if (step.T * gradient)[0] > 0 else gradient / m.norm(gradient)
        step /= max(1, 2 * m.norm(step))
        while m.norm(step) > 1e-6 and height(v + step) < here:
            step /= 2
        v += step
    raise ArithmeticError(f"no maximum for {name} {truth}")


if __name__ == "__main__":
    rows = [json.dumps(row(*case)) for case in CASES]
    Path("estimates.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")
