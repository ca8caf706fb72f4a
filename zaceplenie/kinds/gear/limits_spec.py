"""The `limits` key of gears and pairs."""

from attrs import frozen

from zaceplenie.spec.fields import Section, key


@frozen(kw_only=True)
class GearLimits(Section):
    """The thresholds below which a gear earns a warning."""

    tip_thickness: float = key(
        "The least tip thickness; 0.4 is usual for hardened surfaces.",
        unit="module",
        default=0.25,
        minimum=0,
        maximum=2,
    )
    tolerated_undercut: float = key(
        "By how much the shift may fall short of the least that avoids undercut; 0.19 admits 14 teeth for 17.",
        unit="module",
        default=0.0,
        minimum=0,
        maximum=0.8,
    )


@frozen(kw_only=True)
class PairLimits(GearLimits):
    """The thresholds below which a pair earns a warning. They also bound the field of the shift diagram."""

    contact_ratio: float = key("The least contact ratio.", default=1.2, minimum=0.5, maximum=4)
    clearance: float = key(
        "The least clearance between a tip and the mate's root.", unit="module", default=0.0, minimum=0, maximum=1
    )
