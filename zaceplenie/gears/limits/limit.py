"""A limit, its threshold, and how far a design is from it."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.findings import Finding, warning

SLACK = 1e-7
"""A margin counts as met down to minus this, so that a design may lie exactly on a limit."""

PURE_NUMBERS = frozenset({"undercut", "low_contact_ratio", "high_contact_ratio"})
"""The limits whose margins are not lengths."""

_LAST_RESORT = {
    "low_contact_ratio": "use more teeth, or a lower pressure angle",
    "fillet_interference": "use a tool with a higher addendum or a smaller tip radius",
    "low_clearance": "use a tool with a higher addendum",
    "tip_interference": "give the ring more teeth",
}
_OTHER_WAY = {
    "tip_undercut": "use a shaper with more teeth or more shift",
    "cutter_tip_trimming": "use a shaper with fewer teeth",
    "cutter_radial_interference": "use a shaper with fewer teeth",
    "radial_assembly": "assemble along the axis",
}


@frozen
class Thresholds:
    """What a design must have. Lengths are in modules."""

    tip_thickness: float = 0.25
    tolerated_undercut: float = 0.0
    """By how much the shift may fall short of the least that avoids undercut."""
    contact_ratio: float = 1.2
    clearance: float = 0.0


USUAL = Thresholds()


@frozen
class Limit:
    """One limit as it applies to one design. `fault` and `cure` are empty while it is met."""

    code: str
    margin: float
    """Negative where the limit is broken."""
    unit: str
    gear: str = ""
    """In a pair, the gear that it concerns."""
    fault: str = ""
    cure: str = ""
    path: str = ""

    @classmethod
    def of(cls, code: str, margin: float, module: float, gear: str = "") -> Limit:
        """The limit whose margin is given in modules, if it is a length."""
        return cls(code, margin, "", gear) if code in PURE_NUMBERS else cls(code, margin * module, "mm", gear)

    @property
    def met(self) -> bool:
        """Whether the design is free of the fault."""
        return not self.fault

    def cured_by(self, cures: list[str]) -> Limit:
        """The broken limit with these cures, and with advice where they are none or there is another way."""
        cures = [*cures, _OTHER_WAY[self.code]] if self.code in _OTHER_WAY else cures
        return evolve(self, cure=", or ".join(cures) or _LAST_RESORT.get(self.code, "use more teeth"))

    @property
    def finding(self) -> Finding:
        """The warning that a broken limit earns."""
        return warning(self.code, f"{self.fault}: {self.cure}", self.path)


def nearest_cure(margin: Callable[[Floats], Floats], present: float, low: float, high: float) -> float | None:
    """The value nearest `present`, between `low` and `high` and in thousandths, at which a margin is met.

    >>> nearest_cure(lambda shift: shift - 0.23964, 0.0, -1.5, 3.0)
    0.24
    """
    stride = max(round((high - low) * 1000 / 300), 1)
    thousandths = np.append(np.arange(np.ceil(low * 1000), high * 1000, stride), np.floor(high * 1000))
    for _ in range(2):
        good = thousandths[margin(thousandths / 1000) >= -SLACK]
        if not good.size:
            return None
        best = good[np.abs(good - present * 1000).argmin()]
        thousandths = np.clip(best + np.arange(-stride, stride + 1), *thousandths[[0, -1]])
    return float(best / 1000) + 0.0


def overshooting(present: float, cure: float | None) -> list[float]:
    """A cure and some values beyond it, to try in turn where the closed forms may flatter it."""
    return [] if cure is None else [round(present + (cure - present) * each, 3) + 0.0 for each in (1, 1.1, 1.5, 2.5)]


def change(what: str, present: float, cure: float | None, unit: str = "") -> list[str]:
    """The words for a cure, if there is one.

    >>> change("the pinion's shift", 0.0, 0.24)
    ["raise the pinion's shift to 0.240"]
    """
    if cure is None:
        return []
    return [
        f"{'raise' if cure > present else 'lower' if cure < present else 'set'} {what} to {cure:.3f} {unit}".strip()
    ]
