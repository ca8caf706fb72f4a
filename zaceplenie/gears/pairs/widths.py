"""How much of a gear's face carries the load of its mesh."""


def carrying_width(own: float, mate: float, normal_module: float) -> float:
    """The face width over which a gear's root is bent, in millimetres, with both faces centred on each other.

    By the rule of ISO 6336-3, a tooth that stands out beyond its mate's helps by at most one module on each side.

    >>> carrying_width(80, 20, 2.5), carrying_width(22, 20, 2.5), carrying_width(20, 80, 2.5)
    (25.0, 22, 20)
    """
    return min(own, mate + 2 * normal_module)
