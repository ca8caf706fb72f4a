"""The solver for Python: profiles in, profiles out, with a motion given as plain functions of time."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from attrs import evolve, frozen
from numpy.typing import ArrayLike

from primitives import Curve, Profile
from primitives.plane import Floats
from zaceplenie.findings import fault, within
from zaceplenie.meshing import solver
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.chebyshev import ChebyshevPiece, TooRoughError, chebyshev_pieces, joint
from zaceplenie.meshing.motion import Move, Pose

LinkFunction = Callable[[Floats], tuple[ArrayLike, ArrayLike]]

_LINKS = ("tool", "part")
_ACCURACIES = (4e-14, 4e-12, 4e-10)
"""Shares of a coordinate's size. A function with more rounding in it than the first is followed to the next."""
_LEAST_SIZES = np.ones(6)
_LEAP = 1000
"""A change of position by this many times the accuracy, in no time, is a leap."""
_SMOOTH = np.array([[1e5], [1e8]])
"""The series' own errors in velocity and acceleration stay below these multiples of their accuracy."""
_RETURNS = "return the link's origin as x + iy, and its angle in radians"


@frozen
class Motion:
    """How a tool and a part move in the fixed frame while the time `t` runs from one value to another.

    Each link is a function of an array of times. It returns the link's origin as x + iy in mm, and its angle in
    radians, each as an array like the times or as one number. A link that is left out stands still. Velocity may
    jump, and position may not. No derivative is needed.
    """

    t: tuple[float, float]
    tool: LinkFunction | None = None
    part: LinkFunction | None = None

    def __attrs_post_init__(self) -> None:
        ends = np.asarray(self.t)
        if ends.shape != (2,) or ends.dtype.kind not in "iuf" or not np.isfinite(ends).all() or ends[0] == ends[1]:
            raise fault("motion", f"give the first and the last time, such as (0, 6.28), and not {self.t!r}", "t")
        for name in _LINKS:
            if not (getattr(self, name) is None or callable(getattr(self, name))):
                raise fault("motion", f"give a function of an array of times, which is to {_RETURNS}", name)

    @classmethod
    def rolling(cls, part_radius: float, tool_radius: float = math.inf) -> Motion:
        """One turn of the part, from −π to π, with the pitch point on +y. At time 0 neither link is turned.

        A rack's datum line is its y = 0, and a round tool has its origin on its axis. A negative radius is a ring's.
        """
        if not (math.isfinite(part_radius) and part_radius and abs(tool_radius) > 0):
            raise fault("motion", "the pitch radii must not be 0, and only the tool's may be infinite")
        if min(part_radius, tool_radius) < 0 <= part_radius + tool_radius or max(part_radius, tool_radius) < 0:
            raise fault("motion", "only a smaller circle rolls in a ring; give the ring the greater radius")
        pitch = abs(part_radius)

        def tool(time: Floats) -> tuple[ArrayLike, ArrayLike]:
            if math.isinf(tool_radius):
                return pitch * (1j - time), 0.0
            return 1j * pitch * (1 + tool_radius / part_radius), -time * part_radius / tool_radius

        return cls((-math.pi, math.pi), tool, lambda time: (0j, time))


def cut(
    tool: Profile | Curve,
    motion: Motion,
    blank: Profile | Sequence[Profile] | None = None,
    keep: complex | tuple[float, float] = 0,
) -> tuple[Profile, ...]:
    """What is left of the blank when the tool has moved past it, in the part's frame and in mm.

    Every profile has its material on the right. The result is the contours of the piece that holds the point `keep`,
    the one with the longest cut first. Without a blank the tool cuts the whole plane. What cannot be cut raises
    `SpecError`.
    """
    edges = list(blank) if isinstance(blank, Sequence) else [] if blank is None else [blank]
    if not isinstance(motion, Motion) or not all(isinstance(each, Profile | Curve) for each in (tool, *edges)):
        raise TypeError("cut takes a `primitives.Profile` as its tool and as its blank, and a `Motion`")
    point = complex(*keep) if isinstance(keep, Sequence) else complex(keep)
    if not cmath.isfinite(point):
        raise fault("not_a_number", "give a point of the part, as x + iy", "keep")
    with within(""):
        edges = [Profile.of(edge) for edge in edges]
        if not all(edge.closed for edge in edges):
            raise fault("open_profile", "a blank is closed, but this one ends away from its start", "blank")
        return solver.cut([Pass(Profile.of(tool), moves_of(motion))], edges, point)


@frozen(eq=False, slots=False)
class SeriesMove(Move):
    """A smooth stretch of a motion. Each piece has the x, y and angle of the tool and then of the part."""

    start: float
    end: float
    pieces: tuple[ChebyshevPiece, ...]

    @cached_property
    def _starts(self) -> Floats:
        return np.array([piece.start for piece in self.pieces[1:]])

    def pose(self, time: Floats) -> Pose:
        flat = time.ravel()
        owners, values = np.searchsorted(self._starts, flat), np.empty((3, flat.size, 6))
        for index in np.unique(owners):
            values[:, owners == index] = self.pieces[index].at(flat[owners == index])
        columns = np.moveaxis(values, 2, 0).reshape(2, 3, 3, *time.shape)
        tool, part = (Pose(*(x + 1j * y), *angle) for x, y, angle in columns)
        return tool.seen_from(part)


def moves_of(motion: Motion) -> tuple[SeriesMove, ...]:
    """The motion between one jump of its velocity or acceleration and the next, in the order of rising time."""
    start, end = sorted(map(float, motion.t))
    pieces, tolerance = _pieces(motion, start, end)
    breaks, runs = [start], [[pieces[0]]]
    for following in pieces[1:]:
        before = runs[-1][-1]
        after = _continuing(before, following, tolerance)
        time = joint(before, after, tolerance)
        width = min(before.end - before.start, after.end - after.start)
        gaps = np.abs(after.at(time) - before.at(time))[1:, 0] * np.array([[width], [width**2]])
        if (gaps > _SMOOTH * tolerance).any():
            breaks.append(time)
            runs.append([])
        runs[-1].append(after)
    return tuple(SeriesMove(*ends, tuple(run)) for ends, run in zip(pairwise([*breaks, end]), runs, strict=True))


def _pieces(motion: Motion, start: float, end: float) -> tuple[list[ChebyshevPiece], Floats]:
    def coordinates(times: Floats) -> Floats:
        return np.hstack([_coordinates(name, getattr(motion, name), times) for name in _LINKS])

    coordinates(np.linspace(start, end, 5))
    stopped = start
    for accuracy in _ACCURACIES:
        try:
            return chebyshev_pieces(coordinates, start, end, accuracy, _LEAST_SIZES)
        except TooRoughError as stop:
            stopped = stop.args[0]
    cause = "its speed has no bound, or it is noisy or has too many corners"
    raise fault("motion", f"the motion cannot be followed beyond t = {stopped:.6g}: {cause}; give a smoother one")


def _coordinates(name: str, link: LinkFunction | None, times: Floats) -> Floats:
    """The x, y and angle of a link, a row for each time."""
    if link is None:
        return np.zeros((times.size, 3))
    try:
        with np.errstate(all="ignore"):
            returned: Any = link(times.copy())
    except (TypeError, ValueError) as error:
        error.add_note(f"The `{name}` of a Motion is called with an array of times: use numpy's functions and `where`.")
        raise
    try:
        origin, angle = (np.asarray(each) for each in returned)
        fits = all(each.shape in ((), times.shape) for each in (origin, angle))
    except (TypeError, ValueError):
        fits = False
    if not fits or origin.dtype.kind not in "iufc" or angle.dtype.kind not in "iuf":
        message = f"the function gives the wrong shape or type; {_RETURNS}, each as one number or an array like t"
        raise fault("motion", message, name)
    rows = np.stack(np.broadcast_arrays(origin.real, origin.imag, angle, times)[:3], axis=1).astype(float)
    if not (finite := np.isfinite(rows).all(axis=1)).all():
        message = f"the function gives NaN or infinity at t = {times[~finite][0]:.6g}; leave that time out"
        raise fault("motion", message, name)
    return rows


def _continuing(before: ChebyshevPiece, after: ChebyshevPiece, tolerance: Floats) -> ChebyshevPiece:
    """The later piece without the whole turns by which its angles leap, as those from `np.angle` do."""
    leap = (after.at(after.start, 1) - before.at(before.end, 1)).ravel()
    turns = np.zeros(6)
    turns[2::3] = math.tau * np.round(leap[2::3] / math.tau)
    if (leaps := np.abs(leap - turns) > _LEAP * tolerance).any():
        message = f"the link leaps to another place at t = {after.start:.6g}; only its velocity may jump"
        raise fault("motion", message, _LINKS[int(leaps.argmax()) // 3])
    return evolve(after, terms=np.vstack([after.terms[0] - turns, after.terms[1:]]))
