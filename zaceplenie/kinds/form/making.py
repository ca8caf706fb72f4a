"""From a form's keys to the text of a gear's spec, and to that gear."""

import math
from collections.abc import Iterator
from typing import Any, cast

import yaml
from attrs import evolve

from primitives.roots import bisect
from zaceplenie.findings import Change, Finding, Remedy, SpecError, error, fault, within
from zaceplenie.kinds.form.spec import FORMS, FormSpec
from zaceplenie.kinds.form.tables import file_text
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.readers import limits
from zaceplenie.results.analysis import analysis_of
from zaceplenie.spec.conversion import to_values
from zaceplenie.spec.fields import Section
from zaceplenie.spec.loading import load

_PASSED_ON = ("bore_diameter", "keyway", "flat", "outer_diameter", "face_width", "measure")
"""The keys that mean the same for the gear."""
_ADJUSTMENTS = ("tip_diameter", "pin_diameter", "backlash", "clearance", "root_radius")
"""The keys that depart from the form's own sizes."""
_NEED_NO_TIP_LAND = ("clock", "roots", "pulley")
_STEPS_PER_MODULE = 200
"""How finely the limit of an adjustment is sought."""


def gear_text(spec: FormSpec) -> str:
    """The form's file with this part's sizes written into it: a spec of `kind: gear` that makes the same part."""
    needed, optional = FORMS[spec.form]
    given = {name: value for name in needed + optional if isinstance(value := getattr(spec, name), int | float)}
    text = file_text(spec.sizes.file, {**spec.sizes.parameters, **given, "teeth": spec.count})
    passed = {name: value for name in _PASSED_ON if (value := _plain(getattr(spec, name)))}
    return text + (yaml.safe_dump(passed, sort_keys=False) if passed else "")


def gear_of(spec: FormSpec) -> GearAnalysis:
    """The analysis of that gear, with its teeth made. If they cannot be, the error names a size that works."""
    gear = _tried(spec)
    if gear is None:
        raise SpecError(_misfit(spec))
    return gear


def usual_spline_teeth(spec: FormSpec) -> range | None:
    """The teeth that give a DIN 5480 spline of this nominal diameter and module a shift from -0.05 to 0.45."""
    if spec.nominal_diameter is None or spec.module is None:
        return None
    modules = round(spec.nominal_diameter / spec.module, 6)
    return range(math.ceil(modules) - 2, math.floor(modules))


def _plain(value: Any) -> Any:
    if not isinstance(value, Section):
        return value
    return {name: each for name, each in to_values(value).items() if each is not None}


def _tried(spec: FormSpec) -> GearAnalysis | None:
    """None if the sizes leave no teeth, or pointed ones in place of a land."""
    try:
        with within(""):
            analysis = cast(GearAnalysis, analysis_of(load(gear_text(spec))))
            if analysis.gear.tip_thickness == 0 and spec.form not in _NEED_NO_TIP_LAND:
                raise fault("geometry", "The teeth are pointed.")
    except SpecError:
        return None
    return analysis


def _misfit(spec: FormSpec) -> Finding:
    adjusted = [name for name in _ADJUSTMENTS if getattr(spec, name)]
    for name in adjusted:
        if usual := _tried(_with(spec, Change(name, None))):
            return _beyond_limit(spec, name, usual)
    if len(adjusted) > 1 and _tried(_with(spec, *(removed := [Change(name, None) for name in adjusted]))):
        message = f"These sizes leave no whole tooth. Leave out {' and '.join(f'`{name}`' for name in adjusted)}."
        return error("form_misfit", message, adjusted[0], remedies=(Remedy(tuple(removed)),))
    for name, value in _other_counts(spec):
        other = _with(spec, Change(name, value))
        if not list(other.faults()) and _tried(other):
            message = f"The form has no whole tooth with a `{name}` of {getattr(spec, name):g}. Use {value:g}."
            return error("form_misfit", message, name, value=getattr(spec, name), remedies=(Remedy.of(name, value),))
    return error("form_misfit", "The form has no whole tooth at these sizes. Use sizes nearer the usual ones.", "form")


def _other_counts(spec: FormSpec) -> Iterator[tuple[str, float]]:
    if (usual := usual_spline_teeth(spec)) is not None:
        yield "teeth", min(usual[-1], limits.TEETH)
        yield "nominal_diameter", round((spec.count + 2) * (spec.module or 0.0), 9)
    else:
        name = "lobes" if spec.lobes else "teeth"
        yield from ((name, count) for count in sorted((4, 8, 12, 30, 150), key=lambda each: abs(each - spec.count)))


def _beyond_limit(spec: FormSpec, name: str, usual: GearAnalysis) -> Finding:
    """The error of an adjustment that goes too far, with the nearest value that was found to work."""
    given, works = getattr(spec, name), usual.spec.known_parameters[name]
    step = usual.spec.module_mm / _STEPS_PER_MODULE
    digits = -math.floor(math.log10(step))

    def fits(value: float) -> bool:
        return _tried(_with(spec, Change(name, round(value, digits)))) is not None

    limit = round(bisect(fits, works, given, step), digits)
    cause, side = ("large", "less") if given > works else ("small", "more")
    message = f"`{name}` is too {cause} for this form's teeth at {given:g} mm. Use {limit:g} mm or {side}."
    return error("form_misfit", message, name, value=given, limit=limit, remedies=(Remedy.of(name, limit),))


def _with(spec: FormSpec, *changes: Change) -> FormSpec:
    return evolve(spec, **dict(changes))
