"""The conditions of a pair's `require` over the plane of the shifts, as far as the closed forms know their figures."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import SpecError
from zaceplenie.gears.design import SHARP_TIP
from zaceplenie.gears.limits.limit import PURE_NUMBERS, SLACK
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.kinds.pair.analysis import PairAnalysis
from zaceplenie.spec.conditions import Comparison, Side, parse_condition
from zaceplenie.spec.expressions import names_in
from zaceplenie.spec.formula import Formula
from zaceplenie.spec.units import unit_named

Figures = Mapping[str, Floats | float]


class Requirements(NamedTuple):
    """The margin of each condition that can be drawn, by its text, and the texts of the others."""

    margins: dict[str, Floats]
    left_out: list[str]

    @property
    def unmet(self) -> list[str]:
        """The conditions that fail somewhere."""
        return [text for text, margin in self.margins.items() if (margin < 0).any()]


def requirements(pair: PairAnalysis, field: ShiftField) -> Requirements:
    """The conditions of a pair and of its gears over a field. A margin is NaN where the pair does not exist."""
    found, spec = Requirements({}, []), pair.spec
    owners = {key: owner for key, owner in (("", spec), *spec.gears.items()) if owner.require}
    figures = _figures(field) if owners else {}
    for key, owner in owners.items():
        prefix = key and f"{key}."
        own = {path.removeprefix(prefix): each for path, each in figures.items() if path.startswith(prefix)}
        parameters = {**spec.parameters, **owner.parameters}
        known: dict[str, Floats | float] = {
            start + name: each
            for name, each in parameters.items()
            for start in ("", "parameters.")
            if isinstance(each, int | float)
        }
        for text in owner.require:
            units = {name: pair.declaration(prefix + name).unit for name in parse_condition(text).names if name in own}
            margin = _margin(text, partial(_excess, known=known | own, units=units))
            label = f"{key}: {text}" if key else text
            if margin is None:
                found.left_out.append(label)
            else:
                found.margins[label] = margin + field.mesh.exists
    return found


def _margin(text: str, excess: Callable[[Comparison], Floats | None]) -> Floats | None:
    """The worst comparison of the best alternative; None if any cannot be told."""
    best: Floats = np.asarray(-np.inf)
    for alternative in parse_condition(text).alternatives:
        worst: Floats = np.asarray(np.inf)
        for each in map(excess, alternative):
            if each is None:
                return None
            worst = np.minimum(worst, each)
        best = np.fmax(best, worst)
    return np.where(np.isfinite(best), best, np.nan)


def _excess(comparison: Comparison, known: Figures, units: Mapping[str, str]) -> Floats | None:
    names = names_in(comparison.left.tree) | names_in(comparison.right.tree)
    if comparison.relation not in ("<", "<=", ">", ">=") or not names <= known.keys():
        return None
    measured = {units[name] for name in names if name in units}
    left, right = (_value(side, known, measured) for side in (comparison.left, comparison.right))
    if left is None or right is None:
        return None
    return (left - right if ">" in comparison.relation else right - left) + SLACK


def _value(side: Side, known: Figures, measured: set[str]) -> Floats | None:
    scale = 1.0
    if side.unit:
        sizes = {unit.size for unit in map(unit_named, measured) if unit and unit.dimension == side.unit.dimension}
        scale = side.unit.size / sizes.pop() if len(sizes) == 1 else 0.0
    if side.word is not None or not scale:
        return None
    names = sorted(names_in(side.tree))
    arrays = np.broadcast_arrays(0.0, *(known[name] for name in names))
    finite, values = np.isfinite(arrays).all(axis=0), np.full(arrays[0].shape, np.nan)
    try:
        values[finite] = Formula(side.tree, "")(
            **{name: each[finite] for name, each in zip(names, arrays[1:], strict=True)}
        )
    except SpecError:
        return None
    return np.asarray(scale * values)


def _figures(field: ShiftField) -> dict[str, Floats | float]:
    """The results of a pair that the field has, by their paths and in their units."""
    mesh, plan = field.mesh, field.plan
    contact, module = mesh.contact, plan.members[0].design.transverse_module
    figures: dict[str, Floats | float] = {
        "mesh.center_distance": module * np.abs(mesh.distance),
        "mesh.working_pressure_angle": np.degrees(np.arcsin(np.abs(contact.line / mesh.distance))),
        "mesh.shift_sum": field.pinion_shift + field.wheel_shift,
        "mesh.ratio": abs(plan.counts[1] / plan.counts[0]),
        "mesh.contact_ratio": np.maximum(contact.ratio, 0),
        "mesh.nominal_contact_ratio": contact.nominal_ratio,
    }
    if plan.overlap_ratio is not None:
        figures["mesh.overlap_ratio"] = plan.overlap_ratio
        figures["mesh.total_contact_ratio"] = np.maximum(plan.total_ratio(mesh), 0)
    for gear, (key, teeth, tip) in enumerate(zip(GEARS, mesh.teeth, mesh.tips, strict=True)):
        mate_roll = contact.highest_rolls[1 - gear]
        with np.errstate(divide="ignore", invalid="ignore"):
            travel = mate_roll / (contact.line - mate_roll) * plan.counts[gear] / plan.counts[1 - gear]
        figures |= {
            f"{key}.shift": teeth.shift,
            f"{key}.geometry.tip_diameter": 2 * module * np.abs(tip),
            f"{key}.geometry.root_diameter": 2 * module * np.abs(teeth.root_radius),
            f"mesh.clearance.{key}": module * mesh.clearances[gear],
            f"sliding.{key}": np.abs(1 - travel),
        }
        if plan.members[gear].design.tip_shape == SHARP_TIP:
            figures[f"{key}.geometry.tip_thickness"] = module * np.maximum(teeth.normal_thickness(tip), 0)
    of_the_mesh = plan.mesh_margins(mesh)
    for name, margin in plan.margins(mesh).items():
        path = (
            f"margins.{f'{name.gear}_{name.code}'.lstrip('_')}"
            if name in of_the_mesh
            else f"{name.gear}.margins.{name.code}"
        )
        figures[path] = margin if name.code in PURE_NUMBERS else module * margin
    return figures
