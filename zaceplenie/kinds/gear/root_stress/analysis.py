"""The root stress of a gear under one load, by each method that applies."""

import math
from collections.abc import Iterator
from functools import cached_property

from attrs import evolve, frozen

from primitives.errors import NotConverged
from zaceplenie.findings import Finding, Severity, note, warning, within
from zaceplenie.kinds.gear.root_stress.boundary import BoundaryStress
from zaceplenie.kinds.gear.root_stress.conformal import ConformalResult, FormulaResult, MullerStress
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.supported_rim import SupportedRim, check_support, slender_findings, supported_rim
from zaceplenie.kinds.gear.root_stress.virtual_gear import plane_gear, plane_section_words
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.stress.boundary import BoundaryModel
from zaceplenie.stress.boundary.model import too_intricate
from zaceplenie.stress.iso6336 import critical_section, rim_factor
from zaceplenie.stress.support import rim_thickness

_CONFORMAL_BAND = -3.0, 3.0
_ISO_BAND = -5.0, 20.0
"""Per cent. How far each method lies from the boundary elements on teeth that it suits."""
_NO_FIGURE = 0.05
"""The estimated relative error above which the boundary elements give no figure."""


@frozen
class AppliedLoad:
    """The load under which the stress is taken."""

    force: float | None = figure("Normal force", "N")
    diameter: float = figure("Diameter of the load", "mm")
    flank: str = figure("Loaded flank")
    width: float | None = figure("Width that carries it", "mm")


@frozen
class IsoStress:
    """The nominal root stress of ISO 6336-3:2006, method B: without load factors, and not a rating."""

    factor: float = figure("Stress factor")
    stress: float | None = figure("Nominal stress", "MPa")
    form_factor: float = figure("Form factor Y_F")
    stress_correction_factor: float = figure("Stress correction factor Y_S")
    rim_factor: float = figure("Rim factor Y_B")
    chord: float = figure("Critical chord s_Fn", "mm")
    bending_arm: float = figure("Bending arm h_Fe", "mm")
    fillet_radius: float = figure("Fillet radius ρ_F", "mm")
    load_angle: float = figure("Load angle α_Fen", "deg")
    notch_parameter: float = figure("Notch parameter q_s")
    diameter: float = figure("Diameter of the critical section", "mm")


@frozen
class Differences:
    """How far each method lies above the boundary elements."""

    conformal: float | None = figure("Conformal map", "%")
    iso6336: float | None = figure("ISO 6336-3", "%")


class RootStress(Analysis[LoadedGear]):
    """The root stress by each method. Findings have the paths of the gear's keys.

    A factor is stress · carrying width · normal module / normal force.
    """

    def __init__(self, gear: LoadedGear) -> None:
        super().__init__(gear)
        if gear.width_notes and gear.loading.force:
            self.record(*gear.width_notes)

    def check(self) -> None:
        """Judge the support; and the stress, which takes a solution, if `stress.permissible` limits it."""
        check_support(self.spec)
        self.record(*slender_findings(self.spec))
        if self.spec.spec.stress.permissible is not None:
            _ = self.safety_factor

    @cached_property
    def plane(self) -> LoadedGear | None:
        """The spur gear on which the stress is solved: the gear itself, or its virtual one if it has one."""
        plane = plane_gear(self.spec)
        if plane is None:
            message = (
                "root stress is solved on the virtual spur gear, and this one cannot be made, so none is given; it "
                "takes a rack, or a shaper that is not drawn, which leaves teeth in the normal section too"
            )
            self.record(warning("no_virtual_gear", message, self.spec.shaping_key))
        elif plane is not self.spec:
            self.record(note("plane_section", plane_section_words(self.spec), "helix_angle"))
        return plane

    @cached_property
    def model(self) -> BoundaryModel:
        """The boundary elements on a rigid support, which serve any other load on `plane` at little cost."""
        self.record(*self.spec.support_notes)
        return (self.plane or self.spec).model

    @cached_property
    def muller(self) -> MullerStress | None:
        """The conformal map and the closed formulas."""
        return self.adopt(MullerStress(self.plane), under="stress.conformal") if self.plane else None

    @result("Section that is solved")
    def section(self) -> str:
        return "virtual_normal" if self.spec.design.helix_angle else "transverse"

    @result("Helix factor, which every stress includes")
    def helix_factor(self) -> float:
        return self.spec.helix_factor

    @result("Load")
    def load(self) -> AppliedLoad:
        gear = self.plane or self.spec
        diameter = gear.real_diameter(gear.load.diameter)
        return AppliedLoad(gear.loading.force, diameter, gear.load.flank, gear.carrying_width)

    @result("Boundary elements")
    def boundary(self) -> BoundaryStress | None:
        gear = self.plane
        if gear is None:
            return None
        self.record(*gear.root_findings, *slender_findings(self.spec))
        bends = gear.spec.support != "fixed"
        if gear.sharp_corner is not None or (bends and self.spec.sharp_corner is not None):
            return None
        if not self.model.affordable:
            self.record(evolve(too_intricate(), severity="warning", path=gear.shaping_key))
            return None
        fixed = self.model.stresses([gear.load])[0]
        self.record(*gear.load_findings, *gear.place_notes)
        rim = self._supported_rim(gear) if bends else None
        if bends and rim is None:
            return None
        stress = BoundaryStress(gear, fixed, rim)
        error = stress.estimated_error
        self.record(*_error_findings(error, self.model.tolerance))
        return None if error is not None and error > _NO_FIGURE else stress

    @result("Conformal map (Müller)")
    def conformal(self) -> ConformalResult | None:
        muller = self.muller
        with within("stress.conformal"):
            return muller.conformal if muller else None

    @result("ISO 6336-3:2006 method B, nominal")
    def iso6336(self) -> IsoStress | None:
        if (gear := self.plane) is None:
            return None
        tooth = gear.model.mean_tooth
        if gear.sharp_corner is not None:
            self.record(*gear.root_findings)
            return None
        section, held, module = critical_section(tooth, gear.load), gear.given_support, gear.design.normal_module
        rim = rim_factor(rim_thickness(tooth, held), tooth.depth, module, tooth.ring.internal) if held else 1.0
        if isinstance(section, Finding) or isinstance(rim, Finding):
            self.record(*(each for each in (section, rim) if isinstance(each, Finding)))
            return None
        if gear.at_tip:
            message = (
                "method B of ISO 6336-3 loads the outer point of single contact, which takes a mate; this figure is "
                "for a load at the tip. Give that point as `load.diameter`, or use `kind: pair`"
            )
            self.record(note("iso6336_tip_load", message, "load"))
        stress = section.bending_stress * section.stress_correction * rim * gear.helix_factor
        return IsoStress(
            factor=stress * module,
            stress=gear.in_megapascals(stress),
            form_factor=section.bending_stress * module / math.cos(gear.design.normal_pressure_angles[0]),
            stress_correction_factor=section.stress_correction,
            rim_factor=rim,
            chord=section.thickness,
            bending_arm=section.bending_arm,
            fillet_radius=section.fillet_radius,
            load_angle=math.degrees(section.load_angle),
            notch_parameter=section.notch_parameter,
            diameter=gear.real_diameter(2 * abs(section.point)),
        )

    @result("Neuber's formula (reads low)")
    def neuber(self) -> FormulaResult | None:
        return self.muller.neuber if self.muller else None

    @result("Müller's short formula")
    def short_formula(self) -> FormulaResult | None:
        return self.muller.short_formula if self.muller else None

    @result("Difference from the boundary elements")
    def difference(self) -> Differences | None:
        if self.boundary is None or self.boundary.rim:
            return None
        true = self.boundary.factor
        conformal, iso = (
            100 * (method.factor / true - 1) if method else None for method in (self.conformal, self.iso6336)
        )
        if conformal and not _CONFORMAL_BAND[0] <= conformal <= _CONFORMAL_BAND[1]:
            self.record(_disagreement("warning", "the conformal map", conformal, _CONFORMAL_BAND))
        if iso and not _ISO_BAND[0] <= iso <= _ISO_BAND[1]:
            self.record(_disagreement("note", "ISO 6336-3", iso, _ISO_BAND))
        return Differences(conformal, iso)

    @result("Safety factor")
    def safety_factor(self) -> float | None:
        permissible = self.spec.spec.stress.permissible
        if permissible is None:
            return None
        if self.spec.force_per_width is None:
            message = "without a load there is no stress to compare with the permissible one; give `load`"
            self.record(warning("no_load", message, "stress.permissible"))
            return None
        boundary = self.boundary
        stress = (boundary.greatest_stress if boundary.rim else boundary.stress) if boundary else None
        if stress is None:
            return None
        if stress > permissible:
            message = f"the root stress of {stress:.4g} MPa is above the permissible {permissible:g} MPa"
            self.record(warning("root_overstressed", message, "stress.permissible", value=stress, limit=permissible))
        return permissible / stress if stress > 0 else None

    def _supported_rim(self, plane: LoadedGear) -> SupportedRim | None:
        message = (
            "only the peaks of `root_stress.boundary` are on this support; the other methods, `along_flank`, "
            "`compliance`, `dynamics`, `equal_stress` and `shift` keep the gear fixed all round"
        )
        self.record(note("support_assumed", message, "support"))
        try:
            rim = supported_rim(self.spec, plane)
        except NotConverged as cause:
            self.record(warning("stress_unsettled", f"{cause}, so no root stress is given", "support"))
            return None
        if rim is None:
            message = (
                "the whole gear has so many teeth, or so thin a rim, that its boundary elements would take gigabytes, "
                "so they give no result; `support: fixed` needs only a few teeth"
            )
            self.record(warning("outline_too_intricate", message, "support"))
        return rim


def _error_findings(error: float | None, tolerance: float) -> Iterator[Finding]:
    """What the estimated error of the boundary elements says of their figure."""
    if error is None:
        message = (
            "the tension rises all the way up the fillet towards the load, so it is contact stress, which a point "
            "force does not model; the figure is only a guide, and a load further from the fillet gives a true peak"
        )
        yield warning("peak_at_contact", message, "load.diameter")
    elif error > _NO_FIGURE:
        message = (
            f"the boundary elements do not settle, with an estimated error of {100 * error:.2g} %, so they "
            "give no root stress; the outline is rough or folded in the root, as that of a tool from points can be"
        )
        yield warning("stress_unsettled", message, value=100 * error, limit=100 * _NO_FIGURE)
    elif error > tolerance:
        message = (
            f"the boundary elements reach an estimated error of {100 * error:.2g} %, not the tolerance of "
            f"{100 * tolerance:g} %; the fillet is rough, or the load is close to a corner"
        )
        yield warning("tolerance_not_met", message, "stress.tolerance", value=100 * error, limit=100 * tolerance)


def _disagreement(severity: Severity, method: str, excess: float, band: tuple[float, float]) -> Finding:
    message = (
        f"{method} gives a root stress {abs(excess):.1f} % {'above' if excess > 0 else 'below'} that of the boundary "
        f"elements, where {band[0]:+g} to {band[1]:+g} % is usual; the boundary elements follow the real tooth and rim"
    )
    return Finding(severity, "methods_disagree", message, value=excess, limit=band[excess > 0])
