"""The table of kinds. A kind's module is imported when a spec first asks for it."""

from pkgutil import resolve_name

from zaceplenie.spec.fields import Spec

KINDS: dict[str, str] = {
    "profile": "profile:ProfileSpec",
    "gear": "gear:GearSpec",
    "pair": "pair:PairSpec",
    "planetary": "planetary:PlanetarySpec",
    "cam": "cam:CamSpec",
    "contact": "contact:ContactSpec",
    "rack_and_pinion": "rack_and_pinion:RackAndPinionSpec",
    "cycloid_drive": "rotors:CycloidDriveSpec",
    "gerotor": "rotors:GerotorSpec",
    "screw_motor": "rotors:ScrewMotorSpec",
    "wankel": "rotors:WankelSpec",
    "noncircular": "noncircular:NoncircularSpec",
    "mate": "mate:MateSpec",
    "envelope": "envelope:EnvelopeSpec",
    "dynamics": "dynamics:DynamicsSpec",
    "study": "study:StudySpec",
}


def spec_class(kind: str) -> type[Spec]:
    """The class that holds a spec of this kind."""
    found: type[Spec] = resolve_name(f"{__name__}.{KINDS[kind]}")
    return found
