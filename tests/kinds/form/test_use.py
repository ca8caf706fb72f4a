"""A standard form's errors, its file, and its use as any other part."""

import pytest
from typer.testing import CliRunner

from zaceplenie import SpecError, analyze, dump, load
from zaceplenie.cli.app import app
from zaceplenie.kinds.form.tables import files_by_name
from zaceplenie.spec.editing import changed

SPROCKET = {"form": "sprocket", "chain": "08B", "teeth": 17}
PULLEY = {"form": "pulley", "belt": "HTD-5M", "teeth": 20}
CLOCK = {"form": "clock", "module": 1, "teeth": 8, "mate_teeth": 60, "root_radius": 0.2}
ISO = {"form": "spline", "standard": "iso4156", "module": 2, "teeth": 20}
DIN = {"form": "spline", "standard": "din5480", "module": 2, "teeth": 14, "nominal_diameter": 30}
HUB = DIN | {"internal": True, "outer_diameter": 45}
NOVIKOV = {"form": "novikov", "module": 2, "teeth": 24}
ROOTS = {"form": "roots", "lobes": 2, "center_distance": 100}
PINS = {"form": "pin_rack", "module": 10, "teeth": 9}
EACH = [SPROCKET, PULLEY, CLOCK, ISO, HUB, NOVIKOV, ROOTS, PINS]


def spec(keys):
    return {"version": 1, "kind": "form", **keys}


def only_fault(keys):
    with pytest.raises(SpecError) as caught:
        analyze(spec(keys))
    (finding,) = caught.value.findings
    return finding


@pytest.mark.parametrize(
    ("keys", "code", "path"),
    [
        (SPROCKET | {"teeth": 7}, "out_of_range", "teeth"),
        (PULLEY | {"belt": "HTD-8M"}, "out_of_range", "teeth"),
        (SPROCKET | {"module": 2}, "conflict", "module"),
        (ISO | {"nominal_diameter": 42}, "conflict", "nominal_diameter"),
        (ISO | {"pressure_angle": 45, "root": "flat"}, "conflict", "root"),
        (ISO | {"pressure_angle": 20}, "out_of_range", "pressure_angle"),
        (CLOCK | {"mate_teeth": 8}, "conflict", "mate_teeth"),
        (SPROCKET | {"tip_diameter": 90}, "form_misfit", "tip_diameter"),
        (SPROCKET | {"tip_diameter": 50}, "form_misfit", "tip_diameter"),
        (PULLEY | {"clearance": 1}, "form_misfit", "clearance"),
        (ISO | {"backlash": 3}, "form_misfit", "backlash"),
        (DIN | {"nominal_diameter": 50}, "form_misfit", "teeth"),
        (SPROCKET | {"bore_diameter": 70}, "bore", "bore_diameter"),
        (HUB | {"outer_diameter": 29}, "rim_too_thin", "outer_diameter"),
    ],
)
@pytest.mark.slow
def test_an_error_names_a_value_that_works(keys, code, path):
    finding = only_fault(keys)
    assert (finding.code, finding.path) == (code, path)
    mended = {name: value for name, value in (keys | dict(finding.remedies[0].changes)).items() if value is not None}
    assert analyze(spec(mended)).ok


def test_an_unknown_name_lists_the_known_ones():
    finding = only_fault(PULLEY | {"belt": "T6"})
    assert finding.code == "unknown_word"
    assert all(f"`{name}`" in finding.message for name in ("HTD-3M", "GT2", "AT10", "L"))


def test_a_missing_key():
    assert only_fault(ISO | {"standard": "din5480"}).path == "nominal_diameter"


def test_an_unusual_din_spline_is_made_with_a_warning():
    result = analyze(spec(DIN | {"teeth": 12}))
    (finding,) = result.findings
    assert finding.code == "unusual_spline"
    assert not analyze(changed(result.spec, dict(finding.remedies[0].changes))).findings


def test_a_small_din_shaft_says_that_its_fillets_meet_the_hub():
    (finding,) = analyze(spec(DIN | {"teeth": 6, "nominal_diameter": 14})).findings
    assert (finding.severity, finding.limit) == ("note", 10)


def test_a_size_is_solved_for():
    solve = {"parameters": {"j": {"solve": [0, 0.3]}}, "backlash": "j", "require": ["geometry.tooth_thickness == 3"]}
    assert analyze(spec(ISO | solve)).get("parameters.j") == pytest.approx(0.1415927)


@pytest.mark.parametrize("keys", [SPROCKET | {"bore_diameter": 20, "keyway": {"width": 6, "depth": 2.8}}, HUB, CLOCK])
@pytest.mark.slow
def test_new_prints_a_gear_that_is_the_same_part(keys, tmp_path):
    (tmp_path / "part.yaml").write_text(dump(load(spec(keys))), encoding="utf-8")
    printed = CliRunner().invoke(app, ["new", str(tmp_path / "part.yaml")]).stdout
    gear, form = analyze(printed).parts["gear"], analyze(spec(keys)).parts["part"]
    assert printed.startswith("# A ")
    assert gear.profile.length == pytest.approx(form.profile.length)
    assert analyze(printed).spec.keyway == load(spec(keys)).keyway


@pytest.mark.slow
@pytest.mark.parametrize("name", files_by_name())
def test_new_prints_each_file(name):
    result = analyze(CliRunner().invoke(app, ["new", name]).stdout)
    assert result.ok
    assert "unused_parameter" not in [each.code for each in result.findings]


@pytest.mark.slow
@pytest.mark.parametrize("keys", EACH, ids=lambda keys: keys["form"])
def test_each_form_exports_reports_and_has_a_stress_as_a_tooth(keys, tmp_path):
    form = analyze(spec(keys | {"face_width": 10}))
    for name in ("part.dxf", "part.stl"):
        form.export(tmp_path / name)
    form.report(tmp_path / "part.html")
    assert 'data-key="geometry.pitch_diameter"' in (tmp_path / "part.html").read_text(encoding="utf-8")
    ring = {name: keys[name] for name in ("internal", "outer_diameter") if name in keys}
    sizes = {name: form.get(f"geometry.{name}") for name in ("module", "teeth")}
    gear = analyze({"version": 1, "kind": "gear", **sizes, **ring, "tooth": {"profile": {"spec": spec(keys)}}})
    for name in ("geometry.tip_diameter", "geometry.root_diameter"):
        assert gear.get(name) == pytest.approx(form.get(name))
    assert gear.get("root_stress.boundary.factor") > 0


def test_a_spline_as_a_tooth_has_the_stress_of_the_gear_that_its_rack_cuts():
    gear = {"version": 1, "kind": "gear", "module": 2, "teeth": 20, "pressure_angle": 30}
    cut = gear | {"addendum": 0.5, "tool": {"addendum": 0.75, "tip_radius": 0.2}}
    drawn = gear | {"tooth": {"profile": {"spec": spec(ISO)}}}
    key = "root_stress.boundary.factor"
    assert analyze(drawn).get(key) == pytest.approx(analyze(cut).get(key), rel=1e-3)
