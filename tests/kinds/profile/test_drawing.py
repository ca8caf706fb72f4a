"""Drawing to points, lines and circles, mirrored and repeated, against plane geometry."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

import zaceplenie


def drawn(*segments, **keys):
    return zaceplenie.analyze({"version": 1, "kind": "profile", "segments": list(segments)} | keys)


def line(**keys):
    return {"type": "line"} | keys


def arc(**keys):
    return {"type": "arc"} | keys


def point(result, path):
    return complex(result.get(f"{path}.x"), result.get(f"{path}.y"))


@pytest.mark.parametrize("body", ["right", "left"])
@pytest.mark.parametrize(("unit", "size"), [("mm", 1), ("in", 25.4)])
def test_a_drawing_has_its_points_and_centres(body, unit, size):
    sign = 1 if body == "right" else -1
    result = drawn(
        line(to=[4, 10]),
        arc(to=[8, 6]),
        arc(through=[9, 3], to=[8, 0]),
        line(until={"line": {"through": [0, -5], "heading": 0}}),
        start={"y": 10},
        body=body,
        unit=unit,
    )
    assert point(result, "segments[1].center") == pytest.approx((4 + 6j) * size)
    assert result.get("segments[1].length") == pytest.approx(2 * math.pi * size)
    assert result.get("segments[1].end.radius") == pytest.approx(4 * size * sign)
    assert point(result, "segments[2].center") == pytest.approx((4 + 3j) * size)
    assert result.get("segments[2].start.heading") == pytest.approx(-math.degrees(math.atan2(4, 3)))
    assert point(result, "segments[3].end") == pytest.approx((4.25 - 5j) * size)
    assert result.get("segments[3].center") is None


def test_a_length_with_a_unit_keeps_its_size_in_a_drawing_in_inches():
    assert drawn(line(length="3 mm"), line(length=1), unit="in").get("length") == pytest.approx(28.4)


@pytest.mark.parametrize(
    ("segment", "end"),
    [
        (line(until={"circle": {"center": [10, 3], "radius": 5}}), 6),
        (line(until={"circle": {"center": [0.7, 0.1], "radius": 0.1}}), 0.7),
        (arc(radius=5, until={"circle": {"center": [8, -5], "radius": 5}}), 4 - 2j),
        (arc(radius=5, until={"line": {"through": [4, 7], "heading": 90}}), 4 - 2j),
        (arc(center=[0, -5], to=[-5, -5]), -5 - 5j),
        (arc(through=[1, 1], to=[1, -1]), 1 - 1j),
    ],
)
def test_where_a_segment_ends(segment, end):
    assert point(drawn(segment, start={"heading": 0}), "end") == pytest.approx(end, abs=1e-9)


def test_a_fillet_shortens_its_neighbours_and_every_segment_has_a_row():
    rows = drawn(line(length=5), {"type": "fillet", "radius": 1}, {"type": "kink", "angle": 90}, line(length=3))
    assert rows.get("segments.length") == pytest.approx([4, math.pi / 2, 0, 2])
    assert point(rows, "segments[1].center") == pytest.approx(4 - 1j)


@pytest.mark.parametrize("body", ["right", "left"])
@pytest.mark.parametrize("sense", [1, -1])
def test_a_star_from_half_a_point(body, sense):
    inner = "2*cos(36)", f"{sense}*2*sin(36)"
    star = drawn(line(to=inner), start={"x": 5}, mirror={"polar_angle": 36 * sense}, repeat={"count": 5}, body=body)
    assert star.get("closed")
    assert star.get("area") == pytest.approx(50 * math.sin(math.radians(36)))
    assert point(star, "end") == pytest.approx(5)
    assert len(star.get("segments")) == 1


def test_a_saw_along_a_line():
    saw = drawn(line(to=[1, 1]), module=2, mirror={"x": 1}, repeat={"count": 5, "step": [2, 0]})
    assert point(saw, "end") == pytest.approx(20)
    assert saw.get("length") == pytest.approx(20 * math.sqrt(2))


def test_a_half_closes_with_its_image_and_takes_an_offset():
    half = [line(to=[0, 1]), line(to=[4, 1]), line(to=[4, 0.0002])]
    plate = drawn(*half, mirror={"y": 0}, offset=0.5)
    assert plate.get("area") == pytest.approx(8 + 6 + math.pi / 4)
    assert [each.code for each in plate.findings] == ["gap_closed"]


@pytest.mark.parametrize(
    ("segment", "keys", "code", "path"),
    [
        (line(to=[0, 0]), {}, "geometry", "segments[0].to"),
        (line(to=[3, 4], length=4), {}, "contradiction", "segments[0].length"),
        (line(to=[3, 4], until={"x": 3}), {}, "conflict", "segments[0].until"),
        (arc(to=[3, 0]), {}, "geometry", "segments[0].to"),
        (arc(to=[2, -2], radius=3), {}, "contradiction", "segments[0].radius"),
        (arc(to=[2, -3], center=[0, -2]), {}, "contradiction", "segments[0].to"),
        (arc(through=[1, 1], to=[2, 2]), {}, "geometry", "segments[0].through"),
        (arc(through=[1, 1]), {}, "missing_parameter", "segments[0].through"),
        (line(until={"circle": {"center": [0, 5], "radius": 1}}), {}, "geometry", "segments[0].until"),
        (line(to=[1, 1]), {"mirror": {"x": 2}}, "gap", "mirror"),
        (line(to=[0, 1]), {"mirror": {"x": 0}}, "self_crossing", "mirror"),
        (arc(through=[2, 1], to=[1, 2]), {"mirror": {"x": 1}}, "self_crossing", "mirror"),
        (line(to=[1, 1]), {"repeat": {"count": 4}}, "gap", "repeat"),
        (line(to=[1, 1]), {"repeat": {"count": 4, "step": [1, 0]}}, "gap", "repeat"),
        (arc(radius=1, turn=360), {"repeat": {"count": 4}}, "conflict", "repeat"),
        (arc(radius=1, turn=360), {"offset": -2}, "geometry", "offset"),
        (line(length=1), {"unit": "mm", "module": 2}, "conflict", "module"),
        ({"type": "multi_involute", "base_radius": 1, "turn": 9}, {}, "missing_parameter", "segments[0].base_radius"),
    ],
)
def test_a_faulty_drawing_is_refused_at_its_key(segment, keys, code, path):
    with pytest.raises(zaceplenie.SpecError) as raised:
        drawn(segment, **keys).to_dict()
    assert (raised.value.findings[0].code, raised.value.findings[0].path) == (code, path)


@pytest.mark.parametrize("order", [1, 2, 3, 5])
@pytest.mark.parametrize("first", [0, 0.7])
def test_a_multi_involute_by_its_order(order, first):
    def radius(turn):
        return 3 * (first + turn) ** order / math.factorial(order)

    segment = {"type": "multi_involute", "order": order, "base_radius": 3, "turn": math.degrees(2)}
    result = drawn(segment | ({"radius": radius(0)} if first else {}))
    end = quad(lambda turn: radius(turn) * np.exp(-1j * turn), 0, 2, complex_func=True)[0]
    assert point(result, "end") == pytest.approx(end, abs=1e-11)
    assert result.get("end.radius") == pytest.approx(radius(2))
    assert result.get("length") == pytest.approx(quad(radius, 0, 2)[0])
