"""One tooth out of a gear's whole outline."""

import cmath
import math

import numpy as np

from primitives import Placement, Profile, ToothedRing
from primitives.mending import stretch_of, with_ends
from primitives.nearest import nearest
from primitives.plane import cross, dot
from primitives.ring import TOOTH_AXIS
from zaceplenie.findings import Remedy, fault
from zaceplenie.kinds.gear.drawn.profile import ALIKE, Drawn, places_where, rough_radii, spread_along

_UNLIKE = 0.05
"""In modules. Teeth that differ by more are not those of one gear about this origin."""


def check_teeth(outline: Profile, teeth: int, drawn: Drawn) -> None:
    """Raise unless a closed outline has this many teeth, all alike."""
    points = spread_along(outline, 40 * teeth + 2000)
    radii = np.abs(points)
    level = (radii - radii.min()) / np.ptp(radii)
    high = level[abs(level - 0.5) > 0.1] > 0.5
    counted = int(np.count_nonzero(high & ~np.roll(high, 1)))
    if counted != teeth:
        fits = counted > 2 and radii.min() <= drawn.module * counted / 2 <= radii.max()
        mend = f"Use `teeth: {counted}`." if fits else "Check `teeth`, the module and the centre."
        message = f"The outline has {counted} teeth about the origin, not {teeth}. {mend}"
        remedies = (Remedy.of("teeth", counted),) if fits else ()
        raise fault("wrong_period", message, "profile", value=counted, limit=teeth, remedies=remedies)
    # Compared across the gear, so that an origin off centre shows in full.
    probes = points[:: max(1, points.size // 500)]
    probes = np.concatenate([probes * cmath.rect(1.0, math.tau * count / teeth) for count in (1, teeth // 2)])
    foot = nearest(outline, probes)
    worst = int(np.argmax(np.abs(foot.distance)))
    miss = abs(float(foot.distance[worst]))
    differ = f"The teeth differ by up to {drawn.size(miss, 3)}, at {drawn.place(foot.trace.point[worst])}"
    if miss > max(_UNLIKE * drawn.module, 2 * drawn.slack):
        centred = f"The outline is centred near {drawn.place(complex(points.mean()))}; centre it on the origin, or give"
        mend = f"{'Give' if drawn.imported else centred} one tooth alone."
        raise fault("wrong_period", f"{differ}. {mend}", "profile")
    if miss > ALIKE * drawn.module:
        drawn.note("teeth_differ", f"{differ}; the one nearest to +y stands for all.")


def one_tooth(outline: Profile, teeth: int, internal: bool, mirror: bool, drawn: Drawn) -> ToothedRing:
    """The ring of the tooth nearest to +y. It is symmetric if it is so anyway, or by `mirror` from its first side."""
    outline = Profile(outline.segments)
    is_gear = drawn.spec.is_part and any(curve.label == "flank" for curve in outline.unit)
    turn = _turn_to_axis(outline, teeth, internal, drawn.module)
    # A gear with a tooth on +y stays: with unequal flanks and a shift, its axis is not the tooth's middle.
    if is_gear and abs(turn) < math.pi / teeth / 2:
        turn = 0.0
    if abs(turn) * outline.size > ALIKE * drawn.module:
        drawn.note("derived", f"The profile is turned by {math.degrees(turn):.6g}° to put a tooth on +y.")
    drawn.turn += turn
    half_pitch = (1 if internal else -1) * math.pi / teeth
    rays = [cmath.rect(1.0, math.pi / 2 - turn + way * half_pitch) for way in (-1, 0, 1)]
    # A ray may meet an overhanging tooth several times: gaps are cut at their bottom, the tooth at its top.
    first, middle, last = (_on_ray(outline, ray, (way == 0) != internal) for way, ray in enumerate(rays, -1))
    upright = Placement.rotation(turn)
    pitch = Profile(stretch_of(outline.unit, first, last)).placed(upright)
    half = Profile(stretch_of(outline.unit, first, middle)).placed(upright)
    if mirror or drawn.is_symmetric(pitch, TOOTH_AXIS):
        return ToothedRing.from_half(half, teeth)
    end = pitch.start * cmath.rect(1.0, 2 * half_pitch)
    return ToothedRing(Profile(with_ends(pitch.unit, pitch.start, end)), teeth)


def _turn_to_axis(outline: Profile, teeth: int, internal: bool, module: float) -> float:
    """The least turn that centres a tooth on +y: on the reference circle or, if that is near an end, at half depth."""
    low, high = rough_radii(outline)
    radius = module * teeth / 2
    if not 0.2 < (radius - low) / (high - low) < 0.8:
        radius = (low + high) / 2
    places = places_where(outline, lambda points: np.abs(points) - radius)
    trace = outline.trace(np.array([place[0] for place in places]), np.array([place[1] for place in places]))
    rising = (dot(trace.point, trace.tangent) > 0) != internal
    up = np.flatnonzero(rising & ~np.roll(rising, -1))
    middles = trace.point[up] * np.sqrt(trace.point[(up + 1) % rising.size] / trace.point[up])
    turns = np.angle(1j / middles)
    return float(turns[np.argmin(np.abs(turns))])


def _on_ray(outline: Profile, ray: complex, outermost: bool) -> tuple[int, float]:
    places = [place for place in places_where(outline, lambda points: cross(ray, points)) if dot(ray, place[2]) > 0]
    return (max if outermost else min)(places, key=lambda place: abs(place[2]))[:2]
