"""The progress bar of a long call."""

import sys
import time
from typing import Any

_DELAY_SECONDS = 2.0

# None: only in interactive use.
enabled: bool | None = None


class Progress:
    """A bar that appears once its call has run for a while."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _DELAY_SECONDS
        self._bar: Any = None

    def show(self, fraction: float) -> None:
        """Report the fraction that is done."""
        if self._bar is not None:
            self._bar.update(fraction - self._bar.n)
        elif time.monotonic() > self._due and (_is_interactive() if enabled is None else enabled):
            from tqdm.auto import tqdm

            layout = "noncross {percentage:3.0f}%|{bar}| {remaining} left"
            self._bar = tqdm(total=1, initial=fraction, leave=False, bar_format=layout)

    def close(self) -> None:
        """Remove the bar."""
        if self._bar is not None:
            self._bar.close()


def _is_interactive() -> bool:
    at_terminal = sys.stderr is not None and sys.stderr.isatty()
    return at_terminal or hasattr(sys, "ps1") or "ipykernel" in sys.modules
