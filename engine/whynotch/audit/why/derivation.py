"""`why`: a fact's derivation down to its inputs, and the reverse."""

from collections import deque
from collections.abc import Callable, Iterator
from itertools import groupby

from whynotch.audit.answer import Answer, Data, Lines, bullets, counted, named, paragraph
from whynotch.audit.subject import Subject, heading
from whynotch.audit.why.explain_fact import grounds, step_of
from whynotch.problems import CaseError
from whynotch.record.view import View

_LARGEST = 3
_MOST_INDENTS = 24


def explain(subject: Subject, name: str | None, depth: int | None, affects: bool) -> Answer:
    view = subject.view
    if depth is not None and depth < 0:
        raise CaseError("The depth cannot be negative. Give 0 for the fact alone, 1 for what it reads, and so on.")
    key = _asked(subject, name)
    if affects:
        return Answer(subject.about() | _affected(view, key, depth), _affected_text)
    levels = _levels(key, lambda each: grounds(view, each))
    tested = view.behind([key]).difference(levels) if depth is None else set()
    return Answer(
        subject.about()
        | named(view, key)
        | {
            "decided_by": list(dict.fromkeys(_decided_by(view, levels))),
            "steps": list(_tree(view, key, levels, depth)),
            "tested_inputs": [step_of(view, each) for each in view.facts if each in tested and _is_input(view, each)],
        },
        _text,
    )


def _asked(subject: Subject, name: str | None) -> str:
    top = subject.view.top
    if name is None:
        if top["outcome"] is None:
            example = next((f", such as {key}" for key in top["walk"]), "")
            raise CaseError(f"{subject.view.record['methodology']} gives no outcome. Name a fact{example}.")
        return top["outcome"]
    try:
        return subject.view.find(name)
    except CaseError as error:
        raise CaseError(f"{error} For a rule that gave no value, use why-not.") from None


def _is_input(view: View, key: str) -> bool:
    return view.facts[key]["origin"] not in ("derived", "shape")


def _levels(start: str, next_to: Callable[[str], list[str]]) -> dict[str, int]:
    """How few steps lead to each fact, nearest first."""
    levels, queue = {start: 0}, deque([start])
    while queue:
        key = queue.popleft()
        for each in next_to(key):
            if each not in levels:
                levels[each] = levels[key] + 1
                queue.append(each)
    return levels


def _tree(view: View, root: str, levels: dict[str, int], most: int | None) -> Iterator[Data]:
    """In reading order. A fact is explained once, where it is nearest the top; elsewhere it is only named."""
    stack, done = [(root, 0)], set()
    while stack:
        key, depth = stack.pop()
        if key in done or depth > levels[key]:
            yield named(view, key) | {"depth": depth, "explained": "above" if key in done else "below"}
            continue
        done.add(key)
        below = grounds(view, key)
        cut = bool(below) and depth == most
        yield step_of(view, key) | {"depth": depth, "explained": "in part" if cut else "here"}
        stack += [] if cut else [(each, depth + 1) for each in reversed(below)]


def _decided_by(view: View, levels: dict[str, int]) -> Iterator[str]:
    """The notching, each place where the ordinary rule gave way, and the largest parts of the nearest long sum."""
    walk = [key for key in view.top["walk"] if levels.get(key)]
    if levels.get(view.top["outcome"] or "") == 0 and any(key != view.top["score"] for key in walk):
        yield " ".join(f"{view.label(key)}: {view.show(key)}." for key in walk)
    shown: set[str] = set()
    summed = False
    for key in levels:
        fact, firing, stated = view.facts[key], view.firings.get(key), f"{view.label(key)} is {view.show(key)}"
        if fact["origin"] in ("override", "supplied"):
            how = "overridden" if fact["origin"] == "override" else "supplied"
            yield f"{stated}, as {how} in the case. {fact.get('reason', '')}".strip()
        elif firing and firing["exception"] and fact["kind"] == "value" and firing["rule"] not in shown:
            shown.add(firing["rule"])
            yield f"{stated}. {view.say(firing)} ({view.citation(firing)})"
        elif firing and not summed and firing["mechanism"] in ("scorecard", "adjusted") and len(firing["inputs"]) > 1:
            summed = True
            parts = [each for each in grounds(view, key) if each in firing["inputs"]][:_LARGEST]
            listed = "; ".join(f"{view.label(each, key)}, {view.show(each)}" for each in parts)
            yield f"{stated}. Its largest parts: {listed}."
    for key, firing in view.firings.items():  # a note on a grid is named after the rule that it is about
        if view.facts[key]["kind"] == "note" and view.value(key) is True and key.rpartition("/")[0] in levels:
            yield f"{view.say(firing)} ({view.citation(firing)})"


def _text(data: Data) -> Lines:
    yield from heading(data)
    yield from ("", *paragraph(f"{data['label']} is {data['shown']}."))
    yield from bullets("What decided it", data["decided_by"])
    yield from ("", "Step by step")
    for step, (first, rest, opens) in zip(data["steps"], _branches(data["steps"]), strict=True):
        elsewhere = "" if step["explained"] == "here" else f", explained {step['explained']}"
        yield from paragraph(f"{step['label']}: {step['shown']} [{step['fact']}]{elsewhere}", first, rest + "    ")
        for line in step.get("working", ()):
            yield from paragraph(line, rest + ("│ " if opens else "  "), rest + ("│   " if opens else "    "))
    if cut := sum(step["explained"] == "in part" for step in data["steps"]):
        yield from ("", f"More lies behind {counted(cut, 'figure')}. Ask why of one, or raise --depth.")
    tested = (f"{s['label']}: {s['shown']} [{s['fact']}]. {' '.join(s['working'])}" for s in data["tested_inputs"])
    yield from bullets("Also read, to choose which rules apply", tested)


def _branches(steps: list[Data]) -> Iterator[tuple[str, str, bool]]:
    """For each step: the lines of the tree before its title, those before its text, and whether any hang below it."""
    later: set[int] = set()
    has_sibling = []
    for step in reversed(steps):
        has_sibling.append(step["depth"] in later)
        later = {depth for depth in later if depth < step["depth"]} | {step["depth"]}
    rails: list[str] = []
    for at, (step, more) in enumerate(zip(steps, reversed(has_sibling), strict=True)):
        depth = step["depth"]
        del rails[max(depth - 1, 0) :]
        stem = "".join(rails[:_MOST_INDENTS])
        rails += ["│  " if more else "   "] if depth else []
        opens = at + 1 < len(steps) and steps[at + 1]["depth"] > depth
        yield (stem + ("├─ " if more else "└─ "), stem + rails[-1], opens) if depth else ("", "", opens)


def _affected(view: View, key: str, most: int | None) -> Data:
    """Tests and the case's layout are passed through: they matter only by what they choose."""
    readers: dict[str, list[str]] = {}
    for each in view.firings:
        for need in view.needs(each):
            readers.setdefault(need, []).append(each)
    reached = _levels(key, lambda each: readers.get(each, []))
    depths, through, found = {key: 0}, {key: key}, []
    for each in (each for each in view.firings if each in reached and each != key):
        nearest = min((need for need in view.needs(each) if need in depths), key=depths.__getitem__)
        is_test = view.facts[each]["kind"] == "condition"
        depths[each], through[each] = depths[nearest] + (not is_test), through[nearest] if is_test else each
        if not is_test and (most is None or depths[each] <= most):
            via = {"through": through[nearest], "through_label": view.label(through[nearest], each)}
            tested = view.facts[nearest]["kind"] == "condition" or nearest not in view.firings[each]["inputs"]
            found.append(named(view, each) | via | {"depth": depths[each], "by_a_test": tested})
            found[-1]["kind"] = "value" if view.facts[each]["kind"] == "value" else "check"
    outcome = view.top["outcome"]
    found.sort(key=lambda each: each["depth"])
    return named(view, key) | {"affects": found, "reaches_outcome": outcome in reached if outcome else None}


def _affected_text(data: Data) -> Lines:
    yield from heading(data)
    values = [each for each in data["affects"] if each["kind"] == "value"]
    reach = {True: f" It reaches the outcome, {data['outcome']}.", False: " It does not reach the outcome.", None: ""}
    opening = f"{data['label']}, at {data['shown']}, goes into {counted(len(values), 'result')} shown here."
    yield from ("", *paragraph(opening + reach[data["reaches_outcome"]]))

    def line(each: Data) -> str:
        how = "by a test on" if each["by_a_test"] else "through"
        via = f", {how} {each['through_label']}" if each["depth"] > 1 or each["by_a_test"] else ""
        return f"{each['label']}: {each['shown']} [{each['fact']}]{via}"

    for depth, group in groupby(values, key=lambda each: each["depth"]):
        yield from bullets("Directly" if depth == 1 else f"{depth} steps on", map(line, group))
    yield from bullets("Checks and notes that read it", (line(e) for e in data["affects"] if e["kind"] == "check"))
