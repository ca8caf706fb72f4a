"""The keys of root stress: a gear's load, its material, and how the stress is worked out and judged."""

from typing import Literal

from attrs import frozen

from zaceplenie.spec.fields import Section, key
from zaceplenie.spec.kinds.conformal import ConformalOptions


@frozen(kw_only=True)
class Material(Section):
    """A linear elastic material. The default is steel."""

    youngs_modulus: float = key("Young's modulus.", unit="MPa", default=206_000.0, above=0)
    poisson_ratio: float = key("Poisson's ratio.", default=0.3, minimum=0, below=0.5)
    density: float = key("Density.", unit="kg/m³", default=7850.0, above=0)


@frozen(kw_only=True)
class GearLoad(Section):
    """A force on one flank of one tooth, spread evenly over the face width."""

    force: float | None = key(
        "The force along the flank's normal. Without it, only stress factors are given.",
        unit="N",
        default=None,
        above=0,
    )
    diameter: float | None = key(
        "Where the force acts; by default at the flank's tip.", unit="mm", default=None, above=0
    )
    flank: Literal["right", "left"] = key("The loaded flank; the right one faces +x.", default="right")
    friction: float = key(
        "Friction force over normal force; positive drags towards the tip.", default=0.0, minimum=-1, maximum=1
    )


@frozen(kw_only=True)
class StressOptions(Section):
    """How root stress is worked out and judged."""

    tolerance: float = key(
        "The relative error allowed in the boundary elements' peaks.", default=1e-3, minimum=1e-4, maximum=0.05
    )
    permissible: float | None = key(
        "The permissible root stress, from which the safety factor follows.", unit="MPa", default=None, above=0
    )
    conformal: ConformalOptions = key("How Müller's conformal map is found.", default=ConformalOptions())
