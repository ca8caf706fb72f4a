"""The analysis of a cam."""

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from primitives.measures import radial_range
from primitives.plane import Floats, cross, dot
from zaceplenie.findings import note, warning
from zaceplenie.kinds.cam import figures
from zaceplenie.kinds.cam.building import build_cam, fitted_follower
from zaceplenie.kinds.cam.figures import cam_angle
from zaceplenie.kinds.cam.follower_spec import FlatFollower
from zaceplenie.kinds.cam.limits import cam_findings, check_reach
from zaceplenie.kinds.cam.spec import CamLimits, CamSpec
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.hertz import ContactLoad, contact_load
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Cam, Diagram
from zaceplenie.mechanisms.cams.sizing import Sizing
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 181


class CamAnalysis(Analysis[CamSpec]):
    """A cam: its outline, its follower's motion, and its limits."""

    @cached_property
    def cam(self) -> Cam:
        """The cam with its follower."""
        cam, findings = build_cam(self.spec)
        self.record(*findings)
        check_reach(self.spec, cam)
        return cam

    @property
    def swings(self) -> bool:
        """Whether the follower is a lever."""
        return self.spec.follower.pivot is not None

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        cam, width = self.cam, self.spec.face_width
        follower = fitted_follower(cam) if isinstance(self.spec.follower, FlatFollower) else cam.follower
        base = self.spec.base_radius or self.geometry.base_radius
        disc = Part(cam.outline, bore_holes(self.spec, cam.outline), circles=(("base", 2 * base),), face_width=width)
        return {"cam": disc, "follower": Part(follower.shape, face_width=width)}

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        cam, angles = self.cam, np.linspace(0, math.tau, _FRAMES)
        pose = cam.follower.guide.pose(cam.follower.sense * cam.reached(angles))
        actors = (
            Actor("cam", self.parts["cam"], np.zeros(_FRAMES, complex), cam.turning * angles),
            Actor("follower", self.parts["follower"], pose.position, pose.angle),
        )
        lines = [("path of contact", cam.diagram.point)]
        if self.swings:
            lines.append(("lever at the start", np.append(pose.position[0], pose.place(cam.follower.origin)[0])))
        return (Scene("The cam at work", actors, tuple(lines)),)

    def check(self) -> None:
        _ = self.parts
        flat_slide = isinstance(self.spec.follower, FlatFollower) and not self.swings
        if flat_slide and self.spec.limits.pressure_angle != CamLimits().pressure_angle:
            message = "a flat face that slides has no pressure angle, so this limit is always met"
            self.record(note("no_effect", message, "limits.pressure_angle"))
        self.record(*cam_findings(self.spec, self.cam))

    @result("Lift")
    def lift(self) -> figures.SlidingPeaks | None:
        return None if self.swings else figures.SlidingPeaks(*figures.motion_peaks(self.cam))

    @result("Swing")
    def swing(self) -> figures.SwingingPeaks | None:
        return figures.SwingingPeaks(*figures.motion_peaks(self.cam)) if self.swings else None

    @result("Pressure angle")
    def pressure_angle(self) -> figures.PressureAngle:
        return figures.pressure_angles(self.cam)

    @result("Sizes")
    def geometry(self) -> figures.CamGeometry:
        base, outer = radial_range(self.cam.outline)
        convex, at, concave = figures.curvature_radii(self.cam)
        return figures.CamGeometry(base, outer, convex, at, concave, self.undercut is not None)

    @result("Undercut")
    def undercut(self) -> figures.Undercut | None:
        lost = self.cam.lost_lift if isinstance(self.cam, DesignedCam) else None
        if lost is None:
            return None
        if self.swings:
            return figures.Undercut(None, math.degrees(lost.value), cam_angle(lost.angle))
        return figures.Undercut(lost.value, None, cam_angle(lost.angle))

    @result("Flat face")
    def flat_face(self) -> figures.FlatFace | None:
        return figures.flat_face_needed(self.cam) if isinstance(self.spec.follower, FlatFollower) else None

    @result("Least base radius")
    def least_base_radius(self) -> figures.LeastBaseRadius | None:
        if not isinstance(self.cam, DesignedCam):
            return None
        sizing, limits = Sizing(self.cam), self.spec.limits
        return figures.LeastBaseRadius(
            sizing.for_pressure_angle(math.radians(limits.pressure_angle)),
            sizing.for_curvature(limits.curvature_radius),
        )

    @result("Under load")
    def load(self) -> figures.CamLoad | None:
        cam = self.cam
        if self.spec.load is None:
            return None
        force = cam.peak(lambda at: self.contact_load(at).force).value
        torque = cam.peak(lambda at: self.contact_load(at).force * np.abs(cross(at.point, at.normal))).value / 1000
        if self.geometry.convex_radius == 0 or np.isnan(self.contact_load(cam.diagram).pressure).any():
            message = "Hertz has no pressure here: an edge bears, or one too sharp for this load; round it"
            self.record(warning("no_hertz_pressure", message, "load"))
            return figures.CamLoad(force, torque, None, None)
        pressure = cam.peak(lambda at: self.contact_load(at).pressure)
        return figures.CamLoad(force, torque, pressure.value, cam_angle(pressure.angle))

    @result("Diagrams", on_request=True)
    def diagram(self) -> figures.CamDiagrams:
        return figures.diagrams(self.cam)

    def contact_load(self, diagram: Diagram) -> ContactLoad:
        """The normal force in N and the Hertz pressure in MPa under the spec's load."""
        assert self.spec.load is not None and self.spec.face_width is not None
        with np.errstate(divide="ignore"):
            curvature: Floats = np.where(diagram.convex_radius > 0, 1 / diagram.radius, np.inf) + diagram.tip_curvature
        arm = dot(self.cam.velocity_per_lift(diagram), diagram.normal)
        return contact_load(self.spec.load, self.spec.face_width, arm, curvature)
