"""A part as it is held in Python."""

import math
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import zaceplenie
from primitives.measures import area

ROOT = Path(__file__).parents[2]


def test_a_part_gives_points_a_polygon_and_arcs(gear):
    part = gear.parts["gear"]
    assert np.array_equal(part.points(0.01), gear.outline(0.01))
    polygon = part.polygon()
    assert polygon.is_valid
    assert polygon.interiors[0].bounds == pytest.approx((-10, -10, 10, 12.8), abs=0.001)
    outline, bore = part.arcs()
    assert max(math.hypot(*point) for piece in outline for point in piece.points) == pytest.approx(32)
    assert sorted(piece.radius for piece in bore) == pytest.approx([10, 10, math.inf, math.inf, math.inf])


def test_a_ring_lists_its_outer_edge_first(gear_with):
    rim, teeth = gear_with(internal=True, teeth=48, bore_diameter=None, outer_diameter=120).parts["gear"].arcs()
    assert [piece.radius for piece in rim] == pytest.approx([60, 60])
    assert len(teeth) % 48 == 0


def test_a_notebook_gets_a_drawing(gear):
    assert "x [mm]" in "".join(ElementTree.fromstring(gear._repr_svg_()).itertext())


@pytest.mark.cad
def test_the_manuals_recipe_extrudes_a_gear(tmp_path, monkeypatch):
    pytest.importorskip("build123d")
    manual = (ROOT / "docs" / "files.md").read_text(encoding="utf-8")
    (recipe,) = (block for block in re.findall(r"```python\n(.*?)```", manual, re.DOTALL) if "build123d" in block)
    monkeypatch.chdir(tmp_path)
    Path("specs").symlink_to(ROOT / "specs")
    names = {}
    exec(recipe, names)
    part = zaceplenie.analyze("specs/gears/spur.yaml").parts["gear"].exact
    assert names["solid"].is_valid
    assert names["solid"].volume == pytest.approx(20 * sum(map(area, part.contours)), rel=1e-4)
    assert Path("spur.step").stat().st_size > 0
