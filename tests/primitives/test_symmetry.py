import math

import pytest

from primitives import Line, Pen, Placement, Profile
from primitives.ring import TOOTH_AXIS
from primitives.symmetry import is_symmetric


@pytest.mark.parametrize(("tolerance", "expected"), [(0.011, True), (0.009, False)])
def test_the_tolerance_is_a_distance(tolerance, expected):
    arch = Pen(-1).polyline([-1 + 1j, 1.01 + 1j, 1.01]).profile()
    assert is_symmetric(arch, TOOTH_AXIS, tolerance) is expected


def test_the_sides_may_be_divided_differently():
    assert is_symmetric(Pen(-1).polyline([1j, 0.3 + 0.7j, 1]).profile(), TOOTH_AXIS, 1e-12)


def test_a_repeated_profile_may_begin_anywhere():
    corner = Profile([Line(0.3 + 1j, 1 + 1j), Line(1 + 1j, 1 - 0.3j)])
    assert is_symmetric(corner.repeated(Placement.rotation(-math.pi / 2), 4), TOOTH_AXIS, 1e-12)
    assert not is_symmetric(corner, TOOTH_AXIS, 0.1)
