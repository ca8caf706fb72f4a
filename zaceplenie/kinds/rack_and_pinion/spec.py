"""`kind: rack_and_pinion`."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.kinds.common.load_spec import DrivenLoad, load_faults
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Section, Spec, key, tag


@frozen(kw_only=True)
class RackBar(Section):
    """A rack along +x with its teeth up and its datum line on y = 0. It begins and ends in the middle of a gap."""

    teeth: int = key("The number of teeth.", minimum=1, maximum=limits.TEETH)
    height: float | None = key("From its back to its tips. Default: 5 modules.", unit="mm", default=None, above=0)
    addendum: float = key("From the datum line to the tips.", unit="module", default=1.0, above=0, maximum=3)
    clearance: float = key("Under the pinion's tips.", unit="module", default=0.25, minimum=0, maximum=1)
    root_radius: float | None = key(
        "The fillet of a straight-sided rack. Default: 0.38, or the largest that fits.",
        unit="module",
        default=None,
        minimum=0,
    )
    profile: ProfileSpec | None = key(
        "The rack's own shape, drawn as a tool's is: one normal pitch from x = 0 to pi, with its body above.",
        default=None,
    )
    mirror: bool = key("Whether `profile` is half a pitch, to be mirrored.", default=False)

    def faults(self) -> Iterable[Finding]:
        if self.profile is None and self.mirror:
            yield error("conflict", "only a `profile` can be mirrored; give one, or remove `mirror`", "mirror")
        for name in filter(self.gave, ("addendum", "clearance", "root_radius") if self.profile else ()):
            message = f"`profile` is the whole shape of the teeth; remove `{name}`"
            yield error("conflict", message, name, remedies=(Remedy.of(name, None),))


@frozen(kw_only=True)
class RackAndPinionSpec(Spec):
    """A gear, and the rack that it drives."""

    kind: Literal["rack_and_pinion"] = tag("rack_and_pinion")

    pinion: GearSpec = key(
        "The gear. Its `backlash` is that of the mesh, and the rack has its helix in the other hand."
    )
    rack: RackBar = key("The rack.")
    least_contact_ratio: float = key("Below this the mesh earns a warning.", default=1.2, minimum=0.5, maximum=4)
    load: DrivenLoad | None = key("The force on the rack, for the Hertz pressure.", default=None)

    @property
    def face_width(self) -> float | None:
        """The pinion's face width, which the rack shares."""
        return self.pinion.face_width

    def faults(self) -> Iterable[Finding]:
        yield from load_faults(self, turns=False)
        if self.pinion.internal:
            yield error("conflict", "a ring cannot mesh with a rack; remove `internal`", "pinion.internal")
