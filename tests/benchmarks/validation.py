"""Validation beside check-jsonschema, its growth with the number of segments, and how fast limits refuse."""

import os
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import zaceplenie
from tests.benchmarks.harness import Row, best_time
from tests.support.oversized import OVERSIZED

ROOT = Path(__file__).parents[2]
REFUSAL_SECONDS = 2


def run() -> list[Row]:
    with tempfile.TemporaryDirectory() as name:
        return [_folder(Path(name)), _segments(Path(name)), _refusals(Path(name))]


def _folder(scratch):
    files = [scratch / f"gear-{number}.yaml" for number in range(100)]
    for number, file in enumerate(files):
        tool = "{type: shaper, teeth: 20}" if number % 10 == 0 else f"{{type: rack, tip_radius: {0.2 + number / 1000}}}"
        file.write_text(
            f"version: 1\nkind: gear\nmodule: {1 + number % 4}\nteeth: {12 + number}\nshift: {number % 5 / 10}\n"
            f"face_width: 20\ntool: {tool}\nload: {{force: 1000}}\n"
        )

    # Both run from compiled bytecode, as they do when installed.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(scratch / ".bytecode")}

    def seconds(*arguments):
        command = [sys.executable, "-m", *arguments]
        return best_time(
            lambda: subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, check=True), repeats=3
        )[0]

    ours = seconds("zaceplenie", "validate", scratch)
    theirs = seconds("check_jsonschema", "--schemafile", "schemas/zaceplenie.schema.json", *files)
    detail = f"{ours:.2f} s against {theirs:.2f} s, whole commands"
    return Row("Validate 100 gears, geometry included", "check-jsonschema", ours / theirs, 2, detail, at_most=True)


def _segments(scratch):
    def seconds(count):
        wave = "- {type: line, length: a}\n- {type: arc, radius: a, turn: 30}\n"
        wave += "- {type: involute, radius: -2*a, rates: [0.1], turn: 30}\n- {type: line, length: a/2}\n"
        file = scratch / "wave.yaml"
        file.write_text("version: 1\nkind: profile\nparameters: {a: 1}\nsegments:\n" + wave * (count // 4))
        return best_time(lambda: zaceplenie.analyze(file).to_dict(), repeats=3)[0]

    few, many = seconds(100), seconds(1000)
    detail = f"{many * 1e3:.0f} ms against {few * 1e3:.0f} ms"
    return Row("Load and analyse 1,000 segments", "100 segments", many / few, 12, detail, at_most=True)


def _refusals(scratch):
    def refuse():
        with suppress(zaceplenie.SpecError):
            zaceplenie.load(scratch / "spec.yaml")

    times = {}
    for case, (files, _) in OVERSIZED.items():
        for name, text in files().items():
            (scratch / name).write_text(text)
        times[case] = best_time(refuse, repeats=1)[0]
    case = max(times, key=times.get)
    detail = f"{times[case]:.2f} s, for too many {case}"
    return Row("Slowest refusal past a limit", "two seconds", times[case] / REFUSAL_SECONDS, 1, detail, at_most=True)
