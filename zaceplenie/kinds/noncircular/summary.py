"""What a non-circular pair is, and the figures that decide."""

from zaceplenie.kinds.noncircular.analysis import NAMES, NoncircularAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: NoncircularAnalysis) -> Summary:
    """The first screen of its report."""
    return Summary(
        facts=[
            *(Keyed(f"{name}.teeth", f"Teeth, {name}") for name in NAMES),
            Keyed("module"),
            Keyed("center_distance"),
            Given("Face width", analysis.spec.face_width, "mm"),
        ],
        deciding=[
            Keyed("least_ratio"),
            Keyed("greatest_ratio"),
            *(Keyed(f"{name}.undercut", f"Undercut, {name}") for name in NAMES),
            Keyed("overlap"),
        ],
    )
