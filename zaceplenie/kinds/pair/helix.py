"""The helix that gears in mesh share, and the hand that each must have."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.kinds.gear.mates import OTHER_HAND
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.spec.fields import Spec

HELIX_KEYS = ("helix_angle", "hand", "herringbone")


class SharedHelix(NamedTuple):
    """A spec, and its gears in the order in which they mesh. The first of them to give a key sets it for all."""

    spec: Spec
    gears: Mapping[str, GearSpec]

    def keys_of(self, name: str) -> dict[str, Any]:
        """The keys of the helix that a gear must have; none for straight teeth."""
        return {key: self._needed(name, key) for key in HELIX_KEYS} if self._needed(name, "helix_angle") else {}

    def faults(self) -> Iterator[Finding]:
        """An error for each key of a gear with which it cannot mesh."""
        for name, gear in self.gears.items():
            for key in filter(gear.gave, self.keys_of(name) or ("helix_angle",)):
                own, needed = getattr(gear, key), self._needed(name, key)
                if own != needed and not (key == "helix_angle" and math.isclose(own, needed)):
                    path = f"{name}.{key}"
                    message = f"{self._rule(key)}: the {name} needs `{key}: {_written(needed)}`, or leave this out"
                    yield error("conflict", message, path, remedies=(Remedy.of(path, needed),))

    def _needed(self, name: str, key: str) -> Any:
        giver = (
            None if self.spec.gave(key) else next((each for each, gear in self.gears.items() if gear.gave(key)), None)
        )
        value = getattr(self.gears[giver] if giver else self.spec, key)
        return OTHER_HAND[value] if key == "hand" and self._reversed(name) != self._reversed(giver) else value

    def _reversed(self, name: str | None) -> bool:
        """Whether a gear has the other hand than the first. Each external mesh on the way reverses it."""
        following = list(self.gears.values())[1 : list(self.gears).index(name) + 1] if name else []
        return sum(not gear.internal for gear in following) % 2 == 1

    def _rule(self, key: str) -> str:
        if key == "hand":
            whose = f", and the spec's `hand` is the {next(iter(self.gears))}'s" * self.spec.gave("hand")
            return f"external gears mesh with opposite hands, a ring and the gear in it with the same{whose}"
        return (
            "gears in mesh have one helix angle" if key == "helix_angle" else "a herringbone meshes only with another"
        )


def _written(value: object) -> str:
    return f"{value:.10g}" if isinstance(value, float) else str(value).lower()
