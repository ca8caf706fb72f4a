"""The keys of a pair's loaded mesh and of its vibration."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error, warning
from zaceplenie.kinds.dynamics.gap_spec import TipRelief
from zaceplenie.kinds.dynamics.spec import MOST_SPEEDS, SpeedSweep, contact_law_key, pitch_errors_key
from zaceplenie.spec.fields import Section, key

_FASTEST = 1e7


@frozen(kw_only=True)
class RpmSweep(SpeedSweep):
    """Evenly spaced speeds of the pinion, run up and then down. Each starts in the motion of the one before."""

    from_: float = key("The lowest speed.", unit="rpm", above=0, maximum=_FASTEST)
    to: float = key("The highest speed.", unit="rpm", above=0, maximum=_FASTEST)
    steps: int = key("How many speeds.", default=60, minimum=2, maximum=MOST_SPEEDS)


@frozen(kw_only=True)
class Reliefs(Section):
    """A tip relief of its own for each gear."""

    pinion: TipRelief | None = key("On the pinion's tips.", default=None)
    wheel: TipRelief | None = key("On the wheel's tips.", default=None)


@frozen(kw_only=True)
class Inertias(Section):
    """Moments of inertia. One that is left out is that of the gear's own body."""

    pinion: float | None = key(
        "Of the pinion and all that is stiffly joined to it.", unit="kg·m²", default=None, above=0
    )
    wheel: float | None = key("Of the wheel and all that is stiffly joined to it.", unit="kg·m²", default=None, above=0)


@frozen(kw_only=True)
class PairDynamicsSpec(Section):
    """The loaded mesh of a pair, and its vibration at speed."""

    relief: TipRelief | Reliefs | None = key(
        "Tip relief on both gears or on each, beyond any that the tool cuts. The outlines stay as cut.", default=None
    )
    torques: tuple[float, ...] | None = key(
        "The pinion's torques for the Harris map; by default a quarter to one and a half times that of the load.",
        unit="N·m",
        default=None,
        above=0,
        min_items=1,
        max_items=20,
    )
    pitch_errors: tuple[float, ...] = pitch_errors_key()
    inertia: Inertias = key("The moments of inertia.", default=Inertias())
    damping_ratio: float = key("Of small vibrations of the loaded mesh.", default=0.05, minimum=0, maximum=1)
    contact_law: Literal["signed", "clamped", "ramped"] = contact_law_key()
    sweep: RpmSweep | Literal["auto", "none"] = key(
        "The pinion's speeds to run through. If the load has a speed, `auto` spans that and the main resonance.",
        default="auto",
    )

    def load_faults(self, has_load: bool, has_speed: bool) -> Iterable[Finding]:
        """What these keys lack in the pair's `load`, with the pair's paths."""
        if not has_load:
            yield error("missing_key", "The loaded mesh needs a `load`, such as `{torque: 100}`.", "dynamics")
        elif not has_speed and isinstance(self.sweep, str):
            for name in filter(self.gave, ("damping_ratio", "contact_law")):
                message = f"`{name}` acts only at speed. Give the load a `speed`, or give a `sweep` its range."
                yield warning("no_effect", message, f"dynamics.{name}")
