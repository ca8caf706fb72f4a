"""The profile-shift diagram."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from attrs import evolve

from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.kinds.pair.shift import ShiftAnalysis
from zaceplenie.kinds.pair.shift_conditions import Requirements, requirements
from zaceplenie.kinds.pair.shift_lines import QUANTITIES, limit_title, paint_field, paint_gear
from zaceplenie.output import numbers
from zaceplenie.output.blocks import INK, RED, Axis, Map, MapLayer, Marker, ReportSection, Text

_MEANINGS = {
    "stress": "root stress · face width · module / tangential force, by boundary elements",
    "form_factor": "Jelaska's form factor: an index for ranking designs, which is well below the true stress",
}


def sections(analysis: ShiftAnalysis) -> Iterator[ReportSection]:
    """The diagram, with what it comes to."""
    whole = shift_map(analysis)
    yield ReportSection("Profile shift", [Text(summary(analysis)), whole, *_gear_maps(analysis, whole)])


def summary(analysis: ShiftAnalysis) -> str:
    """The optimum in a sentence or two."""
    best, present, distance = analysis.optimum, analysis.design, analysis.spec.center_distance
    where = f" at the centre distance of {numbers.quantity(distance, 'mm')}" if distance else ""
    if best is None:
        closing = " and ".join(limit_title(name) for name in analysis.diagram.closing_limits)
        return f"No shifts are admissible{where}" + (f": the field is closed by {closing}." if closing else ".")
    text = f"The strongest design{where} has shifts of {best.pinion_shift:.4f} and {best.wheel_shift:.4f}"
    held = " and ".join(name.replace("_", " ") for name in best.binding)
    text += f", held by {held}." if held else ", and no limit holds it."
    if best.value and present and present.value:
        change = 100 * (best.value / present.value - 1)
        way = "above" if change > 0 else "below"
        against = f"{abs(change):.1f} % {way}" if round(change, 1) else "the same as"
        quantity = "root stress factor" if analysis.measure == "stress" else "form factor"
        text += f" The {quantity} of its weaker gear is {best.value:.3f}, {against} that of the present design"
        text += ", which breaks a limit." if present.broken else "."
    there = ShiftField(analysis.diagram.plan, np.array([best.pinion_shift]), np.array([best.wheel_shift]))
    if unmet := requirements(analysis.pair, there).unmet:
        text += f" The strongest design does not meet {' and '.join(unmet)}, which the spec requires."
    return text


def shift_map(analysis: ShiftAnalysis) -> Map:
    """The plane of the two shifts."""
    view, (pinion, wheel) = analysis.diagram.view, analysis.diagram.values
    quantity, larger = QUANTITIES[analysis.measure], np.maximum(pinion, wheel)
    marks = (analysis.design, "present design", INK, "o"), (analysis.optimum, "optimum", RED, "*")
    required = requirements(analysis.pair, view)
    across, up = view.pinion_shift.ravel(), view.wheel_shift.ravel()
    return Map(
        "shift",
        "Admissible shifts",
        Axis("Pinion's shift x₁", "", (across[0], across[-1])),
        Axis("Wheel's shift x₂", "", (up[0], up[-1])),
        across,
        up,
        readouts=[
            MapLayer(Axis(quantity, ""), larger),
            MapLayer(Axis("Pinion", ""), pinion),
            MapLayer(Axis("Wheel", ""), wheel),
            MapLayer(
                Axis("Centre distance", "mm"),
                analysis.transverse_module * np.abs(view.mesh.distance) + view.mesh.exists,
            ),
            MapLayer(Axis("Contact ratio", ""), np.maximum(view.mesh.contact.ratio, 0) + view.mesh.exists),
            MapLayer(Axis("Limits broken", ""), _broken(view, required)),
        ],
        markers=[
            Marker(
                f"{label} ({at.pinion_shift:.3f}, {at.wheel_shift:.3f})",
                complex(at.pinion_shift, at.wheel_shift),
                *look,
            )
            for at, label, *look in marks
            if at
        ],
        paint=partial(paint_field, analysis, required),
        caption=_caption(analysis, required),
        wide=True,
        height=8.2,
    )


def _gear_maps(analysis: ShiftAnalysis, whole: Map) -> Iterator[Map]:
    """The same plane for each gear by itself."""
    if analysis.diagram.index is None:
        return
    for gear, (key, values) in enumerate(zip(GEARS, analysis.diagram.values, strict=True)):
        yield evolve(
            whole,
            name=f"shift_{key}",
            title=f"The {key} by itself",
            readouts=[MapLayer(Axis(f"{QUANTITIES[analysis.measure]} of the {key}", ""), values)],
            paint=partial(paint_gear, analysis, gear),
            caption="",
            wide=False,
            height=4.6,
        )


def _caption(analysis: ShiftAnalysis, required: Requirements) -> str:
    grey = ", and is grey where the root is too sharp to have one" * bool(np.isinf(analysis.diagram.values).any())
    text = f"The coloured field meets the limits. It shows {_MEANINGS[analysis.measure]}{grey}. "
    if analysis.plan.helix_cosine < 1:
        text += "That is a plane figure of the virtual spur gears, for teeth that are not plane. "
    text += "A limit of the pinion is drawn solid, and one of the wheel dashed."
    if any((margin[analysis.diagram.view.admissible] < 0).any() for margin in required.margins.values()):
        text += " The hatched part fails the spec's require."
    if required.left_out:
        text += f" Of the spec's require, the diagram leaves out {'; '.join(required.left_out)}."
    return text


def _broken(view: ShiftField, required: Requirements) -> np.ndarray[Any, Any]:
    """In words, for each place. Few combinations occur, so each is spelt out once."""
    margins = {limit_title(name): margin for name, margin in view.margins.items()}
    margins |= {f"required {text}": margin for text, margin in required.margins.items()}
    titles = np.array(["no mesh", *margins])
    broken = np.stack([np.isnan(view.mesh.exists), *(margin < 0 for margin in margins.values())], -1).reshape(
        -1, titles.size
    )
    packed = np.packbits(broken, axis=1)
    _, first, which = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True)
    words = [", ".join(titles[kind]) or "none" for kind in broken[first]]
    return np.array(words, object)[which].reshape(view.admissible.shape)
