"""A segment's form, from whichever of its unified, natural and gear parameters were given."""

import math
from collections.abc import Iterator

from primitives import (
    Curve,
    Cycloid,
    Epicycloid,
    Hypocycloid,
    Involute,
    LogSpiral,
    MultiInvolute,
    Placement,
    gear_flank,
)
from primitives.cycloid import Roulette
from primitives.form import Form
from primitives.involute import Circle, RepeatedInvolute
from zaceplenie.findings import Finding, Remedy, SpecError, fault, note
from zaceplenie.findings.wording import listed
from zaceplenie.kinds.profile.segments import GearFlank, MultiInvoluteSegment, Natural, Unified

FAMILIES: dict[str, tuple[type[Form], tuple[str, ...]]] = {
    "arc": (Circle, ()),
    "involute": (Involute, ("base_radius",)),
    "multi_involute": (MultiInvolute, ()),
    "log_spiral": (LogSpiral, ()),
    "cycloid": (Cycloid, ("rolling_radius",)),
    "epicycloid": (Epicycloid, ("rolling_radius", "fixed_radius")),
    "hypocycloid": (Hypocycloid, ("rolling_radius", "fixed_radius")),
}
"""The form of each type of segment, and its natural parameters."""

_OTHER_WAYS: dict[type[Form], str] = {
    Circle: ", or else `center` or `to`",
    MultiInvolute: ", or else `order` and `base_radius`",
}


def agree(first: float, second: float) -> bool:
    """Whether two values for one thing differ by no more than typing them to five digits explains."""
    return math.isclose(first, second, rel_tol=1e-4, abs_tol=1e-9)


def clash(name: str, other: str, given: float, fitting: float) -> SpecError:
    """The error for a key whose value contradicts `other`."""
    advice = f"Use {fitting:.7g}, or leave" if math.isfinite(fitting) else "No value would. Leave"
    message = f"`{name}` and {other} clash: {given:.7g} does not fit. {advice} one of them out."
    remedies = (Remedy.of(name, float(fitting)),) if math.isfinite(fitting) else ()
    return fault("contradiction", message, name, value=given, remedies=remedies)


def form_of(segment: Unified, family: str, findings: list[Finding]) -> Form:
    """The form that a segment's parameters describe; what was dropped, filled in or derived goes to `findings`."""
    shape, names = FAMILIES[family]
    natural = {name: getattr(segment, name) for name in names if getattr(segment, name) is not None}
    form: Form
    if isinstance(segment, MultiInvoluteSegment) and segment.base_radius and segment.order:
        radius, convex = abs(segment.radius or 0.0), segment.radius > 0 if segment.radius else not segment.concave
        form = RepeatedInvolute.unwound(segment.base_radius, segment.order, radius, segment.growing, convex)
    elif natural and isinstance(segment, Natural):
        form = _from_natural(segment, family, natural, findings)
    elif segment.radius is None:
        others = f", or else {listed(names, 'and')}" if names else _OTHER_WAYS.get(shape, "")
        needs = "`radius`" if shape is Circle else "`radius` and `rates`"
        raise fault("missing_parameter", f"`radius` is missing. This {shape.title} needs {needs}{others}.")
    else:
        form = shape.of(segment.radius, segment.rates)
        findings += _rate_notes(form, segment.rates, form.freedom, names)
    if isinstance(segment, Natural):
        if segment.gave("concave") and segment.concave == form.convex:
            message = f"`concave` and `radius` clash: a concave radius is negative. Use a radius of {-form.radius:g}."
            raise fault("contradiction", message, "concave", remedies=(Remedy.of("radius", -form.radius),))
        if segment.gave("growing") and form.derivatives[1] * (1 if segment.growing else -1) < 0:
            message = f"`growing` and `rates` clash: a positive first rate grows. Use {-segment.rates[0]:g} for it."
            raise fault("contradiction", message, "growing", remedies=(Remedy.of("rates[0]", -segment.rates[0]),))
    return form


def flank_of(gear: GearFlank, findings: list[Finding]) -> Curve:
    """The involute that a gear's sizes describe."""
    base, form = gear.base_diameter, gear.form_diameter
    if gear.pressure_angle is not None:
        derived = gear.diameter * math.cos(math.radians(gear.pressure_angle))
        if base is not None and not agree(base, derived):
            raise clash("base_diameter", "`pressure_angle`", base, derived)
        base = derived
    if base is None:
        raise fault("missing_parameter", "The flank needs `base_diameter` or `pressure_angle`; both are missing.")
    if form is None:
        if gear.internal:
            raise fault("missing_parameter", "`form_diameter` is missing. Give one above the tip diameter.")
        findings.append(note("derived", f"Without a `form_diameter`, the flank ends on its base circle, {base:.7g}."))
    curve = gear_flank(base, gear.diameter, gear.thickness, form or base, gear.tip_diameter, gear.flank, gear.internal)
    return curve.placed(Placement.rotation(math.radians(gear.angle)))


def _from_natural(segment: Natural, family: str, natural: dict[str, float], findings: list[Finding]) -> Form:
    shape, names = FAMILIES[family]
    rates, convex = segment.rates, segment.radius > 0 if segment.radius else not segment.concave
    if len(natural) < len(names) and len(rates) < len(names):
        missing = next(name for name in names if name not in natural)
        raise fault("missing_parameter", f"`{missing}` is missing. Give it, or else two `rates`.")
    if not rates:
        if segment.radius is None:
            findings.append(note("derived", f"Without a `radius`, the {shape.title} starts on its cusp."))
        radius = abs(segment.radius or 0.0)
        if issubclass(shape, Roulette):
            return shape.rolled(**natural, radius=radius, growing=segment.growing, convex=convex)
        return Involute.unwound(natural["base_radius"], radius, segment.growing, convex)
    if issubclass(shape, Roulette) and len(natural) == 2:
        second = -(shape.wave(**natural)[1] ** 2)
        if len(rates) > 1 and not agree(rates[1], second):
            raise clash("rates[1]", "the ratio of `fixed_radius` to `rolling_radius`", rates[1], second)
        rates = (rates[0], second, *rates[2:])
        # Inside a circle, a rolling circle and its complement draw the same curve.
        if shape is Hypocycloid and 2 * natural["rolling_radius"] > natural["fixed_radius"]:
            natural = natural | {"rolling_radius": natural["fixed_radius"] - natural["rolling_radius"]}
    signed = segment.radius
    if signed is None:
        name, value = next(iter(natural.items()))
        at_unit_radius = getattr(shape.of(1.0, rates), name)
        if not 0 < at_unit_radius < math.inf:
            raise clash(name, "`rates`", value, math.inf)
        signed = (value if convex else -value) / at_unit_radius
        findings.append(note("derived", f"`{name}` and `rates` give a radius of {signed:.7g}."))
    form = shape.of(signed, rates)
    for name, value in natural.items():
        if not agree(value, getattr(form, name)):
            raise clash(name, "`rates` at this `radius`", value, getattr(form, name) or math.inf)
    findings += _rate_notes(form, segment.rates, 0, names)
    return form


def _rate_notes(form: Form, given: tuple[float, ...], needed: int, natural: tuple[str, ...]) -> Iterator[Finding]:
    own = form.rates(max(len(given), needed))
    dropped = [
        f"rate {order} is {kept + 0.0:.6g}, not {rate:.6g}"
        for order, (rate, kept) in enumerate(zip(given, own, strict=False), start=1)
        if not agree(rate, kept)
    ]
    if dropped:
        message = f"Rates were dropped, as the closest {form.title} cannot have them: its {'; its '.join(dropped)}."
        yield note("rates_dropped", message, "rates")
    if len(given) < needed:
        filled = " and ".join(f"rate {order + 1} as {own[order] + 0.0:g}" for order in range(len(given), needed))
        instead = f", or {listed(natural, 'and')}" if natural else ""
        message = f"Rates are missing for this {form.title}; filled in {filled}, the closest to 0 that it allows."
        yield note("rates_filled", f"{message} To choose, give {needed} in `rates`{instead}.", "rates" if given else "")
