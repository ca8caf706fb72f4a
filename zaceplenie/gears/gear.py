"""A gear that has been made, and what its outline says of its flanks."""

import cmath
import math
from functools import cached_property

from attrs import frozen

from primitives import Curve, Profile, ToothedRing
from primitives.measures import radial_range
from primitives.ring import TOOTH_AXIS
from primitives.roles import CORNER
from zaceplenie.findings import Finding
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.generating import Setup
from zaceplenie.gears.tools.design import Tool
from zaceplenie.meshing.envelope import Envelope

_WHOLE = 1e-7
"""A stretch whose parameter starts this near to an end of its envelope has lost only rounding."""


@frozen(eq=False)
class WorkingFlank:
    """What the tool's flank has left of one side of the tooth on +y."""

    profile: Profile
    form_diameter: float
    """Where it begins, above the fillet."""
    tip_form_diameter: float
    """Where it ends, at the tip or at a chamfer."""
    undercut: bool
    """Whether the tool's tip has cut away the start of what its flank generated."""


@frozen(eq=False, slots=False)
class Gear:
    """A design, with its tool's defaults settled, and its exact teeth in millimetres."""

    design: GearDesign
    ring: ToothedRing
    setups: tuple[Setup, ...] = ()
    """The cuts that made it; none for a tooth that was drawn."""
    findings: tuple[Finding, ...] = ()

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
        """The width of the tip land, along its circle."""
        return sum((curve.length for curve in self.ring.pitch.unit if curve.label == "tip"), 0.0)

    @property
    def undercut(self) -> bool:
        """Whether either flank is undercut."""
        return any(flank.undercut for flank in self.flanks.values())

    @cached_property
    def flanks(self) -> dict[str, WorkingFlank]:
        """The flanks by name, right and left. One that the tool has cut away whole is missing."""
        first, second = ("right", "left") if self.design.internal else ("left", "right")
        pitch = self.ring.pitch
        rising = self._rising_flank(pitch)
        falling = rising if self.ring.symmetric else self._rising_flank(pitch.placed(TOOTH_AXIS))
        flanks = {}
        for name, curves in ((first, rising), (second, falling)):
            if curves:
                profile = Profile(curves) if name == first else Profile(curves).placed(TOOTH_AXIS)
                ends = 2 * abs(curves[0].start), 2 * abs(curves[-1].end)
                flanks[name] = WorkingFlank(profile, *ends, undercut=is_trimmed(curves[0]))
        return flanks

    @cached_property
    def _radii(self) -> tuple[float, float]:
        curves = self.ring.pitch.unit
        return radial_range(Profile(curves[: len(curves) // 2] if self.ring.symmetric else curves))

    def _rising_flank(self, pitch: Profile) -> list[Curve]:
        """The first unbroken run of flank on the way up the tooth."""
        run: list[Curve] = []
        for curve in pitch.unit:
            if abs(curve.end - curve.start) == 0:
                continue
            rises = curve.label == "flank" and self.design.sign * (abs(curve.end) - abs(curve.start)) > 0
            if run and not (rises and abs(cmath.phase(curve.start_tangent / run[-1].end_tangent)) <= CORNER):
                break
            if rises:
                run.append(curve)
        return run


def is_trimmed(lowest: Curve) -> bool:
    """Whether a stretch starts later than the envelope that it belongs to."""
    whole = lowest.between(0.0, 1.0)
    return isinstance(whole.curve, Envelope) and not any(
        math.isclose(whole.first, end, abs_tol=_WHOLE) for end in (0, 1)
    )
