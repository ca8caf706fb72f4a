"""Past a limit a spec is refused, with little memory and before its bulk is read."""

import tracemalloc

import pytest

from tests.support.oversized import OVERSIZED
from zaceplenie import SpecError, analyze, load
from zaceplenie.readers import limits


@pytest.mark.parametrize("case", OVERSIZED)
def test_refusal(tmp_path, case):
    files, words = OVERSIZED[case]
    for name, text in files().items():
        (tmp_path / name).write_text(text)
    with pytest.raises(SpecError, match=words) as raised:
        load(tmp_path / "spec.yaml")
    assert raised.value.findings[-1].line
    assert len(raised.value.findings) <= limits.FAULTS + 1


def test_aliases_are_counted_and_not_expanded(tmp_path):
    (tmp_path / "spec.yaml").write_text(OVERSIZED["aliases"][0]()["spec.yaml"])
    tracemalloc.start()
    with pytest.raises(SpecError):
        load(tmp_path / "spec.yaml")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5e6


def test_a_mapping_that_holds_itself():
    spec = {"version": 1, "kind": "gear"}
    spec["tool"] = spec
    with pytest.raises(SpecError, match="levels deep"):
        load(spec)


def test_an_integer_too_long_to_print():
    with pytest.raises(SpecError, match="teeth"):
        load({"version": 1, "kind": "gear", "module": 1, "teeth": 10**5000})


def test_exactly_the_most_files_load(tmp_path):
    def spec(count):
        for number in range(count):
            (tmp_path / f"{number}.csv").write_text("0,0\n1,1\n2,1\n3,0\n")
        steps = ", ".join(f"{{law: table, file: {number}.csv}}" for number in range(count))
        text = f"{{version: 1, kind: cam, base_radius: 40, follower: {{type: flat}}, motion: [{steps}]}}"
        (tmp_path / "spec.yaml").write_text(text)
        return tmp_path / "spec.yaml"

    assert len(load(spec(limits.FILES)).motion) == limits.FILES
    with pytest.raises(SpecError, match="more than 100 files"):
        load(spec(limits.FILES + 1))


def drawing(body, blocks=""):
    return f"0\nSECTION\n2\nBLOCKS\n{blocks}0\nENDSEC\n0\nSECTION\n2\nENTITIES\n{body}0\nENDSEC\n0\nEOF\n"


LINES = "0\nLINE\n8\n0\n10\n0\n20\n0\n11\n1\n21\n1\n" * 4000


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("rows.csv", "1,2\n" * 400_000, "more than 1000 rows"),
        ("comments.csv", "# c\n" * 400_000, "no line with two numbers"),
        ("lines.dxf", drawing(LINES), "over 1000 entities"),
        ("block.dxf", drawing("0\nINSERT\n2\nB\n", f"0\nBLOCK\n2\nB\n{LINES}0\nENDBLK\n"), "over 1000 entities"),
    ],
    ids=["rows", "comments", "lines", "block"],
)
def test_a_data_file_is_refused_before_its_bulk_is_read(tmp_path, monkeypatch, name, text, words):
    monkeypatch.setattr("zaceplenie.readers.limits.ROWS", 1000)
    monkeypatch.setattr("zaceplenie.readers.limits.ENTITIES", 1000)
    (tmp_path / name).write_text(text)
    spec = load({"version": 1, "kind": "profile", "file": str(tmp_path / name)})
    with pytest.raises(SpecError, match=words):
        analyze(spec)
    tracemalloc.start()
    with pytest.raises(SpecError):
        analyze(spec)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 6 * len(text)
