"""`kind: form`."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.findings.wording import listed, quoted
from zaceplenie.kinds.common.bore_spec import BoredSpec
from zaceplenie.kinds.form.tables import Sizes, table
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Section, key, tag

# fmt: off
Chain = Literal[
    "05B", "06B", "08B", "10B", "12B", "16B", "20B", "24B", "28B", "32B", "ANSI-25", "ANSI-35", "ANSI-40", "ANSI-41",
    "ANSI-50", "ANSI-60", "ANSI-80", "ANSI-100", "ANSI-120", "ANSI-140", "ANSI-160", "ANSI-180", "ANSI-200", "ANSI-240",
]
Belt = Literal["HTD-3M", "HTD-5M", "HTD-8M", "GT2", "GT2-3M", "T2.5", "T5", "T10", "AT5", "AT10", "MXL", "XL", "L"]
# fmt: on


class FormKeys(NamedTuple):
    """The keys that a form needs, and those that it may have beside a bore and a face width."""

    needed: tuple[str, ...]
    optional: tuple[str, ...] = ()


_OF_SPLINES = ("pressure_angle", "root", "nominal_diameter", "internal", "outer_diameter", "backlash", "measure")
FORMS = {
    "sprocket": FormKeys(("chain", "teeth"), ("tip_diameter",)),
    "pulley": FormKeys(("belt", "teeth"), ("clearance",)),
    "clock": FormKeys(("module", "teeth", "mate_teeth"), ("root_radius",)),
    "spline": FormKeys(("standard", "module", "teeth"), _OF_SPLINES),
    "novikov": FormKeys(("module", "teeth")),
    "roots": FormKeys(("lobes", "center_distance"), ("clearance",)),
    "pin_rack": FormKeys(("module", "teeth"), ("pin_diameter", "backlash", "tip_diameter")),
}
_FORM_KEYS = tuple(dict.fromkeys(name for keys in FORMS.values() for name in (*keys.needed, *keys.optional)))
_LENGTH = {"unit": "mm", "default": None, "minimum": 1e-3, "maximum": 1e6}
_GAP = {"unit": "mm", "default": 0.0, "minimum": 0, "maximum": 1e6}


@frozen(kw_only=True)
class SplineMeasure(Section):
    """How a spline's tooth thickness is checked."""

    pin_diameter: float | None = key("The measuring pins; by default, pins that touch mid-flank.", **_LENGTH)


@frozen(kw_only=True)
class FormSpec(BoredSpec):
    """A standard part by its name: a sprocket, a timing pulley, a clock gear, a spline, a rotor or a special pinion."""

    kind: Literal["form"] = tag("form")
    form: Literal["sprocket", "pulley", "clock", "spline", "novikov", "roots", "pin_rack"] = key("Which form.")
    chain: Chain | str | None = key("A sprocket's chain, of ISO 606 or ANSI B29.1.", default=None)
    belt: Belt | str | None = key("A pulley's belt.", default=None)
    standard: Literal["iso4156", "din5480"] | None = key("A spline's standard.", default=None)
    module: float | None = key("The module.", unit="mm", default=None, minimum=1e-3, maximum=1e4)
    teeth: int | None = key("The number of teeth.", default=None, minimum=1, maximum=limits.TEETH)
    mate_teeth: int | None = key(
        "Of a clock gear's mate. The one with fewer is the driven pinion.",
        default=None,
        minimum=6,
        maximum=limits.TEETH,
    )
    lobes: int | None = key("Of a Roots rotor.", default=None, minimum=2, maximum=limits.TEETH)
    center_distance: float | None = key("Between two Roots rotors.", unit="mm", default=None, minimum=1, maximum=1e4)
    nominal_diameter: float | None = key("Of a DIN 5480 spline: the 30 of W 30×2×14.", **_LENGTH)
    pressure_angle: float = key("Of an ISO 4156 spline: 30, 37.5 or 45.", unit="deg", default=30.0)
    root: Literal["flat", "fillet"] | None = key(
        "Of an ISO 4156 spline. Default: `flat` at 30°, where alone it exists.", default=None
    )
    internal: bool = key("Whether a spline is the hub.", default=False)
    outer_diameter: float | None = key("A hub's outside.", **_LENGTH)
    tip_diameter: float | None = key("Of a sprocket or a pin rack's pinion. Default: the form's own.", **_LENGTH)
    pin_diameter: float | None = key("Of a pin rack's pins. Default: 1.67 modules.", **_LENGTH)
    backlash: float | None = key(
        "Taken off the tooth thickness. Default: none on a spline, and 0.04 modules on a pin rack's pinion.",
        **_GAP | {"default": None},
    )
    clearance: float = key(
        "A pulley's grooves are larger by this all round. Two Roots rotors have it between them.", **_GAP
    )
    root_radius: float = key("Rounds the sharp corners of a clock gear's root, so that it has a stress.", **_GAP)
    measure: SplineMeasure = key("How a spline's tooth thickness is checked.", default=SplineMeasure())
    face_width: float | None = key("The width of the teeth.", **_LENGTH)

    @property
    def count(self) -> int:
        """The number of teeth or lobes."""
        return self.teeth or self.lobes or 0

    @property
    def sizes(self) -> Sizes:
        """The row of the form's table that holds for this part."""
        return [row for row in self._rows if row.least_teeth <= self.count][-1]

    @property
    def _rows(self) -> list[Sizes]:
        choices = {
            "chain": self.chain,
            "belt": self.belt,
            "drives": str(self.count > (self.mate_teeth or 0)).lower(),
            "standard": self.standard,
            "internal": str(self.internal).lower(),
            "pressure_angle": f"{self.pressure_angle:g}",
            "root": self.root or ("flat" if self.pressure_angle == 30 else "fillet"),
        }
        return [row for row in table(self.form) if row.choices.items() <= choices.items()]

    def faults(self) -> Iterator[Finding]:
        if found := list(self._key_faults()) or list(self._choice_faults()):
            yield from found
        elif self.count < (least := self._rows[0].least_teeth):
            message = f"This form's sizes begin at {least} teeth. Use {least} or more."
            remedies = (Remedy.of("teeth", least),)
            yield error("out_of_range", message, "teeth", value=self.count, limit=least, remedies=remedies)

    def _key_faults(self) -> Iterator[Finding]:
        needed, optional = FORMS[self.form]
        whose = f"The form `{self.form}`"
        if self.form == "spline" and self.standard == "din5480":
            needed, whose = (*needed, "nominal_diameter"), "A spline of DIN 5480"
        elif self.form == "spline" and self.standard:
            optional, whose = tuple(name for name in optional if name != "nominal_diameter"), "A spline of ISO 4156"
        for name in _FORM_KEYS:
            if name in needed and getattr(self, name) is None:
                yield error("missing_key", f"`{name}` is missing. {whose} needs {listed(needed, 'and')}.", name)
            elif name not in needed + optional and self.gave(name):
                message = f"{whose} has no `{name}`. Remove it; the keys are {listed(needed + optional, 'and')}."
                yield error("conflict", message, name, remedies=(Remedy.of(name, None),))
        if self.internal and self.bore_diameter is not None:
            yield error("conflict", "A hub has no bore. Give its `outer_diameter`.", "bore_diameter")
        if self.form == "spline" and not self.internal and self.outer_diameter is not None:
            message = "Only a hub has an outer diameter. Add `internal: true`, or remove it."
            yield error("conflict", message, "outer_diameter")

    def _choice_faults(self) -> Iterator[Finding]:
        if self.mate_teeth == self.count:
            message = f"The pinion is the one with fewer teeth, so the two must differ. Use {self.count + 1} or more."
            yield error("conflict", message, "mate_teeth", remedies=(Remedy.of("mate_teeth", self.count + 1),))
        if self._rows:
            return
        if self.form != "spline":
            name = FORMS[self.form].needed[0]
            known = ", ".join(dict.fromkeys(f"`{row.choices[name]}`" for row in table(self.form)))
            yield error("unknown_word", f"There is no {name} {quoted(getattr(self, name))}. Use one of {known}.", name)
            return
        rows = [row.choices for row in table("spline") if row.choices["standard"] == self.standard]
        angles = list(dict.fromkeys(row["pressure_angle"] for row in rows))
        if f"{self.pressure_angle:g}" in angles:
            message = f"At {self.pressure_angle:g}° this standard has no {self.root} root. Leave `root` out."
            yield error("conflict", message, "root", remedies=(Remedy.of("root", None),))
        else:
            message = f"This standard has no pressure angle of {self.pressure_angle:g}°. Use {listed(angles)}."
            yield error("out_of_range", message, "pressure_angle", remedies=(Remedy.of("pressure_angle", 30),))
