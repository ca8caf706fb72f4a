"""The hole for a shaft: round, with a keyway, with a flat, or with both."""

import cmath
import math
from typing import NamedTuple

import numpy as np

from primitives import Arc, Curve, Line, Profile
from primitives.nearest import nearest
from zaceplenie.findings import Remedy, fault
from zaceplenie.kinds.common.bore_spec import Bored, Flat, Keyway

_FINENESS = 1e-6
"""The chord tolerance with which a keyway is checked against the outline, as a share of the outline's size."""
_LEAST_BORE = 1e-5
"""The smallest bore, as a share of the largest that fits. A smaller one vanishes in the digits of an STL."""


class _Notch(NamedTuple):
    """Lines that replace the circle from `half_angle` before `angle` to as far after it."""

    angle: float
    half_angle: float
    corners: tuple[complex, ...]
    """The ends of the lines, as they lie when the notch is on +x."""

    def lines(self) -> list[Curve]:
        points = [corner * cmath.rect(1.0, self.angle) for corner in self.corners]
        return list(map(Line, points, points[1:]))


def bore_holes(spec: Bored, outline: Profile) -> tuple[Profile, ...]:
    """The bore about the origin, if the spec has one, checked to lie inside the closed `outline`."""
    if spec.bore_diameter is None:
        for name in ("keyway", "flat"):
            if getattr(spec, name):
                raise fault("bore", f"A {name} needs a bore. Add `bore_diameter`, or leave the {name} out.", name)
        return ()
    radius, room = spec.bore_diameter / 2, -float(nearest(outline, [0j]).distance[0])
    if room <= 0:
        raise fault("bore", "The part has no material at its axis. Leave `bore_diameter` out.", "bore_diameter")
    if radius >= room:
        message = f"A bore of {2 * radius:g} mm breaks through the outline. Use less than {_below(2 * room):g} mm."
        # A keyway or a flat would have to change with the bore.
        remedies = () if spec.keyway or spec.flat else _just_under("bore_diameter", 2 * room)
        raise fault("bore", message, "bore_diameter", value=2 * radius, limit=2 * room, remedies=remedies)
    if radius < (least := _LEAST_BORE * room):
        remedies = (Remedy.of("bore_diameter", works := _below(4 * least)),)
        message = f"A bore of {2 * radius:g} mm is too small to draw. Use {works:g} mm or more."
        raise fault("bore", message, "bore_diameter", value=2 * radius, limit=2 * least, remedies=remedies)
    notches = [_keyway(spec.keyway, radius, outline)] if spec.keyway else []
    notches += [_flat(spec.flat, radius)] if spec.flat else []
    if not notches:
        return (Profile.circle(radius).reversed(),)
    curves: list[Curve] = []
    for notch, following in zip(notches, notches[1:] + notches[:1], strict=True):
        apart = (following.angle - notch.angle) % math.tau if following is not notch else math.tau
        sweep, start = apart - notch.half_angle - following.half_angle, notch.angle + notch.half_angle
        if sweep <= 0:
            opposite = (math.degrees(notches[0].angle) + 180) % 360
            message = f"The flat runs into the keyway. Try an angle of {opposite:g}."
            raise fault("bore", message, "flat.angle", remedies=(Remedy.of("flat.angle", opposite),))
        curves += [*notch.lines(), Arc.about(0j, radius, start, start + sweep)]
    return (Profile(curves),)


def _keyway(keyway: Keyway, radius: float, outline: Profile) -> _Notch:
    half_width, angle = keyway.width / 2, math.radians(keyway.angle)
    if half_width >= radius:
        message = f"The keyway must be narrower than the bore of {2 * radius:g} mm; {radius / 2:.3g} mm is usual."
        remedies = (Remedy.of("keyway.width", float(f"{radius / 2:.3g}")),)
        raise fault("bore", message, "keyway.width", value=keyway.width, limit=2 * radius, remedies=remedies)
    mouth, bottom = math.sqrt(radius**2 - half_width**2), radius + keyway.depth
    limit = _reach(outline, angle, half_width)
    if bottom >= limit:
        deepest = max(limit - radius, 1e-9)
        message = f"The keyway breaks through the outline. Use a depth of less than {_below(deepest):g} mm."
        shallower = _just_under("keyway.depth", deepest) if limit > radius else ()
        raise fault("bore", message, "keyway.depth", value=keyway.depth, limit=deepest, remedies=shallower)
    side = half_width * 1j
    return _Notch(angle, math.asin(half_width / radius), (mouth - side, bottom - side, bottom + side, mouth + side))


def _reach(outline: Profile, angle: float, half_width: float) -> float:
    """How far from the axis a slot can run before it meets the outline."""
    points = outline.sample(outline.size * _FINENESS).point * cmath.rect(1.0, -angle)
    hits, ahead = [points[np.abs(points.imag) <= half_width].real], np.roll(points, -1)
    for side in (-half_width, half_width):
        crossing = (points.imag > side) != (ahead.imag > side)
        start, chord = points[crossing], (ahead - points)[crossing]
        hits.append(start.real + chord.real * (side - start.imag) / chord.imag)
    along = np.concatenate(hits)
    return float(along[along > 0].min(initial=math.inf))


def _flat(flat: Flat, radius: float) -> _Notch:
    if flat.depth >= radius:
        message = f"The flat reaches the axis. Use a depth of less than {radius:g} mm."
        raise fault(
            "bore", message, "flat.depth", value=flat.depth, limit=radius, remedies=_just_under("flat.depth", radius)
        )
    half_angle = math.acos(1 - flat.depth / radius)
    ends = cmath.rect(radius, -half_angle), cmath.rect(radius, half_angle)
    return _Notch(math.radians(flat.angle), half_angle, ends)


def _just_under(path: str, limit: float) -> tuple[Remedy, ...]:
    return (Remedy.of(path, _below(0.999 * limit)),)


def _below(length: float) -> float:
    """The length rounded down to four digits."""
    step = 10.0 ** (math.floor(math.log10(length)) - 3)
    return math.floor(length / step + 1e-6) * step
