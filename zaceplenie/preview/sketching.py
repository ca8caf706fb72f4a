"""What is drawn of a draft: its parts with the places of its findings, or a picture of why it has none."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib.util import find_spec
from pkgutil import resolve_name
from typing import Any

from zaceplenie.findings import Finding, SpecError, within
from zaceplenie.gears.design import GearDesign
from zaceplenie.kinds.gear.sketch import failed_cut, rack_guides, tooth_spots
from zaceplenie.kinds.profile.sketch import readable_start, segments_sketch
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.output.report.fragments import scenes_of
from zaceplenie.output.sketch import Sketch, joined
from zaceplenie.preview.draft import EditedSpec
from zaceplenie.registry import KINDS
from zaceplenie.results.analysis import Analysis
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.paths import Steps, split_path
from zaceplenie.spec.unknowns import specs_in


def sound_sketch(analysis: Analysis[Any], findings: Sequence[Finding]) -> Sketch:
    """The scenes of a checked analysis, then each profile that is composed inside its spec."""
    spots = [*tooth_spots(analysis.parts, findings)]
    if own := _of_kind(analysis.spec, "spots"):
        spots += own(analysis, findings)
    sketches = [Sketch(scenes_of(analysis), spots)]
    profiles = dict(_composed(analysis.spec))
    for steps, written, around in _written_profiles(analysis.spec.source and analysis.spec.source.node, (), (), set()):
        if steps in profiles:
            guides = rack_guides(steps, around)
            sketch = _tried(partial(segments_sketch, profiles[steps], written, steps, findings, guides))
            sketches.append(sketch if steps else Sketch(spots=sketch.spots))
    return joined(sketches)


def faulty_sketch(draft: EditedSpec) -> Sketch:
    """The profiles that the faults of a draft are about, and its tools on their blanks. It may show nothing."""
    faults, result = draft.faults, draft.result
    spec = result.analysis.spec if result else draft.spec
    profiles = dict(_composed(spec)) if spec else {}
    sketches = []
    for steps, written, around in _written_profiles(draft.root, (), (), set()):
        if any(_concerns(steps, split_path(each.path)) for each in faults):
            profile, guides = profiles.get(steps) or readable_start(written, around), rack_guides(steps, around)
            sketches += [_tried(partial(segments_sketch, profile, written, steps, faults, guides))] if profile else []
    sketches += [
        _tried(partial(failed_cut, each.subject, each)) for each in faults if isinstance(each.subject, GearDesign)
    ]
    if result and (own := _of_kind(result.spec, "failed_sketch")):
        sketches.append(_tried(partial(own, result.analysis, faults)))
    return joined(sketches)


def _concerns(profile: Steps, fault: Steps) -> bool:
    """Whether a fault lies in a profile, in what holds it, or in a parameter that it may use."""
    return fault[: len(profile)] == profile[: len(fault)] or fault[0] == "parameters"


def _tried(draw: Callable[[], Sketch]) -> Sketch:
    """A sketch, or none if it meets a fault of the spec, which the findings tell of already."""
    try:
        with within(""):
            return draw()
    except SpecError:
        return Sketch()


def _of_kind(spec: Spec, name: str) -> Any:
    """A function of `sketch.py` beside the kind's page, if it has one."""
    module = f"{KINDS[spec.kind].page.partition(':')[0].rpartition('.')[0]}.sketch"
    return getattr(resolve_name(module), name, None) if find_spec(module) else None


def _composed(spec: Spec) -> Iterator[tuple[Steps, ProfileSpec]]:
    return ((steps, each) for steps, each in specs_in(spec) if isinstance(each, ProfileSpec) and each.segments)


def _written_profiles(
    node: Node | None, steps: Steps, around: tuple[Node, ...], seen: set[Node]
) -> Iterator[tuple[Steps, Node, tuple[Node, ...]]]:
    """Each mapping that has `segments`, with those around it."""
    if node is None or node.resolved in seen:
        return
    seen.add(node.resolved)
    value = node.resolved.value
    if isinstance(value, dict) and "segments" in value:
        yield steps, node.resolved, around
    elif isinstance(value, dict | list):
        for step, child in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _written_profiles(child, (*steps, step), (*around, node.resolved), seen)
