"""Saving changes the numbers, and no other byte."""

import pytest

from zaceplenie.preview.draft import EditedSpec
from zaceplenie.preview.fields import fields_of
from zaceplenie.preview.text import SpecText

TEXT = """\
# Koło zębate: 30 zębów
version: 1
kind: gear   # 2 mm
pinion: {name: koło żółte, teeth: TEETH, shift: 'SHIFT'}
face_width: &width WIDTH mm
other: *width
"""


def filled(teeth, shift, width):
    return TEXT.replace("TEETH", teeth).replace("SHIFT", shift).replace("WIDTH", width)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1250"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_only_the_numbers_change(encoding, line_end):
    texts = filled("30", "0.2", "20"), filled("101", "-0.25", "7.5")
    before, after = (text.replace("\n", line_end).encode(encoding) for text in texts)
    numbers = {"pinion.teeth": "101", "pinion.shift": "-0.25", "face_width": "7.5"}
    assert SpecText(before, "").with_numbers(numbers) == after


def test_json_and_lists():
    text = SpecText(b'{"a": [1, 2.50,3], "b": {"c": 1e3}}', "")
    assert text.with_numbers({"a[0]": "100", "a[2]": "4", "b.c": "5"}) == b'{"a": [100, 2.50,4], "b": {"c": 5}}'


@pytest.fixture
def gear(tmp_path):
    file = tmp_path / "gear.yaml"
    file.write_text(
        "version: 1\nkind: gear\nname: 12\nparameters: {z: 20, r: 1/32 in}\nmodule: 0.1 in\nteeth: 2*z\n"
        "shift: auto\ntool: {tip_radius: r}\n"
    )
    return file


def test_each_number_and_parameter_has_a_field(gear):
    draft = EditedSpec(gear)
    draft.load()
    fields = {each["path"]: each for each in fields_of(draft)["fields"] if "value" in each}
    assert {path: (each["value"], each["unit"]) for path, each in fields.items()} == {
        "parameters.z": (20, ""),
        "parameters.r": (pytest.approx(25.4 / 32), "mm"),
        "module": (0.1, "in"),
        "teeth": (40, ""),
        "tool.tip_radius": (pytest.approx(10 / 32), "module"),
    }
    assert [path for path, each in fields.items() if each["whole"]] == ["parameters.z", "teeth"]
    assert fields["parameters.r"]["suffix"] == " mm"


def test_expressions_follow_turned_numbers(gear):
    draft = EditedSpec(gear, {"parameters.z": "25", "parameters.r": "0.508 mm"})
    draft.load()
    assert (draft.spec.teeth, draft.spec.tool.tip_radius) == (50, pytest.approx(0.2))


def test_a_missing_file_is_followed(tmp_path):
    file = tmp_path / "gear.yaml"
    file.write_text("version: 1\nkind: gear\nmodule: 2\nteeth: 20\ntool: {profile: hob.yaml}\n")
    (tmp_path / "hob.yaml").write_text("kind: profile\nfile: tools/hob.dxf\n")
    draft = EditedSpec(file)
    draft.load()
    assert [each.code for each in draft.faults] == ["missing_file"]
    assert draft.files == [file, tmp_path / "hob.yaml", tmp_path / "tools/hob.dxf"]
