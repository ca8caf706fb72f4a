"""No command writes over an input, a spec or a protected file, and none leaves half its output."""

import json
import os
import stat
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import attrs
import pytest

import zaceplenie
from tests.support.studies import ARC, GEAR, RADIUS, arcs, command, saved, span, study
from zaceplenie.output.spec_files import holds_spec
from zaceplenie.spec import shipped

POINTS = "x,y\n0,0\n1,1\n2,1.5\n3,1.7\n"
PAIR = {"kind": "pair", "module": 2, "pinion": {"teeth": 20}, "wheel": {"teeth": 40}}
posix = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and modes")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def contents():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def refused(line, words):
    before, done = contents(), command(line)
    assert (done.exit_code, contents()) == (2, before)
    assert words in done.stderr
    assert "--restart" not in done.stderr


def measured(name):
    Path(name).write_text(POINTS)
    return {"kind": "profile", "file": name}


def search(spec=ARC):
    return study(spec, {RADIUS: span(1, 3)}, maximize="length", budget=24)


@posix
@pytest.mark.parametrize("link", [os.symlink, os.link, os.rename])
@pytest.mark.parametrize(
    ("call", "spec", "output"),
    [
        ("report", GEAR, "out.html"),
        ("export", GEAR, "out.dxf"),
        ("export --figure tooth", GEAR, "out.svg"),
        ("shift", PAIR, "out.svg"),
        ("shift", PAIR, "out.html"),
        ("study --restart", arcs(20), "out.csv"),
    ],
)
def test_a_command_keeps_its_own_spec(call, spec, output, link):
    link(saved(spec, "spec.yaml"), output)
    refused(f"{call} {output if link is os.rename else 'spec.yaml'} -o {output}", "is read")


@posix
@pytest.mark.parametrize("link", [os.symlink, os.link])
@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("schema -o out.json", "out.json"),
        ("report arc.yaml", "arc.html"),
        ("export arc.yaml -o out.csv", "out.csv"),
        ("study s.yaml --restart", "s.csv"),
        ("study s.yaml --restart", "s.csv.study"),
        ("study s.yaml --restart", "s.best.yaml"),
    ],
)
def test_a_spec_that_is_not_read_is_kept_too(line, name, link):
    saved(ARC, "arc.yaml"), saved(search(), "s.yaml")
    link(saved(GEAR, "other.yaml"), name)
    refused(line, "is a spec")


@pytest.mark.parametrize(
    ("name", "text", "is_spec"),
    [
        ("a.yaml", "kind: gaer\n  teeth: [", True),
        ("a.txt", "# A hob.\n---\nsegments: []\n", True),
        ("a.json", '{"teeth": 20, "module": 2}', True),
        ("a.json", '{"$schema": "s.json", "version": 1, "kind": "gear"}', True),
        ("a.json", '{"kind": "gear", "name": null, "findings": []}', False),
        ("a.html", "<!doctype html>\n<pre>\nversion: 1\nkind: gear\n</pre>", False),
        ("a.yaml", "", False),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_spec_is_known_by_its_content(name, text, is_spec, encoding):
    Path(name).write_text(text, encoding=encoding)
    assert holds_spec(Path(name)) == is_spec


def test_a_schema_replaces_a_schema_and_no_spec():
    refused(f"schema -o {saved(GEAR, 'gear.yaml')}", "is a spec")
    assert [command("schema -o schema.yaml").exit_code for _ in range(2)] == [0, 0]


@pytest.mark.parametrize("ending", ["dxf", "svg", "csv", "stl"])
def test_an_export_replaces_an_export(ending):
    result = zaceplenie.analyze({"version": 1, **GEAR, "name": f"gear.{ending}", "face_width": 5})
    result.export(f"gear.{ending}", tolerance=0.1)
    coarse = Path(f"gear.{ending}").read_bytes()
    result.export(f"gear.{ending}")
    assert Path(f"gear.{ending}").read_bytes() != coarse


def test_a_report_keeps_a_point_list():
    refused(f"report {saved(measured('pts.html'), 'pts.yaml')}", "is read")


def test_python_keeps_the_points_of_a_changed_spec_from_another_folder(monkeypatch):
    spec = attrs.evolve(zaceplenie.load({"version": 1, **measured("pts.csv")}), name="Changed")
    result = zaceplenie.analyze(spec)
    Path("below").mkdir()
    monkeypatch.chdir("below")
    with pytest.raises(ValueError, match="is read"):
        result.export("../pts.csv")
    assert Path("../pts.csv").read_text() == POINTS


@pytest.mark.parametrize("flag", ["", "--restart"])
def test_a_study_keeps_its_point_lists(flag):
    saved(study(measured("pts.csv"), {"name": ["a", "b"]}), "pts.yaml")
    refused(f"study pts.yaml {flag}", "is read")
    saved(study(measured("first.csv"), {"file": ["first.csv", "pts.csv"]}), "pts.yaml")
    refused(f"study pts.yaml {flag}", "is read")


def test_a_search_keeps_itself_and_the_specs_that_it_names():
    refused(f"study {saved(search(saved(ARC, 'arc.yaml')), 's.best.yaml')} -o s.csv", "is read")
    refused(f"study {saved(search(saved(ARC, 'hob.best.yaml')), 'hob.yaml')}", "is read")


@posix
def test_a_study_keeps_its_designs_and_a_report_keeps_the_table():
    Path("designs.csv").write_text(f"{RADIUS}\n1\n2\n")
    os.link("designs.csv", "out.csv")
    refused(f"study {saved(study(ARC, table='designs.csv'))} -o out.csv --restart", "is read")
    assert command("study study.yaml -j 1").exit_code == 0
    Path("study.html").symlink_to("study.csv")
    refused("report study.yaml", "is read")


def test_a_search_replaces_its_best_design_until_that_is_edited():
    line, best = f"study {saved(search())} -j 1 --restart", Path("study.best.yaml")
    assert [command(line).exit_code for _ in range(2)] == [0, 0]
    edited = best.read_text().replace("turn: 60", "turn: 50")
    for text in (edited, edited.partition("#")[0]):
        best.write_text(text)
        refused(line, "is a spec")
    assert command(f"study {saved(arcs(20))} -j 1 --restart").exit_code == 0
    assert best.read_text() == text


def test_a_search_replaces_the_best_design_of_version_1():
    line, best, record = f"study {saved(search())} -j 1", Path("study.best.yaml"), Path("study.csv.study")
    command(line)
    whole = best.read_text()
    best.write_text(whole.partition("#")[0])
    record.write_text(json.dumps({k: v for k, v in json.loads(record.read_text()).items() if k != "marks_best"}))
    assert (command(line).exit_code, best.read_text()) == (0, whole)


@pytest.mark.parametrize("line", ["schema -o a.json", "export arc.yaml -o a.dxf", "study s.yaml --restart -o a.csv"])
def test_a_protected_file_is_refused(line):
    saved(ARC, "arc.yaml"), saved(arcs(20), "s.yaml")
    Path(line.split()[-1]).write_text("released")
    Path(line.split()[-1]).chmod(0o444)
    refused(line, "read-only")


@posix
@pytest.mark.parametrize("call", ["schema", "new gear", "export arc.yaml"])
def test_a_pipe_is_written_through(call):
    saved(ARC, "arc.yaml")
    os.mkfifo("pipe.csv")
    with ThreadPoolExecutor() as pool:
        received = pool.submit(Path("pipe.csv").read_bytes)
        assert command(f"{call} -o pipe.csv").exit_code == 0
    command(f"{call} -o file.csv")
    assert received.result() == Path("file.csv").read_bytes()
    assert Path("pipe.csv").is_fifo()
    refused(f"study {saved(arcs(20))} -o pipe.csv", "ordinary file")


@posix
def test_a_device_is_written_through():
    screen, terminal = os.openpty()
    try:
        Path("out.csv").symlink_to(os.ttyname(terminal))
        assert command(f"export {saved(ARC)} -o out.csv --tolerance 0.1").exit_code == 0
        assert b"," in os.read(screen, 4096)
        assert stat.S_ISCHR(Path("out.csv").stat().st_mode)
    finally:
        os.close(screen), os.close(terminal)


@pytest.mark.parametrize("output", ["empty", "new", "new/below"])
def test_examples_on_a_full_disc_leave_nothing(output, monkeypatch):
    Path("empty").mkdir()
    room = iter(range(5))

    def filling(_):
        if next(room, None) is None:
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", filling)
    refused(f"examples -o {output}", "No space left")
    monkeypatch.setattr(os, "fsync", lambda _: None)
    assert command(f"examples -o {output}").exit_code == 0
    assert len(list(Path(output).rglob("*.yaml"))) == len(shipped.examples())


@posix
def test_a_table_that_cannot_grow_ends_in_a_whole_row():
    import resource

    saved(arcs(100))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))
    try:
        done = command("study study.yaml -j 1")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (done.exit_code, Path("study.csv").read_bytes()[-1:]) == (2, b"\n")
    assert "study.csv" in done.stderr


def test_the_lock_for_windows_keeps_a_second_run_out(monkeypatch):
    zaceplenie.run_study(arcs(20), "first.csv", jobs=1)  # Libraries load for the true platform.
    monkeypatch.setattr(sys, "platform", "win32")
    tried = []

    def meanwhile(task, done, total):
        if not tried:
            with pytest.raises(ValueError, match="another run is writing") as refusal:
                zaceplenie.run_study(arcs(20), "second.csv", jobs=1, restart=True)
            tried.append(refusal)

    zaceplenie.run_study(arcs(20), "second.csv", jobs=1, progress=meanwhile)
    assert tried
    assert Path("second.csv").read_bytes() == Path("first.csv").read_bytes()
    assert not list(Path().glob(".*"))
