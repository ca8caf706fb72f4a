"""Motions with a second parameter, such as an infeed: the tool takes every position of a rectangle of (t, s)."""

from collections.abc import Callable
from typing import NamedTuple

from attrs import field, frozen

from primitives.plane import Floats, Points
from zaceplenie.meshing.motion import Linkage, Pose


class Course(NamedTuple):
    """Values of the two parameters, as t + is, with their first and second derivatives along some path."""

    value: Points
    rate: Points | complex
    bend: Points | complex = 0j


@frozen(eq=False)
class Family:
    """A tool and a part whose poses depend smoothly on t and s between the corners `first` and `last`."""

    first: complex
    last: complex
    tool: Callable[[Course], Pose]
    part: Callable[[Course], Pose]
    knots: tuple[float, ...] = ()
    """Values of t between which the motion hides no feature."""

    def pose(self, course: Course) -> Pose:
        """The tool in the part's frame."""
        return self.tool(course).seen_from(self.part(course))

    def along(self, start: float, end: float, path: Callable[[Floats], Course], stationary: bool = True) -> Linkage:
        """The one-parameter motion along a path."""
        links = (lambda time: self.tool(path(time))), (lambda time: self.part(path(time)))
        return FamilyMove(start, end, *links, family=self, path=path, stationary=stationary)

    def at_level(self, level: float) -> Linkage:
        """The motion in t at one value of s."""
        move = self.along(self.first.real, self.last.real, lambda time: Course(time + 1j * level, 1 + 0j))
        return Linkage(move.start, move.end, move.tool, move.part, self.knots)

    def at_time(self, time: float) -> Linkage:
        """The motion in s at one value of t."""
        return self.along(self.first.imag, self.last.imag, lambda level: Course(time + 1j * level, 1j), False)


@frozen(eq=False)
class FamilyMove(Linkage):
    """A move along a path through a family, whose time is the path's own parameter."""

    family: Family = field(kw_only=True)
    path: Callable[[Floats], Course] = field(kw_only=True)
    stationary: bool = field(kw_only=True)
    """Whether the meshing equation holds in t too where it cuts. At an end of t it does not."""
