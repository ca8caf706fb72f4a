"""A gear that its pair has laid out, cut and loaded."""

from functools import cached_property

from zaceplenie.findings import Finding
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.limits.gear import bare_limits
from zaceplenie.gears.limits.limit import Limit
from zaceplenie.gears.pairs.request import GearRequest
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.mesh_context import ContactRatios, MeshOfGear
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.stress_spec import GearLoad


class PairedGear(GearAnalysis):
    """A gear in mesh. It has every result of a gear, and knows nothing of its pair but what it is given here."""

    def __init__(
        self,
        spec: GearSpec,
        name: str,
        request: GearRequest,
        design: GearDesign,
        gear: Gear,
        mesh_load: GearLoad,
        mate_width: float | None,
        ratios: ContactRatios,
        other_mesh: MeshOfGear | None = None,
        planets: int | None = None,
    ) -> None:
        super().__init__(spec)
        self.name, self.request, self.design, self.gear, self.mesh_load = name, request, design, gear, mesh_load
        self.mate_width, self.ratios, self.other_mesh, self.planets = mate_width, ratios, other_mesh, planets
        self.record(*gear.findings)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return *self.request.findings, *super().findings

    @cached_property
    def limits(self) -> tuple[Limit, ...]:
        """The gear's own limits. The pair warns of the broken ones, as their remedies depend on the mate."""
        return tuple(bare_limits(self.gear, self.request.thresholds, self.name))

    @cached_property
    def loaded(self) -> LoadedGear:
        """The gear with its support, and the load of the mesh."""
        return LoadedGear(
            self.spec,
            self.gear,
            self.part,
            self.mesh_load,
            self.mate_width,
            ratios=self.ratios,
            other_mesh=self.other_mesh,
            planets=self.planets,
        )
