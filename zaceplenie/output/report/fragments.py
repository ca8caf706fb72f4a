"""The pieces of a page as HTML. Only a section that holds a chart loads matplotlib."""

import functools
import re
from collections.abc import Callable, Sequence
from importlib import resources
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from zaceplenie.findings import Finding
from zaceplenie.output.blocks import Figure, ReportSection
from zaceplenie.output.markup import printable
from zaceplenie.output.numbers import quantity, shown
from zaceplenie.output.report import overview
from zaceplenie.output.report.columns import fitted
from zaceplenie.output.report.panel import Panel, panel_of
from zaceplenie.output.report.stage import stage_scenes, still_scenes
from zaceplenie.output.report.tables import renamed, result_tables
from zaceplenie.output.report.verdict import listed_findings, sentence, verdict_on
from zaceplenie.output.units import converted, converted_entries, shown_unit
from zaceplenie.results.analysis import Analysis
from zaceplenie.results.parts import Scene
from zaceplenie.spec.fields import Spec
from zaceplenie.version import VERSION

_LONGEST_WORD = 20


def file_of(spec: Spec) -> str:
    """The name of the spec's file without its folder, or nothing."""
    return Path(spec.source.file).name if spec.source and spec.source.file else ""


def title_of(spec: Spec) -> str:
    """The spec's name, or else that of its file or of its kind."""
    return spec.name or Path(file_of(spec)).stem or _kind_of(spec)


def title_html(spec: Spec, date: str | None = None) -> Markup:
    """The title block."""
    return _macro("title_block", title_of(spec), _kind_of(spec), file_of(spec), date, VERSION)


def verdict_html(findings: Sequence[Finding], conditions_met: int = 0) -> Markup:
    """The findings summed up in one line."""
    return _macro("verdict", verdict_on(findings, conditions_met))


def findings_html(findings: Sequence[Finding], file: str) -> Markup:
    """The findings of the spec in `file`, each marked by `data-code`."""
    return _macro("findings", listed_findings(findings, file))


def scenes_of(analysis: Analysis[Any]) -> list[Scene]:
    """The cuts and meshes, or else each part at rest."""
    return list(analysis.scenes) or still_scenes(analysis.parts)


def stage_html(scenes: Sequence[Scene], prefix: str = "shape") -> Markup:
    """The scenes, to be panned, zoomed and played. The ids of their shapes start with `prefix`."""
    return _macro("stages", *stage_scenes(list(scenes)), prefix) if scenes else Markup()


def facts_html(analysis: Analysis[Any]) -> Markup:
    """What the thing is."""
    return _macro("facts", overview.facts(analysis))


def deciding_html(analysis: Analysis[Any]) -> Markup:
    """The figures that decide, with their limits. This works them out, and tests `require`."""
    return _macro("deciding", overview.deciding(analysis))


def results_html(analysis: Analysis[Any]) -> Markup:
    """The whole result as tables, each value marked by `data-key`."""
    entries = renamed(converted_entries(analysis.entries()), overview.summary_or_default(analysis).names)
    return _macro("results", list(result_tables(entries)), _kind_of(analysis.spec))


def section_html(section: ReportSection, number: int, draw: Callable[[Figure], Panel] = panel_of) -> Markup:
    """A section of a kind's page, with its figures as `draw` gives them."""
    return _macro("section", section, number, draw)


def styles() -> Markup:
    """The style sheet of all the pieces."""
    return Markup(_asset("report.css").replace("{{ version }}", VERSION))


def scripts() -> Markup:
    """The script of all the pieces. `Zaceplenie.mount(element)` starts those that are added later."""
    return Markup("\n".join(map(_asset, ("stage.js", "readout.js", "page.js"))))


@functools.cache
def templates() -> Environment:
    """The templates, which escape all that they are given."""
    environment = Environment(
        loader=PackageLoader(__package__, "assets"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        shown=shown,
        quantity=quantity,
        prose=_prose,
        sentence=sentence,
        subscripts=_subscripts,
        breakable=_breakable,
        fitted=fitted,
    )
    environment.globals.update(converted=converted, shown_unit=shown_unit)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    return environment


def _macro(name: str, *arguments: object) -> Markup:
    file = "opening.html" if name in ("title_block", "verdict", "findings", "stages", "facts", "deciding") else ""
    return Markup(printable(getattr(templates().get_template(file or "blocks.html").module, name)(*arguments)).strip())


def _asset(name: str) -> str:
    return (resources.files(__package__) / "assets" / name).read_text(encoding="utf-8")


def _kind_of(spec: Spec) -> str:
    return spec.kind.replace("_", " ").capitalize()


def _prose(text: str) -> Markup:
    """The text escaped, with what stands in backticks set as code."""
    parts: Sequence[str] = text.split("`") if text.count("`") % 2 == 0 else [text]
    return Markup().join(
        Markup("<code>{}</code>").format(part) if n % 2 else escape(part) for n, part in enumerate(parts)
    )


def _subscripts(title: str) -> Markup:
    """The title escaped, with symbols such as Y_F set as in print."""
    return Markup(re.sub(r"\b(\w)_([A-Za-z]{1,4})\b", r"\1<sub>\2</sub>", str(escape(title))))


def _breakable(text: str) -> Markup:
    """The text escaped, with leave to break a line inside a key or a very long word."""
    marked = re.sub(rf"([^\s._]{{{_LONGEST_WORD}}}|(?<!\d)[._]|[._](?!\d))(?=\S)", "\\1\0", printable(text))
    return Markup("<wbr>").join(marked.split("\0"))
