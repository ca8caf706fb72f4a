"""Nearest points and their side, against closed forms and shapely."""

import math

import numpy as np
import pytest
import shapely

from primitives import Ellipse, GeometryError, Involute, Line, Pen, Profile, nearest
from tests.support.shapes import FINE, SHAPES, anywhere, spots, twin


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", SHAPES)
def test_distance_and_side_are_shapelys(shape, seed):
    random = np.random.default_rng(seed)
    profile, points = anywhere(shape, random), random.uniform(-7, 7, (100, 2)) @ [1, 1j]
    ring = twin(profile)
    side = np.where(shapely.contains(shapely.Polygon(ring), spots(points)), -1, 1)
    for each in profile, profile.with_kinks():
        foot = nearest(each, points)
        assert foot.distance == pytest.approx(side * shapely.distance(ring, spots(points)), abs=FINE)
        assert each.trace(foot.segment, foot.parameter).point == pytest.approx(foot.point)


def test_inside_an_ellipse_the_foot_leaves_the_axis():
    foot = nearest(Ellipse(0, 5, -3j), [2, 4])
    assert foot.point.real == pytest.approx([2 * 25 / 16, 5])
    assert foot.distance == pytest.approx([-3 * math.sqrt(1 - 4 / 16), -1])


def test_a_foot_that_hides_just_after_a_cusp():
    flank = Pen(10, 0).follow(Involute.unwound(10, convex=False), turn=1).profile()
    points = 10 - 1e-9 + 1j * np.linspace(0.05, 0.5, 10)
    along = np.arccos(10 / np.abs(points))
    # Involutes of one circle are parallel, and lie apart by the arc between their feet.
    apart = 10 * (np.angle(points) + along - np.tan(along))
    assert nearest(flank, points).distance == pytest.approx(apart, abs=1e-10)


def test_ends_centres_and_no_points():
    assert nearest(Line(0, 1), [4 + 4j, -3 - 4j]).distance == pytest.approx([5, -5])
    assert nearest(Profile.circle(2), 0).distance == pytest.approx([-2])
    assert nearest(Profile.circle(2), []).distance.size == 0
    with pytest.raises(GeometryError, match="finite"):
        nearest(Line(0, 1), math.nan)
