"""Runs calls.json through Java, R and Python, and requires the same numbers and error texts.

A row has the `call` and its `args`, and may have the `value` that it must give (the result's
numbers in a row, from a closed form or the oracle), an `error` with positions counted from 0, or a
`warning`. {"number": text} is a number that JSON cannot write, and {"function": name} one of the
functions that each runner defines. Java's types cannot express a `hosts_only` row.

Java's results come from its ConformanceTest, which must have run first.
"""

import json
import re
import subprocess
import warnings
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import noncross

HERE = Path(__file__).parent
ROWS = json.loads((HERE / "calls.json").read_text())

FUNCTIONS = {
    "logistic": "logistic",
    "die": stats.randint(1, 4),
    "square": lambda x: np.clip(x, 0, 1) ** 2,
    "censored": lambda x: np.where(x < 0.3, 0, np.where(x < 0.8, x, 1)),
    "density": lambda x: np.exp(-x * x),
    "minus": lambda t: t - 0.35,
    "plus": lambda t: t + 0.35,
    "falling": lambda t: 1 - t,
}
TERMS = {
    "hc_term": lambda i, n, p: np.sqrt(n) * (i / n - p) / np.sqrt(p * (1 - p)),
    "weighted_ks": lambda i, n, p: (i / n - p) / (i / n) ** 0.25,
    "folded_term": lambda i, n, p: abs(i / n - p),
    "short_term": lambda i, n, p: 1,
    "nan_term": lambda i, n, p: np.log(p - 0.5),
}
FIELDS = {
    "band": ("lower", "upper", "threshold"),
    "gof_test": ("statistic", "pvalue", "location"),
    "bounds_from_curves": ("lower", "upper"),
    "ecdf_band": ("x", "ecdf", "lower", "upper", "upper_start"),
}


def decode(x):
    if isinstance(x, list):
        return [decode(item) for item in x]
    if not isinstance(x, dict):
        return x
    if "number" in x:
        return float(x["number"])
    name = x["function"]
    return noncross.custom_statistic(TERMS[name]) if name in TERMS else FUNCTIONS[name]


def run_python(row):
    args = {name: decode(value) for name, value in row["args"].items()}
    if args.pop("omit", False):
        args["nan_policy"] = "omit"
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            result = getattr(noncross, row["call"])(**args)
    except (ValueError, TypeError) as error:
        return {"error": str(error)}
    parts = [getattr(result, name) for name in FIELDS.get(row["call"], ())] or [result]
    return {"numbers": np.hstack(parts), "warnings": [str(w.message) for w in caught]}


@pytest.fixture(scope="module")
def r_results():
    command = ["Rscript", HERE / "run.R", HERE / "calls.json"]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


@pytest.fixture(scope="module")
def java_results():
    return json.loads((HERE.parents[1] / "java" / "target" / "conformance.json").read_text())


def counted_from_one(message):
    def shift(match):
        return f"{match[1]}[{', '.join(str(int(i) + 1) for i in match[2].split(','))}]"

    return re.sub(r"^(\w+)\[([\d, ]+)\]", shift, message)


@pytest.mark.parametrize("k", range(len(ROWS)), ids=[row["call"] for row in ROWS])
def test_the_languages_agree(k, r_results, java_results):
    row = ROWS[k]
    python, r = run_python(row), r_results[k]
    java = python if row.get("hosts_only") else java_results[k]
    if "error" in row:
        assert python == java == {"error": row["error"]}
        assert r == {"error": counted_from_one(row["error"])}
        return
    if "value" in row:
        np.testing.assert_allclose(python["numbers"], decode(row["value"]), rtol=1e-10)
    # The languages' own functions round differently; all else is the same to the last bit.
    rtol = 1e-11 if '"function"' in json.dumps(row) else 0
    for found in (python, r, java):
        numbers = [float(x) for x in found["numbers"]]
        np.testing.assert_allclose(numbers, python["numbers"], rtol=rtol)
        assert found["warnings"] == ([row["warning"]] if "warning" in row else [])
