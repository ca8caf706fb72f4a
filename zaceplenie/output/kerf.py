"""The path of a cut that has a width, and what such a cut cannot reach."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np
from attrs import evolve

from primitives import GeometryError, Profile
from primitives.nearest import nearest
from primitives.offset import offset
from zaceplenie.findings import Finding, warning
from zaceplenie.output.files import ExportError
from zaceplenie.output.sheet import Sheet

_MEASURED_TO = 0.002
"""The chord tolerance at which the material left is measured, as a share of the kerf."""
_NARROWER_TRIALS = 12


def with_kerf(sheet: Sheet, kerf: float, tolerance: float) -> Sheet:
    """The path for the middle of a cut of this width, with a warning wherever it leaves more than the tolerance."""
    if not kerf:
        return sheet
    paths, findings = {}, list(sheet.findings)
    for part, name in {item.part: item.name for item in sheet.items}.items():
        places = [f"{what} of the {name}" for what in ("the outline", *["the rim"] * bool(part.rim))]
        places += [f"a hole of the {name}"] * len(part.holes)
        grown = [_path(contour, kerf, place) for contour, place in zip(part.contours, places, strict=True)]
        for contour, path, place in zip(part.contours, grown, places, strict=True):
            findings += _left_standing(contour, path, kerf, tolerance, place)
        outline, rim = grown.pop(0), grown.pop(0) if part.rim else None
        paths[part] = evolve(part, outline=outline, rim=rim, holes=tuple(grown))
    items = tuple(item._replace(part=paths[item.part]) for item in sheet.items)
    return evolve(sheet, items=items, findings=tuple(findings))


def _path(contour: Profile, kerf: float, place: str) -> Profile:
    try:
        return offset(contour, kerf / 2)
    except GeometryError as error:
        raise ExportError(f"a kerf of {kerf:g} mm is too wide for {place}; {_narrower(contour, kerf)}") from error


def _narrower(contour: Profile, kerf: float) -> str:
    for halvings in range(1, _NARROWER_TRIALS):
        trial = float(f"{min(kerf, 4 * contour.size) / 2**halvings:.1g}")
        with suppress(GeometryError):
            offset(contour, trial / 2)
            return f"{trial:g} mm fits"
    return "leave the kerf to the machine's software"


def _left_standing(contour: Profile, path: Profile, kerf: float, tolerance: float, place: str) -> Iterator[Finding]:
    """A round beam does not get into corners, fillets and gaps that are tighter than itself."""
    fineness = max(_MEASURED_TO * kerf, tolerance / 10)
    points = Profile(contour.unit).sample(fineness).point
    left = np.abs(nearest(path, points).distance) - kerf / 2
    if left.max() > max(tolerance, 2 * fineness):
        worst = points[left.argmax()]
        where = f"{place}, at x = {worst.real:z.3f}, y = {worst.imag:z.3f}"
        message = f"a cut {kerf:g} mm wide leaves up to {left.max():.2g} mm on {where}"
        yield warning("kerf_leaves_material", message, value=float(left.max()), limit=tolerance)
