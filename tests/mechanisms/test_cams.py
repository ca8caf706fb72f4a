import math
import re
from pathlib import Path

import numpy as np
import pytest
import shapely

import zaceplenie
from primitives.nearest import nearest
from tests.support.touch import closest_approach, touch_errors

SPECS = Path(__file__).parents[2] / "specs" / "cams"
TURN = np.linspace(0, math.tau, 7201)
ROLLER = {"type": "roller", "radius": 10, "offset": 5}
MOTION = [
    {"law": "cycloidal", "lift": 20, "angle": 120},
    {"law": "dwell", "angle": 60},
    {"law": "harmonic", "lift": -20, "angle": 120},
    {"law": "dwell", "angle": 60},
]
SWINGS = [{("swing" if key == "lift" else key): value for key, value in step.items()} for step in MOTION]


def analyze(follower=ROLLER, **keys):
    spec = {"version": 1, "kind": "cam", "follower": follower}
    designed = {} if "outline" in keys else {"base_radius": 40, "motion": MOTION}
    return zaceplenie.analyze(zaceplenie.load(spec | designed | keys))


def codes(result):
    return {finding.code for finding in result.findings}


def law(angle):
    """The lift of MOTION and its first two derivatives, written out."""
    angle, span = angle % math.tau, math.tau / 3
    up, down = 3 * angle, 1.5 * (angle - math.pi)
    where = [angle < span, angle < math.pi, angle < math.pi + span]
    return (
        np.select(where, [20 * (up - np.sin(up)) / math.tau, 20, 10 * (1 + np.cos(down))]),
        np.select(where, [20 / span * (1 - np.cos(up)), 0, -15 * np.sin(down)]),
        np.select(where, [60 / span * np.sin(up), 0, -22.5 * np.cos(down)]),
    )


def distance(result, points):
    return np.abs(nearest(result.analysis.cam.outline, points).distance).max()


@pytest.mark.parametrize("sense", [1, -1])
def test_a_roller_cam_matches_its_closed_form(sense):
    result = analyze(clockwise=sense < 0, face_width=12, load={"force": 800})
    lift, velocity, acceleration = law(TURN)
    height, aside = math.sqrt(50**2 - 25) + lift, velocity - 5 * sense
    slant = np.hypot(height, aside)
    contact = 5 + 1j * height - 10 * (1j * height - sense * aside) / slant
    radius = slant**3 / (height**2 + aside * (aside + velocity) - height * acceleration) - 10
    force = 800 * slant / height
    pressure = np.sqrt(force / 12 * (1 / radius + 1 / 10) * 206_000 / (2 * 0.91) / math.pi)
    assert distance(result, (contact * np.exp(-1j * sense * TURN))[::9]) < 1e-10
    assert result.get("pressure_angle.greatest") == pytest.approx(np.degrees(np.arccos(height / slant)).max(), abs=1e-5)
    assert result.get("geometry.convex_radius") == pytest.approx(radius[radius > 0].min(), abs=1e-4)
    assert result.get("load.hertz_pressure") == pytest.approx(pressure.max(), rel=1e-5)
    assert result.get("load.torque") == pytest.approx(0.8 * velocity.max())
    assert result.get("lift") == pytest.approx(
        {"height": 20, "velocity": 60 / math.pi, "acceleration": 90 / math.pi, "jerk": 270 / math.pi}
    )
    least = np.hypot((np.abs(aside) / math.tan(math.radians(30)) - lift).max(), 5) - 10
    assert result.get("least_base_radius.pressure_angle") == pytest.approx(least, abs=1e-4)
    assert not codes(result)


def test_a_flat_follower_gets_its_closed_form_face_width_and_least_base_circle():
    result = analyze({"type": "flat", "offset": 2})
    lift, velocity, acceleration = law(TURN)
    assert distance(result, ((velocity + 1j * (40 + lift)) * np.exp(-1j * TURN))[::9]) < 1e-10
    assert result.get("flat_face") == pytest.approx(
        {"left": -17, "right": 60 / math.pi - 2, "width": 15 + 60 / math.pi}
    )
    assert result.get("least_base_radius.curvature") == pytest.approx(-(lift + acceleration).min(), abs=1e-4)


def test_a_knife_edge_draws_the_pitch_curve_and_has_no_hertz_pressure():
    result = analyze({"type": "knife"}, face_width=5, load={"force": 10})
    assert distance(result, (1j * (40 + law(TURN)[0]) * np.exp(-1j * TURN))[::9]) < 1e-10
    assert result.get("load.hertz_pressure") is None
    assert codes(result) == {"no_hertz_pressure"}


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("tip", [{"type": "roller", "radius": 10, "arm": 80}, {"type": "flat", "offset": -6}])
def test_a_lever_touches_its_cam_everywhere_and_never_passes_it(tip, side):
    result = analyze(tip | {"pivot": [-90 * side, 0]}, motion=SWINGS, base_radius=45)
    rest = math.acos((90**2 + 80**2 - 55**2) / (2 * 90 * 80)) if "arm" in tip else math.asin(51 / 90)

    def gap(points, angles):
        fixed = points * np.exp(1j * angles)
        mirrored = fixed if side > 0 else -fixed.conjugate()
        local = (mirrored + 90) * np.exp(-1j * (rest + np.radians(law(angles)[0])))
        return np.abs(local - 80) - 10 if "arm" in tip else -6 - local.imag

    points = result.outline(0.01) @ [1, 1j]
    assert np.abs(closest_approach(points, gap, np.linspace(-0.1, 6.4, 300))).max() < 1e-9
    assert result.get("swing.height") == pytest.approx(20)


def test_a_shoe_passes_the_touch_test_and_works_as_a_roller_of_its_radius():
    shoe = zaceplenie.analyze(zaceplenie.load(SPECS / "shoe.yaml"))
    steps = [("cycloidal", 12, 120), ("harmonic", -12, 150)]
    motion = [dict(zip(("law", "lift", "angle"), step, strict=True)) for step in steps]
    roller = analyze({"type": "roller", "radius": 60}, base_radius=30, motion=[*motion, {"law": "dwell", "angle": 90}])
    cutting, points = shoe.analysis.cam.cutting, shoe.outline(0.3) @ [1, 1j]
    assert np.abs(touch_errors(points, cutting.tool, cutting.moves, steps=40)).max() < 1e-9
    assert distance(roller, points) < 1e-10


def test_an_undercut_cam_is_trimmed_and_says_how_much_lift_it_loses():
    result = zaceplenie.analyze(zaceplenie.load(SPECS / "undercut.yaml"))
    ring = shapely.Polygon(result.outline(1e-5))
    # The roller's centre rides on the outline grown by the roller's radius.
    pitch, angles = ring.buffer(20, quad_segs=2000).exterior, np.radians(np.linspace(36, 42, 61))
    rays = shapely.linestrings([[(0, 0), (99 * math.sin(angle), 99 * math.cos(angle))] for angle in angles])
    reached = np.hypot(*shapely.get_coordinates(shapely.intersection(pitch, rays)).T) - 35
    share = angles / math.radians(50)
    asked = 16 * (share - np.sin(math.tau * share) / math.tau)
    assert ring.is_valid and codes(result) == {"undercut"}
    assert result.get("undercut.lost_lift") == pytest.approx((asked - reached).max(), abs=1e-4)
    assert result.get("lift.height") == pytest.approx(np.hypot(*result.outline(1e-5).T).max() - 15)


@pytest.mark.parametrize(("change", "undercut"), [(1e-3, False), (-1e-3, True)])
def test_undercut_begins_at_the_least_base_radius(change, undercut):
    lift, _, acceleration = law(TURN)
    result = analyze({"type": "flat"}, base_radius=-(lift + acceleration).min() + change)
    assert result.get("geometry.undercut") is undercut


def test_the_base_radius_that_a_warning_names_is_enough():
    (finding,) = analyze(base_radius=12).findings
    assert finding.code == "high_pressure_angle"
    assert not analyze(base_radius=named_radius(finding.message)).findings


def test_a_velocity_jump_undercuts_a_roller_cam_and_leaves_the_roller_in_it():
    result = analyze(motion=[{**MOTION[0], "law": "constant_velocity"}, *MOTION[1:]])
    assert codes(result) == {"velocity_jump", "undercut"}
    assert result.get("geometry.concave_radius") == pytest.approx(10)
    assert result.get("undercut.at") == pytest.approx(120, abs=1e-3)


def test_the_base_circle_lies_at_the_lowest_lift():
    result = analyze(motion=MOTION[2:] + MOTION[:2])
    assert distance(analyze(), -(result.outline(0.01) @ [1, 1j])) < 1e-10


def test_a_table_without_its_last_row_gives_the_cam_of_the_law_that_it_samples(tmp_path):
    degrees = np.arange(-90, 270, 2)
    rows = "".join(f"{each};{(1 - math.cos(math.radians(each))) / 5:.9f}\n" for each in degrees)
    (tmp_path / "lift.csv").write_text("angle;lift (in)\n" + rows)
    result = analyze({"type": "flat"}, motion=[{"law": "table", "file": str(tmp_path / "lift.csv")}])
    # A harmonic lift under a flat face makes an eccentric circle.
    assert np.abs(result.outline() @ [1, 1j] + 5.08j) == pytest.approx(45.08, abs=1e-6)


def test_a_tolerance_smooths_the_rounding_of_a_table(tmp_path):
    lifts = np.round(5 - 5 * np.cos(np.radians(np.arange(361))), 2)
    (tmp_path / "lift.txt").write_text("".join(f"{angle} {lift:.2f}\n" for angle, lift in enumerate(lifts)))
    table = {"law": "table", "file": str(tmp_path / "lift.txt")}
    assert "rough_table" in codes(analyze({"type": "knife"}, motion=[table]))
    smooth = analyze({"type": "flat"}, motion=[table | {"tolerance": 0.01}])
    assert smooth.get("lift.acceleration") == pytest.approx(5, rel=0.05)
    assert np.ptp(smooth.get("diagram.lift") - lifts) <= 0.02


@pytest.mark.parametrize(
    ("follower", "unit"), [(ROLLER, "lift"), ({"type": "roller", "radius": 8, "arm": 80, "pivot": [80, 45]}, "swing")]
)
def test_a_cam_gives_its_own_law_back_from_its_exported_points(follower, unit, tmp_path):
    made = analyze(follower, motion=MOTION if unit == "lift" else SWINGS)
    np.savetxt(tmp_path / "cam.txt", made.outline(1e-4), fmt="%.9f")
    read = analyze(follower, outline={"file": str(tmp_path / "cam.txt")})
    lift, velocity, _ = law(np.radians(np.arange(361)))
    assert read.get("diagram.lift") == pytest.approx(lift, abs=1e-4)
    assert read.get("diagram.velocity") == pytest.approx(velocity, abs=0.02)
    assert read.get("pressure_angle.greatest") == pytest.approx(made.get("pressure_angle.greatest"), abs=1e-3)


def test_a_tangent_cam_moves_its_roller_as_the_textbooks_say():
    result = zaceplenie.analyze(zaceplenie.load(SPECS / "outline.yaml"))
    # On the straight flank the lift is (base + roller)(sec θ − 1).
    angles = np.radians(np.arange(40, 65)) - math.asin(15 / 24)
    diagram = result.get("diagram")
    assert diagram["lift"][40:65] == pytest.approx(37 * (1 / np.cos(angles) - 1), abs=1e-9)
    assert diagram["acceleration"][40:65] == pytest.approx(37 * (2 - np.cos(angles) ** 2) / np.cos(angles) ** 3)


OPEN = {"start": {"x": 1, "y": 0, "heading": 180}, "segments": [{"type": "line", "length": 2}]}


@pytest.mark.parametrize(
    ("keys", "code", "words"),
    [
        (
            {"motion": [*MOTION[:3], {"law": "dwell", "angle": 50}]},
            "angles_do_not_close",
            "350°, not 360°; make this one 60",
        ),
        (
            {"motion": [{**MOTION[0], "lift": 25}, *MOTION[1:]]},
            "lifts_do_not_close",
            "5 mm, not zero.*make this one -25",
        ),
        ({"motion": [{"law": "table", "rows": [[0, 0], [180, 5], [360, 1]]}]}, "lifts_do_not_close", "end the table"),
        ({"motion": [{"law": "table", "rows": [[0, 0], [200, 5], [100, 1], [360, 0]]}]}, "bad_table", "row 3"),
        ({"motion": SWINGS}, "conflict", "does not swing"),
        ({"follower": ROLLER | {"offset": 60}}, "out_of_reach", "passes the base circle by; use 51"),
        ({"follower": ROLLER | {"pivot": [-200, 0], "arm": 50}, "motion": SWINGS}, "out_of_reach", "use from 14"),
        ({"follower": ROLLER | {"arm": 50}}, "missing_key", "needs a `pivot`"),
        ({"follower": {"type": "profile", "profile": OPEN}}, "follower_too_short", "runs off"),
        ({"follower": {"type": "profile", "profile": OPEN | {"body": "left"}}}, "conflict", "towards the cam"),
        ({"outline": OPEN}, "open_outline", "2 mm from its start"),
        ({"load": {"force": 1}}, "missing_key", "face_width"),
    ],
)
def test_an_impossible_cam_says_why(keys, code, words):
    with pytest.raises(zaceplenie.SpecError, match=words) as caught:
        analyze(**keys)
    assert caught.value.findings[0].code == code


def named_radius(message):
    return float(re.search(r"base radius of ([\d.]+)", message)[1])


def test_a_shoe_bears_on_its_corner_as_a_knife_would():
    # The contact leaves this narrow face at once, and the back of the shoe is nearer to the axis than its corner is.
    start = {"x": 10 * math.sin(0.3), "y": 10 - 10 * math.cos(0.3), "heading": math.degrees(0.3) - 180}
    segments = [
        {"type": "arc", "radius": 10, "turn": "0.6 rad"},
        {"type": "kink", "angle": 180 - math.degrees(0.3)},
        {"type": "line", "length": 2 * start["x"]},
    ]
    result = analyze({"type": "profile", "profile": {"start": start, "segments": segments}}, base_radius=15)
    lift, velocity, _ = law(TURN)
    steepest = np.degrees(np.arctan((np.abs(velocity) - start["x"]) / (15 + lift + start["y"]))).max()
    assert result.get("pressure_angle.greatest") == pytest.approx(steepest, abs=1e-4)
    assert not result.get("geometry.undercut")


def test_a_flat_lever_that_outruns_its_cam_is_told_how_far_it_may_swing():
    lever = {"type": "flat", "pivot": [-90, 0]}

    def swinging(swing):
        steps = [("cycloidal", swing, 40), ("cycloidal", -swing, 320)]
        return analyze(
            lever, base_radius=30, motion=[dict(zip(("law", "swing", "angle"), each, strict=True)) for each in steps]
        )

    with pytest.raises(zaceplenie.SpecError, match="slower than the cam") as caught:
        swinging(25)
    assert swinging(25 / float(caught.value.findings[0].message.split()[-1])).get("geometry.undercut")


def test_an_open_shoe_is_told_a_base_radius_that_keeps_the_contact_on_it():
    start = {"x": "20*sin(15)", "y": "20 - 20*cos(15)", "heading": -165}
    shoe = {"type": "profile", "profile": {"start": start, "segments": [{"type": "arc", "radius": 20, "turn": 30}]}}
    with pytest.raises(zaceplenie.SpecError) as caught:
        analyze(shoe, base_radius=20)
    lift, velocity, _ = law(TURN)
    least = (np.abs(velocity) / math.tan(math.radians(15)) - lift).max() - 20
    assert named_radius(str(caught.value)) == pytest.approx(least, abs=0.01)


def test_a_sparse_table_warns_that_its_spline_overshoots():
    rows = [[0, 0], [60, 10], [120, 0], [180, 0], [240, 0], [360, 0]]
    result = analyze({"type": "knife"}, motion=[{"law": "table", "rows": rows}])
    assert "table_overshoot" in codes(result)
    assert result.get("geometry.base_radius") < 39.5


def test_a_pivot_within_the_cam_is_a_warning():
    result = analyze({"type": "knife", "pivot": [-45, 0], "arm": 50}, motion=SWINGS)
    assert "pivot_interference" in codes(result)


def test_a_square_cam_jolts_a_flat_follower_at_each_side():
    sides = [{"type": "line", "length": 40}, {"type": "kink", "angle": 90}] * 4
    result = analyze({"type": "flat"}, outline={"start": {"x": -20, "y": 20, "heading": 0}, "segments": sides})
    (finding,) = result.findings
    assert finding.code == "velocity_jump" and "at 0°, 90°, 180°, 270°," in finding.message
    assert result.get("lift.acceleration") == pytest.approx(20 * math.sqrt(2))
    assert result.get("geometry.concave_radius") is None


def test_the_roller_on_a_growing_lever_touches_its_cam_everywhere():
    def gap(points, angles):
        swing = 20 * np.sin(angles / 2) ** 6
        centre = -70 + 45j + (70 + 0.3 * swing) * np.exp(1j * np.radians(swing))
        return np.abs(points * np.exp(1j * angles) - centre) - 10

    points = zaceplenie.analyze(zaceplenie.load(SPECS / "cam-and-lever.yaml")).outline(0.01) @ [1, 1j]
    assert np.abs(closest_approach(points, gap, np.linspace(-0.1, 6.4, 300))).max() < 1e-9
