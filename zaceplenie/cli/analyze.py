"""`zaceplenie analyze`: the figures of specs, as a table or as JSON."""

import json
from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import FAULTY_SPEC, printable, progress_bar, reporting, show_findings
from zaceplenie.cli.settings import Settings, with_settings
from zaceplenie.findings.failures import findings_of


def analyze(
    specs: Annotated[list[Path], typer.Argument(metavar="SPEC...", exists=True, dir_okay=False, help="Spec files.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object a line, one for each spec.")] = False,
    units: Annotated[
        str, typer.Option(metavar="mm|in", help="`in`: the table in inch-pound units. JSON stays metric.")
    ] = "mm",
    settings: Settings = None,
) -> None:
    """Print the figures of specs, as a table or as JSON."""
    from zaceplenie.output.units import check_units

    with reporting(specs[0]):
        check_units(units)
    sound = [_analyze(path, settings, as_json, units, first=not place) for place, path in enumerate(specs)]
    if not all(sound):
        raise typer.Exit(FAULTY_SPEC)


def _analyze(path: Path, settings: list[str] | None, as_json: bool, units: str, *, first: bool) -> bool:
    from zaceplenie import api
    from zaceplenie.cli.tables import result_table
    from zaceplenie.output.units import shown_in

    try:
        with progress_bar() as progress:
            result = api.analyze(with_settings(path, settings), progress=progress)
            with result.placing_faults(), shown_in(units):
                figures = json.dumps(result.to_dict()) if as_json else result_table(result.analysis.entries())
            findings = result.findings
    except Exception as error:
        findings = findings_of(error, path)
        if as_json:
            print(json.dumps({"findings": [finding.to_dict(str(path)) for finding in findings]}), flush=True)
    else:
        title = printable(f"{path}: {result.spec.name or result.spec.kind}")
        typer.echo(figures if as_json else "\n" * (not first) + f"{typer.style(title, bold=True)}\n{figures}")
    show_findings(finding for finding in findings if not as_json or finding.severity == "error")
    return all(finding.severity != "error" for finding in findings)
