"""Turns Python values into numbers. Only their types are checked here; Java checks the rest."""

from collections.abc import Callable
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Function = Callable[..., Any]

_KINDS = {"U": "text", "S": "text", "T": "text", "b": "logical", "c": "complex"}


def array(name: str, values: Any) -> Floats:
    """An array of doubles; None, NA and masked entries become NaN."""
    if type(values) is np.ndarray and values.dtype == np.float64:
        return values
    if getattr(getattr(values, "dtype", None), "name", None) == "category":
        raise TypeError(f"{name} must be numeric, not a factor")
    try:
        found = np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} must have rows of equal length") from None
    if found.dtype.kind == "O":
        found = np.array([_element(name, x) for x in found.flat], float).reshape(found.shape)
    elif found.dtype.kind not in "fiu":
        raise TypeError(f"{name} must be numeric, not {_KINDS.get(found.dtype.kind, found.dtype)}")
    found = found.astype(np.float64, copy=False)
    mask = getattr(values, "mask", None)
    return np.where(mask, np.nan, found) if isinstance(mask, np.ndarray | np.bool_) else found


def _element(name: str, x: Any) -> float:
    if x is None or type(x).__name__ == "NAType":
        return float("nan")
    if isinstance(x, Number) and not isinstance(x, complex | bool):
        return float(x)  # type: ignore[arg-type]
    kind = "text" if isinstance(x, str | bytes) else type(x).__name__
    raise TypeError(f"{name} must be numeric, not {kind}")


def optional(name: str, values: ArrayLike | None) -> Floats | None:
    """As :func:`array`, for an argument that may be left out."""
    return None if values is None else array(name, values)


def vector(name: str, values: ArrayLike) -> Floats:
    """As :func:`array`, for an argument with at most one dimension."""
    found = array(name, values)
    if found.ndim > 1:
        raise ValueError(f"{name} must be a vector")
    return found


def number(name: str, value: Any) -> float:
    """One double."""
    if type(value) is float:
        return value
    if type(value) is int and abs(value) < 2**53:
        return float(value)
    found = array(name, value)
    if found.size != 1:
        raise ValueError(f"{name} must be a single number")
    return float(found.item())


def flag(name: str, value: Any) -> bool:
    """One truth value."""
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be true or false")
    return bool(value)


def function(name: str, value: Any) -> Function:
    """Something to call."""
    if not callable(value):
        raise TypeError(f"{name} must be a function")
    return value  # type: ignore[no-any-return]


def elementwise(f: Function) -> Function:
    """A function of an array from one that may take only a single number."""

    def apply(x: Floats) -> Any:
        try:
            whole = f(x.copy())
        except (TypeError, ValueError):
            return [f(t) for t in x.tolist()]
        return [f(t) for t in x.tolist()] if np.ndim(whole) == 0 else whole

    return apply


def shaped(values: Floats | float, shape: tuple[int, ...]) -> Any:
    """A result in the shape of its arguments: a float for scalars."""
    return np.reshape(values, shape) if shape else values
