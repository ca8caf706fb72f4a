"""Root stress and compliance of a tooth, refined until two grades of the model agree."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.peaks import summit
from primitives.plane import Floats, Mask, Points
from zaceplenie.findings import Finding, SpecError, error, fault
from zaceplenie.materials import STEEL
from zaceplenie.stress.boundary.body import ElasticBody
from zaceplenie.stress.boundary.compliance import centre_points, couplings, deflections
from zaceplenie.stress.boundary.grades import GRADES
from zaceplenie.stress.boundary.mesh import PanelMesh
from zaceplenie.stress.boundary.ripple import without_ripple
from zaceplenie.stress.boundary.threads import one_thread
from zaceplenie.stress.fillets import sharp_corner
from zaceplenie.stress.result import Compliance, FilletStress, Load, StressPeak, SurfaceStress
from zaceplenie.stress.support import rim_thickness
from zaceplenie.stress.tooth import Tooth

_MOST_ENTRIES = 2_400_000
"""No grade is tried whose matrix has more entries than this, which bounds time and memory."""
_MOST_NODES = 3000
"""The first two grades are always needed. A tooth is refused if they have more nodes, or twice as many if symmetric."""
_CLOSE = 0.6
"""Tooth depths. A load further from a fillet puts no contact stress on it."""
_DOUBT_AT_RUN = 3
"""A grade's `doubt` is so many times greater under a load at a small chamfer or rounding."""
_COMPLIANCE_SLACK = 5
"""The compliance is refined to this many times the tolerance."""


class Reading(NamedTuple):
    """Stress per tooth depth, with a row for each load and in it the loaded fillet, then the other."""

    along: Floats
    peaks: Floats
    places: Floats
    """Where the peaks lie, counted in readings."""
    at_contact: Mask
    """Whether the tension rises towards a load close by until the readings end, so that it has no peak of its own."""


@frozen(eq=False, slots=False)
class BoundaryModel:
    """A gear in plane strain, held all round at `support_diameter`. It is factorised once, for any number of loads."""

    tooth: Tooth
    support_diameter: float
    poisson: float = STEEL.poisson_ratio
    tolerance: float = 1e-3

    @cached_property
    def mean_tooth(self) -> Tooth:
        """The tooth without the fine ripple of a faceted tool. The panels lie on it."""
        return without_ripple(self.tooth)

    @property
    def affordable(self) -> bool:
        """Whether the tooth can be solved in bounded time and memory. If not, every method raises."""
        return self._ladder[1].layout.panels.owner.size <= _MOST_NODES * (1 + self.tooth.ring.symmetric)

    def peaks(self, loads: Sequence[Load]) -> Floats:
        """The peak tension under each load, in 1/mm. `stresses` also tells whether the tolerance was met."""
        return self._converged(loads)[0].peaks[:, 0] / self.tooth.depth

    def stresses(self, loads: Sequence[Load]) -> list[FilletStress]:
        """The stress in both fillets under each load. An `error` above the tolerance says that it was not met."""
        (along, peaks, places, at_contact), errors = self._converged(loads)
        known = [None if unsure else each for each, unsure in zip(errors.tolist(), at_contact, strict=True)]
        readings, depth, count = self._body.readings.ravel(), self.tooth.depth, along.shape[-1]
        sides = [int(load.flank == "left") for load in loads]
        places = places + count * np.array([(side, 1 - side) for side in sides])
        points, tangents = self._outline(np.append(readings, np.interp(places, np.arange(2 * count), readings)))
        fillets = [(points[each], 1j * tangents[each]) for each in (slice(count), slice(count, 2 * count))]
        at_peaks = (peaks / depth).ravel(), points[2 * count :], tangents[2 * count :]
        tops = map(StressPeak, *(column.tolist() for column in at_peaks))
        return [
            FilletStress(
                load,
                tension=next(tops),
                compression=next(tops),
                loaded=SurfaceStress(*fillets[side], stress[0]),
                opposite=SurfaceStress(*fillets[1 - side], stress[1]),
                error=estimate,
            )
            for load, side, stress, estimate in zip(loads, sides, along / depth, known, strict=True)
        ]

    def fillet_stress(self, load: Load, loaded: Floats, opposite: Floats) -> FilletStress:
        """The peaks and the places of a stress that was found elsewhere, at the readings of a load's two fillets."""
        side, (points, tangents) = int(load.flank == "left"), self._outline(self._body.readings.ravel())
        points, normals = points.reshape(2, -1), 1j * tangents.reshape(2, -1)
        return FilletStress(
            load,
            self.peak_of(loaded, side),
            self.peak_of(opposite, 1 - side, sign=-1),
            SurfaceStress(points[side], normals[side], loaded),
            SurfaceStress(points[1 - side], normals[1 - side], opposite),
        )

    def peak_of(self, stress: Floats, side: int, sign: int = 1) -> StressPeak:
        """The greatest stress, or with `sign` −1 the least, at the readings of the right fillet (0) or the left."""
        top, place = summit(sign * stress)
        point, tangent = self._outline(np.interp([float(place)], np.arange(stress.size), self._body.readings[side]))
        return StressPeak(sign * float(top), complex(point[0]), complex(tangent[0]))

    def compliance(self, loads: Sequence[Load]) -> Compliance:
        """How far the tooth gives way to each load. A sharp root does not hinder this."""
        centres, distances = centre_points(self.tooth, loads), self._distances(loads)
        before: Floats = np.zeros(len(loads))
        with one_thread():
            for mesh in self.meshes():
                deflection = deflections(mesh, loads, distances, centres)
                change = float(np.abs(1 - before / deflection).max())
                if converged := change <= _COMPLIANCE_SLACK * self.tolerance:
                    break
                before = deflection
        return Compliance(deflection, np.abs(centres - np.array([load.point for load in loads])), change, converged)

    def coupling(self, loads: Sequence[Load], beside: Sequence[Load]) -> Floats:
        """How far a place on the next tooth, either way round, gives way to each load; as `Compliance.deflection`."""
        with one_thread():
            return couplings(list(self.meshes(most=2))[-1], loads, beside)

    def field(self, load: Load, points: Points) -> tuple[Floats, Floats]:
        """The greater and the lesser principal stress in the plane, at points inside the body."""
        mesh, depth = list(self.meshes(most=3))[-1], self.tooth.depth
        with one_thread():
            total, shear = mesh.stress_inside(load, points / depth)
        return (total / 2 + np.abs(shear)) / depth, (total / 2 - np.abs(shear)) / depth

    @cached_property
    def _body(self) -> ElasticBody:
        if not (self.support_diameter > 0 and rim_thickness(self.tooth, self.support_diameter) > 0):
            side = "outside" if self.tooth.ring.internal else "inside"
            root = 2 * self.tooth.root_radius
            message = f"the support must lie {side} the root diameter, {root:g}"
            raise fault("rim_too_thin", message, value=self.support_diameter, limit=root)
        mean, radius = self.mean_tooth, self.support_diameter / 2 / self.tooth.depth
        return ElasticBody(mean, radius, 3 - 4 * self.poisson, None if mean is self.tooth else self.tooth)

    @cached_property
    def _ladder(self) -> list[PanelMesh]:
        return [PanelMesh(self._body, grade) for grade in GRADES]

    def meshes(self, most: int = len(GRADES)) -> Iterator[PanelMesh]:
        """The grades of the model, from the coarsest, as far as they can be afforded."""
        if not self.affordable:
            raise SpecError(too_intricate())
        for index, mesh in enumerate(self._ladder[:most]):
            if index > 1 and mesh.layout.panels.owner.size**2 > _MOST_ENTRIES * (1 + self.tooth.ring.symmetric):
                return
            yield mesh

    def _distances(self, loads: Sequence[Load]) -> Floats:
        return self._body.distances(np.array([load.point for load in loads]))

    def _outline(self, distances: Floats) -> tuple[Points, Points]:
        before, after = self._body.track.at(distances + np.array([[-1e-8], [1e-8]]))
        return (before + after) * (self.tooth.depth / 2), (after - before) / np.abs(after - before)

    def _converged(self, loads: Sequence[Load]) -> tuple[Reading, Floats]:
        """Each load's stress on the first grade that meets the tolerance for it, and its estimated error."""
        if sharp_corner(self.tooth) is not None:
            raise fault("sharp_root", "the root has a sharp corner, where the stress has no finite peak")
        meshes, distances = self.meshes(), self._distances(loads)
        errors, pending = np.ones(len(loads)), np.arange(len(loads))
        with one_thread():
            best = read(next(meshes), loads, distances)
            for mesh in meshes:
                finer = read(mesh, [loads[each] for each in pending.tolist()], distances[pending])
                sizes = np.abs(finer.peaks)
                # A low load may leave one fillet all but free, and an error relative to nothing means nothing.
                scale = np.maximum(sizes, 0.25 * sizes[:, ::-1])
                change = (np.abs(finer.peaks - best.peaks[pending]) / scale).max(axis=1)
                at_run = mesh.layout.corners.at_run(distances[pending])
                errors[pending] = np.hypot(change, mesh.grade.doubt * np.where(at_run, _DOUBT_AT_RUN, 1))
                for whole, part in zip(best, finer, strict=True):
                    whole[pending] = part
                pending = pending[(errors[pending] > self.tolerance) & ~finer.at_contact]
                if not pending.size:
                    break
        return best, np.hypot(errors, self._body.ripple_doubt(best.places))


def too_intricate() -> Finding:
    """The finding for a tooth that is not `affordable`."""
    message = (
        "the tooth has so many corners and bends that the boundary elements would take gigabytes, so they give no "
        "result; draw it, or its tool, in fewer pieces"
    )
    return error("outline_too_intricate", message)


def read(mesh: PanelMesh, loads: Sequence[Load], distances: Floats) -> Reading:
    """The stress in the fillets on one grade of the model."""
    along = mesh.fillet_stress(loads, distances)
    along = along.reshape(len(loads), 2, -1) * mesh.body.ripple
    apart = np.abs(mesh.body.readings - distances[:, None, None])
    along[apart < mesh.body.clearances] = np.nan
    left = np.array([load.flank == "left" for load in loads])
    along[left] = along[left, ::-1]
    signs = np.array([1, -1])
    peaks, places = summit((along * signs[:, None]).reshape(2 * len(loads), -1))
    rows, top, last = np.arange(len(loads)), np.rint(places[::2]).astype(int), along.shape[2] - 1
    beside = along[rows, 0, np.maximum(top - 1, 0)] + along[rows, 0, np.minimum(top + 1, last)]
    at_contact = (np.isnan(beside) | (top == last)) & (apart[rows, left.astype(int), top] < _CLOSE)
    return Reading(along, peaks.reshape(-1, 2) * signs, places.reshape(-1, 2), at_contact)
