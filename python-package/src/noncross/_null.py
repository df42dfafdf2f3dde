"""A statistic under its null: p-values, thresholds and bands."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _convert
from ._call import Call
from ._distribution import add_distribution
from ._hints import explains_arguments
from ._results import Band
from ._statistic import CustomStatistic, StatisticOptions


@explains_arguments
def pvalue(
    value: ArrayLike,
    n: ArrayLike,
    statistic: str | CustomStatistic = "ks",
    alternative: str | None = None,
    *,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    log: bool = False,
) -> Any:
    """The null probability of a statistic at least as extreme as ``value``.

    Parameters
    ----------
    value, n
        The observed value and the sample size; they broadcast. NaN in ``value`` gives NaN.
    statistic
        With ``p`` the null cdf at the i-th smallest point and ``d`` its distance from the eCDF,
        the most extreme of these terms, or a :func:`custom_statistic`:

        - ``"ks"``: ``d``, not scaled by ``sqrt(n)``.
        - ``"hc"``: Higher Criticism, ``sqrt(n) d / sqrt(p (1 - p))``.
        - ``"hc-plus"``: the same, only where ``p > 1/n``.
        - ``"bj"``: Berk-Jones, ``n`` times the Kullback-Leibler divergence where ``d > 0``.
        - ``"mn"``: the p-value of the order statistic alone. Small is extreme.
        - ``"phi"``: the signed root of ``2 n`` times the power divergence of order ``s``.
        - ``"renyi"``: the relative deviation, over ``t >= tmin``.
    alternative
        ``"greater"`` (the eCDF is above the null), ``"less"`` or ``"two-sided"``, as in SciPy.
        The default is two-sided, but greater for ``"hc"`` and ``"hc-plus"``.
    k0, k1
        The first and last index that count, from 1 at the smallest; by default all.
    s, tmin
        The options of ``"phi"`` and ``"renyi"``.
    log
        Return the natural logarithm. That of a probability below 1e-300 is an error.

    Returns
    -------
    float for scalars, else an array

    Examples
    --------
    >>> f"{pvalue(0.6, 100):.6e}"
    '5.912822e-35'
    >>> pvalue([3, 4], 100, "hc", k1=50).round(4)
    array([0.1518, 0.0739])
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("pvalue").flags(log=log)
    return _broadcast(call, "value", value, n)


@explains_arguments
def threshold(
    alpha: ArrayLike,
    n: ArrayLike,
    statistic: str | CustomStatistic = "ks",
    alternative: str | None = None,
    *,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
) -> Any:
    """The value of a statistic whose p-value is ``alpha``, to 1e-9 relative.

    Where an atom of the statistic skips ``alpha``, this is the least extreme value whose p-value
    is below it.

    Parameters
    ----------
    alpha, n
        The level, with ``1e-300 <= alpha < 1``, and the sample size; they broadcast.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`pvalue`.

    Examples
    --------
    >>> threshold(0.05, [10, 100, 1000]).round(5)
    array([0.40925, 0.13403, 0.04278])
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("threshold")
    return _broadcast(call, "alpha", alpha, n)


@explains_arguments
def band(
    n: int,
    alpha: float = 0.05,
    statistic: str | CustomStatistic = "mn",
    alternative: str | None = None,
    *,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    dist: Any = None,
    args: Sequence[Any] = (),
) -> Band:
    """The simultaneous band that n order statistics leave with probability ``alpha``.

    Parameters
    ----------
    n, alpha
        The sample size and the level.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`pvalue`; ``"hc-plus"`` has no band.
    dist, args
        A continuous distribution as in :func:`gof_test`, to give the band on its scale.

    Examples
    --------
    >>> b = band(200, 0.1)
    >>> round(ncprob(b.lower, b.upper), 9)
    0.9
    >>> band(1, dist="norm").upper.round(3)
    array([1.96])
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("band")
    add_distribution(call.number("n", n).number("alpha", alpha), "dist", dist, args)
    results = call.run()
    return Band(n=int(results.pop("n")), **results)


def _broadcast(call: Call, name: str, first: ArrayLike, n: ArrayLike) -> Any:
    if type(first) is float and type(n) is int:
        return call.number(name, first).number("n", n).run()["value"]
    values, sizes = _convert.array(name, first), _convert.array("n", n)
    result = call.array(name, values).array("n", sizes).run()["value"]
    shape = np.broadcast_shapes(values.shape, sizes.shape) if sizes.ndim else values.shape
    return _convert.shaped(result, shape)
