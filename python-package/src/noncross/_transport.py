"""What a call needs of Java, wherever it runs. The Java class ``Bridge`` describes each step."""

from typing import Protocol

from ._convert import Floats

FINISHED, RUNNING, EVALUATE, PROBE = range(4)

# The status, the fraction that is done, the index of a function to evaluate, arrays and text.
Message = tuple[float, float, float, list[Floats], str]

FORKED_IN_CALL = "A call of noncross cannot go on in a process that was forked during that call."


class Transport(Protocol):
    """A way to the engine. The caller chooses a ticket for each call, and closes it."""

    def ncprob(self, lower: bytes, upper: bytes, quantity: int) -> float:
        """One small problem, or NaN if it must be asked as an ordinary call."""

    def start(self, ticket: int, words: bytes, numbers: list[bytes]) -> Message:
        """Start a call. If it has finished at once, its ticket need not be closed."""

    def poll(self, ticket: int) -> Message:
        """Wait a moment for a message."""

    def answer(self, ticket: int, values: Floats) -> Message:
        """Hand over what a function returned, as a contiguous vector, and poll."""

    def close(self, ticket: int) -> None:
        """Stop a call, if there is one with this ticket."""

    def is_running(self) -> bool:
        """Whether Java still takes calls."""

    def abandon(self) -> None:
        """In a forked child, let go of the parent's Java without disturbing it."""
