"""The limits of a ring of pins. `size_key` is the key under which a kind gives the diameter of a pin or lobe."""

from collections.abc import Iterable, Iterator
from itertools import chain, tee

from attrs import evolve, frozen

from primitives import Profile
from primitives.measures import radial_range
from zaceplenie.findings import Finding, Remedy, SpecError, fault, warning
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.kinds.common.trials import Proposal, first_step, proposals, tried
from zaceplenie.mechanisms.pin_ring import PinRing
from zaceplenie.results.analysis import figure
from zaceplenie.spec.fields import Spec

_USUAL_SHORTENING = 0.6
"""The ring's pitch radius over that of its pins' circle, in a design that is advised afresh."""
_SHALLOWEST = 0.02
"""The least pitch radius of the ring, as a share of its pins' circle."""


@frozen
class PinLimits:
    """How far the design is from undercut. Each limit holds with the other values as they are."""

    undercut: bool = figure("Undercut")
    largest_eccentricity: float = figure("Largest eccentricity", "mm")
    largest_pin_diameter: float = figure("Largest diameter of a pin or lobe", "mm")


def check_fit(spec: Spec, ring: PinRing, clearance: float, size_key: str) -> None:
    """Raise unless the pins, which include the `clearance`, stand apart and leave something between them."""
    diameter, room = 2 * (ring.pin_radius - clearance), ring.spacing
    if diameter > room:
        smaller = proposals("use {:g}", size_key, below(largest_pin_diameter(ring, clearance) or room, 3))
        cause = f"neighbours overlap above a diameter of {room:.5g} mm"
        raise refusal(spec, "pins_overlap", cause, size_key, chain(smaller, afresh(ring, size_key)), diameter, room)
    if ring.eccentricity + ring.pin_radius >= 0.999 * ring.radius:
        if not (largest := ring.largest_eccentricity):
            small = proposals("use {:g}", "clearance", [float(f"{ring.radius / 500:.1g}")] if clearance else [])
            cause, path = ("the clearance", "clearance") if clearance else ("this diameter", size_key)
            raise refusal(spec, "cut_away", f"{cause} leaves no part", path, chain(small, afresh(ring, size_key)))
        lower = chain(proposals("use {:g}", "eccentricity", below(largest)), afresh(ring, size_key))
        cause = "the pins sweep over the centre and leave no part"
        raise refusal(spec, "cut_away", cause, "eccentricity", lower, ring.eccentricity, largest)


def check_depth(spec: Spec, ring: PinRing) -> None:
    """Raise unless the lobes are deep enough to cut a mate: shallow ones touch it everywhere, to within rounding."""
    least = _SHALLOWEST * ring.radius / ring.count
    if ring.eccentricity < least:
        deeper = proposals("use {:g} or more", "eccentricity", [rounded_up(1.1 * least)])
        cause = "the lobes are too shallow to leave a mate"
        raise refusal(spec, "lobes_too_small", cause, "eccentricity", deeper, ring.eccentricity, least)


def refusal(
    spec: Spec,
    code: str,
    cause: str,
    path: str,
    way: Iterable[Proposal],
    value: float | None = None,
    limit: float | None = None,
) -> SpecError:
    """The error with the first of some proposals that works, or else with one that leaves only other errors."""
    way, again = tee(way)
    words, remedies = tried(spec, code, way, otherwise="")
    if not remedies:
        words = f"{first_step(spec, code, again) or 'use another value'}, and then mend what else is found"
    return fault(code, f"{cause}; {words}", path, value=value, limit=limit, remedies=remedies)


def below(limit: float, decimals: int = 4) -> list[float]:
    """Values to try, from a greatest one down."""
    return [rounded_down(share * limit, decimals) for share in (1, 0.9, 0.7, 0.5)]


def afresh(ring: PinRing, size_key: str) -> Iterator[Proposal]:
    """Usual proportions for this circle of pins, for a design that no one value mends."""
    eccentricity = float(f"{_USUAL_SHORTENING * ring.radius / ring.count:.2g}")
    size = float(f"{min(ring.spacing / 2, 1.6 * evolve(ring, eccentricity=eccentricity).largest_pin_radius):.2g}")
    words = f"use `eccentricity: {eccentricity:g}` with `{size_key}: {size:g}`"
    yield Proposal(words, {"eccentricity": eccentricity, size_key: size})


def largest_pin_diameter(ring: PinRing, clearance: float) -> float:
    """The diameter in mm above which the pins undercut the lobes, or overlap each other."""
    return max(0.0, min(ring.spacing, 2 * (ring.largest_pin_radius - clearance)))


def pin_limits(spec: Spec, ring: PinRing, clearance: float, size_key: str) -> tuple[PinLimits, list[Finding]]:
    """The limits, and a warning if they are passed."""
    diameter = largest_pin_diameter(ring, clearance)
    limits = PinLimits(ring.pin_radius > ring.largest_pin_radius, ring.largest_eccentricity, diameter)
    if not limits.undercut:
        return limits, []
    largest = limits.largest_eccentricity
    lower = proposals("lower the eccentricity to {:g} mm", "eccentricity", below(largest))
    smaller = proposals(f"lower `{size_key}` to {{:g}} mm", size_key, below(diameter))
    words, remedies = tried(spec, "undercut", lower, smaller, otherwise="")
    if not remedies:
        words, remedies = tried(spec, "undercut", afresh(ring, size_key), otherwise="use smaller lobes or pins")
    message = f"the lobes are undercut and lose contact there; {words}"
    found = warning("undercut", message, "eccentricity", value=ring.eccentricity, limit=largest, remedies=remedies)
    return limits, [found]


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
