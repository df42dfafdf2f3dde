"""Discrete nulls against the oracle, from the centre to the far tails."""

import sys
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import noncross

sys.path.insert(0, str(Path(__file__).parent / "reference"))
from discrete import discrete

STATISTICS = [("ks", None), ("hc", None), ("bj", None), ("mn", None), ("phi", 0.5), ("phi", 3)]
CASES = [
    ([6, 2, 5, 7], [1, 2, 3, 2]),
    ([2, 5, 9, 0, 4], [1, 1, 1, 1, 1]),
    ([0, 0, 1, 23], [1, 3, 3, 1]),
    ([9, 3, 8], [1, 10**12, 10**24]),
    ([1, 18, 0, 2], [1, 10**30, 10**15, 1]),
]


@pytest.mark.parametrize("alternative", ["two-sided", "greater", "less"])
@pytest.mark.parametrize(("counts", "weights"), CASES)
def test_every_statistic(counts, weights, alternative):
    atoms = np.arange(len(counts))
    dist = stats.rv_discrete(values=(atoms, [w / sum(weights) for w in weights]))
    for statistic, s in STATISTICS:
        options = {"statistic": statistic, "alternative": alternative, "s": s}
        found = noncross.gof_test(np.repeat(atoms, counts), dist, **options).pvalue
        expected = float(discrete(counts, weights, **options))
        assert found == pytest.approx(expected, rel=1e-10, abs=1e-300), statistic
