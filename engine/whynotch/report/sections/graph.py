"""The dependency graph at two levels: factors, and the facts within each."""

from whynotch.record.view import View
from whynotch.report.blocks import Box, Drawing, Graph, Paragraph, Section
from whynotch.report.layout import box, draw
from whynotch.report.markup import anchor, figure, plain
from whynotch.report.sections.trail import rests_on
from whynotch.report.words import counted, local_label, whose


class _Group:
    def __init__(self, prefix: str, title: str) -> None:
        self.prefix, self.title = prefix, title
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
    needs = {key: rests_on(view, key) for key, fact in view.facts.items() if fact["kind"] == "value"}
    needs = {key: [k for k in keys if k in needs and view.fact(k)["origin"] != "shape"] for key, keys in needs.items()}
    groups = _groups(view, needs)
    if not groups:
        return Section("graph", "", ())
    above = {group: group.upstream() for group in groups}
    groups.sort(key=lambda group: len(above[group]))
    # An arrow that a longer path already implies is left out.
    links = [
        (groups.index(source), at)
        for at, group in enumerate(groups)
        for source in group.reads
        if not any(source in above[other] for other in group.reads)
    ]
    boxes = [_group_box(view, group, f"factor-{at}") for at, group in enumerate(groups, 1)]
    factors = [_factor(view, g, each.target, needs) for g, each in zip(groups, boxes, strict=True) if detailed]
    opening = "Each box is a factor or a stage of the methodology. An arrow leads from it to what is built on it."
    overview = draw("factors", "The factors", boxes, links)
    return Section("graph", "Dependency graph", [Paragraph(opening, "lead"), Graph(overview, factors)])


def _groups(view: View, needs: dict[str, list[str]]) -> list[_Group]:
    """By part and section. A section that is returned to later on gets a second group, so that no arrows loop."""
    groups: list[_Group] = []
    home: dict[str, _Group] = {}

    def place(key: str) -> None:
        if key in home:
            return
        for each in needs[key]:
            place(each)
        fact = view.fact(key)
        part = view.parts[fact["part"]]
        title = "" if part["role"] == "rescored" else fact["section"]
        sources = {home[each]: None for each in needs[key]}
        barred = set().union(*(source.upstream() for source in sources))
        same = [group for group in groups if (group.prefix, group.title) == (part["prefix"], title)]
        group = next((group for group in same if group not in barred), None)
        if group is None:
            groups.append(group := _Group(part["prefix"], title))
        group.keys.append(key)
        group.reads |= {source: None for source in sources if source is not group}
        home[key] = group

    for key in (*view.firings, *needs):
        if key in needs and view.fact(key)["origin"] != "shape" and (key in view.firings or key not in home):
            place(key)
    return groups


def _title(view: View, group: _Group) -> str:
    company = whose(view.parts[group.prefix]) if group.prefix else ""
    return ": ".join(filter(None, [company, group.title])) or "Inputs"


def _group_box(view: View, group: _Group, target: str) -> Box:
    part = view.parts[group.prefix]
    results = [key for key in (*part["walk"], part["outcome"]) if key in group.keys and key]
    value = plain(figure(view, results[-1])) if results else counted(len(group.keys), "fact")
    return box(target, _title(view, group), value, "outcome" if view.top["outcome"] in group.keys else "step")


def _factor(view: View, group: _Group, target: str, needs: dict[str, list[str]]) -> Drawing:
    """With the facts of other factors that it reads."""
    own = set(group.keys)
    borrowed = [each for key in group.keys for each in needs[key] if each not in own]
    order = {key: at for at, key in enumerate(dict.fromkeys([*borrowed, *group.keys]))}

    def fact_box(key: str) -> Box:
        style = "borrowed" if key not in own else "step" if key in view.firings else "input"
        label = local_label(view, key) if view.fact(key)["part"] == group.prefix else view.label(key)
        return box(anchor(key), label, plain(figure(view, key)), "outcome" if key == view.top["outcome"] else style)

    links = [(order[each], order[key]) for key in group.keys for each in needs[key]]
    return draw(target, _title(view, group), list(map(fact_box, order)), links)
