"""`zaceplenie report`: all that applies to a spec, on one page."""

import atexit
import datetime
import gc
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from zaceplenie.cli.console import FAULTY_SPEC, printable, progress_bar, reporting, show_findings
from zaceplenie.cli.settings import Settings, with_settings
from zaceplenie.findings import Finding, SpecError
from zaceplenie.findings.failures import findings_of

if TYPE_CHECKING:
    from zaceplenie.spec.fields import Spec


def report(
    spec: Annotated[Path, typer.Argument(metavar="SPEC", exists=True, dir_okay=False, help="The spec file.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE.html", help="By default the spec's name, in this folder."),
    ] = None,
    date: Annotated[
        str | None, typer.Option(metavar="TEXT|today", help="A date for the title block. By default there is none.")
    ] = None,
    units: Annotated[str, typer.Option(metavar="mm|in", help="`in`: the figures in inch-pound units.")] = "mm",
    settings: Settings = None,
) -> None:
    """Write all that applies to a spec as one HTML page."""
    from zaceplenie import api
    from zaceplenie.output.report import check_ending, write_report
    from zaceplenie.output.report.drawing_process import drawing_process
    from zaceplenie.output.units import shown_in

    output = output or Path(f"{spec.stem}.html")
    date = datetime.date.today().isoformat() if date == "today" else date
    # Searching scipy and matplotlib for garbage on the way out would take a tenth of the run.
    atexit.register(gc.freeze)
    with reporting(spec), shown_in(units):
        check_ending(output)
        source = with_settings(spec, settings)
        try:
            with progress_bar() as progress:
                result = api.analyze(source, progress=progress)
        except SpecError as error:
            _report_faults(spec, None if isinstance(source, Path) else source, findings_of(error, spec), output)
        # A bar has a thread, beside which no process may be forked.
        with drawing_process() as commission, progress_bar() as progress, result.placing_faults():
            result.analysis.on_progress = progress
            write_report(result.analysis, output, date=date, commission=commission)
    show_findings(result.findings)
    typer.echo(printable(f"Wrote {output}"), err=True)
    if not result.ok:
        raise typer.Exit(FAULTY_SPEC)


def _report_faults(spec: Path, changed: "Spec | None", faults: tuple[Finding, ...], output: Path) -> NoReturn:
    from zaceplenie.preview.faulty import write_faulty_report

    show_findings(faults)
    if write_faulty_report(spec, changed, faults, output):
        typer.echo(printable(f"Wrote {output}, with a picture of what is wrong"), err=True)
    raise typer.Exit(FAULTY_SPEC)
