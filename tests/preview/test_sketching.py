"""What is drawn of a faulty spec, and where findings are marked."""

import math

import numpy as np
import pytest
from typer.testing import CliRunner

from zaceplenie.cli.app import app
from zaceplenie.preview import jobs
from zaceplenie.preview.draft import EditedSpec
from zaceplenie.preview.sketching import faulty_sketch, sound_sketch
from zaceplenie.registry import KINDS
from zaceplenie.spec.starter import starter

WALK = """\
kind: profile
start: {x: 0, y: 0, heading: 0}
segments:
  - {type: line, length: 4}
  - {type: kink, heading: 90}
  - {type: line, length: 3}
"""
GEAR = "kind: gear\nmodule: 2\n"


@pytest.fixture
def drafted(tmp_path):
    def draft_of(text):
        file = tmp_path / "spec.yaml"
        file.write_text(text if "version:" in text else f"version: 1\n{text}", encoding="utf-8")
        draft = EditedSpec(file)
        draft.load()
        draft.make()
        return draft

    return draft_of


def marked(sketch, code, actor=None):
    spots = [each for each in sketch.spots if each.finding and each.finding.code == code]
    assert {each.actor for each in spots} == {actor or spots[0].actor}
    points = np.concatenate([each.points for each in spots])
    return points[np.isfinite(points)]


def sound(draft):
    return sound_sketch(draft.result.analysis, draft.result.findings)


@pytest.mark.parametrize(
    "segment", ["{type: line, until: {x: 9}}", "{type: line, lenght: 1}", "{type: line, length: a}", "{type: lien}", ""]
)
def test_a_profile_is_drawn_up_to_its_fault(drafted, segment):
    draft = drafted(f"{WALK}  - {segment}\n  - {{type: line, length: 50}}\n")
    sketch = faulty_sketch(draft)
    outline, fault = sketch.scenes[0].actors[0].part.outline, marked(sketch, draft.faults[0].code)
    assert (outline.length, outline.end) == pytest.approx((7, 4 + 3j))
    assert fault.real == pytest.approx(4)
    assert fault.imag.min() == pytest.approx(3)
    assert sketch.spots[2].label == "segments[2]: line to (4, 3) · spec.yaml, line 7"


def test_a_crossing_and_its_segment_are_marked(drafted):
    sketch = faulty_sketch(drafted(f"{WALK}  - {{type: polyline, corners: [[0, -1]]}}\n"))
    points = marked(sketch, "self_crossing")
    assert points.imag == pytest.approx(points.real - 1)
    assert points[-1] == pytest.approx(1)


def test_a_segment_beyond_a_gap_is_drawn_where_it_lies(drafted):
    sketch = faulty_sketch(drafted(f"{WALK}  - {{type: line, length: 2, at: {{x: 5, y: 3, heading: 0}}}}\n"))
    assert set(marked(sketch, "gap").round(9)) >= {4 + 3j, 5 + 3j, 7 + 3j}


def test_a_faulty_first_segment_is_marked_at_the_start(drafted):
    for segment in ("{type: line, lenght: 1}", "{type: line, until: {y: 7}}"):
        draft = drafted(f"kind: profile\nstart: {{x: 2, y: 1, heading: 0}}\nsegments: [{segment}]\n")
        assert marked(faulty_sketch(draft), draft.faults[0].code)[0] == 2 + 1j


@pytest.mark.parametrize("more", ["", "  - {type: lien}\n"])
def test_a_tool_in_a_file_of_its_own_is_drawn_at_the_gears_module(drafted, tmp_path, more):
    (tmp_path / "hob.yaml").write_text(WALK + more)
    sketch = faulty_sketch(drafted(f"{GEAR}teeth: 20\ntool: {{profile: hob.yaml}}\n"))
    assert sketch.scenes[0].actors[0].part.outline.end == pytest.approx(8 + 6j)
    assert dict(sketch.scenes[0].lines)["datum line"][-1] == pytest.approx(2 * math.pi)
    assert sketch.spots[0].label.endswith("hob.yaml, line 4")


@pytest.mark.parametrize(
    "text",
    [
        f"{GEAR}teeth: 4\nshift: -0.7\n",
        "kind: pair\nmodule: 2\npinion: {teeth: 4, shift: -0.7}\nwheel: {teeth: 40, shift: 0.7}\n",
    ],
)
def test_a_tool_that_leaves_no_teeth_is_shown_on_its_blank(drafted, text):
    sketch = faulty_sketch(drafted(text))
    blank, tool = sketch.scenes[0].actors
    assert (abs(blank.part.outline.start), tool.name) == (pytest.approx(2 * (2 + 1 - 0.7)), "tool")
    assert np.abs(marked(sketch, "teeth_cut_off")) == pytest.approx(2 * (2 - 1.25 - 0.7))


def test_an_envelope_that_is_cut_away_is_shown_on_its_blank(drafted):
    draft = drafted(
        "kind: envelope\nblank: {diameter: 4}\n"
        "tool: {profile: {start: {x: 0, y: 5, heading: 0}, segments: [{type: arc, radius: 5, turn: 360}]}}\n"
        "motion: {t: [-20, 20], tool: {x: t}}\n"
    )
    assert [each.code for each in draft.faults] == ["cut_away"]
    scene = faulty_sketch(draft).scenes[0]
    assert [(each.name, abs(each.part.outline.start)) for each in scene.actors] == [("blank", 2), ("tool", 5)]


def test_undercut_is_marked_below_the_form_circle_of_each_tooth(drafted):
    draft = drafted(f"{GEAR}teeth: 10\n")
    points = marked(sound(draft), "undercut", "gear")
    assert 2 * np.abs(points).min() == pytest.approx(15)
    assert 2 * np.abs(points).max() == pytest.approx(draft.result.get("geometry.form_diameter"))
    assert np.histogram(np.angle(points), 10)[0].all()


def test_a_pointed_tooth_is_marked_at_its_point(drafted):
    draft = drafted(f"{GEAR}teeth: 10\nshift: 1\n")
    points = marked(sound(draft), "pointed_tooth", "gear")
    assert points**10 == pytest.approx([(0.5j * draft.result.get("geometry.tip_diameter")) ** 10] * 10)


def test_a_steep_cam_is_marked_where_the_follower_touches(drafted):
    steps = "[{law: cycloidal, lift: 20, angle: 60}, {law: cycloidal, lift: -20, angle: 300}]"
    draft = drafted(f"kind: cam\nbase_radius: 20\nfollower: {{type: knife}}\nmotion: {steps}\n")
    share = draft.result.get("pressure_angle.at") / 60
    radius = 20 + 20 * (share - math.sin(math.tau * share) / math.tau)
    assert np.abs(marked(sound(draft), "high_pressure_angle", "cam")) == pytest.approx(radius, abs=1e-4)


def test_a_linear_cam_is_marked_where_it_is_steepest_and_where_its_follower_jumps(drafted):
    draft = drafted(
        "kind: linear_cam\nheight: 10\nfollower: {type: knife}\nmotion: [{law: cycloidal, lift: 12, length: 20}]\n"
        "face_width: 5\nload: {force: 10, mass: 1, speed: 1}\n"
    )
    sketch = sound(draft)
    assert marked(sketch, "high_pressure_angle", "cam") == pytest.approx(10 + 16j, abs=1e-3)
    assert marked(sketch, "follower_jumps", "cam").real == pytest.approx(15, abs=1e-3)


def test_a_sharp_outer_wall_is_marked_on_that_wall(drafted):
    draft = drafted(
        "kind: linear_cam\nheight: 10\nfollower: {type: roller, radius: 5}\ngroove: {}\n"
        "motion: [{law: harmonic, lift: 6, length: 20}]\nlimits: {curvature_radius: 10}\n"
    )
    places = {each.actor: each.points[0] for each in sound(draft).spots}
    assert places == pytest.approx({"cam": 20 + 16j, "outer": 20j}, abs=1e-2)


def test_undercut_is_marked_on_both_flanks_of_each_lobe(drafted):
    draft = drafted("kind: cycloid_drive\npins: 10\npin_circle_diameter: 80\npin_diameter: 14\neccentricity: 3.8\n")
    points = marked(sound(draft), "undercut", "disc")
    assert np.histogram(np.angle(points) % math.tau, 18, (0, math.tau))[0].tolist() == [1] * 18


def test_the_report_of_a_faulty_profile(drafted, tmp_path):
    spec, page = drafted(f"name: <b>\n{WALK}  - {{type: line, until: {{x: 9}}}}\n").path, tmp_path / "page.html"
    for settings in ([], ["--set", "module=2"]):
        page.unlink(missing_ok=True)
        ran = CliRunner().invoke(app, ["report", str(spec), "-o", str(page), *settings])
        text = page.read_text(encoding="utf-8")
        assert (ran.exit_code, "segments[3]" in ran.stderr) == (1, True)
        assert all(each in text for each in ('data-role="drawing"', "data-code=", "<h1>&lt;b&gt;</h1>"))


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_is_drawn(drafted, kind):
    draft = drafted(starter(kind))
    pieces = {name: value for each in jobs.drawing(draft) for name, value in each.items()}
    assert pieces["sound"]
    assert ('class="actor"' in pieces["drawing"]) == bool(draft.result.analysis.parts)
    assert any("value" in each for each in pieces["fields"]["fields"])
