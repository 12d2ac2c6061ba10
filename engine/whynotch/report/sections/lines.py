"""A paragraph for one line of a scorecard, or for one judgement."""

from itertools import pairwise

from whynotch.audit.why.explain_fact import band_text
from whynotch.exact import is_number
from whynotch.language.tables import Grid, Line
from whynotch.record.schema import Fact, Part
from whynotch.record.view import View
from whynotch.report.blocks import Paragraph, Strip
from whynotch.report.markup import figure, strong
from whynotch.report.scales import band_strip, scale_of
from whynotch.report.scoring import Scored
from whynotch.report.words import in_turn, listed, local_label, lower, quoted, span


def judgement_in_words(view: View, key: str, turn: int, label: str = "") -> str:
    """The label is never the subject of a verb, since it may be plural."""
    fact, value = view.fact(key), figure(view, key)
    topic = strong(lower(label or local_label(view, key)))
    if fact["origin"] == "default":
        said = [f"The case is silent on {topic}, so the rules take {value}.", fact.get("reason", "")]
    elif key in view.firings and view.firings[key]["mechanism"] == "replacement":
        said = [f"For {topic} this run takes {value}, from the holder's case."]
    elif fact["origin"] != "given":
        said = [f"For {topic} the result is {value}.", _provenance(view, key)]
    elif fact.get("judgement") and "scale" in fact:
        forms = (f"The analyst assigns {value} for {topic}", f"On {topic} the judgement is {value}")
        said = [in_turn(turn, *forms, f"For {topic} the assessment is {value}") + _grounds(fact, turn)]
    elif fact.get("judgement") and fact["unit"] == "symbol":
        said = [f"For {topic} the analyst's choice is “{value}”{_grounds(fact, 1)}"]
    else:
        choice = f"“{value}”" if fact["unit"] == "symbol" and "scale" not in fact else value
        said = [f"For {topic} the case gives {choice}{_grounds(fact, 1)}"]
    return " ".join(filter(None, said))


def _grounds(fact: Fact, turn: int) -> str:
    """The end of a sentence."""
    if "reason" not in fact:
        return ", with no reason given." if fact.get("judgement") else "."
    return in_turn(turn, ", and explains: ", ". The reason given: ", ". In the analyst's words: ") + quoted(
        fact["reason"]
    )


def criteria(view: View, key: str) -> Paragraph | None:
    """Set apart from the prose, since they describe the category and not the issuer."""
    text, name = view.fact(key).get("criteria"), view.show(key)
    lead = f"Criteria for {name}" if name[0].isupper() and " " not in name else f"Criteria for “{name}”"
    return Paragraph(f"{strong(lead + ':')} {text}", "criteria") if text else None


def line_in_words(view: View, part: Part, line: Scored, turn: int) -> str:
    if view.fact(line.measure)["unit"] == "symbol":
        said = [judgement_in_words(view, line.measure, turn, line.label)]
        if line.category and view.value(line.category) != view.value(line.measure):
            said.append(f"It is scored as {figure(view, line.category)}.")
    else:
        said = [_ratio(view, part, line, turn), _provenance(view, line.measure), _interpolation(view, line, turn)]
        said.append(_trend(view, part, line, turn))
    for key, noun in ((line.category, "category"), (line.score, "score")):
        if key and key != line.measure and view.fact(key)["origin"] in ("override", "supplied"):
            said.append(_provenance(view, key, f"The {noun} of {figure(view, key)}"))
    return " ".join(filter(None, said))


def line_strip(view: View, line: Scored) -> Strip | None:
    grid = _grid(view, line)
    return band_strip(view, line.measure, grid, scale_of(view, line.category or line.score)) if grid else None


def _grid(view: View, line: Scored) -> Grid | None:
    """The grid on which the measure was placed. There is none if an exception or an override scored the line."""
    for key in filter(None, (line.category, line.score)):
        if (placed := view.grid(key)) and placed[0] == line.measure and is_number(view.value(line.measure)):
            return placed[1]
    return None


def _provenance(view: View, key: str, subject: str = "This value") -> str:
    fact = view.fact(key)
    if fact["origin"] == "override":
        computed = f" of the computed {figure(view, fact['computed'])}" if "computed" in fact else ""
        return f"{subject} is the analyst's override{computed}{_grounds(fact, 1)}"
    if fact["origin"] == "supplied":
        return f"{subject} was supplied by the analyst, and not worked out here{_grounds(fact, 1)}"
    return f"The analyst notes: {quoted(fact['reason'])}" if "reason" in fact else ""


def _ratio(view: View, part: Part, line: Scored, turn: int) -> str:
    subject, value, grid = strong(line.label), view.value(line.measure), _grid(view, line)
    if view.fact(line.measure)["unit"] == "count":
        subject = f"The number of {strong(lower(line.label))}"
    category = figure(view, line.category) if line.category else f"{figure(view, line.score)} points"
    if value is None:
        firing = view.firings.get(line.measure)
        why = ", because it would divide by zero," if firing and " / " in firing["formula"] else ""
        return f"{subject} is {figure(view, line.measure)}{why} and scores {category}."
    years = sorted({year for key in view.needs(line.measure) if (year := view.fact(key).get("year"))})
    period = f" over {span(years)}" if len(years) > 1 and years == part["years"] else ""
    verb = in_turn(turn, "is", "stands at", "comes to")
    opening = f"{subject} {verb} {figure(view, line.measure)}{period}"
    if grid is None or not line.category:
        return f"{opening}, and scores {category}."
    band, name = band_text(view, line.measure, grid), grid.names[grid.position(value)]
    if name != view.value(line.category):
        return f"{opening}, in the {name} band ({band}), and is scored as {category}."
    return opening + in_turn(
        turn,
        f", in the {category} band ({band}).",
        f", which is {category} ({band}).",
        f", within {category} ({band}).",
    )


def _interpolation(view: View, line: Scored, turn: int) -> str:
    placed = view.grid(line.score)
    if placed is None or placed[0] != line.measure:
        return ""
    score, grid, value = f"{figure(view, line.score)} points", placed[1], view.value(line.measure)
    if isinstance(grid, Line) and is_number(value) and not grid.knots[0] <= value <= grid.knots[-1]:
        return f"That is past the end of the linear scale, so it takes the end's {score}."
    return in_turn(turn, f"Its place in that band earns {score}.", f"It scores {score}.", f"It takes {score}.")


def _trend(view: View, part: Part, line: Scored, turn: int) -> str:
    keys = {year: key for year in part["years"] if (key := f"{line.measure}@{year}") in view.facts}
    keys = {year: key for year, key in keys.items() if is_number(view.value(key))}
    if len(keys) < 2:
        return ""
    decimals, values = view.decimals(keys.values()), [view.value(key) for key in keys.values()]
    first, *between, last = (f"{figure(view, key, decimals=decimals)} in {year}" for year, key in keys.items())
    moves = {(b > a) - (b < a) for a, b in pairwise(values)}
    computed = view.fact(line.measure)["origin"] == "derived"
    subject = in_turn(turn, "It", "The figure") if computed else "The computed figure"
    if moves == {0}:
        return f"{subject} was the same in each year."
    if {1, -1} <= moves:
        said = f"{subject} has been uneven: {listed([first, *between, last])}."
    else:
        verb = in_turn(turn, "rose", "went up") if 1 in moves else in_turn(turn, "fell", "went down")
        said = f"{subject} {verb} from {first} to {listed([*between, last])}."
    grid = _grid(view, line)
    if grid and computed and grid.position(values[-1]) != grid.position(view.value(line.measure)):
        said += f" On its own, {max(keys)} would be in the {grid.names[grid.position(values[-1])]} band."
    return said
