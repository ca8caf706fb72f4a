"""Exact plane gearing.

>>> import zaceplenie
>>> spec = zaceplenie.load({"version": 1, "kind": "gear", "module": 2, "teeth": 30})
>>> round(zaceplenie.analyze(spec).get("geometry.root_diameter"), 6)
55.0
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from zaceplenie.findings import Finding, SpecError
from zaceplenie.registry import KINDS
from zaceplenie.version import VERSION

if TYPE_CHECKING:
    from zaceplenie.api import Result, analyze, load, run_study, shift_diagram
    from zaceplenie.kinds.cam.spec import CamSpec as CamSpec
    from zaceplenie.kinds.contact.spec import ContactSpec as ContactSpec
    from zaceplenie.kinds.dynamics.spec import DynamicsSpec as DynamicsSpec
    from zaceplenie.kinds.envelope.spec import EnvelopeSpec as EnvelopeSpec
    from zaceplenie.kinds.form.spec import FormSpec as FormSpec
    from zaceplenie.kinds.gear.spec import GearSpec as GearSpec
    from zaceplenie.kinds.linear_cam.spec import LinearCamSpec as LinearCamSpec
    from zaceplenie.kinds.mate.spec import MateSpec as MateSpec
    from zaceplenie.kinds.noncircular.spec import NoncircularSpec as NoncircularSpec
    from zaceplenie.kinds.pair.spec import MeshedGear
    from zaceplenie.kinds.pair.spec import PairSpec as PairSpec
    from zaceplenie.kinds.planetary.spec import PlanetarySpec as PlanetarySpec
    from zaceplenie.kinds.profile.spec import ProfileSpec as ProfileSpec
    from zaceplenie.kinds.rack_and_pinion.spec import RackAndPinionSpec as RackAndPinionSpec
    from zaceplenie.kinds.rotors.spec import CycloidDriveSpec as CycloidDriveSpec
    from zaceplenie.kinds.rotors.spec import GerotorSpec as GerotorSpec
    from zaceplenie.kinds.rotors.spec import ScrewMotorSpec as ScrewMotorSpec
    from zaceplenie.kinds.rotors.spec import WankelSpec as WankelSpec
    from zaceplenie.kinds.sizing.spec import SizingSpec as SizingSpec
    from zaceplenie.kinds.study.spec import StudySpec as StudySpec
    from zaceplenie.meshing.given_motion import Motion, cut
    from zaceplenie.spec.editing import dump
    from zaceplenie.spec.fields import Solve, Spec

_SPEC_CLASSES = {kind.spec.partition(":")[2]: kind.spec.partition(":")[0] for kind in KINDS.values()}
_MODULES = _SPEC_CLASSES | {
    "Motion": "zaceplenie.meshing.given_motion",
    "cut": "zaceplenie.meshing.given_motion",
    "dump": "zaceplenie.spec.editing",
    "MeshedGear": "zaceplenie.kinds.pair.spec",
    "Solve": "zaceplenie.spec.fields",
    "Spec": "zaceplenie.spec.fields",
}

__all__ = [
    "Finding",
    "MeshedGear",
    "Motion",
    "Result",
    "Solve",
    "Spec",
    "SpecError",
    "analyze",
    "cut",
    "dump",
    "load",
    "run_study",
    "shift_diagram",
]
__version__ = VERSION

# Type checkers see the spec classes by their imports above. Kept from them, `__getattr__` cannot hide a slip of a name.
if not TYPE_CHECKING:
    __all__ += sorted(_SPEC_CLASSES)

    def __getattr__(name: str) -> Any:
        # Deferred, so that `--help` and the lower layers load nothing that they do not use.
        if name in __all__:
            return getattr(import_module(_MODULES.get(name, "zaceplenie.api")), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
