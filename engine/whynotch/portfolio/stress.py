"""`--scale` on a whole book: each issuer is stressed in those of the named figures that it gives."""

from collections.abc import Mapping
from typing import NamedTuple

from whynotch.cases.changes import read_factor
from whynotch.cases.entries import find_rule
from whynotch.cases.fast.plain_case import PlainCase
from whynotch.cases.model import Case
from whynotch.exact import Number
from whynotch.fact_id import split_id
from whynotch.problems import CaseError, did_you_mean
from whynotch.rulebook.library import Library


class Scaling(NamedTuple):
    fact: str  # as it was typed, with any period
    name: str  # without the period
    percent: str
    factor: Number


Stress = tuple[Scaling, ...]


def read_stress(scale: Mapping[str, object], library: Library) -> Stress:
    return tuple(_scaling(fact, str(percent), library) for fact, percent in scale.items())


def met_by(case: Case | PlainCase, stress: Stress) -> Stress:
    """The scalings of figures that are the issuer's own. As with `rate`, a company that it holds is left alone."""
    given = {entry.rule.name for entry in case.entries.values()} if isinstance(case, Case) else case.given
    return tuple([each for each in stress if (rule := find_rule(case.book, each.name)) and rule.name in given])


def _scaling(fact: str, percent: str, library: Library) -> Scaling:
    of_list, _, name, _ = split_id(fact)
    if of_list or not any(find_rule(library.get(each), name) for each in library.names()):
        known = {rule.name for each in library.names() for rule in library.get(each).members() if rule.is_input}
        raise CaseError(f"Cannot scale {fact[:100]}: name one of an issuer's own figures.{did_you_mean(name, known)}")
    try:
        return Scaling(fact, name, percent, read_factor(percent))
    except ValueError as error:
        raise CaseError(f"Cannot scale {fact[:100]}: {error}.") from None
