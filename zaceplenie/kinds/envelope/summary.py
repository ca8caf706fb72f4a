"""What an envelope is, and the figures that decide."""

from zaceplenie.kinds.envelope.analysis import EnvelopeAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: EnvelopeAnalysis) -> Summary:
    """The first screen of its report."""
    return Summary(
        facts=[
            Given("What is made", "a tool, from its part" if analysis.spec.tool is None else "a part, by its tool"),
            Keyed("geometry.least_radius"),
            Keyed("geometry.greatest_radius"),
            Given("Face width", analysis.spec.face_width, "mm"),
        ],
        deciding=[
            *(Keyed(f"geometry.{key}") for key in ("convex_radius", "concave_radius", "corners")),
            *(Keyed(key) for key in ("scallop_height", "feed.trims", "feed.depth", "recut.exact", "recut.deviation")),
            Keyed("stock.least", "Least stock"),
        ],
    )
