"""Two gears of any teeth in mesh, as the contact solver finds them. Lengths are in millimetres."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Indices, Points, cross
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.pairs.pair import Play
from zaceplenie.meshing.contact.assembly import assemble
from zaceplenie.meshing.contact.guides import Pivot
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.transmission import Transmission, transmit
from zaceplenie.stress.result import Load, Side

_STEPS = 72
"""In one pitch. The solver adds positions round each event."""
_SLIPPED = 0.01
"""In pitches. A wheel that ends a pitch of the pinion further than this from its own next one is not driven."""


class ToothContacts(NamedTuple):
    """Each point that bears, as a unit load on the tooth on +y, and the number of the tooth on which it really lies."""

    loads: list[Load]
    tooth: Indices


@frozen(eq=False, slots=False)
class OutlinePair:
    """The transverse sections of two rigid gears, placed as those of a `Pair`. The pinion drives with its `flank`.

    Arrays have an item for each point in `motion.bearing`. `tolerances` say how far each outline may be off.
    """

    pinion: Gear
    wheel: Gear
    center_distance: float
    flank: Side = "right"
    tolerances: tuple[float, float] = (0.0, 0.0)

    @property
    def gears(self) -> tuple[Gear, Gear]:
        """The pinion and the wheel."""
        return self.pinion, self.wheel

    @property
    def ratio(self) -> float:
        """Turns of the pinion for one of the wheel."""
        return self.wheel.design.teeth / self.pinion.design.teeth

    @property
    def working_diameters(self) -> tuple[float, float]:
        """The diameters of the circles that roll on each other at the mean ratio."""
        pinion = 2 * self.center_distance / (self.ratio + self.wheel.design.sign)
        return pinion, pinion * self.ratio

    @property
    def clearances(self) -> tuple[float, float]:
        """Between the tip circle of each gear and the root circle of the other."""
        sign, pinion, wheel = self.wheel.design.sign, self.pinion, self.wheel
        return (
            round(sign * (self.center_distance - wheel.root_diameter / 2) - pinion.tip_diameter / 2, 10) + 0.0,
            round(sign * (self.center_distance - wheel.tip_diameter / 2) - pinion.root_diameter / 2, 10) + 0.0,
        )

    @cached_property
    def links(self) -> tuple[Link, Link]:
        """Both gears on their axes, with a tooth of the pinion facing a gap of the wheel."""
        design = self.wheel.design
        facing = math.pi / design.teeth + (0.0 if design.internal else math.pi)
        return (
            Link(self.pinion.ring.outline, Pivot(), self.tolerances[0]),
            Link(self.wheel.ring.outline, Pivot(1j * design.sign * self.center_distance, facing), self.tolerances[1]),
        )

    @cached_property
    def motion(self) -> Transmission | None:
        """The mesh through one pitch of the pinion; None if the teeth do not reach each other."""
        seat = assemble(*self.links, 0.0, self._way > 0, -self._way * self.wheel.design.sign)
        return transmit(*self.links, seat, self._way * self._pitch, _STEPS) if seat else None

    @cached_property
    def running(self) -> Transmission | None:
        """The `motion`, if the pinion drives the wheel through the whole pitch."""
        motion = self.motion
        if motion is None or motion.good_steps < motion.positions.size:
            return None
        return motion if abs(self._error(motion)[-1]) < _SLIPPED * self._pitch / self.ratio else None

    @property
    def transmission_error(self) -> Floats:
        """At each of the motion's positions, the radians by which the wheel is ahead of an even motion."""
        return self._error(self._running)

    @property
    def play(self) -> Play | None:
        """The least backlash; None if somewhere nothing but the load holds the wheel."""
        motion = self._running
        angle = np.maximum(motion.backlash, 0.0)
        if np.isnan(angle).any():
            return None
        along, normal = angle.min() * self.working_diameters[1] / 2, (angle * np.abs(motion.leading.arm)).min()
        return Play(round(float(along), 10), round(float(normal), 10))

    @cached_property
    def steps(self) -> Indices:
        """A number that points share if they bear at the same time."""
        return np.unique(self._running.bearing.driver_position, return_inverse=True)[1]

    @cached_property
    def forces(self) -> Floats:
        """The normal forces in N under 1 N·mm on the pinion. Points that bear together are equally stiff."""
        arms = np.abs(self._running.bearing.driver_arm)
        return np.asarray(arms / np.bincount(self.steps, arms**2)[self.steps])

    def contacts_on(self, index: int, friction: float = 0.0) -> ToothContacts:
        """The points that bear on the pinion (0) or the wheel (1). On its own corner, the normal is the mate's."""
        every, ring = self._running.bearing, self.gears[index].ring
        pose = self.links[index].guide.pose(every.position if index else every.driver_position)
        back: Points = np.exp(-1j * pose.angle)
        points, normals = (every.point - pose.position) * back, (1 - 2 * index) * every.normal * back
        pitch, whole = math.tau / ring.teeth, ring.from_gap_to_gap().pitch
        middle = 1j * np.exp(0.5j * (np.angle(-1j * whole.start) + np.angle(-1j * whole.end)))
        tooth = np.rint(np.angle(points / middle) / pitch).astype(int)
        home = np.exp(-1j * pitch * tooth)
        loads = [
            Load("right" if cross(point, normal) < 0 else "left", point, normal, friction, ring.internal)
            for point, normal in zip((points * home).tolist(), (normals * home).tolist(), strict=True)
        ]
        return ToothContacts(loads, tooth % ring.teeth)

    @cached_property
    def turns(self) -> Floats:
        """The pinion's turn in radians at which its tooth on +y would bear so; 0 is on the line of centres."""
        teeth = self.pinion.design.teeth
        tooth = (self.contacts_on(0).tooth + teeth // 2) % teeth - teeth // 2
        return np.asarray(self._way * (self._running.bearing.driver_position + tooth * self._pitch))

    @property
    def _running(self) -> Transmission:
        assert self.running is not None
        return self.running

    @property
    def _way(self) -> int:
        return -1 if self.flank == "right" else 1

    @property
    def _pitch(self) -> float:
        return math.tau / self.pinion.design.teeth

    def _error(self, motion: Transmission) -> Floats:
        wheel = motion.leading.position
        return np.asarray(motion.push * (wheel - wheel[0]) - np.abs(motion.positions) / self.ratio)
