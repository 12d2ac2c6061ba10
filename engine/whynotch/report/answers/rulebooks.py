"""`rules list` and `rules check` as answers."""

from collections.abc import Iterator
from functools import partial

from whynotch.audit.rules.rulebooks import Checked
from whynotch.report.answers.answer import Answer
from whynotch.report.blocks import Block, Items, Paragraph, Row, Table
from whynotch.report.markup import plain, spelt_out
from whynotch.report.phrases import phrase
from whynotch.rulebook.library import Library


def listing_answer(library: Library) -> Answer:
    books = [library.get(name) for name in library.names()]
    data = [
        {"name": book.name}
        | book.manifest.model_dump(include={"id", "edition", "title", "source", "about"})
        | {"newest": library.get(book.manifest.id) is book, "digest": book.digest}
        for book in books
    ]

    def blocks() -> Iterator[Block]:
        rows = [Row([book.manifest.id, book.manifest.edition, spelt_out(book.manifest.title)]) for book in books]
        heads = [phrase(f"answers.rulebooks.head.{name}") for name in ("methodology", "edition", "title")]
        yield Table(phrase("answers.rulebooks.naming"), heads, "lll", rows)

    return Answer({"rulebooks": data}, blocks)


def check_answer(results: list[Checked]) -> Answer:
    data = [
        {"name": each.name, "ok": each.ok, "examples": each.examples}
        | {"faults": list(map(plain, _faults(each))), "never_fired": list(each.never_fired)}
        for each in results
    ]
    return Answer({"ok": all(each.ok for each in results), "rulebooks": data}, partial(_check_blocks, results))


def _faults(result: Checked) -> list[str]:
    failures = (
        phrase(
            "answers.rulebooks.failure",
            place=spelt_out(str(each.place)),
            say=spelt_out(each.say),
            fault=spelt_out(fault),
        )
        for each, fault in result.failures
    )
    return [*(spelt_out(str(problem)) for problem in result.problems), *failures]


def _check_blocks(results: list[Checked]) -> Iterator[Block]:
    for each in results:
        status = "passed" if each.ok else "unloadable" if each.examples is None else "failed"
        yield Paragraph(phrase(f"answers.rulebooks.{status}", name=spelt_out(each.name), count=each.examples))
        unfired = [phrase("answers.rulebooks.unfired", names=", ".join(each.never_fired))] if each.never_fired else []
        yield from [] if each.ok else [Items([*_faults(each), *unfired])]
