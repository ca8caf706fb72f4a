"""The report of a study: a curve for one variable, a map for two, and its first rows."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from attrs import evolve

from zaceplenie.findings import SpecError
from zaceplenie.kinds.study.analysis import StudyAnalysis
from zaceplenie.kinds.study.charts import figures, unit_of_key
from zaceplenie.output.blocks import Figure, ReportSection, Table, Text
from zaceplenie.output.export import find_figure
from zaceplenie.output.files import ExportError
from zaceplenie.output.report.tables import shown
from zaceplenie.output.units import shown_unit

_SWEEP_ROWS, _SEARCH_ROWS = 200, 10
_MOST_FIGURES = 12


def sections(analysis: StudyAnalysis) -> Iterator[ReportSection]:
    """The pictures, each design's own figure if the study names one, and the rows."""
    plan, rows = analysis.plan, analysis.table
    if pictures := list(islice(figures(plan, rows), _MOST_FIGURES)):
        yield ReportSection("The designs that were tried" if plan.is_search else "The sweep", pictures)
    if plan.study.figure:
        more = f"These are the first {_MOST_FIGURES}; `zaceplenie study` saves them all."
        yield ReportSection(
            "Each design", [*_own_figures(analysis, plan.study.figure), *[Text(more)] * (len(rows) > _MOST_FIGURES)]
        )
    first = rows[: _SEARCH_ROWS if plan.is_search else _SWEEP_ROWS]
    units = [*(unit_of_key(plan, path) for path in plan.job.paths), *(each.unit for each in plan.outputs)]
    named = zip([*plan.job.paths, *plan.result_columns], units, strict=True)
    # A key has its declared unit unless the heading says otherwise.
    headings = [*(key if shown_unit(unit) == unit else f"{key} [{unit}]" for key, unit in named), "status"]
    blocks: list[Text | Table] = [Table(headings, [[*row.design, *row.results, row.status] for row in first])]
    if len(first) < len(rows):
        blocks.insert(0, Text(f"The first {len(first)} of {len(rows):,} rows; `zaceplenie study` writes them all."))
    reasons = {row.status: row.reason for row in reversed(rows) if row.miss}
    if reasons:
        blocks.append(Table(["Status", "The reason of the first such design"], sorted(reasons.items())[:_SEARCH_ROWS]))
    yield ReportSection("The best designs" if plan.is_search else "The designs", blocks)


def _own_figures(analysis: StudyAnalysis, name: str) -> Iterator[Figure]:
    job = analysis.plan.job
    for number, design in enumerate(islice(analysis.plan.sweep(), _MOST_FIGURES), 1):
        values = (f"{path} {shown(value)}" for path, value in zip(job.paths, design, strict=True) if value is not None)
        analysis.progress("Figures", number - 1, min(_MOST_FIGURES, analysis.plan.size))
        # A design that is impossible has no figure, and its row says why.
        with suppress(SpecError, ExportError):
            figure = find_figure(job.analysis(design), name)
            yield evolve(figure, name=f"{name}_{number}", title=f"Row {number}", caption=", ".join(values))
