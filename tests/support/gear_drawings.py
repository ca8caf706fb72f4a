"""Gears drawn as other programs draw them."""

import io
import math

import ezdxf
import numpy as np

from primitives import Placement
from primitives.arc_fit import fit_arcs
from zaceplenie.readers.data_file import DataFile

UNITS = {"mm": (4, 1.0), "in": (1, 25.4), "cm": (5, 10.0), None: (0, 1.0)}


def tooth_points(module, teeth, angle=20, shift=0.0, facets=10, heights=(1.0, 1.25)):
    """One tooth on +y from the closed form of the involute, with a sharp root, counter-clockwise."""
    angle, radius = math.radians(angle), module * teeth / 2
    base, tip, root = (
        radius * math.cos(angle),
        radius + module * (heights[0] + shift),
        radius - module * (heights[1] - shift),
    )
    roll = np.linspace(*np.sqrt((np.array([max(base, root), tip]) / base) ** 2 - 1), facets + 1)
    half = (math.pi / 2 + 2 * shift * math.tan(angle)) / teeth + math.tan(angle) - angle - roll + np.arctan(roll)
    side = base * np.hypot(1, roll) * np.exp(-1j * half)
    side = np.append(side[:1] * root / base, side) if root < base else side
    return 1j * np.append(side, side[::-1].conjugate())


def gear_points(module, teeth, drawn=None, **keys):
    """The teeth with the numbers in `drawn`, or all."""
    tooth = tooth_points(module, teeth, **keys)
    return np.concatenate([tooth * np.exp(2j * np.pi * each / teeth) for each in drawn or range(teeth)])


def keyed_bore(radius, width, depth):
    """A faceted bore with a keyway on +x."""
    mouth = math.asin(width / 2 / radius)
    round_part = radius * np.exp(1j * np.linspace(mouth, math.tau - mouth, 60))
    return np.append(round_part, radius + depth + np.array([-0.5j, 0.5j]) * width)


def sheet(closed=(), circles=(), opened=(), unit="mm", draw=None):
    """A DXF file of polylines and of circles, each a centre and a radius, given in mm."""
    code, scale = UNITS[unit]
    document = ezdxf.new(units=code)
    space = document.modelspace()
    for lines, close in (closed, True), (opened, False):
        for points in lines:
            space.add_lwpolyline([(each.real / scale, each.imag / scale) for each in points], close=close)
    for centre, radius in circles:
        space.add_circle((centre.real / scale, centre.imag / scale), radius / scale)
    if draw:
        draw(space, scale)
    document.write(text := io.StringIO())
    return DataFile("gear.dxf", text.getvalue().encode())


def point_list(points, digits=6):
    return DataFile("gear.csv", "".join(f"{each.real:.{digits}f},{each.imag:.{digits}f}\n" for each in points).encode())


def written(file, folder):
    (path := folder / file.name).write_bytes(file.content)
    return path


def in_style(outline, style, module, random, centre, unit, circles):
    """An exact outline about a centre and at a random turn: in `facets`, `arcs`, `splines`, or as `noisy` points."""
    outline = outline.placed(Placement(np.exp(2j * np.pi * random.random()), centre))
    circles = [(centre, each) for each in circles]
    if style == "facets":
        return sheet([outline.sample(module * 10 ** random.uniform(-4, -2)).point[:-1]], circles, unit=unit)
    if style == "noisy":
        count = 120 * outline.repeats
        noise = random.normal(0, module * 10 ** random.uniform(-4, -3), (count, 2)) @ [1, 1j]
        return point_list(outline.point(np.arange(count) * outline.length / count) + noise)

    def arcs(space, scale):
        pieces = fit_arcs(outline, module * 10 ** random.uniform(-4, -3))
        rows = [(each.start.real / scale, each.start.imag / scale, each.bulge) for each in pieces]
        space.add_lwpolyline(rows, "xyb", close=True)

    def splines(space, scale):
        places = np.linspace(0, 1, random.integers(8, 20))
        for curve in outline.segments:
            if curve.length > 0:
                space.add_spline([(each.real, each.imag) for each in curve.trace(places).point / scale])

    return sheet(circles=circles, unit=unit, draw=arcs if style == "arcs" else splines)
