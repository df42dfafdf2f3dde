"""Attends a call until it ends. The Java classes ``Message`` and ``Reply`` describe what comes."""

import itertools
import sys
import warnings
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from types import FrameType
from typing import Any

import numpy as np

from . import warnings as categories
from ._convert import Floats
from ._progress import Progress
from ._transport import FINISHED, PROBE, RUNNING, Transport

_calls = itertools.count()
_MAX_TICKET = 2**31 - 1


class _HeapError(MemoryError, ValueError):
    """The Java heap is too small for a call."""


_ERRORS = {"input": ValueError, "memory": _HeapError, "internal": RuntimeError}


def collect(
    transport: Transport,
    words: bytes,
    numbers: list[bytes],
    functions: Sequence[Callable[..., Floats]],
) -> dict[str, Any]:
    """Start a call, and return its results by name. An error or an interrupt cancels it.

    If the engine does not know a distribution, "unserved" holds its key, beside a "message".
    """
    ticket = 1 + next(_calls) % _MAX_TICKET
    try:
        status, _, _, arrays, text = transport.start(ticket, words, numbers)
        if status != FINISHED:
            arrays, text = _attend(transport, ticket, functions)
            transport.close(ticket)
    except BaseException:
        # If Java is gone, so is the call.
        with suppress(RuntimeError):
            transport.close(ticket)
        raise
    results = _named(arrays, text)
    if "error" in results:
        reason, _, name = results.get("reason", "").partition(".")
        if reason == "unserved":
            return {"unserved": name or "dist", "message": results["message"]}
        raise _ERRORS[results["error"]](results["message"])
    if "warnings" in results:
        for kind, note in zip(results.pop("warning_kinds"), results.pop("warnings"), strict=True):
            warn(kind, note)
    return results


def warn(kind: str, note: str) -> None:
    """Raise a warning at the line that called this package. "near_ties" is a NearTiesWarning."""
    name = kind.title().replace("_", "") + "Warning"
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(note, getattr(categories, name, categories.NoncrossWarning), stacklevel=level)


def _attend(
    transport: Transport, ticket: int, functions: Sequence[Callable[..., Floats]]
) -> tuple[list[Floats], str]:
    """Wait for the arrays and text of the reply, evaluating the call's functions meanwhile."""
    status, fraction, function, arrays, text = transport.poll(ticket)
    with closing(Progress()) as progress:
        while status != FINISHED:
            progress.show(fraction)
            if status == RUNNING:
                message = transport.poll(ticket)
            else:
                values = _evaluate(functions[int(function)], arrays, status == PROBE)
                message = transport.answer(ticket, values)
            status, fraction, function, arrays, text = message
    return arrays, text


def _evaluate(f: Callable[..., Floats], arguments: list[Floats], lenient: bool) -> Floats:
    try:
        return np.ascontiguousarray(f(*arguments)).reshape(-1)
    except Exception:
        if not lenient:
            raise
        return np.full(len(arguments[0]), np.nan)


def _named(arrays: list[Floats], text: str) -> dict[str, Any]:
    words = text.split("\x1f")
    values = arrays[0].tolist() + arrays[1:]
    texts: list[Any] = words[(len(words) + len(values)) // 2 : -1]
    if "\x1e" in text:
        texts = [each.split("\x1e")[:-1] if each.endswith("\x1e") else each for each in texts]
    return dict(zip(words, values + texts, strict=False))
