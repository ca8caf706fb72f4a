"""A layer of material laid on a profile or a part, or taken off it."""

from itertools import combinations

from attrs import evolve

from primitives import GeometryError, Profile, crossing_points, nearest, offset
from zaceplenie.findings import fault
from zaceplenie.results.parts import Part


def with_layer(profile: Profile, thickness: float, key: str = "offset") -> Profile:
    """The exact offset by a `thickness` in mm, positive outwards. A fault is that of `key`."""
    try:
        return offset(profile, thickness)
    except GeometryError as error:
        raise fault("geometry", str(error), key, value=thickness) from error


def with_layer_beside(part: Part, thickness: float) -> Part:
    """The part with the layer on its holes and its rim, given that its outline has it already."""
    if not thickness:
        return part
    holes = tuple(with_layer(hole, thickness) for hole in part.holes)
    part = evolve(part, holes=holes, rim=part.rim and with_layer(part.rim, thickness))
    for one, other in combinations(part.contours, 2):
        if nearest(one, other.start).distance[0] >= 0 or len(crossing_points(one, other)):
            message = f"an offset of {abs(thickness):g} breaks through a wall of the part; use a smaller one"
            raise fault("geometry", message, "offset", value=thickness)
    return part
