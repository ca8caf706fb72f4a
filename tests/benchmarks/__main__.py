"""`python -m tests.benchmarks [TOPIC...]` prints each ratio to its peer beside its target."""

import sys
from importlib import import_module
from pathlib import Path

TOPICS = sorted({path.stem for path in Path(__file__).parent.glob("*.py")} - {"__main__", "harness"})


def main(topics):
    if unknown := set(topics) - set(TOPICS):
        sys.exit(f"No such topic: {', '.join(sorted(unknown))}. The topics are {', '.join(TOPICS)}.")
    print("| Job | Peer | Ratio | Target | Met | Times and accuracy |\n|---|---|---|---|---|---|")
    for topic in topics:
        try:
            rows = import_module(f"tests.benchmarks.{topic}").run()
        except ModuleNotFoundError as error:
            print(f'{topic} needs {error.name}: pip install -e ".[bench]"', file=sys.stderr)
            continue
        for row in rows:
            ratio = f"{row.ratio:.3g}" if row.ratio < 1000 else f"{row.ratio:.0f}"
            target, met = f"{'≤' if row.at_most else '≥'} {row.target:g}", "yes" if row.met else "NO"
            print(f"| {row.job} | {row.peer} | {ratio} | {target} | {met} | {row.detail} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or TOPICS)
