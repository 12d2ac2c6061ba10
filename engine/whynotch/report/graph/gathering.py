"""Walk back from the results, giving a box to each figure: one for all its years, and one for a whole stake."""

from collections.abc import Sequence

from whynotch.fact_id import FactId
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.graph.index import index_of
from whynotch.report.graph.nodes import Net, Node
from whynotch.report.markup import is_test

_RATIOS = ("percent", "times")


def results_of(view: View, part: Part) -> list[str]:
    """The outcome and the scorecards. With no outcome, the walk and the ratios in its tables, or else all they show."""
    if part["outcome"]:
        return [part["outcome"], *(card["fact"] for card in part["scorecards"])]
    adjusted = [column["adjusted"] for each in part["reconciliations"] for column in each["columns"]]
    cells = [key for exhibit in part["exhibits"] for row in exhibit["rows"] for key in row["cells"]]
    current = [key for key in (*cells, *adjusted) if key and view.fact(key).get("year") in (None, part["year"])]
    current = [key for key in current if "item" not in view.fact(key)]
    ratios = [
        key for key in current if view.fact(key)["unit"] in _RATIOS and not set(adjusted).isdisjoint(view.needs(key))
    ]
    return list(dict.fromkeys([*(ratios or current), *part["walk"], *filter(None, [part["score"]])]))


def gather(view: View, part: Part, results: Sequence[str]) -> Net:
    """Only what the results rest on is given a box."""
    walk, place = _Walk(view, part), index_of(view).written.__getitem__
    agenda = list(results)
    needs: dict[str, list[str]] = {}
    while agenda:
        if (key := agenda.pop()) not in needs:
            agenda += needs.setdefault(key, walk.needs(key))
    for key in sorted(needs, key=place):
        walk.home(key)
    net = walk.net
    for key in net.homes:
        for need in needs[key]:
            net.homes[key].reads(net.homes[need])
    for node in net.in_order():
        if node.parts:  # it shows its own outcome, so it answers for all that went into that
            behind = view.behind(filter(None, [view.parts[node.parts[0]]["outcome"]]))
            own = (key for key in behind if view.fact(key)["part"].startswith(node.parts[0]))
            node.inside |= dict.fromkeys(sorted(own, key=place))
        node.keys.sort(key=lambda key: view.fact(key).get("year", 0))
    for key in (*results, *part["walk"]):
        if key in net.homes:
            net.homes[key].kept = True
    return net


class _Walk:
    def __init__(self, view: View, part: Part) -> None:
        self.view, self.part, self.net = view, part, Net()
        self._nodes: dict[FactId | str, Node] = {}
        self._stakes = {part["prefix"]: ""}
        # A weight is told on its own line. Followed further, it would tie every line to every other.
        self._weights = index_of(view).weights
        own = (line for card in part["scorecards"] for line in card["lines"])
        self._scored = {key for line in own for key in (line["contribution"], line["score"], line["category"])}

    def needs(self, key: str) -> list[str]:
        firing = self.view.firings.get(key)
        if firing is None or key in self._weights or self.view.parts_of(key) or self._is_borrowed(key):
            return []
        self.net.read.update(firing["inputs"])
        found, agenda = dict[str, None](), self.view.needs(key)
        seen = set(agenda)
        for each in agenda:
            if not is_test(self.view.fact(each)):
                found[each] = None
            elif new := [need for need in self.view.needs(each) if need not in seen]:
                seen.update(new)
                agenda += new
        return list(found)

    def home(self, key: str) -> None:
        stake, name = self._stake(self.view.fact(key)["part"]), self.view.id(key)
        group = stake or name.undated
        if group not in self._nodes:
            kind = "stake" if stake else "borrowed" if self._is_borrowed(key) else "figure"
            self._nodes[group] = Node([], kind, kept=bool(stake), parts=[stake] if stake else [])
            self.net.nodes[self._nodes[group]] = None
        node = self.net.homes[key] = self._nodes[group]
        if stake and node.keys:
            node.inside[key] = None
        else:
            node.keys.append(key)
        node.inside |= dict.fromkeys(self.view.parts_of(key))

    def _stake(self, prefix: str) -> str:
        """The case that this part holds directly, if the prefix lies within one."""
        if prefix not in self._stakes:
            own = self.part["prefix"]
            starts = (prefix[:end] for end in range(len(own) + 1, len(prefix) + 1) if prefix.startswith(own))
            self._stakes[prefix] = next((each for each in starts if each in self.view.parts), "")
        return self._stakes[prefix]

    def _is_borrowed(self, key: str) -> bool:
        """In a stake's own picture, a fact of another case. What its holder works out for it is drawn too."""
        fact = self.view.fact(key)
        if fact["part"].startswith(self.part["prefix"]) or key in self._scored:
            return False
        return not (key in self.view.firings and self.part["prefix"].startswith(item_prefix(key) or " "))


def item_prefix(key: str) -> str:
    """What the ids of the fact's list item start with; nothing if it is of none."""
    name = FactId.parse(key)
    return str(FactId("", None, name.of_list, name.item, name.part)) if name.of_list else ""


def is_given(view: View, key: str) -> bool:
    """By the case or by default, whole or in parts."""
    return key not in view.firings or bool(view.parts_of(key))
