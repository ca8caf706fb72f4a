"""Root stress of a helical gear, on its virtual spur gear."""

import math

import pytest

import zaceplenie
from zaceplenie.kinds.gear.stress_page import stress_sections

METHODS = "boundary", "conformal", "iso6336", "neuber", "short_formula"
GEAR = {"version": 1, "kind": "gear", "module": 2, "face_width": 20}


def helix_for(teeth, virtual_teeth):
    """The helix angle in degrees at which a gear of 20° has so many virtual teeth."""
    from scipy.optimize import brentq

    def excess(angle):
        return teeth / ((1 - (math.sin(angle) * math.cos(math.radians(20))) ** 2) * math.cos(angle)) - virtual_teeth

    return math.degrees(brentq(excess, 0, 1, xtol=1e-14))


def test_every_method_is_that_of_the_spur_gear_with_as_many_teeth():
    angle = helix_for(22, 30)
    cosine = math.cos(math.radians(angle))
    offset = 44 / cosine - 60
    spur = zaceplenie.analyze(GEAR | {"teeth": 30, "bore_diameter": 30, "load": {"force": 900, "diameter": 62}})
    keys = {"teeth": 22, "helix_angle": angle, "bore_diameter": 30 + offset}
    helical = zaceplenie.analyze(GEAR | keys | {"load": {"force": 900, "diameter": 62 + offset}})
    plane, found = spur.get("root_stress"), helical.get("root_stress")
    assert (plane["section"], plane["helix_factor"]) == ("transverse", 1)
    assert (found["section"], found["helix_factor"]) == ("virtual_normal", pytest.approx(cosine))
    for method in METHODS:
        for name in ("factor", "stress"):
            assert found[method][name] == pytest.approx(cosine * plane[method][name], rel=1e-5)
    assert found["iso6336"]["form_factor"] == pytest.approx(plane["iso6336"]["form_factor"])
    for group in ("load", "boundary", "conformal", "iso6336"):
        assert found[group]["diameter"] == pytest.approx(plane[group]["diameter"] + offset, abs=1e-3)
    assert "plane_section" not in [finding.code for finding in spur.findings]
    (note,) = (finding for finding in helical.findings if finding.code == "plane_section")
    (section,) = stress_sections(helical.analysis)
    assert any(note.message in getattr(block, "text", "") for block in section.blocks)


@pytest.mark.parametrize("teeth", [7, 40])
def test_a_fractional_count_lies_between_its_neighbours(teeth):
    spec, angle = GEAR | {"shift": 0.4}, helix_for(teeth, teeth + 0.5)
    fewer, more = (
        zaceplenie.analyze(spec | {"teeth": each}).get("root_stress.boundary.factor") for each in (teeth, teeth + 1)
    )
    found = zaceplenie.analyze(spec | {"teeth": teeth, "helix_angle": angle}).get("root_stress.boundary.factor")
    assert found / math.cos(math.radians(angle)) == pytest.approx(
        (fewer + more) / 2, rel=0.006 if teeth < 10 else 0.001
    )


def test_example_1_of_iso_tr_6336_30():
    pair = {"version": 1, "kind": "pair", "module": 8, "helix_angle": 15.8, "center_distance": 500, "face_width": 100}
    pair |= {"tool": {"type": "rack", "addendum": 1.4, "tip_radius": 0.39}, "load": {"torque": 9000}}
    pair["pinion"] = {"teeth": 17, "tip_diameter": 159.66, "thickness_allowance": -0.1598}
    pair["wheel"] = {"teeth": 103, "shift": 0, "tip_diameter": 872.35, "thickness_allowance": -0.16}
    printed = {
        "chord": (16.046, 18.783),
        "fillet_radius": (4.7285, 3.9865),
        "bending_arm": (8.648, 10.106),
        "load_angle": (18.887, 20.090),
        "stress_correction_factor": (1.7884, 2.0460),
        "stress": (349.88, 338.83),
    }
    result = zaceplenie.analyze(pair)
    for name, values in printed.items():
        found = [result.get(f"{gear}.root_stress.iso6336.{name}") for gear in ("pinion", "wheel")]
        assert found == pytest.approx(values, rel=1.5e-4 if name == "bending_arm" else 8e-5), name


@pytest.mark.slow
def test_a_bearing_changes_a_helical_gear_as_it_does_a_spur_one():
    spec = GEAR | {"teeth": 30, "helix_angle": 1, "bore_diameter": 48.7, "load": {"force": 4000, "diameter": 61}}
    found = zaceplenie.analyze(spec | {"support": {"type": "bearing"}}).get("root_stress.boundary.greatest_factor")
    assert found == pytest.approx(8.399, rel=0.01)
