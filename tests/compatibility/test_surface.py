"""No public name, argument, default, order of arguments or flag goes away."""

import json
import subprocess

import numpy as np
import pytest
import surface
from matplotlib.figure import Figure

import noncross


@pytest.mark.parametrize("part", surface.PARTS)
def test_all_that_was_public_still_is(part):
    frozen = json.loads(surface.FROZEN.read_text())[part]
    assert frozen
    assert surface.broken(frozen, surface.PARTS[part]()) == {}


@pytest.mark.parametrize(
    ("old", "new", "kept"),
    [
        ("x n=1 * k=2", "x=0 n=1 m=3 * j=0 k=2", True),
        ("x * k=2", "x k=2", True),
        ("x ... k=2", "x ... j=1 k=2", True),
        ("x n=1", "x", False),
        ("x n=1", "x n=2", False),
        ("x n=1", "x n", False),
        ("x n=1", "x * n=1", False),
        ("x=0 n=1", "n=1 x=0", False),
        ("x * k=2", "x * j=2", False),
        ("x", "x * k", False),
        ("x ...", "x y=1 ...", False),
        ("x ... k=2", "x k=2", False),
    ],
)
def test_what_counts_as_a_break(old, new, kept):
    assert (surface.broken({"f": old.split()}, {"f": new.split()}) == {}) == kept


# The plots take these through **options or the dots, where no signature shows them.
PLOT_DEFAULTS = {"alpha": 0.05, "statistic": "mn", "alternative": None, "k0": 1, "k1": None}
PLOT_DEFAULTS |= {"s": None, "tmin": 0, "log10": False, "detrend": False}
PLOT_DEFAULTS |= {"y": None, "weight": 0, "atoms": None, "total": None, "neglog10": False}
PLOT_DEFAULTS |= {"fit": False, "runs": 9999, "seed": 0}


@pytest.mark.parametrize("plot", [noncross.qq_plot, noncross.pp_plot])
def test_the_python_plots_keep_their_options_and_defaults(plot):
    def drawn(**options):
        ax = plot([0.01, 0.3, 0.5], ax=Figure().subplots(), **options)
        return np.vstack([path.vertices for shape in ax.collections for path in shape.get_paths()])

    assert np.array_equal(drawn(), drawn(**PLOT_DEFAULTS, args=(), nan_policy="raise"))
    assert not np.array_equal(drawn(), drawn(alpha=0.5))


def test_the_r_plots_keep_their_options_and_defaults():
    code = """
        library(noncross); library(ggplot2); pdf(NULL)
        defaults <- jsonlite::fromJSON(commandArgs(TRUE))
        layer <- function(x, ...) {
          ggplot_build(ggplot(data.frame(x), aes(sample = x)) + geom_qq_band(...))$data
        }
        for (plot in list(qq_plot, pp_plot, layer)) {
          drawn <- function(options) do.call(plot, c(list(c(0.01, 0.3, 0.5)), options))
          stopifnot(identical(drawn(NULL), drawn(c(defaults, na.rm = FALSE))))
          stopifnot(!identical(drawn(NULL), drawn(list(alpha = 0.5))))
        }
    """
    command = ["Rscript", "-e", code, json.dumps(PLOT_DEFAULTS)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
