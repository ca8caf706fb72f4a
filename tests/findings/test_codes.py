"""The manual's list of findings, against the codes in the source."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
NODES = [node for path in (ROOT / "zaceplenie").rglob("*.py") for node in ast.walk(ast.parse(path.read_bytes()))]
CODE_POSITION = {"fault": 0, "warning": 0, "note": 0, "error": 0, "Finding": 1}


def listed():
    rows = re.findall(r"^\| (`.*?) \|", (ROOT / "docs" / "findings.md").read_text(encoding="utf-8"), re.MULTILINE)
    return set(re.findall(r"`(\w+)`", " ".join(rows)))


def raised():
    for call in (node for node in NODES if isinstance(node, ast.Call)):
        position = CODE_POSITION.get(getattr(call.func, "id", None) or getattr(call.func, "attr", None))
        code = getattr(call.args[position], "value", None) if position is not None and len(call.args) > 1 else None
        if isinstance(code, str) and code.isidentifier():
            yield code


def test_each_code_is_listed():
    assert {"unknown_key", "sharp_root"} <= set(raised()) <= listed()


def test_each_listed_code_is_in_the_source():
    assert listed() <= {node.value for node in NODES if isinstance(node, ast.Constant)}
