"""The tools of `kind: gear`."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Section, key, tag

_ANGLE = {"unit": "deg", "minimum": 5, "maximum": 50}


@frozen(kw_only=True)
class FlankAngles(Section):
    """A pressure angle for each flank. The right flank of the tooth on +y faces +x."""

    right: float = key("The pressure angle of the right flank.", **_ANGLE)
    left: float = key("The pressure angle of the left flank.", **_ANGLE)


@frozen(kw_only=True)
class ProtuberanceSpec(Section):
    """The end of the rack's flank, set at a smaller angle so that it relieves the root for grinding."""

    exactly_one = (("height", "amount"),)

    angle: float = key("Its pressure angle, below the gear's.", unit="deg", minimum=0, below=50)
    height: float | None = key("Its height, from the rack's tip.", unit="module", default=None, above=0, maximum=4)
    amount: float | None = key(
        "By how much the tip round stands out from the main flank, normal to it.",
        unit="module",
        default=None,
        above=0,
        maximum=1,
    )


@frozen(kw_only=True)
class HobChamferSpec(Section):
    """The ramp at the root of a semi-topping hob, which chamfers the gear's tips."""

    angle: float = key("Its pressure angle, above the gear's.", unit="deg", above=5, maximum=80)
    height: float = key("Where it begins, above the rack's datum line.", unit="module", minimum=0, maximum=4)


@frozen(kw_only=True)
class _ToolKeys(Section):
    addendum: float = key(
        "How deep the tool cuts below its datum. The default gives way where it does not fit.",
        unit="module",
        default=1.25,
        minimum=0.1,
        maximum=4,
    )
    pressure_angle: float | FlankAngles | None = key(
        "The tool's pressure angle; the gear's must agree, or be left out.", default=None, **_ANGLE
    )
    profile: ProfileSpec | None = key(
        "The tool's own shape: one pitch of a rack from x = 0 to pi with its body above, or a shaper's tooth on +y.",
        default=None,
    )
    mirror: bool = key("Whether `profile` is half a pitch, to be mirrored.", default=False)

    def faults(self) -> Iterable[Finding]:
        if self.profile is None and self.mirror:
            yield error("conflict", "only a `profile` can be mirrored; give one, or remove `mirror`", "mirror")
        for name in ("addendum", "tip_radius", "protuberance", "chamfer", "thickness") if self.profile else ():
            if hasattr(self, name) and self.gave(name):
                yield error("conflict", f"`profile` is the tool's whole shape; remove `{name}`", name)


@frozen(kw_only=True)
class RackSpec(_ToolKeys):
    """A hob or a rack cutter."""

    type: Literal["rack"] = tag("rack", default=True)
    tip_radius: float | Literal["full"] = key(
        "The rounding of its tip corners; `full` is the largest that fits. The default gives way where it must.",
        unit="module",
        default=0.38,
        minimum=0,
    )
    protuberance: ProtuberanceSpec | None = key("A protuberance.", default=None)
    chamfer: HobChamferSpec | None = key("A semi-topping ramp.", default=None)
    thickness: float | None = key(
        "Of its tooth on its own datum line. The hob then keeps its shape, and the root circle follows.",
        unit="module",
        default=None,
        minimum=0.3,
        maximum=2.8,
    )


@frozen(kw_only=True)
class ShaperSpec(_ToolKeys):
    """A Fellows cutter. Where defaults do not fit, the tip radius gives way, then teeth and shift, then addendum."""

    type: Literal["shaper"] = tag("shaper")
    teeth: int = key("Its number of teeth.", default=25, minimum=4, maximum=100 * limits.TEETH)
    shift: float = key("Its profile shift.", unit="module", default=0.0, minimum=-5, maximum=5)
    tip_radius: float | Literal["full"] = key(
        "The rounding of its tip corners; `full` is the largest that fits.", unit="module", default=0.1, minimum=0
    )


@frozen(kw_only=True)
class ToothSpec(Section):
    """The tooth itself, composed or imported, in place of a tool that cuts it."""

    profile: ProfileSpec = key(
        "A pitch about the origin, from one gap over the tooth to the next; or the whole outline."
    )
    mirror: bool = key("Whether `profile` is half a pitch, to be mirrored.", default=False)
    root_radius: float = key(
        "Rounds each sharp hollow corner of the root with a tangent arc.",
        unit="module",
        default=0.0,
        minimum=0,
        maximum=10,
    )


StandardRack = Literal["ISO 53 A", "ISO 53 B", "ISO 53 C", "ISO 53 D"]
ToolSpec = StandardRack | RackSpec | ShaperSpec


@frozen(kw_only=True)
class FinishSpec(Section):
    """A second cut, such as grinding. The gear's own tool then leaves stock for it."""

    stock: float = key("What the first cut leaves on each flank.", unit="mm", above=0)
    tool: ToolSpec = key("The finishing tool.")
