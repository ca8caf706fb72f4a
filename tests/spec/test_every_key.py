"""No accepted key is without effect: change each in turn, and see the result or a finding change.

The keys are those of the classes from which the schema is made, so a new key fails here until a spec in
files/keys/hosts*.yaml has a place for it.
"""

from collections import defaultdict
from functools import cache, cached_property
from itertools import product
from pathlib import Path

import pytest
import yaml

from tests.support.trials import Outcome, other_values, own_keys, reachable, sites
from zaceplenie import SpecError, analyze, load
from zaceplenie.registry import KINDS
from zaceplenie.spec.editing import changed
from zaceplenie.spec.fields import spec_class

FOLDER = Path(__file__).parent / "files" / "keys"
HANDED_ON = {"PairToSize", "PlanetaryToSize", "GearToSize", "RingToSize"}
"""Sections whose keys are read again as those of a pair or a planetary set, and are tested there."""
REACHABLE = {each for kind in KINDS for each in reachable(spec_class(kind), set())}
SECTIONS = sorted((each for each in REACHABLE if each.__name__ not in HANDED_ON), key=str)
EFFECT, REFUSED = "has an effect", "refuses every other value"
TIED = {
    "GearFlank.internal",  # Its tip lies outside its root, or inside.
    *("RackBar.mirror", "RackSpec.mirror", "ShaperSpec.mirror", "ToothSpec.mirror"),  # Half a pitch, or a whole one.
    *("RingGear.internal", "RingGear.bore_diameter", "RingGear.keyway", "RingGear.flat"),  # A ring has no bore.
}
"""Keys whose effect is an error, as only one value can be right."""
IN_FILES_ONLY = {"StudySpec.figure"}
"""Keys that act on the files of a command, and are tested with it."""


class Host:
    """A spec, and what became of each change that was tried in it."""

    def __init__(self, entry):
        self.spec = load({"version": 1} | entry["spec"])
        self.given = [{path: value} for path, value in entry.get("try", {}).items()] + entry.get("together", [])
        self.watch = entry.get("watch", ())
        self.tried = {}

    @cached_property
    def outcome(self):
        return Outcome(self.spec, self.watch)

    @cached_property
    def is_sound(self):
        return analyze(self.spec).ok

    def given_for(self, path):
        return [change for change in self.given if f"{next(iter(change))}.".startswith((f"{path}.", f"{path}["))]

    def changes(self, path, section, declared):
        value, written = getattr(section, declared.attribute), declared.attribute in section.written
        return self.given_for(path) + [
            dict([each]) for each in other_values(path, value, declared.shape, written=written)
        ]

    def has_effect(self, change):
        """Whether the change shows; None if it is refused."""
        if str(change) not in self.tried:
            try:
                differs = Outcome(changed(self.spec, change), self.watch).differs_from(self.outcome)
            except SpecError:
                assert self.is_sound
                differs = None
            self.tried[str(change)] = differs
        return self.tried[str(change)]


@cache
def places():
    """For each key, where it can be changed: first where a value is given for it, then where it is written."""
    listed = defaultdict(list)
    for file in sorted(FOLDER.glob("hosts*.yaml"), key=lambda file: file.stem):
        for name, entries in yaml.safe_load(file.read_text(encoding="utf-8")).items():
            listed[name] += entries
    walks = [[family | end] for family, end in product(listed["families"], listed["ends"])] + listed["segments"]
    found = defaultdict(list)
    for host in map(Host, [{"spec": {"kind": "profile", "segments": walk}} for walk in walks] + listed["hosts"]):
        for section, declared, path in sites(host.spec):
            rank = not host.given_for(path), declared.attribute not in section.written
            found[type(section), declared.name].append((rank, host, path, section))
    return {key: [place[1:] for place in sorted(each, key=lambda place: place[0])] for key, each in found.items()}


def verdict(section_class, declared):
    found = "has no place in any host"
    for host, path, section in places().get((section_class, declared.name), ())[:4]:
        for change in host.changes(path, section, declared):
            effect = host.has_effect(change)
            if effect:
                return EFFECT
            if "nothing" not in found:
                found = REFUSED if effect is None else f"{change} changes nothing in a {host.spec.kind}"
    return found


@pytest.fixture(autouse=True)
def _beside_the_data_files(monkeypatch):
    monkeypatch.chdir(FOLDER)


@pytest.mark.slow
@pytest.mark.parametrize("section", SECTIONS, ids=lambda section: section.__name__)
def test_each_key_has_an_effect(section):
    keys = {f"{section.__name__}.{each.name}": each for each in own_keys(section)}
    verdicts = {key: verdict(section, each) for key, each in keys.items() if key not in IN_FILES_ONLY}
    wrong = [f"{key}: {found}" for key, found in verdicts.items() if found != (REFUSED if key in TIED else EFFECT)]
    assert not wrong, "; ".join(wrong)


def test_a_change_without_effect_is_seen_to_have_none():
    host = Host({"spec": {"kind": "gear", "module": 2, "teeth": 30}})
    changes = [{"name": "Other"}, {"shift": 0}, {"shift": 0.1}, {"teeth": 1}]
    assert [host.has_effect(change) for change in changes] == [False, False, True, None]
