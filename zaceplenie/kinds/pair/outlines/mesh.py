"""The figures of a mesh of any teeth."""

import math
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.outline_pair import OutlinePair
from zaceplenie.gears.pairs.pair import Play
from zaceplenie.kinds.common.hertz import contact_pressure
from zaceplenie.kinds.contact.figures import conditions
from zaceplenie.kinds.contact.running import path_of_contact
from zaceplenie.kinds.gear.mates import overlap_ratio
from zaceplenie.kinds.gear.tolerances import SizeLimits
from zaceplenie.kinds.pair.backlash import PairTolerances
from zaceplenie.kinds.pair.figures import Drive, Hertz, MeshFigures, OfEach
from zaceplenie.kinds.pair.spec import PairSpec
from zaceplenie.meshing.contact.transmission import Transmission
from zaceplenie.meshing.hertz import contact_modulus
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 61
_RATIO_DIGITS = 5
"""The solver places the ends of contact to about this many decimals of a pitch."""


@frozen(eq=False, slots=False)
class OutlineMesh:
    """A pair of outlines under the load of its spec."""

    spec: PairSpec
    pair: OutlinePair

    @property
    def helical(self) -> bool:
        """Whether the teeth wind, so that one section does not tell how they bear."""
        return self.pair.pinion.design.helix_angle > 0

    @property
    def plane_motion(self) -> Transmission | None:
        """The motion, if the mesh runs and every section bears alike."""
        return None if self.helical else self.pair.running

    @property
    def torque(self) -> float | None:
        """On the pinion, in N·mm."""
        return 1000 * self.spec.load.newton_metres if self.spec.load else None

    @cached_property
    def figures(self) -> MeshFigures:
        """The figures that hold without involutes."""
        pair, plane = self.pair, self.plane_motion
        play = pair.play if plane else None
        error = round(math.degrees(np.ptp(pair.transmission_error)), 8) if plane else None
        ratio = round(pair.running.contact_ratio, _RATIO_DIGITS) if pair.running else None
        return MeshFigures(
            center_distance=pair.center_distance,
            reference_center_distance=self.spec.reference_distance,
            working_pressure_angle=None,
            ratio=pair.ratio,
            correction=None,
            shift_sum=None,
            tip_shortening=None,
            contact_ratio=ratio,
            nominal_contact_ratio=None,
            overlap_ratio=overlap_ratio(*map(self.spec.gear, GEARS)),
            total_contact_ratio=None if self.helical else ratio,
            transmission_error=error,
            base_pitch=None,
            backlash=play.circumferential if play else None,
            normal_backlash=play.normal if play else None,
            working_diameter=OfEach(*pair.working_diameters),
            clearance=OfEach(*pair.clearances),
        )

    def at_limits(self, extremes: list[tuple[Gear, ...]]) -> tuple[OutlinePair, OutlinePair]:
        """The tightest and the loosest mesh, from each gear's thickest and thinnest form if it has such."""
        pair, apart = self.pair, self.pair.wheel.design.sign * self.spec.center_distance_tolerance
        if not (apart or any(extremes)):
            return pair, pair
        pinions, wheels = (each or (gear, gear) for each, gear in zip(extremes, pair.gears, strict=True))
        tightest, loosest = (
            evolve(pair, pinion=pinion, wheel=wheel, center_distance=pair.center_distance + way * apart)
            for pinion, wheel, way in zip(pinions, wheels, (-1, 1), strict=True)
        )
        return tightest, loosest

    def tolerances(self, tightest: OutlinePair, loosest: OutlinePair) -> PairTolerances | None:
        """The backlash at both ends of the tolerances, if the mesh runs at both."""
        plays: list[Play | None] = [each.play if each.running else None for each in (tightest, loosest)]
        least, greatest = plays
        return PairTolerances(*map(SizeLimits, least, greatest)) if least and greatest and not self.helical else None

    @cached_property
    def drive(self) -> Drive | None:
        """The load. The forces on the teeth are the greatest in the mesh, and the wheel's torque is the mean."""
        load, pair, design = self.spec.load, self.pair, self.pair.pinion.design
        if load is None:
            return None
        torque, speed, normal, radial = load.newton_metres, load.speed, None, None
        if motion := self.plane_motion:
            forces = 1000 * torque * pair.forces
            normal = float(np.bincount(pair.steps, forces).max())
            radial = float(np.abs(np.bincount(pair.steps, forces * motion.bearing.normal.imag)).max())
        tangential = 2000 * torque / design.reference_diameter
        return Drive(
            torque=torque,
            wheel_torque=torque * pair.ratio,
            tangential_force=tangential,
            normal_force=normal,
            radial_force=radial,
            axial_force=0.0 if design.herringbone else tangential * math.tan(design.helix_angle),
            power=speed and torque * speed * math.pi / 30_000,
            speed=speed,
            wheel_speed=speed and speed / pair.ratio,
            pitch_line_speed=speed and speed * math.pi * pair.working_diameters[0] / 60_000,
        )

    @cached_property
    def pressures(self) -> Floats | None:
        """The Hertz pressure at each point that bears, in MPa; NaN on a corner, near a cusp, or if flush."""
        motion, gears = self.plane_motion, [self.spec.gear(key) for key in GEARS]
        if motion is None or self.torque is None:
            return None
        width = min(gear.face_width or math.inf for gear in gears)
        modulus = contact_modulus(*(gear.material.constants for gear in gears))
        return contact_pressure(self.torque * self.pair.forces / width, motion.bearing.curvature, modulus)

    @cached_property
    def hertz(self) -> Hertz | None:
        """The greatest pressure off the corners; None if it has no bound there, as at the cusp of a cycloid."""
        motion, pressures = self.plane_motion, self.pressures
        if motion is None or pressures is None:
            return None
        smooth = pressures[~motion.bearing.corner]
        if not smooth.size or np.isnan(smooth).any() or conditions(motion).curvature_radius == 0:
            return None
        return Hertz(float(smooth.max()), None, None, positions=self.pair.turns, pressures=pressures)

    def scene(self, parts: tuple[Part, Part]) -> Scene:
        """Two pitches of the mesh; or, where it does not run, as much of one as does."""
        pair, motion = self.pair, self.pair.motion
        pinion, wheel = np.zeros(2), np.zeros(2)
        if motion and motion.good_steps > 1:
            driver, driven = motion.positions[: motion.good_steps], motion.leading.position[: motion.good_steps]
            if pair.running:
                driver, driven = (np.append(each, each[1:] + each[-1] - each[0]) for each in (driver, driven))
            pinion = np.linspace(0, driver[-1], _FRAMES)
            wheel = np.interp(np.abs(pinion), np.abs(driver), driven)
        poses = (link.guide.pose(turn) for link, turn in zip(pair.links, (pinion, wheel), strict=True))
        actors = (
            Actor(key, part, pose.position, pose.angle) for key, part, pose in zip(GEARS, parts, poses, strict=True)
        )
        lines = (("path of contact", path_of_contact(pair.running)),) if pair.running else ()
        focus = 0.5j * pair.working_diameters[0], 5 * pair.pinion.design.normal_module
        return Scene("The mesh", tuple(actors), lines, focus)
