"""Runs calls.json through Java, R and Python, and requires the same numbers and error texts.

A row has the `call` and its `args`. It may have the `value` that it must give (the result's main
fields in a row) or `expect` some fields by name, from a closed form or an oracle and to `rtol`; an
`error` or a `warning`, with positions counted from 0. Java's types cannot express a `hosts_only`
row. An argument may also be:

- {"number": text}, which JSON cannot write;
- {"function": name} or {"family": name}, which each runner defines;
- {"omnibus": members}, or {"sets": arrays}.

Java's results come from its ConformanceTest, which must have run first. R and Python also run
the table in a child that was forked after Java started, where nothing may differ by a bit.
"""

import json
import multiprocessing
import os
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
    "eighths": stats.rv_discrete(values=([1, 2, 3, 4], np.array([1, 2, 3, 2]) / 8)),
    "geometric": lambda x: 1 - 0.5 ** np.maximum(np.floor(x) + 1, 0),
    "variance_weight": lambda t: 1 / (t * (1 - t)),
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
# SciPy's names, where they are not R's.
FAMILIES = {"lnorm": "lognorm", "exp": "expon", "unif": "uniform", "chisq": "chi2"}
FAMILIES |= {"weibull": "weibull_min", "gumbel": "gumbel_r", "logis": "logistic", "pois": "poisson"}
MAIN_FIELDS = {
    "band": ("lower", "upper", "threshold"),
    "gof_test": ("statistic", "pvalue", "location"),
    "two_sample_test": ("statistic", "pvalue", "location"),
    "bounds_from_curves": ("lower", "upper"),
    "ecdf_band": ("x", "ecdf", "lower", "upper", "upper_start"),
}
TEST_FIELDS = ("statistic", "pvalue", "log_pvalue", "location", "n", "n2", "member")
FIT_FIELDS = ("estimates", "runs", "standard_error")
FIELDS = {
    "band": (*MAIN_FIELDS["band"], "level"),
    "bounds_from_curves": MAIN_FIELDS["bounds_from_curves"],
    "ecdf_band": (*MAIN_FIELDS["ecdf_band"], "n"),
    "gof_test": TEST_FIELDS + FIT_FIELDS,
    **dict.fromkeys(("gof_tests", "two_sample_test", "two_sample_tests"), TEST_FIELDS),
}


def decode(x):
    if isinstance(x, list):
        return [decode(item) for item in x]
    if not isinstance(x, dict):
        return x
    if "number" in x:
        return float(x["number"])
    if "family" in x:
        return FAMILIES.get(x["family"], x["family"])
    if "omnibus" in x:
        return noncross.omnibus(decode(x["omnibus"]))
    if "function" not in x:
        return decode(x["sets"]) if "sets" in x else x
    name = x["function"]
    return noncross.custom_statistic(TERMS[name]) if name in TERMS else FUNCTIONS[name]


def run_python(row):
    args = {name: decode(value) for name, value in row["args"].items()}
    if isinstance(dist := row["args"].get("dist"), dict) and "scipy" in dist:
        args["args"] = dist["scipy"]
    if args.pop("omit", False):
        args["nan_policy"] = "omit"
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            result = getattr(noncross, row["call"])(**args)
    except (ValueError, TypeError) as error:
        return {"error": str(error)}
    found = {name: getattr(result, name) for name in FIELDS.get(row["call"], ())}
    fields = {
        name: np.ravel(list(value.values()) if isinstance(value, dict) else value)
        for name, value in (found or {"value": result}).items()
        if value is not None
    }
    return {"fields": fields, "warnings": [str(w.message) for w in caught]}


def run_r(*options):
    command = ["Rscript", HERE / "run.R", HERE / "calls.json", *options]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


@pytest.fixture(scope="module")
def r_results():
    return run_r()


@pytest.fixture(scope="module")
def java_results():
    return json.loads((HERE.parents[1] / "java" / "target" / "conformance.json").read_text())


# What stands for each phrase in braces, in Java, R and Python.
PHRASES = {
    "{resolution=1}": ("DataOptions.resolution(1)", "resolution = 1", "resolution=1"),
    "{statistic=mn}": ('Statistic.of("mn")', 'statistic = "mn"', 'statistic="mn"'),
    "{fit}": ("Distribution.fitted", "fit = TRUE", "fit=True"),
    "{omit}": ("omitMissing", "na.rm = TRUE", 'nan_policy="omit"'),
    "{custom_statistic}": ("Statistic.custom", "custom_statistic", "custom_statistic"),
}
JAVA, R, PYTHON = range(3)


def worded(message, language):
    """A message of the table as one language gives it. R counts positions and sets from 1."""

    def shift(match):
        return re.sub(r"\d+(?=[:,\])])", lambda index: str(int(index[0]) + 1), match[0])

    for phrase, words in PHRASES.items():
        message = message.replace(phrase, words[language])
    positions = r"^(set \d+: )?(\w+\[[\d, ]+\])?|: [\d, ]+\)$"
    return re.sub(positions, shift, message) if language == R else message


@pytest.mark.skipif(os.name != "posix", reason="needs fork")
def test_a_forked_child_of_r_agrees(r_results):
    assert run_r("--forked") == r_results


@pytest.mark.skipif(os.name != "posix", reason="needs fork")
@pytest.mark.filterwarnings("ignore:This process:DeprecationWarning")
def test_a_forked_child_of_python_agrees():
    in_parent = [run_python(row) for row in ROWS]
    with multiprocessing.get_context("fork").Pool(1) as pool:
        np.testing.assert_equal(pool.map_async(run_python, ROWS).get(300), in_parent)


@pytest.mark.parametrize("k", range(len(ROWS)), ids=[row["call"] for row in ROWS])
def test_the_languages_agree(k, r_results, java_results):
    row = ROWS[k]
    python, r = run_python(row), r_results[k]
    answers = {PYTHON: python, R: r} | ({} if row.get("hosts_only") else {JAVA: java_results[k]})
    if "error" in row:
        for language, found in answers.items():
            assert found == {"error": worded(row["error"], language)}
        return
    fields, rtol = python["fields"], row.get("rtol", 1e-10)
    if "value" in row:
        main = np.hstack([fields[name] for name in MAIN_FIELDS.get(row["call"], ["value"])])
        np.testing.assert_allclose(main, decode(row["value"]), rtol=rtol)
    for name, value in row.get("expect", {}).items():
        np.testing.assert_allclose(fields[name], decode(value), rtol=rtol, err_msg=name)
    # The languages' own functions round differently; all else is the same to the last bit.
    rtol = 1e-11 if '"function"' in json.dumps(row) else 0
    for language, found in answers.items():
        notes = [worded(row["warning"], language)] if "warning" in row else []
        assert found["warnings"] == notes
        assert found["fields"].keys() == fields.keys()
        for name, values in found["fields"].items():
            if name == "member":
                assert list(values) == list(fields[name])
            elif name == "estimates" and row.get("own_names"):
                # SciPy has other parameters for the family; R and Java share theirs.
                in_r, in_java = r["fields"][name], answers[JAVA]["fields"][name]
                assert list(map(float, in_r)) == list(map(float, in_java))
            else:
                np.testing.assert_allclose(np.array(values, float), fields[name], rtol=rtol)
