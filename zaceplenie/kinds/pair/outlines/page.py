"""The page of a mesh of any teeth: the path of contact, the transmission error, and the loads through the mesh."""

from collections.abc import Iterator, Sequence

import numpy as np

from primitives.plane import Floats
from zaceplenie.kinds.contact.running import path_of_contact
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.kinds.pair.outlines.gear import GearAtWorstPosition
from zaceplenie.kinds.pair.outlines.mesh import OutlineMesh
from zaceplenie.output.blocks import RED, Axis, Block, Body, Chart, Drawing, ReportSection, Series, Stroke

_TURN = Axis("Turn of the pinion's tooth past the line of centres", "°")
_LEAST_ERROR = 1e-4
"""Degrees. A smaller error is drawn as the level line that it is, not as its rounding."""
_OUT_OF_CONTACT = 0.05
"""In pitches. A tooth that has no contact for longer has a break in its curves."""
_CUSP_HEADROOM = 3
"""A pressure without bound is shown up to this many times its median."""


def outline_sections(mesh: OutlineMesh, gears: Sequence[PairedGear]) -> Iterator[ReportSection]:
    """The mesh, and what it does to one tooth of each gear."""
    yield ReportSection("Path of contact", [_drawing(mesh, gears), *_transmission(mesh)])
    if mesh.plane_motion and (charts := [*_stresses(mesh, gears), *_pressure(mesh)]):
        yield ReportSection("Through the mesh", charts)


def _drawing(mesh: OutlineMesh, gears: Sequence[PairedGear]) -> Drawing:
    pair, motion = mesh.pair, mesh.pair.motion
    last = 0 if pair.running or motion is None else max(motion.good_steps - 1, 0)
    turns = (motion.positions[last], np.nan_to_num(motion.leading.position[last])) if motion else (0.0, 0.0)
    items: list[Body | Stroke] = [
        Body(gear.name, gear.part, link.guide.pose(np.array([turn])).placement())
        for gear, link, turn in zip(gears, pair.links, turns, strict=True)
    ]
    caption = "The gears stand where the mesh stops."
    if pair.running:
        items.append(Stroke("path of contact", path_of_contact(pair.running), colour=RED))
        caption = f"The pinion drives {'clockwise' if pair.flank == 'right' else 'counter-clockwise'}."
    caption += " This is the transverse section." * mesh.helical
    focus = 0.5j * pair.working_diameters[0], 3.2 * pair.pinion.design.normal_module
    return Drawing("mesh", "The gears in mesh", items, focus, caption=caption, wide=True, height=4.6)


def _transmission(mesh: OutlineMesh) -> Iterator[Block]:
    if motion := mesh.plane_motion:
        error = np.degrees(mesh.pair.transmission_error)
        limits = (-10 * _LEAST_ERROR, 10 * _LEAST_ERROR) if np.ptp(error) < _LEAST_ERROR else None
        yield Chart(
            "transmission_error",
            "Transmission error",
            _TURN,
            Axis("Lead of the wheel", "°", limits),
            [Series("", np.degrees(np.abs(motion.positions)), error)],
            caption="Of rigid teeth, through one pitch.",
        )


def _stresses(mesh: OutlineMesh, gears: Sequence[PairedGear]) -> Iterator[Block]:
    lines, radius = [], mesh.pair.pinion.design.reference_diameter / 2
    for gear in gears:
        loaded = gear.loaded
        if isinstance(loaded, GearAtWorstPosition) and gear.root_stress.boundary and loaded.through_mesh:
            scale = mesh.torque / loaded.carrying_width if mesh.torque and loaded.carrying_width else None
            lines.append(_series(gear.name, mesh, loaded.through_mesh.stress * (scale or radius * loaded.module)))
    if lines:
        axis = Axis("Root stress", "MPa") if mesh.torque else Axis("Stress · width · module / tangential force", "")
        caption = "Of one tooth of each gear, on a fixed support. Points that bear together are equally stiff."
        yield Chart("stress_through_mesh", "Root stress through the mesh", _TURN, axis, lines, caption=caption)


def _pressure(mesh: OutlineMesh) -> Iterator[Block]:
    pressures = mesh.pressures
    if pressures is None or np.isnan(pressures).all():
        return
    line = _series("", mesh, pressures)
    if mesh.hertz:
        top, caption = 1.1 * mesh.hertz.peak, "A corner that bears has no pressure."
    else:
        # The solver crowds its positions round the cusp, so the median is taken over even turns.
        known = np.isfinite(line.y)
        x, y = np.asarray(line.x)[known], np.asarray(line.y)[known]
        top = _CUSP_HEADROOM * float(np.median(np.interp(np.linspace(x[0], x[-1]), x, y)))
        caption = "Towards a cusp the pressure has no bound."
    yield Chart("hertz", "Hertz pressure", _TURN, Axis("Pressure", "MPa", (0, top)), [line], caption=caption)


def _series(label: str, mesh: OutlineMesh, values: Floats) -> Series:
    """The values of the points that bear, in the order in which one tooth meets them."""
    order = np.argsort(mesh.pair.turns)
    turns = np.degrees(mesh.pair.turns[order])
    breaks = np.flatnonzero(np.diff(turns) > _OUT_OF_CONTACT * 360 / mesh.pair.pinion.design.teeth) + 1
    return Series(label, np.insert(turns, breaks, np.nan), np.insert(values[order], breaks, np.nan))
