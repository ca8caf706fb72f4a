"""A cam under its load, in the units of the spec: the peaks on each wall, and whether the follower stays on."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.findings import Finding, note, warning
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.kinds.cam.figures import curvature_radii
from zaceplenie.kinds.common.hertz import contact_pressure
from zaceplenie.kinds.common.trials import proposals, tried
from zaceplenie.mechanisms.cams.closure import roller_radius
from zaceplenie.mechanisms.cams.diagram import Cam, Diagram
from zaceplenie.mechanisms.cams.forces import Forces
from zaceplenie.spec.fields import Spec

_ADVISED_MARGIN = 1.01
"""A preload or a speed that is named as a remedy lies this factor on the safe side of the jump."""


class Units(NamedTuple):
    """The spec's units of speed, of force and of spring rate, each in the units of `Forces`."""

    speed_name: str
    speed: float
    force: float = 1.0
    rate: float = 1.0


SLIDE = Units("rpm", math.tau / 60)
LEVER = Units("rpm", math.tau / 60, 1000.0, math.degrees(1000.0))
LINEAR = Units("m/s", 1000.0)


class WallLoad(NamedTuple):
    """The greatest normal force on a wall in N, and the greatest Hertz pressure in MPa with the cam's position."""

    force: float
    pressure: float | None
    at: float | None


@frozen(eq=False)
class LoadedCam:
    """The `forces` on a contact of `face_width` mm between bodies of a contact `modulus` in MPa."""

    forces: Forces
    units: Units
    face_width: float
    modulus: float

    @property
    def speed(self) -> float:
        """The cam's speed."""
        return self.forces.speed / self.units.speed

    @property
    def jump_speed(self) -> float | None:
        """The speed at which the follower leaves an open cam; None if it never does."""
        return _in(self.forces.jump_speed, self.units.speed)

    @property
    def hold(self) -> tuple[float, float | None, float | None, float | None]:
        """The least normal force, the jump speed, the least preload and the least spring rate."""
        forces, units = self.forces, self.units
        spring = _in(forces.least_preload, units.force), _in(forces.least_rate, units.rate)
        return forces.least_normal, self.jump_speed, *spring

    @property
    def greatest_drive(self) -> float:
        """The greatest torque on the cam either way, in N·mm; or the greatest force on a linear cam."""
        return self.forces.cam.peak(lambda at: np.abs(self.forces.drive(at))).value

    @property
    def crossovers(self) -> tuple[float, ...]:
        """The cam's positions at which the load passes from one wall to the other."""
        cam = self.forces.cam
        return tuple(sorted(map(cam.position, self.forces.crossovers.tolist())))

    def pressure(self, wall: Cam, at: Diagram) -> Floats:
        """The Hertz pressure on a wall in MPa: 0 where it does not bear, and NaN where Hertz gives none."""
        force, follower = self.forces.on_wall(wall, at), self.forces.cam.follower
        # A return wall is cut by a roller that is larger by the clearance, but the true one bears on it.
        tip = 1 / roller_radius(follower) if follower.rolls else at.tip_curvature
        with np.errstate(divide="ignore", invalid="ignore"):
            curvature = np.where(at.convex_radius > 0, 1 / at.radius, np.inf) + tip
            return np.where(force > 0, contact_pressure(force / self.face_width, curvature, self.modulus), 0.0)

    def on_wall(self, wall: Cam) -> WallLoad:
        """The peaks on the cam, or on the return wall."""
        force = max(0.0, wall.peak(lambda at: self.forces.on_wall(wall, at)).value)
        if curvature_radii(wall)[0] == 0 or np.isnan(self.pressure(wall, wall.diagram)).any():
            return WallLoad(force, None, None)
        pressure, angle = wall.peak(lambda at: self.pressure(wall, at))
        return WallLoad(force, None, None) if math.isnan(pressure) else WallLoad(force, pressure, wall.position(angle))


def pressure_findings(load: WallLoad, key: str) -> Iterator[Finding]:
    """A warning at `key` if a wall has no Hertz pressure."""
    if load.pressure is None:
        where = {"groove": "on the outer wall", "conjugate": "on the second cam"}.get(key, "on the cam")
        message = f"Hertz has no pressure {where}: an edge bears, or one too sharp for this load; round it"
        yield warning("no_hertz_pressure", message, key)


def speed_findings(spec: Spec, loaded: LoadedCam) -> Iterator[Finding]:
    """A warning if the follower leaves an open cam, with a preload and a speed at which it does not."""
    forces, unit = loaded.forces, loaded.units.speed_name
    if forces.speed and not forces.inertia:
        message = "the speed changes no force until the follower has a `mass`, or a lever an `inertia`"
        yield note("no_effect", message, "load.speed")
    if forces.return_wall or not forces.speed * forces.inertia:
        return
    if (preload := _in(forces.least_preload, loaded.units.force)) is None:
        message = "the follower jumps at any speed where its velocity drops by a step; join the steps by a smooth law"
        yield warning("follower_jumps", message, "load.speed", value=loaded.speed, limit=0.0)
    elif forces.least_holding.value < 0:
        limit, cam = loaded.jump_speed or 0.0, forces.cam
        stronger = rounded_up(preload * _ADVISED_MARGIN, _decimals(preload))
        slower = rounded_down(limit / _ADVISED_MARGIN, _decimals(limit or 1.0))
        advice, remedies = tried(
            spec,
            "follower_jumps",
            proposals("give the spring a preload of {:.10g}", "load.spring.preload", [stronger]),
            proposals(f"slow to {{:.10g}} {unit}", "load.speed", [slower]),
            otherwise="use a stronger spring",
        )
        where = f"{cam.position(forces.least_holding.angle):.1f}{cam.unit}"
        cause = f"at {loaded.speed:g} {unit} the follower leaves the cam near {where}"
        message = f"{cause}, as it does from {limit:.4g} {unit} on; {advice}"
        yield warning("follower_jumps", message, "load.speed", value=loaded.speed, limit=limit, remedies=remedies)


def _in(value: float | None, unit: float) -> float | None:
    return None if value is None else value / unit


def _decimals(value: float) -> int:
    """The places that show three digits of a value."""
    return max(0, 2 - math.floor(math.log10(value)))
