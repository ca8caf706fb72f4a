"""The candidates of a sizing: every set of teeth that gives the ratio, at a grid of shifts, widths and helix angles."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from attrs import evolve

from primitives.plane import Floats, Mask
from primitives.roots import bisect
from zaceplenie.findings import SpecError, fault
from zaceplenie.gears.cutting import automatic_shift
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.meshing import shift_sum, tight_distance
from zaceplenie.gears.pairs import splits
from zaceplenie.gears.pairs.mesh import OVERLAP
from zaceplenie.kinds.sizing.candidates import Candidates
from zaceplenie.kinds.sizing.draft import Draft
from zaceplenie.readers import limits
from zaceplenie.results.comparing import ROUNDING

MOST_CANDIDATES = 1_000_000
_LEAST_TEETH, _MOST_TEETH, _MOST_TEETH_IN_ROOM = 7, 60, 100
"""Of the smallest gear. A room that the largest module cannot fill with so many allows more."""
_SUMS, _RING_SUMS = (-0.4, 1.2), (-1.2, 0.4)
_FIRST_SHIFTS, _SHIFTS, _RING_SHIFTS = (-0.4, 0.8), (-0.8, 1.2), (-2.0, 0.8)
_WIDTHS = 6, 16
"""In modules, where no width is given."""
_MOST_PLAY = 0.05
"""Modules. By so much a centre distance may exceed that of two gears which both give their shift."""
_SPARE_RING_TEETH = 3
"""By so many a ring's teeth may differ from those of the sun and two planets."""


class Fineness(NamedTuple):
    """The steps of the shifts; the most widths and helix angles, and the most mates for one first gear."""

    sum_step: float
    shift_step: float
    widths: int
    helix_angles: int
    mates: int


FINENESSES = (
    Fineness(0.2, 0.1, 21, 13, limits.TEETH),
    Fineness(0.2, 0.1, 11, 7, limits.TEETH),
    Fineness(0.2, 0.2, 11, 7, limits.TEETH),
    Fineness(0.4, 0.2, 6, 5, limits.TEETH),
    Fineness(0.4, 0.4, 5, 3, 6),
    Fineness(0.8, 0.4, 3, 3, 2),
)


class CandidateGroup(NamedTuple):
    """The candidates of one module and helix angle: each of the `rows` at each of the `widths`."""

    designs: list[GearDesign]
    rows: Candidates
    widths: Floats

    def candidates(self) -> Candidates:
        """Every one of them."""
        rows = self.rows[np.repeat(np.arange(len(self.rows)), len(self.widths))]
        return evolve(rows, face_width=np.tile(self.widths, len(self.rows)))


def finest_grid(draft: Draft) -> list[CandidateGroup]:
    """The candidates at the finest steps that make no more than `MOST_CANDIDATES`. There is at least one."""
    for fineness in FINENESSES:
        groups, size = [], 0
        for group in _groups(draft, fineness):
            groups += [group] if len(group.rows) else []
            if (size := size + len(group.rows) * len(group.widths)) > MOST_CANDIDATES:
                break
        else:
            if not groups:
                raise _no_room(draft, fineness)
            return groups
    message = (
        f"there are more than {MOST_CANDIDATES:,} candidates; give fewer `modules`, or a narrower `center_distance`"
    )
    raise fault("limit", message, "modules", limit=MOST_CANDIDATES)


def round_steps(low: float, high: float, most: int) -> Floats:
    """Both ends, and between them the multiples of the least round step that keeps to about `most` values.

    >>> round_steps(8, 20, 4).tolist()
    [8.0, 10.0, 15.0, 20.0]
    """
    least = max((high - low) / (most - 1), high / 100) or 1.0
    decade = 10.0 ** math.floor(math.log10(least))
    return np.unique(
        [low, high, *_multiples(low, high, next(decade * k for k in (1, 2, 5, 10) if decade * k >= least))]
    )


def _multiples(low: float, high: float, step: float) -> Floats:
    places = np.arange(math.ceil(low / step - ROUNDING), math.floor(high / step + ROUNDING) + 1)
    return np.round(places * step, 9) + 0.0


def _groups(draft: Draft, fineness: Fineness) -> Iterator[CandidateGroup]:
    sizing, teeth = draft.sizing, _teeth(draft, fineness)
    for module in draft.stand_ins:
        widths = round_steps(*sizing.ends("face_width") or (_WIDTHS[0] * module, _WIDTHS[1] * module), fineness.widths)
        for helix in round_steps(*sizing.ends("helix_angle") or (0.0, 0.0), fineness.helix_angles).tolist():
            designs = draft.designs(module, helix)
            yield CandidateGroup(designs, _Shifting(draft, designs, fineness).rows(teeth, helix), widths)


def _teeth(draft: Draft, fineness: Fineness) -> Floats:
    """A row for each set of teeth that gives the ratio, and whose planets can be evenly spaced."""
    sizing, first, last = draft.sizing, draft.gears[0], draft.gears[-1]
    ratio, spread = sizing.ratio - bool(draft.planets), sizing.ratio * (sizing.ratio_tolerance / 100 + ROUNDING)
    second = (ratio - 1) / 2 if draft.planets else ratio
    most = _MOST_TEETH
    if room := sizing.ends("center_distance"):
        diameters = max(abs(1 - second) if last.internal and not draft.planets else 1 + second, 0.01)
        most = max(_MOST_TEETH_IN_ROOM, math.ceil(2.2 * room[0] / max(draft.stand_ins) / diameters * min(second, 1)))
    most = limits.TEETH if any(gear.teeth for gear in draft.gears) else math.ceil(most / min(max(second, 0.01), 1))
    found, nearest = [], math.inf
    for count in [first.teeth] if first.teeth else range(_LEAST_TEETH, min(most, limits.TEETH) + 1):
        low, high = math.ceil(count * (ratio - spread)), math.floor(count * (ratio + spread))
        closest = (last.teeth or max(round(count * ratio), _LEAST_TEETH)) / count
        nearest = min(nearest, closest, key=lambda each: abs(each - ratio))
        mates = [last.teeth] if last.teeth else range(max(low, _LEAST_TEETH), min(high, limits.TEETH) + 1)
        fitting = [(mate, rows) for mate in mates if low <= mate <= high and (rows := _sets(draft, count, mate))]
        fitting.sort(key=lambda each: abs(each[0] - count * ratio))
        found += [row for _, rows in fitting[: fineness.mates] for row in rows]
        if len(found) > MOST_CANDIDATES:
            break
    if not found:
        fits = abs(nearest - ratio) <= spread
        why = "none that does can be assembled" if fits else f"the nearest give {nearest + bool(draft.planets):.6g}"
        mend = "ease `ratio_tolerance`" + ", or change the number of `planets`" * bool(fits and draft.planets)
        message = f"no teeth give a `ratio` within {sizing.ratio_tolerance:g} % of {sizing.ratio:g}: {why}; {mend}"
        raise fault("no_solution", message, "ratio", value=nearest + bool(draft.planets), limit=sizing.ratio)
    return np.array(found, float)


def _sets(draft: Draft, first: int, last: int) -> list[tuple[int, ...]]:
    if not draft.planets:
        return [(first, last)] if not draft.gears[-1].internal else [(first, -last)] * (last > first)
    given, twice = draft.gears[1].teeth, last - first
    near = range(math.ceil((twice - _SPARE_RING_TEETH) / 2), (twice + _SPARE_RING_TEETH) // 2 + 1)
    planets = [each for each in near if (each == given if given else each >= _LEAST_TEETH) and each < last]
    return [(first, planet, -last) for planet in planets] if (first + last) % draft.planets == 0 else []


def _no_room(draft: Draft, fineness: Fineness) -> SpecError:
    """The fault of teeth that give the ratio, but mesh at no centre distance that is allowed."""
    if not (room := draft.sizing.ends("center_distance")):
        return fault(
            "no_solution", "no teeth that give the `ratio` mesh with the shifts in `spec`; leave one out", "spec"
        )
    teeth, helices = _teeth(draft, fineness), np.radians(draft.sizing.ends("helix_angle") or (0.0,))
    modules = np.outer(list(draft.stand_ins), 1 / np.cos(helices))
    distances = np.outer(np.abs(teeth[:, 0] + teeth[:, 1]) / 2, modules).ravel()
    nearest = float(distances[np.abs(distances - np.clip(distances, *room)).argmin()])
    message = (
        f"`center_distance` turns away all teeth of this ratio: without shift, the nearest need {nearest:.6g} mm; "
        "widen it, or give other `modules`"
    )
    return fault("no_solution", message, "center_distance", value=nearest, limit=float(np.clip(nearest, *room)))


class _Shifting:
    """The centre distances and shifts of one module and helix angle. Inside, distances are in transverse modules."""

    def __init__(self, draft: Draft, designs: list[GearDesign], fineness: Fineness) -> None:
        self.draft, self.designs, self.fineness = draft, designs, fineness
        self.design, self.room = designs[0], draft.sizing.ends("center_distance")
        self.angles, self.cosine = self.design.transverse_pressure_angles, self.design.helix_cosine
        self.sums = _RING_SUMS if designs[1].internal else _SUMS

    def rows(self, teeth: Floats, helix_angle: float) -> Candidates:
        """The candidates of these teeth, as yet without a width."""
        scale = self.design.transverse_module
        if self.room:
            unshifted = np.abs(teeth[:, 0] + teeth[:, 1]) / 2
            reach = 2 + sum(abs(each.shift) for each in self.designs)
            teeth = teeth[np.abs(unshifted - np.clip(unshifted, *np.divide(self.room, scale))) <= reach]
        distances = self._distances(teeth)
        place, column = np.nonzero(np.isfinite(distances))
        teeth, distance = teeth[place], distances[place, column]
        firsts = self._first_shifts(teeth, distance / scale)
        teeth, distance = (np.repeat(each, firsts.shape[1], axis=0) for each in (teeth, distance))
        shifts, fits = self._chain(teeth, distance / scale, firsts.ravel())
        ones = np.ones(len(teeth))
        return Candidates(self.design.normal_module * ones, helix_angle * ones, teeth, shifts, distance, ones)[fits]

    def _sum(self, teeth: Floats, mesh: int, distance: Floats) -> Floats:
        """The sum of shifts that a mesh needs; NaN if its base circles leave no room."""
        both = teeth[:, mesh] + teeth[:, mesh + 1]
        sums = shift_sum(both, self.angles, np.sign(both) * distance) / self.cosine  # type: ignore[arg-type]
        return np.where(distance > np.abs(both) * math.cos(min(self.angles)) / 2, sums, np.nan)

    def _tight(self, teeth: Floats, mesh: int, sums: Floats | float) -> Floats:
        both = teeth[:, mesh] + teeth[:, mesh + 1]
        return np.abs(tight_distance(both, self.angles, sums * self.cosine))  # type: ignore[arg-type]

    def _given(self, teeth: Floats, place: int) -> Floats:
        if self.draft.gears[place].shift != "auto":
            return np.full(len(teeth), self.designs[place].shift)
        counts, back = np.unique(np.abs(teeth[:, place]), return_inverse=True)
        return np.array([automatic_shift(evolve(self.designs[place], teeth=int(each))) for each in counts])[back]

    def _distances(self, teeth: Floats) -> Floats:
        """In mm, with a row for each set of teeth; NaN stands for none."""
        scale, room, shifted = self.design.transverse_module, self.room, self.draft.shifted
        if room and room[0] == room[1]:
            return np.full((len(teeth), 1), room[0])
        if len(shifted) > 1:
            found = scale * self._set_by_shifts(teeth)[:, None]
        else:
            sums = _multiples(*self.sums, self.fineness.sum_step)
            exact = scale * np.column_stack([self._tight(teeth, 0, each) for each in sums])
            found = np.round(exact, 1 - math.floor(math.log10(self.design.normal_module)))
            if not self.design.helix_angle:
                found[:, sums == 0] = np.round(exact[:, sums == 0], 9)
            if room:
                found = np.sort(np.column_stack([found, np.broadcast_to(room, (len(teeth), 2))]), axis=1)
                found[:, 1:][np.diff(found, axis=1) == 0] = np.nan
        low, high = room or (0.0, math.inf)
        return np.where((found >= low * (1 - ROUNDING)) & (found <= high * (1 + ROUNDING)), found, np.nan)

    def _set_by_shifts(self, teeth: Floats) -> Floats:
        first, second = self.draft.shifted[:2]
        own, other = self._given(teeth, first), self._given(teeth, second)
        if second == first + 1:
            return self._tight(teeth, first, own + other)

        def too_near(distance: Floats) -> object:
            return ~(self._sum(teeth, 0, distance) - own > self._sum(teeth, 1, distance) - other)

        return bisect(too_near, np.zeros(len(teeth)), -teeth[:, 2], ROUNDING / 1000)

    def _first_shifts(self, teeth: Floats, distance: Floats) -> Floats:
        """The first gear's, with a row for each distance."""
        if shifted := self.draft.shifted:
            shift = self._given(teeth, shifted[0])
            for mesh in reversed(range(shifted[0])):
                shift = self._sum(teeth, mesh, distance) - shift
            return shift[:, None]
        if split := self.draft.spec.split:
            rule = splits.BY_RULE.get(split, splits.usual_share)
            return np.asarray(rule((teeth[:, 0], teeth[:, 1]), self._sum(teeth, 0, distance)))[:, None]  # type: ignore[arg-type]
        return np.tile(_multiples(*_FIRST_SHIFTS, self.fineness.shift_step), (len(teeth), 1))

    def _chain(self, teeth: Floats, distance: Floats, first: Floats) -> tuple[Floats, Mask]:
        """Every gear's shift, and whether they are in range and agree with those that are given."""
        shifts, shifted = [first], self.draft.shifted
        fits = np.isfinite(first)
        for place in range(1, len(self.designs)):
            needed = self._sum(teeth, place - 1, distance) - shifts[-1]
            shifts.append(self._given(teeth, place) if place in shifted else needed)
            fits &= (needed - shifts[-1] >= -OVERLAP) & (needed - shifts[-1] <= _MOST_PLAY)
        for place, shift in enumerate(shifts):
            low, high = _RING_SHIFTS if self.designs[place].internal else _SHIFTS
            fits &= (place in shifted) | ((shift >= low - ROUNDING) & (shift <= high + ROUNDING))
        return np.column_stack(shifts), fits
