"""The cycloid drive as a set: its figures against other programs, and its parts against each other."""

import itertools
import math
from pathlib import Path

import numpy as np
import pytest
import shapely
import trimesh
import yaml

import zaceplenie
from zaceplenie.spec.editing import changed

CASES = yaml.safe_load((Path(__file__).parents[2] / "reference" / "cycloid-drive.yaml").read_text(encoding="utf-8"))
CASES = {case["id"]: case for case in CASES["cases"]}
DRIVE = {"version": 1} | CASES["equidistant"]["spec"]


def drive(**keys):
    return zaceplenie.analyze(DRIVE | keys)


@pytest.mark.parametrize("case", [case for case in CASES.values() if "spec" in case], ids=lambda case: case["id"])
def test_reference(case):
    result = zaceplenie.analyze({"version": 1} | case["spec"])
    for path, value in (case["values"] | case.get("own", {})).items():
        assert result.get(path) == pytest.approx(value, rel=2e-3 if case["kind"] == "run" else 5e-3), path
    if "exact_backlash" in case:
        assert [result.get("backlash.least"), result.get("backlash.greatest")] == pytest.approx(
            case["exact_backlash"], rel=0.01
        )
        assert result.get("diagram.pin_forces")[10] == pytest.approx(case["pin_forces"][10], rel=2e-3, abs=0.1)


@pytest.mark.parametrize("row", CASES["with_clearance"]["rows"])
def test_lost_motion_by_another_program(row):
    name, clearance, shift, lost, _ = row
    spec = {"version": 1, "clearance": clearance, "pin_circle_shift": shift} | CASES[name]["spec"]
    assert zaceplenie.analyze(spec).get("backlash.greatest") == pytest.approx(lost, rel=0.02)


def test_the_forces_balance_the_torque():
    result = drive(discs=2, pin_circle_shift=0.02)
    shaft, forces = np.radians(result.get("diagram.angle"))[:, None], np.array(result.get("diagram.pin_forces"))
    pins, centre = 40 * np.exp(2j * np.pi * np.arange(12) / 12), 1.5 * np.exp(1j * shaft)
    normals = (12 * centre - pins) / np.abs(12 * centre - pins)
    assert np.abs((forces * ((pins - centre).conj() * normals).imag).sum(axis=1)) == pytest.approx(20_000)


def test_the_pressure_angle_is_that_of_the_exact_disc():
    result = drive(clearance=0)
    trace = result.parts["disc"].profile.sample(1e-7)
    angles = np.degrees(np.arccos(np.abs((trace.point.conj() * trace.normal).imag) / np.abs(trace.point)))
    assert result.get("pressure_angle.least") == pytest.approx(angles.min(), abs=0.01)
    assert min(result.get("diagram.pressure_angle")) == pytest.approx(angles.min(), abs=0.02)


def test_contact_gives_the_same_backlash():
    """With the shaft held, the disc turns about its own centre between the pins of the housing."""
    spec = {key: value for key, value in DRIVE.items() if key != "load"} | {"pin_circle_shift": 0.02}
    spec["housing"] = {"outer_diameter": 100, "integral_pins": True}
    contact = {
        "version": 1,
        "kind": "contact",
        "driver": {"spec": spec, "part": "housing"},
        "driven": {"spec": spec, "at": [1.5, 0]},
    }
    found, own = zaceplenie.analyze(contact).get("backlash"), zaceplenie.analyze(spec).get("backlash")
    assert [found["least"], found["greatest"]] == pytest.approx([own["least"], own["greatest"]], rel=0.01)


@pytest.mark.parametrize(("pins", "discs", "integral"), [(12, 2, False), (11, 2, True), (11, 3, False), (12, 3, True)])
def test_nothing_overlaps_through_a_cycle(pins, discs, integral):
    fittings = {"bore_diameter": 20, "eccentric": {"diameter": 19.9, "bore_diameter": 8}}
    result = drive(pins=pins, discs=discs, housing={"outer_diameter": 100, "integral_pins": integral}, **fittings)
    shapes = {shape.exact: shape.polygon(2e-3) for shape in result.parts.values()}
    actors = result.analysis.scenes[0].actors
    assert len(actors) == 2 * discs + pins * (not integral) + 6 + 1
    for frame in range(0, 121, 17):
        placed = [
            shapely.transform(shapes[each.part], lambda xy, each=each, frame=frame: _moved(xy, each, frame))
            for each in actors
        ]
        for (first, one), (second, other) in itertools.combinations(zip(actors, placed, strict=True), 2):
            low, high = sorted((first, second), key=lambda each: each.tier)
            if 8 * low.tier + low.part.face_width > 8 * high.tier and one.intersects(other):
                # A pin lies in its seat, so their chords cross.
                assert {first.name, second.name} == {"pin", "housing"}
                assert one.intersection(other).area < 2e-3 * one.length


def _moved(xy, actor, frame):
    points = actor.position[frame] + np.exp(1j * actor.angle[frame]) * (xy @ [1, 1j])
    return np.column_stack([points.real, points.imag])


@pytest.mark.parametrize(
    ("pins", "discs", "holes"), [(12, 2, 6), (11, 2, 6), (11, 2, 4), (11, 3, 6), (10, 3, 6), (12, 2, 5)]
)
def test_identical_discs_are_those_whose_holes_coincide(pins, discs, holes):
    result = drive(pins=pins, discs=discs, output_pins=DRIVE["output_pins"] | {"count": holes})
    turns = np.arange(pins - 1) * 360 / (pins - 1)
    fits = [
        np.abs(np.exp(1j * holes * np.radians(phase - turns)) - 1).min() < 1e-9 for phase in result.get("hole_phases")
    ]
    assert result.get("identical_discs") == all(fits)


def test_the_housing_has_the_area_of_its_closed_form():
    lens = 40**2 * math.acos(1 - 4**2 / (2 * 40**2)) + 4**2 * math.acos(4 / 80) - 2 * math.sqrt(80**2 - 4**2)
    for integral, seats in ((True, -lens), (False, math.pi * 16 - lens)):
        housing = drive(housing={"outer_diameter": 100, "integral_pins": integral}).parts["housing"]
        assert housing.polygon(1e-5).area == pytest.approx(math.pi * (50**2 - 40**2) - 12 * seats, abs=0.01)


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"pin_circle_shift": 0.06}, "jam"),
        ({"pin_circle_shift": -30}, "out_of_range"),
        ({"housing": {"outer_diameter": 100, "inner_diameter": 77}}, "housing_does_not_fit"),
        ({"housing": {"outer_diameter": 100}, "pin_diameter": 5}, "housing_does_not_fit"),
        ({"housing": {"outer_diameter": 100, "inner_diameter": 88}}, "housing_does_not_fit"),
        ({"housing": {"outer_diameter": 87}}, "housing_does_not_fit"),
        ({"output_plate": {"diameter": 50}}, "holes_do_not_fit"),
        ({"output_plate": {"bore_diameter": 40}}, "bore"),
        ({"bore_diameter": 20, "eccentric": {"bore_diameter": 18}}, "bore"),
    ],
)
def test_an_error_names_a_value_that_works(keys, code):
    spec = zaceplenie.load(DRIVE | keys)
    with pytest.raises(zaceplenie.SpecError) as raised:
        zaceplenie.analyze(spec)
    (finding,) = raised.value.findings
    assert finding.code == code
    assert not zaceplenie.analyze(changed(spec, dict(finding.remedies[0].changes))).findings


def test_what_the_model_cannot_give_is_null_with_a_note():
    two_pins = drive(output_pins=DRIVE["output_pins"] | {"count": 2})
    undercut = drive(eccentricity=3.25, output_pins=DRIVE["output_pins"] | {"diameter": 2})
    looped = drive(eccentricity=3.5, output_pins=DRIVE["output_pins"] | {"diameter": 2})
    for result, path in ((two_pins, "load.bearing_force"), (undercut, "load.hertz_pressure"), (looped, "load")):
        assert result.get(path) is None
        assert "not_applicable" in {each.code for each in result.findings}


def test_the_discs_of_a_solid_are_stacked(tmp_path):
    result = drive(discs=3)
    result.export(tmp_path / "drive.stl", part="assembly", tolerance=0.01)
    solids = trimesh.load(tmp_path / "drive.stl").split()
    discs = sorted(solid.bounds[:, 2].tolist() for solid in solids if solid.extents[0] > 50)
    assert np.ravel(discs) == pytest.approx([0, 8, 8, 16, 16, 24], abs=1e-3)


def test_a_jam_names_a_value_though_the_housing_is_wrong_too():
    with pytest.raises(zaceplenie.SpecError, match=r"use at most 0\.05, and then mend") as caught:
        drive(clearance=0.05, pin_circle_shift=0.1, housing={"outer_diameter": 200, "inner_diameter": 150})
    assert [each.code for each in caught.value.findings] == ["jam"]
