"""Root stress and compliance of a tooth, refined until two grades of the model agree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Points
from zaceplenie.findings import fault
from zaceplenie.stress.boundary.body import Body
from zaceplenie.stress.boundary.compliance import centre_points, deflections
from zaceplenie.stress.boundary.layout import GRADES
from zaceplenie.stress.boundary.mesh import Mesh
from zaceplenie.stress.fillets import sharp_corner
from zaceplenie.stress.result import Compliance, FilletStress, Load, Peak, SurfaceStress
from zaceplenie.stress.tooth import Tooth

_MOST_NODES = 2600
"""No finer grade is tried beyond this, which bounds time and memory."""
CONTACT = 0.04
"""Tooth depths. Stress this near a load belongs to the contact, not to the root."""


@frozen(eq=False, slots=False)
class BoundaryModel:
    """A gear in plane strain, held all round at `support_diameter`. It is factorised once, for any number of loads."""

    tooth: Tooth
    support_diameter: float
    poisson: float = 0.3
    tolerance: float = 1e-3

    @cached_property
    def body(self) -> Body:
        """The gear in tooth depths."""
        return Body(self.tooth, self.support_diameter / 2 / self.tooth.depth, 3 - 4 * self.poisson)

    def peaks(self, loads: Sequence[Load]) -> Floats:
        """The peak tension under each load."""
        return self._converged(loads)[1][:, 0] / self.tooth.depth

    def stresses(self, loads: Sequence[Load]) -> list[FilletStress]:
        """The stress in both fillets under each load. An `error` above the tolerance says that it was not met."""
        along, peaks, places, errors = self._converged(loads)
        body, depth, count = self.body, self.tooth.depth, self.body.readings.shape[1]
        left = np.array([load.flank == "left" for load in loads], dtype=int)
        at_peaks = np.interp(places + count * np.c_[left, 1 - left], np.arange(2 * count), body.readings.ravel())
        points, tangents = self._outline(np.concatenate([body.readings.ravel(), at_peaks.ravel()]))
        fillets = [(points[each], 1j * tangents[each]) for each in (slice(count), slice(count, 2 * count))]
        tops = list(
            map(Peak, (peaks / depth).ravel().tolist(), points[2 * count :].tolist(), tangents[2 * count :].tolist())
        )
        return [
            FilletStress(
                load,
                *tops[2 * index : 2 * index + 2],
                loaded=SurfaceStress(*fillets[side], stress[0]),
                opposite=SurfaceStress(*fillets[1 - side], stress[1]),
                error=error,
            )
            for index, (load, side, stress, error) in enumerate(
                zip(loads, left.tolist(), along / depth, errors.tolist(), strict=True)
            )
        ]

    def compliance(self, loads: Sequence[Load]) -> Compliance:
        """How far the tooth gives way to each load. A sharp root does not hinder this."""
        centres, distances = centre_points(self.tooth, loads), self.body.distances(loads)
        before = np.zeros(len(loads))
        for mesh in self._meshes():
            deflection = deflections(mesh, loads, distances, centres)
            if np.abs(1 - before / deflection).max() <= 5 * self.tolerance:
                break
            before = deflection
        return Compliance(deflection, np.abs(centres - [load.point for load in loads]))

    @cached_property
    def _ladder(self) -> list[Mesh]:
        return [Mesh(self.body, grade) for grade in GRADES]

    def _meshes(self) -> Iterator[Mesh]:
        for index, mesh in enumerate(self._ladder):
            if index > 1 and mesh.layout.panels.owner.size > _MOST_NODES:
                return
            yield mesh

    def _outline(self, distances: Floats) -> tuple[Points, Points]:
        before, after = self.body.track.at(distances + np.array([[-1e-8], [1e-8]]))
        return (before + after) * (self.tooth.depth / 2), (after - before) / np.abs(after - before)

    def _converged(self, loads: Sequence[Load]) -> tuple[Floats, Floats, Floats, Floats]:
        """For each load and fillet: the stress at the readings, its peak and the peak's place; and each load's error."""
        if sharp_corner(self.tooth) is not None:
            raise fault("sharp_root", "the root has a sharp corner, where the stress has no finite peak")
        meshes, distances = self._meshes(), self.body.distances(loads)
        along, peaks, places = self._read(next(meshes), loads, distances)
        errors, pending = np.ones(len(loads)), np.arange(len(loads))
        for mesh in meshes:
            before = peaks[pending]
            along[pending], peaks[pending], places[pending] = self._read(
                mesh, [loads[each] for each in pending], distances[pending]
            )
            errors[pending] = np.abs(1 - before / peaks[pending]).max(axis=1)
            pending = pending[errors[pending] > self.tolerance]
            if not pending.size:
                break
        return along, peaks, places, errors

    def _read(self, mesh: Mesh, loads: Sequence[Load], distances: Floats) -> tuple[Floats, Floats, Floats]:
        """The stress at the readings, its peaks and their places, with the loaded fillet first."""
        along = mesh.fillet_stress(loads, distances)
        along[np.abs(self.body.readings.ravel() - distances[:, None]) < CONTACT] = np.nan
        along = along.reshape(len(loads), 2, -1)
        left = np.array([load.flank == "left" for load in loads])
        along[left] = along[left, ::-1]
        signs = np.array([1, -1])
        peaks, places = _summits((along * signs[:, None]).reshape(2 * len(loads), -1))
        return along, peaks.reshape(-1, 2) * signs, places.reshape(-1, 2)


def _summits(values: Floats) -> tuple[Floats, Floats]:
    """The greatest value of each row and its place, from the parabola through the three highest readings."""
    rows, last = np.arange(len(values)), values.shape[1] - 1
    top = np.fmax(values, -np.inf).argmax(axis=1)
    before, here, after = (values[rows, each] for each in (np.maximum(top - 1, 0), top, np.minimum(top + 1, last)))
    bulge = 2 * here - before - after
    inner = (top > 0) & (top < last) & (bulge > 0)
    shift = np.divide(after - before, 2 * bulge, out=np.zeros(rows.size), where=inner)
    return here + np.where(inner, shift * (after - before) / 4, 0), top + shift
