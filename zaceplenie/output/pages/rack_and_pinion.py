"""The page of a rack and pinion: the pinion's own, then that of their contact."""

from collections.abc import Iterator

from zaceplenie.analysis.contact.rack_and_pinion import RackAndPinionAnalysis
from zaceplenie.output.blocks import Section
from zaceplenie.output.pages import contact, gear


def sections(analysis: RackAndPinionAnalysis) -> Iterator[Section]:
    """All that the report shows beyond its figures."""
    yield from gear.sections(analysis.pinion)
    yield from contact.sections(analysis)
