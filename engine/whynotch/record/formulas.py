"""What can be known of a recorded formula from its text alone, worked out once for all the cases that have it."""

from functools import lru_cache
from typing import NamedTuple

from whynotch import limits
from whynotch.language.nodes import COMPARISONS, Node
from whynotch.language.parse import parse
from whynotch.language.printing import to_words


class Wording(NamedTuple):
    """A formula in words, with a numbered slot for each of its `leaves`."""

    pattern: str
    leaves: list[Node]


class Formula(NamedTuple):
    tree: Node
    wording: Wording
    facts: list[str]
    averages: bool
    denies: bool
    placings: list[Node]  # its comparisons, and its readings of a grid


@lru_cache(maxsize=8192)
def formula_of(text: str) -> Formula:
    """Raises ExpressionError."""
    tree = parse(text, limits.RECORD_FORMULA_CHARACTERS)
    compares = (node for node in tree.walk() if node.kind == "op" and node.value in COMPARISONS)
    placings = [*compares, *(node for node in tree.walk() if node.is_call("band", "interpolate"))]
    return Formula(tree, wording_of(tree), tree.found("fact"), tree.calls("mean"), tree.uses("not"), placings)


def wording_of(tree: Node) -> Wording:
    leaves: list[Node] = []

    def slot(leaf: Node) -> str:
        leaves.append(leaf)
        return f"{{{len(leaves) - 1}}}"

    return Wording(to_words(tree, slot), leaves)
