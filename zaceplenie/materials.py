"""Linear elastic materials, and the steel that stands in where none is named."""

from typing import Literal, NamedTuple

Family = Literal[
    "structural",
    "cast_steel",
    "carbon_through_hardened",
    "through_hardened",
    "cast_carbon_through_hardened",
    "cast_through_hardened",
    "case_hardened",
    "induction_hardened",
    "nitrided",
    "through_nitrided",
    "nitrocarburized",
    "malleable_iron",
    "nodular_iron",
    "grey_iron",
    "pom",
    "pa66",
]


class Material(NamedTuple):
    """A linear elastic material, with its modulus in MPa and its density in kg/m³."""

    youngs_modulus: float
    poisson_ratio: float
    density: float


STEEL = Material(youngs_modulus=206_000.0, poisson_ratio=0.3, density=7850.0)
_CAST_STEEL = STEEL._replace(youngs_modulus=202_000.0)
_DUCTILE_IRON = Material(173_000.0, 0.3, 7200.0)

NOT_PLAIN_STEEL: dict[Family | None, Material] = {
    "cast_steel": _CAST_STEEL,
    "cast_carbon_through_hardened": _CAST_STEEL,
    "cast_through_hardened": _CAST_STEEL,
    "malleable_iron": _DUCTILE_IRON,
    "nodular_iron": _DUCTILE_IRON,
    "grey_iron": Material(118_000.0, 0.3, 7200.0),
    "pom": Material(3200.0, 0.35, 1415.0),
    "pa66": Material(1850.0, 0.3, 1140.0),
}
"""The families whose constants are not those of `STEEL`. A plastic's modulus falls with heat and moisture."""
