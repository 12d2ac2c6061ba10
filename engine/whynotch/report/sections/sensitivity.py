"""What could move the outcome, and the assumptions that matter most."""

from collections.abc import Iterator

from whynotch.audit.explorer import Trigger
from whynotch.audit.headroom import Assumption, Gap, Headroom, current_text, subject_of, threshold_text
from whynotch.exact import is_number
from whynotch.language.display import show
from whynotch.record.view import View
from whynotch.report.blocks import Block, Paragraph, Row, Section, Table
from whynotch.report.markup import tagged
from whynotch.report.scoring import signed
from whynotch.report.words import counted, listed, lower, points, upper

_GROUPS = {"ratio": "Ratios", "judgement": "Judgements", "input": "Figures"}
_WAYS = ("upgrade", "downgrade")


def sensitivity(view: View, headroom: Headroom) -> Section:
    return Section("sensitivity", "What could change the outcome", list(_blocks(view, headroom)))


def nearness(view: View, headroom: Headroom) -> str:
    """How close the next notch is."""
    if headroom.up or headroom.down:
        sides = [_distance(gap, way) for gap, way in ((headroom.up, "up"), (headroom.down, "down")) if gap]
        return f"The score is {', and '.join(sides)}."
    nearest = [each for each in headroom.assumptions if each.notches][:1]
    return "".join(
        f"The outcome comes from notching, not from a score. With {lower(subject_of(view, each))} at "
        f"{_example(view, each)} instead of {_now(view, each)}, it would be {each.outcome}."
        for each in nearest
    )


def _distance(gap: Gap, way: str) -> str:
    if not gap.points:
        return f"exactly on the edge with {gap.outcome}, one notch {way}"
    return f"{points(gap.points)} {'point' if gap.points == 1 else 'points'} from {gap.outcome}, one notch {way}"


def _blocks(view: View, headroom: Headroom) -> Iterator[Block]:
    if not view.top["outcome"]:
        return
    yield Paragraph(" ".join(filter(None, [_nearest_ratio(view, headroom, way) for way in _WAYS])) or _steps(headroom))
    if headroom.triggers:
        heads = ["Changed alone", "Now", "Up if", "To", "Down if", "To"]
        yield Table("Triggers", heads, "lrrlrl", list(_rows(view, headroom)), _left_out(view, headroom))
    if headroom.assumptions:
        yield _assumptions(view, headroom.assumptions)


def _nearest_ratio(view: View, headroom: Headroom, way: str) -> str:
    """The ratio with the least way to go, as a share of where it stands."""
    found = [t for t in headroom.triggers if t.direction == way and t.kind == "ratio" and is_number(t.threshold)]
    if not found:
        ratios = any(kind == "ratio" for _, kind, _ in headroom.unmoved) and view.top["score"]
        return f"No ratio can {'raise' if way == 'upgrade' else 'lower'} the outcome on its own." if ratios else ""
    trigger = min(found, key=lambda t: abs(t.threshold - view.value(t.fact)) / (abs(view.value(t.fact)) or 1))
    where = f"{'at ' * trigger.inclusive}{threshold_text(view, trigger)}, against {_now(view, trigger)} now"
    subject = lower(subject_of(view, trigger))
    if way == "upgrade":
        return f"Among the ratios, the shortest way up is {subject} {where}, which would give {trigger.outcome}."
    return f"The outcome would soonest fall to {trigger.outcome} with {subject} {where}."


def _steps(headroom: Headroom) -> str:
    if not headroom.triggers:
        return "No single change to a figure or a judgement would move the outcome."
    up, down = (len({t.fact for t in headroom.triggers if t.direction == way}) for way in _WAYS)
    return f"Taken one at a time, {counted(up, 'input')} could raise the outcome and {counted(down, 'input')} could lower it."


def _rows(view: View, headroom: Headroom) -> Iterator[Row]:
    for kind, title in _GROUPS.items():
        levers: dict[tuple[str, int], dict[str, Trigger]] = {}
        for trigger in headroom.triggers:
            if trigger.kind == kind:
                levers.setdefault((trigger.fact, trigger.position), {})[trigger.direction] = trigger
        yield from [Row([title], "group")] if levers else ()
        for ways in levers.values():
            either = next(iter(ways.values()))
            pairs = [
                (threshold_text(view, t).replace("_", " "), t.outcome) if t else ("–", "") for t in map(ways.get, _WAYS)
            ]
            now = max((_now(view, each) for each in ways.values()), key=len)
            yield Row([subject_of(view, either), now, *pairs[0], *pairs[1]])


def _left_out(view: View, headroom: Headroom) -> str:
    moved = {trigger.fact for trigger in headroom.triggers}
    still = [lower(view.label(key)) for key, _, _ in headroom.unmoved if key not in moved]
    aside = [lower(view.label(key)) for key in headroom.set_aside]
    said = [
        "Each row holds all else equal. A dash means that no value moves the outcome that way.",
        still and f"No value of {listed(still, 8, 'or')} moves it alone.",
        aside and f"The grid does not score {listed(aside, word='or')} in this case, so see the figures behind.",
    ]
    return " ".join(each for each in said if isinstance(each, str))


def _assumptions(view: View, assumptions: list[Assumption]) -> Table:
    scored = any(each.points is not None for each in assumptions)
    rows = [
        Row([subject_of(view, a), _now(view, a), _example(view, a), *([signed(a.points or 0)] * scored), a.outcome])
        for a in assumptions
    ]
    heads = ["Assumption", "Now", "If instead", *["Score"] * scored, "Outcome"]
    several = len(rows) > 1
    title = (
        f"the {counted(len(rows), 'assumption')} that matter most" if several else "the assumption that matters most"
    )
    note = (
        "Ranked by the effect of moving a judgement by one step, or a figure by a fifth; then by the nearest trigger."
    )
    return Table(upper(title), heads, "l" + "r" * (len(heads) - 1), rows, note)


def _now(view: View, moved: Trigger | Assumption) -> str:
    """One value of a series is not the value of the fact, so it is not marked as such."""
    text = current_text(view, moved)
    return text if moved.position else tagged(view, moved.fact, text)


def _example(view: View, assumption: Assumption) -> str:
    return show(assumption.example, view.unit(assumption.fact)).replace("_", " ")
