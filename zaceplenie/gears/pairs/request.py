"""A pair as it is asked for, in millimetres: the first step of its analysis."""

from functools import cached_property

from attrs import frozen

from zaceplenie.findings import Finding, SpecError
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.limits.limit import USUAL, Advice, Thresholds
from zaceplenie.gears.pairs.trial import Trial, untried
from zaceplenie.gears.tools.design import ProfileRack, ProfileShaper


@frozen(eq=False, slots=False)
class GearRequest:
    """One gear of a pair as it is asked for. A shift that is not `shift_given` is only a default."""

    design: GearDesign
    shift_given: bool = True
    thresholds: Thresholds = USUAL
    drawn: Gear | None = None
    """The gear itself, if its tooth was given outright."""
    findings: tuple[Finding, ...] = ()
    addendum_given: bool = False

    @cached_property
    def gear(self) -> Gear:
        """The gear by itself, before a pair has settled its shift and its tip."""
        return self.drawn or cut_gear(self.design)

    @property
    def is_involute(self) -> bool:
        """Whether every working flank has an involute. This decides between a pair's closed forms and its outlines."""
        tools = self.design.tool, self.design.finish and self.design.finish.tool
        if self.drawn is None and not any(isinstance(tool, ProfileRack | ProfileShaper) for tool in tools):
            return True
        try:
            return all(flank.involute for flank in self.gear.flanks.values())
        except SpecError:
            return True  # The layout tells the fault, unless the shift that it derives mends it.

    @property
    def tip_is_free(self) -> bool:
        """Whether nothing of its own sets the gear's tip circle."""
        return self.design.tip_diameter is None and self.drawn is None and not self.addendum_given


@frozen
class DistanceOrigin:
    """Where a pair's centre distance comes from, as a fault about that distance tells it."""

    path: str = "center_distance"
    opening: str = ""
    other_ways: tuple[Advice, ...] = ()
    """If another mesh has set the distance: what may mend the set, beside this pair's own remedies."""


@frozen(eq=False)
class PairRequest:
    """What a designer decides about a pair. `loaded` is 0 if the pinion drives with its right flank, else 1."""

    gears: tuple[GearRequest, GearRequest]
    center_distance: float | None = None
    split: str | None = None
    keep_clearance: bool = False
    thresholds: Thresholds = USUAL
    loaded: int = 0
    distance_origin: DistanceOrigin = DistanceOrigin()
    pinion_share: float | None = None
    """The pinion's part of the shifts, if a search outside the layout has chosen it."""
    widths: tuple[float, float] = (1.0, 1.0)
    """The width over which each gear's root is bent, over the width on which the teeth touch."""
    trial: Trial = untried
    """Tries the remedies of a pair that cannot be laid out."""
    overlap_ratio: float | None = 0.0
    """Of one helix, over the narrower face; None for helical teeth whose width is not known."""

    @property
    def any_shift_given(self) -> bool:
        """Whether a gear gives its shift, which leaves nothing to split."""
        return any(gear.shift_given for gear in self.gears)

    @property
    def derives_shifts(self) -> bool:
        """Whether a shift follows from the centre distance, or from a split at the reference distance."""
        if self.center_distance:
            return not all(gear.shift_given for gear in self.gears)
        return self.split is not None and not self.any_shift_given

    @property
    def transverse_module(self) -> float:
        """The unit of length of the pair's plan and mesh."""
        return self.gears[0].design.transverse_module

    @property
    def counts(self) -> tuple[int, int]:
        """The numbers of teeth; a ring's is negative."""
        return self.gears[0].design.teeth, self.gears[1].design.sign * self.gears[1].design.teeth

    @property
    def signed_distance(self) -> float | None:
        """The centre distance in transverse modules, and negative for a ring."""
        return self.center_distance and self.gears[1].design.sign * self.center_distance / self.transverse_module
