"""What a rating adds to the whole analysis of a pair."""

from pathlib import Path

import zaceplenie
from tests.benchmarks.harness import Row, in_turns
from zaceplenie.spec.editing import changed

SPEC = Path(__file__).parents[2] / "specs" / "pairs" / "rated.yaml"


def run():
    rated = zaceplenie.load(SPEC)
    plain = changed(rated, {"rating": None})
    more, less = in_turns(lambda: zaceplenie.analyze(rated).to_dict(), lambda: zaceplenie.analyze(plain).to_dict(), 2)
    detail = f"{1000 * more:.0f} ms against {1000 * less:.0f} ms"
    return [Row("A helical pair with its rating", "the same without", more / less, 1.2, detail, at_most=True)]
