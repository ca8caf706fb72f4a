"""Pairs whose figures come from the contact of their outlines, and `tooth: conjugate`."""

import math

import pytest

import zaceplenie
from tests.support.any_teeth import ROLLING, by_outlines, cycloidal, drawn_cycloidal
from tests.support.pairs import ROOT, analyze_pair, pair_spec, warned

LOADED = {"module": 2, "face_width": 20, "load": {"torque": 50}}
CONJUGATE = {"teeth": 40, "tooth": "conjugate"}
RING = {"teeth": 70, "internal": True, "tip_diameter": 137.6}
SHARED = [
    "mesh.contact_ratio",
    "mesh.backlash",
    "mesh.normal_backlash",
    "mesh.clearance.pinion",
    "mesh.clearance.wheel",
    "load.normal_force",
    "load.radial_force",
    "hertz.peak",
    *(
        f"{gear}.root_stress.{key}"
        for gear in ("pinion", "wheel")
        for key in ("boundary.stress", "boundary.compression_stress", "load.diameter", "load.force")
    ),
]


def cycloidal_arc(teeth):
    """The arc of action, in modules, of an epicycloid that rises one module above its pitch circle."""
    radius = teeth / 2
    centres = radius + ROLLING
    return ROLLING * math.acos((centres**2 + ROLLING**2 - (radius + 1) ** 2) / (2 * ROLLING * centres))


def refusal(action, spec):
    with pytest.raises(zaceplenie.SpecError) as caught:
        action(spec)
    return caught.value.findings[0]


@pytest.mark.parametrize(
    ("wheel", "keys"),
    [
        (40, {}),
        pytest.param(RING, {"load": {"torque": 50, "flank": "left"}}, marks=pytest.mark.slow),
        pytest.param(33, {"pressure_angle": {"right": 25, "left": 18}}, marks=pytest.mark.slow),
        pytest.param(33, {"center_distance": 61.3, "shifts": (0.3, 0.2)}, marks=pytest.mark.slow),
    ],
)
def test_on_involutes_the_outlines_agree_with_the_closed_forms(wheel, keys):
    keys = {"shifts": (0.3, -0.3), **LOADED, "backlash": 0.1, **keys}
    closed = analyze_pair(27, wheel, **keys)
    with by_outlines():
        general = analyze_pair(27, wheel, **keys)
    assert general.get("path") is None and closed.get("path")
    assert [general.get(key) for key in SHARED] == pytest.approx([closed.get(key) for key in SHARED], rel=1e-4)
    assert general.get("mesh.transmission_error") == pytest.approx(closed.get("mesh.transmission_error"), abs=1e-8)
    for key in "pinion.root_stress.load.flank", "wheel.root_stress.load.flank":
        assert general.get(key) == closed.get(key)


@pytest.mark.slow
@pytest.mark.parametrize("wheel", [cycloidal(40), CONJUGATE])
def test_cycloids_have_the_contact_ratio_of_their_rolling_circles(wheel):
    pair = analyze_pair(cycloidal(20), wheel, backlash=0.1, **LOADED)
    mesh = pair.get("mesh")
    assert mesh["contact_ratio"] == pytest.approx((cycloidal_arc(20) + cycloidal_arc(40)) / math.pi, abs=2e-5)
    assert (mesh["center_distance"], mesh["backlash"]) == pytest.approx((60, 0.1))
    assert mesh["transmission_error"] < 1e-8
    assert mesh["base_pitch"] is mesh["working_pressure_angle"] is pair.get("pinion.root_stress.iso6336") is None
    # The curvature of both flanks has no bound at the pitch point.
    assert pair.get("hertz") is None and warned(pair) == {"no_hertz_pressure"}


@pytest.mark.slow
def test_the_worst_position_is_that_of_a_gear_loaded_alone_where_the_other_pair_leaves():
    pair = analyze_pair(drawn_cycloidal(20), drawn_cycloidal(40), **LOADED)
    # One pair carries all from here; the normal passes through the pitch point, at half the rolled angle.
    rolled, centres = (math.pi - cycloidal_arc(40)) / ROLLING, 10 + ROLLING
    diameter = 4 * math.sqrt(centres**2 + ROLLING**2 - 2 * ROLLING * centres * math.cos(rolled))
    load = {"diameter": diameter, "force": 50_000 / (20 * math.cos(rolled / 2))}
    alone = {"version": 1, "kind": "gear", "module": 2, "face_width": 20, "load": load, **drawn_cycloidal(20)}
    there = zaceplenie.analyze(alone).get("root_stress.boundary.stress")
    own = pair.analysis.pinion.loaded
    points = zip(own.pair.contacts_on(0).loads, own.through_mesh.stress * 50_000 / 20, strict=True)
    nearby = max(stress for each, stress in points if abs(each.diameter - diameter) < 1e-3)
    assert nearby == pytest.approx(there, rel=1e-3)
    assert pair.get("pinion.root_stress.boundary.stress") >= nearby * (1 - 1e-9)


@pytest.mark.parametrize(("internal", "teeth", "root"), [(False, 40, 75), (True, 70, 145)])
def test_an_involute_generates_an_involute(internal, teeth, root):
    wheel = {"teeth": teeth, "internal": internal}
    made = analyze_pair(30, wheel | {"tooth": "conjugate"}, module=2, backlash=0.1)
    cut = analyze_pair(30, wheel, module=2, backlash=0.1)
    keys = ["mesh.contact_ratio", "mesh.backlash", "mesh.center_distance", "wheel.geometry.tip_diameter"]
    keys.append("wheel.geometry.tooth_thickness")
    assert [made.get(key) for key in keys] == pytest.approx([cut.get(key) for key in keys], rel=1e-3)
    assert made.get("wheel.geometry.root_diameter") == pytest.approx(root)
    assert made.get("mesh.working_pressure_angle") == pytest.approx(20)


@pytest.mark.slow
def test_unequal_flanks_generate_unequal_flanks():
    keys = {"pressure_angle": {"right": 25, "left": 18}, "backlash": 0.1, **LOADED}
    made, cut = (analyze_pair(24, wheel, **keys) for wheel in (CONJUGATE, 40))
    for key in "mesh.contact_ratio", "mesh.backlash", "hertz.peak", "wheel.geometry.root_diameter":
        assert made.get(key) == pytest.approx(cut.get(key), rel=1e-3)


@pytest.mark.slow
@pytest.mark.parametrize(("example", "lasts"), [("clock-wheel", True), ("arc-tooth", False)])
def test_any_tooth_generates_a_wheel_that_turns_evenly_while_the_flanks_last(example, lasts):
    gear = zaceplenie.load(ROOT / "specs" / "profiles" / f"{example}.yaml")
    pinion = {"teeth": gear.teeth, "tooth": {"profile": {"spec": str(ROOT / "specs" / "profiles" / f"{example}.yaml")}}}
    pair = analyze_pair(pinion, CONJUGATE, module=gear.module, backlash=0.02)
    assert pair.get("mesh.backlash") == pytest.approx(0.02, abs=1e-6)
    assert (pair.get("mesh.transmission_error") < 1e-7) == (pair.get("mesh.contact_ratio") > 1) == lasts
    assert ("corner_contact" in warned(pair)) != lasts
    assert pair.get("mesh.clearance.pinion") == pytest.approx(0.25 * gear.module)
    assert pair.get("wheel.root_stress.boundary.factor") > 0


@pytest.mark.slow
def test_a_pair_has_the_figures_of_its_contact():
    gears = [{"kind": "gear", "module": 2, **drawn_cycloidal(teeth)} for teeth in (20, 40)]
    bodies = {"driver": {"spec": gears[0]}, "driven": {"spec": gears[1], "at": [0, 60.3], "angle": 184.5}}
    contact = zaceplenie.analyze({"version": 1, "kind": "contact", **bodies})
    pair = analyze_pair(drawn_cycloidal(20), drawn_cycloidal(40), module=2, center_distance=60.3)
    assert pair.get("mesh.transmission_error") == pytest.approx(contact.get("transmission.error"), rel=2e-3)
    assert pair.get("mesh.contact_ratio") == pytest.approx(contact.get("contact.contact_ratio"), abs=1e-3)
    assert pair.get("mesh.normal_backlash") == pytest.approx(contact.get("backlash.normal"), rel=2e-3)


@pytest.mark.slow
@pytest.mark.parametrize(("distance", "code"), [(59.6, "jam"), (63.9, "contact_lost"), (70, "no_contact")])
def test_a_mesh_that_does_not_run_says_so_and_has_no_figures(distance, code):
    spec = pair_spec(drawn_cycloidal(20), drawn_cycloidal(40), center_distance=distance, **LOADED)
    pair = zaceplenie.analyze(spec)
    assert code in warned(pair)
    figures = pair.to_dict()
    assert figures["mesh"]["contact_ratio"] is figures["mesh"]["backlash"] is figures["hertz"] is None
    assert figures["pinion"]["root_stress"]["boundary"] is None


@pytest.mark.slow
def test_what_needs_involutes_gives_no_number_and_says_why():
    gears = cycloidal(20), cycloidal(40)
    keys = {**LOADED, "load": {"torque": 50, "speed": 100}, "dynamics": {}, "quality": 6, "rating": {"life": 1000}}
    keys["material"] = {"family": "case_hardened"}
    pair = analyze_pair(*gears, **keys)
    assert pair.get("dynamics") is pair.get("rating") is None
    assert {("no_loaded_mesh", "dynamics"), ("not_applicable", "rating")} <= {(f.code, f.path) for f in pair.findings}
    assert refusal(zaceplenie.shift_diagram, pair_spec(*gears)).code == "not_involute"
    planets = {"sun": gears[0], "planet": gears[0], "ring": {"teeth": 60}}
    fault = refusal(zaceplenie.analyze, {"version": 1, "kind": "planetary", "module": 1, **planets})
    assert (fault.code, fault.path) == ("not_involute", "sun.tool")


@pytest.mark.slow
def test_a_helix_keeps_the_section_and_has_no_stress():
    pair = analyze_pair(cycloidal(20), CONJUGATE, helix_angle=15, **LOADED)
    figures = pair.to_dict()
    assert figures["mesh"]["center_distance"] == pytest.approx(60 / math.cos(math.radians(15)))
    assert figures["mesh"]["contact_ratio"] > 1 and "not_applicable" in warned(pair)
    assert figures["mesh"]["transmission_error"] is figures["pinion"]["root_stress"]["boundary"] is None


@pytest.mark.slow
def test_tolerances_and_a_bearing():
    wheel = drawn_cycloidal(40) | {"bore_diameter": 60, "support": {"type": "bearing"}}
    keys = {**LOADED, "center_distance": 60.2}
    pair = analyze_pair(drawn_cycloidal(20), wheel, center_distance_tolerance=0.1, **keys)
    fixed = analyze_pair(drawn_cycloidal(20), wheel | {"support": "fixed"}, **keys | {"center_distance": 60.1})
    assert pair.get("tolerances.backlash.min") == pytest.approx(fixed.get("mesh.backlash"))
    load = {key: pair.get(f"wheel.root_stress.load.{key}") for key in ("force", "diameter")}
    alone = zaceplenie.analyze({"version": 1, "kind": "gear", "module": 2, "face_width": 20, "load": load, **wheel})
    key = "root_stress.boundary.greatest_stress"
    assert pair.get(f"wheel.{key}") == pytest.approx(alone.get(key), rel=1e-3)


@pytest.mark.parametrize(
    ("spec", "code", "path"),
    [
        (pair_spec(CONJUGATE, 40), "conflict", "pinion.tooth"),
        (pair_spec(20, CONJUGATE | {"shift": 0.2}), "conflict", "wheel.shift"),
        (pair_spec(20, CONJUGATE, center_distance=40), "never_cuts", "center_distance"),
        (pair_spec(20, CONJUGATE, center_distance=5), "teeth_cut_off", "center_distance"),
    ],
)
def test_a_conjugate_that_cannot_be_made(spec, code, path):
    fault = refusal(zaceplenie.analyze, spec)
    assert (fault.code, fault.path) == (code, path)


def form_pinion(teeth, **keys):
    return {"teeth": teeth, "tooth": {"profile": {"spec": {"kind": "form", "module": 2, "teeth": teeth, **keys}}}}


@pytest.mark.slow
def test_a_conjugate_whose_flank_is_all_undercut_keeps_its_teeth():
    pair = analyze_pair(form_pinion(12, form="pin_rack"), CONJUGATE, module=2, backlash=0.05)
    reached = 2 * (12 + 40) - 2 * (12 + 2 * 1.36)
    assert pair.get("wheel.geometry.root_diameter") == pytest.approx(reached - 2 * 0.5)
    assert pair.get("mesh.backlash") == pytest.approx(0.05, rel=0.02)


@pytest.mark.slow
def test_a_conjugate_owes_its_sharp_corner_to_the_pinion():
    pair = analyze_pair(form_pinion(10, form="clock", mate_teeth=40, root_radius=0.4), CONJUGATE, **LOADED)
    (sharp,) = (each for each in pair.findings if each.code == "sharp_root")
    assert sharp.path == "wheel.tooth"
    assert "pinion's flank" in sharp.message
