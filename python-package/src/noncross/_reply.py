"""Attends a call until it ends. The Java classes ``Message`` and ``Reply`` describe what comes."""

import ctypes
import sys
import warnings
from collections.abc import Callable, Sequence
from contextlib import closing
from types import FrameType
from typing import Any

import numpy as np

from ._convert import Floats
from ._progress import Progress

_FINISHED, _RUNNING, _EVALUATE, _PROBE = range(4)
_HEAD = 4

# Copying an array beats sharing its memory up to this length.
_MAX_COPIED = 8192


class _HeapError(MemoryError, ValueError):
    """The Java heap is too small for a call."""


_ERRORS = {"input": ValueError, "memory": _HeapError, "internal": RuntimeError}


def collect(
    bridge: Any,
    ticket: int,
    functions: Sequence[Callable[..., Floats]],
    labels: Sequence[Any] | None,
) -> dict[str, Any]:
    """The results of a call by name. An error or an interrupt cancels the call."""
    try:
        arrays = _attend(bridge, ticket, functions)
    finally:
        words = str(bridge.close(ticket))
    results = _named(words.split("\x1f"), arrays)
    if "set" in results:
        index = int(results["set"])
        label = f'"{labels[index]}"' if labels else index
        results["message"] = f"set {label}: {results['message']}"
    if "error" in results:
        raise _ERRORS[results["error"]](results["message"])
    for note in results.pop("warnings", ()):
        warn(note)
    return results


def warn(note: str) -> None:
    """Raise a warning at the line that called this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(note, stacklevel=level)


def _attend(bridge: Any, ticket: int, functions: Sequence[Callable[..., Floats]]) -> list[Floats]:
    message = _read(bridge.poll(ticket))
    if message[0] == _FINISHED:
        return _arrays(bridge, ticket, message)
    with closing(Progress()) as progress:
        while message[0] != _FINISHED:
            progress.show(message[1])
            if message[0] == _RUNNING:
                polled = bridge.poll(ticket)
            else:
                arguments = _arrays(bridge, ticket, message)
                values = _evaluate(functions[int(message[2])], arguments, message[0] == _PROBE)
                if values.size > _MAX_COPIED:
                    polled = bridge.answerFrom(ticket, _shared(values))
                else:
                    polled = bridge.answerPacked(ticket, values.tobytes())
            message = _read(polled)
    return _arrays(bridge, ticket, message)


def _read(doubles: Any) -> Floats:
    return np.array(memoryview(doubles))


def _evaluate(f: Callable[..., Floats], arguments: list[Floats], lenient: bool) -> Floats:
    try:
        return np.ascontiguousarray(f(*arguments)).reshape(-1)
    except Exception:
        if not lenient:
            raise
        return np.full(len(arguments[0]), np.nan)


def _arrays(bridge: Any, ticket: int, message: Floats) -> list[Floats]:
    start = _HEAD + int(message[3])
    arrays = []
    for index, length in enumerate(map(int, message[_HEAD:start].tolist())):
        if length < 0:
            arrays.append(np.empty(-length))
            bridge.copyArray(ticket, index, _shared(arrays[-1]))
        else:
            arrays.append(message[start : start + length])
            start += length
    return arrays


def _shared(values: Floats) -> Any:
    """The memory of a contiguous array as a Java buffer, valid while the caller holds the array.

    Given the array itself, JPype would refuse a read-only one, and keep any other alive until Java
    next collects its garbage.
    """
    from jpype import nio

    memory = (ctypes.c_char * values.nbytes).from_address(values.ctypes.data)
    return nio.convertToDirectBuffer(memory)


def _named(words: list[str], arrays: list[Floats]) -> dict[str, Any]:
    results: dict[str, Any] = {}
    remaining = iter(arrays)
    for word in words:
        key, equals, text = word.partition("=")
        if key[0] == "+":
            results.setdefault(key[1:], []).append(text)
        elif key[0] == "#":
            results[key[1:]] = next(remaining)
        else:
            results[key] = text if equals else float(next(remaining)[0])
    return results
