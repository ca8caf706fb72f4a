"""A helical rack, and a rack that is drawn."""

import math

import pytest

import zaceplenie

PINION = {"module": 2, "teeth": 22, "shift": 0.2, "backlash": 0.08, "face_width": 20}
HELIX, NORMAL = math.radians(25), math.radians(20)
ANGLE = math.atan(math.tan(NORMAL) / math.cos(HELIX))


def half_pitch(addendum=1.0, dedendum=1.25):
    segments = [
        {"type": "line", "length": math.pi / 4 - dedendum * math.tan(NORMAL)},
        {"type": "kink", "angle": -70},
        {"type": "line", "until": {"y": -addendum}},
        {"type": "kink", "angle": 70},
        {"type": "line", "until": {"x": math.pi / 2}},
    ]
    return {
        "mirror": True,
        "profile": {"start": {"x": 0, "y": dedendum, "heading": 0}, "body": "left", "segments": segments},
    }


def analyze(rack, **pinion):
    spec = {"pinion": PINION | pinion, "rack": {"teeth": 5, **rack}, "load": {"force": 1500}}
    return zaceplenie.analyze({"version": 1, "kind": "rack_and_pinion", **spec})


@pytest.mark.parametrize("rack", [{}, half_pitch()], ids=["standard", "drawn"])
def test_a_helical_rack_against_closed_forms(rack):
    result = analyze(rack, helix_angle=25)
    radius = 22 / math.cos(HELIX)
    base, lowest = radius * math.cos(ANGLE), radius * math.sin(ANGLE) - 2 * 0.8 / math.sin(ANGLE)
    ratio = (math.sqrt((radius + 2.4) ** 2 - base**2) - lowest) / (math.tau * base / 22)
    base_cosine = math.sqrt(1 - (math.sin(HELIX) * math.cos(NORMAL)) ** 2)
    force = 1500 / (math.cos(NORMAL) * math.cos(HELIX))
    pressure = math.sqrt(force * base_cosine**2 / 20 / lowest * 206_000 / (2 * math.pi * 0.91))
    expected = {
        "rack.pitch": math.tau / math.cos(HELIX),
        "rack.tooth_depth": 4.5,
        "mesh.total_contact_ratio": ratio + 20 * math.sin(HELIX) / math.tau,
        "backlash.least": 0.08 / math.cos(HELIX),
        "backlash.normal": 0.08 * math.cos(NORMAL),
        "load.normal_force": force,
        "load.axial_force": 1500 * math.tan(HELIX),
        "load.hertz_pressure": pressure,
    }
    assert {path: result.get(path) for path in expected} == pytest.approx(expected, rel=2e-3)
    assert result.get("rack.hand") == "left"
    twist, skew = (part.twist for part in result.analysis.parts.values())
    assert skew.slope == pytest.approx(radius * twist.turn(1.0, 20.0))
    assert [each.code for each in result.findings if each.severity != "note"] == []


@pytest.mark.parametrize(
    ("rack", "code", "path"),
    [
        (half_pitch(addendum=1.4), "tip_hits_root", "rack.profile"),
        (half_pitch(dedendum=0.9), "tip_hits_root", "rack.profile"),
        (half_pitch() | {"addendum": 1}, "conflict", "rack.addendum"),
        ({"mirror": True}, "conflict", "rack.mirror"),
    ],
)
def test_a_drawn_rack_that_cannot_mesh(rack, code, path):
    with pytest.raises(zaceplenie.SpecError) as caught:
        analyze(rack)
    assert (caught.value.findings[0].code, caught.value.findings[0].path) == (code, path)


@pytest.mark.slow
def test_a_rack_stresses_its_pinion_as_a_very_large_wheel_does():
    on_rack = analyze({}, helix_angle=25, stress={"permissible": 400})
    load = {"torque": 1.5 * 22 / math.cos(HELIX), "flank": "left"}
    wheel = {"teeth": 2000, "face_width": 20}
    in_pair = zaceplenie.analyze(
        {"version": 1, "kind": "pair", "helix_angle": 25, "pinion": PINION, "wheel": wheel, "load": load}
    )
    path = "pinion.root_stress.iso6336.stress"
    assert on_rack.get(path) == pytest.approx(in_pair.get(path), rel=0.01)


@pytest.mark.slow
def test_a_drawn_rack_that_runs_into_the_fillets_is_told():
    result = analyze(half_pitch(addendum=1.22), backlash=0)
    assert {each.code for each in result.findings} & {"jam", "corner_contact"}
