"""Polygons and closed solids of parts whose contours touch."""

import math
from pathlib import Path

import numpy as np
import pytest
import shapely
import trimesh

import zaceplenie
from zaceplenie.output.files import ExportError
from zaceplenie.output.regions import region
from zaceplenie.output.solids import apart, is_closed, prism

TOUCHING = Path(__file__).parent / "touching"
GRID = 2.0**-17


def circle(radius, center=0j, phase=0.0):
    """Chords within 0.001 of a circle."""
    count = math.ceil(math.pi / math.acos(1 - 0.001 / radius))
    return center + radius * np.exp(1j * (phase + math.tau * np.arange(count) / count))


def box(left, bottom, right, top):
    return np.array([complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)])


def assert_solid(section, area):
    solid = prism(section, 2.0, GRID)
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(solid.astype(np.float32)))
    assert section.is_valid and mesh.is_volume
    assert mesh.volume / 2 == pytest.approx(area, abs=0.001 * section.length)


@pytest.mark.parametrize(
    ("name", "least", "most"),
    [
        ("touch-no-stl", *[math.pi * (33**2 - 5**2)] * 2),
        ("corner-no-stl", *[54 * 36 - 5 * 6 - 25 * math.sqrt(3) / 4] * 2),
        ("leaky-stl", *[math.pi * (33**2 - 9**2 - 3.5**2) - 22 * 7] * 2),
        ("crash-stl", 1091, 1119),  # By a sweep of the tool, without and with the cap beyond the slot.
    ],
)
def test_a_part_whose_contours_touch_has_a_polygon_and_a_closed_stl(name, least, most, tmp_path):
    result = zaceplenie.analyze(zaceplenie.load(TOUCHING / f"{name}.yaml"))
    polygon = result.parts["part"].polygon()
    result.export(tmp_path / "part.stl")
    mesh = trimesh.load(tmp_path / "part.stl")
    assert polygon.is_valid and mesh.is_volume
    assert least - 0.2 < polygon.area < most + 0.2
    assert least - 0.2 < mesh.volume / 6 < most + 0.2


@pytest.mark.parametrize("seed", range(6))
def test_round_holes_may_touch_the_edge_and_each_other(seed):
    phases = np.random.default_rng(seed).uniform(0, math.tau, 4) * (seed > 0)
    holes = [circle(4, 6, phases[0]), circle(3, -1, phases[1]), circle(3, -7, phases[2])]
    section = region(circle(10, 0, phases[3]), holes, 0.001, "part")
    assert len(shapely.get_parts(section)) <= 2
    assert_solid(section, math.pi * (100 - 16 - 9 - 9))


@pytest.mark.parametrize("wall", [0, 1e-12, -1e-12, *(GRID * np.arange(0.25, 4, 0.5))])
def test_corners_and_sides_may_touch_or_nearly(wall):
    diamond = np.array([wall + 5j, 1 + 4j, 2 + 5j, 1 + 6j])
    holes = [diamond, box(3, 3, 5, 5), box(5 + wall, 5, 7, 7), box(7 + wall, 6, 10 - wall, 8)]
    assert_solid(region(box(0, 0, 10, 10), holes, 0.001, "part"), 100 - 2 - 4 - 4 - 6)


def test_contours_that_truly_cross_are_refused():
    with pytest.raises(ExportError, match="cross"):
        region(circle(10), [circle(4, 6.01)], 0.001, "part")


def test_a_gap_a_turned_triangle_and_a_shared_edge_are_not_closed():
    cube, beside = (prism(shapely.box(low, low, low + 1, low + 1), 1.0, GRID) for low in (0, 1))
    assert is_closed(cube)
    assert not is_closed(cube[1:])
    assert not is_closed(np.concatenate([cube[:1, ::-1], cube[1:]]))
    assert not is_closed(np.concatenate([cube, beside]))
    assert is_closed(np.concatenate(apart([cube, beside], GRID)))
