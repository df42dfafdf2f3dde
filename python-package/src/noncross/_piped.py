"""The transport to a Java process of its own, for a forked child.

The Java class ``Server`` describes the requests and responses. Two daemon threads do all the
writing and reading. Ctrl-C reaches only the main thread, so it never tears a message apart, and
the calls of other threads go on.
"""

import fcntl
import itertools
import os
import subprocess
import threading
from contextlib import suppress
from math import nan
from pathlib import Path
from queue import SimpleQueue
from struct import pack
from typing import Any

import numpy as np

from ._convert import Floats
from ._transport import FORKED_IN_CALL, Message

_START, _POLL, _ANSWER, _CLOSE = range(4)
_UNUSED_TICKET = 0
_PIPE_BYTES = 1 << 20

# A terminal sends these signals to the whole process group. Python decides what they mean.
_IGNORING_TERMINAL = ("/bin/sh", "-c", "trap '' INT QUIT HUP; exec \"$@\"", "sh")

_Response = tuple[str, list[Floats]]


class Piped:
    """A ``Transport`` that starts a Java process, which ends when this process does."""

    def __init__(self, home: Path, options: list[str], threads: int) -> None:
        self._ids = itertools.count()
        self._unsent: SimpleQueue[list[Any] | None] = SimpleQueue()
        self._waiting: dict[float, SimpleQueue[_Response | None]] = {}
        self._failure: str | None = None
        self._launch(home, options, threads)
        try:
            threading.Thread(target=self._write_requests, name="noncross", daemon=True).start()
            threading.Thread(target=self._read_responses, name="noncross", daemon=True).start()
            self.close(_UNUSED_TICKET)
        except BaseException:
            self._process.kill()
            raise

    def ncprob(self, lower: bytes, upper: bytes, quantity: int) -> float:
        return nan

    def start(self, ticket: int, words: bytes, numbers: list[bytes]) -> Message:
        return _message(self._exchange(_START, ticket, words, b"".join(numbers)))

    def poll(self, ticket: int) -> Message:
        return _message(self._exchange(_POLL, ticket))

    def answer(self, ticket: int, values: Floats) -> Message:
        return _message(self._exchange(_ANSWER, ticket, numbers=values.view(np.uint8).data))

    def close(self, ticket: int) -> None:
        self._exchange(_CLOSE, ticket)

    def is_running(self) -> bool:
        return self._failure is None

    def abandon(self) -> None:
        self._failure = FORKED_IN_CALL
        # The process is not ours to wait for, or to warn about.
        self._process.returncode = 0
        self._requests.close()
        self._responses.close()

    def _launch(self, home: Path, options: list[str], threads: int) -> None:
        # Without performance counters Java keeps no file in the temporary folder.
        java = [str(home / "bin" / "java"), "-Xrs", "-XX:-UsePerfData", *options]
        server = ["org.noncross.bridge.Server", str(os.getpid())]
        their_input, requests = _pipe()
        responses, their_output = _pipe()
        # Unbuffered files have no lock and no pending bytes for a fork to copy.
        self._requests = os.fdopen(requests, "wb", buffering=0)
        self._responses = os.fdopen(responses, "rb", buffering=0)
        try:
            self._process = subprocess.Popen(
                [*_IGNORING_TERMINAL, *java, *server, f"/dev/fd/{their_output}", str(threads)],
                stdin=their_input,
                pass_fds=[their_output],
            )
        finally:
            os.close(their_input)
            os.close(their_output)

    def _exchange(
        self, operation: int, ticket: int, text: bytes = b"", numbers: bytes | memoryview = b""
    ) -> _Response:
        request = next(self._ids)
        head = pack("5d", request, operation, ticket, len(text), len(numbers) // 8)
        # The reader sets the failure before it wakes those who wait, so none is overlooked.
        mailbox = self._waiting[request] = SimpleQueue()
        if self._failure is None:
            self._unsent.put([head + text, numbers])
            if (response := mailbox.get()) is not None:
                return response
        raise RuntimeError(self._failure)

    def _write_requests(self) -> None:
        # A broken pipe means that Java has ended, which the reader reports.
        with suppress(OSError), self._requests:
            while (parts := self._unsent.get()) is not None:
                while parts:
                    self._write(memoryview(parts.pop(0)))

    def _write(self, data: memoryview) -> None:
        while data:
            data = data[self._requests.write(data) :]

    def _read_responses(self) -> None:
        cause = None
        try:
            while True:
                self._deliver_response()
        except EOFError:
            pass
        except Exception as error:
            cause = repr(error)
        self._process.kill()
        status = self._process.wait()
        self._failure = (
            f"The Java process of this forked worker has ended ({cause or f'status {status}'}). "
            "The next call starts a new one."
        )
        self._unsent.put(None)
        self._responses.close()
        for mailbox in list(self._waiting.values()):
            mailbox.put(None)

    def _deliver_response(self) -> None:
        request, text_bytes, count = self._read(3).tolist()
        lengths = self._read(count).tolist()
        text = self._read(text_bytes, np.uint8).tobytes().decode()
        arrays = [self._read(length) for length in lengths]
        self._waiting.pop(request).put((text, arrays))

    def _read(self, count: float, dtype: type = np.float64) -> Any:
        values: Any = np.empty(int(count), dtype)
        rest = values.view(np.uint8).data
        while rest:
            size = self._responses.readinto(rest)
            if not size:
                raise EOFError
            rest = rest[size:]
        return values


def _message(response: _Response) -> Message:
    text, (head, *arrays) = response
    status, progress, function = head.tolist()
    return status, progress, function, arrays, text


def _pipe() -> list[int]:
    """The ends for reading and writing, never in the place of a closed standard stream."""
    ends = []
    for end in os.pipe():
        ends.append(fcntl.fcntl(end, fcntl.F_DUPFD_CLOEXEC, 3))
        os.close(end)
    # Linux lets a pipe hold more, so that a long array needs fewer turns of the two processes.
    with suppress(AttributeError, OSError):
        fcntl.fcntl(ends[0], fcntl.F_SETPIPE_SZ, _PIPE_BYTES)
    return ends
