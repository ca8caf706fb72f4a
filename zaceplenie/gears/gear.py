"""A gear that has been made, and what its outline says of its flanks."""

from functools import cached_property

from attrs import frozen

from primitives import Profile, ToothedRing
from primitives.measures import radial_range
from zaceplenie.findings import Finding
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.flanks import WorkingFlank, is_trimmed, working_flank
from zaceplenie.gears.generating import Setup
from zaceplenie.gears.tools.design import Tool

__all__ = ["Gear", "WorkingFlank", "is_trimmed"]


@frozen(eq=False, slots=False)
class Gear:
    """A design, with its tool's defaults settled, and its exact teeth in millimetres."""

    design: GearDesign
    ring: ToothedRing
    setups: tuple[Setup, ...] = ()
    """The cuts that made it; none for a tooth that was drawn."""
    findings: tuple[Finding, ...] = ()
    mate_setup: Setup | None = None
    """Of a conjugate gear: its mate as the cutter of its flanks."""

    @property
    def tool(self) -> Tool | None:
        """The tool of the first cut."""
        return self.design.tool

    @property
    def shift(self) -> float:
        """The profile shift."""
        return self.design.shift

    @property
    def root_diameter(self) -> float:
        """The diameter at the bottom of the gaps."""
        return 2 * self._radii[self.design.internal]

    @property
    def tip_diameter(self) -> float:
        """The diameter at the top of the teeth. It falls short of the blank's if they are pointed or topped."""
        return 2 * self._radii[not self.design.internal]

    @property
    def tip_thickness(self) -> float:
        """The width of the tip land, along its circle and in the normal section."""
        land = sum((curve.length for curve in self.ring.pitch.unit if curve.label == "tip"), 0.0)
        return land * self.design.helix_cosine_at(self.tip_diameter) if self.design.helix_angle else land

    @property
    def undercut(self) -> bool:
        """Whether either flank is undercut."""
        return any(flank.undercut for flank in self.flanks.values())

    @cached_property
    def flanks(self) -> dict[str, WorkingFlank]:
        """The flanks by name, right and left. One that the tool has cut away whole is missing."""
        sides = ("right", "left") if self.design.internal else ("left", "right")
        flanks = (working_flank(self.ring, self.design, side, self.setups) for side in sides)
        return {flank.side: flank for flank in flanks if flank}

    @cached_property
    def _radii(self) -> tuple[float, float]:
        curves = self.ring.pitch.unit
        return radial_range(Profile(curves[: len(curves) // 2] if self.ring.symmetric else curves))
