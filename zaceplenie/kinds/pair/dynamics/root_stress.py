"""Root stress through the mesh, and its verdict under every load that a spec describes."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.dynamics.statics import Sharing
from zaceplenie.findings import Finding, warning
from zaceplenie.gears.loaded.elasticity import ElasticPair
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.kinds.dynamics.model import MILLIMETRE


class LoadCase(NamedTuple):
    """The loads on the teeth in one state of running, such as "at 5000 rpm"."""

    state: str
    positions: Floats
    forces: Floats

    @classmethod
    def at_rest(cls, state: str, static: Sharing) -> "LoadCase":
        """The loads of a mesh that turns slowly."""
        return cls(state, static.positions, static.forces)


@frozen(eq=False)
class RootInMesh:
    """The root of the pinion (0) or the wheel (1), over the width that carries load, in mm."""

    elastic: ElasticPair
    gear: int
    width: float

    def stresses(self, positions: Floats, forces: Floats) -> Floats:
        """The tension in MPa under the forces of a pair at its positions, in SI."""
        engagement = self.elastic.engagement
        diameters = engagement.diameters(np.clip(positions / MILLIMETRE, *engagement.kinks[[0, -1]]))
        return self.elastic.flanks[self.gear].root_stress(diameters[self.gear]) * forces / self.width

    def peak(self, case: LoadCase) -> float:
        """The greatest tension in MPa."""
        return float(self.stresses(case.positions, case.forces).max(initial=0.0))


def overstressed(limits: Mapping[RootInMesh, float], cases: Iterable[LoadCase]) -> Iterator[Finding]:
    """For each root, a warning of the worst load case if that is above the root's permissible stress."""
    peaks = [(case.state, {root: root.peak(case) for root in limits}) for case in cases]
    for root, permissible in limits.items():
        if above := [(stresses[root], state) for state, stresses in peaks if stresses[root] > permissible]:
            stress, state = max(above)
            message = f"{state} the root stress reaches {stress:.4g} MPa, above the permissible {permissible:g} MPa"
            if above[0][1] != above[-1][1]:
                message += f"; it is too high first {above[0][1]}, and last {above[-1][1]}"
            path = f"{GEARS[root.gear]}.stress.permissible"
            yield warning("root_overstressed", message, path, value=stress, limit=permissible)
