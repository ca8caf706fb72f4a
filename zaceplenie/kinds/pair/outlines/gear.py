"""A gear under the loads that the contact of the outlines puts on it."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import evolve, field, frozen

from primitives.plane import Floats
from zaceplenie.findings import Finding, note
from zaceplenie.gears.limits.limit import Limit
from zaceplenie.gears.pairs.outline_pair import OutlinePair
from zaceplenie.gears.pairs.request import GearRequest
from zaceplenie.kinds.gear.root_stress.analysis import AppliedLoad, IsoStress, RootStress
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.mesh_context import ContactRatios
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.stress_spec import GearLoad
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.results.analysis import result
from zaceplenie.stress.result import Load

_SAME_LOAD = 1e-5
"""In modules and radians. Loads that differ by less are solved once."""


class StressThroughMesh(NamedTuple):
    """For each point that bears, the root stress of its tooth under 1 N·mm on the pinion and on 1 mm of width."""

    stress: Floats
    worst: int
    force: float
    """The force at the worst point that gives that stress by itself."""


@frozen(eq=False, slots=False)
class GearAtWorstPosition(LoadedGear):
    """The pinion (0) or the wheel (1) of a running pair, with the `torque` on the pinion in N·mm."""

    pair: OutlinePair = field(kw_only=True)
    index: int = field(kw_only=True)
    torque: float | None = field(kw_only=True)

    @property
    def corner_limit(self) -> Limit | None:
        """The broken limit of a root that has a sharp corner. A conjugate wheel has that from its pinion."""
        limit = super().corner_limit
        if limit and self.spec.tooth is None and not self.gear.setups:
            return evolve(limit, advice="it is the print of a corner on the pinion's flank, so round that off")
        return limit

    @cached_property
    def through_mesh(self) -> StressThroughMesh | None:
        """The root stress at every position; None if the tooth cannot be solved."""
        if self.sharp_corner is not None or not self.model.affordable:
            return None
        loads, teeth = self._loads, self.pair.contacts_on(self.index).tooth
        places = np.array([(each.point / self.module, each.normal) for each in loads]).view(float)
        _, first, alike = np.unique(np.rint(places / _SAME_LOAD), axis=0, return_index=True, return_inverse=True)
        solved = self.model.stresses([loads[each] for each in first.tolist()])
        unit = np.array([each.tension.stress for each in solved])[alike.ravel()]
        # Contact stress, which has no estimated error, is no root stress.
        is_root = np.array([each.error is not None for each in solved])[alike.ravel()]
        own = np.where(is_root | ~is_root.any(), unit * self.pair.forces, np.nan)
        together = np.unique(self.pair.steps * self.design.teeth + teeth, return_inverse=True)[1]
        stress = np.where(np.isnan(own), np.nan, np.bincount(together, np.nan_to_num(own))[together])
        worst = int(np.argmax(np.where(stress == np.nanmax(stress), own, -np.inf)))
        return StressThroughMesh(stress, worst, float(stress[worst] / unit[worst]))

    @cached_property
    def load(self) -> Load:
        """The load that stresses the root most; where there is no stress, the one with the greatest moment."""
        return self._loads[self._worst]

    @cached_property
    def loading(self) -> GearLoad:
        own, through = self.spec.load or GearLoad(), self.through_mesh
        share = through.force if through else float(self.pair.forces[self._worst])
        force = own.force if self.torque is None else self.torque * share
        return evolve(own, force=force, diameter=self.load.diameter, flank=self.load.flank)

    @property
    def placed_by_mate(self) -> bool:
        return True

    @property
    def load_findings(self) -> list[Finding]:
        return []

    @property
    def place_notes(self) -> list[Finding]:
        diameter = self.load.diameter
        message = f"root stress is taken at the worst position of the mesh, which loads a diameter of {diameter:.5g} mm"
        message += "; that position is found on a fixed support" * (self.spec.support != "fixed")
        return [note("derived", message, value=diameter)]

    @cached_property
    def _loads(self) -> list[Load]:
        return self.pair.contacts_on(self.index, self.spec.load.friction if self.spec.load else 0.0).loads

    @cached_property
    def _worst(self) -> int:
        if self.through_mesh:
            return self.through_mesh.worst
        root = 1j * self.tooth.root_radius
        moments = np.array([abs(((each.point - root) / each.normal).imag) for each in self._loads])
        return int(np.argmax(moments * self.pair.forces))


class OutlineRootStress(RootStress):
    """Root stress without the method that is made for involutes, and with none at all unless the mesh places a load."""

    @cached_property
    def plane(self) -> LoadedGear | None:
        return self.spec if isinstance(self.spec, GearAtWorstPosition) else None

    @result("Load")
    def load(self) -> AppliedLoad | None:  # type: ignore[override]
        return super().load if self.plane else None

    @result("ISO 6336-3:2006 method B, nominal")
    def iso6336(self) -> IsoStress | None:
        return None


class OutlineGear(PairedGear):
    """The pinion (0) or the wheel (1) of a pair, with the `torque` on the pinion in N·mm."""

    def __init__(
        self,
        spec: GearSpec,
        name: str,
        request: GearRequest,
        pair: OutlinePair,
        index: int,
        torque: float | None,
        mate_width: float | None,
    ) -> None:
        gear = pair.gears[index]
        super().__init__(spec, name, request, gear.design, gear, GearLoad(), mate_width, ContactRatios(0.0))
        self._pair, self._index, self._torque = pair, index, torque

    @cached_property
    def loaded(self) -> LoadedGear:
        """The gear at its worst position, if the mesh runs and is plane."""
        own = self.spec, self.gear, self.part, None, self.mate_width
        if self.design.helix_angle or not self._pair.running:
            return LoadedGear(*own)
        return GearAtWorstPosition(*own, pair=self._pair, index=self._index, torque=self._torque)

    @result("Root stress")
    def root_stress(self) -> RootStress:
        return OutlineRootStress(self.loaded)
