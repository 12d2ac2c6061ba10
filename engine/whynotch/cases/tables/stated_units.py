"""What a row's Unit cell, or the end of its label, says about its figures."""

import re

from whynotch.cases.tables.assembly import Assembly
from whynotch.cases.tables.remarks import CellPosition
from whynotch.cases.tables.stated_money import Claim
from whynotch.reading.denominations import denomination_in
from whynotch.reading.words import fold, is_missing, quoted
from whynotch.rulebook.model import Rule

_TAIL = re.compile(r"[(\[,]([^(\[,]*?)[)\]]?$").search
_RATIO = re.compile(r"(?i)^\s*(?:%|(?:x|per ?cent(?:age)?)\s*$)").search
_BARE_SHARE = re.compile(r"-?(0?[.,][0-9]+|1)").fullmatch


def check_unit(rule: Rule, text: str, values: list[str], spot: CellPosition, assembly: Assembly) -> None:
    own = f"{rule.unit.prefix} {rule.unit.suffix}".strip()
    if rule.unit.kind == "money":
        said = denomination_in(text)
        assembly.claims.setdefault(Claim(quoted(text), said), spot)
        if _RATIO(text) or not (any(said) or is_missing(text) or fold(text) == rule.unit.kind):
            _not_used(rule, text, "as an amount of money", spot, assembly)
    elif own and not is_missing(text) and fold(text) != fold(own):
        _not_used(rule, text, f"in {own}", spot, assembly)
    elif rule.unit.kind == "percent" and text == "%":
        for bare in filter(_BARE_SHARE, values):
            fault = f"{quoted(bare)} beside the unit % could be {bare}% or a hundred times that."
            assembly.complain(f"{fault} Write it with a % sign.", spot)


def check_label(rule: Rule, label: str, spot: CellPosition, assembly: Assembly) -> None:
    """As in `Total debt (EUR m)`. A letter that stands with no currency, as in `(tranche B)`, is no scale."""
    if rule.unit.kind == "money" and label != rule.label and (tail := _TAIL(label[-200:])):
        said = denomination_in(tail[1])
        if not said.currency:
            said = denomination_in(re.sub(r"\b[A-Za-z]\b", "", tail[1]))
        assembly.claims.setdefault(Claim(quoted(label), said), spot)
        if _RATIO(tail[1]):
            _not_used(rule, tail[1].strip(), "as an amount of money", spot, assembly)


def _not_used(rule: Rule, unit: str, instead: str, spot: CellPosition, assembly: Assembly) -> None:
    where = assembly.place(spot).cell
    assembly.remarks.append(f"The unit {quoted(unit)}, in {where}, was not used: {rule.key} is read {instead}.")
