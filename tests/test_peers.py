"""Agreement with qqconf, an independent C++ and FFTW implementation."""

import subprocess

import pytest

COMPARISON = """
n <- 10000
lower <- qbeta(5e-4, 1:n, n:1)
upper <- qbeta(3e-4, 1:n, n:1, lower.tail = FALSE)
cat(sprintf("%.17g", c(
  noncross::ncprob(lower, upper, crossing = TRUE),
  qqconf::get_level_from_bounds_two_sided(lower, upper),
  noncross::pvalue(5e-4, n, "mn", "greater"),
  qqconf::get_level_from_bounds_one_sided(lower)
)))
"""


def test_levels_agree_with_qqconf():
    output = subprocess.run(["Rscript", "-e", COMPARISON], check=True, stdout=subprocess.PIPE)
    two_sided, their_two_sided, one_sided, their_one_sided = map(float, output.stdout.split())
    assert two_sided == pytest.approx(their_two_sided, rel=1e-9)
    assert one_sided == pytest.approx(their_one_sided, rel=1e-9)
