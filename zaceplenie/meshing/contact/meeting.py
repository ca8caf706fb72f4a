"""The exact search, on the curves beneath the two chords of each cell."""

import math

import numpy as np

from primitives import Trace, tolerances
from primitives.plane import Floats, Indices, Mask, cross, dot
from zaceplenie.meshing.contact.cells import LEAST_FACING, Cells, charted_chords
from zaceplenie.meshing.contact.guides import charted, placed
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.points import ContactPoints

# After the free steps the lane of contact is held, so that surfaces of equal curvature settle too.
_FREE_STEPS, _MOST_STEPS = 10, 40


class _Side:
    """One link's chord in each cell, and a point that moves over the exact curve beneath it."""

    def __init__(self, link: Link, chord: Indices, position: Floats, driven: Link) -> None:
        self.link, self.chord, self.position, self.guide = link, chord, position, driven.guide
        self.lanes = charted_chords(link, chord, position, driven).real
        self.limits = link.chords.parameter[:, chord]
        self.parameter = self.limits[0].copy()

    def trace(self, which: Indices | slice) -> Trace:
        return placed(self.link.trace(self.chord[which], self.parameter[which]), self.link.guide, self.position[which])

    def start_on(self, lane: Floats) -> None:
        share = (lane - self.lanes[0]) / (self.lanes[1] - self.lanes[0])
        self.parameter = self.limits[0] + share * (self.limits[1] - self.limits[0])

    def step_to(self, lane: Floats, here: Trace, which: Indices) -> Floats:
        """Take one Newton step towards each lane, and return its length in the chart."""
        (first, last), old = self.limits[:, which], self.parameter[which]
        new = np.clip(old + (lane - here.point.real) / _nonzero(here.speed * here.tangent.real), first, last)
        new = np.where(lane == self.lanes[0, which], first, np.where(lane == self.lanes[1, which], last, new))
        self.parameter[which] = new
        moved: Floats = np.abs((new - old) / (last - first) * (self.lanes[1, which] - self.lanes[0, which]))
        return moved

    def on_corner(self) -> Mask:
        at_end = np.abs(self.parameter - self.limits) <= tolerances.SMOOTH * (self.limits[1] - self.limits[0])
        corner: Mask = (self.link.chords.corner[:, self.chord] & at_end).any(axis=0)
        return corner


class Meeting:
    """In each cell, the lane on which the driver pushes the driven link furthest."""

    def __init__(self, driver: Link, driven: Link, positions: Floats, cells: Cells, push: int) -> None:
        self.guide, self.period, self.push, self.coarse = driven.guide, driven.period, push, push * cells.high
        self.pushing = _Side(driver, cells.driver_chord, positions, driven)
        self.pushed = _Side(driven, cells.driven_chord, np.zeros(positions.shape), driven)
        self.unit = 1.0 if driven.guide.spin else driven.profile.size

    def settle(self) -> None:
        """Move both points of each cell to that lane, by Newton's method. `touch` gives NaN where they stay apart."""
        sides = self.pushing, self.pushed
        low = np.maximum(*(side.lanes.min(axis=0) for side in sides))
        high = np.minimum(*(side.lanes.max(axis=0) for side in sides))
        lane, active = (low + high) / 2, np.arange(low.size)
        for side in sides:
            side.start_on(lane)
        for count in range(_MOST_STEPS):
            traces = [charted(side.trace(active), self.guide) for side in sides]
            if count < _FREE_STEPS:
                slope, bend = self.push * (_shape(traces[0], lane[active]) - _shape(traces[1], lane[active]))
                furthest = lane[active] + slope / np.maximum(-bend, 1e-100)
                lane[active] = np.clip(furthest, low[active], high[active])
            moved = [side.step_to(lane[active], trace, active) for side, trace in zip(sides, traces, strict=True)]
            active = active[np.maximum(*moved) > tolerances.JOIN * self.unit]
            if not active.size:
                return

    def touch(self) -> ContactPoints:
        """The contact in each cell. Even an unsettled one is a position at which the profiles meet, or else NaN."""
        mine, theirs = self.pushing.trace(slice(None)), self.pushed.trace(slice(None))
        my_corner, their_corner = self.pushing.on_corner(), self.pushed.on_corner()
        first, second = charted(mine, self.guide), charted(theirs, self.guide)
        # A corner takes the normal of the surface that it bears on.
        flatter = np.abs(second.tangent.real) > np.abs(first.tangent.real)
        tangent = np.where(np.where(my_corner == their_corner, flatter, my_corner), -second.tangent, first.tangent)
        across, apart = _nonzero(tangent.real), first.point - second.point
        position = apart.imag - apart.real * tangent.imag / across
        if self.period < math.inf:
            position += self.period * np.rint((self.coarse - position) / self.period)
        velocity, driver_velocity = self.guide.velocity(mine.point), self.pushing.link.guide.velocity(mine.point)
        normal = tangent * velocity / _nonzero(np.abs(velocity))
        arm, driver_arm = _nonzero(dot(normal, velocity)), dot(normal, driver_velocity)
        sliding = cross(normal, driver_velocity - velocity * (driver_arm / arm))
        # A cusp has no corner, though its curvature is infinite too.
        curvatures = [
            np.where(corner, np.inf, trace.curvature.clip(-1e100, 1e100))
            for trace, corner in ((mine, my_corner), (theirs, their_corner))
        ]
        spins = self.pushing.link.guide.spin, self.guide.spin * driver_arm / arm
        drives = (np.abs(apart.real) <= tolerances.GAP * self.unit) & (np.abs(across) > LEAST_FACING)
        return ContactPoints(
            self.pushing.position,
            np.where(drives, position, np.nan),
            _normal_acceleration(curvatures, *spins, sliding, cross(normal, driver_velocity)) / arm,
            mine.point,
            normal,
            driver_arm,
            arm,
            np.arctan2(np.abs(tangent.imag), np.abs(across)),
            sliding,
            *curvatures,
        )


def _normal_acceleration(
    curvatures: list[Floats], driver_spin: float, spin: Floats, sliding: Floats, driver_speed: Floats
) -> Floats:
    """What the driven link must gain along the normal to stay in touch: the meshing equation, differentiated."""
    driver_radius, radius = (1 / _nonzero(curvature) + 1e-60 for curvature in curvatures)
    normal_spin_over_driver = (radius * (spin - driver_spin) - sliding) / _nonzero(driver_radius + radius)
    point_speed = driver_speed + normal_spin_over_driver * driver_radius
    return (driver_spin + normal_spin_over_driver) * sliding + (spin - driver_spin) * point_speed


def _shape(trace: Trace, lane: Floats) -> Floats:
    """The slope of a charted curve on a lane close by, and the rate of that slope."""
    across = _nonzero(trace.tangent.real)
    bend = trace.turning / (_nonzero(trace.speed) * across**3)
    return np.array([trace.tangent.imag / across + bend * (lane - trace.point.real), bend])


def _nonzero(values: Floats) -> Floats:
    return np.where(np.abs(values) < 1e-30, 1e-30, values)
