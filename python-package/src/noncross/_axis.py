"""Places dates, durations and ordered categories on the axes of a plot."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _convert
from ._convert import Floats

_SECONDS = {"days": 86400, "hours": 3600, "minutes": 60, "seconds": 1}

# A cdf is asked for no time further than this from the data, where NumPy's would overflow.
_REACH_SECONDS = 100 * 365 * 86400


class Levels:
    """The distinct values of some data, in order, with their ``positions`` on an axis.

    Dates stand at matplotlib's day numbers, durations at a number of some ``unit``, and anything
    else at its rank.
    """

    def __init__(self, values: NDArray[Any]) -> None:
        self._values = values
        self._kind = _convert.kind_of(values)
        self.unit = ""
        self.positions: Floats = np.arange(len(values), dtype=float)
        if self._kind == "dates":
            from matplotlib.dates import date2num

            self.unit, self.positions = "days", date2num(values)  # type: ignore[no-untyped-call]
        elif self._kind == "durations":
            native = values.astype("m8[us]") if values.dtype == object else values
            seconds = native / np.timedelta64(1, "s")
            longest = np.abs(seconds).max(initial=0)
            self.unit = next((u for u, size in _SECONDS.items() if longest >= 3 * size), "seconds")
            self.positions = seconds / _SECONDS[self.unit]

    @classmethod
    def of(cls, ranks: list[Floats], restore: Callable[[Any], Any]) -> Levels:
        """Of samples that were turned into ranks."""
        last = max(np.nanmax(found, initial=-1) for found in ranks)
        return cls(restore(np.arange(last + 1)))

    def placed(self, ranks: Floats) -> Floats:
        """The positions of ranks, which may be missing."""
        rows = np.nan_to_num(ranks, nan=-1).astype(np.intp)
        return np.append(self.positions, np.nan)[rows]

    def on_positions(self, cdf: Callable[..., Any]) -> Callable[..., Any]:
        """A cdf of dates or durations as one of positions."""

        def at(q: Floats, *args: Any, **keywords: Any) -> Any:
            seconds = (q - self.positions[0]) * _SECONDS[self.unit]
            near = np.abs(seconds) < _REACH_SECONDS
            since = np.rint(1e6 * np.where(near, seconds, 0)).astype("m8[us]")
            times = self._values[:1] + (since.astype(object) if self._is_objects() else since)
            return np.where(near, cdf(times, *args, **keywords), seconds > 0)

        return at

    def mark(self, axis: Any, differences: bool = False) -> None:
        """Give an axis the ticks of these values, or the unit of their differences."""
        from matplotlib import dates, ticker

        if differences or self._kind == "durations":
            suffix = f" ({self.unit or 'ranks'})"
            axis.set_label_text(axis.get_label_text().removesuffix(suffix) + suffix)
        elif self._kind == "dates":
            zone = getattr(self._values[0], "tzinfo", None)
            locator = dates.AutoDateLocator(zone)  # type: ignore[no-untyped-call]
            axis.axis_date(zone)
            axis.set_major_locator(locator)
            axis.set_major_formatter(dates.ConciseDateFormatter(locator, zone))  # type: ignore[no-untyped-call]
        else:
            names = dict(enumerate(map(str, self._values)))
            axis.set_major_locator(ticker.MaxNLocator(integer=True))
            axis.set_major_formatter(lambda position, _: names.get(position, ""))

    def _is_objects(self) -> bool:
        return self._values.dtype.kind == "O"
