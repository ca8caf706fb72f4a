"""Where on the teeth a finding lies, and a tool on the blank that it fails to make a gear of."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from primitives import Profile
from primitives.plane import Points
from zaceplenie.findings import Finding
from zaceplenie.gears.cutting import setups_of
from zaceplenie.gears.design import GearDesign
from zaceplenie.meshing.motion import Pose
from zaceplenie.output.sketch import Sketch, Spot, all_round, traced
from zaceplenie.results.parts import Actor, Part, Scene
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.paths import Steps, split_path

_FRAMES = 73
_PITCHES_EACH_WAY = 2
_GUIDE_HEIGHT = 1.4
"""Modules."""
_ROLES = {
    "undercut": "fillet",
    "grinding_notch": "fillet",
    "fillet_interference": "fillet",
    "relieved_flank": "flank",
    "short_flank": "flank",
    "pointed_tooth": "tip",
    "thin_tip": "tip",
    "tip_undercut": "tip",
    "cutter_tip_trimming": "tip",
    "cutter_radial_interference": "tip",
    "low_clearance": "tip",
    "tip_interference": "tip",
    "radial_assembly": "tip",
}
"""The stretch of a tooth that each finding is about."""


def tooth_spots(parts: Mapping[str, Part], findings: Sequence[Finding]) -> Iterator[Spot]:
    """The places of findings on the toothed part that their path begins with, or else on the part `gear`."""
    for finding in findings:
        name = next((str(step) for step in split_path(finding.path)[:1] if step in parts and step != "tool"), "gear")
        if finding.code in _ROLES and name in parts:
            outline = parts[name].outline
            if (points := _stretch(outline, _ROLES[finding.code])).size:
                yield Spot(name, all_round(points, outline), finding)


def rack_guides(steps: Steps, around: Sequence[Node]) -> dict[str, Points]:
    """The datum line and the ends of the pitch, in modules, if the profile at `steps` is that of a hob or a rack."""
    if steps[-2:] != ("tool", "profile") or not any(
        each.child("teeth") or each.child("pinion") for each in around[:-1]
    ):
        return {}
    kind, mirror = (child and str(child.value).lower() for child in map(around[-1].child, ("type", "mirror")))
    if kind not in (None, "rack"):
        return {}
    name, width = ("half a pitch", math.pi / 2) if mirror in ("true", "yes", "on") else ("one pitch", math.pi)
    upright = np.array([-_GUIDE_HEIGHT * 1j, _GUIDE_HEIGHT * 1j, np.nan])
    return {"datum line": np.array([0j, width]), name: np.append(upright, upright + width)}


def failed_cut(design: GearDesign, finding: Finding) -> Sketch:
    """The settled tools of a design rolling with its blank, each with the circle that its tips reach."""
    if design.blank_diameter <= 0:
        return Sketch()
    edge = Profile.circle(design.blank_diameter / 2)
    blank = Part(edge.reversed() if design.internal else edge, circles=(("reference", design.reference_diameter),))
    time = np.linspace(-1, 1, _FRAMES) * _PITCHES_EACH_WAY * math.tau / design.teeth
    scenes, spots = [], []
    for setup, name in zip(setups_of(design), ("tool", "finishing tool"), strict=False):
        if not math.isfinite(setup.root_radius):
            continue
        turning = Pose.steady(time, spin=-setup.rolling.orbit)
        moving = turning.carrying(setup.rolling.pose(time))
        actors = (
            Actor("blank", blank, turning.position, turning.angle),
            Actor(name, Part(setup.cutter.outline(design.transverse_module)), moving.position, moving.angle),
        )
        scenes.append(Scene(f"The {name} on its blank", actors, rest=_FRAMES // 2))
        reach = traced(Profile.circle(setup.root_radius).unit) if setup.root_radius > 0 else np.zeros(1, complex)
        spots.append(Spot("blank", reach, finding))
    return Sketch(scenes, spots)


def _stretch(outline: Profile, role: str) -> Points:
    """The curves of one role in a pitch. A pointed tooth has no tip land, and gives its point."""
    points = traced(curve for curve in outline.unit if curve.label == role)
    flanks = [curve for curve in outline.unit if curve.label == "flank"]
    if points.size or role != "tip" or not flanks:
        return points
    return np.array([flanks[len(flanks) // 2].start])
