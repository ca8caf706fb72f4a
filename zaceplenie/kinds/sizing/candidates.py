"""Many designs at once, as arrays."""

from collections.abc import Sequence
from typing import Any, Self

import numpy as np
from attrs import fields, frozen
from numpy.typing import NDArray

from primitives.plane import Floats, Mask

Places = NDArray[np.intp]


@frozen(eq=False)
class Candidates:
    """One design to a row, in mm and degrees. `teeth` and `shifts` have a column for each gear."""

    module: Floats
    helix_angle: Floats
    teeth: Floats
    """A ring's are negative."""
    shifts: Floats
    center_distance: Floats
    face_width: Floats

    def __len__(self) -> int:
        return len(self.module)

    def __getitem__(self, rows: Places | Mask | list[int]) -> Self:
        return type(self)(*(getattr(self, each.name)[rows] for each in fields(type(self))))

    @classmethod
    def joined(cls, groups: Sequence[Self]) -> Self:
        """The rows of one group or more."""
        columns: list[Any] = [np.concatenate([getattr(group, each.name) for group in groups]) for each in fields(cls)]
        return cls(*columns)

    @property
    def ratio(self) -> Floats:
        """Of a pair, or of a planetary set with its ring held."""
        return np.asarray(np.abs(self.teeth[:, -1]) / self.teeth[:, 0] + (self.teeth.shape[1] > 2))

    @property
    def common_factors(self) -> Floats:
        """In how many of its meshes the numbers of teeth have a common factor; 0 where all teeth hunt."""
        teeth = self.teeth.astype(int)
        count: Floats = (np.gcd(teeth[:, :-1], teeth[:, 1:]) > 1).sum(axis=1)
        return count

    @property
    def families(self) -> Places:
        """A number for each design, which it shares with those of the same module and teeth."""
        number = np.unique(self.module, return_inverse=True)[1]
        for teeth in np.abs(self.teeth).astype(np.intp).T:
            number = number * (teeth.max(initial=0) + 1) + teeth
        return np.unique(number, return_inverse=True)[1]


@frozen(eq=False)
class MeasuredCandidates(Candidates):
    """Candidates with the figures that the closed forms give. The last three have a column for each mesh."""

    volume: Floats
    overlap_ratio: Floats
    contact_ratio: Floats
    working_angle: Floats
    """In radians."""
    single_contact: Floats
    """The flanks' relative curvature at each end of single contact, over that at the pitch point; two to a mesh."""
