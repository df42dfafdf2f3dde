"""Runs a benchmark in several new processes, and prints its output with each figure's median.

    python medians.py PROCESSES COMMAND...

The time of one process differs from that of the next by more than the calls within it do, because
the JVM's compilers make other choices each time.
"""

import re
import subprocess
import sys

FIGURE = re.compile(r"(\d+(?:,\d{3})*(?:\.\d+)?(?:e[-+]?\d+)?(?: (?:µs|ms|s)\b)?)")
SECONDS = {"µs": 1e-6, "ms": 1e-3}


def size(figure: str) -> float:
    """The value of a figure; for a time, in seconds."""
    number, _, unit = figure.replace(",", "").partition(" ")
    return float(number) * SECONDS.get(unit, 1)


def median_line(lines: tuple[str, ...]) -> str:
    """One line of each process, as one. Lines that differ in their words are all kept."""
    parts = [FIGURE.split(line) for line in lines]
    if any(other[::2] != parts[0][::2] for other in parts):
        return "\n".join(dict.fromkeys(lines))
    return "".join(
        sorted(pieces, key=size)[len(pieces) // 2] if place % 2 else pieces[0]
        for place, pieces in enumerate(zip(*parts, strict=True))
    )


def main() -> None:
    """Print the medians."""
    count, *command = sys.argv[1:]
    outputs = [subprocess.check_output(command, text=True).splitlines() for _ in range(int(count))]
    for lines in zip(*outputs, strict=True):
        print(median_line(lines), flush=True)


if __name__ == "__main__":
    main()
