"""A statistic under its null: p-values, thresholds and bands."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _convert
from ._call import Call
from ._convert import Function
from ._distribution import add_distribution
from ._hints import explains_arguments
from ._options import add_correlation
from ._results import Band, built
from ._scipy import Arguments
from ._statistic import Statistic, StatisticOptions


@explains_arguments
def pvalue(
    value: ArrayLike,
    n: ArrayLike,
    statistic: Statistic = "ks",
    alternative: str | None = None,
    *,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    log: bool = False,
    dist: Any = None,
    args: Arguments = (),
    atoms: ArrayLike | None = None,
    n2: ArrayLike | None = None,
    weight: float | Function = 0,
    correlation: float = 0,
    tails: int = 2,
    resolution: float | None = None,
) -> Any:
    """The null probability of a statistic at least as extreme as ``value``.

    ``"ks"`` is most sensitive to a shift of the whole distribution, and ``"hc"`` to a few extreme
    values. ``"mn"`` does well against both, so use it if you do not know what to expect.

    Parameters
    ----------
    value, n
        The observed value and the sample size; they broadcast. NaN in ``value`` gives NaN.
    statistic
        With ``p`` the null cdf at the i-th smallest point and ``d`` its distance from the eCDF,
        the most extreme of these terms, a :func:`custom_statistic` or an :func:`omnibus`:

        - ``"ks"``: ``d``, not scaled by ``sqrt(n)``.
        - ``"hc"``: Higher Criticism, ``sqrt(n) d / sqrt(p (1 - p))``.
        - ``"hc-plus"``: the same, only where ``p > 1/n``.
        - ``"bj"``: Berk-Jones, ``n`` times the Kullback-Leibler divergence where ``d > 0``.
        - ``"mn"``: the p-value of the order statistic alone. Small is extreme.
        - ``"phi"``: the signed root of ``2 n`` times the power divergence of order ``s``.
        - ``"renyi"``: the relative deviation, over ``t >= tmin``.
        - ``"kuiper"``: the sum of the two one-sided ``"ks"``.
    alternative
        ``"greater"`` (the eCDF is above the null), ``"less"`` or ``"two-sided"``, as in SciPy.
        The default is two-sided, but greater for ``"hc"`` and ``"hc-plus"``. Data or p-values
        that are too small are ``"greater"``, and those that are too large are ``"less"``.
    k0, k1
        The first and last index that count, from 1 at the smallest; by default all.
    s, tmin
        The options of ``"phi"`` and ``"renyi"``.
    log
        Return the natural logarithm, which has no floor but under ``correlation``.
    dist, args, atoms
        A discrete or mixed null, as in :func:`gof_test`. All continuous ones give the same law.
    n2, weight
        The size of a second sample, for the law of :func:`two_sample_test` without ties, and that
        test's weight. ``n2`` broadcasts too.
    correlation, tails
        The p-values under test are those of standard normal scores with this common correlation,
        ``0 <= correlation < 1``, each from the upper tail (``tails=1``) or from both. The result is
        right to 1e-8 relative.
    resolution
        The data are those of ``dist``, rounded to the multiples of this.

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
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin, weight).call("pvalue")
    add_distribution(call.option("resolution", resolution), "dist", dist, args, atoms)
    add_correlation(call, correlation, tails)
    return _broadcast(call.flags(log=log), "value", value, n, n2)


@explains_arguments
def threshold(
    alpha: ArrayLike,
    n: ArrayLike,
    statistic: Statistic = "ks",
    alternative: str | None = None,
    *,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    dist: Any = None,
    args: Arguments = (),
    atoms: ArrayLike | None = None,
    n2: ArrayLike | None = None,
    weight: float | Function = 0,
    correlation: float = 0,
    tails: int = 2,
    resolution: float | None = None,
) -> Any:
    """The value of a statistic whose p-value is ``alpha``, to 1e-9 relative.

    Where the p-value jumps past ``alpha``, as it can with counts or two samples, this is the least
    extreme value whose p-value is below it.

    Parameters
    ----------
    alpha, n
        The significance level, with ``1e-300 <= alpha < 1``, and the sample size; they broadcast.
    statistic, alternative, k0, k1, s, tmin, dist, args, atoms, n2, weight, correlation, tails
        As in :func:`pvalue`.
    resolution
        Likewise.

    Examples
    --------
    >>> threshold(0.05, [10, 100, 1000]).round(5)
    array([0.40925, 0.13403, 0.04278])
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin, weight).call("threshold")
    add_distribution(call.option("resolution", resolution), "dist", dist, args, atoms)
    add_correlation(call, correlation, tails)
    return _broadcast(call, "alpha", alpha, n, n2)


@explains_arguments
def band(
    n: int,
    alpha: float = 0.05,
    statistic: Statistic = "mn",
    alternative: str | None = None,
    *,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    dist: Any = None,
    args: Arguments = (),
    atoms: ArrayLike | None = None,
    resolution: float | None = None,
) -> Band:
    """The simultaneous band that n order statistics leave with probability ``alpha``.

    Parameters
    ----------
    n, alpha
        The sample size and the significance level.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`pvalue`; ``"hc-plus"`` and ``"kuiper"`` have no band.
    dist, args, atoms
        A distribution as in :func:`gof_test`, to give the band on its scale. If it has atoms, the
        band's ``level`` may be below ``alpha``.
    resolution
        The band is for data that are rounded to the multiples of this.

    Examples
    --------
    >>> b = band(200, 0.1)
    >>> round(ncprob(b.lower, b.upper), 9)
    0.9
    >>> band(1, dist="norm").upper.round(3)
    array([1.96])
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("band")
    call.number("n", n).number("alpha", alpha).option("resolution", resolution)
    add_distribution(call, "dist", dist, args, atoms)
    return built(Band, call.run())


def _broadcast(call: Call, name: str, first: ArrayLike, n: ArrayLike, n2: ArrayLike | None) -> Any:
    if type(first) is float and type(n) is int and n2 is None:
        return call.number(name, first).number("n", n).run()["value"]
    given = {name: first, "n": n} if n2 is None else {name: first, "n": n, "n2": n2}
    shapes = set()
    for key, values in given.items():
        array = _convert.array(key, values)
        call.array(key, array)
        shapes.add(array.shape)
    result = call.run()["value"]
    shapes.discard(())
    shape = shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)
    return _convert.shaped(result, shape)
