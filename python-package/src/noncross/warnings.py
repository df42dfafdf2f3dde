"""The warnings of noncross: one class for each kind, by which it can be silenced.

>>> import warnings
>>> from noncross.warnings import TiesWarning
>>> with warnings.catch_warnings():
...     warnings.simplefilter("ignore", TiesWarning)
...     result = gof_test([0.5, 0.5, 0.5])
"""

__all__ = [
    "AtomsWarning",
    "DefaultParametersWarning",
    "EcdfAsNullWarning",
    "EmptySetWarning",
    "FailedRunsWarning",
    "FewHitsWarning",
    "FrequenciesWarning",
    "ImpossibleWarning",
    "JumpsWarning",
    "LiberalWarning",
    "NearTiesWarning",
    "NoncrossWarning",
    "NotDrawnWarning",
    "OffTheCdfWarning",
    "OutsideSupportWarning",
    "OwnEstimatesWarning",
    "PairedByPositionWarning",
    "ReadByRowsWarning",
    "TiesWarning",
    "TooSmallWarning",
    "UpperBoundWarning",
]


class NoncrossWarning(UserWarning):
    """A reason to doubt that a result answers the question that was meant."""

    def __init__(self, message: str = "") -> None:
        super().__init__(message)


class AtomsWarning(NoncrossWarning):
    """The given atoms do not agree with the places where the cdf jumps."""


class JumpsWarning(NoncrossWarning):
    """The cdf jumps, but is taken to be continuous."""


class TiesWarning(NoncrossWarning):
    """The data have ties, which a continuous null does not produce."""


class NearTiesWarning(NoncrossWarning):
    """Values of two samples differ only by rounding, as float32 and float64 copies do."""


class ImpossibleWarning(NoncrossWarning):
    """A value has probability zero under a discrete null."""


class OutsideSupportWarning(NoncrossWarning):
    """Some values lie outside the support of a continuous null."""


class OwnEstimatesWarning(NoncrossWarning):
    """The null's parameters were estimated from the data under test."""


class DefaultParametersWarning(NoncrossWarning):
    """A plot's null has its default parameters, and is far from the data."""


class FewHitsWarning(NoncrossWarning):
    """The statistic cannot reject with so few of the ``total`` values."""


class UpperBoundWarning(NoncrossWarning):
    """A tail is too small for a double, so that the p-value is an upper bound."""


class OffTheCdfWarning(NoncrossWarning):
    """The cdf is exactly 0 or 1 at a value, so that the p-value is 0."""


class EmptySetWarning(NoncrossWarning):
    """A set has no values, and gets NaN."""


class TooSmallWarning(NoncrossWarning):
    """A set is too small to fit, and gets NaN."""


class FailedRunsWarning(NoncrossWarning):
    """The fit failed in some simulated runs, which count as at least as extreme."""


class LiberalWarning(NoncrossWarning):
    """The parametric bootstrap rejects too often for such data."""


class PairedByPositionWarning(NoncrossWarning):
    """The sets of two samples have no name in common, and are paired by position."""


class NotDrawnWarning(NoncrossWarning):
    """Some points of a plot have no finite place on its horizontal axis."""


class FrequenciesWarning(NoncrossWarning):
    """The frequencies of a table are taken as the data."""


class EcdfAsNullWarning(NoncrossWarning):
    """The eCDF of a sample is taken as a known distribution."""


class ReadByRowsWarning(NoncrossWarning):
    """A matrix that names only its columns is read by rows."""
