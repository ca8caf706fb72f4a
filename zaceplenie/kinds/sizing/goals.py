"""What a sizing asks of a design's result: its conditions and its figures, and which of them the closed forms know."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import SpecError
from zaceplenie.kinds.sizing.candidates import MeasuredCandidates
from zaceplenie.kinds.sizing.draft import Draft
from zaceplenie.kinds.sizing.spec import VOLUME
from zaceplenie.kinds.study.outputs import Output, outputs_of
from zaceplenie.kinds.study.spec import StudySpec
from zaceplenie.spec.conditions import Condition, parse_condition
from zaceplenie.spec.expressions import Tree, names_in
from zaceplenie.spec.formula import Formula


class Requirement(NamedTuple):
    """A condition of `require`, or one of the comparisons that must all hold in it, with its text and its path."""

    condition: Condition
    text: str
    path: str

    @property
    def is_a_limit(self) -> bool:
        """Whether it only sets numbers in order, so that it is met by a margin."""
        return all(each.relation not in ("==", "!=") for group in self.condition.alternatives for each in group)


class Goals:
    """The conditions, the objective and the collected keys, checked against the keys of the design's result."""

    def __init__(self, draft: Draft) -> None:
        sizing, self.draft = draft.sizing, draft
        texts = [sizing.minimize.strip(), *map(str.strip, sizing.collect)]
        stand_in = f"{draft.names[0]}.shift"
        named = [stand_in if text == VOLUME else text for text in texts]
        design = next(iter(draft.stand_ins.values()))
        study = StudySpec(
            spec=design, minimize=named[0], collect=(*named[1:],), require=sizing.require, parameters=sizing.parameters
        )
        outputs, faults = outputs_of(study)
        if faults:
            raise SpecError(*faults)
        known = {each.text: each for each in outputs} | {VOLUME: Output(VOLUME, VOLUME, "mm³")}
        self.outputs = [known[text] for text in dict.fromkeys(texts)]
        """The objective first."""
        self.requirements = [*_requirements(sizing.require, ""), *_requirements(sizing.spec.require, "spec.")]

    def closed_form(self, tree: Tree, candidates: MeasuredCandidates, plain: bool) -> Floats | None:
        """An expression's value for each candidate; None unless the closed forms give it exactly."""
        values = {name: self._key(name, candidates, plain) for name in names_in(tree)}
        if all(each is not None for each in values.values()):
            with suppress(SpecError):
                return np.broadcast_to(Formula(tree, "")(**values), len(candidates))
        return None

    def _key(self, name: str, rows: MeasuredCandidates, plain: bool) -> Any:
        draft, names = self.draft, self.draft.names
        ratio, distance = "ratios.ring_held" if draft.planets else "mesh.ratio", rows.center_distance
        keys: dict[str, Any] = {VOLUME: rows.volume, ratio: rows.ratio, "assembly.center_distance": distance}
        gears = list(enumerate(names))
        for place, mesh in enumerate(("sun_planet.", "planet_ring.") if draft.planets else ("",)):
            gears += [(place, f"{mesh}pinion"), (place + 1, f"{mesh}wheel")]
            keys[f"{mesh}mesh.center_distance"] = distance
            keys[f"{mesh}mesh.contact_ratio"] = rows.contact_ratio[:, place] if plain else None
            keys[f"{mesh}mesh.shift_sum"] = rows.shifts[:, place] + rows.shifts[:, place + 1] if plain else None
        keys["mesh.overlap_ratio"] = rows.overlap_ratio
        keys["mesh.total_contact_ratio"] = rows.contact_ratio[:, 0] + rows.overlap_ratio if plain else None
        for place, gear in (each for each in gears if name.startswith(f"{each[1]}.")):
            teeth, helix = np.abs(rows.teeth[:, place]), rows.helix_angle
            sizes = {"teeth": teeth, "module": rows.module, "helix_angle": helix}
            sizes["reference_diameter"] = teeth * rows.module / np.cos(np.radians(helix))
            keys |= {f"{gear}.geometry.{size}": values for size, values in sizes.items()}
            keys[f"{gear}.shift"] = rows.shifts[:, place] if plain else None
        parameters = draft.sizing.known_parameters | draft.spec.known_parameters
        return keys.get(name, parameters.get(name.removeprefix("parameters.")))


def _requirements(texts: tuple[str, ...], prefix: str) -> Iterator[Requirement]:
    for place, text in enumerate(texts):
        whole = parse_condition(text)
        first, *others = whole.alternatives
        for condition in [whole] if others else [Condition(((each,),)) for each in first]:
            yield Requirement(condition, text, f"{prefix}require[{place}]")
