"""What a worker does with a draft. Each job yields pieces of the page by name, the most urgent first."""

import base64
import tempfile
from collections.abc import Callable, Generator
from pathlib import Path
from typing import Any

from zaceplenie.api import Result
from zaceplenie.findings import Finding, SpecError
from zaceplenie.output.files import ExportError
from zaceplenie.output.page import sections_of
from zaceplenie.output.report import fragments, report_html
from zaceplenie.output.sources import inputs_of
from zaceplenie.preview.draft import EditedSpec
from zaceplenie.preview.faulty import faulty_html
from zaceplenie.preview.fields import fields_of
from zaceplenie.preview.pages import sketch_html
from zaceplenie.preview.sketching import faulty_sketch, sound_sketch
from zaceplenie.results.require import located, verdicts

Pieces = dict[str, Any]
Answers = Generator[Pieces, None, None]


def drawing(draft: EditedSpec) -> Answers:
    """The drawing, or the picture of what is wrong; then the verdict, the findings and the fields."""
    result, title = draft.result, {"title": fragments.title_of(draft.spec)} if draft.spec else {}
    if draft.faults or result is None:
        yield {"sound": False} | title | _judgement(draft, draft.faults)
        yield _fields(draft) | {"fault": sketch_html(faulty_sketch(draft), "fault")}
        return
    analysis = result.analysis
    with result.placing_faults():
        sketch = sound_sketch(analysis, located(analysis.spec, analysis.findings))
        yield {"sound": True, "fault": "", "drawing": sketch_html(sketch, "shape")}
        yield {"parts": list(analysis.parts)} | title | _fields(draft)
        yield {"facts": fragments.facts_html(analysis)} | _verdict(draft, result)


def figures(draft: EditedSpec) -> Answers:
    """The figures that decide, all results, and the kind's sections. Findings gather meanwhile."""
    result = draft.result
    if draft.faults or result is None:
        return
    analysis, sections = result.analysis, []
    with result.placing_faults():
        yield {"deciding": fragments.deciding_html(analysis)}
        yield {"results": fragments.results_html(analysis)} | _verdict(draft, result)
        for number, section in enumerate(sections_of(analysis), 1):
            sections.append(fragments.section_html(section, number))
            yield {}
        yield {"sections": "".join(sections)} | _verdict(draft, result)
        yield {"files": [str(each.path) for each in inputs_of(analysis)]}


def download(draft: EditedSpec, ending: str, part: str | None) -> Answers:
    """The report or a part as a file's name and content, or why there is none."""
    result, name = draft.result, "-".join(filter(None, (draft.path.stem, part))) + f".{ending}"
    notes: tuple[Finding, ...] = ()
    try:
        if ending == "html" and (draft.faults or result is None):
            content = faulty_html(draft, faulty_sketch(draft)).encode()
        elif draft.faults or result is None:
            raise SpecError(*draft.faults)
        elif ending == "html":
            with result.placing_faults():
                content = report_html(result.analysis).encode()
        else:
            with tempfile.TemporaryDirectory() as folder:
                file = Path(folder, f"part.{ending}")
                notes, content = result.export(file, part=part), file.read_bytes()
    except SpecError as error:
        yield {"refused": f"There is no {ending.upper()}, as the spec has an error: {error.findings[0].message}"}
    except ExportError as error:
        yield {"refused": f"There is no {ending.upper()}: {error}."}
    else:
        yield {"name": name, "content": base64.b64encode(content).decode(), "notes": [each.message for each in notes]}


def failure(draft: EditedSpec, faults: tuple[Finding, ...]) -> Pieces:
    """What the page says of faults that stopped a job part of the way."""
    return _judgement(draft, faults) | {"refused": faults[0].message}


JOBS: dict[str, Callable[..., Answers]] = {"drawing": drawing, "figures": figures, "download": download}


def _fields(draft: EditedSpec) -> Pieces:
    return {"fields": fields_of(draft) | {"digest": draft.digest}} if draft.written else {}


def _verdict(draft: EditedSpec, result: Result) -> Pieces:
    return _judgement(draft, result.findings, sum(each.met for each in verdicts(result.analysis)))


def _judgement(draft: EditedSpec, findings: tuple[Finding, ...], met: int = 0) -> Pieces:
    return {
        "verdict": fragments.verdict_html(findings, met),
        "findings": fragments.findings_html(findings, draft.path.name),
    }
