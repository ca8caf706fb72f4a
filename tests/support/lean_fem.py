"""The peer for the speed of root stress: a lean scikit-fem model of a whole gear under a tip load.

The gear is of module 1, unshifted, cut by the rack ISO 53 A without undercut, and held at half its root diameter.
Its outline is in closed form, and its mesh just fine enough for 0.3 % up to 150 teeth.
"""

import numpy as np
import skfem
import triangle
from skfem.models.elasticity import lame_parameters, linear_elasticity

_ANGLE, _ADDENDUM, _TIP_RADIUS, _POISSON = np.radians(20), 1.25, 0.38, 0.3
_HELD_EDGES = 24
_EDGES = {-6: 2, -3: 12, -2: 4, 1: 5, 2: 24, 3: 2, 4: 2, 5: 4, 6: 2}
"""On the stretches near the load, by the place at which each starts. Any other stretch is one edge."""


def standard_contour(teeth):
    """The outline as a function of place, and the direction of the load.

    Each tooth spans eight places, clockwise. From its middle, the stretches are tip, flank, fillet and root.
    """
    base, tip = teeth * np.cos(_ANGLE) / 2, teeth / 2 + 1
    base_half = np.pi / 2 / teeth + np.tan(_ANGLE) - _ANGLE
    depth = _TIP_RADIUS - _ADDENDUM
    along = np.pi / 4 - depth * np.tan(_ANGLE) + _TIP_RADIUS / np.cos(_ANGLE)
    top = np.sqrt((tip / base) ** 2 - 1)
    bottom = np.tan(_ANGLE) + (depth - _TIP_RADIUS * np.sin(_ANGLE)) / (base * np.sin(_ANGLE))

    def polar(radius, angle):
        return 1j * radius * np.exp(-1j * angle)

    def flank(roll):
        return polar(base * np.hypot(1, roll), base_half - roll + np.arctan(roll))

    def fillet(normal):
        height = depth - _TIP_RADIUS * np.sin(normal)
        lead = -height / np.tan(normal)
        return (1j * (teeth / 2 + height) - lead) * np.exp(-2j * (along - _TIP_RADIUS * np.cos(normal) + lead) / teeth)

    def point(place):
        tooth = np.round(place / 8)
        away = np.abs(place - 8 * tooth)
        half = np.select(
            [away <= 1, away <= 2, away <= 3],
            [
                polar(tip, away * (base_half - top + np.arctan(top))),
                flank(top + (away - 1) * (bottom - top)),
                fillet(_ANGLE + np.clip(away - 2, 0, 1) * (np.pi / 2 - _ANGLE)),
            ],
            polar(teeth / 2 - _ADDENDUM, (2 * along + (away - 3) * (np.pi - 2 * along)) / teeth),
        )
        return np.where(place < 8 * tooth, -half.conj(), half) * np.exp(-2j * np.pi * tooth / teeth)

    return point, -np.exp(1j * (top - base_half))


def lean_root_stress(teeth):
    """The peak tension in the root, as a factor."""
    point, direction = standard_contour(teeth)
    stretches = [start for start in range(-8, 8 * teeth - 8) if start < 8 or start % 8 not in (0, 3, 4)]
    places = np.concatenate([start + np.arange(_EDGES.get(start, 1)) / _EDGES.get(start, 1) for start in stretches])
    held = (teeth / 2 - _ADDENDUM) / 2 * np.exp(2j * np.pi * np.arange(_HELD_EDGES) / _HELD_EDGES)
    loops = np.arange(places.size), places.size + np.arange(_HELD_EDGES)
    edges = np.vstack([np.c_[loop, np.roll(loop, -1)] for loop in loops])
    both = np.append(point(places), held)
    made = triangle.triangulate(
        {"vertices": np.c_[both.real, both.imag], "segments": edges, "holes": [[0, 0]]}, "pq30Y"
    )
    mesh = skfem.MeshTri2.from_mesh(skfem.MeshTri(made["vertices"].T.copy(), made["triangles"].T.copy()))
    facet = {tuple(ends): index for index, ends in enumerate(mesh.facets.T)}
    near = np.flatnonzero(places[:-1] < 7)
    middles = mesh.nvertices + np.array([facet[index, index + 1] for index in near])
    curved = point((places[near] + places[near + 1]) / 2)
    mesh.doflocs[:, middles] = curved.real, curved.imag
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementTriP2()))
    stiffness = linear_elasticity(*lame_parameters(1.0, _POISSON)).assemble(basis)
    force = basis.zeros()
    force[basis.nodal_dofs[:, np.flatnonzero(places == 1)[0]]] = direction.real, direction.imag
    fixed = basis.get_dofs(np.array([facet[tuple(sorted(ends))] for ends in edges[places.size :]]))
    moved = skfem.solve(*skfem.condense(stiffness, force, D=fixed))
    nodes = np.c_[near, middles, near + 1][(places[near] >= 2) & (places[near] < 3)]
    gauss = np.array([-1, 1]) / 3**0.5
    slopes = np.array([gauss - 0.5, -2 * gauss, gauss + 0.5])
    stretch = (moved[0::2] + 1j * moved[1::2])[nodes] @ slopes
    return (stretch / ((mesh.doflocs[0] + 1j * mesh.doflocs[1])[nodes] @ slopes)).real.max() / (1 - _POISSON**2)
