"""The limits of gears and pairs, in words and as a table."""

from collections.abc import Iterable

from zaceplenie.gears.limits.limit import Limit
from zaceplenie.output.blocks import Table
from zaceplenie.output.units import converted, shown_unit

LIMIT_TITLES = {
    "undercut": "undercut",
    "pointed_tooth": "pointed tooth",
    "thin_tip": "thin tip",
    "tip_undercut": "tip undercut",
    "cutter_tip_trimming": "tip trimming by cutter",
    "cutter_radial_interference": "radial interference of cutter",
    "sharp_root": "sharp root",
    "thin_rim": "thin rim",
    "low_contact_ratio": "low contact ratio",
    "high_contact_ratio": "contact ratio 2",
    "low_clearance": "tip clearance",
    "fillet_interference": "fillet interference",
    "short_flank": "short flank",
    "tip_interference": "tip interference",
    "radial_assembly": "radial assembly",
}

_FIGURES = {
    "undercut": "Shift, against undercut",
    "thin_tip": "Tip thickness",
    "thin_rim": "Rim thickness",
    "low_contact_ratio": "Contact ratio",
    "low_clearance": "Tip clearance",
}
"""What is judged, where a limit has a threshold."""
_MARGINS = {
    "pointed_tooth": "Tip thickness",
    "tip_undercut": "Flank that the shaper could generate beyond the tip",
    "cutter_tip_trimming": "Gap between the shaper's tips and the ring's",
    "cutter_radial_interference": "Gap between those tips as the shaper is fed in",
    "sharp_root": "Least radius of the fillet",
    "thin_rim": "Rim beyond the least",
    "low_contact_ratio": "Contact ratio beyond the least",
    "low_clearance": "Tip clearance beyond the least",
    "fillet_interference": "Clearance of the mate's tip from the fillet",
    "short_flank": "Involute below the start of contact",
    "tip_interference": "Gap between the tips as they leave the mesh",
    "radial_assembly": "Gap between the tips in radial assembly",
}
"""What the margin itself is."""


def limits_table(limits: Iterable[Limit], names: dict[str, str] | None = None) -> Table:
    """A row for each limit, the broken ones first. `names` gives the gears other names than their own."""
    rows, limits = [], sorted(limits, key=lambda limit: limit.met)
    pointed = {limit.gear for limit in limits if limit.code == "pointed_tooth" and not limit.met}
    for limit in limits:
        if limit.met and (limit.code == "pointed_tooth" or (limit.code == "thin_tip" and limit.gear in pointed)):
            continue  # The other of these two rows has the same figure.
        titles, least = (_MARGINS, 0.0) if limit.threshold is None else (_FIGURES, limit.threshold)
        title = titles.get(limit.code) or f"Margin of {LIMIT_TITLES[limit.code]}"
        owner = f" ({(names or {}).get(limit.gear, limit.gear)})" if limit.gear else ""
        unit = limit.unit or ("module" if limit.code == "undercut" else "")
        rows.append(
            [
                title + owner,
                converted(least + limit.margin, unit),
                f"≥ {converted(least, unit) + 0.0:.4g}",
                shown_unit(unit),
                "yes" if limit.met else f"No: {limit.advice}",
            ]
        )
    return Table(["Quantity", "Value", "Limit", "Unit", "Holds"], rows)
