"""What a cam is, and the figures that decide."""

from zaceplenie.kinds.cam.analysis import CamAnalysis
from zaceplenie.kinds.common.load_summary import load_facts
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: CamAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    speed, least_radius = spec.load.speed if spec.load else None, spec.limits.curvature_radius or None
    preload = Keyed("load.least_preload", "Least preload of the spring", unit="N·m" if analysis.swings else "N")
    return Summary(
        facts=[
            Given("Follower", spec.follower.type),
            Keyed("geometry.base_radius"),
            Keyed("lift.height", "Lift"),
            Keyed("swing.height", "Swing"),
            Given("Turns", "clockwise" if spec.clockwise else "counter-clockwise"),
            Given("Face width", spec.face_width, "mm"),
            *load_facts(spec.load),
            Given("Speed", speed, "rpm"),
            Keyed("groove.width", "Width of the groove"),
        ],
        deciding=[
            Keyed("pressure_angle.greatest", "Greatest pressure angle", at_most=spec.limits.pressure_angle),
            Keyed("geometry.convex_radius", at_least=least_radius),
            Keyed("groove.convex_radius", at_least=least_radius),
            Keyed("conjugate.pressure_angle", "Pressure angle on the second cam", at_most=spec.limits.pressure_angle),
            Keyed("conjugate.convex_radius", "Least convex radius of the second cam", at_least=least_radius),
            Keyed(
                "geometry.undercut",
                "Inner wall undercut" if spec.groove else "First cam undercut" if spec.conjugate else "",
            ),
            Keyed("lift.acceleration"),
            Keyed("swing.acceleration"),
            Keyed("flat_face.width", "Least width of the face"),
            Keyed("load.hertz_pressure"),
            Keyed("groove.hertz_pressure"),
            Keyed("conjugate.hertz_pressure", "Greatest Hertz pressure on the second cam"),
            Keyed("load.torque"),
            Keyed("load.jump_speed", at_least=speed),
            *([preload] if speed and analysis.return_wall is None else []),
        ],
    )
