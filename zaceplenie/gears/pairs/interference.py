"""Whether the tips of one gear run into the fillets or the tips of the other."""

from __future__ import annotations

import numpy as np

from primitives.plane import Floats, Mask
from zaceplenie.gears.limits.limit import SLACK
from zaceplenie.gears.limits.margins import least
from zaceplenie.gears.limits.rolling import corner_lag, crossing_angles, radial_gap, tip_gap
from zaceplenie.gears.limits.teeth import Fillet
from zaceplenie.gears.pairs.mesh import GEARS, Contact, LimitName, Mesh


def interference_margins(mesh: Mesh) -> dict[LimitName, Floats]:
    """In modules, each for the worse flank."""
    margins = {
        LimitName("fillet_interference", name): least([_fillet_margin(contact, gear) for contact in mesh.contacts])
        for gear, name in enumerate(GEARS)
    }
    if mesh.internal:
        bases = [[flank.base_radius for flank in contact.flanks] for contact in mesh.contacts]
        for code, gap in ("tip_interference", tip_gap), ("radial_assembly", radial_gap):
            gaps = [gap(pinion, mesh.tips[0], ring, mesh.tips[1], mesh.distance) for pinion, ring in bases]
            margins[LimitName(code)] = least(gaps)
    return margins


def _fillet_margin(contact: Contact, gear: int) -> Floats:
    """How far above the lowest generated roll contact ends, unless the path of the mate's tip says otherwise."""
    flank, mate = contact.flanks[gear], contact.flanks[1 - gear]
    mate_roll = np.where(
        mate.relief > 0, np.minimum(contact.tip_rolls[1 - gear], mate.top), contact.tip_rolls[1 - gear]
    )
    margin: Floats = contact.line - mate_roll - flank.reach
    if flank.fillet is None:
        return margin
    doubtful = np.broadcast_to(flank.relieved | flank.measured, margin.shape)
    gap = np.full(margin.shape, np.inf)
    gap[doubtful] = _corner_gap(contact, gear, flank.fillet, doubtful)
    clears = flank.relieved & (margin < 0)
    return np.where(clears, np.minimum(gap, -margin), np.where(gap < -SLACK, np.minimum(gap, margin), margin))


def _corner_gap(contact: Contact, gear: int, fillet: Fillet, where: Mask) -> Floats:
    """The least arc by which the mate's tip corner misses the fillet, or the height by which it stays above."""
    flank, mate, tip = contact.flanks[gear], contact.flanks[1 - gear], contact.tips[1 - gear]
    radius, half_angle = (np.broadcast_to(each, (*where.shape, each.shape[-1]))[where] for each in fillet)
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
    gap: Floats = np.maximum(least(gaps), distance - tip - radius).min(axis=1)
    return gap
