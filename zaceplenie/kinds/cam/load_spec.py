"""The keys of a follower's load: a steady part, a spring, and a mass at speed."""

from collections.abc import Iterable, Iterator

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.common.load_spec import DrivenLoad
from zaceplenie.spec.fields import Section, key


@frozen(kw_only=True)
class SpringSpec(Section):
    """A linear spring that holds the follower against the cam."""

    rate: float = key("Its stiffness in N/mm; on a lever, in N·m/deg.", default=0.0, minimum=0)
    preload: float = key("Its force at the lowest lift in N; on a lever, in N·m.", default=0.0, minimum=0)


@frozen(kw_only=True)
class FollowerLoad(DrivenLoad):
    """What holds the follower against the cam, at a steady speed. Weight is part of `force` or `torque`."""

    exactly_one = ()
    at_most_one = (("force", "torque"), ("mass", "inertia"))

    speed: float | None = key("The cam's speed.", unit="rpm", default=None, minimum=0, maximum=1e6)
    mass: float | None = key("The mass of all that slides with the follower.", unit="kg", default=None, above=0)
    inertia: float | None = key("A lever's moment of inertia about its pivot.", unit="kg·m²", default=None, above=0)
    spring: SpringSpec = key("The return spring.", default=SpringSpec())

    def faults(self) -> Iterable[Finding]:
        yield from unloaded_faults(self.force or self.torque, self.mass or self.inertia, self.speed, self.spring)

    def guide_faults(self, swings: bool) -> Iterator[Finding]:
        """What does not suit a follower that `swings`, or else slides. The paths are those of the cam's spec."""
        if swings and self.mass is not None:
            yield error("conflict", "the follower swings, so give its `inertia` in place of a mass", "load.mass")
        if not swings and self.inertia is not None:
            yield error("conflict", "the follower slides, so give its `mass` in place of an inertia", "load.inertia")


def unloaded_faults(
    steady: float | None, mass: float | None, speed: float | None, spring: SpringSpec
) -> Iterator[Finding]:
    """An error if nothing in a load puts a force on the follower."""
    if not (steady or spring.rate or spring.preload or (mass and speed is not None)):
        advice = "give a `force` (on a lever, `torque`), a `spring`, or a `speed` with a `mass` (on a lever, `inertia`)"
        yield error("missing_key", f"nothing loads the follower; {advice}")
