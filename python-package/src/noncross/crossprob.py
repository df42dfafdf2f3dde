"""The five functions of crossprob, for ``from noncross import crossprob``.

Each returns the same quantity as its namesake, the non-crossing probability, but from the default
engine. For the literal algorithm use ``noncross.ncprob(b, B, method=...)``.
"""

from numpy.typing import ArrayLike

from ._crossing import ncprob

__all__ = ["ecdf1_mns2016_B", "ecdf1_mns2016_b", "ecdf1_new_B", "ecdf1_new_b", "ecdf2"]


def ecdf2(b: ArrayLike, B: ArrayLike, use_fft: bool = True) -> float:
    """P(b_i <= U_(i) <= B_i for all i).

    ``use_fft`` has no effect; its two algorithms are the methods ``"mn2017"`` and ``"ks2001"``.

    Examples
    --------
    >>> round(ecdf2([0.1, 0.4], [0.5, 1.0], True), 12)
    0.47
    """
    return float(ncprob(b, B))


def ecdf1_new_b(b: ArrayLike) -> float:
    """P(b_i <= U_(i) for all i). The literal algorithm is the method ``"m2023"``."""
    return float(ncprob(lower=b))


def ecdf1_new_B(B: ArrayLike) -> float:
    """P(U_(i) <= B_i for all i). The literal algorithm is the method ``"m2023"``."""
    return float(ncprob(upper=B))


def ecdf1_mns2016_b(b: ArrayLike) -> float:
    """P(b_i <= U_(i) for all i). The literal algorithm is the method ``"mns2016"``."""
    return float(ncprob(lower=b))


def ecdf1_mns2016_B(B: ArrayLike) -> float:
    """P(U_(i) <= B_i for all i). The literal algorithm is the method ``"mns2016"``."""
    return float(ncprob(upper=B))
