"""`zaceplenie study`: sweeps and searches that go on where they stopped."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from zaceplenie.cli.console import WRONG_CALL, printable, progress_bar, reporting, show_findings

if TYPE_CHECKING:
    from zaceplenie.output.study_files import StudyFiles
    from zaceplenie.study.plan import Plan
    from zaceplenie.study.rows import Row
    from zaceplenie.study.workers import Runner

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
    from zaceplenie.findings import fault
    from zaceplenie.output.study_files import open_table
    from zaceplenie.study.analysis import StudyAnalysis
    from zaceplenie.study.workers import WorkerError

    if jobs and scheduler is not None:
        raise typer.BadParameter("A cluster brings its own workers; leave out one or the other.", param_hint="--jobs")
    output = output or Path(f"{spec.stem}.csv")
    with reporting(spec):
        result = api.Result(api.load(spec))
        with result.placing_faults():
            if not isinstance(result.analysis, StudyAnalysis):
                raise fault("wrong_kind", f"This needs `kind: study`, and is a {result.spec.kind}.", "kind")
            plan = result.analysis.plan
        show_findings(result.findings)
        try:
            with open_table(output, plan, restart) as files:
                _run(plan, files, partial(_workers, plan, jobs, scheduler))
        except WorkerError as error:
            _tell(f"Error: {error}.")
            raise typer.Exit(WRONG_CALL) from None
        except KeyboardInterrupt:
            _tell(f"Stopped. The rows so far are in {output}; the same command goes on from there.")
            raise typer.Exit(_INTERRUPTED) from None


def _workers(plan: Plan, jobs: int | None, scheduler: str | None) -> AbstractContextManager[Runner]:
    from attrs import evolve

    from zaceplenie.output.study_files import paint
    from zaceplenie.study.cluster import cluster_workers
    from zaceplenie.study.workers import cores, local_workers

    job = evolve(plan.job, painter=partial(paint, plan.study.figure)) if plan.study.figure else plan.job
    if scheduler is not None:
        return cluster_workers(job, scheduler, _tell)
    return local_workers(job, min(jobs or cores(), plan.size))


def _run(plan: Plan, files: StudyFiles, workers: Callable[[], AbstractContextManager[Runner]]) -> None:
    from zaceplenie.study.analysis import no_admissible_design
    from zaceplenie.study.rows import OK
    from zaceplenie.study.search import Search

    if files.count:
        _tell(f"{files.path} has {files.count:,} rows already, which are kept.")
    with workers() as run, progress_bar() as progress:

        def keep(row: Row) -> None:
            files.add(row)
            progress("Designs", files.count, plan.size)

        progress("Designs", files.count, plan.size)
        if plan.is_search:
            ranked, best = Search(plan, run, files.saved, keep).ranked()
        else:
            for row in run(plan.sweep(files.count)):
                keep(row)
    if not plan.is_search:
        files.finish()
    elif ranked[0].status == OK:
        files.finish(ranked, plan.job.spec(best))
        for column, cell in zip(plan.columns, ranked[0].design + ranked[0].results, strict=False):
            typer.echo(printable(f"{column}: {'null' if cell is None else cell}"))
        _tell(f"Wrote {files.best_path}, the best design.")
    else:
        files.finish(ranked)
        show_findings([no_admissible_design(plan, ranked[0])])
    _tell(f"Wrote {files.path}: {files.count:,} designs, {files.admissible:,} ok.")
    if plan.study.figure and files.figure_folder.is_dir():
        _tell(f"Their figures are in {files.figure_folder}.")


def _tell(message: str) -> None:
    typer.echo(printable(message), err=True)
