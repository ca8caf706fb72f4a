"""The checkout that a spec belongs to, and a fence that keeps its reading inside."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from attrs import define, field

from zaceplenie.findings.wording import ReadError


@define
class Checkout:
    """The folder whose files may be quoted to whoever wrote a spec."""

    top: Path
    refused: list[Path] = field(factory=list)
    """The paths outside it that were asked for behind its fence."""

    @classmethod
    def of(cls, path: Path) -> "Checkout":
        """The git work tree that holds a path; else GitHub's workspace, the current folder or the path's own."""
        path, here = Path(os.path.abspath(path)), Path.cwd()  # noqa: PTH100 - `resolve` would follow links.
        for folder in (path, *path.parents):
            # A link among the specs must not lead to another checkout.
            if os.path.lexists(folder / ".git") and (_real(folder) == folder or not folder.is_relative_to(here)):
                return cls(_real(folder))
        usual = Path(os.environ.get("GITHUB_WORKSPACE") or here).absolute(), here
        own = path if path.is_dir() else path.parent
        return cls(_real(next((folder for folder in usual if path.is_relative_to(folder)), own)))

    def holds(self, path: Path) -> bool:
        """Whether a path, with its links followed, lies inside. `.git` does not, as CI keeps its token there."""
        real = _real(path)
        return real.is_relative_to(self.top) and ".git" not in map(str.lower, real.relative_to(self.top).parts)

    @contextmanager
    def fenced(self) -> Iterator[None]:
        """Meanwhile, no spec can read a file outside."""
        self.refused.clear()
        token = _fence.set(self)
        try:
            yield
        finally:
            _fence.reset(token)


_fence: ContextVar[Checkout | None] = ContextVar("fence", default=None)


def refuse_outside(path: Path) -> None:
    """Raise if a fence stands before this path."""
    checkout = _fence.get()
    if checkout and not checkout.holds(path):
        checkout.refused.append(path)
        raise ReadError("This file lies outside the checkout.", "missing_file")


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))
