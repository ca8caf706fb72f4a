"""Jelaska's effective form factor: root stress · face width · module / tangential force, by beam theory.

It ranks designs well, but is 11 to 32 % below the true stress, so it is an index and never a stress.
"""

import math

import numpy as np

from primitives.peaks import summit
from primitives.plane import Floats
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.involute.plain import involute_cutting
from zaceplenie.gears.involute.teeth import Teeth
from zaceplenie.gears.pairs.mesh import Both, Mesh
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.virtual_mesh import load_rolls, mesh_factor
from zaceplenie.gears.virtual import virtual_design

_SECTIONS = np.linspace(0, 1, 33)
_NOTCH_FACTOR, _NOTCH_POWER = 0.3203, 0.501


def why_no_form_factor(plan: PairPlan) -> str | None:
    """The reason why Jelaska's formula does not apply, if it does not."""
    cuttings = [member.cutting for member in plan.members]
    if not all(isinstance(cutting, InvoluteCutting) for cutting in cuttings):
        return "Jelaska's form factor knows only the fillets of a plain rack or shaper"
    if len(set(cuttings[0].angles)) > 1:
        return "Jelaska's form factor holds only for symmetric teeth"
    return None


def form_factors(plan: PairPlan, mesh: Mesh) -> Both:
    """Each gear's factor with the whole load at its nominal outer point of single contact, for the narrower width.

    That of a helical gear is its virtual spur gear's, with the standard's factors for the overlap.
    """
    factors = []
    for member, teeth, roll in zip(plan.members, mesh.teeth, load_rolls(plan, mesh, nominal=True), strict=True):
        design = virtual_design(member.design)
        cutting = involute_cutting(design) if design and member.design.helix_angle else member.cutting
        assert isinstance(cutting, InvoluteCutting)
        virtual = cutting.at(teeth.shift) if member.design.helix_angle else teeth
        gain = mesh_factor(member.design, mesh.contact.nominal_ratio, plan.overlap_ratio)
        factors.append(gain * _form_factor(cutting, virtual, roll / plan.helix_cosine))
    return factors[0] / plan.widths[0], factors[1] / plan.widths[1]


def _form_factor(cutting: InvoluteCutting, teeth: Teeth, roll: Floats) -> Floats:
    flank, angle = teeth.flanks[0], cutting.angles[0]
    radius, half_angle, bend = cutting.trochoid(teeth.shift[..., None], angle, _SECTIONS)
    width, height = 2 * radius * np.sin(half_angle), radius * np.cos(half_angle)
    with np.errstate(divide="ignore", invalid="ignore"):
        notch = 1 + _NOTCH_FACTOR * np.maximum(width / (2 * bend), 0) ** _NOTCH_POWER
        weight = 6 * notch / (width**2 * math.cos(angle))
        tilt = np.cos(roll / flank.base_radius - flank.half_angle)
        return summit(weight * flank.base_radius - weight * height * tilt[..., None])[0]
