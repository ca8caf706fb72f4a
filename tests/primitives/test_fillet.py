"""Fillets against the closed forms for lines and circles, and by their tangency on other curves."""

import cmath
import math
import re

import numpy as np
import pytest

from primitives import Arc, GeometryError, Involute, Line, Pen, fillet


@pytest.mark.parametrize("corner", [1e-3, 0.5, -math.pi / 2, 3])
def test_between_lines(corner):
    first, _, second = Pen(1j, 0.3).line(2).kink(corner).line(3).curves
    before, arc, after = fillet(first, second, 0.1)
    taken = 0.1 * math.tan(abs(corner) / 2)
    assert (before.length, after.length) == pytest.approx((2 - taken, 3 - taken), abs=1e-9)
    assert (arc.radius, arc.turn) == pytest.approx((math.copysign(0.1, corner), abs(corner)))


def test_between_a_line_and_a_circle():
    _, arc, _ = fillet(Line(0, 5), Arc.about(0, 5, 0, -1), 1)
    assert arc.centre == pytest.approx(math.sqrt(15) - 1j)


def test_a_full_round_uses_up_both_lines():
    assert [curve.length for curve in fillet(Line(0, 1), Line(1, 1 - 1j), 1)] == pytest.approx([0, math.pi / 2, 0])


@pytest.mark.parametrize("side", [1, -1])
def test_in_the_cusp_between_two_circles(side):
    first, _, second = Pen(0).arc(side, turn=1.5).kink(math.pi).arc(side, turn=1.5).curves
    _, arc, _ = fillet(first, second, 0.25)
    assert arc.radius == -0.25 * side
    assert abs(arc.centre - first.end) == pytest.approx(0.75)


@pytest.mark.parametrize("seed", range(20))
def test_it_is_tangent_to_any_curves(seed):
    random = np.random.default_rng(seed)

    def drawn(pen):
        convex = bool(random.integers(2))
        if random.integers(2):
            return pen.ellipse((2, 3), convex=convex, length=2)
        return pen.follow(Involute.unwound(3, 1, convex=convex), length=2)

    first, _, second = drawn(drawn(Pen(1j, 1)).kink(random.choice([-1, 1]) * random.uniform(0.01, 2))).curves
    before, arc, after = fillet(first, second, random.uniform(0.001, 0.3))
    assert (before.start, arc.start, arc.end, after.end) == pytest.approx(
        (first.start, before.end, after.start, second.end), abs=1e-9
    )
    assert abs(cmath.phase(arc.end_tangent / after.start_tangent)) < 1e-8


def test_a_radius_that_does_not_fit_names_one_that_does():
    lines = Line(0, 2), Line(2, 2 + 1.5j)
    with pytest.raises(GeometryError) as caught:
        fillet(*lines, 4)
    largest = float(re.findall(r"([\d.]+) does$", str(caught.value))[0])
    assert fillet(*lines, largest)[1].radius == pytest.approx(-1.5, rel=2e-4)


@pytest.mark.parametrize(
    ("second", "radius", "words"),
    [(Line(1, 2), 1, "smoothly"), (Line(1, 1j), -1, "positive"), (Line(3, 3 + 1j), 0.1, "do not meet")],
)
def test_what_has_no_fillet_says_why(second, radius, words):
    with pytest.raises(GeometryError, match=words):
        fillet(Line(0, 1), second, radius)
