"""The endurance limits of ISO 6336-5 for 1 % of failures, and the life curves of parts 2 and 3."""

from typing import NamedTuple

from zaceplenie.findings import fault
from zaceplenie.rating.calculation import LifeCurve, Mode
from zaceplenie.rating.conditions import Conditions
from zaceplenie.rating.material import HARDENED, NITRIDED, LimitLine, RatedMaterial, Scale

Lines = tuple[tuple[float, ...], ...]
"""The slope, the intercept and perhaps a cap, for the grades ML, MQ and ME. With two, ML is as MQ."""

_GRADES = "ML", "MQ", "ME"
_LONGEST_LIFE = 1e10


class Limits(NamedTuple):
    """One family's limits, and the hardness for which they hold."""

    scale: Scale
    least: float
    most: float
    flank: Lines
    root: Lines


_LIMITS = {
    "structural": Limits("HB", 110, 210, ((1, 190), (1.52, 250)), ((0.455, 69), (0.386, 147))),
    "cast_steel": Limits("HB", 140, 210, ((0.986, 131), (1.143, 237)), ((0.313, 62), (0.254, 137))),
    "malleable_iron": Limits("HB", 135, 250, ((1.371, 143), (1.333, 267)), ((0.345, 77), (0.403, 128))),
    "nodular_iron": Limits("HB", 175, 300, ((1.434, 211), (1.5, 250)), ((0.35, 119), (0.38, 134))),
    "grey_iron": Limits("HB", 150, 240, ((1.033, 132), (1.465, 122)), ((0.256, 8), (0.2, 53))),
    "carbon_through_hardened": Limits(
        "HV", 135, 210, ((0.963, 283), (0.925, 360), (0.838, 432)), ((0.25, 108), (0.24, 163), (0.283, 202))
    ),
    "through_hardened": Limits(
        "HV", 200, 360, ((1.313, 188), (1.313, 373), (2.213, 260)), ((0.423, 104), (0.425, 187), (0.358, 231))
    ),
    "cast_carbon_through_hardened": Limits("HV", 130, 215, ((0.831, 300), (0.951, 345)), ((0.224, 117), (0.286, 167))),
    "cast_through_hardened": Limits("HV", 200, 360, ((1.276, 298), (1.35, 356)), ((0.364, 161), (0.356, 186))),
    "case_hardened": Limits("HV", 660, 800, ((0, 1300), (0, 1500), (0, 1650)), ((0, 312), (0, 425), (0, 525))),
    "induction_hardened": Limits(
        "HV", 500, 615, ((0.74, 602), (0.541, 882), (0.505, 1013)), ((0.305, 76), (0.138, 290, 369), (0.271, 237))
    ),
    "nitrided": Limits("HV", 650, 900, ((0, 1125), (0, 1250), (0, 1450)), ((0, 270), (0, 420), (0, 468))),
    "through_nitrided": Limits("HV", 450, 650, ((0, 788), (0, 998), (0, 1217)), ((0, 258), (0, 363), (0, 432))),
    "nitrocarburized": Limits(
        "HV", 300, 650, ((0, 650), *[(1.167, 425, 950)] * 2), ((0, 224), *[(0.653, 94, 388)] * 2)
    ),
}


def endurance_limit(material: RatedMaterial, mode: Mode) -> float:
    """σ_Hlim or σ_Flim in MPa: as given, or from the table."""
    if given := material.flank_limit if mode == "flank" else material.root_limit:
        return given
    if (grade := material.grade or "MQ") not in _GRADES:
        raise fault("conflict", "ISO 6336 has the grades `ML`, `MQ` and `ME`; `MQ` is usual", f"{material.path}.grade")
    limits = _LIMITS[material.family]
    lines = limits.flank if mode == "flank" else limits.root
    line = lines[max(_GRADES.index(grade) - len(_GRADES) + len(lines), 0)]
    return material.limit_on(LimitLine(*line), limits.scale, limits.least, limits.most)


def life_curve(family: str, mode: Mode, conditions: Conditions) -> LifeCurve:
    """Z_NT or Y_NT against the cycles. Its first point is the static strength."""
    points: dict[float, float]
    if family in NITRIDED or family == "grey_iron":
        first, static, knee = (1e5, 1.3, 2e6) if mode == "flank" else (1e3, 1.6, 3e6)
        points = {first: 1.1 if family == "nitrocarburized" else static, knee: 1}
    elif mode == "root":
        points = {1e3 if family in HARDENED else 1e4: 2.5, 3e6: 1}
    else:
        points = {6e5: 1.6, 1e7: 1.3, 1e9: 1} if conditions.limited_pitting else {1e5: 1.6, 5e7: 1}
    return LifeCurve((*points, _LONGEST_LIFE), (*points.values(), conditions.life_floor))
