"""The limits of gears and pairs, in words and as a table."""

from collections.abc import Iterable

from zaceplenie.gears.limits.limit import Limit
from zaceplenie.output.blocks import Table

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


def limits_table(limits: Iterable[Limit], names: dict[str, str] | None = None) -> Table:
    """A row for each limit, the broken ones first. `names` gives the gears other names than their own."""
    rows = [
        [
            LIMIT_TITLES[limit.code].capitalize()
            + (f" ({(names or {}).get(limit.gear, limit.gear)})" if limit.gear else ""),
            limit.margin,
            limit.unit or ("shift" if limit.code == "undercut" else ""),
            "met" if limit.met else f"Broken: {limit.advice}",
        ]
        for limit in sorted(limits, key=lambda limit: limit.met)
    ]
    return Table(["Limit", "Margin", "Unit", "Verdict"], rows)
