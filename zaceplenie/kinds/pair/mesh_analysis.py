"""Two gears in mesh, step by step: request, layout, cut gears, mesh, loads, stress. No step knows a later one."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from itertools import chain

from attrs import evolve

from zaceplenie.findings import Change, Finding, Remedy, SpecError, fault, note, warning, within
from zaceplenie.gears.limits.limit import Limit
from zaceplenie.gears.loaded.engagement import engage
from zaceplenie.gears.pairs.layout import Layout, cut_pair, lay_out
from zaceplenie.gears.pairs.limits import mesh_limits
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.outline_pair import OutlinePair
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.request import DistanceOrigin, GearRequest, PairRequest
from zaceplenie.gears.pairs.trial import Trial, untried
from zaceplenie.gears.shift.equal_stress import lay_out_for_equal_stress
from zaceplenie.kinds.common.mesh_trials import Complaint, complaints
from zaceplenie.kinds.gear.root_stress.mesh_context import ContactRatios, MeshOfGear
from zaceplenie.kinds.gear.stress_spec import GearLoad
from zaceplenie.kinds.pair import figures
from zaceplenie.kinds.pair.backlash import PairTolerances, jam_findings, pair_tolerances
from zaceplenie.kinds.pair.dynamics.analysis import PairDynamics
from zaceplenie.kinds.pair.dynamics.scope import unfit
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.kinds.pair.margins import LimitsInMesh, MeshMargins
from zaceplenie.kinds.pair.notes import layout_notes, mesh_notes
from zaceplenie.kinds.pair.outlines.findings import outline_findings, outline_limits
from zaceplenie.kinds.pair.outlines.gear import OutlineGear
from zaceplenie.kinds.pair.outlines.layout import outline_pair
from zaceplenie.kinds.pair.outlines.mesh import OutlineMesh
from zaceplenie.kinds.pair.rating.analysis import MeshRating
from zaceplenie.kinds.pair.rating.inputs import RatingSubject
from zaceplenie.kinds.pair.request import gear_requests, holdings, pair_request
from zaceplenie.kinds.pair.spec import PairSpec
from zaceplenie.meshing.hertz import contact_modulus
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.parts import Part, Scene


class MeshAnalysis(Analysis[PairSpec]):
    """A pair, or one mesh of a larger set, in which the gears have other `names`. It seeks no remedies.

    Involutes go through `request`, `layout` and `pair`; any other teeth through `outlines`.
    """

    def __init__(
        self,
        spec: PairSpec,
        names: tuple[str, str] = GEARS,
        origin: DistanceOrigin | None = None,
        trial: Trial = untried,
    ) -> None:
        super().__init__(spec)
        self.names, self._origin, self._trial = names, origin or DistanceOrigin(), trial
        self._with_remedies: dict[Finding, Finding] = {}
        self.other_mesh: MeshAnalysis | None = None
        """In a planetary set, the planet's mesh on its other side."""
        self.planets: int | None = None

    @cached_property
    def gear_requests(self) -> tuple[GearRequest, GearRequest]:
        """What the spec decides about each gear."""
        with self.placing_faults():
            return gear_requests(self.spec)

    @cached_property
    def outlines(self) -> OutlineMesh | None:
        """The mesh by the contact solver; None for a pair of involutes."""
        if all(each.is_involute for each in self.gear_requests):
            return None
        with self.placing_faults():
            return OutlineMesh(self.spec, outline_pair(self.spec, self.gear_requests))

    @cached_property
    def request(self) -> PairRequest:
        """What the spec decides. What asks for this, as a planetary set and the shift diagram do, needs involutes."""
        requests = self.gear_requests
        with self.placing_faults():
            for key, name, gear in zip(GEARS, self.names, requests, strict=True):
                if not gear.is_involute:
                    message = (
                        f"the {name}'s flanks are no involutes, which a shift diagram and a planetary set need, as "
                        "both fit gears to a centre distance by their shifts; `analyze` any two as a `kind: pair`"
                    )
                    raise fault("not_involute", message, f"{key}.{'tooth' if gear.drawn else 'tool'}")
            return pair_request(self.spec, requests, self.names, self._origin, self._tried)

    @cached_property
    def layout(self) -> Layout:
        """The shifts, the tips and the centre distance."""
        request = self.request
        by_stress = request.split == "equal_stress" and not request.any_shift_given
        with self.placing_faults():
            layout = lay_out_for_equal_stress(request, holdings(self.spec)) if by_stress else lay_out(request)
        self.record(*layout_notes(request, layout, self.names))
        return layout

    @cached_property
    def pair(self) -> Pair:
        """The gears as cut, in mesh."""
        request, layout = self.request, self.layout
        with self.placing_faults():
            return cut_pair(request, layout)

    @cached_property
    def bare_limits(self) -> LimitsInMesh:
        """Every limit of the gears and of their mesh, without remedies."""
        pinion, wheel = (tuple(evolve(each, gear=key) for each in gear.limits) for key, gear in self.gears.items())
        if self.outlines:
            return LimitsInMesh(pinion, wheel, tuple(outline_limits(self.outlines)))
        mesh = mesh_limits(self.pair, self.layout.plan, self.spec.center_distance is not None, self.names)
        return LimitsInMesh(pinion, wheel, tuple(mesh))

    def complaints_of(self, limit: Limit) -> list[Complaint]:
        """A limit as one of its gear in any mesh, and then, in a set, as one of this mesh alone."""
        subject, mesh = self._named(limit.gear), " and ".join(self.names)
        shared = limit.gear and self.names != GEARS and limit in self.bare_limits.mesh
        return [(limit.code, subject or mesh), *([(limit.code, f"{subject} in {mesh}")] if shared else [])]

    @property
    def broken(self) -> set[Complaint]:
        """The limits that are broken."""
        return {each for limit in chain(*self.bare_limits) if not limit.met for each in self.complaints_of(limit)}

    def survey(self) -> set[Complaint]:
        """Every warning of the mesh and its gears."""
        self.check()
        if errors := [each for each in self.findings if each.severity == "error"]:
            raise SpecError(*errors)
        return self.broken | complaints(self.findings)

    def warn_of(self, limits: LimitsInMesh) -> None:
        """Add the warnings of the broken limits, once their remedies have been sought."""
        self.record(*(limit.finding() for limit in limits.mesh if not limit.met))
        for limit in (each for each in limits.pinion + limits.wheel if not each.met):
            # The warning is the gear's, but its remedies may name the mate's keys, which only the pair can do.
            own = evolve(limit, remedies=()).finding()
            self.gears[limit.gear].record(own)
            self._with_remedies[own.under(limit.gear)] = evolve(own.under(limit.gear), remedies=limit.remedies)

    @property
    def gears(self) -> Mapping[str, PairedGear]:
        """The pinion and the wheel, by their keys."""
        return {"pinion": self.pinion, "wheel": self.wheel}

    @property
    def normal_force(self) -> float | None:
        """The force normal to the flanks, in N."""
        return self.load.normal_force if self.load else None

    @property
    def face_width(self) -> float | None:
        """The width over which the teeth touch."""
        pinion, wheel = self.pinion.spec.face_width, self.wheel.spec.face_width
        return pinion and wheel and min(pinion, wheel)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(dict.fromkeys(self._placed(self._with_remedies.get(each, each)) for each in super().findings))

    @cached_property
    def parts(self) -> Mapping[str, Part]:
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
        parts = self.parts["pinion"], self.parts["wheel"]
        return (self.outlines.scene(parts) if self.outlines else figures.mesh_scene(self.pair, self.names, parts),)

    def check(self) -> None:
        _ = self.parts
        for key, gear in self.gears.items():
            with self.placing_faults(), within(key):
                gear.check()
        if self.outlines:
            self.record(*outline_findings(self.outlines, self._at_limits[0], self._tried))
            return
        least = pair_tolerances(self.pair, self.spec).backlash.min
        self.record(*mesh_notes(self.pair, self.request, self.names))
        self.record(*jam_findings(self.pair, self.spec, least, self.names, self._tried))
        if self.dynamics:
            self.dynamics.check()
        if self.rating:
            with self.placing_faults():
                self.rating.check()

    @contextmanager
    def placing_faults(self) -> Iterator[None]:
        """Move the faults raised inside to the pair's keys where a gear has them from the pair."""
        try:
            yield
        except SpecError as error:
            raise SpecError(*map(self._placed, error.findings)) from None

    @result("Mesh")
    def mesh(self) -> figures.MeshFigures:
        return self.outlines.figures if self.outlines else figures.mesh_figures(self.pair, self.layout.plan)

    @result("Tolerances")
    def tolerances(self) -> PairTolerances | None:
        return self.outlines.tolerances(*self._at_limits) if self.outlines else pair_tolerances(self.pair, self.spec)

    @result("Margins of the mesh's limits")
    def margins(self) -> MeshMargins:
        return MeshMargins.of(self.bare_limits.mesh)

    @result("Path of contact")
    def path(self) -> tuple[figures.PathPoint, ...] | None:
        return None if self.outlines else figures.path_points(self.pair, self.hertz)

    @result("Specific sliding")
    def sliding(self) -> figures.SpecificSliding | None:
        return None if self.outlines else figures.specific_sliding(self.pair)

    @result("Load")
    def load(self) -> figures.Drive | None:
        load = self.spec.load
        if self.outlines:
            return self.outlines.drive
        return figures.drive(self.pair, load.newton_metres, load.speed) if load else None

    @result("Hertz pressure")
    def hertz(self) -> figures.Hertz | None:
        if self.outlines:
            return self.outlines.hertz
        if self.normal_force is None or self.face_width is None:
            return None
        materials = (gear.spec.material.constants for gear in self.gears.values())
        modulus = contact_modulus(*materials)
        pressure = figures.hertz_along(self.pair, self.normal_force / self.face_width, modulus)
        if pressure is None:
            message = "the involutes do not touch, or touch on a base circle, so there is no Hertz pressure"
            self.record(note("not_applicable", message, "load"))
        return pressure

    @result("Tooth loads at rest and at speed", under="")
    def dynamics(self) -> PairDynamics | None:
        if self.spec.dynamics is None or self.outlines:
            return None
        engagement = (
            engage(self.pair) if self.pair.contact_ratio > 0 and not self.pair.pinion.design.helix_angle else None
        )
        if reason := unfit(self.pair, engagement):
            self.record(warning("no_loaded_mesh", reason, "dynamics"))
            return None
        assert engagement and self.load and self.face_width
        gears = self.pinion, self.wheel
        return PairDynamics(self.spec.dynamics, self.pair, gears, engagement, self.load, self.face_width)

    @result("Rating", under="")
    def rating(self) -> MeshRating | None:
        spec = self.spec
        if spec.rating is None or spec.load is None or spec.load.speed is None or self.outlines:
            return None
        roughness, limits = (spec.gear("pinion").roughness, spec.gear("wheel").roughness), (*chain(*self.bare_limits),)
        gears, load = (self.pinion, self.wheel), spec.load
        return MeshRating(
            spec.rating, RatingSubject(self.pair, gears, roughness, limits, load.newton_metres, spec.load.speed)
        )

    @result("Pinion")
    def pinion(self) -> PairedGear:
        return self._gear(0)

    @result("Wheel")
    def wheel(self) -> PairedGear:
        return self._gear(1)

    def _gear(self, index: int) -> PairedGear:
        """A gear at its worst position; an involute under the whole force at its outer point of single contact."""
        spec, name, other = self.spec.gear(GEARS[index]), self.names[index], self.other_mesh
        if mesh := self.outlines:
            width = self.spec.gear(GEARS[1 - index]).face_width
            return OutlineGear(spec, name, self.gear_requests[index], mesh.pair, index, mesh.torque, width)
        pair = self.pair
        diameter, ratios, mate_width = self._seen_by(index)
        load = GearLoad(force=self.normal_force, diameter=diameter, flank=pair.flanks[index])
        request, design = self.request.gears[index], self.layout.designs[index]
        second = (
            other._seen_by(other.names.index(name))
            if other and name in other.names and spec.support != "fixed"
            else None
        )
        return PairedGear(
            spec, name, request, design, pair.gears[index], load, mate_width, ratios, second, self.planets
        )

    @cached_property
    def _at_limits(self) -> tuple[OutlinePair, OutlinePair]:
        assert self.outlines
        return self.outlines.at_limits([gear.extremes for gear in self.gears.values()])

    def _seen_by(self, index: int) -> MeshOfGear:
        """This mesh as it loads one of its gears."""
        pair = self.pair
        diameter = pair.diameters((pair.path.outer_single, pair.path.inner_single)[index])[index]
        ratios = ContactRatios(pair.contact_ratio, self.request.overlap_ratio)
        return MeshOfGear(float(diameter), ratios, self.spec.gear(GEARS[1 - index]).face_width)

    def _tried(self, remedy: Remedy) -> Remedy | None:
        """The trial of a remedy whose paths are the pair's, as they stay until its finding is placed."""
        tried = self._trial(Remedy(tuple(Change(self._named(path), value) for path, value in remedy.changes)))
        return tried and remedy._replace(brings=tried.brings)

    def _placed(self, finding: Finding) -> Finding:
        return self.spec.at_its_key(finding).moved(self._named)

    def _named(self, path: str) -> str:
        key, dot, rest = path.partition(".")
        return self.names[GEARS.index(key)] + dot + rest if key in GEARS else path
