"""A cam's followers."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.spec.fields import Section, key, tag


@frozen(kw_only=True)
class _Carried(Section):
    offset: float = key(
        "The x at which it slides; on a lever, its height above the arm, away from the cam.", unit="mm", default=0.0
    )
    pivot: tuple[float, float] | None = key(
        "The x and y of the pivot of a swinging follower. Without it the follower slides along +y.",
        unit="mm",
        default=None,
    )

    def faults(self) -> Iterable[Finding]:
        if self.pivot == (0, 0):
            yield error("conflict", "the lever's pivot lies on the cam's axis; move it outside the cam", "pivot")


@frozen(kw_only=True)
class _OnArm(_Carried):
    arm: float | None = key("From a swinging follower's pivot to its tip.", unit="mm", default=None, above=0)

    def faults(self) -> Iterable[Finding]:
        yield from super().faults()
        if self.pivot is not None and self.arm is None:
            yield error("missing_key", "a swinging follower needs the length of its `arm`", "pivot")
        if self.pivot is None and self.arm is not None:
            yield error("missing_key", "an arm needs a `pivot`, such as [-80, 40]; or leave the arm out", "arm")


@frozen(kw_only=True)
class RollerFollower(_OnArm):
    """A roller."""

    type: Literal["roller"] = tag("roller")
    radius: float = key("The roller's radius.", unit="mm", above=0)


@frozen(kw_only=True)
class KnifeFollower(_OnArm):
    """A knife edge."""

    type: Literal["knife"] = tag("knife")


@frozen(kw_only=True)
class FlatFollower(_Carried):
    """A flat face, square to its slide or parallel to its lever, and as wide as it needs to be."""

    type: Literal["flat"] = tag("flat")


@frozen(kw_only=True)
class ProfileFollower(_OnArm):
    """A tip of any shape."""

    type: Literal["profile"] = tag("profile")
    profile: ProfileSpec = key("The tip, drawn about its own origin with the cam below it.")


FollowerSpec = RollerFollower | FlatFollower | KnifeFollower | ProfileFollower
