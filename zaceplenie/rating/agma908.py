"""The geometry factors I and J of AGMA 908, for external gears. J is read from the real outline."""

import math

import numpy as np

from primitives.peaks import peak
from primitives.plane import Floats, cross
from zaceplenie.rating.errors import OutOfRange
from zaceplenie.rating.geometry import RatedGear, RatedMesh
from zaceplenie.stress.fillets import fillet, has_notch, sharp_corner
from zaceplenie.stress.tooth import Tooth

_PLACE_TOLERANCE = 1e-6
"""Of the parameter along the fillet, for the point at which the Lewis parabola touches."""


def pitting_geometry_factor(mesh: RatedMesh) -> float:
    """I: the curvature of the flanks, and the sharing of the load."""
    radius = _mean_radius(mesh) if mesh.overlap_ratio > 1 else _single_contact_radius(mesh)
    curvature = 1 / radius + 1 / (_line_of_action(mesh) - radius)
    pitch_diameter = mesh.pinion.base_diameter / math.cos(mesh.working_pressure_angle)
    sharing = _helical_overlap_factor(mesh) ** 2 / _load_sharing_ratio(mesh)
    return math.cos(mesh.working_pressure_angle) * sharing / (curvature * pitch_diameter)


def bending_geometry_factor(mesh: RatedMesh, gear: RatedGear) -> float:
    """J, at the lower allowance. Teeth that do not overlap fully are loaded at the outer point of single contact."""
    angle, helix, growth = mesh.normal_pressure_angle, mesh.helix_angle, 1 / math.cos(mesh.helix_angle) ** 3
    normal_working_angle = math.asin(math.cos(mesh.base_helix_angle) * math.sin(mesh.working_pressure_angle))
    base, roll = gear.virtual_radii(gear.teeth * growth)
    helical_factor = helix_angle_factor = 1.0
    if mesh.overlap_ratio > 1:
        slant = math.degrees(math.atan(math.tan(helix) * math.sin(angle))) / 100
        helical_factor = 1 / (1 - math.sqrt(slant * (1 - slant)))
        working_helix = math.atan(math.tan(mesh.base_helix_angle) / math.cos(mesh.working_pressure_angle))
        helix_angle_factor = math.cos(working_helix) * math.cos(helix)
    else:
        mate = mesh.mate_of(gear)
        mate_base, mate_roll = mate.virtual_radii(mate.teeth * growth)
        entry = (base + mate_base) * math.tan(normal_working_angle) - mate_roll
        roll = entry + math.pi * mesh.module * math.cos(angle)

    tooth = gear.virtual_tooth(gear.teeth * growth, gear.lower_allowance)
    if sharp_corner(tooth) is not None or has_notch(tooth, "right"):
        raise OutOfRange(f"the {gear.name}'s fillet has a corner or a notch")
    load = gear.load_on(tooth, base, roll)
    apex = float(cross(load.point, load.normal) / cross(1j, load.normal))
    thickness, height, least_radius = (each / mesh.module for each in _lewis_section(tooth, apex))
    if height <= 0:
        raise OutOfRange(f"the load's line passes below the {gear.name}'s fillets")
    load_angle = math.acos(min(abs(load.normal.real), 1.0))
    notch = (thickness / least_radius) ** (0.324 - 0.492 * angle) * (thickness / height) ** (0.261 + 0.545 * angle)
    stress_correction = 0.331 - 0.436 * angle + notch
    stress = math.cos(load_angle) * (6 * height / (thickness**2 * helical_factor) - math.tan(load_angle) / thickness)
    form = helix_angle_factor * math.cos(normal_working_angle) / stress
    return float(form * _helical_overlap_factor(mesh) / (stress_correction * _load_sharing_ratio(mesh)))


def _lewis_section(tooth: Tooth, apex: float) -> tuple[float, float, float]:
    """Where a parabola from the apex touches the fillets: its width and height; and the fillet's least radius."""
    path = np.sort(fillet(tooth, "right"))

    def bending(places: Floats) -> Floats:
        point = tooth.trace(places).point
        return (apex - point.imag) / point.real**2

    places = np.unique(tooth.places[path])
    point = tooth.trace(np.array([peak(bending, places, bending(places), _PLACE_TOLERANCE)[1]])).point[0]
    return 2 * point.real, apex - point.imag, -1 / float(tooth.stations.curvature[path].min())


def _line_of_action(mesh: RatedMesh) -> float:
    return mesh.center_distance * math.sin(mesh.working_pressure_angle)


def _mean_radius(mesh: RatedMesh) -> float:
    """The pinion's radius of curvature in the middle of the working depth."""
    middle = (mesh.pinion.active_tip_diameter - mesh.wheel.active_tip_diameter) / 4 + mesh.center_distance / 2
    return math.sqrt(middle**2 - mesh.pinion.base_diameter**2 / 4)


def _single_contact_radius(mesh: RatedMesh) -> float:
    """The pinion's radius of curvature at its inner point of single contact."""
    if (radius := mesh.pinion.rolls[1] - mesh.base_pitch) <= 0:
        raise OutOfRange(f"single contact begins on the {mesh.pinion.name}'s base circle")
    return radius


def _helical_overlap_factor(mesh: RatedMesh) -> float:
    if not 0 < mesh.overlap_ratio <= 1:
        return 1.0
    line, mean, single = _line_of_action(mesh), _mean_radius(mesh), _single_contact_radius(mesh)
    path = mesh.contact_ratio * mesh.base_pitch / (math.pi * mesh.module * math.cos(mesh.normal_pressure_angle))
    return math.sqrt(1 - mesh.overlap_ratio * (1 - path * mean * (line - mean) / (single * (line - single))))


def _load_sharing_ratio(mesh: RatedMesh) -> float:
    """The face width over the least length of all lines of contact."""
    if mesh.overlap_ratio <= 1:
        return 1.0
    axial, transverse = mesh.overlap_ratio % 1, mesh.contact_ratio % 1
    lost = min(axial * transverse, (1 - axial) * (1 - transverse)) / mesh.overlap_ratio
    return math.cos(mesh.base_helix_angle) / (mesh.contact_ratio - lost)
