"""whynotch applies published credit methodologies and shows its work.

The names in `__all__` are the public API. Every module beneath this one is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from whynotch.problems import CaseError, RulebookError

if TYPE_CHECKING:
    from whynotch.bulk import Result, rate_many
    from whynotch.questions import diff, headroom, verify, why, why_not
    from whynotch.rating import Rating, rate
    from whynotch.report.answers.answer import Answer

__all__ = [
    "Answer",
    "CaseError",
    "Rating",
    "Result",
    "RulebookError",
    "diff",
    "headroom",
    "rate",
    "rate_many",
    "verify",
    "why",
    "why_not",
]

# Imported on first use, so that a command loads only what it needs.
_HOMES = {
    "rating": ("Rating", "rate"),
    "bulk": ("Result", "rate_many"),
    "questions": ("diff", "headroom", "verify", "why", "why_not"),
    "report.answers.answer": ("Answer",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            globals()[name] = getattr(import_module(f"whynotch.{module}"), name)
            return globals()[name]
    raise AttributeError(f"module 'whynotch' has no attribute {name!r}")
