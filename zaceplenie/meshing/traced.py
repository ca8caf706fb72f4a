"""An envelope that is followed numerically, from contacts known along it."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives import Trace
from primitives.plane import Floats
from primitives.roots import rising_root
from zaceplenie.meshing.envelope import Envelope, ToolPoints

OVERHANG = 1e-10
"""Contacts may lie this far beyond a tool segment's ends, so that one that stays on an end is not lost."""


@frozen(eq=False, slots=False)
class Traced(Envelope):
    """An envelope through known contacts. The time drives it if `by_time`, else the place; Newton finds the other.

    Where branches cross, Newton cannot tell them apart. The contacts stop short of such a point, and the curve runs
    straight on in place and time for a share `lead` before them and `tail` after them. An error in a contact
    moves the point off the envelope by its square only.
    """

    places: Floats
    times: Floats
    by_time: bool
    lead: float = 0.0
    tail: float = 0.0

    def prolonged(self, reach: Floats, span: tuple[float, float]) -> Traced:
        """The curve run on at each end by a `reach`, a share of the tool segment or the `span` of time, within both."""
        touch, *rates = self._solved(np.array([0.0, 1.0]))
        away, shares = np.array([-1.0, 1.0]), []
        for value, rate, (low, high) in zip((touch.place, touch.time), rates, ((0.0, 1.0), span), strict=True):
            room = np.where(rate * away > 0, high - value, value - low).clip(0, reach * (high - low))
            shares.append((room + OVERHANG * (high - low)) / (np.abs(rate) + 1e-100))
        lead, tail = np.minimum(*shares) * (reach > 0)
        return evolve(self, lead=float(lead), tail=float(tail))

    def follow(self, parameter: Floats) -> tuple[ToolPoints, Floats | float, Floats | float]:
        stretch = 1 + self.lead + self.tail
        if stretch == 1:
            return self._solved(parameter)
        share = parameter * stretch - self.lead
        touch, place_rate, time_rate = self._solved(share.clip(0, 1))
        if (beyond := share - share.clip(0, 1)).any():
            place, time = touch.place + place_rate * beyond, touch.time + time_rate * beyond
            touch = ToolPoints.of(place, time, self.tool.trace(place), self.move.pose(time))
        return touch, place_rate * stretch, time_rate * stretch

    def trace(self, parameter: Floats) -> Trace:
        trace = super().trace(parameter)
        if self.lead + self.tail:
            # Speed and turning may both vanish in a singular point, and their errors would then be all that is left.
            share = parameter * (1 + self.lead + self.tail) - self.lead
            if (beyond := (share < 0) | (share > 1)).any():
                held = self._last_curvatures[(share > 1).astype(int)]
                beyond &= np.isfinite(held)
                turning = np.multiply(-held, trace.speed, out=trace.turning.copy(), where=beyond)
                return trace._replace(turning=turning)
        return trace

    @cached_property
    def _last_curvatures(self) -> Floats:
        return evolve(self, lead=0.0, tail=0.0).trace(np.array([0.0, 1.0])).curvature

    def seeds(self) -> Floats:
        if not self.lead + self.tail:
            return self._shares
        return np.unique(np.concatenate([[0, 1], (self._shares[1:-1] + self.lead) / (1 + self.lead + self.tail)]))

    @cached_property
    def _shares(self) -> Floats:
        driver = self.times if self.by_time else self.places
        shares: Floats = (driver - driver[0]) / (driver[-1] - driver[0])
        return shares

    @cached_property
    def _play(self) -> Floats:
        """How far from each known contact the root may lie."""
        values, span = (self.places, 1.0) if self.by_time else (self.times, self.move.end - self.move.start)
        steps = np.abs(np.diff(values, prepend=values[1], append=values[-2]))
        play: Floats = steps[:-1] + steps[1:] + 1e-4 * span
        return play

    def _solved(self, share: Floats) -> tuple[ToolPoints, Floats | float, Floats | float]:
        driver, follower = (self.times, self.places) if self.by_time else (self.places, self.times)
        rate = float(driver[-1] - driver[0])
        driven, sense = driver[0] + rate * share, np.sign(rate)
        pose = self.move.pose(driven) if self.by_time else None
        tool = None if self.by_time else self.tool.trace(driven)

        def touch_at(free: Floats) -> ToolPoints:
            place, time = (free, driven) if self.by_time else (driven, free)
            return ToolPoints.of(place, time, tool or self.tool.trace(free), pose or self.move.pose(free))

        def rising(free: Floats) -> tuple[Floats, Floats]:
            touch = touch_at(free)
            if self.by_time:
                return -sense * touch.normal_speed, -sense * touch.normal_speed_by_place
            return sense * touch.normal_speed, sense * touch.normal_speed_by_time

        guess, play = np.interp(share, self._shares, follower), np.interp(share, self._shares, self._play)
        low, high = (-OVERHANG, 1 + OVERHANG) if self.by_time else (self.move.start, self.move.end)
        touch = touch_at(rising_root(rising, np.maximum(guess - play, low), np.minimum(guess + play, high), guess))
        if self.by_time:
            return touch, _ratio(touch.normal_speed_by_time, touch.normal_speed_by_place) * -rate, rate
        return touch, rate, _ratio(touch.normal_speed_by_place, touch.normal_speed_by_time) * -rate


def _ratio(above: Floats, below: Floats) -> Floats:
    return above / np.where(below == 0, np.inf, below)
