"""Profiles through points: corners, lines, curvature and smoothing."""

import cmath
import math

import numpy as np
import pytest

from primitives import Line, Pen, Profile, Spline, profile_through
from primitives.nearest import nearest

RACK = Pen().line(3).kink(1.2).line(2).kink(0.06).line(2).arc(-0.8, turn=1.26).line(1).profile()


def corners(profile):
    pairs = zip(profile.unit, profile.unit[1:] + profile.unit[: profile.closed], strict=False)
    return [one.end for one, other in pairs if abs(cmath.phase(one.end_tangent / other.start_tangent)) > 1e-6]


def stray(profile, exact):
    return np.abs(nearest(exact, profile.point(np.linspace(0, profile.length, 1500))).distance).max()


def ellipse(angle):
    return 30 * np.cos(angle) - 20j * np.sin(angle)


def test_a_splines_error_falls_with_the_fourth_power_of_the_step():
    errors = [
        stray(
            Profile([Spline.through(np.exp(1j * math.tau * np.arange(count) / count), closed=True)]), Profile.circle(1)
        )
        for count in (20, 40)
    ]
    assert errors[0] / errors[1] == pytest.approx(16, rel=0.1)


@pytest.mark.parametrize("tolerance", [2e-3, 1e-3, 1e-4])
def test_sparse_points_keep_their_corners_and_lines(tolerance):
    profile = profile_through(RACK.sample(tolerance).point)
    assert corners(profile) == pytest.approx(corners(Profile(each for each in RACK.unit if each.length)))
    assert stray(profile, RACK) < tolerance / 10


def test_a_polygon_stays_a_polygon_however_densely_it_is_given():
    polygon = Pen().polyline([10, 20 - 1j, 20 - 8j, -8j, 0]).profile()
    for steps in (1, 50):
        points = np.concatenate([line.trace(np.arange(steps) / steps).point for line in polygon.unit])
        profile = profile_through(np.roll(points, steps // 2), closed=True)
        assert [type(curve) for curve in profile.unit] == [Line] * 5


@pytest.mark.parametrize("seed", range(3))
def test_uneven_steps_make_no_corners(seed):
    angle = np.sort(np.random.default_rng(seed).uniform(0, math.tau, 300))
    profile = profile_through(ellipse(angle), closed=True)
    assert not corners(profile)
    exact = 600 / np.hypot(30 * np.sin(angle), 20 * np.cos(angle)) ** 3
    assert nearest(profile, ellipse(angle)).trace.curvature == pytest.approx(exact, rel=0.02)


@pytest.mark.parametrize("count", [300, 5000])
def test_smoothing_meets_its_tolerance_and_recovers_the_curvature(count):
    angle = np.arange(count) * math.tau / count
    points = ellipse(angle) + np.random.default_rng(1).uniform(-0.005, 0.005, (count, 2)) @ [1, 1j]
    profile = profile_through(points, closed=True, tolerance=0.01)
    foot = nearest(profile, points[:: count // 300])
    assert not corners(profile)
    assert np.abs(foot.distance).max() <= 0.01
    exact = 600 / np.hypot(30 * np.sin(angle), 20 * np.cos(angle)) ** 3
    assert foot.trace.curvature == pytest.approx(exact[:: count // 300], rel=0.05)


@pytest.mark.parametrize("count", [300, 600, 2000])
@pytest.mark.parametrize("seed", range(3))
def test_smoothing_keeps_corners(seed, count):
    half_disc = Pen(0, math.pi / 2).arc(5, turn=math.pi).kink(math.pi / 2).line(10).profile()
    points = half_disc.point(np.arange(count) * half_disc.length / count)
    points += np.random.default_rng(seed).uniform(-0.003, 0.003, (count, 2)) @ [1, 1j]
    profile = profile_through(np.roll(points, 100), closed=True, tolerance=0.008)
    assert sorted(corners(profile), key=abs) == pytest.approx([0, 10], abs=0.05)
    assert np.abs(nearest(profile, points).distance).max() <= 0.008


@pytest.mark.parametrize("seed", range(4))
def test_a_corner_between_scattered_points_keeps_its_angle(seed):
    bent = Pen().arc(8, length=4).kink(1).line(1.5).profile()
    points = bent.point(np.linspace(0, bent.length, 170 + seed))
    points += np.random.default_rng(seed).normal(0, 0.001, (points.size, 2)) @ [1, 1j]
    first, second = profile_through(points, tolerance=0.005).unit
    assert cmath.phase(first.end_tangent / second.start_tangent) == pytest.approx(1, abs=0.03)


def test_an_end_is_made_level_only_within_its_doubt():
    bend = Pen().line(0.1).arc(-1, turn=1.2).line(2).profile()
    points = bend.point(np.linspace(0, bend.length, 12))
    assert abs(profile_through(points).unit[0].start_tangent - 1) > 0.01
    levelled = profile_through(points, level=lambda _: -1)
    assert (levelled.unit[0].start_tangent, levelled.unit[-1].end_tangent) == pytest.approx((1, np.exp(1.2j)), abs=1e-3)
