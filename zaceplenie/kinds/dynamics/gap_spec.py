"""The gap functions of the one-mass model, and tip relief."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Section, key, tag

LARGEST_GAP = 1e5
"""The largest gap or error that a spec may give, in µm."""
_LEAST_STEP = 1e-6
"""Millimetres. Rows of a table that are closer stand for one position."""


@frozen(kw_only=True)
class TipRelief(Section):
    """Material taken off the flank towards its tip."""

    amount: float = key("The relief at the tip, along the flank's normal.", unit="µm", minimum=0, maximum=LARGEST_GAP)
    length: float | Literal["long", "short"] = key(
        "How far it reaches along the line of action. `long` ends where one pair would carry the load alone, "
        "and `short` half-way there.",
        unit="mm",
        default="long",
        minimum=1e-4,
    )
    shape: Literal["linear", "parabolic"] = key("How it grows towards the tip.", default="linear")


@frozen(kw_only=True)
class MaagGap(Section):
    """The gap of Ryś and Stachoń: it closes steeply, then gently for one base pitch, and opens steeply again."""

    type: Literal["maag"] = tag("maag")
    entry_slope: float = key("Gap per travel, before and after that pitch.", above=0, maximum=1)
    flank_slope: float = key("Gap per travel, within that pitch.", minimum=-1, maximum=1)


@frozen(kw_only=True)
class SineGap(Section):
    """One pair at a time, with one sine wave of error in each base pitch."""

    type: Literal["sine"] = tag("sine")
    amplitude: float = key("Half the range of the error.", unit="µm", minimum=0, maximum=LARGEST_GAP)


@frozen(kw_only=True)
class InvoluteGap(Section):
    """The gap of two ideal external gears without backlash in their centre distance. The first one drives."""

    type: Literal["involute"] = tag("involute")
    teeth: tuple[int, int] = key("Of the driver and of the driven gear.", minimum=5, maximum=limits.TEETH)
    module: float = key("The module.", unit="mm", minimum=1e-3, maximum=1e3)
    pressure_angle: float = key("The pressure angle.", unit="deg", default=20.0, minimum=5, maximum=45)
    addendum: float = key("Of both gears, before the shift.", unit="module", default=1.0, above=0, maximum=3)
    shift: tuple[float, float] = key("The profile shifts.", default=(0.0, 0.0), minimum=-5, maximum=5)
    relief: TipRelief | None = key("Tip relief on both gears.", default=None)
    corner: bool = key("Whether tip corners may touch beyond the ends of the path of contact.", default=True)
    stiffness_drop: float = key(
        "The share by which a pair's stiffness falls, along a parabola, from the middle of the path to its ends.",
        default=0.0,
        minimum=0,
        maximum=0.95,
    )


@frozen(kw_only=True)
class TableGap(Section):
    """A gap that runs straight between given points. A pair cannot touch before the first or after the last."""

    type: Literal["table"] = tag("table")
    points: tuple[tuple[float, float], ...] = key(
        "Rows of a position along the line of action in mm and the gap there in µm.",
        min_items=2,
        max_items=2000,
        minimum=-LARGEST_GAP,
        maximum=LARGEST_GAP,
    )

    def faults(self) -> Iterable[Finding]:
        for row, (before, after) in enumerate(pairwise(self.points), start=1):
            if after[0] - before[0] < _LEAST_STEP:
                message = (
                    f"Positions must rise, but {after[0]:g} follows {before[0]:g}. Sort the rows, each place once."
                )
                yield error("gap_table", message, f"points[{row}]", value=after[0], limit=before[0] + _LEAST_STEP)
                return
