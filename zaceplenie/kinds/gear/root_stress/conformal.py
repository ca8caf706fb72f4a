"""Müller's results for one tooth under one load: the conformal map, its split, and the two closed formulas."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np
from attrs import astuple, evolve, frozen

from primitives import Trace
from primitives.plane import Points
from zaceplenie.findings import Finding, Remedy, note, warning
from zaceplenie.kinds.gear.conformal_spec import Coefficients, ConformalOptions
from zaceplenie.kinds.gear.root_stress.fitted_map import FittedMap
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.measured_points import measured_points
from zaceplenie.mapping.conformal_map import ConformalMap
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.stress.conformal import fits as conformal_fits
from zaceplenie.stress.conformal.formulas import neuber_peak, short_formula_peak
from zaceplenie.stress.conformal.half_tooth import Refusal, right_side
from zaceplenie.stress.conformal.root import MappedRoot
from zaceplenie.stress.conformal.scope import check_support, check_tooth
from zaceplenie.stress.conformal.split import split_stress
from zaceplenie.stress.result import FilletStress, Load
from zaceplenie.stress.support import rim_thickness
from zaceplenie.stress.tooth import Tooth

_AGREEMENT = 0.03
"""The share by which the stress of a chosen map may differ from that of the automatic fit."""


@frozen
class Split:
    """The peak's factor in three parts, and each part over the stress in a beam of the same section."""

    bending: float = figure("Part from bending")
    compression: float = figure("Part from compression")
    shear: float = figure("Part from shear")
    bending_concentration: float = figure("Concentration in bending")
    compression_concentration: float = figure("Concentration in compression")
    shear_concentration: float = figure("Concentration in shear")


@frozen
class FormulaResult:
    """The peak stress by a closed formula."""

    factor: float = figure("Stress factor")
    stress: float | None = figure("Stress", "MPa")


@frozen
class ConformalResult(FormulaResult):
    """The peak stress by a conformal map."""

    diameter: float = figure("Diameter at the peak", "mm")
    angle: float = figure("Angle of the fillet at the peak", "deg")
    fit: str = figure("Map")
    split: Split | None = figure("Split of the peak")
    map: FittedMap = figure("The map")


class MullerStress(Analysis[ConformalOptions]):
    """The stress by the methods of Müller's book. One that does not apply gives None, and records why."""

    def __init__(self, gear: LoadedGear) -> None:
        super().__init__(gear.spec.stress.conformal)
        self._gear, self._tooth, self._load = gear, gear.model.mean_tooth, gear.load
        self._normal_module = gear.design.normal_module

    @result("Conformal map (Müller)")
    def conformal(self) -> ConformalResult | None:
        if self._root is None:
            return None
        peak = self._root.fillets.tension
        scaled = self._scaled(peak.stress)
        return ConformalResult(
            factor=scaled.factor,
            stress=scaled.stress,
            diameter=self._gear.real_diameter(peak.diameter),
            angle=math.degrees(peak.angle),
            fit="given" if self.spec.coefficients else self.spec.fit,
            split=self._split(self._root),
            map=FittedMap(self._root, self._side, self._normal_module),
        )

    @result("Neuber's formula (reads low)")
    def neuber(self) -> FormulaResult | None:
        return self._by_formula(neuber_peak, "Neuber's formula")

    @result("Müller's short formula")
    def short_formula(self) -> FormulaResult | None:
        return self._by_formula(short_formula_peak, "Müller's short formula")

    @property
    def fillets(self) -> FilletStress | None:
        """The stress along both fillets by the map."""
        return None if self._root is None else self._root.fillets

    @property
    def contour(self) -> Points | None:
        """The map's contour over one pitch, from left to right."""
        if self._root is None:
            return None
        half = self._root.body.stations.point
        half = half[half.real <= self._side.point[-1].real]
        return np.concatenate([-half[:0:-1].conj(), half])

    @cached_property
    def _side(self) -> Trace:
        return right_side(self._tooth)

    @cached_property
    def _in_scope(self) -> bool:
        try:
            check_tooth(self._tooth)
        except Refusal as refusal:
            methods = "The conformal map and the formulas of Müller and Neuber give"
            self.record(_refused("conformal_not_applicable", methods, refusal, self.spec.chosen))
            return False
        return True

    @cached_property
    def _root(self) -> MappedRoot | None:
        points = measured_points(self.spec, self._tooth)
        if not self._in_scope:
            return None
        try:
            root = self._fit(points)
            check_support(root, rim_thickness(self._tooth, self._gear.support_diameter))
        except Refusal as refusal:
            refused = _refused("conformal_refused", "The conformal map gives", refusal, self.spec.chosen)
            self.record(self._with_sliding(refused))
            return None
        return root

    def _fit(self, points: Points | None) -> MappedRoot:
        name, given, load = self.spec.fit, self.spec.coefficients, self._load
        if points is not None and name == "automatic":
            return conformal_fits.measured_root(points, load)
        if points is not None:
            return conformal_fits.named_root_through(name, points, load, self._normal_module)
        automatic = self._automatic
        if given:
            root = self._given_root(given)
        elif name != "automatic":
            root = conformal_fits.named_root(name, automatic, self._side, self._normal_module)
        else:
            return automatic
        excess = root.fillets.tension.stress / automatic.fillets.tension.stress - 1
        if abs(excess) > _AGREEMENT:
            message = (
                f"The {'given map' if given else f'{name} fit'} gives a stress {100 * abs(excess):.1f} % "
                f"{'above' if excess > 0 else 'below'} that of the automatic fit, which follows the whole side."
            )
            path = "coefficients" if given else "fit"
            rough = warning("conformal_rough", message, path, value=100 * abs(excess), limit=100 * _AGREEMENT)
            self.record(self._with_sliding(rough))
        return root

    @cached_property
    def _automatic(self) -> MappedRoot:
        return conformal_fits.automatic_root(self._side, self._load)

    def _given_root(self, given: Coefficients) -> MappedRoot:
        body = ConformalMap.from_coefficients(given.a, given.b, 0.0 if given.e == "auto" else given.e, given.c)
        return conformal_fits.given_root(body, self._automatic, self._side, self._normal_module, given.e == "auto")

    def _with_sliding(self, finding: Finding) -> Finding:
        """A finding about a given map that lies badly, with what `e: auto` makes of it."""
        given = self.spec.coefficients
        if given is None or given.e == "auto":
            return finding
        try:
            slid = self._given_root(evolve(given, e="auto"))
            check_support(slid, rim_thickness(self._tooth, self._gear.support_diameter))
            mends = abs(slid.fillets.tension.stress / self._automatic.fillets.tension.stress - 1) <= _AGREEMENT
        except Refusal:
            mends = False
        if not mends:
            return evolve(finding, message=f"{finding.message} Sliding it with `e: auto` does not mend that.")
        message = f"{finding.message} With `e: auto` it is slid onto the fillet, which mends that."
        return evolve(finding, message=message, remedies=(Remedy.of("coefficients.e", "auto"),))

    def _split(self, root: MappedRoot) -> Split | None:
        try:
            parts, concentrations = split_stress(root.solution, root.peak_place)
        except Refusal as refusal:
            message = f"The conformal map gives no split of its stress: {refusal}."
            self.record(note("formula_range", message, value=refusal.value, limit=refusal.limit))
            return None
        return Split(*(self._scaled(part).factor for part in astuple(parts)), *astuple(concentrations))

    def _by_formula(self, formula: Callable[[Tooth, Load], float], name: str) -> FormulaResult | None:
        try:
            return self._scaled(formula(self._tooth, self._load)) if self._in_scope else None
        except Refusal as refusal:
            self.record(_refused("formula_range", f"{name} gives", refusal, chosen=False))
            return None

    def _scaled(self, stress: float) -> FormulaResult:
        stress *= self._gear.helix_factor
        return FormulaResult(stress * self._normal_module, self._gear.in_megapascals(stress))


def _refused(code: str, subject: str, refusal: Refusal, chosen: bool) -> Finding:
    tell = warning if chosen else note
    return tell(code, f"{subject} no stress: {refusal}.", value=refusal.value, limit=refusal.limit)
