"""Custom statistics, and the arguments that describe any statistic."""

from dataclasses import dataclass
from typing import NamedTuple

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


class StatisticOptions(NamedTuple):
    """A statistic and its options, as the user gave them."""

    statistic: str | CustomStatistic
    alternative: str | None = None
    k0: int = 1
    k1: int | None = None
    s: float | None = None
    tmin: float = 0

    def call(self, function: str) -> Call:
        """A call that has them."""
        call = Call(function).number("k0", self.k0).number("tmin", self.tmin)
        if isinstance(self.statistic, CustomStatistic):
            call.function("term", _indexed(self.statistic.term))
            if self.statistic.inverse is not None:
                call.function("inverse", _indexed(self.statistic.inverse))
        else:
            call.text("statistic", self.statistic)
        if self.alternative is not None:
            call.text("alternative", self.alternative)
        if self.k1 is not None:
            call.number("k1", self.k1)
        return call if self.s is None else call.number("s", self.s)


def _indexed(f: Function) -> Function:
    return lambda i, n, x: f(i.astype(np.int64), int(n[0]), x)
