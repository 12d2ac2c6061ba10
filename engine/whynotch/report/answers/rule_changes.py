"""What differs between two rulebooks, or between the rules as two records hold them."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from whynotch.fact_id import table_name
from whynotch.problems import CaseError
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.answers.answer import bullets
from whynotch.report.blocks import Block, Paragraph
from whynotch.report.catalogue.definitions import definitions_of
from whynotch.report.markup import code, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.rule_text import Tabulation, tabulated
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import Rulebook

Texts = dict[str, tuple[str, dict[str, str]]]  # by name: the label, and the text of each aspect
_MOST_RULES = 60  # in words


class RuleChange(NamedTuple):
    rule: str
    label: str
    change: Literal["added", "removed", "changed"]
    aspect: str = ""
    before: str = ""
    after: str = ""


def between_rulebooks(before: Rulebook, after: Rulebook) -> list[RuleChange]:
    """A citation leaves out its own rulebook's document, so the other's is left out too."""
    first, second = _of_rulebook(before, after.manifest.document), _of_rulebook(after, before.manifest.document)
    return list(_changes(first, second))


def between_records(before: View, after: View, library: Library) -> list[RuleChange]:
    """In full where both rulebooks are installed as they were; otherwise the rules that both records used."""
    found: list[RuleChange] = []
    pairs = {
        (old["rulebook"]["digest"], new["rulebook"]["digest"]): (old, new)
        for prefix, old in before.parts.items()
        if (new := after.parts.get(prefix)) and old["rulebook"]["digest"] != new["rulebook"]["digest"]
    }
    for old, new in pairs.values():
        if (first := _installed(old, library)) and (second := _installed(new, library)):
            found += between_rulebooks(first, second)
        else:
            # A formula is written out over the years and items of its case, so only like can be compared with like.
            formulas = _layout(before) == _layout(after)
            texts = [_of_record(view, part, formulas) for view, part in ((before, old), (after, new))]
            found += (change for change in _changes(*texts) if change.aspect)
    return found


def _installed(part: Part, library: Library) -> Rulebook | None:
    try:
        book = library.get("{id}-{edition}".format_map(part["rulebook"]))
    except CaseError:
        return None
    return book if book.digest == part["rulebook"]["digest"] else None


def _layout(view: View) -> set[object]:
    stated = {(key, fact["origin"]) for key, fact in view.facts.items() if fact["origin"] in ("given", "override")}
    return {*stated, *((part["year"], part["currency"], part["units"]) for part in view.parts.values())}


def _changes(before: Texts, after: Texts) -> Iterator[RuleChange]:
    for name, (label, _) in (before | after).items():
        if name not in before or name not in after:
            yield RuleChange(name, label, "added" if name in after else "removed")
            continue
        old, new = before[name][1], after[name][1]
        for aspect in (aspect for aspect in old | new if old.get(aspect) != new.get(aspect)):
            yield RuleChange(name, label, "changed", aspect, old.get(aspect, ""), new.get(aspect, ""))


def _rows(table: Tabulation, lead: str = "") -> dict[str, str]:
    return {lead + row[0]: "; ".join(filter(None, row[1:])) for row in table.rows}


def _of_rulebook(book: Rulebook, unnamed: str) -> Texts:
    texts: Texts = {}
    for each in definitions_of(book):
        aspects = {"label": each.label}
        for passage in each.passages:
            lead = f"{passage.title}, " if passage.title else ""
            for term, text in passage.terms:
                aspects[lead + term.lower()] = "; ".join(filter(None, (aspects.get(lead + term.lower()), text)))
            aspects |= {key: text for table in passage.tables for key, text in _rows(table, lead).items()}
        texts[each.name] = (each.label, {key: text.replace(f"{unnamed}, ", "") for key, text in aspects.items()})
    settings = {"years averaged": str(book.manifest.average_years), "outcome": book.manifest.outcome or ""}
    settings |= {"source": book.manifest.source, "notices": " ".join(book.manifest.notices)}
    return texts | {"rulebook.yaml": (phrase("answers.diff.the-rulebook"), settings)}


def _of_record(view: View, part: Part, formulas: bool) -> Texts:
    texts: Texts = {}
    for key, firing in view.firings.items():
        fact = view.facts[key]
        if fact["part"] == part["prefix"] and fact.get("year") in (None, part["year"]):
            aspects = {
                "source": view.citation(firing),
                "basis": f"{firing['basis']} {firing.get('reason', '')}".strip(),
            }
            aspects |= {"label": fact["label"]} | ({"formula": view.in_words(firing)} if formulas else {})
            texts.setdefault(firing["rule"], (fact["label"], aspects))
            for table in view.formula(firing).found("table"):
                texts[table_name(table)] = (view.tables[table].label, _rows(tabulated(view.tables[table])))
    return texts


def rule_blocks(changes: list[RuleChange]) -> Iterator[Block]:
    yield from bullets(phrase("answers.diff.rules"), map(_in_words, changes[:_MOST_RULES]))
    if len(changes) > _MOST_RULES:
        yield Paragraph(phrase("answers.diff.more-rules", count=f"{len(changes) - _MOST_RULES:,}"))


def _in_words(change: RuleChange) -> str:
    before, after = (f"“{spelt_out(text)}”" if text else phrase("answers.diff.absent") for text in change[-2:])
    about = {"label": spelt_out(change.label), "name": code(change.rule), "aspect": spelt_out(change.aspect)}
    return phrase(f"answers.diff.rule-{change.change}", **about, before=before, after=after)
