"""Clearance, indexes and the bore of an envelope, against areas in closed form and the moving tool itself."""

import math
from pathlib import Path

import numpy as np
import pytest
import shapely

import zaceplenie
from primitives.plane import as_xy
from tests.support.envelopes import disc, enveloped, polygon

SPECS = Path(__file__).parents[3] / "specs" / "envelopes"
PLUNGE = {"t": [20, 40], "tool": {"x": "t"}}


def slot_area(half, radius=30, centre=20):
    strip = half * math.sqrt(radius**2 - half**2) + radius**2 * math.asin(half / radius)
    return strip - 2 * half * centre + math.pi * half**2 / 2


@pytest.mark.parametrize("count", [1, 2, 7])
def test_slots_with_clearance_leave_the_blank_s_edge(count):
    result = enveloped(disc(2), PLUNGE, blank={"diameter": 60}, indexes=count, clearance=0.25, bore_diameter=8)
    assert result.get("geometry.area") == pytest.approx(900 * math.pi - count * slot_area(2.25), rel=1e-10)
    assert result.get("geometry.corners") == 2 * count
    assert [hole.length for hole in result.analysis.made.holes] == pytest.approx([8 * math.pi])
    assert not result.findings


def test_a_blank_that_is_not_round():
    result = enveloped(disc(2), PLUNGE, blank={"size": [60, 50]}, indexes=4)
    assert result.get("geometry.area") == pytest.approx(3000 - 2 * 40 - 2 * 20 - 8 * math.pi)


def test_cuts_that_do_not_reach_the_edge_are_holes():
    drill = [{"tool": {"profile": disc(1)}, "motion": {"t": [9, 11], "tool": {"x": "t"}}}]
    made = enveloped(disc(2), PLUNGE, blank={"diameter": 60}, indexes=5, then=drill).analysis.made
    assert [hole.length for hole in made.holes] == pytest.approx([4 + math.tau] * 5)


def test_overlapping_cuts_make_a_polygon_and_no_undercut():
    flat = polygon(4, 60, x=-30, y=70)
    result = enveloped(flat, {"t": [0, 5], "tool": {"y": "t"}}, blank={"diameter": 40}, indexes=6)
    assert result.get("geometry.area") == pytest.approx(200 * math.sqrt(3))
    assert not result.findings


def test_a_part_as_the_blank_keeps_its_bore_and_a_body_takes_parameters_and_an_offset():
    pin = {"kind": "profile", "parameters": {"r": 1}} | disc(1)
    pin |= {"start": {"x": "r", "heading": -90}, "segments": [{"type": "arc", "radius": "r", "turn": 360}]}
    blank = {"kind": "envelope", "tool": {"profile": disc(2)}, "motion": PLUNGE, "blank": {"diameter": 60}}
    result = zaceplenie.analyze(
        {
            "version": 1,
            "kind": "envelope",
            "tool": {"spec": pin, "parameters": {"r": 3}, "offset": -0.5},
            "motion": PLUNGE | {"part": {"angle": 180}},
            "blank": {"profile": {"spec": blank | {"bore_diameter": 8}}},
            "keep": [0, 10],
        }
    )
    assert result.get("geometry.area") == pytest.approx(900 * math.pi - slot_area(2) - slot_area(2.5))
    assert len(result.analysis.made.holes) == 1


@pytest.mark.parametrize(
    ("keys", "code"), [({"keep": [-25, 0], "indexes": 2}, "cut_away"), ({"bore_diameter": 37, "indexes": 3}, "bore")]
)
def test_faults(keys, code):
    with pytest.raises(zaceplenie.SpecError) as raised:
        enveloped(disc(2), PLUNGE, blank={"diameter": 60}, **keys).to_dict()
    assert raised.value.findings[0].code == code


@pytest.mark.slow
def test_the_geneva_wheel_has_straight_slots():
    result = zaceplenie.analyze(SPECS / "geneva.yaml")
    rim, lock = 60 * math.cos(math.pi / 6), 22.1
    angles = (math.acos((3600 + one**2 - other**2) / (120 * one)) for one, other in ((rim, lock), (lock, rim)))
    lens = sum(radius**2 * (angle - math.sin(2 * angle) / 2) for radius, angle in zip((rim, lock), angles, strict=True))
    assert result.get("geometry.area") == pytest.approx(math.pi * rim**2 - 6 * (slot_area(3.1, rim, 30) + lens))
    assert not result.findings


@pytest.mark.slow
def test_the_strain_wave_ring_keeps_its_clearance_from_the_tooth_all_round():
    analysis = zaceplenie.analyze(SPECS / "strain-wave.yaml").analysis
    ring, tooth = analysis.made.outline, analysis.parts["tool"].outline.sample(1e-5).point
    assert ring.repeats == 102
    edge = shapely.Polygon(ring.points(1e-5))
    shapely.prepare(edge)
    for angle in np.linspace(-np.pi, np.pi, 25):
        turn = 2 * angle / 102 - 0.25 * np.sin(2 * angle) / 24.2
        placed = (tooth * np.exp(1j * np.sin(2 * angle) / 24.2) + 1j * (24.2 + 0.5 * np.cos(2 * angle))) * np.exp(
            1j * turn
        )
        body = shapely.LineString(as_xy(placed))
        gap = edge.exterior.distance(body)
        assert edge.contains(body)
        assert gap > 0.005 - 3e-5
        assert gap < 0.005 + 3e-5 or np.cos(2 * angle) < 0.99
