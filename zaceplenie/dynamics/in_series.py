"""Where the teeth stand when a spring without mass lies between the mass and all pairs.

The teeth approach by as much as the mass, less the spring's `compliance` times the pairs' elastic forces. While the
same pairs touch, that is linear. Like the steps that call them, these functions run on plain floats.
"""

from zaceplenie.dynamics.cells import Cell, Spring


def teeth(compliance: float, springs: list[Spring], at: float, approach: float, slope: float) -> tuple[float, float]:
    """The approach of the teeth and its slope, from those of the mass, while these pairs touch."""
    total = total_slope = preload = preload_slope = 0.0
    for _, side, (g0, g1, g2, g3), (k0, k1, k2, k3), _ in springs:
        gap, stiffness = g0 + at * (g1 + at * (g2 + at * g3)), k0 + at * (k1 + at * (k2 + at * k3))
        stiffness_slope = k1 + at * (2.0 * k2 + 3.0 * at * k3)
        total += stiffness
        total_slope += stiffness_slope
        preload += side * stiffness * gap
        preload_slope += side * (stiffness_slope * gap + stiffness * (g1 + at * (2.0 * g2 + 3.0 * at * g3)))
    softening = 1.0 + compliance * total
    approach = (approach + compliance * preload) / softening
    return approach, (slope + compliance * (preload_slope - total_slope * approach)) / softening


def bend(compliance: float, springs: list[Spring], at: float, approach: float, slope: float, of_mass: float) -> float:
    """The bend of the teeth's approach, from that approach, its slope, and the bend of the mass's."""
    total = rest = 0.0
    for _, side, (g0, g1, g2, g3), (k0, k1, k2, k3), _ in springs:
        stiffness = k0 + at * (k1 + at * (k2 + at * k3))
        total += stiffness
        rest += (
            (2.0 * k2 + 6.0 * at * k3) * (approach - side * (g0 + at * (g1 + at * (g2 + at * g3))))
            + 2.0 * (k1 + at * (2.0 * k2 + 3.0 * at * k3)) * (slope - side * (g1 + at * (2.0 * g2 + 3.0 * at * g3)))
            - stiffness * side * (2.0 * g2 + 6.0 * at * g3)
        )
    return (of_mass - compliance * rest) / (1.0 + compliance * total)


def touching(compliance: float, cell: Cell, approach: float) -> list[Spring]:
    """The pairs that touch at the start of a cell, at an approach of the mass."""
    springs = [spring for spring in cell.springs if spring.side * approach > spring.gap[0]]
    # The spring in series only ever draws the teeth back, so pairs drop out until the rest agree.
    while True:
        reached = teeth(compliance, springs, 0.0, approach, 0.0)[0]
        left = [spring for spring in springs if spring.side * reached > spring.gap[0]]
        if len(left) == len(springs):
            return left
        springs = left
