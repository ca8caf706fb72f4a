"""A profile as a rack, a shaper or the tooth itself."""

import math
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import zaceplenie
from primitives import Placement
from primitives.nearest import nearest
from tests.support.profiles import analysed, messages, refusal, saved
from tests.support.touch import closest_approach, profile_gap
from zaceplenie.output.export import export
from zaceplenie.output.options import Options

EXAMPLES = Path(__file__).parents[3] / "specs/profiles"
ISO_RACK = str(EXAMPLES / "iso-rack.yaml")
GEAR = {"module": 2, "teeth": 14}
UNEQUAL = {"right": 28, "left": 20}


def outline_of(result):
    return result.analysis.gear.ring.outline


def apart(result, other):
    """The greatest distance between two gears, either way."""
    ways = (result, other), (other, result)
    points = [one.analysis.gear.ring.pitch.sample(1e-3).point for one, _ in ways]
    return max(
        np.abs(nearest(outline_of(two), each).distance).max() for each, (_, two) in zip(points, ways, strict=True)
    )


def polygon(corners, **keys):
    return {"segments": [{"type": "polyline", "corners": corners}], **keys}


def polar(*places):
    """Corners from pairs of a radius and an angle in degrees, clockwise from +y."""
    return [
        [radius * math.sin(math.radians(angle)), radius * math.cos(math.radians(angle))] for radius, angle in places
    ]


@pytest.mark.parametrize("gear", [GEAR, {"module": 3, "teeth": 41, "shift": 0.3, "backlash": 0.1}])
def test_the_composed_rack_cuts_the_same_gear_as_the_built_in_one(gear):
    own, built_in = analysed("gear", **gear, tool={"profile": ISO_RACK, "mirror": True}), analysed("gear", **gear)
    assert apart(own, built_in) < 1e-9
    assert own.get("geometry") == pytest.approx(built_in.get("geometry"))


@pytest.mark.parametrize("name", ["babichev-rack", "protuberance-hob", "tip-relief-rack", "elliptical-tip"])
def test_example_tools_touch_every_cut_point_and_pass_none(name):
    gear = zaceplenie.analyze(zaceplenie.load(EXAMPLES / f"{name}.yaml")).analysis.gear
    module, radius = gear.design.normal_module, gear.design.reference_diameter / 2
    pitch = math.pi * module
    rack = gear.tool.pitch.repeated(Placement.shift(-pitch), 7).placed(Placement.shift(3 * pitch))

    def pose(turn):
        return SimpleNamespace(position=(1j - turn) * radius * np.exp(-1j * turn), angle=-turn)

    cut = [curve for curve in gear.ring.pitch.unit if curve.length > 0 and curve.label != "tip"]
    points = np.concatenate([curve.trace(np.array([0.02, 0.5, 0.98])).point for curve in cut])
    turns = np.linspace(-2, 2, 200) * pitch / radius
    assert np.abs(closest_approach(points, profile_gap(rack, pose), turns, dips=2)).max() < 1e-7


def test_the_example_shaper_touches_every_cut_point_and_cuts_the_built_in_ones_root():
    own = zaceplenie.analyze(EXAMPLES / "own-shaper.yaml")
    gear, tool = own.analysis.gear, {"type": "shaper", "teeth": 20, "tip_radius": 0.15}

    def pose(turn):
        return SimpleNamespace(position=30j * np.exp(1j * turn), angle=math.pi / 20 - 1.5 * turn)

    cut = [curve for curve in gear.ring.pitch.unit if curve.length > 0 and curve.label != "tip"]
    points = np.concatenate([curve.trace(np.array([0.02, 0.5, 0.98])).point for curve in cut])
    gap = profile_gap(gear.tool.ring.outline, pose)
    assert np.abs(closest_approach(points, gap, np.linspace(-0.6, 0.6, 200), dips=2)).max() < 1e-7
    built_in = analysed("gear", module=2, teeth=50, internal=True, tool=tool)
    assert own.get("geometry.form_diameter") == pytest.approx(built_in.get("geometry.form_diameter"), abs=1e-9)


def test_the_drawn_ring_has_the_flanks_of_a_cut_one():
    drawn, cut = zaceplenie.analyze(EXAMPLES / "ring-tooth.yaml"), analysed("gear", module=2, teeth=60, internal=True)
    for key in "root_diameter", "tooth_thickness", "span", "over_pins":
        assert drawn.get(f"geometry.{key}") == pytest.approx(cut.get(f"geometry.{key}"), abs=1e-9)


def test_example_teeth_have_the_shapes_they_claim():
    clock, arcs, facets = (
        zaceplenie.analyze(zaceplenie.load(EXAMPLES / f"{name}.yaml"))
        for name in ("clock-wheel", "arc-tooth", "faceted-flank")
    )
    roll = np.linspace(0, 0.08, 9)
    epicycloid = (13 * np.exp(-1j * roll) - np.exp(-13j * roll)) * 1j * np.exp(1j * math.pi / 96)
    assert np.abs(nearest(outline_of(clock), epicycloid).distance).max() < 1e-9
    assert arcs.get("root_stress.boundary.factor") > 0
    flank = arcs.analysis.gear.flanks["left"].profile
    assert flank.curvature([0.01, flank.length - 0.01]) == pytest.approx([-1 / 5.4, 1 / 4.8])
    involute = analysed("gear", module=5, teeth=24).analysis.gear.flanks["right"].profile
    stock = -nearest(outline_of(facets), involute.point(np.linspace(0, 0.9 * involute.length, 300))).distance
    assert stock.min() == pytest.approx(0, abs=1e-6)
    assert 0.01 < stock.max() < 0.05


@pytest.mark.parametrize("backwards", [False, True])
def test_a_whole_pitch_in_either_direction_with_typed_ends(backwards):
    run = math.tan(math.radians(20)) * 1.25
    half = [[0, 1.25], [math.pi / 4 - run, 1.25], [math.pi / 4 + run, -1.25]]
    corners = [*half, *([math.pi - x, y] for x, y in half[:0:-1]), [3.1416, 1.25]]
    profile = polygon(corners[::-1]) if backwards else polygon(corners, body="left")
    own, built_in = (
        analysed("gear", **GEAR, tool={"profile": profile}),
        analysed("gear", **GEAR, tool={"tip_radius": 0}),
    )
    assert apart(own, built_in) < 1e-9
    assert own.get("geometry.span") == pytest.approx(built_in.get("geometry.span"))


def test_an_exported_tool_cuts_the_same_gear(tmp_path):
    for gear, tool in (GEAR, {}), ({"module": 2, "teeth": 50, "internal": True}, {"type": "shaper", "teeth": 20}):
        nominal = analysed("gear", **gear, tool=tool)
        export(nominal.analysis, tmp_path / "tool.csv", Options(), "tool", None)
        own = analysed("gear", **gear, tool=tool | {"profile": {"file": str(tmp_path / "tool.csv")}})
        # One tolerance for the export's chords, and one for the curves laid through their ends.
        assert apart(own, nominal) < 2e-3


RACK = [[0, 1], [0.4, 1], [1.1, -1]]
TOOTH = [(6, -180 / 14), (6, -9), (8, -3)]


@pytest.mark.parametrize(
    ("key", "profile", "mirror", "code", "words"),
    [
        ("tool", polygon([*RACK, [1.5, -1]], body="left"), True, "wrong_period", "0.0708 modules too short"),
        ("tool", polygon([*RACK, ["pi/2", -1]], body="left"), False, "wrong_period", "Add `mirror: true`"),
        ("tool", polygon([*RACK, ["pi/2", -1]]), True, "wrong_side", "`body: left`"),
        ("tool", polygon([*RACK, [2, -1], ["pi", 0.9]], body="left"), False, "gap", "step of 0.1 modules"),
        ("tool", polygon([*RACK, [1.7, -1], ["pi/2", -1.2]], body="left"), True, "self_crossing", "(1.7, -1)"),
        ("tooth", polygon(polar(*TOOTH, (8, -1))), True, "wrong_period", "1° too short"),
        ("tooth", polygon(polar(*TOOTH, (8, 3), (6.1, 180 / 14))), False, "gap", "step of 0.1 modules"),
        ("tooth", polygon(polar(*TOOTH, (8, 1), (8.3, 0))), True, "self_crossing", "(0, 7.99"),
        ("tooth", polygon(polar(*TOOTH, (8, 0)), body="left"), True, "wrong_side", "`body: right`"),
        ("tooth", polygon([*RACK, ["pi/2", -1]]), True, "wrong_period", "radius 7 modules"),
    ],
)
def test_a_bad_pitch_says_where_and_by_how_much(key, profile, mirror, code, words):
    error = refusal("gear", **GEAR, **{key: {"profile": profile, "mirror": mirror}})
    assert (error.code, error.path[: len(key) + 8]) == (code, f"{key}.profile")
    assert words in error.message


def test_a_pitch_may_start_anywhere():
    half = analysed("gear", **GEAR, tooth={"profile": polygon(polar(*TOOTH, (8, 0))), "mirror": True})
    pitch = 360 / 14
    from_tip = polar((8, 0), (8, 3), (6, 9), (6, pitch / 2), (6, pitch - 9), (8, pitch - 3), (8, pitch))
    assert apart(half, analysed("gear", **GEAR, tooth={"profile": polygon(from_tip)})) < 1e-9


@pytest.mark.parametrize("internal", [False, True])
def test_a_whole_outline_in_any_phase_and_direction(tmp_path, internal):
    gear = {"module": 2, "teeth": 34 if internal else 19, "internal": internal}
    nominal = analysed("gear", **gear, shift=0.2)
    points = np.roll(outline_of(nominal).sample(1e-3).point, 37)[::-1] * np.exp(0.06j) + (5 - 3j)
    profile = {"file": saved(tmp_path / "gear.csv", points), "origin": [5, -3]}
    result = analysed("gear", **gear, tooth={"profile": profile})
    assert apart(result, nominal) < 1e-3
    assert result.get("shift") == pytest.approx(0.2, abs=1e-3)
    if not internal:
        assert "19 teeth" in refusal("gear", **gear | {"teeth": 20}, tooth={"profile": profile}).message
        off_centre = refusal("gear", **gear, tooth={"profile": profile | {"origin": [5.2, -3]}})
        assert "`origin: [5, -3]`" in off_centre.message
        compared = analysed(**profile, nominal={"kind": "gear", **gear, "shift": 0.19}, align=True).get("deviation")
        assert compared["turn"] == pytest.approx(-math.degrees(0.06), abs=1e-3)
        assert (compared["greatest"], compared["least"]) == pytest.approx(
            (0.02, 0.02 * math.sin(math.radians(20))), abs=0.001
        )


def test_an_open_tooth_in_inches_is_completed_along_its_root_circle(tmp_path):
    points = np.array(polar((6, 9), (8, 3), (8, -3), (6, -9))) @ [2 / 25.4, 2j / 25.4]
    result = analysed("gear", **GEAR, tooth={"profile": {"file": saved(tmp_path / "tooth.txt", points), "unit": "in"}})
    land = 12 * math.radians(360 / 14 - 18)
    assert f"{land:.4g} mm of its root circle" in messages(result, "derived")
    assert result.get("geometry.root_diameter") == pytest.approx(24)
    assert result.get("geometry.tip_thickness") == pytest.approx(32 * math.sin(math.radians(3)))


@pytest.mark.parametrize(("name", "options"), [("a.csv", {}), ("a.dxf", {}), ("a.dxf", {"lines_only": True})])
@pytest.mark.parametrize(
    ("gear", "cut"), [(GEAR, {}), ({"module": 0.5, "teeth": 24}, {"shift": 0.2, "tool": {"tip_radius": 0.15}})]
)
def test_export_and_import_keep_the_root_stress(tmp_path, gear, cut, name, options):
    check_round_trip(tmp_path, gear, cut, name, options)


@pytest.mark.parametrize(
    ("gear", "cut", "name"),
    [
        ({"module": 0.3, "teeth": 9, "pressure_angle": UNEQUAL}, {"shift": 0.18, "tool": {"type": "shaper"}}, "a.csv"),
        (
            {"module": 1, "teeth": 50, "pressure_angle": UNEQUAL},
            {"shift": 0.28, "tool": {"tip_radius": "full"}},
            "a.dxf",
        ),
        ({"module": 2, "teeth": 54, "internal": True}, {"shift": 0.4}, "a.csv"),
    ],
    ids=["a lone short chord", "a fillet of few arcs", "a ring"],
)
def test_awkward_round_trips(tmp_path, gear, cut, name):
    check_round_trip(tmp_path, gear, cut, name, {})


def check_round_trip(tmp_path, gear, cut, name, options):
    gear = gear | {"face_width": 10, "load": {"force": 100}}
    nominal = analysed("gear", **gear, **cut)
    export(nominal.analysis, tmp_path / name, Options(**options), None, None)
    again = analysed("gear", **gear, tooth={"profile": {"file": str(tmp_path / name)}})
    assert again.get("root_stress.boundary.factor") == pytest.approx(
        nominal.get("root_stress.boundary.factor"), rel=0.01
    )
