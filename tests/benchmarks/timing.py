"""What the Python benchmarks share."""

import importlib
import os
import statistics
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


def warm_time(work: Callable[[], object], budget: float = 1.0) -> float:
    """The warm time in seconds: the median of the later half of the runs within the budget."""
    start = time.perf_counter()
    times: list[float] = []
    while not times or time.perf_counter() - start < budget:
        begin = time.perf_counter()
        work()
        times.append(time.perf_counter() - begin)
    return statistics.median(times[len(times) // 2 :])


def slow_peer(name: str, work: Callable[[], object]) -> float:
    """The time of a peer that takes many seconds. The processes of one run share one timing."""
    folder = os.environ.get("NONCROSS_BENCHMARK_FOLDER")
    file = Path(folder) / name if folder else None
    seconds = float(file.read_text()) if file and file.exists() else warm_time(work, 0)
    if file:
        file.write_text(str(seconds))
    return seconds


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
    if seconds < 1e-3:
        return f"{1e6 * seconds:.3g} µs"
    return f"{1000 * seconds:.3g} ms" if seconds < 1 else f"{seconds:.3g} s"
