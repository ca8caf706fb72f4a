"""A limit, its threshold, and how far a design is from it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np
from attrs import evolve, field, frozen

from primitives.plane import Floats
from zaceplenie.findings import Finding, Remedy, warning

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
    """What a design must have. Lengths are in normal modules."""

    tip_thickness: float = 0.25
    tolerated_undercut: float = 0.0
    """By how much the shift may fall short of the least that avoids undercut."""
    contact_ratio: float = 1.2
    clearance: float = 0.0


USUAL = Thresholds()


class Advice(NamedTuple):
    """A remedy, and the words in which a message gives it."""

    words: str
    remedy: Remedy

    def bringing(self, codes: Iterable[str]) -> Advice:
        """The advice with the codes of the warnings that following it brings."""
        brings = tuple(sorted(codes))
        told = " and ".join(f"`{code}`" for code in brings)
        return Advice(f"{self.words}, which brings {told}", self.remedy._replace(brings=brings)) if brings else self


@frozen
class Limit:
    """One limit as it applies to one design. The fields from `fault` to `remedies` are set only if it is broken."""

    code: str
    margin: float
    """Negative where the limit is broken."""
    unit: str
    gear: str = ""
    """In a pair, the gear that it concerns."""
    fault: str = ""
    path: str = ""
    value: float | None = None
    limit: float | None = None
    advice: str = ""
    remedies: tuple[Remedy, ...] = ()
    threshold: float | None = field(default=None, kw_only=True)
    """What the figure must be at the least, whether it is or not; None if the margin is the only figure."""

    @classmethod
    def of(cls, code: str, margin: float, module: float, gear: str = "") -> Limit:
        """The limit whose margin is given in modules, if it is a length."""
        return cls(code, margin, "", gear) if code in PURE_NUMBERS else cls(code, margin * module, "mm", gear)

    @property
    def met(self) -> bool:
        """Whether the design is free of the fault."""
        return not self.fault

    def broken(self, fault: str, path: str, limit: float = 0.0) -> Limit:
        """The limit with its fault. The figure that is judged falls short of `limit` by the margin."""
        return evolve(self, fault=fault, path=path, value=limit + self.margin, limit=limit)

    def advised(self, advice: list[Advice], otherwise: str = "") -> Limit:
        """The broken limit with these remedies. `otherwise` is said if there are none: see `general_advice`."""
        words = [each.words for each in advice] + ([_OTHER_WAY[self.code]] if self.code in _OTHER_WAY else [])
        text = ", or ".join(words) or otherwise or _LAST_RESORT.get(self.code, "change the shift or the tip diameter")
        return evolve(self, advice=text, remedies=tuple(each.remedy for each in advice))

    def finding(self, joint: str = ": ") -> Finding:
        """The warning that a broken limit earns."""
        message = self.fault + joint + self.advice
        return warning(self.code, message, self.path, value=self.value, limit=self.limit, remedies=self.remedies)


def nearest_remedy(margin: Callable[[Floats], Floats], present: float, low: float, high: float) -> float | None:
    """The value nearest `present`, between `low` and `high` and in thousandths, at which a margin is met.

    >>> nearest_remedy(lambda shift: shift - 0.23964, 0.0, -1.5, 3.0)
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


def overshooting(present: float, remedy: float | None) -> list[float]:
    """A value and some beyond it, to try in turn where the closed forms may flatter it."""
    if remedy is None:
        return []
    return [round(present + (remedy - present) * each, 3) + 0.0 for each in (1, 1.1, 1.5, 2.5)]


def change_in_words(owner: str, key: str, present: float, value: float) -> str:
    """The advice to change a gear's `shift` or `tip_diameter`.

    >>> change_in_words("the pinion's", "shift", 0.0, 0.24)
    "raise the pinion's shift to 0.240"
    """
    verb = "raise" if value > present else "lower" if value < present else "set"
    return f"{verb} {owner} {key.replace('_', ' ')} to {value:.3f}{'' if key == 'shift' else ' mm'}"
