"""The commands that test a large gzipped table, against unpacking it plus the test itself."""

import argparse
import gzip
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from timing import Floats, ms, row, slow_peer, table

import noncross

HEADER = "CHR\tPOS\tID\tREF\tALT\tAF\tINFO\tN\tBETA\tSE\tZ\tP\n"
BLOCK = 100_000


def write(file: Path, p: Floats, beta: Floats) -> None:
    """Summary statistics of a genome-wide study. The columns not in use repeat in each block."""
    rng = np.random.default_rng(2)
    noise = rng.random((BLOCK, 4)).tolist()
    places = np.cumsum(rng.integers(1, 600, BLOCK)).tolist()
    before = [
        f"{at}\trs{at * 7919 % 10**8}\t{'ACGT'[at % 4]}\t{'GTA'[at % 3]}\t{a:.4f}\t{b:.3f}\t456348"
        for at, (a, b, _, _) in zip(places, noise, strict=True)
    ]
    between = [f"{c / 10:.6f}\t{4 * d - 2:.4f}" for _, _, c, d in noise]
    with gzip.open(file, "wt", compresslevel=4) as out:
        out.write(HEADER)
        for start in range(0, len(p), BLOCK):
            chromosome, part = 1 + 22 * start // len(p), slice(start, start + BLOCK)
            cells = zip(before, beta[part].tolist(), between, p[part].tolist(), strict=False)
            out.write("".join(f"{chromosome}\t{a}\t{b}\t{c}\t{d}\n" for a, b, c, d in cells))


def once(work: Callable[[], object]) -> float:
    """The time of one run, in seconds."""
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=float, default=1e7)
    parser.add_argument("--file", type=Path, help="where to keep the table for the next run")
    options = parser.parse_args()
    rng = np.random.default_rng(1)
    p, beta = rng.random((2, int(options.rows))).round(12)

    with tempfile.TemporaryDirectory() as folder:
        # The processes of one run share the table, which is slow to write.
        shared = Path(os.environ.get("NONCROSS_BENCHMARK_FOLDER", folder))
        file = options.file or shared / "study.tsv.gz"
        if not file.exists():
            write(file, p, beta)
        unzip = partial(subprocess.check_call, ["gzip", "-dc", file], stdout=subprocess.DEVNULL)
        unpack = slow_peer("gzip", unzip)
        table(f"{len(p):,} rows, 12 columns", "Command", "`gzip -dc`", "The test", "Ratio")
        compare(["gof-test", str(file)], lambda: noncross.gof_test(p).pvalue, unpack)
        compare(
            ["two-sample-test", str(file), "--column", "P,BETA"],
            lambda: noncross.two_sample_test(p, beta).pvalue,
            unpack,
        )


def compare(words: list[str], test: Callable[[], float], unpack: float) -> None:
    """A row for a command, in a new process, which must give the p-value of the warm function."""
    expected = test()
    alone = once(test)
    command = [sys.executable, "-m", "noncross", *words]
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    whole = time.perf_counter() - start
    assert float(done.stdout.splitlines()[1].split(",")[1]) == expected, done.stdout
    row(f"`{words[0]}`", ms(whole), ms(unpack), ms(alone), f"{whole / (unpack + alone):.2f}")


if __name__ == "__main__":
    main()
