"""How a mesh is made, mounted, lubricated and loaded."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from attrs import frozen

FlankModification = Literal["none", "experience", "optimized"]
FaceModification = Literal[
    "none", "crowning", "full_crowning", "helix_correction", "helix_correction_and_crowning", "end_relief"
]
ShaftArrangement = Literal["a", "b", "c", "d", "e"]
Gearing = Literal["open", "commercial", "precision", "extra_precision"]
Lubrication = Literal["dry", "grease", "oil_mist", "oil"]


class Duty(NamedTuple):
    """A steady load on the pinion: N·m and rpm, for so many hours."""

    torque: float
    speed: float
    hours: float


class Shaft(NamedTuple):
    """The pinion's shaft, in mm. The offset is that of the pinion from the middle of the span."""

    span: float
    offset: float
    diameter: float | None
    arrangement: ShaftArrangement
    stiffened: bool | None


@frozen(kw_only=True)
class Conditions:
    """The keys of `rating` that are the same for both gears, in their units."""

    given: Mapping[str, float]
    """The factors of the mesh that are given by hand."""
    viscosity: float
    tip_relief: float | None
    relief_fits_load: bool
    flank_modification: FlankModification
    limited_pitting: bool
    life_floor: float
    face_modification: FaceModification
    favourable_contact: bool
    deflection: float | None
    misalignment: float | None
    shaft: Shaft | None
    gearing: Gearing
    lubrication: Lubrication
    ambient_temperature: float
    running_share: float
    housing_resistance: float
    """The housing's thermal resistance over its area, in K/W."""
    wear_coefficient: float | None
