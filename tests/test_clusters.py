"""A genome-wide job, in chunks of sets on local workers, gives the results of one process.

NONCROSS_SETS=20000 runs it at full size.
"""

import os
import subprocess

import numpy as np
import pandas as pd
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


def test_dask():
    rng = np.random.default_rng(1)
    sizes = np.ceil(rng.lognormal(3.5, size=SETS)).astype(int)
    sets = {f"gene{k}": rng.random(n) for k, n in enumerate(sizes)}
    both = noncross.omnibus(["hc", "mn"])
    parts = np.array_split(list(sets), CHUNKS)
    chunks = [{name: sets[name] for name in part.tolist()} for part in parts]
    with Client(
        n_workers=2, threads_per_worker=2, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as client:
        tables = client.gather(client.map(noncross.gof_tests, chunks, statistic=both))
    shared = pd.concat(table.to_frame() for table in tables)
    alone = noncross.gof_tests(sets, statistic=both).to_frame()
    pd.testing.assert_frame_equal(shared, alone, check_exact=True)


def test_r_parallel():
    output = subprocess.run(["Rscript", "-e", R_JOB], check=True, stdout=subprocess.PIPE, text=True)
    assert output.stdout == f"TRUE {SETS}"
