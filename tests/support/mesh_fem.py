"""How far the teeth of a pair give, by scikit-fem: whole gears in plane strain under Hertz's pressure.

Nothing is split off in closed form: the approach is the movement of the two surfaces in the middle of the contact.
"""

import numpy as np
import skfem
import triangle
from skfem.models.elasticity import lame_parameters, linear_elasticity

_GROWTH = 0.3


def half_width(analysis, position, line_load):
    """Of Hertz's band of contact."""
    materials = [gear.spec.material.constants for gear in analysis.gears.values()]
    softness = sum((1 - each.poisson_ratio**2) / each.youngs_modulus for each in materials)
    curvature = sum(1 / radius for radius in analysis.pair.curvature_radii(position))
    return float(np.sqrt(4 * line_load * softness / (np.pi * curvature)))


def give(analysis, position, line_load, other):
    """Under one pair at `position`: its approach, and that of the unloaded pair at `other`, per unit of line load."""
    pair, width = analysis.pair, half_width(analysis, position, line_load)
    total = np.zeros(2)
    for index, (gear, centre) in enumerate(zip(analysis.gears.values(), (0, pair.wheel_center), strict=True)):
        back = np.exp(-1j * pair.angles(position)[index])
        points = (pair.point(np.array([position, other])) - centre) * back
        push = (1 if index else -1) * (pair.point(1.0) - pair.point(0.0)) * back
        total += _gear_give(gear, points, complex(push), width)
    return total


def _gear_give(gear, points, push, width):
    module, support = gear.design.normal_module, gear.loaded.support_diameter / 2
    material = gear.spec.material.constants
    dense = gear.gear.ring.outline.sample(2e-5 * module).point
    dense = np.append(dense, dense[0])
    along = np.append(0, np.cumsum(np.abs(np.diff(dense))))
    fine = np.arange(0, along[-1], width / 8)
    dense = np.interp(fine, along, dense)
    dense = np.roll(dense, -np.abs(dense - points[0]).argmin())
    away = np.abs(dense - points[0])
    sizes = np.minimum(width / 4 + _GROWTH * np.maximum(away - width, 0), 0.12 * module + 0.03 * away)
    count = np.cumsum(width / 8 / np.minimum(sizes, 0.7 * module))
    outline = dense[np.unique(np.searchsorted(count, np.arange(int(count[-1]))))]
    held = support * np.exp(2j * np.pi * np.arange(96) / 96)
    loops = [np.c_[ring, np.roll(ring, -1)] for ring in (np.arange(outline.size), outline.size + np.arange(96))]
    both = np.append(outline, held)
    made = triangle.triangulate(
        {"vertices": np.c_[both.real, both.imag], "segments": np.vstack(loops), "holes": [[0, 0]]}, "pq30Y"
    )
    mesh = skfem.MeshTri(made["vertices"].T.copy(), made["triangles"].T.copy())
    element = skfem.ElementVector(skfem.ElementTriP2())
    basis = skfem.Basis(mesh, element)
    edge = mesh.boundary_facets()
    on_support = mesh.facets[0, edge] >= outline.size

    @skfem.LinearForm
    def pressure(test, at):
        height = np.sqrt(np.maximum(1 - np.abs(at.x[0] + 1j * at.x[1] - outline[0]) ** 2 / width**2, 0))
        return height * (push.real * test[0] + push.imag * test[1])

    load = pressure.assemble(skfem.FacetBasis(mesh, element, facets=edge[~on_support], intorder=8))
    load /= np.hypot(load[0::2].sum(), load[1::2].sum())
    stiffness = linear_elasticity(*lame_parameters(material.youngs_modulus, material.poisson_ratio)).assemble(basis)
    moved = skfem.solve(*skfem.condense(stiffness, load, D=basis.get_dofs(edge[on_support])))
    nodes = np.abs(outline[:, None] - points).argmin(axis=0)
    return push.real * moved[2 * nodes] + push.imag * moved[2 * nodes + 1]
