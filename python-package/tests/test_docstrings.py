"""The examples in the docstrings."""

import doctest

import matplotlib
import numpy as np
import pytest

import noncross
from noncross import crossprob

matplotlib.use("Agg")

PUBLIC = {name: getattr(noncross, name) for name in noncross.__all__}
FUNCTIONS = [f for f in PUBLIC.values() if not isinstance(f, type)] + [crossprob.ecdf2]
FUNCTIONS += [noncross.EcdfBand.quantile, noncross.warnings]


@pytest.mark.parametrize("function", FUNCTIONS)
def test_examples_run_as_shown(function):
    names = {"np": np, "ecdf2": crossprob.ecdf2, **PUBLIC}
    (examples,) = doctest.DocTestFinder(recurse=False).find(function, globs=names)
    outcome = doctest.DocTestRunner().run(examples)
    assert outcome.attempted > 0
    assert outcome.failed == 0
