"""`kind: contact`."""

import cmath
import math
from collections.abc import Iterator, Mapping
from functools import cached_property

from attrs import evolve

from primitives.measures import area
from zaceplenie.findings import Finding, Remedy, error, fault, note, warning, within
from zaceplenie.kinds.common.body import body_part
from zaceplenie.kinds.common.trials import Proposal, tried
from zaceplenie.kinds.contact.figures import DRIVER, position_in_words, unit_of
from zaceplenie.kinds.contact.running import RunningContact
from zaceplenie.kinds.contact.spec import MOST_STEPS, ContactSpec, GuidedBody
from zaceplenie.meshing.contact.assembly import assemble, overlap, shortfall
from zaceplenie.meshing.contact.guides import Pivot, Slide
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.transmission import STEPS, Transmission, transmit
from zaceplenie.results.analysis import result
from zaceplenie.results.parts import Part

_STEPS_A_PITCH = 36
_PUSHES = {"auto": None, "positive": 1, "negative": -1}
_RELIEFS = (0.003, 0.01, 0.03, 0.1)
"""How far a jammed part is moved on trial, as a share of the size of its features."""
_APPROACHES = (0.1, 0.2, 0.3, 0.03)
"""How far a part that is out of reach is moved past the first touch, in the same shares."""


class ContactAnalysis(RunningContact[ContactSpec]):
    """Two given parts: how one moves the other."""

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        parts = {}
        for name, body in ("driver", self.spec.driver), ("driven", self.spec.driven):
            with within(name):
                part, findings = body_part(body)
            self.record(*(each.under(name) for each in findings))
            given, own = self.spec.face_width, part.face_width
            if given and own and own < given:
                message = f"the {name} is {own:g} mm wide, so no more of the {given:g} mm carries load"
                self.record(note("width_limited", message, "face_width", value=given, limit=own))
            parts[name] = evolve(part, face_width=min(given, own) if given and own else given or own)
        return parts

    @cached_property
    def motion(self) -> Transmission:
        exact = self._run(0.0, 0.0)
        if exact.jam is None:
            return exact
        from zaceplenie.kinds.profile.importing import fitting_tolerance  # Deferred, as it loads scipy.

        tolerances = fitting_tolerance(self.spec.driver), fitting_tolerance(self.spec.driven)
        if not any(tolerances) or (lenient := self._run(*tolerances)).jam == exact.jam:
            return exact
        message = (
            f"the parts overlap with the driver at {position_in_words(exact.driver, exact.jam)}, but within the "
            f"{sum(tolerances):.2g} mm of their points' smoothing or rounding; that counts as touching"
        )
        self.record(note("smoothed", message, limit=sum(tolerances)))
        return lenient

    def _run(self, driver_tolerance: float, driven_tolerance: float) -> Transmission:
        spec = self.spec
        driver = _link(self.parts["driver"], spec.driver, driver_tolerance)
        driven = _link(self.parts["driven"], spec.driven, driven_tolerance)
        start, end = 0.0, driver.period if driven.period < math.tau else math.tau
        if spec.range:
            start, end = (each / unit_of(driver)[0] for each in spec.range)
        needed = math.ceil(_STEPS_A_PITCH * abs(end - start) / _pitch(driver))
        if needed > MOST_STEPS:
            most = MOST_STEPS / _STEPS_A_PITCH * _pitch(driver) * unit_of(driver)[0]
            message = f"the range is too long to follow; keep it within {math.floor(most)}"
            first, length = start * unit_of(driver)[0], abs(end - start) * unit_of(driver)[0]
            remedy = Remedy.of("range", [first, first + math.copysign(math.floor(most), end - start)])
            raise fault("too_large", message, "range", value=length, limit=most, remedies=(remedy,))
        seat = assemble(driver, driven, start, end > start, _PUSHES[spec.push])
        if seat is None:
            gap = shortfall(driver, driven, start)
            aside = "it lies inside the driver or round it, so move it aside"
            closer = self._moved(driver, driven, [-gap - share * _size(driver, driven) for share in _APPROACHES])
            advice, remedies = tried(spec, "no_contact", closer if gap else (), otherwise="")
            needed_move = f"move it closer by more than {gap:.4g} mm{advice and ': '}{advice}" if gap else aside
            message = f"the parts do not touch at the start, wherever the driven one is on its guide; {needed_move}"
            limit = 0.0 if gap else None
            raise fault("no_contact", message, "driven.at", value=gap or None, limit=limit, remedies=remedies)
        return transmit(driver, driven, seat, end, spec.steps or max(STEPS, needed))

    @property
    def nominal_ratio(self) -> float | None:
        return self.spec.ratio

    def check(self) -> None:
        self.record(*self._stops(), *self.corner_findings())

    @result("The driver jams at", DRIVER)
    def jam(self) -> float | None:
        jam = self.motion.jam
        return None if jam is None else jam * unit_of(self.motion.driver)[0]

    def _stops(self) -> Iterator[Finding]:
        motion = self.motion
        if motion.jam is not None and self.moves:
            message = f"the parts jam with the driver at {self.where(motion.jam)}; the figures hold up to there"
            advice, remedies = self._relief()
            yield error("jam", f"{message}. End the `range` before that, or {advice}", remedies=remedies)
        elif motion.jam is not None:
            depth = overlap(motion.driver, motion.driven, motion.jam, float(motion.leading.position[0]))
            cause = f"the parts jam at the start, {self.where(motion.jam)}, where they overlap by about {depth:.3g} mm"
            advice, remedies = self._relief()
            yield error("jam", f"{cause}; {advice}", "driven.at", value=depth, limit=0.0, remedies=remedies)
        if motion.parting is not None:
            message = f"the driver lets go of the driven part at {self.where(motion.parting)}; the figures end there"
            yield warning("contact_lost", message)
        if motion.drops.size:
            first = self.where(float(motion.positions[motion.drops[0]]))
            yield warning("contact_lost", f"the driven part falls off an edge, first with the driver at {first}")

    def _relief(self) -> tuple[str, tuple[Remedy, ...]]:
        """Advice on a jam, with a remedy if the driven part runs freely when moved straight away from the driver."""
        driver, driven = self.motion.driver, self.motion.driven
        apart = self._moved(driver, driven, [share * _size(driver, driven) for share in _RELIEFS])
        return tried(self.spec, "jam", apart, otherwise="move the parts apart, or relieve them")

    def _moved(self, driver: Link, driven: Link, distances: list[float]) -> Iterator[Proposal]:
        """Places for the driven part, these distances further from the driver."""
        body, scale = self.spec.driven, _size(driver, driven)
        away = complex(*body.at) - complex(*self.spec.driver.at)
        if slide := next((link.guide for link in (driven, driver) if isinstance(link.guide, Slide)), None):
            away = 1j * slide.direction * (away / slide.direction).imag
        if any(link.profile.closed and area(link.profile) < 0 for link in (driver, driven)):
            away = -away
        for distance in distances if abs(away) > 1e-6 * scale else ():
            place = complex(*body.at) + distance * away / abs(away)
            x, y = (round(each, 4 - math.floor(math.log10(10 * scale))) + 0 for each in (place.real, place.imag))
            yield Proposal(f"put the driven part at [{x:.10g}, {y:.10g}]", {"driven.at": [x, y]})


def _size(driver: Link, driven: Link) -> float:
    return min(driver.scale, driven.scale)


def _link(part: Part, body: GuidedBody, tolerance: float) -> Link:
    origin, angle = complex(*body.at), math.radians(body.angle)
    if body.slides is None:
        return Link(part.outline, Pivot(origin, angle), tolerance)
    return Link(part.outline, Slide(origin, cmath.rect(1.0, math.radians(body.slides)), angle), tolerance)


def _pitch(driver: Link) -> float:
    """The travel in which the driver brings a new feature to bear."""
    return driver.period if driver.guide.spin else driver.scale
