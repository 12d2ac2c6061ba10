"""Each input, rule and adjustment of a rulebook, in words. The catalogue prints these, and `diff` compares them."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.cases.values import limits_in_words
from whynotch.exact import exact_text
from whynotch.language.display import show
from whynotch.language.nodes import Node
from whynotch.report.catalogue.adjustments import adjustment_passages, direct_effects
from whynotch.report.catalogue.passages import Passage, grounds, passage_of, term, tidied
from whynotch.report.phrases import phrase
from whynotch.report.prose.rule_text import cited, condition_in_words, in_words, tabulated, tabulation
from whynotch.report.prose.words import upper
from whynotch.rulebook.model import BUILT_IN, Basis, Guard, Rule, Rulebook, ScoreLine


class Definition(NamedTuple):
    name: str
    label: str
    kind: str  # as `kind_of` gives, or adjustment, or table
    section: str
    passages: list[Passage]


def definitions_of(book: Rulebook) -> list[Definition]:
    """What the loader generates is told with the scorecard or adjustment that it comes from."""
    firsts = {next(iter(each.cells.values()), ""): each for each in book.adjustments.values()}
    effects = {cell for each in book.adjustments.values() for cell in each.cells.values()}
    effects |= {rule.name for each in book.adjustments.values() for rule in direct_effects(book, each).values()}
    found: list[Definition] = []
    for rule in book.rules.values():
        if adjustment := firsts.get(rule.name):
            passages = tidied(adjustment_passages(book, adjustment))
            found.append(Definition(adjustment.name, adjustment.label, "adjustment", rule.section, passages))
        elif not (rule.parent or rule.name in BUILT_IN or rule.kind == "condition" or rule.name in effects):
            found.append(_definition(book, rule))
    return found + list(_shared_tables(book))


def kind_of(rule: Rule) -> str:
    """For a value: judgement, input or rule. Otherwise the rule's own kind."""
    if rule.kind != "value":
        return rule.kind
    if rule.judgement:
        return "judgement"
    return "input" if rule.is_input else "rule"


def _definition(book: Rulebook, rule: Rule) -> Definition:
    terms = [term("form" if rule.kind == "value" else "repeats", _form(book, rule)), term("guidance", rule.help)]
    terms += [term("default", "" if rule.default is None else show(rule.default, rule.unit))]
    terms += grounds(book, rule.basis) if rule.is_input else []
    if rule.applies:
        terms.append(term("worked-out-if" if rule.is_input else "only-if", condition_in_words(book, rule.applies)))
    tables = [tabulation("choice meaning", list(map(list, rule.criteria.items())))] if rule.criteria else []
    if rule.held:
        terms += [term("takes", ", ".join(rule.held.methodologies)), *rule.held.instead.items()]
        if again := rule.held.rescore:
            terms += [
                term("again", f"{again.label} ({cited(book, again.basis)})"),
                term("keeps", ", ".join(again.keep)),
            ]
            rows = [[key, in_words(book, _member(book, rule, by))] for key, by in again.replace.items()]
            tables.append(tabulation("held-fact replaced-by", rows))
    passages = [Passage("", terms, tables)]
    passages += [_scorecard(book, rule)] if rule.name in book.scorecards else []
    passages += [passage_of(book, rule, branch) for branch in rule.branches if branch.mechanism != "scorecard"]
    return Definition(rule.name, rule.label, kind_of(rule), rule.section, tidied(passages))


def _member(book: Rulebook, field: Rule, name: str) -> Node:
    own = f"{field.of_list}.{name}"
    return Node("name", own if own in book.rules else name)


def _form(book: Rulebook, rule: Rule) -> str:
    has_unit = rule.kind == "value" and (rule.criteria or not rule.choices)
    said = [phrase(f"definitions.unit.{rule.unit.kind}")] if has_unit else []
    said.append(" ".join(filter(None, (rule.unit.prefix, rule.unit.suffix))))
    scale = book.tables.get(rule.scale)
    if not rule.criteria:
        is_whole = scale and list(rule.choices) == list(scale.data["scale"])
        said.append(phrase("definitions.of-scale", scale=scale.label) if scale and is_whole else limits_in_words(rule))
    if rule.series:
        said.append(phrase("definitions.series" if rule.length else "definitions.any-series", length=rule.length))
    if rule.of_list:
        said.append(phrase("definitions.each-item", item=book.rules[rule.of_list].item_label.lower()))
    if rule.yearly:
        said.append(phrase("definitions.each-year"))
    return upper("; ".join(filter(None, said)))


def _scorecard(book: Rulebook, rule: Rule) -> Passage:
    lines = book.scorecards[rule.name]
    made = [book.rules[name] for line in lines for name in (line.score, line.raw_weight) if name]
    used = _tables_read([each.branches[0].formula for each in made if each.parent])
    how = phrase("definitions.over-weighted-sum" if lines[0].weight else "definitions.weighted-sum")
    terms = [term("value", how), term("reads", ", ".join(in_words(book, Node("table", key)) for key in used))]
    table = tabulation("sub-factor factor weight", [row for line in lines for row in _weights(book, line)])
    return Passage("", terms + grounds(book, rule.basis), [table])


def _weights(book: Rulebook, line: ScoreLine) -> Iterator[list[str]]:
    def switch(guard: Guard) -> str:
        return phrase(
            "definitions.is-yes" if guard[1] else "definitions.is-no", test=condition_in_words(book, guard[0])
        )

    both, either = f" {phrase('definitions.and')} ", f", {phrase('definitions.or')} "
    for name, weight in line.standard_weights.items():
        branches = [each for each in book.rules[line.raw_weight or line.contribution].branches if each.name == name]
        test = either.join(both.join(map(switch, each.guards)) for each in branches)
        label = phrase("definitions.weight-if", label=line.label, test=test) if test else line.label
        yield [label, line.factor, f"{exact_text(weight * 100)}%"]


def _tables_read(formulas: list[Node]) -> list[str]:
    """A table that is made from another is named after it, and stands for it here."""
    return list(dict.fromkeys(key.partition("/")[0] for formula in formulas for key in formula.found("table")))


def _shared_tables(book: Rulebook) -> Iterator[Definition]:
    rules = book.rules.values()
    used = {*_tables_read([each.formula for rule in rules for each in rule.branches]), *(rule.scale for rule in rules)}
    for key, table in book.tables.items():
        if key in used:
            source = cited(book, Basis(table.data.get("cite", ""), table.data.get("document", "")))
            passage = Passage("", [term("source", source)], [tabulated(table)._replace(title="")])
            yield Definition(key, upper(table.label), "table", phrase("definitions.tables"), tidied([passage]))
