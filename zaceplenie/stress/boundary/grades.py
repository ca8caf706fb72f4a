"""The ladder of ever finer models."""

from typing import NamedTuple


class Orders(NamedTuple):
    """The nodes on a panel of each part of the boundary."""

    fillet: int
    tooth: int
    neighbour: int
    remote: int
    """On the teeth beyond the first neighbour."""
    root_circle: int
    support: int


class Grade(NamedTuple):
    """One fineness of the model. The approximations tighten together, so the change between grades shows them all."""

    orders: Orders
    scale: float
    """The factor on the panels' sizes."""
    neighbours: int
    """Teeth kept on each side."""
    reach: float
    """Tooth depths. How near a corner at the tip a force may come before two others stand in for it."""
    accuracy: float
    """The relative error allowed in the integrals."""
    doubt: float
    """The relative error that may remain although the grade before gave the same stress."""


GRADES = (
    Grade(Orders(6, 5, 4, 4, 5, 5), 1.0, 1, 0.13, 2e-3, 1e-3),
    Grade(Orders(7, 6, 5, 4, 5, 6), 0.92, 2, 0.1, 2e-4, 4e-4),
    Grade(Orders(8, 7, 6, 5, 6, 7), 0.75, 3, 0.07, 1e-5, 1.5e-4),
    Grade(Orders(9, 8, 7, 5, 7, 8), 0.55, 5, 0.04, 1e-6, 5e-5),
    Grade(Orders(10, 9, 7, 5, 7, 8), 0.4, 7, 0.025, 1e-7, 3e-5),
    Grade(Orders(11, 10, 8, 6, 8, 9), 0.3, 9, 0.015, 1e-8, 2e-5),
)
