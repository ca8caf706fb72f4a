"""The wheel that a pinion generates."""

import cmath
import math

import numpy as np
from attrs import evolve

from primitives import Arc, Curve, Line, Profile, ToothedRing, Trace, tolerances
from primitives.nearest import nearest
from primitives.plane import cross, dot
from primitives.ring import TOOTH_AXIS
from zaceplenie.findings import fault
from zaceplenie.gears.cutting import drawn_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.generating import Setup, generate
from zaceplenie.gears.tools.design import ProfileShaper
from zaceplenie.gears.tools.drawn import own_cutter
from zaceplenie.meshing.rolling import Rolling

ROOT_CLEARANCE = 0.25
"""In normal modules."""

_FILLET_RADII = np.linspace(0.38, 0.02, 37)
"""In normal modules, from that of the standard rack downwards."""
_FAIR_RADIUS = 0.15
"""In normal modules. Working flank is given up for a fillet only until that has this radius."""
_CUTS = {"root": "tip", "fillet": "corner", "flank": "flank", "corner": "fillet", "tip": "root"}
_PLACES = np.linspace(0.0, 1.0, 25)
_BATCH_ENDS = np.arange(1, 20) ** 3


def conjugate_gear(pinion: Gear, design: GearDesign, center_distance: float, backlash: float) -> Gear:
    """What the pinion leaves of the blank of `design`, with the roots deepened by `ROOT_CLEARANCE`.

    Lengths are in mm. The flanks are turned apart by the `backlash`, on the transverse reference circle, so they stay
    exactly conjugate.
    """
    sign, own = design.sign, pinion.ring
    tool = evolve(own, pitch=Profile(curve.named(_CUTS[curve.label]) for curve in own.pitch.unit))
    cutter = own_cutter(ProfileShaper(tool), design.transverse_module).thickened(backlash)
    gap = math.pi / 2 + sign * math.pi / design.teeth
    ratio, facing = -sign * design.teeth / own.teeth, gap + sign * math.pi / 2
    rolling = Rolling.circle_on_circle(cmath.rect(center_distance, gap), ratio, facing)
    reached = center_distance - sign * pinion.tip_diameter / 2
    setup = Setup(cutter, rolling, reached)
    ring = generate(design, [setup])
    root = reached - sign * ROOT_CLEARANCE * design.normal_module
    sides = ring.sides()
    # Unequal sides share the root land evenly, wherever on it the pitch began.
    lean = cmath.rect(1.0, (_land_angle(sides[0]) - _land_angle(sides[-1])) / 2)
    first = _deepened(sides[0], sides[0].start * lean, ring.outline, root, design)
    if len(sides) > 1:
        second = _deepened(sides[1], sides[1].start / lean, ring.outline.placed(TOOTH_AXIS), root, design)
        deeper = ToothedRing(Profile([*first.unit, *second.placed(TOOTH_AXIS).unit]), design.teeth)
    else:
        deeper = ToothedRing.from_half(first, design.teeth)
    gear = drawn_gear(design, deeper)
    return evolve(gear, design=evolve(design, tip_diameter=gear.tip_diameter), mate_setup=setup)


def _land_angle(side: Profile) -> float:
    """The polar angle from the start of a side to the end of its root land."""
    return cmath.phase(next(curve.start for curve in side.unit if curve.label != "root") / side.start)


def _deepened(side: Profile, gap: complex, outline: Profile, root: float, design: GearDesign) -> Profile:
    """One side of an `outline`, from the `gap` upwards, with a land on the `root` radius, a fillet and a tangent line.

    The line leaves the side as near as it can to the end of the working flank, so that the pinion's tip corners rub
    on nothing. The fillet is the largest that fits there and adds nothing to the body.
    """
    sign, radii = design.sign, design.normal_module * _FILLET_RADII
    solid = [index for index, curve in enumerate(side.unit) if curve.length > 0]
    curve, place = np.repeat(solid, _PLACES.size), np.tile(_PLACES, len(solid))
    trace = Trace.joined(side.unit[index].trace(_PLACES) for index in solid)
    point, tangent = trace.point[:, None], trace.tangent[:, None]
    beside = point + 1j * tangent * radii
    with np.errstate(invalid="ignore"):
        back = dot(beside, tangent) - sign * np.sqrt((root + sign * radii) ** 2 - cross(beside, tangent) ** 2)
        centres = beside - back * tangent
        fits = (back > 0) & (sign * np.angle(gap / centres) > 0)
    # The pinion's tip corners may undercut all of the flank. What is left of the side is then spared alike.
    kept = [index for index in solid if side.unit[index].label == "flank"] or solid
    places, sizes = np.nonzero(fits)
    loss = np.cumsum(np.isin(curve, kept) & (place > 0))[places]
    order = np.lexsort((sizes, -places, loss, _FILLET_RADII[sizes] < _FAIR_RADIUS))
    # The first nearly always serves. Where it does not, a search costs less in growing batches.
    for batch in filter(len, np.split(order, _BATCH_ENDS)):
        feet = [
            _foot(gap, root, complex(centres[at, size]), float(radii[size]), trace.take(np.array([at])), sign)
            for at, size in zip(places[batch], sizes[batch], strict=True)
        ]
        new = np.array([[each.trace(_PLACES).point for each in foot] for foot in feet])
        inside = nearest(outline, new).distance.reshape(batch.size, -1).max(axis=1) <= tolerances.JOIN * root
        if inside.any():
            first = int(inside.argmax())
            at = places[batch[first]]
            return Profile([*feet[first], *side.split(int(curve[at]), float(place[at]))[1].unit])
    message = "the pinion's tips leave no room for a root with clearance; make them wider or lower"
    raise fault("tool_does_not_fit", message, "tooth")


def _foot(gap: complex, root: float, centre: complex, radius: float, joint: Trace, sign: int) -> list[Curve]:
    """The land from the bearing of the `gap`, the fillet about `centre`, and the line up to the `joint`."""
    point, tangent = complex(joint.point[0]), complex(joint.tangent[0])
    bottom = cmath.phase(-sign * centre)
    turn = cmath.phase(-1j * tangent / (-sign * centre)) % math.tau
    return [
        Arc.about(0j, root, cmath.phase(gap), cmath.phase(gap) + cmath.phase(centre / gap)).named("root"),
        Arc.about(centre, radius, bottom, bottom + turn).named("fillet"),
        Line(centre - 1j * tangent * radius, point).named("fillet"),
    ]
