"""From the steps of a cam's spec to one law over a turn."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import Finding, Remedy, SpecError, error, fault, note, warning, within
from zaceplenie.kinds.cam.spec import Dwell, LiftTableSpec, Rise
from zaceplenie.meshing.law import Law
from zaceplenie.meshing.standard_laws import LAWS
from zaceplenie.meshing.table_law import table_law
from zaceplenie.readers.lift_table import read_lift_table
from zaceplenie.readers.units import MILLIMETRES

Step = Rise | Dwell | LiftTableSpec

_DEGREES = {"deg": 1.0, "rad": math.degrees(1)}
_WHOLE_TURN = 1e-6
"""Degrees by which the angles may miss 360."""
_LEVEL = 1e-9
"""Lifts that differ by less than this, or by this share of the greatest, differ only by rounding."""
_SMOOTH_JOIN = 0.1
"""A table whose end misses its neighbour's velocity by less than this share of its top speed is meant to meet it."""
_OVERSHOOT = 5e-3
"""The share of a table's lift by which its spline may stray without a warning."""


def cam_law(steps: Sequence[Step], swings: bool) -> tuple[Law, list[Finding]]:
    """The lift above the base circle in mm (a lever's in radians) against the cam's angle in radians, and findings."""
    findings: list[Finding] = []
    tables: dict[int, tuple[Floats, Floats]] = {}
    laws = []
    for index, step in enumerate(steps):
        with within(f"[{index}]"):
            if isinstance(step, LiftTableSpec):
                tables[index], notes = _rows(step, swings, alone=len(steps) == 1)
                findings += [each.under(f"[{index}]") for each in notes]
                laws.append(table_law(*tables[index], periodic=len(steps) == 1, tolerance=step.tolerance))
            else:
                laws.append(LAWS[step.law].scaled(step.angle, _lift(step)))
    rises = [
        float(tables[at][1][-1] - tables[at][1][0]) if at in tables else _lift(step) for at, step in enumerate(steps)
    ]
    _check_closes(steps, [law.end - law.start for law in laws], rises, swings)
    for index, step in enumerate(steps):
        if isinstance(step, LiftTableSpec) and len(steps) > 1:
            laws[index] = _joined(laws, index, *tables[index], step.tolerance)
    law = Law.chain(laws, start=laws[0].start if len(steps) == 1 else 0.0)
    lowest = float(law.at([time for piece in law.pieces for time in (piece.start, *piece.knots)]).value.min())
    if lowest < -_LEVEL and len(steps) > 1:
        findings.append(note("derived", f"the base circle lies at the lowest lift, {-lowest:g} below the start"))
    for index, (angles, lifts) in tables.items():
        findings += [each.under(f"[{index}]") for each in _overshoot(laws[index], angles, lifts)]
    unit = math.radians(1) if swings else 1.0
    return law.mapped(0.0, math.tau / (law.end - law.start), -lowest * unit, unit), findings


def _lift(step: Step) -> float:
    return step.lift or step.swing or 0.0 if isinstance(step, Rise) else 0.0


def _rows(step: LiftTableSpec, swings: bool, alone: bool) -> tuple[tuple[Floats, Floats], list[Finding]]:
    if step.file is None:
        (angles, lifts), rounding, unit = np.array(step.rows, dtype=float).T, 0.0, None
    else:
        with within("file"):
            angles, lifts, rounding, unit, _ = read_lift_table(step.file)
    units, usual = (_DEGREES, "deg") if swings else (MILLIMETRES, "mm")
    if (scale := units.get(step.unit or unit or usual)) is None:
        moves = "swings through an angle" if swings else "slides through a length"
        message = f"the follower {moves}, but the table is in {step.unit or unit}; use `unit: {usual}`"
        raise fault("conflict", message, "unit", remedies=(Remedy.of("unit", usual),))
    lifts, rounding, notes = lifts * scale, rounding * scale, []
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
    return (angles, lifts), notes


def _joined(laws: list[Law], index: int, angles: Floats, lifts: Floats, tolerance: float) -> Law:
    """A table's law, with the velocity of its neighbours at each end that comes close to it."""
    before, own, after = laws[index - 1], laws[index], laws[(index + 1) % len(laws)]
    speeds, slopes = own.at(angles).velocity, []
    for speed, neighbour, time in (speeds[0], before, before.end), (speeds[-1], after, after.start):
        wanted = float(neighbour.at(time).velocity)
        slopes.append(wanted if abs(speed - wanted) <= _SMOOTH_JOIN * np.abs(speeds).max() else None)
    return table_law(angles, lifts, slopes=(slopes[0], slopes[1]), tolerance=tolerance)


def _overshoot(law: Law, angles: Floats, lifts: Floats) -> Iterator[Finding]:
    """A warning if the spline swings out between two rows of equal lift, or below the lowest row."""
    between = np.linspace(angles[:-1], angles[1:], 17)
    values = law.at(between).value
    at_rest = np.diff(lifts) == 0
    # Two equal rows alone may just as well straddle the peak.
    at_rest &= np.append(False, at_rest[:-1]) | np.append(at_rest[1:], False)
    strays = np.where(at_rest, np.abs(values - lifts[:-1]), lifts.min() - values)
    if strays.max() > _OVERSHOOT * np.ptp(lifts) > 0:
        message = (
            f"between the rows the spline overshoots by {strays.max():.3g} at {between.flat[strays.argmax()]:.4g}°; "
            "add rows there, or give a dwell as a step of its own"
        )
        yield warning("table_overshoot", message, value=float(strays.max()), limit=_OVERSHOOT * float(np.ptp(lifts)))


def _check_closes(steps: Sequence[Step], angles: list[float], rises: list[float], swings: bool) -> None:
    faults = []
    if abs(excess := sum(angles) - 360) > _WHOLE_TURN:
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
        message = f"the {word}s sum to {rest:.10g}{unit}, not zero, so the follower does not come back; {advice}"
        path = f"[{last}].{word}" if named else f"[{last}]"
        remedies = (Remedy.of(path, rises[last] - rest),) if named else ()
        faults.append(error("lifts_do_not_close", message, path, value=rest, limit=0.0, remedies=remedies))
    if faults:
        raise SpecError(*faults)
