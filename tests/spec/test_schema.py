"""The published schema and the reference agree with the classes, and other checkers can use the schema."""

import json
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from zaceplenie import SpecError, load
from zaceplenie.registry import KINDS
from zaceplenie.spec.schema import schema
from zaceplenie.spec.shipped import examples

ROOT = Path(__file__).parents[2]
SCHEMA_FILE = ROOT / "schemas" / "zaceplenie.schema.json"
SCHEMA = json.loads(SCHEMA_FILE.read_text(encoding="utf-8"))
GENERATED = runpy.run_path(str(ROOT / "docs" / "generate.py"))["GENERATED"]
GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 30}


@pytest.mark.parametrize("file", GENERATED)
def test_a_generated_file_is_current(file):
    current = (ROOT / file).read_text(encoding="utf-8") == GENERATED[file]()
    assert current, "Run `python docs/generate.py`."


def test_the_schema_is_valid_and_describes_every_key():
    Draft202012Validator.check_schema(SCHEMA)
    classes = {name: each for name, each in SCHEMA["$defs"].items() if "additionalProperties" in each}
    assert [name for name, each in classes.items() if not each["$comment"]] == []
    assert [
        key for each in classes.values() for key, rule in each["properties"].items() if not rule["description"]
    ] == []


def test_every_kind_has_an_analysis_and_an_example():
    assert set(KINDS) == {example.kind for example in examples()}
    assert [example.name for example in examples() if not example.description] == []


def test_check_jsonschema_accepts_every_example():
    command = [sys.executable, "-m", "check_jsonschema", "--schemafile", SCHEMA_FILE]
    done = subprocess.run([*command, *(example.path for example in examples())], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize(
    "change",
    [
        {"version": 2},
        {"kind": "sprocket"},
        {"colour": "red"},
        {"teeth": 30.5},
        {"module": -1},
        {"diametral_pitch": 12},
        {"internal": 1},
        {"tool": "ISO 54"},
        {"tool": {"type": "broach"}},
        {"tool": {"teeth": 20}},
        {"tool": {"type": "shaper", "protuberance": {"angle": 10, "height": 1}}},
        {"tool": {"profile": {"segments": [{"length": 1}]}}},
        {"tool": {"profile": {"segments": [{"type": "line", "colour": 1}]}}},
        {"pressure_angle": [20]},
        {"require": "shift > 0"},
    ],
    ids=str,
)
def test_schema_and_loader_refuse_the_same(change):
    validator = Draft202012Validator(SCHEMA)
    assert validator.is_valid(GEAR)
    assert not validator.is_valid(GEAR | change)
    with pytest.raises(SpecError):
        load(GEAR | change)


def schemas_in(value):
    if isinstance(value, dict):
        yield value
    for each in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from schemas_in(each)


def test_the_schema_has_the_form_that_an_editor_needs():
    published = schema()
    keys = published["$defs"]["GearSpec"]["properties"]
    assert keys["tool"]["examples"] == ["ISO 53 A", "ISO 53 B", "ISO 53 C", "ISO 53 D"]
    assert keys["pressure_angle"]["description"].endswith("In degrees. Default: 20.")
    assert published["properties"]["version"]["const"] == 1
    assert not [each for each in schemas_in(published) if {"required", "properties"} <= each.keys()]
    assert not [name for name, each in published["$defs"].items() if "description" in each]


def test_a_json_spec_may_name_its_schema():
    assert Draft202012Validator(schema()).is_valid(GEAR | {"$schema": "./zaceplenie.schema.json"})
