"""The scorecard as analysts know it, then the notching; a holder's walk; a reconciliation."""

from collections.abc import Iterator

from whynotch.exact import ZERO, round_half_up
from whynotch.language.display import Unit, decimals_for, show
from whynotch.record.schema import Part
from whynotch.record.view import View, exact_number
from whynotch.report.blocks import Bar, Block, Heading, Paragraph, Row, Section, Table
from whynotch.report.markup import figure, tagged
from whynotch.report.scoring import Card, Scored, cards_of, departure, outcomes_of, signed
from whynotch.report.sections import reconciliation
from whynotch.report.sections.walk import notched, walk_table
from whynotch.report.words import listed, money_in, whose

_PERCENT = Unit("percent")


def scorecard(view: View) -> Section:
    top = view.top
    blocks = list(_part(view, top))
    for part in view.record["parts"][1:]:
        if own := list(_part(view, part)):
            blocks += [Heading(whose(part), aside=part["rulebook"]["title"]), *_conversion(view, part), *own]
    if top["outcome"]:
        return Section("scorecard", "Scorecard" if top["score"] else "How the outcome is reached", blocks)
    return Section("scorecard", "Reconciliation" if top["reconciliations"] else "Results", blocks)


def _conversion(view: View, part: Part) -> Iterator[Paragraph]:
    """Said once of a held company whose money is not its holder's."""
    if part["role"] != "held" or money_in(part) == money_in(view.top):
        return
    made = (each["inputs"] for each in view.firings.values() if each["mechanism"] == "conversion")
    read = [key for keys in made if view.fact(keys[0])["part"] == part["prefix"] for key in keys[1:]]
    rates = listed(f"{figure(view, key)} for {view.parts[view.fact(key)['part']]['currency']}" for key in read)
    text = f"Its amounts are in {money_in(part)}. Where the holder uses them, they are converted"
    yield Paragraph(f"{text}{f' at {rates}' if rates else ''}.", "note")


def _part(view: View, part: Part) -> Iterator[Block]:
    """The walk leads where it, and not a score, makes the outcome."""
    walk = walk_table(view, part) if part is view.top or notched(view, part) else None
    leads = part["outcome"] and not part["score"]
    if walk and leads:
        yield walk
    yield from reconciliation.tables(view, part)
    for card in cards_of(view, part):
        yield _table(view, card, outcomes_of(view, card) if walk or not part["outcome"] else [part["outcome"]])
        if part is view.top and any(line.pull for line in card.lines):
            yield _pulls(card)
    if walk and not leads:
        yield walk


def _table(view: View, card: Card, outcomes: list[str]) -> Table:
    reweighted = any(line.weight != exact_number(line.line["standard_weight"]) for line in card.lines)
    places = view.decimals(line.score for line in card.lines)
    weighted = view.decimals([card.fact, *(line.contribution for line in card.lines)])
    shares = max(decimals_for(line.weight, _PERCENT) for line in card.lines)

    def row(line: Scored) -> Row:
        weight = show(line.weight, _PERCENT, decimals=shares)
        weights = [tagged(view, fact, weight) if (fact := line.line["weight_fact"]) else weight]
        if reweighted:
            weights.insert(0, show(exact_number(line.line["standard_weight"]), _PERCENT))
        category = _flagged(view, line.category) if line.category else ""
        category += f" ({why})" if category and (why := departure(view, line)) in ("capped", "exception") else ""
        numbers = (_flagged(view, line.score, places), figure(view, line.contribution, decimals=weighted))
        return Row([line.label, _measure(view, line), category, *weights, *numbers])

    heads = ["Sub-factor", "Measure", "Category", *["Standard weight"] * reweighted, "Weight", "Points", "Weighted"]
    rows = [each for factor in card.factors for each in (Row([factor.title], "group"), *map(row, factor.lines))]
    blanks = [""] * (len(heads) - 3)
    rows.append(Row([view.fact(card.fact)["label"], "", *blanks, _flagged(view, card.fact, weighted)], "total"))
    rows += [Row([view.fact(key)["label"], "", *blanks, figure(view, key)], "total") for key in outcomes]
    notes = ["Weak categories carry extra weight, and the weights are then rescaled to 100%."] * reweighted
    rounded = sum((round_half_up(view.value(line.contribution), weighted) for line in card.lines), ZERO)
    if not card.summed:
        notes.append("The aggregate was set by the analyst, and is not the sum of the lines.")
    elif rounded != round_half_up(view.value(card.fact), weighted):
        notes.append("The aggregate is the exact sum, so the rounded lines differ from it in the last digit.")
    return Table("Sub-factors, weights and points", heads, "lrc" + "r" * (len(heads) - 3), rows, " ".join(notes))


def _measure(view: View, line: Scored) -> str:
    judged = view.fact(line.measure)["origin"] == "given" and view.fact(line.measure).get("judgement")
    same = line.category and view.value(line.measure) == view.value(line.category)
    return "judgement" if judged and same else _flagged(view, line.measure)


def _flagged(view: View, key: str, decimals: int = 0) -> str:
    origin = view.fact(key)["origin"]
    return figure(view, key, decimals=decimals) + (f" ({origin})" if origin in ("override", "supplied") else "")


def _pulls(card: Card) -> Table:
    reach = max(abs(line.pull) for line in card.lines)

    def row(line: Scored) -> Row:
        width = round(float(abs(line.pull) / reach) * 48, 1)
        bar = Bar(round(50 - width, 1), width, "weaker") if line.pull < 0 else Bar(50, width, "stronger")
        return Row([line.label, signed(line.pull)], bar=bar)

    note = "Pull is the weight times how much better (+) or worse (−) the sub-factor scores than the aggregate."
    rows = [row(line) for line in sorted(card.lines, key=lambda line: -line.pull)]
    return Table(
        "Pull on the score", ["Sub-factor", "Pull"], "lr", rows, note, ["← weakens", "strengthens →"], pictorial=True
    )
