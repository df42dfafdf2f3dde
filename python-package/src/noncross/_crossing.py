"""Probabilities of raw bounds."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _convert, _small
from ._call import Call
from ._convert import Function
from ._hints import explains_arguments
from ._results import Bounds


@explains_arguments
def ncprob(
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    *,
    crossing: bool = False,
    log: bool = False,
    method: str = "auto",
) -> Any:
    """The probability that ``lower[i] <= U_(i+1) <= upper[i]`` for all i.

    Parameters
    ----------
    lower, upper
        Bounds on the order statistics of n uniforms; leave one out for a one-sided problem. They
        need not be monotone or in [0, 1]. A matrix is a batch, one problem a row; a vector beside
        it serves every row.
    crossing
        Return the complement, with its own relative accuracy.
    log
        Return the natural logarithm. That of crossing has no floor; that of a probability of
        staying below 1e-300 is an error.
    method
        ``"auto"``, or a published method as a cross-check: ``"binomial"``, ``"ks2001"`` (both
        cubic), ``"mn2017"`` (n^2 log n), or the one-sided ``"m2023"`` and ``"mns2016"``
        (quadratic). These refuse a request that they cannot answer to 1e-10.

    Returns
    -------
    float, or an array with one value for each row

    Examples
    --------
    >>> round(ncprob([0.1, 0.4], [0.5, 1.0]), 12)
    0.47
    >>> f"{ncprob(1e-20 * np.arange(1, 1001) / 1000, crossing=True):.6g}"
    '1e-20'
    """
    if type(crossing) is bool and type(log) is bool and method == "auto":
        value = _small.ncprob(lower, upper, crossing + 2 * log)
        if value == value:
            return value
    call = Call("ncprob").flags(crossing=crossing, log=log).text("method", method)
    low, high = _convert.optional("lower", lower), _convert.optional("upper", upper)
    value = call.array("lower", low).array("upper", high).run()["value"]
    is_batch = (low is not None and low.ndim > 1) or (high is not None and high.ndim > 1)
    return np.atleast_1d(value) if is_batch else value


@explains_arguments
def bounds_from_curves(
    n: int, below: Function | None = None, above: Function | None = None
) -> Bounds:
    """The bounds for the event ``below(t) <= F_n(t) <= above(t)`` on [0, 1].

    Parameters
    ----------
    n
        The sample size.
    below, above
        Non-decreasing functions, fastest if vectorised; leave one out for a one-sided event.

    Examples
    --------
    >>> bounds = bounds_from_curves(100, lambda t: t - 0.1, lambda t: t + 0.1)
    >>> round(ncprob(bounds.lower, bounds.upper, crossing=True), 6)
    0.252693
    """
    call = Call("bounds_from_curves").number("n", n)
    for name, curve in (("below", below), ("above", above)):
        if curve is not None:
            call.function(name, _convert.elementwise(_convert.function(name, curve)))
    return Bounds(**call.run())


@explains_arguments
def poisson_ncprob(
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    *,
    intensity: float | Function = 1,
    horizon: float = 1,
    crossing: bool = False,
    log: bool = False,
) -> float:
    """The probability that a Poisson process, watched on [0, horizon], stays within bounds.

    Parameters
    ----------
    lower, upper
        Each arrival comes no earlier than its ``lower`` and no later than its ``upper``. The
        lengths may differ; later arrivals are free, as is an ``upper`` past the horizon.
    intensity
        A rate, or a cumulative intensity function.
    horizon
        The end of the watch.
    crossing, log
        As in :func:`ncprob`.

    Examples
    --------
    No arrival before time 1, at rate 2:

    >>> round(poisson_ncprob([1.0], intensity=2, horizon=5), 6)
    0.135335
    """
    call = Call("poisson_ncprob").flags(crossing=crossing, log=log).number("horizon", horizon)
    if callable(intensity):
        call.function("intensity", _convert.elementwise(intensity))
    else:
        call.number("intensity", intensity)
    low = None if lower is None else _convert.vector("lower", lower)
    high = None if upper is None else _convert.vector("upper", upper)
    return float(call.array("lower", low).array("upper", high).run()["value"])
