"""The keys that a Hertz pressure needs, shared by the kinds in which two parts bear on each other."""

from collections.abc import Iterator
from typing import ClassVar, Protocol

from attrs import evolve, frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.common.material_spec import Elastic
from zaceplenie.spec.fields import Section, key


@frozen(kw_only=True)
class DrivenLoad(Section):
    """The steady load that holds the driven part against its driver."""

    exactly_one: ClassVar[tuple[tuple[str, ...], ...]] = (("force", "torque"),)

    force: float | None = key("On a part that slides, along its way.", unit="N", default=None, above=0)
    torque: float | None = key("On a part that turns, about its pivot.", unit="N·m", default=None, above=0)
    driver_material: Elastic = key(
        "The material of the cam or other driver. Default: its own, or steel.", default=Elastic()
    )
    driven_material: Elastic = key("The material of the driven part. Default: its own, or steel.", default=Elastic())

    def between(self, driver: Elastic, driven: Elastic) -> "DrivenLoad":
        """The load with the parts' own materials wherever it names none."""
        own = {"driver_material": driver, "driven_material": driven}
        return evolve(self, **{name: material for name, material in own.items() if not self.gave(name)})  # type: ignore[arg-type]


class Loaded(Protocol):
    """A spec with a load and the width that carries it."""

    @property
    def load(self) -> DrivenLoad | None: ...

    @property
    def face_width(self) -> float | None: ...


def load_faults(spec: Loaded, turns: bool) -> Iterator[Finding]:
    """What is wrong with the load on a driven part that `turns`, or else slides."""
    if spec.load is None:
        return
    if spec.face_width is None:
        yield error("missing_key", "a load needs the width of the contact; add `face_width`", "load")
    if turns and spec.load.force is not None:
        yield error("conflict", "the driven part turns, so give its `torque` in place of a force", "load.force")
    if not turns and spec.load.torque is not None:
        yield error("conflict", "the driven part slides, so give its `force` in place of a torque", "load.torque")
