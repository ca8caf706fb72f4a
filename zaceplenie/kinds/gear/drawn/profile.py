"""What racks and rings share in taking their shape from a profile."""

from collections.abc import Callable

import numpy as np
from attrs import evolve, frozen

from primitives import Placement, Profile, tolerances
from primitives.measures import roots_along, self_crossings
from primitives.mending import with_ends
from primitives.plane import Floats, Points
from primitives.symmetry import is_symmetric
from primitives.until import describe
from zaceplenie.findings import Finding, Remedy, fault, note, within
from zaceplenie.kinds.profile.building import Level, build_profile
from zaceplenie.kinds.profile.composing import ROUND_OFF
from zaceplenie.kinds.profile.spec import ProfileSpec

_SCATTER = 0.01
"""In modules. Ends from a file that miss by less are joined."""
ALIKE = 1e-3
"""In modules. Teeth, or the sides of one, that differ by less are the same."""
_UNITS = {"in": 25.4, "cm": 10.0, "m": 1000.0, "um": 1e-3}


@frozen
class Drawn:
    """A profile's spec inside a gear, and the findings about it so far."""

    spec: ProfileSpec
    module: float
    """The module of the plane that is drawn: normal for a rack, transverse for a wheel."""
    findings: list[Finding]

    @property
    def imported(self) -> bool:
        """Whether the shape comes from a file."""
        return self.spec.file is not None

    @property
    def slack(self) -> float:
        """In mm, the most by which an end may miss its place."""
        return max(_SCATTER * self.module, 2 * (self.spec.smoothing or 0)) if self.imported else ROUND_OFF * self.module

    def build(self, level: Level, is_whole: Callable[[Profile], bool]) -> Profile:
        """The profile in mm, without kinks at its ends: there, the neighbouring pitch makes the corner."""
        with within("profile"):
            profile, findings = build_profile(self.spec, self.module, level)
            guessed = self.spec.file and self.spec.file.suffix != ".dxf" and self.spec.closed is None
            # The ends of one tooth's few points can look like a closing step.
            if guessed and profile.closed and not is_whole(profile):
                profile, findings = build_profile(evolve(self.spec, closed=False), self.module, level)
        self.findings.extend(finding.under("profile") for finding in findings)
        solid = [index for index, curve in enumerate(profile.unit) if curve.length > 0]
        return Profile(profile.unit[solid[0] : solid[-1] + 1])

    def facing(self, profile: Profile, right_way: bool, side: str) -> Profile:
        """The profile with its body on the proper `side`. A file's direction says nothing, but a spec's must agree."""
        if right_way:
            return profile
        if self.imported and not self.spec.gave("body"):
            return profile.reversed()
        other = {"right": "left", "left": "right", "inside": "outside", "outside": "inside"}[self.spec.body]
        signs = "" if self.imported else ", and change the sign of each radius and kink"
        message = f"The body must lie {side}. Use `body: {other}`{signs}."
        remedies = (Remedy.of("profile.body", other),) if self.imported else ()
        raise fault("wrong_side", message, "profile.body", remedies=remedies)

    def ended(self, profile: Profile, start: complex, end: complex) -> Profile:
        """The profile with its ends, which are within the slack, moved to their places."""
        miss = max(abs(start - profile.start), abs(end - profile.end))
        if miss > self.slack / 500:
            self.note("gap_closed", f"An end missed its place by {self.size(miss, 2)}; it was moved there.")
        return Profile(with_ends(profile.unit, start, end))

    def refuse_crossings(self, profile: Profile) -> None:
        """Raise if the repeated profile runs into its mirror image or its neighbour."""
        for point in self_crossings(profile):
            mend = "Keep it inside its own pitch, and a mirrored half on one side of its axis."
            message = f"The profile crosses its mirror image or its neighbour at {self.place(point)}. {mend}"
            raise fault("self_crossing", message, "profile")

    def is_symmetric(self, pitch: Profile, mirror: Placement) -> bool:
        """Whether a pitch is its own image in the `mirror`: exactly or, from a file, as nearly as files tell."""
        return is_symmetric(pitch, mirror, (ALIKE if self.imported else tolerances.JOIN) * self.module)

    def other_unit(self, fits: Callable[[float], bool]) -> str:
        """A sentence that names the unit in which a file, enlarged by the factor given to `fits`, would be right."""
        units = _UNITS if self.imported and self.spec.unit is None else {}
        fitting = [
            unit for unit, factor in (units | ({"module": self.module} if units else {})).items() if fits(factor)
        ]
        return f"With `unit: {fitting[0]}` it would fit." if fitting else ""

    def note(self, code: str, message: str) -> None:
        """Tell what was assumed."""
        self.findings.append(note(code, message, "profile"))

    def size(self, millimetres: float, digits: int = 6) -> str:
        """A length in the unit that the user wrote."""
        return f"{millimetres:.{digits}g} mm" if self.imported else f"{millimetres / self.module:.{digits}g} modules"

    def place(self, point: complex) -> str:
        """A point in the unit that the user wrote."""
        return f"{describe(point)} mm" if self.imported else describe(point / self.module)


def swept(profile: Profile) -> float:
    """The polar angle that the profile passes, counter-clockwise."""
    points = np.concatenate([curve.polyline.trace.point for curve in profile.unit])
    return float(np.angle(points[1:] * points[:-1].conjugate()).sum())


def rough_radii(profile: Profile) -> tuple[float, float]:
    """About the least and the greatest distance from the origin; quick on an outline of many curves."""
    radii = np.abs(np.concatenate([curve.polyline.trace.point for curve in profile.unit]))
    return float(radii.min()), float(radii.max())


def spread_along(profile: Profile, count: int) -> Points:
    """About `count` points, evenly spread."""
    shares = [max(1, round(count * curve.length / profile.length)) for curve in profile.unit]
    stations = [(np.arange(share) + 0.5) / share for share in shares]
    return np.concatenate([curve.trace(each).point for curve, each in zip(profile.unit, stations, strict=True)])


def places_where(profile: Profile, quantity: Callable[[Points], Floats]) -> list[tuple[int, float, complex]]:
    """The index, the parameter and the point wherever a `quantity` of the profile's points passes through zero."""
    found = []
    for index, curve in enumerate(profile.unit):
        if curve.length > 0:
            roots = roots_along(curve, lambda at: quantity(at.point))
            ends = abs(quantity(curve.polyline.trace.point[[0, -1]])) <= tolerances.JOIN * profile.size
            found += [(index, 0.0, curve.start)] * int(ends[0]) + [(index, 1.0, curve.end)] * int(ends[1])
            found += [
                (index, root, point)
                for root, point in zip(roots.tolist(), curve.trace(roots).point.tolist(), strict=True)
            ]
    return sorted(found, key=lambda place: place[:2])
