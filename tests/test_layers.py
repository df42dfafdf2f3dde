"""Fitted parameters, omnibus tests and correlated inputs, against the oracle and SciPy."""

import json
import pickle
import subprocess
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import noncross

ROWS = json.loads((Path(__file__).parent / "reference" / "layers.json").read_text())
X = [1.2, 0.4, 2.9, 3.3, 0.8, 7.1, 1.9, 0.1, 4.4]


@pytest.mark.parametrize("row", ROWS)
def test_pvalues_agree_with_the_oracle(row):
    call = {key: value for key, value in row.items() if key != "pvalue"}
    if isinstance(call["statistic"], list):
        call["statistic"] = pickle.loads(pickle.dumps(noncross.omnibus(call["statistic"])))
    assert noncross.pvalue(**call) == pytest.approx(row["pvalue"], rel=1e-9, abs=0)


def test_an_omnibus_hands_its_side_to_its_members():
    p = noncross.pvalue(0.01, 20, noncross.omnibus(["ks", "hc", "mn"]), "greater")
    assert p == pytest.approx(0.0230738705649, rel=1e-10)


@pytest.mark.parametrize(("family", "known"), [("norm", {}), ("expon", {"loc": 0})])
def test_a_fit_agrees_with_scipy(family, known):
    ours = noncross.gof_test(X, family, fit=True)
    theirs = stats.goodness_of_fit(
        getattr(stats, family), X, known_params=known, statistic="ks", rng=0
    )
    assert ours.statistic == pytest.approx(theirs.statistic, rel=1e-12)
    assert ours.pvalue == pytest.approx(theirs.pvalue, abs=4 * np.sqrt(2 * 0.25 / 9999))


def test_one_seed_gives_one_answer_in_both_languages():
    code = f"""
    for (family in c("norm", "lnorm", "exp")) {{
      x <- c{tuple(X)}
      cat(noncross::gof_test(x, family, statistic = "mn", fit = TRUE, seed = 5)$p.value, "")
    }}"""
    output = subprocess.run(["Rscript", "-e", code], check=True, stdout=subprocess.PIPE)
    assert list(map(float, output.stdout.split())) == [
        noncross.gof_test(X, family, statistic="mn", fit=True, seed=5).pvalue
        for family in ("norm", "lognorm", "expon")
    ]


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ({"dist": "binom", "fit": True}, "n must be given"),
        ({"dist": "norm", "args": (0, 1), "fit": True}, "fit"),
        ({"dist": stats.norm(0, 1), "fit": True}, "fit"),
        ({"dist": "norm", "fit": True, "correlation": 0.5}, "correlation"),
        ({"correlation": np.eye(9)}, "matrix"),
    ],
)
def test_what_has_no_answer_is_refused(options, text):
    with pytest.raises((ValueError, TypeError), match=text):
        noncross.gof_test(np.divide(X, 10), **options)
