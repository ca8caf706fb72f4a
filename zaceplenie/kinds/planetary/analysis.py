"""`kind: planetary`."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from zaceplenie.findings import Finding, SpecError, warning
from zaceplenie.gears.pairs.planetary import Planetary
from zaceplenie.kinds.pair.analysis import PairAnalysis, at_its_key
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.kinds.pair.remedies import edited
from zaceplenie.kinds.pair.spec import MeshedGear, PairLoad, PairSpec
from zaceplenie.kinds.planetary.spec import PlanetarySpec
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.results.parts import Actor, Part, Scene

_INNER, _OUTER = ("sun", "planet"), ("planet", "ring")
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
    """With the ring held, and without losses."""

    carrier_torque: float = figure("Torque on the carrier", "N·m")
    ring_torque: float = figure("Torque on the ring", "N·m")
    planet_bearing_force: float = figure("Tangential force on a planet's bearing", "N")
    carrier_speed: float | None = figure("Speed of the carrier", "rpm")


class PlanetaryAnalysis(Analysis[PlanetarySpec]):
    """Each mesh is a pair, seen from the carrier."""

    @cached_property
    def meshes(self) -> dict[tuple[str, str], PairAnalysis]:
        """One mesh sets the planet's shift and the centre distance, and the other follows."""
        spec = self.spec
        first, second = (_OUTER, _INNER) if spec.ring.gave("shift") and not spec.sun.gave("shift") else (_INNER, _OUTER)
        planet = spec.gear("planet")
        with self._placing_faults(first):
            leader = self._mesh(first, planet, spec.center_distance)
            settled, distance = leader.layout.designs[first.index("planet")], leader.layout.center_distance
        shifted = evolve(planet, shift=settled.shift, written=planet.written | {"shift"})
        with self._placing_faults(second, follows=True):
            follower = self._mesh(second, shifted, distance)
            other = follower.layout.designs[second.index("planet")]
        if other.tip_diameter != settled.tip_diameter:
            # The planet's tip must clear both roots.
            tip = min(settled.blank_diameter, other.blank_diameter)
            leader = self._mesh(first, evolve(planet, tip_diameter=tip), spec.center_distance)
            follower = self._mesh(second, evolve(shifted, tip_diameter=tip), distance)
        return {first: self.adopt(leader), second: self.adopt(follower)}

    @cached_property
    def planetary(self) -> Planetary:
        """The gears as cut, in mesh."""
        with self._placing_faults():
            return Planetary(self.sun_planet.pair, self.planet_ring.pair, self.spec.planets)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(dict.fromkeys(at_its_key(self.spec, finding) for finding in super().findings))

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
        with self._placing_faults():
            self.sun_planet.check()
            self.planet_ring.check()
        _ = self.assembly

    @result("Ratios")
    def ratios(self) -> PlanetaryRatios:
        ratio = self.spec.ring.teeth / self.spec.sun.teeth
        return PlanetaryRatios(1 + ratio, -ratio, 1 + 1 / ratio)

    @result("Assembly")
    def assembly(self) -> Assembly:
        planetary = self.planetary
        self.record(*_assembly_findings(planetary))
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
    def sun_planet(self) -> PairAnalysis:
        return self.meshes[_INNER]

    @result("Planet and ring")
    def planet_ring(self) -> PairAnalysis:
        return self.meshes[_OUTER]

    @result("Sun", on_request=True)
    def sun(self) -> PairedGear:
        return self.sun_planet.pinion

    @result("Planet, against the sun", on_request=True)
    def planet(self) -> PairedGear:
        return self.sun_planet.wheel

    @result("Ring", on_request=True)
    def ring(self) -> PairedGear:
        return self.planet_ring.wheel

    def _mesh(self, names: tuple[str, str], planet: MeshedGear, distance: float | None) -> PairAnalysis:
        spec = self.spec
        pinion, wheel = (planet if name == "planet" else spec.gear(name) for name in names)
        split = spec.split if names == _INNER else None
        pair = PairSpec(pinion=pinion, wheel=wheel, center_distance=distance, split=split, tips=spec.tips)
        pair = evolve(pair, limits=spec.limits, load=self._load_on(names))
        return PairAnalysis(pair, names, lambda edit: PlanetaryAnalysis(edited(spec, edit)).meshes[names])

    def _load_on(self, names: tuple[str, str]) -> PairLoad | None:
        """One planet's share. The sun pushes it on one flank, and it pushes the ring with the other."""
        spec, load = self.spec, self.spec.load
        if load is None:
            return None
        torque, speed = load.newton_metres / spec.planets, load.speed and load.speed / self.ratios.sun_held
        if names == _INNER:
            return PairLoad(torque=torque, speed=speed, flank=load.flank)
        ratio = spec.planet.teeth / spec.sun.teeth
        return PairLoad(
            torque=torque * ratio, speed=speed and speed / ratio, flank="left" if load.flank == "right" else "right"
        )

    @contextmanager
    def _placing_faults(self, mesh: tuple[str, str] | None = None, follows: bool = False) -> Iterator[None]:
        """Give faults the keys of the set, and tell in which `mesh` the centre distance fails."""
        try:
            yield
        except SpecError as error:
            findings = [at_its_key(self.spec, finding) for finding in error.findings]
            if mesh and findings[0].code == "center_distance":
                message, path = f"{' and '.join(mesh)}: {findings[0].message}", findings[0].path
                if follows:
                    message = f"both meshes share a centre distance, but for {message}"
                    path = "ring" if "ring" in mesh else "sun"
                if (teeth := self.spec.sun.teeth + 2 * self.spec.planet.teeth) != self.spec.ring.teeth and follows:
                    message += f". A ring of {teeth} teeth fits without shift"
                findings[0] = evolve(findings[0], message=message, path=path)
            raise SpecError(*findings) from None


def _assembly_findings(planetary: Planetary) -> Iterator[Finding]:
    others = [evolve(planetary, planets=count) for count in range(1, 25)]
    good = [each.planets for each in others if each.evenly_spaced and (each.planet_clearance or 1) > 0]
    nearest = min(good, key=lambda count: (abs(count - planetary.planets), count))
    cure = f"`planets: {nearest}` fits"
    if not planetary.evenly_spaced:
        angles = ", ".join(f"{angle:.6g}°" for angle in np.degrees(planetary.bearings))
        message = (
            f"the {planetary.places} teeth of sun and ring do not divide by {planetary.planets}, so the planets cannot "
            f"be evenly spaced: they go in at {angles}; {cure}"
        )
        yield warning("uneven_planets", message, "planets")
    if (clearance := planetary.planet_clearance) is not None and clearance <= 0:
        yield warning("planets_collide", f"the planets' tip circles overlap by {-clearance:.3g} mm; {cure}", "planets")
