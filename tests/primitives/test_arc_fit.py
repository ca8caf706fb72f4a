import cmath
import math
from itertools import pairwise

import numpy as np
import pytest
from attrs import frozen

from primitives import Arc, Curve, GeometryError, Line, Placement, Profile, Trace
from primitives.arc_fit import fit_arcs
from tests.support.contours import along_bulges, apart, exact_points, is_simple_loop
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign


@frozen(eq=False, slots=False)
class Flower(Curve):
    """A sum of circular motions, clockwise as a whole: it has inflections and tight bends."""

    terms: tuple

    def trace(self, parameter):
        point, first, second = (
            sum(
                size * (-2j * np.pi * order) ** power * np.exp(-2j * np.pi * order * parameter)
                for order, size in self.terms
            )
            for power in range(3)
        )
        return Trace(point, first / abs(first), abs(first), (second / first).imag)

    def seeds(self):
        return np.linspace(0, 1, 65)


def points_of(chain):
    return along_bulges([(p.start.real, p.start.imag, p.bulge) for p in chain] + [(*chain[-1].points[-1], 0)], False)


def corners_of(chain):
    """The angle at the end of each piece of a closed chain."""
    return np.array([cmath.phase(b.start_tangent / a.end_tangent) for a, b in pairwise([*chain, chain[0]])])


def gear_outline(teeth, module=2.0, **more):
    return cut_gear(GearDesign(module, teeth, **more)).ring.outline


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("tolerance", [0.05, 1e-3])
def test_a_smooth_loop_gets_tangent_arcs_within_tolerance_both_ways(seed, tolerance):
    random = np.random.default_rng(seed)
    terms = (1, 20), *((order, complex(*random.uniform(-1, 1, 2)) * 5 / abs(order)) for order in (-4, -2, 3, 7))
    profile = Profile([Flower(terms)])
    chain = fit_arcs(profile, tolerance)
    assert all(a.end == b.start for a, b in pairwise([*chain, chain[0]]))
    assert np.abs(corners_of(chain)).max() < 1e-6
    assert tolerance / 2 < apart(points_of(chain), exact_points(profile, tolerance)) <= tolerance


def test_the_count_grows_as_the_cube_root_of_the_tolerance():
    ellipse = Profile([Flower(((1, 20), (-1, 8)))])
    coarse, fine = (len(fit_arcs(ellipse, tolerance)) for tolerance in (1e-3, 1e-6))
    assert fine / coarse == pytest.approx(10, rel=0.2)


def test_lines_and_arcs_are_kept_exactly_and_halves_are_merged():
    top = Profile([Line(2j, 3 + 2j), Arc.about(3, 2, math.pi / 2, 0)])
    half = top.with_mirror_image(Placement.reflection(0.0))
    slot = fit_arcs(half.repeated(Placement.rotation(-math.pi), 2))
    assert [piece.radius for piece in slot] == pytest.approx([2, math.inf, 2, math.inf])
    assert [piece.centre for piece in slot[::2]] == pytest.approx([3, -3])


def test_a_circle_cut_into_crumbs_comes_back_whole():
    angles = np.linspace(0, -math.tau, 301)
    chain = fit_arcs(Profile(Arc.about(0j, 1.0, *ends) for ends in pairwise(angles)), 0.01)
    assert len(chain) <= 4
    assert [piece.radius for piece in chain] == pytest.approx([1] * len(chain))


def test_an_open_profile_stays_open():
    profile = Profile([Flower(((1, 20), (-1, 8))).between(0.1, 0.4)])
    chain = fit_arcs(profile)
    assert (chain[0].start, chain[-1].end) == pytest.approx((profile.start, profile.end))


def test_a_usual_gear_needs_few_pieces_and_is_sharp_only_at_its_tips():
    chain = fit_arcs(gear_outline(30), 0.001)
    assert len(chain) <= 40 * 30
    sharp = np.abs(corners_of(chain)) > 1e-6
    assert [abs(piece.end) for piece, corner in zip(chain, sharp, strict=True) if corner] == pytest.approx([32] * 60)


def test_a_symmetric_tooth_gets_symmetric_arcs():
    joints = np.array([piece.start for piece in fit_arcs(gear_outline(12))])
    assert np.abs(joints[:, None] + joints.conjugate()).min(axis=1).max() < 1e-6


@pytest.mark.parametrize(
    ("teeth", "module", "more"),
    [(17, 2, {}), (6, 0.5, {}), (10, 2, {"shift": 1.0}), (40, 0.8, {"internal": True})],
    ids=["tiny undercut", "deep undercut", "pointed", "ring"],
)
@pytest.mark.parametrize("tolerance", [0.1, 1e-3])
def test_hard_gears_stay_simple_and_within_tolerance(teeth, module, more, tolerance):
    outline = gear_outline(teeth, module, **more)
    points = points_of(fit_arcs(outline, tolerance))
    assert is_simple_loop(points)
    assert apart(points, exact_points(outline, min(tolerance, 0.01))) <= tolerance


def test_a_tolerance_below_rounding_is_refused_with_one_that_works():
    with pytest.raises(GeometryError, match=r"use (\S+) or more") as refusal:
        fit_arcs(Profile.circle(30), 1e-12)
    assert fit_arcs(Profile.circle(30), float(str(refusal.value).split()[-3]))
