"""What the cutting leaves on the tooth beside its shape: grinding stock, a grinding notch, and scallops."""

import math
from typing import NamedTuple

import numpy as np
from attrs import evolve

from primitives import Curve, Profile, Trace
from primitives.nearest import nearest
from primitives.plane import Floats
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.generating import generate
from zaceplenie.gears.helicoid import lean
from zaceplenie.meshing.envelope import origin_of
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
    along = flank.at(flank.length * _STATIONS)
    along = along.take(np.argsort(gear.design.sign * np.abs(along.point)))
    # Near the tip the rough outline is nearest along the tip circle, which says nothing of the stock.
    sides = Profile(curve for curve in rough.unit if curve.label != "tip")
    return Stock(
        2 * np.abs(along.point), np.maximum(-nearest(sides, along.point).distance, 0.0) * _in_space(gear, along)
    )


def grinding_notch(gear: Gear, rough: Profile) -> Notch | None:
    """The notch, if the finishing tool's tip cuts at all."""
    grooves = [
        curve.trace(_STATIONS)
        for curve in gear.ring.pitch.unit
        if curve.label in ("fillet", "root") and gear.setups[-1].made(curve)
    ]
    if not grooves:
        return None
    groove = Trace.joined(grooves)
    depth = -nearest(rough, groove.point).distance * _in_space(gear, groove)
    deepest = int(np.argmax(depth))
    return Notch(float(depth[deepest]), float(1 / np.abs(groove.curvature).max()), 2 * abs(groove.point[deepest]))


def scallop_height(gear: Gear, label: str, cuts_per_pitch: int) -> float | None:
    """The highest ridge on the stretches with this label, if each tool cuts that many times a pitch.

    The ridge between the last cut of a tool's tip and the first of its flank belongs to the fillet.
    """
    interval, heights = math.tau / gear.design.teeth / cuts_per_pitch, []
    for setup in gear.setups:
        curves = [curve for curve in gear.ring.pitch.unit if setup.made(curve)]
        for index, curve in enumerate(curves):
            if curve.label != label:
                continue
            places, time = _STATIONS, _times(curve)
            if label == "flank":
                beside = (curves[max(index - 1, 0)], 0), (curves[min(index + 1, len(curves) - 1)], -1)
                feet = [time[end] for other, end in beside if other.label == "fillet"]
                away = np.abs(time[:, None] - feet).min(axis=1, initial=np.inf)
                places = places[away >= min(interval / 2, away.max())]
            ridges = scallop_heights(curve, places, setup.cutter.tooth(), interval)
            heights.append(float((ridges * _in_space(gear, curve.trace(places))).max()))
    return max(heights, default=None)


def _in_space(gear: Gear, section: Trace) -> Floats:
    """The factor from a thin layer's depth in the transverse section to that along the flank's normal."""
    return 1 / np.hypot(1, lean(section, gear.design.twist_rate))


def _times(curve: Curve) -> Floats:
    origin = origin_of(curve, _STATIONS)
    assert origin is not None
    return origin[1].time
