"""How the facts of one part are laid out: its scorecards, walk, exhibits, reconciliations and checklists."""

from itertools import groupby
from typing import NamedTuple

from whynotch.chaining.frame import Frame, YearAndItem
from whynotch.chaining.needs import Needs
from whynotch.chaining.plan import Slot
from whynotch.exact import exact_text
from whynotch.record import schema
from whynotch.record.sketch import Particulars, Sketch, Titles
from whynotch.rulebook.model import Adjustment, Basis, Entries, Rule, ScoreLine
from whynotch.rulebook.schema import Exhibit

CASE = YearAndItem()


class _Shared(NamedTuple):
    sketch: Sketch
    recorded: set[Slot]  # a default that nothing read has a value, but is not in the record
    titles: Titles
    needs: Needs
    branches: dict[str, str]  # by fact, the one that fired


def parts_of(sketch: Sketch, recorded: set[Slot], titles: Titles) -> list[schema.Part]:
    """Each with its issuer left empty."""
    steps, needs, cases = map(sketch.plan.steps.__getitem__, sketch.fired), Needs(sketch.values), dict(sketch.cases)
    shared = _Shared(sketch, recorded, titles, needs, {step.slot.id: step.branch.name for step in steps})
    return [_part(_Layout(shared, frame, cases[frame.case_prefix])) for frame in sketch.plan.frames]


def _part(layout: "_Layout") -> schema.Part:
    frame = layout.frame
    book, shape = frame.book, frame.shape
    manifest, whole, periods = book.manifest, frame.role != "rescored", layout.case.periods
    answers = dict(layout.case.considerations)
    info: schema.RulebookInfo = {
        "id": manifest.id,
        "edition": manifest.edition,
        "digest": book.digest,
        "title": manifest.title,
        "source": manifest.source,
        "about": manifest.about,
        "outcome_label": manifest.outcome_label,
        "average_years": manifest.average_years,
        "notices": list(manifest.notices),
        "limitations": list(manifest.limitations),
    }
    exhibits = [layout.exhibit(*each) for each in book.exhibits if whole]
    reconciliations = [layout.reconciliation(year) for year in shape.years if year <= shape.year and book.measures]
    return {
        "prefix": frame.prefix,
        "role": frame.role,
        "label": frame.label,
        "issuer": "",
        "rulebook": info,
        "year": shape.year or None,
        "years": [year for year in frame.averaged_to(shape.year) if year],
        "average_years": shape.average_years,
        "periods": [{"year": each.year, "label": each.label, "kind": each.kind} for each in periods],
        "currency": shape.currency,
        "units": shape.units,
        "outcome": layout.fact(manifest.outcome),
        "score": layout.fact(manifest.score),
        "outcome_scale": {"symbols": list(book.scale.symbols), "higher_is_better": book.scale.higher_is_better},
        "sections": dict(book.sections),
        "scorecards": [
            {
                "fact": fact,
                "lines": [made for line in lines if (made := layout.line(line))],
                "higher_is_better": book.points_rise.get(name, book.scale.higher_is_better),
            }
            for name, lines in book.scorecards.items()
            if (fact := layout.fact(name))
        ],
        "walk": [fact for name in manifest.walk if (fact := layout.fact(name))],
        "exhibits": [each for each in exhibits if each["rows"] or each["lacking"]],
        "reconciliations": [each for each in reconciliations if any(column["adjusted"] for column in each["columns"])],
        "scope": [
            test for rule in book.rules.values() if whole and rule.kind == "scope" for test in layout.scope(rule)
        ],
        "considerations": [
            {"name": key, "label": c.label, "ask": c.ask, "cite": c.cite, "answer": answers.get(key)}
            for key, c in book.considerations.items()
            if whole
        ],
    }


class _Layout:
    def __init__(self, shared: _Shared, frame: Frame, case: Particulars) -> None:
        self.sketch, self.recorded, self.title, self.needs, self.branches = shared
        self.frame, self.rules, self.case = frame, frame.book.rules, case

    def slot(self, name: str | None, spot: YearAndItem = CASE) -> Slot | None:
        return self.sketch.plan.find(self.frame, self.rules[name], spot) if name else None

    def fact(self, name: str | None, spot: YearAndItem = CASE) -> str | None:
        slot = self.slot(name, spot)
        return slot.id if slot and slot in self.recorded else None

    def lacks(self, slot: Slot) -> list[str]:
        roots = sorted(self.needs.lacks(slot), key=lambda root: root.index)
        return list(dict.fromkeys(f"{r.rule.key} ({r.rule.label})" for r in roots if r.wants_input))

    def line(self, line: ScoreLine) -> schema.Line | None:
        score, contribution = self.fact(line.score), self.fact(line.contribution)
        if score is None or contribution is None:
            return None
        standard = line.standard_weights[self.branches[self.fact(line.raw_weight) or contribution]]
        return {
            "name": line.name,
            "label": line.label,
            "factor": line.factor,
            "measure": self.fact(line.measure),
            "category": self.fact(line.category),
            "score": score,
            "contribution": contribution,
            "standard_weight": exact_text(standard),
            "weight": exact_text(self.sketch.value(self.slot(line.weight)) if line.weight else standard),
            "weight_fact": self.fact(line.weight),
        }

    def exhibit(self, section: str, exhibit: Exhibit) -> schema.Exhibit:
        shape, over = self.frame.shape, exhibit.each
        names = [f"{over}.{name}" if f"{over}.{name}" in self.rules else name for name in exhibit.facts]
        columns = [("", CASE)]
        if over == "year":
            labels = {each.year: each.label for each in self.case.periods}
            columns = [(labels.get(year, str(year)), YearAndItem(year)) for year in shape.years if year <= shape.year]
        elif over:
            spots = [YearAndItem(None, item) for item in range(1, self.frame.size(over, CASE) + 1)]
            columns = [(self.title(self.frame, over, spot), spot) for spot in spots]
        columns = [(title, spot) for title, spot in columns if any(self.fact(name, spot) for name in names)]
        rows: list[schema.Row] = [
            {"label": self.rules[name].label, "cells": [self.fact(name, spot) for _, spot in columns]} for name in names
        ]
        unmade = [slot for name in names if exhibit.lacking and not self.fact(name) and (slot := self.slot(name))]
        made: schema.Exhibit = {
            "title": exhibit.title,
            "section": section,
            "columns": [title for title, _ in columns],
            "rows": [row for row in rows if any(row["cells"])],
            "lacking": [{"label": slot.rule.label, "needs": needs} for slot in unmade if (needs := self.lacks(slot))],
        }
        if exhibit.consideration in self.frame.book.considerations:  # a rulebook may omit the question
            made["consideration"] = exhibit.consideration
        return made

    def reconciliation(self, year: int) -> schema.Reconciliation:
        book, spot = self.frame.book, YearAndItem(year)
        rows: list[schema.Adjustment] = []
        for entries, group in groupby(book.adjustments.values(), lambda each: each.entries):
            adjustments = list(group)
            made = [self.effects(each, spot) for each in adjustments]
            origins = (self.sketch.plan.by_id[fact].origin for row in made for fact in row["cells"].values())
            # Once the case states a sum itself, the entries no longer add up to it.
            if entries and all(origin == "derived" for origin in origins):
                made = self.entries(adjustments[0].basis, entries, year)
            rows += [row for row in made if row["cells"]]
        columns: list[schema.Column] = [
            {
                "name": m.name,
                "label": m.label,
                "reported": self.fact(m.reported, spot),
                "adjusted": self.fact(m.adjusted, spot),
            }
            for m in book.measures.values()
        ]
        shown = [c for c in columns if c["reported"] or c["adjusted"] or any(c["name"] in row["cells"] for row in rows)]
        return {"year": year, "columns": shown, "rows": rows}

    def effects(self, adjustment: Adjustment, spot: YearAndItem) -> schema.Adjustment:
        cells = {measure: fact for measure, name in adjustment.cells.items() if (fact := self.fact(name, spot))}
        # An adjustment with no effect at all keeps its zeros: they lead to the reason.
        cells = {key: fact for key, fact in cells.items() if self.sketch.value(self.sketch.plan.by_id[fact])} or cells
        name, label, basis = adjustment.name, adjustment.label, adjustment.basis
        return {"name": name, "label": label, "cite": basis.cite, "document": basis.document, "cells": cells}

    def entries(self, basis: Basis, entries: Entries, year: int) -> list[schema.Adjustment]:
        of_list = entries.of_list
        spots = (YearAndItem(year, item + 1) for item in range(self.frame.size(of_list, YearAndItem(year))))
        titles = {spot: self.title(self.frame, of_list, spot) for spot in spots}
        return [
            self.effects(Adjustment(f"{of_list}[{spot.item}]", title, basis, entries.cells), spot)
            for spot, title in titles.items()
        ]

    def scope(self, rule: Rule) -> list[schema.ScopeTest]:
        tests: list[schema.ScopeTest] = []
        for spot in self.frame.spots(rule):
            slot = self.slot(rule.name, spot)
            if slot is None or spot.year not in (None, self.frame.shape.year) or not self.needs.applies(slot):
                continue
            passed, waiver = self.sketch.value(slot) is True, dict(self.case.waivers).get(rule.name, "")
            item = f" ({self.title(self.frame, rule.of_list, spot)})" if rule.of_list else ""
            tests.append(
                {
                    "rule": rule.name,
                    "label": rule.label + item,
                    "cite": rule.basis.cite,
                    "status": "passed" if passed else "waived" if waiver else "not checked",
                    "fact": self.fact(rule.name, spot),
                    "reason": "" if passed else waiver,
                    "needs": self.lacks(slot),
                }
            )
        return tests
