"""Tests on data, their power, and confidence bands for a cdf."""

from __future__ import annotations

from typing import Any, Literal

from numpy.typing import ArrayLike

from . import _convert, _data
from ._distribution import Arguments, add_distribution
from ._hints import explains_arguments
from ._options import RUNS, add_correlation, add_data_options, add_fit
from ._results import EcdfBand, GofResult, gof_result
from ._statistic import Statistic, StatisticOptions


@explains_arguments
def gof_test(
    x: ArrayLike,
    dist: Any = None,
    *,
    args: Arguments = (),
    statistic: Statistic = "ks",
    alternative: str | None = None,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    atoms: ArrayLike | None = None,
    nan_policy: Literal["raise", "omit"] = "raise",
    total: int | None = None,
    neglog10: bool = False,
    correlation: float = 0,
    tails: int = 2,
    fit: bool = False,
    runs: int = RUNS,
    seed: int = 0,
) -> GofResult:
    """Test data against a distribution, exactly.

    Parameters estimated from the same data make the p-value too large: use ``fit`` for those.

    Parameters
    ----------
    x
        The data, which may be infinite; with no ``dist``, p-values. Your own cdf may also take
        dates or durations. Ties under a continuous null give a warning.
    dist, args
        A SciPy name with its parameters in ``args`` (a tuple or a dict), a distribution object, or
        a cdf. An object's survival function keeps the digits of the upper tail. A discrete one is
        recognised.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`pvalue`.
    atoms
        The points at which the cdf jumps, if it is not recognised as discrete; ``"integers"``
        stands for all whole numbers.
    nan_policy
        Missing data are an error unless this is ``"omit"``.
    total
        Says that ``x`` holds the smallest of this many values. The p-value is valid however they
        were chosen, and exact if ``k1 <= len(x)``.
    neglog10
        Says that ``x`` holds ``-log10`` of p-values.
    correlation, tails
        As in :func:`pvalue`.
    fit, runs, seed
        Estimate the parameters of ``"norm"``, ``"lognorm"`` or ``"expon"`` from the data. The
        p-value is then simulated, in this many runs; a seed gives the same one in every language.

    Examples
    --------
    >>> round(gof_test([-np.inf, 0, 1, np.inf], "cauchy").pvalue, 12)
    0.90625
    >>> result = gof_test([1e-6, 3e-4, 0.2, 0.5, 0.9], statistic="mn", alternative="greater")
    >>> f"{result.pvalue:.3g} at {result.location}"
    '4.41e-06 at 0.0003'
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("gof_test")
    add_correlation(add_fit(call, fit, runs, seed), correlation, tails)
    add_data_options(call, nan_policy, total, neglog10)
    (values,), dist, restore = _data.for_null([("x", _data.single("x", x))], dist, atoms)
    add_distribution(call.array("x", values), "dist", dist, args, atoms, fit)
    return gof_result(_data.restored(call.run(), "location", restore))


@explains_arguments
def gof_power(
    n: ArrayLike,
    truth: Any,
    dist: Any = None,
    *,
    args: Arguments = (),
    truth_args: Arguments = (),
    alpha: float = 0.05,
    statistic: Statistic = "ks",
    alternative: str | None = None,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    atoms: ArrayLike | None = None,
) -> Any:
    """The exact probability that :func:`gof_test` rejects when the data follow ``truth``.

    Parameters
    ----------
    n
        One sample size or many.
    truth, truth_args
        The distribution of the data, given like ``dist``. Its support may differ.
    dist, args
        The null, as in :func:`gof_test`; by default the uniform.
    alpha
        The level of the test.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`pvalue`.
    atoms
        As in :func:`gof_test`: the points at which ``truth`` or ``dist`` jumps.

    Examples
    --------
    >>> gof_power([20, 80], "norm", "norm", truth_args=(0.4,)).round(4)
    array([0.3363, 0.8727])
    """
    if truth is None:
        raise TypeError("truth must be a name, a distribution or a function")
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("gof_power")
    add_distribution(call.number("alpha", alpha), "truth", truth, truth_args, atoms)
    add_distribution(call, "dist", dist, args, None if dist is None else atoms)
    sizes = _convert.array("n", n)
    return _convert.shaped(call.array("n", sizes).run()["value"], sizes.shape)


@explains_arguments
def ecdf_band(
    x: ArrayLike,
    alpha: float = 0.05,
    statistic: Statistic = "mn",
    alternative: str | None = None,
    *,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    nan_policy: Literal["raise", "omit"] = "raise",
) -> EcdfBand:
    """A band that holds the whole unknown cdf of the data with probability ``1 - alpha``.

    The coverage is exact for a continuous distribution, and at least that for any other.

    Parameters
    ----------
    x, alpha
        The data, which may be dates or durations, and the level.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`band`.
    nan_policy
        Missing data are an error unless this is ``"omit"``.

    Examples
    --------
    >>> ecdf_band([3.1, 0.2, 1.7, 2.4], 0.2, "ks").lower.round(3)
    array([0.   , 0.007, 0.257, 0.507])
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("ecdf_band")
    if _convert.is_categorical(_convert.column(x)):
        raise _convert.not_numeric("x", "a factor")
    (values,), restore = _data.ordered(x=x)
    add_data_options(call.number("alpha", alpha), nan_policy)
    results = _data.restored(call.array("x", values).run(), "x", restore)
    return EcdfBand(n=int(results.pop("n")), **results)
