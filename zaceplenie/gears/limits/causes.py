"""What to say of a broken limit when no shift or tip diameter mends it: the part of the design that causes it."""

from collections.abc import Mapping

from primitives import Profile, ToothedRing
from zaceplenie.gears.design import SHARP_TIP
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.limits.limit import Limit
from zaceplenie.gears.tools.design import Rack


def general_advice(limit: Limit, gears: Mapping[str, Gear], names: Mapping[str, str] | None = None) -> str:
    """Advice in words, for `Limit.advised`. `gears` are keyed like `Limit.gear`, and `names` renames them.

    A rack is left out of `gears`. The result is empty where the gears add nothing to the limit's usual advice.
    """
    owners = {key: f"the {(names or {}).get(key, key)}'s" if key else "the" for key in gears}
    if limit.code == "low_contact_ratio":
        return ", or ".join(filter(None, (_longer_flank(gear, owners[key]) for key, gear in gears.items())))
    # Clearance is named after the tip, but it is the mate's root that is too shallow.
    key = next((key for key in gears if (key == limit.gear) != (limit.code == "low_clearance")), None)
    if key is None:
        return ""
    gear, owner = gears[key], owners[key]
    if gear.tool is None:
        return _redrawn(limit.code, owner)
    if limit.code == "fillet_interference" and gear.design.finish:
        return f"give {owner} finishing tool a higher addendum or a smaller tip radius"
    return {
        "fillet_interference": f"give {owner} tool a higher addendum or a smaller tip radius",
        "short_flank": _longer_flank(gear, owner),
        "low_clearance": f"give {owner} tool a higher addendum",
        "undercut": "use a tool with a lower addendum or a greater pressure angle",
        "pointed_tooth": _thicker(gear),
        "thin_tip": _thicker(gear),
    }.get(limit.code, "")


def notch_advice(gear: Gear, rough: Profile, diameter: float) -> str:
    """Where a grinding notch at this diameter lies on the `rough` outline, and what would keep it away."""
    flanks = Gear(gear.design, ToothedRing(Profile(rough.unit), gear.design.teeth), gear.setups[:1]).flanks
    if not any(flank.undercut for flank in flanks.values()):
        cause = "into the stock, as it has no relief to run out in"
        return f"{cause}; give the first tool a protuberance, and this one an addendum high enough to reach the relief"
    if all(gear.design.sign * (diameter - flank.form_diameter) > 0 for flank in flanks.values()):
        return "into the stock, short of the relief; give it a higher addendum, or the first tool a higher protuberance"
    return "into the fillet; give the first tool more protuberance, or have the finishing tool end within the relief"


def _redrawn(code: str, owner: str) -> str:
    if code in ("pointed_tooth", "thin_tip"):
        return f"draw {owner} tooth with a wider tip"
    if code == "low_clearance":
        return f"draw {owner} tooth with a deeper root"
    if code in ("fillet_interference", "short_flank"):
        return f"draw {owner} tooth with more room at its root, where the mate's tips pass"
    return ""


def _thicker(gear: Gear) -> str:
    if gear.design.tip_shape != SHARP_TIP:
        return "take less off the corners of the tips, or use a lower tip"
    return "use less backlash, or a lower tip" if gear.design.backlash > 0 else "use a lower tip or pressure angle"


def _longer_flank(gear: Gear, owner: str) -> str:
    """What would give back the foot of a flank that the tools have left short; nothing if it is whole."""
    if gear.tool is None or not gear.flanks:
        return ""
    if gear.undercut:
        if isinstance(gear.tool, Rack) and gear.tool.protuberance:
            return f"give {owner} tool a lower protuberance"
        return f"keep {owner} tool from cutting away the foot of the flank, by more shift or less relief"
    if (finish := gear.design.finish) and isinstance(finish.tool, Rack) and finish.tool.addendum < 1:
        return f"give {owner} finishing tool a higher addendum"
    return ""
