"""Linear elastic materials, and the steel that stands in where none is named."""

from typing import NamedTuple, Protocol


class Elasticity(Protocol):
    """Whatever has the two elastic constants, with the modulus in MPa."""

    @property
    def youngs_modulus(self) -> float: ...

    @property
    def poisson_ratio(self) -> float: ...


class Material(NamedTuple):
    """A linear elastic material, with its modulus in MPa and its density in kg/m³."""

    youngs_modulus: float
    poisson_ratio: float
    density: float


STEEL = Material(youngs_modulus=206_000.0, poisson_ratio=0.3, density=7850.0)
