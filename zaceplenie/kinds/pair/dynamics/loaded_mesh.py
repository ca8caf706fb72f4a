"""From the real teeth of a pair, in millimetres, to the one-mass model, in SI."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.dynamics.flattest import flattest_relief
from zaceplenie.dynamics.involute import Relief, ReliefShape, relieved
from zaceplenie.dynamics.model import SpringMesh, ToothPair
from zaceplenie.findings import within
from zaceplenie.gears.loaded.elasticity import ElasticPair
from zaceplenie.gears.loaded.engagement import kinked_spline, tip_positions
from zaceplenie.kinds.dynamics.gap_spec import TipRelief
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE, settled_relief
from zaceplenie.kinds.pair.dynamics.spec import PairDynamicsSpec, Reliefs

BothReliefs = tuple[Relief | None, Relief | None]
"""The tip reliefs of the pinion and of the wheel."""

_STIFFNESS_NODES = 9


@frozen(eq=False, slots=False)
class LoadedFlanks:
    """The flanks of a pair that touch when it is driven one way, over a face width in millimetres."""

    elastic: ElasticPair
    width: float

    @cached_property
    def tips(self) -> tuple[float, float]:
        """The positions at which the corner of the pinion's flank, and of the wheel's, pass the line of action."""
        pinion, wheel = tip_positions(self.elastic.pair, (self.elastic.flanks[0].corner, self.elastic.flanks[1].corner))
        return pinion * MILLIMETRE, wheel * MILLIMETRE

    @property
    def shared_compliance(self) -> float:
        """The compliance of the gear bodies in m/N, in series with all pairs."""
        return self.elastic.shared_compliance / self.width * MILLIMETRE

    def series_compliance(self, hub_shares: Sequence[float]) -> float:
        """The part of that, in m/N, on which the gears vibrate. See `ElasticPair.series_compliance`."""
        return self.elastic.series_compliance(hub_shares) / self.width * MILLIMETRE

    def single_compliance(self, position: Floats, force: float) -> Floats:
        """The compliance in m/N of one pair with the gear bodies, when it carries all of `force`."""
        return self.elastic.compliance(position / MILLIMETRE, force / self.width) / self.width * MILLIMETRE

    def tooth_pair(self, force: float) -> ToothPair:
        """The teeth as cut, with the stiffness that they have under `force`."""
        engagement = self.elastic.engagement
        kinks = engagement.kinks * MILLIMETRE
        nodes = np.linspace(kinks[:-1], kinks[1:], _STIFFNESS_NODES).T
        springs = 1 / (self.single_compliance(nodes, force) - self.shared_compliance)
        stiffness = kinked_spline(zip(nodes, springs, strict=True))
        return ToothPair(
            kinks,
            lambda position: engagement.gap(position / MILLIMETRE) * MILLIMETRE,
            lambda position: np.asarray(stiffness(position)),
        )

    def relieved(self, pair: ToothPair, reliefs: BothReliefs) -> ToothPair:
        """The pair with relief on these flanks."""
        return relieved(pair, self.tips[1], self.tips[0], reliefs[1], reliefs[0])


@frozen(eq=False, slots=False)
class LoadedMesh:
    """The driving flanks of a pair with the keys of its `dynamics`."""

    spec: PairDynamicsSpec
    front: LoadedFlanks

    @property
    def pitch(self) -> float:
        """The base pitch, in metres."""
        return self.front.elastic.pair.base_pitch * MILLIMETRE

    @cached_property
    def reliefs(self) -> BothReliefs:
        """The tip reliefs that the spec gives."""
        given = self.spec.relief
        if isinstance(given, Reliefs):
            return self._settled(given.pinion, "relief.pinion"), self._settled(given.wheel, "relief.wheel")
        both = self._settled(given, "relief")
        return both, both

    def under(self, force: float) -> SpringMesh:
        """The mesh under a normal force."""
        errors = tuple(error * MICROMETRE for error in self.spec.pitch_errors)
        return SpringMesh(self.front.relieved(self.front.tooth_pair(force), self.reliefs), self.pitch, force, errors)

    def with_back(self, mesh: SpringMesh, back: LoadedFlanks) -> SpringMesh:
        """The mesh with the flanks that touch across the backlash."""
        driving, coasting = self.front.elastic.pair, back.elastic.pair
        about = abs(float(driving.angles(0.0)[0] - coasting.angles(0.0)[0])) * driving.base_radii[0]
        backlash = driving.backlash * driving.base_radii[0] / (driving.working_diameters[0] / 2)
        pair = back.relieved(back.tooth_pair(mesh.force), self.reliefs)
        lever = coasting.base_radii[0] / driving.base_radii[0]
        return evolve(mesh, back=pair.mirrored(about * MILLIMETRE, backlash * MILLIMETRE, lever))

    def flattest(self, force: float) -> tuple[Relief, SpringMesh]:
        """The relief, alike on both gears, that is best under a force, and its mesh without pitch errors."""
        as_cut = self.front.tooth_pair(force)

        def mesh_with(relief: Relief) -> SpringMesh:
            return SpringMesh(self.front.relieved(as_cut, (relief, relief)), self.pitch, force)

        shape: ReliefShape = next((relief.shape for relief in self.reliefs if relief), "linear")
        best = flattest_relief(mesh_with, shape, self._span / 2)
        return best, mesh_with(best)

    @property
    def _span(self) -> float:
        return self.front.tips[0] - self.front.tips[1]

    def _settled(self, given: TipRelief | None, path: str) -> Relief | None:
        with within(f"dynamics.{path}"):
            return settled_relief(given, self._span, self.pitch) if given else None
