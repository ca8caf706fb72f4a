"""A planetary set's page: each of its two meshes."""

from collections.abc import Iterator

from zaceplenie.analysis.pair.planetary import PlanetaryAnalysis
from zaceplenie.output.blocks import Section
from zaceplenie.output.pages.pair import mesh_sections


def sections(analysis: PlanetaryAnalysis) -> Iterator[Section]:
    """All that the set's report shows beyond its figures."""
    yield from mesh_sections(analysis.sun_planet, "sun_")
    yield from mesh_sections(analysis.planet_ring, "ring_")
