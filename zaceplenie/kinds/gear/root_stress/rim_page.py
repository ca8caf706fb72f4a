"""The part of a report that shows a rim bent on its bearing or its lugs."""

import math

import numpy as np

from primitives.plane import Points
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.kinds.gear.root_stress.boundary import BoundaryStress
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.supported_rim import SupportedRim
from zaceplenie.output.blocks import COLOURS, INK, RED, Axis, Block, Chart, Drawing, Marker, Series, Stroke, Text
from zaceplenie.output.blocks.style import FAINT
from zaceplenie.output.numbers import quantity, rounded
from zaceplenie.stress.boundary.reactions import Lugs

_SHOWN_MOVEMENT, _ARROW = 0.08, 0.2
"""In root radii: the greatest displacement as it is drawn, and the arrow of a load."""


def stress_scale(gear: LoadedGear, name: str, gain: float = 1.0) -> tuple[float, Axis]:
    """The multiplier from a stress under unit load to `gain` times the one shown (MPa, or a factor), and its axis."""
    if gear.force_per_width is None:
        return gain * gear.module, Axis(f"{name}, as a factor", "")
    return gain * gear.force_per_width, Axis(name, "MPa")


def rim_blocks(boundary: BoundaryStress, rim: SupportedRim, prefix: str) -> list[Block]:
    """The stresses of a turn in words, the bent rim, and the stress round it."""
    scale, axis = stress_scale(rim.gear, "Stress", rim.turn_gain)
    greatest, swing = (
        quantity(scale * each, axis.unit, 4) if axis.unit else f"{rounded(scale * each, digits=4)} as a factor"
        for each in (rim.bent.greatest.stress, rim.bent.range)
    )
    held = f"{rim.support.count} lugs" if isinstance(rim.support, Lugs) else "its bearing"
    words = (
        f"On {held} the rim bends as a whole. Over a turn, the greatest tension in any fillet is {greatest}, "
        f"at a diameter of {quantity(boundary.greatest_diameter, 'mm')}, and the greatest range that one point meets "
        f"is {swing}."
    )
    return [Text(words), _bent_rim(rim, f"{prefix}bent_rim"), _round_the_rim(rim, f"{prefix}stress_round_rim")]


def _bent_rim(rim: SupportedRim, name: str) -> Drawing:
    gear, shape = rim.gear, rim.bent.shape
    radius, material = gear.tooth.root_radius, gear.spec.material
    points, moved = (
        np.concatenate([first, [np.nan], second]) for first, second in (shape.contours, shape.displacements)
    )
    greatest = float(np.nanmax(np.abs(moved)))
    scale = _SHOWN_MOVEMENT * radius / greatest
    caption = "At the moment of the greatest tension, with the displacements enlarged"
    if gear.force_per_width is not None:
        force = gear.force_per_width * math.cos(gear.design.base_helix_angle)
        millimetres = force * (1 + material.constants.poisson_ratio) / material.constants.youngs_modulus
        times = rounded_down(scale / millimetres, 0) or scale / millimetres
        scale, caption = (
            times * millimetres,
            f"{caption} {rounded(times)} times; the greatest is {quantity(1000 * greatest * millimetres, 'µm', 3)}",
        )

    def bent(point: complex) -> complex:
        return complex(point + scale * moved[np.nanargmin(np.abs(points - point))])

    turns = [np.exp(1j * math.tau * each.tooth / gear.design.teeth) for each in shape.loads]
    arrows = [
        arrow(bent(each.load.point * turn), _ARROW * radius * each.size * each.load.force * turn)
        for each, turn in zip(shape.loads, turns, strict=True)
    ]
    items: list[Stroke | Marker] = [
        Stroke("unloaded", points, "thin", FAINT),
        Stroke("bent", points + scale * moved, colour=COLOURS[0]),
        Stroke("loads", np.array(arrows), colour=INK),
        Marker("greatest tension", bent(rim.bent.greatest.point), RED),
    ]
    if isinstance(rim.support, Lugs):
        arc = gear.support_diameter / 2 * np.exp(0.5j * rim.support.angle * np.linspace(-1, 1, 9))
        outline = np.concatenate([arc, (1 + _SHOWN_MOVEMENT) * arc[::-1], arc[:1]])
        items.append(Stroke("lugs", rim.support.centres[:, None] * outline, colour=COLOURS[1]))
    return Drawing(name, "The bent rim", items, caption=f"{caption}.", height=6.0)


def _round_the_rim(rim: SupportedRim, name: str) -> Chart:
    scale, quantity = stress_scale(rim.gear, "Stress", rim.turn_gain)
    stress = scale * rim.bent.shape.stress
    # A gap holds the left fillet of one tooth and the right fillet of the next.
    gaps = np.hstack([stress[:, 1], np.roll(stress[:, 0], -1, axis=0)])
    angles = 360 * (np.arange(len(gaps)) + 0.5) / len(gaps)
    items = [
        Series("highest", angles, np.nanmax(gaps, axis=1)),
        Series("lowest", angles, np.nanmin(gaps, axis=1), "dashed"),
    ]
    axis, caption = Axis("Gap, counter-clockwise from +y", "deg"), "In each gap, at the same moment."
    return Chart(name, "The stress round the rim", axis, quantity, items, caption=caption)


def arrow(point: complex, force: complex) -> Points:
    """The line of an arrow as long as `force`, with its head on a point."""
    barbs = point - 0.3 * force * np.exp([0.35j, -0.35j])
    return np.array([point - force, point, barbs[0], point, barbs[1]])
