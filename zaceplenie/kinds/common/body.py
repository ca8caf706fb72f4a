"""The part that a spec takes as given."""

from zaceplenie.findings import Finding, fault, within
from zaceplenie.findings.wording import quoted, suggestion
from zaceplenie.kinds.common.body_spec import BodySpec
from zaceplenie.kinds.common.material_spec import Elastic
from zaceplenie.kinds.profile.building import build_profile
from zaceplenie.results.analysis import analysis_of
from zaceplenie.results.parts import Part
from zaceplenie.spec.fields import Section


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


def part_material(spec: object, name: str) -> Elastic:
    """The material of a spec's part: that given under the part's own key, or else for the whole spec, or else steel."""
    own = getattr(spec, name, None)
    if isinstance(own, BodySpec):
        return part_material(own.spec, own.part or next(iter(analysis_of(own.spec).parts))) if own.spec else Elastic()
    # A gear's material is not that of its tools.
    for holder in () if name in ("tool", "finishing_tool") else (own, spec):
        if isinstance(holder, Section) and (material := getattr(holder, "material", None)) and holder.gave("material"):
            assert isinstance(material, Elastic)
            return material
    return Elastic()
