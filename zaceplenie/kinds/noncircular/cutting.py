"""The time at which a point of a non-circular gear is cut."""

import numpy as np
from attrs import field, frozen

from primitives.plane import Floats
from zaceplenie.gears.noncircular.teeth import Rerouted
from zaceplenie.meshing.penetration import CutStretch
from zaceplenie.results.cutting import Generation


@frozen(eq=False, slots=False)
class TurningGeneration(Generation):
    """A cut whose t is the angle at which the gear, running in its pair, has the same pitch point as with the tool."""

    driven: bool = field(kw_only=True)

    def clock(self, stretch: CutStretch) -> tuple[Floats, Floats]:
        assert isinstance(stretch.move, Rerouted)
        pitch = stretch.move.track.frame(stretch.time - stretch.move.lead)
        # The driver turns counter-clockwise with its pitch point on +x, the driven gear clockwise with it on −x.
        angle = np.unwrap(np.angle(-pitch.position) if self.driven else -np.angle(pitch.position))
        angle += angle[0] % (2 * np.pi) - angle[0]
        return np.degrees(angle), np.degrees((pitch.velocity / pitch.position).imag)
