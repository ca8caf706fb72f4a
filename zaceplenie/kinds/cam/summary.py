"""What a cam is, and the figures that decide."""

from zaceplenie.kinds.cam.analysis import CamAnalysis
from zaceplenie.kinds.common.load_summary import load_facts
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: CamAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    return Summary(
        facts=[
            Given("Follower", spec.follower.type),
            Keyed("geometry.base_radius"),
            Keyed("lift.height", "Lift"),
            Keyed("swing.height", "Swing"),
            Given("Turns", "clockwise" if spec.clockwise else "counter-clockwise"),
            Given("Face width", spec.face_width, "mm"),
            *load_facts(spec.load),
        ],
        deciding=[
            Keyed("pressure_angle.greatest", "Greatest pressure angle", at_most=spec.limits.pressure_angle),
            Keyed("geometry.convex_radius", at_least=spec.limits.curvature_radius or None),
            Keyed("geometry.undercut"),
            Keyed("lift.acceleration"),
            Keyed("swing.acceleration"),
            Keyed("flat_face.width", "Least width of the face"),
            Keyed("load.hertz_pressure"),
        ],
    )
