"""The table of kinds. It holds import strings, so a kind's code is loaded only when a spec asks for it."""

from typing import NamedTuple


class Kind(NamedTuple):
    """Where the three parts of a kind are, each as `module:name`."""

    spec: str
    analysis: str
    page: str
    starter: str = ""
    """The example that `zaceplenie new` starts from; by default the kind's shortest."""


def _in(folder: str, name: str, analysis: str = "analysis", starter: str = "") -> Kind:
    package = f"zaceplenie.kinds.{folder}"
    spec, page = f"{package}.spec:{name}Spec", f"{package}.page:sections"
    return Kind(spec, f"{package}.{analysis}:{name}Analysis", page, starter)


KINDS: dict[str, Kind] = {
    "profile": _in("profile", "Profile", starter="profiles/iso-rack"),
    "gear": _in("gear", "Gear", starter="gears/spur"),
    "pair": _in("pair", "Pair", starter="pairs/reducer"),
    "planetary": _in("planetary", "Planetary"),
    "cam": _in("cam", "Cam", starter="cams/roller"),
    "linear_cam": _in("linear_cam", "LinearCam"),
    "contact": _in("contact", "Contact"),
    "rack_and_pinion": _in("rack_and_pinion", "RackAndPinion"),
    "cycloid_drive": _in("rotors", "CycloidDrive", "drive.analysis"),
    "gerotor": _in("rotors", "Gerotor", "gerotor"),
    "screw_motor": _in("rotors", "ScrewMotor", "screw_motor"),
    "wankel": _in("rotors", "Wankel", "wankel"),
    "noncircular": _in("noncircular", "Noncircular"),
    "mate": _in("mate", "Mate"),
    "envelope": _in("envelope", "Envelope"),
    "form": _in("form", "Form", starter="forms/sprocket"),
    "dynamics": _in("dynamics", "Dynamics", starter="dynamics/maag"),
    "study": _in("study", "Study", starter="studies/shift-sweep"),
    "sizing": _in("sizing", "Sizing"),
}
