"""Moved to `zaceplenie.gears.measured`."""

from zaceplenie.gears.measured import SIDES, MeasuredCutting, measured_teeth

__all__ = ["SIDES", "MeasuredCutting", "measured_teeth"]
