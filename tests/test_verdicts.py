"""`validate`, `analyze`, `report` and a study's row agree on the geometry and on every limit that a spec sets."""

import pytest

import zaceplenie
from tests.support.studies import study
from zaceplenie.output.page import sections_of
from zaceplenie.spec import shipped

GEAR = {"kind": "gear", "module": 2, "teeth": 30, "face_width": 20}
PAIR = {"kind": "pair", "module": 2, "face_width": 20, "pinion": {"teeth": 20}, "wheel": {"teeth": 40}}
LIMITED = GEAR | {"load": {"force": 3000}, "stress": {"permissible": 200}}
FAULTY = {
    "undercut": GEAR | {"teeth": 9},
    "pointed": GEAR | {"teeth": 10, "shift": 1.0},
    "bore": GEAR | {"bore_diameter": 58},
    "overstressed": LIMITED,
    "unmet": GEAR | {"require": ["geometry.tip_diameter < 40"]},
    "undercut pinion": PAIR | {"pinion": {"teeth": 8}},
    "too far apart": PAIR
    | {"center_distance": 62.5, "pinion": {"teeth": 20, "shift": 0}, "wheel": {"teeth": 40, "shift": 0}},
    "overstressed pair": PAIR | {"load": {"torque": 100}, "pinion": {"teeth": 20, "stress": {"permissible": 100}}},
}
EXAMPLES = {each.name: each.path for each in shipped.examples() if each.kind != "study"}


def grave(findings):
    return {finding.code for finding in findings if finding.severity != "note"}


def verdicts(spec, folder):
    """The codes of the errors and warnings by each way of asking."""
    nested = str(spec) if not isinstance(spec, dict) else spec
    try:
        (row,) = zaceplenie.run_study(study(nested, {"name": ["One"]}), folder / "row.csv", jobs=1).get("rows")
        found = {"study": set(row["status"].split()) - {"ok"}}
    except zaceplenie.SpecError as error:
        found = {"study": grave(error.findings)}
    try:
        result = zaceplenie.analyze({"version": 1} | spec if isinstance(spec, dict) else spec)
    except zaceplenie.SpecError as error:
        return found | {"validate": grave(error.findings)}
    found["validate"] = grave(result.findings)
    result.to_dict()
    found["analyze"] = grave(result.findings)
    # All that a report works out, without the time that drawing takes.
    list(sections_of(result.analysis)), result.analysis.scenes
    return found | {"report": grave(result.findings)}


@pytest.mark.slow
@pytest.mark.parametrize("name", [*FAULTY, *EXAMPLES])
def test_one_verdict(name, tmp_path):
    found = verdicts((FAULTY | EXAMPLES)[name], tmp_path)
    assert found == dict.fromkeys(found, found["validate"])
    assert found["validate"] or name in EXAMPLES


@pytest.mark.parametrize("collect", [["root_stress.boundary.stress"], ["geometry.tip_diameter"]])
def test_a_row_above_the_permissible_stress_is_not_ok(collect, tmp_path):
    # The stress is 547, 273 and 137 MPa.
    spec = study(LIMITED, {"face_width": [10, 20, 40]}, collect=collect)
    rows = zaceplenie.run_study(spec, tmp_path / "t.csv", jobs=1).get("rows")
    assert [row["status"] for row in rows] == ["root_overstressed", "root_overstressed", "ok"]
