"""`why-not` for a rule: the condition that failed, with its values, or the inputs that it lacks."""

from collections.abc import Iterator

from whynotch.audit.answer import Answer, Data, Lines, bullets, named, paragraph
from whynotch.audit.rules.examples import is_called
from whynotch.audit.rules.rule_text import condition_in_words
from whynotch.audit.subject import Subject, heading
from whynotch.audit.why.explain_fact import is_true
from whynotch.cases.model import ABSENT
from whynotch.chaining.needs import Needs
from whynotch.chaining.plan import Slot
from whynotch.chaining.sentences import unit_of
from whynotch.language.display import show
from whynotch.language.nodes import Node
from whynotch.language.printing import to_text
from whynotch.problems import CaseError, did_you_mean
from whynotch.reading.words import fold
from whynotch.record.view import View
from whynotch.rulebook.model import CHECKS, REFUSALS, Branch


def unfired(subject: Subject, target: str) -> Answer:
    """The name may be a rule's, an exception's, an adjustment's or a fact's id; or a label."""
    assert subject.run is not None
    plan, name, _, year = subject.run.plan, *target.strip().partition("@")
    found: list[Data] = []
    for frame in plan.frames:
        own = name.removeprefix(frame.prefix)
        effects = [a for a in frame.book.adjustments.values() if fold(own) in (fold(a.name), fold(a.label))]
        own = next((next(iter(each.cells.values())) for each in effects if each.cells), own)
        for slot in plan.slots:
            wanted = slot.spot.year == int(year) if year.isdecimal() and len(year) < 5 else _is_current(slot)
            if slot.frame is frame and wanted and slot.rule.kind in ("value", *CHECKS) and "/computed" not in slot.id:
                found += _about(subject, slot, own, effects[0].label if effects else "")
    if not found:
        raise CaseError(_unknown(subject, target))
    own_case = [each for each in found if not each["part"]]
    return Answer(subject.about() | {"target": target, "rules": own_case or found}, _text)


def _is_current(slot: Slot) -> bool:
    return slot.spot.year in (None, slot.frame.shape.year) and not slot.spot.alone


def _unknown(subject: Subject, target: str) -> str:
    assert subject.run is not None
    rules = [rule for frame in subject.run.plan.frames for rule in frame.book.rules.values()]
    if unused := next((rule for rule in rules if any(_names(b, target) for b in rule.branches)), None):
        lack = f"The case has no {unused.of_list}" if unused.of_list else "The case does not give that year"
        return f"{lack}, so “{unused.label}” has nothing to apply to."
    names = [branch.name for rule in rules if rule.kind != "condition" for branch in rule.branches]
    hint = (
        did_you_mean(target, names) or f" See the rules with: whynotch rules show {subject.view.record['methodology']}"
    )
    what = "rule or outcome" if subject.view.top["outcome"] else "rule"
    none = "" if subject.view.top["outcome"] else ", and this methodology gives no outcome"
    return f"There is no {what} called {target[:80]}{none}.{hint}"


def _names(branch: Branch, name: str) -> bool:
    """`rule/exception`, or the exception alone."""
    steps = branch.name.split("/")
    in_full = is_called(branch.name, name) and steps[-1] == name.split("/")[-1]
    return in_full or (len(steps) > 1 and fold(name) == fold(steps[-1]))


def _about(subject: Subject, slot: Slot, name: str, title: str) -> Iterator[Data]:
    rule, view = slot.rule, subject.view
    own_id = slot.id.removeprefix(slot.frame.prefix).partition("@")[0]
    whole = fold(name) in (fold(rule.key), fold(rule.name), fold(rule.label), fold(own_id))
    step = rule.name + name.removeprefix(own_id) if name.startswith(f"{own_id}/") else name
    for branch in [None] if whole else [branch for branch in rule.branches if _names(branch, step)]:
        label = title or (view.label(slot.id) if slot.id in view.facts else _label(slot))
        label += "".join(f": “{each}”" for each in (branch.name.split("/")[1:][-1:] if branch else ()))
        basis = branch.basis if branch else rule.basis
        about = {"rule": branch.name if branch else rule.name, "fact": slot.id, "part": slot.frame.prefix}
        about |= {"label": label, "cite": f"{basis.document}, {basis.cite}" if basis.cite else ""}
        yield {**about, "applies": False, "conditions": [], "lacks": []} | _reason(subject, slot, branch)


def _label(slot: Slot) -> str:
    details = [slot.frame.label, slot.spot.item and f"item {slot.spot.item}", slot.spot.year]
    return slot.rule.label + (f" ({', '.join(map(str, filter(None, details)))})" if any(details) else "")


def _reason(subject: Subject, slot: Slot, branch: Branch | None) -> Data:
    assert subject.run is not None
    view, values = subject.view, subject.run.memory.values
    firing, value = view.firings.get(slot.id), values[slot.index]
    if firing and (branch is None or f"{firing['rule']}/".startswith(f"{branch.name}/")):
        if slot.rule.kind == "value":
            return {"applies": True, "say": f"It does apply, and the result is {view.show(slot.id)}."}
        speaks = (value is True) is (slot.rule.kind not in REFUSALS)
        say = "The case passes this check." if slot.rule.kind in REFUSALS else "Its condition does not hold."
        say = f"It does apply: {view.say(firing)}" if speaks else say
        return {"applies": speaks, "say": say, "conditions": [_tested(view, slot.id, value is not True)]}
    if slot.entry or slot.origin == "default":
        source = "by default" if slot.origin == "default" else "as the case states it"
        return {"say": f"No rule gives the value: it is {show(value, unit_of(slot))}, {source}."}
    branches = [branch] if branch else [each for each in slot.rule.branches if not each.exception]
    failures = [next(_failures(subject, slot, each), None) for each in branches]
    if failures and all(failures):
        unique = {each["condition"]: each for each in failures if each}
        return {"say": "A condition that it depends on is not met.", "conditions": list(unique.values())}
    if reason := subject.run.memory.failures.get(slot.index):
        return {"say": f"It cannot be worked out: {reason}."}
    needs = Needs(values)
    waits = [each for step in slot.steps if branch and step.branch is branch for each in step.awaits] or [slot]
    roots = sorted({root for each in waits for root in needs.lacks(each)}, key=lambda root: root.index)
    lacks = [{"fact": root.id, "label": _label(root), "is_input": root.wants_input} for root in roots]
    return {"say": "It lacks what it reads." if slot.steps else "The case does not give it.", "lacks": lacks}


def _failures(subject: Subject, slot: Slot, branch: Branch) -> Iterator[Data]:
    assert subject.run is not None
    frame, values = slot.frame, subject.run.memory.values
    for name, truth in branch.guards:
        test = subject.run.plan.by_id.get(frame.locate(frame.book.rules[name], slot.spot)[0])
        if test is None:
            return
        if test.id in subject.view.facts and (values[test.index] is True) is not truth:
            yield _tested(subject.view, test.id, truth)
        elif test.fixed is not ABSENT and test.fixed != truth:
            # An adjustment is started by its results too, but it is the inputs that a reader is looking for.
            asked = {f"given({frame.locate(r, slot.spot)[0]})" for r in frame.book.rules.values() if r.is_input}
            shapes = [each for each in test.because if each.id in asked or not each.id.startswith("given(")]
            read = [
                {"fact": each.id, "label": each.rule.label, "shown": show(each.constant, each.rule.unit)}
                for each in shapes or test.because
            ]
            condition = condition_in_words(frame.book, name)
            yield {"fact": test.id, "condition": condition, "needed": truth, "parts": [], "values": read}


def _tested(view: View, key: str, needed: bool) -> Data:
    """A yes/no fact that is not as it is needed to be, with each part of its test."""
    firing = view.firings.get(key)
    if firing is None:
        return {"fact": key, "condition": view.label(key), "needed": needed, "parts": [], "values": [named(view, key)]}
    formula = view.formula(firing)

    def part(node: Node) -> Data:
        assert firing is not None
        alone = firing.copy()
        alone["formula"] = to_text(node)
        return {"words": view.in_words(alone), "numbers": view.in_numbers(alone), "holds": is_true(view, node)}

    parts = formula.args if formula.kind == "op" and formula.value in ("and", "or") else (formula,)
    read = [named(view, each) for each in firing["inputs"]]
    about = {"fact": key, "condition": view.in_words(firing), "needed": needed}
    return about | {"parts": list(map(part, parts)), "values": read}


def recorded_tests(saved: Subject, target: str) -> Answer | None:
    """From a record alone, whose rulebook has changed or is gone. It holds each test that was made."""
    view, found = saved.view, []
    for key, firing in view.firings.items():
        fact = view.facts[key]
        names = (key, key.partition("@")[0], fact["name"], fact["name"].rpartition("/")[2], fact["label"])
        if fact["kind"] in ("condition", "warn", "note") and fold(target) in map(fold, names):
            held = view.value(key) is True
            about = {"rule": fact["name"], "fact": key, "part": fact["part"], "label": view.label(key)}
            say = f"In this record, its condition {'holds' if held else 'does not hold'}."
            verdict = {"applies": held, "say": say, "conditions": [_tested(view, key, not held)], "lacks": []}
            found.append(about | {"cite": view.citation(firing)} | verdict)
    return Answer(saved.about() | {"target": target, "rules": found}, _text) if found else None


def _text(data: Data) -> Lines:
    yield from heading(data)
    for each in data["rules"]:
        yield from ("", *paragraph(f"{each['label']} [{each['rule']}]"))
        yield from paragraph(each["say"] + (f" See {each['cite']}." if each["cite"] else ""))
        for test in each["conditions"]:
            found = "This does not hold" if test["needed"] else "This holds"
            yield from paragraph(f"{found}: {test['condition']}", "  ", "    ")
            for part in test["parts"] if len(test["parts"]) > 1 else ():
                yield from paragraph(f"{'yes' if part['holds'] else 'no'}: {part['words']}", "    - ")
            for value in (value for value in test["values"] if value["label"] != test["condition"]):
                yield from paragraph(f"{value['label']}: {value['shown']}", "    where ")
        lacks = (
            f"{s['label']} [{s['fact']}]{'' if s['is_input'] else ', which does not apply'}" for s in each["lacks"]
        )
        yield from bullets("Missing", lacks)
