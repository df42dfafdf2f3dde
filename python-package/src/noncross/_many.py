"""Many tests in one call."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _data, _ranks, _sets
from ._call import Call
from ._convert import Function
from ._distribution import Arguments, add_distribution
from ._hints import explains_arguments
from ._options import RUNS, add_correlation, add_data_options, add_fit, omits
from ._statistic import Statistic, StatisticOptions
from ._table import ResultTable

_NO_SETS = (
    "x must hold sets: give a matrix, a data frame, a list or a dict of them, or split it with by; "
    "for one set use gof_test"
)


@explains_arguments
def gof_tests(
    x: Any,
    dist: Any = None,
    *,
    by: ArrayLike | None = None,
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
) -> ResultTable:
    """:func:`gof_test` for each of many sets, in one call and on all cores.

    An error names its set, and each warning comes once, with a count. A set that is left empty by
    omitting missing data gets NaN.

    Parameters
    ----------
    x
        The sets, which may differ in size: the rows of a matrix, the columns of a data frame, or
        the entries of a list or dict.
    by
        A label for each value of a vector ``x``; the values of one label are a set. Sets come in
        the order of the categories, or else as their labels first appear.
    dist, args, statistic, alternative, k0, k1, s, tmin, atoms, nan_policy
        As in :func:`gof_test`, and the same for all sets.
    total, neglog10, correlation, tails, fit, runs, seed
        Likewise.

    Examples
    --------
    >>> table = gof_tests({"a": [0.2], "b": [0.01, 0.03, 0.1]})
    >>> table.names, table.pvalue.round(4)
    (['a', 'b'], array([0.4  , 0.002]))
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("gof_tests")
    add_correlation(add_fit(call, fit, runs, seed), correlation, tails)
    add_data_options(call, nan_policy, total, neglog10)
    sets = _sets.read("x", x, by, omits(nan_policy))
    if sets is None:
        raise ValueError(_NO_SETS)
    values, dist, restore = _data.for_null(sets.parts, dist, atoms)
    add_distribution(sets.add_to(call, "x", values), "dist", dist, args, atoms, fit)
    return _table(call, sets.labels, restore)


@explains_arguments
def two_sample_tests(
    x: Any,
    y: Any,
    *,
    by: Any = None,
    statistic: str = "ks",
    alternative: str | None = None,
    weight: float | Function = 0,
    nan_policy: Literal["raise", "omit"] = "raise",
) -> ResultTable:
    """:func:`two_sample_test` for each of many pairs of sets, in one call and on all cores.

    Parameters
    ----------
    x, y
        Sets as in :func:`gof_tests`. They are paired by name if they have names in common, and
        else by position. A plain vector is compared with every set of the other.
    by
        Labels that split both vectors, or a pair of those for ``x`` and those for ``y``; None in
        it leaves that one whole.
    statistic, alternative, weight, nan_policy
        As in :func:`two_sample_test`.

    Examples
    --------
    Two treatments against one control:

    >>> table = two_sample_tests({"a": [5, 5, 5], "b": [1, 1, 4]}, [1, 1])
    >>> table.pvalue.round(4)
    array([0.1, 1. ])
    """
    call = StatisticOptions(statistic, alternative, weight=weight).call("two_sample_tests")
    is_pair = isinstance(by, list | tuple) and len(by) == 2 and any(map(np.ndim, by))
    by_x, by_y = by if is_pair else (by, by)
    first = _sets.read("x", x, by_x, omits(nan_policy)) or _sets.one("x", x)
    second = _sets.read("y", y, by_y, omits(nan_policy)) or _sets.one("y", y)
    second = second._replace(labels=_sets.paired_names(first, second))
    values, restore = _ranks.pooled(first.parts + second.parts)
    first.add_to(add_data_options(call, nan_policy), "x", values[: len(first.parts)])
    second.add_to(call, "y", values[len(first.parts) :])
    rows = second.total() if first.total() == 1 else first.total()
    named = [sets.labels for sets in (first, second) if sets.labels and sets.total() == rows]
    return _table(call, named[0] if named else None, restore)


def _table(call: Call, labels: list[Any] | None, restore: _data.Restore | None) -> ResultTable:
    results = _data.restored(call.run(), "location", restore)
    for key in results.keys() & {"n", "n2", "runs"}:
        results[key] = results[key].astype(np.int64)
    if "member" in results:
        members = np.array([None, *results.pop("members", ())], object)
        results["member"] = members[results["member"].astype(np.intp)]
    return ResultTable(names=labels or list(range(len(results["n"]))), **results)
