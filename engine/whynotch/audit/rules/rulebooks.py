"""`rules list` and `rules check`."""

from pathlib import Path

from whynotch.audit.answer import Answer, Data, Lines, counted, paragraph, table
from whynotch.audit.rules.examples import examples_of, never_fired, try_example
from whynotch.problems import CaseError, RulebookError
from whynotch.reading.documents import read_document
from whynotch.rulebook.library import MANIFEST, Folders, Library, open_library


def listing(folders: Folders) -> Answer:
    library = open_library(folders)
    books = [library.get(name) for name in library.names()]
    rows = [
        {"name": book.name}
        | book.manifest.model_dump(include={"id", "edition", "title", "source", "about"})
        | {"newest": library.get(book.manifest.id) is book, "digest": book.digest}
        for book in books
    ]
    return Answer({"rulebooks": rows}, _listing_text)


def _listing_text(data: Data) -> Lines:
    rows = [[each["id"], each["edition"], each["title"]] for each in data["rulebooks"]]
    title = "A case names a methodology alone for its newest edition, or as METHODOLOGY-EDITION to pin one."
    yield from list(table(title, ("Methodology", "Edition", "Title"), rows))[1:]


def checked(wanted: list[str], folders: list[Path]) -> Answer:
    """Each of `wanted` is a rulebook's name, or a folder that stands for the rulebooks in it."""
    named = [Path(each) for each in wanted if Path(each).is_dir() and any(Path(each).rglob(MANIFEST))]
    try:
        library = open_library([*folders, *named])
    except RulebookError as error:
        if not error.problems[0].place.file:  # there is no rulebook to find fault with
            raise
        return _answer([_result(error.problems[0].place.file, list(map(str, error.problems)))])
    names = [name for name in wanted if Path(name) not in named]
    manifests = [read_document(path).data for folder in named for path in sorted(folder.rglob(MANIFEST))]
    names += ["{id}-{edition}".format_map(manifest) for manifest in manifests]
    return _answer([_checked(library, name) for name in dict.fromkeys(names or library.names())])


def _result(name: str, faults: list[str], examples: int | None = None, unfired: list[str] | None = None) -> Data:
    ok = not (faults or unfired)
    return {"name": name, "ok": ok, "examples": examples, "faults": faults, "never_fired": unfired or []}


def _checked(library: Library, name: str) -> Data:
    try:
        book = library.get(name)
    except RulebookError as error:
        return _result(name, list(map(str, error.problems)))
    try:
        examples = list(examples_of(book))
    except CaseError as error:
        return _result(book.name, list(map(str, error.problems)), 0)
    trials = [try_example(example, library) for example in examples]
    pairs = zip(examples, trials, strict=True)
    faults = [f"{example.place}: “{example.say}” But {fault}" for example, trial in pairs for fault in trial.faults]
    return _result(book.name, faults, len(examples), never_fired(book, {n for each in trials for n in each.fired}))


def _answer(results: list[Data]) -> Answer:
    return Answer({"ok": all(each["ok"] for each in results), "rulebooks": results}, _check_text)


def _check_text(data: Data) -> Lines:
    for each in data["rulebooks"]:
        if each["ok"]:
            yield f"{each['name']}: passed. It loads, and every rule fires in {counted(each['examples'], 'example')}."
            continue
        yield f"{each['name']}: FAILED." + " It does not load." * (each["examples"] is None)
        yield from (line for fault in each["faults"] for line in paragraph(fault, "  - "))
        if each["never_fired"]:
            yield from paragraph(f"No example fires {', '.join(each['never_fired'])}. Add one for each.", "  - ")
