"""The figures of a rating. Each is null where its standard has none."""

from __future__ import annotations

from typing import Any

from attrs import Attribute, frozen

from zaceplenie.kinds.pair.rating.factor_spec import GearFactorsSpec, MeshFactorsSpec
from zaceplenie.results.declarations import ResultKey, figure
from zaceplenie.spec.fields import Key


def _as_results(_: type, fields: list[Attribute[Any]]) -> list[Attribute[Any]]:
    """The keys of a spec as those of a result, so that a factor has one name and one title in both."""
    return [
        each.evolve(metadata={ResultKey: ResultKey(facts.description.rstrip("."), facts.unit)})
        if (facts := each.metadata.get(Key))
        else each
        for each in fields
    ]


@frozen(kw_only=True, field_transformer=_as_results)
class MeshFactors(MeshFactorsSpec):
    """The factors that both gears share."""


@frozen(kw_only=True, field_transformer=_as_results)
class GearFactors(GearFactorsSpec):
    """The factors of one gear."""


@frozen
class Capacity:
    """A stress, and what the gear bears there."""

    nominal_stress: float | None = figure("Nominal stress", "MPa", default=None)
    stress: float | None = figure("Stress with the load factors", "MPa", default=None)
    limit: float | None = figure("Limit of the material", "MPa", default=None)
    strength: float | None = figure("Strength for this life", "MPa", default=None)
    safety: float | None = figure("Safety", default=None)
    damage: float | None = figure("Damage at the minimum safety (ISO)", default=None)
    temperature: float | None = figure("Temperature (VDI)", "°C", default=None)


@frozen
class FlankCapacity(Capacity):
    """The same for a flank, which also wears."""

    wear: float | None = figure("Wear (VDI)", "mm", default=None)


@frozen
class IsoMeshModel:
    """What the load factors of ISO 6336-1 follow from."""

    single_stiffness: float | None = figure("Single stiffness", "N/(mm·µm)")
    stiffness: float | None = figure("Mesh stiffness", "N/(mm·µm)")
    reduced_mass: float | None = figure("Reduced mass", "kg/mm")
    resonance_ratio: float | None = figure("Resonance ratio")
    deflection: float | None = figure("Misalignment by deflection", "µm")
    misalignment: float | None = figure("Misalignment by making", "µm")
    initial_misalignment: float | None = figure("Initial misalignment", "µm")
    effective_misalignment: float | None = figure("Misalignment after running-in", "µm")
