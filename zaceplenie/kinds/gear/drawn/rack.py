"""A profile as one pitch of a rack, in its normal section."""

import math

import numpy as np

from primitives import Placement, Profile
from primitives.measures import bounds
from primitives.mending import stretch_of
from zaceplenie.findings import Finding, Remedy, fault
from zaceplenie.gears.tools.design import ProfileRack
from zaceplenie.kinds.gear.drawn.profile import Drawn, places_where
from zaceplenie.kinds.gear.drawn.roles import marked_rack
from zaceplenie.kinds.profile.edge import between_sides
from zaceplenie.kinds.profile.spec import ProfileSpec


def own_rack(spec: ProfileSpec, module: float, mirror: bool) -> tuple[ProfileRack, tuple[Finding, ...]]:
    """The rack that has this pitch. With `mirror`, the spec gives half of it."""
    drawn = Drawn(spec, module, [])
    profile, pitch = (
        drawn.build(lambda _: 1, lambda closed: _edge(Profile(closed.segments), drawn) is not None),
        math.pi * module,
    )
    width = pitch / 2 if mirror else pitch
    several = profile.repeats > 1 or spec.is_part
    if profile.repeats > 1 and not profile.closed:
        _check_pitch(abs(profile.step(profile.start) - profile.start), drawn)
    profile = Profile(profile.segments)
    if profile.closed:
        edge = _edge(profile, drawn)
        if edge is None:
            message = "The profile is closed, and is no bar with upright ends. Give the rack's toothed edge alone."
            raise fault("wrong_period", message, "profile")
        drawn.note("derived", "The outline is closed; its lower edge is taken as the rack's profile.")
        profile = edge
    profile = drawn.facing(profile, profile.start.real > profile.end.real, "above a rack's profile")
    if drawn.imported or several:
        profile = _one_period(profile, width, drawn)
    _check_ends(profile, width, mirror, drawn)
    level = profile.start.imag if mirror else profile.end.imag
    profile = drawn.ended(profile, complex(width, level), complex(0, profile.end.imag))
    _check_height(profile, drawn)
    axis = Placement.reflection(math.pi / 2, pitch / 2)
    if not mirror and drawn.is_symmetric(profile, axis):
        middle = _at(profile, pitch / 2)[-1]
        profile, mirror = Profile(stretch_of(profile.unit, middle[:2], (len(profile.unit) - 1, 1.0))), True
    profile = marked_rack(profile, spec.is_part)
    if mirror:
        profile = Profile(profile.placed(axis).unit + profile.unit)
    drawn.refuse_crossings(profile.repeated(Placement.shift(-pitch), 2))
    return ProfileRack(profile, mirror), tuple(drawn.findings)


def _edge(outline: Profile, drawn: Drawn) -> Profile | None:
    return between_sides(outline, np.real, lambda points: -points.imag, drawn.slack)


def _check_pitch(pitch: float, drawn: Drawn) -> None:
    if abs(pitch - math.pi * drawn.module) > drawn.slack:
        message = f"The rack's pitch is {pitch:.7g} mm, but the gear's is {math.pi * drawn.module:.7g} mm."
        mend = f"Give the gear a module of {pitch / math.pi:.9g}."
        raise fault("wrong_period", f"{message} {mend}", "profile", value=pitch, limit=math.pi * drawn.module)


def _check_height(profile: Profile, drawn: Drawn) -> None:
    _, bottom, _, top = bounds(profile)
    if bottom >= profile.end.imag - drawn.slack:
        mend = "Start in the middle of the rack's gap, with its body above and its tooth reaching down at x = pi/2."
        message = f"The rack is lowest at x = 0, where the gear's tooth should stand. {mend}"
        raise fault("wrong_period", message, "profile")
    # A belt's cords, and so its pitch line, lie in its back.
    if bottom > -drawn.slack or -top > max(top - bottom, drawn.module):
        heights = f"y = {drawn.size(bottom)} and {drawn.size(top)}"
        mend = "Give a point of that line as `origin`." if drawn.imported else "Change `start.y`."
        rule = "must cross them, or lie behind them within their height"
        message = f"The rack's teeth lie between {heights}, but its datum line, y = 0, {rule}. {mend}"
        raise fault("wrong_datum", message, "profile")
    if top < -drawn.slack:
        drawn.note(
            "derived", f"The rack rolls on y = 0, which lies {drawn.size(-top, 4)} behind its teeth, as in a belt."
        )


def _one_period(profile: Profile, width: float, drawn: Drawn) -> Profile:
    """The first `width` from the middle of a gap, of a rack that was drawn a whole number of half pitches longer."""
    halves = 2 * (profile.start.real - profile.end.real) / (math.pi * drawn.module)
    longer = profile.start.real - profile.end.real > width + 2 * drawn.slack
    if not longer or (drawn.imported and abs(halves - round(halves)) > drawn.slack / drawn.module):
        return profile
    half = math.pi * drawn.module / 2
    start = math.ceil((profile.end.real - drawn.slack) / half) * half
    if not drawn.imported and start < 0 and profile.start.real >= width + half:
        start = 0.0  # There a module that was typed to a few digits is least amiss.
    levels = [_at(profile, x)[0][2].imag if _at(profile, x) else profile.end.imag for x in (start, start + half)]
    if levels[0] < levels[1]:
        start += half
    if profile.start.real < start + width - drawn.slack:
        return profile
    if drawn.imported:
        drawn.note("derived", f"The rack's profile is taken from x = {start:.6g} to {start + width:.6g} mm.")
    first, last = _at(profile, start + width), _at(profile, start)
    ends = first[-1][:2] if first else (0, 0.0), last[0][:2] if last else (len(profile.unit) - 1, 1.0)
    return Profile(stretch_of(profile.unit, *ends)).placed(Placement.shift(-start))


def _at(profile: Profile, x: float) -> list[tuple[int, float, complex]]:
    return places_where(profile, lambda points: points.real - x)


def _check_ends(profile: Profile, width: float, mirror: bool, drawn: Drawn) -> None:
    left, right = profile.end, profile.start
    span = right.real - left.real
    if abs(span - math.pi * drawn.module * (1 if mirror else 0.5)) <= 2 * drawn.slack:
        mend = "a whole pitch. Remove `mirror`." if mirror else "half a pitch. Add `mirror: true`."
        message = f"The profile spans {drawn.size(span)}, which is {mend}"
        raise fault("wrong_period", message, "profile", remedies=(Remedy.of("mirror", not mirror),))
    if hint := drawn.other_unit(lambda factor: factor != 1 and abs(span * factor - width) <= 2 * drawn.slack):
        raise fault("wrong_period", f"The profile spans {drawn.size(span)}, not {drawn.size(width)}. {hint}", "profile")
    if abs(left.real) > drawn.slack:
        message = f"A rack's profile has one end at x = 0, but this one's is at {drawn.place(left)}."
        raise fault("wrong_period", f"{message} Move it by {drawn.size(-left.real)}.", "profile")
    if abs(right.real - width) > drawn.slack:
        wanted = f"x = {'pi/2' if mirror else 'pi'} · module = {drawn.size(width)}"
        miss = f"{drawn.size(abs(right.real - width), 4)} too {'short' if right.real < width else 'long'}"
        raise fault("wrong_period", f"The profile ends at {drawn.place(right)}, {miss}. End it at {wanted}.", "profile")
    if not mirror and abs(right.imag - left.imag) > drawn.slack:
        ends = f"it runs from {drawn.place(left)} to {drawn.place(right)}"
        message = (
            f"There is a step of {drawn.size(abs(right.imag - left.imag), 4)} between one pitch and the next: {ends}."
        )
        raise fault("gap", f"{message} End it at the height at which it starts.", "profile")
