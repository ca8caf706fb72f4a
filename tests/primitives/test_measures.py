"""Areas, bounds and radii, against closed forms and shapely."""

import math

import numpy as np
import pytest
import shapely

from primitives import Cycloid, Ellipse, GeometryError, Hypocycloid, Line, Pen, Placement, Profile, area, bounds
from primitives.measures import circle_crossings, radial_range
from tests.support.shapes import FINE, SHAPES, anywhere, twin


def test_classical_areas():
    assert area(Ellipse(7j, 5, -3j)) == pytest.approx(15 * math.pi, rel=1e-12)
    assert area(Profile.circle(2).reversed()) == pytest.approx(-4 * math.pi, rel=1e-12)
    arch = Pen(0, math.pi / 2).follow(Cycloid.rolled(2), turn=math.pi).polyline([0]).profile()
    assert area(arch) == pytest.approx(12 * math.pi, rel=1e-12)
    quarter = Pen(4, math.pi).follow(Hypocycloid.rolled(1, 4, convex=False), turn=math.pi / 2).profile()
    astroid = quarter.repeated(Placement.rotation(-math.pi / 2), 4).placed(Placement.shift(3 + 1j))
    assert area(astroid) == pytest.approx(6 * math.pi, rel=1e-12)


def test_the_box_of_a_tilted_ellipse():
    turn = np.exp(0.4j)
    half = np.hypot([5 * turn.real, 5 * turn.imag], [3 * turn.imag, 3 * turn.real])
    assert bounds(Ellipse(0, 5 * turn, 3j * turn)) == pytest.approx((*-half, *half), abs=1e-12)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", SHAPES)
def test_measures_are_shapelys(shape, seed):
    profile = anywhere(shape, np.random.default_rng(seed))
    ring = twin(profile)
    assert area(profile) == pytest.approx(shapely.Polygon(ring).area, abs=FINE * profile.length)
    assert bounds(profile) == pytest.approx(ring.bounds, abs=FINE)
    radii = ring.distance(shapely.Point(0, 0)), np.hypot(*shapely.get_coordinates(ring).T).max()
    assert radial_range(profile) == pytest.approx(radii, abs=FINE)


def test_a_line_crosses_a_circle_twice():
    places = circle_crossings(Profile([Line(-10 + 3j, 10 + 3j)]), 5)
    assert np.array(places) == pytest.approx(np.array([(0, 0.3), (0, 0.7)]))


def test_an_open_profile_has_no_area():
    with pytest.raises(GeometryError, match="5 apart"):
        area(Line(0, 3 + 4j))
