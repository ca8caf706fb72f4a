"""`kind: profile`, composed of segments."""

import math
from pathlib import Path

import numpy as np
import pytest
import yaml

import zaceplenie
from tests.support.profiles import analysed, messages, refusal

ROOT = Path(__file__).parents[3]
REFERENCE = yaml.safe_load((ROOT / "tests/reference/primitives.yaml").read_text())["segments"]
LINE = {"type": "line", "length": 2}


def end_of(*segments, **keys):
    return analysed(segments=list(segments), **keys).get("end")


@pytest.mark.parametrize("body", ["right", "left"])
@pytest.mark.parametrize("case", REFERENCE, ids=lambda case: case["type"])
def test_reference_segments(case, body):
    segment, wanted, side = {key: case[key] for key in case if key != "end"}, case["end"], 1 if body == "right" else -1
    result = analysed(segments=[segment], body=body, module=2)
    end = result.get("end")
    assert [end["x"] / 2, side * end["y"] / 2, end["radius"] / 2] == pytest.approx(
        [wanted["x"], wanted["y"], wanted["radius"]], abs=1e-9
    )
    assert side * end["heading"] == pytest.approx(wanted["heading"], abs=1e-7)
    assert result.get("length") == pytest.approx(3)
    assert not result.findings


def test_the_end_and_the_points_follow_the_walk():
    result = zaceplenie.analyze(zaceplenie.load(ROOT / "specs/profiles/iso-rack.yaml"))
    assert result.get("end") == pytest.approx({"x": math.pi / 2, "y": -1.25, "heading": 0, "radius": None}, abs=1e-12)
    assert result.outline()[[0, -1]] == pytest.approx(np.array([[0, 1.25], [math.pi / 2, -1.25]]))
    assert end_of({"type": "arc", "radius": 1, "turn": 180})["heading"] == 180


@pytest.mark.parametrize(
    ("family", "rates", "code"),
    [
        ("arc", [0.5], "rates_dropped"),
        ("involute", [0.5, -0.25], "rates_dropped"),
        ("hypocycloid", [0.5, -0.25], "rates_dropped"),
        ("epicycloid", [0.5], "rates_filled"),
        ("involute", [], "rates_filled"),
        ("line", [0.5], "rates_dropped"),
    ],
)
def test_changing_the_type_alone_gives_a_close_curve_and_a_note(family, rates, code):
    old = {"type": "multi_involute", "radius": 2, "rates": rates, "length": 0.1}
    result = analysed(segments=[old | {"type": family}])
    assert messages(result, code)
    order = {"line": 3e-3, "arc": 3e-5}.get(family, 1e-6)
    assert result.get("end.y") == pytest.approx(end_of(old)["y"], abs=order)


@pytest.mark.parametrize(
    ("family", "rates", "natural"),
    [
        ("involute", [-0.5], {"base_radius": 1}),
        ("cycloid", [-0.75], {"rolling_radius": 0.625}),
        ("epicycloid", [-0.375, -0.25], {"rolling_radius": 2.5 / 3, "fixed_radius": 5 / 3}),
        ("hypocycloid", [-1.5, -4], {"rolling_radius": 2.5 / 6, "fixed_radius": 5 / 3}),
    ],
)
def test_natural_and_unified_parameters_describe_one_curve(family, rates, natural):
    segment = {"type": family, "turn": 10}
    wanted = end_of(segment | {"radius": -2, "rates": rates})
    for keys in ({"radius": -2, "growing": False}, {"rates": rates, "concave": True}, {"radius": -2, "rates": rates}):
        assert end_of(segment | natural | keys) == pytest.approx(wanted, abs=1e-12)


@pytest.mark.parametrize(
    "segment",
    [
        {"type": "involute", "radius": 2, "rates": [0.5], "length": 1.5},
        {"type": "line", "length": 1.5},
        {"type": "arc", "radius": -2, "length": 1.5},
        {"type": "ellipse", "semi_axes": [2, 1], "length": 1.5},
        {"type": "polyarc", "count": 3, "radius": "i", "length": 0.5},
    ],
    ids=lambda segment: segment["type"],
)
def test_a_segment_is_placed_by_its_reference_point(segment):
    result = analysed(segments=[segment | {"reference": 0.7, "at": {"x": 3, "y": 4, "heading": 90}}])
    there = result.analysis.built.walk.at([0.7])
    assert (*there.point, *there.tangent, result.get("length")) == pytest.approx((3 + 4j, 1j, 1.5))


def test_compound_segments_equal_their_pieces():
    pieces = [{"type": "arc", "radius": 1 + i, "length": 0.5 * i, "kink_after": -5 * i} for i in (1, 2, 3)]
    by_law = {"type": "polyarc", "count": 3, "radius": "1 + i", "length": "0.5*i", "kink": "-5*i"}
    by_list = {"type": "polyarc", "curvature": [1 / 2, 1 / 3, 1 / 4], "length": [0.5, 1, 1.5], "kink": [-5, -10, -15]}
    assert end_of(by_law) == pytest.approx(end_of(*pieces))
    assert end_of(by_list) == pytest.approx(end_of(*pieces))
    hexagon = analysed(segments=[{"type": "polyline", "count": 6, "length": 2, "kink": 60}])
    assert hexagon.get("area") == pytest.approx(6 * math.sqrt(3))


def test_fillets_round_a_square_also_at_its_start():
    side = [LINE | {"kink_after": 90}, {"type": "fillet", "radius": 0.5}]
    assert analysed(segments=side * 4).get("area") == pytest.approx(3 + math.pi / 4)


def test_a_spline_passes_its_points_and_leaves_along_the_walk():
    result = analysed(segments=[LINE, {"type": "spline", "points": [[3, 0.5], [4, 2]]}])
    _, spline = result.analysis.built.walk.unit
    assert (spline.start_tangent, spline.end) == pytest.approx((1, 4 + 2j))


def test_ends_that_agree_are_accepted_and_round_off_is_closed():
    assert end_of({"type": "arc", "radius": 2, "turn": 90, "length": 3.1416, "until": {"x": 2}})["y"] == pytest.approx(
        -2
    )
    triangle = analysed(segments=[{"type": "polyline", "length": [1, 1, 1.4142], "kink": [90, 135, 0]}])
    assert triangle.get("closed")
    assert messages(triangle, "gap_closed")


@pytest.mark.parametrize(
    ("segment", "code", "words"),
    [
        ({"type": "arc", "turn": 90}, "missing_parameter", ["`radius`"]),
        ({"type": "arc", "radius": 1}, "missing_parameter", ["`length`", "`turn`", "`until`"]),
        ({"type": "epicycloid", "rolling_radius": 1, "turn": 9}, "missing_parameter", ["`fixed_radius`"]),
        ({"type": "arc", "radius": 2, "turn": 90, "length": 3}, "contradiction", ["`length`", "`turn`", "3.141593"]),
        (
            {"type": "involute", "radius": 2, "rates": [0.75], "base_radius": 3, "turn": 9},
            "contradiction",
            ["`base_radius`", "`rates`", "1.5"],
        ),
        ({"type": "polyarc", "radius": [1, 2], "length": [1]}, "contradiction", ["`length`", "`radius`", "2"]),
        ({"type": "involute", "radius": 2, "rates": [-0.5], "length": 3}, "geometry", ["cusp 2 after"]),
        (LINE | {"at": {"x": 2.25}}, "gap", ["0.25", "(2.25, 0)", "(2, 0)"]),
        ({"type": "polyline", "corners": [[2, 1], [1, 1], [1, -0.5]]}, "self_crossing", ["(1, 0)", "0.5 past"]),
        (LINE | {"kink_before": 180}, "self_crossing", ["(2, 0)", "runs back"]),
        ({"type": "arc", "radius": 1, "turn": 400}, "self_crossing", ["40° over"]),
        ({"type": "fillet", "radius": 1}, "geometry", ["either side"]),
    ],
)
def test_a_fault_names_its_segment_and_its_mend(segment, code, words):
    error = refusal(segments=[LINE, segment])
    assert (error.code, error.path[:11]) == (code, "segments[1]")
    assert all(word in error.message for word in words), error.message


def test_deviation_is_signed_by_the_material():
    def disc(radius, x=0):
        return {"start": {"x": x, "y": radius}, "segments": [{"type": "arc", "radius": radius, "turn": 360}]}

    figures = analysed(**disc(10.02, 0.03), nominal={"kind": "profile", **disc(10)}).get("deviation")
    wanted = {"greatest": 0.05, "least": -0.01, "largest": 0.05, "rms": math.hypot(0.02, 0.03 / 2**0.5), "turn": 0}
    assert figures == pytest.approx(wanted, abs=2e-5)
    assert figures["greatest"] == pytest.approx(0.05, abs=1e-9)
