"""A gear on the support that its spec gives: what that needs, what it leaves in doubt, and the stress on it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from attrs import evolve

from zaceplenie.findings import Finding, Remedy, fault, note, warning
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.virtual_gear import plane_gear
from zaceplenie.kinds.gear.stress_spec import GearLoad
from zaceplenie.kinds.gear.support_spec import BearingSpec, LugsSpec
from zaceplenie.stress.boundary.bent_rim import BentRim, MovedLoad, bent_rim, even_meshes, opposite_meshes
from zaceplenie.stress.boundary.reactions import Bearing, Lugs
from zaceplenie.stress.result import Side
from zaceplenie.stress.support import SLENDER_RIM, slenderness

_LUG_WIDTH = 3.0
"""Modules."""
_OTHER_FLANK: dict[Side, Side] = {"right": "left", "left": "right"}


class SupportedRim(NamedTuple):
    """The transverse section of a `gear` as it bends, and the multipliers that make its stresses the gear's."""

    gear: LoadedGear
    bent: BentRim
    support: Bearing | Lugs
    gain: float
    """For the fillets of the loaded tooth. It is 1 for a spur gear."""
    turn_gain: float
    """For the stresses of a whole turn. Of a planet's two meshes, the more severe one sets it."""


def check_support(gear: LoadedGear) -> None:
    """Raise if the lugs overlap, or the bearing lacks a figure that its keys need."""
    support = gear.spec.support
    if isinstance(support, LugsSpec):
        width, room = _lug_width(gear, support), math.pi * gear.support_diameter / support.count
        if width > room:
            works = rounded_down(room, 2)
            message = f"{support.count} lugs that are {width:g} mm wide overlap; use a `width` of {works:g} at the most"
            remedies = (Remedy.of("support.width", works),)
            raise fault("conflict", message, "support.width", value=width, limit=room, remedies=remedies)
    elif isinstance(support, BearingSpec):
        if support.stiffness is not None and gear.carrying_width is None:
            message = f"a bearing's stiffness needs a `face_width` to set it against, such as {10 * gear.module:g}"
            raise fault("missing_key", message, "support.stiffness")
        if support.clearance and gear.force_per_width is None:
            message = "the effect of a clearance depends on the force; give a `load`, or remove `clearance`"
            raise fault("missing_key", message, "support.clearance", remedies=(Remedy.of("support.clearance", None),))


def slender_findings(gear: LoadedGear) -> Iterator[Finding]:
    """That the rim is so slender that its support decides its stress, if the spec leaves that in doubt."""
    support = gear.spec.support
    if gear.given_support is None or isinstance(support, LugsSpec):
        return
    value = slenderness(gear.tooth, gear.given_support, gear.module)
    if value <= SLENDER_RIM:
        return
    cause = f"the rim's slenderness, root radius · module / rim², is {value:.3g}, above {SLENDER_RIM:g}"
    if not isinstance(support, BearingSpec):
        where = "on lugs" if gear.design.internal else "on a bearing"
        message = (
            f"{cause}; root stress holds it rigidly all round, but if it is free to bend, as {where}, its stress can "
            "be several times as high; say how it is held with `support`"
        )
        yield warning("slender_rim", message, gear.support_key, value=value, limit=SLENDER_RIM)
    elif support.stiffness is None:
        message = (
            f"{cause}; without a `stiffness` the bearing does not keep it round, so its stress may be several times "
            "too high"
        )
        yield note("soft_bearing", message, "support", value=value, limit=SLENDER_RIM)


def supported_rim(gear: LoadedGear, plane: LoadedGear) -> SupportedRim | None:
    """The stress on a bearing or on lugs; None if it cannot be afforded. `plane` is the gear's `plane_gear`.

    A virtual spur gear has no whole rim. So a helical gear is bent in its transverse section, and what that does to the
    stress on a rigid support is carried over to the virtual gear, as ISO 6336-3 carries over its rim factor.
    """
    check_support(gear)
    given, teeth, other = gear.spec.support, gear.design.teeth, _in_other_mesh(gear)
    support: Bearing | Lugs
    if isinstance(given, LugsSpec):
        support = Lugs(given.count, 2 * _lug_width(gear, given) / gear.support_diameter, given.hold == "both")
        loads = even_meshes(gear.load, gear.planets or given.meshes, teeth)
    else:
        assert isinstance(given, BearingSpec)
        support, loads = _bearing(gear, given, other), _opposite_meshes(gear)
    bent = bent_rim(gear.model, support, loads)
    if bent is None:
        return None
    gain = turn_gain = _gain(gear, plane)
    if other and (other_plane := plane_gear(other)):
        narrower = (gear.carrying_width or 1.0) / (other.carrying_width or 1.0)
        turn_gain = max(gain, _gain(other, other_plane) * narrower)
    return SupportedRim(gear, bent, support, gain, turn_gain)


def _lug_width(gear: LoadedGear, lugs: LugsSpec) -> float:
    return lugs.width or _LUG_WIDTH * gear.module


def _in_other_mesh(gear: LoadedGear) -> LoadedGear | None:
    """A planet under the load of its other mesh."""
    if gear.other_mesh is None:
        return None
    diameter, ratios, mate_width = gear.other_mesh
    load = GearLoad(force=gear.loading.force, diameter=diameter, flank=_OTHER_FLANK[gear.load.flank])
    return evolve(gear, mesh_load=load, mate_width=mate_width, ratios=ratios, other_mesh=None)


def _opposite_meshes(gear: LoadedGear) -> list[MovedLoad]:
    first, tooth = gear.load, gear.tooth
    flank = _OTHER_FLANK[first.flank]
    lowest, corner = tooth.flank_diameters(flank)
    diameter = gear.other_mesh.diameter if gear.other_mesh else first.diameter
    highest = corner if first.diameter <= tooth.flank_diameters(first.flank)[1] else 2 * tooth.tip_radius
    second = tooth.load(min(max(diameter, lowest), highest), flank, first.friction)
    return opposite_meshes(first, second, gear.design.teeth)


def _bearing(gear: LoadedGear, bearing: BearingSpec, other: LoadedGear | None) -> Bearing:
    if bearing.stiffness is None or gear.carrying_width is None:
        return Bearing()
    width = min(gear.carrying_width, (other or gear).carrying_width or math.inf)
    rigidity = width * gear.spec.material.constants.youngs_modulus / (1 + gear.spec.material.constants.poisson_ratio)
    force = (gear.loading.force or 1.0) * math.cos(gear.design.base_helix_angle)
    return Bearing(1000 * bearing.stiffness / rigidity, bearing.clearance * rigidity / force)


def _gain(gear: LoadedGear, plane: LoadedGear) -> float:
    """The gear's root stress over that of its transverse section, both on a rigid support."""
    if plane is gear:
        return 1.0
    return plane.helix_factor * float(plane.model.peaks([plane.load])[0] / gear.model.peaks([gear.load])[0])
