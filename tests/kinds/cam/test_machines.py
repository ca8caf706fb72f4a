"""Grooves, conjugate and linear cams, and cams at speed."""

import math
from functools import cache
from pathlib import Path

import numpy as np
import pytest
import yaml

import zaceplenie
from primitives.nearest import nearest
from tests.support.remedies_applied import assert_remedies_work, findings_of
from tests.support.touch import closest_approach
from zaceplenie.results.analysis import analysis_of

CASES = {each["id"]: each for each in yaml.safe_load(Path(__file__).with_name("reference.yaml").read_text())}
SPECS = {name: {"version": 1} | case["spec"] for name, case in CASES.items()}
slow = pytest.mark.slow


@cache
def result_of(name):
    return zaceplenie.analyze(SPECS[name])


def like(name, *without, **keys):
    return {key: value for key, value in (SPECS[name] | keys).items() if key not in without}


def steps(*rows, by="angle"):
    return [{"law": law, by: span} | ({"lift": lift} if lift else {}) for law, lift, span in rows]


@pytest.mark.parametrize("name", CASES)
def test_reference(name):
    case, result = CASES[name], result_of(name)
    for path, value in case["values"].items():
        assert result.get(path) == (None if value is None else pytest.approx(value, rel=1e-5, abs=1e-9)), path
    assert [each.code for each in result.findings] == case.get("codes", [])
    for points in case.get("walls", {}).values():
        for part, point in points.items():
            assert abs(nearest(result.parts[part].profile, [complex(*point)]).distance[0]) < 1e-4
    for angle, values in case.get("diagram", {}).items():
        assert {key: result.get(f"diagram.{key}")[angle] for key in values} == pytest.approx(values, rel=1e-5)


def cycloidal(share):
    share = np.clip(share, 0, 1)
    return share - np.sin(math.tau * share) / math.tau


def slide_lift(angle):
    degrees = np.degrees(angle) % 360
    return 20 * cycloidal(degrees / 120) - 10 * (1 - np.cos(math.pi * np.clip((degrees - 180) / 120, 0, 1)))


def lever_swing(angle):
    degrees = np.degrees(angle) % 360
    rise = np.polyval([6, -15, 10, 0, 0, 0], np.clip(degrees / 150, 0, 1))
    return math.radians(15) * (rise - cycloidal((degrees - 180) / 150))


LOW, PIVOT = math.sqrt(50**2 - 5**2), -75 + 50j
OPENING = math.acos((abs(PIVOT) ** 2 + 75**2 - 45**2) / (2 * 75 * abs(PIVOT)))


def on_slide(below=0.0):
    return lambda angle: (5 + 1j * (LOW + slide_lift(angle) - below)) * np.exp(-1j * angle)


def on_lever(below=0.0):
    def centre(angle):
        turn = np.angle(-PIVOT) + OPENING + lever_swing(angle) - below
        return (PIVOT + 75 * np.exp(1j * turn)) * np.exp(-1j * angle)

    return centre


@pytest.mark.parametrize("mirrored", [False, pytest.param(True, marks=slow)])
@pytest.mark.parametrize(
    ("name", "keys", "part", "centre", "radius"),
    [
        ("groove", {}, "outer", on_slide(), 10.05),
        ("conjugate_slide", {"conjugate": {"distance": 115, "clearance": 0.1}}, "conjugate", on_slide(115), 10.1),
        ("conjugate_lever", {}, "conjugate", on_lever(2 * OPENING + math.radians(15)), 10),
        ("spring_lever", {"groove": {}}, "outer", on_lever(), 10),
    ],
)
def test_the_roller_touches_every_point_of_a_wall_and_passes_none(name, keys, part, centre, radius, mirrored):
    spec = like(name, "load", **keys)
    if mirrored:
        across = {"pivot": [75, 50]} if "lever" in name else {"offset": -5}
        spec |= {"clockwise": True, "follower": spec["follower"] | across}
    points = zaceplenie.analyze(spec).parts[part].profile.sample(0.02).point
    points = -points.conj() if mirrored else points
    gaps = closest_approach(points, lambda at, angle: np.abs(at - centre(angle)) - radius, np.linspace(-1, 7, 400))
    assert np.abs(gaps).max() < 1e-8


def test_the_second_flat_face_touches_its_cam():
    def gap(points, angle):
        return (points * np.exp(1j * angle)).imag - (40 + slide_lift(angle) - 105 + 0.02)

    points = result_of("conjugate_flat").parts["conjugate"].profile.sample(0.02).point
    assert np.abs(closest_approach(points, gap, np.linspace(-1, 7, 400))).max() < 1e-8


@pytest.mark.parametrize("length", [60, pytest.param(14, marks=slow)])
def test_the_roller_touches_both_plates_even_if_they_are_undercut(length):
    motion = steps(("dwell", 0, 10), ("cycloidal", 12, length), ("dwell", 0, 10), by="length")
    analysis = analysis_of(zaceplenie.load(like("linear", motion=motion)))

    def centre(travel):
        return travel + 1j * (23 + 12 * cycloidal((travel - 10) / length))

    for part, radius in ("cam", 8), ("outer", 8.05):
        outline = analysis.parts[part].outline
        points = outline.sample(0.01).point
        assert outline.closed
        assert (points.real.min(), points.real.max()) == pytest.approx((0, length + 20), abs=1e-9)
        wall = points[(points.imag > 1) & (points.imag < 59)]
        gaps = closest_approach(wall, lambda at, travel: np.abs(at - centre(travel)), np.linspace(-9, 90, 400))
        assert np.abs(gaps - radius).max() < 1e-8


@slow
@pytest.mark.parametrize(
    ("name", "part", "height"),
    [("groove", "outer", LOW), ("conjugate_slide", "conjugate", -LOW - 20)],
)
def test_contact_gives_back_the_law(name, part, height):
    spec = like(name, "load", "version", **{"groove" if part == "outer" else part: {}})
    roller = {"start": {"x": 10, "heading": -90}, "segments": [{"type": "arc", "radius": 10, "turn": 360}]}
    driven = {"profile": roller, "at": [5, height], "slides": 90}
    contact = {"version": 1, "kind": "contact", "driver": {"spec": spec, "part": part}, "driven": driven}
    result = zaceplenie.analyze(contact | {"push": "negative"})
    angles, lifts = (np.array(result.get(f"function.{key}")) for key in ("driver", "driven"))
    assert np.ptp(angles) == pytest.approx(360)
    assert lifts == pytest.approx(slide_lift(np.radians(angles)), abs=1e-7)


@pytest.mark.parametrize("name", ["spring_slide", "spring_lever", "groove", "conjugate_lever"])
def test_the_torque_sums_to_zero(name):
    torque = np.array(result_of(name).get("diagram.torque")[:360])
    assert abs(torque.mean()) < 1e-4 * np.abs(torque).max()


def test_the_roller_crosses_over_where_inertia_outweighs_the_force():
    inertia = 1.2 * (20 * math.pi) ** 2 * 20 / (math.tau / 3) ** 2 / 1000
    rise = math.asin(50 / (inertia * math.tau)) / math.tau
    fall = math.acos(50 / (inertia * math.pi**2 / 2)) / math.pi
    expected = [120 * (0.5 + rise), 120 * (1 - rise), 180, 180 + 120 * fall]
    assert result_of("groove").get("groove.crossovers") == pytest.approx(expected, abs=1e-5)
    force = result_of("conjugate_slide").get("diagram.normal_force")
    assert min(force) == pytest.approx(-86.0566, rel=1e-3)


def test_the_least_spring_just_holds():
    least, load = result_of("spring_lever").get("load"), SPECS["spring_lever"]["load"]
    for spring in {"preload": least["least_preload"]}, {"rate": least["least_spring_rate"]}:
        result = zaceplenie.analyze(like("spring_lever", load=load | {"spring": load["spring"] | spring}))
        assert result.get("load.jump_speed") == pytest.approx(800)


def test_no_spring_holds_where_the_velocity_drops():
    motion = steps(("constant_velocity", 5, 40), by="length")
    result = zaceplenie.analyze(like("linear", "groove", motion=motion, follower={"type": "knife"}))
    assert [result.get(f"load.{key}") for key in ("jump_speed", "least_preload", "least_spring_rate")] == [
        0,
        None,
        None,
    ]
    assert {"follower_jumps", "velocity_jump"} <= {each.code for each in result.findings}


def test_a_linear_table_meets_its_rows():
    table = {"law": "table", "rows": [[0, 0], [10, -1], [20, -3], [30, -4]], "length": 60}
    lift = zaceplenie.analyze(like("linear", "groove", motion=[table])).get("diagram.lift")
    assert lift[::20] == pytest.approx([4, 3, 1, 0])


@slow
@pytest.mark.parametrize(
    "spec",
    [
        like("spring_lever", "load"),
        like("conjugate_lever", "load", conjugate={"angle": 70}),
        like("conjugate_slide", "load", conjugate={"distance": 100}),
        like("conjugate_flat", "load", conjugate={}, limits={"curvature_radius": 5}),
        like("groove", "load", limits={"pressure_angle": 70, "curvature_radius": 8}),
        like("eccentric", "load", motion=SPECS["groove"]["motion"]),
    ],
)
def test_an_automatic_base_radius_is_the_least_without_a_finding(spec):
    result = zaceplenie.analyze(spec | {"base_radius": "auto"})
    assert not result.findings
    assert findings_of(zaceplenie.load(spec | {"base_radius": result.get("geometry.base_radius") - 0.01}))


def test_an_automatic_base_radius_with_an_offset():
    follower = {"type": "roller", "radius": 10, "offset": 5}
    result = zaceplenie.analyze(like("least_radius_cycloidal", follower=follower))
    assert result.get("geometry.base_radius") == pytest.approx(33.9644, abs=1e-4)


SHARP = steps(("cycloidal", 20, 40), ("dwell", 0, 140), ("cycloidal", -20, 180))
LOOSE = {"pressure_angle": 80}


@slow
@pytest.mark.parametrize(
    ("spec", "code", "severity", "path"),
    [
        (like("groove", "load", motion=SHARP, base_radius=25, limits=LOOSE), "undercut", "error", "groove"),
        (like("groove", groove={"outer_diameter": 150}), "groove_breaks_out", "error", "groove.outer_diameter"),
        (like("conjugate_flat", "load", conjugate={"distance": 65}), "undercut", "warning", "conjugate"),
        (like("conjugate_slide", conjugate={"distance": 85}), "high_pressure_angle", "warning", "conjugate"),
        (like("conjugate_slide", conjugate={"distance": 60}), "out_of_reach", "error", "conjugate.distance"),
        (like("conjugate_lever", conjugate={"angle": 30}), "out_of_reach", "error", "conjugate.angle"),
        (like("conjugate_slide", base_radius="auto", conjugate={"distance": 60}), "no_least_radius", "error", None),
        (like("eccentric", base_radius="auto"), "no_least_radius", "error", "base_radius"),
        (SPECS["eccentric"], "follower_jumps", "warning", "load.speed"),
        (like("linear", "groove"), "follower_jumps", "warning", "load.speed"),
        (like("linear", groove={"outer_height": 43}), "groove_breaks_out", "error", "groove.outer_height"),
        (like("linear", motion=steps(("cycloidal", 12, 30), by="length")), "high_pressure_angle", "warning", "motion"),
        (like("linear", motion=steps(("harmonic", 5, 10), by="length")), "undercut", "error", "groove"),
        (like("linear", motion=steps(("constant_velocity", 5, 40), by="length")), "undercut", "error", "groove"),
    ],
)
def test_a_finding_names_a_value_that_works(spec, code, severity, path):
    spec = zaceplenie.load(spec)
    findings = findings_of(spec)
    finding = next(each for each in findings if each.code == code and path in (each.path, None))
    assert finding.severity == severity
    assert finding.remedies
    assert_remedies_work(spec, finding, findings)


@pytest.mark.parametrize(
    ("spec", "path"),
    [
        (like("groove", follower={"type": "flat"}), "groove"),
        (like("conjugate_slide", follower={"type": "knife"}), "conjugate"),
        (like("conjugate_slide", conjugate={"angle": 70}), "conjugate.angle"),
        (like("conjugate_lever", conjugate={"distance": 70}), "conjugate.distance"),
        (like("spring_lever", load={"mass": 1, "speed": 10}), "load.mass"),
        (like("groove", load={"speed": 10}), "load"),
        (like("linear", follower={"type": "knife"}), "groove"),
        (like("linear", "face_width"), "load"),
    ],
)
def test_keys_that_do_not_go_together(spec, path):
    with pytest.raises(zaceplenie.SpecError) as raised:
        zaceplenie.load(spec)
    assert [each.path for each in raised.value.findings] == [path]
