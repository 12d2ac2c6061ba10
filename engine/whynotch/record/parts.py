"""How the facts of one part are laid out: its scorecards, walk, exhibits, reconciliations and checklists."""

from itertools import groupby

from whynotch.chaining.frame import Frame, YearAndItem
from whynotch.chaining.needs import Needs
from whynotch.chaining.plan import Slot
from whynotch.chaining.run import Run
from whynotch.exact import exact_text
from whynotch.record import schema
from whynotch.rulebook.model import Adjustment, Basis, Entries, Rule, ScoreLine
from whynotch.rulebook.schema import Exhibit

CASE = YearAndItem()


def item_title(run: Run, frame: Frame, of_list: str, spot: YearAndItem) -> str:
    """The item's name, else the issuer of the case in it, else its number."""
    rules = frame.book.rules
    field = rules.get(f"{of_list}.name")
    if name := field and run.value(run.plan.find(frame, field, spot)):
        return str(name)
    for each in frame.book.held_fields(of_list):
        if held := run.cases[frame.case_prefix].held.get(str(each.id(None, spot.item))):
            return held.issuer
    return f"{rules[of_list].item_label} {spot.item}"


def parts_of(run: Run, recorded: set[Slot]) -> list[schema.Part]:
    steps, needs = map(run.plan.steps.__getitem__, run.memory.fired), Needs(run.memory.values)
    branches = {step.slot.id: step.branch.name for step in steps}
    return [_part(_Layout(run, frame, recorded, branches, needs)) for frame in run.plan.frames]


def _part(layout: "_Layout") -> schema.Part:
    frame = layout.frame
    book, shape = frame.book, frame.shape
    manifest, whole, periods = book.manifest, frame.role != "rescored", layout.case.periods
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
        "issuer": layout.case.issuer,
        "rulebook": info,
        "year": shape.year or None,
        "years": [year for year in frame.averaged_to(shape.year) if year],
        "average_years": shape.average_years,
        "periods": [{"year": year, "label": each.label, "kind": each.kind} for year, each in sorted(periods.items())],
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
            {"name": key, "label": c.label, "ask": c.ask, "cite": c.cite, "answer": layout.case.considerations.get(key)}
            for key, c in book.considerations.items()
            if whole
        ],
    }


class _Layout:
    def __init__(self, run: Run, frame: Frame, recorded: set[Slot], branches: dict[str, str], needs: Needs) -> None:
        self.recorded = recorded  # a default that nothing read has a value, but is not in the record
        self.run, self.frame, self.rules = run, frame, frame.book.rules
        self.case, self.needs = run.cases[frame.case_prefix], needs
        self.branches = branches  # by fact, the one that fired

    def slot(self, name: str | None, spot: YearAndItem = CASE) -> Slot | None:
        return self.run.plan.find(self.frame, self.rules[name], spot) if name else None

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
            "weight": exact_text(self.run.value(self.slot(line.weight)) if line.weight else standard),
            "weight_fact": self.fact(line.weight),
        }

    def exhibit(self, section: str, exhibit: Exhibit) -> schema.Exhibit:
        shape, over = self.frame.shape, exhibit.each
        names = [f"{over}.{name}" if f"{over}.{name}" in self.rules else name for name in exhibit.facts]
        columns = [("", CASE)]
        if over == "year":
            columns = [(self.case.label(year), YearAndItem(year)) for year in shape.years if year <= shape.year]
        elif over:
            spots = [YearAndItem(None, item) for item in range(1, self.frame.size(over, CASE) + 1)]
            columns = [(item_title(self.run, self.frame, over, spot), spot) for spot in spots]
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
            origins = (self.run.plan.by_id[fact].origin for row in made for fact in row["cells"].values())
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
        cells = {key: fact for key, fact in cells.items() if self.run.value(self.run.plan.by_id[fact])} or cells
        name, label, basis = adjustment.name, adjustment.label, adjustment.basis
        return {"name": name, "label": label, "cite": basis.cite, "document": basis.document, "cells": cells}

    def entries(self, basis: Basis, entries: Entries, year: int) -> list[schema.Adjustment]:
        of_list = entries.of_list
        spots = (YearAndItem(year, item + 1) for item in range(self.frame.size(of_list, YearAndItem(year))))
        titles = {spot: item_title(self.run, self.frame, of_list, spot) for spot in spots}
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
            passed, waiver = self.run.value(slot) is True, self.case.waivers.get(rule.name, "")
            item = f" ({item_title(self.run, self.frame, rule.of_list, spot)})" if rule.of_list else ""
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
