"""Confirm the shortlist by the full analysis, best first, until no other candidate can be better."""

import math
from collections import defaultdict

import numpy as np

from primitives.plane import Floats
from zaceplenie.kinds.sizing.calibration import LEAST_KNOWN, Calibrated, coordinates, slacks
from zaceplenie.kinds.sizing.candidates import Places
from zaceplenie.kinds.sizing.confirmation import Confirmation, Gauge
from zaceplenie.kinds.sizing.goals import Goals
from zaceplenie.kinds.sizing.readings import GaugeReading
from zaceplenie.kinds.sizing.refusals import Refusals, Rejection, no_solution
from zaceplenie.kinds.sizing.shortlist import Shortlist, rounded
from zaceplenie.results.analysis import Progress

MOST_ANALYSES, _MOST_UNFORESEEN = 2000, 400
"""The search gives up after so many analyses, or after so many misses that no gauge accounts for."""
_FIRST_MISSES = 8
"""With fewer, analysing the candidates in order costs less than calibrating."""
_HOPELESS = 3.0
"""A candidate that misses a limit by so many margins is not estimated again."""
_ALIKE = 1e-4
"""An objective that is only estimated must promise this share of a gain."""
_CHUNK, _LEAST_ROUND = 4096, 6


class Search:
    """A design is the best candidate of its module and teeth. Rows are those of the shortlist."""

    def __init__(self, goals: Goals, shortlist: Shortlist, progress: Progress) -> None:
        self.goals, self.shortlist, self.progress = goals, shortlist, progress
        self.rows, self.count = shortlist.candidates, goals.draft.sizing.count
        self.families, self.points = self.rows.families, coordinates(self.rows)
        self.open = np.ones(len(self.rows), bool)
        """Neither analysed nor hopeless."""
        self.confirmed: dict[int, Confirmation] = {}
        self.cut_short = False
        self._sampled = False

    def run(self) -> None:
        """Search, and raise `no_solution` if there is no design."""
        self._settle()
        if not self.best:
            refusals = self._refusals()
            # The nearest misses have been analysed for the message, and one may have proved a design.
            self._settle()
            if not self.best:
                raise no_solution(refusals, len(self.rows), self.shortlist.size, self.cut_short)
        self.progress("Designs", self.count, self.count)

    @property
    def best(self) -> list[int]:
        """The rows of the designs that have been found."""
        return list(self._best_of_families().values())[: self.count]

    def _settle(self) -> None:
        """Go on until no candidate promises more, and the whole result of each of the best designs has no warning."""
        while True:
            while not self.cut_short and self._round():
                pass
            best = [self.confirmed[row] for row in self.best]
            for done, design in enumerate(best):
                if design.figures is None:
                    self.progress("Designs", done, self.count)
                    design.finish()
            if not any(design.reasons for design in best):
                return

    def _best_of_families(self) -> dict[int, int]:
        found: dict[int, int] = {}
        designs = (row for row, each in self.confirmed.items() if not each.reasons)
        for row in sorted(designs, key=lambda row: (self._standing(row), row)):
            found.setdefault(int(self.families[row]), row)
        return found

    def _standing(self, row: int) -> float:
        """Less is better. Where the closed forms know the objective, the shortlist is in its order."""
        return row if self.shortlist.objective is not None else float(rounded(self.confirmed[row].objective or 0.0))

    def _to_beat(self) -> Floats:
        """For each family, the standing below which a candidate would enter the best designs."""
        best = {family: self._standing(row) for family, row in self._best_of_families().items()}
        last = list(best.values())[self.count - 1] if len(best) >= self.count else math.inf
        standings = np.full(self.families.max() + 1, float(last))
        standings[list(best)] = np.minimum(list(best.values()), last)
        return standings

    def _round(self) -> bool:
        """Analyse some of the candidates that may still enter the best designs; False if there are none."""
        in_order = self.shortlist.objective is not None
        if not self._sampled and (not in_order or len(self._misses()) >= _FIRST_MISSES):
            self._sampled = True
            spread = np.random.default_rng(0).permutation(np.flatnonzero(self.open))
            for row in spread[: LEAST_KNOWN + _FIRST_MISSES].tolist():
                self._confirm(row)
        size = max(_LEAST_ROUND, len(self.confirmed) // 8) if self._sampled else 1
        rows = self._promising(size)
        # One of a family at a time teaches the estimates the most.
        firsts = np.sort(np.unique(self.families[rows], return_index=True)[1])
        for row in rows[firsts[:size]].tolist():
            if not in_order or row < self._to_beat()[self.families[row]]:
                self._confirm(row)
        self._count_misses()
        return len(rows) > 0

    def _promising(self, families: int) -> Places:
        """The candidates that may be designs and better than those found, the best first; at least of some families."""
        rows, to_beat, gauges = np.flatnonzero(self.open), self._to_beat(), list(self._gauges().values())
        if self.shortlist.objective is None:
            rows = self._by_estimate(rows, to_beat)
        else:
            rows = rows[rows < to_beat[self.families[rows]]]
        found = rows[:0]
        for start in range(0, len(rows), _CHUNK):
            chunk = rows[start : start + _CHUNK]
            for gauge in gauges:
                slack, margin = gauge.at(chunk)
                self.open[chunk[slack < -_HOPELESS * margin]] = False
                chunk = chunk[slack >= -margin]
            found = np.concatenate([found, chunk])
            if len(np.unique(self.families[found])) >= families:
                break
        return found

    def _by_estimate(self, rows: Places, to_beat: Floats) -> Places:
        known = {row: each.objective for row, each in self.confirmed.items() if each.objective is not None}
        if len(known) < LEAST_KNOWN or not len(rows):
            return rows
        positive = min(known.values()) > 0
        objective = Calibrated(self.points, {row: math.log(each) if positive else each for row, each in known.items()})
        value, margin = _in_chunks(objective, rows)
        least, hopeless = (np.exp(each) if positive else each for each in (value - margin, value - _HOPELESS * margin))
        self.open[rows[hopeless > to_beat.max()]] = False
        better = least + _ALIKE * np.abs(least) < to_beat[self.families[rows]]
        return rows[better][np.argsort(least[better], kind="stable")]

    def _readings(self) -> dict[Gauge, dict[int, GaugeReading]]:
        readings: dict[Gauge, dict[int, GaugeReading]] = defaultdict(dict)
        for row, each in self.confirmed.items():
            for gauge, reading in each.readings.items():
                readings[gauge][row] = reading
        return readings

    def _gauges(self) -> dict[Gauge, Calibrated]:
        """The estimated slack of each limit that has been broken, the most often broken first."""
        readings = self._readings() if self._sampled else {}
        broken = {gauge: sum(not each.met for each in rows.values()) for gauge, rows in readings.items()}
        return {
            gauge: Calibrated(self.points, slacks(readings[gauge]))
            for gauge in sorted(broken, key=lambda gauge: -broken[gauge])
            if broken[gauge] and len(readings[gauge]) >= LEAST_KNOWN
        }

    def _confirm(self, row: int) -> None:
        self.open[row], self.confirmed[row] = False, Confirmation(self.goals, self.rows, row)
        done = len(self.confirmed)
        self.progress("Full analyses", done, max(done, min(len(self.rows), MOST_ANALYSES)))

    def _misses(self) -> list[Confirmation]:
        return [each for each in self.confirmed.values() if each.reasons]

    def _count_misses(self) -> None:
        unforeseen = sum(all(each.met for each in miss.readings.values()) for miss in self._misses())
        self.cut_short = len(self.confirmed) >= MOST_ANALYSES or unforeseen >= _MOST_UNFORESEEN

    def _refusals(self) -> Refusals:
        refusals: Refusals = defaultdict(Rejection)
        analysed = set(self.confirmed)
        others = np.setdiff1d(np.arange(len(self.rows)), list(analysed))
        estimates = {gauge: _in_chunks(each, others)[0] for gauge, each in self._gauges().items() if len(others)}
        for (reason, _), slack in estimates.items():
            refusals[reason].add(int((slack < 0).sum()))
            missed = np.flatnonzero(slack < 0)
            if len(missed) and (nearest := int(others[missed[slack[missed].argmax()]])) not in self.confirmed:
                self._confirm(nearest)
        for row, miss in self.confirmed.items():
            for reason, message in miss.reasons.items():
                refusals[reason].add(row in analysed)
                refusals[reason].example = refusals[reason].example or message
            for (reason, _), reading in miss.readings.items():
                if not reading.met:
                    refusals[reason].add(0, reading.value, reading.limit)
        return refusals


def _in_chunks(figure: Calibrated, rows: Places) -> tuple[Floats, Floats]:
    value, margin = np.hstack([figure.at(rows[start : start + _CHUNK]) for start in range(0, len(rows), _CHUNK)])
    return value, margin
