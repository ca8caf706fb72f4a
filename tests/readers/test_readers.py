"""DXF files, point lists and lift tables, as people save them."""

import math
import random

import ezdxf
import numpy as np
import pytest
from scipy.special import ellipe

from tests.support.profiles import analysed, messages, refusal, saved
from zaceplenie import SpecError
from zaceplenie.readers.lift_table import read_lift_table
from zaceplenie.readers.point_list import read_points
from zaceplenie.spec.fields import DataFile

POINTS = [1.5 - 2j, 30.25 + 0j, -4 + 0.125j]


def points_of(text, encoding="utf-8"):
    return read_points(DataFile("p.csv", text.encode(encoding)), [])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("1.5,-2\n30.25,0\n-4,.125", "utf-8-sig"),
        ("Ząb 14 z 60\r\nx;y\r\n1,5;-2\r\n30,25;0\r\n;\r\n-4;0,125\r\n", "cp1250"),
        ("Кулачок\n1,5\t−2\t0\n30,25\t0\t0\n-4\t0,125\t0\nконец\n", "utf-16"),
        ("3\n  1,5   -2\n 30,25 0\n-4 1,25E-1\n", "ascii"),
        ('"x","y"\n"1,5","-2"\n"30,25","0"\n"-4","0,125"\n', "ascii"),
        ("# y, x\n-2, 1.5\n0, 30.25  # tip\n0.125, -4,\n", "ascii"),
        ("1 1.5 -2\n2 30.25 0\n3 -4 0.125\n", "ascii"),
        ("P1,1.5,7,-2\nP2,30.25,7,0\nP3,-4,7,0.125\n", "ascii"),
        ("Cam 7\nx1 y1\n1.5 -2\n30.25 0\n-4 0.125\n", "ascii"),
        ("[1.5, -2],\n[30.25, 0],\n[-4, 0.125]\n", "ascii"),
    ],
)
def test_a_point_list_reads_as_the_clean_one(text, encoding):
    assert points_of(text, encoding).points.tolist() == POINTS


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,2\n3,oops\n5,6\n", "line 2"),
        ("1.O,2\n3,4\n5,6\n", "line 1"),
        ("1,2\n3,4\n5\n", "line 3"),
        ("1,2\n3,4\nnan,6\n", "line 3"),
        ("x,y\nn/a,2\n3,4\n5,6\n", "line 2"),
        ("#DIV/0!;2\n3;4\n5;6\n", "line 1"),
        ("1,2\n3,4\n(5.5),6\n", "line 3"),
        ("1,5;-2,25\n1.012;10,75\n-4,5;20,125\n", "line 2"),
        ("1,2\n3,1e999\n", "too large"),
        ("1,5,2,5\n3,5,4,25\n", "both decimal marks and separators"),
        ("1,5;2\n3.5;4,5\n", "line 2"),
        ("", "no line with two numbers"),
        ("1,2\n1,2\n", "only one point"),
    ],
)
def test_a_doubtful_point_list_is_refused_with_its_line(text, words):
    with pytest.raises(SpecError, match=words):
        points_of(text)


def test_a_header_may_give_the_unit_or_polar_columns():
    assert points_of("X (in) Y (in)\n1 2\n3 4\n").unit == "in"
    assert points_of("angle;radius [mm]\n0;2\n90;3\n").points == pytest.approx([2, 3j])


@pytest.mark.parametrize("way", [1, -1])
def test_rounded_and_repeated_points_make_a_smooth_disc(tmp_path, way):
    points = np.repeat(np.exp(way * 1j * np.arange(1000) * math.tau / 1000), 2)
    file = saved(tmp_path / "cam.txt", points, digits=5)
    result = analysed(file=file, unit="in")
    disc = result.analysis.built.profile
    assert disc.curvature(np.linspace(0, disc.length, 200)) == pytest.approx(1 / 25.4, rel=0.01)
    assert "2 × 2 mm" in messages(analysed(file=file), "doubtful_unit")
    assert analysed(file=file, body="outside").get("end.radius") == pytest.approx(-1, rel=0.01)
    assert not analysed(file=file, closed=False).get("closed")


def test_scatter_is_noticed(tmp_path):
    radii = np.random.default_rng(0).normal(20, 0.002, 2000)
    file = saved(tmp_path / "cam.txt", radii * np.exp(1j * np.arange(2000) * math.tau / 2000))
    result = analysed(file=file)
    assert messages(result, "scatter")
    assert result.get("end.radius") == pytest.approx(20, rel=0.02)
    assert refusal(file=file, smoothing=0.0005).code == "scatter"


def test_a_lift_table():
    text = "Cam 2\nLift [in];Angle [rad]\n0,20;1\n0,10;0,5\n0,10;0,5\n0;0\n"
    table = read_lift_table(DataFile("lift.csv", text.encode()))
    assert table.angles == pytest.approx(np.degrees([0, 0.5, 1]))
    assert (table.lifts.tolist(), table.rounding, table.unit) == ([0, 0.1, 0.2], pytest.approx(0.005), "in")
    with pytest.raises(SpecError, match="line 3: the angle 5 turns back"):
        read_lift_table(DataFile("lift.csv", b"0 0\n10 1\n5 2\n20 0\n"))


@pytest.fixture
def drawn(tmp_path):
    """Saves what a function draws, and gives the file's name."""

    def save(draw, units=4, **options):
        document = ezdxf.new(units=units)
        draw(document.modelspace())
        document.saveas(tmp_path / "part.dxf", **options)
        return str(tmp_path / "part.dxf")

    return save


def half_disc(space):
    space.add_arc((3, 0), 10, 0, 180)
    space.add_line((-7, 0), (13, 0))


def mirrored(space):
    space.add_arc((-3, 0), 10, 0, 180, dxfattribs={"extrusion": (0, 0, -1)})
    space.add_line((13, 0), (-7, 0))


def bulged(space):
    space.add_lwpolyline([(-13, 0, -1), (7, 0, 0)], "xyb", close=True, dxfattribs={"extrusion": (0, 0, -1)})


def old_polyline(space):
    space.add_polyline2d([(13, 0, 1), (-7, 0, 0)], "xyb", close=True)


def rational(space):
    controls = [(13, 0), (13, 10), (3, 10), (-7, 10), (-7, 0), (3, 0), (13, 0)]
    space.add_rational_spline(controls, [1, 0.5**0.5, 1, 0.5**0.5, 1, 1, 1], 2, [0, 0, 0, 1, 1, 2, 2, 3, 3, 3])


def fitted(space):
    points = [(3 + 10 * math.cos(angle), 10 * math.sin(angle)) for angle in np.linspace(0, math.pi, 200)]
    space.add_spline(points, dxfattribs={"start_tangent": (0, 1), "end_tangent": (0, -1)})
    space.add_line((-7, 0), (13, 0))


def blocks(space):
    inner, outer = space.doc.blocks.new("inner", base_point=(1, 1)), space.doc.blocks.new("outer")
    inner.add_ellipse((1, 1), (0, 10), 0.5, -math.pi, 0)
    inner.add_line((1, -9), (1, 11))
    outer.add_blockref("inner", (0, 0), {"xscale": -2})
    space.add_blockref("outer", (3, 0), {"rotation": -90})


@pytest.mark.parametrize("draw", [half_disc, mirrored, bulged, old_polyline, rational, fitted, blocks])
def test_every_entity_draws_the_same_half_disc(drawn, draw):
    result = analysed(file=drawn(draw))
    assert (result.get("area"), result.get("length")) == pytest.approx((50 * math.pi, 10 * math.pi + 20), rel=1e-7)
    assert list(result.get("bounds").values()) == pytest.approx([-7, 0, 13, 10, 20, 10], abs=1e-6)


def test_a_binary_file_and_an_unevenly_scaled_circle(drawn):
    def draw(space):
        space.doc.blocks.new("round").add_circle((0, 0), 1)
        space.add_blockref("round", (0, 0), {"xscale": 5, "yscale": 3})

    assert analysed(file=drawn(draw, fmt="bin")).get("length") == pytest.approx(20 * ellipe(1 - 9 / 25))


SQUARE = [((0, 0), (20, 0)), ((20, 0), (20, 20)), ((20, 20), (0, 20)), ((0, 20), (0, 0))]


def lines(*ends):
    return lambda space: [space.add_line(*pair) for pair in ends]


def test_loose_and_doubled_pieces_with_a_bore_and_a_centre_line(drawn):
    def draw(space):
        shuffled = random.Random(1).sample([*SQUARE[:3], SQUARE[1][::-1], ((0, 0.0005), (0, 20))], 5)
        lines(*shuffled, ((-2, 10), (22, 10)))(space)
        space.add_circle((10, 10), 3)
        space.add_text("20 x 20")

    result = analysed(file=drawn(draw))
    assert result.get("area") == pytest.approx(400, abs=0.02)
    assert [hole.length for hole in result.analysis.parts["profile"].holes] == pytest.approx([6 * math.pi])
    assert analysed(file=drawn(draw), contour=3).get("area") == pytest.approx(9 * math.pi)


@pytest.mark.parametrize(
    ("ends", "code", "words"),
    [
        ([*SQUARE[:3], ((0, 20), (0, 0.5))], "gap", ["0.5 between", "(0, 0.5)", "(0, 0)"]),
        ([SQUARE[0], ((20, 0.25), (20, 20))], "gap", ["0.25 between", "(20, 0.25)"]),
        ([*SQUARE, ((20, 20), (25, 25))], "fork", ["(20, 20)"]),
        ([((0, 0), (9, 9)), ((9, 9), (9, 0)), ((9, 0), (0, 9))], "self_crossing", ["(4.5, 4.5)"]),
        ([], "bad_file", ["no lines"]),
    ],
)
def test_a_broken_contour_gives_its_place(drawn, ends, code, words):
    error = refusal(file=drawn(lines(*ends)))
    assert (error.code, error.path) == (code, "file")
    assert all(word in error.message for word in words), error.message


def test_layers(drawn):
    def draw(space):
        space.doc.layers.add("Guides").off()
        for layer, radius in ("Guides", 9), ("Disc", 5), ("Pin", 2):
            space.add_circle((0, 0), radius, {"layer": layer})

    file = drawn(draw)
    widths = [analysed(file=file, **keys).get("bounds.width") for keys in ({}, {"layer": "pin"}, {"layer": "Guides"})]
    assert widths == pytest.approx([10, 4, 18])
    assert "Did you mean `Disc`" in refusal(file=file, layer="Disk").message


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("cp1252", "\r"), ("utf-8", " \n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
)
def test_an_old_drawing_that_an_editor_has_saved(tmp_path, encoding, line_end):
    document, path = ezdxf.new("R2000"), tmp_path / "part.dxf"
    document.modelspace().add_circle((0, 0), 2, {"layer": "Zähne"})
    document.saveas(path)
    path.write_bytes(path.read_text("cp1252").replace("\n", line_end).encode(encoding))
    assert analysed(file=str(path), layer="Zähne", unit="mm").get("area") == pytest.approx(4 * math.pi)


@pytest.mark.parametrize(
    ("units", "keys", "width", "doubted"),
    [(1, {}, 508, False), (6, {}, 20, True), (0, {}, 20, True), (1, {"unit": "cm"}, 200, False)],
)
def test_units(drawn, units, keys, width, doubted):
    result = analysed(file=drawn(half_disc, units), **keys)
    assert result.get("bounds.width") == pytest.approx(width)
    assert ("20 × 10 mm" in messages(result, "doubtful_unit")) == doubted


def test_short_lines_become_a_curve_unless_told_not_to(drawn):
    corners = [(10 * math.cos(angle), 10 * math.sin(angle)) for angle in np.arange(120) * math.tau / 120]
    file = drawn(lambda space: space.add_lwpolyline(corners, close=True))
    assert analysed(file=file).get("end.radius") == pytest.approx(10, rel=1e-3)
    assert analysed(file=file, smoothing=0).get("length") == pytest.approx(2400 * math.sin(math.pi / 120))


def test_a_damaged_file_and_a_block_inside_itself_are_refused(drawn, tmp_path):
    def draw(space):
        space.doc.blocks.new("loop").add_blockref("loop", (1, 1))
        space.add_blockref("loop", (0, 0))

    assert refusal(file=drawn(draw)).code == "limit"
    (tmp_path / "bad.dxf").write_text("not a drawing\n")
    assert refusal(file=str(tmp_path / "bad.dxf")).code == "bad_file"
