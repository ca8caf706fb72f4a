"""The working flank of a tooth, which is the stretch that a mate can run on, and the part of it that is an involute."""

import cmath
import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives import Curve, Profile, ToothedRing
from primitives.measures import circle_crossings
from primitives.ring import TOOTH_AXIS
from primitives.roles import CORNER
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.generating import Setup
from zaceplenie.gears.involute.teeth import unwound
from zaceplenie.meshing.envelope import Envelope, Imprint

ON_INVOLUTE = 2e-4
"""Modules by which a flank may stray from an involute, as a tool that was read from a drawing makes it do."""
_RIPPLE = 10 * ON_INVOLUTE
"""Modules. A flank that strays further has left the involute, even if it comes back."""
_LEAST_SHARE = 0.4
"""The share of a flank's height that must be involute."""
_WHOLE = 1e-7
"""A stretch whose parameter starts this near to an end of its envelope has lost only rounding."""
_NO_BASE_CIRCLE = math.radians(4)
"""A tool with a lower pressure angle, such as a cycloidal one, cuts flanks that work inside the base circle too."""
_STATIONS = np.linspace(0.0, 1.0, 65)
_MOST_POINTS = 1500
"""A flank of many pieces is compared with its involute at about this many points."""


class InvolutePart(NamedTuple):
    """The stretch of a working flank that is an involute of the gear's base circle. Diameters are in mm."""

    start_diameter: float
    end_diameter: float
    """The end nearer the tip."""
    half_angle: float
    """From the middle of the tooth to the involute's start on the base circle; negative on a ring."""


@frozen(eq=False, slots=False)
class WorkingFlank:
    """The stretch of one side of the tooth on +y that a mate can run on, whatever its shape."""

    profile: Profile
    design: GearDesign
    side: str
    """Right or left."""
    undercut: bool
    """Whether the tool's tip has cut away the start of what its flank generated."""

    @property
    def form_diameter(self) -> float:
        """Where it begins, above the fillet."""
        return self._ends[0]

    @property
    def tip_form_diameter(self) -> float:
        """Where it ends, at the tip or at a chamfer."""
        return self._ends[1]

    @property
    def base_diameter(self) -> float:
        """The base diameter of this side. It is nominal unless the flank has an `involute`."""
        return self.design.base_diameters[self.side == "left"]

    @cached_property
    def involute(self) -> InvolutePart | None:
        """The highest unbroken stretch on one involute; None unless that makes up much of the flank."""
        design = self.design
        scale = design.sign / design.transverse_module
        point = np.concatenate([curve.trace(_STATIONS).point for curve in self.profile.unit])
        point = point[np.linspace(0, point.size - 1, min(point.size, _MOST_POINTS)).astype(int)]
        point = point[np.argsort(scale * np.abs(point))]
        radius, base = scale * np.abs(point), scale * self.base_diameter / 2
        start = design.sign * (1 if self.side == "right" else -1) * np.arctan2(point.real, point.imag)
        start += unwound(radius, base)
        heights = np.gradient(radius) * (np.abs(radius) > abs(base) - ON_INVOLUTE)
        apart = abs(base) * np.abs(start[:, None] - start)
        stretch = np.cumsum(apart > _RIPPLE, axis=1)
        alike = (apart <= ON_INVOLUTE) & (stretch == stretch.diagonal()[:, None])
        first, last = np.flatnonzero(alike[(alike @ heights).argmax()])[[0, -1]]
        if heights[first : last + 1].sum() < _LEAST_SHARE * np.ptp(radius):
            return None
        low, high = (max(2 * abs(complex(each)), self.base_diameter) for each in point[[first, last]])
        return InvolutePart(low, high, float(np.median(start[first : last + 1])))

    @property
    def _ends(self) -> list[float]:
        return sorted((2 * abs(self.profile.start), 2 * abs(self.profile.end)), reverse=self.design.internal)


def working_flank(ring: ToothedRing, design: GearDesign, side: str, setups: Sequence[Setup]) -> WorkingFlank | None:
    """The right or the left flank of a labelled ring; None if the tools have left none.

    Of several stretches it is the highest that the last tool has cut. An involute flank ends at a corner that cutting
    has left, and at its base circle, since the mate is an involute too. Any other goes on over its corners.
    """
    mirrored = (side == "right") != design.internal
    pitch = ring.pitch.placed(TOOTH_AXIS) if mirrored and not ring.symmetric else ring.pitch
    runs = _runs(pitch, design.sign)
    if not runs:
        return None

    def flank(curves: list[Curve]) -> WorkingFlank:
        profile = Profile(curves).placed(TOOTH_AXIS) if mirrored else Profile(curves)
        return WorkingFlank(profile, design, side, bool(setups) and is_trimmed(curves[0]))

    def rank(curves: list[Curve]) -> tuple[bool, float]:
        finished = len(setups) > 1 and any(cut_by(curve, setups[-1]) for curve in curves)
        return finished, design.sign * (abs(curves[-1].end) - abs(curves[0].start))

    run = max(runs, key=rank)
    smooth = _parted_at_corners(run) if setups and not _is_faceted(setups[-1]) else [run]
    if len(smooth) > 1 and (main := flank(max(smooth, key=rank))).involute:
        return _outside_base_circle(main)
    return _outside_base_circle(flank(run))


def is_trimmed(lowest: Curve) -> bool:
    """Whether a stretch starts later than the envelope that it belongs to."""
    whole = lowest.between(0.0, 1.0)
    return isinstance(whole.curve, Envelope) and not any(
        math.isclose(whole.first, end, abs_tol=_WHOLE) for end in (0, 1)
    )


def cut_by(curve: Curve, setup: Setup) -> bool:
    """Whether this cut has left that stretch of the outline."""
    source = curve.between(0.0, 1.0).curve
    return isinstance(source, Envelope) and source.move is setup.rolling


def _runs(pitch: Profile, sign: int) -> list[list[Curve]]:
    """The unbroken runs of flank on the way up the tooth."""
    runs: list[list[Curve]] = [[]]
    for curve in pitch.unit:
        if curve.end == curve.start:
            continue
        if curve.label == "flank" and sign * (abs(curve.end) - abs(curve.start)) > 0:
            runs[-1].append(curve)
        else:
            runs.append([])
    return [run for run in runs if run]


def _parted_at_corners(run: list[Curve]) -> list[list[Curve]]:
    parts = [run[:1]]
    for curve in run[1:]:
        if abs(cmath.phase(curve.start_tangent / parts[-1][-1].end_tangent)) > CORNER and not _is_relief(curve):
            parts.append([])
        parts[-1].append(curve)
    return parts


def _is_relief(curve: Curve) -> bool:
    """Whether a stretch of flank is a tip relief, which is the only one that a tool at rest leaves."""
    return isinstance(curve.between(0.0, 1.0).curve, Imprint)


def _is_faceted(setup: Setup) -> bool:
    kinks = (curve for side in setup.cutter.sides for curve in side if curve.start == curve.end)
    return any(kink.label == "flank" and kink.sweep > CORNER for kink in kinks)


def _outside_base_circle(flank: WorkingFlank) -> WorkingFlank:
    """The flank without its stretch inside the base circle, if it is an involute or starts anew on that circle."""
    profile, base, slack = flank.profile, flank.base_diameter / 2, ON_INVOLUTE * flank.design.transverse_module
    inner, outer = sorted((abs(profile.start), abs(profile.end)))
    if min(flank.design.transverse_pressure_angles) < _NO_BASE_CIRCLE or not inner + slack < base < outer - slack:
        return flank
    joint = next((index for index, curve in enumerate(profile.unit) if abs(abs(curve.start) - base) <= slack), None)
    if joint is not None:
        parts = Profile(profile.unit[:joint]), Profile(profile.unit[joint:])
    elif flank.involute:
        parts = profile.split(*circle_crossings(profile, base)[0])
    else:
        return flank
    return evolve(flank, profile=parts[abs(profile.end) > base])
