"""Custom statistics, and the arguments that describe any statistic."""

from dataclasses import dataclass

import numpy as np

from . import _convert
from ._call import Call
from ._convert import Function


@dataclass(frozen=True)
class CustomStatistic:
    """The result of :func:`custom_statistic`. It can be pickled if its functions can."""

    term: Function
    inverse: Function | None = None


def custom_statistic(term: Function, inverse: Function | None = None) -> CustomStatistic:
    """Define the statistic ``max_i term(i, n, p_i)``, usable wherever a name is.

    Parameters
    ----------
    term
        ``term(i, n, p)`` takes an integer array of indices counted from 1, the sample size, and
        an array of probabilities, and returns one value for each pair. It must be monotone in
        ``p``: a falling term tests ``"greater"`` and a rising one ``"less"``.
    inverse
        ``inverse(i, n, value)`` returns the ``p`` at which each term equals ``value``. Without it
        the term is inverted numerically, in about fifty calls.

    Examples
    --------
    A weighted Kolmogorov-Smirnov statistic:

    >>> weighted = custom_statistic(lambda i, n, p: (i / n - p) / (i / n) ** 0.25)
    >>> round(pvalue(0.2, 100, weighted), 6)
    0.002387
    """
    checked = None if inverse is None else _convert.function("inverse", inverse)
    return CustomStatistic(_convert.function("term", term), checked)


def statistic_call(
    function: str,
    statistic: str | CustomStatistic,
    alternative: str | None,
    k0: int = 1,
    k1: int | None = None,
    s: float | None = None,
    tmin: float = 0,
) -> Call:
    """A call that has the statistic and its options."""
    call = Call(function).number("k0", k0).number("tmin", tmin)
    if isinstance(statistic, CustomStatistic):
        term, inverse = statistic.term, statistic.inverse
        call.function("term", lambda i, n, p: term(i.astype(np.int64), int(n[0]), p))
        if inverse is not None:
            call.function("inverse", lambda i, n, x: inverse(i.astype(np.int64), int(n[0]), x))
    else:
        call.text("statistic", statistic)
    if alternative is not None:
        call.text("alternative", alternative)
    if k1 is not None:
        call.number("k1", k1)
    return call if s is None else call.number("s", s)
