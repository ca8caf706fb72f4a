"""Where to load a tooth whose flank turns away towards its tip, as a round one does."""

import math

import numpy as np

from primitives.plane import Floats, cross
from zaceplenie.stress.boundary import BoundaryModel
from zaceplenie.stress.fillets import fillet, sharp_corner
from zaceplenie.stress.result import Load, Side
from zaceplenie.stress.tooth import Tooth

_EASING = 0.97
"""A load at the flank's end that bends the root by less than this share of the most is no fair default."""
_PLACES = 25
"""Places tried along the flank, and again round the worst of them."""


def eases_at_tip(tooth: Tooth, side: Side) -> bool:
    """Whether a load at the end of a flank bends the root clearly less than one lower down. Nothing is solved."""
    moments = _moments(tooth, side)
    return bool(moments[-1] < _EASING * moments.max())


def worst_load(model: BoundaryModel, side: Side, friction: float = 0.0) -> Load:
    """The load above the fillet that gives the greatest root stress; where there is none, the greatest moment."""
    tooth = model.tooth
    by_moment = 2 * float(tooth.radii[tooth.flank(side)[_moments(tooth, side).argmax()]])
    worst = tooth.load(by_moment, side, friction)
    if sharp_corner(tooth) is not None or not model.affordable:
        return worst
    least, most = sorted(tooth.flank_diameters(side))
    low, high = np.clip(2 * tooth.radii[fillet(tooth, side)[-1]], least, most), tooth.flank_diameters(side)[1]
    for _ in range(2):
        diameters = np.linspace(low, high, _PLACES)
        found = model.stresses([worst, *tooth.loads(diameters, side, friction)])
        # Contact stress, which has no estimated error, is no root stress.
        worst = max(found, key=lambda each: -math.inf if each.error is None else each.tension.stress).load
        nearest = int(np.abs(diameters - worst.diameter).argmin())
        low, high = diameters.take([nearest - 1, nearest + 1], mode="clip")
    return worst


def _moments(tooth: Tooth, side: Side) -> Floats:
    """The moment about the middle of the root of a unit force at each station of the flank."""
    flank = tooth.stations.take(tooth.flank(side))
    sense = 1 if tooth.comes_first(side) else -1
    return np.asarray(sense * cross(flank.point - 1j * tooth.root_radius, flank.normal))
