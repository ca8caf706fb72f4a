"""SVG files as drawing programs and gear generators write them."""

import math

import pytest

from primitives.measures import area, bounds
from tests.support.profiles import analysed, messages, refusal
from tests.support.reader_samples import svg

PLATE = '<path d="M10 5h20v10H10z"/>'
BIG = '<rect id="big" class="big" width="90" height="90"'
INKSCAPE = 'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"'


@pytest.fixture
def saved(tmp_path):
    def save(text, name="part.svg"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return str(tmp_path / name)

    return save


def box(file, **keys):
    return list(analysed(file=file, **keys).get("bounds").values())[:4]


@pytest.mark.parametrize(
    "text",
    [
        svg(PLATE),
        svg('<polygon points="\n10,5\n30,5\n30,15\n10,15\n"/>'),
        svg('<path d="m10.,5. 2e1,0c0 3 0 6 0 10l-20-0z"/>'),
        svg('<rect x="10" y="5" width="20%" height="10"/><rect width="100%" height="100%" fill="white"/>'),
        svg('<g transform="translate(30,5)rotate(90)"><rect width="5" height="10" transform="scale(2)"/></g>'),
        svg('<defs><rect id="a" width="20" height="10"/></defs><use xlink:href="#a" x="10" y="5"/>'),
        svg(
            '<symbol id="a" viewBox="0 0 2 1"><path d="M0 0H2V1H0Z"/></symbol>'
            '<use href="#a" x="10" width="20" height="20"/>'
        ),
        svg('<g stroke="red"><polyline points="10 5 30 5 30 15 10 15"/><line x1="10" y1="5" x2="10" y2="15"/></g>'),
        svg('<path d="M100 50h200v100H100z"/>', 'width="4cm" height="8cm" viewBox="-50 70 400 400"'),
        svg(
            '<path d="M10 10h20v20H10z"/>', 'width="40mm" height="20mm" viewBox="0 0 40 40" preserveAspectRatio="none"'
        ),
        svg('<rect x="10mm" y="5mm" width="2cm" height="10mm"/>', ""),
        svg(f'{PLATE}{BIG} style="display:none"/>'),
        svg(f'{PLATE}<g visibility="hidden">{BIG}/></g>'),
        svg(f"<style>/* a */ svg .big {{ display: none }}</style>{PLATE}{BIG}/>"),
        svg(f'{PLATE}{BIG} fill="none"/><clipPath>{BIG}/></clipPath><text>20 x 10</text>'),
        '\n<?xml version="1.0" encoding="iso-8859-1"?><!DOCTYPE svg [<!ENTITY d "M10 5h20v10H10z">]>'
        + svg('<path d="&d;"/>'),
    ],
    ids=range(16),
)
def test_every_spelling_is_the_same_plate_as_seen_on_the_screen(saved, text):
    assert box(saved(text)) == pytest.approx([10, -15, 30, -5])


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ('<circle r="5"/>', 25 * math.pi),
        ('<ellipse rx="5" ry="2" transform="skewX(20)"/>', 10 * math.pi),
        ('<rect width="10" height="6" rx="2"/>', 60 - 16 + 4 * math.pi),
        ('<path d="M0 0H5A5 5 0 1 0 0 5z"/>', 75 * math.pi / 4),
        ('<path d="M0 0a1 1 0 0110 0z"/>', 12.5 * math.pi),
        ('<path d="M0 0A2 5 90 0 1 10 0z"/>', 5 * math.pi),
        ('<path d="M0 0Q5 6 10 0z"/>', 20),
        ('<path d="M0 0C0 4 10 4 10 0S0-4 0 0"/>', 48),
    ],
)
def test_curves_are_exact(saved, shape, expected):
    assert analysed(file=saved(svg(shape))).get("area") == pytest.approx(expected, rel=1e-9)


def test_a_washer_in_pixels_keeps_its_hole(saved):
    washer = '<path transform="scale(2)" d="M-20 0a20 20 0 0 0 40 0a20 20 0 0 0-40 0zM-5-5h10v10h-10z"/>'
    result = analysed(file=saved(svg(washer, 'width="96" height="96"'), "washer.txt"))
    assert result.get("bounds.width") == pytest.approx(80 * 25.4 / 96)
    assert [hole.length for hole in result.analysis.built.holes] == pytest.approx([80 * 25.4 / 96])
    assert "pixels" in messages(result, "doubtful_unit")


def test_origin_unit_and_places_are_in_the_numbers_of_the_file(saved):
    page = 'width="10mm" height="10mm" viewBox="0 0 100 100"'
    assert box(saved(svg(PLATE, page)), origin=[20, 10]) == pytest.approx([-1, -0.5, 1, 0.5])
    assert box(saved(svg(PLATE, page)), unit="mm") == pytest.approx([10, -15, 30, -5])
    assert "(10, 5.5)" in refusal(file=saved(svg('<path d="M10 5h20v10H10V5.5"/>', page))).message


def test_a_group_is_named_by_its_id_or_its_label(saved):
    body = f'<g {INKSCAPE} id="g1" inkscape:label="Sheet" display="none"><g>{BIG}/></g></g><g id="part">{PLATE}</g>'
    widths = [box(saved(svg(body)), **keys)[2] for keys in ({}, {"layer": "g1"}, {"layer": "sheet"}, {"layer": "part"})]
    assert widths == pytest.approx([30, 90, 90, 30])


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ('<path d="M0 0h20v10 X h-20z"/>', "data do not read"),
        ('<path d="M0 0h20v10L5"/>', "data do not read"),
        ('<path d="M0 0L20 NaN"/>', "data do not read"),
        ('<polygon points="0,0 5,0 5"/>', "lacks its y"),
        ('<circle r="5,5"/>', "not a length"),
        ('<circle r="5" transform="scal(2)"/>', "transform"),
        ('<use href="other.svg#a"/>', "no other file is read"),
        ('<g id="a"><use href="#a"/></g>', "inside themselves"),
        ("<g></svg>", "XML is damaged"),
    ],
)
def test_a_fault_has_its_line(saved, body, words):
    saved(svg('<circle id="a" r="5"/>'), "other.svg")
    error = refusal(file=saved(svg(body)))
    assert (error.line, words in error.message) == (2, True), error


@pytest.mark.parametrize(
    "entities",
    ['<!ENTITY a "aa"><!ENTITY b "&a;&a;">', '<!ENTITY b SYSTEM "other.svg">', f'<!ENTITY b "{"a" * 5000}">'],
    ids=["nested", "external", "long"],
)
def test_entities_neither_multiply_nor_open_files(saved, entities):
    saved(PLATE, "other.svg")
    assert "entit" in refusal(file=saved(f"<!DOCTYPE svg [{entities}]>" + svg(PLATE + "&b;" * 500))).message


def test_uses_of_uses_count_against_the_limit(saved, monkeypatch):
    monkeypatch.setattr("zaceplenie.readers.limits.ENTITIES", 1000)
    groups = "".join(f'<g id="g{at + 1}"><use href="#g{at}"/><use href="#g{at}"/></g>' for at in range(30))
    assert refusal(file=saved(svg(f'<defs><g id="g0"/>{groups}</defs><use href="#g30"/>'))).code == "limit"


@pytest.mark.parametrize("units", ["mm", "in"])
def test_an_export_reads_back_as_its_part(tmp_path, units):
    keys = {"module": 2, "teeth": 9, "shift": 0.5, "bore_diameter": 5, "pressure_angle": {"left": 20, "right": 25}}
    gear = analysed("gear", **keys)
    gear.export(tmp_path / "gear.svg", units=units)
    part = gear.analysis.parts["gear"]
    result = analysed(file=str(tmp_path / "gear.svg"), nominal={"kind": "gear", **keys})
    assert result.get("deviation.largest") == pytest.approx(0, abs=0.003)
    assert bounds(result.analysis.built.walk) == pytest.approx(bounds(part.outline), abs=0.003)
    assert [area(hole) for hole in result.analysis.built.holes] == pytest.approx([-math.pi * 2.5**2])
