"""`kind: pair`."""

from functools import cached_property

from zaceplenie.gears.limits.limit import Limit
from zaceplenie.kinds.common.mesh_trials import Trials
from zaceplenie.kinds.pair.margins import LimitsInMesh
from zaceplenie.kinds.pair.mesh_analysis import MeshAnalysis
from zaceplenie.kinds.pair.remedies import with_remedies
from zaceplenie.kinds.pair.spec import PairSpec


class PairAnalysis(MeshAnalysis):
    """Two gears in mesh, with remedies for the limits that they break."""

    def __init__(self, spec: PairSpec) -> None:
        self._trials = Trials(spec, lambda each: MeshAnalysis(each).survey())
        super().__init__(spec, trial=self._trials)

    @cached_property
    def limits(self) -> LimitsInMesh:
        """Every limit of the gears and of their mesh."""
        if self.outlines:
            pinion, wheel, mesh = self.bare_limits
            return LimitsInMesh(_without_remedies(pinion), _without_remedies(wheel), mesh)
        return with_remedies(self, self.spec, self._trials)

    def check(self) -> None:
        _ = self.parts
        self.warn_of(self.limits)
        super().check()


def _without_remedies(limits: tuple[Limit, ...]) -> tuple[Limit, ...]:
    """The search for a pair's remedies stands on involutes, so other teeth get advice in words alone."""
    return tuple(limit if limit.met else limit.advised([], "change the tooth, or its tool") for limit in limits)
