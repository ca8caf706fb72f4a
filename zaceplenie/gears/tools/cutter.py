"""A tool's tooth, ready to cut: its sides, made thicker for backlash or thinner to leave stock."""

from __future__ import annotations

import cmath
import math
from abc import ABC, abstractmethod

import numpy as np
from attrs import evolve, frozen

from primitives import Arc, Curve, Kink, Line, Placement, Profile, ToothedRing, tolerances
from primitives.plane import Floats, Points
from primitives.ring import TOOTH_AXIS
from primitives.roles import with_coordinate, with_roles
from primitives.stretching import stretched
from zaceplenie.findings import fault

_RACK_TEETH = 9
_CLEAR = 1e-6
"""A root land that stays above the blank by less than this share of the depth may still touch it."""


class Datum(ABC):
    """The line or circle along which a tool's teeth repeat."""

    @abstractmethod
    def height(self, points: Points) -> Floats:
        """A level that rises from the tool's tip to its root, as the gear's does from root to tip."""

    @abstractmethod
    def aside(self, point: complex) -> float:
        """How far along the datum a point of the first side lies from the tooth's axis."""

    @abstractmethod
    def sideways(self, distance: float) -> Placement:
        """The move of the first side away from the axis."""

    @abstractmethod
    def land(self, start: complex, distance: float) -> Curve:
        """A level stretch from a point towards the axis."""

    @abstractmethod
    def level_heading(self, point: complex) -> complex:
        """The tangent of such a land."""


@frozen
class DatumLine(Datum):
    """A rack's datum line: the x axis, with the body above."""

    def height(self, points: Points) -> Floats:
        return points.imag

    def aside(self, point: complex) -> float:
        return point.real

    def sideways(self, distance: float) -> Placement:
        return Placement.shift(distance)

    def land(self, start: complex, distance: float) -> Curve:
        return Line(start, start - distance)

    def level_heading(self, point: complex) -> complex:
        return -1


@frozen
class ReferenceCircle(Datum):
    """A shaper's reference circle."""

    radius: float

    def height(self, points: Points) -> Floats:
        return -np.abs(points)

    def aside(self, point: complex) -> float:
        return self.radius * cmath.phase(-1j * point)

    def sideways(self, distance: float) -> Placement:
        return Placement.rotation(distance / self.radius)

    def land(self, start: complex, distance: float) -> Curve:
        return Arc.about(0j, abs(start), cmath.phase(start), cmath.phase(start) - distance / self.radius)

    def level_heading(self, point: complex) -> complex:
        return -1j * point / abs(point)


@frozen(eq=False)
class Cutter:
    """A tool's tooth on the y axis, by its `sides`, each walked from the tool's root to its tip.

    The first side cuts the first flank met along the gear's outline. The second, if it differs, is held as its
    mirror image, so that both are treated alike. Curves are labelled by what they cut: the tip land is "root".
    """

    sides: tuple[tuple[Curve, ...], ...]
    datum: Datum

    @classmethod
    def of(cls, sides: tuple[Profile, ...], datum: Datum) -> Cutter:
        """The cutter with its corners made explicit, and a role for every curve that has none."""
        labelled = []
        for side in sides:
            curves = list(side.with_kinks().unit)
            # Where the sides meet in a point, each owns half of that corner.
            corner = cmath.phase(curves[-1].end_tangent / datum.level_heading(side.end))
            if corner > tolerances.SMOOTH:
                curves.append(Kink(side.end, cmath.phase(curves[-1].end_tangent), corner).named("fillet"))
            labelled.append(tuple(with_roles(curves[::-1], datum.height)[::-1]))
        return cls(tuple(labelled), datum)

    @property
    def tip(self) -> complex:
        """The point that cuts deepest."""
        return self.sides[0][-1].end

    def thickened(self, amount: float) -> Cutter:
        """The tooth made thicker along the datum, or thinner, with the same height and pitch."""
        if amount == 0:
            return self
        return evolve(self, sides=tuple(self._moved(side, amount / 2) for side in self.sides))

    def stretched(self, factor: float) -> Cutter:
        """A rack's tooth in a slanting section, which is wider by this factor and as high."""
        if factor == 1:
            return self
        return evolve(self, sides=tuple(stretched(Profile(side), factor).unit for side in self.sides))

    def side_below(self, which: int, depth: float) -> Profile:
        """The first side (0) or the second (−1) where it belongs, without a root land that stays above `depth`.

        Each point has the coordinate of the gear's tooth that it cuts.
        """
        side = with_coordinate(self.sides[which], second=bool(which), downwards=True)
        top, bottom = self.datum.height(np.array([side[0].start, self.tip])).tolist()
        clear = side[0].label == "tip" and top - bottom > depth * (1 + _CLEAR)
        edge = Profile(side[1:] if clear else side)
        return edge.placed(TOOTH_AXIS) if which else edge

    def tooth(self) -> Profile:
        """Both sides as one profile, a pitch long."""
        return Profile([*self.sides[0], *Profile(self.sides[-1]).placed(TOOTH_AXIS).unit])

    def outline(self, transverse_module: float) -> Profile:
        """The whole of a shaper, or some teeth of a rack on either side of this one."""
        if isinstance(self.datum, ReferenceCircle):
            return ToothedRing(self.tooth(), round(2 * self.datum.radius / transverse_module)).outline
        first = self.tooth().placed(Placement.shift(_RACK_TEETH // 2 * math.pi * transverse_module))
        return first.repeated(Placement.shift(-math.pi * transverse_module), _RACK_TEETH)

    def _moved(self, side: tuple[Curve, ...], distance: float) -> tuple[Curve, ...]:
        first, *middle, last = (curve.placed(self.datum.sideways(distance)) for curve in side)
        if distance > 0:
            # The root land is shortened where it can; an overlap with the next tooth is harmless.
            share = distance / self._width(first) if first.label == "tip" else math.inf
            first = first.between(share, 1.0) if share < 1 else first
            return first, *middle, last, self.datum.land(last.end, distance).named("root")
        room = self._width(last) if last.label == "root" else 0.0
        if room < -distance * (1 - tolerances.JOIN):
            message = "the tool's tip land is too narrow to leave this much stock; use less, or a smaller tip radius"
            raise fault("tool_does_not_fit", message, "tip_radius")
        land = self.datum.land(side[0].start, -distance).named("tip")
        return land, first, *middle, *([last.between(0.0, 1 + distance / room)] if room > -distance else [])

    def _width(self, land: Curve) -> float:
        return abs(self.datum.aside(land.start) - self.datum.aside(land.end)) + 1e-300
