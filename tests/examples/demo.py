"""The Python half of scripts/demo. It reads the data that the R half saved."""

import sys
import time

import numpy as np

import noncross

print("Are 400 numbers from the generator RANDU (R's datasets::randu) uniform?")
x = np.loadtxt(sys.argv[1], skiprows=1)
for statistic in ("ks", "hc", "mn"):
    value, p = noncross.gof_test(x, "uniform", statistic=statistic)
    limit = noncross.threshold(0.05, 400, statistic)
    print(f"  {statistic} = {value:.6g}, p = {p:.6g}, 5% threshold {limit:.6g}")

band = noncross.band(400)
print(f"\n{band}\nlower, upper, data:")
print(np.column_stack([band.lower, band.upper, np.sort(x)])[:3])

print("\nAn exact two-sided Berk-Jones (mn) p-value at n = 1,000,000:")
for call in ("first", "second"):
    start = time.perf_counter()
    p = noncross.pvalue(1e-4, 1_000_000, "mn")
    print(f"  p = {p:.10g} in {time.perf_counter() - start:.2f} s ({call} call)")
