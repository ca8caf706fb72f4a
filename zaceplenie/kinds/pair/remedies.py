"""The search for remedies of a mesh's broken limits, and the true cause where there is none."""

from collections.abc import Iterable, Iterator
from functools import partial

from zaceplenie.findings import Change, Remedy
from zaceplenie.gears.limits.causes import general_advice
from zaceplenie.gears.limits.limit import Advice, Limit, change_in_words
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.remedies import Proposal, RemedyProposals
from zaceplenie.gears.pairs.tool_advice import longer_flank
from zaceplenie.gears.pairs.trial import first_that_works
from zaceplenie.kinds.common.mesh_trials import Complaint, Trials, Tried
from zaceplenie.kinds.pair.margins import LimitsInMesh
from zaceplenie.kinds.pair.mesh_analysis import MeshAnalysis
from zaceplenie.kinds.pair.spec import GearingSpec

_KEEP_CLEARANCE = Advice("use `tips: clearance`", Remedy.of("tips", "clearance"))
_OF_FLANKS = frozenset({"fillet_interference", "short_flank", "low_contact_ratio"})


def with_remedies(mesh: MeshAnalysis, spec: GearingSpec, trials: Trials[Tried]) -> LimitsInMesh:
    """The limits of a mesh, each broken one with the first change that works of a tool, of a shift and of a tip.

    `spec` is the user's, of the pair or of the set around it.
    """

    gears, names = dict(zip(GEARS, mesh.pair.gears, strict=True)), dict(zip(GEARS, mesh.names, strict=True))

    def mending(limit: Limit, complaint: Complaint) -> list[Advice]:
        proposals = RemedyProposals(limit, mesh.pair, mesh.request, mesh.layout.plan)
        ways: list[Iterable[Advice]] = [_by_tool(mesh, spec, gear) for gear in _short_gears(mesh, limit)]
        ways += [_advice(mesh, proposals.by_shift()), _advice(mesh, proposals.by_tip())]
        if limit.code == "low_clearance":
            ways.append([_KEEP_CLEARANCE])
        trial = partial(trials, mended=complaint, known=mesh.broken)
        return [each for way in ways for each in first_that_works(trial, way)]

    def advised(limit: Limit) -> Limit:
        advice = next(filter(None, (mending(limit, each) for each in mesh.complaints_of(limit))), [])
        return limit.advised(advice, general_advice(limit, gears, names))

    return LimitsInMesh(*(tuple(limit if limit.met else advised(limit) for limit in each) for each in mesh.bare_limits))


def _short_gears(mesh: MeshAnalysis, limit: Limit) -> list[int]:
    """The gears that a limit concerns and whose involutes end before the mate's tips leave them."""
    gears = [index for index, key in enumerate(GEARS) if limit.code in _OF_FLANKS and limit.gear in (key, "")]
    return [gear for gear in gears if limit.gear or mesh.pair.mesh.contact.spare_rolls[gear] < 0]


def _by_tool(mesh: MeshAnalysis, spec: GearingSpec, gear: int) -> Iterator[Advice]:
    pair, name = mesh.pair, mesh.names[gear]
    lacking = -min(float(contact.spare_rolls[gear]) for contact in pair.mesh.contacts)
    return longer_flank(pair.gears[gear].design, lacking, name, spec.written_at)


def _advice(mesh: MeshAnalysis, proposals: Iterable[Proposal]) -> Iterator[Advice]:
    """The proposals that change no drawn tooth, as words and as changes of the user's keys."""
    for proposal in proposals:
        if not all(mesh.pair.gears[each.gear].tool for each in proposal):
            continue
        words = [
            change_in_words(f"the {mesh.names[each.gear]}'s", each.key, each.present, each.value) for each in proposal
        ]
        changes = [Change(f"{mesh.names[each.gear]}.{each.key}", each.value) for each in proposal]
        tips = (each.gear for each in proposal if each.key == "tip_diameter")
        changes += [
            Change(f"{mesh.names[gear]}.addendum", None) for gear in tips if mesh.request.gears[gear].addendum_given
        ]
        if proposal[0].key == "shift" and len(proposal) == 1 and mesh.request.derives_shifts:
            words.append(f"let the {mesh.names[1 - proposal[0].gear]}'s follow")
        if proposal[-1].key == "shift" and mesh.spec.split:
            words[-1] += ", in place of `split`"
            changes.append(Change("split", None))
        yield Advice(" and ".join(words), Remedy(tuple(changes)))
