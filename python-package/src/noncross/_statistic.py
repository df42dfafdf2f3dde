"""Custom statistics, and the arguments that describe any statistic."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from . import _convert
from ._call import Call
from ._convert import Function
from ._hints import explains_arguments, unknown_argument

_MEMBER_KEYS = ("statistic", "alternative", "k0", "k1", "s", "tmin")
_BARE_FUNCTION = (
    "statistic must be a name, not a function; "
    "wrap a function of i, n and p as custom_statistic(term)"
)

# In place of a statistic, this leaves the choice to the engine.
UNSET: Any = object()


@dataclass(frozen=True)
class CustomStatistic:
    """The result of :func:`custom_statistic`. It can be pickled if its functions can."""

    term: Function
    inverse: Function | None = None


@explains_arguments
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


@dataclass(frozen=True)
class Omnibus:
    """The result of :func:`omnibus`. It can be pickled if its members can."""

    members: tuple[dict[str, Any], ...]


Statistic = str | CustomStatistic | Omnibus


@explains_arguments
def omnibus(members: Iterable[Statistic | Mapping[str, Any]]) -> Omnibus:
    """Combine statistics into one, usable wherever a name is: the smallest of their p-values.

    Its own p-value is exact, and its band is the intersection of theirs. :func:`gof_test` names the
    ``member`` that gave it.

    Parameters
    ----------
    members
        Each is a name, a :func:`custom_statistic`, or a dict of ``statistic`` and its options
        ``alternative``, ``k0``, ``k1``, ``s`` and ``tmin``.

    Examples
    --------
    >>> three = omnibus(["ks", "hc", "mn"])
    >>> round(pvalue(0.01, 20, three, "greater"), 6)
    0.023074
    >>> ends = omnibus([{"statistic": "hc", "k1": 2}, {"statistic": "ks", "alternative": "less"}])
    """
    is_one = isinstance(members, str | Mapping) or not isinstance(members, Iterable)
    return Omnibus(tuple(map(_member, [members] if is_one else members)))


def _member(given: Any) -> dict[str, Any]:
    member = dict(given) if isinstance(given, Mapping) else {"statistic": given}
    for key in member:
        if key not in _MEMBER_KEYS:
            raise unknown_argument("a member", str(key), _MEMBER_KEYS)
    if "statistic" not in member:
        raise ValueError("members must each have a statistic")
    # Raises now what each use would, as far as that takes no engine.
    StatisticOptions(**member).call("")
    return member


class StatisticOptions(NamedTuple):
    """A statistic and its options, as the user gave them."""

    statistic: Statistic
    alternative: str | None = None
    k0: int | None = None
    k1: int | None = None
    s: float | None = None
    tmin: float | None = None
    weight: float | Function = 0

    def call(self, function: str) -> Call:
        """A call that has them."""
        return self._add(Call(function), "")

    def _add(self, call: Call, member: str) -> Call:
        statistic = self.statistic
        if isinstance(statistic, CustomStatistic):
            call.function("term" + member, _indexed(statistic.term))
            if statistic.inverse is not None:
                call.function("inverse" + member, _indexed(statistic.inverse))
        elif isinstance(statistic, Omnibus):
            call.number("members" + member, len(statistic.members))
            for index, options in enumerate(statistic.members):
                StatisticOptions(**options)._add(call, f"{member}.{index}")
        elif callable(statistic):
            raise TypeError(_BARE_FUNCTION)
        elif isinstance(statistic, list | tuple):
            raise TypeError("statistic must be a single name; to combine several, use omnibus")
        elif statistic is not UNSET:
            call.text("statistic" + member, statistic)
        if self.alternative is not None:
            call.text("alternative" + member, self.alternative)
        call.option("k0" + member, self.k0).option("k1" + member, self.k1)
        call.option("s" + member, self.s).option("tmin" + member, self.tmin)
        if callable(self.weight):
            return call.function("weight", _convert.elementwise(self.weight))
        return call.option("weight", self.weight, 0)


def _indexed(f: Function) -> Function:
    return lambda i, n, x: f(i.astype(np.int64), int(n[0]), x)
