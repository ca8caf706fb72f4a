"""Changes of a gear's tools that carry its involute further towards the root."""

import math
from collections.abc import Callable, Iterator

from zaceplenie.findings import Remedy
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.limits.limit import Advice
from zaceplenie.gears.tools.design import Rack, Shaper

_MARGINS = 0.01, 0.05, 0.15, 0.3
"""In modules: what is added in turn to the estimate, which knows nothing of the path of the tool's corner."""


def longer_flank(
    design: GearDesign, lacking: float, name: str, written_at: Callable[[str], str] = str
) -> Iterator[Advice]:
    """Untried advice for an involute that is `lacking` so many transverse modules along the line of action.

    `written_at` gives the path at which the spec holds a key of the gear called `name`.
    """
    depth = max(lacking, 0.0) * math.sin(max(design.transverse_pressure_angles)) / design.helix_cosine
    steps = [depth + margin for margin in _MARGINS]
    if design.finish and isinstance(wheel := design.finish.tool, Rack | Shaper):
        for addendum in (round(wheel.addendum + step, 2) for step in steps):
            words = f"raise the addendum of the {name}'s finishing tool to {addendum:g}"
            yield Advice(words, Remedy.of(f"{name}.finish.tool.addendum", addendum))
    if isinstance(tool := design.tool, Rack) and (protuberance := tool.protuberance):
        # The tip's rounding must fit on the protuberance.
        lowest = math.ceil(100 * tool.tip_radius * (1 - math.sin(protuberance.angle))) / 100
        for height in dict.fromkeys([*(max(round(protuberance.height - step, 2), lowest) for step in steps), lowest]):
            if 0 < height < protuberance.height:
                words = f"lower the height of the protuberance of the {name}'s tool to {height:g}"
                yield Advice(words, Remedy.of(written_at(f"{name}.tool.protuberance.height"), height))
        for addendum in (round(tool.addendum + step, 2) for step in steps):
            words = f"raise the addendum of the {name}'s tool to {addendum:g}"
            yield Advice(words, Remedy.of(written_at(f"{name}.tool.addendum"), addendum))
