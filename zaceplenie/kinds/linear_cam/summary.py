"""What a linear cam is, and the figures that decide."""

from zaceplenie.kinds.linear_cam.analysis import LinearCamAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: LinearCamAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    speed, least_radius = spec.load.speed if spec.load else None, spec.limits.curvature_radius or None
    return Summary(
        facts=[
            Given("Follower", spec.follower.type),
            Keyed("geometry.length"),
            Keyed("lift.height", "Lift"),
            Given("Face width", spec.face_width, "mm"),
            Given("Force", spec.load.force if spec.load else None, "N"),
            Given("Speed", speed, "m/s"),
            Keyed("groove.width", "Width of the groove"),
        ],
        deciding=[
            Keyed("pressure_angle.greatest", "Greatest pressure angle", at_most=spec.limits.pressure_angle),
            Keyed("geometry.convex_radius", at_least=least_radius),
            Keyed("groove.convex_radius", at_least=least_radius),
            Keyed("geometry.undercut", "Inner wall undercut" if spec.groove else ""),
            Keyed("load.hertz_pressure"),
            Keyed("groove.hertz_pressure"),
            Keyed("load.drive_force"),
            Keyed("load.jump_speed", at_least=speed),
            *([Keyed("load.least_preload")] if speed and spec.groove is None else []),
        ],
    )
