"""The short way to the engine for one small problem, which costs less than a :class:`Call`."""

import struct
from math import nan
from typing import Any

import numpy as np

from . import _jvm

_DOUBLE = np.dtype(np.float64)
_MAX_POINTS = 1000


def ncprob(lower: Any, upper: Any, quantity: int) -> float:
    """The Java ``Quantity`` of this ordinal; NaN if the call must take the ordinary way."""
    low, high = _packed(lower), _packed(upper)
    if low is None or high is None:
        return nan
    return float(_jvm.transport().ncprob(low, high, quantity))


def _packed(bounds: Any) -> bytes | None:
    """A short vector of doubles as bytes, and no bytes for a side that is left out."""
    kind = type(bounds)
    if kind is np.ndarray:
        if bounds.dtype is _DOUBLE and bounds.ndim == 1 and 0 < len(bounds) <= _MAX_POINTS:
            return bounds.tobytes()  # type: ignore[no-any-return]
    elif kind is list and 0 < len(bounds) <= _MAX_POINTS and isinstance(bounds[0], float):
        try:
            return struct.pack(f"{len(bounds)}d", *bounds)
        except struct.error:
            return None
    return b"" if bounds is None else None
