"""How far a pair of teeth gives under load, and how that stresses their roots. All is per unit of force and width."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.gears.loaded.engagement import Engagement
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.materials import STEEL, Material
from zaceplenie.meshing.hertz import contact_modulus, hertz_half_width
from zaceplenie.stress.boundary import BoundaryModel
from zaceplenie.stress.result import Load, Side

_LOADS = 11
_LEAST_RADIUS = 0.05
"""In modules. An involute's radius of curvature vanishes on its base circle, but a band of contact is no point."""


@frozen(eq=False, slots=False)
class ElasticFlank:
    """One flank of a gear, by the diameter at which it is loaded, from `lowest` to its tip corner."""

    model: BoundaryModel
    side: Side
    modulus: float
    lowest: float

    @property
    def material(self) -> Material:
        """The elastic constants, for Hertz's contact."""
        return STEEL._replace(youngs_modulus=self.modulus, poisson_ratio=self.model.poisson)

    @property
    def corner(self) -> float:
        """The diameter at which the flank ends."""
        return self.model.tooth.flank_diameters(self.side)[1]

    def compliance(self, diameter: Floats, half_width: Floats) -> Floats:
        """By Weber's split: the movement of the centre line under the load, plus the flattening above that."""
        deflection, depth = np.moveaxis(self._give(diameter), -1, 0)
        poisson = self.model.poisson
        flattening = 2 * (1 - poisson**2) / math.pi * (np.log(2 * depth / half_width) - poisson / (2 * (1 - poisson)))
        return np.asarray((deflection + flattening) / self.modulus)

    def coupling(self, diameters: Floats, beside: Floats) -> Floats:
        """How far the neighbour that is further through the mesh gives, at the diameters `beside`.

        Of two teeth in mesh, the one that touches nearer its tip is the one that the other's loaded flank faces.
        """
        tooth = self.model.tooth
        turn = cmath.exp((-1 if self.side == "right" else 1) * 1j * math.tau / tooth.ring.teeth)
        others = [evolve(each, point=each.point * turn, normal=each.normal * turn) for each in self._loads(beside)]
        return self.model.coupling(self._loads(diameters), others) / self.modulus

    def twist(self, base_radius: float) -> float:
        """How far the disc between the root circle and the support lets the teeth turn, along the line of action."""
        shear_modulus = self.modulus / (2 * (1 + self.model.poisson))
        held, root = self.model.support_diameter / 2, self.model.tooth.root_radius
        return base_radius**2 * abs(1 / held**2 - 1 / root**2) / (4 * math.pi * shear_modulus)

    def root_stress(self, diameter: Floats) -> Floats:
        """The peak tension in the root."""
        return self._stress(diameter)

    def _loads(self, diameters: Floats) -> list[Load]:
        return self.model.tooth.loads(np.clip(diameters, *self._diameters[[0, -1]]), self.side)

    @cached_property
    def _diameters(self) -> Floats:
        least, most = sorted(self.model.tooth.flank_diameters(self.side))
        return np.sort(np.linspace(min(max(self.lowest, least), most), self.corner, _LOADS))

    @cached_property
    def _give(self) -> Callable[[Floats], Floats]:
        compliance = self.model.compliance(self._loads(self._diameters))
        return self._through(np.column_stack([compliance.deflection, compliance.depth]))

    @cached_property
    def _stress(self) -> Callable[[Floats], Floats]:
        return self._through(self.model.peaks(self._loads(self._diameters)))

    def _through(self, values: Floats) -> Callable[[Floats], Floats]:
        from scipy.interpolate import CubicSpline

        spline = CubicSpline(self._diameters, values)
        return lambda diameter: np.asarray(spline(np.clip(diameter, *self._diameters[[0, -1]])))


@frozen(eq=False, slots=False)
class ElasticPair:
    """The loaded flanks of a pair, by position."""

    pair: Pair
    engagement: Engagement
    flanks: tuple[ElasticFlank, ElasticFlank]

    @classmethod
    def of(cls, pair: Pair, engagement: Engagement, models: list[BoundaryModel], moduli: list[float]) -> ElasticPair:
        """The pair made from each gear's boundary model and Young's modulus."""
        reached = engagement.diameters(engagement.positions)
        lowest = float(reached[0].min()), float(reached[1].max() if pair.internal else reached[1].min())
        pinion, wheel = map(ElasticFlank, models, pair.flanks, moduli, lowest)
        return cls(pair, engagement, (pinion, wheel))

    def compliance(self, position: Floats, line_load: float) -> Floats:
        """The approach of the two supports when one pair alone carries `line_load`, over that load."""
        pair, (pinion, wheel) = self.pair, self.flanks
        radii = np.array(pair.curvature_radii(np.clip(position, pair.path.start, pair.path.end)))
        curvature = (1 / np.copysign(np.maximum(np.abs(radii), _LEAST_RADIUS * pair.normal_module), radii)).sum(axis=0)
        half_width = hertz_half_width(line_load, curvature, contact_modulus(pinion.material, wheel.material))
        diameters = self.engagement.diameters(position)
        return pinion.compliance(diameters[0], half_width) + wheel.compliance(diameters[1], half_width)

    @cached_property
    def shared_compliance(self) -> float:
        """The part of `compliance` by which the next pair gives too, as both stand on the same gear bodies.

        It is in series with all pairs, so it adds to the approach and leaves the sharing of load alone.
        """
        path, pitch = self.pair.path, self.pair.base_pitch
        behind = path.start + (path.end - path.start - pitch) * np.array([1, 3, 5]) / 6
        (pinion_low, wheel_high), (pinion_high, wheel_low) = map(self.engagement.diameters, (behind, behind + pitch))
        pinion, wheel = self.flanks
        return float((pinion.coupling(pinion_low, pinion_high) + wheel.coupling(wheel_low, wheel_high)).mean())

    def series_compliance(self, hub_shares: Sequence[float]) -> float:
        """The part of `shared_compliance` that lies between the vibrating masses and the teeth.

        A gear's own mass is mostly near its teeth, so the twist of its disc drops out. It comes back with the square
        of the share of the gear's inertia that is fixed to its support, as a hub is.
        """
        twists = map(ElasticFlank.twist, self.flanks, self.pair.base_radii)
        bypassed = sum((1 - share**2) * twist for share, twist in zip(hub_shares, twists, strict=True))
        return max(self.shared_compliance - bypassed, 0.0)
