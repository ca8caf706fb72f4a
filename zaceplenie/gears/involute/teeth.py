"""What the limits need to know of a gear's teeth, at one shift or at many.

This is the transverse section: lengths are in transverse modules, and the pressure angles are transverse.
A shift is in normal modules, as the designer gives it, except where a function takes the `angles` of one plane too.
A ring's teeth, radii and half angles are negative, so that one formula serves both kinds.
A place on an involute is given by its *roll*, the radius of curvature there, which then always grows towards the tip.
"""

import math
from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Mask
from zaceplenie.gears.design import SHARP_TIP, TipShape
from zaceplenie.gears.involute.function import involute
from zaceplenie.gears.tools.design import Angles

Values = Floats | float


def roll_at(radius: Values, base_radius: float) -> Floats:
    """The roll at a radius. Inside the base circle it changes sign, so that margins stay continuous."""
    excess = np.square(radius) - base_radius**2
    roll: Floats = np.sign(excess * base_radius) * np.sqrt(np.abs(excess))
    return roll


def unwound(radius: Values, base_radius: float) -> Floats:
    """The angle by which the involute has fallen back at a radius; 0 inside the base circle."""
    slope = np.maximum(roll_at(radius, base_radius) / base_radius, 0.0)
    angle: Floats = slope - np.arctan(slope)
    return angle


def nominal_thickness(shift: float, angles: Angles) -> float:
    """The tooth thickness on the reference circle without backlash, in modules of the plane of the `angles`."""
    return math.pi / 2 + shift * sum(map(math.tan, angles))


def base_half_angle(count: Values, shift: Values, angle: float, backlash: float = 0.0) -> Floats:
    """The angle from the middle of a tooth to its involute's start on the base circle."""
    return np.asarray((math.pi / 2 + 2 * shift * math.tan(angle) - backlash) / count + involute(angle))


FILLET_SHARES = np.linspace(0, 1, 25) ** 2
"""Where along a fillet its points lie."""


class Fillet(NamedTuple):
    """Points from the end of the involute to the root, along the last axis."""

    radius: Floats
    half_angle: Floats


@frozen(eq=False)
class Flank:
    """One side of the tooth."""

    base_radius: float
    half_angle: Floats
    """From the middle of the tooth to the involute's start on the base circle."""
    reach: Floats
    """The lowest roll that the tool generates; negative where it undercuts."""
    form: Floats
    """The lowest roll that the tool leaves."""
    top: Floats
    """The highest roll that the tool can generate."""
    relieved: Mask
    """Whether the fillet falls back behind the involute, as under an undercut or a protuberance."""
    fillet: Fillet
    safe_clearance: float = np.inf
    """A mate's tip that stays this far from the root, and leaves the involute above `reach`, clears the fillet."""
    relief: Values = 0.0
    """How far the flank falls back along its normal, for each unit of roll above `top`."""
    proud: float = 0.0
    """The roll below `top` that a shaper's own undercut leaves a hair outside the involute. It touches all the same."""
    tip_shape: TipShape = SHARP_TIP
    """What is taken off after cutting, wherever the tip lies; in transverse modules."""

    @property
    def tip_chamfer(self) -> float:
        """The radial height of the `tip_shape`'s chamfer."""
        return self.tip_shape.chamfer

    @property
    def tip_rounding(self) -> float:
        """The radius of its rounding."""
        return self.tip_shape.rounding

    def tip_form(self, tip: Values) -> Floats:
        """The roll at which the involute ends under a tip radius: at the tip, its chamfer or rounding, or `top`."""
        corner = roll_at(tip - self.tip_chamfer - self.tip_rounding, self.base_radius) + self.tip_rounding
        roll: Floats = np.minimum(corner, self.top)
        return roll

    def land_half_angle(self, tip: Values) -> Floats:
        """From the middle of the tooth to the edge of its land, under a tip radius."""
        shape = self.tip_shape
        behind = shape.rounding + (shape.relief.amount if shape.relief else 0.0)
        angle: Floats = self.half_angle_at(tip - shape.chamfer - shape.rounding) - behind / self.base_radius
        if shape.chamfer:
            angle = angle - math.pi / 4 + np.arcsin(np.clip((1 - shape.chamfer / tip) / math.sqrt(2), -1, 1))
        return angle

    def half_angle_at(self, radius: Values) -> Floats:
        """From the middle of the tooth to the flank."""
        fallen = self.relief * np.maximum(roll_at(radius, self.base_radius) - self.top, 0.0)
        angle: Floats = self.half_angle - unwound(radius, self.base_radius) - fallen / self.base_radius
        return angle


class ShaperSetting(NamedTuple):
    """A shaper at full depth in the gear that it cuts."""

    teeth: int
    tip_radius: float
    center_distance: Floats


@frozen(eq=False)
class Teeth:
    """A gear's teeth as the tool leaves them, before the blank's tip circle is chosen. NaN where it cannot cut."""

    count: int
    shift: Floats
    root_radius: Floats
    flanks: tuple[Flank, Flank]
    """Right and left. A symmetric tooth holds the same one twice."""
    shaper: ShaperSetting | None = None
    highest: Values = np.inf
    """The radius at which the tool tops the teeth."""
    helix_angle: float = 0.0
    addendum: float = 1.0
    """Of the standard tip, in normal modules."""

    @property
    def sides(self) -> tuple[Flank, ...]:
        """The flanks that differ."""
        return self.flanks[:1] if self.flanks[0] is self.flanks[1] else self.flanks

    @property
    def standard_tip(self) -> Floats:
        """The tip radius of a tooth that is `addendum` higher than its shifted reference line."""
        cosine = math.cos(self.helix_angle)
        return self.count / 2 + self.addendum * cosine + self.shift * cosine

    def thickness(self, radius: Values) -> Floats:
        """The arc between the flanks; negative past the point where they meet."""
        right, left = self.flanks
        angle = right.half_angle_at(radius)
        return radius * (angle + (angle if left is right else left.half_angle_at(radius)))

    def normal_thickness(self, radius: Values) -> Floats:
        """The land under a tip of this radius, in the normal section but still in transverse modules."""
        angles = [flank.land_half_angle(radius) for flank in self.sides]
        normal: Floats = (
            radius * (angles[0] + angles[-1]) / np.hypot(1, 2 * radius / self.count * math.tan(self.helix_angle))
        )
        return normal


class Cutting(ABC):
    """A gear and its tool, with the shift left open."""

    count: int
    angles: Angles
    helix_angle: float

    @property
    def helix_cosine(self) -> float:
        """The normal module in transverse modules."""
        return math.cos(self.helix_angle)

    @abstractmethod
    def at(self, shift: Values) -> Teeth:
        """The teeth that the tool leaves at each shift."""

    @property
    @abstractmethod
    def least_shift(self) -> float:
        """The shift below which the tool undercuts; minus infinity if it never does."""

    @property
    @abstractmethod
    def thinning(self) -> float:
        """By how much the tooth is thinner on the reference circle than its shift alone would make it.

        That is the backlash less the allowance.
        """
