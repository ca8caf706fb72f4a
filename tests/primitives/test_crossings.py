"""Crossings of curves and of profiles, against closed forms and shapely."""

import math

import numpy as np
import pytest
import shapely

from primitives import Arc, Ellipse, Line, Pen, Profile, crossing_points, nearest, self_crossings
from primitives.crossings import crossings
from tests.support.shapes import SHAPES, anywhere, twin

CIRCLE = Profile.circle(1)


@pytest.mark.parametrize("depth", [0.5, 1e-4, 1e-9])
def test_a_line_cuts_a_circle_however_shallowly(depth):
    half = math.sqrt(depth * (2 - depth))
    leaving, entering = crossings(Line(-2 + (1 - depth) * 1j, 3 + (1 - depth) * 1j), Arc.about(0, 1, 3, 0.1))
    assert (leaving.point.real, entering.point.real) == pytest.approx((-half, half), abs=1e-10)
    assert (leaving.first, entering.second) == pytest.approx(((2 - half) / 5, (3 - math.acos(half)) / 2.9), abs=1e-10)
    assert (leaving.entering, entering.entering) == (False, True)


def test_two_ellipses_cross_four_times():
    points = crossing_points(Ellipse(0, 2, 1j), Ellipse(0, 1, 2j))
    assert points == pytest.approx(np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j]) * math.sqrt(0.8), abs=1e-11)


@pytest.mark.parametrize(
    ("other", "points"),
    [
        (Line(1j - 1, 1j + 1), []),
        (Line(1 - 1j, 1 + 1j), []),
        (Profile.circle(2, centre=-1), []),
        (Arc.about(0, 1, 1, -1), []),
        (CIRCLE, []),
        (Line(-2, 2), [1, -1]),
        (Line(0, 1j), [1j]),
        (Pen(0.5 + 0.5j).polyline([1, 2 + 1j]).profile(), [1]),
        (Pen(0.5 - 0.5j).arc(-0.5, turn=math.pi / 2).arc(0.5, turn=1).profile(), [1]),
    ],
    ids=["touch", "touch at the seam", "inner touch", "along", "itself", "seam", "ends on it", "corner", "tangent S"],
)
def test_joints_count_once_and_smooth_touches_not_at_all(other, points):
    assert crossing_points(CIRCLE, other) == pytest.approx(points, abs=1e-9)
    assert len(crossing_points(other, CIRCLE)) == len(points)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", SHAPES)
def test_crossings_are_shapelys_and_lie_on_both(shape, seed):
    random = np.random.default_rng(seed)
    one, other = anywhere(shape, random), anywhere(SHAPES[random.integers(len(SHAPES))], random)
    points = crossing_points(one, other)
    assert len(points) == len(shapely.get_coordinates(twin(one).intersection(twin(other))))
    for profile in one, other:
        assert nearest(profile, points).distance == pytest.approx(0, abs=1e-9)
    assert not self_crossings(one)


def test_a_loop_crosses_itself():
    assert self_crossings(Pen(-2).line(2).arc(1, turn=1.5 * math.pi).line(3).profile()) == pytest.approx([-1])
