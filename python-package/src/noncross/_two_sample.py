"""The test of two samples."""

from __future__ import annotations

from typing import Literal

from numpy.typing import ArrayLike

from . import _data
from ._convert import Function
from ._hints import explains_arguments
from ._options import add_data_options
from ._results import GofResult, gof_result
from ._statistic import StatisticOptions


@explains_arguments
def two_sample_test(
    x: ArrayLike,
    y: ArrayLike,
    *,
    statistic: str = "ks",
    alternative: str | None = None,
    weight: float | Function = 0,
    nan_policy: Literal["raise", "omit"] = "raise",
) -> GofResult:
    """Test whether two samples come from one distribution, exactly, with or without ties.

    The p-value is that of all permutations, at any size.

    Parameters
    ----------
    x, y
        The samples. Only their order matters, so they may be dates, durations or ordered
        categories.
    statistic
        With ``d`` the distance between the two eCDFs and ``t`` the pooled eCDF, the most extreme
        of these terms:

        - ``"ks"``: ``d``, with a ``weight``.
        - ``"hc"``: ``d`` over its standard deviation.
        - ``"mn"``: the hypergeometric p-value at that point alone. Small is extreme.
    alternative
        ``"greater"`` (the eCDF of ``x`` is above that of ``y``), ``"less"``, or by default
        ``"two-sided"``.
    weight
        For ``"ks"``: a number from 0 to 1, which divides ``d`` by ``(t (1 - t)) ** weight``, or a
        positive function of ``t`` that multiplies it.
    nan_policy
        Missing data are an error unless this is ``"omit"``.

    Examples
    --------
    >>> round(two_sample_test([5, 5, 5], [1, 1]).pvalue, 12)
    0.1
    """
    if isinstance(y, str) or callable(y) or hasattr(y, "cdf"):
        raise TypeError("y must be numeric: a second sample; for a distribution, use gof_test")
    call = StatisticOptions(statistic, alternative, weight=weight).call("two_sample_test")
    (first, second), restore = _data.ordered(x=x, y=y)
    add_data_options(call, nan_policy).array("x", first).array("y", second)
    return gof_result(_data.restored(call.run(), "location", restore))
