"""The report: one HTML file that needs nothing else."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from zaceplenie.findings import within
from zaceplenie.output.blocks import ReportSection
from zaceplenie.output.files import ExportError, check_target, write_whole
from zaceplenie.output.markup import printable
from zaceplenie.output.page import sections_of
from zaceplenie.output.report import fragments
from zaceplenie.output.report.panel import Commission, ReportPanels
from zaceplenie.output.sources import inputs_of, spec_texts
from zaceplenie.results.analysis import Analysis
from zaceplenie.results.require import all_findings, verdicts
from zaceplenie.version import VERSION


def write_report(
    analysis: Analysis[Any],
    path: str | os.PathLike[str],
    sections: Iterable[ReportSection] | None = None,
    *,
    date: str | None = None,
    commission: Commission | None = None,
) -> None:
    """Write the report, with the sections of the kind's page unless others are given."""
    check_ending(path)
    check_target(path, inputs_of(analysis))
    write_whole(path, report_html(analysis, sections, date=date, commission=commission).encode(), inputs_of(analysis))


def check_ending(path: str | os.PathLike[str]) -> None:
    """Refuse a name that a browser would not open."""
    if Path(path).suffix.lower() not in (".html", ".htm"):
        raise ExportError(f"cannot write a report to {path}: end the name in `.html`; print it from a browser for PDF")


def report_html(
    analysis: Analysis[Any],
    sections: Iterable[ReportSection] | None = None,
    *,
    date: str | None = None,
    commission: Commission | None = None,
) -> str:
    """The report as text. It holds a date only if one is given, so the same spec gives the same text."""
    spec, file = analysis.spec, fragments.file_of(analysis.spec)
    panels = ReportPanels(commission)
    with within(""):
        page = [panels.begin(section) for section in (sections_of(analysis) if sections is None else sections)]
        results = fragments.results_html(analysis)
        stage = fragments.stage_html(fragments.scenes_of(analysis))
        facts, deciding = fragments.facts_html(analysis), fragments.deciding_html(analysis)
        panels.draw_parts(page)
        details = [
            (section.title, fragments.section_html(section, number, panels.finish))
            for number, section in enumerate(page, 1)
        ]
    # Findings gather as the results are worked out, so they are read last.
    met = sum(verdict.met for verdict in verdicts(analysis))
    findings = all_findings(analysis)
    text = (
        fragments.templates()
        .get_template("report.html")
        .render(
            title=fragments.title_of(spec),
            title_block=fragments.title_html(spec, date),
            version=VERSION,
            verdict=fragments.verdict_html(findings, met),
            facts=facts,
            stage=stage,
            deciding=deciding,
            findings=fragments.findings_html(findings, file),
            sections=details,
            results=results,
            sources=spec_texts(spec, file),
            styles=fragments.styles(),
            scripts=fragments.scripts(),
        )
    )
    return printable(text).lstrip()
