"""What users store. Run by a release, this writes its fixtures: python stored.py FOLDER."""

import dataclasses
import json
import pickle
import subprocess
import sys
from pathlib import Path

import noncross

DATA = [-1.3, -0.4, 0.3, 0.35, 0.9, 2.2]
OTHER = [0.3, 1.1, 1.4, 2.2, 3.0]
SETS = {"first": DATA, "second": OTHER}

# Each writes a bounds file.
WRITERS = {
    "band.csv": "band 5",
    "band-greater.csv": "band 4 0.1 --statistic hc --k1 2",
    "band-tiny.csv": "band 3 1e-30 --alternative greater --digits 8",
}

# Between them these use every default of the command line.
COMMANDS = [
    "ncprob band.csv",
    "ncprob band-greater.csv --log",
    "ncprob band-tiny.csv --crossing",
    "ecdf2-mn2017 band.csv",
    "ecdf band.csv 100 --seed 1",
    "pvalue 0.3 20",
    "threshold 0.01 20 --statistic renyi",
]


def term(i, n, p):
    return (i / n - p) / (i / n) ** 0.25


def inverse(i, n, value):
    return i / n - value * (i / n) ** 0.25


def results():
    custom = noncross.custom_statistic(term, inverse)
    omnibus = noncross.omnibus(["ks", {"statistic": "hc", "k1": 3}, custom])
    return {
        "band": noncross.band(5),
        "open band": noncross.band(5, 0.1, "hc", dist="norm"),
        "custom band": noncross.band(5, statistic=custom),
        "ecdf band": noncross.ecdf_band([*DATA, 0.3]),
        "test": noncross.gof_test(DATA, "norm", statistic="mn"),
        "bounds": noncross.bounds_from_curves(4, lambda t: t - 0.4, lambda t: t + 0.4),
        "custom": custom,
        "custom without inverse": noncross.custom_statistic(term),
        "info": dataclasses.replace(noncross.engine_info(), jvm="Java 17", java_home="jdk"),
        "discrete band": noncross.band(5, dist="poisson", args=(3,)),
        "tiny test": noncross.gof_test([1e-200, 2e-200, 3e-200], statistic="mn"),
        "two-sample test": noncross.two_sample_test(DATA, OTHER, alternative="greater"),
        "fitted test": noncross.gof_test(DATA, "norm", fit=True, runs=99, seed=3),
        "omnibus": omnibus,
        "omnibus test": noncross.gof_test(DATA, "norm", statistic=omnibus),
        "table": noncross.gof_tests(SETS, "norm"),
        "fitted table": noncross.gof_tests(SETS, "norm", fit=True, runs=99, seed=3),
        "omnibus table": noncross.gof_tests(SETS, "norm", statistic=omnibus),
        "two-sample table": noncross.two_sample_tests(SETS, [0.1, 0.3, 0.5]),
    }


def output_of(command, folder):
    words = [sys.executable, "-m", "noncross", *command.split()]
    return subprocess.run(words, cwd=folder, capture_output=True, text=True, check=True).stdout


def write(folder):
    (folder / "results.pickle").write_bytes(pickle.dumps(results(), protocol=4))
    for name, command in WRITERS.items():
        (folder / name).write_text(output_of(command, folder))
    outputs = {command: output_of(command, folder) for command in COMMANDS}
    (folder / "outputs.json").write_text(json.dumps(outputs, indent=2) + "\n")


if __name__ == "__main__":
    # Under its own name, which the pickled functions carry.
    import stored

    stored.write(Path(sys.argv[1]))
