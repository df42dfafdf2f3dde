"""Tests on data, their power, and confidence bands for a cdf."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal

from numpy.typing import ArrayLike

from . import _convert, _data
from ._distribution import add_distribution
from ._hints import explains_arguments
from ._options import add_data_options
from ._results import EcdfBand, GofResult
from ._statistic import CustomStatistic, StatisticOptions


@explains_arguments
def gof_test(
    x: ArrayLike,
    dist: Any = None,
    *,
    args: Sequence[Any] = (),
    statistic: str | CustomStatistic = "ks",
    alternative: str | None = None,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
    atoms: ArrayLike | None = None,
    nan_policy: Literal["raise", "omit"] = "raise",
) -> GofResult:
    """Test data against a fully specified distribution, exactly.

    Parameters estimated from the same data make the test invalid: its p-values come out too large.

    Parameters
    ----------
    x
        The data, which may be infinite; with no ``dist``, p-values. Ties under a continuous null
        give a warning.
    dist, args
        A SciPy name with its parameters in ``args``, a distribution object, or a cdf. An object's
        survival function keeps the digits of the upper tail. A discrete one is recognised.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`pvalue`. A discrete or mixed null takes only ``"ks"``.
    atoms
        The points at which a mixed null jumps.
    nan_policy
        Missing data are an error unless this is ``"omit"``.

    Examples
    --------
    >>> round(gof_test([-np.inf, 0, 1, np.inf], "cauchy").pvalue, 12)
    0.90625
    >>> result = gof_test([1e-6, 3e-4, 0.2, 0.5, 0.9], statistic="mn", alternative="greater")
    >>> f"{result.pvalue:.3g} at {result.location}"
    '4.41e-06 at 0.0003'
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("gof_test")
    (values,), dist, restore = _data.for_null([("x", _data.single("x", x))], dist, atoms)
    add_data_options(add_distribution(call, "dist", dist, args, atoms), nan_policy)
    results = _data.restored(call.array("x", values).run(), "location", restore)
    return GofResult(n=int(results.pop("n")), **results)


@explains_arguments
def gof_power(
    n: ArrayLike,
    truth: Any,
    dist: Any = None,
    *,
    args: Sequence[Any] = (),
    truth_args: Sequence[Any] = (),
    alpha: float = 0.05,
    statistic: str | CustomStatistic = "ks",
    alternative: str | None = None,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
) -> Any:
    """The exact probability that :func:`gof_test` rejects when the data follow ``truth``.

    Parameters
    ----------
    n
        One sample size or many.
    truth, truth_args
        The continuous distribution of the data, given like ``dist``. Its support may differ.
    dist, args
        The continuous null, as in :func:`gof_test`; by default the uniform.
    alpha
        The level of the test.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`pvalue`.

    Examples
    --------
    >>> gof_power([20, 80], "norm", "norm", truth_args=(0.4,)).round(4)
    array([0.3363, 0.8727])
    """
    if truth is None:
        raise TypeError("truth must be a name, a distribution or a function")
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("gof_power")
    add_distribution(call.number("alpha", alpha), "truth", truth, truth_args)
    sizes = _convert.array("n", n)
    power = add_distribution(call, "dist", dist, args).array("n", sizes).run()["value"]
    return _convert.shaped(power, sizes.shape)


@explains_arguments
def ecdf_band(
    x: ArrayLike,
    alpha: float = 0.05,
    statistic: str | CustomStatistic = "mn",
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
