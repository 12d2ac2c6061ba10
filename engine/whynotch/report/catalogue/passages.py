"""One branch of a rule in words: the main rule, or one of its arms or exceptions."""

from typing import NamedTuple

from whynotch.language.nodes import Node, const
from whynotch.report.phrases import phrase
from whynotch.report.prose.rule_text import (
    Tabulation,
    cited,
    condition_in_words,
    in_words,
    tabulated,
    tabulation,
    with_labels,
)
from whynotch.rulebook.model import CHECKS, Basis, Branch, Rule, Rulebook

Terms = list[tuple[str, str]]
_LONG_LIST = 4  # terms, beyond which a sum is set out as a table


class Passage(NamedTuple):
    title: str
    terms: Terms
    tables: list[Tabulation]


def term(name: str, text: str) -> tuple[str, str]:
    return phrase(f"definitions.term.{name}"), text


def grounds(book: Rulebook, basis: Basis) -> Terms:
    return [term("source", cited(book, basis)), term("basis", basis_text(basis))]


def basis_text(basis: Basis) -> str:
    kind = "" if basis.basis == "stated" else phrase(f"definitions.basis.{basis.basis}")
    return f"{kind} {basis.reason}".strip()


def tidied(passages: list[Passage]) -> list[Passage]:
    """Without empty terms, and with the main rule joined to what it holds."""
    joined: dict[str, Passage] = {}
    for title, terms, tables in passages:
        passage = joined.setdefault(title, Passage(title, [], []))
        passage.terms.extend([each for each in terms if each[1] and each not in passage.terms])
        passage.tables.extend(tables)
    return [passage for passage in joined.values() if passage.terms or passage.tables]


def passage_of(book: Rulebook, rule: Rule, branch: Branch) -> Passage:
    formula, steps = branch.formula, ", ".join(branch.steps)
    title = phrase("definitions.exception" if branch.exception else "definitions.arm", steps=steps) if steps else ""
    tables = [each._replace(title="") for each in own_tables(book, formula)]
    if formula.is_call("band", "interpolate"):
        placed, grid = (in_words(book, each) for each in formula.args)
        how = term(formula.value, placed if tables else phrase("definitions.placed-in", placed=placed, table=grid))
    else:
        how = term(rule.kind if rule.kind in CHECKS else "value", in_words(book, _with_tables(book, formula, tables)))
    terms = [term("when", when(book, rule, branch)), how, term("says", with_labels(book, branch.basis.say))]
    return Passage(title, terms + grounds(book, branch.basis), tables)


def own_tables(book: Rulebook, formula: Node) -> list[Tabulation]:
    """Those written inside the rule, which are named after it. The rest have a section of their own."""
    return [tabulated(book.tables[key]) for key in formula.found("table") if "/" in key]


def when(book: Rulebook, rule: Rule, branch: Branch) -> str:
    """Its own tests. That no rival exception holds goes without saying."""
    own = [name for name, _ in branch.guards if f"{branch.name}/".startswith(f"{name}/") and name != rule.applies]
    tests = [condition_in_words(book, name) for name in own]
    tests += [phrase("definitions.otherwise")] if "otherwise" in branch.steps else []
    return f"; {phrase('definitions.and')} ".join(tests)


def _with_tables(book: Rulebook, node: Node, tables: list[Tabulation]) -> Node:
    """Each long list of terms goes into `tables`, a row a term, and the formula refers to it."""
    terms = _listed_terms(node) if node.is_call("applicable") else []
    if len(terms) <= _LONG_LIST:
        return node.mapped(lambda each: _with_tables(book, each, tables))
    rules = [book.rules[each.value] if each.kind == "name" else None for each in terms]
    rows = [
        [rule.label, cited(book, rule.basis)] if rule else [in_words(book, each), ""]
        for each, rule in zip(terms, rules, strict=True)
    ]
    table = tabulation("term source", rows)
    if table.rows not in [each.rows for each in tables]:
        tables.append(table._replace(title=phrase("definitions.terms-table", number=len(tables) + 1)))
    number = [each.rows for each in tables].index(rows) + 1
    return const(phrase("definitions.terms-in-table", number=number))


def _listed_terms(node: Node) -> list[Node]:
    return [term for arg in node.args for term in (_listed_terms(arg) if arg.is_call("applicable") else [arg])]
