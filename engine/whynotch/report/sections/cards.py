"""A scorecard as a table: alone, or beside the same scorecard on other figures."""

from typing import NamedTuple

from whynotch.exact import ZERO, round_half_up
from whynotch.language.display import Unit, decimals_for, show
from whynotch.record.contents import exact_number
from whynotch.record.view import View
from whynotch.report.blocks import Bar, Row, Table
from whynotch.report.markup import figure, tagged
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import meaning_note, measure
from whynotch.report.prose.scoring import Card, Scored, departure, read_off, signed
from whynotch.report.prose.words import joined
from whynotch.report.sections.walk import notched

_PERCENT = Unit("percent")
_MARKED = ("override", "supplied")


class Side(NamedTuple):
    title: str
    view: View
    card: Card

    @property
    def reweighted(self) -> bool:
        return any(line.weight != exact_number(line.line["standard_weight"]) for line in self.card.lines)

    @property
    def totals(self) -> dict[str, str]:
        """By label: the aggregate, and all that leads from it to its outcome."""
        view, card, part = self.view, self.card, self.card.part
        steps = read_off(view, card)
        if part["score"] and part["outcome"]:
            steps = [*part["walk"], part["outcome"]] if notched(view, part) else [part["outcome"]]
        return {view.fact(key)["label"]: key for key in (card.fact, *steps)}


def card_table(sides: list[Side], title: str = "") -> Table:
    """Alone it has room for the weighted points. Side by side, the weights are given once unless they differ."""
    lines = [{line.line["name"]: line for line in side.card.lines} for side in sides]
    every = {name: line for each in reversed(lines) for name, line in each.items()}
    order = list(dict.fromkeys(name for each in lines for name in each))
    alone, reweighted = len(sides) == 1, any(side.reweighted for side in sides)
    differing = any(line.weight != every[name].weight for each in lines for name, line in each.items())
    shared = [] if alone or reweighted or differing else ["weight"]
    weights = [] if shared else ["standard", "weight"] if alone and reweighted else ["weight"]
    columns = ["measure", "category", *weights, "points", *(["weighted"] if alone else [])]
    decimals = max(decimals_for(line.weight, _PERCENT) for line in every.values())

    def cells(side: Side, line: Scored | None, names: list[str]) -> list[str]:
        return [_cell(side.view, line, name, decimals) if line else "–" for name in names]

    def row(name: str) -> Row:
        own = (cell for side, each in zip(sides, lines, strict=True) for cell in cells(side, each.get(name), columns))
        return Row([every[name].label, *cells(sides[0], every[name], shared), *own])

    rows: list[Row] = []
    for factor in dict.fromkeys(every[name].factor for name in order):
        rows += [Row([factor], "group"), *(row(name) for name in order if every[name].factor == factor)]
    rows += _totals(sides, len(shared), len(columns))
    names = ["line", *shared, *columns * len(sides)]
    spans = [] if alone else [("", 1 + len(shared)), *((side.title, len(columns)) for side in sides)]
    align = "".join({"line": "l", "category": "c"}.get(name, "r") for name in names)
    return Table(title, [phrase(f"scorecard.head-{name}") for name in names], align, rows, _note(sides), spans=spans)


def standing(view: View, line: Scored) -> str:
    """The category, marked if it is not simply the judgement or the band of the measure."""
    key, (why, departing) = line.category or line.score, departure(view, line)
    return _marked(figure(view, key), "" if why in _MARKED and departing != key else why)


def flagged(view: View, key: str) -> str:
    origin, firing = view.fact(key)["origin"], view.firings.get(key)
    excepted = key == view.top["outcome"] and firing and firing["exception"]
    return _marked(measure(view, key), origin if origin in _MARKED else "exception" if excepted else "")


def pull_table(card: Card) -> Table:
    reach = max(abs(line.pull) for line in card.lines)

    def row(line: Scored) -> Row:
        width = round(float(abs(line.pull) / reach) * 48, 1)
        bar = Bar(round(50 - width, 1), width, "weaker") if line.pull < 0 else Bar(50, width, "stronger")
        return Row([line.label, signed(line.pull)], bar=bar)

    rows = [row(line) for line in sorted(card.lines, key=lambda line: -line.pull)]
    heads = [phrase("scorecard.head-line"), phrase("scorecard.head-pull")]
    axis = [phrase("scorecard.weakens"), phrase("scorecard.strengthens")]
    return Table(phrase("scorecard.pull"), heads, "lr", rows, phrase("scorecard.pull-note"), axis, pictorial=True)


def _marked(value: str, why: str) -> str:
    return phrase("words.marked", value=value, mark=phrase(f"words.mark-{why}")) if why else value


def _cell(view: View, line: Scored, column: str, decimals: int) -> str:
    match column:
        case "measure":
            fact = view.fact(line.measure)
            same = line.category and view.value(line.measure) == view.value(line.category)
            judged = fact["origin"] == "given" and fact.get("judgement") and same
            return phrase("scorecard.judgement") if judged else flagged(view, line.measure)
        case "category":
            return standing(view, line) if line.category else ""
        case "standard":
            return show(exact_number(line.line["standard_weight"]), _PERCENT)
        case "weight":
            key = line.line["weight_fact"]
            return tagged(view, key, view.show(key)) if key else show(line.weight, _PERCENT, decimals=decimals)
        case "points":
            return flagged(view, line.score)
    return figure(view, line.contribution)


def _totals(sides: list[Side], shared: int, width: int) -> list[Row]:
    totals = [side.totals for side in sides]
    rows = []
    for label in dict.fromkeys(label for each in sorted(totals, key=len, reverse=True) for label in each):
        cells = [label, *[""] * shared]
        for side, each in zip(sides, totals, strict=True):
            key = each.get(label) or next(
                (k for k in side.card.part["walk"] if side.view.fact(k)["label"] == label), None
            )
            cells += [*[""] * (width - 1), flagged(side.view, key) if key else "–"]
        rows.append(Row(cells, "total"))
    return rows


def _note(sides: list[Side]) -> str:
    view, card = sides[0].view, sides[0].card
    places = view.decimals(line.contribution for line in card.lines)
    lines = sum((round_half_up(view.value(line.contribution), places) for line in card.lines), ZERO)
    rounded = (
        len(sides) == 1 and card.summed and lines != round_half_up(view.value(card.fact), view.decimals([card.fact]))
    )
    return joined(
        [
            meaning_note((side.view, line.measure) for side in sides for line in side.card.lines),
            phrase("scorecard.reweighted") if any(side.reweighted for side in sides) else "",
            "" if all(side.card.summed for side in sides) else phrase("scorecard.not-summed"),
            phrase("scorecard.rounded") if rounded else "",
        ]
    )
