"""The analysis of a cam."""

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from primitives import Profile, tolerances
from primitives.measures import radial_range
from zaceplenie.findings import fault, note
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.kinds.cam import figures
from zaceplenie.kinds.cam.building import build_cam, closure_of, fitted_follower, return_wall
from zaceplenie.kinds.cam.follower_spec import FlatFollower
from zaceplenie.kinds.cam.limits import cam_findings, check_reach
from zaceplenie.kinds.cam.loads import LEVER, SLIDE, LoadedCam, pressure_findings, speed_findings
from zaceplenie.kinds.cam.spec import CamLimits, CamSpec
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.trials import proposals, tried
from zaceplenie.mechanisms.cams.closure import Conjugate, roller_radius
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Cam
from zaceplenie.mechanisms.cams.forces import Forces
from zaceplenie.mechanisms.cams.sizing import Sizing
from zaceplenie.meshing.hertz import contact_modulus
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated, Generation
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 181


class CamAnalysis(Generated, Analysis[CamSpec]):
    """A cam: its outline, its follower's motion, its loads and its limits."""

    @cached_property
    def cam(self) -> Cam:
        """The cam with its follower."""
        cam, findings = build_cam(self.spec)
        self.record(*findings)
        check_reach(self.spec, cam)
        return cam

    @cached_property
    def return_wall(self) -> DesignedCam | None:
        """The outer wall of the groove, or the second cam."""
        return return_wall(self.spec, self.cam)

    @cached_property
    def loaded(self) -> LoadedCam | None:
        """The cam under the spec's load."""
        load, units = self.spec.load, LEVER if self.swings else SLIDE
        if load is None or self.spec.face_width is None:
            return None
        forces = Forces(
            self.cam,
            self.return_wall,
            steady=units.force * (load.force or load.torque or 0.0),
            preload=units.force * load.spring.preload,
            rate=units.rate * load.spring.rate,
            inertia=1000 * load.inertia if load.inertia else (load.mass or 0.0) / 1000,
            speed=units.speed * (load.speed or 0.0),
        )
        return LoadedCam(
            forces,
            units,
            self.spec.face_width,
            contact_modulus(load.driver_material.constants, load.driven_material.constants),
        )

    @property
    def swings(self) -> bool:
        """Whether the follower is a lever."""
        return self.spec.follower.pivot is not None

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        cam, width = self.cam, self.spec.face_width
        follower = fitted_follower(cam) if isinstance(self.spec.follower, FlatFollower) else cam.follower
        base = radial_range(cam.outline)[0] if self.spec.base_radius in (None, "auto") else float(self.spec.base_radius)
        disc = Part(cam.outline, bore_holes(self.spec, cam.outline), circles=(("base", 2 * base),), face_width=width)
        parts = {"cam": disc, "follower": Part(follower.shape, face_width=width)}
        if (wall := self.return_wall) and wall.internal:
            parts["outer"] = Part(wall.outline, rim=Profile.circle(self._outer_diameter(wall) / 2), face_width=width)
        elif wall:
            circles = (("second base", 2 * radial_range(wall.outline)[0]),)
            parts["conjugate"] = Part(wall.outline, bore_holes(self.spec, wall.outline), None, circles, width)
        return parts

    @cached_property
    def second_tip(self) -> Part | None:
        """The tip that bears on a second cam, in the follower's frame."""
        closure, cam, wall = closure_of(self.spec), self.cam, self.return_wall
        if not isinstance(closure, Conjugate) or not isinstance(cam, DesignedCam) or wall is None:
            return None
        follower = cam.follower
        shape = follower.shape if follower.rolls else fitted_follower(wall).shape
        first, second = (follower.guide.pose(np.array([-follower.sense * by])) for by in (0.0, closure.spacing_on(cam)))
        return Part(shape.placed(second.seen_from(first).placement()), face_width=self.spec.face_width)

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        cam, angles = self.cam, np.linspace(0, math.tau, _FRAMES)
        pose = cam.follower.guide.pose(cam.follower.sense * cam.reached(angles))
        tiers = {name: int(name == "conjugate") for name in self.parts if name != "follower"}
        actors = [
            Actor(name, self.parts[name], np.zeros(_FRAMES, complex), cam.turning * angles, tier)
            for name, tier in tiers.items()
        ]
        actors.append(Actor("follower", self.parts["follower"], pose.position, pose.angle))
        if self.second_tip:
            actors.append(Actor("second tip", self.second_tip, pose.position, pose.angle, tier=1))
        lines = [("path of contact", cam.diagram.point)]
        if self.swings:
            lines.append(("lever at the start", np.append(pose.position[0], pose.place(cam.follower.origin)[0])))
        return (Scene("The cam at work", tuple(actors), tuple(lines)),)

    @property
    def generation(self) -> Generation | None:
        return Generation(self.cam.outline) if isinstance(self.cam, DesignedCam) else None

    def check(self) -> None:
        _ = self.parts
        flat_slide = isinstance(self.spec.follower, FlatFollower) and not self.swings
        if flat_slide and self.spec.limits.pressure_angle != CamLimits().pressure_angle:
            message = "a flat face that slides has no pressure angle, so this limit is always met"
            self.record(note("no_effect", message, "limits.pressure_angle"))
        self.record(*cam_findings(self.spec, self.cam, self.return_wall))
        if self.loaded:
            self.record(*speed_findings(self.spec, self.loaded))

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
            return figures.Undercut(None, math.degrees(lost.value), self.cam.position(lost.angle))
        return figures.Undercut(lost.value, None, self.cam.position(lost.angle))

    @result("Flat face")
    def flat_face(self) -> figures.FlatFace | None:
        return figures.flat_face_needed(self.cam) if isinstance(self.spec.follower, FlatFollower) else None

    @result("Least base radius")
    def least_base_radius(self) -> figures.LeastBaseRadius | None:
        if not isinstance(self.cam, DesignedCam):
            return None
        sizing, limits = Sizing(self.cam, closure_of(self.spec)), self.spec.limits
        return figures.LeastBaseRadius(
            sizing.for_pressure_angle(math.radians(limits.pressure_angle)),
            sizing.for_curvature(limits.curvature_radius),
        )

    @result("Groove")
    def groove(self) -> figures.OuterWall | None:
        if self.spec.groove is None or (wall := self.return_wall) is None:
            return None
        width = 2 * roller_radius(self.cam.follower) + self.spec.groove.clearance
        bulge = figures.bulge_radius(wall)
        return figures.OuterWall(width, self._outer_diameter(wall), bulge, *self._return_load(wall, "groove"))

    @result("Second cam")
    def conjugate(self) -> figures.SecondCam | None:
        closure, cam, wall = closure_of(self.spec), self.cam, self.return_wall
        if not isinstance(closure, Conjugate) or not isinstance(cam, DesignedCam) or wall is None:
            return None
        spacing = closure.spacing_on(cam)
        return figures.SecondCam(
            None if self.swings else spacing,
            math.degrees(spacing) if self.swings else None,
            radial_range(wall.outline)[0],
            figures.curvature_radii(wall)[0],
            figures.pressure_angles(wall).greatest,
            *self._return_load(wall, "conjugate"),
        )

    @result("Under load")
    def load(self) -> figures.CamLoad | None:
        if (loaded := self.loaded) is None:
            return None
        peaks = loaded.on_wall(self.cam)
        self.record(*pressure_findings(peaks, "load"))
        return figures.CamLoad(peaks.force, loaded.greatest_drive / 1000, peaks.pressure, peaks.at, *loaded.hold)

    @result("Diagrams", on_request=True)
    def diagram(self) -> figures.CamDiagrams:
        degrees = np.arange(361.0)
        at, forces = self.cam.at(np.radians(degrees)), self.loaded.forces if self.loaded else None
        loads = (forces.normal(at), forces.drive(at) / 1000) if forces else (None, None)
        return figures.CamDiagrams(degrees, *figures.motion_columns(self.cam, at), *loads)

    def _return_load(self, wall: Cam, key: str) -> tuple[float | None, float | None, tuple[float, ...] | None]:
        if self.loaded is None:
            return None, None, None
        peaks = self.loaded.on_wall(wall)
        self.record(*pressure_findings(peaks, key))
        return peaks.force, peaks.pressure, self.loaded.crossovers

    def _outer_diameter(self, wall: Cam) -> float:
        """The diameter of the disc that holds the groove. Raises if the groove breaks out of it."""
        assert self.spec.groove is not None
        widest, given = 2 * radial_range(wall.outline)[1], self.spec.groove.outer_diameter
        usual = widest + 4 * roller_radius(self.cam.follower)
        if given is None or given > widest + tolerances.CHORD:
            return given or usual
        larger = proposals("use {:.10g}", key := "groove.outer_diameter", [rounded_up(usual, 0)])
        advice, remedies = tried(self.spec, "groove_breaks_out", larger, otherwise="use a larger one")
        message = f"the groove needs a diameter of {widest:.6g} mm, and breaks out of a disc of {given:g} mm; {advice}"
        raise fault("groove_breaks_out", message, key, value=given, limit=widest, remedies=remedies)
