"""A planetary set's page: each of its two meshes."""

from collections.abc import Iterator

from zaceplenie.kinds.pair.page import mesh_sections
from zaceplenie.kinds.planetary.analysis import PlanetaryAnalysis
from zaceplenie.kinds.planetary.meshes import INNER, OUTER
from zaceplenie.output.blocks import ReportSection


def sections(analysis: PlanetaryAnalysis) -> Iterator[ReportSection]:
    """All that the set's report shows beyond its figures."""
    yield from mesh_sections(analysis.sun_planet, analysis.limits[INNER], "sun_")
    yield from mesh_sections(analysis.planet_ring, analysis.limits[OUTER], "ring_")
