"""Each format, read back by a reader that knows nothing of the writer."""

import math
import re
from itertools import combinations

import ezdxf
import numpy as np
import pytest
import shapely
import svgelements
import trimesh
from PIL import Image

from primitives import Placement, Profile
from primitives.measures import area
from tests.support.contours import along_bulges, apart, exact_points, is_simple_loop
from zaceplenie.output.export import sheet_of
from zaceplenie.output.formats import stl
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Item, Sheet
from zaceplenie.registry import KINDS
from zaceplenie.results.parts import Part

RING = {"internal": True, "teeth": 48, "bore_diameter": None, "outer_diameter": 120}


def read_dxf(path):
    """The document, and the points of each polyline by layer."""
    document = ezdxf.readfile(path)
    audit = document.audit()
    assert not audit.errors
    assert not audit.fixes
    layers = {}
    for line in document.modelspace().query("LWPOLYLINE POLYLINE"):
        if line.dxftype() == "POLYLINE":
            vertices = [(*vertex.dxf.location.vec2, vertex.dxf.bulge) for vertex in line.vertices]
        else:
            vertices = line.get_points("xyb")
        layers.setdefault(line.dxf.layer, []).append(along_bulges(vertices, line.is_closed))
    return document, layers


def read_svg(path):
    """The points of each path in millimetres, with y up, from the corner of the page."""
    contours = []
    for shape in svgelements.SVG.parse(str(path), ppi=96).elements():
        if isinstance(shape, svgelements.Path):
            steps = [
                np.array(segment.npoint(np.linspace(0, 1, 200 if segment.length(1e-2) > 5 else 25)))
                for segment in shape[1:-1]
            ]
            xy = np.concatenate([step[:-1] for step in steps] + [steps[-1][-1:]]) * 25.4 / 96
            contours.append(xy[:, 0] - 1j * xy[:, 1])
    return contours


def polygon(points):
    return shapely.Polygon(np.column_stack([points.real, points.imag]))


@pytest.mark.parametrize(
    "options",
    [{}, {"r12": True}, {"lines_only": True, "tolerance": 0.01}, {"units": "in"}, {"r12": True, "units": "in"}],
    ids=str,
)
def test_dxf_is_closed_simple_and_within_tolerance(gear, tmp_path, options):
    gear.export(tmp_path / "gear.dxf", **options)
    document, layers = read_dxf(tmp_path / "gear.dxf")
    scale, code = (25.4, 1) if "units" in options else (1, 4)
    assert (document.dxfversion, document.header["$INSUNITS"]) == ("AC1009" if "r12" in options else "AC1015", code)
    assert {layer: len(lines) for layer, lines in layers.items()} == {"OUTLINE": 1, "HOLES": 1}
    tolerance = options.get("tolerance", 0.001)
    for (points,), contour in zip(layers.values(), gear.parts["gear"].exact.contours, strict=True):
        assert is_simple_loop(points)
        assert apart(points * scale, exact_points(contour, tolerance)) <= tolerance
    assert np.abs(layers["OUTLINE"][0]).max() * scale == pytest.approx(32, abs=1e-6)
    circles = document.modelspace().query("CIRCLE[layer=='CONSTRUCTION']")
    assert [circle.dxf.radius * scale for circle in circles] == pytest.approx([30, 30 * math.cos(math.radians(20))])
    assert document.layers.get("CONSTRUCTION").is_off()


def test_dxf_has_few_pieces_or_lines_only(gear, tmp_path):
    gear.export(tmp_path / "arcs.dxf", construction=False)
    gear.export(tmp_path / "lines.dxf", lines_only=True)
    outline, _ = ezdxf.readfile(tmp_path / "arcs.dxf").modelspace()
    assert len(outline) <= 40 * 30
    assert not any(line.has_arc for line in ezdxf.readfile(tmp_path / "lines.dxf").modelspace().query("LWPOLYLINE"))


@pytest.mark.parametrize("units", ["mm", "in"])
def test_svg_is_true_size_and_not_mirrored(gear_with, tmp_path, units):
    result = gear_with(teeth=12, bore_diameter=8, flat={"depth": 1, "angle": 30})
    result.export(tmp_path / "gear.svg", units=units)
    contours = read_svg(tmp_path / "gear.svg")
    centre = complex(*polygon(contours[0]).centroid.coords[0])
    for points, contour in zip(contours, result.parts["gear"].exact.contours, strict=True):
        assert is_simple_loop(points)
        assert apart(points - centre, exact_points(contour, 0.001)) <= 0.001


def test_csv_holds_the_outline_alone(gear, tmp_path):
    gear.export(tmp_path / "gear.csv", tolerance=0.01)
    assert (tmp_path / "gear.csv").read_text().startswith("x,y\n")
    assert np.loadtxt(tmp_path / "gear.csv", delimiter=",", skiprows=1) == pytest.approx(gear.outline(0.01), abs=1e-9)


def test_csv_normals_and_curvature_are_the_involutes(gear, tmp_path):
    gear.export(tmp_path / "gear.csv", normals=True, units="in")
    table = np.genfromtxt(tmp_path / "gear.csv", delimiter=",", names=True)
    point, normal = (table["x"] + 1j * table["y"]) * 25.4, table["normal_x"] + 1j * table["normal_y"]
    flank, base = (abs(point) > 29) & (abs(point) < 31.9), 30 * math.cos(math.radians(20))
    roll = np.sqrt(abs(point[flank]) ** 2 - base**2)
    assert (point / normal)[flank].real == pytest.approx(roll)
    assert table["curvature"][flank] == pytest.approx(25.4 / roll)


@pytest.mark.parametrize(
    "keys", [{"keyway": {"width": 6, "depth": 2.8}}, RING, {"teeth": 10, "shift": 1, "bore_diameter": 5}]
)
def test_stl_is_a_watertight_solid(gear_with, tmp_path, keys):
    result = gear_with(**keys)
    result.export(tmp_path / "gear.stl")
    mesh, contours = trimesh.load(tmp_path / "gear.stl"), result.parts["gear"].exact.contours
    assert mesh.is_volume
    assert mesh.euler_number == 0
    assert mesh.bounds[:, 2] == pytest.approx([0, 8])
    slack = 8 * 0.001 * sum(contour.length for contour in contours)
    assert mesh.volume == pytest.approx(8 * sum(map(area, contours)), abs=slack)
    lid = shapely.coverage_union_all(shapely.polygons(mesh.triangles[mesh.face_normals[:, 2] > 0.5, :, :2]))
    for ring, contour in zip((lid.exterior, *lid.interiors), sorted(contours, key=area, reverse=True), strict=True):
        assert apart(np.array(ring.coords) @ [1, 1j], exact_points(contour, 0.001)) <= 0.001


@pytest.mark.parametrize("keys", [{"teeth": 12, "bore_diameter": 8, "keyway": {"width": 2, "depth": 1}}, RING])
def test_kerf_adds_half_its_width_all_round_the_material(gear_with, tmp_path, keys):
    result = gear_with(**keys)
    result.export(tmp_path / "cut.dxf", kerf=0.3)
    grown = result.parts["gear"].polygon(1e-5).buffer(0.15, quad_segs=64)
    found = sorted(
        (lines[0] for lines in read_dxf(tmp_path / "cut.dxf")[1].values()), key=lambda line: -abs(line).max()
    )
    for points, ring in zip(found, (grown.exterior, *grown.interiors), strict=True):
        assert is_simple_loop(points)
        # shapely simplifies what it buffers by a hundredth of the distance.
        assert apart(points, np.array(ring.coords) @ [1, 1j]) <= 0.001 + 0.0015


def test_a_kerf_tells_what_it_leaves_in_a_square_corner(gear, gear_with, tmp_path):
    (finding,) = gear.export(tmp_path / "cut.dxf", kerf=0.4)
    assert (finding.severity, finding.code) == ("warning", "kerf_leaves_material")
    left, x, y = map(float, re.search(r"up to (\S+) mm on a hole.* x = (\S+), y = (\S+)", finding.message).groups())
    assert (left, abs(x), y) == pytest.approx((0.2 * (math.sqrt(2) - 1), 3, 12.8), abs=5e-4)
    assert gear_with().export(tmp_path / "cut.dxf", kerf=0.4) == ()


@pytest.mark.parametrize(
    ("keys", "tolerance", "kerf"),
    [
        ({"module": 0.02, "teeth": 12}, 0.001, 0.02),
        ({"module": 100, "teeth": 14}, 0.01, 90),
        ({"teeth": 10, "shift": 1}, 0.001, 1.6),
        ({"module": 0.5, "teeth": 6}, 0.001, 0.8),
        ({"module": 0.5, "teeth": 6}, 0.2, 0.2),
        ({"teeth": 20, "tool": {"type": "rack", "tip_radius": 0}}, 0.001, 1),
    ],
    ids=["tiny", "huge", "pointed", "undercut", "coarse", "sharp"],
)
def test_a_kerf_wider_than_the_fillet_keeps_its_distance(gear_with, tmp_path, keys, tolerance, kerf):
    result = gear_with(**keys, bore_diameter=None)
    result.export(tmp_path / "cut.dxf", kerf=kerf, tolerance=tolerance)
    (points,) = read_dxf(tmp_path / "cut.dxf")[1]["OUTLINE"]
    body = result.parts["gear"].polygon(tolerance / 50)
    assert is_simple_loop(points)
    probes = points[:: points.size // 211]
    assert shapely.distance(shapely.points(probes.real, probes.imag), body) == pytest.approx(kerf / 2, abs=tolerance)


def test_a_ring_without_a_rim_gets_one_for_its_solid(gear_with, tmp_path):
    (finding,) = gear_with(**{**RING, "outer_diameter": None}).export(tmp_path / "ring.stl", tolerance=0.01)
    mesh = trimesh.load(tmp_path / "ring.stl")
    assert mesh.is_volume
    assert f" {2 * np.hypot(*mesh.vertices[:, :2].T).max():.4g} mm across" in finding.message


def test_a_rack_gets_a_back_and_the_gears_width_for_its_solid(gear, tmp_path):
    (finding,) = gear.export(tmp_path / "cut.stl", part="assembly", tolerance=0.01)
    mesh = trimesh.load(tmp_path / "cut.stl")
    assert finding.code == "backing_added"
    assert mesh.is_volume
    assert mesh.euler_number == 0 + 2
    assert set(mesh.vertices[:, 2]) == {0, 8}


def test_the_assembly_is_in_mesh(gear_with, tmp_path):
    gear_with(tool={"type": "shaper", "teeth": 20}).export(tmp_path / "cut.dxf", part="assembly")
    _, layers = read_dxf(tmp_path / "cut.dxf")
    gear, tool = polygon(layers["GEAR_OUTLINE"][0]), polygon(layers["TOOL_OUTLINE"][0])
    assert gear.centroid.distance(tool.centroid) == pytest.approx(50, abs=1e-3)
    assert gear.distance(tool) <= 0.002
    assert gear.intersection(tool).area < 0.01


def test_parts_that_touch_stay_separate_solids(tmp_path):
    discs = (Item("disc", Part(Profile.circle(5), face_width=2), Placement.rotation(turn, 5)) for turn in (0, math.pi))
    (tmp_path / "discs.stl").write_bytes(stl.write(Sheet("discs", tuple(discs)), Options()))
    mesh = trimesh.load(tmp_path / "discs.stl")
    assert mesh.is_volume
    assert mesh.euler_number == 4


def test_a_rack_is_an_open_polyline(gear, tmp_path):
    gear.export(tmp_path / "tool.dxf", part="tool")
    (points,) = read_dxf(tmp_path / "tool.dxf")[1]["OUTLINE"]
    assert points.imag.min() == pytest.approx(-2.5)
    assert abs(points[-1] - points[0]) % (2 * math.pi) == pytest.approx(0, abs=1e-6)


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_exports_each_part(example, tmp_path, kind):
    result = example(kind)
    if not result.parts:
        with pytest.raises(ValueError, match="has no part"):
            result.export(tmp_path / "part.dxf")
    for name, part in result.parts.items():
        result.export(tmp_path / "part.dxf", part=name, tolerance=0.01)
        (points,) = read_dxf(tmp_path / "part.dxf")[1]["OUTLINE"]
        assert is_simple_loop(points) == part.exact.outline.closed
        assert apart(points, exact_points(part.exact.outline, 0.01)) <= 0.01
    if result.analysis.scenes:
        result.export(tmp_path / "all.dxf", part="assembly", tolerance=0.01)
        outlines = [lines[0] for layer, lines in read_dxf(tmp_path / "all.dxf")[1].items() if layer.endswith("OUTLINE")]
        assert len(outlines) == len(result.analysis.scenes[0].actors)
        edges = [shapely.LineString(np.column_stack([line.real, line.imag])).simplify(0.001) for line in outlines]
        assert min(one.distance(other) for one, other in combinations(edges, 2)) < 0.1
        items = sheet_of(result.analysis, "assembly").backed().items
        bodies = [item.polygon(0.01) for item in items if item.part.outline.closed]
        assert all((one & other).buffer(-0.02).is_empty for one, other in combinations(bodies, 2))


def test_pictures_of_parts_and_figures(gear, tmp_path):
    gear.export(tmp_path / "gear.png")
    gear.export(tmp_path / "passes.pdf", figure="passes")
    picture = np.array(Image.open(tmp_path / "gear.png").convert("RGB"))
    assert 0.2 < (picture == (0xD5, 0xE2, 0xF2)).all(axis=-1).mean() < 0.7
    assert (tmp_path / "passes.pdf").read_bytes().startswith(b"%PDF")
