"""From the steps of a cam's spec to one law over a turn."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import Finding, Remedy, SpecError, error, fault, note, warning, within
from zaceplenie.kinds.cam.spec import Dwell, LiftTableSpec, Rise
from zaceplenie.meshing.law import Law
from zaceplenie.meshing.standard_laws import LAWS
from zaceplenie.meshing.table_law import table_law
from zaceplenie.readers.lift_table import read_lift_table
from zaceplenie.readers.units import DEGREES, MILLIMETRES

Step = Rise | Dwell | LiftTableSpec

_WHOLE_TURN = 1e-6
"""Degrees by which the angles may miss 360."""
_LEVEL = 1e-9
"""Lifts that differ by less than this, or by this share of the greatest, differ only by rounding."""
_SMOOTH_JOIN = 0.1
"""A table whose end misses its neighbour's velocity by less than this share of its top speed is meant to meet it."""
_OVERSHOOT = 5e-3
"""The share of a table's lift by which its spline may stray without a warning."""
_MEASURING_ERROR = 0.02
"""A table that misses its start by less than this share of its lift was meant to close."""


class _Rows(NamedTuple):
    """A table in degrees and in the follower's unit, and how far the law may pass from it."""

    angles: Floats
    lifts: Floats
    tolerance: float

    @property
    def span(self) -> float:
        return float(self.angles[-1] - self.angles[0])

    @property
    def rise(self) -> float:
        return float(self.lifts[-1] - self.lifts[0])

    def lowered_by(self, miss: float) -> "_Rows":
        """The rows with so much less rise, taken evenly from all, at the cost of as much of the tolerance."""
        share = (self.angles - self.angles[0]) / self.span - 0.5
        return _Rows(self.angles, self.lifts - miss * share, max(self.tolerance - abs(miss) / 2, 0.0))


def cam_law(steps: Sequence[Step], swings: bool) -> tuple[Law, list[Finding]]:
    """The lift above the base circle in mm (a lever's in radians) against the cam's angle in radians, and findings."""
    findings: list[Finding] = []
    tables: dict[int, _Rows] = {}
    for index, step in enumerate(steps):
        if isinstance(step, LiftTableSpec):
            with within(f"[{index}]"):
                tables[index], notes = _rows(step, swings, alone=len(steps) == 1)
            findings += [each.under(f"[{index}]") for each in notes]
    rises = [tables[at].rise if at in tables else _lift(step) for at, step in enumerate(steps)]
    if closing := [at for at, table in tables.items() if 0 < abs(sum(rises)) <= 2 * table.tolerance * (1 + _LEVEL)]:
        tables[closing[-1]] = tables[closing[-1]].lowered_by(sum(rises))
        rises[closing[-1]] -= sum(rises)
    spans = [tables[at].span if at in tables else step.angle or 0.0 for at, step in enumerate(steps)]
    _check_closes(steps, spans, rises, swings, tables)
    laws = []
    for index, step in enumerate(steps):
        with within(f"[{index}]"):
            if isinstance(step, LiftTableSpec):
                angles, lifts, tolerance = tables[index]
                laws.append(table_law(angles, lifts, periodic=len(steps) == 1, tolerance=tolerance))
            else:
                laws.append(LAWS[step.law].scaled(step.angle, _lift(step)))
    for index, table in tables.items() if len(steps) > 1 else ():
        laws[index] = joined_table(laws, index, *table)
    law = Law.chain(laws, start=laws[0].start if len(steps) == 1 else 0.0)
    lowest = float(law.at([time for piece in law.pieces for time in (piece.start, *piece.knots)]).value.min())
    if lowest < -_LEVEL and len(steps) > 1:
        findings.append(note("derived", f"the base circle lies at the lowest lift, {-lowest:g} below the start"))
    for index, (angles, lifts, _) in tables.items():
        findings += [each.under(f"[{index}]") for each in overshoot(laws[index], angles, lifts)]
    unit = math.radians(1) if swings else 1.0
    return law.mapped(0.0, math.tau / (law.end - law.start), -lowest * unit, unit), findings


def _lift(step: Step) -> float:
    return step.lift or step.swing or 0.0 if isinstance(step, Rise) else 0.0


def _rows(step: LiftTableSpec, swings: bool, alone: bool) -> tuple[_Rows, list[Finding]]:
    if step.file is None:
        (angles, lifts), rounding, unit, by_crank = np.array(step.rows, dtype=float).T, 0.0, None, False
    else:
        with within("file"):
            angles, lifts, rounding, unit, by_crank = read_lift_table(step.file)
    units, usual = (DEGREES, "deg") if swings else (MILLIMETRES, "mm")
    if (scale := units.get(step.unit or unit or usual)) is None:
        moves = "swings through an angle" if swings else "slides through a length"
        message = f"the follower {moves}, but the table is in {step.unit or unit}; use `unit: {usual}`"
        raise fault("conflict", message, "unit", remedies=(Remedy.of("unit", usual),))
    lifts, rounding, notes = lifts * scale, rounding * scale, []
    if step.file and not (step.unit or unit):
        greatest = f"{np.ptp(lifts):.5g}{'°' if swings else ' mm'}"
        message = f"the file names no unit; read in {usual}, the follower moves by {greatest}. If not, give `unit`"
        notes.append(note("doubtful_unit", message, "file", value=float(np.ptp(lifts))))
    if (span := float(angles[-1] - angles[0])) <= 0:
        raise fault("bad_table", "the angles of a table must rise from row to row", "rows")
    if step.angle:
        angles = angles * (step.angle / span)
    elif by_crank:
        message = (
            f"the crank angles are taken as the cam's; if it turns at half the speed, give `angle: {span / 2:.10g}`"
        )
        notes.append(note("doubtful_unit", message, "file", value=span))
    gap = 360 - (angles[-1] - angles[0])
    if alone and _WHOLE_TURN < gap <= 1.5 * np.diff(angles).max():
        angles, lifts = np.append(angles, angles[0] + 360), np.append(lifts, lifts[0])
    # Lifts that are rounded up and down in turn give a cubic spline this much acceleration.
    noise = 12 * rounding / math.radians(max(float(np.median(np.diff(angles))), 1e-9)) ** 2
    if step.tolerance == 0 and noise > np.ptp(lifts) > 0:
        message = (
            f"the rounding of these lifts can put {noise:.3g} per rad² of noise into the acceleration, and so into the "
            f"cam's curvature; `tolerance: {2 * rounding:.2g}` smooths it"
        )
        remedies = (Remedy.of("tolerance", float(f"{2 * rounding:.2g}")),)
        notes.append(note("rough_table", message, "file", value=noise, limit=float(np.ptp(lifts)), remedies=remedies))
    return _Rows(angles, lifts, step.tolerance), notes


def joined_table(laws: list[Law], index: int, angles: Floats, lifts: Floats, tolerance: float) -> Law:
    """A table's law, with the velocity of its neighbours at each end that comes close to it."""
    before, own, after = laws[index - 1], laws[index], laws[(index + 1) % len(laws)]
    speeds, slopes = own.at(angles).velocity, []
    for speed, neighbour, time in (speeds[0], before, before.end), (speeds[-1], after, after.start):
        wanted = float(neighbour.at(time).velocity)
        slopes.append(wanted if abs(speed - wanted) <= _SMOOTH_JOIN * np.abs(speeds).max() else None)
    return table_law(angles, lifts, slopes=(slopes[0], slopes[1]), tolerance=tolerance)


def overshoot(law: Law, angles: Floats, lifts: Floats, unit: str = "°") -> Iterator[Finding]:
    """A warning if the spline swings out between two rows of equal lift, or below the lowest row."""
    between = np.linspace(angles[:-1], angles[1:], 17)
    values = law.at(between).value
    at_rest = np.diff(lifts) == 0
    # Two equal rows alone may just as well straddle the peak.
    at_rest &= np.append(False, at_rest[:-1]) | np.append(at_rest[1:], False)
    strays = np.where(at_rest, np.abs(values - lifts[:-1]), lifts.min() - values)
    if strays.max() > _OVERSHOOT * np.ptp(lifts) > 0:
        where = between.flat[strays.argmax()]
        message = (
            f"between the rows the spline overshoots by {strays.max():.3g} at {where:.4g}{unit}; "
            "add rows there, or give a dwell as a step of its own"
        )
        yield warning("table_overshoot", message, value=float(strays.max()), limit=_OVERSHOOT * float(np.ptp(lifts)))


def _of_other_angles(steps: Sequence[Step], tables: dict[int, _Rows], excess: float) -> Finding | None:
    """The error for a table whose own angles keep the motion from filling one turn, with the `angle` that mends it."""
    for index, table in tables.items():
        span, alone, step = table.span, len(steps) == 1, float(np.diff(table.angles).max())
        fitting = span - excess
        if abs(excess - span / 2) <= _WHOLE_TURN or (alone and 0 <= 720 - span <= 1.5 * step < span / 2):
            cause, fitting = "they are crank angles, and the cam turns at half that speed, so", span / 2
        elif alone and abs(span - math.tau) < 1e-2:
            cause = "they are in radians, so"
        elif excess > 0 and len(tables) == len(steps) and fitting > 0:
            cause = "some rows may belong to the next turn; if none do,"
        else:
            continue
        message = (
            f"the table's angles run over {span:.10g}°, and the turn comes to {360 + excess:.10g}°: {cause} "
            f"give it `angle: {fitting:.10g}`"
        )
        remedies = (Remedy.of(f"[{index}].angle", fitting),)
        return error("angles_do_not_close", message, f"[{index}]", value=360 + excess, limit=360.0, remedies=remedies)
    return None


def _check_closes(
    steps: Sequence[Step], angles: list[float], rises: list[float], swings: bool, tables: dict[int, _Rows]
) -> None:
    faults = []
    excess = sum(angles) - 360
    if abs(excess) > _WHOLE_TURN and (scaled := _of_other_angles(steps, tables, excess)):
        faults.append(scaled)
    elif abs(excess) > _WHOLE_TURN:
        able = [
            at for at, step in enumerate(steps) if not isinstance(step, LiftTableSpec) and angles[at] - excess >= 0.01
        ]
        advice = f"add a dwell of {-excess:.10g}°" if excess < 0 else f"take {excess:.10g}° off them"
        advice = f"make this one {angles[able[-1]] - excess:.10g}" if able else advice
        message = f"the angles sum to {sum(angles):.10g}°, not 360°; {advice}"
        path = f"[{able[-1]}].angle" if able else ""
        remedies = (Remedy.of(path, angles[able[-1]] - excess),) if able else ()
        faults.append(error("angles_do_not_close", message, path, value=sum(angles), limit=360.0, remedies=remedies))
    if abs(rest := sum(rises)) > _LEVEL * max(map(abs, rises)):
        word, unit = ("swing", "°") if swings else ("lift", " mm")
        last = max(at for at, rise in enumerate(rises) if rise)
        named = isinstance(steps[last], Rise) and abs(rises[last] - rest) > _LEVEL
        advice = f"make this one {rises[last] - rest:.10g}" if named else f"add a {word} of {-rest:.10g}"
        if len(steps) == 1 and isinstance(steps[0], LiftTableSpec):
            advice = "end the table on the lift with which it begins"
        remedies = (Remedy.of(f"[{last}].{word}", rises[last] - rest),) if named else ()
        measured = [at for at, table in tables.items() if abs(rest) < _MEASURING_ERROR * np.ptp(table.lifts)]
        if measured and not named:
            last, enough = measured[-1], float(f"{abs(rest):.2g}")
            advice = f"if that is an error of measuring, give the table `tolerance: {enough:g}`"
            remedies = (Remedy.of(f"[{last}].tolerance", enough),)
        message = f"the {word}s sum to {rest:.10g}{unit}, not zero, so the follower does not come back; {advice}"
        path = f"[{last}].{word}" if named else f"[{last}]"
        faults.append(error("lifts_do_not_close", message, path, value=rest, limit=0.0, remedies=remedies))
    if faults:
        raise SpecError(*faults)
