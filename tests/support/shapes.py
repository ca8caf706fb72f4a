"""Seeded random outlines of every kind of curve, and their shapely twins."""

import cmath
import math

import numpy as np
import shapely

from primitives import Arc, Epicycloid, Hypocycloid, Line, Pen, Placement, Profile, Spline, ToothedRing, gear_flank

FINE = 1e-5
"""The chord tolerance of the twins."""


def _star(random, fewest=4, most=9):
    count = int(random.integers(fewest, most))
    angles = -(np.arange(count) + random.uniform(-0.3, 0.3, count)) * math.tau / count
    return (random.uniform(2, 5, count) * np.exp(1j * angles)).tolist()


def polygon(random):
    corners = _star(random)
    return Profile(map(Line, corners, corners[1:] + corners[:1]))


def bulged(random):
    """Convex and concave arcs that meet in corners."""
    arcs = []
    for line in polygon(random).unit:
        turn = random.uniform(0.05, 0.5) * random.choice([-1, 1])
        radius = line.length / (2 * math.sin(turn / 2))
        arcs.append(Arc(line.start, cmath.phase(line.start_tangent) + turn / 2, radius, abs(turn)))
    return Profile(arcs)


def blob(random):
    return Profile([Spline.through(_star(random, 6, 11), closed=True)])


def oval(random):
    return Pen(2j).ellipse(tuple(random.uniform(1, 5, 2)), tilt=random.uniform(0, 3), turn=math.tau).profile()


def rosette(random):
    """Arches that meet in cusps."""
    count, inside = int(random.integers(3, 7)), bool(random.integers(2))
    form = (Hypocycloid if inside else Epicycloid).rolled(3 / count, 3, convex=not inside)
    arch = Pen(3, math.pi if inside else 0).follow(form, turn=form.reach[1]).profile()
    return arch.repeated(Placement.rotation(-math.tau / count), count)


def involute_ring(teeth, module=1.0):
    """Involutes from the base circle, with radial lines below them and sharp corners."""
    radius = module * teeth / 2
    flank = gear_flank(1.88 * radius, 2 * radius, module * 1.5, 1.88 * radius, 2 * (radius + 0.8 * module), "left")
    root, foot = 0.94 * radius - 0.4 * module, cmath.phase(flank.start)
    land = Arc.about(0, root, math.pi / 2 + math.pi / teeth, foot)
    tip = Arc.about(0, abs(flank.end), cmath.phase(flank.end), math.pi / 2)
    return ToothedRing.from_half(Profile([land, Line(land.end, flank.start), flank, tip]), teeth)


def gear(random):
    teeth = int(random.integers(7, 16))
    return involute_ring(teeth, 8 / teeth).outline


SHAPES = polygon, bulged, blob, oval, rosette, gear


def anywhere(shape, random):
    """One of the shapes, turned, moved and perhaps mirrored."""
    place = Placement(cmath.rect(1, random.uniform(0, 7)), complex(*random.uniform(-2, 2, 2)), bool(random.integers(2)))
    return shape(random).placed(place)


def twin(profile, tolerance=FINE):
    return (shapely.LinearRing if profile.closed else shapely.LineString)(profile.points(tolerance))


def spots(points):
    return shapely.points(np.real(points), np.imag(points))
