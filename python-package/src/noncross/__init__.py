"""Exact boundary-crossing probabilities of order statistics, and what follows from them.

Do these data follow that distribution? Do two samples differ? How large a sample would show it?
:func:`gof_test`, :func:`two_sample_test` and :func:`gof_power` answer exactly, and :func:`qq_plot`
and :func:`ecdf_band` show the answer in a simultaneous band.

Give ``fit`` when the null's parameters are unknown, and ``resolution`` when the data are rounded.
Parameters that you estimate yourself make a p-value far too large, and rounding that you do not
declare makes it too small.

All of this rests on :func:`ncprob`, the probability that the order statistics
``U_(1) <= ... <= U_(n)`` of n uniforms stay within bounds; ``lower`` and ``upper`` always bound
these. Every probability of 1e-300 or more is right to 1e-10 relative for n up to 1e6.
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
