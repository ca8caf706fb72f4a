"""A profile as a toothed ring: from half a pitch, a pitch, or a whole outline."""

import cmath
import math

from primitives import Arc, Placement, Profile, ToothedRing
from primitives.measures import radial_range
from primitives.ring import TOOTH_AXIS
from zaceplenie.analysis.teeth.drawn import Drawn, rough_radii, swept
from zaceplenie.analysis.teeth.marking import marked
from zaceplenie.analysis.teeth.outline import check_teeth, one_tooth
from zaceplenie.findings import Finding, fault
from zaceplenie.spec.kinds.profile import ProfileSpec

_NEAR_ROOT = 0.05
"""An end within this share of the tooth's depth from its root circle lies at the root."""


def toothed_ring(
    spec: ProfileSpec, module: float, teeth: int, mirror: bool, internal: bool = False
) -> tuple[ToothedRing, tuple[Finding, ...]]:
    """The ring in mm, turned so that a tooth stands on +y. With `mirror`, the spec gives half a pitch."""
    drawn = Drawn(spec, module, [])
    profile = drawn.build(may_close=True)
    _check_size(profile, teeth, drawn)
    span = swept(profile)
    side = "outside a ring's teeth" if internal else "between the teeth and the origin"
    profile = drawn.facing(profile, (span > 0) == internal, side)
    if profile.closed:
        check_teeth(profile, teeth, drawn)
        ring = one_tooth(profile, teeth, internal, mirror, drawn)
    else:
        ring = _repeated(profile, abs(span), teeth, internal, mirror, drawn)
    drawn.refuse_crossings(ring.pitch.repeated(ring.outline.step, 2))
    return marked(ring), tuple(drawn.findings)


def _check_size(profile: Profile, teeth: int, drawn: Drawn) -> None:
    low, high = rough_radii(profile)
    reference, reach = drawn.module * teeth / 2, 3 * drawn.module
    if profile.closed and abs(swept(profile)) < math.pi:
        mend = "Give its centre as `origin`; draw a single tooth open." if drawn.imported else "Centre it there."
        raise fault("wrong_period", f"The closed outline does not go round the origin. {mend}", "profile")
    if not low - reach < reference < high + reach or high - low < 10 * drawn.slack:
        radii = f"lies between the radii {drawn.size(low)} and {drawn.size(high)} about the origin"
        mend = "Check `module`, `teeth`, and the file's `unit` and `origin`." if drawn.imported else "Draw it on +y."
        message = f"The profile {radii}, but {teeth} teeth stand on a circle of radius {drawn.size(reference)}. {mend}"
        raise fault("wrong_period", message, "profile")


def _repeated(profile: Profile, span: float, teeth: int, internal: bool, mirror: bool, drawn: Drawn) -> ToothedRing:
    """The ring of which an open profile is a pitch, or half of one."""
    sense, wanted = 1 if internal else -1, math.tau / teeth / (1 + mirror)
    if mirror and (abs(profile.start) > abs(profile.end)) != internal:
        profile = profile.placed(TOOTH_AXIS)
    low, high = radial_range(profile)
    root = high if internal else low
    feet = [abs(abs(end) - root) <= _NEAR_ROOT * (high - low) for end in (profile.start, profile.end)]
    miss, slack = (span - wanted) * high, drawn.slack * (2 - mirror)
    if drawn.imported and miss < -slack and (_stands_on_axis(profile, drawn) and feet[0] if mirror else all(feet)):
        profile = _with_lands(profile, sense * (wanted - span), mirror, drawn)
    elif abs(miss) > slack:
        raise fault("wrong_period", _wrong_span(profile, span, wanted, teeth, mirror, drawn), "profile")
    step = abs(abs(profile.end) - abs(profile.start))
    if not mirror and step > drawn.slack:
        ends = f"it runs from {drawn.place(profile.start)} to {drawn.place(profile.end)}"
        message = f"There is a step of {drawn.size(step, 4)} between one pitch and the next: {ends}."
        raise fault("gap", f"{message} End it on the circle on which it starts.", "profile")
    start, end = (cmath.rect(1.0, math.pi / 2 - way * sense * math.pi / teeth) for way in (1, -1))
    if mirror:
        if not _stands_on_axis(profile, drawn):
            turn = cmath.phase(1j / profile.end)
            drawn.note("derived", f"The profile is turned by {math.degrees(turn):.6g}° to put its tooth on +y.")
            profile = profile.placed(Placement.rotation(turn))
        return ToothedRing.from_half(drawn.ended(profile, start * abs(profile.start), 1j * abs(profile.end)), teeth)
    if not drawn.imported and feet[0] and abs(profile.start - start * abs(profile.start)) <= drawn.slack:
        return ToothedRing(drawn.ended(profile, start * abs(profile.start), end * abs(profile.start)), teeth)
    turn = sense * wanted
    profile = drawn.ended(profile, profile.start, profile.start * cmath.rect(1.0, turn))
    return one_tooth(profile.repeated(Placement.rotation(turn), teeth), teeth, internal, False, drawn)


def _stands_on_axis(half: Profile, drawn: Drawn) -> bool:
    return abs(half.end.real) <= drawn.slack and half.end.imag > 0


def _with_lands(profile: Profile, missing: float, mirror: bool, drawn: Drawn) -> Profile:
    """An open tooth with the `missing` polar angle made up by arcs along its root circle."""
    first, last = cmath.phase(profile.start), cmath.phase(profile.end)
    before = Arc.about(0j, abs(profile.start), first - missing / (2 - mirror), first)
    after = [] if mirror else [Arc.about(0j, abs(profile.end), last, last + missing / 2)]
    land = drawn.size(2 * before.length, 4)
    drawn.note("derived", f"The tooth has no root lands; each gap is completed by {land} of its root circle.")
    return Profile([before, *profile.unit, *after])


def _wrong_span(profile: Profile, span: float, wanted: float, teeth: int, mirror: bool, drawn: Drawn) -> str:
    ends = f"From {drawn.place(profile.start)} to {drawn.place(profile.end)}"
    share = f"{'half a' if mirror else 'a'} pitch of {teeth} teeth is {math.degrees(wanted):.7g}°"
    miss = f"{math.degrees(abs(span - wanted)):.4g}° too {'short' if span < wanted else 'long'}"
    if math.isclose(span, wanted * (2 if mirror else 0.5), rel_tol=0.01):
        mend = "Remove `mirror`." if mirror else "Add `mirror: true`."
    else:
        mend = "Make it run from the middle of a gap to the middle of " + ("a tooth." if mirror else "the next.")
    return f"{ends} the profile spans {math.degrees(span):.7g}° about the origin, but {share}: it is {miss}. {mend}"
