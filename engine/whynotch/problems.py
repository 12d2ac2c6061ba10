"""What is wrong, where, and what to do about it."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


class Place(NamedTuple):
    """A spot in a user's file: a line of text, or a cell such as `Years!C4`."""

    file: str = ""
    line: int | None = None
    cell: str | None = None

    def __str__(self) -> str:
        spot = self.cell or self.line
        return f"{self.file}:{spot}" if self.file and spot else self.file or str(spot or "")


NOWHERE = Place()


class Problem(NamedTuple):
    """One fault. The message says what is wrong and what to do."""

    message: str
    place: Place = NOWHERE

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if str(self.place) else self.message


class Lack(Problem):
    """An input that is needed and not given. A form shows it as work still to do."""

    __slots__ = ()


class CaseError(ValueError):
    """The input is wrong, incomplete or out of scope. `problems` lists every fault found."""

    def __init__(self, problems: Iterable[Problem] | str, place: Place = NOWHERE) -> None:
        found = [Problem(problems, place)] if isinstance(problems, str) else problems
        self.problems: tuple[Problem, ...] = tuple(dict.fromkeys(found))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class RulebookError(CaseError):
    """A rulebook failed its load checks, or its rules contradict each other on a case."""


def nearest(word: str, known: Iterable[str]) -> str:
    """The known name that is most like the word; empty if none is near."""
    return next(iter(get_close_matches(word[:100], list(known), n=1, cutoff=0.6)), "")


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence, with a leading space, that offers the nearest known name; empty if none is near."""
    return f" Did you mean {meant}?" if (meant := nearest(word, known)) else ""
