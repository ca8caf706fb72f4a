"""The remedies of cams, rotors, bores, motions and profiles mend their findings when they are written into the spec."""

import random

import pytest

import zaceplenie
from tests.support.cams import MOTION, ROLLER
from tests.support.remedies_applied import assert_remedies_work, findings_of

CAM = {"kind": "cam", "base_radius": 40, "follower": ROLLER, "motion": MOTION}
DRIVE = {"kind": "cycloid_drive", "pins": 12, "pin_circle_diameter": 80, "pin_diameter": 8, "eccentricity": 2}
PUMP = {"kind": "gerotor", "outer_lobes": 7, "lobe_circle_diameter": 50, "eccentricity": 2.5, "face_width": 10}
MOTOR = {"kind": "screw_motor", "lobes": 4, "major_diameter": 100, "lobe_diameter": 20, "stator_lead": 500}
WANKEL = {"kind": "wankel", "generating_radius": 105, "eccentricity": 15, "face_width": 80}
CIRCLE = {"segments": [{"type": "arc", "radius": 2, "turn": 360}]}
SLIDE = {"t": [0, 1], "tool": {"x": {"steps": [{"law": "cycloidal", "span": 2, "lift": 5}]}}}
MILLED = {"kind": "envelope", "tool": {"profile": CIRCLE}, "blank": {"diameter": 8}, "keep": [0, 3], "motion": SLIDE}
CRAMPED = DRIVE | {"pins": 6, "pin_diameter": 15, "eccentricity": 5.5}
CRAMPED["output_pins"] = {"count": 6, "circle_diameter": 45, "diameter": 10}
GEAR = {"kind": "gear", "module": 2, "teeth": 20}
APART = {"kind": "contact", "driver": {"spec": GEAR}, "driven": {"spec": GEAR, "at": [0, 50]}, "steps": 36}


@pytest.mark.parametrize(
    ("keys", "code", "numbers"),
    [
        pytest.param(CAM | {"base_radius": 5}, "high_pressure_angle", {"limit": 30}, marks=pytest.mark.slow),
        (CAM | {"motion": [*MOTION[:3], {"law": "dwell", "angle": 50}]}, "angles_do_not_close", {"value": 350}),
        (CAM | {"motion": [MOTION[0] | {"lift": 25}, *MOTION[1:]]}, "lifts_do_not_close", {"value": 5, "limit": 0}),
        (CAM | {"follower": ROLLER | {"offset": 60}}, "out_of_reach", {"value": 40}),
        (DRIVE | {"eccentricity": 3.25}, "undercut", {"value": 3.25}),
        (DRIVE | {"pin_diameter": 22}, "pins_overlap", {"value": 22, "limit": 20.70552}),  # 80 sin 15°
        (
            DRIVE | {"output_pins": {"count": 6, "circle_diameter": 40, "diameter": 18}},
            "holes_do_not_fit",
            {"value": 22},
        ),
        (DRIVE | {"bore_diameter": 20, "keyway": {"width": 21, "depth": 2}}, "bore", {"value": 21, "limit": 20}),
        (PUMP | {"lobe_diameter": 4}, "lobes_too_small", {"value": 4, "limit": 5}),
        (MOTOR | {"eccentricity": 8.4}, "undercut", {"value": 8.4}),
        (WANKEL | {"eccentricity": 40}, "undercut", {"value": 40, "limit": 35}),
        (WANKEL | {"outer_diameter": 200}, "rim_too_thin", {"value": 200, "limit": 240}),
        (WANKEL | {"seal_radius": 60}, "undercut", {"value": 60, "limit": 52.5}),
        (DRIVE | {"bore_diameter": 70}, "bore", {"value": 70, "limit": 68}),
        (DRIVE | {"bore_diameter": 20, "keyway": {"width": 4, "depth": 40}}, "bore", {"value": 40}),
        (DRIVE | {"bore_diameter": 20, "flat": {"depth": 12}}, "bore", {"value": 12, "limit": 10}),
        (CRAMPED, "holes_do_not_fit", {"value": 21}),
        (
            PUMP | {"outer_lobes": 5, "lobe_circle_diameter": 60, "lobe_diameter": 16.5, "eccentricity": 5.9},
            "undercut",
            {},
        ),
        (APART, "no_contact", {"limit": 0}),
        (MILLED, "spans", {"value": 2, "limit": 1}),
        ({"kind": "profile", "segments": [CIRCLE["segments"][0] | {"length": 3}]}, "contradiction", {"value": 3}),
    ],
)
def test_each_remedy_mends_its_finding(keys, code, numbers):
    spec = zaceplenie.load({"version": 1} | keys)
    findings = findings_of(spec)
    (finding,) = (each for each in findings if each.code == code)
    assert {name: getattr(finding, name) for name in numbers} == pytest.approx(numbers)
    assert finding.remedies
    assert_remedies_work(spec, finding, findings)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(24))
def test_the_advice_on_any_rotor_works(seed):
    rng = random.Random(seed)
    count = rng.randint(3, 12)
    size, throw = round(rng.uniform(0.05, 1.3) * 240 / count, 2), round(rng.uniform(0.3, 1.3) * 40 / count, 2)
    pins = {"count": rng.randint(3, 9), "circle_diameter": rng.randint(10, 70), "diameter": rng.randint(3, 20)}
    keys = [
        DRIVE | {"pins": count, "pin_diameter": size, "output_pins": pins},
        PUMP | {"outer_lobes": count, "lobe_circle_diameter": 80, "lobe_diameter": size},
        MOTOR | {"lobes": count - 1, "lobe_diameter": size},
    ][seed % 3]
    spec = zaceplenie.load({"version": 1} | keys | {"eccentricity": throw})
    findings = findings_of(spec)
    for finding in (each for each in findings if each.severity != "note"):
        assert finding.remedies, finding
        assert_remedies_work(spec, finding, findings)
