"""An adjustment in words: its conditions, then one table of its effects."""

from whynotch.report.catalogue.passages import Passage, basis_text, grounds, own_tables, term, when
from whynotch.report.phrases import phrase
from whynotch.report.prose.rule_text import cited, condition_in_words, in_words, tabulation, with_labels
from whynotch.rulebook.model import Adjustment, Rule, Rulebook


def direct_effects(book: Rulebook, adjustment: Adjustment) -> dict[str, Rule]:
    """By measure, the rule that was written for it. What a measure inherits from those it is made of is left out."""
    cells = {measure: book.rules[cell] for measure, cell in adjustment.cells.items()}
    own = {measure: book.rules.get(f"{adjustment.name}_directly_on_{measure}", cell) for measure, cell in cells.items()}
    return {measure: rule for measure, rule in own.items() if rule.required}


def adjustment_passages(book: Rulebook, adjustment: Adjustment) -> list[Passage]:
    effects = direct_effects(book, adjustment)
    terms = [term("applies-if", condition_in_words(book, rule.applies)) for rule in effects.values()]
    rows, passages = [], []
    for measure, rule in effects.items():
        for branch in rule.branches:
            step = "/".join(branch.steps)
            if (proviso := f"{adjustment.name}/{step}") in book.rules:
                said = [
                    term("unless", condition_in_words(book, proviso)),
                    term("else", with_labels(book, branch.basis.say)),
                ]
                title = phrase("definitions.proviso", steps=step)
                passages.append(Passage(title, [*said, *grounds(book, branch.basis)], []))
                continue
            passages.append(Passage("", [], own_tables(book, branch.formula)))
            label, test = book.measures[measure].label, when(book, rule, branch)
            basis = basis_text(branch.basis) if basis_text(branch.basis) != basis_text(adjustment.basis) else ""
            source = f"{cited(book, branch.basis)}. {basis}".rstrip(". ")
            name = phrase("definitions.effect-when", label=label, test=test) if test else label
            rows.append([name, in_words(book, branch.formula), source])
    terms += [term("says", with_labels(book, adjustment.basis.say)), *grounds(book, adjustment.basis)]
    return [Passage("", terms, [tabulation("effect amount source", rows)]), *passages]
