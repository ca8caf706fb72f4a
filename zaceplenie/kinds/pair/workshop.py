"""A gear of a pair on its workshop drawing, with its mate."""

from zaceplenie.kinds.gear.workshop import between, describe_gear
from zaceplenie.kinds.pair.mesh_analysis import MeshAnalysis
from zaceplenie.output.workshop.description import DataRow, PartDescription, PlusMinus


def describe(analysis: MeshAnalysis, name: str) -> PartDescription | None:
    """The pinion or the wheel; their tools are plain parts."""
    return describe_gear(analysis.gears[name], mate_rows(analysis, name)) if name in analysis.gears else None


def mate_rows(mesh: MeshAnalysis, name: str) -> dict[str, list[DataRow]]:
    """The other gear of the mesh, and how the two stand, under its heading."""
    mate = next(gear for gear in mesh.gears.values() if gear.name != name)
    distance = PlusMinus(mesh.mesh.center_distance, mesh.spec.center_distance_tolerance)
    rows = [
        DataRow("Its number of teeth", "z", mate.geometry.teeth),
        DataRow("Centre distance", "a", distance, "mm"),
    ]
    if tolerances := mesh.tolerances:
        rows.append(DataRow("Normal backlash", "j_bn", between(tolerances.normal_backlash), "mm"))
    return {f"Mate: {mate.name}": rows}
