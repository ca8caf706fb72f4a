"""A gear's material, as the standards know it."""

from typing import Literal, NamedTuple

from attrs import frozen

from zaceplenie.findings import fault
from zaceplenie.materials import Family, Material
from zaceplenie.rating.errors import require_within

Scale = Literal["HB", "HV"]

THROUGH_HARDENED = frozenset(
    {"carbon_through_hardened", "through_hardened", "cast_carbon_through_hardened", "cast_through_hardened"}
)
HARDENED = frozenset({"case_hardened", "induction_hardened"})
NITRIDED = frozenset({"nitrided", "through_nitrided", "nitrocarburized"})
IRONS = frozenset({"malleable_iron", "nodular_iron", "grey_iron"})
PLASTICS = frozenset({"pom", "pa66"})

_BRINELL_PER_VICKERS = 0.95
_HARDNESS_SLACK = 0.01
"""A hardness may lie this share outside a table's range, as converting it between scales is no more exact."""


class LimitLine(NamedTuple):
    """A limit in MPa against the surface hardness."""

    slope: float
    intercept: float
    most: float = float("inf")


@frozen(kw_only=True)
class RatedMaterial:
    """The keys of `material`. `path` is where they are written, for findings."""

    path: str
    family: Family
    constants: Material
    grade: str | int | None = None
    vickers: float | None = None
    brinell: float | None = None
    yield_strength: float | None = None
    flank_limit: float | None = None
    root_limit: float | None = None

    def hardness(self, scale: Scale = "HB") -> float:
        """The surface hardness on either scale. It is a fault of the spec if none is given."""
        brinell = self.brinell or (self.vickers and _BRINELL_PER_VICKERS * self.vickers)
        if not brinell:
            message = f"the rating needs the surface hardness of this `{self.family}`; give `brinell` or `vickers`"
            raise fault("missing_key", message, self.path)
        return brinell if scale == "HB" else brinell / _BRINELL_PER_VICKERS

    def limit_on(self, line: LimitLine, scale: Scale, least: float, most: float) -> float:
        """The limit from a line of a table, which holds for a range of hardness."""
        if not (line.slope or self.brinell or self.vickers):
            return line.intercept
        hardness, advice = self.hardness(scale), "give its `flank_limit` and `root_limit`"
        least, most = least * (1 - _HARDNESS_SLACK), most * (1 + _HARDNESS_SLACK)
        require_within(f"the hardness of the `{self.family}`", hardness, least, most, scale, advice)
        return min(line.slope * hardness + line.intercept, line.most)
