"""What a ring of pins can do, told in the keys of whichever kind uses it."""

from __future__ import annotations

import math

from attrs import frozen

from primitives import Profile
from primitives.measures import radial_range
from zaceplenie.findings import Finding, fault, warning
from zaceplenie.gears.rounding import rounded_down, rounded_up
from zaceplenie.mechanisms.trochoid import PinRing
from zaceplenie.results.analysis import figure

_SHALLOWEST = 0.02
"""The least pitch radius of the ring, as a share of its pins' circle."""


@frozen
class PinLimits:
    """How far the design is from undercut. Each limit holds with the other values as they are."""

    undercut: bool = figure("Undercut")
    largest_eccentricity: float = figure("Largest eccentricity", "mm")
    largest_pin_diameter: float = figure("Largest diameter of a pin or lobe", "mm")


def check_fit(ring: PinRing, clearance: float, size_key: str) -> None:
    """Raise unless the pins, which include the `clearance`, stand apart and leave something between them."""
    room = 2 * ring.radius * math.sin(math.pi / ring.count)
    if 2 * (ring.pin_radius - clearance) > room:
        works = rounded_down(min(room, 2 * ring.largest_pin_radius or room), 3)
        raise fault("pins_overlap", f"neighbours overlap above a diameter of {room:.5g} mm; use {works:g}", size_key)
    if ring.eccentricity + ring.pin_radius >= 0.999 * ring.radius:
        if not ring.largest_eccentricity:
            raise fault("cut_away", f"the clearance leaves no part; use {ring.radius / 500:.1g}", "clearance")
        works = rounded_down(ring.largest_eccentricity)
        raise fault("cut_away", f"the pins sweep over the centre and leave no part; use {works:g}", "eccentricity")


def check_depth(ring: PinRing) -> None:
    """Raise unless the lobes are deep enough to cut a mate: shallow ones touch it everywhere, to within rounding."""
    least = _SHALLOWEST * ring.radius / ring.count
    if ring.eccentricity < least:
        message = f"the lobes are too shallow to leave a mate; use {rounded_up(1.1 * least):g} or more"
        raise fault("lobes_too_small", message, "eccentricity")


def pin_limits(ring: PinRing, clearance: float, size_key: str) -> tuple[PinLimits, list[Finding]]:
    """The limits, and a warning if they are passed."""
    room = 2 * ring.radius * math.sin(math.pi / ring.count)
    diameter = max(0.0, min(room, 2 * (ring.largest_pin_radius - clearance)))
    limits = PinLimits(ring.pin_radius > ring.largest_pin_radius, ring.largest_eccentricity, diameter)
    if not limits.undercut:
        return limits, []
    cure = f"lower the eccentricity to {rounded_down(limits.largest_eccentricity):g} mm"
    cure += f", or `{size_key}` to {rounded_down(diameter):g} mm" if diameter else ""
    return limits, [warning("undercut", f"the lobes are undercut and lose contact there; {cure}", "eccentricity")]


def rim_round(opening: Profile, diameter: float | None) -> Profile | None:
    """The outside of a hollow part."""
    if diameter is None:
        return None
    widest = 2 * radial_range(opening)[1]
    if diameter <= widest:
        message = f"the opening is {widest:.6g} mm across and breaks through; use {rounded_up(1.2 * widest, 1):g}"
        raise fault("rim_too_thin", message, "outer_diameter")
    return Profile.circle(diameter / 2)
