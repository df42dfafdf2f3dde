"""Data as people bring them, and the messages for what cannot be used."""

import datetime as dt
import inspect
import pydoc

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import noncross

X = np.array([0.3, -1.2, 0.8, 2.1, -0.4, 0.1])
DAYS = np.array([3, 40, 11, 75, 26, 58])
START = np.datetime64("2020-01-01")
DATES = START + DAYS.astype("m8[D]")
DAY = np.timedelta64(1, "D")


@pytest.mark.parametrize(
    "x",
    [
        X[:, None],
        X[None, :],
        X[:, None].tolist(),
        np.ma.array(X[:, None]),
        pd.DataFrame({"a": X}),
        pd.DataFrame({"a": X}, dtype="Float64"),
        pd.Index(X),
        pd.Series(X, dtype=object),
    ],
)
def test_one_column_is_a_vector(x):
    found = noncross.gof_test(x, "norm")
    assert tuple(found) == pytest.approx(stats.kstest(X, "norm")[:2], rel=1e-12)
    np.testing.assert_array_equal(noncross.ecdf_band(x).x, np.sort(X))
    assert noncross.poisson_ncprob(x, horizon=3) == noncross.poisson_ncprob(X, horizon=3)


@pytest.mark.parametrize(
    ("x", "message"),
    [
        (X.reshape(3, 2), r"not a 3 by 2 array.*np.ravel\(x\).*gof_tests"),
        (pd.DataFrame({"a": X, "b": X}), "choose one column"),
        (X > 0, r"not logical; convert it with np.asarray\(x, float\)"),
        (pd.Series(X > 0, dtype="boolean"), "not logical"),
        (pd.DataFrame({"a": pd.Categorical(DAYS)}), r"not a factor.*x.astype\(float\)"),
        (set(X), r"list\(x\)"),
        ((value for value in X), r"list\(x\)"),
        ("norm", "give the data themselves"),
        (stats.norm.rvs, "a sample drawn with it"),
        (DATES, r"not dates.* - start\) / np.timedelta64"),
        (DATES.tolist(), "not dates"),
        (pd.Series(DATES).dt.tz_localize("Asia/Tokyo"), "not dates"),
        (DATES - START, "not durations; choose a unit"),
        ((DATES - START).tolist(), "not durations"),
    ],
)
def test_other_input_gets_its_cause_and_remedy(x, message):
    for dist in ("norm", stats.norm(), stats.norm.cdf):
        with pytest.raises((TypeError, ValueError), match=message):
            noncross.gof_test(x, dist)


ZONED = pd.Series(DATES).dt.tz_localize("Asia/Tokyo")


@pytest.mark.parametrize(
    ("x", "cdf"),
    [
        (DATES, lambda t: (t - START) / DAY / 100),
        (pd.Series(DATES.astype("M8[ns]")), lambda t: (t - START) / DAY / 100),
        (DATES.tolist(), lambda t: (t - dt.date(2020, 1, 1)).days / 100),
        (ZONED, lambda t: (t - pd.Timestamp(START, tz="Asia/Tokyo")) / pd.Timedelta(days=100)),
        (pd.DataFrame({"wait": DATES - START}), lambda t: t / DAY / 100),
    ],
)
def test_dates_go_to_the_users_own_cdf_and_come_back(x, cdf):
    def each(times):
        return [cdf(t) for t in times]

    expected = stats.kstest(DAYS / 100, "uniform")
    given = np.ravel(np.asarray(x))
    for dist in (each, cdf):
        found = noncross.gof_test(x, dist)
        assert tuple(found) == pytest.approx(expected[:2], rel=1e-12)
        assert found.location == given[expected.statistic_location == DAYS / 100][0]
    band = noncross.ecdf_band(x)
    assert list(band.x) == sorted(given)
    np.testing.assert_array_equal(band.lower, noncross.ecdf_band(DAYS).lower)


def test_times_closer_than_a_double_can_tell_stay_apart():
    stamps = np.datetime64("2024-01-01", "ns") + DAYS.astype("m8[ns]")
    for x in (stamps, stamps.astype(np.int64)):
        np.testing.assert_array_equal(noncross.ecdf_band(x).x, np.sort(x))


def test_counted_values_warn():
    counts = pd.Series([1, 1, 1, 2, 2, 5], name="visits").value_counts()
    with pytest.warns(UserWarning, match="frequencies are taken as the data"):
        noncross.gof_test(counts, "norm")


def test_a_result_is_indexed_like_scipys():
    result = noncross.gof_test(X, "norm")
    assert (result[0], result[1], result[-1]) == (result.statistic, result.pvalue, result.pvalue)
    assert result[:2] == tuple(result)
    assert pd.DataFrame({"a": X}).apply(noncross.gof_test, dist="norm")["a"] == result


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: noncross.gof_test(X, stat="hc"), "of gof_test; did you mean statistic"),
        (lambda: noncross.gof_test(X, cdf="norm"), "did you mean dist"),
        (lambda: noncross.gof_test(X, "norm", loc=3), "go in args"),
        (lambda: noncross.gof_test(X, "norm", method="exact"), "every p-value is exact"),
        (lambda: noncross.gof_test(X, "norm", (0, 1)), "by name, such as args="),
        (lambda: noncross.gof_test(X, statistic=["ks", "hc"]), "omnibus"),
        (lambda: noncross.two_sample_test(X, "norm"), "use gof_test"),
        (lambda: noncross.two_sample_test(X, stats.norm()), "use gof_test"),
        (lambda: noncross.band(10, conf_level=0.9), "give alpha"),
        (lambda: noncross.ncprob(lowr=[0.1]), "did you mean lower"),
        (lambda: noncross.pvalue(0.1, 5, lambda i, n, p: p), r"custom_statistic\(term\)"),
    ],
)
def test_a_wrong_argument_gets_the_likely_one(call, message):
    with pytest.raises(TypeError, match=message):
        call()


@pytest.mark.parametrize("name", noncross.__all__)
def test_help_is_readable(name):
    public = getattr(noncross, name)
    assert "numpy._typing" not in pydoc.render_doc(public)
    assert all(len(str(p)) < 80 for p in inspect.signature(public).parameters.values())
