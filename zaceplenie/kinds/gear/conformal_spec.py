"""The options of root stress by conformal mapping."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.spec.fields import DataFile, Section, key

FitName = Literal[
    "automatic", "seven_point", "six_point", "five_point", "four_point", "two_point", "two_point_6x6", "one_point"
]
POINT_COUNTS = {"seven_point": 7, "six_point": 6, "five_point": 5, "four_point": 4}
"""The fits that need nothing but points, and how many."""
MOST_POINTS = 2000


@frozen(kw_only=True)
class Coefficients(Section):
    """Müller's map c·w + Σ a / (w − i·b), in modules."""

    a: tuple[float, ...] = key("The numerators.", minimum=1e-9, maximum=1e3, min_items=1, max_items=20)
    b: tuple[float, ...] = key("The heights of the poles.", minimum=1e-6, maximum=1e3, min_items=1, max_items=20)
    c: float = key("The linear term.", default=1.0, minimum=1e-3, maximum=1e3)
    e: float | Literal["auto"] = key(
        "Height of the map's apex above the point where the line of the load cuts the tooth's axis. `auto` slides the "
        "map to where it lies best on the fillet.",
        unit="module",
        default=0.0,
        minimum=-10,
        maximum=10,
    )

    def faults(self) -> Iterable[Finding]:
        if len(self.a) != len(self.b):
            yield error("conflict", f"`a` has {len(self.a)} terms and `b` {len(self.b)}; give each a its b.", "b")


@frozen(kw_only=True)
class ConformalOptions(Section):
    """How Müller's map is found. By default it is fitted to the whole side of the cut tooth."""

    at_most_one = (("coefficients", "fit"), ("coefficients", "points"))

    fit: FitName = key("The automatic fit, or one of the book's.", default="automatic")
    coefficients: Coefficients | None = key("A map to use in place of a fit.", default=None)
    points: tuple[tuple[float, float], ...] | DataFile | None = key(
        "Points measured on one side of the tooth on +y, to fit in place of the outline: [x, y] pairs, or a file.",
        unit="mm",
        default=None,
        max_items=MOST_POINTS,
    )

    @property
    def chosen(self) -> bool:
        """Whether anything but the default was asked for."""
        return self != ConformalOptions()

    def faults(self) -> Iterable[Finding]:
        if self.points is not None and self.fit not in ("automatic", *POINT_COUNTS):
            usable = ", ".join(POINT_COUNTS)
            message = f"The {self.fit} fit needs the fillet's radius, which points do not give; use {usable}."
            yield error("conflict", message, "fit")
