"""Czarnigowski's lecture, Jelaska's thesis, and pairs from elsewhere."""

import math
from functools import partial

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

import zaceplenie
from tests.support.pairs import ROOT, analyze_pair, pair_spec, reference, warned
from zaceplenie.gears.design import STANDARD_ANGLES, GearDesign
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.pairs import splits
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.plan import Member, PairPlan
from zaceplenie.gears.shift.diagram import ShiftDiagram
from zaceplenie.gears.shift.form_factor import form_factors

SHIFT, OUTSIDE = reference("profile-shift"), {case["id"]: case for case in reference("outside-pairs")}
LECTURE = {case["id"]: case for case in SHIFT["lecture"]}
LABELS = {
    "undercut": "PK",
    "fillet_interference": "IK",
    "tip_undercut": "PG",
    "thin_tip": "SG",
    "low_contact_ratio": "EPS",
    "high_contact_ratio": "EPSMAX",
    "cutter_tip_trimming": "TRIM",
    "cutter_radial_interference": "RI",
    "tip_interference": "TIP",
    "radial_assembly": "RA",
}


def cases(*groups, where=lambda case: True):
    chosen = [case for group in groups for case in SHIFT[group] if where(case)]
    return pytest.mark.parametrize("case", chosen, ids=[case["id"] for case in chosen])


def cutting(teeth, tool):
    cutter = None if tool["z"] == "rack" else tool["z"]
    return InvoluteCutting(teeth, STANDARD_ANGLES, 1.25, tool["rF"], cutter, tool.get("x", 0))


def plan_of(inputs):
    tool = inputs.get("tool", {"z": "rack", "rF": 0})
    members = (Member(cutting(inputs[key], tool), GearDesign(1, abs(inputs[key]))) for key in ("z1", "z2"))
    return PairPlan(tuple(members), keep_clearance=True)


def label(name):
    number = str(GEARS.index(name.gear) + 1) if name.gear and not name.code.startswith("cutter") else ""
    return LABELS[name.code] + number


def jelaskas_margins(plan, mesh):
    """Ours are lengths; his are tangents and angles."""
    margins = {}
    for name, margin in plan.margins(mesh).items():
        teeth = mesh.teeth[name.gear == "wheel"]
        if name.code == "undercut":
            assert (margin < 0) == (teeth.flanks[0].reach < 0)
            margin = teeth.flanks[0].reach
        if name.code in ("undercut", "fillet_interference", "tip_undercut"):
            margins[label(name)] = margin / abs(teeth.flanks[0].base_radius)
        elif name.code in LABELS:
            margins[label(name)] = margin if name.code == "thin_tip" else margin / abs(mesh.tips[1])
    return margins | {"EPS": mesh.contact.nominal_ratio - 1.2}


def test_limits_of_undercut():
    def least(teeth, **tool):
        return InvoluteCutting(teeth, STANDARD_ANGLES, 1.0, 0.0, **tool).least_shift

    exact = LECTURE["x_limit_exact"]
    assert [least(teeth) for teeth in exact["inputs"]["z"]] == approx(exact["expected"]["x_gr"], abs=1e-4)
    assert least(LECTURE["z_limit_rack"]["expected"]["z_gr"]) == approx(0, abs=1e-4)
    fellows = LECTURE["z_limit_fellows"]
    for cutter, teeth in zip(fellows["inputs"]["z0"], fellows["expected"]["z_gr"], strict=True):
        assert least(teeth, cutter_teeth=cutter) == approx(0, abs=1e-5)


@pytest.mark.parametrize("name", ["ex_9_2", "ex_9_3", "ex_9_3_k", "ex_9_4_sum", "ex_9_4_k", "ex_9_4_diameters"])
def test_lecture(name):
    inputs, expected, tolerance = (LECTURE[name][key] for key in ("inputs", "expected", "tolerance"))
    given = {"center_distance": inputs["aw"]} if "aw" in inputs else {"shifts": (inputs["x1"], inputs["x2"])}
    result = analyze_pair(inputs["z1"], inputs["z2"], module=inputs["m"], **given)
    mesh = result.get("mesh")
    found = {
        "a": mesh["reference_center_distance"],
        "aw": mesh["center_distance"],
        "ap": mesh["center_distance"] + inputs["m"] * mesh["tip_shortening"],
        "k": mesh["tip_shortening"],
        "eps": mesh["nominal_contact_ratio"],
        "x_sum": mesh["shift_sum"],
        "alpha_w_deg": mesh["working_pressure_angle"],
        "cos_alpha_w": math.cos(math.radians(mesh["working_pressure_angle"])),
    }
    for number, gear in enumerate(GEARS, 1):
        for symbol, circle in ("d", "reference"), ("da", "tip"), ("df", "root"), ("db", "base"):
            found[f"{symbol}{number}"] = result.get(f"{gear}.geometry.{circle}_diameter")
        found[f"alpha_a{number}_deg"] = math.degrees(math.acos(found[f"db{number}"] / found[f"da{number}"]))
    assert {key: found[key] for key in expected} == approx(expected, abs=tolerance)


def test_lecture_pinion():
    sizes = zaceplenie.analyze(ROOT / "specs/pairs/czarnigowski-1-pinion.yaml").get("geometry")
    expected = LECTURE["ex_9_1"]["expected"]
    keys = {"d": "reference_diameter", "da": "tip_diameter", "df": "root_diameter", "s": "tooth_thickness"}
    keys |= {"db": "base_diameter", "sa": "tip_thickness"}
    assert {key: sizes[name] for key, name in keys.items()} == approx({key: expected[key] for key in keys}, abs=0.005)


def test_lecture_splits():
    expected = LECTURE["ex_9_4_splits"]["expected"]
    for split in splits.BY_RULE:
        result = analyze_pair(18, 29, module=2.5, center_distance=60, split=split)
        assert [result.get("pinion.shift"), result.get("wheel.shift")] == approx(expected[split], abs=1e-4)
    free = splits.undercut_free(result.analysis.layout.plan, result.get("mesh.shift_sum"))
    assert free == approx(expected["no_undercut_x1_range"], abs=1e-4)


@cases("cutter")
def test_cutters(case):
    tool, expected = case["inputs"]["tool"], case["expected"]
    keys = {"teeth": 40, "module": 1, "kind": "gear", "version": 1}
    full = {"type": "rack"} if tool["z"] == "rack" else {"type": "shaper", "teeth": tool["z"], "shift": tool["x"]}
    largest = zaceplenie.analyze(keys | {"tool": full | {"tip_radius": "full"}}).get("tool.tip_radius")
    assert largest == approx(expected["rF_max"], abs=1e-4)
    if tool["z"] == "rack":
        assert cutting(15, tool).least_shift == approx(expected["x_undercut"], abs=1e-4)
        return
    twenty = cutting(20, tool)
    rolls = np.array(twenty.cutter_rolls(STANDARD_ANGLES[0])) / (tool["z"] * math.cos(STANDARD_ANGLES[0]) / 2)
    found = [*rolls, twenty.least_shift, twenty.sharpest_shift, cutting(-90, tool).sharpest_shift]
    keys = "tan_FR", "tan_B", "x_undercut_z20", "x_sharp_z20", "x_sharp_z_minus90"
    assert found == approx([expected[key] for key in keys], abs=1e-4)


@cases("pairs", "table2_points", where=lambda case: "x1" in case["inputs"])
def test_form_factors_and_margins(case):
    inputs, expected, plan = case["inputs"], case["expected"], plan_of(case["inputs"])
    mesh = plan.at(inputs["x1"], inputs["x2"])
    margins = jelaskas_margins(plan, mesh)
    assert form_factors(plan, mesh) == approx(expected["yE"], abs=case["tolerance"])
    if "eps" in expected:
        assert mesh.contact.nominal_ratio == approx(expected["eps"], abs=1e-4)
    if "margins" in expected:
        assert margins == approx(expected["margins"], abs=1e-4)
    if "violated" in expected:
        broken = {key: margin for key, margin in margins.items() if margin < -0.0005 and key != "RA"}
        assert broken == approx(expected["violated"], abs=1e-4)


def jelaskas_tool(tool):
    shaper = {} if tool["z"] == "rack" else {"type": "shaper", "teeth": tool["z"], "shift": tool["x"]}
    return {"tool": shaper | {"tip_radius": tool["rF"]}, "tips": "clearance"}


@cases("pairs", where=lambda case: "margins" in case["expected"])
def test_jelaskas_pairs_from_a_spec(case):
    inputs, expected = case["inputs"], case["expected"]
    result = analyze_pair(inputs["z1"], inputs["z2"], (inputs["x1"], inputs["x2"]), **jelaskas_tool(inputs["tool"]))
    keys = "center_distance", "working_pressure_angle", "nominal_contact_ratio"
    mesh = [abs(expected[key]) for key in ("a", "alpha_w_deg", "eps")]
    assert [result.get(f"mesh.{key}") for key in keys] == approx(mesh, abs=1e-4)
    for circle, key in ("tip", "ra"), ("root", "rf"):
        radii = [result.get(f"{gear}.geometry.{circle}_diameter") / 2 for gear in GEARS]
        assert radii == approx(np.abs(expected[key]), abs=1e-4)
    broken = {key.rstrip("12") for key, margin in expected["margins"].items() if margin < 0}
    assert {LABELS[finding.code] for finding in result.findings if finding.severity == "warning"} == broken
    pair, (pinion, wheel) = result.analysis.pair, result.analysis.pair.mesh.contact.tip_rolls
    start = float(pair.mesh.contact.line - wheel)
    sliding = -pair.specific_sliding(start)[0], -pair.specific_sliding(pinion)[1]
    assert sliding == approx(expected["sliding"], abs=1e-4)


@cases("pairs", where=lambda case: "x_sum" in case["inputs"])
def test_equal_sliding(case):
    inputs = case["inputs"]
    distance = abs(float(plan_of(inputs).distance(inputs["x_sum"])))
    keys = jelaskas_tool(inputs["tool"]) | {"center_distance": distance, "split": "equal_sliding"}
    result = analyze_pair(inputs["z1"], inputs["z2"], **keys)
    assert result.get("pinion.shift") == approx(case["expected"]["x1"], abs=1e-4)
    assert list(result.get("sliding").values()) == approx([case["expected"]["sliding"]] * 2, abs=1e-4)


@cases("ring_interference")
def test_tips_in_a_ring(case):
    inputs, expected, plan = case["inputs"], case["expected"], plan_of(case["inputs"])
    mesh = evolve(plan.at(inputs["x1"], inputs["x2"]), tips=(np.array(inputs["ra1"]), np.array(inputs["ra2"])))
    margins = {name.code: margin / -inputs["ra2"] for name, margin in plan.mesh_margins(mesh).items()}
    for key, code in ("tip", "tip_interference"), ("radial", "radial_assembly"):
        assert (margins[code] < 0) == expected[f"{key}_clash"]
        assert margins[code] == approx(expected.get(f"{key}_margin", margins[code]), abs=1e-4)


@cases("table2_optima", where=lambda case: case["id"] not in ("opt_07", "opt_08"))
def test_optima(case):
    """The two that are left out lie above a contact ratio of 2; their capped twins are here."""
    inputs, expected = case["inputs"], case["expected"]
    if inputs["ignore"] == ["RA"]:
        spec = pair_spec(inputs["z1"], inputs["z2"], **jelaskas_tool(inputs["tool"]))
        optimum = zaceplenie.shift_diagram(spec, by="form_factor").analysis.diagram.optimum
        by_itself = analyze_pair(inputs["z1"], inputs["z2"], optimum.shifts, **jelaskas_tool(inputs["tool"]))
        assert warned(by_itself) <= {"radial_assembly"}
    else:
        optimum = ShiftDiagram(_without_tip_undercut(inputs), lambda field: partial(form_factors, field.plan)).optimum
    assert optimum.shifts == approx((expected["x1"], expected["x2"]), abs=0.002)
    assert max(optimum.values) == approx(expected["y"], abs=3e-4)
    assert sorted(map(label, optimum.binding)) == sorted(expected["binding"])


def _without_tip_undercut(inputs):
    class Lenient(PairPlan):
        def margins(self, mesh):
            teeth = tuple(evolve(each, flanks=(evolve(each.flanks[0], top=np.inf),) * 2) for each in mesh.teeth)
            margins = super().margins(evolve(mesh, teeth=teeth))
            return {name: margin for name, margin in margins.items() if name.code != "tip_undercut"}

    return Lenient(plan_of(inputs).members, keep_clearance=True)


def outside_pair(inputs):
    ring = inputs.get("internal", False)
    keys = {"module": inputs["m"], "tips": "clearance" if inputs.get("tip_shortening") else "standard"}
    if "b" in inputs:
        keys |= {"face_width": inputs["b"], "load": {"torque": inputs["torque_1_Nm"]}}
        keys |= {"tool": {"tip_radius": inputs["rho"]}}
    (pinion, wheel), (first, second) = inputs["z"], inputs["x"]
    return analyze_pair(pinion, -wheel if ring else wheel, (first, -second if ring else second), **keys)


@pytest.mark.parametrize("name", [name for name, case in OUTSIDE.items() if "da" in case["values"]])
def test_pairs_from_elsewhere(name):
    values, result = OUTSIDE[name]["values"], outside_pair(OUTSIDE[name]["inputs"])
    mesh = [result.get(f"mesh.{key}") for key in ("center_distance", "working_pressure_angle", "nominal_contact_ratio")]
    assert mesh == approx([values["a"], values["alpha_w_deg"], values["eps_alpha"]], abs=2e-4)
    keys = {"da": "geometry.tip_diameter", "db": "geometry.base_diameter", "d_hpstc": "root_stress.load.diameter"}
    for symbol in keys.keys() & values.keys():
        assert [result.get(f"{gear}.{keys[symbol]}") for gear in GEARS] == approx(values[symbol], abs=1e-3)
    # The ring's root comes from a rack formula there, and from a shaper here.
    for gear, root in list(zip(GEARS, values["df"], strict=True))[: 1 if "internal" in name else 2]:
        assert result.get(f"{gear}.geometry.root_diameter") == approx(root, abs=1e-3)
    if "dw" in values:
        assert list(result.get("mesh.working_diameter").values()) == approx(values["dw"], abs=1e-3)
    if "sigma_F0" in values:
        assert [result.get(f"{gear}.root_stress.iso6336.stress") for gear in GEARS] == approx(
            values["sigma_F0"], rel=2e-3
        )
        at_pitch = values["sigma_H0"] / values["Z_eps"]
        assert result.get("hertz.pitch_point") == approx(at_pitch, rel=2e-5)
        assert result.get("path[1].hertz_pressure") == approx(at_pitch * values["Z_B"], rel=2e-5)


def test_fzg_report():
    values, result = (
        OUTSIDE["fzg_c_committed_report"]["values"],
        outside_pair(OUTSIDE["fzg_c_committed_report"]["inputs"]),
    )
    assert result.get("path.distance")[1:] == approx(values["path_AB_AC_AD_AE"], abs=0.006)
    assert result.get("load.normal_force") == approx(values["F_bt"], abs=0.06)
    assert result.get("hertz.pitch_point") == approx(values["hertz_at_pitch_point"], abs=0.06)
    assert result.get("hertz.peak") == approx(values["hertz_max"], rel=5e-4)
