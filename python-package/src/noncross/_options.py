"""The options that several functions share, beside those of the statistic."""

from typing import Any

import numpy as np

from ._call import Call

_MATRIX = (
    "correlation must be a single number: no exact answer exists for a matrix. "
    "The manual's migration page shows how to approximate one by a number"
)

# What the signatures show. The engine has the default, and a test holds the two together.
RUNS = 9999


def omits(nan_policy: str) -> bool:
    """Whether a policy leaves missing data out."""
    if nan_policy not in ("raise", "omit"):
        raise ValueError(f'nan_policy must be one of "raise", "omit", not "{nan_policy}"')
    return nan_policy == "omit"


def add_data_options(
    call: Call, nan_policy: str, total: int | None = None, neglog10: bool = False
) -> Call:
    """Add what says how to read the data."""
    return call.flags(omit=omits(nan_policy), neglog10=neglog10).option("total", total)


def add_fit(call: Call, fit: Any, runs: int, seed: int) -> Call:
    """Add the options of a null with fitted parameters."""
    return call.flags(fit=callable(fit) or fit).number("runs", runs).number("seed", seed)


def add_correlation(call: Call, correlation: Any, tails: int) -> Call:
    """Add the options of correlated p-values."""
    if type(correlation) not in (int, float) and np.ndim(correlation) > 1:
        raise ValueError(_MATRIX)
    return call.option("correlation", correlation, 0).option("tails", tails, 2)
