"""A spec as it stands in its file, with the numbers that were turned on the page. It may be faulty."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from zaceplenie.api import Result
from zaceplenie.findings import Finding, SpecError
from zaceplenie.findings.failures import findings_of
from zaceplenie.findings.wording import ReadError
from zaceplenie.preview.text import SpecText, digest_of
from zaceplenie.readers import limits
from zaceplenie.results.analysis import Progress
from zaceplenie.results.require import check_result
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.files import named_path, read_bytes
from zaceplenie.spec.loading import load
from zaceplenie.spec.nodes import Node

_FILE_NAME = re.compile(r"[^\0-\x1f]{1,1000}\.[A-Za-z]\w{0,4}\s*")


class EditedSpec:
    """How far a spec gets: its text, its `spec`, its `result`. If it gets no further, `faults` say why."""

    def __init__(self, path: Path, numbers: Mapping[str, str] | None = None) -> None:
        self.path, self.digest = path, ""
        self.written: SpecText | None = None
        """The file as it is."""
        self.turned: SpecText | None = None
        """The file as saving would leave it, which is what is analysed."""
        self.spec: Spec | None = None
        self.result: Result | None = None
        self.faults: tuple[Finding, ...] = ()
        # Loading tells of a file that cannot be read or parsed.
        with suppress(ReadError, SpecError, UnicodeError):
            content = read_bytes(path, limits.SPEC_BYTES)
            self.digest = digest_of(content)
            self.turned = self.written = SpecText(content, str(path))
            if numbers:
                self.turned = SpecText(self.written.with_numbers(numbers), str(path))

    def load(self) -> None:
        """Read and check the spec."""
        turned = self.turned
        try:
            self.spec = load(self.path, check_result, (lambda _: turned.root) if turned else None)
            if turned and self.spec.source:
                self.spec.source.text = turned.text
        except Exception as error:
            self.faults = findings_of(error, self.path)

    def make(self, progress: Progress | None = None) -> None:
        """Solve for the parameters of a spec that has loaded, make its parts and test its limits."""
        if self.spec is None:
            return
        try:
            self.result = Result(self.spec, progress)
            with self.result.placing_faults():
                self.result.analysis.check()
        except Exception as error:
            self.faults = findings_of(error, self.path)

    @property
    def root(self) -> Node | None:
        """What is written, with the files that it names as far as they were read."""
        if self.spec and self.spec.source:
            return self.spec.source.node
        return self.turned.root if self.turned else None

    @property
    def files(self) -> list[Path]:
        """The spec's file and all that it seems to name, whether they exist or not."""
        texts = (node for node in _nodes(self.root, set()) if isinstance(node.value, str))
        named = (node for node in texts if node.document or node.data or _FILE_NAME.fullmatch(str(node.value)))
        faulty = (Path(finding.file) for finding in self.faults if finding.file)
        return list(dict.fromkeys((self.path, *map(named_path, named), *faulty)))[: 2 * limits.FILES]


def _nodes(node: Node | None, seen: set[Node]) -> Iterator[Node]:
    if node is None or node in seen:
        return
    seen.add(node)
    yield node
    value = node.resolved.value
    for child in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _nodes(child, seen)
