"""Files as people save and type them. Each bad one ends with a comment for each fault: place, code and words."""

import codecs
import json
import re
from pathlib import Path

import pytest

from zaceplenie import SpecError, load
from zaceplenie.results.require import check_result
from zaceplenie.spec import loading

FILES = Path(__file__).parent / "files"
CLEAN = FILES / "good" / "clean.yaml"


@pytest.mark.parametrize("path", sorted((FILES / "good").iterdir()), ids=lambda path: path.name)
def test_a_good_file_reads_as_the_clean_one(path):
    spec = load(path)
    numbers = (spec.module, spec.shift, spec.pressure_angle, spec.backlash, spec.tool.tip_radius)
    assert numbers == pytest.approx((1.5, -0.5, 20.5, 0.001, 0.2), rel=1e-14)
    assert (spec.teeth, type(spec.teeth), spec.tool.type) == (30, int, "rack")


@pytest.mark.parametrize("path", sorted((FILES / "bad").glob("*.yaml")), ids=lambda path: path.stem)
def test_a_bad_file_gives_all_its_faults_and_no_other(path):
    expected = re.findall(r"# expect (?:(\S+\.yaml):)?(\d+):(\d+) (\w+) (.*)", path.read_text(encoding="utf-8"))
    with pytest.raises(SpecError) as raised:
        load(path)
    found = raised.value.findings
    assert [(Path(each.file), each.line, each.column, each.code) for each in found] == [
        (path.parent / file if file else path, int(line), int(column), code) for file, line, column, code, _ in expected
    ]
    for finding, (*_, words) in zip(found, expected, strict=True):
        assert words in finding.message


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("utf-8-sig", "Koło"),
        ("utf-16", "Koło"),
        ("utf-16-le", "Koło"),
        ("utf-16-be", "Шестерня"),
        ("utf-32", "Koło"),
        ("cp1250", "Koło zębate, śruba"),
        ("cp1250", "Ozubené kolo, hřídel"),
        ("cp1251", "Шестерня z = 30"),
        ("cp1252", "Pignon à denture hélicoïdale, arrière"),
        ("cp1252", "Größe für Zahnräder"),
    ],
)
def test_encodings_and_line_ends(tmp_path, encoding, name, line_end):
    text = CLEAN.read_text().replace("20.5", "20.5°") + f"name: {name}\n"
    (tmp_path / "gear.yaml").write_bytes(text.replace("\n", line_end).encode(encoding))
    spec = load(tmp_path / "gear.yaml")
    assert (spec.name, spec.pressure_angle, spec.teeth) == (name, 20.5, 30)


def test_a_binary_file_is_said_not_to_be_text(tmp_path):
    (tmp_path / "gear.yaml").write_bytes(codecs.BOM_UTF8 + b"version: 1\nPK\x03\x04")
    with pytest.raises(SpecError, match=r"2:3.*U\+0003"):
        load(tmp_path / "gear.yaml")


def test_a_stray_byte_does_not_spoil_the_rest(tmp_path):
    (tmp_path / "gear.yaml").write_bytes(CLEAN.read_bytes() + "name: Koło zębate Ø\n# ".encode() + b"\xb0")
    assert load(tmp_path / "gear.yaml").name == "Koło zębate Ø"


def test_json_as_python_writes_it(tmp_path):
    (tmp_path / "gear.json").write_text(
        json.dumps({"version": 1, "kind": "gear", "module": 1, "teeth": 9, "name": "𝛼"})
    )
    assert load(tmp_path / "gear.json").name == "𝛼"


def test_a_file_name_with_a_no_break_space(tmp_path):
    (tmp_path / "gear\u00a01.yaml").write_bytes(CLEAN.read_bytes())
    assert load(tmp_path / "gear\u00a01.yaml").teeth == 30


def test_a_fault_of_yaml_has_the_whole_path_of_its_key():
    with pytest.raises(SpecError) as raised:
        load(FILES / "bad" / "comma-before-zeros.yaml")
    assert [each.path for each in raised.value.findings] == ["pinion.teeth", "load.torque", "dynamics.torques"]


def test_an_unknown_result_is_reported_with_the_other_faults():
    pinion = {"teeth": 20, "require": ["geometry.spam > 1"]}
    with pytest.raises(SpecError) as raised:
        loading.load({"version": 1, "kind": "pair", "modul": 2, "pinion": pinion, "wheel": {"teeth": 30}}, check_result)
    assert [(each.code, each.path) for each in raised.value.findings] == [
        ("unknown_key", "modul"),
        ("unknown_result", "pinion.require[0]"),
    ]
