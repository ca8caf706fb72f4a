"""DXF files as scripts, old programs and other countries write them."""

import math

import ezdxf
import numpy as np
import pytest
from ezdxf.math import fit_points_to_cad_cv

from primitives.nearest import nearest
from tests.support.profiles import analysed, messages, refusal
from tests.support.reader_samples import RECTANGLE, block, dxf, polyline, tags
from zaceplenie import SpecError
from zaceplenie.readers import limits
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.drawing import read_drawing

FRAME = [(-30, -30), (70, -30), (70, 70), (-30, 70)]
PLATE = dxf(polyline(RECTANGLE))


@pytest.fixture
def saved(tmp_path):
    def save(text, name="part.dxf", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return str(tmp_path / name)

    return save


def size(file, **keys):
    result = analysed(file=file, **keys)
    return result.get("bounds.width"), result.get("bounds.height")


def layer(name, flags=0, colour=7):
    return tags(0, "LAYER", 2, name, 70, flags, 62, colour)


@pytest.mark.parametrize(
    "text",
    [
        PLATE.replace(".", ","),
        PLATE.replace("20.5", "2.05D+01"),
        PLATE.replace("\n", "\r\r\n"),
        "999\nby a script\n" + dxf(polyline(RECTANGLE), unit=None),
        PLATE.replace("$INSUNITS", "$ACADVER\n1\nAC1009\n9\n$INSUNITS"),
        PLATE.removesuffix("0\nEOF\n"),
        dxf(tags(0, "SPLINE", 71, 1) + "".join(tags(10, x, 20, y) for x, y in [*RECTANGLE, (0, 0)])),
        dxf(polyline(RECTANGLE) + polyline(FRAME) + tags(67, 1)),
    ],
    ids=["commas", "fortran", "line ends", "bare", "R12", "no end", "bare spline", "paper space"],
)
def test_every_spelling_is_the_same_plate(saved, text):
    assert size(saved(text)) == pytest.approx((20.5, 10.25))


def test_a_drawing_is_known_by_its_content(saved):
    assert size(saved(PLATE, "part.txt")) == pytest.approx((20.5, 10.25))


@pytest.mark.parametrize("spoilt", ["20.5x", "2O.5", "1.020,5", "20 .5", "nan", "1e999", ""])
def test_a_spoilt_number_is_refused_with_its_line(saved, spoilt):
    file = saved(PLATE.replace("20.5", spoilt, 1))
    error = refusal(file=file)
    assert (error.code, error.file, error.line) == ("bad_file", file, PLATE.split("\n").index("20.5") + 1)


def test_a_file_that_is_cut_short_is_refused(saved):
    assert "cut short" in refusal(file=saved(PLATE[: PLATE.rindex("10\n0\n")])).message


def test_what_cad_hides_is_left_out_unless_it_is_named(saved):
    def drawing(layers):
        entities = polyline(RECTANGLE) + tags(0, "INSERT", 8, "FRAME", 2, "sheet")
        return saved(dxf(entities, layers=layers, blocks=block("SHEET", polyline(FRAME, "Border"))))

    assert size(drawing(layer("Frame", flags=1))) == pytest.approx((20.5, 10.25))
    assert size(drawing(layer("Frame", flags=1)), layer="FRAME") == pytest.approx((100, 100))
    # A layer that is only off does not hide what a block has on other layers.
    assert size(drawing(layer("Frame", colour=-7))) == pytest.approx((100, 100))


def test_a_hidden_outline_or_hole_is_left_out(saved):
    entities = polyline(RECTANGLE, "Part") + polyline(FRAME, "OUTLINE")
    assert size(saved(dxf(entities, layers=layer("OUTLINE", colour=-7)))) == pytest.approx((20.5, 10.25))
    entities = polyline(RECTANGLE, "OUTLINE") + tags(0, "CIRCLE", 8, "HOLES", 10, 5, 20, 5, 40, 2)
    assert not analysed(file=saved(dxf(entities, layers=layer("HOLES", flags=1)))).analysis.built.holes


@pytest.mark.parametrize("tangents", [None, [(0, 2), (1, -1)]])
def test_a_spline_by_fit_points_is_the_one_that_cad_draws(saved, tangents):
    points = [(0, 0), (10, 8), (20, 9), (30, 2), (36, -8)]
    ends = tags(12, tangents[0][0], 22, tangents[0][1], 13, tangents[1][0], 23, tangents[1][1]) if tangents else ""
    file = saved(dxf(tags(0, "SPLINE", 71, 3) + ends + "".join(tags(11, x, 21, y) for x, y in points)))
    expected = np.array([complex(each.x, each.y) for each in fit_points_to_cad_cv(points, tangents).approximate(40)])
    assert np.abs(nearest(analysed(file=file).analysis.built.walk, expected).distance).max() < 1e-6


@pytest.mark.parametrize(
    ("code", "millimetres"),
    [(3, 63360 * 25.4), (7, 1e6), (8, 25.4e-6), (10, 36 * 25.4), (11, 1e-7), (12, 1e-6), (15, 1e4), (21, 304.8006096)],
)
def test_every_unit(saved, code, millimetres):
    result = analysed(file=saved(dxf(polyline(np.array(RECTANGLE) / millimetres), unit=code)))
    assert result.get("bounds.width") == pytest.approx(20.5)
    assert not messages(result, "doubtful_unit")


@pytest.mark.parametrize("form", ["asc", "bin"])
@pytest.mark.parametrize(("version", "encoding"), [("R2000", "cp1252"), ("R2000", "cp1250"), ("R2010", "cp1252")])
def test_names_are_decoded_alike(tmp_path, form, version, encoding):
    document = ezdxf.new(version, units=4)
    document.encoding = encoding
    document.modelspace().add_circle((0, 0), 2, {"layer": "Ząb"})
    document.saveas(tmp_path / "part.dxf", fmt=form)
    assert analysed(file=str(tmp_path / "part.dxf"), layer="Ząb").get("area") == pytest.approx(4 * math.pi)


def test_rows_of_a_turned_block_in_a_tilted_plane_lie_where_ezdxf_puts_them(tmp_path):
    document = ezdxf.new(units=4)
    document.blocks.new("tick", base_point=(1, 2)).add_line((0, 0, 1), (3, 1, 0))
    keys = {"rotation": 25, "xscale": 2, "yscale": -1, "extrusion": (0.3, 0.2, 1)}
    insert = document.modelspace().add_blockref("tick", (4, 5, 6), keys).grid((2, 3), (7, 9))
    document.saveas(tmp_path / "part.dxf")
    ends = (copy.matrix44().transform((3, 1, 0)) for copy in insert.multi_insert())
    contours = read_drawing(DataFile("part.dxf", (tmp_path / "part.dxf").read_bytes()), []).contours
    found = np.sort_complex([contour.end for contour in contours])
    assert found == pytest.approx(np.sort_complex([complex(end.x, end.y) for end in ends]))


@pytest.mark.parametrize("entities", [polyline([(at, at % 2) for at in range(40)]), ""])
def test_copies_of_a_block_count_against_the_limits(monkeypatch, entities):
    monkeypatch.setattr(limits, "ENTITIES", 500)
    monkeypatch.setattr(limits, "CURVES", 500)
    text = dxf(tags(0, "INSERT", 2, "a", 70, 30000, 71, 30000, 44, 1, 45, 1), blocks=block("a", entities))
    with pytest.raises(SpecError, match="over 500 points" if entities else "over 500 entities"):
        read_drawing(DataFile("part.dxf", text.encode()), [])


def test_a_knot_too_near_to_the_next_to_divide_by_is_refused(saved):
    knots = tags(*(40, 0) * 3, *(40, "1e-320") * 3)
    assert (
        "knots"
        in refusal(file=saved(dxf(tags(0, "SPLINE", 71, 2, 10, 0, 20, 0, 10, 2, 20, 3, 10, 5, 20, 0) + knots))).message
    )
