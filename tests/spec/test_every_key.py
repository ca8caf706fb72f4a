"""No accepted key is without effect: change each in turn, and see the result or a finding change.

The keys are those of the classes from which the schema is made. They are changed in the shipped examples, and in
files/keys/, which holds what no example shows.
"""

from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

from tests.support.trials import Outcome, other_values, reachable, sites
from zaceplenie import SpecError, load
from zaceplenie.spec.editing import changed
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.kinds import KINDS, spec_class
from zaceplenie.spec.shapes import keys_of
from zaceplenie.spec.shipped import examples

FILES = [*sorted((Path(__file__).parent / "files" / "keys").glob("*.yaml")), *(each.path for each in examples())]
SECTIONS = sorted({each for kind in KINDS for each in reachable(spec_class(kind), set())}, key=str)


@cache
def places():
    """For each key, the specs that have a place for it; first those in which it is written."""
    found = defaultdict(list)
    for file in FILES:
        spec = load(file)
        for section, declared, path, value in sites(spec):
            found[section, declared.name].append((value == declared.default, file, path, value))
    return {key: [place[1:] for place in sorted(each, key=lambda place: place[0])] for key, each in found.items()}


@cache
def outcome_of(file):
    return Outcome(load(file))


def verdict(section, declared):
    """Why the key is not shown to have an effect, or None. If every other value is refused, that is an effect."""
    trouble = None if (section, declared.name) in places() else "no spec has a place for it"
    for file, path, value in places().get((section, declared.name), ()):
        for changed_path, other in other_values(path, value, declared.shape):
            try:
                outcome = Outcome(changed(outcome_of(file).spec, {changed_path: other}))
            except SpecError:
                continue
            if outcome.differs_from(outcome_of(file)):
                return None
            trouble = trouble or f"{changed_path}: {other} changes nothing in {file.name}"
    return trouble


@pytest.mark.parametrize("section", SECTIONS, ids=lambda section: section.__name__)
def test_each_key_has_an_effect(section):
    keys = [each for name, each in keys_of(section).items() if not each.facts.is_tag and name not in keys_of(Spec)]
    assert {each.name: trouble for each in keys if (trouble := verdict(section, each))} == {}
