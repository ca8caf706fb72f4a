"""`kind: mate`."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Section, Spec, key, tag


@frozen(kw_only=True)
class RackMate(Section):
    """A rack, which is the section of a hob."""

    type: Literal["rack"] = tag("rack", default=True)
    pitch_diameter: float | None = key(
        "The part's circle on which the rack rolls; by default its reference circle.", unit="mm", default=None, above=0
    )


@frozen(kw_only=True)
class GearMate(Section):
    """A gear or a ring: a mating wheel, or a shaper."""

    type: Literal["gear"] = tag("gear")
    teeth: int = key("Its number of teeth.", minimum=2, maximum=limits.TEETH)
    internal: bool = key("Whether it is a ring.", default=False)
    center_distance: float | None = key(
        "By default, that at which the reference circles roll.", unit="mm", default=None, above=0
    )


@frozen(kw_only=True)
class MateSpec(Spec):
    """The rack or gear that rolls with any tooth: its mate, and the tool that cuts it."""

    kind: Literal["mate"] = tag("mate")
    part: GearSpec = key("The gear whose mate is wanted, cut or drawn.")
    tool: RackMate | GearMate = key("What kind of mate.", default=RackMate())

    def faults(self) -> Iterable[Finding]:
        part, tool = self.part, self.tool
        half, twice = part.teeth // 2, part.teeth * 2
        if part.internal and (isinstance(tool, RackMate) or tool.internal):
            message = f"only a pinion rolls in a ring; use {{type: gear, teeth: {half}}}"
            yield error("conflict", message, "tool", remedies=(Remedy.of("tool", {"type": "gear", "teeth": half}),))
        elif isinstance(tool, GearMate) and part.internal and tool.teeth >= part.teeth:
            message = f"the pinion must be smaller than the ring; use {half}"
            yield error("conflict", message, "tool.teeth", remedies=(Remedy.of("tool.teeth", half),))
        elif isinstance(tool, GearMate) and tool.internal and tool.teeth <= part.teeth:
            message = f"the ring must be larger than the pinion; use {twice}"
            yield error("conflict", message, "tool.teeth", remedies=(Remedy.of("tool.teeth", twice),))
