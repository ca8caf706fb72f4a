"""The rack or gear that rolls with a given gear, and what it leaves when it cuts that gear again."""

import cmath
import math

from attrs import frozen

from primitives import Arc, Line, Placement, Profile, ToothedRing
from primitives.measures import radial_range
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.period import Period
from zaceplenie.meshing.rolling import Rolling
from zaceplenie.meshing.solver import cut_period

_SPARE = 0.05
"""Blanks are higher than the teeth by this share of their depth, so that all of the outline is cut."""


@frozen(eq=False)
class Mate:
    """The largest body that rolls with a gear without touching it anywhere too deeply."""

    outline: Profile
    """A gear with a tooth on +y, or a rack with its datum on y = 0, its body above and a gap at x = 0."""
    rolling: Rolling
    """The mate in the given gear's frame."""


def rack_mate(ring: ToothedRing, pitch_radius: float, teeth: int) -> Mate:
    """So many `teeth` of the rack whose datum line rolls on a circle of the external gear."""
    root, tip = radial_range(ring.outline)
    pitch, spare = math.tau * pitch_radius / ring.teeth, _SPARE * (tip - root)
    top, bottom = tip - pitch_radius + 2 * spare, root - pitch_radius - spare
    period = Period(Placement.shift(-pitch), Line(1j * top, 1j * (bottom - spare)))
    rolling = Rolling.circle_on_line(-pitch_radius, -pitch_radius)
    unit = cut_period([_tooth_pass(ring.outline, rolling)], Profile([Line(1j * bottom, 1j * bottom - pitch)]), period)
    outline = unit.placed(Placement.shift(teeth // 2 * pitch)).repeated(period.step, teeth)
    travel = tip + (teeth // 2 + 1) * pitch
    return Mate(outline, Rolling.line_on_circle(pitch_radius, 1j * pitch_radius, travel))


def gear_mate(ring: ToothedRing, teeth: int, internal: bool, distance: float) -> Mate:
    """The gear or ring of so many `teeth` at a centre `distance`."""
    least, most = radial_range(ring.outline)
    spare, gap = _SPARE * (most - least), _gap_bearing(teeth, internal)
    if ring.internal:
        centre, radii = cmath.rect(-distance, gap), (least - distance, most - distance)
    else:
        centre = cmath.rect(distance, gap)
        radii = (distance + least, distance + most) if internal else (distance - most, distance - least)
    opposed = not (internal or ring.internal)
    facing, ratio = gap + (math.pi if opposed else 0) - math.pi / 2, (-teeth if opposed else teeth) / ring.teeth
    rolling = Rolling.circle_on_circle(centre, ratio, facing)
    made = _generated(_tooth_pass(ring.outline, rolling), teeth, internal, radii[0] - spare, radii[1] + spare)
    return Mate(made, rolling.inverse())


def recut(ring: ToothedRing, mate: Mate) -> Profile:
    """What the mate leaves of a blank for the gear."""
    least, most = radial_range(ring.outline)
    spare = _SPARE * (most - least)
    return _generated(_tooth_pass(mate.outline, mate.rolling), ring.teeth, ring.internal, least - spare, most + spare)


def _tooth_pass(outline: Profile, rolling: Rolling) -> Pass:
    return Pass(Profile(outline.period()), (rolling,), endless=True)


def _gap_bearing(teeth: int, internal: bool) -> float:
    return math.pi / 2 + (-math.pi if internal else math.pi) / teeth


def _generated(cut: Pass, teeth: int, internal: bool, least: float, most: float) -> Profile:
    gap = _gap_bearing(teeth, internal)
    period = Period.of_circle(teeth, gap, *((2 * most, 0.0) if internal else (0.0, 2 * most)))
    blank = Arc.about(0j, least if internal else most, gap, math.pi - gap)
    return cut_period([cut], Profile([blank]), period).repeated(period.step, teeth)
