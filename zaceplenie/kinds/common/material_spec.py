"""The keys of a material."""

from typing import Literal

from attrs import frozen

from zaceplenie.materials import NOT_PLAIN_STEEL, STEEL, Family, Material
from zaceplenie.spec.fields import Section, key


@frozen(kw_only=True)
class Elastic(Section):
    """A linear elastic material. The default is steel."""

    youngs_modulus: float = key("Young's modulus.", unit="MPa", default=STEEL.youngs_modulus, above=0)
    poisson_ratio: float = key("Poisson's ratio.", default=STEEL.poisson_ratio, minimum=0, below=0.5)

    @property
    def constants(self) -> Material:
        """What to calculate with."""
        return STEEL._replace(youngs_modulus=self.youngs_modulus, poisson_ratio=self.poisson_ratio)


@frozen(kw_only=True)
class MaterialSpec(Elastic):
    """A gear's material. The default is steel, and a `family` brings its own elastic constants and density."""

    at_most_one = (("vickers", "brinell"),)

    density: float = key("Density.", unit="kg/m³", default=STEEL.density, above=0)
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
    def constants(self) -> Material:
        usual = NOT_PLAIN_STEEL.get(self.family, STEEL)
        return usual._replace(**{name: getattr(self, name) for name in usual._fields if self.gave(name)})
