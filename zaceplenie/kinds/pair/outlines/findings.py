"""The limits of a mesh of any teeth, where it stops, and what it has no figure for."""

import math
from collections.abc import Iterator

from attrs import evolve

from zaceplenie.findings import Finding, Remedy, error, note, warning
from zaceplenie.gears.limits.limit import SLACK, Advice, Limit
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.outline_pair import OutlinePair
from zaceplenie.gears.pairs.trial import Trial, either, first_that_works
from zaceplenie.kinds.contact.running import corner_findings
from zaceplenie.kinds.pair.outlines.mesh import OutlineMesh

_RELIEFS = 0.02, 0.1, 0.3, 1.0
"""In modules: how far the centres are moved on trial."""


def outline_limits(mesh: OutlineMesh) -> Iterator[Limit]:
    """The limits that mean something for any teeth."""
    pair, limits, ratio = mesh.pair, mesh.spec.limits, mesh.figures.total_contact_ratio
    if ratio is not None:
        limit = Limit("low_contact_ratio", ratio - limits.contact_ratio, "", threshold=limits.contact_ratio)
        if limit.margin < -SLACK:
            fault = f"the contact ratio is {ratio:.3f}, below {limits.contact_ratio:g}"
            advice = (
                "rigid teeth bear together only where they are conjugate; lengthen such flanks, or lower "
                "`limits.contact_ratio` if one pair at a time is meant, as in a clock"
            )
            limit = evolve(limit.broken(fault, "wheel", limits.contact_ratio), advice=advice)
        yield limit
    least = limits.clearance * pair.pinion.design.normal_module
    for own, mate, clearance in zip(GEARS, GEARS[::-1], pair.clearances, strict=True):
        limit = Limit("low_clearance", clearance - least, "mm", own, threshold=least)
        if limit.margin < -SLACK or abs(clearance) <= SLACK:
            fault = f"the {own}'s tips have a clearance of {clearance:.3g} mm at the {mate}'s root"
            limit = evolve(limit.broken(fault, own, least), advice="lower them, or deepen that root")
        yield limit


def outline_findings(mesh: OutlineMesh, tightest: OutlinePair, trial: Trial) -> Iterator[Finding]:
    """All that is to be said of the mesh but for its limits."""
    spec, pair = mesh.spec, mesh.pair
    message = (
        "the teeth are not both involutes, so the figures come from the contact of the rigid outlines; those that need "
        "involutes are null: pressure angle, base pitch, shifts, `path`, `sliding`, fillet margins and ISO 6336-3"
    )
    yield note("not_involute", message)
    yield from _stops(pair, spec.reference_distance, trial)
    if any(pair.tolerances):
        message = (
            f"the teeth overlap, and up to the {sum(pair.tolerances):.2g} mm of their points' smoothing or rounding "
            "that counts as touching"
        )
        yield note("smoothed", message, limit=sum(pair.tolerances))
    if pair.running and tightest.motion and tightest.motion.jam is not None:
        message = "with the thickest teeth and the tightest centre distance the teeth jam; give them more backlash"
        yield warning("jam", message, "center_distance_tolerance" if spec.center_distance_tolerance else "wheel")
    if mesh.helical:
        message = (
            "helical teeth that are no involutes may bear at points that travel along the face, which a plane method "
            "cannot load. The transverse section is tested for a jam and gives `mesh.contact_ratio`; there is no "
            "transmission error, backlash, Hertz pressure or root stress"
        )
        yield warning("not_applicable", message, "helix_angle")
    if motion := mesh.plane_motion:
        yield from corner_findings(motion)
        if mesh.pressures is not None and (mesh.hertz is None or motion.bearing.corner.any()):
            cause = "Hertz has no pressure where a corner bears, or a cusp such as a cycloid's on its pitch circle"
            rest = "`hertz.peak` is the greatest elsewhere" if mesh.hertz else "the report shows it elsewhere"
            yield warning("no_hertz_pressure", f"{cause}; expect edges to yield, and {rest}", "load")
    if spec.split:
        yield warning("no_effect", "only involutes follow a centre distance by shifts; leave `split` out", "split")
    for key in GEARS:
        own = spec.gear(key).load
        if own and not spec.load and (own.diameter or own.gave("flank")):
            yield note("overridden", "the mesh sets the place of this gear's force", f"{key}.load")
    if spec.dynamics:
        message = "The loaded mesh is modelled along the line of action of involutes, and these teeth have none."
        yield warning("no_loaded_mesh", f"{message} Remove `dynamics`.", "dynamics")
    if spec.rating:
        message = "the standards rate involute teeth only, so there is no rating; `stress.permissible` judges any root"
        yield warning("not_applicable", message, "rating")


def _stops(pair: OutlinePair, reference: float, trial: Trial) -> Iterator[Finding]:
    """That the teeth jam, or lose contact."""
    motion = pair.motion
    if motion and motion.jam is not None:
        advice = first_that_works(trial, _other_distances(pair, reference))
        turn = abs(round(math.degrees(motion.jam), 3))
        message = (
            f"the teeth jam with the pinion's tooth {turn:g}° past the line of centres, so the mesh has no figures; "
            f"{either(advice, 'make the teeth thinner, or try `tooth: conjugate` for the wheel')}"
        )
        yield error("jam", message, "wheel", remedies=tuple(each.remedy for each in advice))
    elif motion is None:
        advice = first_that_works(trial, [_distance(reference)])
        message = f"the teeth do not reach each other; {either(advice, 'make them higher')}"
        yield error("no_contact", message, "center_distance", remedies=tuple(each.remedy for each in advice))
    elif not pair.running:
        message = (
            "the pinion lets go of the wheel before its next tooth can take over, so the mesh has no figures; make the "
            "teeth higher, or let them engage more deeply"
        )
        yield warning("contact_lost", message, "wheel")
    elif motion.drops.size:
        yield warning("contact_lost", "the wheel falls off an edge of the pinion's tooth in each pitch", "wheel")


def _other_distances(pair: OutlinePair, reference: float) -> Iterator[Advice]:
    """The distance of the reference circles, and then looser ones than the pair's."""
    step = pair.wheel.design.sign * pair.pinion.design.normal_module
    if not math.isclose(reference, pair.center_distance):
        yield _distance(reference)
    yield from (_distance(pair.center_distance + step * share) for share in _RELIEFS)


def _distance(value: float) -> Advice:
    value = float(f"{value:.8g}")
    return Advice(f"use a centre distance of {value:.8g}", Remedy.of("center_distance", value))
