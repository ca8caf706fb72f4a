"""`zaceplenie shift`: the shift diagram of a pair, and its optimum."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import printable, progress_bar, reporting, show_findings
from zaceplenie.cli.settings import Settings, with_settings

_PICTURES, _PAGES = (".svg", ".png", ".pdf"), (".html", ".htm")


class Criterion(StrEnum):
    """What the optimum is judged by."""

    stress = "stress"
    form_factor = "form_factor"


def shift(
    spec: Annotated[Path, typer.Argument(metavar="PAIR", exists=True, dir_okay=False, help="A spec of kind `pair`.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as one JSON object.")] = False,
    by: Annotated[Criterion, typer.Option(help="True root stress, or Jelaska's form factor.")] = Criterion.stress,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the diagram: .svg, .png, .pdf or .html."),
    ] = None,
    settings: Settings = None,
) -> None:
    """Find the admissible profile shifts of a pair, and the strongest among them."""
    from zaceplenie import api
    from zaceplenie.cli.tables import result_table
    from zaceplenie.output.files import ExportError, check_target
    from zaceplenie.output.sources import inputs_of

    with reporting(spec), progress_bar() as progress:
        if output and output.suffix.lower() not in _PICTURES + _PAGES:
            raise ExportError(f"cannot write a diagram to {output}: end the name in .svg, .png, .pdf or .html")
        result = api.shift_diagram(
            with_settings(spec, settings), by="stress" if by is Criterion.stress else "form_factor", progress=progress
        )
        if output:
            check_target(output, inputs_of(result.analysis))
        figures = result.to_dict()
        if output and output.suffix.lower() in _PAGES:
            result.report(output)
        elif output:
            result.export(output, figure="shift")
    title = typer.style(printable(f"{spec}: {result.spec.name or 'pair'}"), bold=True)
    typer.echo(json.dumps(figures) if as_json else f"{title}\n{result_table(result.analysis.entries())}")
    show_findings(finding for finding in result.findings if not as_json)
    if output:
        typer.echo(printable(f"Wrote {output}"), err=True)
