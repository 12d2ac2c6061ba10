"""A rulebook's own formulas, conditions and tables in words, with no case in hand."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from whynotch.chaining.sentences import fill
from whynotch.language.nodes import Node, const
from whynotch.language.printing import constant_text, to_words
from whynotch.language.tables import Line, Lookup, RuleTable, Scale
from whynotch.report.phrases import phrase
from whynotch.rulebook.model import Basis, Rulebook


class Tabulation(NamedTuple):
    """A table to print. The first cell of each row tells it from the others."""

    title: str
    headings: list[str]
    rows: list[list[str]]


def tabulation(heads: str, rows: list[list[str]], title: str = "") -> Tabulation:
    """`heads` names the phrase of each column."""
    return Tabulation(title, [phrase(f"definitions.head.{name}") for name in heads.split()], rows)


def in_words(book: Rulebook, formula: Node) -> str:
    """Each fact's label is quoted, since it may itself hold “and”, “or” or a sign."""

    def leaf(node: Node) -> str:
        if node.kind == "table":
            return phrase("definitions.the-table", label=book.tables[node.value].label)
        if node.kind == "name":
            return f"“{book.rules[node.value].label if node.value in book.rules else node.value}”"
        return node.text or constant_text(node.value)

    def shortened(node: Node) -> Node:
        """An adjustment starts when any one of its many facts is given."""
        if node.is_call("given"):
            for each in book.adjustments.values():
                if any(arg.value in each.cells.values() for arg in node.args[1:]):
                    return const(phrase("definitions.gives-a-figure", label=each.label))
        return node.mapped(shortened)

    return to_words(shortened(formula), leaf)


def condition_in_words(book: Rulebook, name: str) -> str:
    rule = book.rules[name]
    return in_words(book, rule.branches[0].formula) if rule.kind == "condition" else f"“{rule.label}”"


def with_labels(book: Rulebook, say: str) -> str:
    """With the label of each fact, in angle brackets, where a case would put its value."""
    return fill(say, lambda name: f"‹{book.rules[name].label if name in book.rules else name}›")


def cited(book: Rulebook, basis: Basis) -> str:
    """The document is named only if it is not the rulebook's own."""
    other = basis.document if basis.cite and basis.document != book.manifest.document else ""
    return ", ".join(filter(None, (other, basis.cite)))


def tabulated(table: RuleTable) -> Tabulation:
    data = table.data
    if isinstance(table, Scale):
        meanings = [[key, text] for key, text in data.get("meanings", {}).items()]
        order = [phrase("definitions.in-order"), ", ".join(table.symbols)]
        return tabulation("symbol meaning", [order, *meanings], table.label)
    if isinstance(table, Lookup):
        return tabulation("for value", list(_entries(data["values"], ())), table.label)
    if isinstance(table, Line):
        rows = [[band, text, data["ranges"][band]] for band, text in data["bands"].items()]
        best, worst = ([phrase(f"definitions.endpoint.{end}"), data[end], ""] for end in ("best", "worst"))
        return tabulation("band range scores", [best, *rows, worst], table.label)
    return tabulation("band range", [[band, text] for band, text in data["bands"].items()], table.label)


def _entries(values: Mapping[str, Any], keys: tuple[str, ...]) -> Iterator[list[str]]:
    for key, value in values.items():
        if isinstance(value, Mapping):
            yield from _entries(value, (*keys, key))
        else:
            yield [" and ".join((*keys, key)), value]
