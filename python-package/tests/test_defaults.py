"""The defaults that the signatures show are the engine's own."""

import dataclasses
import inspect

import numpy as np
import pytest

import noncross
from noncross import _call

X, Y = [0.02, 0.1, 0.15, 0.4, 0.45, 0.9], [0.3, 0.5, 0.8, 0.95]
FITTED = {"dist": "norm", "fit": True}

# Between them these give every option a chance to matter.
CALLS = [
    (noncross.ncprob, {"lower": [0.1, 0.4], "crossing": np.True_}),
    (noncross.poisson_ncprob, {"lower": [0.5, 2]}),
    (noncross.pvalue, {"value": 0.3, "n": 10}),
    (noncross.pvalue, {"value": 0.3, "n": 10, "n2": 7}),
    (noncross.pvalue, {"value": 0.3, "n": 10, "statistic": "renyi"}),
    (noncross.pvalue, {"value": 0.3, "n": 4, "correlation": 0.5}),
    (noncross.threshold, {"alpha": 0.1, "n": 10}),
    (noncross.threshold, {"alpha": 0.1, "n": 3, "correlation": 0.5}),
    (noncross.band, {"n": 5}),
    (noncross.ecdf_band, {"x": X}),
    (noncross.gof_power, {"n": 5, "truth": lambda p: p**2}),
    (noncross.gof_test, {"x": X}),
    (noncross.gof_test, {"x": X, "correlation": 0.5}),
    (noncross.gof_test, {"x": X, **FITTED}),
    (noncross.gof_tests, {"x": [X, Y]}),
    (noncross.gof_tests, {"x": [X, Y], "correlation": 0.5}),
    (noncross.gof_tests, {"x": [X, Y], **FITTED}),
    (noncross.two_sample_test, {"x": X, "y": Y}),
    (noncross.two_sample_tests, {"x": [X], "y": [Y]}),
]


@pytest.mark.parametrize(("function", "given"), CALLS)
def test_sending_the_shown_defaults_is_the_same_as_sending_none(function, given, monkeypatch):
    shown = {
        name: parameter.default
        for name, parameter in inspect.signature(function).parameters.items()
        if name not in given and type(parameter.default) in (int, float, str)
    }

    def result():
        found = function(**given)
        return vars(found) if dataclasses.is_dataclass(found) else found

    # Python itself leaves out some options that have their default values.
    def always(call, name, value, _=None):
        return call if value is None else call.number(name, value)

    monkeypatch.setattr(_call.Call, "option", always)
    sent, dropped = result(), set()
    for method in ("number", "text"):
        add = getattr(_call.Call, method)

        def unless_shown(call, name, value, add=add):
            if name not in shown:
                return add(call, name, value)
            assert value == shown[name]
            dropped.add(name)
            return call

        monkeypatch.setattr(_call.Call, method, unless_shown)
    np.testing.assert_equal(result(), sent)
    assert dropped == shown.keys() - {"nan_policy"}
