"""Two gears as cut, in mesh. Lengths are in millimetres."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats, Points
from zaceplenie.findings import fault, within
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.involute.plain import involute_cutting
from zaceplenie.gears.involute.teeth import Teeth, Values, roll_at
from zaceplenie.gears.measured import SIDES, measured_teeth
from zaceplenie.gears.pairs.mesh import GEARS, OVERLAP, Both, Mesh
from zaceplenie.stress.result import Side

_JUST_TOUCHING = 1e-9
"""In base pitches: the round-off within which a pair of teeth is at an end of the path."""
_SAME_ROLL = 1e-4
"""In modules: how closely the outline and the closed form agree on where an involute ends."""


class Path(NamedTuple):
    """The points A to E of the path of contact, as positions.

    `inner_single` lies one base pitch before the end, and `outer_single` one after the start, if the path is that long.
    """

    start: float
    inner_single: float
    pitch: float
    outer_single: float
    end: float


class Play(NamedTuple):
    """A backlash: along the working circles in the transverse section, and as the least gap between the flanks."""

    circumferential: float
    normal: float


@frozen(eq=False, slots=False)
class Pair:
    """The pinion lies at the origin, with the pitch point on +y, and drives with its `flank`.

    A *position* on the line of action is the pinion's radius of curvature there.

    >>> from zaceplenie.gears.cutting import GearDesign, cut_gear
    >>> pair = Pair(cut_gear(GearDesign(1, 10)), cut_gear(GearDesign(1, 40)), 25.0)
    >>> round(pair.nominal_contact_ratio, 2), round(pair.contact_ratio, 2)
    (1.54, 1.09)
    """

    pinion: Gear
    wheel: Gear
    center_distance: float
    flank: Side = "right"

    @property
    def gears(self) -> tuple[Gear, Gear]:
        """The pinion and the wheel."""
        return self.pinion, self.wheel

    @property
    def normal_module(self) -> float:
        """The normal module of both gears, which measures the teeth and the tools."""
        return self.pinion.design.normal_module

    @property
    def transverse_module(self) -> float:
        """The transverse module of both gears, which is the unit of length of `mesh`."""
        return self.pinion.design.transverse_module

    @property
    def internal(self) -> bool:
        """Whether the wheel is a ring."""
        return self.wheel.design.internal

    @property
    def ratio(self) -> float:
        """Turns of the pinion for one of the wheel."""
        return self.wheel.design.teeth / self.pinion.design.teeth

    @property
    def wheel_center(self) -> complex:
        """The wheel's centre: on +y, or on −y for a ring."""
        return 1j * self.wheel.design.sign * self.center_distance

    @property
    def flanks(self) -> tuple[Side, Side]:
        """The names of the two loaded flanks."""
        return self.flank, SIDES[SIDES.index(self.flank) ^ self.internal]

    @cached_property
    def mesh(self) -> Mesh:
        """The pair in transverse modules, with the tips and the involutes that the tools have left."""
        teeth = []
        for name, gear in zip(GEARS, self.gears, strict=True):
            with within(name):
                teeth.append(_teeth(gear))
        tips = (
            _signed_radius(self.pinion, self.pinion.tip_diameter),
            _signed_radius(self.wheel, self.wheel.tip_diameter),
        )
        distance = np.asarray(self.wheel_center.imag / self.transverse_module)
        return Mesh((teeth[0], teeth[1]), tips, distance, SIDES.index(self.flank))

    @property
    def base_radii(self) -> tuple[float, float]:
        """The base radii of the loaded flanks."""
        pinion, wheel = self.mesh.contact.flanks
        return self.transverse_module * pinion.base_radius, self.transverse_module * abs(wheel.base_radius)

    @property
    def base_pitch(self) -> float:
        """The distance between two pairs of teeth, along the line of action."""
        return self.transverse_module * self.mesh.contact.base_pitch

    @property
    def working_pressure_angle(self) -> float:
        """The transverse working pressure angle, in radians."""
        return math.asin(abs(self._line) / self.center_distance)

    @property
    def working_diameters(self) -> tuple[float, float]:
        """The diameters of the circles that roll on each other."""
        pinion = 2 * self.center_distance / (self.ratio + self.wheel.design.sign)
        return pinion, pinion * self.ratio

    @property
    def backlash(self) -> float:
        """The free play along the working circles."""
        return self.backlash_with(0.0, 0.0).circumferential

    @property
    def base_helix_cosine(self) -> float:
        """The cosine of the loaded flanks' helix angle on the base cylinders."""
        design = self.pinion.design
        angle = design.normal_pressure_angles[SIDES.index(self.flank)]
        return math.sqrt(1 - (math.sin(design.helix_angle) * math.cos(angle)) ** 2)

    def backlash_with(self, thicker: float, further: float) -> Play:
        """The play if the two normal tooth thicknesses add up to `thicker` more, and the mesh is `further` apart.

        A pinion is further from its ring when their centres are nearer. The play is negative where the teeth jam.
        """
        mesh = (
            evolve(self.mesh, distance=self.mesh.distance + further / self.transverse_module) if further else self.mesh
        )
        distance, (pinion, wheel) = float(mesh.distance), mesh.contact.flanks
        growth = 2 * distance / (mesh.teeth[0].count + mesh.teeth[1].count)
        play = float(mesh.backlash) - growth * thicker / self.normal_module
        play = 0.0 if -OVERLAP <= play < 0 else round(self.transverse_module * play, 10) + 0.0
        working_cosine = min((pinion.base_radius + wheel.base_radius) / distance, 1.0)
        return Play(play, play * working_cosine * self.base_helix_cosine)

    @property
    def contact_ratio(self) -> float:
        """The transverse contact ratio on the involutes that the tools have left."""
        return max(float(self.mesh.contact.ratio), 0.0)

    @property
    def nominal_contact_ratio(self) -> float:
        """The contact ratio by the tip circles of the blanks alone."""
        pinion, wheel = (
            _signed_radius(gear, gear.design.blank_diameter if gear.tool else gear.tip_diameter) for gear in self.gears
        )
        return float(evolve(self.mesh, tips=(pinion, wheel)).contact.nominal_ratio)

    @cached_property
    def path(self) -> Path:
        """The path of contact on the involutes that the tools have left."""
        pinion, wheel = (self.transverse_module * float(roll) for roll in self.mesh.contact.highest_rolls)
        start, end = self._line - wheel, pinion
        end = max(start, end)
        pitch = self.base_radii[0] * math.tan(self.working_pressure_angle)
        return Path(start, max(end - self.base_pitch, start), pitch, min(start + self.base_pitch, end), end)

    def curvature_radii(self, position: Values) -> Both:
        """The radii of curvature of the two flanks; a ring's is negative."""
        return np.asarray(position), np.asarray(self._line - position)

    def diameters(self, position: Values) -> Both:
        """The diameters at which the two gears touch."""
        pinion, wheel = self.curvature_radii(position)
        return 2 * np.hypot(pinion, self.base_radii[0]), 2 * np.hypot(wheel, self.base_radii[1])

    def point(self, position: Values) -> Points:
        """The point at which the flanks touch."""
        angle = self.working_pressure_angle
        heading = complex(self._sense * math.cos(angle), math.sin(angle))
        return np.asarray(0.5j * self.working_diameters[0] + (position - self.path.pitch) * heading)

    def angles(self, position: Values) -> Both:
        """The counter-clockwise turns of the two outlines that bring their teeth on +y into contact there."""
        pinion, wheel = (
            self._sense
            * (flank.half_angle + self.working_pressure_angle - roll / self.transverse_module / flank.base_radius)
            for flank, roll in zip(self.mesh.contact.flanks, self.curvature_radii(position), strict=True)
        )
        return pinion, wheel + (0.0 if self.internal else math.pi)

    def specific_sliding(self, position: Values) -> Both:
        """The speed of sliding over the speed at which contact travels along each flank; negative in the dedendum."""
        pinion, wheel = self.curvature_radii(position)
        travel = np.abs(wheel) / (self.ratio * pinion)
        return 1 - travel, 1 - 1 / travel

    def pairs_in_contact(self, position: Values) -> Floats:
        """How many pairs of teeth touch while one of them is there, leaving out any that just enters or leaves."""
        behind, ahead = position - self.path.start, self.path.end - position
        others = (np.maximum(np.ceil(room / self.base_pitch - _JUST_TOUCHING) - 1, 0) for room in (behind, ahead))
        return np.asarray(1 + sum(others))

    @property
    def _line(self) -> float:
        return self.transverse_module * float(self.mesh.contact.line)

    @property
    def _sense(self) -> int:
        return 1 if self.flank == "right" else -1


def _signed_radius(gear: Gear, diameter: float) -> Floats:
    return np.asarray(gear.design.sign * diameter / gear.design.transverse_module / 2)


def _with_safe_clearance(teeth: Teeth, design: GearDesign) -> Teeth:
    """Teeth that one cut of a drawn rack has left, with the height of that rack's tip below its straight flank."""
    if design.tool is None or design.finish or teeth.shaper:
        return teeth
    flanks, radius = [], teeth.count / 2
    for flank, angle in zip(teeth.sides, design.transverse_pressure_angles, strict=False):
        straight = (radius * math.sin(angle) - flank.form) * math.sin(angle)
        height = float(radius - teeth.root_radius - straight)
        flanks.append(flank if flank.relieved else evolve(flank, safe_clearance=height))
    return evolve(teeth, flanks=(flanks[0], flanks[-1]))


def _teeth(gear: Gear) -> Teeth:
    """The gear's teeth, with the involutes ending where they do on its outline."""
    cutting = involute_cutting(gear.design)
    if cutting is None:
        return _with_safe_clearance(measured_teeth(gear), gear.design)
    teeth, flanks = cutting.at(gear.shift), []
    for side, flank in zip(SIDES, teeth.sides, strict=False):
        if side not in gear.flanks:
            raise fault("no_flank", f"the tool leaves no {side} flank to mesh on; bring the shift nearer to 0", "shift")
        ends = gear.flanks[side].form_diameter, gear.flanks[side].tip_form_diameter
        form, top = (roll_at(_signed_radius(gear, diameter), flank.base_radius) for diameter in ends)
        goes_on = flank.proud and math.isclose(top, flank.top - flank.proud, abs_tol=_SAME_ROLL)
        flanks.append(evolve(flank, form=form, top=flank.top if goes_on else top, proud=flank.proud if goes_on else 0))
    return evolve(teeth, flanks=(flanks[0], flanks[-1]))
