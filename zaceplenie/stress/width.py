"""How much of a tooth's width carries the load of a narrower mate."""


def carrying_width(face_width: float, mate_width: float | None, module: float) -> float:
    """The width over which root stress is taken: the mate's and one module a side, at the most (ISO 6336-3).

    All are in mm. The narrower face is taken to lie in the middle of the wider.

    >>> carrying_width(80, mate_width=20, module=2.5), carrying_width(20, mate_width=80, module=2.5)
    (25.0, 20)
    """
    return face_width if mate_width is None else min(face_width, mate_width + 2 * module)
