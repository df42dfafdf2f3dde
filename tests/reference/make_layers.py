"""Writes layers.json: the oracle's p-values for correlated inputs and for omnibus tests."""

import json
from pathlib import Path
from typing import Any

from derived import correlated
from mpmath import mp, mpf
from oracle import avoid, pvalue, rejection

# value, n, statistic, correlation, tails, options; the side is "greater"
CENTRAL = [
    (3.0, 6, "hc", 0.3, 1, {}),
    (3.0, 6, "hc", 0.3, 2, {}),
    (0.5, 7, "ks", 1e-6, 1, {}),
    (9.0, 6, "bj", 0.6, 2, {"k1": 3}),
    (1e-6, 5, "mn", 0.05, 1, {"k0": 2}),
    (2.5, 5, "phi", 0.8, 2, {"s": 0.5}),
]

# The same, with a side: far tails, steep steps and upper bounds, which derived.py leaves out.
HARD = [
    (1e50, 4, "hc", 0.99, 1, {"alternative": "greater"}),
    (1e50, 4, "hc", 1e-6, 2, {"alternative": "greater"}),
    (1e-120, 5, "mn", 0.1, 2, {"alternative": "greater"}),
    (900.0, 4, "bj", 0.9, 1, {"alternative": "greater"}),
    (0.8, 5, "ks", 0.99, 2, {"alternative": "two-sided"}),
    (1e-30, 4, "mn", 0.7, 2, {"alternative": "less"}),
    (40.0, 5, "bj", 0.5, 1, {"alternative": "two-sided", "k0": 2}),
    (2.0, 8, "hc-plus", 0.95, 1, {"alternative": "greater", "k1": 5}),
    (0.7, 6, "renyi", 0.4, 2, {"alternative": "two-sided", "tmin": 0.3}),
]


# The members of an omnibus, each with two values between which its thresholds lie.
MEMBERS = [
    ({"statistic": "ks", "alternative": "less"}, (0.2, 0.999)),
    ({"statistic": "hc", "alternative": "greater", "k1": 3}, (1, 1e8)),
    ({"statistic": "mn", "alternative": "two-sided", "k0": 2}, (1e-16, 0.1)),
    ({"statistic": "phi", "alternative": "two-sided", "s": 1.5}, (1, 1e5)),
]


def omnibus(value: float, n: int) -> mpf:
    """The union of the members' regions of this level."""
    forbidden = []
    for member, ends in MEMBERS:

        def miss(log: mpf, member: dict[str, Any] = member) -> mpf:
            return mp.log(pvalue(mp.exp(log), n, **member) / value)

        with mp.workdps(40):
            log = mp.findroot(miss, [mp.log(end) for end in ends], solver="pegasus", tol=1e-26)
            forbidden += rejection(mp.exp(log), n, **member)
    return 1 - avoid(n, forbidden)


def evenly(value: float, n: int, statistic: str, rho: float, tails: int, **options: Any) -> mpf:
    """The trapezoidal rule, at 0.8 of the width of the narrowest feature that can arise."""
    shared, own = mp.sqrt(rho), mp.sqrt(1 - mpf(rho))
    forbidden = [
        (i, *(-mp.sqrt(2) * mp.erfinv(2 * t / tails - 1) for t in ends))
        for i, *ends in rejection(value, n, statistic, **options)
    ]

    def moved(score: mpf, z: mpf) -> mpf:
        return min(1, sum(mp.ncdf((c - score) / own) for c in (shared * z, -shared * z)[:tails]))

    def crossing(z: mpf) -> mpf:
        return 1 - avoid(n, [(i, moved(a, z), moved(b, z)) for i, a, b in forbidden])

    with mp.workdps(130):
        step = 0.8 / mp.sqrt(1 + n * rho / own**2)
        total, z = mp.npdf(0) * crossing(0), step
        while mp.npdf(z) > 1e-14 * total * step:
            total += mp.npdf(z) * (crossing(z) + crossing(-z))
            z += step
        return total * step


def main() -> None:
    rows = []
    for oracle, cases in ((correlated, CENTRAL), (evenly, HARD)):
        for value, n, statistic, rho, tails, options in cases:
            p = float(oracle(value, n, statistic, rho, tails, **options))
            call = {"value": value, "n": n, "statistic": statistic, "alternative": "greater"}
            rows.append({**call, **options, "correlation": rho, "tails": tails, "pvalue": p})
    members = [member for member, _ in MEMBERS]
    for value, n in ((0.2, 4), (0.01, 7), (1e-12, 6)):
        p = float(omnibus(value, n))
        rows.append({"value": value, "n": n, "statistic": members, "pvalue": p})
    lines = ",\n".join(map(json.dumps, rows))
    Path(__file__).with_name("layers.json").write_text(f"[\n{lines}\n]\n")


if __name__ == "__main__":
    main()
