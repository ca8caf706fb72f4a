"""The page of a rack and pinion: the pinion's own, then that of their contact."""

from collections.abc import Iterator

from zaceplenie.kinds.contact import page as contact
from zaceplenie.kinds.gear import page as gear
from zaceplenie.kinds.rack_and_pinion.analysis import RackAndPinionAnalysis
from zaceplenie.output.blocks import ReportSection


def sections(analysis: RackAndPinionAnalysis) -> Iterator[ReportSection]:
    """All that the report shows beyond its figures."""
    yield from gear.sections(analysis.pinion)
    yield from contact.sections(analysis)
