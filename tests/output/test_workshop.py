"""Workshop drawings: what they say, that nothing on them overlaps, and that all formats say the same."""

import functools
import math
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
import shapely
from typer.testing import CliRunner

import zaceplenie
from zaceplenie.cli.app import app
from zaceplenie.output.units import shown_in
from zaceplenie.output.workshop.dimensioning import shape_of
from zaceplenie.output.workshop.drawing import workshop_drawing
from zaceplenie.output.workshop.lettering import Lettering
from zaceplenie.output.workshop.marks import Dimension, strokes

SPECS = Path(__file__).parents[2] / "specs"
GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 19}
KEYED = {"bore_diameter": 16, "keyway": {"width": 5, "depth": 2.3}}
ALLOWED = {"quality": 7, "thickness_allowance": {"upper": -0.05, "lower": -0.09}}
HOB = {
    "addendum": 1.516,
    "tip_radius": 0.4,
    "thickness": "pi/2",
    "protuberance": {"angle": 10, "amount": 0.06},
    "chamfer": {"angle": 45, "height": 0.7},
}
CASES = {
    "pinion": {**GEAR, **KEYED, **ALLOWED, "face_width": 22, "material": {"family": "case_hardened", "vickers": 700}},
    "stage": SPECS / "pairs/helical.yaml",
    "ring": SPECS / "gears/ring.yaml",
    "bare": GEAR,
    "rimless": {**GEAR, "teeth": 60, "internal": True},
    "shaft": {**GEAR, "face_width": 400, "bore_diameter": 1, "name": "A long name " * 40},
    "askew": {**GEAR, **KEYED, "keyway": {"width": 5, "depth": 2.3, "angle": 30}, "flat": {"depth": 1, "angle": 210}},
    "ground": {
        **GEAR,
        **ALLOWED,
        "module": 4.5,
        "teeth": 63,
        "helix_angle": 11,
        "face_width": 60,
        "tool": HOB,
        "finish": {"stock": 0.22, "tool": {"addendum": 1.1, "tip_radius": 0.1}},
    },
    "cam": SPECS / "cams/roller.yaml",
    "planetary": SPECS / "pairs/planetary.yaml",
    "rack": SPECS / "racks/rack-and-pinion.yaml",
    "drive": SPECS / "rotors/cycloid-drive.yaml",
    "sprocket": {"version": 1, "kind": "form", "form": "sprocket", "chain": "10B", "teeth": 11, "face_width": 8},
    "pulley": {"version": 1, "kind": "form", "form": "pulley", "belt": "GT2", "teeth": 20, "bore_diameter": 5},
    "hub": {**GEAR, "kind": "form", "form": "spline", "standard": "iso4156", "internal": True, "outer_diameter": 60},
}
QUICK = "pinion", "stage", "ring", "bare", "shaft", "askew"


@functools.cache
def result_of(case):
    return zaceplenie.analyze(CASES[case])


def texts_of(result, folder, **options):
    result.export(folder / "sheet.svg", sheet=True, **options)
    return [each.text for each in ElementTree.parse(folder / "sheet.svg").findall(".//{*}text")]


def cells(texts, title):
    """The texts of a row of the table and what follows it."""
    return texts[texts.index(title) + 1 :][:4]


@pytest.mark.parametrize("case", [pytest.param(each, marks=[pytest.mark.slow] * (each not in QUICK)) for each in CASES])
def test_no_text_touches_another_or_a_line_or_leaves_the_frame(case):
    analysis = result_of(case).analysis
    for name, units in ((name, units) for name in analysis.parts for units in ("mm", "in")):
        with shown_in(units):
            drawing = workshop_drawing(analysis, name)
        drawn = list(strokes(drawing.marks))
        shapes = [shape_of(each) for each in drawn]
        frame = shapely.box(20, 10, drawing.paper.real - 10, drawing.paper.imag - 10)
        assert shapely.covers(frame.buffer(0.001), shapes).all(), (name, units)
        one, other = shapely.STRtree(shapes).query(shapes, "intersects")
        touched = [drawn[a].text for a, b in zip(one, other, strict=True) if a != b and isinstance(drawn[a], Lettering)]
        assert touched == [], (name, units)
        assert any(isinstance(each, Dimension) for each in drawing.marks)


def test_the_table_has_the_sizes_at_both_ends_of_the_allowance(tmp_path):
    texts, angle = texts_of(result_of("pinion"), tmp_path), math.radians(20)
    span = 2 * math.cos(angle) * (2.5 * math.pi + 19 * (math.tan(angle) - angle))
    least, greatest = (span + allowance * math.cos(angle) for allowance in (-0.09, -0.05))
    assert f"{least:.3f} … {greatest:.3f}" in cells(texts, "Span over 3 teeth")
    assert f"{math.pi - 0.09:.3f} … {math.pi - 0.05:.3f}" in cells(texts, "Normal tooth thickness")
    assert "7" in cells(texts, "Tolerance class, ISO 1328-1:2013")
    assert {"ISO 53 A", "Case hardened steel, 700 HV", "Size over two pins", "Runout", "2:1", "Ø42"} <= set(texts)


def test_a_wheel_has_its_own_hand_and_its_mate(tmp_path):
    texts = texts_of(result_of("stage"), tmp_path, part="wheel")
    assert cells(texts, "Hand")[0] == "left"
    assert "88" in cells(texts, "Number of teeth")
    assert "24" in cells(texts, "Its number of teeth")
    assert "150 ± 0.02" in cells(texts, "Centre distance")


@pytest.mark.slow
def test_a_rack_has_teeth_of_half_its_pitch(tmp_path):
    texts = texts_of(result_of("rack"), tmp_path, part="rack")
    assert "3.142" in cells(texts, "Normal thickness on the datum line")


def test_a_sizing_has_the_sheet_of_its_best_design(tmp_path):
    room = {"ratio": 2, "modules": [2], "center_distance": 60, "face_width": 10, "count": 1}
    result = zaceplenie.analyze({"version": 1, "kind": "sizing", "spec": {"kind": "pair"}, **room})
    texts = texts_of(result, tmp_path, part="wheel")
    assert "Number of teeth" in texts
    assert texts == texts_of(zaceplenie.analyze(result.get("designs[0].spec")), tmp_path, part="wheel")


def test_a_form_names_what_it_is_made_for(tmp_path):
    texts = texts_of(result_of("sprocket"), tmp_path)
    assert {"Sprocket", "10B", f"Ø{15.875 / math.sin(math.pi / 11):.3f}"} <= set(texts)
    assert {"Splined hub", "ISO 4156", "Size between two pins"} <= set(texts_of(result_of("hub"), tmp_path))
    assert any("approximate" in text for text in texts_of(result_of("pulley"), tmp_path))


def test_a_linear_cam_has_no_radii(tmp_path):
    keys = {"height": 20, "follower": {"type": "roller", "radius": 5}}
    motion = [{"law": "harmonic", "lift": 7, "length": 40}]
    texts = texts_of(zaceplenie.analyze({"version": 1, "kind": "linear_cam", **keys, "motion": motion}), tmp_path)
    assert "27" in cells(texts, "Size along y")
    assert "Least radius from the origin" not in texts


def test_inches_bring_the_diametral_pitch(tmp_path):
    texts = texts_of(result_of("stage"), tmp_path, units="in")
    assert "10.16" in cells(texts, "Normal diametral pitch")
    assert cells(texts, "Face width")[1:3] == ["1.4961", "in"]
    assert texts.count("mm") == 1


@pytest.mark.slow
def test_a_hob_is_given_as_it_was_drawn(tmp_path):
    texts = texts_of(result_of("ground"), tmp_path)
    assert {"1.516", "1.5708", "0.06, 10°", "0.7, 45°", "0.22", "Tip form diameter"} <= set(texts)


@pytest.mark.parametrize(("units", "size"), [("mm", 1), ("in", 25.4)])
def test_dimensions_of_a_dxf_measure_the_part(tmp_path, units, size):
    result_of("pinion").export(tmp_path / "a.dxf", sheet=True, units=units)
    document = ezdxf.readfile(tmp_path / "a.dxf")
    assert not document.audit().has_errors
    dimensions = document.modelspace().query("DIMENSION")
    measured = [each.get_measurement() * each.override().get("dimlfac") * size for each in dimensions]
    root = 38 - 5 - 0.07 / math.tan(math.radians(20))
    assert sorted(measured) == pytest.approx([(42 - root) / 2, 5, 16, 18.3, 22, root, 38, 42])
    for dimension, length in zip(dimensions, measured, strict=True):
        (text,) = dimension.get_geometry_block().query("TEXT")
        assert float(text.dxf.text.removeprefix("Ø")) == pytest.approx(length / size, abs=5e-4 / size + 5e-5)
    outline = document.modelspace().query('LWPOLYLINE[layer=="OUTLINE"]').first
    assert np.hypot(*np.transpose(outline.get_points("xy"))).max() == pytest.approx(21 / size)


@pytest.mark.slow
def test_all_formats_hold_the_same_text_and_repeat_their_bytes(tmp_path):
    pypdf = pytest.importorskip("pypdf")
    name = "<b>Шестерня</b> & $x^2$ 5%"
    result = zaceplenie.analyze({**CASES["pinion"], "name": name})
    for ending in ("pdf", "svg", "dxf"):
        result.export(first := tmp_path / f"a.{ending}", sheet=True)
        zaceplenie.analyze(result.spec).export(second := tmp_path / f"b.{ending}", sheet=True)
        assert first.read_bytes() == second.read_bytes()
    texts = texts_of(result, tmp_path)
    assert name in texts
    document = ezdxf.readfile(tmp_path / "a.dxf")
    assert sorted(each.plain_text() for block in document.blocks for each in block.query("TEXT")) == sorted(texts)
    (page,) = pypdf.PdfReader(tmp_path / "a.pdf").pages
    assert [float(each) * 25.4 / 72 for each in page.mediabox[2:]] == pytest.approx([420, 297])
    printed = "".join(page.extract_text().split())
    assert [
        each
        for each in texts
        if "".join(each.split()) not in printed.replace("ﬁ", "fi").replace("ﬂ", "fl").replace("ﬃ", "ffi")
    ] == []


def test_a_name_brings_no_code_into_a_dxf(tmp_path):
    zaceplenie.analyze({**GEAR, "name": "a%%c\n0\nEOF \\U+0041"}).export(tmp_path / "a.dxf", sheet=True)
    texts = [each.dxf.text for each in ezdxf.readfile(tmp_path / "a.dxf").modelspace().query("TEXT")]
    assert any(each.startswith("a%%%%%%c 0 EOF ") for each in texts)
    assert "\\U+0041" not in (tmp_path / "a.dxf").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["a.stl"], ".pdf"),
        (["a.svg", "--kerf", "1"], "--kerf"),
        (["a.svg", "--figure", "tooth"], "--sheet"),
        (["a.svg", "--part", "assembly"], "one part"),
        (["a.svg", "--part", "whel"], "wheel"),
        (["a.svg", "--units", "cm"], "mm or in"),
    ],
)
def test_a_call_that_cannot_be_met_is_refused(tmp_path, monkeypatch, arguments, advice):
    monkeypatch.chdir(tmp_path)
    run = CliRunner().invoke(app, ["export", str(SPECS / "pairs/reducer.yaml"), "--sheet", "-o", *arguments])
    assert (run.exit_code, advice in run.output, list(tmp_path.iterdir())) == (2, True, [])
