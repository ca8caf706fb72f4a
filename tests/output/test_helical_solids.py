"""Helical solids, read back by trimesh and build123d, against the screw motion of the exact outline."""

import io
import math
import sys
import zipfile

import numpy as np
import pytest
import shapely
import trimesh

import zaceplenie
from primitives.measures import area
from primitives.nearest import nearest
from zaceplenie.output.export import sheet_of
from zaceplenie.output.formats import stl
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Item, Sheet
from zaceplenie.output.solid_view import solid_views

KEYED = {"teeth": 12, "helix_angle": 25, "bore_diameter": 8, "keyway": {"width": 2, "depth": 1}}
RING = {"teeth": 36, "helix_angle": 15, "internal": True, "bore_diameter": None, "outer_diameter": 95}
GEARS = {
    "right": KEYED,
    "left": KEYED | {"hand": "left", "helix_angle": 45},
    "herringbone": KEYED | {"herringbone": True},
    "ring": RING,
}
PAIR = {"version": 1, "kind": "pair", "module": 2, "helix_angle": 25, "face_width": 8, "pinion": {"teeth": 17}}
RACK = {
    "version": 1,
    "kind": "rack_and_pinion",
    "rack": {"teeth": 8},
    "pinion": {"module": 2, "teeth": 17, "helix_angle": 25, "face_width": 8},
}


def turn_at(z, keys, width=8):
    """The turn of the section: the tangent of the helix angle over the reference radius, for each millimetre."""
    rate = 2 * math.sin(math.radians(keys["helix_angle"])) / (2 * keys["teeth"])
    return (np.minimum(z, width - z) if keys.get("herringbone") else z) * (-rate if "hand" in keys else rate)


def misses(points, part, keys):
    """How far each point of the walls is from the twisted outline or a straight contour, within its own section."""
    plane = points[:, 0] + 1j * points[:, 1]
    distances = [nearest(part.outline, plane * np.exp(-1j * turn_at(points[:, 2], keys))).distance]
    return np.abs(distances + [nearest(contour, plane).distance for contour in part.contours[1:]]).min(axis=0)


def volume(part):
    return 8 * abs(sum(area(contour) for contour in part.contours))


def section(mesh, z):
    """The material at a height where no corner lies. Each edge is cut from below, so both its triangles agree."""
    edges = mesh.vertices[mesh.edges]
    low, high = np.where(edges[:, :1, 2:] < edges[:, 1:, 2:], edges, edges[:, ::-1]).swapaxes(0, 1)
    cut = (low[:, 2] < z) & (z < high[:, 2])
    low, high = low[cut], high[cut]
    points = low + (high - low) * (z - low[:, 2:]) / (high - low)[:, 2:]
    return shapely.build_area(shapely.multilinestrings(points[:, :2].reshape(-1, 2, 2)))


def body(item):
    return trimesh.load(io.BytesIO(stl.write(Sheet("", (item,)), Options())), "stl")


def assert_in_mesh(meshes, heights):
    """The two solids touch at each height, and overlap by no more than their facets may."""
    for z in heights:
        one, other = (section(mesh, z) for mesh in meshes)
        assert one.intersection(other).buffer(-0.01).is_empty
        assert one.distance(other) < 0.02


def assembly(result, path):
    result.export(path / "assembly.3mf", part="assembly")
    meshes = list(trimesh.load(path / "assembly.3mf").geometry.values())
    assert all(mesh.is_volume for mesh in meshes)
    return meshes


@pytest.mark.parametrize(("name", "tolerance"), [*((name, None) for name in GEARS), ("right", 0.1), ("left", 0.004)])
def test_stl_is_watertight_and_within_the_tolerance(gear_with, tmp_path, name, tolerance):
    result = gear_with(**GEARS[name])
    result.export(tmp_path / "gear.stl", tolerance=tolerance)
    mesh, part, tolerance = trimesh.load(tmp_path / "gear.stl"), result.parts["gear"].exact, tolerance or 0.01
    assert mesh.is_volume and mesh.euler_number == 0
    assert mesh.bounds[:, 2].tolist() == [0, 8]
    assert mesh.volume == pytest.approx(volume(part), abs=mesh.area * tolerance / 5)
    walls = mesh.triangles[np.ptp(mesh.triangles[..., 2], axis=1) > 0]
    walls = walls[np.random.default_rng(0).choice(len(walls), 500)]
    probes = np.concatenate([walls.mean(axis=1), *((walls + np.roll(walls, 1, axis=1)) / 2).swapaxes(0, 1)])
    assert tolerance / 5 < misses(probes, part, GEARS[name]).max() <= tolerance


def test_3mf_holds_the_stls_solid_with_its_name_and_units(gear_with, tmp_path):
    result = gear_with(**KEYED, name="<a> & b")
    result.export(tmp_path / "gear.3mf", units="in", tolerance=0.03)
    scene = trimesh.load(tmp_path / "gear.3mf")
    mesh = scene.geometry["gear"]
    assert mesh.is_volume and mesh.units == "inch"
    assert mesh.volume * 25.4**3 == pytest.approx(volume(result.parts["gear"].exact), rel=2e-3)
    assert b"&lt;a&gt; &amp; b" in zipfile.ZipFile(tmp_path / "gear.3mf").read("3D/3dmodel.model")


@pytest.mark.slow
@pytest.mark.parametrize("wheel", [{"teeth": 24}, {"teeth": 48, "internal": True, "addendum": 0.7}])
def test_the_solids_of_a_pair_overlap_in_no_section_through_a_pitch(wheel):
    pinion, mate = sheet_of(zaceplenie.analyze(PAIR | {"wheel": wheel}).analysis, "assembly").backed().items
    sections = [[section(mesh, z) for z in (0.1, 2.7, 5.3, 7.9)] for mesh in (body(pinion), body(mate))]
    ratio = (17 if "internal" in wheel else -17) / wheel["teeth"]
    centres = [(item.placement.offset.real, item.placement.offset.imag) for item in (pinion, mate)]
    for angle in np.linspace(0, 360 / 17, 7):
        for one, other in zip(*sections, strict=True):
            one = shapely.affinity.rotate(one, angle, centres[0])
            other = shapely.affinity.rotate(other, angle * ratio, centres[1])
            assert one.intersection(other).buffer(-0.01).is_empty
            assert one.distance(other) < 0.02


@pytest.mark.slow
def test_herringbones_of_two_widths_mesh_at_their_middles(tmp_path):
    keys = {"herringbone": True, "pinion": {"teeth": 17, "face_width": 12}, "wheel": {"teeth": 20}}
    meshes = assembly(zaceplenie.analyze(PAIR | keys), tmp_path)
    assert [mesh.bounds[:, 2].tolist() for mesh in meshes] == [[0, 12], [2, 10]]
    assert_in_mesh(meshes, [2.1, 5.9, 9.9])


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys", [{}, {"hand": "left", "herringbone": True}, {"tool": {"type": "shaper", "teeth": 20}}, RING], ids=str
)
def test_a_helical_gear_meshes_with_its_tool(gear_with, tmp_path, keys):
    plain = {"teeth": 20, "helix_angle": 25}
    assert_in_mesh(assembly(gear_with(**plain | keys), tmp_path), [0.1, 3.9, 7.9])


@pytest.mark.slow
@pytest.mark.parametrize("keys", [{}, {"hand": "left", "herringbone": True}], ids=str)
def test_a_helical_rack_meshes_with_its_pinion(tmp_path, keys):
    result = zaceplenie.analyze(RACK | {"pinion": RACK["pinion"] | keys})
    meshes = assembly(result, tmp_path)
    assert sum(mesh.volume for mesh in meshes) == pytest.approx(
        sum(volume(part.exact) for part in result.parts.values()), rel=1e-3
    )
    assert_in_mesh(meshes, [0.1, 3.9, 7.9])


@pytest.mark.parametrize("ending", ["stl", "scad"])
def test_a_keyway_that_fits_under_a_tooth_alone_is_refused(gear_with, tmp_path, ending):
    result = gear_with(teeth=12, helix_angle=25, bore_diameter=16, keyway={"width": 2, "depth": 3.5})
    with pytest.raises(ValueError, match="run into its bore, keyway or rim"):
        result.export(tmp_path / f"gear.{ending}")


def test_too_many_facets_are_refused_with_a_tolerance(gear_with, tmp_path):
    with pytest.raises(ValueError, match=r"facets; use a tolerance of \de-0"):
        gear_with(**KEYED).export(tmp_path / "gear.stl", tolerance=1e-4, face_width=500)


def test_step_without_the_extra_gives_the_line_that_installs_it(gear, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "build123d", None)
    with pytest.raises(ValueError, match=r'pip install "zaceplenie\[cad\]"'):
        gear.export(tmp_path / "gear.step")
    assert not list(tmp_path.iterdir())


@pytest.mark.cad
@pytest.mark.parametrize("keys", [GEARS["left"], GEARS["herringbone"], RING, KEYED | {"helix_angle": 0}], ids=str)
def test_step_is_one_valid_smooth_solid_within_the_tolerance(gear_with, tmp_path, keys):
    import build123d

    result = gear_with(**keys)
    result.export(tmp_path / "gear.step")
    (solid,), part = build123d.import_step(tmp_path / "gear.step").solids(), result.parts["gear"].exact
    faces = solid.faces()
    assert solid.is_valid and len(faces) < keys["teeth"] * (24 if "herringbone" in keys else 12)
    assert solid.volume == pytest.approx(volume(part), rel=5e-5)
    assert any(face.geom_type == build123d.GeomType.CYLINDER for face in faces)
    walls = [face for face in faces if face.geom_type != build123d.GeomType.PLANE][::5]
    probes = [tuple(face.position_at(u, v)) for face in walls for u, v in ((0.2, 0.1), (0.45, 0.6), (0.9, 0.85))]
    assert misses(np.array(probes), part, keys).max() <= 0.001


@pytest.mark.cad
def test_a_step_assembly_is_in_mesh_and_has_the_same_bytes_each_time(tmp_path):
    import build123d

    result = zaceplenie.analyze(RACK)
    for name in "one", "two":
        result.export(tmp_path / f"{name}.step", part="assembly")
    assert (tmp_path / "one.step").read_bytes() == (tmp_path / "two.step").read_bytes()
    solids = build123d.import_step(tmp_path / "one.step").solids()
    for solid, mesh in zip(solids, assembly(result, tmp_path), strict=True):
        assert solid.is_valid
        corners = np.array([tuple(vertex) for vertex in solid.vertices()])
        for z in 0.0001, 7.9999:
            level = shapely.points(corners[np.abs(corners[:, 2] - z) < 0.001, :2])
            assert shapely.distance(level, section(mesh, z).boundary).max() < 0.01


@pytest.mark.parametrize(("hand", "sense"), [("right", 1), ("left", -1)])
def test_the_picture_shows_the_upper_face_turned_by_the_hand(gear_with, hand, sense):
    part = gear_with(**KEYED, hand=hand).parts["gear"].exact
    (view,) = solid_views(Item("gear", part))
    turned = part.outline.start * np.exp(1j * sense * turn_at(8, KEYED))
    assert next(view.data()).x[0] == pytest.approx(turned.real)


def test_a_spur_gear_has_no_picture_of_a_solid(gear):
    assert not solid_views(Item("gear", gear.parts["gear"].exact))
