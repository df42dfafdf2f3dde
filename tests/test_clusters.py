"""A genome-wide job on local workers gives the results of one process.

NONCROSS_SETS=20000 runs it at full size.
"""

import os
import subprocess

import numpy as np
from distributed import Client

import noncross

SETS = int(os.environ.get("NONCROSS_SETS", "1000"))

R_JOB = f"""
set.seed(1)
sets <- lapply(ceiling(rlnorm({SETS}, 3.5)), runif)
both <- function(p) {{
  vapply(c("hc", "mn"), function(s) noncross::gof_test(p, statistic = s)$p.value, 0)
}}
alone <- lapply(sets, both)
cluster <- parallel::makeCluster(2, master = "127.0.0.1")
shared <- parallel::parLapply(cluster, sets, both)
parallel::stopCluster(cluster)
cat(identical(shared, alone), length(shared))
"""


def test_dask():
    def both(sets):
        return [[noncross.gof_test(p, statistic=s) for s in ("hc", "mn")] for p in sets]

    rng = np.random.default_rng(1)
    sets = [rng.random(n) for n in np.ceil(rng.lognormal(3.5, size=SETS)).astype(int)]
    alone = both(sets)
    with Client(
        n_workers=2, threads_per_worker=2, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as client:
        chunks = client.gather(client.map(both, [sets[k : k + 100] for k in range(0, SETS, 100)]))
    assert [result for chunk in chunks for result in chunk] == alone


def test_r_parallel():
    output = subprocess.run(["Rscript", "-e", R_JOB], check=True, stdout=subprocess.PIPE, text=True)
    assert output.stdout == f"TRUE {SETS}"
