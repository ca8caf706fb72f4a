"""From the spec of a motion to smooth families of poses with exact derivatives."""

import math
from collections.abc import Callable
from functools import partial
from itertools import combinations_with_replacement, pairwise

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import Remedy, fault, within
from zaceplenie.kinds.envelope.motion_spec import MotionSpec, Steps, Tabulated
from zaceplenie.meshing.family import Course, Family
from zaceplenie.meshing.law import Law, LawPiece
from zaceplenie.meshing.motion import Pose
from zaceplenie.meshing.standard_laws import LAWS
from zaceplenie.meshing.table_law import table_law
from zaceplenie.readers.table import read_table
from zaceplenie.spec.fields import DataFile, Formula

Jet = tuple[Floats | float, Floats | float, Floats | float]
"""A coordinate with its first and second derivative."""

_SLACK = 1e-9
"""Values of t that differ by less than this share of its range are the same."""
_SPAN_SLACK = 1e-6
"""The share of the range of t by which typed spans may miss it."""


def families(motion: MotionSpec) -> list[Family]:
    """The motion between one break of its laws and the next, in the order of rising t."""
    (start, end), (low, high) = sorted(motion.t), sorted(motion.s or (0.0, 0.0))
    sources: dict[str, Formula | Law] = {}
    for path, coordinate in motion.coordinates().items():
        sources[path] = coordinate if isinstance(coordinate, Formula) else _law(coordinate, path, start, end)
    laws = [source for source in sources.values() if isinstance(source, Law)]
    breaks = np.sort(np.concatenate([[start], *(law.breaks for law in laws)]))
    distinct = (np.diff(breaks, prepend=-np.inf) > _SLACK * (end - start)) & (breaks < end - _SLACK * (end - start))
    found = []
    for first, last in pairwise([*breaks[distinct].tolist(), end]):
        pieces = {
            path: source.piece_at((first + last) / 2) if isinstance(source, Law) else source
            for path, source in sources.items()
        }
        knots = tuple(knot for piece in pieces.values() if isinstance(piece, LawPiece) for knot in piece.knots)
        links = _link("tool", pieces), _link("part", pieces)
        found.append(Family(complex(first, low), complex(last, high), *links, knots))
    return found


def _law(coordinate: Steps | Tabulated, path: str, start: float, end: float) -> Law:
    if isinstance(coordinate, Steps):
        with within(path):
            steps = [LAWS[step.law].scaled(step.span, step.lift) for step in coordinate.steps]
            law = Law.chain(steps, start, coordinate.start)
        if abs(law.end - end) > _SPAN_SLACK * (end - start):
            message = f"the spans sum to {law.end - start:g}, but the range of t is {end - start:g} long"
            message += f"; make them equal, as with `t: [{start:g}, {law.end:g}]`"
            remedies = (Remedy.of("t", [start, law.end]),)
            raise fault("spans", message, f"{path}.steps", value=law.end - start, limit=end - start, remedies=remedies)
        return law
    with within(f"{path}.table"):
        table = coordinate.table
        read = read_table(table) if isinstance(table, DataFile) else None
        rows = read.rows[:, read.function_columns()] if read else np.array(table)
        if rows.ndim < 2 or rows.shape[1] < 2:
            raise fault("bad_table", "a table needs rows of two numbers, t and the value, such as [[0, 0], [1, 5]]")
        law = table_law(rows[:, 0], rows[:, 1], periodic=coordinate.periodic)
    if law.start > start + _SLACK * (end - start) or law.end < end - _SLACK * (end - start):
        message = f"the table does not cover the range of t; use `t: [{law.start:g}, {law.end:g}]`"
        raise fault("bad_table", message, f"{path}.table", remedies=(Remedy.of("t", [law.start, law.end]),))
    return law


def _link(name: str, pieces: dict[str, Formula | LawPiece]) -> Callable[[Course], Pose]:
    sources = [pieces[f"{name}.{axis}"] for axis in ("x", "y", "angle")]
    jets = [partial(_law_jet, each) if isinstance(each, LawPiece) else _formula_jet(each) for each in sources]

    def pose(course: Course) -> Pose:
        x, y, angle = (jet(course) for jet in jets)
        zeros = np.zeros(course.value.shape)
        travel = (zeros + (across + 1j * up) for across, up in zip(x, y, strict=True))
        return Pose(*travel, *(zeros + math.pi / 180 * each for each in angle))  # type: ignore[arg-type]

    return pose


def _law_jet(piece: LawPiece, course: Course) -> Jet:
    state, rate = piece.at(course.value.real), course.rate.real
    return state.value, state.velocity * rate, state.acceleration * rate**2 + state.velocity * course.bend.real


def _formula_jet(formula: Formula) -> Callable[[Course], Jet]:
    """The chain rule along a course. Most derivatives of most motions are constants, which are worked out once."""
    names = sorted(formula.variables)
    orders = [(), *((name,) for name in names), *combinations_with_replacement(names, 2)]
    terms = {order: formula.derivative(*order) if order else formula for order in orders}
    constants = {order: float(term()) for order, term in terms.items() if not term.variables}

    def jet(course: Course) -> Jet:
        def term(*order: str) -> Floats | float:
            return constants[order] if order in constants else terms[order](t=course.value.real, s=course.value.imag)

        rates, bends = {"t": course.rate.real, "s": course.rate.imag}, {"t": course.bend.real, "s": course.bend.imag}
        moving = [name for name in names if not isinstance(rates[name], float) or rates[name]]
        slopes = {name: term(name) for name in moving}
        first = sum(slopes[name] * rates[name] for name in moving)
        second = sum(slopes[name] * bends[name] for name in moving) + sum(
            (1 if one == other else 2) * rates[one] * rates[other] * term(one, other)
            for one, other in combinations_with_replacement(moving, 2)
        )
        return term(), first, second

    return jet
