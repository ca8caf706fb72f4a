"""Racks and shapers as distance functions in closed form, written without the solver, for the touch test.

Everything is in modules. `gap(points, times)` is the distance from points of the gear to the tool, negative inside.
"""

import numpy as np
from scipy.optimize import brentq

from tests.support.touch import closest_approach


def involute(angle):
    return np.tan(angle) - angle


def rack_gap(teeth, shift, angles, addendum, tip_radius, backlash=0.0):
    """Times are the rack's travel."""

    def tooth(point):
        # A rounded tooth is a sharp one, shrunk by the radius, with that radius added back.
        floor = -addendum + tip_radius
        inside, outside = floor - point.imag, []
        corners = []
        for side, angle in zip((-1, 1), angles, strict=True):
            reach = np.pi / 4 + backlash / 2 + floor * np.tan(angle) - tip_radius / np.cos(angle)
            corners.append(side * reach + 1j * floor)
            along = (point - corners[-1]) / (side * np.sin(angle) + 1j * np.cos(angle))
            inside = np.maximum(inside, -side * along.imag)
            outside.append(np.abs(along - np.maximum(along.real, 0)))
        outside.append(np.abs(point - np.clip(point.real, corners[0].real, corners[1].real) - 1j * floor))
        return np.where(inside < 0, inside, np.min(outside, axis=0)) - tip_radius

    def gap(points, travel):
        local = points * np.exp(-2j * travel / teeth) - travel - 1j * (teeth / 2 + shift)
        local = local.real % np.pi - np.pi / 2 + 1j * local.imag
        return np.min([tooth(local + step) for step in (-np.pi, 0, np.pi)], axis=0)

    return gap


def cutting_distance(teeth, shift, angle, shaper):
    """`teeth` is negative for a ring."""
    both = teeth + shaper.teeth
    target = involute(angle) + 2 * (shift + shaper.shift) * np.tan(angle) / both
    return abs(both) * np.cos(angle) / 2 / np.cos(brentq(lambda each: involute(each) - target, 0, 1.5, xtol=1e-15))


def shaper_tooth(shaper, angle, backlash=0.0):
    """The distance to a shaper at rest with a tooth on +x. Beside its own fillet it is right to first order."""
    count, radius = shaper.teeth, shaper.tip_radius
    base, tip = count * np.cos(angle) / 2, count / 2 + shaper.shift + shaper.addendum
    root = tip - 2 * shaper.addendum
    half = (np.pi / 2 + 2 * shaper.shift * np.tan(angle)) / count + involute(angle)
    roll = np.arccos(base / (tip - radius))
    centre = (tip - radius) * np.exp(1j * (half - involute(roll) - radius / base))
    flank_normal = np.angle(centre) + np.pi / 2 - roll
    # The sharp rack's corner, which cut the shaper's fillet, lies this far along and below the pitch line.
    along, depth = np.pi / 4 + shaper.addendum * np.tan(angle), count / 2 - root
    form = np.hypot(base, max(base * np.tan(angle) - depth / np.sin(angle), 0))

    def fillet(size, bearing):
        lead = np.sqrt(np.maximum(size**2 - root**2, 0)) * np.sign(depth)
        edge = (along + lead) * 2 / count - np.arctan(lead / root)
        rise = np.abs(lead) / size
        across = (bearing - edge) * size * rise / np.hypot(rise, 2 * size / count - root / size)
        return np.where(size < root, size - root, np.minimum(across, size - root))

    def distance(point):
        size = np.abs(point)
        bearing = np.abs((np.angle(point) + np.pi / count) % (2 * np.pi / count) - np.pi / count)
        bearing = np.maximum(bearing - backlash / count, 0)
        offset = size * np.exp(1j * bearing) - centre
        flank = base * (bearing - half + involute(np.arccos(np.minimum(base / size, 1))))
        turn = np.angle(offset)
        in_corner = (turn > np.angle(centre)) & (turn < flank_normal)
        upper = np.where(in_corner, np.abs(offset) - radius, np.maximum(flank, size - tip))
        low = fillet(size, bearing)
        undercut = base * np.tan(angle) < depth / np.sin(angle)
        return np.where(size < form, low, np.maximum(upper, np.where(undercut & (size < count / 2), low, -np.inf)))

    return distance


def shaper_gap(teeth, shift, angle, shaper, backlash=0.0):
    """Times are the angle of the line of centres from +y."""
    distance, tooth = cutting_distance(teeth, shift, angle, shaper), shaper_tooth(shaper, angle, backlash)

    def gap(points, turn):
        seen = points * np.exp(-1j * (turn + np.pi / 2)) - distance
        return tooth(np.sign(-teeth) * seen * np.exp(-1j * (turn * teeth + np.pi) / shaper.teeth))

    return gap


def gear_touch_errors(gear, points):
    """The closest approach, in modules, of a gear's standard tool to some of its points near the tooth on +y."""
    design, tool = gear.design, gear.tool
    backlash, points = design.backlash / design.transverse_module, points / design.transverse_module
    if not hasattr(tool, "teeth"):
        gap = rack_gap(
            design.teeth, design.shift, design.transverse_pressure_angles, tool.addendum, tool.tip_radius, backlash
        )
        reach = min(np.sqrt(4 * design.teeth) + 4, np.pi * design.teeth / 2)
        return closest_approach(points, gap, np.linspace(-reach, reach, 1500), dips=6)
    teeth = design.sign * design.teeth
    gap = shaper_gap(teeth, design.shift, design.transverse_pressure_angles[0], tool, backlash)
    reach = (
        np.pi
        if design.internal and design.teeth < 3 * tool.teeth
        else min(np.pi, (2 * np.sqrt(4 * tool.teeth) + 14) / design.teeth)
    )
    return closest_approach(points, gap, np.linspace(-reach, reach, 2000), dips=6)
