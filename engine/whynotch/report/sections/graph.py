"""The dependency graph at two levels: factors, and the facts within each."""

from whynotch.record.view import View
from whynotch.report.blocks import Box, Drawing, Graph, Paragraph, Section
from whynotch.report.layout import draw
from whynotch.report.markup import anchor, figure, plain
from whynotch.report.scoring import cards_of, outcomes_of
from whynotch.report.sections.trail import rests_on
from whynotch.report.words import local_label, percent, points, whose


class _Group:
    def __init__(self, prefix: str, title: str, visit: int) -> None:
        self.prefix, self.title, self.visit = prefix, title, visit
        self.place = (prefix, title)
        self.keys: list[str] = []
        self.reads: dict[_Group, None] = {}

    def upstream(self) -> set["_Group"]:
        found, agenda = set(), list(self.reads)
        while agenda:
            if (group := agenda.pop()) not in found:
                found.add(group)
                agenda += group.reads
        return found


def graph(view: View, detailed: bool) -> Section:
    needs = _needs(view)
    groups = _groups(view, needs)
    if not groups:
        return Section("graph", "", ())
    above = {group: group.upstream() for group in groups}
    groups = _in_order(view, groups, above)
    links = [
        (groups.index(source), at)
        for at, group in enumerate(groups)
        for source in group.reads
        if not any(source in above[other] for other in group.reads)
    ]
    boxes = [_group_box(view, group, f"factor-{at}") for at, group in enumerate(groups, 1)]
    factors = [_factor(view, g, each.target, needs) for g, each in zip(groups, boxes, strict=True) if detailed]
    opening = "Each box is a factor or a stage of the methodology. "
    opening += "Arrows lead to what is built on it; one that a longer path implies is left out."
    overview = draw("factors", "The factors", boxes, links)
    return Section("graph", "Dependency graph", [Paragraph(opening, "lead"), Graph(overview, factors)])


def _needs(view: View) -> dict[str, list[str]]:
    """The facts to draw. Checks are left out, and so is what follows from the case's heading alone."""
    needs = {key: rests_on(view, key) for key, fact in view.facts.items() if fact["kind"] == "value"}
    mere = {key for key in needs if view.fact(key)["origin"] == "shape"}
    for key in view.firings:
        if needs.get(key) and mere.issuperset(needs[key]):
            mere.add(key)
    drawn = needs.keys() - mere
    return {key: [each for each in keys if each in drawn] for key, keys in needs.items() if key in drawn}


def _in_order(view: View, groups: list[_Group], above: dict[_Group, set[_Group]]) -> list[_Group]:
    """The rulebooks' own order, held cases first, except that each group follows all that it reads."""
    parts = [*view.record["parts"][1:], view.top]
    places = [(part["prefix"], title) for part in parts for title in ("", *part["sections"])]
    waiting = sorted(groups, key=lambda group: places.index(group.place))
    done: list[_Group] = []
    while waiting:
        done.append(next(group for group in waiting if above[group].isdisjoint(waiting)))
        waiting.remove(done[-1])
    return done


def _groups(view: View, needs: dict[str, list[str]]) -> list[_Group]:
    """By part and section. A section that is returned to later on gets a second group, so that no arrows loop."""
    groups: list[_Group] = []
    home: dict[str, _Group] = {}
    cards = (card for part in view.record["parts"] for card in cards_of(view, part))
    factors = {(card.part["prefix"], factor.title) for card in cards for factor in card.factors}

    def place(key: str) -> None:
        if key in home:
            return
        for each in needs[key]:
            place(each)
        fact = view.fact(key)
        part = view.parts[fact["part"]]
        title = "" if part["role"] == "rescored" else fact["section"]
        # Factors that merely share an input stand side by side.
        shared = (fact["part"], title) in factors
        read = (each for each in needs[key] if needs[each] or not shared or home[each].place not in factors)
        sources = {home[each]: None for each in read}
        barred = set().union(*(source.upstream() for source in sources))
        same = [group for group in groups if group.place == (part["prefix"], title)]
        group = next((group for group in same if group not in barred), None)
        if group is None:
            groups.append(group := _Group(part["prefix"], title, len(same) + 1))
        group.keys.append(key)
        group.reads |= {source: None for source in sources if source is not group}
        home[key] = group

    for key in (*view.firings, *needs):
        if key in needs:
            place(key)
    return groups


def _title(view: View, group: _Group) -> str:
    company = whose(view.parts[group.prefix]) if group.prefix else ""
    title = ": ".join(filter(None, [company, group.title])) or "Inputs"
    return title + (f" ({group.visit})" if group.visit > 1 else "")


def _group_box(view: View, group: _Group, target: str) -> Box:
    part, own = view.parts[group.prefix], set(group.keys)
    cards = cards_of(view, part)
    results = [*(key for card in cards for key in outcomes_of(view, card)), *part["walk"], part["outcome"]]
    factors = [factor for card in cards for factor in card.factors if factor.lines[0].contribution in own]
    values = [
        *(plain(figure(view, key)) for key in reversed(results) if key and key in own),
        *(f"{points(factor.average)} points × {percent(factor.weight)}" for factor in factors),
        f"{len(own)} {'fact' if len(own) == 1 else 'facts'}",
    ]
    return Box(target, _title(view, group), values[0], "outcome" if view.top["outcome"] in own else "step")


def _factor(view: View, group: _Group, target: str, needs: dict[str, list[str]]) -> Drawing:
    """With the facts of other factors that it reads."""
    own = set(group.keys)
    borrowed = [each for key in group.keys for each in needs[key] if each not in own]
    order = {key: at for at, key in enumerate(dict.fromkeys([*borrowed, *group.keys]))}

    def fact_box(key: str) -> Box:
        style = "borrowed" if key not in own else "step" if key in view.firings else "input"
        label = local_label(view, key) if view.fact(key)["part"] == group.prefix else view.label(key)
        return Box(anchor(key), label, plain(figure(view, key)), "outcome" if key == view.top["outcome"] else style)

    links = [(order[each], order[key]) for key in group.keys for each in needs[key]]
    return draw(target, _title(view, group), list(map(fact_box, order)), links)
