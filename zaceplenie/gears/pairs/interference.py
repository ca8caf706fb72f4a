"""Whether the tips of one gear run into the fillets or the tips of the other."""

import numpy as np

from primitives.plane import Floats, Mask
from zaceplenie.gears.involute.meshing import corner_lag, crossing_angles, radial_gap, tip_gap
from zaceplenie.gears.limits.limit import SLACK
from zaceplenie.gears.limits.margins import least
from zaceplenie.gears.pairs.mesh import GEARS, Contact, LimitName, Mesh

_LEAST_SAFE_CLEARANCE = 0.05
_ROUND_OFF = 1e-3
"""The standard rack's rounding is 0.25003 high, and the standard clearance 0.25."""
_HOPELESS = 0.5
"""Modules. A tip this far into the root, or below the involute, needs no closer look."""


def interference_margins(mesh: Mesh) -> dict[LimitName, Floats]:
    """The margins against interference, in modules, each for the worse flank."""
    margins = {
        LimitName("fillet_interference", name): least(
            [_fillet_margin(contact, gear, mesh.clearances[1 - gear]) for contact in mesh.contacts]
        )
        for gear, name in enumerate(GEARS)
    }
    if mesh.internal:
        bases = [[flank.base_radius for flank in contact.flanks] for contact in mesh.contacts]
        for code, gap in ("tip_interference", tip_gap), ("radial_assembly", radial_gap):
            gaps = [gap(pinion, mesh.tips[0], ring, mesh.tips[1], mesh.distance) for pinion, ring in bases]
            margins[LimitName(code)] = least(gaps)
    return margins


def _fillet_margin(contact: Contact, gear: int, clearance: Floats) -> Floats:
    """How far above the lowest generated roll contact ends, unless the path of the mate's tip says otherwise.

    The rolls alone, which are Jelaska's test, miss a tip that leaves the involute in good time but goes on into the
    rounding of the root. They also condemn a tip that passes freely through an undercut.
    """
    flank, roll = contact.flanks[gear], contact.corner_rolls[1 - gear]
    margin = np.array(contact.line - roll - flank.reach)
    deep = clearance < max(flank.safe_clearance - _ROUND_OFF, _LEAST_SAFE_CLEARANCE)
    doubtful = (flank.relieved | (deep & (margin > -_HOPELESS))) & (clearance > -_HOPELESS)
    if doubtful.any():
        gaps, by_rolls = _corner_gaps(contact, gear, doubtful), margin[doubtful]
        gap, relieved = gaps.min(axis=1), np.broadcast_to(flank.relieved, margin.shape)[doubtful]
        # Beside the involute the gap is all but zero in any mesh, so only the lower half says how much room there is.
        room = np.where(gap < -SLACK, gap, gaps[:, gaps.shape[1] // 2 :].min(axis=1))
        margin[doubtful] = np.minimum(np.where(relieved, np.maximum(by_rolls, gap), by_rolls), room)
    return np.where(deep, np.minimum(margin, clearance), margin)


def _corner_gaps(contact: Contact, gear: int, where: Mask) -> Floats:
    """The arc by which the mate's tip corner misses each point of the fillet, or the height by which it stays above."""
    flank, mate, tip = contact.flanks[gear], contact.flanks[1 - gear], contact.tips[1 - gear]
    radius, half_angle = (np.broadcast_to(each, (*where.shape, each.shape[-1]))[where] for each in flank.fillet)
    distance, start, corner, tip = (
        np.broadcast_to(each, where.shape)[where][:, None]
        for each in (contact.distance, flank.half_angle, mate.half_angle - mate.half_angle_at(tip), tip)
    )
    cosine, mate_cosine = crossing_angles(radius, tip, distance)
    angle, mate_angle = np.arccos(np.clip(cosine, -1, 1)), np.arccos(np.clip(mate_cosine, -1, 1))
    mate_angle = mate_angle * -np.sign(flank.base_radius * mate.base_radius)
    gaps = [
        radius
        * (
            corner_lag(flank.base_radius, mate.base_radius, distance, way * angle, way * mate_angle + corner)
            - (half_angle - start)
        )
        for way in (1, -1)
    ]
    return np.asarray(np.maximum(least(gaps), distance - tip - radius))
