"""`kind: planetary`."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from zaceplenie.findings import Finding, Remedy, SpecError, warning
from zaceplenie.gears.limits.limit import Advice
from zaceplenie.gears.pairs.planetary import Planetary
from zaceplenie.gears.pairs.trial import Trial, either, first_that_works, untried
from zaceplenie.kinds.common.mesh_trials import Complaint, Trials, complaints
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.kinds.pair.margins import LimitsInMesh
from zaceplenie.kinds.pair.mesh_analysis import MeshAnalysis
from zaceplenie.kinds.pair.remedies import with_remedies
from zaceplenie.kinds.planetary.meshes import INNER, OUTER, Names, meshes_of
from zaceplenie.kinds.planetary.spec import PlanetarySpec
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES, _RING_PITCHES = 91, 3


@frozen
class PlanetaryRatios:
    """Turns of the input for one of the output."""

    ring_held: float = figure("Sun to carrier, ring held")
    carrier_held: float = figure("Sun to ring, carrier held")
    sun_held: float = figure("Ring to carrier, sun held")


@frozen
class Assembly:
    """Whether the planets go in, and clear each other."""

    center_distance: float = figure("Centre distance", "mm")
    evenly_spaced: bool = figure("The planets can be evenly spaced")
    planet_angles: tuple[float, ...] = figure("Places of the planets", "deg")
    planet_clearance: float | None = figure("Clearance between planets", "mm")


@frozen
class CarrierOutput:
    """The carrier's load and speed with the ring held, and without losses."""

    carrier_torque: float = figure("Torque on the carrier", "N·m")
    ring_torque: float = figure("Torque on the ring", "N·m")
    planet_bearing_force: float = figure("Tangential force on a planet's bearing", "N")
    carrier_speed: float | None = figure("Speed of the carrier", "rpm")


class PlanetaryAnalysis(Analysis[PlanetarySpec]):
    """Each mesh is a pair, seen from the carrier."""

    @cached_property
    def meshes(self) -> dict[Names, MeshAnalysis]:
        """Both meshes, by the names of their gears."""
        with self._placing_faults():
            return {names: self.adopt(mesh) for names, mesh in meshes_of(self.spec, self._trials).items()}

    @cached_property
    def _trials(self) -> Trials[PlanetarySpec]:
        return Trials(self.spec, _survey)

    @cached_property
    def limits(self) -> dict[Names, LimitsInMesh]:
        """The limits of both meshes, with remedies that have been tried on the whole set."""
        return {names: with_remedies(self.meshes[names], self.spec, self._trials) for names in (INNER, OUTER)}

    @cached_property
    def planetary(self) -> Planetary:
        """The gears as cut, in mesh."""
        with self._placing_faults():
            return Planetary(self.sun_planet.pair, self.planet_ring.pair, self.spec.planets)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(dict.fromkeys(map(self.spec.at_its_key, super().findings)))

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        with self._placing_faults():
            inner, outer = self.sun_planet.parts, self.planet_ring.parts
        return {"sun": inner["pinion"], "planet": inner["wheel"], "ring": outer["wheel"]}

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        way = -1 if self.sun_planet.pair.flank == "right" else 1
        carrier = way * np.linspace(0, _RING_PITCHES * math.tau / self.spec.ring.teeth, _FRAMES)
        sun, centres, planets, ring = self.planetary.turned(carrier)
        origin = np.zeros(_FRAMES, complex)
        actors = [Actor("sun", self.parts["sun"], origin, sun)]
        actors += [Actor("planet", self.parts["planet"], *pose) for pose in zip(centres, planets, strict=True)]
        actors.append(Actor("ring", self.parts["ring"], origin, np.full(_FRAMES, ring)))
        return (Scene("The set, with the ring held", tuple(actors)),)

    def check(self) -> None:
        _ = self.parts
        with self._placing_faults():
            for names, limits in self.limits.items():
                self.meshes[names].warn_of(limits)
                self.meshes[names].check()
        _ = self.assembly

    @result("Ratios")
    def ratios(self) -> PlanetaryRatios:
        ratio = self.spec.ring.teeth / self.spec.sun.teeth
        return PlanetaryRatios(1 + ratio, -ratio, 1 + 1 / ratio)

    @result("Assembly")
    def assembly(self) -> Assembly:
        planetary = self.planetary
        self.record(*_assembly_findings(planetary, self._trials))
        angles = tuple(np.degrees(planetary.bearings).tolist())
        return Assembly(planetary.inner.center_distance, planetary.evenly_spaced, angles, planetary.planet_clearance)

    @result("Load")
    def load(self) -> CarrierOutput | None:
        load, ratio = self.spec.load, self.ratios.ring_held
        if load is None:
            return None
        torque = load.newton_metres
        bearing = 1000 * torque * ratio / (self.spec.planets * self.planetary.inner.center_distance)
        return CarrierOutput(torque * ratio, torque * (ratio - 1), bearing, load.speed and load.speed / ratio)

    @result("Sun and planet")
    def sun_planet(self) -> MeshAnalysis:
        return self.meshes[INNER]

    @result("Planet and ring")
    def planet_ring(self) -> MeshAnalysis:
        return self.meshes[OUTER]

    @result("Sun", on_request=True)
    def sun(self) -> PairedGear:
        return self.sun_planet.pinion

    @result("Planet, against the sun", on_request=True)
    def planet(self) -> PairedGear:
        return self.sun_planet.wheel

    @result("Ring", on_request=True)
    def ring(self) -> PairedGear:
        return self.planet_ring.wheel

    @contextmanager
    def _placing_faults(self) -> Iterator[None]:
        """Move the faults raised inside to the set's keys where a gear has them from the set."""
        try:
            yield
        except SpecError as error:
            raise SpecError(*map(self.spec.at_its_key, error.findings)) from None


def _survey(spec: PlanetarySpec) -> set[Complaint]:
    meshes = meshes_of(spec)
    found = meshes[INNER].survey() | meshes[OUTER].survey()
    planetary = Planetary(meshes[INNER].pair, meshes[OUTER].pair, spec.planets)
    return found | complaints(_assembly_findings(planetary, untried))


def _assembly_findings(planetary: Planetary, trial: Trial) -> Iterator[Finding]:
    clearance = planetary.planet_clearance
    if planetary.evenly_spaced and (clearance is None or clearance > 0):
        return
    others = [evolve(planetary, planets=count) for count in range(1, 25)]
    good = [each.planets for each in others if each.evenly_spaced and (each.planet_clearance or 1) > 0]
    nearest = min(good, key=lambda count: (abs(count - planetary.planets), count))
    tried = first_that_works(trial, [Advice(f"`planets: {nearest}` fits", Remedy.of("planets", nearest))])
    advice, remedies = either(tried, "change the numbers of teeth"), tuple(each.remedy for each in tried)
    if not planetary.evenly_spaced:
        angles = ", ".join(f"{angle:.6g}°" for angle in np.degrees(planetary.bearings))
        message = (
            f"the {planetary.places} teeth of sun and ring do not divide by {planetary.planets}, so the planets cannot "
            f"be evenly spaced: they go in at {angles}; {advice}"
        )
        yield warning("uneven_planets", message, "planets", remedies=remedies)
    if clearance is not None and clearance <= 0:
        message = f"the planets' tip circles overlap by {-clearance:.3g} mm; {advice}"
        yield warning("planets_collide", message, "planets", value=clearance, limit=0.0, remedies=remedies)
