"""The keys of a groove and of a second cam."""

from collections.abc import Iterator

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.cam.follower_spec import FlatFollower, FollowerSpec, RollerFollower
from zaceplenie.spec.fields import Section, key


@frozen(kw_only=True)
class GrooveSpec(Section):
    """A groove in the face of a disc. Its inner wall is the cam as it is without one."""

    clearance: float = key("How much wider the groove is than the roller.", unit="mm", default=0.0, minimum=0)
    outer_diameter: float | None = key(
        "The disc's diameter. Default: that of the outer wall at its widest, plus two roller diameters.",
        unit="mm",
        default=None,
        above=0,
    )


@frozen(kw_only=True)
class ConjugateSpec(Section):
    """A second tip, fixed to the follower across the axis, and its cam. By default both cams have one base radius."""

    at_most_one = (("distance", "angle"),)

    distance: float | None = key(
        "On a slide: how far the second centre, or face, lies below the first.", unit="mm", default=None, above=0
    )
    angle: float | None = key(
        "On a lever: how far the second arm is turned from the first, past the cam's axis.",
        unit="deg",
        default=None,
        above=0,
        below=360,
    )
    clearance: float = key("The gap between the second tip and its cam.", unit="mm", default=0.0, minimum=0)


def closure_faults(
    groove: GrooveSpec | None, conjugate: ConjugateSpec | None, follower: FollowerSpec, given_outline: bool
) -> Iterator[Finding]:
    """What keeps a groove or a second cam from working with this follower."""
    rolls, swings = isinstance(follower, RollerFollower), follower.pivot is not None
    if given_outline and (groove or conjugate):
        message = (
            "the second wall is cut from the follower's law; give `base_radius` and `motion` in place of `outline`"
        )
        yield error("conflict", message, "groove" if groove else "conjugate")
    if groove and not rolls:
        yield error("conflict", "a groove needs a roller; use `follower: {type: roller, radius: 10}`", "groove")
    if conjugate is None:
        return
    if not rolls and (swings or not isinstance(follower, FlatFollower)):
        message = "conjugate cams need a roller, or a flat face that slides; use `type: roller` with a `radius`"
        yield error("conflict", message, "conjugate")
    if swings and conjugate.distance is not None:
        yield error(
            "conflict", "a lever's second arm is placed by its `angle`, not by a distance", "conjugate.distance"
        )
    if not swings and conjugate.angle is not None:
        yield error("conflict", "a slide's second tip is placed by its `distance`, not by an angle", "conjugate.angle")
