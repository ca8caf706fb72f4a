"""The contours of the one piece that an arrangement leaves standing round a point, checked before they are returned."""

import numpy as np

from primitives import tolerances
from primitives.arrangement import Arrangement, Place
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.nearest import nearest
from primitives.plane import Points
from primitives.profile import Profile
from primitives.slicing import rejoined, simple_loops

_SOMEWHERE = np.array([0.47])
"""A parameter at which no symmetry puts a corner or a point of tangency."""


class InTheWaste(GeometryError):
    """The point lies in no piece."""

    def __init__(self) -> None:
        super().__init__("the point lies in the waste or on its edge")


class UnsoundEdge(GeometryError):
    """What was walked is not the edge of one piece."""

    def __init__(self, point: complex) -> None:
        super().__init__(f"the outline cannot be followed near x = {point.real:.6g}, y = {point.imag:.6g}")


def contours_round(arrangement: Arrangement, point: complex) -> list[Profile]:
    """The closed contours of the piece that holds `point`. They may touch each other.

    Each walk has come back to its start, each contour has the point on its body's side, and each has the contours of
    all other walks there too, so that none is there twice. Otherwise `UnsoundEdge` is raised.
    """
    middles = np.array([curve.trace(_SOMEWHERE).point[0] for curve in arrangement.curves])
    unmet, margin = np.arange(len(arrangement.curves)), tolerances.GAP * arrangement.size
    contours: list[Profile] = []
    witnesses: Points = np.array([point])
    while unmet.size:
        start, facing = arrangement.seen_from(point, unmet.tolist())
        if not facing and not contours:
            raise InTheWaste
        loops = _loops_through(arrangement, start)
        for loop in loops:
            distance = nearest(loop, np.append(witnesses, middles[unmet])).distance
            if distance[0] >= 0 or (distance[1 : witnesses.size] >= -tolerances.NOISE * arrangement.size).any():
                raise UnsoundEdge(start.point)
            # A curve that the edge did not meet lies wholly on one side of it.
            unmet = unmet[(distance[witnesses.size :] < -margin) & (unmet != start.curve)]
        contours += loops
        if unmet.size:
            witnesses = np.append(witnesses, [_witness(loop) for loop in loops])
    return contours


def _loops_through(arrangement: Arrangement, start: Place) -> list[Profile]:
    """The edge through a place, in several contours if it touches itself."""
    edge, margin = arrangement.walk(start, finish=start.point), tolerances.GAP * arrangement.size
    if not edge or max(abs(edge[0].start - start.point), abs(edge[-1].end - start.point)) > margin:
        raise UnsoundEdge(start.point)
    return [_without_seam(rejoined(loop)) for loop in simple_loops(edge, 10 * tolerances.JOIN * arrangement.size)]


def _without_seam(loop: list[Curve]) -> Profile:
    return Profile(rejoined([loop[-1], *loop[:-1]]))


def _witness(contour: Profile) -> complex:
    """A point that stands for a contour."""
    longest = max(contour.unit, key=lambda curve: curve.polyline.reach.sum())
    return complex(longest.trace(_SOMEWHERE).point.item())
