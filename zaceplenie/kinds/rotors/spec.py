"""The kinds that are built on a ring of pins: the cycloid drive, the gerotor, the screw motor and the Wankel engine."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.kinds.common.bore_spec import BoredSpec, Flat, Keyway
from zaceplenie.kinds.common.material_spec import Elastic
from zaceplenie.spec.fields import Section, Spec, key, tag

_MOST_LOBES = 500
_LENGTH = {"unit": "mm", "minimum": 1e-4, "maximum": 1e6}


@frozen(kw_only=True)
class OutputPins(Section):
    """The pins that take the disc's turning to the output shaft. The first is on +x."""

    count: int = key("How many there are.", minimum=1, maximum=_MOST_LOBES)
    circle_diameter: float = key("The circle through their centres.", **_LENGTH)
    diameter: float = key("A pin's diameter. Its hole is larger by twice the eccentricity and clearance.", **_LENGTH)
    clearance: float | None = key("The gap in the holes; by default the drive's.", unit="mm", default=None, minimum=0)


@frozen(kw_only=True)
class OnAShaft(Section):
    """A part of a drive that may have a bore."""

    bore_diameter: float | None = key("The bore for its shaft.", default=None, **_LENGTH)
    keyway: Keyway | None = key("A keyway in the bore.", default=None)
    flat: Flat | None = key("A flat in the bore.", default=None)


@frozen(kw_only=True)
class OutputPlate(OnAShaft):
    """The plate that carries the output pins. Its bore must lie inside their holes."""

    diameter: float | None = key("By default three pin diameters more than their circle.", default=None, **_LENGTH)


@frozen(kw_only=True)
class Eccentric(OnAShaft):
    """The round cam on the input shaft that carries a disc."""

    diameter: float | None = key("That inside its bearing; by default the disc's bore.", default=None, **_LENGTH)


@frozen(kw_only=True)
class Housing(Section):
    """The ring round the discs."""

    outer_diameter: float = key("Its outside.", **_LENGTH)
    inner_diameter: float | None = key("Its bore; by default the circle of the pins.", default=None, **_LENGTH)
    integral_pins: bool = key("Whether the pins are part of it; else each gets a seat.", default=False)


@frozen(kw_only=True)
class DriveLoad(Section):
    """The steady load on a cycloid drive."""

    torque: float = key("On the output.", unit="N·m", above=0)
    disc_material: Elastic = key("The material of the discs.", default=Elastic())
    pin_material: Elastic = key("The material of the pins and the output pins.", default=Elastic())
    pin_stiffness: float | None = key(
        "Of one contact; by default that of two cylinders in line contact.", unit="N/µm", default=None, above=0
    )


@frozen(kw_only=True)
class CycloidDriveSpec(BoredSpec):
    """A cycloid drive. The disc has one lobe fewer than there are pins, and a valley on +x."""

    kind: Literal["cycloid_drive"] = tag("cycloid_drive")
    pins: int = key("The number of fixed pins.", minimum=3, maximum=_MOST_LOBES)
    pin_circle_diameter: float = key("The circle through their centres.", **_LENGTH)
    pin_diameter: float = key("The diameter of a pin.", **_LENGTH)
    eccentricity: float = key("From the shaft's axis to the disc's centre.", **_LENGTH)
    clearance: float = key("The gap to every pin, taken off the disc.", unit="mm", default=0.0, minimum=0)
    pin_circle_shift: float = key(
        "Added to the radius of the pins' circle for cutting. Negative thins the disc; at most the clearance.",
        unit="mm",
        default=0.0,
    )
    discs: int = key("The number of discs, on eccentrics spread evenly.", default=1, minimum=1, maximum=3)
    face_width: float | None = key("The thickness of one disc.", default=None, **_LENGTH)
    output_pins: OutputPins | None = key("The output pins.", default=None)
    output_plate: OutputPlate = key("The plate of the output pins.", default=OutputPlate())
    housing: Housing | None = key("The housing.", default=None)
    eccentric: Eccentric | None = key("The eccentrics, one for each disc.", default=None)
    load: DriveLoad | None = key("The load; it needs a `face_width`.", default=None)

    @property
    def stack_width(self) -> float | None:
        """The thickness of all the discs together, in mm."""
        return self.face_width and self.discs * self.face_width

    @property
    def output_clearance(self) -> float:
        """The gap round an output pin's path in its hole, in mm."""
        own = self.output_pins.clearance if self.output_pins else None
        return self.clearance if own is None else own

    def faults(self) -> Iterable[Finding]:
        if self.load and self.face_width is None:
            remedies = (Remedy.of("face_width", self.pin_diameter),)
            message = f"a load needs the thickness of a disc; add `face_width`, such as {self.pin_diameter:g}"
            yield error("missing_key", message, "load", remedies=remedies)
        if self.gave("output_plate") and self.output_pins is None:
            yield error(
                "missing_key", "the plate carries the `output_pins`; add those, or leave it out", "output_plate"
            )
        if self.eccentric and (self.bore_diameter is None or self.keyway or self.flat):
            message = "an eccentric turns in a plain round bore of the disc; give `bore_diameter` alone"
            yield error("missing_key" if self.bore_diameter is None else "conflict", message, "eccentric")
        elif self.eccentric and self.bore_diameter and (size := self.eccentric.diameter or 0) > self.bore_diameter:
            path, most = "eccentric.diameter", self.bore_diameter
            message = f"the eccentric must fit the disc's bore; use at most {most:g}"
            yield error("conflict", message, path, value=size, limit=most, remedies=(Remedy.of(path, most),))


@frozen(kw_only=True)
class GerotorSpec(BoredSpec):
    """A gerotor pump: an outer rotor with round lobes, and an inner one with one lobe fewer."""

    kind: Literal["gerotor"] = tag("gerotor")
    outer_lobes: int = key("The outer rotor's number of lobes.", minimum=3, maximum=_MOST_LOBES)
    lobe_circle_diameter: float = key("The circle through the centres of those lobes.", **_LENGTH)
    lobe_diameter: float = key("The diameter of such a lobe.", **_LENGTH)
    eccentricity: float = key("The distance between the two axes.", **_LENGTH)
    clearance: float = key("The gap at the lobes, taken off the inner rotor.", unit="mm", default=0.0, minimum=0)
    root_clearance: float = key("The gap at the bottom of the pockets.", unit="mm", default=0.0, minimum=0)
    outer_diameter: float | None = key("The outside of the outer rotor.", default=None, **_LENGTH)
    face_width: float = key("The thickness of the rotors.", **_LENGTH)


@frozen(kw_only=True)
class ScrewMotorSpec(Spec):
    """The section of a downhole screw motor: a rotor that rolls inside a fixed stator with one lobe more."""

    kind: Literal["screw_motor"] = tag("screw_motor")
    lobes: int = key("The rotor's number of lobes.", minimum=2, maximum=50)
    major_diameter: float = key("The largest diameter of the stator's opening.", **_LENGTH)
    lobe_diameter: float = key("The diameter of the stator's round lobes.", **_LENGTH)
    eccentricity: float = key("The distance between the two axes.", **_LENGTH)
    stator_lead: float = key("The length in which the stator's helix makes one turn.", **_LENGTH)
    outer_diameter: float | None = key("The outside of the stator.", default=None, **_LENGTH)


@frozen(kw_only=True)
class WankelSpec(Spec):
    """A Wankel engine's housing, with its waist on the x axis, and the largest rotor that turns in it."""

    kind: Literal["wankel"] = tag("wankel")
    generating_radius: float = key("From the rotor's centre to the centre of an apex seal's tip.", **_LENGTH)
    eccentricity: float = key("The throw of the shaft.", **_LENGTH)
    seal_radius: float = key("The tip radius of the apex seals.", unit="mm", default=0.0, minimum=0)
    outer_diameter: float | None = key("The outside of the housing.", default=None, **_LENGTH)
    face_width: float = key("The width of the rotor.", **_LENGTH)
