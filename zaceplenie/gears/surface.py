"""What the cutting leaves on the tooth beside its shape: grinding stock, a grinding notch, and scallops."""

import math
from typing import NamedTuple

import numpy as np
from attrs import evolve

from primitives import Curve, Profile, Trace
from primitives.nearest import nearest
from primitives.plane import Floats
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.generating import Setup, generate
from zaceplenie.meshing.envelope import Envelope
from zaceplenie.meshing.scallops import scallop_heights

_STATIONS = np.linspace(0.0, 1.0, 41)


class Stock(NamedTuple):
    """The layer that the finishing tool takes off the right flank, from its start to the tip."""

    diameter: Floats
    thickness: Floats


class Notch(NamedTuple):
    """The groove that the finishing tool's tip leaves in a fillet."""

    depth: float
    radius: float
    diameter: float


def rough_outline(gear: Gear) -> Profile:
    """The gear after its first cut, from a blank so much higher that the stock can be measured up to the tip."""
    design = gear.design
    higher = design.blank_diameter + 3 * design.sign * (design.backlash - design.first_thinning)
    return generate(evolve(design, tip_diameter=higher), gear.setups[:1]).outline


def stock(gear: Gear, rough: Profile) -> Stock:
    """The stock along the finished flank."""
    flank = gear.flanks["right"].profile
    point = flank.point(flank.length * _STATIONS)
    point = point[np.argsort(gear.design.sign * np.abs(point))]
    # Near the tip the rough outline is nearest along the tip circle, which says nothing of the stock.
    sides = Profile(curve for curve in rough.unit if curve.label != "tip")
    return Stock(2 * np.abs(point), np.maximum(-nearest(sides, point).distance, 0.0))


def grinding_notch(gear: Gear, rough: Profile) -> Notch | None:
    """The notch, if the finishing tool's tip cuts at all."""
    grooves = [
        curve.trace(_STATIONS)
        for curve in gear.ring.pitch.unit
        if curve.label in ("fillet", "root") and _cut_by(curve, gear.setups[-1])
    ]
    if not grooves:
        return None
    groove = Trace.joined(grooves)
    depth = -nearest(rough, groove.point).distance
    deepest = int(np.argmax(depth))
    return Notch(float(depth[deepest]), float(1 / np.abs(groove.curvature).max()), 2 * abs(groove.point[deepest]))


def scallop_height(gear: Gear, label: str, cuts_per_pitch: int) -> float | None:
    """The highest ridge on the stretches with this label, if each tool cuts that many times a pitch."""
    interval = math.tau / gear.design.teeth / cuts_per_pitch
    heights = [
        float(scallop_heights(curve, _STATIONS, setup.cutter.tooth(), interval).max())
        for setup in gear.setups
        for curve in gear.ring.pitch.unit
        if curve.label == label and _cut_by(curve, setup)
    ]
    return max(heights, default=None)


def _cut_by(curve: Curve, setup: Setup) -> bool:
    source = curve.between(0.0, 1.0).curve
    return isinstance(source, Envelope) and source.move is setup.rolling
