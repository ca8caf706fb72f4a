"""The limits of a ring of pins. `size_key` is the key under which a kind gives the diameter of a pin or lobe."""

from attrs import frozen

from primitives import Profile
from primitives.measures import radial_range
from zaceplenie.findings import Finding, Remedy, fault, warning
from zaceplenie.findings.finding import Particulars
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.mechanisms.pin_ring import PinRing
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
    diameter, room = 2 * (ring.pin_radius - clearance), ring.spacing
    if diameter > room:
        works = rounded_down(min(room, 2 * ring.largest_pin_radius or room), 3)
        message = f"neighbours overlap above a diameter of {room:.5g} mm; use {works:g}"
        remedies = (Remedy.of(size_key, works),)
        raise fault("pins_overlap", message, size_key, value=diameter, limit=room, remedies=remedies)
    if ring.eccentricity + ring.pin_radius >= 0.999 * ring.radius:
        if not ring.largest_eccentricity:
            remedies = (Remedy.of("clearance", float(small := f"{ring.radius / 500:.1g}")),)
            raise fault("cut_away", f"the clearance leaves no part; use {small}", "clearance", remedies=remedies)
        works = rounded_down(ring.largest_eccentricity)
        message = f"the pins sweep over the centre and leave no part; use {works:g}"
        raise fault("cut_away", message, "eccentricity", **eccentricity_advice(ring, ring.largest_eccentricity, works))


def check_depth(ring: PinRing) -> None:
    """Raise unless the lobes are deep enough to cut a mate: shallow ones touch it everywhere, to within rounding."""
    least = _SHALLOWEST * ring.radius / ring.count
    if ring.eccentricity < least:
        works = rounded_up(1.1 * least)
        message = f"the lobes are too shallow to leave a mate; use {works:g} or more"
        raise fault("lobes_too_small", message, "eccentricity", **eccentricity_advice(ring, least, works))


def eccentricity_advice(ring: PinRing, limit: float, works: float) -> Particulars:
    """The numbers of a finding that judges the ring's eccentricity against a `limit`, and advises one that `works`."""
    return Particulars(value=ring.eccentricity, limit=limit, remedies=(Remedy.of("eccentricity", works),) * (works > 0))


def largest_pin_diameter(ring: PinRing, clearance: float) -> float:
    """The diameter in mm above which the pins undercut the lobes, or overlap each other."""
    return max(0.0, min(ring.spacing, 2 * (ring.largest_pin_radius - clearance)))


def pin_limits(ring: PinRing, clearance: float, size_key: str) -> tuple[PinLimits, list[Finding]]:
    """The limits, and a warning if they are passed."""
    diameter = largest_pin_diameter(ring, clearance)
    limits = PinLimits(ring.pin_radius > ring.largest_pin_radius, ring.largest_eccentricity, diameter)
    if not limits.undercut:
        return limits, []
    works = rounded_down(limits.largest_eccentricity)
    message = f"the lobes are undercut and lose contact there; lower the eccentricity to {works:g} mm"
    numbers = eccentricity_advice(ring, limits.largest_eccentricity, works)
    if diameter:
        message += f", or `{size_key}` to {rounded_down(diameter):g} mm"
        numbers["remedies"] += (Remedy.of(size_key, rounded_down(diameter)),)
    return limits, [warning("undercut", message, "eccentricity", **numbers)]


def rim_round(opening: Profile, diameter: float | None) -> Profile | None:
    """The round outside of a hollow part, if it has a `diameter`. Raises if the opening breaks through."""
    if diameter is None:
        return None
    widest = 2 * radial_range(opening)[1]
    if diameter <= widest:
        remedies = (Remedy.of("outer_diameter", works := rounded_up(1.2 * widest, 1)),)
        message = f"the opening is {widest:.6g} mm across and breaks through; use {works:g}"
        raise fault("rim_too_thin", message, "outer_diameter", value=diameter, limit=widest, remedies=remedies)
    return Profile.circle(diameter / 2)
