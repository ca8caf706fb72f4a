"""Every family against the integral of its curvature, and against its classical construction."""

import cmath
import math
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.special import ellipe

from primitives import (
    Arc,
    Cycloid,
    Epicycloid,
    GeometryError,
    Hypocycloid,
    Involute,
    LogSpiral,
    MultiInvolute,
    Pen,
    Spline,
    Until,
    gear_flank,
    polytangent,
)
from primitives.involute import Circle
from primitives.nearest import nearest

SHARES = np.linspace(0, 1, 9)
seeded = settings(max_examples=15, derandomize=True, deadline=None, database=None)


def wave(frequency, first):
    return lambda turn: math.cos(frequency * turn) + first / frequency * math.sin(frequency * turn)


LAWS = {
    Circle: lambda a, b: ([], lambda turn: 1.0),
    Involute: lambda a, b: ([a], lambda turn: 1 + a * turn),
    MultiInvolute: lambda a, b: ([a, b, -a, b], lambda t: 1 + a * t + b * t**2 / 2 - a * t**3 / 6 + b * t**4 / 24),
    LogSpiral: lambda a, b: ([a], lambda turn: math.exp(a * turn)),
    Cycloid: lambda a, b: ([a], wave(1, a)),
    Epicycloid: lambda a, b: ([a, -(b**2)], wave(b, a)),
    Hypocycloid: lambda a, b: ([a, -((1 + b) ** 2)], wave(1 + b, a)),
}


def integrated(curvature, length, start=0j, heading=0.0):
    """The end of a walk whose curvature is a function of the distance and the angle turned."""

    def rates(distance, state):
        return [math.cos(state[2]), math.sin(state[2]), -curvature(distance, abs(state[2] - heading))]

    x, y, end = solve_ivp(rates, (0, length), [start.real, start.imag, heading], "DOP853", rtol=1e-12, atol=1e-13).y[
        :, -1
    ]
    return complex(x, y), cmath.rect(1, end)


@pytest.mark.parametrize("family", LAWS)
@seeded
@given(st.floats(0.1, 50), st.booleans(), st.floats(-1, 2), st.floats(1e-6, 1), st.floats(0.01, 0.3), st.floats(-3, 3))
def test_a_family_is_the_integral_of_its_curvature(family, size, convex, first, second, share, heading):
    radius, (rates, law) = size if convex else -size, LAWS[family](first, second)
    pen = Pen(1 + 2j, heading).follow(family.of(radius, rates), length=share * size)
    point, tangent = integrated(lambda _, turn: 1 / (radius * law(turn)), share * size, 1 + 2j, heading)
    assert abs(pen.position - point) < 1e-9 * size
    assert abs(cmath.rect(1, pen.heading) - tangent) < 1e-9
    assert pen.profile().length == pytest.approx(share * size, rel=1e-11)


def test_large_higher_rates_keep_their_digits():
    pen = Pen().follow(MultiInvolute.of(1e5, [1e3, 1e7, 1e11]), length=1)
    point, _ = integrated(lambda _, t: 1e-5 / (1 + 1e3 * t + 1e7 * t**2 / 2 + 1e11 * t**3 / 6), 1)
    assert pen.position == pytest.approx(point, abs=1e-11)


@pytest.mark.parametrize("family", ["ellipse", "spline", "polyarc"])
@settings(seeded, max_examples=3)
@given(st.floats(0.5, 2), st.floats(-1, 1))
def test_other_curves_are_the_integral_of_their_curvature(family, size, tilt):
    profile = {
        "ellipse": lambda: Pen().ellipse((1, size), tilt=tilt, turn=2),
        "spline": lambda: Pen().draw([Spline.through([0, 1 + 0.3j * tilt, 2 - 0.2j, 3 + size], tangents=(1, None))]),
        "polyarc": lambda: Pen().polyarc([size, -2, math.inf], [1, 1.5 + tilt, 1]),
    }[family]().profile()
    nodes, weights = np.polynomial.legendre.leggauss(12)
    for curve in profile.segments:
        distance = np.linspace(0, curve.length, 601)
        inner = distance[:-1, None] + distance[1] * (nodes + 1) / 2
        turned = np.concatenate([[0], np.cumsum(curve.curvature(inner) @ weights)]) * distance[1] / 2
        assert curve.tangent(distance) == pytest.approx(curve.start_tangent * np.exp(-1j * turned), abs=1e-7)
        assert curve.end - curve.start == pytest.approx(
            (curve.tangent(inner) @ weights).sum() * distance[1] / 2, abs=1e-7
        )


@seeded
@given(st.sampled_from([Involute, LogSpiral, Cycloid]), st.floats(-0.8, 0.8), st.floats(0.05, 0.95), st.booleans())
def test_the_reference_point_may_lie_anywhere(family, rate, share, left):
    assume(abs(rate) > 1e-3)
    pen = Pen(1j, 0.4, "left" if left else "right").follow(family.of(3, [rate]), length=1, reference=share)
    (curve,) = pen.curves
    before, here, after = pen.side / curve.curvature(share + np.array([-1e-5, 0, 1e-5]))
    assert (curve.start, curve.start_tangent) == pytest.approx((1j, cmath.rect(1, 0.4)))
    assert (here, (after - before) / 2e-5) == pytest.approx((3, rate), abs=1e-6)


@pytest.mark.parametrize(
    ("family", "fixed", "rolling"), [(Epicycloid, 5, 2), (Hypocycloid, 5, -2), (Hypocycloid, 5, -3)]
)
def test_rolling_circles_draw_the_classical_curve(family, fixed, rolling):
    form = family.rolled(abs(rolling), fixed, convex=rolling == -3)
    arch = Pen(fixed, 0 if rolling > 0 else math.pi).follow(form, turn=form.reach[1]).profile()
    angle = SHARES * math.tau * abs(rolling) / fixed
    classical = (fixed + rolling) * np.exp(1j * angle) - rolling * np.exp(1j * angle * (fixed + rolling) / rolling)
    # Which way the arch leaves its cusp is a matter of convexity alone.
    assert min(np.abs(nearest(arch, each).distance).max() for each in (classical, classical.conj())) < 1e-9
    assert arch.length == pytest.approx(8 * abs(rolling) * (fixed + rolling) / fixed)


def test_a_cycloid_spans_the_circumference_of_its_circle():
    pen = Pen(0, math.pi / 2).follow(Cycloid.rolled(1.5), length=12)
    assert pen.position == pytest.approx(3 * math.pi, abs=1e-6)


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize("flank", ["right", "left"])
def test_a_gear_flank_has_the_textbook_thickness(flank, internal):
    base, ends = 60 * math.cos(math.radians(20)), (57, 64)[:: -1 if internal else 1]
    curve = gear_flank(base, 60, 3.0, *ends, flank, internal)
    trace = curve.trace(SHARES)
    angle = np.arccos(base / 2 / np.abs(trace.point))
    lag = np.tan(angle) - angle - (math.tan(math.radians(20)) - math.radians(20))
    side = 1 if flank == "right" else -1
    assert np.angle(1j / trace.point) == pytest.approx(side * (3.0 / 60 + (lag if internal else -lag)))
    assert (side * trace.normal.real > 0).all()


def test_conversion_keeps_the_rates_that_a_family_allows():
    old = Epicycloid.of(-2, [0.5, -0.25])
    assert MultiInvolute.closest_to(old, 4).rates(4) == pytest.approx([0.5, -0.25, -0.125, 0.0625])
    assert Involute.closest_to(old).rates(2) == (0.5, 0)
    assert Hypocycloid.closest_to(old).rates(2) == (0.5, -1)
    assert LogSpiral.closest_to(old).radius == -2


def test_an_ellipse_has_its_perimeter():
    profile = Pen(3, 1).ellipse((5, 3), tilt=0.3, turn=math.tau).profile()
    assert profile.closed
    assert profile.length == pytest.approx(20 * ellipe(1 - 9 / 25), rel=1e-12)


@pytest.mark.parametrize(
    ("until", "end"),
    [
        (Until(x=1), 1 + (math.sqrt(3) - 2) * 1j),
        (Until(y=-4), -4j),
        (Until(x=2), 2 - 2j),
        (Until(y=0), 0),
        (Until(diameter=4), math.sqrt(3) - 1j),
        (Until(polar_angle=math.radians(-135)), -2 - 2j),
        (Until(heading=math.pi / 2), -2 - 2j),
    ],
    ids=str,
)
def test_until_finds_the_first_crossing_or_touch(until, end):
    assert Pen().arc(2, until=until).position == pytest.approx(end, abs=1e-10)
    assert Pen().ellipse((2, 2), until=until).position == pytest.approx(end, abs=1e-10)


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (lambda: Pen().follow(Involute.of(2, [-0.5]), length=3), "cusp 2 after"),
        (lambda: Pen().follow(Cycloid.of(2, [0]), turn=2), "turn of 90°"),
        (lambda: Pen().follow(LogSpiral.of(2, [-0.5]), length=4), "pole after 4"),
        (lambda: Pen().follow(LogSpiral.of(2, [500]), turn=6), "beyond all bounds"),
        (lambda: Pen().arc(1, until=Until(x=2)), r"closest at \(1, -1\)"),
        (lambda: Pen().line(until=Until(x=-2)), "2 behind"),
        (lambda: Pen().arc(1, length=1, turn=1), "not by both"),
        (lambda: Hypocycloid.rolled(2, 4), "straight line"),
        (lambda: polytangent(Arc(0, 0, 1, math.pi), 2), "3 or more"),
    ],
)
def test_what_describes_no_curve_says_why(draw, words):
    with pytest.raises(GeometryError, match=words):
        draw()


def test_tangents_to_a_circle_make_the_circumscribed_polygon():
    facets = polytangent(Arc(0, 0, 2, 3.0), 7)
    assert facets.length == pytest.approx(12 * 2 * math.tan(0.25))
    assert np.abs(nearest(facets, -2j).distance) == pytest.approx(2)


def test_drawing_loads_neither_scipy_nor_the_application():
    script = (
        "import sys; from primitives import *; Pen().line(1).arc(1, until=Until(y=-1)).profile().points(); "
        "assert not {'scipy', 'zaceplenie'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
