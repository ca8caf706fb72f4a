"""`kind: envelope`."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.common.body_spec import BodySpec
from zaceplenie.kinds.common.bore_spec import BoredSpec
from zaceplenie.kinds.envelope.motion_spec import MotionSpec
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Section, key, tag


@frozen(kw_only=True)
class KnownBody(BodySpec):
    """The body whose shape is known."""

    copies: int = key("How many of it there are, spread evenly round its origin.", default=1, minimum=1, maximum=360)


@frozen(kw_only=True)
class Blank(Section):
    """The material before the cut: a disc, a ring, a rectangle, or a closed profile."""

    exactly_one = (("diameter", "size", "profile"),)

    diameter: float | None = key("The diameter of a disc.", unit="mm", default=None, above=0)
    size: tuple[float, float] | None = key("The width and height of a rectangle.", unit="mm", default=None, above=0)
    profile: ProfileSpec | None = key("A closed profile.", default=None)
    inner_diameter: float | None = key("The diameter of a central hole.", unit="mm", default=None, above=0)
    center: tuple[float, float] = key("Where its middle lies.", unit="mm", default=(0.0, 0.0))

    def faults(self) -> Iterable[Finding]:
        room = self.diameter or (min(self.size) if self.size else None)
        if room and self.inner_diameter and self.inner_diameter >= room:
            message = f"the hole leaves no blank; use less than {room:g}"
            yield error("conflict", message, "inner_diameter", value=self.inner_diameter, limit=room)


@frozen(kw_only=True)
class NextCut(Section):
    """A further cut of the same part."""

    tool: KnownBody = key("Its tool.")
    motion: MotionSpec | None = key("Its motion; by default that of the first cut.", default=None)


@frozen(kw_only=True)
class EnvelopeSpec(BoredSpec):
    """What any tool leaves of a blank under any motion; or, given the part, the tool that would leave it."""

    kind: Literal["envelope"] = tag("envelope")
    exactly_one = (("tool", "part"),)

    tool: KnownBody | None = key("The tool, when the part is wanted.", default=None)
    part: KnownBody | None = key(
        "The part, when the tool is wanted. `blank` and `keep` are then the tool's.", default=None
    )
    motion: MotionSpec = key("How the two links move.")
    blank: Blank | None = key("The material to cut; by default the whole plane.", default=None)
    keep: tuple[float, float] = key("A point of the result that is never cut.", unit="mm", default=(0.0, 0.0))
    then: tuple[NextCut, ...] = key("Further cuts, in order.", default=(), max_items=20)
    clearance: float = key(
        "The gap between the result and every position of the known body. The blank's own edge stays.",
        unit="mm",
        default=0.0,
        minimum=0,
    )
    indexes: int = key(
        "How many times the whole cut is made, with the part turned by an equal share of a turn each time.",
        default=1,
        minimum=1,
        maximum=limits.TEETH,
    )
    cuts: int | None = key(
        "How many times the tool cuts over the range of t; gives the scallop height.",
        default=None,
        minimum=2,
        maximum=100 * limits.SEGMENTS,
    )
    face_width: float | None = key("The thickness of the result.", unit="mm", default=None, above=0)

    def faults(self) -> Iterable[Finding]:
        if self.part is not None and self.then:
            yield error("conflict", "further cuts need a `tool`, and this spec looks for one; remove `then`", "then")
        if self.part is not None and self.indexes > 1:
            yield error("conflict", "only a cut by a given `tool` is indexed; remove `indexes`", "indexes")
        if self.part is not None and self.motion.s is not None:
            yield error("conflict", "a tool is derived under a motion in t alone; remove `s`", "motion.s")
