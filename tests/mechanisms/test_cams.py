import math
from pathlib import Path

import numpy as np
import pytest
import shapely

import zaceplenie
from primitives.nearest import nearest
from tests.support.cams import MOTION, ROLLER, SWINGS, TURN, analyze, codes, law, named_radius
from tests.support.touch import closest_approach, touch_errors

SPECS = Path(__file__).parents[2] / "specs" / "cams"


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


def test_the_roller_on_a_growing_lever_touches_its_cam_everywhere():
    def gap(points, angles):
        swing = 20 * np.sin(angles / 2) ** 6
        centre = -70 + 45j + (70 + 0.3 * swing) * np.exp(1j * np.radians(swing))
        return np.abs(points * np.exp(1j * angles) - centre) - 10

    points = zaceplenie.analyze(zaceplenie.load(SPECS / "cam-and-lever.yaml")).outline(0.01) @ [1, 1j]
    assert np.abs(closest_approach(points, gap, np.linspace(-0.1, 6.4, 300))).max() < 1e-9
