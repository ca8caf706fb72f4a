"""What racks and rings share in taking their shape from a profile."""

from collections.abc import Callable

import numpy as np
from attrs import define, evolve

from primitives import Placement, Profile, tolerances
from primitives.measures import roots_along, self_crossings
from primitives.mending import with_ends
from primitives.plane import Floats, Points
from primitives.symmetry import is_symmetric
from primitives.until import describe
from zaceplenie.findings import Finding, Remedy, fault, note, within
from zaceplenie.kinds.profile.building import Level, build
from zaceplenie.kinds.profile.composing import ROUND_OFF
from zaceplenie.kinds.profile.spec import ProfileSpec

_SCATTER = 0.01
"""In modules. Ends from a file that miss by less are joined."""
ALIKE = 1e-3
"""In modules. Teeth, or the sides of one, that differ by less are the same."""
_UNITS = {"in": 25.4, "cm": 10.0, "m": 1000.0, "um": 1e-3}


@define
class Drawn:
    """A profile's spec inside a gear, and the findings about it so far."""

    spec: ProfileSpec
    module: float
    """The module of the plane that is drawn: normal for a rack, transverse for a wheel."""
    findings: list[Finding]
    turn: float = 0.0
    """Radians: by how much the drawing has been turned to put a tooth on +y."""

    @property
    def imported(self) -> bool:
        """Whether the shape comes from a file."""
        return self.spec.is_imported

    @property
    def in_modules(self) -> bool:
        """Whether the user wrote its lengths as multiples of the module."""
        drawing = self.spec.innermost
        own_size = drawing is not self.spec and drawing.gave("module")
        return bool(drawing.segments) and drawing.unit in (None, "module") and not own_size

    @property
    def slack(self) -> float:
        """In mm, the most by which an end may miss its place."""
        smoothing = self.spec.innermost.smoothing or 0
        return max(_SCATTER * self.module, 2 * smoothing) if self.imported else ROUND_OFF * self.module

    def build(self, level: Level, is_whole: Callable[[Profile], bool]) -> Profile:
        """The profile in mm, without kinks at its ends: there, the neighbouring pitch makes the corner."""
        with within("profile"):
            built = build(self.spec, self.module, level, nested=True)
            guessed = self.spec.file and not self.spec.file.is_drawing and self.spec.closed is None
            # The ends of one tooth's few points can look like a closing step.
            if guessed and built.walk.closed and not is_whole(built.profile):
                built = build(evolve(self.spec, closed=False), self.module, level, nested=True)
        self.findings.extend(finding.under("profile") for finding in built.findings)
        if (profile := built.profile).repeats > 1:
            return profile
        solid = [index for index, curve in enumerate(profile.unit) if curve.length > 0]
        return Profile(profile.unit[solid[0] : solid[-1] + 1])

    def facing(self, profile: Profile, right_way: bool, side: str) -> Profile:
        """The profile with its body on the proper `side`. A file's direction says nothing, but a spec's must agree."""
        if right_way:
            return profile
        if self.imported and not self.spec.gave("body"):
            return profile.reversed()
        other = {"right": "left", "left": "right", "inside": "outside", "outside": "inside"}[self.spec.body]
        ready = self.imported or self.spec.is_part
        signs = "" if ready else ", and change the sign of each radius and kink"
        message = f"The body must lie {side}. Use `body: {other}`{signs}."
        remedies = (Remedy.of("profile.body", other),) if ready else ()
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
        units = _UNITS if self.imported and self.spec.innermost.unit is None else {}
        fitting = [
            unit for unit, factor in (units | ({"module": self.module} if units else {})).items() if fits(factor)
        ]
        return f"With `unit: {fitting[0]}` it would fit." if fitting else ""

    def note(self, code: str, message: str) -> None:
        """Tell what was assumed."""
        self.findings.append(note(code, message, "profile"))

    def size(self, millimetres: float, digits: int = 6) -> str:
        """A length in the unit that the user wrote."""
        return f"{millimetres / self.module:.{digits}g} modules" if self.in_modules else f"{millimetres:.{digits}g} mm"

    def place(self, point: complex) -> str:
        """A point in the unit that the user wrote."""
        return describe(point / self.module) if self.in_modules else f"{describe(point)} mm"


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
        roots = roots_along(curve, lambda at: quantity(at.point))
        ends = abs(quantity(curve.polyline.trace.point[[0, -1]])) <= tolerances.JOIN * profile.size
        # The length of a generated curve is dear, and most curves of a whole outline have no such place.
        if (roots.size or ends.any()) and curve.length > 0:
            found += [(index, 0.0, curve.start)] * int(ends[0]) + [(index, 1.0, curve.end)] * int(ends[1])
            found += [
                (index, root, point)
                for root, point in zip(roots.tolist(), curve.trace(roots).point.tolist(), strict=True)
            ]
    return sorted(found, key=lambda place: place[:2])
