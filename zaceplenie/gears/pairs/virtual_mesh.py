"""Where a mesh loads the virtual spur gears of its helical teeth (ISO 6336-3:2019), for many shifts at once.

Units and signs are those of `Teeth`. A place on a virtual flank is given as the radius of the real gear that lies as
far from the reference circle. A spur gear is its own virtual gear.
"""

import math

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.teeth import Values, roll_at
from zaceplenie.gears.pairs.mesh import Both, Mesh
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.stress.helix import helix_angle_factor, load_distribution_factor

_BARELY_TOUCHING = 0.01
"""The contact ratio that is taken for any smaller one, where the factor has no bound."""


@frozen
class VirtualFlank:
    """The involute of a virtual gear. `offset` is what its radii exceed the real ones by."""

    base_radius: float
    base_pitch: float
    offset: float

    @classmethod
    def loaded(cls, plan: PairPlan, gear: int) -> "VirtualFlank":
        """The loaded flank of the pinion (0) or of the wheel (1)."""
        design = plan.members[gear].design
        cosine = math.cos(design.normal_pressure_angles[plan.loaded ^ design.internal])
        radius = design.sign * design.virtual_teeth * design.helix_cosine / 2
        return cls(radius * cosine, math.pi * design.helix_cosine * cosine, radius - design.sign * design.teeth / 2)

    def roll(self, radius: Values) -> Floats:
        """The roll at a radius of the real gear."""
        return roll_at(radius + self.offset, self.base_radius)

    def radius(self, roll: Values) -> Floats:
        """The inverse of `roll`."""
        return np.asarray(radius_at(roll, self.base_radius) - self.offset)


def radius_at(roll: Values, base_radius: float) -> Floats:
    """The radius of an involute at a roll; negative on a ring."""
    return np.asarray(np.copysign(np.hypot(roll, base_radius), base_radius))


def virtual_ratio(design: GearDesign, transverse_ratio: Values) -> Floats:
    """The contact ratio of the virtual gears."""
    return np.asarray(transverse_ratio / math.cos(design.base_helix_angle) ** 2)


def load_rolls(plan: PairPlan, mesh: Mesh, nominal: bool = False) -> Both:
    """The roll of each virtual gear's outer point of single contact; `nominal` goes by the tip circles alone."""
    contact = mesh.contact
    if plan.helix_cosine == 1:
        return contact.outer_single_rolls(nominal)
    ends, ratio = (contact.tip_rolls, contact.nominal_ratio) if nominal else (contact.end_rolls, contact.ratio)
    pitches, rolls = np.maximum(virtual_ratio(plan.members[0].design, ratio) - 1, 0), []
    for gear, (end, flank) in enumerate(zip(ends, contact.flanks, strict=True)):
        virtual = VirtualFlank.loaded(plan, gear)
        rolls.append(virtual.roll(radius_at(end, flank.base_radius)) - pitches * virtual.base_pitch)
    return rolls[0], rolls[1]


def load_radii(plan: PairPlan, mesh: Mesh) -> Both:
    """The radius of each gear's outer point of single contact."""
    pinion, wheel = (VirtualFlank.loaded(plan, gear).radius(roll) for gear, roll in enumerate(load_rolls(plan, mesh)))
    return pinion, wheel


def mesh_factor(design: GearDesign, transverse_ratio: Values, overlap_ratio: float | None) -> Values:
    """The load distribution factor times the helix angle factor; 1 for spur gears. An unknown overlap counts as 0."""
    if not design.helix_angle:
        return 1.0
    overlap, ratio = overlap_ratio or 0.0, np.maximum(virtual_ratio(design, transverse_ratio), _BARELY_TOUCHING)
    return np.asarray(load_distribution_factor(ratio, overlap) * helix_angle_factor(design.helix_angle, overlap))
