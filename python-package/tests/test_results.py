"""How results print, and statistics that are made of others."""

import math
import pickle

import numpy as np
import pytest
from scipy import stats

import noncross


def test_a_pvalue_prints_as_it_is():
    # 2 / choose(2000, 1000), whose denominator is 2.04815e600.
    x, y = np.arange(1000), 1000 + np.arange(1000)
    assert "pvalue=9.765e-601," in repr(noncross.two_sample_test(x, y))
    assert " 9.765e-601 " in repr(noncross.two_sample_tests([x], [y]))
    assert "pvalue=0.5," in repr(noncross.gof_test([0.25]))
    assert "pvalue=0," in repr(noncross.gof_test([0.0], statistic="hc"))
    rounded_up = noncross.GofResult(1, 0, 0, 1, "ks", "less", -400 * math.log(10) - 1e-9)
    assert "pvalue=1e-400," in repr(rounded_up)


def test_a_test_prints_its_statistic_in_full_and_its_null():
    assert str(noncross.gof_test([10], "norm", args=(10, 1.5))).splitlines() == [
        "Kolmogorov-Smirnov test (ks), two-sided",
        "null: normal with mean 10 and sd 1.5",
        "statistic=0.5, pvalue=1, n=1, location=10",
    ]
    assert "null: cauchy(1, scale=2)" in str(noncross.gof_test([0], stats.cauchy(1, scale=2)))
    stored = noncross.GofResult(0.5, 1.0, 10.0, 1, "ks", "less")
    assert str(stored).startswith("Kolmogorov-Smirnov test (ks), less\nstatistic=0.5,")


def test_quantiles_have_the_intervals_that_the_band_gives():
    x, p = np.arange(1.0, 41), np.array([[0.01, 0.33], [0.5, 0.99]])
    band = noncross.ecdf_band(x[::-1], statistic="ks")
    found, distance = band.quantile(p), stats.kstwo.isf(0.05, 40)
    np.testing.assert_array_equal(found.estimate, np.quantile(x, p, method="inverted_cdf"))
    lower, upper = np.ceil(40 * (p - distance)), np.ceil(40 * (p + distance))
    np.testing.assert_array_equal(found.lower, np.where(lower < 1, -np.inf, lower))
    np.testing.assert_array_equal(found.upper, np.where(upper > 40, np.inf, upper))
    assert band.quantile(0.5) == (20, lower[1, 0], upper[1, 0])
    days = noncross.ecdf_band(x.astype("m8[D]"), statistic="ks").quantile(0.01)
    assert (days.estimate, np.isnat(days.lower)) == (np.timedelta64(1, "D"), True)
    with pytest.raises(ValueError, match="must be"):
        band.quantile(50)


def test_a_fitted_result_says_that_it_is_simulated():
    result = noncross.gof_test([1.0, 2.0, 4.0, 9.0], "norm", fit=True, runs=99)
    assert result.estimates == pytest.approx({"mean": 4, "sd": math.sqrt(38 / 3)})
    assert "simulated in 99 runs" in repr(result)
    assert {result} == {pickle.loads(pickle.dumps(result))}
    table = noncross.gof_tests([[1.0, 2.0, 4.0, 9.0]], "norm", fit=True, runs=99)
    assert (table.pvalue[0], table.runs[0]) == (result.pvalue, 99)
    assert "simulated" in repr(table)
    assert not noncross.gof_test([0.2]).simulated


def test_a_band_shows_a_level_that_is_below_alpha():
    assert "level=0.0740741," in repr(noncross.band(3, 0.1, "ks", dist=stats.randint(1, 4)))
    assert "level" not in repr(noncross.band(3))


def falling_term(i, n, p):
    return i / n - p


def test_an_omnibus_can_be_pickled():
    members = [noncross.custom_statistic(falling_term), {"statistic": "hc", "k1": 5}]
    stored = pickle.dumps(noncross.omnibus(members))
    assert b"noncross._" not in stored
    by_name = noncross.omnibus([{"statistic": "ks", "alternative": "greater"}, members[1]])
    expected = noncross.pvalue(0.01, 20, by_name)
    assert noncross.pvalue(0.01, 20, pickle.loads(stored)) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ([{"stat": "hc"}], "did you mean statistic"),
        ([{"k1": 5}], "must each have a statistic"),
        (["ks", falling_term], "custom_statistic"),
    ],
)
def test_a_wrong_member_is_refused_at_once(members, message):
    with pytest.raises((TypeError, ValueError), match=message):
        noncross.omnibus(members)
