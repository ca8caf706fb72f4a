"""The table of kinds. It holds import strings, so a kind's code is loaded only when a spec asks for it."""

from typing import NamedTuple


class Kind(NamedTuple):
    """Where the three parts of a kind are, each as `module:name`."""

    spec: str
    analysis: str
    page: str


def _in(folder: str, name: str, analysis: str = "analysis") -> Kind:
    package = f"zaceplenie.kinds.{folder}"
    return Kind(f"{package}.spec:{name}Spec", f"{package}.{analysis}:{name}Analysis", f"{package}.page:sections")


KINDS: dict[str, Kind] = {
    "profile": _in("profile", "Profile"),
    "gear": _in("gear", "Gear"),
    "pair": _in("pair", "Pair"),
    "planetary": _in("planetary", "Planetary"),
    "cam": _in("cam", "Cam"),
    "contact": _in("contact", "Contact"),
    "rack_and_pinion": _in("rack_and_pinion", "RackAndPinion"),
    "cycloid_drive": _in("rotors", "CycloidDrive", "cycloid_drive"),
    "gerotor": _in("rotors", "Gerotor", "gerotor"),
    "screw_motor": _in("rotors", "ScrewMotor", "screw_motor"),
    "wankel": _in("rotors", "Wankel", "wankel"),
    "noncircular": _in("noncircular", "Noncircular"),
    "mate": _in("mate", "Mate"),
    "envelope": _in("envelope", "Envelope"),
    "dynamics": _in("dynamics", "Dynamics"),
    "study": _in("study", "Study"),
}
