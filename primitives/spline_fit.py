"""Least-squares cubic splines that gain knots until they meet a tolerance."""

import numpy as np
from scipy import sparse
from scipy.interpolate import BSpline
from scipy.sparse.linalg import spsolve

from primitives.plane import Floats, Indices, Points, cross, dot

Tangents = tuple[complex | None, complex | None]

_FEW = 100
_EXACT = 1e-7
"""A tolerance below this share of the length leaves nothing to smooth."""


def fit(points: Points, closed: bool, tolerance: float, tangents: Tangents) -> tuple[Floats, Points, int]:
    """Knots, control points and degree. A closed list of `points` ends with its first."""
    places = _places(points, tolerance)
    last = points.size - 1
    clamped = [tangent is not None for tangent in tangents]
    degree = 3 if closed else min(3, last + sum(clamped))
    # Knots lie on points. A free end leaves out the next one, so that all the rest make the interpolating spline.
    allowed = np.arange(1, last) if closed else np.arange(2 - clamped[0], last - 1 + clamped[1])
    # Few points that are all but exact would need every knot in the end.
    exact = tolerance == 0 or (last < _FEW and tolerance < _EXACT * places[-1])
    chosen = allowed if exact else allowed[:0]
    if closed and not exact:
        chosen = np.unique(np.linspace(0, last, 5).round().astype(int))[1:-1]
    while True:
        knots = _knots(places[np.r_[0, chosen, last]], degree, closed)
        controls = _solve(points, places, knots, degree, closed, tangents)
        if chosen.size == allowed.size:
            return knots, controls, degree
        error = _errors(_offsets(BSpline(knots, controls, degree), points, places), np.r_[0, chosen, last])
        if error.max() <= tolerance:
            return knots, controls, degree
        chosen = _refined(chosen, allowed, error, tolerance)


def _places(points: Points, tolerance: float) -> Floats:
    """Parameters close to arc length: chords, lengthened by the bend of the curve over them."""
    chords = np.diff(points)
    lengths = np.abs(chords)
    if lengths.size > 1:
        spans = lengths[1:] + lengths[:-1]
        curvature = np.pad(2 * np.abs(np.angle(chords[1:] / chords[:-1])) / spans, 1, mode="edge")
        turn = np.minimum(np.minimum(curvature[1:], curvature[:-1]) * lengths, 1.5)
        lengths = lengths * np.where(turn * lengths > 16 * tolerance, 1 + turn**2 / 24, 1.0)
    return np.concatenate([[0.0], np.cumsum(lengths)])


def _knots(breaks: Floats, degree: int, closed: bool) -> Floats:
    if not closed:
        return np.pad(breaks, degree, mode="edge")
    return np.concatenate([breaks[-4:-1] - breaks[-1], breaks, breaks[1:4] + breaks[-1]])


def _solve(points: Points, places: Floats, knots: Floats, degree: int, closed: bool, tangents: Tangents) -> Points:
    count = knots.size - degree - 1
    known = np.zeros(count, complex)
    if closed:
        rows, columns = np.arange(count), np.arange(count) % (count - degree)
    else:
        known[-1] = points[-1] - points[0]
        if tangents[0] is not None:
            known[1] = tangents[0] * knots[degree + 1] / degree
        if tangents[1] is not None:
            known[-2] = known[-1] - tangents[1] * (knots[-1] - knots[-degree - 2]) / degree
        rows = np.arange(1 + (tangents[0] is not None), count - 1 - (tangents[1] is not None))
        columns = np.arange(rows.size)
    if rows.size and points.size <= _FEW:
        values, sharing = BSpline(knots, np.eye(count), degree)(places), np.eye(columns.max() + 1)[columns]
        known[rows] = sharing @ np.linalg.lstsq(values[:, rows] @ sharing, points - points[0] - values @ known)[0]
    elif rows.size:
        basis = sparse.csc_array(BSpline.design_matrix(places, knots, degree))
        spread = sparse.csc_array((np.ones(rows.size), (rows, columns)), shape=(count, columns.max() + 1))
        free = basis @ spread
        normal = sparse.csc_array(free.T @ free, dtype=complex)
        # The second pass wins back the digits that the normal equations lose.
        for _ in range(2):
            known = known + spread @ np.atleast_1d(spsolve(normal, free.T @ (points - points[0] - basis @ known)))
    return known + complex(points[0])


def _offsets(spline: BSpline[np.complex128], points: Points, places: Floats) -> Floats:
    """How far each point lies to the left of the spline, near its place."""
    feet = places
    for _ in range(2):
        velocity = spline(feet, 1)
        feet = np.clip(feet + dot(velocity, points - spline(feet)) / (np.abs(velocity) ** 2 + 1e-9), 0, places[-1])
    away = points - spline(feet)
    return np.copysign(np.abs(away), cross(velocity, away))


def _errors(offsets: Floats, bounds: Indices) -> Floats:
    """Each point's distance, or more where a stretch of points lies to one side.

    Scatter adds up only as the root of the count. What adds up faster is shape, which smoothing must not take away.
    """
    starts = np.unique(np.interp(np.arange(4 * bounds.size - 4) / 4, np.arange(bounds.size), bounds).astype(int))
    counts = np.diff(starts, append=offsets.size)
    bias = np.abs(np.add.reduceat(offsets, starts)) / np.sqrt(counts)
    return np.maximum(np.abs(offsets), np.repeat(bias, counts))


def _refined(chosen: Indices, allowed: Indices, error: Floats, tolerance: float) -> Indices:
    """One more knot for each span that is among the worst: in its middle, or else as near as there is room."""
    bounds = np.r_[0, chosen, error.size - 1]
    worst = np.maximum.reduceat(error, bounds[:-1])
    loose = np.flatnonzero(worst > max(tolerance, worst.max() / 4))
    middles = (bounds[loose] + bounds[loose + 1]) / 2
    spare = np.setdiff1d(allowed, chosen)
    nearest = np.interp(middles, spare, np.arange(spare.size)).round().astype(int)
    return np.union1d(chosen, spare[nearest])
