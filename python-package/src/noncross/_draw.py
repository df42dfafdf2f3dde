"""Draws with matplotlib."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _style
from ._axis import Levels
from ._call import Call
from ._convert import Floats
from ._style import Keywords

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ._results import EcdfBand


# A band is cut this many times the range of the data away from them: out of sight even if later
# plots widen the view.
_FAR = 1000

# The label of an axis is wrapped to its length, at this mean width of a letter in font sizes.
_LETTER_WIDTH, _SHORTEST_LINE = 0.53, 30

# The label by which later plots on the same Axes find the caption.
_CAPTION = "_noncross caption"


def axes(ax: Axes | None) -> Axes:
    """The given Axes, or else the current one."""
    if ax is not None:
        return ax
    try:
        from matplotlib import pyplot
    except ImportError:
        raise ImportError("plots need matplotlib: pip install matplotlib") from None
    return pyplot.gca()


def points(
    ax: Axes, plot: Mapping[str, Any], style: Keywords, data: Floats, counts: Floats | None
) -> None:
    """A Q-Q or P-P plot from the engine's coordinates, whose ranks count in the order of data.

    What lies outside the band is marked: points, or for two samples the reference line.
    """
    x, y, outside = plot["expected"], plot["observed"], plot["outside"] == 1
    with _group(ax, style) as style:
        # Another plot's legend entry is enough.
        is_first = "simultaneous band" not in ax.get_legend_handles_labels()[1]
        area = _style.band(style) | {"label": "simultaneous band" if is_first else None}
        if len(np.unique(x)) < max(len(x), 2):
            # Where points share a place, their band has no width but for its edge.
            area["linewidth"] = 2.5
        edges = np.stack([plot["lower"], plot["upper"]])
        _ribbon(ax, x, _within_reach(edges, *plot["limits"]), area)
        _show(ax, _range(x), plot["limits"])
        with _view_kept(ax):
            ax.plot(x, plot["reference"], **_style.reference(style))
        rows, count = np.arange(len(x)), len(x)
        if "rank" in plot and any(_style.is_many(value, len(data)) for value in style.values()):
            rows, count = _rows(plot["rank"], data, counts), len(data)
        if "rank" not in plot:
            ax.plot(x, y, **_style.reference({"color": _style.INK} | style))
        plain = np.ones_like(outside) if plot["two_samples"] else ~outside
        ax.scatter(x[plain], y[plain], **_style.points(style, False, rows[plain], count))
        marked = (plot["reference"] if plot["two_samples"] else y)[outside]
        ax.scatter(x[outside], marked, **_style.points(style, True, rows[outside], count))
    _mark_off_scale(ax, x, y, plot["off_scale"] == 1)
    _caption(ax, plot["caption"])


def _rows(ranks: Floats, data: Floats, counts: Floats | None) -> NDArray[np.intp]:
    """Where the data of these ranks are."""
    order = np.argsort(data, kind="stable")
    if counts is None:
        return order[ranks.astype(np.intp)]
    return order[np.searchsorted(np.cumsum(counts[order]), ranks, "right")]


@contextmanager
def _group(ax: Axes, style: Keywords) -> Iterator[Keywords]:
    """The style of one plot among those on an Axes, which is drawn meanwhile.

    A plot with no colour of its own is drawn in ink while it is alone. When another joins it, each
    takes the next colour of the Axes. A plot's band holds the artists that are still in ink.
    """
    earlier = [band for band in ax.collections if hasattr(band, "noncross_in_ink")]
    is_free = not style.keys() & {"color", "fill", "facecolor", "edgecolor"}
    if earlier and is_free:
        if in_ink := vars(earlier[0])["noncross_in_ink"]:
            colour = _next_colour(ax)
            in_ink.pop(0).set(color=_style.band({"color": colour})["facecolor"])
            while in_ink:
                in_ink.pop().set(color=colour)
        style = style | {"color": _next_colour(ax)}
    shapes, lines = len(ax.collections), len(ax.lines)
    yield style
    drawn = [*ax.collections[shapes:], *ax.lines[lines:]]
    vars(drawn[0])["noncross_in_ink"] = drawn if is_free and not earlier else []


def _next_colour(ax: Axes) -> Any:
    (line,) = ax.plot([], [])
    line.remove()
    return line.get_color()


def _caption(ax: Axes, text: str) -> None:
    """Say in the lower right corner what the bands on an Axes are, each kind once."""
    text = text.replace(": ", ":\n", 1)
    note = next((note for note in ax.texts if note.get_label() == _CAPTION), None)
    if note is None:
        corner: Keywords = {"xycoords": "axes fraction", "textcoords": "offset points"}
        look: Keywords = {"ha": "right", "va": "bottom", "fontsize": "small", "alpha": 0.75}
        ax.annotate(text, (1, 0), (-4, 4), label=_CAPTION, **corner, **look).set_in_layout(False)
    elif text not in note.get_text():
        note.set_text(f"{note.get_text()}\n{text}")


def _mark_off_scale(ax: Axes, x: Floats, y: Floats, off: NDArray[np.bool_]) -> None:
    for height in np.unique(y[off]):
        at = x[off & (y == height)]
        ax.plot(
            at, np.full_like(at, height), "o", markersize=11, fillstyle="none", color=_style.INK
        )
        on_left = at.mean() < (x.min() + x.max()) / 2
        ax.annotate(
            "off the scale",
            (at.max() if on_left else at.min(), height),
            (9 if on_left else -9, 0),
            textcoords="offset points",
            ha="left" if on_left else "right",
            va="center",
            fontsize="small",
        )


def band(ax: Axes | None, lower: Floats, upper: Floats, caption: str, style: Keywords) -> Axes:
    """A band against the index; an infinite side runs to the edge."""
    style = _style.checked("Band.plot", style, _style.BAND_KEYWORDS, ["ax"])
    kept = _thinned(len(lower))
    edges = np.stack([lower[kept], upper[kept]])
    ax = axes(ax)
    if "color" in style:
        style.setdefault("fill", style.pop("color"))
    lines = _style.picked(style, "label", "linestyle", "linewidth")
    with _group(ax, style) as style:
        _ribbon(ax, kept + 1, _within_reach(edges, *_range(edges)), _style.area(style) | lines)
    _show(ax, (1, len(lower)), _range(edges))
    label(ax, "Index", "Order statistic")
    _caption(ax, caption)
    return ax


def ecdf(ax: Axes | None, band: EcdfBand, caption: str, style: Keywords) -> Axes:
    """An eCDF in its band."""
    style = _style.checked("EcdfBand.plot", style, _style.BAND_KEYWORDS, ["ax"])
    ax = axes(ax)
    from matplotlib.collections import LineCollection

    kept = _thinned(len(band.x))
    x = band.x[kept]
    levels = None if x.dtype.kind in "fiu" else Levels(x)
    label(ax, f"x: {band.name}" if band.name else "x", "F(x)")
    if levels is not None:
        levels.mark(ax.xaxis)
    jumps = x.astype(float) if levels is None else levels.positions
    low, high = _range(jumps)
    # Both corners of every step.
    t = _within_reach(np.r_[-np.inf, jumps.repeat(2), np.inf], low, high)
    edges = np.stack([np.r_[0, band.lower[kept]], np.r_[band.upper_start, band.upper[kept]]])
    with _group(ax, style) as style:
        _ribbon(ax, t, edges.repeat(2, axis=1), _style.area(style))
        _show(ax, (low, high), (0, 1))
        line: Keywords = {"color": _style.INK, "linewidth": 1}
        line |= _style.picked(style, *_style.LINE_KEYWORDS)
        heights = np.r_[0, band.ecdf[kept]].repeat(2)
        near = (low <= t) & (t <= high)
        (curve,) = ax.plot(t[near], heights[near], **line)
        # Its flat ends are drawn apart, since a line always has a say in the limits.
        corners = np.column_stack([t, heights])
        ends = [corners[: np.sum(t < low) + 1], corners[np.sum(t <= high) - 1 :]]
        line |= {"label": None, "zorder": curve.get_zorder()}
        ax.add_collection(LineCollection(ends, **line), autolim=False)
    _caption(ax, caption)
    return ax


def label(ax: Axes, across: str, up: str) -> None:
    """Label the axes that have no label. One that names another plot's null or data loses that."""
    for axis, text, pixels in ((ax.xaxis, across, ax.bbox.width), (ax.yaxis, up, ax.bbox.height)):
        old, general = axis.get_label_text().replace("\n", " "), text.partition(": ")[0]
        if not old:
            letter = _LETTER_WIDTH * float(axis.label.get_fontsize()) * ax.figure.dpi / 72
            width = max(int(pixels / letter), len(general) + 1, _SHORTEST_LINE)
            lines = textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)
            axis.set_label_text("\n".join(lines))
        elif old != text and old.startswith(f"{general}: "):
            axis.set_label_text(general)


def _within_reach(values: Floats, low: float, high: float) -> Floats:
    far = _FAR * ((high - low) or abs(high) or 1)
    return np.clip(values, low - far, high + far)


def _ribbon(ax: Axes, x: NDArray[Any], edges: Floats, keywords: Keywords) -> None:
    """As ``fill_between``, but with no say in the limits of the axes."""
    from matplotlib.collections import PolyCollection

    outline = np.column_stack([np.r_[x, x[::-1]], np.r_[edges[0], edges[1, ::-1]]])
    ax.add_collection(PolyCollection([outline], **keywords), autolim=False)


def _show(ax: Axes, across: tuple[float, float], up: tuple[float, float]) -> None:
    """Widen the view to these ranges."""
    ax.update_datalim(np.transpose([across, up]))
    ax.autoscale_view()


@contextmanager
def _view_kept(ax: Axes) -> Iterator[None]:
    """What is drawn meanwhile may reach beyond the view."""
    limits = ax.dataLim
    ax.dataLim = limits.frozen()
    try:
        yield
    finally:
        ax.dataLim = limits
        ax.autoscale_view()


def _thinned(n: int) -> NDArray[np.intp]:
    """The indices that are worth drawing of a monotone curve."""
    kept: Floats = Call("thinned").number("n", n).run()["kept"]
    return kept.astype(np.intp)


def _range(values: Floats) -> tuple[float, float]:
    finite = values[np.isfinite(values)]
    return (float(finite.min()), float(finite.max())) if finite.size else (0.0, 0.0)
