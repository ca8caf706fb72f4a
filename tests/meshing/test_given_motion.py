"""`cut` and `Motion`: the touch test against the user's own functions, and closed forms."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

from primitives import Line, Placement, Profile, area, fillet
from tests.support.touch import closest_approach, profile_gap
from zaceplenie import Motion, SpecError, analyze, cut
from zaceplenie.diff import separation
from zaceplenie.meshing.given_motion import moves_of

TURN = (0, 2 * np.pi)


def polygon(*corners):
    return Profile(map(Line, corners, corners[1:] + corners[:1]))


def touch(contour, tool, motion, count=40):
    def pose(times):
        (origin, angle), (centre, turn) = (link(times) if link else (0j, 0.0) for link in (motion.tool, motion.part))
        return SimpleNamespace(
            position=(origin - centre) * np.exp(-1j * turn) + 0 * times, angle=angle - turn + 0 * times
        )

    points = contour.point((np.arange(count) + 0.37) * contour.length / count)
    return np.abs(closest_approach(points, profile_gap(tool, pose), np.linspace(*motion.t, 600))).max()


def lift(t):
    """A cycloidal rise, a dwell, a harmonic return and a dwell: jerk and acceleration jump."""
    rise, fall = np.clip(t / 2, 0, 1), np.clip((t - 3) / 2, 0, 1)
    return 6 * (rise - np.sin(2 * np.pi * rise) / (2 * np.pi)) - 3 * (1 - np.cos(np.pi * fall))


CASES = {
    "disc": (Profile.circle(4, 34), Motion(TURN, lambda t: (-2 * np.exp(8j * t), t))),
    "velocity jumps": (
        Profile.circle(5),
        Motion(TURN, lambda t: (1j * np.interp(t, [0, 2.2, 2 * np.pi], [25, 33, 25]), 0), lambda t: (0, t)),
    ),
    "laws": (Profile.circle(5), Motion(TURN, lambda t: (1j * (25 + lift(t)), 0), lambda t: (0, t))),
    "flat face, wrapped angle": (
        polygon(-30 + 0j, -30 + 20j, 30 + 20j, 30 + 0j),
        Motion(TURN, lambda t: (1j * (25 + lift(t)), 0), lambda t: (0, np.angle(np.exp(1j * t)))),
    ),
}


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * ("velocity" not in name)) for name in CASES]
)
def test_touch(name):
    tool, motion = CASES[name]
    part, *_ = cut(tool, motion, blank=Profile.circle(40))
    assert part.closed
    assert touch(part, tool, motion) < 1e-7


def test_derivatives_and_breaks():
    moves = moves_of(Motion((0, 3), lambda t: (np.exp(9j * t) + np.abs(t - 1), np.maximum(t - 2, 0) ** 2)))
    assert [move.end for move in moves] == pytest.approx([1, 2, 3], abs=1e-9)
    times = np.linspace(1, 2, 50)
    pose = moves[1].pose(times)
    assert pose.velocity == pytest.approx(9j * np.exp(9j * times) + 1, abs=1e-8)
    assert pose.acceleration == pytest.approx(-81 * np.exp(9j * times), abs=1e-5)


def test_rack_cuts_an_involute():
    slope = math.tan(math.radians(20))
    tooth = polygon(-1 + slope - 1j, -1 - 2 * slope + 2j, 1 + 2 * slope + 2j, 1 - slope - 1j)
    part, *_ = cut(tooth, Motion.rolling(20), Profile.circle(21))
    trace = part.sample(1e-4)
    flank = (np.abs(trace.point) > 19.6) & (np.abs(trace.point) < 20.9)
    assert flank.sum() > 10
    # Every normal of an involute touches its base circle.
    arms = np.abs((trace.point.conjugate() * trace.tangent).real[flank])
    assert arms == pytest.approx(20 * math.cos(math.radians(20)), abs=1e-8)


@pytest.mark.slow
def test_open_rack_cuts_the_gear_that_its_spec_gives():
    gear = analyze({"version": 1, "kind": "gear", "module": 1, "teeth": 12}).parts["gear"].profile
    flank, tip = 1.25 * math.tan(math.radians(20)), np.pi / 4
    top, bottom = tip - flank + 1.25j, tip + flank - 1.25j
    side, corner, land = fillet(Line(top, bottom), Line(bottom, np.pi / 2 - 1.25j), 0.38)
    half = Profile([Line(1.25j, top), side, corner, land])
    pitch = half.with_mirror_image(Placement.reflection(np.pi / 2, np.pi / 2))
    rack = pitch.repeated(Placement.shift(np.pi), 18).placed(Placement.shift(-9 * np.pi)).reversed()
    (part,) = cut(rack, Motion.rolling(6), Profile.circle(7))
    assert separation(part, gear).distance < 1e-8


@pytest.mark.parametrize(("part", "tool", "centre"), [(20, 5, 25), (-20, 5, 15), (20, -30, -10), (20, math.inf, 20)])
def test_rolling_does_not_slip(part, tool, centre):
    (move,) = moves_of(Motion.rolling(part, tool))
    pose = move.pose(np.zeros(1))
    assert pose.position[0] == pytest.approx(1j * centre)
    assert abs(pose.velocity + 1j * pose.spin * (20j - pose.position))[0] < 1e-10


def test_slot_leaves_a_hole():
    tool = Profile.circle(1).placed(Placement.shift(3j))
    hole, edge = cut(tool, Motion((-2, 2), lambda t: (t, 0)), Profile.circle(10))
    assert (area(hole), area(edge)) == pytest.approx((-8 - np.pi, 100 * np.pi))


@pytest.mark.parametrize(
    ("link", "words"),
    [
        (lambda t: (np.sqrt(t - 1), t), "NaN"),
        (lambda t: (np.where(abs(t - 2) < 0.01, np.nan, t), t), "NaN"),
        (lambda t: t, "shape"),
        (lambda t: None, "shape"),
        (lambda t: (t, t, t), "shape"),
        (lambda t: (t[1:], t), "shape"),
        (lambda t: (np.stack([t, t]), t), "shape"),
        (lambda t: (t, 1j * t), "type"),
        (lambda t: (t + (t > 2), t), "leaps"),
        (lambda t: (np.random.default_rng(1).random(t.shape), t), "noisy"),
    ],
)
def test_faulty_functions(link, words):
    with pytest.raises(SpecError, match=words):
        cut(Profile.circle(1, 5), Motion(TURN, link), Profile.circle(5))


@pytest.mark.parametrize("make", [lambda: Motion((1, 1)), lambda: Motion(TURN, 3), lambda: Motion.rolling(-5, 8)])
def test_faulty_motions(make):
    with pytest.raises(SpecError):
        make()
