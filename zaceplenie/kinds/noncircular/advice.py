"""The changes that may mend a pair of non-circular gears. A trial cuts both gears anew, so they are few."""

import math
from collections.abc import Iterator

from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.tools.design import Shaper
from zaceplenie.kinds.common.trials import Proposal, proposals
from zaceplenie.kinds.gear.tool_spec import RackSpec, ShaperSpec
from zaceplenie.kinds.noncircular.spec import NoncircularSpec

_USUAL_CLEARANCE = 0.25
"""In modules."""


def more_teeth(spec: NoncircularSpec, least: float, words: str = "use {} teeth or more") -> Iterator[Proposal]:
    """Numbers of teeth from `least` up that suit the lobes."""
    step = spec.lobes[0]
    return proposals(words, "teeth", (math.ceil(least * factor / step) * step for factor in (1, 1.2, 1.6)))


def thicker_tips(spec: NoncircularSpec, lack: float) -> Iterator[Proposal]:
    """For tips that `lack` about so many mm."""
    less = (rounded_down(spec.backlash - lack * factor, 3) for factor in (1, 1.5))
    yield from proposals("lower the backlash to {:g} mm", "backlash", less)
    if spec.backlash:
        yield Proposal("leave the backlash out", {"backlash": None})
    if spec.pressure_angle > 20:
        yield Proposal("use a pressure angle of 20°", {"pressure_angle": 20})
    yield from _default_tool(spec)
    yield from more_teeth(spec, 1.5 * spec.teeth, "use {} teeth")


def deeper_gaps(spec: NoncircularSpec, lack: float) -> Iterator[Proposal]:
    """For gaps that `lack` so many modules of depth."""
    if isinstance(spec.tool, RackSpec | ShaperSpec) and spec.tool.profile is None:
        higher = (rounded_up(spec.tool.addendum + lack + spare, 2) for spare in (_USUAL_CLEARANCE, 0.1))
        yield from proposals("raise the tool's addendum to {:g}", "tool.addendum", higher)
    yield from _default_tool(spec)


def clearer_fillets(spec: NoncircularSpec, tool: object) -> Iterator[Proposal]:
    """For tips that run into the fillets which this settled `tool` leaves."""
    if isinstance(spec.tool, RackSpec | ShaperSpec) and spec.tool.profile is None:
        yield Proposal("give the tool a tip radius of 0.1", {"tool.tip_radius": 0.1})
    elif spec.tool is None and isinstance(tool, Shaper):
        deeper = {"type": "shaper", "teeth": tool.teeth, "addendum": 1.35, "tip_radius": 0}
        words = f"use `tool: {{type: shaper, teeth: {tool.teeth}, addendum: 1.35, tip_radius: 0}}`"
        yield Proposal(words, {"tool": deeper})
    yield from deeper_gaps(spec, 0.0)
    yield from more_teeth(spec, 1.25 * spec.teeth, "use {} teeth")


def _default_tool(spec: NoncircularSpec) -> Iterator[Proposal]:
    if spec.tool is not None:
        yield Proposal("leave `tool` out", {"tool": None})
