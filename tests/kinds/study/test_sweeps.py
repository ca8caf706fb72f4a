"""Sweeps: what the table holds, and what is refused before any work."""

import math
from pathlib import Path

import pytest

import zaceplenie
from tests.support.studies import ARC, GEAR, RADIUS, TURN, command, run, saved, span, study, table
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.study.job import Job
from zaceplenie.stress.boundary import BoundaryModel

RACK = Path(__file__).parents[3] / "specs/profiles/iso-rack.yaml"


def rows(spec):
    return zaceplenie.analyze(spec).get("rows")


def test_every_combination_is_a_row_in_order():
    done = run(study(GEAR, {"teeth": span(20, 22), "shift": span(0.2, -0.1, 4)}, collect=["geometry.root_diameter"]))
    designs = [(teeth, shift) for teeth in (20, 21, 22) for shift in (0.2, 0.1, 0, -0.1)]
    assert (done.exit_code, done.stdout) == (0, "")
    assert list(table()[0]) == ["teeth", "shift", "geometry.root_diameter", "status", "reason"]
    assert [(int(row["teeth"]), float(row["shift"])) for row in table()] == designs
    diameters = [2 * (teeth - 2.5 + 2 * shift) for teeth, shift in designs]
    assert [float(row["geometry.root_diameter"]) for row in table()] == pytest.approx(diameters)


def test_an_impossible_design_is_a_row_with_its_reason():
    done = run(study(GEAR, {"teeth": [0, 20.5, 12, 40, 30]}, collect=["shift"], require=["geometry.tip_diameter < 80"]))
    assert done.exit_code == 0
    assert [row["status"] for row in table()] == ["out_of_range", "wrong_type", "undercut", "require", "ok"]
    assert [row["shift"] for row in table()] == ["", "", "0", "0", "0"]
    assert [bool(row["reason"]) for row in table()] == [True, True, True, True, False]
    assert "geometry.tip_diameter is 84" in table()[3]["reason"]


def test_a_fault_of_the_program_stops_one_design_only(monkeypatch):
    monkeypatch.setattr(GearAnalysis, "check", lambda self: 1 / (self.spec.teeth - 21))
    assert [row["status"] for row in rows(study(GEAR, {"teeth": [20, 21, 22]}))] == ["ok", "internal_error", "ok"]


def test_only_what_is_collected_is_computed(monkeypatch):
    asked = []
    monkeypatch.setattr(BoundaryModel, "_converged", lambda model, loads: asked.append(loads))
    loaded = GEAR | {"face_width": 10, "load": {"force": 100}}
    rows(study(loaded, {"shift": [0]}, collect=["geometry.tip_thickness"]))
    assert not asked
    rows(study(loaded, {"shift": [0]}, collect=["root_stress.boundary.factor"]))
    assert asked


def test_parameters_units_and_expressions():
    spec = ARC | {"parameters": {"size": 1, "double": "2*size"}, "segments": [{"type": "line", "length": "double"}]}
    found = rows(study(spec, {"parameters.size": [3], "module": ["0.5 in"]}, collect=["length / size"]))
    assert (found[0]["module"], found[0]["length / size"]) == pytest.approx((12.7, 25.4))


def test_a_key_is_set_inside_a_section_that_is_varied_after_it():
    vary = {"tool.addendum": [1.4], "tool": [{"type": "rack", "tip_radius": 0.1}]}
    assert rows(study(GEAR, vary, collect=["geometry.root_diameter"]))[0]["geometry.root_diameter"] == 34.4


def test_a_varied_key_that_is_collected_has_its_own_column():
    row = rows(study(GEAR | {"teeth": 12}, {"shift": ["auto"]}, collect=["shift"]))[0]
    least = 1.25 - 0.38 * (1 - math.sin(math.radians(20))) - 6 * math.sin(math.radians(20)) ** 2
    assert (row["shift"], row["result.shift"]) == ("auto", pytest.approx(least, abs=1e-3))


def test_files_are_found_beside_the_study():
    saved(GEAR, "job/gear.yaml")
    Path("job/hob.yaml").write_text(RACK.read_text())
    tools = [{"profile": "hob.yaml", "mirror": True}, {"tip_radius": 0.38}]
    own, standard = rows(saved(study("gear.yaml", {"tool": tools}, collect=["geometry.form_diameter"]), "job/s.yaml"))
    assert own["geometry.form_diameter"] == pytest.approx(standard["geometry.form_diameter"])


@pytest.mark.parametrize(
    "content",
    [
        b"name,teeth,shift\n007,20,0.50\nb,30,\n",
        "name;teeth;shift\r\n007;20;0,5\r\n;;\r\nb;30;\r\n".encode("utf-8-sig"),
        "name\tteeth\tshift\n007\t20\t1/2\n# a comment\nb\t30\t\n".encode("utf-16"),
    ],
)
def test_a_table_of_designs(content):
    Path("designs.csv").write_bytes(content)
    found = rows(study(GEAR | {"shift": 0.1}, table="designs.csv", collect=["geometry.tip_diameter"]))
    assert [(row["name"], row["geometry.tip_diameter"]) for row in found] == [("007", 46), ("b", 64.4)]


def test_a_spreadsheets_oddities_are_not_misread():
    Path("designs.csv").write_text("shift,teeth\n#N/A,20\n#DIV/0!,20\n0.1,20\n")
    assert [row["status"] == "ok" for row in rows(study(GEAR, table="designs.csv"))] == [False, False, True]
    Path("designs.csv").write_text("shift,teeth\n(0.1),20\n")
    with pytest.raises(zaceplenie.SpecError, match=r"line 2: .* Write -0\.1 or 0\.1"):
        rows(study(GEAR, table="designs.csv"))


def test_text_stays_text_and_survives_a_second_run():
    names = ["=1+1", "+A1", "-x", "@SUM(A1)", "\t=1", 'a,"b"\nc', "007", "1e5", "Müller"]
    spec = study(ARC, {"name": names, RADIUS: [-2]}, collect=["-length"])
    run(spec)
    first = Path("study.csv").read_bytes()
    written = ["'=1+1", "'+A1", "'-x", "'@SUM(A1)", "'=1", 'a,"b" c', "007", "1e5", "Müller"]
    assert [row["name"] for row in table()] == written
    assert (table()[0][RADIUS], float(table()[0]["'-length"])) == ("-2", pytest.approx(-2 * math.pi / 3))
    assert run(spec).exit_code == 0
    assert Path("study.csv").read_bytes() == first


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"vary": {"shfit": [0]}}, "Did you mean `shift`?"),
        ({"vary": {"tool.tip_radus": [0]}}, "Did you mean `tool.tip_radius`?"),
        ({"collect": ["geometry.tip_thicknes"]}, "Did you mean `geometry.tip_thickness`?"),
        ({"minimize": "2 * root_stress.boundry.factor"}, "Did you mean `root_stress.boundary.factor`?"),
        ({"require": ["geometry.spam > 1"]}, "Did you mean `geometry.span`?"),
        ({"table": "designs.csv"}, "Did you mean `teeth`?"),
        ({"collect": ["geometry"]}, "is a group of results"),
        ({"maximize": "geometry.undercut"}, "is not a number"),
        ({"vary": {"shift": span(0, 1)}}, "Add `steps`"),
        ({"vary": {"teeth": span(20.2, 20.8)}}, "takes whole numbers"),
        ({"vary": {"internal": span(0, 1, 2)}}, "give a list"),
        ({"vary": {"parameters.size": [1]}, "parameters": {"size": 2}}, "move it into the `spec`"),
        ({"vary": {"tool.profile": ["nowhere.yaml"]}}, "There is no file"),
        ({"vary": {"tool.profile": [str(RACK)], "tool": [{"mirror": True}]}}, "would replace this file"),
        ({"vary": {"shift": span(0, 1, 10**5), "module": span(1, 2, 10**5)}}, "1e+10 designs"),
    ],
)
def test_a_faulty_study_is_refused_before_any_work(keys, told, monkeypatch):
    monkeypatch.delattr(Job, "row")
    Path("designs.csv").write_text("teth\n20\n")
    for done in (run(study(GEAR, {"shift": [0]}) | keys), command("validate study.yaml")):
        assert done.exit_code == 1
        assert told in done.output
        assert done.output.startswith("study.yaml:")
    assert not Path("study.csv").exists()


def test_a_list_is_no_objective():
    spec = {"kind": "dynamics", "force": 1, "base_pitch": 10, "stiffness": 600, "mass": 20, "damping": 5, "speeds": [1]}
    spec["gap"] = {"type": "maag", "entry_slope": 0.005, "flank_slope": 0.001}
    with pytest.raises(zaceplenie.SpecError, match=r"such as `response\[0\].pair_peak`"):
        zaceplenie.analyze(study(spec, {"mass": span(10, 20)}, minimize="response.pair_peak"))


def test_validation_runs_no_design(monkeypatch):
    monkeypatch.delattr(Job, "row")
    assert command(f"validate --strict {RACK.parents[1] / 'studies'}").exit_code == 0


@pytest.mark.parametrize("flags", ["-o table.txt", "-o nowhere/table.csv", "-o designs.csv --restart", "-j 0"])
def test_a_wrong_call(flags):
    Path("designs.csv").write_text(f"{TURN}\n20\n")
    assert run(study(ARC, table="designs.csv"), flags).exit_code == 2
    assert Path("designs.csv").read_text() == f"{TURN}\n20\n"
