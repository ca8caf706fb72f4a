"""The output holes of a cycloid drive's discs."""

import cmath
import math
from collections.abc import Iterator, Sequence

import numpy as np

from primitives import Profile
from primitives.nearest import nearest
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.kinds.common.trials import Proposal
from zaceplenie.kinds.rotors.limits import refusal
from zaceplenie.kinds.rotors.spec import CycloidDriveSpec, OutputPins

_CIRCLES = 24
"""So many circles for the output pins are compared, to advise the roomiest."""


def centres(count: int, diameter: float, phase: float = 0.0) -> list[complex]:
    """Points spread counter-clockwise round a circle, from the angle `phase`."""
    return [cmath.rect(diameter / 2, phase + math.tau * index / count) for index in range(count)]


def round_holes(pins: OutputPins, diameter: float, phase: float = 0.0) -> tuple[Profile, ...]:
    """A hole for each output pin."""
    return tuple(
        Profile.circle(diameter / 2, each).reversed() for each in centres(pins.count, pins.circle_diameter, phase)
    )


def check_holes(
    spec: CycloidDriveSpec, pins: OutputPins, hole: float, edges: list[Profile], phases: Sequence[float]
) -> None:
    """Raise unless holes of this diameter clear each other and the `edges`, the outline first, in every disc."""

    def rooms(count: int, circle: float) -> list[float]:
        """The largest diameter of hole that each edge allows, and that which the holes allow each other."""
        places = [each for phase in phases for each in centres(count, circle, phase)]
        between = abs(places[1] - places[0]) if count > 1 else math.inf
        return [*(-2 * float(nearest(edge, places).distance.max()) for edge in edges), between]

    def thickest(count: int, circle: float) -> float:
        return min(rounded_down(0.999 * min(rooms(count, circle)) - (hole - pins.diameter), 2), pins.diameter)

    def fitting() -> Iterator[Proposal]:
        """Thinner pins where they are; or else the roomiest circle, with as many pins as will go on it."""
        if (diameter := thickest(pins.count, pins.circle_diameter)) > 0:
            yield Proposal(f"use pins of {diameter:g} mm", {"output_pins.diameter": diameter})
            return
        circles = [float(f"{each:.3g}") for each in np.linspace(0, spec.pin_circle_diameter, _CIRCLES + 1)[1:]]
        for count in sorted({pins.count, *(min(pins.count, fewer) for fewer in (12, 8, 6, 4, 3, 2, 1))}, reverse=True):
            diameter, circle = max((thickest(count, circle), circle) for circle in circles)
            if diameter > 0:
                keys = {"count": count, "circle_diameter": circle, "diameter": diameter}
                words = f"use {count} of {diameter:g} mm on a circle of {circle:g} mm"
                yield Proposal(words, {f"output_pins.{name}": value for name, value in keys.items()})
                return
        yield Proposal("leave `output_pins` out, as none fit this disc", {"output_pins": None})

    room = rooms(pins.count, pins.circle_diameter)
    if hole >= min(room):
        what = ("the outline", *["the bore"] * (len(edges) - 1), "each other")[int(np.argmin(room))]
        cause = f"output holes of {hole:g} mm break into {what}"
        raise refusal(spec, "holes_do_not_fit", cause, "output_pins", fitting(), hole, min(room))
