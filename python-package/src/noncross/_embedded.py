"""The transport to a JVM inside this process, through JPype."""

import ctypes
from typing import Any

import numpy as np

from ._convert import Floats
from ._transport import FORKED_IN_CALL, Message

_HEAD = 4

# Copying an array beats sharing its memory up to this length.
_MAX_COPIED = 8192


class Embedded:
    """A ``Transport`` that calls the Java class ``Bridge`` directly."""

    def __init__(self, jpype: Any) -> None:
        self._bridge = jpype.JClass("org.noncross.bridge.Bridge")
        # Bound here, since a method in between would show in the time of the smallest calls.
        self.ncprob = self._bridge.ncprob
        self.is_running = jpype.isJVMStarted

    def start(self, ticket: int, words: bytes, numbers: list[bytes]) -> float:
        return float(self._bridge.startPacked(ticket, b"".join((words, b"\0", *numbers))))

    def poll(self, ticket: int) -> Message:
        return self._unpack(ticket, self._bridge.poll(ticket))

    def answer(self, ticket: int, values: Floats) -> Message:
        if values.size > _MAX_COPIED:
            return self._unpack(ticket, self._bridge.answerFrom(ticket, _shared(values)))
        return self._unpack(ticket, self._bridge.answerPacked(ticket, values.tobytes()))

    def close(self, ticket: int) -> str:
        return str(self._bridge.close(ticket))

    def abandon(self) -> None:
        self._bridge = _Abandoned()

    def _unpack(self, ticket: int, doubles: Any) -> Message:
        """Split the numbers of a Java ``Message``, and fetch the arrays that it left out."""
        numbers = np.array(memoryview(doubles))
        status, progress, function, count = numbers[:_HEAD].tolist()
        start = _HEAD + int(count)
        arrays = []
        for index, length in enumerate(map(int, numbers[_HEAD:start].tolist())):
            if length < 0:
                arrays.append(np.empty(-length))
                self._bridge.copyArray(ticket, index, _shared(arrays[-1]))
            else:
                arrays.append(numbers[start : start + length])
                start += length
        return status, progress, function, arrays


class _Abandoned:
    """Stands in for ``Bridge`` in the calls that were under way at a fork."""

    def __getattr__(self, name: str) -> Any:
        raise RuntimeError(FORKED_IN_CALL)


def _shared(values: Floats) -> Any:
    """The memory of a contiguous array as a Java buffer, valid while the caller holds the array.

    Given the array itself, JPype would refuse a read-only one, and keep any other alive until Java
    next collects its garbage.
    """
    from jpype import nio

    memory = (ctypes.c_char * values.nbytes).from_address(values.ctypes.data)
    return nio.convertToDirectBuffer(memory)
