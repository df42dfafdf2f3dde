"""Exact boundary-crossing probabilities of order statistics, and what follows from them.

``U_(1) <= ... <= U_(n)`` are the order statistics of n uniforms; ``lower`` and ``upper`` always
bound these. Every probability of 1e-300 or more is right to 1e-10 relative for n up to 1e6.
The engine runs in a Java virtual machine, which starts at the first call.
"""

from . import warnings as warnings
from ._crossing import bounds_from_curves, ncprob, poisson_ncprob
from ._inference import ecdf_band, gof_power, gof_test, two_sample_test
from ._many import gof_tests, two_sample_tests
from ._null import band, pvalue, threshold
from ._plots import pp_plot, qq_plot
from ._results import Band, Bounds, EcdfBand, GofResult, Quantiles
from ._settings import EngineInfo, engine_info, set_progress, set_threads
from ._statistic import CustomStatistic, Omnibus, custom_statistic, omnibus
from ._table import ResultTable
from .warnings import NoncrossWarning

__all__ = [
    "Band",
    "Bounds",
    "CustomStatistic",
    "EcdfBand",
    "EngineInfo",
    "GofResult",
    "NoncrossWarning",
    "Omnibus",
    "Quantiles",
    "ResultTable",
    "band",
    "bounds_from_curves",
    "custom_statistic",
    "ecdf_band",
    "engine_info",
    "gof_power",
    "gof_test",
    "gof_tests",
    "ncprob",
    "omnibus",
    "poisson_ncprob",
    "pp_plot",
    "pvalue",
    "qq_plot",
    "set_progress",
    "set_threads",
    "threshold",
    "two_sample_test",
    "two_sample_tests",
]

# Pickles name a class by its module, so they must not name a private one.
for _public in (
    Band,
    Bounds,
    CustomStatistic,
    EcdfBand,
    EngineInfo,
    GofResult,
    Omnibus,
    Quantiles,
    ResultTable,
):
    _public.__module__ = __name__
