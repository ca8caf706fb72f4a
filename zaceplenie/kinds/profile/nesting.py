"""The part that a spec inside another one makes."""

from zaceplenie.findings import Finding, fault, within
from zaceplenie.findings.wording import quoted, suggestion
from zaceplenie.results.analysis import analysis_of
from zaceplenie.results.parts import Part
from zaceplenie.spec.fields import Spec


def part_of(spec: Spec, name: str | None) -> tuple[Part, tuple[Finding, ...]]:
    """The part of this name, or else the main one, and what was found in making it, under the key `spec`."""
    with within("spec"):
        analysis = analysis_of(spec)
        parts = analysis.parts
    if not parts:
        raise fault("no_part", f"a spec of kind {spec.kind} makes no part; name a gear or a profile", "spec")
    name = name or next(iter(parts))
    if name not in parts:
        raise fault("no_part", f"that spec has no part {quoted(name)}. {suggestion(name, list(parts))}", "part")
    return parts[name], tuple(each.under("spec") for each in analysis.findings)
