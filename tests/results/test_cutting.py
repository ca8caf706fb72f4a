"""`cutting`, against the distance from each point to a tool that the tests move themselves."""

import math
from pathlib import Path

import numpy as np
import pytest

import zaceplenie
from primitives import Profile, nearest
from zaceplenie.output.cutting_page import cutting_sections

SPECS = Path(__file__).parents[2] / "specs"


def analysed(**keys):
    return zaceplenie.analyze({"version": 1, **keys})


def columns(result, path="cutting"):
    rows = result.get(path)
    found = {name: np.array([row[name] for row in rows], dtype=float) for name in rows[0]}
    return found | {"point": found["x"] + 1j * found["y"]}


def agrees(cut, seen, distance, step=1e-3):
    """`seen(point, t)` is a point of the part in the tool's frame, and `distance` that from the tool there."""
    paths = [seen(cut["point"], cut["t"] + each) for each in (-step, 0, step)]
    before, now, after = map(distance, paths)
    assert np.abs(now).max() < 1e-8
    assert cut["sliding_speed"] == pytest.approx(np.abs(paths[2] - paths[0]) / 2 / step, rel=1e-3, abs=1e-7)
    assert cut["penetration_acceleration"] == pytest.approx((before - 2 * now + after) / step**2, rel=1e-3)


def turned(degrees):
    return np.exp(1j * np.radians(degrees))


@pytest.mark.parametrize(
    "keys", [{}, {"teeth": 9}, {"pressure_angle": {"left": 20, "right": 28}}, {"shift": 0.4, "backlash": 0.1}]
)
def test_a_gear_agrees_with_the_distance_to_its_rack(keys):
    result = analysed(**{"kind": "gear", "module": 2, "teeth": 20, **keys})
    cut, rack, radius = columns(result), result.analysis.parts["tool"].outline, result.spec.teeth

    def seen(point, t):
        return point * turned(-t) - radius * np.radians(t) + math.pi - 1j * (radius + 2 * shift)

    shift = keys.get("shift", 0)
    agrees(cut, seen, lambda points: nearest(rack, points).distance)
    assert np.array_equal(cut["tool_segment"], nearest(rack, seen(cut["point"], cut["t"])).segment % len(rack.unit))
    assert (np.diff(cut["tooth_coordinate"]) > 0).all()
    assert not ((cut["tooth_coordinate"] > 0.476) & (cut["tooth_coordinate"] < 0.524)).any()
    assert cut["tooth_coordinate"][[0, -1]] == pytest.approx([0, 1], abs=0.025)


def test_an_involute_has_its_radius_of_curvature_as_acceleration():
    cut = columns(analysed(kind="gear", module=2, teeth=30))
    flank = np.abs(np.abs(cut["tooth_coordinate"] - 0.5) - 0.25) < 0.15
    roll = np.sqrt(np.abs(cut["point"][flank]) ** 2 - (30 * math.cos(math.radians(20))) ** 2)
    assert cut["penetration_acceleration"][flank] == pytest.approx(roll * math.radians(1) ** 2)


def test_a_conjugate_wheel_is_cut_by_its_pinion():
    result = analysed(kind="pair", module=2, pinion={"teeth": 24}, wheel={"teeth": 30, "tooth": "conjugate"})
    cut, angle = columns(result, "wheel.cutting"), math.radians(20)
    flank = np.abs(cut["point"]) > 29
    roll = np.sqrt(np.abs(cut["point"][flank]) ** 2 - (30 * math.cos(angle)) ** 2)
    sliding = (1 + 30 / 24) * np.abs(roll - 30 * math.sin(angle)) * math.radians(1)
    assert flank.sum() > 20
    assert cut["sliding_speed"][flank] == pytest.approx(sliding, abs=1e-7)


def test_a_ring_agrees_with_the_distance_to_its_shaper():
    result = analysed(kind="gear", module=2, teeth=60, internal=True, tool={"type": "shaper", "teeth": 25})
    shaper, centre = result.analysis.parts["tool"].outline, 35 * turned(90 - 3)

    def seen(point, t):
        return (point * turned(-t) - centre) * turned(t * 60 / 25 + 3)

    agrees(columns(result), seen, lambda points: nearest(shaper, points).distance)


def test_a_cam_agrees_with_the_distance_to_its_roller():
    motion = [{"law": "harmonic", "angle": 180, "lift": lift} for lift in (12, -12)]
    cut = columns(analysed(kind="cam", base_radius=30, follower={"type": "roller", "radius": 8}, motion=motion))
    agrees(cut, lambda point, t: point * turned(t) - 1j * (44 - 6 * turned(t).real), lambda at: abs(at) - 8, 1e-2)
    assert np.isnan(cut["tooth_coordinate"]).all()
    assert np.ptp(cut["t"]) > 355


def test_a_cycloid_disc_agrees_with_the_distance_to_one_pin():
    cut = columns(analysed(kind="cycloid_drive", pins=12, pin_circle_diameter=100, pin_diameter=8, eccentricity=2.5))
    agrees(cut, lambda point, t: (point + 2.5 * turned(t)) * turned(-t / 12), lambda at: abs(at - 50) - 4, 1e-2)
    assert np.ptp(cut["t"]) == pytest.approx(360 * 12 / 11, rel=0.02)


@pytest.mark.parametrize("tool", [{"type": "rack"}, {"type": "gear", "teeth": 17}])
def test_a_mate_touches_its_gear_at_the_time_given(tool):
    result = analysed(kind="mate", part={"module": 2, "teeth": 24}, tool=tool)
    cut, gear = columns(result), result.analysis.parts["part"].outline
    pose = result.analysis.mate.rolling.pose(-np.radians(cut["t"]) * (1 if tool["type"] == "rack" else 17 / 24))
    assert np.abs(nearest(gear, pose.place(cut["point"])).distance).max() < 1e-7


def test_an_envelope_counts_in_its_own_t_and_has_no_acceleration_where_the_tool_stops():
    circle = {"segments": [{"type": "arc", "radius": 2, "turn": 360}], "start": {"y": 2}}
    motion = {"t": [0, 5], "tool": {"x": "3*t"}}
    result = analysed(kind="envelope", tool={"profile": circle}, motion=motion, blank={"size": [60, 20]}, keep=[0, 8])
    cut = columns(result)
    ends = np.isnan(cut["penetration_acceleration"])
    assert set(cut["t"][ends]) == {0, 5}
    assert cut["t"][~ends] == pytest.approx(cut["x"][~ends] / 3)
    assert cut["penetration_acceleration"][~ends] == pytest.approx(3**2 / 2)
    assert cut["sliding_speed"] == pytest.approx(3)


@pytest.mark.slow
def test_a_noncircular_gear_counts_its_own_turn():
    oval = zaceplenie.Result(SPECS / "noncircular/elliptical.yaml")
    for name, track, sense in zip(("driver", "driven"), oval.analysis.tracks, (-1, 1), strict=True):
        cut = columns(oval, f"{name}.cutting")
        # The normal at a point passes through the pitch point, which lies on the line of centres.
        normal = nearest(oval.analysis.parts[name].outline, cut["point"][::9]).trace.normal
        ray = -sense * turned(sense * cut["t"][::9])
        radius = (cut["point"][::9] / normal).imag / (ray / normal).imag
        slanting = np.abs((ray / normal).imag) > 0.1
        assert np.abs(nearest(Profile([track]), (radius * ray)[slanting]).distance).max() < 1e-6


@pytest.mark.slow
def test_an_infeed_has_times_in_t_and_a_line_to_export(tmp_path):
    result = zaceplenie.analyze(SPECS / "envelopes/shaper-infeed.yaml")
    cut, motion = columns(result), result.spec.motion
    assert min(motion.t) <= cut["t"].min() < cut["t"].max() <= max(motion.t)
    assert np.nanmin(cut["penetration_acceleration"]) > 0
    line = columns(result, "feed.line")["point"]
    assert np.abs(nearest(result.analysis.made.outline, line).distance).min() < 1e-6
    assert "line" not in result.get("feed")
    result.export(tmp_path / "feed.dxf", part="feed")
    result.export(tmp_path / "feed.csv", part="feed")
    rows = [row.split(",")[:2] for row in (tmp_path / "feed.csv").read_text().splitlines()[1:]]
    assert np.abs(line[:, None] - np.array(rows, dtype=float) @ [1, 1j]).min(axis=1).max() < 1e-3


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spec", "path", "part"),
    [
        ("pairs/reducer", "wheel.cutting", "wheel"),
        ("pairs/planetary", "ring.cutting", "ring"),
        ("gears/ground", "cutting", "gear"),
        ("gears/helical", "cutting", "gear"),
        ("cams/flat", "cutting", "cam"),
        ("rotors/gerotor", "cutting", "inner"),
        ("rotors/screw-motor", "cutting", "rotor"),
        ("envelopes/derived-tool", "cutting", "tool"),
    ],
)
def test_every_generated_part_tells_how_it_is_cut(spec, path, part):
    result = zaceplenie.Result(SPECS / f"{spec}.yaml")
    cut = columns(result, path)
    outline = Profile(result.analysis.parts[part].outline.unit)
    assert np.abs(nearest(outline, cut["point"][::7]).distance).max() < 1e-7
    assert not (cut["penetration_acceleration"] <= 0).any()
    assert [block.name for each in cutting_sections(result.analysis) for block in each.blocks][:1] == ["sliding_speed"]


def test_it_is_worked_out_only_on_request_and_a_drawn_part_has_none():
    result = analysed(kind="gear", module=2, teeth=20)
    assert "cutting" not in result.to_dict()
    assert "cutting" not in vars(result.analysis)
    assert analysed(kind="form", form="novikov", module=2, teeth=24).get("cutting[0].tooth_coordinate") < 0.1
    assert zaceplenie.analyze(SPECS / "cams/outline.yaml").get("cutting") is None
