"""The kinds that are built on a ring of pins: the cycloid drive, the gerotor, the screw motor and the Wankel engine."""

from typing import Literal

from attrs import frozen

from zaceplenie.kinds.common.bore_spec import BoredSpec
from zaceplenie.spec.fields import Section, Spec, key, tag

_MOST_LOBES = 500
_LENGTH = {"unit": "mm", "minimum": 1e-4, "maximum": 1e6}


@frozen(kw_only=True)
class OutputPins(Section):
    """The pins that take the disc's turning to the output shaft. The first is on +x."""

    count: int = key("How many there are.", minimum=1, maximum=_MOST_LOBES)
    circle_diameter: float = key("The circle through their centres.", **_LENGTH)
    diameter: float = key("A pin's diameter. Its hole is larger by twice the eccentricity and clearance.", **_LENGTH)


@frozen(kw_only=True)
class CycloidDriveSpec(BoredSpec):
    """A cycloid drive. The disc has one lobe fewer than there are pins, and a valley on +x."""

    kind: Literal["cycloid_drive"] = tag("cycloid_drive")
    pins: int = key("The number of fixed pins.", minimum=3, maximum=_MOST_LOBES)
    pin_circle_diameter: float = key("The circle through their centres.", **_LENGTH)
    pin_diameter: float = key("The diameter of a pin.", **_LENGTH)
    eccentricity: float = key("From the shaft's axis to the disc's centre.", **_LENGTH)
    clearance: float = key("The gap to every pin, taken off the disc.", unit="mm", default=0.0, minimum=0)
    output_pins: OutputPins | None = key("The output pins.", default=None)
    face_width: float | None = key("The thickness of the disc.", default=None, **_LENGTH)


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
