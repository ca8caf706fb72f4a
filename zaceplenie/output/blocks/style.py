"""The one look of every picture."""

from typing import Any, Literal

import numpy as np

PAGE_WIDTH = 346
"""The width of a picture on a page, in units of which its type has 10: that of a phone, or of half a sheet."""

INK = "#1d2733"
FAINT = "#8894a2"
RED = "#c0392b"
COLOURS = ("#1f5fa8", "#d9730d", "#1b8a6b", "#8a4fb0", "#b8306a", "#7a6a1f", "#2a9db5", "#5b6675")
"""The colours that lines take in turn."""
FILLS = ("#d5e2f2", "#f8e0c6", "#cfe9e0", "#e4d7ee", "#f2d5e1", "#e9e4c8", "#d2ebf0", "#dfe3e8")
"""The colours that fill bodies: the tints of `COLOURS`."""
HEAT = ((0, FILLS[0]), (0.04, FILLS[0]), (0.16, "#f7ecb5"), (0.4, "#f5b14c"), (0.7, "#d4451f"), (1, "#5c0f2b"))
"""For a field in a body, from nothing to its peak. Nothing looks like the body itself."""
Stops = tuple[tuple[float, str], ...]
"""A scale of colours: places from 0 to 1, each with its colour."""
SIGNED: Stops = ((0, "#3b4cc0"), (0.25, "#8db0fe"), (0.5, "#dddcdc"), (0.75, "#f4987a"), (1, "#b40426"))
"""For values of both signs: Moreland's cool and warm, pale at zero."""
RISING: Stops = ((0, "#440154"), (0.25, "#3b528b"), (0.5, "#21918c"), (0.75, "#5ec962"), (1, "#fde725"))
"""For values of one sign along a line: viridis."""

LineStyle = Literal["solid", "dashed", "dotted", "thin", "points", "marked"]
LINE_STYLES: dict[LineStyle, dict[str, Any]] = {
    "solid": {"linewidth": 1.6},
    "dashed": {"linewidth": 1.2, "linestyle": "--"},
    "dotted": {"linewidth": 1.4, "linestyle": ":"},
    "thin": {"linewidth": 0.5},
    "points": {"linestyle": "none", "marker": "o", "markersize": 3},
    "marked": {"linewidth": 1.4, "marker": "o", "markersize": 3},
}

SETTINGS: dict[Any, Any] = {
    "font.size": 10,
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Verdana"],
    "text.color": INK,
    "text.parse_math": False,  # Labels may come from a spec.
    "axes.edgecolor": FAINT,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.7,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.titlesize": 11,
    "axes.titley": 1.0,  # Placing titles by itself takes matplotlib a quarter of its time.
    "axes.formatter.useoffset": False,
    "grid.color": "#e6eaee",
    "xtick.color": FAINT,
    "ytick.color": FAINT,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "xtick.labelsize": 9,
    "ytick.labelsize": 9,
    "legend.fontsize": 9,
    "legend.frameon": False,
    "legend.columnspacing": 1.2,
    "legend.handlelength": 1.6,
    "svg.fonttype": "none",
    "pdf.fonttype": 42,
}


def colour(index: int) -> str:
    """The line colour with this number."""
    return COLOURS[index % len(COLOURS)]


def shade(stops: Stops, share: float) -> str:
    """The colour at a place of a scale.

    >>> shade(((0, "#000000"), (1, "#ff0080")), 0.5)
    '#800040'
    """
    places, channels = [place for place, _ in stops], zip(*(bytes.fromhex(ink[1:]) for _, ink in stops), strict=True)
    return "#" + bytes(round(float(np.interp(share, places, channel))) for channel in channels).hex()


def fill(index: int) -> str:
    """The body colour with this number."""
    return FILLS[index % len(FILLS)]
