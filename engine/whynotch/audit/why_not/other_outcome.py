"""`why-not` for an outcome: the points, the single changes, a set of moves, or what stands in the way."""

from collections.abc import Iterator

from whynotch.audit.answer import Answer, Data, Lines, bullets, counted, figure, paragraph
from whynotch.audit.headroom.answer import gap_data, trigger_data
from whynotch.audit.headroom.explorer import Explorer
from whynotch.audit.headroom.triggers import Gap, outcome_grid
from whynotch.audit.subject import Subject, heading
from whynotch.audit.why_not.moves import Search
from whynotch.cases.model import ABSENT
from whynotch.chaining.plan import Step
from whynotch.chaining.run import goals
from whynotch.chaining.sentences import unit_of
from whynotch.exact import Value, is_number, json_value
from whynotch.language.display import show
from whynotch.language.evaluate import evaluate
from whynotch.language.tables import Scale
from whynotch.reading.words import fold


def outcome_named(subject: Subject, name: str) -> str | None:
    assert subject.run is not None
    return next((each for each in Explorer(subject.run, subject.view).symbols if fold(each) == fold(name)), None)


def reach(subject: Subject, target: str) -> Answer:
    assert subject.run is not None
    view, explorer = subject.view, Explorer(subject.run, subject.view)
    notches = explorer.rank(target) - explorer.rank(explorer.outcome)
    data: Data = {"target": target, "notches": notches, "points": None, "single_changes": [], "moves": None}
    data |= {"possible": True, "furthest": None, "obstacles": []}
    grid = outcome_grid(view)
    if grid and target not in grid.names:
        where = view.citation(view.firings[view.top["outcome"] or ""])
        data |= {"possible": False, "obstacles": [f"The table “{grid.label}” has no band for {target} ({where})."]}
    elif notches:
        if grid:
            at = grid.names.index(target)
            edge = grid.edges[at if at < grid.position(explorer.score) else at - 1]
            data["points"] = gap_data(view, Gap(target, abs(edge - explorer.score)))
        singles = [found for lever in explorer.levers if (found := explorer.first_reaching(lever, target))]
        data["single_changes"] = [trigger_data(view, each) for each in singles]
        data["obstacles"] = list(_caps(explorer, target, subject.run.memory.values))
        if all(each.kind == "input" for each in singles):
            data |= _together(explorer, target, bool(singles))
    return Answer(subject.about() | data, _text)


def _together(explorer: Explorer, target: str, by_an_input: bool) -> Data:
    search = Search(explorer, target)
    if found := search.smallest():
        moves, (outcome, score) = found
        changes = [
            {"fact": mover.slot.id, **figure(value), "label": mover.label, "now": mover.now, "shown": shown}
            for mover, value, shown in moves
        ]
        return {
            "moves": {"changes": changes, "outcome": outcome, "score": json_value(score), "smallest": search.exhaustive}
        }
    if by_an_input:
        return {}
    verdict, values = search.furthest()
    return {
        "possible": False if search.is_final() else None,
        "furthest": verdict and {"outcome": verdict[0], "score": json_value(verdict[1])},
        "obstacles": [*_caps(explorer, target, values), *_ends(search), *_fixed(search, values)],
    }


def _caps(explorer: Explorer, target: str, values: list[Value]) -> Iterator[str]:
    """Those that bite with these values, and any on the outcome's own scale that the target lies beyond."""
    plan, rising = explorer.run.plan, explorer.rank(target) < explorer.rank(explorer.outcome)
    outcome = goals(plan)[0]
    for step in plan.steps:
        known = {slot.id: values[slot.index] for slot in step.reads if values[slot.index] is not ABSENT}
        if (
            rising
            and step.branch.mechanism == "cap"
            and step.slot in explorer.reaching
            and len(known) == len(step.reads)
        ):
            limit, basis = evaluate(step.formula, known, plan.tables), step.branch.basis
            alike = outcome and step.slot.frame is outcome.frame and step.slot.rule.scale == outcome.rule.scale
            beyond = alike and not _is_conditional(step) and explorer.rank(target) < explorer.rank(limit)
            if beyond or all((values[test.index] is True) is truth for test, truth in step.guards):
                label = explorer.view.label(step.slot.id) if step.slot.id in explorer.view.facts else step.slot.id
                by = "".join(f", the “{slot.rule.label}”" for slot in step.reads[:1])
                kind = ", a typical cap that an override can lift" if basis.basis == "typical" else ""
                cite = f"{basis.document}, {basis.cite}{kind}"
                yield f"{label} is capped at {show(limit, unit_of(step.slot))}{by} ({cite})."


def _is_conditional(cap: Step) -> bool:
    return any(step.formula.value == "and" for test, _ in cap.guards[-1:] for step in test.steps)


def _ends(search: Search) -> Iterator[str]:
    """Sub-factors whose categories stop short of the end of their scale."""
    short: dict[tuple[str, str], list[str]] = {}
    for mover in search.all_movers:
        rule, end = mover.slot.rule, -1 if search.side > 0 else 0
        scale = mover.slot.frame.book.tables.get(rule.scale)
        if isinstance(scale, Scale) and rule.choices[end] != scale.symbols[end]:
            short.setdefault((rule.choices[end], f"{rule.basis.document}, {rule.basis.cite}"), []).append(mover.label)
    for (last, cite), labels in short.items():
        limit = f"capped at {last}" if search.side < 0 else f"never worse than {last}"
        yield f"{'; '.join(labels)}: {limit} ({cite})."


def _fixed(search: Search, values: list[Value]) -> Iterator[str]:
    view, moved = search.view, {mover.slot for mover in search.all_movers}
    for key, fact in view.facts.items():
        slot = search.explorer.run.plan.by_id[key]
        if fact["origin"] in ("override", "supplied") and fact["unit"] == "points" and slot not in moved:
            yield f"{view.label(key)} is fixed by the case at {view.show(key)}."
        elif key in view.top["walk"] and fact["unit"] == "notches" and search.side < 0 and slot.steps:
            left, cite = values[slot.index], view.citation(view.firings[key])
            if is_number(left) and left > 0:
                yield f"{view.label(key)}: still {show(left, view.unit(key))} ({cite})."


def _text(data: Data) -> Lines:
    yield from (*heading(data), "")
    target, notches, moves, furthest = data["target"], data["notches"], data["moves"], data["furthest"]
    if not notches:
        yield from paragraph(f"The outcome is {target} already.")
        return
    distance = f"{counted(abs(notches), 'notch', 'notches')} {'lower' if notches > 0 else 'higher'}"
    yield from paragraph(f"Why not {target}? The outcome is {data['outcome']}, and {target} is {distance}.")
    yield from paragraph(data["points"]["say"] if data["points"] else "")
    yield from bullets("Any one of these would get there, all else equal", (s["say"] for s in data["single_changes"]))
    if moves:
        lead = "So would" if data["single_changes"] else "No single change gets there. It takes"
        size = "the fewest that do" if moves["smallest"] else "none of them spare, though a smaller set may exist"
        title = f"{lead} {counted(len(moves['changes']), 'move')} ({size}). Together these give {moves['outcome']}"
        yield from bullets(title, (f"{m['label']}: from {m['now']} to {m['shown']}" for m in moves["changes"]))
    elif not data["possible"]:
        said = f"{target} is out of reach." if data["possible"] is False else f"No set of moves to {target} was found."
        if furthest:
            end = "worst" if notches > 0 else "best"
            score = "" if furthest["score"] is None else f", with a score of {furthest['score']:g}"
            said += f" With every category and judgement at its {end}, the outcome is {furthest['outcome']}{score}."
        yield from ("", *paragraph(said))
    yield from bullets("What stands in the way", data["obstacles"])
