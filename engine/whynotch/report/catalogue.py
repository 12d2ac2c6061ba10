"""A rulebook as a document: every rule in words, or a summary of what it encodes and leaves out."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from whynotch.audit.rules.definitions import Definition, definitions_of, kind_of
from whynotch.audit.rules.rule_text import Tabulation, cited
from whynotch.rulebook.library import shipped_folder
from whynotch.rulebook.model import Basis, Rulebook

_MARKDOWN = re.compile(r"[\\`*|\[\]]|&(?=#|\w\w+;)|(?<![^\W_])_|_(?![^\W_])|<(?! )|^[#>+-]|(?<=^\d)\.")
_PARAGRAPHS = re.compile(r"¶ ?(\d{1,4})(?:[–-](\d{1,4}))?")
_MAIN_KINDS = (("Adjustment",), ("Judgement", "Rule", "Scope test"))  # what stands for a section in the summary
_MOST_LABELS = 8


def catalogue(book: Rulebook, form: str, summary: bool = False) -> str:
    """`form` is md or html."""
    sections: dict[str, list[Definition]] = {title: [] for title in book.sections}
    for each in definitions_of(book):
        sections.setdefault(each.section, []).append(each)
    sections = {title: found for title, found in sections.items() if found}
    book = _additions(book) if summary and book.manifest.extends else book
    lists = [_judgements(book), _left_out(book), _interpretations(book), _typical(book)]
    lists = [_encoded(book, sections), *lists] if summary else [*lists, _considerations(book)]
    environment = Environment(
        loader=FileSystemLoader(shipped_folder("templates") / "catalogue"),
        autoescape=form == "html",
        finalize=None if form == "html" else _escaped,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    context: dict[str, Any] = {"book": book, "sections": {} if summary else sections, "summary": summary}
    page = environment.get_template(f"{form}.j2").render(context, lists=[each for each in lists if each.rows])
    return page.strip() + "\n"


def _escaped(value: object) -> str:
    return _MARKDOWN.sub(lambda found: f"\\{found[0]}", " ".join(str(value).split()))


def _joined(texts: Iterable[str]) -> str:
    return "; ".join(filter(None, dict.fromkeys(texts)))


def _sources(book: Rulebook, bases: list[Basis]) -> str:
    """By document: its paragraphs as runs of numbers, and anything else down to its section only."""
    found: dict[str, tuple[list[str], set[int]]] = {book.manifest.document: ([], set())}
    for basis in bases:
        sections, paragraphs = found.setdefault(basis.document, ([], set()))
        sections += [cite.strip().partition(", ")[0] for cite in basis.cite.split(";") if "¶" not in cite]
        for first, last in _PARAGRAPHS.findall(basis.cite):
            paragraphs.update(range(int(first), int(last or first) + 1))
    cites = {document: _joined([_runs(numbers), *sorted(heads)]) for document, (heads, numbers) in found.items()}
    return _joined(cited(book, Basis(cite, document)) for document, cite in cites.items())


def _runs(numbers: set[int]) -> str:
    starts, ends = (sorted(number for number in numbers if number + side not in numbers) for side in (-1, 1))
    return ", ".join(f"¶{start}" + f"–{end}" * (end > start) for start, end in zip(starts, ends, strict=True))


def _additions(book: Rulebook) -> Rulebook:
    """Without the sections that it inherits unchanged, which the other rulebook's summary tells of."""
    bases = [(rule, each) for rule in book.rules.values() for each in (rule.basis, *(b.basis for b in rule.branches))]
    own = {rule.section for rule, basis in bases if Path(basis.place.file).is_relative_to(book.folder)}
    return replace(
        book,
        sections={title: about for title, about in book.sections.items() if title in own},
        rules={name: rule for name, rule in book.rules.items() if rule.section in own},
    )


def _encoded(book: Rulebook, sections: dict[str, list[Definition]]) -> Tabulation:
    rows = []
    for title, found in ((title, found) for title, found in sections.items() if title in book.sections):
        main = next(filter(None, ([each for each in found if each.kind in kinds] for kinds in _MAIN_KINDS)), found)
        labels = list(dict.fromkeys(each.label for each in main))
        more = f"; and {len(labels) - _MOST_LABELS} more" if len(labels) > _MOST_LABELS + 1 else ""
        bases = [book.adjustments[each.name].basis for each in found if each.kind == "Adjustment"]
        bases += [rule.basis for rule in book.rules.values() if rule.section == title]
        rows.append([title, _joined(labels[:_MOST_LABELS] if more else labels) + more, _sources(book, bases)])
    return Tabulation("What is encoded", ["Section", "Rules", "Source"], rows)


def _judgements(book: Rulebook) -> Tabulation:
    judged = [rule for rule in book.rules.values() if kind_of(rule) == "Judgement"]
    rows = [[rule.label, rule.name, cited(book, rule.basis)] for rule in judged]
    return Tabulation("Judgements that a case gives", ["Judgement", "Name", "Source"], rows)


def _left_out(book: Rulebook) -> Tabulation:
    rows = [[each.cite, each.say] for each in book.manifest.judgement_only]
    return Tabulation("Left to judgement", ["Source", "What the analyst decides"], rows)


def _resting_on(book: Rulebook, kind: str) -> Iterator[tuple[str, Basis]]:
    """Each rule, exception and default with that basis. A generated rule goes by the one that it was made for."""
    for rule in book.rules.values():
        label = book.rules.get(rule.parent, rule).label
        label = next((each.label for each in book.adjustments.values() if label.startswith(f"{each.label}: ")), label)
        bases = [rule.basis] * rule.is_input + [branch.basis for branch in rule.branches]
        yield from ((label, basis) for basis in bases if basis.basis == kind)


def _interpretations(book: Rulebook) -> Tabulation:
    by_reason: dict[str, list[tuple[str, Basis]]] = {}
    for label, basis in _resting_on(book, "interpretation"):
        by_reason.setdefault(basis.reason, []).append((label, basis))
    rows = [
        [reason, _joined(label for label, _ in uses), _sources(book, [basis for _, basis in uses])]
        for reason, uses in by_reason.items()
    ]
    return Tabulation("Interpretations, where the source is silent", ["Reading", "Used in", "Source"], rows)


def _typical(book: Rulebook) -> Tabulation:
    by_label: dict[str, list[Basis]] = {}
    for label, basis in _resting_on(book, "typical"):
        by_label.setdefault(label, []).append(basis)
    rows = [[label, _sources(book, bases)] for label, bases in by_label.items()]
    return Tabulation("Typical, so applied unless the case overrides or waives it", ["Rule", "Source"], rows)


def _considerations(book: Rulebook) -> Tabulation:
    rows = [[each.label, each.ask, each.cite] for each in book.considerations.values()]
    return Tabulation("For the committee", ["Consideration", "Question", "Source"], rows)
