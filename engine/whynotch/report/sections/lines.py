"""A paragraph for one line of a scorecard, or for one judgement. A label may be plural, so it is never a subject."""

from typing import NamedTuple

from whynotch.exact import is_number
from whynotch.fact_id import FactId
from whynotch.language.tables import Grid, Line
from whynotch.record.schema import Fact, Part
from whynotch.record.view import View
from whynotch.report.blocks import Paragraph, Strip
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.bands import band_text
from whynotch.report.prose.measures import measure, no_meaning
from whynotch.report.prose.scales import band_strip, scale_of
from whynotch.report.prose.scoring import Scored
from whynotch.report.prose.words import joined, local_label, named, quoted, span


def judgement_in_words(view: View, key: str, label: str = "") -> str:
    fact, label, value = view.fact(key), label or local_label(view, key), figure(view, key)
    if fact["origin"] == "default":
        return joined([phrase("factors.default", label=label, value=value), fact.get("reason")])
    if key in view.firings and view.firings[key]["mechanism"] == "replacement":
        return phrase("factors.replaced", label=label, value=value)
    stated = phrase("factors.value", label=label, value=value)
    return joined([stated, _grounds(fact) if fact["origin"] == "given" else _provenance(view, key)])


def criteria(view: View, key: str, label: str) -> Paragraph | None:
    """Set apart from the prose, since they describe the category and not the issuer."""
    fact, name = view.fact(key), view.show(key)
    if "criteria" not in fact:
        return None
    category = name if "scale" in fact else named(name)
    return Paragraph(phrase("factors.criteria", label=label, category=category, criteria=fact["criteria"]), "criteria")


def line_in_words(view: View, part: Part, line: Scored) -> str:
    if view.fact(line.measure)["unit"] == "symbol":
        said = [judgement_in_words(view, line.measure, line.label)]
        if line.category and view.value(line.category) != view.value(line.measure):
            said.append(phrase("factors.scored-as", category=figure(view, line.category)))
    else:
        said = [_ratio(view, part, line), _provenance(view, line.measure), _interpolation(view, line)]
        said.append(_latest(view, part, line))
    replaced = (key for key in line.grades if view.fact(key)["origin"] in ("override", "supplied"))
    return joined(
        [*said, *(_provenance(view, key, "category" if key == line.category else "score") for key in replaced)]
    )


def line_strip(view: View, line: Scored) -> Strip | None:
    grid = _grid(view, line)
    return band_strip(view, line.measure, grid, scale_of(view, line.category or line.score)) if grid else None


def _grid(view: View, line: Scored) -> Grid | None:
    """The grid on which the measure was placed. There is none if an exception or an override scored the line."""
    for key in line.grades:
        if (placed := view.grid(key)) and placed[0] == line.measure and is_number(view.value(line.measure)):
            return placed[1]
    return None


def _grounds(fact: Fact) -> str:
    if "reason" in fact:
        return phrase("words.reason", reason=quoted(fact["reason"]))
    return phrase("words.no-reason") if fact.get("judgement") else ""


def _provenance(view: View, key: str, what: str = "value") -> str:
    fact, subject = view.fact(key), phrase(f"factors.subject-{what}", value=figure(view, key))
    if fact["origin"] == "supplied":
        said = phrase("factors.supplied", subject=subject)
    elif "computed" in fact:
        said = phrase("factors.override-of", subject=subject, computed=measure(view, fact["computed"]))
    elif fact["origin"] == "override":
        said = phrase("factors.override", subject=subject)
    else:
        return _grounds(fact) if "reason" in fact else ""
    return joined([said, _grounds(fact)])


def _ratio(view: View, part: Part, line: Scored) -> str:
    label, value, grid = line.label, measure(view, line.measure), _grid(view, line)
    category = figure(view, line.category) if line.category else phrase("words.points", points=figure(view, line.score))
    if why := no_meaning(view, line.measure):
        return phrase("factors.no-meaning", label=label, value=value, why=why, category=category)
    years = sorted({year for key in view.needs(line.measure) if (year := view.fact(key).get("year"))})
    if years and view.period_kind(years[-1], part["prefix"]) == "forecast":
        value = phrase(
            "factors.forecast", value=value, periods=span(view, part["years"] if years[1:] else years, part["prefix"])
        )
    elif len(years) > 1 and years == part["years"]:
        value = phrase("factors.averaged", value=value, periods=span(view, years, part["prefix"]))
    if grid is None or not line.category:
        return phrase("factors.scores", label=label, value=value, category=category)
    band, name = band_text(view, line.measure, grid), grid.names[grid.position(view.value(line.measure))]
    if name != view.value(line.category):
        return phrase("factors.other-band", label=label, value=value, name=name, band=band, category=category)
    return phrase("factors.in-band", label=label, value=value, band=band, category=category)


def _interpolation(view: View, line: Scored) -> str:
    placed = view.grid(line.score)
    if placed is None or placed[0] != line.measure:
        return ""
    grid, value = placed[1], view.value(line.measure)
    past = isinstance(grid, Line) and is_number(value) and not grid.knots[0] <= value <= grid.knots[-1]
    return phrase("factors.past-the-end" if past else "factors.interpolated", points=figure(view, line.score))


class Latest(NamedTuple):
    key: str
    band: str
    weaker: bool


def latest_apart(view: View, part: Part, line: Scored) -> Latest | None:
    """An average can hide that the last period alone is in another band."""
    grid, year, key = _grid(view, line), part["year"], str(FactId.parse(line.measure).in_year(part["year"]))
    if not (grid and year and key in view.facts and view.fact(line.measure)["origin"] == "derived"):
        return None
    if no_meaning(view, key):
        return None
    band, scored = (grid.names[grid.position(view.value(each))] for each in (key, line.measure))
    ranks = scale.ranks if (scale := scale_of(view, line.category or line.score)) else {}
    return Latest(key, band, ranks.get(band, 0) > ranks.get(scored, 0)) if band != scored else None


def _latest(view: View, part: Part, line: Scored) -> str:
    if (latest := latest_apart(view, part, line)) is None:
        return ""
    period = view.period(part["year"] or 0, part["prefix"])
    return phrase("factors.latest", period=period, value=figure(view, latest.key), name=latest.band)
