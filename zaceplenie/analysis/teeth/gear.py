"""The keys of a gear that take a profile: its tool's `profile`, and its own `tooth`."""

import math

from attrs import evolve

from primitives import ToothedRing
from primitives.measures import radial_range
from zaceplenie.analysis.teeth.drawn import places_where
from zaceplenie.analysis.teeth.rack import rack_pitch
from zaceplenie.analysis.teeth.ring import toothed_ring
from zaceplenie.findings import Finding, note, within
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.tools import ProfileRack, ProfileShaper
from zaceplenie.spec.kinds.gear_tools import RackSpec, ShaperSpec, ToothSpec
from zaceplenie.spec.kinds.profile import ProfileSpec

_FINE = 1e-3
"""In modules. Smoothing within this leaves the root stress as it is."""


def own_tool(
    tool: RackSpec | ShaperSpec, profile: ProfileSpec, module: float
) -> tuple[ProfileRack | ProfileShaper, tuple[Finding, ...]]:
    """The rack or the shaper that has this profile."""
    if isinstance(tool, RackSpec):
        pitch, findings = rack_pitch(profile, module, tool.mirror)
        return ProfileRack(pitch, tool.mirror), findings
    ring, findings = toothed_ring(profile, module, tool.teeth, tool.mirror)
    return ProfileShaper(ring, tool.shift), findings


def own_tooth(tooth: ToothSpec, design: GearDesign) -> tuple[GearDesign, ToothedRing, list[Finding]]:
    """The ring of a drawn tooth, and the design with the tip diameter and the shift that the tooth implies."""
    with within("tooth"):
        ring, found = toothed_ring(tooth.profile, design.module, design.teeth, tooth.mirror, design.internal)
    findings = [finding.under("tooth") for finding in found]
    scattered = any(finding.code == "scatter" for finding in found)
    if scattered or (tooth.profile.smoothing or 0) > _FINE * design.module:
        message = "The root's curvature rests on smoothed points, so its stress may be off by several per cent."
        findings.append(note("rough_tooth", message, "tooth"))
    design = evolve(design, tip_diameter=2 * radial_range(ring.pitch)[not design.internal])
    radius = design.reference_diameter / 2
    places = places_where(ring.pitch, lambda points: abs(points) - radius)
    if places:
        thickness = radius * abs(
            math.atan2(places[0][2].real, places[0][2].imag) - math.atan2(places[-1][2].real, places[-1][2].imag)
        )
        shift = round((thickness / design.module - math.pi / 2) / sum(map(math.tan, design.pressure_angles)), 9) + 0.0
        design = evolve(design, shift=shift)
        message = (
            f"An involute tooth as thick on the reference circle has a shift of {shift:.4f}; that is taken for it."
        )
        findings += [note("derived", message, "tooth")] * (abs(shift) >= 5e-5)
    return design, ring, findings
