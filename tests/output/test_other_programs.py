"""Files as version control and other programs see them."""

import math
import os
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
import trimesh

import zaceplenie
from primitives.measures import area
from primitives.nearest import nearest
from tests.support.contours import apart, exact_points

SMALL = {"teeth": 12, "bore_diameter": 8, "keyway": {"width": 2, "depth": 1}}
RING = {"internal": True, "teeth": 36, "bore_diameter": None, "outer_diameter": 90}
EXPORTS = """
import sys, zaceplenie
pair = {"version": 1, "kind": "pair", "module": 2, "helix_angle": 15, "face_width": 4}
result = zaceplenie.analyze(pair | {"pinion": {"teeth": 17, "bore_diameter": 8}, "wheel": {"teeth": 18}})
for ending in sys.argv[2:]:
    coarse = {} if ending in ("png", "pdf") else {"tolerance": 0.05}
    result.export(f"{sys.argv[1]}/plain.{ending}", part="assembly", **coarse)
result.export(f"{sys.argv[1]}/old.dxf", r12=True)
result.export(f"{sys.argv[1]}/filled.svg", filled=True)
"""


def section_area(result):
    return abs(sum(area(contour) for contour in result.parts["gear"].exact.contours))


@pytest.fixture
def openscad(tmp_path):
    """The mesh that OpenSCAD builds from a program."""
    if not shutil.which("openscad"):
        (pytest.fail if os.environ.get("ZACEPLENIE_REQUIRE_TOOLS") == "1" else pytest.skip)("OpenSCAD is not installed")

    def build(program):
        (tmp_path / "main.scad").write_text(program)
        command = ["openscad", "--hardwarnings", "-o", "built.stl", "main.scad"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=600)
        return trimesh.load(tmp_path / "built.stl")

    return build


@pytest.mark.parametrize(
    "endings",
    [
        pytest.param("dxf svg csv stl 3mf scad png pdf", marks=pytest.mark.slow),
        pytest.param("step", marks=pytest.mark.cad),
    ],
)
def test_the_bytes_are_the_same_in_another_process_with_another_hash_seed(tmp_path, endings):
    for seed in "1", "2":
        (tmp_path / seed).mkdir()
        command = [sys.executable, "-c", EXPORTS, tmp_path / seed, *endings.split()]
        subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": seed, "TZ": f"UTC+{seed}"}, check=True)
    files = sorted((tmp_path / "1").iterdir())
    assert len(files) == len(endings.split()) + 2
    assert not [file.name for file in files if file.read_bytes() != (tmp_path / "2" / file.name).read_bytes()]


@pytest.mark.parametrize("r12", [False, True])
def test_construction_circles_are_off_frozen_and_not_plotted(gear, tmp_path, r12):
    gear.export(tmp_path / "gear.dxf", r12=r12)
    layer = ezdxf.readfile(tmp_path / "gear.dxf").layers.get("CONSTRUCTION")
    assert layer.is_off() and layer.is_frozen()
    assert r12 or layer.dxf.plot == 0


@pytest.mark.parametrize(("keys", "layer", "index"), [(SMALL, "HOLES", 1), (RING, "RIM", 1), (RING, "OUTLINE", 0)])
def test_a_hole_keeps_its_shape_without_its_bulges(gear_with, tmp_path, keys, layer, index):
    result = gear_with(**keys)
    result.export(tmp_path / "gear.dxf")
    (line,) = ezdxf.readfile(tmp_path / "gear.dxf").modelspace().query(f"LWPOLYLINE[layer=='{layer}']")
    chords = np.array(line.get_points("xy")) @ [1, 1j]
    assert line.has_arc
    assert apart(np.append(chords, chords[0]), exact_points(result.parts["gear"].exact.contours[index], 0.01)) <= 0.01


def test_a_filled_svg_has_one_path_a_part_with_its_holes(gear, tmp_path):
    (finding,) = gear.export(tmp_path / "cut.svg", part="assembly", filled=True)
    paths = ElementTree.parse(tmp_path / "cut.svg").findall(".//{*}path")
    assert [(path.get("fill-rule"), path.get("d").count("Z")) for path in paths] == [("evenodd", 2), ("evenodd", 1)]
    assert finding.code == "backing_added"


def test_a_name_stays_a_comment_in_openscad(gear_with, tmp_path):
    gear_with(**SMALL, name="two\nlines").export(tmp_path / "gear.scad")
    assert (tmp_path / "gear.scad").read_text().startswith('// "two\\nlines"')


@pytest.mark.slow
@pytest.mark.parametrize("keys", [SMALL, RING], ids=["keyed", "ring"])
def test_openscad_builds_the_right_volume_from_each_format(gear_with, tmp_path, openscad, keys):
    result = gear_with(**keys, face_width=None)
    result.export(tmp_path / "gear.scad")
    result.export(tmp_path / "gear.svg", filled=True)
    result.export(tmp_path / "gear.dxf", construction=False)
    programs = {
        "use <gear.scad>\ngear_solid(3);": 1e-4,
        "use <gear.scad>\nlinear_extrude(3) gear_section();": 1e-4,
        'linear_extrude(3) import("gear.svg");': 1e-3,
        'linear_extrude(3) import("gear.dxf");': 1e-3,
    }
    for program, share in programs.items():
        assert openscad(program).volume == pytest.approx(3 * section_area(result), rel=share)


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys", [{"bore_diameter": None, "keyway": None}, {"hand": "left", "herringbone": True}], ids=str
)
def test_openscad_twists_the_teeth_and_leaves_the_bore_straight(gear_with, tmp_path, openscad, keys):
    result = gear_with(**SMALL | {"teeth": 8, "shift": 0.4, "helix_angle": 30, "face_width": 4} | keys)
    result.export(tmp_path / "gear.scad", tolerance=0.05)
    mesh, part = openscad("include <gear.scad>"), result.parts["gear"].exact
    assert mesh.is_volume
    assert mesh.volume == pytest.approx(4 * section_area(result), rel=5e-3)
    x, y, z = mesh.vertices.T
    turn = (-np.minimum(z, 4 - z) if "herringbone" in keys else z) * math.sin(math.radians(30)) / 8
    teeth = np.hypot(x, y) > 6
    assert np.abs(nearest(part.outline, ((x + 1j * y) * np.exp(-1j * turn))[teeth]).distance).max() < 0.05
    assert all(np.abs(nearest(hole, (x + 1j * y)[~teeth]).distance).max() < 0.05 for hole in part.holes)


@pytest.mark.slow
def test_openscad_skews_a_rack_as_the_stl_does(tmp_path, openscad):
    pinion = {"module": 2, "teeth": 17, "helix_angle": 20, "herringbone": True, "face_width": 6}
    result = zaceplenie.analyze({"version": 1, "kind": "rack_and_pinion", "pinion": pinion, "rack": {"teeth": 4}})
    for ending in "scad", "stl":
        result.export(tmp_path / f"rack.{ending}", part="rack", tolerance=0.05)
    built, mesh = openscad("include <rack.scad>"), trimesh.load(tmp_path / "rack.stl")
    assert np.ptp(mesh.bounds[:, 0]) == pytest.approx(8 * math.pi / math.cos(math.radians(20)) + 1.092, abs=1e-3)
    assert built.bounds == pytest.approx(mesh.bounds, abs=1e-3)
    assert built.center_mass == pytest.approx(mesh.center_mass, abs=1e-2)
