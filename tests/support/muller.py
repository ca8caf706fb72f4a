"""The reference cases of Müller's book, and his closed equations for the rack-cut teeth that they speak of."""

import math
from pathlib import Path

import numpy as np
import pytest
import yaml

from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.tools.design import Rack
from zaceplenie.mapping.conformal_map import ConformalMap
from zaceplenie.stress.conformal.formulas import FilletSection
from zaceplenie.stress.tooth import Tooth

CASES = yaml.safe_load((Path(__file__).parents[1] / "reference" / "root-stress-mapping.yaml").read_text())["cases"]
ANGLE = math.radians(20)


def cases(kind):
    return pytest.mark.parametrize(
        "case", [case for case in CASES if case["kind"] == kind], ids=lambda case: case["id"]
    )


def assert_matches(case, **found):
    for name, expected in case["expected"].items():
        tolerance = case["tol"][name] if isinstance(case["tol"], dict) else case["tol"]
        np.testing.assert_allclose(found[name], expected, rtol=0, atol=tolerance, err_msg=name)


def book_map(inputs):
    return ConformalMap.from_coefficients(inputs["a"], inputs["b"], inputs.get("e", 0), inputs.get("c", 1))


def force(load_angle):
    return -complex(math.cos(load_angle), math.sin(load_angle))


def rack_tooth(z, x=0.0, rho=0.38, module=1.0):
    return Tooth(cut_gear(GearDesign(module, z, x, tool=Rack(tip_radius=rho))).ring)


def fillet_sections(z, x, rho, shares, crossing):
    """Sections at the book's points of the fillet, with depths below the height `crossing`."""
    normal = np.arccos((1 - np.asarray(shares)) * math.cos(ANGLE))
    land = math.pi / 4 - 1.25 * math.tan(ANGLE) - rho * (1 - math.sin(ANGLE)) / math.cos(ANGLE)
    centre = rho - 1.25 + x
    along, up = math.pi / 2 - land - rho * np.cos(normal), centre - rho * np.sin(normal)
    aside = -up / np.tan(normal)
    point = (1j * (z / 2 + up) - aside) * np.exp(-2j * (along + aside) / z)
    radius = rho + 2 * centre**2 / ((z * np.sin(normal) ** 2 - 2 * centre) * np.sin(normal))
    return FilletSection(point.real, crossing - point.imag, radius)
