"""What a sizing asks for, and its best design."""

from zaceplenie.kinds.sizing.analysis import SizingAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: SizingAnalysis) -> Summary:
    """The first screen of its report."""
    spec, search = analysis.spec, analysis.search
    best, figures = search.rows[search.best[:1]], analysis.designs[0].figures
    return Summary(
        facts=[
            Given("Sizes", "a planetary set" if search.goals.draft.planets else "a pair"),
            Given("Ratio asked for", spec.ratio),
            Given("Minimises", spec.minimize),
            Keyed("candidates"),
        ],
        deciding=[
            Given("Best: teeth", [abs(int(each)) for each in best.teeth[0]]),
            Given("Best: module", float(best.module[0]), "mm"),
            Given("Best: centre distance", float(best.center_distance[0]), "mm"),
            Given("Best: face width", float(best.face_width[0]), "mm"),
            *(Given(f"Best: {each.text}", figures[each.text], each.unit) for each in search.goals.outputs),
        ],
    )
