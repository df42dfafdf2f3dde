"""Sorts matplotlib's usual keywords into those of a plot's points, line and band."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._hints import unknown_argument

Keywords = dict[str, Any]

INK, _RED, _LINE = "#252525", "#d7301f", "#4f7ea8"

# Translucent, so that one band does not hide another.
_BAND, _TINT_OPACITY = "#6baed666", 0.2

# Each name that `plot` or `scatter` knows, and the one used here.
_ALIASES = {
    "c": "color",
    "ms": "markersize",
    "ls": "linestyle",
    "lw": "linewidth",
    "mew": "linewidths",
    "markeredgewidth": "linewidths",
    **dict.fromkeys(("mec", "ec", "markeredgecolor", "edgecolors"), "edgecolor"),
    **dict.fromkeys(("mfc", "fc", "markerfacecolor", "facecolors"), "facecolor"),
}
LINE_KEYWORDS = ("color", "label", "linestyle", "linewidth", "zorder", "rasterized", "gid")
_AREA_KEYWORDS = ("alpha", "edgecolor", "facecolor", "hatch")
BAND_KEYWORDS = (*LINE_KEYWORDS, "fill", *_AREA_KEYWORDS)
POINT_KEYWORDS = (
    *LINE_KEYWORDS,
    *("fill", "marker", "markersize", "edgecolor", "facecolor", "linewidths"),
    *("cmap", "norm", "vmin", "vmax", "picker", "clip_on"),
)


def checked(
    function: str, style: Mapping[str, Any], known: Sequence[str], others: Sequence[str] = ()
) -> Keywords:
    """The style under one name for each thing; ``others`` are the function's other arguments."""
    for name in style:
        if _ALIASES.get(name, name) not in known:
            raise unknown_argument(function, name, [*others, *known], style[name])
    return {_ALIASES.get(name, name): value for name, value in style.items() if value is not None}


def picked(style: Mapping[str, Any], *names: str) -> Keywords:
    """Those of the keywords that were given."""
    return {name: style[name] for name in names if name in style}


def band(style: Mapping[str, Any]) -> Keywords:
    """For the band: the fill that was asked for, or else a tint of the colour."""
    tint = _single_colour(style)
    fill = style.get("fill", (*tint, _TINT_OPACITY) if tint else _BAND)
    # It lies below the points of every plot on the Axes.
    keywords = {"facecolor": fill, "edgecolor": fill, "linewidth": 0.5}
    return keywords | {"zorder": style.get("zorder", 1) - 0.2} | picked(style, "rasterized")


def area(style: Mapping[str, Any]) -> Keywords:
    """As :func:`band`, where no points take the keywords that a band has too."""
    return band(style) | picked(style, *_AREA_KEYWORDS)


def reference(style: Mapping[str, Any]) -> Keywords:
    """For the line on which the points are expected."""
    return {
        "color": _single_colour(style) or _LINE,
        "linewidth": 0.8,
        "zorder": style.get("zorder", 1) - 0.1,
        **picked(style, "linestyle", "linewidth"),
    }


def points(style: Mapping[str, Any], outside: bool, rows: NDArray[np.intp], count: int) -> Keywords:
    """For ``scatter``. A style with an entry for each of ``count`` data is cut to ``rows``."""
    keywords = {
        name: np.asarray(value)[rows] if is_many(value, count) else value
        for name, value in style.items()
        if name not in ("fill", "linestyle", "linewidth")
    }
    size = keywords.pop("markersize", 2.8) * (1.6 if outside else 1)
    if "edgecolor" not in keywords and "marker" not in keywords:
        keywords.setdefault("linewidths", 0)
    if is_many(style.get("color"), count):
        keywords["c"] = keywords.pop("color")
        if keywords["c"].dtype.kind in "fiub" and keywords["c"].ndim == 1 and "norm" not in style:
            # The points inside and outside share one colour scale.
            keywords.setdefault("vmin", np.nanmin(style["color"]))
            keywords.setdefault("vmax", np.nanmax(style["color"]))
    else:
        keywords.setdefault("color", _RED if outside else INK)
    if outside:
        keywords.update(marker="^", label=None if "label" in style else "outside")
    return {**keywords, "s": np.square(size)}


def is_many(value: Any, count: int) -> bool:
    """Whether a style has an entry for each datum. A tuple is one colour or marker."""
    return not isinstance(value, tuple) and np.shape(value)[:1] == (count,)


def _single_colour(style: Mapping[str, Any]) -> Any:
    from matplotlib.colors import is_color_like, to_rgb

    colour = style.get("color")
    return to_rgb(colour) if colour is not None and is_color_like(colour) else None
