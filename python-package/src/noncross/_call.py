"""One call of the engine. The Java class ``Bridge`` describes the protocol."""

from contextlib import closing
from typing import Any, NamedTuple

import numpy as np

from . import _convert, _jvm
from ._convert import Floats, Function
from ._progress import Progress

_DONE, _RUNNING, _EVALUATE, _FAILED = range(4)

# The heap is asked before more doubles than this are copied into it.
_LARGE = 1_000_000


class _HeapError(MemoryError, ValueError):
    """The Java heap is too small for a call."""


_ERRORS = {"input": ValueError, "memory": _HeapError, "internal": RuntimeError}


class Result(NamedTuple):
    """What the engine returned."""

    arrays: list[Floats]
    texts: list[str]


class Call:
    """Collects the named arguments of a call, and runs it."""

    def __init__(self, function: str) -> None:
        self._words = [function]
        self._numbers: list[float] = []
        self._functions: list[tuple[str, Function]] = []

    def number(self, name: str, value: Any) -> "Call":
        """Add a single number."""
        self._numbers.append(_convert.number(name, value))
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
        self._words.append(f"{name}={value}")
        return self

    def function(self, name: str, f: Function | None) -> "Call":
        """Add a function for the engine to call back, unless it is None."""
        if f is not None:
            self.number(f"@{name}", float(len(self._functions)))
            self._functions.append((name.partition(".")[0], f))
        return self

    def run(self, **arrays: Floats | None) -> Result:
        """Run the call with up to two arrays."""
        engine = _jvm.engine()
        _reserve(arrays)
        passed = [None, None]
        for slot, values in enumerate(arrays.values()):
            if values is not None:
                if values.ndim > 1:
                    self.text("ab"[slot] + ".shape", ",".join(map(str, values.shape)))
                passed[slot] = engine.doubles(np.ascontiguousarray(values).reshape(-1))
        words, numbers = engine.strings(self._words), engine.doubles(self._numbers)
        started = float(engine.bridge.start(words, numbers, *passed))
        del passed
        if started >= 0:
            return Result([np.array([started])], [])
        ticket = int(-started)
        try:
            reply = self._attend(engine, ticket)
            texts = [str(text) for text in engine.bridge.texts(ticket)] if reply[1] else []
        finally:
            engine.bridge.close(ticket)
        if reply[0] == _FAILED:
            raise _ERRORS[texts[0]](texts[1])
        return Result(_unpack(reply), texts)

    def _attend(self, engine: _jvm.Engine, ticket: int) -> Floats:
        """Wait for the last reply of a call, evaluating its functions meanwhile."""
        reply = np.array(engine.bridge.poll(ticket))
        with closing(Progress()) as progress:
            while reply[0] in (_RUNNING, _EVALUATE):
                head, *arguments = _unpack(reply)
                progress.show(head[-1])
                if reply[0] == _RUNNING:
                    reply = np.array(engine.bridge.poll(ticket))
                else:
                    values = self._evaluate(int(head[0]), bool(head[1]), arguments)
                    reply = np.array(engine.bridge.answer(ticket, engine.doubles(values)))
        return reply

    def _evaluate(self, index: int, lenient: bool, arguments: list[Floats]) -> Floats:
        name, f = self._functions[index]
        try:
            # The engine probes extreme points, where overflow is no fault of the user's.
            with np.errstate(all="ignore"):
                values = _convert.array(f"the result of {name}", f(*arguments))
        except Exception:
            if not lenient:
                raise
            values = np.full(len(arguments[0]), np.nan)
        return np.ascontiguousarray(values).reshape(-1)


def _reserve(arrays: dict[str, Floats | None]) -> None:
    given = {name: values for name, values in arrays.items() if values is not None}
    doubles = sum(values.size for values in given.values())
    if doubles > _LARGE:
        name = max(given, key=lambda name: given[name].size)
        call = Call("reserve").text("argument", name).number("doubles", doubles)
        call.number("n", given[name].shape[-1]).run()


def _unpack(reply: Floats) -> list[Floats]:
    start = 3 + int(reply[2])
    arrays = []
    for length in reply[3:start].tolist():
        arrays.append(reply[start : start + int(length)])
        start += int(length)
    return arrays
