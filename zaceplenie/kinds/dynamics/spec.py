"""`kind: dynamics`: the one-mass model of a mesh, from bare numbers."""

from collections.abc import Iterable
from typing import Any, Literal

from attrs import frozen

from zaceplenie.findings import Finding, error, warning
from zaceplenie.kinds.dynamics.gap_spec import LARGEST_GAP, InvoluteGap, MaagGap, SineGap, TableGap
from zaceplenie.spec.fields import Section, Spec, key, tag

MOST_SPEEDS = 5000
_FASTEST = 1e4


def contact_law_key() -> Any:
    """The key `contact_law`, which a pair has too."""
    return key(
        "How a pair's damper acts: `signed` may pull, `clamped` never does, and `ramped` also sets in gradually.",
        default="ramped",
    )


def pitch_errors_key() -> Any:
    """The key `pitch_errors`, which a pair has too."""
    return key(
        "What is added to the gap of each pair in turn, over and over.",
        unit="µm",
        default=(0.0,),
        min_items=1,
        max_items=1000,
        minimum=-LARGEST_GAP,
        maximum=LARGEST_GAP,
    )


@frozen(kw_only=True)
class SpeedSweep(Section):
    """Evenly spaced speeds, run up and then down. Each starts in the motion of the one before."""

    from_: float = key("The lowest speed.", unit="m/s", above=0, maximum=_FASTEST)
    to: float = key("The highest speed.", unit="m/s", above=0, maximum=_FASTEST)
    steps: int = key("How many speeds.", default=60, minimum=2, maximum=MOST_SPEEDS)

    def faults(self) -> Iterable[Finding]:
        if self.to <= self.from_:
            message = f"`to` must be above `from`, {self.from_:g}. The sweep runs both ways."
            yield error("conflict", message, "to", value=self.to, limit=self.from_)


@frozen(kw_only=True)
class Start(Section):
    """The state in which each of `speeds` starts."""

    approach: float = key("The approach of the gears.", unit="µm", minimum=-LARGEST_GAP, maximum=LARGEST_GAP)
    rate: float = key("How fast it grows.", unit="m/s", default=0.0, minimum=-100, maximum=100)


@frozen(kw_only=True)
class DynamicsSpec(Spec):
    """Tooth loads at rest and at speed, by the one-mass model from bare numbers. A pair derives these itself."""

    kind: Literal["dynamics"] = tag("dynamics")
    force: float = key("The steady force along the line of action.", unit="N", above=0)
    base_pitch: float | None = key(
        "The distance between pairs. An `involute` gap has its own.", unit="mm", default=None, minimum=1e-3, maximum=1e4
    )
    stiffness: float = key("Of one tooth pair.", unit="N/µm", above=0)
    mass: float | None = key(
        "Both gears' inertia, reduced to the line of action. Speeds need it.", unit="kg", default=None, above=0
    )
    damping: float | None = key("Of one tooth pair. Speeds need it.", unit="N·s/m", default=None, minimum=0)
    gap: MaagGap | SineGap | InvoluteGap | TableGap = key("The unloaded gap of one pair along the line of action.")
    contact_law: Literal["signed", "clamped", "ramped"] = contact_law_key()
    pitch_errors: tuple[float, ...] = pitch_errors_key()
    backlash: float | None = key(
        "Along the line of action. Without it the back flanks never touch.", unit="mm", default=None, minimum=0
    )
    speeds: tuple[float, ...] = key(
        "Speeds along the line of action. Each starts at rest, at the static deflection.",
        unit="m/s",
        default=(),
        above=0,
        maximum=_FASTEST,
        max_items=MOST_SPEEDS,
    )
    start: Start | None = key("Another start for `speeds`, to reach another branch of the response.", default=None)
    sweep: SpeedSweep | None = key("A range of speeds to run up and down.", default=None)
    positions: tuple[float, ...] = key(
        "Positions of a pair at which to give its gap and static load.", unit="mm", default=(), max_items=2000
    )

    def faults(self) -> Iterable[Finding]:
        if self.base_pitch is None and not isinstance(self.gap, InvoluteGap):
            yield error("missing_key", f"A `{self.gap.type}` gap needs `base_pitch`, in mm, such as 10.")
        if self.speeds or self.sweep:
            for name, example in (("mass", "kg, such as 20"), ("damping", "N·s/m, such as 5000")):
                if getattr(self, name) is None:
                    yield error("missing_key", f"A response at speed needs `{name}`, in {example}.")
        else:
            for name in filter(self.gave, ("damping", "contact_law", "backlash")):
                yield warning("no_effect", f"`{name}` acts only at speed. Add `speeds` or `sweep`.", name)
        if self.start and not self.speeds:
            yield error("conflict", "`start` is the start of each of `speeds`. Add `speeds`, or remove it.", "start")
