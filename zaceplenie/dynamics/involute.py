"""The gap of two ideal involute gears in closed form, with tip relief and contact of the tip corners."""

import math
from typing import Literal

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats, Points
from zaceplenie.dynamics.model import ToothPair

ReliefShape = Literal["linear", "parabolic"]


@frozen
class Relief:
    """Material taken off a flank: `amount` at the tip, fading out over `length` along the line of action."""

    amount: float
    length: float
    shape: ReliefShape = "linear"

    def depth(self, from_tip: Floats) -> Floats:
        """The relief at each distance from the tip. Past the tip it is the corner that touches, with all of it."""
        share = np.clip(1 - from_tip / self.length, 0.0, 1.0)
        return np.asarray(self.amount * (share if self.shape == "linear" else share**2))


def relieved(pair: ToothPair, start: float, end: float, driven: Relief | None, driver: Relief | None) -> ToothPair:
    """The pair with relief on the driven gear's tip, which touches at `start`, and on the driver's, at `end`."""
    tips = [(relief, tip, sense) for relief, tip, sense in ((driven, start, 1), (driver, end, -1)) if relief]
    kinks = np.array([kink for relief, tip, sense in tips for kink in (tip, tip + sense * relief.length)])

    def gap(position: Floats) -> Floats:
        return sum((relief.depth(sense * (position - tip)) for relief, tip, sense in tips), pair.gap(position))

    return evolve(pair, kinks=np.union1d(pair.kinks, np.clip(kinks, pair.kinks[0], pair.kinks[-1])), gap=gap)


@frozen
class InvoluteGears:
    """Two external gears, the driver first. Positions count from where the driven gear's tip meets the line."""

    base_radii: tuple[float, float]
    tip_radii: tuple[float, float]
    pressure_angle: float
    """The transverse working pressure angle, in radians."""

    @property
    def center_distance(self) -> float:
        """The distance between the axes."""
        return sum(self.base_radii) / math.cos(self.pressure_angle)

    @property
    def pitch_point(self) -> float:
        """The position of the pitch point."""
        return self._tip_roll(1) - self.base_radii[1] * math.tan(self.pressure_angle)

    @property
    def path_length(self) -> float:
        """The length of the line of action between the tip circles."""
        return self._tip_roll(0) + self._tip_roll(1) - self.center_distance * math.sin(self.pressure_angle)

    @property
    def interferes(self) -> bool:
        """Whether a tip reaches past the mate's base circle, where there is no involute."""
        return max(self._tip_roll(0), self._tip_roll(1)) > self.center_distance * math.sin(self.pressure_angle)

    def flank(self, position: Floats) -> tuple[Points, Points]:
        """The driver's point that touches at each position, and its outward normal. The pitch point is on +y."""
        base, pitch_roll = self.base_radii[0], math.tan(self.pressure_angle)
        roll = pitch_roll + (position - self.pitch_point) / base
        normal = np.exp(1j * (self.pressure_angle + roll - pitch_roll))
        return base * (1j + roll) * normal, normal

    def corner_gap(self, gear: int, beyond: Floats) -> Floats:
        """The gap between the tip corner of `gear` and the mate's flank, at distances `beyond` the end of the path."""
        base, tip, mate_base = self.base_radii[gear], self.tip_radii[gear], self.base_radii[1 - gear]
        distance, working = self.center_distance, self.pressure_angle
        roll = self._tip_roll(gear) + beyond
        turn = (beyond / base) - working + math.acos(base / tip)
        across, along = tip * np.sin(turn), distance - tip * np.cos(turn)
        angle = np.arccos(np.minimum(1.0, mate_base / np.hypot(across, along)))
        flank = mate_base * (working + np.tan(angle) - angle - np.arctan2(across, along))
        return np.asarray(flank - (distance * math.sin(working) - roll))

    def pair(self, stiffness: float, drop: float, corner_reach: float) -> ToothPair:
        """The unrelieved pair, which exists for `corner_reach` beyond both ends of the path.

        Its stiffness falls along a parabola, by the share `drop` from the middle of the path to its ends.
        """
        length = self.path_length

        def gap(position: Floats) -> Floats:
            before, after = np.maximum(-position, 0.0), np.maximum(position - length, 0.0)
            return np.where(before > 0, self.corner_gap(1, before), np.where(after > 0, self.corner_gap(0, after), 0))

        return ToothPair(
            np.unique([-corner_reach, 0.0, length, length + corner_reach]),
            gap,
            lambda position: stiffness * (1 - drop * np.minimum(1.0, (2 * position / length - 1) ** 2)),
        )

    def _tip_roll(self, gear: int) -> float:
        return math.sqrt(self.tip_radii[gear] ** 2 - self.base_radii[gear] ** 2)
