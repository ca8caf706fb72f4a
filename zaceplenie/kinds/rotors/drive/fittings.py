"""The parts round a cycloid drive's discs: the housing, the output plate and the eccentrics."""

import cmath
import math
from collections.abc import Iterator

from primitives import Profile
from primitives.measures import radial_range
from zaceplenie.findings import within
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.trials import Proposal, proposals
from zaceplenie.kinds.rotors.drive.holes import round_holes
from zaceplenie.kinds.rotors.limits import refusal
from zaceplenie.kinds.rotors.spec import CycloidDriveSpec, Eccentric, Housing, OutputPins
from zaceplenie.mechanisms.pin_ring import PinRing
from zaceplenie.results.parts import Part

_PLATE_MARGIN = 3
"""By default the output plate is so many pin diameters larger than their circle."""


def housing_part(spec: CycloidDriveSpec, housing: Housing, disc: Profile) -> Part:
    """The ring that holds the pins, or has them as part of itself. It is as wide as all the discs."""
    circle, pin = spec.pin_circle_diameter, spec.pin_diameter
    bore = housing.inner_diameter or circle
    least, most = max(2 * (radial_range(disc)[1] + spec.eccentricity), circle - pin), circle + pin

    def outside(inner: float) -> float:
        return inner if housing.integral_pins else most

    def bores() -> Iterator[Proposal]:
        for share in (0.1, 0.5):
            inner = rounded_up(least + share * (most - least), 2)
            yield Proposal(f"use `inner_diameter: {inner:g}`", {"housing.inner_diameter": inner})
            outer = rounded_up(outside(inner) + pin, 1)
            words = f"use `inner_diameter: {inner:g}` and `outer_diameter: {outer:g}`"
            yield Proposal(words, {"housing.inner_diameter": inner, "housing.outer_diameter": outer})
        yield Proposal("leave `housing` out, as the disc reaches past the pins", {"housing": None})

    if not least < bore < most:
        cause = f"the disc strikes a bore below {least:.6g} mm" if bore <= least else "the bore misses the pins"
        limit = least if bore <= least else most
        raise refusal(spec, "housing_does_not_fit", cause, "housing.inner_diameter", bores(), bore, limit)
    if housing.outer_diameter <= (widest := outside(bore)):
        path, what = "housing.outer_diameter", "the bore breaks" if housing.integral_pins else "the pins' seats break"
        larger = proposals("use {:g}", path, [rounded_up(widest + pin, 1)])
        cause = f"{what} through the outside, up to {widest:.6g} mm"
        raise refusal(spec, "housing_does_not_fit", cause, path, larger, housing.outer_diameter, widest)
    opening = PinRing(spec.pins, circle / 2, pin / 2, spec.eccentricity).housing(bore / 2, housing.integral_pins)
    return Part(opening, rim=Profile.circle(housing.outer_diameter / 2), face_width=spec.stack_width)


def plate_part(spec: CycloidDriveSpec, pins: OutputPins) -> Part:
    """The disc that carries the output pins, in holes of their own diameter."""
    plate, least = spec.output_plate, pins.circle_diameter + pins.diameter
    diameter = plate.diameter or pins.circle_diameter + _PLATE_MARGIN * pins.diameter
    if diameter <= least:
        larger = proposals("use {:g}", "output_plate.diameter", [rounded_up(least + pins.diameter, 1)])
        cause = f"the output pins reach {least:g} mm, and break through the plate's edge"
        raise refusal(spec, "holes_do_not_fit", cause, "output_plate.diameter", larger, diameter, least)
    with within("output_plate"):
        inside = Profile.circle(abs(pins.circle_diameter - pins.diameter) / 2) if plate.bore_diameter else None
        bore = bore_holes(plate, inside or Profile.circle(diameter / 2))
    return Part(Profile.circle(diameter / 2), bore + round_holes(pins, pins.diameter), face_width=spec.face_width)


def eccentric_parts(spec: CycloidDriveSpec, eccentric: Eccentric) -> list[Part]:
    """One for each disc, each as it sits on the shaft, whose axis is the origin."""
    diameter, parts = eccentric.diameter or spec.bore_diameter, []
    assert diameter
    for index in range(spec.discs):
        outline = Profile.circle(diameter / 2, cmath.rect(spec.eccentricity, math.tau * index / spec.discs))
        with within("eccentric"):
            parts.append(Part(outline, bore_holes(eccentric, outline), face_width=spec.face_width))
    return parts
