"""The `geometry` of a gear's result."""

import math
from functools import cached_property
from typing import NamedTuple

from zaceplenie.findings import Finding, Remedy, note, warning
from zaceplenie.gears import gauges
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.least_teeth import least_teeth
from zaceplenie.kinds.gear.spec import MeasureSpec
from zaceplenie.results.analysis import Analysis, result


class Measured(NamedTuple):
    """A gear, and how it is to be measured."""

    gear: Gear
    measure: MeasureSpec
    helix_width: float | None = None
    extremes: tuple[Gear, ...] = ()
    """The gear at both ends of its allowance, which the same span and the same pins must measure."""


class Geometry(Analysis[Measured]):
    """The sizes of a gear. Where its flanks differ, a size is the right flank's unless it says otherwise."""

    @property
    def _gear(self) -> Gear:
        return self.spec.gear

    @result("Teeth")
    def teeth(self) -> int:
        return self._gear.design.teeth

    @result("Module", "mm")
    def module(self) -> float:
        return self._gear.design.normal_module

    @result("Pressure angle", "deg")
    def pressure_angle(self) -> float:
        return round(math.degrees(self._gear.design.normal_pressure_angles[0]), 10)

    @result("Helix angle", "deg")
    def helix_angle(self) -> float:
        return round(math.degrees(self._gear.design.helix_angle), 10)

    @result("Hand")
    def hand(self) -> str | None:
        return self._gear.design.hand if self.helix_angle else None

    @result("Transverse module", "mm")
    def transverse_module(self) -> float:
        return self._gear.design.transverse_module

    @result("Transverse pressure angle", "deg")
    def transverse_pressure_angle(self) -> float:
        return round(math.degrees(self._gear.design.transverse_pressure_angles[0]), 10)

    @result("Base helix angle", "deg")
    def base_helix_angle(self) -> float:
        return math.degrees(self._gear.design.base_helix_angle)

    @result("Lead", "mm")
    def lead(self) -> float | None:
        return self._gear.design.lead

    @result("Axial pitch", "mm")
    def axial_pitch(self) -> float | None:
        return self.lead and self.lead / self.teeth

    @result("Virtual number of teeth")
    def virtual_teeth(self) -> float:
        return self._gear.design.virtual_teeth

    @result("Generating shift", "module")
    def generating_shift(self) -> float:
        return self._gear.design.generating_shift

    @result("Reference diameter", "mm")
    def reference_diameter(self) -> float:
        return self._gear.design.reference_diameter

    @result("Base diameter", "mm")
    def base_diameter(self) -> float:
        return self._gear.design.base_diameters[0]

    @result("Tip diameter", "mm")
    def tip_diameter(self) -> float:
        return self._gear.tip_diameter

    @result("Root diameter", "mm")
    def root_diameter(self) -> float:
        return self._gear.root_diameter

    @result("Form diameter", "mm")
    def form_diameter(self) -> float | None:
        """Where the working flank begins; of unequal flanks, the one nearer the tip."""
        flanks = self._gear.flanks.values()
        if len(flanks) < 2:
            self.record(note("no_flank", "the tool's tip has cut away the whole flank, so it has no form diameter"))
            return None
        return max((flank.form_diameter for flank in flanks), key=lambda each: self._gear.design.sign * each)

    @result("Tip form diameter", "mm")
    def tip_form_diameter(self) -> float | None:
        """Where the working flank ends; of unequal flanks, the one nearer the root."""
        ends = [flank.tip_form_diameter for flank in self._gear.flanks.values()]
        return min(ends, key=lambda each: self._gear.design.sign * each) if len(ends) == 2 else None

    @result("Tooth thickness on the reference circle", "mm")
    def tooth_thickness(self) -> float | None:
        thickness = gauges.reference_thickness(self._gear)
        if thickness is None:
            self.record(note("not_measurable", "the reference circle does not pass through the teeth"))
        return thickness

    @result("Transverse tooth thickness", "mm")
    def transverse_tooth_thickness(self) -> float | None:
        return self.tooth_thickness and self.tooth_thickness / self._gear.design.helix_cosine

    @result("Tip thickness", "mm")
    def tip_thickness(self) -> float:
        return self._gear.tip_thickness

    @result("Undercut")
    def undercut(self) -> bool:
        return self._gear.undercut

    @result("Least teeth without undercut")
    def least_teeth(self) -> float | None:
        return least_teeth(self._gear.design)

    @result("Teeth in the span")
    def span_teeth(self) -> int | None:
        asked, ranges = self.spec.measure.span_teeth, [gauges.span_range(each) for each in self._gears]
        possible = range(max(each.start for each in ranges), min(each.stop for each in ranges))
        best = gauges.best_span_count(self._gear, possible)
        if best is None:
            why = "parallel jaws miss the working flanks" if self._gear.ring.symmetric else "the flanks differ"
            why = "flat jaws do not fit a helical ring" if self.helix_angle and self._gear.design.internal else why
            self.record(_unmeasured(f"{why}, so there is no span", "span_teeth", asked))
            return None
        count, width = asked or best, self.spec.helix_width or math.inf
        if count not in possible:
            cause = f"over {count} teeth the jaws miss the working flanks"
        elif (needed := self._span_width(count)) >= width:
            cause = f"over {count} teeth the jaws touch {needed:.4g} mm apart, and the helix is {width:g} mm wide"
        else:
            return count
        works = next((each for each in range(best, possible.start - 1, -1) if self._span_width(each) < width), None)
        advice = f"use {works}" if works else "measure over balls"
        self.record(_unmeasured(f"{cause}; {advice}", "span_teeth", asked, works))
        return None

    @result("Span", "mm")
    def span(self) -> float | None:
        return self.span_teeth and gauges.span(self._gear, self.span_teeth)

    @result("Pin diameter", "mm")
    def pin_diameter(self) -> float | None:
        return self._pins and self._pins.diameter

    @result("Size over pins (ring: between)", "mm")
    def over_pins(self) -> float | None:
        return self._pins and self._pins.size

    def check(self) -> None:
        """Try the measurements that the user asked for."""
        if self.spec.measure.span_teeth is not None:
            _ = self.span_teeth
        if self.spec.measure.pin_diameter is not None:
            _ = self._pins

    @property
    def _gears(self) -> tuple[Gear, ...]:
        return self._gear, *self.spec.extremes

    def _span_width(self, count: int) -> float:
        return max(gauges.jaws(each, count).width for each in self._gears) if self.helix_angle else 0.0

    @cached_property
    def _pins(self) -> gauges.Pins | None:
        asked, gear, extremes = self.spec.measure.pin_diameter, self._gear, self.spec.extremes
        found = gauges.usual_pins(gear, extremes) if asked is None else gauges.shared_pins(gear, asked, extremes)
        if found is not None and found.proud:
            return found
        best = gauges.best_pins(gear, 0.0, extremes)
        works = best.diameter if best and best.proud else None
        advice = f"; use {works:g} mm" if works else ""
        if found is None:
            which = "no pin rests" if asked is None else f"a pin of {asked:g} mm does not rest"
            where = "both working flanks" + " at both ends of the allowance" * bool(extremes)
            self.record(_unmeasured(f"{which} on {where}{advice}", "pin_diameter", asked, works))
        else:
            message = f"pins of {found.diameter:g} mm lie below the tips, out of a micrometer's reach{advice}"
            self.record(_unmeasured(message, "pin_diameter", None, works))
        return found


def _unmeasured(message: str, name: str, asked: float | None, works: float | None = None) -> Finding:
    remedies = (Remedy.of(f"measure.{name}", works),) if works else ()
    return (note if asked is None else warning)("not_measurable", message, f"measure.{name}", remedies=remedies)
