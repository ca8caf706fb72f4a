"""Derivatives of functions that are known only by their values: Chebyshev series, piece by piece.

The series match the functions to rounding, and end where a derivative jumps (after Pachón, Platte and Trefethen,
"Piecewise-smooth chebfuns").
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from itertools import pairwise

import numpy as np
from attrs import frozen
from numpy.polynomial.chebyshev import chebder, chebpts1, chebvander

from primitives.plane import Floats

Channels = Callable[[Floats], Floats]
"""Gives a row of values for each of some times."""

_TERMS, _TAIL = 32, 6
_NODES = chebpts1(_TERMS)
_TO_TERMS = np.linalg.inv(chebvander(_NODES, _TERMS - 1))
_PROBES = 4097
"""A series is also checked at this many times over the whole range, for features that fall between its nodes."""
_NARROWEST = 1e-7
"""As a share of the range. On a narrower piece, derivatives are lost in rounding."""
MOST_PIECES = 3000


class TooRoughError(Exception):
    """No series follows the functions beyond the time that this carries."""


@frozen(eq=False, slots=False)
class ChebyshevPiece:
    """One series for each channel, a column each, between two times."""

    start: float
    end: float
    terms: Floats

    @cached_property
    def _derivatives(self) -> list[Floats]:
        return [chebder(self.terms, order, 2 / (self.end - self.start)) for order in range(5)]

    def at(self, times: Floats | float, orders: int = 3) -> Floats:
        """The values and their first derivatives in turn, with the axes order, time and channel."""
        basis = chebvander((2 * times - self.start - self.end) / (self.end - self.start), len(self.terms) - 1)
        return np.array([basis[:, : len(terms)] @ terms for terms in self._derivatives[:orders]])


def chebyshev_pieces(
    function: Channels, start: float, end: float, share: float, least_sizes: Floats
) -> tuple[list[ChebyshevPiece], Floats]:
    """Pieces that follow a function over a range, and the error that each channel is kept within.

    That error is a `share` of the channel's size, or of its least size, with what rounding of the time adds.
    """
    probes = np.linspace(start, end, _PROBES)[1:-1]
    known = function(probes)
    slopes = np.quantile(np.abs(np.diff(known, axis=0)), 0.99, axis=0) / (probes[1] - probes[0])
    tolerance = share * (np.maximum(np.abs(known).max(axis=0), least_sizes) + slopes * max(abs(start), abs(end)))
    instant, narrowest = 4 * float(np.spacing(max(abs(start), abs(end)))), _NARROWEST * (end - start)

    def fitted(low: float, high: float) -> ChebyshevPiece | None:
        ends = np.array([low + instant, high - instant])
        values = function(np.append(low + (high - low) * (_NODES + 1) / 2, ends))
        terms = _TO_TERMS @ (values[:_TERMS] - values[0])
        terms[0] += values[0]
        if (np.abs(terms[-_TAIL:]) > tolerance / 4).any():
            return None
        # Terms that are only rounding would spoil the derivatives.
        needed = np.maximum.accumulate((np.abs(terms) > tolerance / 100)[::-1])[::-1]
        piece = ChebyshevPiece(low, high, (terms * needed)[: max(1, needed.sum(axis=0).max())])
        inside = slice(*np.searchsorted(probes, ends))
        errors = piece.at(np.append(ends, probes[inside]), 1)[0] - np.vstack([values[_TERMS:], known[inside]])
        return None if (np.abs(errors) > tolerance).any() else piece

    def reach(low: float, exact_until: float = -np.inf) -> float:
        """How far one series goes: to the instant if that is before `exact_until`, and else roughly."""
        if fitted(low, end):
            return end
        good, bad = low + narrowest, end
        if not fitted(low, good):
            raise TooRoughError(low)
        while bad - good > max(instant / 2, (good - low) / 256 if good >= exact_until else 0):
            middle = (good + bad) / 2
            good, bad = (middle, bad) if fitted(low, middle) else (good, middle)
        return good

    pieces: list[ChebyshevPiece] = []
    low, high = start, reach(start)
    while True:
        # A series that ends at a jump ends there from a later start too. One that has only run out of terms does not.
        middle, beyond = (low + high) / 2, high + (high - low) / 64
        further = reach(middle, beyond)
        at_jump = further == end or further < beyond
        for bounds in pairwise((low, middle, further) if at_jump else (low, middle)):
            if not (piece := fitted(*bounds)) or len(pieces) > MOST_PIECES:
                raise TooRoughError(low)
            pieces.append(piece)
        if at_jump and end - further < narrowest:
            return pieces, tolerance
        low, high = (further, reach(further)) if at_jump else (middle, further)


def joint(before: ChebyshevPiece, after: ChebyshevPiece, tolerance: Floats) -> float:
    """The time at which two pieces that follow each other agree best.

    A jump in a higher derivative shows in the values only a little later, so a piece ends somewhat past it.
    """
    room = min(before.end - before.start, after.end - after.start) / 50

    def gaps(time: float) -> Floats:
        scaled: Floats = (after.at(time, 5) - before.at(time, 5))[:, 0] / tolerance
        return scaled

    times = [before.end]
    for order in (1, 2, 3):
        time = before.end
        for _ in range(3):
            gap, rate = gaps(time)[order : order + 2]
            time = float(np.clip(time - gap @ rate / (rate @ rate or 1.0), before.end - room, before.end + room))
        if np.abs(gaps(time)[0]).max() <= np.abs(gaps(before.end)[0]).max() + 1:
            times.append(time)
    return min(times, key=lambda time: np.abs(gaps(time)[1]).max())
