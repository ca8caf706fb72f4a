"""The report: one HTML file that needs nothing else."""

import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from zaceplenie.findings import within
from zaceplenie.output.blocks import Figure, Map, ReportSection
from zaceplenie.output.files import ExportError, check_target, write_whole
from zaceplenie.output.markup import printable
from zaceplenie.output.page import sections_of
from zaceplenie.output.pictures import render
from zaceplenie.output.report.readout import readout
from zaceplenie.output.report.stage import stage_scenes, still_scenes
from zaceplenie.output.report.tables import result_tables, shown, split_leading
from zaceplenie.output.report.verdict import listed_findings, sentence, verdict_on
from zaceplenie.output.sources import inputs_of, spec_texts
from zaceplenie.results.analysis import Analysis
from zaceplenie.results.require import all_findings, verdicts
from zaceplenie.spec.fields import Spec
from zaceplenie.version import VERSION


def write_report(
    analysis: Analysis[Any], path: str | os.PathLike[str], sections: Iterable[ReportSection] | None = None
) -> None:
    """Write the report, with the sections of the kind's page unless others are given."""
    check_ending(path)
    check_target(path, inputs_of(analysis))
    write_whole(path, report_html(analysis, sections).encode(), inputs_of(analysis))


def check_ending(path: str | os.PathLike[str]) -> None:
    """Refuse a name that a browser would not open."""
    if Path(path).suffix.lower() not in (".html", ".htm"):
        raise ExportError(f"cannot write a report to {path}: end the name in `.html`; print it from a browser for PDF")


def report_html(analysis: Analysis[Any], sections: Iterable[ReportSection] | None = None) -> str:
    """The report as text."""
    spec: Spec = analysis.spec
    results = list(result_tables(analysis.entries()))
    with within(""):
        page = list(sections_of(analysis) if sections is None else sections)
        shapes, stages = stage_scenes(list(analysis.scenes) or still_scenes(analysis.parts))
    leading, results = split_leading(results) if stages else ([], results)
    # Findings gather as the results are worked out, so they are read last.
    met = [verdict.text for verdict in verdicts(analysis) if verdict.met]
    findings = all_findings(analysis)
    file = Path(spec.source.file).name if spec.source and spec.source.file else ""
    kind = spec.kind.replace("_", " ").capitalize()
    text = (
        _environment()
        .get_template("report.html")
        .render(
            title=spec.name or Path(file).stem or kind,
            kind=kind,
            file=file,
            version=VERSION,
            verdict=verdict_on(findings, len(met)),
            findings=listed_findings(findings, file),
            met=met,
            shapes=shapes,
            stages=stages,
            leading=leading,
            results=results,
            sections=page,
            sources=spec_texts(spec, file),
            draw=_draw,
        )
    )
    return printable(text).lstrip()


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__name__, "assets"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(shown=shown, prose=_prose, sentence=sentence, subscripts=_subscripts)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    return environment


def _prose(text: str) -> Markup:
    """The text escaped, with what stands in backticks set as code."""
    parts: Sequence[str] = text.split("`") if text.count("`") % 2 == 0 else [text]
    return Markup().join(
        Markup("<code>{}</code>").format(part) if n % 2 else escape(part) for n, part in enumerate(parts)
    )


def _subscripts(title: str) -> Markup:
    """The title escaped, with symbols such as Y_F set as in print."""
    return Markup(re.sub(r"\b(\w)_([A-Za-z]{1,4})\b", r"\1<sub>\2</sub>", str(escape(title))))


def _draw(figure: Figure) -> tuple[str, dict[str, Any] | None]:
    picture = render(figure, "svg")
    return picture.inline, readout(figure, picture) if isinstance(figure, Map) else None
