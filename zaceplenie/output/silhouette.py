"""A part as points, for pictures."""

from __future__ import annotations

import numpy as np
from attrs import frozen

from primitives.plane import Points, cross
from zaceplenie.analysis.parts import Part

_BACKING = 0.3
"""How far the material is shown behind a contour that has no other side, as a share of the part's size."""


@frozen(eq=False)
class Silhouette:
    """The `edges` to draw, and the `loops` that wind once round the material."""

    edges: tuple[Points, ...]
    loops: tuple[Points, ...]

    @classmethod
    def of(cls, part: Part, tolerance: float) -> Silhouette:
        """The part within `tolerance`. A ring without a rim is given some material, but no outer edge."""
        sampled = [(contour.sample(tolerance).point, contour.closed) for contour in part.contours]
        edges = tuple(np.append(points, points[0]) if closed else points for points, closed in sampled)
        outline = sampled[0][0]
        if not part.outline.closed:
            return cls(
                edges, _behind_rack(outline) if part.outline.repeats > 1 and part.outline.step.factor == 1 else ()
            )
        loops = tuple(points for points, closed in sampled if closed)
        if part.rim is None and cross(outline, np.roll(outline, -1)).sum() > 0:
            centre = outline.mean()
            reach = np.abs(outline - centre).max() * (1 + _BACKING / 2)
            loops += (centre + reach * np.exp(-1j * np.linspace(0, 2 * np.pi, 180, endpoint=False)),)
        return cls(edges, loops)


def _behind_rack(points: Points) -> tuple[Points, ...]:
    along = (points[-1] - points[0]) / abs(points[-1] - points[0])
    depths = -cross(complex(along), points - points[0])
    back = -1j * along * (depths.max() + 2 * _BACKING * np.ptp(depths))
    return (np.append(points, [points[-1] + back, points[0] + back]),)
