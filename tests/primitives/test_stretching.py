"""Stretching along x."""

import math

import numpy as np
import pytest

from primitives import Arc, Ellipse, Kink, Line, Placement, Profile
from primitives.errors import GeometryError
from primitives.stretching import stretched


def test_a_circle_becomes_the_ellipse():
    places = np.linspace(0, 1, 9)
    image = stretched(Arc.about(1 + 1j, 2, 0, -3), 1.5).unit[0].trace(places)
    for found, wanted in zip(image, Ellipse(1.5 + 1j, 3, 2j, 0, -3).trace(places), strict=True):
        assert found == pytest.approx(wanted)


@pytest.mark.parametrize("placement", [Placement.shift(0), Placement.reflection(math.pi / 2)])
def test_lines_corners_labels_and_repeats_stay(placement):
    roof = Profile([Line(0, 1 + 1j).named("flank"), Line(1 + 1j, 2).named("flank")]).with_kinks().placed(placement)
    image = stretched(roof.repeated(Placement.shift(2), 3), math.sqrt(3))
    first, corner, _ = (each.between(0, 1).curve for each in image.unit)
    assert (type(first), type(corner), image.unit[0].label) == (Line, Kink, "flank")
    assert (corner.angle, image.length, image.repeats) == pytest.approx((math.pi / 3, 12, 3))


@pytest.mark.parametrize("factor", [0, -1, math.nan, math.inf])
def test_the_factor_is_positive(factor):
    with pytest.raises(GeometryError):
        stretched(Line(0, 1), factor)
