"""The standard gears that fit the readings of a caliper, on an external spur gear."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.findings import fault, warning
from zaceplenie.identify.result import Candidate, Identification, NextReading
from zaceplenie.identify.standards import RARE_ANGLES, SHIFTS, SIZES, USUAL_ANGLES, ranked

_CALIPER = 0.02
"""In mm. Candidates whose misses differ by less fit equally well."""
_POOR_FIT = 0.05
"""In modules, beyond the caliper's own error."""
_DEDENDA = 1.25, 1.157
"""In modules: that of ISO 53, and that of the older full-depth inch teeth."""
_SHIFT_GRID = np.arange(1000 * SHIFTS[0], 1000 * SHIFTS[1] + 1) / 1000
_PRESSURE_ANGLES = np.linspace(0, 1.3, 20_001)
_INVOLUTES = np.tan(_PRESSURE_ANGLES) - _PRESSURE_ANGLES
_USUAL_PIN = 1.728
"""In modules."""


@frozen
class Readings:
    """What was measured, in mm."""

    teeth: int
    tip_diameter: float
    root_diameter: float | None = None
    spans: tuple[tuple[int, float], ...] = ()
    """The teeth between the jaws, and the span."""
    over_pins: tuple[tuple[float, float], ...] = ()
    """The diameter of two pins, and the size over them."""


class _Sizes(NamedTuple):
    """The closed forms of ISO 21771 for a gear at each of several shifts."""

    teeth: int
    module: float
    angle: float
    shift: Floats

    def diameter(self, height: float) -> Floats:
        return np.asarray(self.module * (self.teeth + 2 * (height + self.shift)))

    @property
    def base_diameter(self) -> float:
        return self.module * self.teeth * math.cos(self.angle)

    def span(self, count: int) -> Floats:
        half_angle = (math.pi / 2 + 2 * self.shift * math.tan(self.angle)) / self.teeth
        span: Floats = self.base_diameter * (
            half_angle + math.tan(self.angle) - self.angle + (count - 1) * math.pi / self.teeth
        )
        return span

    def over_pins(self, pin: float) -> Floats:
        angle = np.interp((self.span(0) + pin) / self.base_diameter, _INVOLUTES, _PRESSURE_ANGLES)
        size: Floats = self.base_diameter / np.cos(angle) * math.cos(self.teeth % 2 * math.pi / 2 / self.teeth) + pin
        return size

    def jaws_touch(self, count: int) -> bool:
        """Whether the jaws of a span rest well within the flanks."""
        contact = np.hypot(self.base_diameter, self.span(count))
        return bool(np.all((self.diameter(-0.7) < contact) & (contact < self.diameter(0.8))))


def from_readings(readings: Readings) -> Identification:
    """The standard sizes that fit best, each with the shift that misses the readings least.

    The addendum is taken as one module, so a shortened tip shows as a miss, and so does backlash.

    >>> from_readings(Readings(20, 34.925)).candidates[0].diametral_pitch
    16
    """
    _check(readings)
    fits = list(_fits(readings))
    if not fits:
        module = readings.tip_diameter / (readings.teeth + 2)
        message = f"No standard size is near the module of {module:.3g} mm that the tips give. Check the unit."
        raise fault("no_standard_size", message, "--tip-diameter", value=module)
    least = min(each.deviation for each in fits)
    candidates = ranked((each, each.deviation <= least + _CALIPER) for each in fits)
    limit = _CALIPER + _POOR_FIT * candidates[0].module
    message = (
        f"The best standard size misses a reading by {least:.2g} mm. Check the readings and the count of teeth; "
        "or the gear is helical, has stub teeth, or is of no standard size."
    )
    return Identification(
        teeth=readings.teeth,
        tip_diameter=readings.tip_diameter,
        root_diameter=readings.root_diameter,
        candidates=candidates,
        next_reading=_next_reading(readings, candidates[:2]) if len(candidates) > 1 else None,
        findings=(warning("no_standard_size", message, value=least, limit=limit),) if least > limit else (),
    )


def _check(readings: Readings) -> None:
    tip, root = readings.tip_diameter, readings.root_diameter
    if root is not None and root >= tip:
        raise fault("conflict", f"The root diameter must be less than the tips', {tip:g} mm.", "--root-diameter")
    for count, span in readings.spans:
        if not 0 < count <= readings.teeth / 2 + 1 or span >= tip:
            usual = round(readings.teeth / 9 + 0.5)
            message = f"Jaws cannot span {span:g} mm over {count} teeth of this gear. Measure over {max(usual, 2)}."
            raise fault("conflict", message, "--span")
    for pin, size in readings.over_pins:
        if size <= 2 * pin:
            message = f"Two pins of {pin:g} mm are wider than {size:g} mm. Give the pin first, then the size."
            raise fault("conflict", message, "--over-pins")


def _fits(readings: Readings) -> Iterator[Candidate]:
    # Diameters say nothing of the pressure angle, so they would only repeat each size for each rare one.
    angles = USUAL_ANGLES + RARE_ANGLES * bool(readings.spans or readings.over_pins)
    for module, pitch in SIZES.items():
        if not SHIFTS[0] <= (readings.tip_diameter / module - readings.teeth) / 2 - 1 <= SHIFTS[1]:
            continue
        for angle in angles:
            miss = _misses(readings, _Sizes(readings.teeth, module, math.radians(angle), _SHIFT_GRID))
            best, unshifted = int(miss.argmin()), int(np.abs(_SHIFT_GRID).argmin())
            best = unshifted if miss[unshifted] <= miss[best] + _CALIPER else best
            yield Candidate(module, pitch, angle, float(_SHIFT_GRID[best]), round(float(miss[best]), 6))


def _misses(readings: Readings, sizes: _Sizes) -> Floats:
    misses = [sizes.diameter(1) - readings.tip_diameter]
    misses += [sizes.span(count) - span for count, span in readings.spans]
    misses += [sizes.over_pins(pin) - size for pin, size in readings.over_pins]
    if root := readings.root_diameter:
        dedenda = _DEDENDA if SIZES[sizes.module] else _DEDENDA[:1]
        misses.append(np.abs([sizes.diameter(-each) - root for each in dedenda]).min(axis=0))
    greatest: Floats = np.abs(misses).max(axis=0)
    return greatest


def _next_reading(readings: Readings, best: tuple[Candidate, ...]) -> NextReading | None:
    """Of the readings not yet taken, that in which two candidates differ most; None if no caliper would show it."""
    one, other = gears = [
        _Sizes(readings.teeth, each.module, math.radians(each.pressure_angle), np.array(each.shift)) for each in best
    ]

    def reading(option: str, over: float | None, first: Floats, second: Floats) -> NextReading:
        return NextReading(option, over, (round(float(first), 3), round(float(second), 3)))

    counts = (count for count in range(1, readings.teeth // 2 + 1) if count not in dict(readings.spans))
    options = [
        reading("--span", count, one.span(count), other.span(count))
        for count in counts
        if all(gear.jaws_touch(count) for gear in gears)
    ]
    if readings.root_diameter is None:
        options.append(reading("--root-diameter", None, one.diameter(-_DEDENDA[0]), other.diameter(-_DEDENDA[0])))

    def apart(each: NextReading) -> float:
        # The depth varies from maker to maker, and a root circle is hard to measure.
        doubt = 2 * (_DEDENDA[0] - _DEDENDA[1]) * one.module if each.over is None else 0.0
        return abs(each.expected[0] - each.expected[1]) - doubt

    pin = float(f"{_USUAL_PIN * one.module:.2g}")
    if pin not in dict(readings.over_pins) and all(gear.over_pins(pin) > gear.diameter(1) for gear in gears):
        options.append(reading("--over-pins", pin, one.over_pins(pin), other.over_pins(pin)))
    return max((each for each in options if apart(each) > _CALIPER), key=apart, default=None)
