"""The paths inside a two-parameter family along which the tool may generate a branch of the envelope.

There the normal speed is zero in both parameters at once. Each such path is an ordinary move for the one solver.
The tool's reach is stationary across it, so an error in the path enters the outline only as its square.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

import numpy as np
from attrs import frozen

from primitives import Curve, Profile
from primitives.plane import Floats, Mask, Points, cross
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.envelope import ToolPoints
from zaceplenie.meshing.family import Course, Family
from zaceplenie.meshing.intervals import smooth_intervals

_LEAST_PLACES, _LEAST_STEPS, _MOST_STEPS = 13, 24, 600
_NODES = 33
_SETTLED, _USABLE = 1e-11, 1e-6
"""Steps in the unit cube: one that ends the iteration, and the largest last one whose square is still negligible."""
_INSET = 1e-9
"""The grid stops short of its borders by this share, for a normal speed that is zero all over one has no sign."""


def infeed_passes(tool: Profile, family: Family) -> list[Pass]:
    """The passes inside the family, each with the one tool segment that cuts along it."""
    middle = (family.first + family.last) / 2
    moves = family.at_level(middle.imag), family.at_time(middle.real)
    counts = [sum(each.times.size for each in smooth_intervals(move, tool.size)) // 4 for move in moves]
    time, level = (_shares(min(max(count, _LEAST_STEPS), _MOST_STEPS)) for count in counts)
    span = family.last - family.first
    values = (family.first + span.real * time[:, None] + 1j * span.imag * level).ravel()
    twists = _twists(family, values, span.real, tool.size) + 1j * _twists(family, values, 1j * span.imag, tool.size)
    passes: list[Pass] = []
    for _, edge in Pass(tool, moves).edges:
        place = _shares(max(_LEAST_PLACES, edge.polyline.parameter.size))
        trace = edge.trace(place)
        normals = np.stack([trace.normal.real, trace.normal.imag, cross(trace.point, trace.normal)], axis=1)
        search = _Search(edge, family, tool.size)
        for chain in _zero_chains((normals @ twists).reshape(place.size, time.size, level.size)):
            axes = zip(chain.T, (place, time, level), strict=True)
            nodes = np.stack([np.interp(index, np.arange(axis.size), axis) for index, axis in axes], axis=1)
            passes += search.passes(nodes)
    return passes


def _shares(count: int) -> Floats:
    # Slightly uneven, so that the roots of a symmetric motion miss the nodes.
    even = np.linspace(_INSET, 1 - _INSET, count)
    return even + 0.0137 * even * (1 - even) * (1.3 - even)


def _twists(family: Family, values: Points, rate: complex, reach: float) -> Floats:
    pose = family.pose(Course(values, rate))
    velocity = pose.velocity * np.exp(-1j * pose.angle)
    twists = np.stack([velocity.real, velocity.imag, pose.spin])
    scaled: Floats = twists / ((np.abs(velocity) + np.abs(pose.spin) * reach).max() + 1e-300)
    return scaled


def _zero_chains(field: Points) -> Iterator[Floats]:
    """The lines on which a complex field over a grid is zero, as chains of fractional indices."""
    points: list[Floats] = []
    cubes = defaultdict(list)
    for axis in range(3):
        for point in _face_zeros(field, axis):
            corner = np.floor(point).astype(int)
            for behind in (0, 1):
                cubes[tuple(corner - behind * (np.arange(3) == axis))].append(len(points))
            points.append(point)
    links: dict[int, list[int]] = {index: [] for index in range(len(points))}
    for members in cubes.values():
        while len(members) > 1:
            one = members.pop()
            other = min(members, key=lambda index, one=one: float(np.abs(points[index] - points[one]).sum()))  # type: ignore[misc]
            members.remove(other)
            links[one].append(other)
            links[other].append(one)
    # Open chains first, from an end; what is left are loops.
    for start in sorted(links, key=lambda index: len(links[index])):
        chain = [start]
        while links[chain[-1]]:
            chain.append(links[chain[-1]].pop())
            links[chain[-1]].remove(chain[-2])
        if len(chain) > 1:
            yield np.array([points[index] for index in chain])


def _face_zeros(field: Points, axis: int) -> Floats:
    """Where the field, taken as linear on two triangles a face, is zero on the faces square to one axis."""
    planes = np.moveaxis(field, axis, 0)
    low, across, along, high = planes[:, :-1, :-1], planes[:, 1:, :-1], planes[:, :-1, 1:], planes[:, 1:, 1:]
    signs = (planes.real > 0) + 2 * (planes.imag > 0).astype(np.int8)
    origin = signs[:, :-1, :-1]
    mixed = np.nonzero(((origin ^ signs[:, 1:, :-1]) | (origin ^ signs[:, :-1, 1:]) | (origin ^ signs[:, 1:, 1:])) == 3)
    found = []
    for corner, sense, flipped in ((low, 1, 0), (high, -1, 1)):
        first, second = (along, across) if flipped else (across, along)
        first, second, value = first[mixed] - corner[mixed], second[mixed] - corner[mixed], corner[mixed]
        area = cross(first, second)
        sound = np.abs(area) > 1e-9 * (np.abs(first) + np.abs(second)) ** 2
        area = np.where(sound, area, 1.0)
        one, other = cross(second, value) / area, cross(value, first) / area
        hit = sound & (one >= 0) & (other >= 0) & (one + other < 1)
        shares = np.stack([0 * one, flipped + sense * one, flipped + sense * other], axis=1).clip(0, 1 - 1e-12)
        found.append((np.stack(mixed, axis=1) + shares)[hit])
    return np.concatenate(found)[:, np.argsort([axis, *(each for each in range(3) if each != axis)])]


@frozen(eq=False)
class _Search:
    """One tool segment in the unit cube of its place, t and s."""

    edge: Curve
    family: Family
    reach: float

    def passes(self, rough: Floats) -> Iterator[Pass]:
        """The passes along a rough chain of roots, one for each stretch of it that can be made exact."""
        travelled = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(rough, axis=0), axis=1))])
        even = np.linspace(0, travelled[-1], max(_NODES, 2 * len(rough)))
        nodes, sound = self._polished(np.stack([np.interp(even, travelled, axis) for axis in rough.T], axis=1))
        for good, run in groupby(range(len(nodes)), key=sound.__getitem__):
            if good and len(chosen := nodes[list(run)]) > 1:
                yield self._pass(chosen)

    def _values(self, nodes: Floats) -> Points:
        span = self.family.last - self.family.first
        values: Points = self.family.first + span.real * nodes[:, 1] + 1j * span.imag * nodes[:, 2]
        return values

    def _normal_speeds(self, nodes: Floats) -> Floats:
        span, tool = self.family.last - self.family.first, self.edge.trace(nodes[:, 0])
        poses = (self.family.pose(Course(self._values(nodes), rate)) for rate in (span.real, 1j * span.imag))
        return (
            np.stack([ToolPoints.of(nodes[:, 0], nodes[:, 1], tool, pose).normal_speed for pose in poses], axis=1)
            / self.reach
        )

    def _polished(self, nodes: Floats) -> tuple[Floats, Mask]:
        """The nearest roots, by Gauss-Newton, and which have converged. An end on a border of the cube stays there."""
        free = np.ones(nodes.shape)
        for end in (0, -1):
            axis = np.argmax(np.abs(nodes[end] - 0.5))
            if abs(nodes[end, axis] - 0.5) > 0.5 - 2 * _INSET:
                nodes[end, axis], free[end, axis] = round(nodes[end, axis]), 0
        for _ in range(8):
            nudges = np.where(nodes > 0.5, -1e-7, 1e-7)
            trials = np.concatenate([nodes, *(nodes + nudges * axis for axis in np.eye(3))])
            speeds, *beside = self._normal_speeds(trials).reshape(4, -1, 2)
            slopes = np.stack([each - speeds for each in beside], axis=2) * (free / nudges)[:, None, :]
            steps = (np.linalg.pinv(slopes, rcond=1e-10) @ speeds[..., None])[..., 0]
            nodes = (nodes - steps.clip(-0.02, 0.02)).clip(0, 1)
            if np.abs(steps).max() < _SETTLED:
                break
        return nodes, np.abs(steps).max(axis=1) < _USABLE

    def _pass(self, nodes: Floats) -> Pass:
        from scipy.interpolate import make_interp_spline

        travelled = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(nodes, axis=0), axis=1) + 1e-12)])
        spline = make_interp_spline(travelled / travelled[-1], self._values(nodes), k=min(3, len(nodes) - 1))
        move = self.family.along(
            0.0, 1.0, lambda time: Course(*(np.asarray(spline(time, order)) for order in range(3)))
        )
        return Pass(Profile([self.edge]), (move,))
