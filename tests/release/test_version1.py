"""Specs of format version 1, with the results and the study table of the first release. Never edit a spec here.

These cases show that nothing has changed; other tests show that the figures are right. A stored figure may be replaced
only when it has proved wrong.
"""

import csv
import json
import shutil
from pathlib import Path

import pytest
import yaml

import zaceplenie
from zaceplenie.registry import KINDS

CASES = Path(__file__).with_name("version1")
SPECS = sorted(CASES.glob("*.yaml"))


def differences(stored, now, path=""):
    """Keys may be added. Numbers may move by 1e-4 of their unit, or by the tolerance of the stress or of the map."""
    share = 0.03 if ".conformal." in path else 1e-3
    if isinstance(stored, dict) and isinstance(now, dict):
        for key in stored:
            yield from differences(stored[key], now.get(key, "<missing>"), f"{path}.{key}")
    elif isinstance(stored, list) and isinstance(now, list) and len(stored) == len(now):
        for index, pair in enumerate(zip(stored, now, strict=True)):
            yield from differences(*pair, f"{path}[{index}]")
    elif now != (pytest.approx(stored, rel=share, abs=1e-4) if isinstance(stored, float) else stored):
        yield f"{path}: {stored!r} became {now!r}"


def test_each_kind_has_a_case():
    assert {yaml.safe_load(path.read_text(encoding="utf-8"))["kind"] for path in SPECS} == set(KINDS)


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_a_spec_gives_its_stored_result(path, tmp_path):
    stored = json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))
    # Away from the stored table, so that the study is run.
    now = zaceplenie.analyze(shutil.copy(path, tmp_path)).to_dict()
    stored_findings, findings = stored.pop("findings"), now.pop("findings")
    assert not list(differences(stored, now))
    assert {each["code"] for each in stored_findings} <= {each["code"] for each in findings}
    assert all(each["severity"] != "error" for each in findings)


def test_a_stored_table_opens_whole(tmp_path):
    for path in CASES.glob("study.*"):
        shutil.copy(path, tmp_path)
    rows = zaceplenie.run_study(tmp_path / "study.yaml", tmp_path / "study.csv", jobs=1).get("rows")
    assert (tmp_path / "study.csv").read_bytes() == (CASES / "study.csv").read_bytes()
    stored = list(csv.DictReader((CASES / "study.csv").read_text(encoding="utf-8").splitlines()))
    key = "root_stress.boundary.factor"
    assert [row[key] for row in rows] == [float(row[key]) for row in stored]
