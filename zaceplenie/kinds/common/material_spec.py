"""The keys of a material."""

from typing import Literal

from attrs import frozen

from zaceplenie.materials import NOT_PLAIN_STEEL, STEEL, Family, Material
from zaceplenie.spec.fields import Section, key


@frozen(kw_only=True)
class Elastic(Section):
    """A linear elastic material. The default is steel."""

    youngs_modulus: float | None = key("Young's modulus; steel's is 206,000.", unit="MPa", default=None, above=0)
    poisson_ratio: float | None = key("Poisson's ratio; steel's is 0.3.", default=None, minimum=0, below=0.5)

    @property
    def constants(self) -> Material:
        """The values to calculate with: those that are given, and the defaults of the others."""
        given = {name: value for name in Material._fields if (value := getattr(self, name, None)) is not None}
        return self._defaults._replace(**given)

    @property
    def _defaults(self) -> Material:
        return STEEL


@frozen(kw_only=True)
class MaterialSpec(Elastic):
    """A gear's material. The default is steel, and a `family` brings its own elastic constants and density."""

    at_most_one = (("vickers", "brinell"),)

    density: float | None = key("Density; steel's is 7850.", unit="kg/m³", default=None, above=0)
    family: Family | None = key("The kind of material, which a rating needs.", default=None)
    grade: Literal["ML", "MQ", "ME"] | int | None = key(
        "Its quality: by ISO 6336-5, where `MQ` is the default, or by AGMA, where 1 is.",
        default=None,
        minimum=1,
        maximum=3,
    )
    vickers: float | None = key("The surface hardness, in HV.", default=None, above=0)
    brinell: float | None = key("The surface hardness, in HB.", default=None, above=0)
    yield_strength: float | None = key("The yield strength.", unit="MPa", default=None, above=0)
    flank_limit: float | None = key("σ_Hlim or its like, in place of the table's.", unit="MPa", default=None, above=0)
    root_limit: float | None = key("σ_Flim or its like, in place of the table's.", unit="MPa", default=None, above=0)

    @property
    def _defaults(self) -> Material:
        return NOT_PLAIN_STEEL.get(self.family, STEEL)
