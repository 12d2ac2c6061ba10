"""The catalogue's lists: what a rulebook encodes, leaves to judgement and interprets."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from whynotch.report.catalogue.definitions import Definition, kind_of
from whynotch.report.phrases import phrase
from whynotch.report.prose.rule_text import Tabulation, cited
from whynotch.rulebook.model import Basis, Rulebook

_PARAGRAPHS = re.compile(r"¶ ?(\d{1,4})(?:[–-](\d{1,4}))?")
_MAIN_KINDS = (("adjustment",), ("judgement", "rule", "scope"))  # what stands for a section in the summary
_MOST_LABELS = 8


def lists_of(book: Rulebook, sections: dict[str, list[Definition]], summary: bool) -> list[Tabulation]:
    """Those that have rows."""
    book = _additions(book) if summary and book.manifest.extends else book
    lists = [_judgements(book), _left_out(book), _interpretations(book), _typical(book)]
    lists = [_encoded(book, sections), *lists] if summary else [*lists, _considerations(book)]
    return [each for each in lists if each.rows]


def _list(name: str, heads: str, rows: list[list[str]]) -> Tabulation:
    return Tabulation(phrase(f"catalogue.list.{name}"), [phrase(f"catalogue.head.{h}") for h in heads.split()], rows)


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
    return ", ".join(f"¶{start}–{end}" if end > start else f"¶{start}" for start, end in zip(starts, ends, strict=True))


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
        if len(labels) > _MOST_LABELS + 1:
            labels[_MOST_LABELS:] = [phrase("catalogue.more", count=len(labels) - _MOST_LABELS)]
        bases = [book.adjustments[each.name].basis for each in found if each.kind == "adjustment"]
        bases += [rule.basis for rule in book.rules.values() if rule.section == title]
        rows.append([title, _joined(labels), _sources(book, bases)])
    return _list("encoded", "section rules source", rows)


def _judgements(book: Rulebook) -> Tabulation:
    judged = [rule for rule in book.rules.values() if kind_of(rule) == "judgement"]
    rows = [[rule.label, rule.name, cited(book, rule.basis)] for rule in judged]
    return _list("judgements", "judgement name source", rows)


def _left_out(book: Rulebook) -> Tabulation:
    rows = [[each.cite, each.say] for each in book.manifest.judgement_only]
    return _list("left-out", "source decides", rows)


def _resting_on(book: Rulebook, kind: str) -> Iterator[tuple[str, Basis]]:
    """Each rule, exception and default with that basis. A generated rule goes by the one that it was made for."""
    for rule in book.rules.values():
        label = book.rules.get(rule.parent, rule).label
        label = next((each.label for each in book.adjustments.values() if label.startswith(f"{each.label}: ")), label)
        bases = [*([rule.basis] if rule.is_input else []), *(branch.basis for branch in rule.branches)]
        yield from ((label, basis) for basis in bases if basis.basis == kind)


def _interpretations(book: Rulebook) -> Tabulation:
    by_reason: dict[str, list[tuple[str, Basis]]] = {}
    for label, basis in _resting_on(book, "interpretation"):
        by_reason.setdefault(basis.reason, []).append((label, basis))
    rows = [
        [reason, _joined(label for label, _ in uses), _sources(book, [basis for _, basis in uses])]
        for reason, uses in by_reason.items()
    ]
    return _list("interpretations", "reading used-in source", rows)


def _typical(book: Rulebook) -> Tabulation:
    by_label: dict[str, list[Basis]] = {}
    for label, basis in _resting_on(book, "typical"):
        by_label.setdefault(label, []).append(basis)
    rows = [[label, _sources(book, bases)] for label, bases in by_label.items()]
    return _list("typical", "rule source", rows)


def _considerations(book: Rulebook) -> Tabulation:
    rows = [[each.label, each.ask, each.cite] for each in book.considerations.values()]
    return _list("considerations", "consideration question source", rows)
