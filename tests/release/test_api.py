"""The public names, signatures and flags, against `version1/api.txt` and `version1/commands.txt`.

A line there may gain an optional argument or a flag, and lines may be added. Any other change breaks users' programs.
"""

import inspect
from pathlib import Path
from pkgutil import resolve_name

import pytest
import typer

import primitives
import zaceplenie
from zaceplenie.cli.app import app
from zaceplenie.output.options import Options
from zaceplenie.registry import KINDS

ROOT = Path(__file__).parents[2]
PINNED = Path(__file__).with_name("version1")
CALLS = (PINNED / "api.txt").read_text(encoding="utf-8").splitlines()
# Types that users are handed, but never import.
HANDED = {"Shape": "zaceplenie.output.shape", "Piece": "primitives.piece"}


def described(name):
    """The name with its signature, or alone if it is an attribute."""
    first, *_, last = name.split(".")
    owner = resolve_name((f"{HANDED[first]}." if first in HANDED else "") + name.rpartition(".")[0])
    if inspect.isclass(owner) and any(last in inspect.get_annotations(base) for base in owner.__mro__):
        return name
    member = getattr(owner, last)
    if not callable(member):
        return name
    parameters = [each.replace(annotation=each.empty) for each in inspect.signature(member).parameters.values()]
    return name + str(inspect.Signature([each for each in parameters if each.name != "self"]))


def commands():
    group = typer.main.get_command(app)
    for name, command in {"zaceplenie": group, **dict(sorted(group.commands.items()))}.items():
        yield " ".join([name, *("/".join(each.opts + each.secondary_opts) for each in command.params)])


@pytest.mark.parametrize("package", [zaceplenie, primitives])
def test_all_is_pinned_and_in_the_manual(package):
    names = [line.partition("(")[0].split(".") for line in CALLS]
    public = set(package.__all__) - {kind.spec.partition(":")[2] for kind in KINDS.values()}  # Specs pin these.
    assert {name[1] for name in names if name[0] == package.__name__} == public
    manual = "".join((ROOT / "docs" / page).read_text(encoding="utf-8") for page in ("commands.md", "primitives.md"))
    assert not [name for name in public if f"`{name}" not in manual]


def test_signatures():
    calls = [line for line in CALLS if not line.endswith("(...)")]
    assert [described(line.partition("(")[0]) for line in calls] == calls


def test_export_options():
    pinned = {"tolerance", "kerf", "units", "lines_only", "r12", "construction", "normals", "face_width"}
    pinned |= {"filled", "sheet"}
    assert set(inspect.signature(Options).parameters) == pinned


def test_commands_and_flags():
    assert list(commands()) == (PINNED / "commands.txt").read_text(encoding="utf-8").splitlines()
