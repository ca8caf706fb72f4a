"""What a sizing asks for, and its best design."""

from zaceplenie.kinds.sizing.analysis import SizingAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: SizingAnalysis) -> Summary:
    """The first screen of its report."""
    spec, search = analysis.spec, analysis.search
    best = search.rows[search.best[:1]]
    titles = {each.text: f"{each.text} [{each.unit}]" if each.unit else each.text for each in search.goals.outputs}
    return Summary(
        facts=[
            Given("Minimises", spec.minimize),
            Keyed("candidates"),
            Given("Teeth of the best", [abs(int(each)) for each in best.teeth[0]]),
            Given("Ratio", float(best.ratio[0])),
            Given("Module", float(best.module[0]), "mm"),
            Given("Helix angle", float(best.helix_angle[0]) or None, "deg"),
            Given("Centre distance", float(best.center_distance[0]), "mm"),
            Given("Face width", float(best.face_width[0]), "mm"),
        ],
        # An expression is no path, so it stands only in the table.
        deciding=[
            Keyed(f"designs[0].figures.{each.text}", f"Best: {titles[each.text]}")
            for each in search.goals.outputs
            if each.tree == each.text
        ],
    )
