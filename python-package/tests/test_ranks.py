"""Dates, durations and long integers keep their order, whatever their units and containers."""

import datetime as dt

import numpy as np
import pandas as pd
import polars as pl
import pytest

import noncross

FAR = np.array(["2020-01-01", "9999-12-30", "9999-12-31"], "M8[us]")
NEAR = np.array(["2021-01-01", "2021-01-02", "2021-01-03"], "M8[ns]")
TICK = np.timedelta64(1, "ns")
LONG = 2**60
LOW_AND_HIGH = [LONG, LONG + 4, LONG + 5]
MIDDLE = [LONG + 1, LONG + 2, LONG + 3]


def zoned(times, zone):
    return pd.Series(times).dt.tz_localize("UTC").dt.tz_convert(zone)


@pytest.mark.parametrize(
    ("x", "y"),
    [
        (FAR, NEAR),
        (FAR.astype("M8[D]"), NEAR),
        (np.array(["1000", "5000", "9999"], "M8[Y]"), NEAR),
        (FAR.tolist(), NEAR),
        ([NEAR[0] - TICK, *FAR[1:]], NEAR),
        (pd.Series(FAR), pd.Series(NEAR)),
        (zoned(FAR, "America/Lima"), zoned(NEAR, "Asia/Tokyo")),
        (pl.Series(FAR), pl.Series(NEAR)),
        (np.array([0, 10**6, 10**7], "m8[D]"), np.array([1, 2, 3], "m8[ns]")),
        ([dt.timedelta(d) for d in (0, 10**6, 10**7)], np.array([1, 2, 3], "m8[as]")),
        ([pd.Timestamp(t) for t in LOW_AND_HIGH], np.array(MIDDLE, "M8[ns]")),
        (pl.Series([*LOW_AND_HIGH, None]), pl.Series(MIDDLE)),
        (pl.Series([*LOW_AND_HIGH, None], dtype=pl.UInt64), pl.Series([None, *MIDDLE])),
        (pl.DataFrame({"a": [*LOW_AND_HIGH, None]}), MIDDLE),
        (pd.Series([*LOW_AND_HIGH, None], dtype="Int64"), MIDDLE),
        ([*LOW_AND_HIGH, np.nan], MIDDLE),
        ([float(LONG), *np.array(LOW_AND_HIGH[1:])], np.array(MIDDLE)),
    ],
)
def test_the_order_x_y_y_y_x_x_is_kept(x, y):
    """Of the 20 orders of three and three, 12 have a distance of 2/3 or more."""
    for pair in ((x, y), (y, x)):
        found = noncross.two_sample_test(*pair, nan_policy="omit")
        assert tuple(found) == pytest.approx((2 / 3, 0.6), rel=1e-12)


def test_the_location_is_one_of_the_dates():
    assert noncross.two_sample_test(FAR, NEAR).location == NEAR[2]
    assert noncross.two_sample_test(FAR[1:], NEAR[:1], alternative="less").location == NEAR[0]


def test_many_sets_keep_long_integers():
    x, y = pl.Series([*LOW_AND_HIGH, None]), pl.Series([*MIDDLE, None])
    for pair in (([x], [y]), ({"a": x}, {"a": y}), (x.to_frame("a"), y.to_frame("a"))):
        assert noncross.two_sample_tests(*pair, nan_policy="omit").pvalue == pytest.approx([0.6])


def test_long_integers_are_not_joined_with_a_set_of_doubles():
    x = {"a": np.array(LOW_AND_HIGH), "b": np.array([0.5, 4.5, 5.5])}
    y = {"a": np.array(MIDDLE), "b": np.array([1.5, 2.5, 3.5])}
    for pair in ((x, y), (pd.DataFrame(x), pd.DataFrame(y))):
        assert noncross.two_sample_tests(*pair).pvalue == pytest.approx([0.6, 0.6])
