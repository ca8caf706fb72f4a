"""Write the files that follow from the declarations in the code: the JSON Schema and two pages of the manual.

Run `python docs/generate.py` after changing a key, a result or a code. A test fails while they are out of date.
"""

import json
import re
import textwrap
from pathlib import Path
from typing import get_args

from zaceplenie.findings.codes import Severity, Usage, families
from zaceplenie.registry import KINDS
from zaceplenie.results.analysis import analysis_class
from zaceplenie.results.declarations import figures_of
from zaceplenie.spec.fields import Spec, spec_class
from zaceplenie.spec.rules import BOUNDS, value_rules
from zaceplenie.spec.schema import as_written, description, schema_text
from zaceplenie.spec.shapes import keys_of, summary, tag_of

ROOT = Path(__file__).parents[1]
INTRODUCTION = """# Reference

Every key of every spec, and every key of every result. [The spec language](specs.md) says how values are written.
`python docs/generate.py` makes this page from the declarations that also check the specs.
"""
FINDINGS = """# Findings

A finding has a severity, a code, a message, and the file, line and key that caused it. Programs may rely on the code;
the message may change. An error means no result or an unmet `require`, a warning means a result with a fault, and a
note says what was assumed.

Some codes stand in several groups. There the code links to the group that gives its general meaning and all of its
severities. `python docs/generate.py` makes this page from the catalogue in `zaceplenie/findings/codes/`.
"""
COMMON = [name for name in keys_of(Spec) if name != "kind"]


def reference():
    """The text of docs/reference.md."""
    titles = {spec_class(kind): f"Kind {kind}" for kind in KINDS}
    waiting, blocks = list(titles), []
    kinds = [(f"[`{kind}`](#kind-{kind})", summary(spec_class(kind)), f"[result](#result-of-{kind})") for kind in KINDS]
    for section in waiting:  # The list grows as sections are met.
        blocks.append(_section(section, titles, waiting))
    return "\n".join(
        [
            INTRODUCTION,
            _table(("Kind", "Describes", "Gives"), kinds),
            "## Keys of every kind\n",
            _table(("Key", "Meaning"), [(f"`{name}`", description(keys_of(Spec)[name])) for name in COMMON]),
            "## Kinds\n",
            *blocks[: len(KINDS)],
            "## Nested mappings\n",
            *blocks[len(KINDS) :],
            "## Results\n",
            "Every result also has `kind`, `name` and `findings`. A key that does not apply is null. "
            "`[]` stands for a place in a list, counted from 0.\n",
            *_results(),
        ]
    )


def _section(section, titles, waiting):
    def link(inner):
        if inner not in titles:
            title = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", inner.__name__.removesuffix("Spec")).capitalize()
            if title in titles.values():
                title += f" ({inner.__module__.rpartition('.')[2].replace('_', ' ')})"
            titles[inner] = title
            waiting.append(inner)
        return f"[{titles[inner].lower()}](#{_anchor(titles[inner])})"

    rows = [
        (f"`{name}`", _forms(each.shape, each.facts, link), _default(each), description(each))
        for name, each in keys_of(section).items()
        if not each.facts.is_tag and not (issubclass(section, Spec) and name in COMMON)
    ]
    notes = [summary(section)]
    if (tag := tag_of(section)) and not issubclass(section, Spec):
        chosen = " or ".join(f"`{tag.name}: {word}`" for word in tag.shape.words)
        notes.append(f"Chosen by {chosen}{', the default' * tag.facts.is_default_tag}.")
    for count, groups in (("exactly", section.exactly_one), ("at most", section.at_most_one)):
        notes += [f"Give {count} one of {', '.join(f'`{name}`' for name in group)}." for group in groups]
    table = _table(("Key", "Takes", "Default", "Meaning"), rows) if rows else ""
    return f"### {titles[section]}\n\n{' '.join(notes)}\n\n{table}".rstrip() + "\n"


def _forms(shape, facts, link):
    if shape.items is shape:
        return "any value"
    rules = value_rules(shape, facts)
    bounds = ", ".join(f"{words} {rules[bound]:g}" for bound, words in BOUNDS.items() if bound in rules)
    forms = [f"{'whole ' * shape.is_whole}number {bounds}".strip()] * shape.is_numeric
    forms += [f"`{word}`" for word in (*shape.words, *["true", "false"] * shape.takes(bool))]
    forms += ["text"] * shape.takes(str)
    forms += ["spec of any kind"] if shape.takes(Spec) else map(link, shape.sections)
    forms += ["file"] * ("file" in shape.described())
    if shape.items:
        forms.append(f"list of {shape.size or ''} ({_forms(shape.items, facts, link)})".replace("  ", " "))
    if shape.values:
        forms.append(f"mapping to ({_forms(shape.values, facts, link)})")
    return "; ".join(forms)


def _default(declared):
    if declared.is_required:
        return "required"
    default = as_written(declared.default)
    return "" if default in (None, [], {}) else f"`{json.dumps(default, ensure_ascii=False)}`".replace('"', "")


def _results():
    listed = {analysis_class(kind): f"the [result of {kind}](#result-of-{kind})" for kind in KINDS}

    def rows(holder, prefix, kind):
        for name, figure in figures_of(holder).items():
            path = f"{prefix}{name}{'[]' * figure.is_list}"
            meaning = figure.title + " (worked out only when asked for by its key)" * figure.on_request
            if figure.holds in listed:
                yield f"`{path}`", f"{meaning}: keys as in {listed[figure.holds]}", ""
                continue
            yield f"`{path}`", meaning, figure.unit
            if figures_of(figure.holds):
                listed[figure.holds] = f"`{path}` of [{kind}](#result-of-{kind})"
                yield from rows(figure.holds, f"{path}.", kind)

    for kind in KINDS:
        yield f"### Result of {kind}\n\n{_table(('Key', 'Meaning', 'Unit'), rows(analysis_class(kind), '', kind))}"


def findings():
    """The text of docs/findings.md."""
    homes = {code.name: each.title for each in families() for code in each.entries if not isinstance(code, Usage)}

    def row(code):
        name = f"[`{code.name}`](#{_anchor(homes[code.name])})" if isinstance(code, Usage) else f"`{code.name}`"
        return name, ", ".join(each for each in get_args(Severity) if each in code.severities), code.explanation

    blocks = [FINDINGS]
    for family in families():
        blocks.append(f"## {family.title}\n")
        if family.remark:
            blocks.append(f"{textwrap.fill(family.remark, 120)}\n")
        blocks.append(_table(("Code", "Severity", "Meaning"), map(row, family.entries)))
    return "\n".join(blocks)


def _anchor(title):
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


def _table(headings, rows):
    lines = (headings, ["---"] * len(headings), *rows)
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


GENERATED = {
    "schemas/zaceplenie.schema.json": schema_text,
    "docs/reference.md": reference,
    "docs/findings.md": findings,
}

if __name__ == "__main__":
    for file, make in GENERATED.items():
        (ROOT / file).write_text(make(), encoding="utf-8", newline="\n")
