"""The part that a spec takes as given."""

from zaceplenie.findings import Finding, fault, within
from zaceplenie.findings.wording import quoted, suggestion
from zaceplenie.kinds.common.body_spec import BodySpec
from zaceplenie.kinds.profile.building import build_profile
from zaceplenie.results.analysis import analysis_of
from zaceplenie.results.parts import Part


def body_part(body: BodySpec) -> tuple[Part, tuple[Finding, ...]]:
    """The part, and what was found in making it."""
    if body.profile is not None:
        with within("profile"):
            profile, findings = build_profile(body.profile)
        return Part(profile), tuple(each.under("profile") for each in findings)
    assert body.spec is not None
    with within("spec"):
        analysis = analysis_of(body.spec)
        parts = analysis.parts
    if not parts:
        raise fault("no_part", f"a spec of kind {body.spec.kind} makes no part; name a gear or a profile", "spec")
    name = body.part or next(iter(parts))
    if name not in parts:
        raise fault("no_part", f"that spec has no part {quoted(name)}. {suggestion(name, list(parts))}", "part")
    return parts[name], tuple(each.under("spec") for each in analysis.findings)
