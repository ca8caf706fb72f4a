"""A part of another spec as a gear's tooth or its tool, against the gear from which it came."""

import math
from pathlib import Path

import numpy as np
import pytest

import zaceplenie
from primitives import nearest

SPECS = Path(__file__).parents[3] / "specs"
LOADED = {"face_width": 10, "load": {"force": 500}}
GEARS = [
    {"module": 2, "teeth": 20},
    {"module": 2, "teeth": 10},
    pytest.param(
        {"module": 2, "teeth": 31, "shift": 0.4, "pressure_angle": {"left": 20, "right": 28}}, marks=pytest.mark.slow
    ),
    pytest.param({"module": 2, "teeth": 60, "internal": True}, marks=pytest.mark.slow),
]


def gear(keys, **more):
    return zaceplenie.analyze({"version": 1, "kind": "gear"} | keys | more)


def sizes(keys):
    return {name: keys[name] for name in ("module", "teeth", "internal") if name in keys} | LOADED


def distance(first, second):
    one, other = first.analysis.part.outline, second.analysis.part.outline
    probes = ((a, b.point(np.linspace(0, b.length / b.repeats, 300))) for a, b in ((one, other), (other, one)))
    return max(np.abs(nearest(outline, points).distance).max() for outline, points in probes)


def assert_alike(made, given):
    assert distance(made, given) < 1e-6 * given.get("geometry.module")
    assert made.get("geometry.form_diameter") == pytest.approx(given.get("geometry.form_diameter"))
    assert made.get("root_stress.boundary.factor") == pytest.approx(given.get("root_stress.boundary.factor"), rel=1e-3)


@pytest.mark.parametrize("keys", GEARS)
def test_a_gear_as_a_tooth(keys):
    assert_alike(gear(sizes(keys), tooth={"profile": {"spec": {"kind": "gear"} | keys}}), gear(keys | LOADED))


@pytest.mark.parametrize("keys", GEARS)
def test_a_gear_cut_again_by_its_mate(keys):
    given, mate = gear(keys | LOADED), {"kind": "mate", "part": keys}
    tool = {"type": "rack", "profile": {"spec": mate}}
    if keys.get("internal"):
        tool = {"type": "shaper", "teeth": 25, "profile": {"spec": mate | {"tool": {"type": "gear", "teeth": 25}}}}
    assert_alike(gear(sizes(keys), tool=tool, tip_diameter=given.get("geometry.tip_diameter")), given)


def test_a_gear_as_a_shaper_cuts_its_root_with_its_tip():
    cutter = {"kind": "gear", "module": 2, "teeth": 25, "tip_diameter": 55}
    made = gear({"module": 2, "teeth": 40}, tool={"type": "shaper", "teeth": 25, "profile": {"spec": cutter}})
    assert made.get("geometry.root_diameter") == pytest.approx(130 - 55)
    # The flank starts where the line of action meets the cutter's tip circle.
    angle = math.radians(20)
    roll = 65 * math.sin(angle) - math.sqrt(27.5**2 - (25 * math.cos(angle)) ** 2)
    assert made.get("geometry.form_diameter") == pytest.approx(2 * math.hypot(40 * math.cos(angle), roll))


def test_a_hob_of_another_pitch_names_its_module():
    hob = {"spec": {"kind": "mate", "part": {"module": 1, "teeth": 20}}}
    with pytest.raises(zaceplenie.SpecError, match="a module of 1\\."):
        gear({"module": 2, "teeth": 20}, tool={"type": "rack", "profile": hob}).to_dict()


@pytest.mark.slow
def test_the_hobbed_spline_has_the_sides_of_its_drawing():
    outline = zaceplenie.analyze(SPECS / "mates/hobbed-spline.yaml").analysis.part.outline
    sides = np.array([[3], [-3]]) + 1j * np.linspace(13.8, 14.5, 9)
    assert np.abs(nearest(outline, sides.ravel()).distance).max() < 1e-6


@pytest.mark.slow
def test_the_hob_from_a_drawing_has_its_addendum():
    result = zaceplenie.analyze(SPECS / "profiles/hob-from-a-drawing.yaml")
    assert result.get("geometry.root_diameter") == pytest.approx(96 - 2 * 4.2)


@pytest.mark.slow
def test_an_envelope_as_a_ring_s_teeth():
    wave = str(SPECS / "envelopes/strain-wave.yaml")
    ring = gear({"module": 0.5, "teeth": 102, "internal": True}, tooth={"profile": {"spec": wave, "part": "part"}})
    assert ring.analysis.part.outline.length == pytest.approx(zaceplenie.analyze(wave).get("geometry.length"))
