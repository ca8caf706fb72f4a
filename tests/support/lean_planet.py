"""The peer for the speed of a whole planet: a lean scikit-fem model of the gear of `lean_fem` on a soft bearing."""

import numpy as np
import skfem
import triangle
from scipy.optimize import brentq
from skfem.models.elasticity import lame_parameters, linear_elasticity

from tests.support.lean_fem import standard_contour

_POISSON = 0.3
_BORE_EDGES = 3
"""In a pitch."""


def lean_planet_stress(teeth, bore_diameter, load_diameter, fillet_edges):
    """The greatest tension in any gap of a gear with an even number of teeth, as a factor."""
    point, _ = standard_contour(teeth)
    loaded = brentq(lambda place: 2 * abs(point(np.array(place))) - load_diameter, 1, 2)
    side = np.concatenate([[1, loaded], np.linspace(2, 3, fillet_edges + 1)])
    places = (8 * np.arange(teeth)[:, None] + np.concatenate([-side[::-1], side, [4]])).ravel()
    angles = 2 * np.pi * np.arange(_BORE_EDGES * teeth) / (_BORE_EDGES * teeth)
    loops = np.arange(places.size), places.size + np.arange(angles.size)
    edges = np.vstack([np.c_[loop, np.roll(loop, -1)] for loop in loops])
    both = np.append(point(places), bore_diameter / 2 * np.exp(1j * angles))
    made = triangle.triangulate(
        {"vertices": np.c_[both.real, both.imag], "segments": edges, "holes": [[0, 0]]}, "pq30Y"
    )
    mesh = skfem.MeshTri2.from_mesh(skfem.MeshTri(made["vertices"].T.copy(), made["triangles"].T.copy()))
    facet = {tuple(ends): index for index, ends in enumerate(mesh.facets.T)}
    middles = mesh.nvertices + np.array([facet[tuple(sorted(ends))] for ends in edges])
    halfway = places + np.diff(places, append=places[0] + 8 * teeth) / 2
    curved = np.append(point(halfway), bore_diameter / 2 * np.exp(1j * (angles + angles[1] / 2)))
    mesh.doflocs[:, middles] = curved.real, curved.imag
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementTriP2()))
    stiffness = linear_elasticity(*lame_parameters(1.0, _POISSON)).assemble(basis)

    nodes, force = mesh.doflocs[0] + 1j * mesh.doflocs[1], np.zeros(mesh.doflocs.shape[1], complex)
    for place in (loaded, 4 * teeth - loaded):
        tangent = np.diff(point(place + np.array([-1e-6, 1e-6])))[0]
        force[np.abs(places - place).argmin()] = -1j * tangent / abs(tangent)
    pushed = -force.sum()
    bore = np.append(loops[1], middles[places.size :])
    normal = nodes[bore] / np.abs(nodes[bore])
    pressure = np.maximum((normal * pushed.conjugate()).real, 0) * np.repeat([1, 2], angles.size) * normal
    force[bore] += pressure * pushed / pressure.sum()
    held = 2 * loops[1][[0, 0, angles.size // 2]] + [0, 1, 1]
    moved = skfem.solve(*skfem.condense(stiffness, force.view(float), D=held)).view(complex)

    in_gap = np.flatnonzero(np.abs(halfway % 8 - 4) < 2)
    elements = np.c_[edges[in_gap, 0], middles[in_gap], edges[in_gap, 1]]
    gauss = np.array([-1, 1]) / 3**0.5
    slopes = np.array([gauss - 0.5, -2 * gauss, gauss + 0.5])
    return ((moved[elements] @ slopes) / (nodes[elements] @ slopes)).real.max() / (1 - _POISSON**2)
