"""`kind: form`."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property

from attrs import evolve

from primitives.measures import area
from zaceplenie.findings import Finding, Remedy, note, warning
from zaceplenie.gears.gauges import reference_thickness
from zaceplenie.gears.gear import Gear
from zaceplenie.kinds.form.making import gear_of, usual_spline_teeth
from zaceplenie.kinds.form.spec import FormSpec
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.sizes import Geometry, Measured
from zaceplenie.results.analysis import Analysis, result
from zaceplenie.results.cutting import Generated, Generation
from zaceplenie.results.parts import Part

_APPROXIMATE = {
    "pulley-gt2": "The maker of GT2 does not publish the groove. The belt's own tooth stands for it, with no play "
    "but your `clearance`. Try a sample with the belt.",
    "novikov": "The rack's radii have not been checked against GOST 15023-76, which also has other radii for modules "
    "above 3.15 mm. Compare them with your hob's.",
}
_UNDER_THE_TIPS = 0.03
"""Modules of diameter. A fillet that reaches less far under a hub's tips meets them by less than 0.001 modules."""


class FormGeometry(Analysis["FormAnalysis"]):
    """The sizes of a standard part, measured on its outline. A hub's tip is its smaller diameter."""

    @cached_property
    def _sizes(self) -> Geometry:
        gear = self.spec.as_gear
        return self.adopt(Geometry(Measured(gear.gear, gear.spec.measure)))

    @property
    def _is_spline(self) -> bool:
        return self.spec.spec.form == "spline"

    @result("Teeth")
    def teeth(self) -> int:
        return self._sizes.teeth

    @result("Pitch diameter over teeth", "mm")
    def module(self) -> float:
        return self._sizes.module

    @result("Pitch diameter", "mm")
    def pitch_diameter(self) -> float:
        return self._sizes.reference_diameter

    @result("Tip diameter", "mm")
    def tip_diameter(self) -> float:
        return self._sizes.tip_diameter

    @result("Root diameter", "mm")
    def root_diameter(self) -> float:
        return self._sizes.root_diameter

    @result("Tooth thickness on the pitch circle", "mm")
    def tooth_thickness(self) -> float | None:
        return reference_thickness(self.spec.as_gear.gear)

    @result("Tip thickness", "mm")
    def tip_thickness(self) -> float:
        return self._sizes.tip_thickness

    @result("Area within the outline", "mm²")
    def area(self) -> float:
        return abs(area(self.spec.as_gear.gear.ring.outline))

    @result("Form diameter", "mm")
    def form_diameter(self) -> float | None:
        return self._sizes.form_diameter if self._is_spline else None

    @result("Pin diameter", "mm")
    def pin_diameter(self) -> float | None:
        return self._sizes.pin_diameter if self._is_spline else None

    @result("Size over pins (hub: between)", "mm")
    def over_pins(self) -> float | None:
        return self._sizes.over_pins if self._is_spline else None

    def check(self) -> None:
        """Try the pins that the user asked for."""
        self._sizes.check()


class FormAnalysis(Generated, Analysis[FormSpec]):
    """A standard part: its outline and its sizes."""

    @cached_property
    def as_gear(self) -> GearAnalysis:
        """The gear that the form's file makes at these sizes."""
        gear = gear_of(self.spec)
        self.record(*self._remarks(), *self._root_remarks(gear.gear))
        return gear

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        return {"part": evolve(self.as_gear.part, circles=(("pitch", self.geometry.pitch_diameter),))}

    @property
    def generation(self) -> Generation | None:
        return self.as_gear.generation

    def check(self) -> None:
        _ = self.parts
        self.geometry.check()

    @result("Sizes")
    def geometry(self) -> FormGeometry:
        return FormGeometry(self)

    @result("Displacement in a turn of two rotors", "cm³")
    def displacement(self) -> float | None:
        if self.spec.form != "roots" or self.spec.face_width is None:
            return None
        tight = (FormAnalysis(evolve(self.spec, clearance=0.0)) if self.spec.clearance else self).geometry
        return 2 * (math.pi * tight.tip_diameter**2 / 4 - tight.area) * self.spec.face_width / 1000

    def _remarks(self) -> Iterator[Finding]:
        spec = self.spec
        if unknown := _APPROXIMATE.get(spec.sizes.file):
            yield note("approximate_form", unknown, "belt" if spec.belt else "form")
        if (usual := usual_spline_teeth(spec)) and spec.count not in usual:
            teeth = min(usual, key=lambda each: abs(each - spec.count))
            message = f"DIN 5480 as a rule shifts by -0.05 to 0.45 modules, which here takes {teeth} teeth."
            remedies = () if list(evolve(spec, teeth=teeth).faults()) else (Remedy.of("teeth", teeth),)
            yield warning("unusual_spline", f"{message} Check the three sizes.", "teeth", remedies=remedies)

    def _root_remarks(self, gear: Gear) -> Iterator[Finding]:
        spec, module = self.spec, gear.design.normal_module
        if spec.nominal_diameter and not spec.internal:
            form, tips = gear.flanks["right"].form_diameter, spec.nominal_diameter - 2 * module
            if form > tips + _UNDER_THE_TIPS * module:
                cause = f"The involute begins at a diameter of {form:.5g} mm, and the hub's tips stand at {tips:.5g} mm"
                message = f"{cause}. They meet the fillets unless they are chamfered, or there is `backlash`."
                yield note("unusual_spline", message, "teeth", value=form, limit=tips)
