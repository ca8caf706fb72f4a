"""The part that a spec takes as given."""

from attrs import evolve

from zaceplenie.findings import Finding, within
from zaceplenie.kinds.common.body_spec import BodySpec
from zaceplenie.kinds.common.material_spec import Elastic
from zaceplenie.kinds.profile.building import build_part
from zaceplenie.kinds.profile.layers import with_layer, with_layer_beside
from zaceplenie.kinds.profile.nesting import part_of
from zaceplenie.results.analysis import analysis_of
from zaceplenie.results.parts import Part
from zaceplenie.spec.fields import Section


def body_part(body: BodySpec) -> tuple[Part, tuple[Finding, ...]]:
    """The part, and what was found in making it."""
    if body.profile is not None:
        with within("profile"):
            part, found = build_part(body.profile)
        findings = tuple(each.under("profile") for each in found)
    else:
        assert body.spec is not None
        part, findings = part_of(body.spec, body.part)
    if body.offset:
        part = with_layer_beside(evolve(part, outline=with_layer(part.outline, body.offset)), body.offset)
    return part, findings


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
