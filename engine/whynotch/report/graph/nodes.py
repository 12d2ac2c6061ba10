"""A graph of boxes, and the two ways to make it smaller."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from whynotch.record.schema import Line

Keys = tuple[str, ...]


@dataclass(eq=False)
class Node:
    """One box. Dicts serve as sets that keep their order, so that a case always gives the same picture."""

    keys: list[str]  # the figure that it is named for, in each year that was read
    kind: str = "figure"  # or line, item, items, adjustment, adjustments, inputs, stake or borrowed
    inside: dict[str, None] = field(default_factory=dict)  # every other fact that was folded into it
    told: list["Node"] = field(default_factory=list)  # folded boxes that it still names
    sources: dict["Node", None] = field(default_factory=dict)
    readers: dict["Node", None] = field(default_factory=dict)
    kept: bool = False  # it is never folded away
    aside: bool = False  # it does not lead to the outcome
    title: str = ""
    measure: str = ""  # of an adjustment: what the effect that it shows is on
    line: Line | None = None
    parts: list[str] = field(default_factory=list)  # of a stake: the prefixes of the cases that it stands for

    @property
    def key(self) -> str:
        return self.keys[-1]

    @property
    def facts(self) -> list[str]:
        return list(dict.fromkeys([*self.keys, *self.inside]))

    def reads(self, source: "Node") -> None:
        if source is not self:
            self.sources[source] = source.readers[self] = None

    def unlink(self, source: "Node") -> None:
        del self.sources[source], source.readers[self]


class Net:
    def __init__(self) -> None:
        self.nodes: dict[Node, None] = {}
        self.homes: dict[str, Node] = {}  # the box that each fact was first given
        self.read: set[str] = set()  # facts that a formula reads, as against those that only choose between formulas
        self.compared: dict[tuple[Keys, Keys], bool] = {}  # whether these figures were equal: all that values decide
        self.cut = 0  # boxes for which there was no room

    def merge(self, node: Node, into: Node, told: bool = False) -> bool:
        """Refused, with False, if a third box lies on a path between the two."""
        if node is into or _leads_round(node, into) or _leads_round(into, node):
            return False
        for source in node.sources:
            into.reads(source)
        for reader in node.readers:
            reader.reads(into)
        into.kept |= node.kept
        self._hand_over(node, [into], told)
        return True

    def dissolve(self, node: Node, told: Iterable[Node] = ()) -> None:
        """Each reader takes in its facts and reads its sources. The readers among `told` go on naming it."""
        for reader in node.readers:
            for source in node.sources:
                reader.reads(source)
        for reader in told:
            reader.told.append(node)
        self._hand_over(node, list(node.readers), False)

    def remove(self, node: Node) -> None:
        for source in node.sources:
            del source.readers[node]
        for reader in node.readers:
            del reader.sources[node]
        del self.nodes[node]

    def in_order(self) -> list[Node]:
        """Each after its sources, and otherwise as they were made.

        Figures that read each other's earlier years form a circle once years are folded. Its closing arrow is dropped.
        """
        done: dict[Node, None] = {}
        for first in self.nodes:
            path = {} if first in done else {first: iter(list(first.sources))}
            while path:
                node = next(reversed(path))
                if (source := next(path[node], None)) is None:
                    done[path.popitem()[0]] = None
                elif source in path:
                    node.unlink(source)
                elif source not in done:
                    path[source] = iter(list(source.sources))
        return list(done)

    def _hand_over(self, node: Node, heirs: list[Node], told: bool) -> None:
        for heir in heirs:
            heir.inside |= dict.fromkeys(node.facts)
            heir.told += [node, *node.told] if told else node.told
        self.remove(node)


def downstream(nodes: Iterable[Node]) -> set[Node]:
    """These and all that is built on them."""
    agenda = list(nodes)
    found = set(agenda)
    while agenda:
        new = agenda.pop().readers.keys() - found
        found |= new
        agenda += new
    return found


def _leads_round(start: Node, end: Node) -> bool:
    return bool(end.sources) and end in downstream(reader for reader in start.readers if reader is not end)
