"""What a kind adds to the report, found through the registry: its sections and its summary."""

from collections.abc import Iterator
from importlib.util import find_spec
from pkgutil import resolve_name
from typing import Any

from zaceplenie.findings import within
from zaceplenie.output.blocks import ReportSection, Summary
from zaceplenie.output.blocks.conversion import converted_section
from zaceplenie.output.cutting_page import cutting_sections
from zaceplenie.registry import KINDS
from zaceplenie.results.analysis import Analysis


def sections_of(analysis: Analysis[Any]) -> Iterator[ReportSection]:
    """The sections of the analysis's page and of its cut, in the shown units, each worked out when it is reached."""
    with within(""):
        yield from map(converted_section, resolve_name(KINDS[analysis.spec.kind].page)(analysis))
        yield from map(converted_section, cutting_sections(analysis))


def summary_of(analysis: Analysis[Any]) -> Summary | None:
    """What `summary.py` beside the kind's page declares. An analysis other than the kind's own has none."""
    kind = KINDS[analysis.spec.kind]
    module = f"{kind.page.partition(':')[0].rpartition('.')[0]}.summary"
    if not isinstance(analysis, resolve_name(kind.analysis)) or find_spec(module) is None:
        return None
    summary: Summary = resolve_name(f"{module}:summary")(analysis)
    return summary
