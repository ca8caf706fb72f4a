"""Two gears in mesh, in closed form, for any number of shifts at once. Units and signs are those of `Teeth`."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Mask
from zaceplenie.gears.involute.teeth import Flank, Teeth, roll_at, unwound

GEARS = ("pinion", "wheel")
OVERLAP = 1e-4
"""The negative backlash, in modules, that comes of typing shifts and distances to four decimals."""
Both = tuple[Floats, Floats]
"""A figure of the pinion and of the wheel."""


class LimitName(NamedTuple):
    """A limit's code, and the gear that it concerns, if it concerns one."""

    code: str
    gear: str = ""

    def __str__(self) -> str:
        return f"{self.code} ({self.gear})" if self.gear else self.code


def falls_back(flank: Flank) -> Mask:
    """Where a flank ends in a chamfer, a rounding or a relief."""
    return np.asarray(flank.relief + flank.tip_shape.chamfer + flank.tip_shape.rounding) > 0


@frozen(eq=False, slots=False)
class Contact:
    """A flank of the pinion against a flank of the wheel. Where they touch, their rolls add up to `line`."""

    flanks: tuple[Flank, Flank]
    tips: Both
    distance: Floats
    base_pitch: float

    @cached_property
    def line(self) -> Floats:
        """The line of action between the base circles."""
        return roll_at(self.distance, self.flanks[0].base_radius + self.flanks[1].base_radius)

    @cached_property
    def tip_rolls(self) -> Both:
        """Where the tip circles cross the line of action. A tip inside its base circle counts as on it."""
        first, second = (
            np.maximum(roll_at(tip, flank.base_radius) / flank.base_radius, 0) * flank.base_radius
            for tip, flank in zip(self.tips, self.flanks, strict=True)
        )
        return first, second

    @cached_property
    def end_rolls(self) -> Both:
        """Where each involute ends towards its tip: on the tip circle, or below a chamfer or the tool's reach."""
        first, second = (
            np.minimum(roll, flank.tip_form(tip))
            for roll, tip, flank in zip(self.tip_rolls, self.tips, self.flanks, strict=True)
        )
        return first, second

    @cached_property
    def corner_rolls(self) -> Both:
        """The `tip_rolls`, or the `end_rolls` of a flank that falls back towards its tip."""
        first, second = (
            np.where(falls_back(flank), end, roll)
            for roll, end, flank in zip(self.tip_rolls, self.end_rolls, self.flanks, strict=True)
        )
        return first, second

    @cached_property
    def highest_rolls(self) -> Both:
        """The end of contact nearer each gear's tip, on the involutes that the tools have left."""
        pinion, wheel = self.flanks
        return (
            np.minimum(self.end_rolls[0], self.line - wheel.form),
            np.minimum(self.end_rolls[1], self.line - pinion.form),
        )

    @property
    def spare_rolls(self) -> Both:
        """How far each gear's involute goes on below the place to which its mate's reaches; negative if it is short."""
        pinion, wheel = self.flanks
        return (
            self.line - self.end_rolls[1] - pinion.form,
            self.line - self.end_rolls[0] - wheel.form,
        )

    @property
    def nominal_ratio(self) -> Floats:
        """The contact ratio by the tip circles alone."""
        return (self.tip_rolls[0] + self.tip_rolls[1] - self.line) / self.base_pitch

    @property
    def ratio(self) -> Floats:
        """The contact ratio on the involutes that the tools have left."""
        return (self.highest_rolls[0] + self.highest_rolls[1] - self.line) / self.base_pitch

    def outer_single_rolls(self, nominal: bool = False) -> Both:
        """One base pitch above each gear's lowest contact, or its highest contact if that comes sooner."""
        pinion, wheel = self.tip_rolls if nominal else self.highest_rolls
        beyond = self.line + self.base_pitch
        return np.minimum(beyond - wheel, pinion), np.minimum(beyond - pinion, wheel)

    @property
    def sliding_excess(self) -> Floats:
        """Zero where the specific sliding is equal at both roots, and positive where the pinion's is greater."""
        ratio = self.flanks[1].base_radius / self.flanks[0].base_radius
        pinion, wheel = self.corner_rolls
        lowest = self.line - wheel, self.line - pinion
        excess = (wheel * lowest[1] / ratio - ratio * pinion * lowest[0]) * np.sign(ratio)
        return np.where((lowest[0] > 0) & (lowest[1] * ratio > 0), excess, np.nan)


@frozen(eq=False, slots=False)
class Mesh:
    """A pinion and a wheel with their tip radii, at a centre distance. `loaded` is 0 for the pinion's right flank."""

    teeth: tuple[Teeth, Teeth]
    tips: Both
    distance: Floats
    loaded: int = 0

    @property
    def internal(self) -> bool:
        """Whether the wheel is a ring."""
        return self.teeth[1].count < 0

    @cached_property
    def contacts(self) -> tuple[Contact, ...]:
        """The loaded flanks, then the others if they differ. A pinion's right flank meets a ring's left."""
        pinion, wheel = self.teeth
        sides = (self.loaded, 1 - self.loaded)[: max(len(pinion.sides), len(wheel.sides))]
        return tuple(
            Contact(
                (pinion.flanks[side], wheel.flanks[side ^ self.internal]),
                self.tips,
                self.distance,
                math.tau * pinion.flanks[side].base_radius / pinion.count,
            )
            for side in sides
        )

    @property
    def contact(self) -> Contact:
        """The flanks that carry the load."""
        return self.contacts[0]

    @property
    def exists(self) -> Floats:
        """0 where both gears can be cut and set at this distance, and NaN elsewhere."""
        pinion, wheel = self.teeth
        heights = np.minimum(self.tips[0] - pinion.root_radius, self.tips[1] - wheel.root_radius)
        return np.where((heights > 0) & (pinion.root_radius > 0) & np.isfinite(self.distance), 0.0, np.nan)

    @property
    def clearances(self) -> Both:
        """The clearance between each gear's tip and its mate's root."""
        pinion, wheel = self.teeth
        return self.distance - self.tips[0] - wheel.root_radius, self.distance - self.tips[1] - pinion.root_radius

    @property
    def backlash(self) -> Floats:
        """The free play, along the working circles."""
        count = self.teeth[0].count + self.teeth[1].count
        pitch_radius = self.distance * self.teeth[0].count / count
        filled = sum(
            teeth.count * (flank.half_angle - unwound(self.distance * teeth.count / count, flank.base_radius))
            for teeth in self.teeth
            for flank in teeth.flanks
        )
        return (math.tau - filled) * pitch_radius / self.teeth[0].count
