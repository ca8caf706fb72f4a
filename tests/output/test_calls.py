"""Wrong calls, failed writes, and names that look like code."""

import csv
import io
import os
import shlex
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from typer.testing import CliRunner

from zaceplenie.cli.app import app
from zaceplenie.output.cells import csv_text
from zaceplenie.output.files import ExportError, write_whole

GEAR = "version: 1\nkind: gear\nmodule: 2\nteeth: 20\nbore_diameter: 5\n"
NAMES = ["</script><b>", "=1+1", "$\\frac$ & ]]> {{ 7*7 }}"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("gear.yaml").write_text(GEAR)
    Path("line.yaml").write_text("version: 1\nkind: profile\nsegments: [{type: line, length: 5}]\n")
    Path("unmet.yaml").write_text(GEAR + "require: [geometry.tip_diameter < 40]\n")


def run(line):
    return CliRunner().invoke(app, shlex.split(line), catch_exceptions=False)


@pytest.mark.parametrize(
    ("line", "code", "words"),
    [
        ("export gear.yaml -o old.iges", 2, "`.dxf`"),
        ("export gear.yaml -o old.html", 2, "zaceplenie report"),
        ("export gear.yaml -o old.dxf --part gaer", 2, "Try `gear`"),
        ("export gear.yaml -o old.dxf --tolerance 0", 2, "above 0"),
        ("export gear.yaml -o old.csv --tolerance nan", 2, "above 0"),
        ("export gear.yaml -o old.dxf --tolerance 1e-13", 2, "or more"),
        ("export gear.yaml -o old.csv --tolerance 1e-13", 2, "or more"),
        ("export gear.yaml -o old.dxf --kerf -1", 2, "width of the cut"),
        ("export gear.yaml -o old.dxf --kerf 6", 2, "too wide for a hole of the gear; 3 mm fits"),
        ("export gear.yaml -o old.dxf --units m", 2, "mm or in"),
        ("export gear.yaml -o old.svg --r12", 2, "it is for `.dxf`"),
        ("export gear.yaml -o old.png --figure tooth --kerf 1", 2, "no effect on a figure"),
        ("export gear.yaml -o old.dxf --figure tooth", 2, "`.png`"),
        ("export gear.yaml -o old.stl", 2, "--face-width"),
        ("export line.yaml -o old.stl --face-width 5", 2, "open contour"),
        ("export unmet.yaml -o old.dxf", 1, "unmet.yaml:6"),
        ("report gear.yaml -o old.yaml", 2, "`.html`"),
    ],
)
def test_a_failure_says_what_works_and_leaves_the_file(line, code, words):
    target = Path(line.split()[3])
    target.write_text("as it was")
    before = set(Path().iterdir())
    outcome = run(line)
    assert (outcome.exit_code, outcome.stdout) == (code, "")
    assert words in outcome.stderr
    assert target.read_text() == "as it was"
    assert set(Path().iterdir()) == before


def test_a_report_shows_an_unmet_condition_and_exits_with_a_fault():
    assert run("report unmet.yaml").exit_code == 1
    page = Path("unmet.html").read_text(encoding="utf-8")
    assert page.index("Not acceptable") < page.index("is not met")


def test_an_export_never_replaces_the_points_that_the_spec_reads():
    for source in (Path(__file__).parents[2] / "specs" / "import").glob("worn-tooth.*"):
        shutil.copy(source, source.name)
    measured = Path("worn-tooth.csv").read_bytes()
    outcome = run("export worn-tooth.yaml -o ./worn-tooth.csv")
    assert (outcome.exit_code, Path("worn-tooth.csv").read_bytes()) == (2, measured)
    assert "another name" in outcome.stderr


def test_the_command_tells_what_a_kerf_leaves():
    outcome = run("export gear.yaml -o gear.dxf --kerf 3")
    assert outcome.exit_code == 0
    assert "kerf_leaves_material" in outcome.stderr


def test_a_full_disc_leaves_the_file_and_no_draft(monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    Path("gear.csv").write_text("old")
    before = set(Path().iterdir())
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(ExportError, match="No space left"):
        write_whole("gear.csv", b"new")
    assert (Path("gear.csv").read_text(), set(Path().iterdir())) == ("old", before)


def test_a_missing_folder_is_named():
    assert "no folder nowhere" in run("export gear.yaml -o nowhere/gear.csv").stderr


@pytest.mark.skipif(os.name == "nt", reason="needs symbolic links and POSIX modes")
def test_writing_keeps_a_link_and_the_mode():
    Path("gear.csv").write_text("old")
    Path("gear.csv").chmod(0o640)
    Path("link").symlink_to("gear.csv")
    write_whole("link", b"new")
    assert (Path("gear.csv").read_text(), Path("gear.csv").stat().st_mode & 0o777) == ("new", 0o640)


@pytest.mark.parametrize("name", NAMES)
def test_a_name_stays_text_in_svg_and_pictures(gear_with, name):
    result = gear_with(name=name)
    result.export("gear.svg")
    assert ElementTree.parse("gear.svg").find("{*}title").text == name
    result.export("gear.pdf")
    assert Path("gear.pdf").stat().st_size > 1000


def test_text_in_a_table_is_never_a_formula():
    rows = list(csv.reader(io.StringIO(csv_text(["@sum"], [["=1+1"], [" -2+3"], ['a,"b"\nc'], [-2.0], [-2]]))))
    assert [cell for (cell,) in rows] == ["'@sum", "'=1+1", "' -2+3", 'a,"b"\nc', "-2", "-2"]
