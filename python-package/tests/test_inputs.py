"""Python's own kinds of input and output."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import noncross
from noncross import crossprob

UPPER = [0.5, 1.0]


@pytest.mark.parametrize(
    "upper",
    [
        tuple(UPPER),
        np.array(UPPER, dtype=np.float32),
        np.array(UPPER, dtype=">f8"),
        np.array([1.0, 9, 0.5])[::-2],
        np.broadcast_to(np.array(UPPER), 2),
        pd.Series(UPPER, index=[7, 3]),
        pd.Series(UPPER, dtype="Float64"),
        [Fraction(1, 2), 1],
    ],
)
def test_array_likes_are_ordinary_input(upper):
    assert noncross.ncprob(upper=upper) == pytest.approx(0.75, rel=1e-14)
    assert float(np.asarray(upper)[0]) == 0.5


def test_a_batch_is_read_by_rows_in_any_memory_order():
    rows = np.asfortranarray([UPPER, [1, 1], [0.5, 0.5]])
    for batch in (rows, pd.DataFrame(rows)):
        np.testing.assert_allclose(noncross.ncprob(upper=batch), [0.75, 1, 0.25])
    assert noncross.ncprob(np.empty((0, 3))).shape == (0,)


def test_values_and_sizes_broadcast():
    values, sizes = np.array([[0.2], [0.4]]), [5, 10, 20]
    expected = [[noncross.pvalue(value, n) for n in sizes] for value in values[:, 0]]
    np.testing.assert_array_equal(noncross.pvalue(values, sizes), expected)
    assert type(noncross.pvalue(np.float32(0.25), np.int8(5))) is float
    assert noncross.pvalue([0.2], 5).shape == (1,)
    with pytest.raises(ValueError, match=r"n\[2\] must"):
        noncross.pvalue(values, [5, 10, 0])
    with pytest.raises(ValueError, match=r"alpha\[1, 0\] must"):
        noncross.threshold([[0.1], [2]], sizes)
    with pytest.raises(ValueError, match=r"broadcast, not \(2, 2\) and \(3\)"):
        noncross.pvalue(np.eye(2), sizes)


@pytest.mark.parametrize(
    "value",
    [[None, 0.5], pd.Series([pd.NA, 0.5]), np.ma.array([0.1, 0.5], mask=[True, False])],
)
def test_missing_values_stay_missing(value):
    np.testing.assert_array_equal(noncross.pvalue(value, 1, "mn", "less"), [np.nan, 0.5])


@pytest.mark.parametrize("lower", ["0.1", [0.1, "a"], [1j], [True], {}, pd.Categorical([1])])
def test_what_is_no_number_is_refused(lower):
    with pytest.raises(TypeError, match="lower must be numeric"):
        noncross.ncprob(lower)


def test_an_error_in_a_users_function_comes_through_and_the_next_call_works():
    def broken(i, n, p):
        raise KeyError("mine")

    with pytest.raises(KeyError, match="mine"):
        noncross.pvalue(0.1, 10, noncross.custom_statistic(broken))
    assert noncross.ncprob([0.25]) == pytest.approx(0.75)


def falling_term(i, n, p):
    return i / n - p


def test_results_and_statistics_can_be_pickled():
    def copied(x):
        assert b"noncross._" not in pickle.dumps(x)
        return pickle.loads(pickle.dumps(x))

    statistic = copied(noncross.custom_statistic(falling_term))
    assert noncross.pvalue(0.9, 2, statistic) == pytest.approx(0.01)
    result = noncross.gof_test([0.2, 0.9])
    assert copied(result) == result
    for band in (noncross.band(5), noncross.ecdf_band([1, 2, 5])):
        assert copied(band).to_frame().equals(band.to_frame())
        assert len(repr(band)) < 120


def test_concurrent_calls_give_the_results_of_serial_ones():
    statistics = ["ks", "mn", noncross.custom_statistic(falling_term)]
    jobs = [(0.01, 2000 * (1 + k), statistics[k % 3]) for k in range(24)]
    with ThreadPoolExecutor(6) as pool:
        shared = list(pool.map(lambda job: noncross.pvalue(*job), jobs))
    assert shared == [noncross.pvalue(*job) for job in jobs]


def test_crossprobs_functions_take_its_argument_names():
    found = [
        crossprob.ecdf2(b=(0, 0), B=np.array(UPPER), use_fft=False),
        crossprob.ecdf1_new_B(B=UPPER),
        crossprob.ecdf1_mns2016_B(B=UPPER),
        crossprob.ecdf1_new_b(b=[0, 0.5]),
        crossprob.ecdf1_mns2016_b(b=[0, 0.5]),
    ]
    assert found == pytest.approx([0.75] * 5)
