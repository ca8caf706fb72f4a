"""What a derived tool makes of the part that it was derived from."""

import numpy as np
from attrs import field, frozen

from primitives import Profile, tolerances
from zaceplenie.findings import Finding, note, warning
from zaceplenie.meshing.inverse import Leftover, leftover
from zaceplenie.results.analysis import figure


@frozen
class Unreached:
    """A stretch of the part over which the tool leaves material."""

    from_diameter: float = figure("From the diameter", "mm")
    to_diameter: float = figure("To the diameter", "mm")
    thickness: float = figure("Most material left", "mm")
    x: float = figure("At x", "mm")
    y: float = figure("At y", "mm")


@frozen(eq=False)
class Recut:
    """The part as the derived tool cuts it, against the part that was wanted."""

    exact: bool = figure("The tool makes the whole part")
    deviation: float = figure("Greatest deviation", "mm")
    unreached: tuple[Unreached, ...] = figure("Out of the tool's reach")
    made: Profile = field(kw_only=True)
    leftover: Leftover = field(kw_only=True)

    def findings(self) -> list[Finding]:
        """A warning if the part cannot be made this way."""
        if self.exact:
            return []
        worst = max(self.unreached, key=lambda each: each.thickness)
        message = (
            f"no tool makes all of this part with this motion: it leaves up to {worst.thickness:.3g} mm, between the "
            f"diameters {worst.from_diameter:.5g} and {worst.to_diameter:.5g} mm; round the part there, or roll "
            "on a circle nearer to that place"
        )
        finding = warning if worst.thickness > tolerances.CHORD else note
        return [finding("cannot_be_generated", message, "part", value=worst.thickness, limit=tolerances.CHORD)]


def recut(wanted: Profile, made: Profile) -> Recut:
    """The comparison of two outlines in the same frame."""
    left = leftover(wanted, made)
    unreached = []
    for region in left.regions():
        points, thickness = left.point[region], left.thickness[region]
        worst, diameters = points[thickness.argmax()], 2 * np.abs(points)
        unreached.append(Unreached(diameters.min(), diameters.max(), thickness.max(), worst.real, worst.imag))
    return Recut(not unreached, float(np.abs(left.thickness).max()), tuple(unreached), made=made, leftover=left)
