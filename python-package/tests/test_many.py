"""Two samples, and many sets, in Python's own containers."""

import pickle

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import noncross

ROWS = np.random.default_rng(1).normal(size=(3, 6))
OTHERS = np.random.default_rng(2).normal(1, size=(3, 9))
NAMES = ["c", "a", "b"]
NAMED = dict(zip(NAMES, ROWS, strict=True))
LONG = pd.DataFrame(NAMED).melt().sort_values("value")
LONG["variable"] = pd.Categorical(LONG["variable"], ["unused", *NAMES])


@pytest.mark.parametrize(
    ("x", "by", "names"),
    [
        (ROWS, None, [0, 1, 2]),
        (np.asfortranarray(ROWS), None, [0, 1, 2]),
        (ROWS.tolist(), None, [0, 1, 2]),
        ([pd.Series(row) for row in ROWS], None, [0, 1, 2]),
        (np.ma.array(np.c_[ROWS, ROWS], mask=np.c_[0 * ROWS, ROWS]), None, [0, 1, 2]),
        (NAMED, None, NAMES),
        (pd.Series(NAMED), None, NAMES),
        (pd.DataFrame(NAMED), None, NAMES),
        (pd.DataFrame(NAMED, dtype="Float64").reindex(range(8)), None, NAMES),
        (pd.DataFrame(NAMED).to_records(index=False), None, NAMES),
        (LONG.groupby("variable", observed=True)["value"], None, NAMES),
        (LONG[["value"]], LONG["variable"], NAMES),
        (ROWS.T.ravel(), NAMES * 6, NAMES),
        (ROWS.T.ravel(), np.tile([7, 2, 5], 6), [7, 2, 5]),
        ([*ROWS.T.ravel(), 9], [*NAMES * 6, None], NAMES),
        ([*ROWS.T.ravel(), 9], pd.Series([*NAMES * 6, None]), NAMES),
    ],
)
def test_every_container_gives_the_single_tests(x, by, names):
    table = noncross.gof_tests(x, "norm", by=by, nan_policy="omit")
    expected = stats.kstest(ROWS, "norm", axis=1)
    assert table.names == names
    np.testing.assert_allclose(table.pvalue, expected.pvalue, rtol=1e-10)
    np.testing.assert_array_equal(table["location"], expected.statistic_location)


def test_a_table_prints_pickles_and_becomes_a_frame():
    both = noncross.omnibus(["ks", "mn"])
    table = pickle.loads(pickle.dumps(noncross.gof_tests(NAMED, "norm", statistic=both)))
    frame = table.to_frame()
    assert list(frame.index) == NAMES
    for name in NAMES:
        single = noncross.gof_test(NAMED[name], "norm", statistic=both)
        assert frame.loc[name].to_dict() == {key: getattr(single, key) for key in frame}
    assert len(repr(noncross.gof_tests(np.full((1000, 1), 0.5))).splitlines()) == 14
    assert len(noncross.gof_tests([]).to_frame()) == len(noncross.gof_tests({})) == 0


@pytest.mark.parametrize(
    ("x", "by", "message"),
    [
        ({"a": [0.1], "b": [0.2, 3]}, None, r'^set "b": x\[1\] must be in'),
        ({"a": [0.1], "b": ["0.2"]}, None, r"^x\['b'\] must be numeric, not text"),
        (pd.DataFrame({"a": [0.1], "b": pd.Categorical([1])}), None, r"^x\['b'\].*a factor"),
        ([0.1, 0.2], None, "split it with by"),
        ([0.1, 0.2], ["a"], "a label for each value of x: 2, not 1"),
        ([0.1, 0.2], "group", "by must be a vector"),
        ([0.1, 0.2], [1, np.nan], r"by\[1\] is missing"),
        (pd.Series([0.1, 0.2]), pd.Series([1, 2], [1, 2]), "lacks the entry 0"),
    ],
)
def test_an_error_names_the_set_or_the_cause(x, by, message):
    with pytest.raises((TypeError, ValueError), match=message):
        noncross.gof_tests(x, by=by)


def test_pairs_go_by_name_position_or_label():
    expected = [stats.ks_2samp(x, y).pvalue for x, y in zip(ROWS, OTHERS, strict=True)]
    backwards = dict(zip(NAMES[::-1], OTHERS[::-1], strict=True))
    labels = (np.repeat(NAMES, 6), np.repeat(NAMES[::-1], 9))
    for table in (
        noncross.two_sample_tests(NAMED, OTHERS),
        noncross.two_sample_tests(NAMED, backwards),
        noncross.two_sample_tests(NAMED, pd.DataFrame(OTHERS.T)),
        noncross.two_sample_tests(ROWS.ravel(), OTHERS[::-1].ravel(), by=labels),
    ):
        assert table.names == NAMES
        np.testing.assert_allclose(table.pvalue, expected, rtol=1e-10)
    against_one = noncross.two_sample_tests(OTHERS[1], NAMED)
    assert against_one.names == NAMES
    assert against_one.pvalue[1] == pytest.approx(expected[1], rel=1e-10)
    with pytest.raises(ValueError, match='y has no set "c"'):
        noncross.two_sample_tests(NAMED, {"a": [1], "b": [1], "d": [1]})


def as_dates(values, unit="D"):
    return np.datetime64("2024-01-01", unit) + np.array(values, f"m8[{unit}]")


def in_unit(unit):
    return np.ones(2).view(type("Quantity", (np.ndarray,), {"unit": unit}))


def as_grades(values):
    grades = list("jihgfedcba")
    return pd.Series(pd.Categorical.from_codes(values, grades, ordered=True))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (as_dates, as_dates),
        (as_dates, lambda v: as_dates(v).astype("M8[ns]")),
        (as_dates, lambda v: as_dates(v).tolist()),
        (lambda v: as_dates(v, "ns"),) * 2,
        (lambda v: np.array(v) + 2**60,) * 2,
        (lambda v: np.array(v, "m8[D]"), lambda v: 24 * np.array(v, "m8[h]")),
        (
            lambda v: pd.DatetimeIndex(as_dates(v), tz="UTC"),
            lambda v: pd.DatetimeIndex(as_dates(v), tz="UTC").tz_convert("Asia/Tokyo"),
        ),
        (lambda v: np.array(v, "u8") + 2**60, lambda v: pd.array(np.array(v) + 2**60, "Int64")),
        (lambda v: [2**70 + k for k in v],) * 2,
        (as_grades, as_grades),
    ],
)
def test_two_samples_need_only_an_order(first, second):
    x, y = first([2, 5, 8, 9]), second([0, 1, 5])
    result = noncross.two_sample_test(x, y)
    assert result.pvalue == pytest.approx(12 / 35, rel=1e-12)
    assert result.location == first([1])[0]
    table = noncross.two_sample_tests([x, x[:2]], [y, y])
    assert (table.pvalue[0], table.location[0]) == (result.pvalue, result.location)


@pytest.mark.parametrize(
    ("x", "y", "message"),
    [
        (as_dates([1]), [1.0], "of one kind, not dates and numbers"),
        (as_dates([1]), pd.DatetimeIndex(as_dates([1]), tz="UTC"), "with a time zone"),
        (as_grades([1]), as_grades([1]).cat.remove_unused_categories(), "same categories"),
        (as_grades([1]), as_grades([1]).cat.as_unordered(), r"y.cat.as_ordered\(\)"),
        (as_dates([1]), as_dates([1, "NaT"]), r"y\[1\] is missing"),
        (in_unit("m"), in_unit("km"), "in one unit, not km and m"),
        (as_grades([1, -1]), as_grades([1]), r"x\[1\] is missing"),
    ],
)
def test_samples_with_no_common_order_are_refused(x, y, message):
    with pytest.raises((TypeError, ValueError), match=message):
        noncross.two_sample_test(x, y)


def test_long_integers_stay_apart_beside_missing_ones():
    x, y = pd.array([2**60 + 1, 2**60 + 2, None], "Int64"), [2**60 + 3, 2**60 + 4]
    assert noncross.two_sample_test(x, y, nan_policy="omit").pvalue == pytest.approx(1 / 3)


def test_sizes_of_two_samples_broadcast():
    found = noncross.pvalue(1.0, [[2], [3]], n2=[2, 3, 4])
    np.testing.assert_allclose(found, 2 / np.array([[6, 10, 15], [10, 20, 35]]))
