"""What the analyses of two parts in contact share."""

import math
from abc import abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import TypeVar

import numpy as np

from primitives.plane import Floats, Indices, Points
from zaceplenie.findings import Finding, warning
from zaceplenie.kinds.common.body import part_material
from zaceplenie.kinds.common.load_spec import DrivenLoad, Loaded
from zaceplenie.kinds.contact import figures
from zaceplenie.meshing.contact.transmission import Transmission
from zaceplenie.results.analysis import Analysis, Entry, result
from zaceplenie.results.parts import Actor, Scene

LoadedSpec = TypeVar("LoadedSpec", bound=Loaded)

_FRAMES = 121
_CORNER_SHARE = 0.05
"""In per cent of the range. A corner that bears for less only passes the contact on."""


class RunningContact(Analysis[LoadedSpec]):
    """Two parts, the driver first, and what their contact gives."""

    @property
    @abstractmethod
    def motion(self) -> Transmission:
        """The contact, followed through its range."""

    @property
    def nominal_ratio(self) -> float | None:
        """The ratio from which the error is counted, if not the mean one."""
        return None

    @property
    def carrying_width(self) -> float | None:
        """The width in mm over which the parts touch: the least that is given."""
        widths = (self.spec.face_width, *(part.face_width for part in self.parts.values()))
        return min((width for width in widths if width), default=None)

    @cached_property
    def driven_load(self) -> DrivenLoad | None:
        """The spec's load, with each part's own material unless it names another."""
        load = self.spec.load
        return load.between(*(part_material(self.spec, name) for name in self.parts)) if load else None

    @property
    def moves(self) -> bool:
        """Whether the parts move at all before they jam."""
        return self.motion.good_steps > 1

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        motion = self.motion
        touch = figures.working(motion) if self.moves else motion.leading.take(slice(1))
        driver = np.linspace(touch.driver_position[0], touch.driver_position[-1], _FRAMES if self.moves else 2)
        driven = np.interp(np.abs(driver - driver[0]), np.abs(touch.driver_position - driver[0]), touch.position)
        poses = motion.driver.guide.pose(driver), motion.driven.guide.pose(driven)
        actors = (
            Actor(name, part, pose.position, pose.angle)
            for (name, part), pose in zip(self.parts.items(), poses, strict=False)
        )
        centre = complex(touch.point.mean())
        reach = max(1.5 * float(np.abs(touch.point - centre).max()), min(motion.driver.scale, motion.driven.scale))
        lines = (("path of contact", self.path),) if self.moves else ()
        return (Scene("In contact", tuple(actors), lines, (centre, reach)),)

    @cached_property
    def along_path(self) -> Indices:
        """The points that bear, in the order of the path of contact, with −1 between its separate stretches."""
        return _along_path(self.motion)

    @property
    def path(self) -> Points:
        """The path of contact, with NaN between its separate stretches."""
        return path_of_contact(self.motion)

    @result("Transmission")
    def transmission(self) -> figures.Ratios | None:
        return figures.ratios(self.function) if self.function else None

    @result("Backlash")
    def backlash(self) -> figures.Backlash | None:
        return figures.backlash(self.motion) if self.moves else None

    @result("Contact")
    def contact(self) -> figures.ContactConditions | None:
        return figures.conditions(self.motion) if self.moves else None

    @result("Under load")
    def load(self) -> figures.Pressure | None:
        load, width = self.driven_load, self.carrying_width
        if load is None or width is None or not self.moves:
            return None
        found = figures.pressure(self.motion, load, width)
        if found.hertz_pressure is None or self.motion.bearing.corner.any():
            cause = "Hertz has no pressure where a corner or a cusp bears, or surfaces lie flush"
            self.record(warning("no_hertz_pressure", f"{cause}; expect edges to yield", "load"))
        return found

    @result("Transmission function", on_request=True)
    def function(self) -> figures.TransmissionFunction | None:
        return figures.function(self.motion, self.nominal_ratio) if self.moves else None

    def entries(self) -> tuple[Entry, ...]:
        whole, units = super().entries(), figures.units(self.motion)

        def settled(entry: Entry) -> Entry:
            return entry._replace(unit=units.get(entry.unit, entry.unit), entries=tuple(map(settled, entry.entries)))

        return tuple(map(settled, whole))

    def where(self, position: float) -> str:
        """A position of the driver, in words."""
        return figures.position_in_words(self.motion.driver, position)

    def corner_findings(self) -> Iterator[Finding]:
        """A warning if a corner bears over any stretch."""
        if self.moves:
            yield from corner_findings(self.motion)


def corner_findings(motion: Transmission) -> Iterator[Finding]:
    """A warning if a corner bears over any stretch of a motion."""
    if (share := figures.conditions(motion).corner_share) > _CORNER_SHARE:
        touch = figures.working(motion)
        first = figures.position_in_words(motion.driver, float(touch.driver_position[touch.corner][0]))
        message = f"a corner bears over {share:.3g} % of the range, first with the driver at {first}"
        yield warning("corner_contact", message, value=share, limit=_CORNER_SHARE)


def path_of_contact(motion: Transmission) -> Points:
    """The points that bear, with NaN between the separate stretches of their path."""
    return np.append(motion.bearing.point, complex(np.nan, np.nan))[_along_path(motion)]


def _along_path(motion: Transmission) -> Indices:
    every = motion.bearing
    return _chained(every.point.tolist(), every.driver_position, motion.driver.scale / 8)


def _chained(points: list[complex], positions: Floats, reach: float) -> Indices:
    """The points as lines with −1 between them, each going on with the nearest point of the next position."""
    order = np.argsort(positions, kind="stable")
    lines: list[list[int]] = []
    growing: list[list[int]] = []
    for group in np.split(order, np.flatnonzero(np.diff(positions[order])) + 1):
        free, growing = growing, []
        for index in group.tolist():
            distances = [abs(points[line[-1]] - points[index]) for line in free]
            if min(distances, default=math.inf) <= reach:
                growing.append(free.pop(distances.index(min(distances))))
            else:
                growing.append([])
                lines.append(growing[-1])
            growing[-1].append(index)
    return np.array([index for line in lines for index in (*line, -1)][:-1])
