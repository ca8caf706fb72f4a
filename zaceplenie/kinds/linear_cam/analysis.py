"""The analysis of a linear cam."""

from collections.abc import Mapping
from functools import cached_property, partial

import numpy as np
from attrs import astuple

from primitives import tolerances
from zaceplenie.kinds.cam.figures import bulge_radius, curvature_radii, motion_columns, motion_peaks, pressure_angles
from zaceplenie.kinds.cam.loads import LINEAR, LoadedCam, pressure_findings, speed_findings
from zaceplenie.kinds.cam.walls import wall_findings
from zaceplenie.kinds.linear_cam import figures
from zaceplenie.kinds.linear_cam.building import advice_against, build_linear_cam, upper_plate
from zaceplenie.kinds.linear_cam.spec import LinearCamSpec
from zaceplenie.mechanisms.cams.closure import roller_radius
from zaceplenie.mechanisms.cams.forces import Forces
from zaceplenie.mechanisms.cams.linear import LinearCam
from zaceplenie.meshing.hertz import contact_modulus
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated, Generation
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 121


class LinearCamAnalysis(Generated, Analysis[LinearCamSpec]):
    """A linear cam: its plates, its follower's motion, its loads and its limits."""

    @cached_property
    def cam(self) -> LinearCam:
        """The lower plate with its follower."""
        cam, findings = build_linear_cam(self.spec)
        self.record(*findings)
        return cam

    @cached_property
    def return_wall(self) -> LinearCam | None:
        """The plate above the groove."""
        return upper_plate(self.spec, self.cam)

    @cached_property
    def loaded(self) -> LoadedCam | None:
        """The cam under the spec's load."""
        load, width = self.spec.load, self.spec.face_width
        if load is None or width is None:
            return None
        forces = Forces(
            self.cam,
            self.return_wall,
            steady=load.force or 0.0,
            preload=load.spring.preload,
            rate=load.spring.rate,
            inertia=(load.mass or 0.0) / 1000,
            speed=LINEAR.speed * (load.speed or 0.0),
        )
        return LoadedCam(
            forces, LINEAR, width, contact_modulus(load.driver_material.constants, load.driven_material.constants)
        )

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        outlines = {"cam": self.cam.outline, "follower": self.cam.follower.shape}
        if self.return_wall:
            outlines["outer"] = self.return_wall.outline
        return {name: Part(outline, face_width=self.spec.face_width) for name, outline in outlines.items()}

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        cam, travel = self.cam, np.linspace(0, self.cam.law.end, _FRAMES)
        plate, follower = cam.pose(travel), cam.follower.guide.pose(cam.reached(travel))
        poses = {name: follower if name == "follower" else plate for name in self.parts}
        actors = tuple(Actor(name, self.parts[name], pose.position, pose.angle) for name, pose in poses.items())
        return (Scene("The cam at work", actors, (("path of contact", cam.diagram.point),)),)

    @property
    def generation(self) -> Generation:
        return Generation(self.cam.outline, "mm")

    def check(self) -> None:
        _ = self.parts
        advise = partial(advice_against, self.spec)
        self.record(*wall_findings(self.cam, self.return_wall, self.spec.limits, "motion", advise))
        if self.loaded:
            self.record(*speed_findings(self.spec, self.loaded))

    @result("Lift")
    def lift(self) -> figures.LinearPeaks:
        return figures.LinearPeaks(*motion_peaks(self.cam))

    @result("Pressure angle")
    def pressure_angle(self) -> figures.LinearPressureAngle:
        return figures.LinearPressureAngle(*astuple(pressure_angles(self.cam)))

    @result("Sizes")
    def geometry(self) -> figures.PlateGeometry:
        convex, (_, at, concave) = bulge_radius(self.cam), curvature_radii(self.cam)
        undercut = self.undercut is not None
        return figures.PlateGeometry(self.cam.law.end, convex, None if convex is None else at, concave, undercut)

    @result("Undercut")
    def undercut(self) -> figures.LinearUndercut | None:
        lost = self.cam.lost_lift
        return figures.LinearUndercut(lost.value, self.cam.position(lost.angle)) if lost else None

    @result("Groove")
    def groove(self) -> figures.UpperWall | None:
        if self.spec.groove is None or (wall := self.return_wall) is None:
            return None
        sizes = 2 * roller_radius(self.cam.follower) + self.spec.groove.clearance, wall.outer_height, bulge_radius(wall)
        if self.loaded is None:
            return figures.UpperWall(*sizes, None, None, None)
        peaks = self.loaded.on_wall(wall)
        self.record(*pressure_findings(peaks, "groove"))
        return figures.UpperWall(*sizes, peaks.force, peaks.pressure, self.loaded.crossovers)

    @result("Under load")
    def load(self) -> figures.PlateLoad | None:
        if (loaded := self.loaded) is None:
            return None
        peaks = loaded.on_wall(self.cam)
        self.record(*pressure_findings(peaks, "load"))
        return figures.PlateLoad(peaks.force, loaded.greatest_drive, peaks.pressure, peaks.at, *loaded.hold)

    @result("Diagrams", on_request=True)
    def diagram(self) -> figures.LinearDiagrams:
        length = self.cam.law.end
        travel = np.append(np.arange(0.0, length * (1 - tolerances.JOIN)), length)
        at, forces = self.cam.at(travel), self.loaded.forces if self.loaded else None
        loads = (forces.normal(at), forces.drive(at)) if forces else (None, None)
        return figures.LinearDiagrams(travel, *motion_columns(self.cam, at), *loads)
