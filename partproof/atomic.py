"""Writing a file so that it appears whole or not at all."""

import errno
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from partproof.errors import PartproofError

_NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """A stream whose bytes become `path` when the block ends without an error.

    A target that cannot be written fails on entry, before the caller has done any work.
    """
    with _explained(path):
        # A device or pipe, such as /dev/null, must be written to and never replaced.
        in_place = path.exists() and not path.is_file()
        target = Path(os.path.realpath(path))
        if target.is_file() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "It is read-only")
        draft = target.parent / f".partproof-{secrets.token_hex(8)}.part"
        nameless = None if in_place else _open_nameless(target.parent)
        stream = nameless or (path.open("wb") if in_place else draft.open("xb"))
    try:
        with _explained(path, only=_NO_ROOM):
            yield stream
        with _explained(path):
            stream.flush()
            if not in_place:
                os.fsync(stream.fileno())
                if nameless:
                    # Any folder descriptor makes Python call linkat, which follows the link in /proc.
                    os.link(f"/proc/self/fd/{stream.fileno()}", draft, src_dir_fd=stream.fileno())
                stream.close()
                draft.replace(target)
                _sync(target.parent)
    finally:
        with suppress(OSError):
            stream.close()
        with suppress(OSError):
            draft.unlink()


def _open_nameless(folder: Path) -> BinaryIO | None:
    """On Linux, a file with no name yet, so that even a killed process leaves nothing behind."""
    if hasattr(os, "O_TMPFILE") and Path("/proc/self/fd").is_dir():
        with suppress(OSError):
            return os.fdopen(os.open(folder, os.O_TMPFILE | os.O_WRONLY, 0o666), "wb")
    return None


def _sync(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


@contextmanager
def _explained(path: Path, only: set[int] | None = None) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if only and error.errno not in only:
            raise
        reason = "Its folder does not exist" if error.errno == errno.ENOENT else error.strerror
        raise PartproofError(f"Cannot write {path}: {reason}. Choose another path.") from error
