"""Many tests in one call."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _data, _groups, _ranks, _sets
from ._convert import Floats, Function
from ._distribution import add_distribution
from ._hints import explains_arguments
from ._options import RUNS, add_correlation, add_data_options, add_fit, omits
from ._results import built
from ._scipy import Arguments
from ._sets import Sets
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
    by: Any = None,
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
) -> ResultTable:
    """:func:`gof_test` for each of many sets, in one call and on all cores.

    An error names its set, and each warning comes once, with a count. A set that is left empty by
    omitting missing data, or is too small to fit, gets NaN. The p-values are not adjusted for their
    number.

    Parameters
    ----------
    x
        The sets, which may differ in size: the rows of a matrix, the columns of a data frame, or
        the entries of a list or dict.
    by
        What splits ``x`` into groups: a label for each value, the name of a column of ``x``, or a
        list of either. A Series is aligned with ``x`` on the index. Groups come in the order of
        the categories, or else as their labels first appear. Of a frame, each of the other
        columns is split in turn.
    dist, args, statistic, alternative, k0, k1, s, tmin, atoms, nan_policy
        As in :func:`gof_test`, and the same for all sets.
    total, neglog10, correlation, tails, fit, runs, seed, resolution
        Likewise.

    Examples
    --------
    >>> table = gof_tests({"a": [0.2], "b": [0.01, 0.03, 0.1]})
    >>> table.names, table.pvalue.round(4)
    (['a', 'b'], array([0.4  , 0.002]))

    A column by groups:

    >>> import pandas as pd
    >>> frame = pd.DataFrame({"p": [0.01, 0.2, 0.03, 0.1], "dose": [2, 1, 2, 2]})
    >>> gof_tests(frame, by="dose").to_frame()[["n", "pvalue"]]  # doctest: +NORMALIZE_WHITESPACE
          n  pvalue
    dose
    2     3   0.002
    1     1   0.400
    """
    call = StatisticOptions(statistic, alternative, k0, k1, s, tmin).call("gof_tests")
    add_correlation(add_fit(call, fit, runs, seed), correlation, tails)
    add_data_options(call, nan_policy, total, neglog10).option("resolution", resolution)
    sets = _sets.read("x", x, by, omits(nan_policy))
    if sets is None:
        raise ValueError(_NO_SETS)
    try:
        values, dist, restore = _data.for_null(sets.parts, dist, atoms, fit, resolution)
    except TypeError:
        _sets.refuse_unordered(sets)
        raise
    add_distribution(sets.add_to(call, "x", values), "dist", dist, args, atoms, fit)
    return _table(_data.restored(call.run(), "location", restore), sets)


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
    resolution: float | None = None,
) -> ResultTable:
    """:func:`two_sample_test` for each of many pairs of sets, in one call and on all cores.

    Parameters
    ----------
    x, y
        Sets as in :func:`gof_tests`. They are paired by name if they have names in common, and
        else by position. A plain vector is compared with every set of the other. The columns of a
        frame may be numbers, dates, durations, truth values or ordered categories; only the two of
        a pair must be of one kind.
    by
        As in :func:`gof_tests`, for both samples; or a pair of what splits ``x`` and what splits
        ``y``, in which None leaves that sample whole. Two vectors are read as such a pair, so give
        several columns of labels by their names or as a frame.
    statistic, alternative, weight, nan_policy, resolution
        As in :func:`two_sample_test`.

    Examples
    --------
    Two treatments against one control:

    >>> table = two_sample_tests({"a": [5, 5, 5], "b": [1, 1, 4]}, [1, 1])
    >>> table.pvalue.round(4)
    array([0.1, 1. ])
    """
    call = StatisticOptions(statistic, alternative, weight=weight).call("two_sample_tests")
    by_x, by_y = _each_by(by, x, y)
    first = _sets.read("x", x, by_x, omits(nan_policy)) or _sets.one("x", x)
    second = _sets.read("y", y, by_y, omits(nan_policy)) or _sets.one("y", y)
    second = second._replace(labels=_sets.paired_names(first, second))
    values, restore = _ranked(first, second)
    _data.add_resolution(add_data_options(call, nan_policy), resolution, restore)
    first.add_to(call, "x", values[: len(first.parts)])
    second.add_to(call, "y", values[len(first.parts) :])
    results = _data.restored(call.run(), "location", restore)
    rows = len(results["n"])
    named = [sets for sets in (first, second) if sets.labels and sets.total() == rows]
    return _table(results, named[0] if named else None)


def _each_by(by: Any, x: Any, y: Any) -> tuple[Any, Any]:
    """What splits x, and what splits y."""
    if isinstance(by, list | tuple) and len(by) == 2:
        has_none = any(each is None for each in by) and any(map(_groups.is_frame, (x, y)))
        if has_none or any(isinstance(each, list) or np.ndim(each) for each in by):
            return by[0], by[1]
    if isinstance(by, str) and _groups.is_frame(x) != _groups.is_frame(y):
        return (by, None) if _groups.is_frame(x) else (None, by)
    return by, by


def _ranked(x: Sets, y: Sets) -> tuple[list[Floats], _data.Restore | None]:
    """The parts of x and then y as doubles, each ranked among those of its own kind."""
    parts = x.parts + y.parts
    if len(parts) <= 2:
        return _ranks.pooled(parts)
    _sets.refuse_unordered(x, y)
    scales = [_ranks.scale_of(*part) for part in parts]
    if len(set(scales) - {None}) <= 1:
        return _ranks.pooled(parts)
    pairs = [(x.part_of(i), len(x.parts) + y.part_of(j)) for i, j in _pairs(x, y)]
    for i, j in pairs:
        if scales[i] and scales[j] and scales[i] != scales[j]:
            _ranks.pooled([parts[i], parts[j]])  # Raises the error that says how they differ.
    values: dict[int, Floats] = {}
    restores = {}
    for scale in set(scales):
        alike = [k for k, own in enumerate(scales) if own == scale]
        if scale is None:
            values |= {k: np.full(len(parts[k][1]), np.nan) for k in alike}
        else:
            ranks, restores[scale] = _ranks.pooled([parts[k] for k in alike])
            values |= dict(zip(alike, ranks, strict=True))

    def restore(locations: Floats) -> Any:
        found = locations.astype(object)
        for row, (i, _) in enumerate(pairs):
            if (scale := scales[i]) and (own := restores[scale]):
                found[row] = own(locations[row])
        return found

    return [values[k] for k in range(len(parts))], restore


def _pairs(x: Sets, y: Sets) -> list[tuple[int, int]]:
    """The sets that the engine will compare in each row. It reports those that have no partner."""
    if x.total() == 1 or y.total() == 1:
        return [(i, j) for i in range(x.total()) for j in range(y.total())]
    place = {_sets.text_of(label): j for j, label in enumerate(y.labels or ())}
    names = list(map(_sets.text_of, x.labels or ()))
    if x.labels != y.labels and place.keys() & names:
        return [(i, place[name]) for i, name in enumerate(names) if name in place]
    return [(k, k) for k in range(min(x.total(), y.total()))]


def _table(results: dict[str, Any], sets: Sets | None) -> ResultTable:
    if "member" in results:
        members = np.array([None, *results.pop("members", ())], object)
        results["member"] = members[results["member"].astype(np.intp)]
    results["names"] = (sets and sets.labels) or list(range(len(results["n"])))
    return built(ResultTable, results | {"by": sets and sets.by})
