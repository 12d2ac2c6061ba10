"""Each input, rule and adjustment of a rulebook, in words. The catalogue prints these, and `diff` compares them."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.cases.values import limits_in_words
from whynotch.exact import exact_text
from whynotch.language.display import show
from whynotch.language.nodes import Node
from whynotch.report.rule_text import Tabulation, cited, condition_in_words, in_words, sentence, tabulated
from whynotch.rulebook.model import BUILT_IN, Adjustment, Basis, Branch, Guard, Rule, Rulebook, ScoreLine

_KINDS = {"require": "Requirement", "scope": "Scope test", "warn": "Warning", "note": "Note", "list": "List"}
_KINDS |= {"case": "Held case", "condition": "Condition"}
_VERBS = {"require": "Refused unless", "scope": "Out of scope unless", "warn": "Warns if", "note": "Noted if"}
_UNITS = {"money": "Money", "percent": "A percentage", "times": "A multiple", "yes/no": "Yes or no", "text": "Text"}
_UNITS |= {"symbol": "A choice", "points": "Points", "notches": "Notches", "year": "A year"}
_BASES = {"typical": "Typical: the source says that this usually holds.", "interpretation": "Interpretation."}

Terms = list[tuple[str, str]]


class Passage(NamedTuple):
    """The main rule, or one of its arms or exceptions."""

    title: str
    terms: Terms
    tables: list[Tabulation]


class Definition(NamedTuple):
    name: str
    label: str
    kind: str
    section: str
    passages: list[Passage]


def definitions_of(book: Rulebook) -> list[Definition]:
    """What the loader generates is told with the scorecard or adjustment that it comes from."""
    firsts = {next(iter(each.cells.values()), ""): each for each in book.adjustments.values()}
    found: list[Definition] = []
    for rule in book.rules.values():
        if adjustment := firsts.get(rule.name):
            found.append(_adjustment(book, adjustment, rule.section))
        elif not (rule.parent or rule.name in BUILT_IN or rule.kind == "condition" or _is_effect(book, rule)):
            found.append(_definition(book, rule))
    return found + list(_shared_tables(book))


def _is_effect(book: Rulebook, rule: Rule) -> bool:
    cell = rule.name.replace("_directly_on_", "_on_")
    return any(cell in each.cells.values() for each in book.adjustments.values())


def kind_of(rule: Rule) -> str:
    plain = "Judgement" if rule.judgement else "Input" if rule.is_input else "Rule"
    return _KINDS.get(rule.kind, plain)


def _definition(book: Rulebook, rule: Rule) -> Definition:
    terms = [("Form" if rule.kind == "value" else "Repeats", _holds(book, rule)), ("Guidance", rule.help)]
    terms += [("Default", "" if rule.default is None else show(rule.default, rule.unit))]
    terms += _grounds(book, rule.basis) if rule.is_input else []
    when = "Worked out if" if rule.is_input else "Applies only if"
    terms += [(when, condition_in_words(book, rule.applies) if rule.applies else "")]
    tables = [Tabulation("", ["Choice", "Meaning"], list(map(list, rule.criteria.items())))] if rule.criteria else []
    if rule.held:
        terms += [("Takes", ", ".join(rule.held.methodologies)), *rule.held.instead.items()]
        if again := rule.held.rescore:
            terms += [("Scored again", f"{again.label} ({cited(book, again.basis)})"), ("Keeps", ", ".join(again.keep))]
            rows = [[key, in_words(book, _member(book, rule, by))] for key, by in again.replace.items()]
            tables.append(Tabulation("", ["The held case's fact", "Is replaced by"], rows))
    passages = [Passage("", terms, tables)]
    passages += [_scorecard(book, rule)] if rule.name in book.scorecards else []
    passages += [_passage(book, rule, branch) for branch in rule.branches if branch.mechanism != "scorecard"]
    return Definition(rule.name, rule.label, kind_of(rule), rule.section, _tidied(passages))


def _member(book: Rulebook, field: Rule, name: str) -> Node:
    own = f"{field.of_list}.{name}"
    return Node("name", own if own in book.rules else name)


def _tidied(passages: list[Passage]) -> list[Passage]:
    """Without empty terms, and with the main rule joined to what it holds."""
    joined: dict[str, Passage] = {}
    for title, terms, tables in passages:
        passage = joined.setdefault(title, Passage(title, [], []))
        passage.terms.extend([term for term in terms if term[1] and term not in passage.terms])
        passage.tables.extend(tables)
    return [passage for passage in joined.values() if passage.terms or passage.tables]


def _holds(book: Rulebook, rule: Rule) -> str:
    what = (
        _UNITS.get(rule.unit.kind, "A number") if rule.kind == "value" and (rule.criteria or not rule.choices) else ""
    )
    unit = " ".join(filter(None, (rule.unit.prefix, rule.unit.suffix)))
    scale = book.tables.get(rule.scale)
    whole_scale = scale and list(rule.choices) == list(scale.data["scale"])
    limits = "" if rule.criteria else f"a {scale.label}" if scale and whole_scale else limits_in_words(rule)
    series = f"a list of {rule.length or 'any number of'} values" if rule.series else ""
    item = f"for each {book.rules[rule.of_list].item_label.lower()}" if rule.of_list else ""
    text = "; ".join(filter(None, (what, unit, limits, series, item, "for each year" * rule.yearly)))
    return text[:1].upper() + text[1:]


def _grounds(book: Rulebook, basis: Basis) -> Terms:
    return [("Source", cited(book, basis)), ("Basis", f"{_BASES.get(basis.basis, '')} {basis.reason}".strip())]


def _passage(book: Rulebook, rule: Rule, branch: Branch) -> Passage:
    formula, steps = branch.formula, branch.name.split("/")[1:]
    title = f"{'Exception' if branch.exception else 'Case'}: {', '.join(steps)}" if steps else ""
    own = [key for key in formula.found("table") if "/" in key]
    if formula.is_call("band", "interpolate"):
        verb = "The band that holds" if formula.is_call("band") else "Interpolated from"
        shared = "" if own else f", in {in_words(book, formula.args[1])}"
        how = (verb, in_words(book, formula.args[0]) + shared)
    else:
        how = (_VERBS.get(rule.kind, "Value"), in_words(book, formula))
    terms = [("When", _when(book, rule, branch)), how, ("Says", sentence(book, branch.basis.say))]
    tables = [tabulated(book.tables[key])._replace(title="") for key in own]
    return Passage(title, terms + _grounds(book, branch.basis), tables)


def _when(book: Rulebook, rule: Rule, branch: Branch) -> str:
    """Its own tests. That no rival exception holds goes without saying."""
    own = [name for name, _ in branch.guards if f"{branch.name}/".startswith(f"{name}/") and name != rule.applies]
    tests = [condition_in_words(book, name) for name in own]
    return "; and ".join(tests + ["no other case holds"] * ("otherwise" in branch.name.split("/")))


def _scorecard(book: Rulebook, rule: Rule) -> Passage:
    lines = book.scorecards[rule.name]
    rows = [row for line in lines for row in _weights(book, line)]
    made = [book.rules[name] for line in lines for name in (line.score, line.raw_weight) if name]
    used = {
        key.partition("/")[0]: None for each in made if each.parent for key in each.branches[0].formula.found("table")
    }
    how = "The sum of each sub-factor's points times its weight."
    if lines[0].weight:
        how += " Each weight is first multiplied by the over-weighting of its category, then all are rescaled to 100%."
    terms = [("Value", how), ("Reads", ", ".join(in_words(book, Node("table", key)) for key in used))]
    table = Tabulation("", ["Sub-factor", "Factor", "Weight"], rows)
    return Passage("", terms + _grounds(book, rule.basis), [table])


def _weights(book: Rulebook, line: ScoreLine) -> Iterator[list[str]]:
    def switch(guard: Guard) -> str:
        return f"{condition_in_words(book, guard[0])} is {'yes' if guard[1] else 'no'}"

    label = book.rules[line.contribution].label.rpartition(":")[0]
    for name, weight in line.standard_weights.items():
        branches = [each for each in book.rules[line.raw_weight or line.contribution].branches if each.name == name]
        when = ", or ".join(" and ".join(map(switch, each.guards)) for each in branches)
        yield [label + (f", if {when}" if when else ""), line.factor, f"{exact_text(weight * 100)}%"]


def _adjustment(book: Rulebook, adjustment: Adjustment, section: str) -> Definition:
    """Its conditions, then one table of its effects. Measures made from these follow, and are not listed."""
    cells = {
        m: book.rules.get(f"{adjustment.name}_directly_on_{m}") or book.rules[c] for m, c in adjustment.cells.items()
    }
    effects = {measure: rule for measure, rule in cells.items() if rule.required}
    terms = [("Applies if", condition_in_words(book, rule.applies)) for rule in effects.values()]
    rows, passages = [], []
    for measure, rule in effects.items():
        for branch in rule.branches:
            step = branch.name.partition("/")[2]
            if f"{adjustment.name}/{step}" in book.rules:
                said = [("Says otherwise", sentence(book, branch.basis.say)), *_grounds(book, branch.basis)]
                test = ("No effect unless", condition_in_words(book, f"{adjustment.name}/{step}"))
                passages.append(Passage(f"Condition: {step}", [test, *said], []))
                continue
            when, (source, basis) = _when(book, rule, branch), _grounds(book, branch.basis)
            own_basis = basis[1] if basis != _grounds(book, adjustment.basis)[1] else ""
            tables = [tabulated(book.tables[key]) for key in branch.formula.found("table") if "/" in key]
            passages.append(Passage("", [], tables))
            name = book.measures[measure].label + (f", when {when}" if when else "")
            rows.append([name, in_words(book, branch.formula), f"{source[1]}. {own_basis}".rstrip(". ")])
    terms += [("Says", sentence(book, adjustment.basis.say)), *_grounds(book, adjustment.basis)]
    main = Passage("", terms, [Tabulation("", ["Effect on", "Amount added", "Source"], rows)])
    return Definition(adjustment.name, adjustment.label, "Adjustment", section, _tidied([main, *passages]))


def _shared_tables(book: Rulebook) -> Iterator[Definition]:
    rules = book.rules.values()
    used = {key.partition("/")[0] for rule in rules for each in rule.branches for key in each.formula.found("table")}
    for key, table in book.tables.items():
        if key in used or any(rule.scale == key for rule in rules):
            source = cited(book, Basis(table.data.get("cite", ""), table.data.get("document", "")))
            passage = Passage("", [("Source", source)], [tabulated(table)._replace(title="")])
            label = table.label[:1].upper() + table.label[1:]
            yield Definition(key, label, "Table", "Scales and tables", _tidied([passage]))
