"""A second opinion on root stress: scikit-fem, quadratic curved triangles, the whole gear with all its teeth."""

import numpy as np
import skfem
import triangle
from scipy.spatial import KDTree
from skfem.models.elasticity import lame_parameters, linear_elasticity


class WholeGear:
    """A unit force at a point of the outline of a gear with a Young's modulus of 1, held at a diameter."""

    def __init__(self, ring, support_diameter, point, force, poisson=0.3, fineness=1.0):
        self.poisson, outline = poisson, ring.outline
        distances = _vertices(ring, point, fineness)
        corners = outline.point(distances)
        middles = outline.point(distances + np.diff(distances, append=distances[0] + outline.length) / 2)
        rim = np.abs(np.abs(corners) - support_diameter / 2).min()
        count = max(96, round(2 * np.pi * support_diameter / rim))
        held, held_middles = (
            support_diameter / 2 * np.exp(2j * np.pi * (np.arange(count) + half) / count) for half in (0, 0.5)
        )
        loops = np.arange(corners.size), corners.size + np.arange(count)
        edges = np.vstack([np.c_[loop, np.roll(loop, -1)] for loop in loops])
        made = _triangles(np.append(corners, held), edges, fineness)
        self.straight = skfem.MeshTri(made["vertices"].T.copy(), made["triangles"].T.copy())
        mesh = skfem.MeshTri2.from_mesh(self.straight)
        facet = {tuple(ends): index for index, ends in enumerate(mesh.facets.T)}
        facets = np.array([facet[tuple(sorted(ends))] for ends in edges])
        curved = np.append(middles, held_middles)
        mesh.doflocs[:, mesh.nvertices + facets] = curved.real, curved.imag
        basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementTriP2()))
        load = basis.zeros()
        load[basis.nodal_dofs[:, np.abs(corners - point).argmin()]] = force.real, force.imag
        stiffness = linear_elasticity(*lame_parameters(1.0, poisson)).assemble(basis)
        moved = skfem.solve(*skfem.condense(stiffness, load, D=basis.get_dofs(facets[corners.size :])))
        self.moved = moved[0::2] + 1j * moved[1::2]
        self.nodes = mesh.doflocs[0] + 1j * mesh.doflocs[1]
        self.edges = np.c_[edges[:, 0], mesh.nvertices + facets, edges[:, 1]][: corners.size]

    def surface_stress(self):
        """Two Gauss points of each edge of the outline, and the stress along it there."""
        places = np.array([-1, 1]) / 3**0.5
        values = np.array([places * (places - 1) / 2, 1 - places**2, places * (places + 1) / 2])
        slopes = np.array([places - 0.5, -2 * places, places + 0.5])
        strain = ((self.moved[self.edges] @ slopes) / (self.nodes[self.edges] @ slopes)).real
        return (self.nodes[self.edges] @ values).ravel(), strain.ravel() / (1 - self.poisson**2)

    def displacement(self, points):
        """At points inside the body."""
        probes = skfem.Basis(self.straight, skfem.ElementTriP2()).probes(np.array([points.real, points.imag]))
        return probes @ self.moved

    def principal_stresses(self, points, step):
        """The greater and the lesser in the plane, by central differences."""
        along_x, along_y = (
            (self.displacement(points + step * way) - self.displacement(points - step * way)) / (2 * step)
            for way in (1, 1j)
        )
        first, shear = lame_parameters(1.0, self.poisson)
        mean = (first + shear) * (along_x.real + along_y.imag)
        radius = shear * np.hypot(along_x.real - along_y.imag, along_x.imag + along_y.real)
        return mean + radius, mean - radius


def _triangles(vertices, edges, fineness):
    """Triangles that grow slowly away from the edges. With a bound on their angles alone, the stress never settles."""
    points = np.c_[vertices.real, vertices.imag]
    lengths, tree = np.abs(np.diff(vertices[edges]))[:, 0], KDTree(points)
    made = triangle.triangulate({"vertices": points, "segments": edges, "holes": [[0, 0]]}, "pq28Y")
    for _ in range(3):
        distance, nearest = tree.query(made["vertices"][made["triangles"]].mean(axis=1))
        sizes = 1.3 * lengths[nearest] + 0.25 * distance / fineness
        made = triangle.triangulate(made | {"triangle_max_area": sizes**2 / 2}, "rpq28aY")
    return made


def _vertices(ring, point, fineness):
    """Arc lengths along the outline: dense on the loaded tooth's bends, with one on each joint and on the load."""
    outline, pitch = ring.outline, ring.pitch
    step = pitch.length / 1500
    dense = np.arange(0, outline.length, step)
    own = pitch.at(dense[:1500])
    away = np.maximum(np.minimum(dense - pitch.length, outline.length - dense), 0)
    bend = np.resize(np.abs(own.curvature), dense.size) + 1e-9
    sizes = np.minimum(pitch.length / 150 + 0.12 * away, (0.05 + 0.6 * np.minimum(away / pitch.length, 3)) / bend)
    sizes = np.clip(sizes / fineness, step / 2, pitch.length / 5)
    climb = (0.15 + away / pitch.length).cumsum() * step
    sizes = np.minimum(
        np.minimum.accumulate(sizes - climb) + climb, np.minimum.accumulate((sizes + climb)[::-1])[::-1] - climb
    )
    nearest = np.abs(own.point - point).argmin()
    at_load = dense[nearest]
    for _ in range(3):
        here = pitch.at([at_load])
        at_load += ((point - here.point[0]) / here.tangent[0]).real
    joints = np.cumsum([0] + [curve.length for curve in pitch.segments])[:-1]
    fixed = np.sort(
        np.concatenate([(joints + pitch.length * np.arange(ring.teeth)[:, None]).ravel(), [at_load, outline.length]])
    )
    fixed = fixed[np.diff(fixed, prepend=-1) > step / 20]
    count = np.append(0, np.cumsum(step / sizes))
    dense = np.append(dense, dense[-1] + step)
    at_fixed = np.interp(fixed, dense, count)
    parts = np.append(0, np.cumsum(np.ceil(np.diff(at_fixed))))
    return np.interp(np.interp(np.arange(parts[-1]), parts, at_fixed), count, dense)
