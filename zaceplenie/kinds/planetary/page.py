"""A planetary set's page: each of its two meshes, and the root stress of its gears."""

from collections.abc import Iterator

from zaceplenie.kinds.pair.page import mesh_sections, named_stress_sections
from zaceplenie.kinds.planetary.analysis import PlanetaryAnalysis
from zaceplenie.kinds.planetary.meshes import INNER, OUTER
from zaceplenie.output.blocks import ReportSection
from zaceplenie.output.solid_view import assembly_sections


def sections(analysis: PlanetaryAnalysis) -> Iterator[ReportSection]:
    """All that the set's report shows beyond its figures."""
    yield from assembly_sections(analysis)
    yield from mesh_sections(analysis.sun_planet, analysis.limits[INNER], "sun_")
    yield from mesh_sections(analysis.planet_ring, analysis.limits[OUTER], "ring_")
    yield from named_stress_sections(analysis.sun, "sun")
    yield from named_stress_sections(analysis.planet, "planet", ", against the sun")
    yield from named_stress_sections(analysis.planet_ring.pinion, "planet_ring", ", against the ring")
    yield from named_stress_sections(analysis.ring, "ring")
