"""What to tell someone whose file is not YAML."""

import re

import yaml

from zaceplenie.findings import Finding
from zaceplenie.readers import limits
from zaceplenie.spec.nodes import Location

_TAB_INDENT = re.compile(r"(?: *(?:- *)?)\t\s*[^\s#]")
_TIGHT_COLON = re.compile(r"(\s*(?:- )?)([^\W\d]\w*)(:(?=\S)|\s*=\s*)")
_MENDS = {
    "nesting depth": f"A spec may be {limits.NESTING} levels deep. Flatten it.",
    "mapping values are not allowed": "Line the key up with its neighbours; put text that holds `: ` in quotes.",
    "could not find expected ':'": "Write each entry as `key: value`.",
    "expected ',' or '}'": "Close the `{` with `}` and part its entries with commas. Quote text that holds brackets.",
    "expected ',' or ']'": "Close the `[` with `]` and part its items with commas. Quote text that holds brackets.",
    "block sequence entries": "Join a minus sign to its number. A list with dashes begins on the line below its key.",
    "quoted scalar": "Close the quotes. For a path with backslashes, use single quotes.",
    "cannot start any token": "Put the value in quotes.",
    "alias": "Put a value that begins with `*` in quotes.",
}
_USUAL_MEND = "Check the indentation: keys of one mapping, and dashes of one list, stand in one column."


def syntax_fault(error: yaml.YAMLError, text: str, file: str | None) -> Finding:
    """The cause of a parser's error, its place and a mend."""
    lines = text.split("\n")
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        match = yaml.reader.Reader.NON_PRINTABLE.search(text)
        before = text[: match.start() if match else 0].split("\n")
        letter = f"U+{ord(match[0]):04X}" if match else "a control character"
        message = f"The file holds {letter}, which is not text. Remove it, or save the spec as plain text."
        return Finding("error", "syntax", message, "", len(before), len(before[-1]) + 1, file)
    said = f"{error.problem} {error.context or ''}".strip()
    opened = error.context_mark and re.search("simple key|quoted scalar|flow", said)
    mark = error.context_mark if opened and error.context_mark else error.problem_mark
    row = min(mark.line, len(lines) - 1)
    problem_row = min(error.problem_mark.line, len(lines) - 1)
    for near, line in enumerate(lines[: problem_row + 1]):
        if line.lstrip().startswith(("//", "```")):
            message = "This line is not part of a spec. Remove it, or begin it with `#` to make it a comment."
            return Location(file, near + 1, 1).mark(Finding("error", "syntax", message))
    if _TAB_INDENT.match(lines[problem_row]):
        place = Location(file, problem_row + 1, lines[problem_row].index("\t") + 1)
        return place.mark(Finding("error", "tab_indent", "This line is indented with a tab. Indent with spaces."))
    for near in (row, max(row - 1, 0)):
        if match := _TIGHT_COLON.match(lines[near]):
            message = f"A key needs a colon and a space before its value. Write `{match[2]}: …`."
            return Location(file, near + 1, match.start(3) + 1).mark(Finding("error", "syntax", message))
    mend = next((mend for symptom, mend in _MENDS.items() if symptom in said), _USUAL_MEND)
    if problem_row != row:
        said += f" that begins here; reading stopped on line {problem_row + 1}"
    return Location(file, row + 1, mark.column + 1).mark(Finding("error", "syntax", f"Not valid YAML: {said}. {mend}"))
