"""`kind: pair`."""

from functools import cached_property

from zaceplenie.kinds.pair.mesh_analysis import LimitsInMesh, MeshAnalysis
from zaceplenie.kinds.pair.remedies import with_remedies


class PairAnalysis(MeshAnalysis):
    """Two gears in mesh, with remedies for the limits that they break."""

    @cached_property
    def limits(self) -> LimitsInMesh:
        """Every limit of the gears and of their mesh."""
        return with_remedies(self, self.spec, MeshAnalysis)

    def check(self) -> None:
        _ = self.parts
        self.warn_of(self.limits)
        super().check()
