"""Pointed and thin tips, for the teeth of any gear, round or not."""

from zaceplenie.gears.limits.limit import SLACK, Limit, Thresholds


def tip_limits(land: float, module: float, thresholds: Thresholds, name: str = "", path: str = "") -> list[Limit]:
    """The limits `pointed_tooth` and `thin_tip` of a tooth whose tip `land` is so wide, in millimetres.

    A pointed tooth has none: give 0, or a negative measure of what it lacks. `name` is the gear's, if there are two.

    >>> [limit.fault for limit in tip_limits(0.3, 2.0, Thresholds(), "driver")]
    ['', "the driver's tips are 0.3 mm thick, less than 0.5 mm"]
    """
    owner, least = f"the {name}'s" if name else "the", thresholds.tip_thickness * module
    pointed = Limit("pointed_tooth", land if land > 0 else min(land, -2 * SLACK * module), "mm", name)
    thin = Limit("thin_tip", max(land, 0.0) - least, "mm", name, threshold=least)
    if land <= 0:
        pointed = pointed.broken(f"{owner} teeth come to a point", path)
    if thin.margin < -SLACK * module:
        thin = thin.broken(f"{owner} tips are {max(land, 0.0):.3g} mm thick, less than {least:.3g} mm", path, least)
    return [pointed, thin]
