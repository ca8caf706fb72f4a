"""The ways to come by a tooth's map. Each gives a root that has passed its checks, or raises `Refusal`.

Lengths are in mm, and `module` is the normal module.
"""

import math
from collections.abc import Sequence

import numpy as np

from primitives import GeometryError, Trace
from primitives.plane import Placement, Points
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


def given_root(body: ConformalMap, side: Trace, load: Load, module: float) -> MappedRoot:
    """The root by a map in Müller's frame: in modules, from where the line of the load cuts the axis."""
    root = MappedRoot.over_fillet(body.placed(module, axis_crossing(on_right(load))), side, load)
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
