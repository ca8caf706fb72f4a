"""The keys that say how a gear is held."""

from collections.abc import Iterable, Iterator
from typing import Literal, Protocol

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.spec.fields import Section, key, tag

_LUGS_A_TOOTH = 2


@frozen(kw_only=True)
class BearingSpec(Section):
    """A pin on which an external gear turns between two opposite meshes, as a planet or an idler does."""

    type: Literal["bearing"] = tag("bearing")
    stiffness: float | None = key(
        "The radial stiffness of the whole bearing. Without it, the bearing does not keep the rim round.",
        unit="N/µm",
        default=None,
        minimum=1e-3,
        maximum=1e6,
    )
    clearance: float = key(
        "The whole radial play; it needs `stiffness` and a force.", unit="mm", default=0.0, minimum=0
    )

    def faults(self) -> Iterable[Finding]:
        if self.clearance and self.stiffness is None:
            yield error("missing_key", "a clearance needs the bearing's `stiffness` in N/µm, such as 300", "clearance")


@frozen(kw_only=True)
class LugsSpec(Section):
    """A few evenly spaced places of its outer circle at which a ring is held, the first on +y."""

    type: Literal["lugs"] = tag("lugs")
    count: int = key("The number of lugs.", minimum=3, maximum=200)
    width: float | None = key(
        "Of each, along the outer circle; by default 3 modules.", unit="mm", default=None, above=0
    )
    hold: Literal["tangential", "both"] = key(
        "`tangential` for lugs in slots, which are free radially; `both` for bolts or dowels.", default="tangential"
    )
    meshes: int = key(
        "The number of equal loads, evenly spaced. In a planetary set it is `planets`.", default=1, minimum=1
    )


SupportSpec = Literal["fixed"] | BearingSpec | LugsSpec


class SupportedSpec(Protocol):
    """A gear's spec, as far as it bears on its support."""

    @property
    def support(self) -> SupportSpec: ...

    @property
    def internal(self) -> bool: ...

    @property
    def teeth(self) -> int: ...


def support_faults(gear: SupportedSpec) -> Iterator[Finding]:
    """What does not suit a gear about its support."""
    support, teeth = gear.support, gear.teeth
    if isinstance(support, BearingSpec) and gear.internal:
        yield _unfit("a ring does not turn on a pin; use `fixed`, or `{type: lugs, count: 6}`", "support")
    if not isinstance(support, LugsSpec):
        return
    if not gear.internal:
        yield _unfit("only a ring is held by lugs; use `fixed`, or `{type: bearing}`", "support")
    for name, number, most in (("meshes", support.meshes, teeth), ("count", support.count, _LUGS_A_TOOTH * teeth)):
        if number > most:
            message = f"{number} is too many for a ring of {teeth} teeth; use {most} at the most"
            yield error("out_of_range", message, f"support.{name}", value=number, limit=most)


def support_faults_in_set(sun: SupportedSpec, ring: SupportedSpec) -> Iterator[Finding]:
    """What does not suit a planetary set about the supports of its sun and its ring."""
    if isinstance(sun.support, BearingSpec):
        yield _unfit(
            "a bearing is for a gear between two opposite meshes, such as a planet; use `fixed`", "sun.support"
        )
    if isinstance(ring.support, LugsSpec) and ring.support.gave("meshes"):
        path = "ring.support.meshes"
        message = "the ring has one mesh for each of the `planets`; remove `meshes`"
        yield error("conflict", message, path, remedies=(Remedy.of(path, None),))


def _unfit(message: str, path: str) -> Finding:
    return error("conflict", message, path, remedies=(Remedy.of(path, "fixed"),))
