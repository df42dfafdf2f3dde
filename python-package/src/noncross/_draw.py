"""Draws with matplotlib."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ._convert import Floats

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_BAND, _INSIDE, _OUTSIDE = "#c6dbef", "#252525", "#d7301f"
_VERTICES = 2000


def points(ax: "Axes | None", series: list[Floats], detrend: bool, label: str) -> "Axes":
    """The points of a Q-Q or P-P plot in their band, from the engine's coordinates."""
    expected, observed, lower, upper, flags, limits = series
    outside = flags == 1
    ax = _axes(ax)
    ax.fill_between(expected, lower, upper, color=_BAND, label="simultaneous band")
    ax.plot(expected, 0 * expected if detrend else expected, color="white", linewidth=1, zorder=1)
    ax.scatter(expected[~outside], observed[~outside], s=8, color=_INSIDE, linewidths=0)
    ax.scatter(
        expected[outside], observed[outside], s=20, color=_OUTSIDE, marker="^", label="outside"
    )
    ax.set(
        xlabel=f"Expected {label}",
        ylabel=f"Observed {'minus expected ' if detrend else ''}{label}",
        ylim=tuple(limits),
    )
    return ax


def band(ax: "Axes | None", lower: Floats, upper: Floats) -> "Axes":
    """A band against the index; an infinite side runs to the edge."""
    kept = _thinned(len(lower))
    edges = np.stack([lower[kept], upper[kept]])
    low, high = _padded_range(edges)
    ax = _axes(ax)
    ax.fill_between(kept + 1, *np.clip(edges, low, high), color=_BAND)
    ax.set(xlabel="Index", ylabel="Order statistic", ylim=(low, high))
    return ax


def ecdf(
    ax: "Axes | None", x: Floats, steps: Floats, lower: Floats, upper: Floats, upper_start: float
) -> "Axes":
    """An eCDF in its band."""
    kept = _thinned(len(x))
    low, high = _padded_range(x)
    t = np.r_[low, np.clip(x[kept], low, high), high]
    kept = np.r_[kept, kept[-1]]
    ax = _axes(ax)
    ax.fill_between(
        t, np.r_[0, lower[kept]], np.r_[upper_start, upper[kept]], step="post", color=_BAND
    )
    ax.step(t, np.r_[0, steps[kept]], where="post", color=_INSIDE, linewidth=1)
    ax.set(xlabel="x", ylabel="F(x)", xlim=(low, high))
    return ax


def _axes(ax: "Axes | None") -> "Axes":
    if ax is not None:
        return ax
    try:
        from matplotlib import pyplot
    except ImportError:
        raise ImportError("plots need matplotlib: pip install matplotlib") from None
    return pyplot.gca()


def _thinned(n: int) -> NDArray[np.intp]:
    """Enough indices for a monotone curve: an even grid, and more towards both ends."""
    ends = np.geomspace(1, n, _VERTICES)
    indices = np.r_[np.linspace(1, n, _VERTICES), ends, n + 1 - ends]
    return np.unique(np.rint(indices).astype(np.intp)) - 1


def _padded_range(values: Floats) -> tuple[float, float]:
    finite = values[np.isfinite(values)]
    low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 0.0)
    margin = 0.04 * (high - low) or 1.0
    return low - margin, high + margin
