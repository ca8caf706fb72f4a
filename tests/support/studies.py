"""Studies for the tests. Most vary an arc, which costs a millisecond and whose end has a closed form."""

import csv
import shlex
from pathlib import Path

import yaml
from typer.testing import CliRunner

from zaceplenie.cli.app import app

ARC = {"kind": "profile", "segments": [{"type": "arc", "radius": 1, "turn": 60}]}
RADIUS, TURN = "segments[0].radius", "segments[0].turn"
GEAR = {"kind": "gear", "module": 2, "teeth": 20}


def study(spec, vary=None, **keys):
    return {"version": 1, "kind": "study", "spec": spec, **({"vary": vary} if vary else {}), **keys}


def span(first, last, steps=None, **keys):
    return {"from": first, "to": last, **({"steps": steps} if steps else {}), **keys}


def arcs(count):
    """A sweep of `count` arcs, of which every tenth is impossible."""
    return study(ARC, {TURN: span(1, 179, count // 10), RADIUS: span(0, 9, 10)}, collect=["length", "end.x"])


def saved(spec, name="study.yaml"):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(yaml.safe_dump({"version": 1} | spec, sort_keys=False), encoding="utf-8")
    return name


def command(line):
    return CliRunner().invoke(app, shlex.split(line), catch_exceptions=False)


def run(spec, flags=""):
    """Run a study into study.csv in this process."""
    return command(f"study {saved(spec)} -j 1 {flags}")


def table(name="study.csv"):
    with Path(name).open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines))
