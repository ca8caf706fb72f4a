"""The charts of tooth loads that the pages of `kind: dynamics` and of a pair share."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from attrs import evolve

from primitives.plane import Floats
from zaceplenie.dynamics.history import History
from zaceplenie.dynamics.model import ROUNDING
from zaceplenie.dynamics.response import Response
from zaceplenie.dynamics.sweep import Sweep
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE
from zaceplenie.kinds.dynamics.running import VibrationRun
from zaceplenie.output.blocks import COLOURS, FAINT, INK, RED, Axis, Band, Chart, Level, Series, Undrawn

POSITION = Axis("Position on the line of action", "mm")
LOAD = Axis("Share of the steady force", "")
APPROACH = Axis("Approach of the gears", "µm")
APPROACH_OF_RIMS = Axis("Approach of the rims", "µm")
"""A pair's mass lies in its rims, whose approach leaves out what the bodies within them yield."""
_MOST_POINTS = 4000
_MOST_CYCLES = 16
"""Of a longer motion, the charts show this many cycles."""


def thinned(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """A long line cut down to what a chart can show, with the extremes of each stretch kept."""
    x, y = x.ravel(), y.ravel()
    width = 2 * x.size // _MOST_POINTS
    if width < 3:
        return x, y
    stretches = np.nan_to_num(y[: y.size // width * width], nan=-np.inf).reshape(-1, width)
    starts = width * np.arange(len(stretches))
    kept = np.unique([0, y.size - 1, *(starts + stretches.argmin(axis=1)), *(starts + stretches.argmax(axis=1))])
    return x[kept], y[kept]


def joined(curves: Sequence[tuple[Floats, Floats]]) -> tuple[Floats, Floats]:
    """Several lines as one with gaps."""
    x, y = (np.concatenate([np.append(line, np.nan) for line in lines]) for lines in zip(*curves, strict=True))
    return x, y


def first_pairs(curves: Sequence[tuple[Floats, Floats]]) -> tuple[Floats, Floats]:
    """As much of the lines of many pairs as a chart can show."""
    return thinned(*joined(curves[:_MOST_CYCLES]))


class Shortened(NamedTuple):
    """A series as it is drawn, how many points it has in full, and how to get them."""

    drawn: Series
    size: int
    whole: Callable[[], tuple[Floats, Floats]]

    @classmethod
    def of(cls, drawn: Series, x: Floats, y: Floats) -> Shortened:
        """The series whose whole line is at hand."""
        return cls(drawn, x.size, lambda: (x, y))


def shortened_chart(name: str, title: str, x: Axis, y: Axis, lines: Sequence[Shortened]) -> Chart:
    """A chart that says which lines it draws only in part, and has those in full for its CSV."""
    short = [each for each in lines if np.size(each.drawn.x) < each.size]

    def in_full() -> Iterator[Series]:
        return (Series(f"{each.drawn.label}, in full", *each.whole(), colour=each.drawn.colour) for each in short)

    names = "; ".join(each.drawn.label for each in short)
    caption = f"Drawn with fewer points, and for at most {_MOST_CYCLES} cycles: {names}." if short else ""
    return Chart(
        name, title, x, y, [each.drawn for each in lines], caption=caption, undrawn=Undrawn(len(short), in_full)
    )


def static_loads(running: VibrationRun) -> list[tuple[Floats, Floats]]:
    """The positions and static forces of each pair of the pattern, from just before it touches to just after."""
    mesh, static = running.vibration.oscillator.mesh, running.vibration.static
    numbers = np.rint((static.travel[:, None] - static.positions) / mesh.pitch) % mesh.pattern.size
    curves = []
    for number in range(mesh.pattern.size):
        positions, forces = static.positions[numbers == number], static.forces[numbers == number]
        order = np.argsort(positions)
        loaded = np.flatnonzero(forces[order])
        if loaded.size:
            order = order[loaded[0] : loaded[-1] + 1]
            curves.append((np.pad(positions[order], 1, mode="edge"), np.pad(forces[order], 1)))
    return curves


def cycle_charts(
    running: VibrationRun, motions: Sequence[tuple[Response, History]], approach: Axis = APPROACH_OF_RIMS
) -> list[Chart]:
    """The load on one tooth, the transmission error and the phase portrait: at rest and in each motion."""
    mesh, static = running.vibration.oscillator.mesh, running.vibration.static
    cycles = max([mesh.pattern.size, *(response.period or _MOST_CYCLES for response, _ in motions)])
    cycles = min(max(cycles, 2), _MOST_CYCLES)

    def error(label: str, travel: Floats, approach: Floats, colour: str) -> Shortened:
        length = round(float(np.ptp(travel)) / mesh.pitch)
        laps = np.arange(0, cycles, length)[:, None]
        at, values = (travel.ravel() / mesh.pitch + laps).ravel(), np.tile(approach.ravel(), laps.size) / MICROMETRE
        shown, real = (at <= limit * (1 + ROUNDING) for limit in (cycles, max(cycles, length)))
        return Shortened.of(Series(label, *thinned(at[shown], values[shown]), colour=colour), at[real], values[real])

    def load(label: str, curves: list[tuple[Floats, Floats]], colour: str) -> Shortened:
        curves = [(positions / MILLIMETRE, forces / mesh.force) for positions, forces in curves]
        return Shortened.of(Series(label, *first_pairs(curves), colour=colour), *joined(curves))

    def orbit(label: str, history: History, colour: str) -> Shortened:
        x, y = history.approach.ravel() / MICROMETRE, history.rate.ravel()
        count = int((history.travel < cycles * mesh.pitch * (1 + ROUNDING)).sum())
        shown = slice(0, count, 1 + count // (2 * _MOST_POINTS))
        return Shortened.of(Series(label, x[shown], y[shown], "thin", colour), x, y)

    loads = [load("at rest", static_loads(running), INK)]
    errors = [error("at rest", static.travel, static.approach + running.vibration.oscillator.windup, INK)]
    orbits = []
    for (response, history), colour in zip(motions, COLOURS, strict=False):
        label = running.label(response)
        if curves := history.by_pair(mesh.pitch):
            # The pairs that are in mesh at the ends of an unsettled stretch do not join up.
            loads.append(load(label, curves if response.period else curves[3:-3] or curves, colour))
        errors.append(error(label, history.travel, history.approach, colour))
        orbits.append(orbit(label, history, colour))
    charts = [
        shortened_chart("tooth_load", "Load on one tooth", POSITION, LOAD, loads),
        shortened_chart("transmission_error", "Transmission error", Axis("Mesh cycles", ""), approach, errors),
    ]
    if orbits:
        rate = Axis("Rate of approach", "m/s")
        charts.append(shortened_chart("phase_portrait", "Phase portrait", approach, rate, orbits))
    return charts


def with_undrawn(chart: Chart, running: VibrationRun, others: Sequence[Response]) -> Chart:
    """One of the `cycle_charts`, with the series of other responses for its CSV."""
    before = chart.undrawn or Undrawn(0, tuple)

    def series() -> Iterator[Series]:
        yield from before.series()
        for each in others:
            motion = each, running.vibration.history(each.speed, each.state, each.period)
            alone = next(found for found in cycle_charts(running, [motion]) if found.name == chart.name)
            lines = [*alone.items, *(alone.undrawn.series() if alone.undrawn else ())]
            yield from (line for line in lines if isinstance(line, Series) and line.colour != INK)

    return evolve(chart, undrawn=Undrawn(before.count + len(others), series))


def speed_chart(running: VibrationRun, sweep: Sweep | None, responses: Sequence[Response], label: str) -> Chart:
    """The dynamic factor against speed: the two runs of a sweep, and single speeds under `label`."""

    def points(chosen: Sequence[Response]) -> tuple[list[float], list[float]]:
        return [running.shown(each.speed) for each in chosen], [running.dynamic_factor(each) for each in chosen]

    items: list[Series | Level | Band] = []
    everything = [*responses, *(sweep.up + sweep.down if sweep else ())]
    if sweep:
        half_step = (sweep.up[1].speed - sweep.up[0].speed) / 2
        items += [
            Band("" if index else "teeth part", running.shown(low - half_step), running.shown(high + half_step))
            for index, (low, high) in enumerate(sweep.separation)
        ]
        items += [Series("speed rising", *points(sweep.up)), Series("speed falling", *points(sweep.down), "dashed")]
    if responses:
        items.append(Series(label, *points(responses), "points", INK))
    if len(responses) == 1:
        items.append(Level("", x=running.shown(responses[0].speed), colour=INK))
    for status, colour in (("subharmonic", COLOURS[2]), ("unsettled", RED)):
        if odd := [each for each in everything if running.status(each) == status]:
            items.append(Series(status, *points(odd), "points", colour))
    resonance = running.vibration.resonance_speed
    if min(each.speed for each in everything) < resonance < max(each.speed for each in everything):
        items.append(Level("natural frequency", x=running.shown(resonance), colour=FAINT))
    return Chart(
        "dynamic_factor",
        "Dynamic factor against speed",
        Axis("Speed", running.unit),
        Axis("Peak tooth load over that at rest", ""),
        items,
        wide=True,
    )
