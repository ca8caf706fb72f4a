"""Searches among many stations, against trying every pair and against closed forms."""

import numpy as np
import pytest

from primitives import Line, Spline, nearest
from primitives.crossings import crossings
from primitives.neighbours import overlapping_discs


@pytest.mark.parametrize("counts", [(1, 1), (1, 40), (37, 5), (300, 257)])
def test_overlapping_discs_are_those_of_all_pairs(counts):
    random = np.random.default_rng(counts)
    one, other = (random.normal(size=(count, 2)).cumsum(axis=0) @ [1, 1j] for count in counts)
    radii, other_radii = (random.uniform(0, 3, count) for count in counts)
    expected = np.nonzero(np.abs(one[:, None] - other) <= radii[:, None] + other_radii)
    assert np.array_equal(overlapping_discs(one, radii, other, other_radii), expected)


def test_long_splines_cross_where_their_functions_do():
    x = np.linspace(0.1, 10, 3000)
    found = crossings(Spline.through(x + 1j * np.sin(x)), Spline.through(x + 1j * np.cos(x)))
    assert [each.point.real for each in found] == pytest.approx(np.pi * np.array([0.25, 1.25, 2.25]))
    assert len(crossings(Line(0, 11), Spline.through(x + 1j * np.sin(x)))) == 3


def test_many_points_find_their_feet_on_a_long_spline():
    arc = Spline.through(5 * np.exp(-1j * np.linspace(0, 3, 2000)))
    points = np.linspace(4, 6, 1500) * np.exp(-1j * np.linspace(0.1, 2.9, 1500))
    assert nearest(arc, points).distance == pytest.approx(np.abs(points) - 5, abs=1e-8)
