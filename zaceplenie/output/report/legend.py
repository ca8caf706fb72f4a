"""The samples of a legend, as SVG in a box of 24 by 12."""

from html import escape
from typing import Any, NamedTuple

DASHES = {"-": "none", "--": "5 2.5", ":": "1.4 2.4", "-.": "7 2 1.2 2"}
_DOT = "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0"
_SYMBOLS = {
    "s": "m-3.2-3.2h6.4v6.4h-6.4z",
    "D": "m0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z",
    "^": "m0-4l4 7.5h-8z",
    "v": "m0 4l4-7.5h-8z",
    "*": "m0-6l1.4 4.1h4.3l-3.5 2.6l1.3 4.2l-3.5-2.6l-3.5 2.6l1.3-4.2l-3.5-2.6h4.3z",
    "+": "m-4 0h8m-4-4v8",
    "x": "m-3-3l6 6m0-6l-6 6",
}


class LegendKey(NamedTuple):
    """A label beside a sample of what it names."""

    label: str
    sample: str


def line_svg(data: str, colour: str, width: float, dashes: str = "none") -> str:
    """A line along the path `data`."""
    return (
        f'<path d="{data}" fill="none" stroke="{escape(colour)}" stroke-width="{width:g}" stroke-dasharray="{dashes}"/>'
    )


def symbol_svg(symbol: str, colour: str, x: float = 12, y: float = 6) -> str:
    """A mark, by matplotlib's letter for it."""
    ink = escape(colour)
    edge = f'stroke="{ink}"' if symbol in ("+", "x") else 'stroke="#fff" stroke-width=".8"'
    return f'<path d="M{x:.2f} {y:.2f}{_SYMBOLS.get(symbol, _DOT)}" fill="{ink}" {edge}/>'


def line_key(label: str, colour: str, width: float, dashes: str = "none") -> LegendKey:
    """The key of a line."""
    return LegendKey(label, line_svg("M0 6H24", colour, width, dashes))


def area_key(label: str, colour: str) -> LegendKey:
    """The key of a filled area."""
    return LegendKey(label, f'<path d="M2 1H22V11H2z" fill="{escape(colour)}"/>')


def key_of_artist(label: str, artist: Any) -> LegendKey:
    """The key of what matplotlib has drawn."""
    from matplotlib.colors import to_hex, to_rgba_array
    from matplotlib.lines import Line2D

    if not isinstance(artist, Line2D):
        colours: list[Any] = [
            *to_rgba_array(artist.get_facecolor()),
            *to_rgba_array(artist.get_edgecolor()),
            (0, 0, 0, 0),
        ]
        return area_key(label, to_hex(colours[0], keep_alpha=True))
    ink, width, style = to_hex(artist.get_color()), artist.get_linewidth(), str(artist.get_linestyle())
    # Only this tells one pattern of dashes from another.
    _, pattern = getattr(artist, "_dash_pattern", (0, None))
    dashes = " ".join(f"{each:.3g}" for each in pattern) if pattern else DASHES.get(style, "none")
    line = line_key(label, ink, width, dashes).sample * (style in DASHES)
    marker = str(artist.get_marker())
    return LegendKey(label, line + ("" if marker in ("None", "none", "") else symbol_svg(marker, ink)))
