"""What the Python benchmarks share."""

import importlib
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from types import ModuleType

import numpy as np
from numpy.typing import NDArray
from scipy import special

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


def mn_bounds(n: int) -> tuple[Floats, Floats]:
    """Equal local levels of 5e-4 below and 4e-4 above, so that the band is not symmetric."""
    i = np.arange(1, n + 1)
    return special.betaincinv(i, n + 1 - i, 5e-4), 1 - special.betaincinv(n + 1 - i, i, 4e-4)


def load_crossprob(folder: str) -> ModuleType:
    """Import crossprob's Python module from the folder in which it was built."""
    sys.path.insert(0, folder)
    return importlib.import_module("crossprob")


def in_new_process(code: str, options: str = "", **env: str) -> str:
    """What the code prints, with these options for Java and these environment variables."""
    settings = {**os.environ, "NONCROSS_JAVA_OPTIONS": options, **env}
    command = [sys.executable, "-c", f"import noncross; {code}"]
    return subprocess.check_output(command, env=settings, text=True, cwd=Path(__file__).parent)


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
