"""The figures of a pair's mesh and of its load."""

import math

import numpy as np
from attrs import field, frozen

from primitives.plane import Floats
from zaceplenie.gears.limits.limit import SLACK
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.meshing.hertz import hertz_pressure
from zaceplenie.results.analysis import figure
from zaceplenie.results.parts import Actor, Part, Scene

_NO_SHIFT = 1e-9
"""A derived shift below this is round-off."""
_ON_BASE_CIRCLE = 1e-6
"""In modules: a radius of curvature below this counts as zero, where sliding and pressure have no bound."""
_ALONG_PATH = 161
_FRAMES = 61


@frozen
class OfEach:
    """A length for each gear."""

    pinion: float = figure("Pinion", "mm")
    wheel: float = figure("Wheel", "mm")


@frozen
class MeshFigures:
    """How the gears mesh on the loaded flanks. What needs involutes is None for other teeth."""

    center_distance: float = figure("Centre distance", "mm")
    reference_center_distance: float = figure("Centre distance without shift", "mm")
    working_pressure_angle: float | None = figure("Working pressure angle", "deg")
    ratio: float = figure("Ratio")
    correction: str | None = figure("Correction")
    shift_sum: float | None = figure("Sum of the shifts", "module")
    tip_shortening: float | None = figure("Tip shortening that keeps the clearance", "module")
    contact_ratio: float | None = figure("Contact ratio")
    nominal_contact_ratio: float | None = figure("Contact ratio by the tip circles")
    overlap_ratio: float | None = figure("Overlap ratio")
    total_contact_ratio: float | None = figure("Total contact ratio")
    transmission_error: float | None = figure("Transmission error of rigid teeth, peak to peak", "deg")
    base_pitch: float | None = figure("Base pitch", "mm")
    backlash: float | None = figure("Backlash along the working circles", "mm")
    normal_backlash: float | None = figure("Backlash between the flanks", "mm")
    working_diameter: OfEach = figure("Working diameter")
    clearance: OfEach = figure("Clearance at the tip")


@frozen
class PathPoint:
    """One of the points A to E."""

    point: str = figure("Point")
    distance: float = figure("From A", "mm")
    pinion_diameter: float = figure("Pinion diameter", "mm")
    wheel_diameter: float = figure("Wheel diameter", "mm")
    pinion_sliding: float | None = figure("Pinion's specific sliding")
    wheel_sliding: float | None = figure("Wheel's specific sliding")
    hertz_pressure: float | None = figure("Hertz pressure", "MPa")


@frozen
class SpecificSliding:
    """The size of the specific sliding where it is greatest: at each gear's lowest contact."""

    pinion: float | None = figure("At the pinion's root")
    wheel: float | None = figure("At the wheel's root")


@frozen
class Drive:
    """The load, without losses."""

    torque: float = figure("Torque on the pinion", "N·m")
    wheel_torque: float = figure("Torque on the wheel", "N·m")
    tangential_force: float = figure("Tangential force on the reference circle", "N")
    normal_force: float | None = figure("Normal force", "N")
    radial_force: float | None = figure("Force along the line of centres", "N")
    axial_force: float = figure("Axial force", "N")
    power: float | None = figure("Power", "kW")
    speed: float | None = figure("Speed of the pinion", "rpm")
    wheel_speed: float | None = figure("Speed of the wheel", "rpm")
    pitch_line_speed: float | None = figure("Speed of the working circles", "m/s")


@frozen(eq=False)
class Hertz:
    """The pressure between the flanks. Pairs of teeth that touch at the same time share the load equally."""

    peak: float = figure("Greatest pressure", "MPa")
    peak_distance: float | None = figure("Its distance from A", "mm")
    pitch_point: float | None = figure("At the pitch point, on one pair", "MPa")
    positions: Floats = field(kw_only=True)
    pressures: Floats = field(kw_only=True)


def mesh_figures(pair: Pair, plan: PairPlan) -> MeshFigures:
    """The figures of a pair that follows a plan."""
    shifts, reference = pair.pinion.shift + pair.wheel.shift, sum(plan.counts) / 2
    shifted = any(abs(gear.shift) > _NO_SHIFT for gear in pair.gears)
    return MeshFigures(
        center_distance=pair.center_distance,
        reference_center_distance=pair.transverse_module * abs(reference),
        working_pressure_angle=math.degrees(pair.working_pressure_angle),
        ratio=pair.ratio,
        correction="P" if abs(shifts) > _NO_SHIFT else "P-0" if shifted else "none",
        shift_sum=shifts,
        tip_shortening=round(shifts - (float(pair.mesh.distance) - reference) / plan.helix_cosine, 12) + 0.0,
        contact_ratio=pair.contact_ratio,
        nominal_contact_ratio=pair.nominal_contact_ratio,
        overlap_ratio=plan.overlap_ratio,
        total_contact_ratio=None if plan.overlap_ratio is None else max(float(plan.total_ratio(pair.mesh)), 0.0),
        transmission_error=0.0 if _turns_evenly(pair, plan) else None,
        base_pitch=pair.base_pitch,
        backlash=pair.backlash,
        normal_backlash=pair.backlash_with(0.0, 0.0).normal,
        working_diameter=OfEach(*pair.working_diameters),
        clearance=OfEach(*(pair.transverse_module * float(each) for each in pair.mesh.clearances)),
    )


def _turns_evenly(pair: Pair, plan: PairPlan) -> bool:
    """Whether the involutes hand the load on by themselves, with nothing else in the way."""
    margins = plan.mesh_margins(pair.mesh).items()
    clear = all(margin >= -SLACK for name, margin in margins if name.code.endswith("interference"))
    return clear and float(plan.total_ratio(pair.mesh)) >= 1 and min(map(float, pair.mesh.clearances)) >= -SLACK


def sliding_at(pair: Pair, position: float) -> tuple[float | None, float | None]:
    """Each gear's specific sliding; None on a base circle, where it has no bound."""
    with np.errstate(divide="ignore", invalid="ignore"):
        pinion, wheel = (
            float(each) if abs(each) < 1 / _ON_BASE_CIRCLE else None for each in pair.specific_sliding(position)
        )
    return pinion, wheel


def specific_sliding(pair: Pair) -> SpecificSliding:
    """The sliding at each gear's lowest contact."""
    roots = sliding_at(pair, pair.path.start)[0], sliding_at(pair, pair.path.end)[1]
    return SpecificSliding(*(root and abs(root) for root in roots))


def mesh_scene(pair: Pair, names: tuple[str, str], parts: tuple[Part, Part]) -> Scene:
    """Two pitches of the mesh."""
    path = pair.path
    turns = pair.angles(path.pitch + np.linspace(0, 2 * pair.base_pitch, _FRAMES))
    actors = tuple(
        Actor(name, part, np.full(_FRAMES, centre), turn)
        for name, part, centre, turn in zip(names, parts, (0j, pair.wheel_center), turns, strict=True)
    )
    lines = (("path of contact", pair.point(np.array([path.start, path.end]))),)
    return Scene("The mesh", actors, lines, (complex(pair.point(path.pitch)), 5 * pair.normal_module))


def path_points(pair: Pair, hertz: Hertz | None) -> tuple[PathPoint, ...]:
    """The points A to E. The pitch point C need not lie on the path."""
    points = []
    for name, position in zip("ABCDE", pair.path, strict=True):
        touches = hertz is not None and pair.path.start <= position <= pair.path.end
        pressure = float(hertz.pressures[hertz.positions == position][0]) if hertz and touches else None
        pinion, wheel = map(float, pair.diameters(position))
        points.append(PathPoint(name, position - pair.path.start, pinion, wheel, *sliding_at(pair, position), pressure))
    return tuple(points)


def drive(pair: Pair, torque: float, speed: float | None) -> Drive:
    """The forces and speeds under a torque on the pinion."""
    design = pair.pinion.design
    transverse, tangential = 1000 * torque / pair.base_radii[0], 2000 * torque / design.reference_diameter
    return Drive(
        torque=torque,
        wheel_torque=torque * pair.ratio,
        tangential_force=tangential,
        normal_force=transverse / pair.base_helix_cosine,
        radial_force=transverse * math.sin(pair.working_pressure_angle),
        axial_force=0.0 if design.herringbone else tangential * math.tan(design.helix_angle),
        power=speed and torque * speed * math.pi / 30_000,
        speed=speed,
        wheel_speed=speed and speed / pair.ratio,
        pitch_line_speed=speed and speed * math.pi * pair.working_diameters[0] / 60_000,
    )


def hertz_along(pair: Pair, line_load: float, modulus: float) -> Hertz | None:
    """The pressure under a normal force per face width; None if contact reaches a base circle, or there is none."""
    path, slant = pair.path, pair.base_helix_cosine
    if (
        pair.contact_ratio == 0
        or np.abs(pair.curvature_radii(np.array([path.start, path.end]))).min()
        < _ON_BASE_CIRCLE * pair.transverse_module
    ):
        return None

    def pressure(position: Floats, pairs: Floats | float) -> Floats:
        pinion, wheel = pair.curvature_radii(position)
        # A helical line of contact is longer than the face, and the flanks are flatter across it.
        return hertz_pressure(slant * line_load / pairs, slant * (1 / pinion + 1 / wheel), modulus)

    pitches = pair.base_pitch * np.arange(1, math.ceil(pair.contact_ratio))
    steps = np.concatenate([path.start + pitches, path.end - pitches])
    beside = steps[:, None] + 1e-7 * pair.base_pitch * np.array([-1, 0, 1])
    positions = np.unique(np.concatenate([np.linspace(path.start, path.end, _ALONG_PATH), path, beside.ravel()]))
    positions = positions[(positions >= path.start) & (positions <= path.end)]
    pressures = pressure(positions, pair.pairs_in_contact(positions))
    peak = pressures.argmax()
    at_pitch = float(pressure(np.asarray(path.pitch), 1.0))
    return Hertz(
        float(pressures[peak]), float(positions[peak]) - path.start, at_pitch, positions=positions, pressures=pressures
    )
