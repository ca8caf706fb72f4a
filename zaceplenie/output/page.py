"""The sections that a kind's page adds to the report, found through the registry."""

from collections.abc import Iterator
from pkgutil import resolve_name
from typing import Any

from zaceplenie.findings import within
from zaceplenie.output.blocks import ReportSection
from zaceplenie.registry import KINDS
from zaceplenie.results.analysis import Analysis


def sections_of(analysis: Analysis[Any]) -> Iterator[ReportSection]:
    """The sections of the analysis's page, each worked out when it is reached."""
    with within(""):
        yield from resolve_name(KINDS[analysis.spec.kind].page)(analysis)
