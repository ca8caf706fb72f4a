"""`kind: contact`."""

import cmath
import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property

from attrs import evolve

from primitives.measures import area
from zaceplenie.findings import Finding, Remedy, SpecError, error, fault, warning, within
from zaceplenie.kinds.common.body import body_part
from zaceplenie.kinds.contact.figures import DRIVER, unit_of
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


class ContactAnalysis(RunningContact[ContactSpec]):
    """Two given parts: how one moves the other."""

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        parts = {}
        for name, body in ("driver", self.spec.driver), ("driven", self.spec.driven):
            with within(name):
                part, findings = body_part(body)
            self.record(*(each.under(name) for each in findings))
            parts[name] = evolve(part, face_width=self.spec.face_width or part.face_width)
        return parts

    @cached_property
    def motion(self) -> Transmission:
        return self._run(self.spec.driven)

    def _run(self, body: GuidedBody) -> Transmission:
        spec = self.spec
        driver, driven = _link(self.parts["driver"], spec.driver), _link(self.parts["driven"], body)
        start, end = 0.0, driver.period if driven.period < math.tau else math.tau
        if spec.range:
            start, end = (each / unit_of(driver)[0] for each in spec.range)
        needed = math.ceil(_STEPS_A_PITCH * abs(end - start) / _pitch(driver))
        if needed > MOST_STEPS:
            most = MOST_STEPS / _STEPS_A_PITCH * _pitch(driver) * unit_of(driver)[0]
            message = f"the range is too long to follow; keep it within {math.floor(most)}"
            raise fault("too_large", message, "range", value=abs(end - start) * unit_of(driver)[0], limit=most)
        seat = assemble(driver, driven, start, end > start, _PUSHES[spec.push])
        if seat is None:
            gap = shortfall(driver, driven, start)
            aside = "it lies inside the driver or round it, so move it aside"
            advice = f"move it closer by more than {gap:.4g} mm" if gap else aside
            message = f"the parts do not touch at the start, wherever the driven one is on its guide; {advice}"
            raise fault("no_contact", message, "driven.at", value=gap or None, limit=0.0 if gap else None)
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
        driver, driven, body = self.motion.driver, self.motion.driven, self.spec.driven
        away = complex(*body.at) - complex(*self.spec.driver.at)
        if slide := next((link.guide for link in (driven, driver) if isinstance(link.guide, Slide)), None):
            away = 1j * slide.direction * (away / slide.direction).imag
        if any(link.profile.closed and area(link.profile) < 0 for link in (driver, driven)):
            away = -away
        scale = min(driver.scale, driven.scale)
        for share in _RELIEFS if abs(away) > 1e-6 * scale else ():
            place = complex(*body.at) + share * scale * away / abs(away)
            x, y = (round(each, 4 - math.floor(math.log10(10 * scale))) + 0 for each in (place.real, place.imag))
            with suppress(SpecError):
                if (trial := self._run(evolve(body, at=(x, y)))).good_steps == trial.positions.size:
                    return f"put the driven part at [{x:.10g}, {y:.10g}]", (Remedy.of("driven.at", [x, y]),)
        return "move the parts apart, or relieve them", ()


def _link(part: Part, body: GuidedBody) -> Link:
    origin, angle = complex(*body.at), math.radians(body.angle)
    if body.slides is None:
        return Link(part.outline, Pivot(origin, angle))
    return Link(part.outline, Slide(origin, cmath.rect(1.0, math.radians(body.slides)), angle))


def _pitch(driver: Link) -> float:
    """The travel in which the driver brings a new feature to bear."""
    return driver.period if driver.guide.spin else driver.scale
