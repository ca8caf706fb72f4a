"""The files that a spec consists of. Each is read once, within a limit on its size."""

import os
import re
from pathlib import Path

from zaceplenie.findings import Finding
from zaceplenie.findings.wording import ReadError, closest, quoted
from zaceplenie.readers import limits
from zaceplenie.readers.text import decode
from zaceplenie.spec.checkout import refuse_outside
from zaceplenie.spec.nodes import Document, Node
from zaceplenie.spec.yaml_nodes import parse_yaml

SPEC_ENDINGS = (".yaml", ".yml", ".json")
_NOT_IN_NAMES = re.compile("[\0-\x1f]")


def named_path(node: Node) -> Path:
    """The path that a text names, relative to the file in which it stands."""
    folder = Path(node.place.file).parent if node.place.file else Path()
    return folder / str(node.value).strip().replace("\\", "/")


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of an ordinary file of at most `limit` bytes."""
    refuse_outside(path)
    try:
        if not path.is_file():
            raise ReadError(_why_missing(path), "missing_file")
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except OSError as error:
        message = f"{quoted(path.name)} cannot be read: {error.strerror}. Check its path and its permissions."
        raise ReadError(message, "missing_file") from None
    if len(content) > limit:
        raise ReadError(
            f"{quoted(path.name)} is larger than the limit of {limit / 1e6:g} MB. Make it smaller.", "limit"
        )
    return content


def _why_missing(path: Path) -> str:
    if path.is_dir():
        next(path.iterdir(), None)  # If it cannot be read, that is the thing to say.
    if path.exists():
        return f"{quoted(str(path))} is {'a folder' if path.is_dir() else 'no ordinary file'}. Name a file."
    if path.is_symlink():
        return f"{quoted(str(path))} is a link that leads nowhere. Mend it or remove it."
    match = closest(path.name, (each.name for each in path.parent.iterdir())) if path.parent.is_dir() else None
    mend = f"Did you mean {quoted(match)}?" if match else "A path in a spec is relative to that spec's folder."
    return f"There is no file {quoted(path.name)} in {quoted(str(path.parent))}. {mend}"


class Files:
    """The files of one spec."""

    def __init__(self, faults: list[Finding]) -> None:
        self.faults = faults
        self.documents: dict[str, Document] = {}
        self.contents: dict[str, bytes] = {}
        self.spec_bytes = 0
        self.unnamed = 0
        """How many of the files no spec names: 1 if the outermost spec has a file."""

    def document(self, path: Path) -> Document:
        """A spec file, parsed. The same file always gives the same document, which is how a cycle is seen."""
        identity = self._identity(path)
        if identity not in self.documents:
            content = read_bytes(path, limits.SPEC_BYTES)
            self.spec_bytes += len(content)
            if self.spec_bytes > limits.SPEC_BYTES:
                size = f"{limits.SPEC_BYTES / 1e6:g} MB"
                raise ReadError(f"Together, the spec's files pass the limit of {size}. Make them smaller.", "limit")
            self.documents[identity] = parse_yaml(decode(content), str(path), self.faults)
        return self.documents[identity]

    def content(self, path: Path) -> bytes:
        """A data file."""
        identity = self._identity(path)
        if identity not in self.contents:
            self.contents[identity] = read_bytes(path, limits.DATA_BYTES - sum(map(len, self.contents.values())))
        return self.contents[identity]

    def _identity(self, path: Path) -> str:
        if _NOT_IN_NAMES.search(str(path)):
            raise ReadError(f"{quoted(str(path))} is not a file name. Remove its control characters.", "missing_file")
        try:
            identity = os.path.realpath(path)
        except UnicodeEncodeError:
            message = f"This system cannot spell the file name {quoted(str(path))}. Use a UTF-8 locale, or rename it."
            raise ReadError(message, "missing_file") from None
        known = self.documents.keys() | self.contents.keys()
        if identity not in known and len(known) - self.unnamed >= limits.FILES:
            raise ReadError(f"The spec names more than {limits.FILES} files. Write some of them inline.", "limit")
        return identity
