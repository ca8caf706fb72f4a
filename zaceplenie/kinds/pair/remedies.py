"""The search for remedies of a mesh's broken limits. Each is written into the user's spec, which is analysed anew."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import TypeVar, cast

from zaceplenie.findings import Change, Remedy, SpecError
from zaceplenie.gears.limits.limit import Advice, Limit, change_in_words
from zaceplenie.gears.pairs.remedies import Proposal, RemedyProposals
from zaceplenie.kinds.pair.mesh_analysis import LimitsInMesh, MeshAnalysis
from zaceplenie.kinds.pair.spec import GearingSpec
from zaceplenie.spec.editing import changed

Gearing = TypeVar("Gearing", bound=GearingSpec)

_KEEP_CLEARANCE = Advice("use `tips: clearance`", Remedy.of("tips", "clearance"))


def with_remedies(mesh: MeshAnalysis, spec: Gearing, analyse: Callable[[Gearing], MeshAnalysis]) -> LimitsInMesh:
    """The limits of a mesh, each broken one with the first change of shift that works, and the first of tip.

    `spec` is the user's, of the pair or of the set around it, and `analyse` gives this mesh of such a spec.
    """

    def works(limit: Limit, remedy: Remedy) -> bool:
        try:
            after = analyse(cast(Gearing, changed(spec, dict(remedy.changes))))
            _ = after.parts
            return all(
                each.met for each in chain(*after.bare_limits) if (each.code, each.gear) == (limit.code, limit.gear)
            )
        except SpecError:
            return False

    def advised(limit: Limit) -> Limit:
        proposals = RemedyProposals(limit, mesh.pair, mesh.request, mesh.layout.plan)
        ways: list[Iterable[Advice]] = [_advice(mesh, proposals.by_shift()), _advice(mesh, proposals.by_tip())]
        if limit.code == "low_clearance":
            ways.append([_KEEP_CLEARANCE])
        firsts = (next((each for each in way if works(limit, each.remedy)), None) for way in ways)
        return limit.advised([each for each in firsts if each])

    return LimitsInMesh(*(tuple(limit if limit.met else advised(limit) for limit in each) for each in mesh.bare_limits))


def _advice(mesh: MeshAnalysis, proposals: Iterable[Proposal]) -> Iterator[Advice]:
    """The proposals that change no drawn tooth, as words and as changes of the user's keys."""
    for proposal in proposals:
        if not all(mesh.pair.gears[each.gear].tool for each in proposal):
            continue
        words = [
            change_in_words(f"the {mesh.names[each.gear]}'s", each.key, each.present, each.value) for each in proposal
        ]
        changes = [Change(f"{mesh.names[each.gear]}.{each.key}", each.value) for each in proposal]
        if proposal[0].key == "shift" and len(proposal) == 1 and mesh.request.derives_shifts:
            words.append(f"let the {mesh.names[1 - proposal[0].gear]}'s follow")
        if proposal[-1].key == "shift" and mesh.spec.split:
            words[-1] += ", in place of `split`"
            changes.append(Change("split", None))
        yield Advice(" and ".join(words), Remedy(tuple(changes)))
