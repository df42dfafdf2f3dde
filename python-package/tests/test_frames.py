"""Data frames of pandas and polars: groups, columns of several kinds, and tables that come back."""

import copy
import pickle

import numpy as np
import pandas as pd
import polars as pl
import pytest
from scipy import stats

import noncross

pytestmark = pytest.mark.filterwarnings("error::noncross.NoncrossWarning")

RNG = np.random.default_rng(1)
TRIAL = {
    "length": RNG.normal(size=24),
    "weight": RNG.normal(size=24),
    "dose": np.tile([2, 1, 3], 8),
    "arm": ["b", "a"] * 12,
}
PANDAS = pd.DataFrame(TRIAL, index=RNG.permutation(24))
POLARS = pl.DataFrame(TRIAL)
GRADES = ["low", "middle", "high"]
libraries = pytest.mark.parametrize("frame", [PANDAS, POLARS], ids=["pandas", "polars"])


def by_pandas(by, column="length"):
    groups = PANDAS.groupby(by)[column]
    return {key: pytest.approx(stats.kstest(x, "norm").pvalue, rel=1e-10) for key, x in groups}


def pvalues(table):
    return dict(zip(table.names, table.pvalue, strict=True))


@libraries
def test_every_way_to_name_groups_agrees_with_groupby(frame):
    for x, by, keys in [
        (frame["length"], frame["dose"], "dose"),
        (frame[["length", "dose"]], "dose", "dose"),
        (frame[["dose", "length"]], ["dose"], "dose"),
        (frame[["arm", "length", "dose"]], ["dose", "arm"], ["dose", "arm"]),
        (frame["length"], frame[["dose", "arm"]], ["dose", "arm"]),
        (frame["length"], [frame["dose"], frame["arm"]], ["dose", "arm"]),
    ]:
        table = noncross.gof_tests(x, "norm", by=by)
        assert pvalues(table) == by_pandas(keys)
        assert table.to_frame().index.names == list(np.atleast_1d(keys))
    assert table.names[:3] == [(2, "b"), (2, "a"), (1, "b")]


@libraries
def test_several_columns_are_split_in_turn(frame):
    table = noncross.gof_tests(frame, "norm", by=["dose", "arm"])
    assert pvalues(table) == {
        (column, *key): p
        for column in ("length", "weight")
        for key, p in by_pandas(["dose", "arm"], column).items()
    }
    table = noncross.gof_tests(frame[["length", "weight"]], "norm", by=frame["arm"])
    assert table.to_frame().pvalue["weight"].to_dict() == by_pandas("arm", "weight")


def test_a_series_is_aligned_on_the_index():
    for by in (PANDAS.dose.sort_index(), pd.concat([PANDAS.dose[::-1], pd.Series({99: 7})])):
        for labels in (by, by.astype("category")):
            table = noncross.gof_tests(PANDAS.length, "norm", by=labels)
            assert pvalues(table) == by_pandas("dose")


def test_a_row_that_lacks_one_of_its_labels_is_missing():
    x, by = [0.1, 0.2, 0.3], pd.DataFrame({"a": [1, 1, 2], "b": ["u", None, "v"]})
    with pytest.raises(ValueError, match=r"by\[1\] is missing"):
        noncross.gof_tests(x, by=by)
    table = noncross.gof_tests(x, by=by, nan_policy="omit")
    assert (table.names, list(table.location)) == ([(1, "u"), (2, "v")], [0.1, 0.3])


@libraries
def test_two_frames_by_groups_and_groups_against_a_control(frame):
    frame, control = frame[["length", "dose"]], TRIAL["weight"]
    groups = dict(iter(PANDAS.groupby("dose")["length"]))
    for by in ("dose", ("dose", None)):
        table = noncross.two_sample_tests(frame, control, by=by)
        expected = {key: stats.ks_2samp(x, control).pvalue for key, x in groups.items()}
        assert pvalues(table) == pytest.approx(expected, rel=1e-10)
    table = noncross.two_sample_tests(frame[:12], frame[12:], by="dose")
    expected = {key: stats.ks_2samp(x[:4], x[4:]).pvalue for key, x in groups.items()}
    assert pvalues(table) == pytest.approx(expected, rel=1e-10)


def mixed(library, codes):
    codes = np.array(codes)
    columns = {
        "amount": codes / 4,
        "day": np.datetime64("2024-01-01", "us") + codes.astype("m8[D]"),
        "wait": codes.astype("m8[ms]"),
        "paid": codes > 0,
        "grade": [GRADES[k] for k in codes],
        "backwards": [GRADES[2 - k] for k in codes],
    }
    if library is pl:
        return pl.DataFrame(columns).cast(
            {"grade": pl.Enum(GRADES), "backwards": pl.Enum(GRADES[::-1])}
        )
    orders = {"grade": GRADES, "backwards": GRADES[::-1]}
    return pd.DataFrame(columns).astype(
        {k: pd.CategoricalDtype(v, True) for k, v in orders.items()}
    )


@pytest.mark.parametrize("first", [pd, pl])
@pytest.mark.parametrize("second", [pd, pl])
def test_only_paired_columns_must_be_of_one_kind(first, second):
    x, y = mixed(first, [0, 1, 1]), mixed(second, [2, 2])
    table = noncross.two_sample_tests(x, y[list(y.columns)[::-1]], alternative="greater")
    assert table.names == list(x.columns)
    # Of the 10 ways to choose two values for y, one has both 2s, and 6 leave the 0 to x.
    np.testing.assert_allclose(table.pvalue, [0.1, 0.1, 0.1, 0.6, 0.1, 0.1])
    day, wait = np.datetime64("2024-01-02"), np.timedelta64(1, "ms")
    assert list(table.location) == [0.25, day, wait, False, "middle", "middle"]
    swapped = pd.DataFrame({"day": [2.0], "amount": [1.0]}, dtype="Float64")
    with pytest.raises(TypeError, match=r"x\['day'\] and y\['day'\] must be of one kind"):
        noncross.two_sample_tests(x[["amount", "day"]], swapped)


def test_an_empty_column_goes_with_any_kind():
    x = mixed(pd, [0, 1, 1])[["amount", "day", "grade"]]
    with pytest.warns(noncross.warnings.EmptySetWarning):
        table = noncross.two_sample_tests(x, x.assign(day=None), nan_policy="omit")
    np.testing.assert_array_equal(table.pvalue, [1, np.nan, 1])


@pytest.mark.parametrize("library", [pd, pl])
def test_all_columns_with_no_order_are_named_at_once(library):
    frame = library.DataFrame({"a": ["u", "v"], "b": [0.1, 0.2], "c": ["w", "z"]})
    frame = frame.cast({"c": pl.Categorical}) if library is pl else frame.astype({"c": "category"})
    for call in (noncross.gof_tests, lambda x: noncross.two_sample_tests(x, x)):
        with pytest.raises(TypeError, match=r"^x\['a'\], x\['c'\]"):
            call(frame)


def test_an_enum_orders_groups_and_may_be_missing():
    grades = pl.Series(["high", None, "low"], dtype=pl.Enum(GRADES))
    assert noncross.gof_tests([0.1, 0.2, 0.3], by=grades, nan_policy="omit").names == [
        "low",
        "high",
    ]
    found = noncross.two_sample_test(grades, grades[:1], nan_policy="omit")
    assert (found.statistic, found.location) == (0.5, "low")


@pytest.mark.parametrize("library", [pd, pl])
def test_a_table_becomes_a_frame_with_the_names_of_its_sets(library):
    for table, labels in [
        (noncross.gof_tests({"a": [0.1], "b": [0.2]}), {"set": ["a", "b"]}),
        (noncross.gof_tests(PANDAS.length, "norm", by=PANDAS.dose), {"dose": [2, 1, 3]}),
        (noncross.gof_tests(pd.DataFrame({"p": [0.1], "n": [7]}), by="n"), {"set_n": [7]}),
        (
            noncross.gof_tests(PANDAS[["length", "weight", "arm"]], "norm", by="arm"),
            {"column": ["length"] * 2 + ["weight"] * 2, "arm": ["b", "a"] * 2},
        ),
    ]:
        for same in (table, copy.deepcopy(table), pickle.loads(pickle.dumps(table))):
            frame = library.DataFrame(same)
            assert list(frame.columns) == [*table.to_frame().columns, *labels]
            assert {name: list(frame[name]) for name in labels} == labels
            assert list(frame["pvalue"]) == list(table.pvalue)


def test_a_table_shows_in_a_notebook_and_cannot_be_changed():
    table = noncross.gof_tests({"<b>": [0.25]})
    assert "<td>&lt;b&gt;</td><td>0.75</td><td>0.5</td>" in table._repr_html_()
    with pytest.raises(TypeError, match="to_frame"):
        table["pvalue"] = 0
    assert len({table, copy.copy(table)}) == 2
