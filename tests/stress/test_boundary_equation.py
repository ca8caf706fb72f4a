"""The integral equation alone, on circles, against closed forms."""

import numpy as np
import pytest

from zaceplenie.stress.boundary.equation import Equation
from zaceplenie.stress.boundary.panels import Panels

KOLOSOV = 1.8


def hole(count, order, symmetric=False, held_at=1e5):
    """The equation for a unit hole in a wide plate, with `count` panels on each half of the hole."""
    edges, orders = np.linspace(0, np.pi, count + 1), np.full(count, order)
    free = Panels.along(lambda angle: 1j * np.exp(1j * angle), edges, orders)
    held = Panels.along(lambda angle: 1j * held_at * np.exp(-1j * angle), edges, orders, held=True)
    half = Panels.joined([free, held])
    return Equation(Panels.joined([half.mirrored(), half]), KOLOSOV, False, symmetric, 1e-10)


def pulled(equation, direction):
    """What frees the hole of a unit tension along `direction`, and the potential that answers it."""
    panels = equation.panels
    points = panels.nodes[0]
    given = np.where(panels.held[panels.owner], 0, -(points - direction**2 * points.conj()) / 2)
    return given, equation.solve(given[:, None])[:, 0]


def kirsch_error(equation, direction=1):
    """The greatest stress round the hole, and the greatest difference from Kirsch's."""
    panels = equation.panels
    panel = np.repeat(np.flatnonzero(~panels.held), 9)
    local = np.resize(np.linspace(-1, 1, 9), panel.size)
    points, rates = panels.at(panel, local)
    stress = 1 + 4 * (panels.reader(panel, local, slope=True) @ pulled(equation, direction)[1] / rates).real
    return stress.max(), np.abs(stress - 1 + 2 * np.cos(2 * np.angle(points / direction))).max()


def test_a_circular_hole_triples_the_stress():
    assert kirsch_error(hole(4, 8))[0] == pytest.approx(3.000, abs=1e-5)


@pytest.mark.parametrize("symmetric", [False, True])
def test_a_slanting_pull_gives_kirsch_stress_all_round(symmetric):
    assert kirsch_error(hole(4, 8, symmetric), np.exp(0.4j))[1] < 1e-5


@pytest.mark.parametrize("order", [4, 5, 6])
def test_halving_the_panels_cuts_the_error_by_two_to_their_degree(order):
    coarse, fine = (kirsch_error(hole(count, order))[1] for count in (8, 16))
    assert np.log2(coarse / fine) > order - 1.25


def test_the_stress_inside_is_kirsch_field():
    equation = hole(4, 8)
    points = np.array([1.002, 1.1, 2, 5]) * np.exp(1j * np.array([1.3, 0.2, 2.5, -1]))
    total, shear = equation.stress_inside(points, *pulled(equation, 1))
    assert total == pytest.approx(-2 * (points**-2).real, abs=1e-4)
    assert shear == pytest.approx(points.conj() / points**3 + 0.5 / points**2 - 1.5 / points**4, abs=1e-4)
