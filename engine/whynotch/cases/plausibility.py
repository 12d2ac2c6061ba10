"""Figures that look a thousand times too large or too small."""

from whynotch.cases.model import Case


def implausible(case: Case) -> list[str]:
    return []  # TODO(io)
