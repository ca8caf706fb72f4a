"""A part of the best design on its workshop drawing."""

from zaceplenie.kinds.sizing.analysis import SizingAnalysis
from zaceplenie.output.workshop.description import PartDescription
from zaceplenie.output.workshop.drawing import description_of


def describe(analysis: SizingAnalysis, name: str) -> PartDescription | None:
    """The part as the design's own kind has it."""
    return description_of(analysis.analyses[0], name)
