"""The guard before every write. A file is written whole or not at all, and never over an input or a spec."""

import os
import shutil
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

_ANYONE_MAY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
_STANDARD_STREAMS = 1, 2


class ExportError(ValueError):
    """The file cannot be made as it was asked for. The message says what would work."""


class InputFile(NamedTuple):
    """A file that the work reads, with its content if that is at hand."""

    path: Path
    content: bytes | None = None

    def is_at(self, target: Path) -> bool:
        """Whether `target` is this file. One that its name no longer leads to is known by its content."""
        with suppress(OSError, ValueError):
            if self.path.samefile(target):
                return True
        return self._is_held_by(target) and not self._is_held_by(self.path)

    def _is_held_by(self, path: Path) -> bool:
        with suppress(OSError, ValueError):
            if self.content and path.stat().st_size == len(self.content):
                return path.read_bytes() == self.content
        return False


def check_target(path: str | os.PathLike[str], inputs: Iterable[InputFile] = (), *, over_spec: bool = False) -> None:
    """Refuse a folder, a protected file, one of the inputs or a spec, whatever name or link leads to it."""
    from zaceplenie.output.spec_files import holds_spec

    target = Path(path)
    with _naming(path):
        try:
            mode = target.stat().st_mode
        except FileNotFoundError:
            return
        if stat.S_ISDIR(mode):
            raise ExportError(f"cannot write {path}: it is a folder; name a file")
        if read := next((each.path for each in inputs if each.is_at(target)), None):
            which = "it" if read == target else f"it is {read}, which"
            raise ExportError(
                f"will not write over {path}: {which} is read for this work; give the output another name"
            )
        # The bits are asked too, since the system lets an administrator write anything.
        if not mode & _ANYONE_MAY_WRITE or not os.access(target, os.W_OK):
            raise ExportError(f"cannot write {path}: it is read-only; make it writable, or choose another name")
        if not over_spec and stat.S_ISREG(mode) and holds_spec(target):
            raise ExportError(f"will not write over {path}: it is a spec; move it, or choose another name")


def is_stream(path: str | os.PathLike[str]) -> bool:
    """Whether the path leads to a pipe, a device, or whatever standard output or error goes to."""
    with suppress(OSError):
        found = Path(path).stat()
        if not stat.S_ISREG(found.st_mode):
            return not stat.S_ISDIR(found.st_mode)
        return Path(path).is_symlink() and any(os.path.samestat(found, os.fstat(each)) for each in _STANDARD_STREAMS)
    return False


def write_whole(
    path: str | os.PathLike[str], content: bytes, inputs: Iterable[InputFile] = (), *, over_spec: bool = False
) -> None:
    """Put `content` in the file, if `check_target` allows. Whatever goes wrong, a file that was there stays as it was.

    A pipe or a device is written through.
    """
    check_target(path, inputs, over_spec=over_spec)
    with _naming(path):
        if is_stream(path):
            with Path(path).open("ab") as stream:
                stream.write(content)
            return
        target = Path(os.path.realpath(path))
        if not target.parent.is_dir():
            raise ExportError(f"cannot write {path}: there is no folder {Path(path).parent}")
        draft = _draft_in(target.parent)
        try:
            _create(draft, content)
            if target.is_file():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)


def write_folder(path: str | os.PathLike[str], files: Mapping[Path, bytes]) -> None:
    """Fill a new or empty folder with all of these files, or leave no trace. Their paths are relative to it."""
    target = Path(os.path.realpath(path))
    with _naming(path):
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            raise ExportError(f"{path} exists already; name a new or empty folder")
        base = next(folder for folder in (target, *target.parents) if folder.exists())
        draft, placed = _draft_in(base), list[Path]()
        try:
            for name, content in files.items():
                file = draft / target.relative_to(base) / name
                file.parent.mkdir(parents=True, exist_ok=True)
                _create(file, content)
            for entry in list(draft.iterdir()):
                placed.append(entry.rename(base / entry.name))
        except BaseException:
            for entry in placed:
                entry.rename(draft / entry.name)
            raise
        finally:
            shutil.rmtree(draft, ignore_errors=True)


def _draft_in(folder: Path) -> Path:
    return folder / f".{os.urandom(6).hex()}.part"


def _create(path: Path, content: bytes) -> None:
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


@contextmanager
def _naming(path: str | os.PathLike[str]) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ExportError(f"cannot write {path}: {error.strerror or error}") from error
