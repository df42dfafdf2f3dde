"""Tests of one sample or two, their power, and confidence bands for a cdf."""

from __future__ import annotations

from typing import Any, Literal

from numpy.typing import ArrayLike

from . import _convert, _data, _ranks
from ._convert import Function
from ._distribution import add_distribution
from ._hints import explains_arguments
from ._options import RUNS, add_correlation, add_data_options, add_fit
from ._results import EcdfBand, GofResult, built, gof_result
from ._scipy import Arguments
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
    fit: bool | Function = False,
    runs: int = RUNS,
    seed: int = 0,
    resolution: float | None = None,
    counts: ArrayLike | None = None,
) -> GofResult:
    """Test whether independent data follow a distribution.

    Give ``fit`` if its parameters are unknown: estimates of your own from the same data make the
    p-value far too large. Give ``resolution`` if the data are rounded: without it their ties make
    the p-value too small.

    Parameters
    ----------
    x
        The data, which may be infinite; with no ``dist``, p-values. Your own cdf may also take
        dates or durations.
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
    fit
        Estimate the parameters of ``dist`` from the data, and simulate the p-value: each run draws
        from the fitted null and fits again.

        - ``True`` is fast for ``norm``, ``lognorm``, ``expon``, ``gamma``, ``weibull_min``,
          ``gumbel_r``, ``logistic``, ``pareto``, ``beta``, ``poisson``, ``geom``, ``nbinom`` and
          ``binom``. A support that starts at 0 stays there. ``args`` holds what is known: the
          ``n`` of ``binom``, and if you wish the ``scale`` of ``pareto``, which is its minimum.
        - With any other continuous SciPy family, ``True`` calls its own ``fit`` in every run, which
          can take minutes. Parameters that ``args`` gives by name stay fixed.
        - A function takes the data, and returns the parameters as ``args`` would give them.

        The level is exact if the simulated law does not depend on the estimates. Otherwise the
        result says that it is a ``bootstrap``.
    runs, seed
        The number of simulated runs, and their seed, which gives one p-value in every language.
    resolution
        Says that the data were rounded to steps of this size: each stands for the interval of this
        width around it. The test is then exact in spite of the ties. If the data were cut down
        instead, add half a step to them.
    counts
        How often each value of ``x`` occurs. The result is that of the repeated data. With a
        discrete null or a ``resolution`` the counts may add up to 2e9, and else to 1e8.

    Examples
    --------
    >>> round(gof_test([-np.inf, 0, 1, np.inf], "cauchy").pvalue, 12)
    0.90625
    >>> result = gof_test([1e-6, 3e-4, 0.2, 0.5, 0.9], statistic="mn", alternative="greater")
    >>> f"{result.pvalue:.3g} at {result.location}"
    '4.41e-06 at 0.0003'

    Are heights in whole centimetres normal, with some mean and standard deviation?

    >>> heights = np.random.default_rng(1).normal(170, 7, 500).round()
    >>> gof_test(heights, "norm", fit=True, resolution=1).pvalue > 0.05
    True

    Is a die fair, given how often each face came up?

    >>> faces, often = [1, 2, 3, 4, 5, 6], [8, 9, 12, 7, 6, 18]
    >>> gof_test(faces, "randint", args=(1, 7), counts=often)
    Kolmogorov-Smirnov test (ks), two-sided
    null: randint(1, 7)
    statistic=0.133333, pvalue=0.107968, n=60, location=6
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("gof_test")
    add_correlation(add_fit(call, fit, runs, seed), correlation, tails)
    add_data_options(call, nan_policy, total, neglog10)
    sample = _data.single("x", x, counts)
    _data.add_counts(call.option("resolution", resolution), "x", sample, counts)
    (values,), dist, restore = _data.for_null([("x", sample)], dist, atoms, fit, resolution)
    add_distribution(call.array("x", values), "dist", dist, args, atoms, fit)
    return gof_result(_data.restored(call.run(), "location", restore))


@explains_arguments
def two_sample_test(
    x: ArrayLike,
    y: ArrayLike,
    *,
    statistic: str = "ks",
    alternative: str | None = None,
    weight: float | Function = 0,
    nan_policy: Literal["raise", "omit"] = "raise",
    resolution: float | None = None,
    counts: tuple[ArrayLike | None, ArrayLike | None] | None = None,
) -> GofResult:
    """Test whether two samples come from one distribution, exactly, with or without ties.

    The p-value is that of all permutations, at any size.

    Parameters
    ----------
    x, y
        The samples. Only their order matters, so they may be dates, durations, truth values or
        ordered categories.
    statistic
        With ``d`` the distance between the two eCDFs and ``t`` the pooled eCDF, the most extreme
        of these terms:

        - ``"ks"``: ``d``, with a ``weight``.
        - ``"hc"``: ``d`` over its standard deviation.
        - ``"mn"``: the hypergeometric p-value at that point alone. Small is extreme.

        ``"kuiper"`` is the sum of the two one-sided ``"ks"``. It suits angles and times of day,
        since it does not depend on where the circle is cut.
    alternative
        ``"greater"`` (the eCDF of ``x`` is above that of ``y``), ``"less"``, or by default
        ``"two-sided"``.
    weight
        For ``"ks"``: a number from 0 to 1, which divides ``d`` by ``(t (1 - t)) ** weight``, or a
        positive function of ``t`` that multiplies it.
    nan_policy
        Missing data are an error unless this is ``"omit"``.
    resolution
        Round both samples to the nearest multiple of this before they are compared. Use it if they
        were recorded with different precision.
    counts
        A pair: how often each value of ``x`` occurs, and each of ``y``. None in it stands for once
        each. The counts may add up to 2e9.

    Examples
    --------
    >>> round(two_sample_test([5, 5, 5], [1, 1]).pvalue, 12)
    0.1
    >>> two_sample_test([5], [1], counts=([3], [2]))
    Two-sample Kolmogorov-Smirnov test (ks), two-sided
    null: x and y have the same distribution
    statistic=1, pvalue=0.1, n=3, n2=2, location=1
    """
    if isinstance(y, str) or callable(y) or hasattr(y, "cdf"):
        raise TypeError("y must be numeric: a second sample; for a distribution, use gof_test")
    call = StatisticOptions(statistic, alternative, weight=weight).call("two_sample_test")
    (first, second), restore = _data.two(call, x, y, counts, resolution)
    add_data_options(call, nan_policy).array("x", first).array("y", second)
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
    resolution: float | None = None,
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
        The significance level of the test.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`pvalue`.
    atoms
        As in :func:`gof_test`: the points at which ``truth`` or ``dist`` jumps.
    resolution
        The data will be rounded to the multiples of this, and tested with it.

    Examples
    --------
    >>> gof_power([20, 80], "norm", "norm", truth_args=(0.4,)).round(4)
    array([0.3363, 0.8727])
    """
    if truth is None:
        raise TypeError("truth must be a name, a distribution or a function")
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("gof_power")
    call.number("alpha", alpha).option("resolution", resolution)
    add_distribution(call, "truth", truth, truth_args, atoms)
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
    counts: ArrayLike | None = None,
) -> EcdfBand:
    """A band that holds the whole unknown cdf of the data with probability ``1 - alpha``.

    The coverage is exact for a continuous distribution, and at least that for any other.

    Parameters
    ----------
    x, alpha
        The data, which may be dates or durations, and the probability that the band misses.
    statistic, alternative, k0, k1, s, tmin
        As in :func:`band`.
    nan_policy
        Missing data are an error unless this is ``"omit"``.
    counts
        How often each value of ``x`` occurs; they may add up to 1e8.

    Examples
    --------
    >>> ecdf_band([3.1, 0.2, 1.7, 2.4], 0.2, "ks").lower.round(3)
    array([0.   , 0.007, 0.257, 0.507])
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("ecdf_band")
    sample = _data.single("x", x, counts)
    if _convert.is_categorical(sample):
        raise _convert.not_categories("x", sample)
    _data.add_counts(call, "x", sample, counts)
    (values,), restore = _ranks.pooled([("x", sample)])
    add_data_options(call.number("alpha", alpha), nan_policy)
    results = _data.restored(call.array("x", values).run(), "x", restore)
    return built(EcdfBand, results | {"name": _data.name_of(x)})
