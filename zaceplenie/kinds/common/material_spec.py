"""The keys of a material."""

from attrs import frozen

from zaceplenie.materials import STEEL
from zaceplenie.spec.fields import Section, key


@frozen(kw_only=True)
class Elastic(Section):
    """A linear elastic material. The default is steel."""

    youngs_modulus: float = key("Young's modulus.", unit="MPa", default=STEEL.youngs_modulus, above=0)
    poisson_ratio: float = key("Poisson's ratio.", default=STEEL.poisson_ratio, minimum=0, below=0.5)


@frozen(kw_only=True)
class MaterialSpec(Elastic):
    """A linear elastic material. The default is steel."""

    density: float = key("Density.", unit="kg/m³", default=STEEL.density, above=0)
