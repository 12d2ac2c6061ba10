"""What a run is asked to do, and the rulebooks that it does it with."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from whynotch.portfolio.editions import compared_libraries
from whynotch.portfolio.stress import Stress
from whynotch.rulebook.library import Library, open_library


@dataclass(frozen=True)
class Settings:
    rules: tuple[Path, ...] = ()
    compare: str | None = None
    rationales: bool = True
    templates: Path | None = None
    allow_outside: bool = False
    stress: Stress = ()


@lru_cache(maxsize=4)
def _paired(library: Library, compare: str) -> tuple[Library, Library]:
    return compared_libraries(library, compare)


def libraries(settings: Settings) -> list[Library]:
    """The one to rate with, and then any to compare with."""
    library = open_library(settings.rules)
    return list(_paired(library, settings.compare)) if settings.compare else [library]
