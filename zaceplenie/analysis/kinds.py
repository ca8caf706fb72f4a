"""The table of analyses. A kind's module is imported when a spec first asks for it."""

from pkgutil import resolve_name
from typing import Any

from zaceplenie.analysis.base import Analysis, Progress
from zaceplenie.spec.fields import Spec

ANALYSES: dict[str, str] = {
    "profile": "zaceplenie.analysis.profile:ProfileAnalysis",
    "gear": "zaceplenie.analysis.gear:GearAnalysis",
    "pair": "zaceplenie.analysis.pair.analysis:PairAnalysis",
    "planetary": "zaceplenie.analysis.pair.planetary:PlanetaryAnalysis",
    "cam": "zaceplenie.analysis.cam.analysis:CamAnalysis",
    "contact": "zaceplenie.analysis.contact.two_parts:ContactAnalysis",
    "rack_and_pinion": "zaceplenie.analysis.contact.rack_and_pinion:RackAndPinionAnalysis",
    "cycloid_drive": "zaceplenie.analysis.rotors.cycloid_drive:CycloidDriveAnalysis",
    "gerotor": "zaceplenie.analysis.rotors.gerotor:GerotorAnalysis",
    "screw_motor": "zaceplenie.analysis.rotors.screw_motor:ScrewMotorAnalysis",
    "wankel": "zaceplenie.analysis.rotors.wankel:WankelAnalysis",
    "noncircular": "zaceplenie.analysis.noncircular:NoncircularAnalysis",
    "mate": "zaceplenie.analysis.mate:MateAnalysis",
    "envelope": "zaceplenie.analysis.envelope:EnvelopeAnalysis",
    "dynamics": "zaceplenie.analysis.dynamics.analysis:DynamicsAnalysis",
    "study": "zaceplenie.study.analysis:StudyAnalysis",
}


def analysis_class(kind: str) -> type[Analysis[Any]]:
    """The class that analyses a spec of this kind."""
    found: type[Analysis[Any]] = resolve_name(ANALYSES[kind])
    return found


def analysis_of(spec: Spec, progress: Progress | None = None) -> Analysis[Any]:
    """The analysis of a spec, with nothing worked out yet."""
    analysis = analysis_class(spec.kind)(spec)
    analysis.on_progress = progress
    return analysis
