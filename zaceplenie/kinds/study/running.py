"""Run a study into its files, from where it stopped."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial
from pathlib import Path
from typing import Any

from attrs import evolve

from zaceplenie.findings import fault
from zaceplenie.kinds.study.analysis import StudyAnalysis
from zaceplenie.kinds.study.plan import StudyPlan
from zaceplenie.kinds.study.table import StudyFiles, open_table
from zaceplenie.output.files import ExportError
from zaceplenie.results.analysis import Analysis, Progress
from zaceplenie.search.cluster import cluster_workers
from zaceplenie.search.optimiser import Optimiser
from zaceplenie.search.rows import OK, Row
from zaceplenie.search.workers import Runner, cores, local_workers


def as_study(analysis: Analysis[Any]) -> StudyAnalysis:
    """The analysis, checked, if it is of a study."""
    if not isinstance(analysis, StudyAnalysis):
        raise fault("wrong_kind", f"This needs `kind: study`, and is a {analysis.spec.kind}.", "kind")
    analysis.check()
    return analysis


def run_into(
    analysis: StudyAnalysis,
    table: Path,
    *,
    jobs: int | None,
    scheduler: str | None,
    restart: bool,
    watching: AbstractContextManager[Progress],
    tell: Callable[[str], None],
    warn: Callable[[str], None],
) -> StudyFiles:
    """Complete the table, which the analysis then reads. `watching` is entered once the workers have started."""
    plan = analysis.plan
    with open_table(table, plan, restart) as files:
        if files.count:
            tell(f"{table} has {files.count:,} rows already, which are kept.")
        with _workers(plan, plan.size - files.count, jobs, scheduler, warn) as run, watching as progress:

            def keep(row: Row) -> None:
                files.add(row)
                progress("Designs", files.count, plan.size)

            progress("Designs", files.count, plan.size)
            if plan.is_search:
                ranked, best = Optimiser(plan.problem, run, files.saved, keep).ranked()
                files.finish(ranked, plan.job.spec(best) if ranked[0].status == OK else None)
            else:
                for row in run(plan.sweep(files.count)):
                    keep(row)
                files.finish()
    analysis.table_path = table.absolute()
    return files


def _workers(
    plan: StudyPlan, designs: int, jobs: int | None, scheduler: str | None, warn: Callable[[str], None]
) -> AbstractContextManager[Runner]:
    job = evolve(plan.job, painter=partial(_paint, plan.study.figure)) if plan.study.figure else plan.job
    if scheduler is not None and designs > 0:
        return cluster_workers(job, scheduler, warn)
    return local_workers(job, max(1, min(jobs or cores(), designs)))


def _paint(name: str, analysis: Analysis[Any]) -> bytes | None:
    """A figure of a design's report as SVG."""
    from zaceplenie.output.export import find_figure
    from zaceplenie.output.pictures import render

    try:
        return render(find_figure(analysis, name), "svg", titled=True).content
    except ExportError as error:
        raise fault("unknown_figure", str(error), "figure") from None
