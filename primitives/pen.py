"""A pen that chains segments: each starts where the last ended, with its tangent."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Literal

import numpy as np
from attrs import evolve, frozen
from numpy.typing import ArrayLike

from primitives import tolerances
from primitives.arc import Arc, Kink
from primitives.curve import Curve
from primitives.ellipse import Ellipse
from primitives.errors import GeometryError
from primitives.facets import parameter_at_turn
from primitives.form import MOST_TURN, Form, Spiral
from primitives.involute import Circle
from primitives.line import Line
from primitives.profile import Profile
from primitives.until import Until, describe

_SEARCHED_TURN = 2 * math.tau
_SEARCHED_GROWTH = 1e6


@frozen(eq=False)
class Pen:
    """A place and a heading, and the curves drawn so far. Every method returns a new pen.

    Positive radii and kinks are convex, whichever side the `body` is on. A segment ends by exactly one of
    `length`, `turn` (always positive) and `until`.

    >>> pen = Pen(0).line(3).kink(math.pi / 2).line(until=Until(y=-1)).arc(1, turn=math.pi / 2)
    >>> complex(np.round(pen.position, 9)), round(pen.profile().length, 4)
    ((2-2j), 5.5708)
    """

    position: complex = 0j
    heading: float = 0.0
    body: Literal["right", "left"] = "right"
    curves: tuple[Curve, ...] = ()
    """In the order and direction of the walk."""

    def profile(self) -> Profile:
        """What was drawn. With the body on the left it runs backwards, as a profile's body is on its right."""
        return Profile(self.curves) if self.body == "right" else Profile(self.curves).reversed()

    @property
    def side(self) -> int:
        """1 with the body on the right, −1 with it on the left."""
        return 1 if self.body == "right" else -1

    def draw(self, curves: Iterable[Curve]) -> Pen:
        """Go along curves that lie in place already; where the first leaves at an angle, there is a kink."""
        curves = tuple(curves)
        gap = abs(curves[0].start - self.position)
        if self.curves and gap > tolerances.GAP * max(abs(self.position), curves[0].polyline.size):
            ends = f"{describe(self.position)} to {describe(curves[0].start)}"
            raise GeometryError(f"there is a gap of {gap:.6g} before this segment, from {ends}")
        pen = self.face(cmath.phase(curves[0].start_tangent)) if self.curves else self
        return Pen(curves[-1].end, cmath.phase(curves[-1].end_tangent), self.body, pen.curves + curves)

    def kink(self, angle: float) -> Pen:
        """Turn on the spot."""
        if abs(angle) > math.pi + tolerances.SMOOTH:
            raise GeometryError("a kink turns by at most 180° either way", "angle")
        kinks = (Kink(self.position, self.heading, self.side * angle),) if abs(angle) > tolerances.SMOOTH else ()
        return Pen(self.position, self.heading - self.side * angle, self.body, self.curves + kinks)

    def face(self, heading: float) -> Pen:
        """Turn on the spot to a heading, the shorter way."""
        return self.kink(self.side * math.remainder(self.heading - heading, math.tau))

    def line(self, length: float | None = None, *, until: Until | None = None) -> Pen:
        """Go straight on."""
        _one_end(length=length, until=until)
        along = cmath.rect(1.0, self.heading)
        target = self.position + along * (until.along(self.position, along) if until else length or 0.0)
        return Pen(target, self.heading, self.body, (*self.curves, Line(self.position, target)))

    def polyline(self, corners: ArrayLike) -> Pen:
        """Go straight to each of the corners in turn.

        >>> Pen(0).polyline([3, 3 - 4j, 0]).profile().closed
        True
        """
        chain = [self.position, *np.asarray(corners, dtype=complex).ravel().tolist()]
        lines = [Line(*ends) for ends in pairwise(chain) if ends[0] != ends[1]]
        if not lines:
            raise GeometryError(f"there is no corner other than the start, {describe(self.position)}", "corners")
        return self.draw(lines)

    def arc(
        self, radius: float, *, length: float | None = None, turn: float | None = None, until: Until | None = None
    ) -> Pen:
        """Go round a circle."""
        _one_end(length=length, turn=turn, until=until)
        if until:
            turn = math.tau * until.on(Arc(self.position, self.heading, self.side * radius, math.tau))
        elif length is not None:
            turn = length / abs(radius) if radius else 1.0
        arc = Arc(self.position, self.heading, self.side * radius, turn or 0.0)
        if arc.turn > MOST_TURN:
            raise GeometryError("the arc winds round more than 100 times", "turn" if length is None else "length")
        turning = -math.copysign(arc.turn, arc.radius)
        chord = cmath.rect(2 * abs(radius) * math.sin(arc.turn / 2), self.heading + turning / 2)
        return Pen(self.position + chord, self.heading + turning, self.body, (*self.curves, arc))

    def arc_to(self, target: complex, through: complex | None = None) -> Pen:
        """Go round a circle to a point: along the heading or, after a kink, `through` another point.

        >>> round(Pen(0).arc_to(2 - 2j).curves[0].radius, 9), round(Pen(0).arc_to(2, through=1 + 1j).heading, 4)
        (2.0, -1.5708)
        """
        chord, pen = target - self.position, self
        least = tolerances.JOIN * max(abs(target), abs(self.position))
        if abs(chord) <= least:
            raise GeometryError(f"the arc starts at {describe(target)} already; end a whole circle by its turn", "to")
        if through is not None:
            if min(abs(through - self.position), abs(target - through)) <= least:
                raise GeometryError("an arc needs three different points; take one between its ends", "through")
            heading = cmath.phase((through - self.position) * chord / (target - through))
            pen = self.face(heading) if self.curves else evolve(self, heading=heading)
        half_turn = cmath.phase(chord * cmath.rect(1.0, -pen.heading))
        if abs(math.sin(half_turn)) <= tolerances.SMOOTH:
            cause = "the arc's end lies on its tangent" if through is None else "the three points lie in a row"
            raise GeometryError(f"{cause}, so no circle fits; use a line", "to" if through is None else "through")
        return pen.arc(-self.side * abs(chord) / (2 * math.sin(half_turn)), turn=2 * abs(half_turn))

    def polyarc(self, radii: ArrayLike, lengths: ArrayLike, kinks: ArrayLike = 0.0) -> Pen:
        """Go round arcs, each followed by its kink. An infinite radius is a line, and a length of 0 is skipped.

        >>> Pen(0).polyarc([1, 2, math.inf], lengths=0.5).heading
        -0.75
        """
        pen, curves = self, list(self.curves)
        for radius, length, kink in np.column_stack(np.broadcast_arrays(radii, lengths, kinks)).tolist():
            pen = evolve(pen, curves=())
            if length < 0:
                raise GeometryError(f"a length cannot be negative, and one here is {length:.6g}", "length")
            if length > 0:
                pen = pen.line(length) if math.isinf(radius) else pen.arc(radius, length=length)
            pen = pen.kink(kink)
            curves += pen.curves
        return evolve(pen, curves=tuple(curves))

    def follow(
        self,
        form: Form,
        *,
        length: float | None = None,
        turn: float | None = None,
        until: Until | None = None,
        reference: float = 0.0,
    ) -> Pen:
        """Go along a form whose reference point lies the arc length `reference` ahead.

        >>> from primitives import Involute
        >>> complex(np.round(Pen(0).follow(Involute.of(2, [0.5]), length=1.5).position, 6))
        (1.390857-0.488775j)
        """
        if isinstance(form, Circle):
            return self.arc(form.radius, length=length, turn=turn, until=until)
        _one_end(length=length, turn=turn, until=until)
        form = evolve(form, convex=form.convex == (self.body == "right"))
        first = form.turn_at(-reference, "reference")
        back = complex(form.chord(np.array([first]))[0])
        heading = self.heading + (first if form.convex else -first)
        origin = self.position - cmath.rect(1.0, heading) * (back.conjugate() if form.convex else back)
        if until:
            turns = np.linspace(first, min(form.reach[1], _SEARCHED_TURN), 257)
            with np.errstate(over="ignore"):
                turns = turns[form.size(turns) <= _SEARCHED_GROWTH * max(map(abs, form.derivatives))]
            turn = (turns[-1] - first) * until.on(Spiral(form, origin, heading, first, turns[-1]))
        last = first + (turn or 0.0) if length is None else form.turn_at(length - reference)
        return self.draw([Spiral(form, origin, heading, first, last)])

    def ellipse(
        self,
        semi_axes: tuple[float, float],
        *,
        tilt: float = 0.0,
        convex: bool = True,
        length: float | None = None,
        turn: float | None = None,
        until: Until | None = None,
    ) -> Pen:
        """Go round an ellipse whose first axis lies at the heading `tilt`.

        >>> complex(np.round(Pen(0).ellipse((3, 2), turn=math.pi / 2).position, 9))
        (3-2j)
        """
        _one_end(length=length, turn=turn, until=until)
        whole = Ellipse.leaving(self.position, self.heading, semi_axes, tilt, convex == (self.body == "right"))
        if until:
            share = until.on(whole)
        elif turn is not None:
            if turn > math.tau + tolerances.JOIN:
                raise GeometryError("an ellipse closes after a turn of 360°; turn no further", "turn")
            share = parameter_at_turn(whole, np.array([turn]))[0]
        else:
            if (length or 0.0) > whole.length * (1 + tolerances.JOIN):
                raise GeometryError(f"the ellipse closes after a length of {whole.length:.9g}; go no further", "length")
            share = whole.parameter_at(np.array([length]))[0]
        return self.draw([evolve(whole, last=whole.first + math.tau * float(share))])


def _one_end(**ends: float | Until | None) -> None:
    given = [name for name, value in ends.items() if value is not None]
    if len(given) != 1:
        problem = f"not by both {given[0]} and {given[1]}" if given else "and none is given"
        raise GeometryError(f"a segment ends by one of {', '.join(ends)}, {problem}", given[1] if given else "")
    value = ends[given[0]]
    if not isinstance(value, Until) and not (value or 0.0) > 0:
        raise GeometryError(f"a segment's {given[0]} is positive; a radius's sign says which way it bends", given[0])
