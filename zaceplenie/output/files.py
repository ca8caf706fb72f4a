"""Writing files whole or not at all."""

import os
import shutil
from pathlib import Path


class ExportError(ValueError):
    """The file cannot be made as it was asked for. The message says what would work."""


def write_whole(path: str | os.PathLike[str], content: bytes) -> None:
    """Put `content` in the file. Whatever goes wrong, a file that was there stays as it was."""
    target = Path(os.path.realpath(path))
    if not target.parent.is_dir():
        raise ExportError(f"cannot write {path}: there is no folder {Path(path).parent}")
    draft = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.is_file():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise ExportError(f"cannot write {path}: {error.strerror or error}") from error
