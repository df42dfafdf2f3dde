"""What the Python benchmarks share."""

import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


def best(work: Callable[[], object], budget: float = 2.0) -> float:
    """The shortest time in seconds, of as many runs as start within the budget."""
    start = time.perf_counter()
    times: list[float] = []
    while not times or time.perf_counter() - start < budget:
        begin = time.perf_counter()
        work()
        times.append(time.perf_counter() - begin)
    return min(times)


def time_crossprob(binary: Path, lower: Floats) -> float:
    """The time of crossprob's ecdf1-new on lower bounds, with its reading of the file."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "bounds.txt"
        file.write_text(",".join(map(repr, lower.tolist())) + "\n\n")
        command = [binary, "ecdf1-new", file]
        return best(lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL))


def table(*columns: str) -> None:
    """Start a Markdown table."""
    print()
    row(*columns)
    print("|---" * len(columns) + "|")


def row(*cells: str) -> None:
    """Print a row of a Markdown table."""
    print("| " + " | ".join(cells) + " |", flush=True)


def ms(seconds: float) -> str:
    """A time, to three digits."""
    return f"{1000 * seconds:.3g} ms" if seconds < 1 else f"{seconds:.3g} s"
