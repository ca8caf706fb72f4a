"""Where the load goes, what counts as the fillet, and when the stress is judged, on teeth off the usual path."""

import math

import pytest
from attrs import evolve

import zaceplenie
from primitives import Line, Profile, ToothedRing
from tests.support.root_stress import REFERENCE, codes, faceted_tip, gear, stress_spec
from zaceplenie import SpecError
from zaceplenie.kinds.gear.root_stress.analysis import RootStress
from zaceplenie.stress.boundary import BoundaryModel, body, model, ripple
from zaceplenie.stress.tooth import Tooth

FACTOR = "root_stress.boundary.factor"
THIRTY_TEETH = 3.6441  # By finite elements.
LOADED = {"module": 2, "face_width": 20, "load": {"force": 1000}}


def analyzed(keys):
    return zaceplenie.analyze(zaceplenie.load(keys))


def checked(keys):
    analysis = analyzed(keys).analysis
    analysis.check()
    return analysis


@pytest.mark.parametrize("count", [2, 4, 5, 20])
def test_a_polytangent_flank_is_loaded_along_its_last_facet(count):
    result = analyzed(stress_spec("polytangent") | {"parameters": {"n": count}})
    # That of the involute with the same root, tip and normal there.
    assert result.get(FACTOR) == pytest.approx(5.18, abs=0.006)
    assert result.get("root_stress.load.diameter") == pytest.approx(110)
    assert "facets_smoothed" not in codes(result)


def test_hollow_facets_that_are_meant_keep_their_normal_under_a_load():
    corners = [-1.564 + 9.877j, -1.3 + 9.92j, -1.3 + 10.2j, -1.04 + 10.8j, -0.88 + 11.4j, -0.8 + 12j, 12j]
    tooth = Tooth(ToothedRing.from_half(Profile(map(Line, corners[:-1], corners[1:])), 20), exact=True)
    assert tooth.faceted
    assert tooth.load(flank="left").normal == pytest.approx(1j * (0.08 + 0.6j) / abs(0.08 + 0.6j))


def test_a_round_tip_is_loaded_at_its_worst_place():
    result = analyzed(stress_spec("round-tip"))
    # By finite elements.
    assert result.get("root_stress.boundary.stress") == pytest.approx(58.5, rel=2e-3)
    assert result.get("root_stress.load.diameter") == pytest.approx(32.1, abs=0.1)
    assert any(finding.code == "derived" and finding.path == "load" for finding in result.findings)


@pytest.mark.parametrize("turn", [0.01, 0.1, 0.14])
@pytest.mark.parametrize("length", [1e-5, 0.02])
def test_a_sliver_at_the_tip_takes_no_load(turn, length):
    foot, corner = -1.5 + 10j, -0.5 + 13j
    heading = (corner - foot) / abs(corner - foot)
    top = corner + length * heading * complex(math.cos(turn), -math.sin(turn))
    corners = [foot - 1.7 - 0.5j, foot, corner, top, 1j * top.imag]
    tooth = Tooth(ToothedRing.from_half(Profile(map(Line, corners[:-1], corners[1:])), 10), exact=True)
    assert tooth.load(flank="left").normal == pytest.approx(1j * heading)


def test_a_gear_cut_by_the_drawing_of_its_own_hob_has_its_own_stress(tmp_path):
    keys = {"version": 1, "kind": "mate", "part": {"module": 2, "teeth": 30}}
    analyzed(keys).export(tmp_path / "hob.dxf")
    result = gear(module=2, tool={"type": "rack", "profile": {"file": str(tmp_path / "hob.dxf")}})
    assert result.get(FACTOR) == pytest.approx(THIRTY_TEETH, rel=1e-3)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("name", "radius"), [("cycloidal-rack", 0.618), ("cycloidal-tooth", 0.6)])
def test_the_cusp_of_a_cycloidal_flank_is_no_fillet(name, radius):
    result = analyzed(stress_spec(name))
    assert result.get("margins.sharp_root") == pytest.approx(radius, abs=5e-4)
    assert abs(result.get("root_stress.difference.conformal")) < 1
    assert result.get("root_stress.short_formula.factor") == pytest.approx(result.get(FACTOR), rel=0.03)


@pytest.mark.parametrize(("diameter", "told"), [(None, True), (32, True), (30.5, False)])
def test_iso_says_when_it_is_taken_at_the_tip(diameter, told):
    result = gear(load={"diameter": diameter} if diameter else {})
    assert result.get("root_stress.iso6336")
    assert ("iso6336_tip_load" in codes(result)) == told


def test_a_pair_loads_its_gears_as_method_b_does():
    result = analyzed(stress_spec("overstressed"))
    assert result.get("pinion.root_stress.iso6336")
    assert "iso6336_tip_load" not in codes(result)


@pytest.mark.parametrize("teeth", [18, 30, 80])
def test_a_contour_that_stops_short_of_the_tooth_gives_no_split(teeth):
    result = gear(teeth=teeth, stress={"conformal": {"fit": "one_point"}})
    assert result.get("root_stress.conformal.factor")
    assert result.get("root_stress.conformal.split") is None
    assert "formula_range" in codes(result)


def test_the_short_formula_is_judged_on_the_radius_that_it_uses():
    assert analyzed(stress_spec("short-formula")).get("root_stress.short_formula.factor") == pytest.approx(3.325, 2e-4)


@pytest.mark.parametrize(("width", "mate", "carrying"), [(80, 20, 24), (22, 20, 22), (20, 80, 20)])
def test_every_method_takes_the_width_that_carries_load(width, mate, carrying):
    stress = RootStress(evolve(gear(**LOADED | {"face_width": width}).analysis.loaded, mate_width=mate))
    for method in (stress.boundary, stress.conformal, stress.iso6336, stress.neuber, stress.short_formula):
        assert method.stress == pytest.approx(method.factor * 1000 / (carrying * 2))
    assert ("width_limited" in codes(stress)) == (carrying < width)


GEAR = {"version": 1, "kind": "gear", "teeth": 30} | LOADED


@pytest.mark.parametrize("keys", [GEAR | {"stress": {"permissible": 50}}, stress_spec("overstressed")])
def test_a_permissible_stress_is_judged_in_validation(keys):
    assert "root_overstressed" in codes(checked(keys))
    assert "root_overstressed" not in codes(checked(keys | {"stress": {"permissible": 500}}))


@pytest.mark.parametrize("keys", [GEAR, stress_spec("round-tip"), GEAR | {"load": {}, "stress": {"permissible": 50}}])
def test_validation_solves_no_stress_that_nothing_limits(keys, monkeypatch):
    monkeypatch.setattr(BoundaryModel, "stresses", lambda *_: pytest.fail("the stress was solved"))
    assert "root_overstressed" not in codes(checked(keys))


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"load": {"diameter": 40}}, "load_off_flank"),
        ({"bore_diameter": 24}, "thin_rim"),
        ({"bore_diameter": 20, "keyway": {"width": 6, "depth": 2}}, "thin_rim"),
        ({"bore_diameter": 20, "keyway": {"width": 9, "depth": 3}}, "thin_rim"),
        ({"teeth": 60, "internal": True, "outer_diameter": 66}, "thin_rim"),
    ],
)
def test_a_remedy_mends_its_finding(keys, code):
    def findings(keys):
        try:
            return checked({"version": 1, "kind": "gear", "module": 1, "teeth": 30} | keys).findings
        except SpecError as error:
            return error.findings

    ((path, value),) = next(each for each in findings(keys) if each.code == code).remedies[0].changes
    mended = keys | ({"load": {"diameter": value}} if path == "load.diameter" else {path: value})
    assert [each.code for each in findings(mended) if each.severity != "note"] == []


def test_the_panels_do_not_grow_with_a_tools_facets():
    def nodes(count):
        return analyzed(faceted_tip(count)).analysis.loaded.model._ladder[1].layout.panels.owner.size

    assert nodes(60) < nodes(5)


@pytest.mark.slow
def test_ripple_in_closed_form_agrees_with_panels_on_every_facet(monkeypatch):
    found = analyzed(faceted_tip(30)).get("root_stress")
    assert abs(found["difference"]["conformal"]) < 3
    monkeypatch.setattr(ripple, "_MOST_JUMPS", math.inf)
    monkeypatch.setattr(body, "_READINGS", 1500)
    exact = analyzed(faceted_tip(30)).get("root_stress.boundary")
    for peak in ("factor", "compression_factor"):
        assert found["boundary"][peak] == pytest.approx(exact[peak], rel=found["boundary"]["estimated_error"])


def test_a_faceted_fillet_has_no_radius_for_the_formulas():
    assert analyzed(faceted_tip(6)).get("root_stress.short_formula") is None


def test_a_tooth_beyond_the_budget_is_refused_by_its_key(monkeypatch):
    monkeypatch.setattr(model, "_MOST_NODES", 10)
    result = gear()
    assert result.get("root_stress.boundary") is None
    assert [each.path for each in result.findings if each.code == "outline_too_intricate"] == ["tool"]


def test_a_polytangent_flank_is_known_in_a_drawing(tmp_path):
    keys = stress_spec("polytangent")
    analyzed(keys).export(tmp_path / "gear.dxf")
    result = analyzed(keys | {"tooth": {"profile": {"file": str(tmp_path / "gear.dxf")}}})
    assert result.get(FACTOR) == pytest.approx(5.18, abs=0.006)


def test_the_short_formula_misses_a_tight_bend_below_its_section_and_says_so():
    assert gear(tool={"type": "shaper"}).get("root_stress.short_formula")
    result = gear(tool={"type": "rack", "tip_radius": 0})
    assert result.get("root_stress.short_formula") is None
    assert any("least radii" in each.message for each in result.findings if each.code == "formula_range")


def test_a_chamfer_above_a_protuberances_edge_is_no_facet():
    loaded = zaceplenie.analyze(REFERENCE.parent / "release/version1/gear-own-hob.yaml").analysis.loaded
    assert loaded.tooth.flank_diameters("right")[1] == pytest.approx(loaded.gear.flanks["right"].tip_form_diameter)
