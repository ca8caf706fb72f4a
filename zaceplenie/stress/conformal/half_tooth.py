"""A tooth as Müller's methods see it: the right side of a symmetric external tooth, with the load on it."""

import math

import numpy as np
from attrs import evolve

from primitives import Trace
from primitives.plane import Floats, Indices
from zaceplenie.stress.fillets import below_cusp
from zaceplenie.stress.result import Load
from zaceplenie.stress.tooth import Tooth

_SPLITS = 8
"""Into how many parts each step of the tooth's polyline is divided."""
_FILLET_TOP = 0.7
"""The share of the side's height below which a hollow is the fillet."""
_HOLLOW = 0.05
"""The least curvature of a fillet, times the side's height."""


class Refusal(Exception):
    """A method gives no number for this tooth or load. It says why, with the figure at fault if there is one."""

    def __init__(self, message: str, value: float | None = None, limit: float | None = None) -> None:
        super().__init__(message)
        self.value, self.limit = value, limit


def side_places(tooth: Tooth) -> tuple[Floats, Indices]:
    """Close places from the right tip corner to the middle of the gap, and the curve of each."""
    stations = tooth.places[tooth.flank("right")[-1] :]
    solid = np.flatnonzero(np.diff(stations) > 0)
    shares = np.arange(_SPLITS) / _SPLITS
    places = (stations[solid, None] + np.diff(stations)[solid, None] * shares).ravel()
    places = np.append(places, stations[-1])
    return places, np.minimum(places.astype(int), len(tooth.curves) - 1)


def right_side(tooth: Tooth) -> Trace:
    """A close table of the outline from the right tip corner to the middle of the gap."""
    return tooth.trace(*side_places(tooth))


def fillet_of(side: Trace) -> slice:
    """The stations of a side from the first to the last that are hollow, low on the tooth."""
    radii = np.abs(side.point)
    height = radii[0] - radii.min()
    heights = (radii - radii.min()) / height
    hollow = np.flatnonzero((-side.curvature * height > _HOLLOW) & (heights < _FILLET_TOP))
    hollow = hollow[hollow >= radii.size - below_cusp(side.take(slice(None, None, -1)), heights[::-1])]
    if hollow.size < 3:
        raise Refusal("the tooth has no fillet")
    return slice(int(hollow[0]), int(hollow[-1]) + 1)


def on_right(load: Load) -> Load:
    """The load, or its mirror image if it acts on the left flank."""
    if load.flank == "right":
        return load
    return evolve(load, flank="right", point=-load.point.conjugate(), normal=-load.normal.conjugate())


def axis_crossing(load: Load) -> float:
    """The y at which the line of a load on the right flank cuts the axis: Müller measures depths from there."""
    if load.force.real > -math.sin(math.radians(10)) * abs(load.force):
        raise Refusal("the load runs almost along the tooth's axis")
    return load.point.imag - load.point.real * load.force.imag / load.force.real
