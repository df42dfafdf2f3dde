"""The named arguments of one call of the engine. The Java class ``Request`` gives their form."""

from collections.abc import Callable, Iterable
from struct import Struct, pack
from typing import Any

import numpy as np

from . import _convert, _jvm, _reply
from ._convert import Floats, Function

# A longer array waits until the engine asks for it, and is then copied only once.
_MAX_INLINE = 16384

_pack_number = Struct("d").pack
_pack_vector_shape = Struct("dd").pack


def _printable(text: str) -> str:
    return text if text.isprintable() else repr(text)[1:-1]


class Call:
    """Collects the named arguments of a call, and runs it."""

    __slots__ = ("_attempts", "_finish", "_functions", "_numbers", "_words")

    def __init__(self, function: str) -> None:
        self._words = [function]
        self._numbers: list[bytes] = []
        self._functions: list[Callable[..., Floats]] = []
        self._attempts: dict[str, tuple[Call, Callable[[str], object]]] = {}
        self._finish: Callable[[], dict[str, Any]] | None = None

    def number(self, name: str, value: Any) -> "Call":
        """Add a single number."""
        self._numbers.append(_pack_number(_convert.number(name, value)))
        self._words.append(name)
        return self

    def option(self, name: str, value: Any, default: float | None = None) -> "Call":
        """Add a single number, unless it is the default, which the engine knows."""
        if value is not default and (number := _convert.number(name, value)) != default:
            self._numbers.append(_pack_number(number))
            self._words.append(name)
        return self

    def flags(self, **values: Any) -> "Call":
        """Add truth values."""
        for name, value in values.items():
            if value is not False and _convert.flag(name, value):
                self.number(name, 1.0)
        return self

    def text(self, name: str, value: Any) -> "Call":
        """Add a name."""
        if not isinstance(value, str):
            raise TypeError(f"{name} must be a single name")
        self._words.append(f"{name}={_printable(value)}")
        return self

    def texts(self, name: str, values: Iterable[str]) -> "Call":
        """Add a list of names."""
        self._words.append(f"{name}=" + "".join(_printable(value) + "\x1e" for value in values))
        return self

    def array(self, name: str, values: Floats | None) -> "Call":
        """Add an array of doubles, unless it is None."""
        if values is None:
            return self
        if values.ndim > 1:
            self._numbers.append(pack(f"{values.ndim + 1}d", values.ndim, *values.shape))
        else:
            self._numbers.append(_pack_vector_shape(1, values.size))
        if values.size > _MAX_INLINE:
            self._words.append("&" + name)
            self._functions.append(values.view)
        else:
            self._words.append("#" + name)
            self._numbers.append(values.tobytes())
        return self

    def function(self, name: str, f: Function | None) -> "Call":
        """Add a function for the engine to call back, unless it is None."""
        if f is None:
            return self

        def evaluate(*arguments: Floats) -> Floats:
            # The engine probes extreme points, where overflow is no fault of the user's.
            with np.errstate(all="ignore"):
                return _convert.array(f"the result of {name.partition('.')[0]}", f(*arguments))

        self._words.append("@" + name)
        self._functions.append(evaluate)
        return self

    def attempt(self, name: str, otherwise: Callable[[str], object]) -> "Call":
        """A place for the few numbers and names by which the engine may know a distribution.

        If it does not, they are dropped, ``otherwise`` gets the engine's message and adds others,
        and the call runs again.
        """
        words = Call("")
        self._attempts[name] = words, otherwise
        return words

    def finish_with(self, results: Callable[[], dict[str, Any]]) -> "Call":
        """Add results that Python learns while the call runs."""
        self._finish = results
        return self

    def run(self) -> dict[str, Any]:
        """Run the call, raise its warnings, and return its results by name."""
        while True:
            words, numbers = self._words, self._numbers
            for attempt, _ in self._attempts.values():
                words, numbers = words + attempt._words[1:], numbers + attempt._numbers
            joined = "\x1f".join(words).encode()
            results = _reply.collect(_jvm.transport(), joined, numbers, self._functions)
            if "unserved" not in results:
                return results if self._finish is None else results | self._finish()
            _, otherwise = self._attempts.pop(results["unserved"])
            otherwise(results["message"])
