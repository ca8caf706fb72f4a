"""From a spec and its cut gears to what the standards ask for."""

import math
from typing import NamedTuple

from zaceplenie.gears.accuracy import flank_tolerances, outside_range
from zaceplenie.gears.limits.limit import Limit
from zaceplenie.gears.measured import SIDES
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.kinds.pair.gear import PairedGear
from zaceplenie.kinds.pair.rating.spec import DeviationsSpec, PairRatingSpec, Roughness
from zaceplenie.rating.conditions import Conditions, Duty, Shaft
from zaceplenie.rating.geometry import Deviations, RatedGear, RatedMesh
from zaceplenie.rating.material import RatedMaterial

_DEFECTS = {
    "pointed_tooth": "pointed teeth",
    "fillet_interference": "tips that run into a fillet",
    "tip_interference": "tips that strike each other",
}
"""The broken limits with which no standard rates a mesh."""


class RatingSubject(NamedTuple):
    """What the earlier steps of a pair hand to its rating. The torque and the speed are those of `load`."""

    pair: Pair
    gears: tuple[PairedGear, PairedGear]
    roughness: tuple[Roughness, Roughness]
    limits: tuple[Limit, ...]
    torque: float
    speed: float

    @property
    def smaller(self) -> int:
        """Which gear the standards call the pinion."""
        return int(self.pair.ratio < 1)


def rated_mesh(spec: PairRatingSpec, subject: RatingSubject) -> RatedMesh:
    """The mesh, with its smaller gear first."""
    pair, gears = subject.pair, [_gear(spec, subject, index) for index in (0, 1)]
    defects = [_DEFECTS[limit.code] for limit in subject.limits if not limit.met and limit.code in _DEFECTS]
    return RatedMesh(
        pinion=gears[subject.smaller],
        wheel=gears[1 - subject.smaller],
        center_distance=pair.center_distance,
        working_pressure_angle=pair.working_pressure_angle,
        contact_ratio=pair.contact_ratio,
        conditions=_conditions(spec),
        defect=f"the mesh has {defects[0]}" if defects else "",
    )


def duties(spec: PairRatingSpec, subject: RatingSubject) -> list[Duty]:
    """The one steady load, or the bins of the spectrum, on the smaller gear."""
    loads = [(each.torque, each.speed or subject.speed, each.hours) for each in spec.spectrum or ()]
    ratio = subject.pair.ratio if subject.smaller else 1.0
    loads += [(subject.torque, subject.speed, spec.life)] if spec.life else []
    return [Duty(torque * ratio, speed / ratio, hours) for torque, speed, hours in loads]


def _gear(spec: PairRatingSpec, subject: RatingSubject, index: int) -> RatedGear:
    pair, gear, own = subject.pair, subject.gears[index], spec.gears[GEARS[index]]
    material, side = gear.spec.material, SIDES.index(pair.flanks[index])
    assert material.family
    assert gear.spec.face_width
    start, end = (float(pair.curvature_radii(position)[index]) for position in (pair.path.start, pair.path.end))
    return RatedGear(
        name=gear.name,
        cut=gear.gear,
        side=side,
        rolls=(end, start) if index else (start, end),
        face_width=gear.spec.face_width,
        body_diameter=gear.loaded.given_support,
        lower_allowance=min(gear.spec.allowances or (0.0,)),
        material=RatedMaterial(
            path=f"{GEARS[index]}.material",
            family=material.family,
            constants=material.constants,
            grade=material.grade,
            vickers=material.vickers,
            brinell=material.brinell,
            yield_strength=material.yield_strength,
            flank_limit=material.flank_limit,
            root_limit=material.root_limit,
        ),
        quality=gear.spec.quality,
        deviations=_deviations(gear, side, own.deviations),
        flank_roughness=subject.roughness[index].flank,
        root_roughness=subject.roughness[index].root,
        contacts=own.contacts or 1,
        reversed_bending=gear.name == "planet",
        given=own.factors.given,
    )


def _deviations(gear: PairedGear, side: int, given: DeviationsSpec) -> Deviations:
    design, width, quality = gear.gear.design, gear.spec.helix_width, gear.spec.quality
    usual = Deviations(None, None, None, None)
    if width and quality and not outside_range(design, width):
        own = flank_tolerances(design, width, quality)
        pitch = own["single_pitch"] * math.cos(design.transverse_pressure_angles[side])
        usual = Deviations(
            pitch, own["profile_form"], own["helix_slope"], flank_tolerances(design, width, 5)["helix_slope"]
        )
    return usual._replace(
        **{name: value for name in usual._fields if (value := getattr(given, name, None)) is not None}
    )


def _conditions(spec: PairRatingSpec) -> Conditions:
    shaft = spec.shaft
    return Conditions(
        given=spec.factors.given,
        viscosity=spec.viscosity,
        tip_relief=spec.tip_relief,
        relief_fits_load=spec.relief_fits_load,
        flank_modification=spec.flank_modification,
        limited_pitting=spec.limited_pitting,
        life_floor=spec.life_floor,
        face_modification=spec.face.modification,
        favourable_contact=spec.face.favourable_contact,
        deflection=spec.face.deflection,
        misalignment=spec.face.misalignment,
        shaft=Shaft(shaft.span, shaft.offset, shaft.diameter, shaft.arrangement, shaft.stiffened) if shaft else None,
        gearing=spec.gearing,
        lubrication=spec.lubrication,
        ambient_temperature=spec.ambient_temperature,
        running_share=spec.duty,
        housing_resistance=spec.housing.resistance / spec.housing.area if spec.housing else 0.0,
        wear_coefficient=spec.wear_coefficient,
    )
