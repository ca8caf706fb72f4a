"""From a loaded spec to a helical gear's STL file at 10 µm, against py_gearworks."""

import math
import tempfile
from pathlib import Path

import trimesh

import zaceplenie
from tests.benchmarks.harness import Row, best_time

TOLERANCE = 0.01
MODULE, WIDTH, HELIX_ANGLE = 2, 20, 20


def ours(spec, path):
    zaceplenie.analyze(spec).export(path, tolerance=TOLERANCE)


def peer(teeth, path):
    import py_gearworks
    from OCP.BRepMesh import BRepMesh_IncrementalMesh
    from OCP.StlAPI import StlAPI_Writer

    gear = py_gearworks.HelicalGear(
        number_of_teeth=teeth, module=MODULE, height=WIDTH, helix_angle=math.radians(HELIX_ANGLE)
    )
    solid = gear.build_part().wrapped
    # build123d's own `export_stl` takes its tolerance as a share of each edge, and not as a length.
    BRepMesh_IncrementalMesh(solid, TOLERANCE, False, 0.5, False)
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    writer.Write(solid, str(path))


def row(teeth, repeats=3):
    keys = {"module": MODULE, "teeth": teeth, "helix_angle": HELIX_ANGLE, "face_width": WIDTH}
    spec = zaceplenie.load({"version": 1, "kind": "gear", **keys})
    with tempfile.TemporaryDirectory() as folder:
        paths = Path(folder, "ours.stl"), Path(folder, "theirs.stl")
        times = best_time(lambda: ours(spec, paths[0]))[0], best_time(lambda: peer(teeth, paths[1]), repeats)[0]
        meshes = [trimesh.load(path) for path in paths]
    detail = " against ".join(
        f"{1000 * time:.0f} ms for {len(mesh.faces)} facets{'' if mesh.is_watertight else ' that leak'}"
        for time, mesh in zip(times, meshes, strict=True)
    )
    return Row(f"A helical STL of {teeth} teeth at 10 µm", "py_gearworks", times[1] / times[0], 10, detail)


def run():
    return [row(teeth) for teeth in (20, 60)]
