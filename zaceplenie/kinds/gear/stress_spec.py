"""The keys of root stress: a gear's load, and how the stress is worked out and judged."""

from typing import Literal

from attrs import frozen

from zaceplenie.kinds.gear.conformal_spec import ConformalOptions
from zaceplenie.spec.fields import Section, key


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
