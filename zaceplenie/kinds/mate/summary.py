"""What a mate is, and the figures that decide."""

from zaceplenie.kinds.mate.analysis import MateAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: MateAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    return Summary(
        facts=[
            Given("Mate", spec.tool.type),
            Given("Teeth of the part", spec.part.teeth),
            Keyed("pitch_diameter"),
            Keyed("pitch"),
            Keyed("tooth_depth"),
        ],
        deciding=[
            Keyed(key)
            for key in ("recut.exact", "recut.deviation", "geometry.convex_radius", "geometry.concave_radius")
        ],
    )
