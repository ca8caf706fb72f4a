"""The report of a spec that describes nothing possible."""

from collections.abc import Sequence
from pathlib import Path

from zaceplenie.findings import Finding
from zaceplenie.output.files import InputFile, write_whole
from zaceplenie.output.report import fragments
from zaceplenie.output.sketch import Sketch
from zaceplenie.preview.draft import EditedSpec
from zaceplenie.preview.pages import page_html, sketch_html
from zaceplenie.preview.sketching import faulty_sketch
from zaceplenie.spec.fields import Spec


def faulty_html(draft: EditedSpec, sketch: Sketch) -> str:
    """The faults of a draft, the picture of them if there is one, and its text with their lines marked."""
    name = draft.path.name
    return page_html(
        "faulty.html",
        ("spots.css", "spots.js"),
        title=fragments.title_of(draft.spec) if draft.spec else draft.path.stem,
        verdict=fragments.verdict_html(draft.faults),
        findings=fragments.findings_html(draft.faults, name),
        sketch=sketch_html(sketch, "fault"),
        file=name,
        lines=draft.turned.text.rstrip("\n").split("\n") if draft.turned else [],
        marked={each.line for each in draft.faults if each.file == str(draft.path)},
    )


def write_faulty_report(path: Path, changed: Spec | None, faults: Sequence[Finding], output: Path) -> bool:
    """Write the page of a file's spec, or of a `changed` one, that has these faults; if there is a picture of them."""
    draft = EditedSpec(path)
    draft.load()
    draft.spec = changed or draft.spec
    draft.make()
    draft.faults = tuple(faults)
    if not (sketch := faulty_sketch(draft)).scenes:
        return False
    write_whole(output, faulty_html(draft, sketch).encode(), map(InputFile, draft.files))
    return True
