"""A profile as the transverse section of a toothed ring: from half a pitch, a pitch, or a whole outline."""

import cmath
import math

import numpy as np
from attrs import evolve

from primitives import Arc, Placement, Profile, ToothedRing, tolerances
from primitives.measures import radial_range
from primitives.ring import TOOTH_AXIS
from zaceplenie.findings import Change, Remedy, SpecError, fault, warning
from zaceplenie.kinds.gear.drawn.facets import with_involutes
from zaceplenie.kinds.gear.drawn.outline import check_teeth, one_tooth
from zaceplenie.kinds.gear.drawn.profile import ALIKE, Drawn, rough_radii, swept
from zaceplenie.kinds.gear.drawn.sector import pitch_of_sector
from zaceplenie.kinds.profile.edge import between_sides

_NEAR_ROOT = 0.05
"""An end within this share of the tooth's depth from its root circle lies at the root."""


def toothed_ring(drawn: Drawn, teeth: int, mirror: bool, internal: bool = False) -> ToothedRing:
    """The ring in mm, turned so that a tooth stands on +y. With `mirror`, the spec gives half a pitch."""
    profile = _built(drawn)
    try:
        ring = _ring_of(profile, teeth, mirror, internal, drawn)
    except SpecError as cause:
        if drawn.spec.file and cause.findings[0].code in ("wrong_period", "gap"):
            _refuse_wrong_centre(profile, teeth, mirror, internal, drawn)
        raise
    return (
        with_involutes(ring, drawn)
        if drawn.imported and drawn.spec.innermost.smoothing != 0 and drawn.spec.innermost.corner_angle != 0
        else ring
    )


def _built(drawn: Drawn) -> Profile:
    return drawn.build(lambda point: 1j * point / (abs(point) or 1) or 1, _goes_round)


def _ring_of(profile: Profile, teeth: int, mirror: bool, internal: bool, drawn: Drawn) -> ToothedRing:
    noted = len(drawn.findings)
    try:
        return _of_pitch_or_outline(profile, teeth, mirror, internal, drawn)
    except SpecError:
        del drawn.findings[noted:]
        drawn.turn = 0.0
        pitch = pitch_of_sector(Profile(profile.segments), teeth, internal, drawn) if drawn.imported else None
        if pitch is None:
            raise
    ring = _of_pitch_or_outline(pitch, teeth, False, internal, drawn)
    return ToothedRing.from_half(ring.sides()[0], teeth) if mirror and not ring.symmetric else ring


def _of_pitch_or_outline(profile: Profile, teeth: int, mirror: bool, internal: bool, drawn: Drawn) -> ToothedRing:
    is_even = profile.closed and profile.repeats == teeth
    profile = Profile(profile.segments)
    if profile.closed and not _goes_round(profile):
        profile = _edge_of_sector(profile, math.tau / teeth / (1 + mirror), internal, drawn)
    _check_size(profile, teeth, drawn)
    span = swept(profile)
    side = "outside a ring's teeth" if internal else "between the teeth and the origin"
    profile = drawn.facing(profile, (span > 0) == internal, side)
    if profile.closed:
        if not is_even:
            check_teeth(profile, teeth, drawn)
        ring = one_tooth(profile, teeth, internal, mirror, drawn)
    else:
        ring = _repeated(profile, abs(span), teeth, internal, mirror, drawn)
    drawn.refuse_crossings(ring.pitch.repeated(ring.outline.step, 2))
    return ring


def _refuse_wrong_centre(profile: Profile, teeth: int, mirror: bool, internal: bool, drawn: Drawn) -> None:
    """Raise if the teeth stand round another point than the origin, and the file is read with that as `origin`."""
    from zaceplenie.gears.tooth_pattern import tooth_pattern  # Deferred, as these load scipy.
    from zaceplenie.kinds.profile.contours import vertices_of
    from zaceplenie.kinds.profile.importing import as_origin

    pattern = tooth_pattern(vertices_of(profile.segments))
    if pattern is None or abs(pattern.center) < ALIKE * drawn.module:
        return
    centre, edge = (as_origin(drawn.spec, drawn.module, pattern.center + each) for each in (0, drawn.module))
    digits = 4 - math.floor(math.log10(abs(edge - centre)))
    x, y = (round(each, digits) + 0.0 for each in (centre.real, centre.imag))
    trial = Drawn(evolve(drawn.spec, origin=(x, y)), drawn.module, [])
    try:
        _ring_of(_built(trial), pattern.teeth, mirror, internal, trial)
    except SpecError:
        return
    count = (Change("teeth", pattern.teeth),) * (pattern.teeth != teeth)
    mend = f"Give `origin: [{x:.12g}, {y:.12g}]`" + f" and `teeth: {pattern.teeth}`" * len(count)
    message = (
        f"The {pattern.teeth} teeth stand round a centre {drawn.size(abs(pattern.center), 4)} from the origin. {mend}."
    )
    raise fault("wrong_period", message, "profile", remedies=(Remedy((Change("profile.origin", [x, y]), *count)),))


def _goes_round(outline: Profile) -> bool:
    outline = Profile(outline.segments)
    return abs(swept(outline)) > 1.9 * math.pi and rough_radii(outline)[0] > tolerances.GAP * outline.size


def _edge_of_sector(outline: Profile, wanted: float, internal: bool, drawn: Drawn) -> Profile:
    """The toothed edge of a closed sector whose radial sides lie the `wanted` angle apart."""
    middle = complex(outline.point(np.linspace(0, outline.length, 50)).mean()) or 1
    slack, sign = drawn.slack / outline.size, -1 if internal else 1
    edge = between_sides(outline, lambda points: np.angle(points / middle), lambda points: sign * abs(points), slack)
    # A tooth closed across its foot may have radial flanks, which are no sides.
    if edge is None or not any(math.isclose(abs(swept(edge)), wanted * share, rel_tol=0.01) for share in (0.5, 1, 2)):
        mend = "Check its centre and `teeth`; draw a single tooth open, or as a sector of one pitch."
        raise fault("wrong_period", f"The closed outline does not go round the origin. {mend}", "profile")
    drawn.note("derived", "The outline is a closed sector; its toothed edge is taken.")
    return edge


def _check_size(profile: Profile, teeth: int, drawn: Drawn) -> None:
    low, high = rough_radii(profile)
    reference, depth = drawn.module * teeth / 2, high - low
    off = max(low - reference, reference - high)
    radii = f"lies between the radii {drawn.size(low)} and {drawn.size(high)} about the origin"
    message = f"The profile {radii}, but {teeth} teeth stand on a circle of radius {drawn.size(reference)}."
    mend = "Draw it on +y, in multiples of the module."
    if not drawn.in_modules:
        mend = drawn.other_unit(lambda factor: low * factor < reference < high * factor) or (
            f"A module near {(low + high) / teeth:.3g} would fit; else check `teeth`, `unit` and `origin`."
        )
    if off > min(3 * drawn.module, 1.5 * depth) or depth < 10 * drawn.slack:
        raise fault("wrong_period", f"{message} {mend}", "profile")
    if off > drawn.module / 2:
        drawn.findings.append(warning("doubtful_module", f"{message} {mend}", "profile"))


def _repeated(profile: Profile, span: float, teeth: int, internal: bool, mirror: bool, drawn: Drawn) -> ToothedRing:
    """The ring of which an open profile is a pitch, or half of one."""
    sense, wanted = 1 if internal else -1, math.tau / teeth / (1 + mirror)
    if flipped := mirror and (abs(profile.start) > abs(profile.end)) != internal:
        profile = profile.placed(TOOTH_AXIS)
    low, high = radial_range(profile)
    root = high if internal else low
    feet = [abs(abs(end) - root) <= _NEAR_ROOT * (high - low) for end in (profile.start, profile.end)]
    miss, slack = (span - wanted) * high, drawn.slack * (2 - mirror)
    if drawn.imported and miss < -slack and (_stands_on_axis(profile, drawn) and feet[0] if mirror else all(feet)):
        profile = _with_lands(profile, sense * (wanted - span), mirror, drawn)
    elif abs(miss) > slack:
        raise _wrong_span(profile, span, wanted, teeth, mirror, drawn)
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
            profile, drawn.turn = profile.placed(Placement.rotation(turn)), -turn if flipped else turn
        return ToothedRing.from_half(drawn.ended(profile, start * abs(profile.start), 1j * abs(profile.end)), teeth)
    in_place = not drawn.imported and feet[0] and abs(profile.start - start * abs(profile.start)) <= drawn.slack
    if in_place and not drawn.is_symmetric(profile, TOOTH_AXIS):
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


def _wrong_span(profile: Profile, span: float, wanted: float, teeth: int, mirror: bool, drawn: Drawn) -> SpecError:
    ends = f"From {drawn.place(profile.start)} to {drawn.place(profile.end)}"
    share = f"{'half a' if mirror else 'a'} pitch of {teeth} teeth is {math.degrees(wanted):.7g}°"
    miss = f"{math.degrees(abs(span - wanted)):.4g}° too {'short' if span < wanted else 'long'}"
    # A whole pitch ends on the circle on which it starts, and half of one does not.
    level = abs(abs(profile.end) - abs(profile.start)) <= drawn.slack
    other = abs(span - wanted * (2 if mirror else 0.5)) * rough_radii(profile)[1] <= drawn.slack * (1 + mirror)
    remedies = (Remedy.of("mirror", not mirror),) if other and level == mirror else ()
    if remedies:
        mend = "Remove `mirror`." if mirror else "Add `mirror: true`."
    else:
        mend = "Make it run from the middle of a gap to the middle of " + ("a tooth." if mirror else "the next.")
    message = f"{ends} the profile spans {math.degrees(span):.7g}° about the origin, but {share}: it is {miss}. {mend}"
    return fault("wrong_period", message, "profile", remedies=remedies)
