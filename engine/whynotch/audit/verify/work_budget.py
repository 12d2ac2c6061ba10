"""Bound the work of replaying a record. A short formula on long numbers could otherwise run for hours."""

import json
from collections.abc import Mapping

from whynotch import limits
from whynotch.exact import Value, is_number
from whynotch.language.evaluate import EvaluationError, evaluate
from whynotch.language.nodes import Node, const
from whynotch.language.tables import RuleTable

_NUMBER_BITS = 30_000  # more than the 4,000 digits over 4,000 digits that a record can hold
_LIST_VALUES = 2 * max(limits.LIST_ITEMS, limits.SERIES_LENGTH)
_TABLE_BITS = 400_000
_BUDGET = 10**11  # roughly in bits handled; a few seconds' worth


class TooMuchWorkError(Exception):
    pass


class Budget:
    """For one record, with all its alternatives."""

    def __init__(self) -> None:
        self._left = _BUDGET

    def charge(self, work: int) -> None:
        self._left -= work
        if self._left < 0 or work > _BUDGET // 50:
            raise TooMuchWorkError


class Meter:
    """Takes a formula one operation at a time, and charges for each before it is done."""

    def __init__(self, values: Mapping[str, Value], tables: Mapping[str, RuleTable], budget: Budget) -> None:
        self.values, self.tables, self._charge = values, tables, budget.charge
        self._table_bits = {table: 8 * len(json.dumps(table.data)) for table in tables.values()}
        if any(bits > _TABLE_BITS for bits in self._table_bits.values()):
            raise TooMuchWorkError

    def admit(self, node: Node) -> Value:
        if node.kind in ("const", "fact", "table"):
            source = self.values if node.kind == "fact" else self.tables
            found = node.value if node.kind == "const" else source[node.value]
            self._charge(self._bits(found))
            return found
        args = [self.admit(arg) for arg in node.args]
        longest = max((len(arg) for arg in args if isinstance(arg, tuple)), default=1)
        # At worst a single value meets every value of a list, and each result is carried into the next.
        self._charge(longest * sum(self._bits(arg) * (1 if isinstance(arg, tuple) else longest) for arg in args))
        try:
            value = evaluate(Node(node.kind, node.value, tuple(map(const, args))), {}, {})
        except EvaluationError:
            return None  # the real evaluation may never take this side
        self._bits(value)
        return value

    def _bits(self, value: Value) -> int:
        if isinstance(value, RuleTable):
            return self._table_bits[value]
        if isinstance(value, tuple):
            if len(value) > _LIST_VALUES or any(isinstance(each, tuple) for each in value):
                raise TooMuchWorkError
            return sum(map(self._bits, value))
        if not is_number(value):
            return len(value) + 1 if isinstance(value, str) else 1
        bits: int = value.numerator.bit_length() + value.denominator.bit_length()
        if bits > _NUMBER_BITS:
            raise TooMuchWorkError
        self._charge(bits * bits // 50)  # to bring a fraction to its lowest terms
        return bits
