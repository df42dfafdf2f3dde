"""Jobs on a cluster of local workers give the results of one process.

One tests a genome's sets in chunks; NONCROSS_SETS=20000 runs it at full size. Another counts the
rows of a table where they live, and tests the counts.
"""

import os
import subprocess

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from distributed import Client

import noncross

SETS = int(os.environ.get("NONCROSS_SETS", "1000"))
CHUNKS = 4

R_JOB = f"""
set.seed(1)
sets <- setNames(lapply(ceiling(rlnorm({SETS}, 3.5)), runif), paste0("gene", 1:{SETS}))
both <- noncross::omnibus(c("hc", "mn"))
chunks <- lapply(parallel::splitIndices({SETS}, {CHUNKS}), function(k) sets[k])
cluster <- parallel::makeCluster(2, master = "127.0.0.1")
tables <- parallel::parLapply(cluster, chunks, noncross::gof_tests, statistic = both)
parallel::stopCluster(cluster)
shared <- do.call(rbind, tables)
cat(identical(shared, noncross::gof_tests(sets, statistic = both)), nrow(shared))
"""


@pytest.fixture(scope="module")
def client():
    with Client(
        n_workers=2, threads_per_worker=2, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:
        yield cluster


def test_dask(client):
    rng = np.random.default_rng(1)
    sizes = np.ceil(rng.lognormal(3.5, size=SETS)).astype(int)
    sets = {f"gene{k}": rng.random(n) for k, n in enumerate(sizes)}
    both = noncross.omnibus(["hc", "mn"])
    parts = np.array_split(list(sets), CHUNKS)
    chunks = [{name: sets[name] for name in part.tolist()} for part in parts]
    tables = client.gather(client.map(noncross.gof_tests, chunks, statistic=both))
    shared = pd.concat(table.to_frame() for table in tables)
    alone = noncross.gof_tests(sets, statistic=both).to_frame()
    pd.testing.assert_frame_equal(shared, alone, check_exact=True)


def partition(seed, mean):
    return pd.DataFrame({"amount": np.random.default_rng(seed).normal(mean, 7, 20_000)})


def test_dask_rounds_and_counts_and_the_test_is_that_of_the_raw_data(client):
    step = 0.25
    tables = [
        dd.from_map(partition, range(CHUNKS), mean=170),
        dd.from_map(partition, range(CHUNKS, 2 * CHUNKS + 1), mean=170.04),
    ]
    rounded = [(table["amount"] / step).round() * step for table in tables]
    old, new = client.gather(client.compute([column.value_counts() for column in rounded]))
    x, y = (table["amount"].compute() for table in tables)
    assert (old.sum(), new.sum()) == (len(x), len(y))
    assert len(old) < 300

    for statistic in ("ks", "mn"):
        counted = noncross.two_sample_test(
            old.index, new.index, counts=(old, new), statistic=statistic, resolution=step
        )
        assert counted == noncross.two_sample_test(x, y, statistic=statistic, resolution=step)
        assert 1e-6 < counted.pvalue < 0.9
    for null in ({"args": (170, 7)}, {"fit": True, "runs": 199}):
        counted = noncross.gof_test(old.index, "norm", counts=old, resolution=step, **null)
        raw = noncross.gof_test((x / step).round() * step, "norm", resolution=step, **null)
        assert counted == raw


def test_r_parallel():
    output = subprocess.run(["Rscript", "-e", R_JOB], check=True, stdout=subprocess.PIPE, text=True)
    assert output.stdout == f"TRUE {SETS}"
