"""A rulebook as a document: every rule in words, or a summary of what it encodes and leaves out."""

from collections.abc import Iterator

from whynotch.report.blocks import Block, Heading, Items, Paragraph, Row, Table, Terms
from whynotch.report.catalogue.definitions import Definition, definitions_of
from whynotch.report.catalogue.lists import lists_of
from whynotch.report.forms.any_blocks import render_blocks
from whynotch.report.markup import code, link, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.rule_text import Tabulation
from whynotch.rulebook.model import Rulebook


def catalogue(book: Rulebook, form: str, summary: bool = False) -> str:
    """`form` is any that `render_blocks` takes."""
    sections: dict[str, list[Definition]] = {title: [] for title in book.sections}
    for each in definitions_of(book):
        sections.setdefault(each.section, []).append(each)
    sections = {title: found for title, found in sections.items() if found}
    body = [] if summary else list(_rules(book, sections))
    for at, table in enumerate(lists_of(book, sections, summary), 1):
        body += [Heading(table.title, 2, anchor=f"list-{at}"), _table(table)]
    if book.manifest.limitations:
        body += [Heading(phrase("catalogue.limitations"), 2, anchor="limitations")]
        body += [Items(list(map(spelt_out, book.manifest.limitations)))]
    headings = [each for each in body if isinstance(each, Heading) and each.level == 2]
    contents = [Items([link(each.text, f"#{each.anchor}") for each in headings])] if form == "html" else []
    return render_blocks([*_opening(book, summary), *contents, *body], form, title=spelt_out(book.manifest.title))


def _opening(book: Rulebook, summary: bool) -> Iterator[Block]:
    manifest = book.manifest
    source, about = spelt_out(manifest.source), spelt_out(manifest.about)
    yield Paragraph(phrase("catalogue.encodes", name=code(book.name), source=source, about=about))
    if manifest.extends:
        name = "catalogue.extends-unrepeated" if summary else "catalogue.extends"
        yield Paragraph(phrase(name, name=code(manifest.extends)))
    yield from (Paragraph(spelt_out(notice), "notice") for notice in manifest.notices)
    if summary:
        yield Paragraph(
            phrase("catalogue.generated", command=code(f"whynotch rules show {book.name} -o catalogue.html"))
        )
        return
    notes = [phrase("catalogue.conventions", document=spelt_out(manifest.document))]
    notes += [phrase("catalogue.average", count=manifest.average_years)] if manifest.average_years > 1 else []
    yield Paragraph(" ".join([*notes, phrase("catalogue.digest", digest=code(book.digest))]), "note")


def _rules(book: Rulebook, sections: dict[str, list[Definition]]) -> Iterator[Block]:
    for at, (title, definitions) in enumerate(sections.items(), 1):
        yield Heading(spelt_out(title), 2, anchor=f"section-{at}")
        if about := book.sections.get(title):
            yield Paragraph(spelt_out(about))
        for each in definitions:
            yield Heading(spelt_out(each.label), anchor=f"{each.kind}-{each.name}")
            yield Paragraph(f"{phrase(f'definitions.kind.{each.kind}')}: {code(each.name)}", "note")
            for passage in each.passages:
                if passage.title:
                    yield Heading(spelt_out(passage.title), 4)
                if passage.terms:
                    yield Terms([(spelt_out(term), spelt_out(text)) for term, text in passage.terms])
                yield from (_table(table)._replace(title=spelt_out(table.title)) for table in passage.tables)


def _table(table: Tabulation) -> Table:
    rows = [Row([spelt_out(str(cell)) for cell in row]) for row in table.rows]
    return Table("", list(map(spelt_out, table.headings)), "l" * len(table.headings), rows)
