"""Toothed rings and Babichev's normalised coordinate."""

import math

import numpy as np
import pytest

from primitives import Arc, Line, Placement, Profile, ToothedRing, area, fillet, offset
from tests.support.shapes import involute_ring


def rounded_ring():
    """Straight flanks, with a fillet at the root and a round at the tip."""
    land, tip = Arc.about(0, 9, math.pi * 0.55, math.pi * 0.535), Arc.about(0, 11, math.pi * 0.515, math.pi / 2)
    land, root_round, flank = fillet(land, Line(land.end, tip.start), 0.3)
    return ToothedRing.from_half(Profile([land, root_round, *fillet(flank, tip, 0.2)]), 20)


def test_a_ring_closes_round_its_teeth():
    corners = [5 * np.exp(1j * math.pi * 0.625), 7j]
    star = ToothedRing.from_half(Profile([Line(*corners)]), 8)
    assert star.outline.closed
    assert not star.internal
    assert area(star.outline) == pytest.approx(8 * 35 * math.sin(math.pi / 8))


@pytest.mark.parametrize("symmetric", [True, False])
def test_each_stretch_has_its_share_of_the_coordinate(symmetric):
    ring = rounded_ring()
    ring = ring if symmetric else ToothedRing(ring.pitch, 20)
    joints = np.cumsum([0, *(curve.length for curve in ring.pitch.unit)])[:-1]
    wanted = [0, 0.025, 0.1, 0.4, 0.475, 0.5, 0.525, 0.6, 0.9, 0.975]
    assert ring.coordinate(joints + 3 * ring.pitch.length) == pytest.approx(3 + np.array(wanted), abs=1e-6)
    assert [curve.label for curve in ring.labelled().pitch.unit][:5] == ["root", "fillet", "flank", "corner", "tip"]


@pytest.mark.parametrize("internal", [False, True])
def test_the_coordinate_rises_all_round(internal):
    ring = involute_ring(9)
    if internal:
        side = ring.sides()[0].reversed()
        ring = ToothedRing.from_half(side.placed(Placement.rotation(-math.pi / 9)), 9)
    along = ring.coordinate(np.linspace(0, ring.outline.length, 500))
    assert ring.internal == internal
    assert (along[0], along[-1]) == pytest.approx((0, 9))
    assert (np.diff(along) > 0).all()


def test_an_offset_keeps_the_coordinate():
    side = rounded_ring().labelled().sides()[0]
    ends = [float(curve.coordinate(np.ones(1))[0]) for curve in offset(side, 0.1).unit]
    assert ends == pytest.approx([0.025, 0.1, 0.4, 0.475, 0.5])
