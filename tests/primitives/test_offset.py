"""Offsets against Steiner's formula and shapely's buffer."""

import math

import numpy as np
import pytest
import shapely

from primitives import Arc, GeometryError, Involute, Line, Pen, Profile, area, bounds, nearest, offset
from tests.support.shapes import SHAPES, anywhere, gear, oval, rosette, spots, twin

PLATE = Pen(0).polyline([4, 4 - 2j, -2j, 0]).profile()


def test_a_convex_shape_grows_by_steiners_formula():
    for shape in PLATE, oval(np.random.default_rng(0)):
        grown = offset(shape, 0.7)
        assert grown.length == pytest.approx(shape.length + math.tau * 0.7, rel=1e-11)
        assert area(grown) == pytest.approx(area(shape) + 0.7 * shape.length + math.pi * 0.49, rel=1e-11)


def test_inner_corners_stay_sharp_and_a_hole_shrinks_as_material_is_added():
    assert bounds(offset(PLATE, -0.5)) == pytest.approx((0.5, -1.5, 3.5, -0.5))
    assert area(offset(PLATE.reversed(), 0.5)) == pytest.approx(-3)


def test_the_parallel_of_an_involute_is_an_involute_of_the_same_circle():
    (flank,) = Pen().follow(Involute.unwound(5, radius=1), turn=1).curves
    assert offset(flank, 0.5).length == pytest.approx((6.5**2 - 1.5**2) / 10)
    assert offset(flank, -1).length == pytest.approx(5**2 / 10)


@pytest.mark.parametrize(
    ("shape", "seed"), [*((shape, seed) for shape in SHAPES for seed in range(3)), (rosette, 10), (rosette, 13)]
)
def test_an_offset_is_the_buffer(shape, seed):
    random = np.random.default_rng(seed)
    profile = anywhere(shape, random)
    for distance in random.uniform(0.01, 0.6, 2) * [1, -1]:
        result, buffer = offset(profile, distance), shapely.Polygon(twin(profile, 2e-4)).buffer(distance, 64)
        assert nearest(profile, result.sample(0.01).point).distance == pytest.approx(distance, abs=1e-9)
        assert area(result) == pytest.approx(buffer.area, abs=3e-4 * result.length)
        assert result.repeats == profile.repeats


def test_an_offset_beside_the_foot_of_an_involute():
    profile = anywhere(gear, np.random.default_rng(71))
    assert nearest(profile, offset(profile, -0.0714).sample().point).distance == pytest.approx(-0.0714, abs=1e-9)


@pytest.mark.parametrize("seed", [0, 2, 4, 34, 53, 142])
def test_an_open_offset_holds_just_the_points_that_keep_their_distance(seed):
    random = np.random.default_rng(seed)
    radii, lengths = random.uniform(0.3, 3, 4) * random.choice([-1, 1], 4), random.uniform(0.2, 1, 4)
    profile = Pen().polyarc(radii, lengths, random.uniform(-1, 1, 4) * random.integers(0, 2, 4)).profile()
    distance, line = random.uniform(-0.6, 0.6), twin(profile, 1e-6)
    result = offset(profile, distance)
    assert shapely.distance(line, spots(result.sample(0.01).point)) == pytest.approx(abs(distance), abs=1e-6)
    traces = [curve.trace(np.linspace(0, 1, 40)) for curve in profile.unit]
    raw = np.concatenate([trace.point + distance * trace.normal for trace in traces])
    clear = raw[shapely.distance(line, spots(raw)) > abs(distance) - 1e-6]
    assert np.abs(nearest(result, clear).distance).max() < 1e-3


def test_labels_survive():
    assert [curve.label for curve in offset(Line(0, 1).named("flank"), 1).unit] == ["flank"]


@pytest.mark.parametrize(
    ("shape", "distance", "words"),
    [
        (PLATE, -1.2, "leaves nothing"),
        (Profile.circle(1), -1, "leaves nothing"),
        (Arc(0, 0, 1, 1), -2, "leaves nothing"),
        (Pen(2j).polyline([3 + 0.2j, 6 + 2j, 6 - 2j, 3 - 0.2j, -2j, 2j]).profile(), -0.5, "into several"),
        (PLATE, math.nan, "finite"),
    ],
)
def test_an_offset_that_is_no_single_profile_is_refused(shape, distance, words):
    with pytest.raises(GeometryError, match=words):
        offset(shape, distance)
