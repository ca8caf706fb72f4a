"""What a kind says of a part for its workshop drawing. Values are metric; the drawing converts them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from attrs import field, frozen


class Between(NamedTuple):
    """The two limits of a size."""

    least: float
    greatest: float


class PlusMinus(NamedTuple):
    """A size and its tolerance to either side."""

    nominal: float
    tolerance: float


class DataRow(NamedTuple):
    """A row of the table, left out if its value is None. In the symbol, what follows `_` is a subscript."""

    title: str
    symbol: str
    value: str | float | Between | PlusMinus | None
    unit: str = ""


class Toothing(NamedTuple):
    """The diameters of teeth that stand round the origin, in mm."""

    tip: float
    reference: float
    root: float


class ToothDetail(NamedTuple):
    """The tooth to magnify, which stands along y. `centre` is at half its depth; all is in mm."""

    centre: complex
    pitch: float
    depth: float
    circles: Sequence[tuple[str, float]] = ()
    """The symbol and the diameter of each circle about the origin that crosses it."""


@frozen(eq=False)
class PartDescription:
    """All that the drawing cannot read from the part's contours."""

    subject: str
    """What the part is, such as "Helical ring"."""
    table: Mapping[str, Sequence[DataRow]] = field(factory=dict)
    """The rows under each heading."""
    material: str = ""
    toothing: Toothing | None = None
    detail: ToothDetail | None = None
    notes: Sequence[str] = ()
