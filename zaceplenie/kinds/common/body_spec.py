"""A body that a spec takes as given."""

from collections.abc import Iterable, Mapping

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.spec.fields import Section, Spec, key, named_numbers


@frozen(kw_only=True)
class BodySpec(Section):
    """A profile, or a part that another spec makes."""

    exactly_one = (("profile", "spec"),)
    passes_parameters_to = "spec"

    profile: ProfileSpec | None = key("Its profile.", default=None)
    spec: Spec | None = key("A spec of any kind that makes it.", default=None)
    part: str | None = key("Which of that spec's parts; by default the main one.", default=None)
    parameters: Mapping[str, float] = named_numbers("Values in place of some of that spec's parameters.")
    offset: float = key("A layer of material to add, or to take off if negative.", unit="mm", default=0.0)

    def faults(self) -> Iterable[Finding]:
        if self.part is not None and self.spec is None:
            yield error("conflict", "`part` picks among the parts of a `spec`; give one, or remove `part`", "part")
        if self.parameters and self.spec is None:
            yield error("conflict", "these replace the parameters of a `spec`; move them into `profile`", "parameters")
