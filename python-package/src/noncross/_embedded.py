"""The transport to a JVM inside this process, through JPype."""

import atexit
import ctypes
import sys
import threading
import time
from struct import Struct, unpack_from
from typing import Any

import numpy as np

from ._convert import Floats
from ._transport import FORKED_IN_CALL, Message

_HEAD = Struct("4d")

# Copying an array beats sharing its memory up to this length.
_MAX_COPIED = 8192

# How long an exit waits for daemon threads to leave Java. A poll lasts 50 ms.
_EXIT_SECONDS = 2


class Embedded:
    """A ``Transport`` that calls the Java class ``Bridge`` directly."""

    def __init__(self, jpype: Any) -> None:
        self._bridge = jpype.JClass("org.noncross.bridge.Bridge")
        # Bound here, since a method in between would show in the time of the smallest calls.
        self.ncprob = self._bridge.ncprob
        self.is_running = jpype.isJVMStarted
        # Registered after JPype's own shutdown, and so run before it.
        atexit.register(self._end_daemons)

    def start(self, ticket: int, words: bytes, numbers: list[bytes]) -> Message:
        packed = b"".join((words, b"\0", *numbers))
        return self._unpack(ticket, self._bridge.startPacked(ticket, packed))

    def poll(self, ticket: int) -> Message:
        return self._unpack(ticket, self._bridge.poll(ticket))

    def answer(self, ticket: int, values: Floats) -> Message:
        if values.size > _MAX_COPIED:
            return self._unpack(ticket, self._bridge.answerFrom(ticket, _shared(values)))
        return self._unpack(ticket, self._bridge.answerPacked(ticket, values.tobytes()))

    def close(self, ticket: int) -> None:
        self._bridge.close(ticket)

    def abandon(self) -> None:
        self._bridge = _Abandoned()

    def _end_daemons(self) -> None:
        """End the calls of daemon threads, which would crash the process as Java shuts down."""
        if threading.active_count() == 1 or isinstance(self._bridge, _Abandoned):
            return
        self._bridge = _Exiting(self._bridge)
        self.ncprob = lambda *arguments: self._bridge.ncprob(*arguments)
        deadline = time.monotonic() + _EXIT_SECONDS
        while time.monotonic() < deadline and any(
            thread != threading.get_ident() and frame.f_globals.get("__package__") == __package__
            for thread, frame in sys._current_frames().items()
        ):
            time.sleep(0.01)

    def _unpack(self, ticket: int, message: Any) -> Message:
        """Split the bytes of a Java ``Message``, and fetch the arrays that it left out."""
        data = bytearray(memoryview(message))
        status, progress, function, count = _HEAD.unpack_from(data)
        start = _HEAD.size + 8 * int(count)
        arrays: list[Floats] = []
        for length in map(int, unpack_from("d" * int(count), data, _HEAD.size)):
            if length < 0:
                arrays.append(np.empty(-length))
                self._bridge.copyArray(ticket, len(arrays) - 1, _shared(arrays[-1]))
            else:
                arrays.append(np.frombuffer(data, np.float64, length, start))
                start += 8 * length
        return status, progress, function, arrays, data[start:].decode()


class _Abandoned:
    """Stands in for ``Bridge`` in the calls that were under way at a fork."""

    def __getattr__(self, name: str) -> Any:
        raise RuntimeError(FORKED_IN_CALL)


class _Exiting:
    """Stands in for ``Bridge`` while Python exits, and ends any daemon thread that uses it."""

    def __init__(self, bridge: Any) -> None:
        self._bridge = bridge

    def __getattr__(self, name: str) -> Any:
        if threading.current_thread().daemon:
            raise SystemExit
        return getattr(self._bridge, name)


def _shared(values: Floats) -> Any:
    """The memory of a contiguous array as a Java buffer, valid while the caller holds the array.

    Given the array itself, JPype would refuse a read-only one, and keep any other alive until Java
    next collects its garbage.
    """
    from jpype import nio

    memory = (ctypes.c_char * values.nbytes).from_address(values.ctypes.data)
    return nio.convertToDirectBuffer(memory)
