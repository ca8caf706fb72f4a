"""Joining loose curves, in any order and direction, into contours."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import evolve, frozen
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from primitives import Curve, Line, tolerances
from primitives.mending import with_ends
from primitives.plane import Indices, Points, as_xy


@frozen(eq=False, slots=False)
class Chain:
    """Curves that follow one another."""

    curves: tuple[Curve, ...]
    closed: bool = False
    fork: complex | None = None
    """An end at which more than one other curve goes on."""

    @property
    def start(self) -> complex:
        """The first point."""
        first = self.curves[0]
        return first.origin if isinstance(first, Line) else first.start

    @property
    def end(self) -> complex:
        """The last point."""
        last = self.curves[-1]
        return last.target if isinstance(last, Line) else last.end

    @cached_property
    def length(self) -> float:
        """The arc length."""
        return sum(curve.length for curve in self.curves)

    def reversed(self) -> "Chain":
        """The contour walked backwards, its lines still plain lines."""
        back = (Line(each.target, each.origin) if isinstance(each, Line) else each.reversed() for each in self.curves)
        return Chain(tuple(back)[::-1], self.closed, self.fork)


def contours_of(curves: Sequence[Curve], tolerance: float) -> tuple[list[Chain], int]:
    """The contours, longest first, with ends closer than `tolerance` joined; and how many curves were drawn twice."""
    pieces = [Chain((curve,)) for curve in curves]
    exact = min(tolerance, tolerances.JOIN * max(abs(piece.start) + piece.length for piece in pieces))
    single = _without_doubles(pieces, exact * 10)
    # What meets exactly is joined first, so that pieces shorter than the tolerance survive.
    contours = _joined(_joined(single, exact), tolerance)
    return sorted(contours, key=lambda contour: -contour.length), len(pieces) - len(single)


def _nodes(points: Points, tolerance: float) -> Indices:
    """The same number for points that lie within `tolerance` of each other."""
    unique, inverse = np.unique(points, return_inverse=True)
    pairs = KDTree(as_xy(unique)).query_pairs(tolerance, output_type="ndarray")
    graph = coo_array((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(unique.size, unique.size))
    nodes: Indices = connected_components(graph, directed=False)[1][inverse]
    return nodes


def _without_doubles(pieces: list[Chain], tolerance: float) -> list[Chain]:
    probes = [(piece.start, piece.end, _middle(piece.curves[0])) for piece in pieces]
    nodes = _nodes(np.array(probes, dtype=complex).ravel(), tolerance).reshape(-1, 3)
    nodes[:, :2].sort(axis=1)
    return [pieces[index] for index in np.sort(np.unique(nodes, axis=0, return_index=True)[1])]


def _middle(curve: Curve) -> complex:
    if isinstance(curve, Line):
        return (curve.origin + curve.target) / 2
    return complex(curve.trace(np.array([0.5])).point[0])


def _joined(pieces: list[Chain], tolerance: float) -> list[Chain]:
    pieces = [piece for piece in pieces if piece.length > tolerance]
    loops = [piece.closed or (abs(piece.end - piece.start) <= tolerance < piece.length / 4) for piece in pieces]
    found = [evolve(_closed(piece.curves), fork=piece.fork) for piece, loop in zip(pieces, loops, strict=True) if loop]
    pieces = [piece for piece, loop in zip(pieces, loops, strict=True) if not loop]
    if not pieces:
        return found
    # End 2k is the start of piece k, and 2k + 1 its end.
    ends = np.array([(piece.start, piece.end) for piece in pieces], dtype=complex).ravel()
    nodes = _nodes(ends, tolerance)
    meeting = np.bincount(nodes)[nodes]
    partner = np.where(meeting == 2, np.bincount(nodes, np.arange(ends.size))[nodes] - np.arange(ends.size), -1).astype(
        int
    )
    used = [False] * len(pieces)
    for first in [*np.flatnonzero(partner < 0).tolist(), *range(0, ends.size, 2)]:
        curves: list[Curve] = []
        end = last = first
        while end >= 0 and not used[end // 2]:
            used[end // 2] = True
            piece = pieces[end // 2].reversed() if end % 2 else pieces[end // 2]
            apart = bool(curves) and abs(ends[end] - ends[last]) > tolerances.JOIN * abs(ends[last])
            curves += with_ends(piece.curves, complex(ends[last]), piece.end) if apart else piece.curves
            last, end = end ^ 1, int(partner[end ^ 1])
        if curves:
            forks = [complex(ends[each]) for each in (first, last) if meeting[each] > 2]
            found.append(_closed(curves) if end >= 0 else Chain(tuple(curves), fork=next(iter(forks), None)))
    return found


def _closed(curves: Sequence[Curve]) -> Chain:
    contour = Chain(tuple(curves))
    if abs(contour.end - contour.start) > tolerances.JOIN * contour.length:
        chain = list(curves) if len(curves) > 1 else [curves[0].between(0.0, 0.5), curves[0].between(0.5, 1.0)]
        return Chain(tuple(with_ends(chain, contour.start, contour.start)), closed=True)
    return Chain(tuple(curves), closed=True)
