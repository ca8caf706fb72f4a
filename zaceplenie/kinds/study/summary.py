"""What a study is, and the figures that decide."""

from zaceplenie.kinds.study.analysis import StudyAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: StudyAnalysis) -> Summary:
    """The first screen of its report."""
    spec, plan = analysis.spec, analysis.plan
    best = [Keyed(f"best.{path}", f"Best: {path}") for path in (*plan.job.paths, *plan.result_columns)]
    return Summary(
        facts=[
            Given("A search of" if plan.is_search else "A sweep of", spec.spec.kind.replace("_", " ")),
            Given("Varies", list(plan.job.paths)),
            Given("Minimises", spec.minimize),
            Given("Maximises", spec.maximize),
        ],
        deciding=[
            Keyed("designs"),
            Keyed("statuses.ok", "Without errors or warnings"),
            *(best if plan.is_search else ()),
        ],
    )
