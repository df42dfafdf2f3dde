"""Turns Python values into numbers. Only their types are checked here; Java checks the rest."""

from collections.abc import Callable
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Function = Callable[..., Any]

_KINDS = {
    **dict.fromkeys("UST", "text"),
    **{"b": "logical", "c": "complex", "M": "dates", "m": "durations", "V": "records"},
}

# The entries of an array of objects, by the names of their classes, so that pandas is not needed.
_CLASSES = {
    **dict.fromkeys(("str", "bytes"), "text"),
    **dict.fromkeys(("date", "datetime64", "time", "Period"), "dates"),
    **dict.fromkeys(("timedelta", "timedelta64"), "durations"),
    **dict.fromkeys(("bool", "bool_"), "logical"),
    **dict.fromkeys(("set", "frozenset", "generator", "map", "filter", "dict_values"), "iterable"),
    "complex": "complex",
}

_REMEDIES = {
    "dates": "choose an origin and a unit, such as "
    "(np.asarray({0}, 'datetime64') - start) / np.timedelta64(1, 'D')",
    "durations": "choose a unit, such as np.asarray({0}, 'timedelta64') / np.timedelta64(1, 's')",
    "logical": "convert it with np.asarray({0}, float)",
    "a factor": "if its categories are numbers, convert it with {0}.astype(float)",
    "an Enum": "if its categories are numbers, convert it with {0}.cast(str).cast(float)",
    "iterable": "convert it with list({0})",
    **dict.fromkeys(
        ("dict", "Counter"),
        "for a frequency table give list({0}), with list({0}.values()) as counts",
    ),
    "LazyFrame": "give {0}.collect()",
    "records": "choose one field, such as {0}['name']",
    "function": "give data, such as a sample drawn with it",
    "method": "give data, such as a sample drawn with it",
}


def array(name: str, values: Any) -> Floats:
    """An array of doubles; None, NA and masked entries become NaN."""
    if type(values) is np.ndarray and values.dtype == np.float64:
        return values
    if is_categorical(values):
        raise not_categories(name, values)
    found = unconverted(name, values)
    if found.dtype.kind == "O":
        found = np.array([_element(name, x) for x in found.flat], float).reshape(found.shape)
    elif found.dtype.kind not in "fiu":
        raise not_numeric(name, kind_of(found))
    found = found.astype(np.float64, copy=False)
    return np.where(values.mask, np.nan, found) if is_masked(values) else found


def unconverted(name: str, values: Any) -> NDArray[Any]:
    """An array of whatever the values are."""
    try:
        return np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} must have rows of equal length") from None


def is_categorical(values: Any) -> bool:
    """Whether these are categories of pandas, or an Enum of polars."""
    return type(getattr(values, "dtype", None)).__name__ in ("CategoricalDtype", "Enum")


def category_codes(values: Any) -> NDArray[np.intp]:
    """The place of each value among the categories of its type; -1 if it is missing."""
    if hasattr(values, "to_physical"):
        return np.asarray(values.to_physical().cast(int).fill_null(-1), np.intp)
    return np.asarray(getattr(values, "array", values).codes, np.intp)


def is_masked(values: Any) -> bool:
    """Whether the values have a mask that marks the missing ones."""
    return isinstance(getattr(values, "mask", None), (np.ndarray, np.bool_))


def is_missing(x: Any) -> bool:
    """Whether an object is None, NA, NaN or NaT."""
    if x is None or type(x).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return True
    return isinstance(x, float | np.generic) and bool(x != x)


def kind_of(found: NDArray[Any]) -> str:
    """What an array holds: "numbers", "dates", "text" and so on. Its first object decides."""
    if found.dtype.kind != "O":
        return _KINDS.get(found.dtype.kind, "numbers")
    return _kind_of_object(next((x for x in found.flat if not is_missing(x)), 0))


def not_numeric(name: str, kind: str) -> TypeError:
    """The error for values of another kind, which says how to convert them."""
    remedy = _REMEDIES.get(kind) if not name.startswith("the result") else None
    shown = "a set or an iterator" if kind == "iterable" else kind
    advice = f"; {remedy.format(name)}" if remedy else ""
    return TypeError(f"{name} must be numeric, not {shown}{advice}")


def not_categories(name: str, values: Any) -> TypeError:
    """That error for categories, whose remedy depends on their library."""
    return not_numeric(name, "a factor" if hasattr(values, "astype") else "an Enum")


def _kind_of_object(x: Any) -> str:
    names = (kind.__name__ for kind in type(x).__mro__)
    otherwise = "numbers" if isinstance(x, Number) else type(x).__name__
    return next((_CLASSES[name] for name in names if name in _CLASSES), otherwise)


def _element(name: str, x: Any) -> float:
    if type(x) is float or type(x) is int:
        return float(x)
    if is_missing(x):
        return float("nan")
    if (kind := _kind_of_object(x)) != "numbers":
        raise not_numeric(name, kind)
    return float(x)


def optional(name: str, values: ArrayLike | None) -> Floats | None:
    """As :func:`array`, for an argument that may be left out."""
    return None if values is None else array(name, values)


def column(values: Any) -> Any:
    """The only column of a data frame, which keeps its type; anything else as it is."""
    if hasattr(values, "iloc"):
        return values.iloc[:, 0] if values.shape[1:] == (1,) else values
    if hasattr(values, "to_series") and values.shape[1:] == (1,):
        return values.to_series()
    return values


def flattened(name: str, found: NDArray[Any], advice: str = "") -> NDArray[Any]:
    """A single row or column as a vector."""
    if found.ndim > 1 and found.size not in (0, max(found.shape)):
        shape = " by ".join(map(str, found.shape))
        raise ValueError(
            f"{name} must be a vector, not a {shape} array; "
            f"choose one column, or pool them with np.ravel({name}){advice}"
        )
    return found if found.ndim == 1 else found.reshape(-1)


def vector(name: str, values: ArrayLike) -> Floats:
    """As :func:`array`, for a vector or a single column."""
    return flattened(name, array(name, column(values)))


def number(name: str, value: Any) -> float:
    """One double."""
    if type(value) is float:
        return value
    if type(value) is int and abs(value) < 2**53:
        return float(value)
    if value is None:
        raise ValueError(f"{name} must be a number, not None")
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
        except (AttributeError, TypeError, ValueError):
            return [f(t) for t in x.tolist()]
        return [f(t) for t in x.tolist()] if np.ndim(whole) == 0 else whole

    return apply


def shaped(values: Floats | float, shape: tuple[int, ...]) -> Any:
    """A result in the shape of its arguments: a float for scalars."""
    return np.reshape(values, shape) if shape else values
