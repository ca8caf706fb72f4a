"""The root stress of both gears of a plan, by boundary elements."""

import math
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.findings import fault, within
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.measured import SIDES
from zaceplenie.gears.pairs.mesh import GEARS, Both, Mesh
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.virtual_mesh import load_radii, mesh_factor
from zaceplenie.gears.virtual import virtual_diameter, virtual_gear
from zaceplenie.materials import STEEL
from zaceplenie.stress.boundary import BoundaryModel
from zaceplenie.stress.fillets import sharp_corner
from zaceplenie.stress.support import default_support
from zaceplenie.stress.tooth import Tooth


class Holding(NamedTuple):
    """How a gear is modelled: where it is held, in millimetres, if that is given; Poisson's ratio; the tolerance."""

    support_diameter: float | None = None
    poisson: float = STEEL.poisson_ratio
    tolerance: float = 1e-3


@frozen
class TrueStress:
    """Root stress · face width · module / tangential force, under the load at the outer point of single contact.

    The face width is that on which the teeth touch, for both gears, so that their factors compare as their stresses do.
    Helical teeth are solved on their virtual spur gears.
    """

    plan: PairPlan
    holdings: tuple[Holding, Holding] = (Holding(), Holding())

    def __call__(self, mesh: Mesh) -> Both:
        """The stress factors of the pinion and the wheel in one design."""
        pinion, wheel = (
            self.solve(
                gear, float(mesh.teeth[gear].shift), float(mesh.tips[gear]), load_radii(self.plan, mesh)[gear][None]
            )[0]
            for gear in (0, 1)
        )
        return self.in_mesh(mesh, pinion, wheel)

    def in_mesh(self, mesh: Mesh, pinion: Floats, wheel: Floats) -> Both:
        """The factors that `solve` gives, with what helical teeth gain by their overlap."""
        factor = mesh_factor(self.plan.members[0].design, mesh.contact.ratio, self.plan.overlap_ratio)
        return factor * pinion, factor * wheel

    def solve(self, gear: int, shift: float, tip: float, radii: Floats) -> Floats:
        """The plane stress factors of one gear, for loads at some radii; infinite if its root has a corner."""
        design, holding = self.plan.members[gear].design, self.holdings[gear]
        side = self.plan.loaded ^ design.internal
        with within(GEARS[gear]):
            real = cut_gear(evolve(design, shift=shift, tip_diameter=2 * design.transverse_module * abs(tip)))
            if (virtual := virtual_gear(real)) is None:
                message = "a helical tooth that is drawn, or cut by a drawn shaper, has no virtual spur gear"
                raise fault("not_applicable", f"{message}, and so no root stress to choose shifts by; use another tool")
            tooth = Tooth(virtual.ring)
            if sharp_corner(tooth) is not None:
                return np.full(radii.shape, np.inf)
            held = holding.support_diameter or default_support(
                tooth if virtual is real else Tooth(real.ring), design.normal_module
            )
            support = virtual_diameter(design, held)
            least, most = sorted(tooth.flank_diameters(SIDES[side]))
            diameters = np.clip(
                2 * design.transverse_module * np.abs(radii) + virtual_diameter(design, 0.0), least, most
            )
            peaks = BoundaryModel(tooth, support, *holding[1:]).peaks(tooth.loads(diameters, SIDES[side]))
        return peaks * design.normal_module / math.cos(design.normal_pressure_angles[side]) / self.plan.widths[gear]
