"""`rules check`: load rulebooks, run their examples, and find the rules that none of them fires."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from whynotch.audit.rules.examples import Example, examples_of, never_fired, try_example
from whynotch.problems import CaseError, Problem, RulebookError
from whynotch.reading.documents import read_document
from whynotch.reading.folders import files_under
from whynotch.rulebook.library import MANIFEST, Library, open_library


class Checked(NamedTuple):
    name: str
    problems: Sequence[Problem] = ()  # in loading it, or its examples
    examples: int | None = None  # None if it does not load
    failures: Sequence[tuple[Example, str]] = ()
    never_fired: Sequence[str] = ()

    @property
    def ok(self) -> bool:
        return not (self.problems or self.failures or self.never_fired)


def checked(wanted: list[str], folders: list[Path]) -> list[Checked]:
    """Each of `wanted` is a rulebook's name, or a folder that stands for the rulebooks in it."""
    named = [Path(each) for each in wanted if Path(each).is_dir() and files_under(Path(each), MANIFEST)]
    try:
        library = open_library([*folders, *named])
    except RulebookError as error:
        if not error.problems[0].place.file:  # there is no rulebook to find fault with
            raise
        return [Checked(error.problems[0].place.file, error.problems)]
    names = [name for name in wanted if Path(name) not in named]
    manifests = [read_document(path).data for folder in named for path in files_under(folder, MANIFEST)]
    names += ["{id}-{edition}".format_map(manifest) for manifest in manifests]
    return [_checked(library, name) for name in dict.fromkeys(names or library.names())]


def _checked(library: Library, name: str) -> Checked:
    try:
        book = library.get(name)
    except RulebookError as error:
        return Checked(name, error.problems)
    try:
        examples = list(examples_of(book))
    except CaseError as error:
        return Checked(book.name, error.problems, 0)
    trials = [try_example(example, library) for example in examples]
    failures = [(example, fault) for example, trial in zip(examples, trials, strict=True) for fault in trial.faults]
    return Checked(
        book.name, (), len(examples), failures, never_fired(book, {n for each in trials for n in each.fired})
    )
