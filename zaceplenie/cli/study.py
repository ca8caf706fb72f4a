"""`zaceplenie study`: sweeps and searches that go on where they stopped."""

from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import WRONG_CALL, printable, progress_bar, reporting, show_findings

_INTERRUPTED = 130


def study(
    spec: Annotated[Path, typer.Argument(metavar="FILE", exists=True, dir_okay=False, help="A spec of kind `study`.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE.csv", help="By default the study's name, in this folder."),
    ] = None,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, max=1024, metavar="N", help="By default one for each core.")
    ] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
    restart: Annotated[bool, typer.Option("--restart", help="Discard what is in the table, and start afresh.")] = False,
) -> None:
    """Sweep or optimise any spec. Run again, it goes on where it stopped."""
    from zaceplenie import api
    from zaceplenie.kinds.study.running import as_study, run_into
    from zaceplenie.search.workers import WorkerError

    if jobs and scheduler is not None:
        raise typer.BadParameter("A cluster brings its own workers; leave out one or the other.", param_hint="--jobs")
    output = output or Path(f"{spec.stem}.csv")
    with reporting(spec):
        result = api.Result(api.load(spec))
        with result.placing_faults():
            analysis = as_study(result.analysis)
        told = result.findings
        show_findings(told)
        try:
            files = run_into(
                analysis,
                output,
                jobs=jobs,
                scheduler=scheduler,
                restart=restart,
                watching=progress_bar(),
                tell=_tell,
                warn=_tell,
            )
        except WorkerError as error:
            _tell(f"Error: {error}.")
            raise typer.Exit(WRONG_CALL) from None
        except KeyboardInterrupt:
            _tell(f"Stopped. The rows so far are in {output}; the same command goes on from there.")
            raise typer.Exit(_INTERRUPTED) from None
        if analysis.plan.is_search and (best := result.get("best")):
            for column, cell in best.items():
                typer.echo(printable(f"{column}: {'null' if cell is None else cell}"))
            _tell(f"Wrote {files.best_path}, the best design.")
        show_findings(finding for finding in result.findings if finding not in told)
    counts = ", ".join(f"{count:,} {code}" for code, count in files.statuses.most_common())
    _tell(f"Wrote {output}: {files.count:,} design{'s' * (files.count > 1)} ({counts}).")
    if analysis.spec.figure and files.figure_folder.is_dir():
        _tell(f"Their figures are in {files.figure_folder}.")


def _tell(message: str) -> None:
    typer.echo(printable(message), err=True)
