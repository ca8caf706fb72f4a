"""The ways to come by a tooth's map. Each gives a root that has passed its checks, or raises `Refusal`.

Lengths are in mm, and `module` is the normal module.
"""

import math
from collections.abc import Sequence

import numpy as np
from attrs import evolve

from primitives import GeometryError, Trace
from primitives.peaks import peak
from primitives.plane import Floats, Placement, Points
from zaceplenie.mapping.automatic import fit_map
from zaceplenie.mapping.collocation import CollocationPoint
from zaceplenie.mapping.conformal_map import ConformalMap, slant
from zaceplenie.mapping.measured import smooth_side
from zaceplenie.mapping.named_fits import RECIPES, choose_targets, fit_named
from zaceplenie.stress.conformal.half_tooth import Refusal, axis_crossing, fillet_of, on_right
from zaceplenie.stress.conformal.root import MappedRoot
from zaceplenie.stress.result import Load

FEWEST_POINTS = 20
"""The fewest points from which a measured side is fitted."""
_FINENESS, _FINER = 10.0, 16.0
_RESIDUAL = 2e-3
"""Modules by which one of the book's fits may miss its points."""
_SCATTER = 0.03
"""The most by which the stress from either half of the measured points may differ from that from all."""
_ROOT_SLANT = math.radians(65)
_FITS_AT_A_POINT = {1: "one_point", 2: "two_point_6x6"}
"""By their number of poles. Away from that point their contour is not the fillet, and has a peak of its own."""
_SAME_MAP = 1e-3
"""The share by which the coefficients of one map may differ, as when they are copied in four digits."""
_SLIDING_POINTS = 24
_SLIDING_REACH, _SLIDING_TOLERANCE = 2.0, 1e-4
"""Modules: how far either way a given map is slid, and how closely its place is found."""


def automatic_root(side: Trace, load: Load) -> MappedRoot:
    """The root by a map fitted to the whole of `side`, the table that `right_side` gives."""
    fillet_of(side)
    try:
        return _checked_root(side, load, _FINENESS)
    except Refusal:
        return _checked_root(side, load, _FINER)


def named_root(name: str, automatic: MappedRoot, side: Trace, module: float) -> MappedRoot:
    """The root by one of the book's fits, with its points laid round the peak of the `automatic` fit."""
    load, peak_slant = automatic.load, float(slant(automatic.body.slope(automatic.peak_place)))
    targets = choose_targets(name, side.placed(_book_frame(load, module)), fillet_of(side), peak_slant)
    root = _collocated_root(name, targets, load, module)
    root.check_peak(side)
    return root


def named_root_through(name: str, points: Points, load: Load, module: float) -> MappedRoot:
    """The root by one of the book's fits through its number of measured points, given from the tip downwards."""
    root = _collocated_root(
        name, [CollocationPoint(point) for point in _book_frame(load, module)(points)], load, module
    )
    root.check_peak(root.body.stations)
    return root


def given_root(
    body: ConformalMap, automatic: MappedRoot, side: Trace, module: float, slide: bool = False
) -> MappedRoot:
    """The root by a map in Müller's frame: in modules, from where the line of the load cuts the axis.

    With `slide`, the map is first moved along the axis to where it lies best on the fillet. A map that is one of the
    book's fits at a single point of this fillet is read at that point, as the fit is.
    """
    load = automatic.load
    body = body.placed(module, axis_crossing(on_right(load)))
    if slide and body.one_to_one:
        body = body.placed(1.0, _best_rise(body, side, module))
    if fitted := _same_fit_at_a_point(body, automatic, side, module):
        return evolve(fitted, body=body)
    root = MappedRoot.over_fillet(body, side, load)
    root.check_peak(root.body.stations)
    return root


def measured_root(points: Points, load: Load) -> MappedRoot:
    """The root by a map fitted to points measured from the right tip corner down to the root."""
    side = smooth_side(points)
    if slant(side.tangent[-1:])[0] < _ROOT_SLANT or side.tangent[0].imag > -0.2:
        raise Refusal("the points do not run from the flank down to where the fillet meets the root circle")
    root = automatic_root(side, load)
    for start in (1, 2):
        half = np.concatenate([points[:1], points[start:-1:2], points[-1:]])
        change = automatic_root(smooth_side(half), load).fillets.tension.stress / root.fillets.tension.stress - 1
        if abs(change) > _SCATTER:
            cause = f"the points are too few or too scattered: half of them give a stress {change:+.0%} off"
            raise Refusal(cause, 100 * abs(change), 100 * _SCATTER)
    return root


def _checked_root(side: Trace, load: Load, fineness: float) -> MappedRoot:
    try:
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            body = fit_map(side, fineness)
    except GeometryError as error:
        raise Refusal(str(error)) from error
    except (FloatingPointError, np.linalg.LinAlgError) as error:
        raise Refusal("the tooth is too slender, or its side too ragged, to be mapped") from error
    root = MappedRoot.over_fillet(body, side, load)
    root.check_fit(side)
    root.check_peak(side)
    return root


def _same_fit_at_a_point(body: ConformalMap, automatic: MappedRoot, side: Trace, module: float) -> MappedRoot | None:
    """The fit at a single point of the fillet that has these poles and residues, if there is one."""
    name = _FITS_AT_A_POINT.get(body.poles.size)
    try:
        fitted = named_root(name, automatic, side, module) if name else None
    except Refusal:
        return None
    if fitted is None:
        return None
    ours, its = (np.sort([each.poles.imag, each.residues.real]) for each in (body, fitted.body))
    return fitted if np.allclose(ours, its, rtol=_SAME_MAP, atol=0) else None


def _best_rise(body: ConformalMap, side: Trace, module: float) -> float:
    """How far to lift a map for the least mean square of its distance from the fillet."""
    fillet = side.point[fillet_of(side)]
    lengths = np.append(0, np.cumsum(np.abs(np.diff(fillet))))
    points = np.interp(np.linspace(0, lengths[-1], _SLIDING_POINTS), lengths, fillet)

    def closeness(rises: Floats) -> Floats:
        lowered = (points - 1j * rises[:, None]).ravel()
        return np.asarray(
            -(np.abs(body.point(body.nearest(lowered)) - lowered) ** 2).reshape(rises.size, -1).mean(axis=1)
        )

    # The search starts with the map's far level at the foot of the fillet.
    rises = points[-1].imag - body.level + module * np.linspace(-_SLIDING_REACH, _SLIDING_REACH, 41)
    return peak(closeness, rises, closeness(rises), _SLIDING_TOLERANCE * module)[1]


def _book_frame(load: Load, module: float) -> Placement:
    return Placement.shift(-1j * axis_crossing(on_right(load))).then(Placement.scaling(1 / module))


def _collocated_root(name: str, targets: Sequence[CollocationPoint], load: Load, module: float) -> MappedRoot:
    fit = fit_named(name, targets)
    if not fit.residual <= _RESIDUAL:
        raise Refusal("no map with its poles on the axis passes through the points of that fit")
    body = fit.map.placed(module, axis_crossing(on_right(load)))
    if not body.one_to_one:
        raise Refusal("the fitted contour crosses itself")
    # Only near the points on the fillet is the contour the tooth's.
    on_fillet = module * np.array(fit.places[len(RECIPES[name].landmarks) :])
    margin = min(np.ptp(on_fillet), on_fillet.min()) / 2
    return MappedRoot(body, load, float(on_fillet.min() - margin), float(on_fillet.max() + margin))
