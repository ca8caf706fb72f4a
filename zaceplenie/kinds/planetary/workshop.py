"""A gear of a planetary set on its workshop drawing, with its mates."""

from zaceplenie.kinds.gear.workshop import describe_gear
from zaceplenie.kinds.pair.workshop import mate_rows
from zaceplenie.kinds.planetary.analysis import PlanetaryAnalysis
from zaceplenie.output.workshop.description import PartDescription


def describe(analysis: PlanetaryAnalysis, name: str) -> PartDescription:
    """The sun, the ring, or the planet with both its meshes."""
    meshes = analysis.sun_planet, analysis.planet_ring
    mates = {title: rows for mesh in meshes if name in mesh.names for title, rows in mate_rows(mesh, name).items()}
    return describe_gear(getattr(analysis, name), mates)
