"""ISO 6336-6: the damage and the safety under a spectrum of loads, by Miner's rule."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from primitives.roots import bisect
from zaceplenie.rating.calculation import LifeCurve

_SAFETY_TOLERANCE = 1e-12
"""Relative. Damage goes with up to the 50th power of the stress."""


class LoadBin(NamedTuple):
    """A stress, its cycles, and the strength against cycles at its speed."""

    stress: float
    cycles: float
    strength: LifeCurve


def damage(bins: Sequence[LoadBin], safety: float) -> float:
    """Miner's sum with every stress raised by a safety."""
    return sum(each.cycles / _cycles_to_failure(each.strength, safety * each.stress) for each in bins)


def spectrum_safety(bins: Sequence[LoadBin]) -> float:
    """The safety that brings Miner's sum to 1, or a stress to the static strength if that comes first."""
    static = min(each.strength.values[0] / each.stress for each in bins)
    if damage(bins, static) <= 1:
        return static
    harmless = min(min(each.strength.values) / each.stress for each in bins)
    return bisect(lambda safety: damage(bins, safety) <= 1, harmless, static, _SAFETY_TOLERANCE * static)


def _cycles_to_failure(strength: LifeCurve, stress: float) -> float:
    """Where the strength first falls below a stress; infinite if it never does."""
    if stress > strength.values[0]:
        return strength.cycles[0]
    for (early, high), (late, low) in pairwise(zip(*strength, strict=True)):
        if low < stress:
            return float(early * (late / early) ** (math.log(high / stress) / math.log(high / low)))
    return math.inf
