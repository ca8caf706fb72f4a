"""What a profile is, and the figures that decide."""

from zaceplenie.kinds.profile.analysis import ProfileAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: ProfileAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    in_modules = spec.unit == "module" or spec.gave("module") or (spec.segments and spec.unit is None)
    return Summary(
        facts=[
            Given("Segments", len(spec.segments or ()) or None),
            Given("Module", spec.module if in_modules else None, "mm"),
            Keyed("closed"),
        ],
        deciding=[
            *(Keyed(key) for key in ("bounds.width", "bounds.height", "length", "area")),
            Keyed("deviation.largest", "Largest deviation"),
        ],
    )
