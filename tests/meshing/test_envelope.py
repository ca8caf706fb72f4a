"""Any tool under any motion, judged by touch, by closed forms, and by subtracting positions of the tool."""

import math
from pathlib import Path

import numpy as np
import pytest
import shapely

import zaceplenie
from primitives import Placement, Profile, Spline, arrangement
from primitives.nearest import nearest
from tests.support.envelopes import disc, enveloped, polygon, subtracted, touch_error
from zaceplenie import SpecError
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.family import Course
from zaceplenie.meshing.intervals import smooth_intervals
from zaceplenie.meshing.motion import Linkage, Pose
from zaceplenie.meshing.rolling import Rolling
from zaceplenie.meshing.round_tool import round_envelopes
from zaceplenie.meshing.tracing import trace_envelopes

SPECS = Path(__file__).parents[2] / "specs"
BLANK = {"diameter": 70}
FLOWER = {
    "start": {"y": 5},
    "segments": [{"type": "arc", "radius": 6, "turn": 120}, {"type": "arc", "radius": -2, "turn": 30}] * 4,
}
TOOLS = {"disc": disc(4, 3), "square": polygon(4, 8, 0, -4, 4), "round": polygon(3, 6, 2, -3, 4), "flower": FLOWER}
STEPS = [
    {"law": "constant_velocity", "span": 100, "lift": 8},
    {"law": "dwell", "span": 80},
    {"law": "parabolic", "span": 180, "lift": -8},
]
MOTIONS = {
    "spinning": {"t": [0, 360], "tool": {"x": 26, "angle": "-3*t"}, "part": {"angle": "t"}},
    "open": {"t": [0, 200], "tool": {"x": "19 + t/25", "angle": "1.3*t"}, "part": {"angle": "-t"}},
    "laws": {"t": [0, 360], "tool": {"y": {"start": 19, "steps": STEPS}, "angle": 10}, "part": {"angle": "t"}},
    "a small jump in velocity": {
        "t": [0, 1],
        "tool": {
            "x": {"table": [[0, -25], [0.3, 12], [0.6, -5], [1, 30]]},
            "y": "24 + 3*abs(t - 0.4)",
            "angle": "50*t^2",
        },
    },
}


@pytest.mark.parametrize("motion", MOTIONS)
@pytest.mark.parametrize("tool", TOOLS)
def test_the_part_is_what_the_tool_leaves(tool, motion):
    result = enveloped(TOOLS[tool], MOTIONS[motion], blank=BLANK)
    assert touch_error(result) < 1e-6
    assert shapely.LinearRing(result.outline()).is_simple


def test_a_slot_is_a_hole_whose_ends_are_the_tool():
    motion = {"t": [-1, 1], "tool": {"x": "10*t^3", "y": 12}}
    result = enveloped(disc(3), motion, blank={"size": [40, 40], "inner_diameter": 6}, keep=[0, -10])
    assert result.get("geometry.area") == pytest.approx(20 * 6 + 9 * math.pi)
    assert result.parts["part"].polygon(1e-4).area == pytest.approx(1600 - 120 - 18 * math.pi, abs=0.01)


def test_a_tool_that_stands_still_punches_its_own_shape():
    result = enveloped(polygon(4, 5, x=10), {"t": [0, 1]}, blank=BLANK)
    assert result.get("geometry.area") == pytest.approx(25)
    assert result.get("geometry.corners") == 4


def test_pins_under_a_general_motion_leave_the_cycloid_disc():
    motion = {"t": [0, 2520], "part": {"x": "2*cos(t)", "y": "2*sin(t)", "angle": "-t/7"}}
    result = enveloped(disc(4, 30), motion, copies=8, blank={"diameter": 60})
    angle = np.linspace(0, math.tau, 300)
    outwards = 30 * np.exp(1j * angle) - 16 * np.exp(8j * angle)
    exact = 30 * np.exp(1j * angle) - 2 * np.exp(8j * angle) - 4 * outwards / np.abs(outwards)
    assert np.abs(nearest(result.analysis.made.outline, exact).distance).max() < 1e-8
    assert result.get("geometry.concave_radius") == pytest.approx(4 + (30 - 16) ** 2 / (8 * 16 - 30))
    # In the fixed frame, every contact lies on a pin.
    path = result.analysis.scenes[0].lines[0][1]
    pins = 30 * np.exp(1j * math.tau * np.arange(8) / 8)
    assert np.abs(path[np.isfinite(path), None] - pins).min(axis=1) == pytest.approx(4)


def test_scallops_of_a_round_cutter_on_a_straight_path():
    motion = {"t": [0, 100], "tool": {"x": "t - 50", "y": 12}}
    result = enveloped(disc(5), motion, blank={"size": [40, 20]}, cuts=100)
    assert result.get("scallop_height") == pytest.approx(5 - math.sqrt(25 - 0.25), rel=0.01)


def test_a_second_cut_takes_the_stock_that_the_first_left():
    motion = {"t": [0, 360], "tool": {"x": 30}, "part": {"angle": "t"}}
    result = enveloped(disc(6), motion, blank={"diameter": 60}, then=[{"tool": {"profile": disc(6.4)}}])
    assert result.get("geometry.greatest_radius") == pytest.approx(23.6)
    assert result.get("stock") == pytest.approx({"least": 0.4, "most": 0.4})


def test_two_parameters_sweep_a_rectangle():
    motion = {"t": [-10, 10], "s": [0, 5], "tool": {"x": "t", "y": "20 - s"}}
    result = enveloped(disc(2), motion, blank=BLANK)
    assert result.get("geometry.area") == pytest.approx(100 + 2 * 50 + 4 * math.pi)


def test_a_sliver_beside_the_cut_does_not_double_the_outline():
    motion = {"t": [0, 1], "s": [0, 1], "tool": {"x": "24*t - 12", "y": "30 - 4*s", "angle": "60*t"}}
    result = enveloped(disc(4, -8), motion, blank={"diameter": 59})
    assert len(result.analysis.made.contours) == 1


def test_the_inside_of_a_family_can_cut_deepest():
    motion = {"t": [0, 360], "s": [0, 1], "tool": {"x": "30 - (4 + sin(3*t))*sin(180*s)"}, "part": {"angle": "t"}}
    fed = enveloped(disc(3), motion, blank={"diameter": 60})
    plain = {"t": [0, 360], "tool": {"x": "26 - sin(3*t)"}, "part": {"angle": "t"}}
    assert fed.get("geometry.area") == pytest.approx(enveloped(disc(3), plain, blank=BLANK).get("geometry.area"))


def test_a_shaper_fed_into_a_ring_trims_its_tips():
    result = zaceplenie.analyze(SPECS / "envelopes/shaper-infeed.yaml")
    analysis = result.analysis
    cut, (family,) = analysis.cuts[0], analysis.cuts[0].families
    assert result.get("feed.trims")
    fed = {move for each in cut.feeding for move in each.moves}
    trimmed = [curve for curve in analysis.made.outline.unit if getattr(curve.curve, "move", None) in fed]
    points = np.concatenate([curve.trace(np.array([0.2, 0.8])).point for curve in trimmed])
    assert points.size

    def gap(point, values):
        pose = family.pose(Course(values.ravel(), 1 + 0j))
        return nearest(cut.body.outline, (point - pose.position) * np.exp(-1j * pose.angle)).distance

    for point in points[:2]:
        grid = (np.linspace(-90, 90, 361)[:, None] + 1j * np.linspace(0, 8, 33)).ravel()
        for width in 3.0 / 2 ** np.arange(10):
            best = grid[gap(point, grid).argmin()]
            grid = (best + width * (np.linspace(-1, 1, 31)[:, None] + 0.3j * np.linspace(-1, 1, 31))).ravel()
        assert gap(point, grid).min() == pytest.approx(0, abs=1e-5)


def test_no_stray_piece_is_missed_where_the_tool_crosses_its_own_path():
    motion = {"t": [0, 360], "tool": {"x": "22*sin(2*t)", "y": "20*sin(t)", "angle": "t"}}
    result = enveloped(polygon(4, 4, 0, -2, 2), motion, blank=BLANK, keep=[0, 12])
    assert result.get("geometry.area") == pytest.approx(subtracted(result, 1500).area, rel=5e-3)


def test_a_tool_derived_from_a_part_cuts_it_again():
    result = zaceplenie.analyze(SPECS / "envelopes/derived-tool.yaml")
    assert result.get("recut.exact")
    assert result.get("recut.deviation") < 1e-7
    assert touch_error(result) < 1e-6


@pytest.mark.parametrize(
    ("motion", "keys", "words"),
    [
        ({"tool": {"x": 50, "y": "t"}}, {}, "never reaches the blank"),
        ({"tool": {"x": "t/100"}}, {"blank": {"diameter": 4}}, "cuts all of the blank away"),
        ({"tool": {"x": "t"}}, {}, r"cuts away the point to keep; \[.*\] stays"),
        ({"tool": {"x": 20}}, {"keep": [90, 0]}, "not inside the blank"),
        ({"tool": {"x": {"steps": STEPS}}}, {}, "the spans sum to 360"),
        ({"tool": {"x": "20 + sqrt(t)"}}, {}, "no finite value"),
        ({"tool": {"x": 20}, "part": {"angle": "1e9*t"}}, {}, "too long"),
    ],
)
def test_motions_that_leave_no_part(motion, keys, words):
    with pytest.raises(SpecError, match=words):
        enveloped(disc(5), {"t": [-10, 10], **motion}, **({"blank": BLANK} | keys))


@pytest.mark.parametrize("placement", [Placement.shift(3 + 1j), Placement.reflection(0.4, 2j)])
@pytest.mark.parametrize("hollow", [False, True])
def test_a_round_tool_leaves_the_same_branches_by_formula_as_by_tracing(placement, hollow):
    circle = Profile.circle(4).placed(placement)
    (edge,) = (circle.reversed() if hollow else circle).segments
    move = Linkage(0, 2, lambda time: Pose.steady(time, 20, 3 + 1j, spin=1.3), lambda time: Pose.steady(time, spin=-1))
    (interval,) = smooth_intervals(move, circle.size)
    branches, places = round_envelopes(edge, 0, interval), np.linspace(0.1, 0.9, 9)
    for traced in trace_envelopes(edge, 0, interval):
        expected, share = traced.trace(places), traced.follow(places)[0].time / 2
        traces = [branch.trace(at) for branch in branches for at in (share, 1 - share)]
        found = min(traces, key=lambda trace: np.abs(trace.point - expected.point).max())
        assert found.point == pytest.approx(expected.point, abs=1e-9)
        assert found.tangent == pytest.approx(expected.tangent)
        assert found.curvature == pytest.approx(expected.curvature)
        assert (np.sign(found.speed) == np.sign(expected.speed)).all()


def test_a_path_that_is_retraced_too_often_is_refused(monkeypatch):
    monkeypatch.setattr(arrangement, "_MOST_GRAZES", 20)
    tool = {"profile": disc(4, 0)}
    spec = {"version": 1, "kind": "envelope", "tool": tool, "blank": BLANK}
    zaceplenie.analyze(spec | {"motion": {"t": [0, 360], "tool": {"x": 33}, "part": {"angle": "t"}}})
    with pytest.raises(SpecError, match="same place too often"):
        zaceplenie.analyze(spec | {"motion": {"t": [0, 7200], "tool": {"x": 33}, "part": {"angle": "t"}}})


def test_a_short_swallowtail_at_a_knot_of_a_spline_is_trimmed():
    # A flat tool with one dimple, whose envelope doubles back between any two of forty even stations.
    x = np.array([0, 1, 2, 3, 3.1, 3.11, 3.12, 3.13, 3.14, 3.24, 4, 5, 6, 10.0])
    tool = Spline.through(x + 1j * (3e-4 * (x == 3.12) - 2))
    rolling = Rolling.line_on_circle(20, 20j, 30)
    branches = Pass(Profile([tool.reversed()]), (rolling,), endless=True).valid_branches
    assert len(branches) > 1
    assert min(branch.trace(np.linspace(0, 1, 20_001)).speed.min() for branch in branches) > -1e-6
