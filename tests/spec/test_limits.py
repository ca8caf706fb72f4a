"""Past a limit a spec is refused, with little memory and before its bulk is read."""

import tracemalloc

import pytest

from tests.support.oversized import OVERSIZED
from zaceplenie import SpecError, load
from zaceplenie.readers import limits


@pytest.mark.parametrize("case", OVERSIZED)
def test_refusal(tmp_path, case):
    files, words = OVERSIZED[case]
    for name, text in files().items():
        (tmp_path / name).write_text(text)
    with pytest.raises(SpecError, match=words) as raised:
        load(tmp_path / "spec.yaml")
    assert raised.value.findings[-1].line
    assert len(raised.value.findings) <= limits.FAULTS + 2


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
