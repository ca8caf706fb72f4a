"""The loaded mesh of a pair, and the pair at speed."""

import math
from collections.abc import Iterator
from functools import cached_property, partial

import numpy as np
from attrs import evolve

from primitives.plane import Floats
from zaceplenie.dynamics.history import History
from zaceplenie.dynamics.model import Oscillator, SpringMesh
from zaceplenie.dynamics.response import Response, Vibration, pair_damping
from zaceplenie.dynamics.statics import Sharing, static_cycle
from zaceplenie.dynamics.sweep import Sweep, sweep
from zaceplenie.findings import Finding, note
from zaceplenie.gears.loaded.elasticity import ElasticPair
from zaceplenie.gears.loaded.engagement import Engagement, engage
from zaceplenie.gears.loaded.inertia import polar_moment, reduced_mass
from zaceplenie.gears.loaded.iso_stiffness import theoretical_single_stiffness
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE
from zaceplenie.kinds.dynamics.records import PairResponse, PairSpeedSpan, PairSweep, PairSweepPoint, StaticMesh
from zaceplenie.kinds.dynamics.running import VibrationRun
from zaceplenie.kinds.pair.dynamics import records
from zaceplenie.kinds.pair.dynamics.loaded_mesh import LoadedFlanks, LoadedMesh
from zaceplenie.kinds.pair.dynamics.root_stress import LoadCase, RootInMesh, overstressed
from zaceplenie.kinds.pair.dynamics.scope import check_approach, check_mass
from zaceplenie.kinds.pair.dynamics.spec import PairDynamicsSpec
from zaceplenie.kinds.pair.figures import Drive
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.results.analysis import Analysis, result

_HARRIS_SHARES = 0.25, 0.5, 0.75, 1.0, 1.25, 1.5
_AUTO_SPEEDS = 60


class PairDynamics(Analysis[PairDynamicsSpec]):
    """Tooth loads of a pair under its `load`. Findings have the paths of the pair's keys."""

    def __init__(
        self,
        spec: PairDynamicsSpec,
        pair: Pair,
        gears: tuple[PairedGear, PairedGear],
        engagement: Engagement,
        drive: Drive,
        width: float,
    ) -> None:
        super().__init__(spec)
        self.pair, self.gears, self.width = pair, gears, width
        assert drive.normal_force is not None
        self.force, self.torque, self.speed = drive.normal_force, drive.torque, drive.speed
        self.loaded = LoadedMesh(spec, self._flanks(pair, engagement))

    @cached_property
    def mesh(self) -> SpringMesh:
        """The springs and gaps of the driving flanks."""
        check_approach(self.loaded, self.force, self.torque, "load")
        return self.loaded.under(self.force)

    @cached_property
    def sharing(self) -> Sharing:
        """The mesh at rest, through its cycle."""
        return static_cycle(self.mesh)

    @cached_property
    def harris_cycles(self) -> list[tuple[float, Sharing, float]]:
        """For each torque of the map: the mesh at rest, and what the gear bodies add to its approach."""
        per_torque, shared = self.mesh.force / self.torque, self.loaded.front.shared_compliance
        for torque in self.spec.torques or ():
            check_approach(self.loaded, per_torque * torque, torque, "dynamics.torques")
        torques = self.spec.torques or [share * self.torque for share in _HARRIS_SHARES]
        meshes = [self.loaded.under(per_torque * torque) for torque in torques]
        return [(torque, static_cycle(mesh), shared * mesh.force) for torque, mesh in zip(torques, meshes, strict=True)]

    @cached_property
    def inertias(self) -> tuple[float, float]:
        """The moments of inertia of the pinion and the wheel, in kg·m²."""
        given = self.spec.inertia
        return given.pinion or self._assumed_inertia(0), given.wheel or self._assumed_inertia(1)

    @cached_property
    def running(self) -> VibrationRun:
        """The mesh with its mass and damping, by the pinion's speed."""
        pair, mesh, static = self.pair, self.mesh, self.sharing
        radii = pair.base_radii[0] * MILLIMETRE, pair.base_radii[1] * MILLIMETRE
        mass = reduced_mass(self.inertias, radii)
        check_mass(mesh, mass)
        if pair.backlash > 0:
            mesh = self.loaded.with_back(mesh, self._back_flanks())
        hub_shares = [max(1 - own / whole, 0.0) for own, whole in zip(self._own_inertias, self.inertias, strict=True)]
        undamped = Oscillator(mesh, mass, 0.0, self.spec.contact_law, self.loaded.front.series_compliance(hub_shares))
        vibration = Vibration(evolve(undamped, damping=pair_damping(undamped, static, self.spec.damping_ratio)))
        return VibrationRun(vibration, "rpm", radii[0] * math.tau / 60)

    @cached_property
    def operating(self) -> Response | None:
        """The motion at the speed of the load, from rest."""
        if self.speed is None:
            return None
        if reason := self.running.too_slow(self.speed):
            self.record(note("speed_too_low", reason, "load.speed"))
            return None
        response = self.running.vibration.response(self.speed * self.running.scale)
        self.record(*self.running.findings([response], "load.speed"))
        return response

    @cached_property
    def history(self) -> History | None:
        """One period of that motion."""
        motion = self.operating
        return self.running.vibration.history(motion.speed, motion.state, motion.period) if motion else None

    @cached_property
    def sweep_speeds(self) -> Floats | None:
        """The pinion's speeds in rpm, if there is a sweep."""
        given = self.spec.sweep
        if not isinstance(given, str):
            speeds: Floats = np.linspace(given.from_, given.to, given.steps)
        elif given == "auto" and self.speed:
            top = 1.25 * max(self.speed, self.running.shown(self.running.vibration.resonance_speed))
            speeds = float(f"{top / _AUTO_SPEEDS:.2g}") * np.arange(1, _AUTO_SPEEDS + 1)
        else:
            return None
        self.running.check_work(speeds.tolist(), 2, "dynamics.sweep")
        return speeds

    @cached_property
    def swept(self) -> Sweep | None:
        """The motion through the sweep."""
        speeds, running = self.sweep_speeds, self.running
        if speeds is None:
            return None
        swept = sweep(running.vibration, (speeds * running.scale).tolist(), partial(self.progress, "Sweep"))
        self.record(*running.findings(swept.up + swept.down, "dynamics.sweep", swept=True))
        if self.operating:
            self.record(*running.other_branch(swept, self.operating, "load.speed"))
        return swept

    def check(self) -> None:
        _ = self.harris_cycles, self.running, self.sweep_speeds
        self.record(*self._overstress)

    @cached_property
    def roots(self) -> list[RootInMesh | None]:
        """The roots of the pinion and the wheel. A sharp one has no stress, and is None."""
        return [
            RootInMesh(self.loaded.front.elastic, index, gear.loaded.carrying_width or self.width)
            if gear.loaded.sharp_corner is None
            else None
            for index, gear in enumerate(self.gears)
        ]

    @result("Stiffness")
    def stiffness(self) -> records.Stiffness:
        front, path, per_width = self.loaded.front, self.pair.path, MICROMETRE / self.width
        least = float(front.single_compliance(np.linspace(path.start, path.end, 201) * MILLIMETRE, self.force).min())
        return records.Stiffness(
            per_width / least,
            self.static.mesh_stiffness / self.width,
            front.shared_compliance / least,
            theoretical_single_stiffness(self.pair),
        )

    @result("At rest")
    def static(self) -> StaticMesh:
        return StaticMesh.of(self.mesh, self.sharing, self.loaded.front.shared_compliance)

    @result("Harris map")
    def harris(self) -> tuple[records.HarrisLoad, ...]:
        return tuple(records.HarrisLoad.of(*cycle) for cycle in self.harris_cycles)

    @result("Relief for the flattest transmission error")
    def best_relief(self) -> records.BestRelief:
        relief, mesh = self.loaded.flattest(self.mesh.force)
        pinion, wheel = self.loaded.front.tips
        starts = self.pair.diameters(np.array([pinion - relief.length, wheel + relief.length]) / MILLIMETRE)
        error = float(np.ptp(static_cycle(mesh).approach))
        return records.BestRelief.of(relief, (float(starts[0][0]), float(starts[1][1])), error)

    @result("One-mass model")
    def model(self) -> records.OneMass:
        vibration = self.running.vibration
        return records.OneMass(
            self.spec.contact_law,
            *self.inertias,
            vibration.oscillator.mass,
            self.spec.damping_ratio,
            vibration.oscillator.damping,
            self.pair.backlash or None,
            vibration.natural_frequency,
            self.running.shown(vibration.resonance_speed),
        )

    @result("At the speed of the load")
    def response(self) -> PairResponse | None:
        return self.running.row(PairResponse, self.operating) if self.operating else None

    @result("Root stress through the mesh")
    def root_stress(self) -> records.CycleStresses:
        self.record(*self._overstress)
        at_rest, at_speed = LoadCase.at_rest("at rest", self.sharing), self._at_load_speed
        pinion, wheel = (
            records.CycleStress(root.peak(at_rest), root.peak(at_speed) if at_speed else None) if root else None
            for root in self.roots
        )
        return records.CycleStresses(pinion, wheel)

    @result("Sweep")
    def sweep(self) -> PairSweep | None:
        return self.running.swept(PairSweep, PairSweepPoint, PairSpeedSpan, self.swept) if self.swept else None

    def _flanks(self, pair: Pair, engagement: Engagement) -> LoadedFlanks:
        if error := 1000 * engagement.error:
            message = f"In places the gap between the teeth is known only to about {error:.2g} µm."
            self.record(note("tolerance_not_met", message, "dynamics", value=error))
        models = [gear.root_stress.model for gear in self.gears]
        moduli = [gear.spec.material.constants.youngs_modulus for gear in self.gears]
        return LoadedFlanks(ElasticPair.of(pair, engagement, models, moduli), self.width)

    def _back_flanks(self) -> LoadedFlanks:
        pair = evolve(self.pair, flank="left" if self.pair.flank == "right" else "right")
        return self._flanks(pair, engage(pair))

    @cached_property
    def _own_inertias(self) -> list[float]:
        """Those of the gears' own bodies, in kg·m²."""
        inertias = []
        for gear in self.gears:
            moment = polar_moment(gear.part.contours)
            if gear.design.internal and gear.part.rim is None:
                moment += math.pi * gear.loaded.support_diameter**4 / 32
            inertias.append(
                moment * (gear.spec.face_width or self.width) * MILLIMETRE**5 * gear.spec.material.constants.density
            )
        return inertias

    def _assumed_inertia(self, index: int) -> float:
        inertia, name = self._own_inertias[index], GEARS[index]
        message = f"The {name}'s inertia is taken as that of its own body, {inertia:.4g} kg·m², without hub or shaft."
        self.record(note("inertia_assumed", message, f"dynamics.inertia.{name}"))
        return inertia

    @cached_property
    def _overstress(self) -> list[Finding]:
        """For each gear and each kind of load case, the worst one above its permissible stress."""
        limits = {
            root: permissible
            for root, gear in zip(self.roots, self.gears, strict=True)
            if root and (permissible := gear.spec.stress.permissible)
        }
        if not limits:
            return []
        # A gear that is overstressed at its outer point of single contact has its own warning for the load at rest.
        unwarned = {
            root: limits[root] for root in limits if (self.gears[root.gear].root_stress.safety_factor or 1) >= 1
        }
        cycles = self.harris_cycles if self.spec.torques else []
        return [
            *overstressed(unwarned, [LoadCase.at_rest("at rest, in the loaded mesh,", self.sharing)]),
            *overstressed(limits, [LoadCase.at_rest(f"under {torque:g} N·m", static) for torque, static, _ in cycles]),
            *overstressed(limits, [self._at_load_speed] if self._at_load_speed else []),
            *overstressed(limits, self._in_given_sweep()),
        ]

    @cached_property
    def _at_load_speed(self) -> LoadCase | None:
        return self._at_speed(self.operating, self.history) if self.operating and self.history else None

    def _in_given_sweep(self) -> Iterator[LoadCase]:
        """Both runs, by rising speed. The speeds of `auto` are a survey, and none that the spec describes."""
        if not isinstance(self.spec.sweep, str) and self.swept:
            for motion in sorted(self.swept.up + self.swept.down, key=lambda each: each.speed):
                history = self.running.vibration.history(motion.speed, motion.state, motion.period)
                yield self._at_speed(motion, history, " in the sweep")

    def _at_speed(self, motion: Response, history: History, where: str = "") -> LoadCase:
        return LoadCase(f"at {self.running.shown(motion.speed):.6g} rpm{where}", *history.front_loads(self.mesh.pitch))
