"""`kind: gear`."""

from collections.abc import Iterable
from typing import ClassVar, Literal

from attrs import frozen

from zaceplenie.findings import Change, Finding, Remedy, error, warning
from zaceplenie.kinds.common.bore_spec import Flat, Keyway
from zaceplenie.kinds.common.material_spec import MaterialSpec
from zaceplenie.kinds.gear.limits_spec import GearLimits
from zaceplenie.kinds.gear.stress_spec import GearLoad, StressOptions
from zaceplenie.kinds.gear.support_spec import SupportSpec, support_faults
from zaceplenie.kinds.gear.tool_spec import FinishSpec, FlankAngles, RackSpec, ToolSpec, ToothSpec
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Section, Spec, key, tag

_INCH = 25.4
_LEAST_CUT_TEETH = 3
_OF_CUT_TEETH = (
    "tool",
    "shift",
    "backlash",
    "thickness_allowance",
    "tip_diameter",
    "addendum",
    "finish",
    "cuts_per_pitch",
)


@frozen(kw_only=True)
class MeasureSpec(Section):
    """How the tooth thickness is checked. What is left out is chosen to touch the middle of the flanks."""

    span_teeth: int | None = key("The teeth between the jaws; of a ring, the gaps.", default=None, minimum=1)
    pin_diameter: float | None = key("The diameter of the measuring pins.", unit="mm", default=None, above=0)


@frozen(kw_only=True)
class AllowanceSpec(Section):
    """The limits of the normal tooth thickness, from the nominal one. Negative is thinner, on a ring too."""

    upper: float = key("The allowance of the thickest tooth.", unit="mm")
    lower: float = key("The allowance of the thinnest tooth.", unit="mm")

    def faults(self) -> Iterable[Finding]:
        if self.lower > self.upper:
            message = f"the lower allowance is above the upper; use {{upper: {self.lower:g}, lower: {self.upper:g}}}"
            remedies = (Remedy((Change("upper", self.lower), Change("lower", self.upper))),)
            yield error("conflict", message, "lower", value=self.lower, limit=self.upper, remedies=remedies)


@frozen(kw_only=True)
class TipReliefSpec(Section):
    """A linear tip relief, in the transverse section."""

    amount: float = key("How far the flank falls back at its end, along its normal.", unit="mm", above=0)
    length: float = key("Over how much of the path of contact it grows to that.", unit="mm", above=0)


@frozen(kw_only=True)
class GearSpec(Spec):
    """A spur or helical gear or ring, as its tool leaves it."""

    kind: Literal["gear"] = tag("gear")
    exactly_one = (("module", "diametral_pitch"),)
    at_most_one: ClassVar[tuple[tuple[str, ...], ...]] = (("tip_diameter", "addendum"), ("tip_chamfer", "tip_rounding"))

    module: float | None = key("The normal module.", unit="mm", default=None, minimum=1e-4, maximum=1e4)
    diametral_pitch: float | None = key(
        "Teeth per inch of reference diameter.", unit="1/in", default=None, minimum=1e-2, maximum=1e5
    )
    teeth: int = key("The number of teeth; 2 only for a drawn `tooth`.", minimum=2, maximum=limits.TEETH)
    internal: bool = key("Whether it is a ring.", default=False)
    shift: float | Literal["auto"] = key(
        "The profile shift; positive thickens the tooth, on a ring too. `auto` is 0, or the least without undercut.",
        unit="module",
        default=0.0,
        minimum=-10,
        maximum=10,
    )
    pressure_angle: float | FlankAngles = key(
        "The pressure angle, or one for each flank.", unit="deg", default=20.0, minimum=5, maximum=50
    )
    helix_angle: float = key(
        "On the reference cylinder. Module, pressure angle, shift, backlash and tool are those of the normal section.",
        unit="deg",
        default=0.0,
        minimum=0,
        maximum=45,
    )
    hand: Literal["right", "left"] = key("The hand of the helix.", default="right")
    herringbone: bool = key("Whether the face has two helices of opposite hand, each half as wide.", default=False)
    addendum: float = key(
        "The height of the tips above the shifted reference circle, in place of `tip_diameter`.",
        unit="module",
        default=1.0,
        minimum=0,
        maximum=4,
    )
    tip_diameter: float | None = key(
        "The blank's diameter; by default the reference diameter + 2 module (addendum + shift), for a ring minus that.",
        unit="mm",
        default=None,
        above=0,
    )
    tip_chamfer: float = key(
        "The radial height of a 45° chamfer on the corners of the tips.", unit="mm", default=0.0, minimum=0
    )
    tip_rounding: float = key("The radius of the corners of the tips.", unit="mm", default=0.0, minimum=0)
    tip_relief: TipReliefSpec | None = key("A tip relief, which is in the outline.", default=None)
    bore_diameter: float | None = key("The bore. Root stress holds the gear there.", unit="mm", default=None, above=0)
    keyway: Keyway | None = key("A keyway in the bore.", default=None)
    flat: Flat | None = key("A flat in the bore.", default=None)
    outer_diameter: float | None = key(
        "A ring's outside. Root stress holds the ring there.", unit="mm", default=None, above=0
    )
    face_width: float | None = key("The width of the teeth.", unit="mm", default=None, above=0)
    backlash: float = key(
        "Taken off the tooth thickness on the reference circle; the root circle stays.",
        unit="mm",
        default=0.0,
        minimum=0,
    )
    thickness_allowance: float | AllowanceSpec | None = key(
        "On the normal tooth thickness, negative for a thinner tooth. The tool is fed in, so the root moves too.",
        unit="mm",
        default=None,
    )
    quality: int | None = key("The tolerance class of ISO 1328-1:2013.", default=None, minimum=1, maximum=11)
    tool: ToolSpec | None = key("The tool; by default ISO 53 A, for a ring a shaper of 25 teeth.", default=None)
    tooth: ToothSpec | None = key("The tooth itself, in place of a tool.", default=None)
    finish: FinishSpec | None = key("A finishing cut.", default=None)
    cuts_per_pitch: int | None = key(
        "Tool positions in a pitch, such as a hob's gashes; gives the scallop heights.", default=None, minimum=2
    )
    limits: GearLimits = key("The thresholds of the limits.", default=GearLimits())
    measure: MeasureSpec = key("How the tooth thickness is checked.", default=MeasureSpec())
    load: GearLoad | None = key("The load on a tooth; without one, stress factors are for the tip.", default=None)
    support: SupportSpec = key("How root stress holds it: all round, on a bearing or on lugs.", default="fixed")
    stress: StressOptions = key("How root stress is worked out and judged.", default=StressOptions())
    material: MaterialSpec = key("The material; by default steel.", default=MaterialSpec())

    @property
    def module_mm(self) -> float:
        """The normal module in mm, however it was given."""
        return self.module or _INCH / (self.diametral_pitch or _INCH)

    @property
    def allowances(self) -> tuple[float, float] | None:
        """The upper and the lower thickness allowance, in mm."""
        given = self.thickness_allowance
        if isinstance(given, AllowanceSpec):
            return given.upper, given.lower
        return None if given is None else (given, given)

    @property
    def helix_width(self) -> float | None:
        """The face width of one helix, in mm."""
        return self.face_width and self.face_width / (1 + (self.herringbone and self.helix_angle > 0))

    def faults(self) -> Iterable[Finding]:
        if self.backlash and self.thickness_allowance is not None:
            message = "`backlash` and `thickness_allowance` both thin the teeth; remove one"
            yield error("conflict", message, "backlash", remedies=(Remedy.of("backlash", None),))
        for path, tool in ("tool", self.tool), ("finish.tool", self.finish and self.finish.tool):
            if self.backlash and isinstance(tool, RackSpec) and tool.thickness is not None:
                instead = f"`thickness_allowance: {-self.backlash:g}`"
                message = f"a hob with a `{path}.thickness` thins the teeth only by sinking deeper; give {instead}"
                remedy = Remedy((Change("backlash", None), Change("thickness_allowance", -self.backlash)))
                yield error("conflict", message, "backlash", remedies=(remedy,))
        for name in () if self.gave("helix_angle") else filter(self.gave, ("hand", "herringbone")):
            yield warning("no_effect", f"the teeth are straight; give a `helix_angle`, or leave `{name}` out", name)
        if self.quality is not None and self.face_width is None:
            message = f"the helix tolerances of a class need a `face_width`, such as {10 * self.module_mm:g}"
            yield error("missing_key", message, "quality")
        for name in (*_OF_CUT_TEETH, "tip_chamfer", "tip_rounding", "tip_relief") if self.tooth else ():
            if self.gave(name):
                yield error("conflict", f"`tooth` is the gear's whole shape; remove `{name}`", name)
        if self.teeth < _LEAST_CUT_TEETH and not self.tooth:
            message = f"a tool cuts {_LEAST_CUT_TEETH} teeth or more; two lobes are drawn as a `tooth`"
            yield error("out_of_range", message, "teeth", value=self.teeth, limit=_LEAST_CUT_TEETH)
        if self.load and self.load.force is not None and self.face_width is None:
            message = f"a force needs a `face_width` to spread over, such as {10 * self.module_mm:g}"
            yield error("missing_key", message, "load.force")
        yield from support_faults(self)
        if self.internal and self.bore_diameter is not None:
            yield error("conflict", "a ring has no bore; give its `outer_diameter`", "bore_diameter")
        if not self.internal and self.outer_diameter is not None:
            message = "only a ring has an outer diameter; give `tip_diameter` or `bore_diameter`, or `internal: true`"
            yield error("conflict", message, "outer_diameter")
