"""The catalogue of codes, against the source that uses it."""

import ast
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import zaceplenie
from zaceplenie.findings import error, fault, note, warning
from zaceplenie.findings.codes import Usage, catalogue, families, is_declared

SOURCE = Path(zaceplenie.__file__).parent
SEVERITIES = {"fault": "error", "error": "error", "warning": "warning", "note": "note"}
ENTRIES = [code for family in families() for code in family.entries]


@pytest.fixture(scope="module")
def trees():
    paths = [path for path in SOURCE.rglob("*.py") if path.parent != SOURCE / "findings" / "codes"]
    return {path.relative_to(SOURCE).as_posix(): ast.parse(path.read_bytes()) for path in paths}


def choices(node):
    """The names of the functions that a call may reach."""
    if isinstance(node, ast.IfExp):
        return choices(node.body) + choices(node.orelse)
    return [node.attr] if isinstance(node, ast.Attribute) else [node.id] if isinstance(node, ast.Name) else []


def texts(node):
    if isinstance(node, ast.IfExp):
        return texts(node.body) + texts(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def made(tree):
    """The code and the severity of each finding whose code is written in its call."""
    for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call) and len(node.args) > 1):
        first, second = map(texts, call.args[:2])
        for name in (each.lstrip("_") for each in choices(call.func)):
            if name in SEVERITIES:
                yield from ((code, SEVERITIES[name]) for code in first if code.isidentifier())
            elif name == "Finding":
                yield from ((code, severity) for code in second for severity in first)
            elif name == "ReadError":
                yield from ((code, "error") for code in second)


def test_the_scan_sees_each_way_to_make_a_finding():
    text = 'fault("a", m); (note if x else warning)("b", m); Finding("note", "c", m); ReadError(m, "d" if x else "e")'
    found = {("a", "error"), ("b", "note"), ("b", "warning"), ("c", "note"), ("d", "error"), ("e", "error")}
    assert set(made(ast.parse(text))) == found


def test_each_finding_in_the_source_is_declared(trees):
    found = [(file, *each) for file, tree in trees.items() for each in made(tree)]
    assert len(found) > len(catalogue())
    assert [each for each in found if not is_declared(*each[1:])] == []


def test_each_declared_code_is_in_the_source(trees):
    written = {text for tree in trees.values() for node in ast.walk(tree) for text in texts(node)}
    assert set(catalogue()) - written == set()


def test_each_code_is_declared_once_and_explained():
    counts = Counter(code.name for code in ENTRIES if not isinstance(code, Usage))
    assert [name for name, count in counts.items() if count > 1] == []
    assert all(code.severities and code.explanation for code in ENTRIES)


def test_a_usage_keeps_to_its_declaration():
    assert [code for code in ENTRIES if not all(is_declared(code.name, each) for each in code.severities)] == []


@pytest.mark.parametrize(
    ("make", "code"), [(error, "undeclared"), (fault, "derived"), (warning, "syntax"), (note, "thin_tip")]
)
def test_an_undeclared_code_or_severity_is_a_fault_of_the_program(make, code):
    with pytest.raises(AssertionError, match=f"declares no .* `{code}`"):
        make(code, "A message.")


def test_users_may_make_any_finding():
    assert str(zaceplenie.Finding("note", "mine", "Checked.")) == "note: Checked. [mine]"


def test_no_family_is_loaded_before_a_finding_is_made():
    script = "import sys, zaceplenie; print([name for name in sys.modules if '.findings.codes.' in name])"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True, cwd=SOURCE.parent)
    assert run.stdout == "[]\n"
