import math
import re

import pytest
import trimesh

import zaceplenie
from primitives.measures import area, bounds, self_crossings

GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 20}


def bore(**keys):
    (hole,) = zaceplenie.analyze({**GEAR, "bore_diameter": 20, **keys}).parts["gear"].exact.holes
    assert hole.closed
    assert not self_crossings(hole)
    return hole


def segment_area(radius, height):
    return radius**2 * math.acos(1 - height / radius) - (radius - height) * math.sqrt(2 * radius * height - height**2)


def test_a_keyway_is_measured_from_the_bores_circle():
    hole = bore(keyway={"width": 6, "depth": 2.8})
    mouth = math.sqrt(100 - 9)
    assert bounds(hole) == pytest.approx((-10, -10, 10, 12.8))
    assert -area(hole) == pytest.approx(100 * math.pi + 6 * (12.8 - mouth) - segment_area(10, 10 - mouth))


def test_a_flat_is_material_in_the_bore():
    hole = bore(flat={"depth": 1.5, "angle": 180})
    assert bounds(hole) == pytest.approx((-8.5, -10, 10, 10))
    assert -area(hole) == pytest.approx(100 * math.pi - segment_area(10, 1.5))


def test_a_bore_may_have_both():
    assert bounds(bore(keyway={"width": 4, "depth": 2}, flat={"depth": 1, "angle": -90})) == pytest.approx(
        (-10, -9, 10, 12)
    )


@pytest.mark.parametrize(
    ("keys", "path"),
    [
        ({"bore_diameter": 35}, "bore_diameter"),
        ({"keyway": {"width": 2, "depth": 1}}, "keyway"),
        ({"bore_diameter": 20, "keyway": {"width": 20, "depth": 1}}, "keyway.width"),
        ({"bore_diameter": 20, "flat": {"depth": 10}}, "flat.depth"),
        ({"bore_diameter": 20, "flat": {"depth": 1, "angle": 70}, "keyway": {"width": 4, "depth": 1}}, "flat.angle"),
    ],
)
def test_what_does_not_fit_is_a_fault_of_its_key(keys, path):
    with pytest.raises(zaceplenie.SpecError) as refusal:
        zaceplenie.analyze({**GEAR, **keys})
    assert [finding.path for finding in refusal.value.findings] == [path]


def test_the_deepest_keyway_that_is_offered_just_fits():
    with pytest.raises(zaceplenie.SpecError) as refusal:
        bore(keyway={"width": 8, "depth": 9})
    deepest = float(re.search(r"less than ([\d.]+)", str(refusal.value))[1])
    part = zaceplenie.analyze({**GEAR, "bore_diameter": 20, "keyway": {"width": 8, "depth": deepest}}).parts["gear"]
    polygon = part.polygon(1e-5)
    assert 0 < polygon.exterior.distance(polygon.interiors[0]) < 0.002


def test_a_bore_too_small_to_draw_is_told_one_that_exports(tmp_path):
    with pytest.raises(zaceplenie.SpecError, match="too small") as raised:
        bore(bore_diameter=1e-9)
    works = float(re.search(r"Use (\S+) mm", str(raised.value))[1])
    zaceplenie.analyze(GEAR | {"bore_diameter": works, "face_width": 5}).export(tmp_path / "gear.stl")
    assert trimesh.load(tmp_path / "gear.stl").euler_number == 0
