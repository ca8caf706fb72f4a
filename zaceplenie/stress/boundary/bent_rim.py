"""Root stress over a turn of a gear whose rim is free to bend, refined until two grades agree.

Each load is put on the whole gear as a force and a couple in the middle of its tooth. What the true force on the flank
adds to that is in balance, and so stays within the tooth: the model with a rigid support gives it.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives.peaks import summit
from primitives.plane import Floats, Points, cross
from zaceplenie.stress.boundary.cyclic import ON_TOOTH, CyclicGear
from zaceplenie.stress.boundary.mesh import PanelMesh
from zaceplenie.stress.boundary.model import BoundaryModel
from zaceplenie.stress.boundary.reactions import Bearing, Lugs
from zaceplenie.stress.boundary.threads import one_thread
from zaceplenie.stress.result import FilletStress, Load, StressPeak
from zaceplenie.stress.tooth import Tooth

_LOAD_HEIGHT = 0.6
"""Tooth depths above the root at which the loads are put."""
_MOST_ENTRIES, _MOST_STEPS = 9_000_000, 8000
"""No grade is tried with more entries in its matrix, or more steps on its circle. That keeps memory under 1 GB."""
_SMALL_PEAK = 0.25
"""A peak below this share of the largest has its error judged against that share."""
_SLOW_AT_END = 3.0
"""Tension that rises to the fillet's end has no peak, and is judged against the largest one. As the curvature jumps
there, its error is about this many times its change between grades."""


class MovedLoad(NamedTuple):
    """A load moved to another tooth, counted counter-clockwise from the one on +y, and multiplied by a `size`."""

    load: Load
    tooth: int = 0
    size: float = 1.0


@frozen(eq=False)
class BentShape:
    """The gear at the moment of the greatest tension. The contours are closed, and in the tooth's units."""

    contours: tuple[Points, Points]
    """The toothed one and the plain circle."""
    displacements: tuple[Points, Points]
    """Of their points, times 2 G and the width, over the normal force; without any rigid motion."""
    loads: tuple[MovedLoad, ...]
    stress: Floats
    """For each tooth, along its right fillet and its left."""


@frozen(eq=False)
class BentRim:
    """The stress over a turn, in 1/mm under a unit normal force on a unit width."""

    fillets: FilletStress
    """The first load's tooth: the highest stress over the turn in its loaded fillet, and the lowest in the other."""
    greatest: StressPeak
    """The greatest tension in any fillet, on its own tooth."""
    range: float
    """The greatest difference between the highest and the lowest stress that one point meets."""
    shape: BentShape

    @property
    def figures(self) -> Floats:
        """The tension, the compression, the greatest tension and the range."""
        return np.array(
            [self.fillets.tension.stress, self.fillets.compression.stress, self.greatest.stress, self.range]
        )


def opposite_meshes(first: Load, second: Load, teeth: int) -> list[MovedLoad]:
    """The loads of a planet or an idler: the second is half a turn on, and so large that the moments cancel."""
    size = -float(cross(first.point, first.force) / cross(second.point, second.force))
    return [MovedLoad(first), MovedLoad(second, _sense(first) * (teeth // 2), size)]


def even_meshes(load: Load, meshes: int, teeth: int) -> list[MovedLoad]:
    """Equal loads on the teeth that are nearest to even spacing."""
    return [MovedLoad(load, _sense(load) * math.floor(each * teeth / meshes + 0.5)) for each in range(meshes)]


def bent_rim(model: BoundaryModel, support: Bearing | Lugs, loads: Sequence[MovedLoad]) -> BentRim | None:
    """The stress in plane strain with the model's gear on a support, at the model's `support_diameter`.

    The first load is on the tooth on +y. The result's `fillets.error` covers all four `figures`; if it is above
    the model's tolerance, that was not met. None if the gear has too many teeth to be solved in bounded memory.
    """
    load_point = _middle(model.mean_tooth)
    coarser, best = None, None
    with one_thread():
        for mesh in model.meshes():
            gear = CyclicGear(mesh.body, mesh.grade, load_point)
            if gear.nodes.size**2 * gear.teeth > _MOST_ENTRIES or gear.radial.size > _MOST_STEPS:
                break
            finer = _solve(model, mesh, gear, support, loads)
            if coarser is not None:
                error = math.hypot(_change(coarser, finer), mesh.grade.doubt)
                best = evolve(finer, fillets=evolve(finer.fillets, error=error))
                if error <= model.tolerance:
                    break
            coarser = finer
    return best


def _change(coarser: BentRim, finer: BentRim) -> float:
    """The greatest relative change in a figure between two grades."""
    sizes, changes, loaded = np.abs(finer.figures), np.abs(finer.figures - coarser.figures), finer.fillets.loaded.stress
    largest = sizes[:3].max()
    scales = np.maximum(sizes, _SMALL_PEAK * largest)
    if np.nanargmax(loaded) == loaded.size - 1:
        scales[0] = max(scales[0], largest / _SLOW_AT_END)
    return float((changes / scales).max())


def _solve(
    model: BoundaryModel, mesh: PanelMesh, gear: CyclicGear, support: Bearing | Lugs, loads: Sequence[MovedLoad]
) -> BentRim:
    """The stress over a turn on one grade."""
    depth, ripple = model.tooth.depth, mesh.body.ripple
    table = np.zeros((gear.teeth, ON_TOOTH + 2 * gear.steps))
    for load, tooth, size in loads:
        couple = cross(load.point / depth - gear.load_point, load.force)
        table[tooth, :ON_TOOTH] += size * np.array([load.force.real, load.force.imag, couple])
    patterns, sizes = support.reactions(gear, table)
    by_loads, by_support = (
        gear.displacement(table),
        np.array([gear.displacement(gear.on_circle(each)) for each in patterns]),
    )
    of_loads, of_support = gear.fillet_stress(by_loads), np.array([gear.fillet_stress(each) for each in by_support])
    local = {load: mesh.local_stress(load, gear.load_point) for load in {each.load for each in loads}}
    for load, tooth, size in loads:
        of_loads[tooth] += size * local[load]

    def stress_in(step: int) -> Floats:
        return np.asarray((np.roll(of_loads, step, axis=0) + np.tensordot(sizes[step], of_support, 1)) * ripple / depth)

    highest, lowest = np.full((2, *of_loads.shape), np.nan)
    under_load, greatest = [], []
    for step in range(len(sizes)):
        stress = stress_in(step)
        highest, lowest = np.fmax(highest, stress), np.fmin(lowest, stress)
        under_load.append(stress[step].copy())
        greatest.append(np.nanmax(stress))
    if len(sizes) == 1:  # All turns with the loads, so each place meets in turn the stresses of all teeth.
        highest, lowest = np.fmax.reduce(highest, keepdims=True), np.fmin.reduce(lowest, keepdims=True)

    first, step = loads[0].load, int(np.argmax(greatest))
    side, worst = int(first.flank == "left"), stress_in(step)
    fillets = model.fillet_stress(first, np.max(under_load, axis=0)[side], np.min(under_load, axis=0)[1 - side])
    tooth, its_side, _ = map(int, np.unravel_index(np.nanargmax(worst), worst.shape))
    peak, turn = model.peak_of(worst[tooth, its_side], its_side), complex(gear.turns[tooth])
    displacement = np.roll(by_loads, step, axis=0) + np.tensordot(sizes[step], by_support, 1)
    moved_on = tuple(each._replace(tooth=(each.tooth + step) % gear.teeth) for each in loads)
    return BentRim(
        fillets,
        StressPeak(max(peak.stress, fillets.tension.stress), peak.point * turn, peak.tangent * turn),
        float(np.nanmax(summit(highest - lowest)[0])),
        BentShape(*_contours(gear, displacement, depth), moved_on, worst),
    )


def _contours(
    gear: CyclicGear, displacement: Points, depth: float
) -> tuple[tuple[Points, Points], tuple[Points, Points]]:
    """Both contours, closed, and their displacements less the circle's mean shift and turn."""
    points, moved = gear.turns[:, None] * gear.nodes, gear.turns[:, None] * displacement
    circle, its_move = points[:, -gear.steps :], moved[:, -gear.steps :]
    moved = moved - its_move.mean() - 1j * points * (its_move / circle).imag.mean()

    def both(table: Points) -> tuple[Points, Points]:
        toothed = table[:: 1 if gear.body.track.internal else -1, : -gear.steps].ravel()
        plain = table[:, -gear.steps :].ravel()
        return np.append(toothed, toothed[0]), np.append(plain, plain[0])

    return both(depth * points), both(moved)


def _middle(tooth: Tooth) -> complex:
    """The point halfway between the flanks at the height of the loads, in tooth depths."""
    radius = np.array([tooth.root_radius + _LOAD_HEIGHT * (tooth.tip_radius - tooth.root_radius)])
    right, left = tooth.at_radii(radius, "right").point[0], tooth.at_radii(radius, "left").point[0]
    return complex(right * np.sqrt(left / right) / tooth.depth)


def _sense(load: Load) -> int:
    """1 if the load turns the gear counter-clockwise, or else −1."""
    return 1 if load.flank == "right" else -1
