"""Helical gears, hobs as drawn, the shape of the tips, and tolerances, from the spec to the result."""

import math
from pathlib import Path

import numpy as np
import pytest
import yaml
from scipy.spatial import cKDTree

from primitives.nearest import nearest
from zaceplenie import SpecError, analyze, load
from zaceplenie.spec.editing import changed

CASES = yaml.safe_load((Path(__file__).parents[2] / "reference" / "helical-gears.yaml").read_text("utf-8"))["cases"]
GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 24, "helix_angle": 25}
COSINE = math.cos(math.radians(25))
NORMAL = math.radians(20)
TRANSVERSE = math.atan(math.tan(NORMAL) / COSINE)


def gear(**keys):
    return analyze(GEAR | keys)


def finding(result, code):
    return next(each for each in result.findings if each.code == code)


def apart(one, other):
    points = one.analysis.gear.ring.pitch.sample(1e-3).point
    return np.abs(nearest(other.analysis.gear.ring.outline, points).distance).max()


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_reference_figures(case):
    result = analyze({"version": 1, "kind": "gear"} | case["spec"])
    for path, text in case["expect"].items():
        slack = 10.0 ** -len(text.partition(".")[2]) + case["relative"] * abs(float(text))
        assert result.get(path) == pytest.approx(float(text), abs=slack), path


def test_a_spur_gear_has_no_hand_lead_or_tolerances():
    spur = gear(helix_angle=0)
    assert [spur.get(f"geometry.{key}") for key in ("hand", "lead", "axial_pitch")] == [None] * 3
    assert spur.get("tolerances") is None


def test_a_drawn_rack_is_stretched_like_the_built_in_one():
    height = 1.25 - 0.38 * (1 - math.sin(NORMAL))
    segments = [
        {"type": "line", "until": {"x": math.pi / 4 - 1.25 * math.tan(NORMAL)}},
        {"type": "kink", "heading": -70},
        {"type": "line", "until": {"y": -height}},
        {"type": "arc", "radius": 0.38, "turn": 70},
        {"type": "line", "until": {"x": math.pi / 2}},
    ]
    profile = {"unit": "module", "body": "left", "start": {"x": 0, "y": 1.25, "heading": 0}, "segments": segments}
    keys = {"teeth": 9, "backlash": 0.1}
    drawn, built_in = gear(tool={"type": "rack", "profile": profile, "mirror": True}, **keys), gear(**keys)
    assert apart(drawn, built_in) < 1e-8
    for path in "geometry.least_teeth", "margins.undercut", "geometry.tooth_thickness", "geometry.pressure_angle":
        assert drawn.get(path) == pytest.approx(built_in.get(path), abs=2e-4), path


@pytest.mark.slow
def test_a_drawn_tooth_gives_back_its_normal_angle_and_shift(tmp_path):
    cut = gear(pressure_angle=22.5, shift=0.3)
    np.savetxt(tmp_path / "gear.csv", cut.outline(2e-5), delimiter=",")
    drawn = gear(tooth={"profile": {"file": str(tmp_path / "gear.csv")}})
    for path in "shift", "geometry.pressure_angle", "geometry.span", "geometry.over_pins":
        assert drawn.get(path) == pytest.approx(cut.get(path), abs=1e-3), path


def test_the_limit_of_undercut():
    depth = 1.25 - 0.38 * (1 - math.sin(NORMAL))
    per_tooth = math.sin(TRANSVERSE) ** 2 / 2 / COSINE
    assert gear(teeth=9, shift="auto").get("shift") == pytest.approx(depth - 9 * per_tooth)
    assert gear(shift=0.2).get("geometry.least_teeth") == pytest.approx((depth - 0.2) / per_tooth)
    assert gear(shift=1.1).get("geometry.least_teeth") is None
    assert gear(teeth=70, internal=True).get("geometry.least_teeth") is None


def test_a_shaper_undercuts_below_the_least_teeth():
    least = gear(tool={"type": "shaper"}).get("geometry.least_teeth")
    counts = math.floor(least), math.ceil(least)
    assert [gear(teeth=each, tool={"type": "shaper"}).get("geometry.undercut") for each in counts] == [True, False]


def test_a_hob_with_a_thickness_keeps_its_shape():
    result = gear(tool={"type": "rack", "addendum": 1.3, "tip_radius": 0.2, "thickness": 1.5})
    lift = (1.5 - math.pi / 2) / 2 / math.tan(NORMAL)
    assert result.get("geometry.root_diameter") == pytest.approx(48 / COSINE + 4 * (lift - 1.3))
    assert (result.get("geometry.tooth_thickness"), result.get("tool.addendum")) == pytest.approx((math.pi, 1.3))


def test_the_stock_is_normal_to_the_flank():
    hob = {"addendum": 1.4, "tip_radius": 0.2, "thickness": 1.5, "protuberance": {"angle": 10, "amount": 0.06}}
    result = gear(tool=hob, finish={"stock": 0.08, "tool": {"addendum": 1.1, "tip_radius": 0.1}})
    assert result.get("finish.most_stock") == pytest.approx(0.08)


def test_a_protuberance_by_amount_is_the_one_that_kisssoft_reports():
    ways = {"amount": 0.06}, {"height": 0.603}
    hobs = ({"type": "rack", "addendum": 1.4, "tip_radius": 0.25, "protuberance": {"angle": 12} | way} for way in ways)
    assert apart(*(gear(tool=hob) for hob in hobs)) < 2 * 5e-4


def test_the_addendum_sets_the_tips_of_gears_and_rings():
    assert gear(addendum=0.8, shift=0.1).get("geometry.tip_diameter") == pytest.approx(48 / COSINE + 4 * 0.9)
    assert gear(teeth=60, internal=True, addendum=0.8).get("geometry.tip_diameter") == pytest.approx(120 / COSINE - 3.2)


@pytest.mark.parametrize("keys", [{}, {"teeth": 70, "internal": True}, {"pressure_angle": {"right": 20, "left": 26}}])
def test_the_shapes_of_the_tip_are_in_the_outline(keys):
    plain, sign = gear(**keys), -1 if keys.get("internal") else 1
    tip, base = plain.get("geometry.tip_diameter") / 2, plain.get("geometry.base_diameter") / 2
    assert gear(tip_chamfer=0.2, **keys).get("geometry.tip_form_diameter") == pytest.approx(2 * (tip - sign * 0.2))

    corners = [each for each in gear(tip_rounding=0.2, **keys).analysis.gear.ring.pitch.unit if each.label == "corner"]
    assert [float(each.curvature(each.length / 2)) for each in corners] == pytest.approx([5, 5])

    relieved = gear(tip_relief={"amount": 0.04, "length": 1.0}, **keys)
    assert relieved.get("geometry.tip_form_diameter") == pytest.approx(2 * tip)
    points = relieved.outline(1e-5) @ [1, 1j]
    right = plain.analysis.gear.flanks["right"].profile
    points = points[(np.abs(nearest(right, points).distance) < 0.05) & (np.abs(points) > base)]
    points = points[(sign * np.abs(points) > sign * tip - 2) & (sign * np.abs(points) < sign * tip - 1e-6)]
    below_tip = sign * (math.sqrt(tip**2 - base**2) - np.sqrt(np.abs(points) ** 2 - base**2))
    wanted = 0.04 * np.maximum(1 - below_tip, 0)
    slope = np.sqrt(np.abs(points) ** 2 / base**2 - 1)
    start = sign * np.angle(1j / points) + slope - np.arctan(slope)
    assert wanted.max() > 0.03
    assert sign * base * (start[below_tip.argmax()] - start) == pytest.approx(wanted, abs=1e-8)


def test_one_pair_of_balls_and_one_span_measure_both_ends():
    result = gear(thickness_allowance={"upper": -0.05, "lower": -0.25}, face_width=30)
    measure = {"pin_diameter": result.get("geometry.pin_diameter"), "span_teeth": result.get("geometry.span_teeth")}
    for end, allowance in ("max", -0.05), ("min", -0.25):
        alone = gear(thickness_allowance=allowance, measure=measure)
        for size in "span", "over_pins":
            assert result.get(f"tolerances.{size}.{end}") == pytest.approx(alone.get(f"geometry.{size}"))
    spread = result.get("tolerances.span.max") - result.get("tolerances.span.min")
    assert spread == pytest.approx(0.2 * math.cos(NORMAL))


@pytest.mark.parametrize("keys", [{"pressure_angle": {"right": 18, "left": 27}}, {"teeth": 60, "internal": True}])
def test_the_balls_touch_both_flanks_in_space(keys):
    result = gear(**keys)
    part, design = result.analysis.part, result.analysis.design
    radius = result.get("geometry.pin_diameter") / 2
    reach = result.get("geometry.over_pins") / 2 - design.sign * radius
    heights = np.linspace(-0.6, 0.6, 241) * radius
    bearings = math.pi / 2 - math.pi / design.teeth + np.linspace(-0.01, 0.01, 401)
    flanks = result.analysis.gear.flanks
    near, beyond = (flanks[side].profile.sample(1e-6).point for side in ("right", "left"))
    clearances = []
    for flank in near, beyond * np.exp(-2j * math.pi / design.teeth):
        solid = (flank[:, None] * np.exp(1j * part.twist.turn(heights, 1.0))).ravel()
        tree = cKDTree(np.c_[solid.real, solid.imag, np.tile(heights, flank.size)])
        clearances.append(tree.query(np.c_[reach * np.cos(bearings), reach * np.sin(bearings), 0 * bearings])[0])
    assert np.interp(0, clearances[1] - clearances[0], clearances[0]) == pytest.approx(radius, abs=2e-5)


def test_the_mate_of_a_helical_gear():
    part = {"module": 2, "teeth": 24, "helix_angle": 25}
    wheel = analyze({"version": 1, "kind": "mate", "part": part, "tool": {"type": "gear", "teeth": 36}})
    twist = wheel.analysis.parts["tool"].twist
    assert (twist.hand, twist.lead) == ("left", pytest.approx(math.pi * 72 / math.sin(math.radians(25))))
    rack = analyze({"version": 1, "kind": "mate", "part": part}).analysis.parts
    assert abs(rack["normal_section"].outline.step.offset) == pytest.approx(2 * math.pi)
    assert rack["tool"].twist.slope == pytest.approx(-math.tan(math.radians(25)))


@pytest.mark.slow
def test_a_drawn_shaper_is_a_transverse_section(tmp_path):
    cutter = gear(teeth=25, shift=0.2, addendum=1.25, tip_rounding=0.2)
    np.savetxt(tmp_path / "cutter.csv", cutter.outline(2e-5), delimiter=",")
    tool = {"type": "shaper", "teeth": 25, "shift": 0.2}
    drawn = gear(tool=tool | {"profile": {"file": str(tmp_path / "cutter.csv")}}, backlash=0.1, addendum=0.7)
    assert drawn.get("geometry.pressure_angle") == 20
    assert apart(drawn, gear(tool=tool, backlash=0.1, addendum=0.7)) < 1e-3


def test_where_there_is_no_span():
    assert gear(teeth=70, internal=True).get("geometry.span") is None
    needed = gear().get("geometry.span") * math.sin(math.radians(25)) * math.cos(NORMAL)
    assert gear(face_width=needed * 1.001).get("geometry.span") is not None
    assert gear(face_width=needed * 0.999).get("geometry.span") is None
    assert gear(face_width=needed * 1.9, herringbone=True).get("geometry.span") is None


def test_no_class_outside_the_range_of_the_standard():
    result = gear(module=0.3, face_width=5, quality=6)
    assert result.get("tolerances.single_pitch") is None
    assert (finding(result, "tolerances_out_of_range").limit, result.ok) == (0.5, True)


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"teeth": 8}, "undercut"),
        ({"teeth": 10, "shift": 1.1}, "thin_tip"),
        ({"teeth": 14, "shift": 0.5, "tip_rounding": 0.7}, "thin_tip"),
        ({"teeth": 10, "shift": 1.1, "addendum": 1.1}, "thin_tip"),
        ({"thickness_allowance": -70}, "teeth_cut_off"),
        ({"thickness_allowance": 70}, "teeth_cut_off"),
        ({"tip_chamfer": 3}, "tip_does_not_fit"),
        ({"tip_rounding": 30}, "tip_does_not_fit"),
        ({"tip_relief": {"amount": 20, "length": 1}}, "tip_does_not_fit"),
        ({"tip_relief": {"amount": 0.02, "length": 100}}, "tip_does_not_fit"),
        ({"tip_chamfer": 0.1, "tool": {"chamfer": {"angle": 45, "height": 0.7}}}, "tip_does_not_fit"),
        ({"tool": {"chamfer": {"angle": 15, "height": 0.7}}}, "tool_does_not_fit"),
        ({"tool": {"protuberance": {"angle": 5, "amount": 0.001}}}, "tool_does_not_fit"),
        ({"tool": {"protuberance": {"angle": 18, "amount": 0.2}}}, "tool_does_not_fit"),
        ({"tool": {"thickness": 2.8}}, "tool_does_not_fit"),
    ],
)
def test_remedies_work(keys, code):
    spec = load(GEAR | keys)
    try:
        remedies = finding(analyze(spec), code).remedies
    except SpecError as error:
        remedies = finding(error, code).remedies
    assert remedies
    for remedy in remedies:
        after = analyze(changed(spec, dict(remedy.changes)))
        assert after.ok
        assert code not in [each.code for each in after.findings]
