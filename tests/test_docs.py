"""Run the manual. Each page's blocks run in order, in a scratch folder that holds a copy of specs/.

`sh` and `python` blocks must succeed, and a `yaml` block that is a whole spec must be valid. A first line such as
`# gear.yaml` saves a block under that name, in any language. On the line above a block, `<!-- not run: reason -->`
skips it, and `<!-- faulty -->` says that the spec, or the command, must end in a fault of the spec. A `text` block
marked `<!-- output -->` must be part of what the block before it printed.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from zaceplenie.cli.app import app

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:<!--\s*([^\n]*?)\s*-->\n+)?^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_blocks(page, tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "specs", tmp_path / "specs")
    monkeypatch.chdir(tmp_path)
    names, printed = {"__name__": "manual"}, ""
    for mark, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if mark.startswith("not run:"):
            continue
        code = 1 if mark == "faulty" else 0
        saved = re.match(r"# ([\w/-]+\.\w+)\n", text)
        if saved:
            Path(saved[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(saved[1]).write_text(text, encoding="utf-8")
        if language == "yaml" and re.match(r"(#.*\n)*version:", text):
            if not saved:
                Path("unnamed.yaml").write_text(text, encoding="utf-8")
            _shell(f"zaceplenie validate {saved[1] if saved else 'unnamed.yaml'}", code)
        elif language == "sh":
            printed = _shell(text, code)
        elif language == "python":
            capsys.readouterr()
            exec(compile(text, str(page), "exec"), names)
            printed = capsys.readouterr().out
        elif mark == "output":
            assert text in printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)", BLOCK.sub("", page.read_text(encoding="utf-8")))
    for file, anchor in dict.fromkeys(targets):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def _shell(text, code):
    """What a block prints. Plain calls of the program run in this process, which saves starting Python for each."""
    calls = [words for line in text.replace("\\\n", " ").splitlines() if (words := _words(line))]
    if all(words[0] == "zaceplenie" and not re.search(r"[|&;<>$*`]", " ".join(words)) for words in calls):
        results = [CliRunner().invoke(app, words[1:], catch_exceptions=False) for words in calls]
        printed = "".join(result.output for result in results)
        assert [result.exit_code for result in results] == [code] * len(calls), text + printed
        return printed
    if not shutil.which("bash"):
        pytest.skip("The rest of this page needs bash.")
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": str(ROOT),
    }
    script = f'zaceplenie() {{ {shlex.quote(sys.executable)} -m zaceplenie "$@"; }}\n{text}'
    done = subprocess.run(["bash", "-ec", script], env=environment, capture_output=True, text=True, timeout=300)
    assert done.returncode == code, text + done.stdout + done.stderr
    return done.stdout + done.stderr


def _words(line):
    try:
        return shlex.split(line, comments=True)
    except ValueError:
        return [line]  # A quote that goes on in the next line: only a shell can run this.
