"""`kind: pair`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property, partial

import numpy as np
from attrs import evolve

from zaceplenie.findings import Finding, SpecError, note, within
from zaceplenie.gears.limits.gear import bare_limits
from zaceplenie.gears.limits.limit import Limit
from zaceplenie.gears.limits.measured import SIDES
from zaceplenie.gears.pairs.layout import Layout, PairRequest
from zaceplenie.gears.pairs.limits import mesh_limits
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.shift.true_stress import TrueStress
from zaceplenie.kinds.gear.margins import MeshMargins, thresholds
from zaceplenie.kinds.gear.root_stress.spec import GearLoad
from zaceplenie.kinds.pair import figures
from zaceplenie.kinds.pair.dynamics.analysis import PairDynamics
from zaceplenie.kinds.pair.gear import PairedGear, Role, matched
from zaceplenie.kinds.pair.notes import layout_notes, mesh_notes
from zaceplenie.kinds.pair.remedies import Remake, cured, edited
from zaceplenie.kinds.pair.spec import SHARED_KEYS, GearingSpec, PairSpec
from zaceplenie.meshing.hertz import contact_modulus
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.parts import Actor, Part, Scene

_FRAMES = 61
_NO_TEETH_LEFT = frozenset({"teeth_cut_off", "never_cuts", "no_flank"})


class PairAnalysis(Analysis[PairSpec]):
    """Two gears in mesh. In a larger set they have other `names`, and `remake` gives this mesh of the edited set."""

    def __init__(self, spec: PairSpec, names: tuple[str, str] = GEARS, remake: Remake | None = None) -> None:
        super().__init__(spec)
        self.names = names
        self.remake: Remake = remake or (lambda edit: PairAnalysis(edited(spec, edit)))

    @cached_property
    def design(self) -> PairRequest:
        """What the spec decides."""
        spec = self.spec
        with self.placing_faults():
            for key, gear in self.gears.items():
                with within(key):
                    _ = gear.request
            requests = matched(self.pinion, self.wheel)
        loaded = SIDES.index(spec.load.flank) if spec.load else 0
        return PairRequest(
            requests, spec.center_distance, spec.split, spec.tips == "clearance", thresholds(spec.limits), loaded
        )

    @cached_property
    def layout(self) -> Layout:
        """The shifts, the tips and the centre distance."""
        with self.placing_faults():
            layout = self.design.lay_out(self.true_stress)
        self.record(*layout_notes(self.design, layout, self.names))
        return layout

    @cached_property
    def pair(self) -> Pair:
        """The gears as cut, in mesh."""
        layout, gears = self.layout, []
        with self.placing_faults():
            try:
                for key, gear in self.gears.items():
                    with within(key):
                        gears.append(gear.gear)
                pair = Pair(gears[0], gears[1], layout.center_distance, SIDES[layout.plan.loaded])
                _ = pair.mesh
            except SpecError as error:
                if (
                    self.design.derives_shifts
                    and self.spec.center_distance
                    and error.findings[0].code in _NO_TEETH_LEFT
                ):
                    raise self.design.unreachable() from None
                raise
        return pair

    @cached_property
    def bare_limits(self) -> list[Limit]:
        """Every limit of the gears and of their mesh, without cures."""
        return [*self._gear_limits[0], *self._gear_limits[1], *self._mesh_limits]

    @cached_property
    def limits(self) -> tuple[Limit, ...]:
        """The limits that take both gears to break."""
        limits = tuple(cured(self, limit) for limit in self._mesh_limits)
        self.record(*(limit.finding for limit in limits if not limit.met))
        return limits

    @property
    def gears(self) -> Mapping[str, PairedGear]:
        """The pinion and the wheel, by their keys."""
        return {"pinion": self.pinion, "wheel": self.wheel}

    @property
    def torque(self) -> float | None:
        """On the pinion, in N·m."""
        return self.spec.load.newton_metres if self.spec.load else None

    @property
    def normal_force(self) -> float | None:
        """Along the line of action."""
        return self.load.normal_force if self.load else None

    @property
    def face_width(self) -> float | None:
        """The width over which the teeth touch."""
        pinion, wheel = self.pinion.spec.face_width, self.wheel.spec.face_width
        return pinion and wheel and min(pinion, wheel)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(dict.fromkeys(map(self._placed, super().findings)))

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        _ = self.pair
        parts = {}
        for key, gear in self.gears.items():
            with self.placing_faults(), within(key):
                parts[key] = gear.part
        return parts | {
            f"{key}_{name}": part
            for key, gear in self.gears.items()
            for name, part in gear.parts.items()
            if name != "gear"
        }

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        pair, path = self.pair, self.pair.path
        turns = pair.angles(path.pitch + np.linspace(0, 2 * pair.base_pitch, _FRAMES))
        actors = tuple(
            Actor(name, self.parts[key], np.full(_FRAMES, centre), turn)
            for name, key, centre, turn in zip(self.names, GEARS, (0j, pair.wheel_center), turns, strict=True)
        )
        lines = (("path of contact", pair.point(np.array([path.start, path.end]))),)
        return (Scene("The mesh", actors, lines, (complex(pair.point(path.pitch)), 5 * pair.module)),)

    def check(self) -> None:
        _ = self.parts, self.limits
        for key, gear in self.gears.items():
            with self.placing_faults(), within(key):
                gear.check()
        self.record(*mesh_notes(self.pair, self.design, self.names))
        if self.dynamics:
            self.dynamics.check()

    def true_stress(self, plan: PairPlan) -> TrueStress:
        """The boundary elements of both gears, for other shifts."""
        return TrueStress(plan, (self.pinion.holding, self.wheel.holding))

    @contextmanager
    def placing_faults(self) -> Iterator[None]:
        """Move the faults raised inside to the pair's keys where a gear has them from the pair."""
        try:
            yield
        except SpecError as error:
            raise SpecError(*map(self._placed, error.findings)) from None

    @result("Mesh")
    def mesh(self) -> figures.MeshFigures:
        return figures.mesh_figures(self.pair, self.layout.plan)

    @result("Margins of the mesh's limits")
    def margins(self) -> MeshMargins:
        return MeshMargins.of(self.limits)

    @result("Path of contact")
    def path(self) -> tuple[figures.PathPoint, ...]:
        return figures.path_points(self.pair, self.hertz)

    @result("Specific sliding")
    def sliding(self) -> figures.SpecificSliding:
        pair = self.pair
        roots = figures.sliding_at(pair, pair.path.start)[0], figures.sliding_at(pair, pair.path.end)[1]
        return figures.SpecificSliding(*(root and abs(root) for root in roots))

    @result("Load")
    def load(self) -> figures.Drive | None:
        load = self.spec.load
        return figures.drive(self.pair, load.newton_metres, load.speed) if load else None

    @result("Hertz pressure")
    def hertz(self) -> figures.Hertz | None:
        if self.normal_force is None or self.face_width is None:
            return None
        materials = (gear.spec.material for gear in self.gears.values())
        modulus = contact_modulus(*materials)
        pressure = figures.hertz_along(self.pair, self.normal_force / self.face_width, modulus)
        if pressure is None:
            message = "the involutes do not touch, or touch on a base circle, so there is no Hertz pressure"
            self.record(note("not_applicable", message, "load"))
        return pressure

    @result("Tooth loads at rest and at speed", under="")
    def dynamics(self) -> PairDynamics | None:
        return PairDynamics.of(self)

    @result("Pinion")
    def pinion(self) -> PairedGear:
        return self._gear(0)

    @result("Wheel")
    def wheel(self) -> PairedGear:
        return self._gear(1)

    @cached_property
    def _gear_limits(self) -> list[list[Limit]]:
        return [
            [evolve(limit, gear=key) for limit in bare_limits(gear.gear, gear.request.thresholds, name)]
            for name, (key, gear) in zip(self.names, self.gears.items(), strict=True)
        ]

    @cached_property
    def _mesh_limits(self) -> list[Limit]:
        return list(mesh_limits(self.pair, self.layout.plan, self.spec.center_distance is not None, self.names))

    def _placed(self, finding: Finding) -> Finding:
        finding = at_its_key(self.spec, finding)
        key, dot, rest = finding.path.partition(".")
        return evolve(finding, path=self.names[GEARS.index(key)] + dot + rest) if key in GEARS else finding

    def _gear(self, index: int) -> PairedGear:
        role = Role(
            self.names[index],
            lambda: self.layout.designs[index],
            partial(self._loading, index),
            lambda: tuple(cured(self, limit) for limit in self._gear_limits[index]),
        )
        return PairedGear(self.spec.gear(GEARS[index]), role)

    def _loading(self, index: int) -> GearLoad:
        """The whole normal force at a gear's outer point of single contact."""
        pair = self.pair
        flank = pair.flanks[index]
        diameter = pair.diameters((pair.path.outer_single, pair.path.inner_single)[index])[index]
        least, most = sorted(self.gears[GEARS[index]].loaded.tooth.flank_diameters(flank))
        return GearLoad(force=self.normal_force, diameter=min(max(float(diameter), least), most), flank=flank)


def at_its_key(spec: GearingSpec, finding: Finding) -> Finding:
    """A finding about a key that a gear has from the spec around it, moved to where that key is written."""
    name, _, rest = finding.path.partition(".")
    shared = rest.partition(".")[0]
    inherited = name in spec.gears and shared in SHARED_KEYS and spec.inherits(name, shared)
    # Warnings stay with the gear that they are about.
    return (
        evolve(finding, path=rest)
        if inherited and (finding.severity == "error" or finding.code.startswith("default"))
        else finding
    )
