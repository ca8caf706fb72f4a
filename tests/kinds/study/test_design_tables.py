"""Tables of designs as people keep them."""

import pytest

from tests.support.profiles import analysed, refusal

GEAR = {"kind": "gear", "module": 2, "teeth": 20, "face_width": 20, "load": {"force": 500}}


@pytest.fixture
def study(tmp_path):
    def keys(text):
        (tmp_path / "designs.csv").write_text(text, encoding="utf-8")
        return {
            "kind": "study",
            "spec": GEAR,
            "table": str(tmp_path / "designs.csv"),
            "collect": ["geometry.tip_diameter"],
        }

    return keys


@pytest.mark.parametrize(
    ("text", "left_out"),
    [
        ("Teeth,Module (mm),Pressure angle\n20,2,20\n30,3,25\n", []),
        ("teeth;module [cm]\n20;0,2\n30;0,3\n", []),
        ("```csv\nteeth,module\n[-],[-]\n20,2\n30,3\n```\n", []),
        ("teeth,module\n-,cm\n20,0.2\n30,0.3\n", []),
        ("Change gears, set 2\n\n,teeth,module\n,20,2\n,30,3\n", []),
        ('teeth,module,Notes\n20,2,"two\nlines"\n30,3\n', []),
        ("name,teeth,module\nA,20,2\nB,30,3\nTotal,50,5\n", [("note", 4)]),
        ("name,teeth,module\nA,20,2\n#2 idler,25,2\nB,30,3\n", [("warning", 3)]),
        ("name,teeth,module\n#1,20,2\n#2,30,3\n", []),
    ],
)
def test_every_spelling_holds_the_same_two_designs(study, text, left_out):
    result = analysed(**study(text))
    variable = result.analysis.plan.variables[0]
    designs = [dict(zip(variable.paths, row, strict=True)) for row in variable.rows]
    assert [(each["teeth"], each["module"]) for each in designs] == [(20, 2), (30, 3)]
    assert [(each.severity, each.line) for each in result.findings if each.code == "row_left_out"] == left_out


def test_a_remark_passes_into_the_results_unread(study):
    (row,) = analysed(**study("teeth,remark\n30,see notes.txt\n")).get("rows")
    assert (row["remark"], row["geometry.tip_diameter"]) == ("see notes.txt", 64)


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("module\tload.force\n2.5\t800\n2.5\t12,000\n", "ambiguous_number", 3),
        ("module;load.force\n2,5;12.000\n", "ambiguous_number", 2),
        ('name,teeth\n"A,20\nB,30\nC",40\n', "bad_file", 2),
        ('teeth,remark\n20,"worn\n30,new\n', "bad_file", 2),
        ("teeth,Module (furlongs)\n20,2\n", "bad_file", 1),
        ("teeth,Module (kg)\n20,2\n", "bad_file", 1),
        ("Teath,module\n20,2\n", "unknown_key", None),
    ],
)
def test_doubt_is_refused(study, text, code, line):
    error = refusal(**study(text))
    assert (error.code, error.line) == (code, line)
