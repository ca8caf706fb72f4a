"""Whatever is thrown at the loader ends in a result or a `SpecError`."""

import json
import math
import re
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from zaceplenie import SpecError, analyze, load
from zaceplenie.spec.shipped import examples

SEEDED = settings(derandomize=True, deadline=None, database=None)
EXAMPLES = examples()
TOKENS = [*"+-*/^(),.:°'\" 019e", "pi", "sin(", "sqrt(", "min(", "a", "t", "1e308", " in", " rad", "−", "**", "<", "=="]
SCRAPS = [*TOKENS, *"{}[]&*!|>#\t\n\0%@?\\", "\n  ", "- ", ": ", "<<: ", "&a ", "*a", "---\n", "null", "yes", ".yaml"]
expressions = st.lists(st.sampled_from(TOKENS), max_size=10).map("".join) | st.text(max_size=8)
values = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | expressions,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["type", "a", "x"]), inner),
    max_leaves=4,
)
GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 30, "parameters": {"a": 1}}


@settings(SEEDED, max_examples=300)
@given(expressions)
def test_expressions(text):
    with suppress(SpecError):
        assert math.isfinite(load(GEAR | {"backlash": text}).backlash)


@settings(SEEDED, max_examples=60)
@given(expressions, st.sampled_from(["geometry.span", "geometry.undercut", "tool.type", "finish", "geometry"]))
def test_conditions(text, path):
    with suppress(SpecError):
        assert json.dumps(analyze(GEAR | {"require": [f"{path} >= {text}"]}).get("findings"))


@settings(SEEDED, max_examples=150)
@given(st.sampled_from([*GEAR, "tool", "shift", "require", "name", "load"]), values)
def test_values_of_any_type(key, value):
    try:
        assert load(GEAR | {key: value}).kind == "gear"
    except SpecError as error:
        assert all(finding.severity == "error" and finding.message for finding in error.findings)


@settings(SEEDED, max_examples=300)
@given(st.sampled_from(EXAMPLES), st.lists(st.tuples(st.integers(0, 9999), st.integers(0, 2), st.sampled_from(SCRAPS))))
def test_mutated_files(tmp_path_factory, example, edits):
    pieces = re.findall(r"\w+|\W", re.sub(r"#.*", "", example.path.read_text(encoding="utf-8")))
    for place, removed, scrap in edits[:3]:
        pieces[place % len(pieces) : place % len(pieces) + removed] = [scrap]
    path = tmp_path_factory.getbasetemp() / "mutated.yaml"
    path.write_text("".join(pieces), encoding="utf-8")
    try:
        assert load(path).version == 1
    except SpecError as error:
        assert all(finding.line and finding.column and finding.file for finding in error.findings)
