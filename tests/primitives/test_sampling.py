"""Chords keep their tolerance, with few points."""

import math

import numpy as np
import pytest
import shapely

from primitives import Arc, GeometryError, Line, Profile, Spline
from tests.support.shapes import SHAPES, anywhere, spots, twin


@pytest.mark.parametrize("tolerance", [0.3, 1e-2, 1e-4])
@pytest.mark.parametrize("shape", SHAPES)
def test_no_chord_strays_beyond_the_tolerance(shape, tolerance):
    profile = anywhere(shape, np.random.default_rng(5))
    exact = profile.point(np.linspace(0, profile.length, 1500))
    assert shapely.distance(twin(profile, tolerance), spots(exact)).max() <= tolerance
    points = profile.sample(tolerance).point
    assert np.abs(points - np.roll(points, 1)).min() > 0


@pytest.mark.parametrize("tolerance", [1e-2, 1e-6])
def test_a_circle_takes_hardly_more_points_than_it_must(tolerance):
    fewest = math.pi / math.acos(1 - tolerance / 10)
    assert fewest <= len(Profile.circle(10).points(tolerance)) <= 1.12 * fewest


def test_a_line_takes_two_points_and_a_narrow_bump_is_seen():
    assert Profile([Line(0, 1e4)]).points(1e-6).tolist() == [[0, 0], [1e4, 0]]
    x = np.linspace(0, 100, 1001)
    bump = Profile([Spline.through(x + 0.02j * np.exp(-((x - 37.3) ** 2) * 10))])
    assert bump.points(0.005)[:, 1].max() >= 0.015


def test_arc_length_along_a_huge_radius_keeps_its_digits():
    assert complex(Arc(0, 0, 1e9, 1e-8).point(5)).imag == pytest.approx(-12.5e-9, rel=1e-12)


@pytest.mark.parametrize("tolerance", [0, -1, math.nan, 1e-15])
def test_a_tolerance_that_cannot_be_met_is_refused(tolerance):
    with pytest.raises(GeometryError, match="cannot be met; use"):
        Profile.circle(1).points(tolerance)
